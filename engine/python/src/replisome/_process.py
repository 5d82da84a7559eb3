"""Runs the command in a JVM of its own, shows its progress, and stops it on Ctrl-C."""

import contextlib
import io
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import IO, Any

from replisome._errors import BadInput, Failure
from replisome._java import JAR, java_command

_BAD_INPUT = 2
_NOTICE = "Note: "
_ERROR = "replisome: "
_INCUBATOR = "WARNING: Using incubator modules: jdk.incubator.vector"
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"})


class Process:
    """One run of the command, and the lines that it wrote to standard error."""

    def __init__(self, progress: bool | None) -> None:
        watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._progress = watched if progress is None else bool(progress)
        self._bar_width = 0
        self.notices: list[str] = []
        self.other_lines: list[str] = []

    def execute(self, arguments: list[str]) -> dict[str, Any]:
        """Return the JSON that the command prints."""
        if any("\0" in argument for argument in arguments):
            raise BadInput("A value has a NUL character, which no flag or file name can have.")
        with tempfile.TemporaryDirectory(prefix="replisome-") as scratch:
            command = self._command(arguments, Path(scratch, "arguments"))
            with Path(scratch, "output").open("w+b") as output:
                status = self._wait_for(command, output)
                if status != 0:
                    raise self._error(status)
                output.seek(0)
                summary: dict[str, Any] = json.load(output)
                return summary

    def _command(self, arguments: list[str], file: Path) -> list[str]:
        # A typed genome or a long axis would not fit on a command line, so Java reads a file.
        quoted = [f'"{word.translate(_ESCAPES)}"' for word in ["-jar", str(JAR), *arguments]]
        file.write_bytes(os.fsencode("\n".join([*quoted, ""])))
        return [
            *java_command(),
            f"-Dreplisome.terminal={str(self._progress).lower()}",
            f"-Dreplisome.owner={os.getpid()}",
            "-Dsun.stderr.encoding=UTF-8",
            "-Dstderr.encoding=UTF-8",
            f"@{file}",
        ]

    def _wait_for(self, command: list[str], output: IO[bytes]) -> int:
        lines: queue.SimpleQueue[str] = queue.SimpleQueue()
        jvm = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE
        )
        reader = threading.Thread(target=_read_lines, args=(jvm.stderr, lines), daemon=True)
        try:
            reader.start()
            self._follow(reader, lines)
            return jvm.wait()
        except KeyboardInterrupt:
            # The JVM saves the run before it ends. A second Ctrl-C does not wait for that.
            jvm.terminate()
            self._follow(reader, lines)
            raise
        finally:
            jvm.kill()
            jvm.wait()
            self._draw("")

    def _follow(self, reader: threading.Thread, lines: "queue.SimpleQueue[str]") -> None:
        """Take the lines on the caller's thread, whose output Jupyter puts in the right cell."""
        while reader.is_alive() or not lines.empty():
            # On Windows, a wait with no limit cannot be interrupted.
            with contextlib.suppress(queue.Empty):
                line = lines.get(timeout=0.1)
                if not line:
                    reader.join()
                elif line.endswith("\r"):
                    self._draw(line.rstrip())
                elif line.startswith(_NOTICE):
                    self.notices.append(line.removeprefix(_NOTICE).rstrip())
                elif line.strip() not in ("", _INCUBATOR):
                    self.other_lines.append(line.rstrip())

    def _draw(self, bar: str) -> None:
        if bar or self._bar_width:
            end = "" if bar else "\r"
            print("\r" + bar.ljust(self._bar_width), end=end, file=sys.stderr, flush=True)
            self._bar_width = len(bar)

    def _error(self, status: int) -> Exception:
        ours = [line.removeprefix(_ERROR) for line in self.other_lines if line.startswith(_ERROR)]
        if ours:
            return BadInput(ours[-1]) if status == _BAD_INPUT else Failure(ours[-1])
        how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        return Failure("\n".join([f"Java {how}.", *self.other_lines]))


def _read_lines(stream: IO[bytes], lines: "queue.SimpleQueue[str]") -> None:
    """Pass on each line with its own ending, which for a progress bar is a return; then ''."""
    with io.TextIOWrapper(stream, "utf-8", errors="replace", newline="") as text:
        for line in text:
            lines.put(line)
    lines.put("")
