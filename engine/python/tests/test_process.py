"""Finding the JVM, following it, and stopping it."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import replisome

ENDLESS = "import replisome; replisome.run(steps=1e9, out='kept', progress=True)"


def stand_in_for_java(script, monkeypatch):
    java = Path("jdk/bin/java").absolute()
    java.parent.mkdir(parents=True)
    java.write_text(f"#!/bin/sh\n{script}\n")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(java.parents[1]))


def test_a_missing_java_is_named(monkeypatch):
    monkeypatch.setenv("JAVA_HOME", "absent")
    with pytest.raises(replisome.Failure, match="No java was found in JAVA_HOME, which is absent"):
        replisome.theory()
    monkeypatch.delenv("JAVA_HOME")
    monkeypatch.setenv("PATH", "absent")
    with pytest.raises(replisome.Failure, match=r"on the PATH\. Replisome needs Java 17 or later"):
        replisome.theory()


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("echo java.base@11.0.2", r"is Java 11\. Replisome needs Java 17"),
        ('[ "$1" = -version ] && echo \'java version "1.8.0_392"\' >&2', r"is Java 8\."),
        ("echo Unable to locate a Java Runtime. >&2; exit 1", "does not start: Unable to locate"),
    ],
)
def test_a_java_that_will_not_do_is_named(script, message, monkeypatch):
    stand_in_for_java(script, monkeypatch)
    with pytest.raises(replisome.Failure, match=message):
        replisome.theory()


def test_java_opts_override_ours_and_the_jvms_own_errors_are_kept(monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-Xmx64m -XX:+UseSerialGC")
    with pytest.raises(replisome.BadInput, match="needs about"):
        replisome.run(population=1e8, engine="organisms")
    monkeypatch.setenv("JAVA_OPTS", "-Xmx1k")
    with pytest.raises(replisome.Failure, match="Too small maximum heap"):
        replisome.theory()


def test_a_script_that_nobody_watches_prints_nothing(capfd):
    solved = replisome.theory()
    assert (solved.notices, *capfd.readouterr()) == ([], "", "")


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


@pytest.fixture
def under_way():
    """Give a Python whose run has shown its progress, and the id of its JVM."""
    with subprocess.Popen(
        [sys.executable, "-c", ENDLESS],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as python:
        jvm = None
        try:
            shown = b""
            while b"Steps   0%" not in shown:
                more = os.read(python.stderr.fileno(), 4096)
                assert more, shown
                shown += more
            jvm = int(Path(f"/proc/{python.pid}/task/{python.pid}/children").read_text())
            yield python, jvm
        finally:
            if python.poll() is None or (jvm and is_running(jvm)):
                os.killpg(python.pid, signal.SIGKILL)


@pytest.mark.parametrize("send", [os.kill, os.killpg], ids=["to Python", "to both"])
def test_ctrl_c_stops_the_jvm_once_it_has_saved_and_says_how_to_go_on(send, under_way):
    python, jvm = under_way
    send(python.pid, signal.SIGINT)
    said = python.communicate()[1].decode()
    assert said.endswith("KeyboardInterrupt\nStopped. Go on with: replisome.resume('kept')\n")
    assert not is_running(jvm)
    with pytest.raises(replisome.BadInput, match="has already taken"):
        replisome.resume("kept", steps=1)


def test_the_jvm_does_not_outlive_a_python_that_is_killed(under_way):
    python, jvm = under_way
    python.kill()
    python.wait()
    # The limit only keeps a failure from hanging.
    for _ in range(1200):
        if not is_running(jvm):
            break
        time.sleep(0.05)
    assert not is_running(jvm)
