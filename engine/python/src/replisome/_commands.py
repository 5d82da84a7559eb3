"""A function for each command."""

import contextlib
import inspect
import os
import tempfile
import tomllib
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from replisome._arguments import PathName, Value, flags_of
from replisome._catalogue import KEYWORDS, with_keywords
from replisome._errors import Notice
from replisome._files import Files
from replisome._process import Process
from replisome._results import Run, Sweep, Theory, Threshold

_PACKAGE = Path(__file__).parent


@with_keywords
def run(profile: PathName | None = None, *, progress: bool | None = None, **keywords: Value) -> Run:
    """Evolve a population.

    Keywords override the TOML `profile`. A progress bar shows on a terminal and in Jupyter, unless
    `progress` says otherwise. With `out`, the run is saved, and can be loaded and resumed.
    """
    return Run(*_with_files("run", profile, progress, keywords))


@with_keywords
def resume(folder: PathName, *, progress: bool | None = None, **keywords: Value) -> Run:
    """Continue the run in a folder that `out` named, or extend it to more `steps`."""
    summary, notices = _execute("resume", folder, progress, keywords, Path(folder))
    return Run(summary, Files(Path(folder)), notices)


@with_keywords
def sweep(
    profile: PathName | None = None, *, progress: bool | None = None, **keywords: Value
) -> Sweep:
    """Run each point of a grid, such as vary={"mu": [0.5, 1.0], "k": [10, 100]}.

    With `out`, the same call again finishes a sweep that was stopped.
    """
    result = Sweep(*_with_files("sweep", profile, progress, keywords))
    if result.folder is None:
        result.summary["table"] = None
    return result


@with_keywords
def threshold(
    profile: PathName | None = None, *, progress: bool | None = None, **keywords: Value
) -> Threshold:
    """Measure the critical error rate by simulation.

    With `out`, the same call again finishes a study that was stopped.
    """
    return Threshold(*_with_files("threshold", profile, progress, keywords))


@with_keywords
def theory(
    profile: PathName | None = None, *, progress: bool | None = None, **keywords: Value
) -> Theory:
    """Solve the equations of an infinite population, at one point or over the grid of `vary`."""
    return Theory(*_execute("theory", profile, progress, keywords, None))


def _with_files(
    command: str, profile: PathName | None, progress: bool | None, keywords: dict[str, Value]
) -> tuple[dict[str, Any], Files, list[str]]:
    """Run a command into the user's folder, or else into one that is read and deleted at once."""
    out = keywords.get("out")
    if out is None:
        out = _out_in(profile)
    if out is not None:
        folder = Path(out if isinstance(out, str | os.PathLike) else str(out))
        summary, notices = _execute(command, profile, progress, keywords | {"out": out}, folder)
        return summary, Files(folder), notices
    with tempfile.TemporaryDirectory(prefix="replisome-") as scratch:
        keywords = keywords | {"out": scratch}
        if "checkpoint_every" in KEYWORDS[command] and keywords.get("checkpoint_every") is None:
            keywords["checkpoint_every"] = "never"
        summary, notices = _execute(command, profile, progress, keywords, None)
        return summary, Files(Path(scratch), temporary=True), notices


def _out_in(profile: PathName | None) -> Path | None:
    """Return a profile's own folder, which a temporary one must not override."""
    if profile is None or not Path(profile).is_file():
        return None
    # It is for the command to say what is wrong with a profile.
    with contextlib.suppress(OSError, ValueError):
        content = Path(profile).read_bytes()
        wide = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        out = tomllib.loads(content.decode("utf-16" if wide else "utf-8-sig", "replace")).get("out")
        return Path(profile).parent / out if isinstance(out, str) else None
    return None


def _execute(
    command: str,
    operand: PathName | None,
    progress: bool | None,
    keywords: Mapping[str, Value],
    kept: Path | None,
) -> tuple[dict[str, Any], list[str]]:
    """Return the summary and the notices. `kept` is the folder that outlasts the call, if any."""
    arguments = [command, "--json", *flags_of(command, keywords, operand is not None)]
    if operand is not None:
        arguments += ["--", os.fsdecode(operand)]
    process = Process(progress)
    try:
        summary = process.execute(arguments)
    except KeyboardInterrupt as stop:
        stop.add_note(_way_on(command, kept))
        raise
    notices = process.notices + process.other_lines
    for notice in notices:
        warnings.warn(notice, Notice, stacklevel=_depth())
    return summary, notices


def _way_on(command: str, kept: Path | None) -> str:
    if command == "theory":
        return "Stopped."
    if kept is None:
        return "Stopped, and nothing was saved. With out=FOLDER, stopped work can go on."
    if command in ("sweep", "threshold"):
        return "Stopped. Finished runs are saved: go on with the same call."
    if any(kept.glob("checkpoint.bin")) or any(kept.glob(".replisome/next-*/checkpoint.bin")):
        return f"Stopped. Go on with: replisome.resume({str(kept)!r})"
    return "Stopped with no checkpoint. To begin again, add overwrite=True to the same call."


def _depth() -> int:
    """Return the stack level at which a warning of the caller's names the user's own line."""
    frame, level = inspect.currentframe(), 0
    while frame is not None and Path(frame.f_code.co_filename).parent == _PACKAGE:
        frame, level = frame.f_back, level + 1
    return level
