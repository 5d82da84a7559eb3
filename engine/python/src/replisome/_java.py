"""Finds Java, and the options to start it with. The rules are those of the launcher."""

import functools
import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

from replisome._catalogue import BUNDLE
from replisome._errors import Failure

JAR = BUNDLE / "replisome.jar"

_OLDEST = 17
_WAY_OUT = (
    f"Replisome needs Java {_OLDEST} or later. Install it, as with 'conda install -c conda-forge "
    "openjdk' or 'apt install default-jre', or point JAVA_HOME at it."
)
_COLLECTOR = re.compile(r"-XX:\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC")
_OPTION_VARIABLES = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def java_command() -> list[str]:
    """Return the program and its options. The user's come last, and so override ours."""
    java = _find()
    modules = _modules_of(java)
    given = " ".join(os.environ.get(variable, "") for variable in _OPTION_VARIABLES)
    options = []
    for option in _our_options():
        module = option.partition("--add-modules=")[2]
        # A JVM refuses two collectors, and a module that it lacks.
        second_collector = _COLLECTOR.match(option) and _COLLECTOR.search(given)
        if not second_collector and (not module or module in modules):
            options.append(option)
    if os.environ.get("TMPDIR") and "-Djava.io.tmpdir=" not in given:
        options.append("-Djava.io.tmpdir=" + os.environ["TMPDIR"])
    return [java, *options, *os.environ.get("JAVA_OPTS", "").split()]


def _find() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise Failure(f"No java was found {place}. {_WAY_OUT}")
    return java


@functools.cache
def _modules_of(java: str) -> frozenset[str]:
    """Return the modules of a Java that is recent enough."""
    listing = _ask(java, "--list-modules")
    found = re.search(r"^java\.base@(\d+)", listing, re.MULTILINE)
    if found is None:
        # Java 8 has no modules, and calls itself 1.8.
        answer = _ask(java, "-version")
        found = re.search(r'version "(?:1\.)?(\d+)', answer)
        if found is None:
            raise Failure(f"{java} does not start: {answer.strip()}\n{_WAY_OUT}")
    if int(found[1]) < _OLDEST:
        raise Failure(f"{java} is Java {found[1]}. {_WAY_OUT}")
    return frozenset(line.partition("@")[0] for line in listing.splitlines())


def _ask(java: str, option: str) -> str:
    try:
        ended = subprocess.run(
            [java, option], stdin=subprocess.DEVNULL, capture_output=True, check=False
        )
    except OSError as error:
        return str(error)
    return (ended.stdout + ended.stderr).decode(errors="replace")


@functools.cache
def _our_options() -> tuple[str, ...]:
    with zipfile.ZipFile(JAR) as jar:
        lines = jar.read("org/replisome/cli/jvm.options").decode().splitlines()
    return tuple(line for line in lines if line.startswith("-"))
