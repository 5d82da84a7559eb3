"""Tries the checkout's launcher on a pseudo-terminal, as a person would."""

import contextlib
import fcntl
import os
import pty
import shlex
import struct
import subprocess
import termios
from pathlib import Path

import pytest

LAUNCHER = str(Path(__file__).parents[1] / "replisome")
COLUMNS = 60


def on_a_terminal(line, folder, interrupt_at=None, **environment):
    """Return the exit status and the lines on the screen. Ctrl-C is typed once some text shows."""
    screen, device = pty.openpty()
    fcntl.ioctl(device, termios.TIOCSWINSZ, struct.pack("4H", 24, COLUMNS, 0, 0))
    shown = b""
    with subprocess.Popen(
        [LAUNCHER, *shlex.split(line)],
        cwd=folder,
        env=os.environ | environment,
        preexec_fn=lambda: os.login_tty(device),
    ) as process:
        os.close(device)
        try:
            # Linux reports the end of a terminal's output as an error.
            with contextlib.suppress(OSError):
                while more := os.read(screen, 4096):
                    shown += more
                    if interrupt_at and interrupt_at.encode() in shown:
                        os.write(screen, b"\x03")
                        interrupt_at = None
        except BaseException:
            process.kill()
            raise
        finally:
            os.close(screen)
    return process.returncode, [overprinted(row) for row in shown.decode().split("\r\n")]


def overprinted(row):
    shown = ""
    *earlier, last = row.split("\r")
    assert all(len(text) < COLUMNS for text in earlier), "a line that wraps cannot be wiped"
    for text in [*earlier, last]:
        shown = text + shown[len(text) :]
    return shown.rstrip()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (
            "run --steps 1e9",
            "Stopped, and nothing was saved. With --out DIR, a stopped run can be resumed.",
        ),
        ("run --steps 1e9 --out 'a b'", "Stopped and saved. Go on with: replisome resume 'a b'"),
        (
            "sweep --steps 1e7 --vary mu=0.1,0.2 --out grid",
            "Stopped. Finished runs are saved: go on with the same command.",
        ),
        (
            "threshold --precision 0.001",
            "Stopped, and nothing was saved. With --out DIR, a stopped study can go on.",
        ),
    ],
)
def test_ctrl_c_leaves_one_clean_line_that_says_how_to_go_on(line, message, tmp_path):
    assert on_a_terminal(line, tmp_path, interrupt_at="%") == (130, [message, ""])


def test_bad_input_is_all_that_the_screen_shows(tmp_path):
    status, screen = on_a_terminal("run --master absent.fa", tmp_path)
    way_out = "Check the name and the folder."
    assert (status, screen) == (2, ["replisome: absent.fa does not exist. " + way_out, ""])


def test_a_jvm_that_cannot_start_still_says_why(tmp_path):
    status, screen = on_a_terminal("run", tmp_path, JAVA_OPTS="-Xmx1k")
    assert status == 1
    assert "Too small maximum heap" in screen


def test_a_pipe_gets_the_jvms_other_lines_but_not_its_incubator_warning():
    environment = os.environ | {"JAVA_TOOL_OPTIONS": "-Xmx99m"}
    ended = subprocess.run([LAUNCHER, "--version"], env=environment, capture_output=True, text=True)
    assert ended.stderr == "Picked up JAVA_TOOL_OPTIONS: -Xmx99m\n"


def test_a_file_for_both_streams_loses_nothing(tmp_path):
    with (tmp_path / "log").open("w") as log:
        line = "run --steps 4 --seed 1 --change 9:mu=1"
        subprocess.run([LAUNCHER, *line.split()], stdout=log, stderr=log, check=True)
    text = (tmp_path / "log").read_text()
    assert text.index("Note: --change at step 9") < text.index("semiconservative replication")
