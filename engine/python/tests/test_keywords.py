"""How keywords reach the command."""

import inspect
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest

import replisome
from replisome._java import JAR, java_command


@pytest.mark.parametrize("command", ["run", "resume", "sweep", "threshold", "theory"])
def test_the_keywords_are_the_flags_of_the_commands_help(command):
    page = subprocess.check_output([*java_command(), "-jar", JAR, "help", command], text=True)
    flags = {flag.replace("-", "_") for flag in re.findall(r"^  --([\w-]+)", page, re.MULTILINE)}
    function = getattr(replisome, command)
    keywords = set(inspect.signature(function).parameters) - {"profile", "folder", "progress"}
    assert keywords == flags - {"json"}
    assert all(f"    {keyword}=" in function.__doc__ for keyword in keywords)


@pytest.mark.parametrize(
    "name", ["--json", "@list", "$(touch x) `y`; *", "\"a\" 'b' \\n \\ #c", " gène 遺伝子", "-"]
)
def test_a_files_name_stays_text(name):
    Path(name).write_text("GATTACA")
    assert replisome.theory(master=name).summary["length"] == 7
    assert [path.name for path in Path().iterdir()] == [name]


@pytest.mark.parametrize("name", ["--help", "@p.toml"])
def test_a_profiles_name_stays_text(name):
    Path(name).write_text("k = 7")
    assert replisome.theory(name, mu=0, seed=None).summary["mean_fitness"] == pytest.approx(7)


def test_a_genome_may_be_longer_than_a_command_line():
    assert replisome.theory(sequence="GATTACA" * 30_000, mu=0).summary["length"] == 210_000


def test_each_item_of_a_list_repeats_its_flag():
    peaks = np.array(["AACA:2:0", "CCAC:9:0"])
    solved = replisome.theory(sequence="AACA", peak=peaks, epsilon=np.array(0.01), strict=False)
    assert solved.summary["parameters"]["peak"] == list(peaks)
    assert solved.summary["peak_2_fraction"] > 0.9


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"k": -1}, r"^--k is the master's replication rate"),
        ({"mu": float("nan")}, r"^--mu must be a number, such as 0\.008 or 8e-3, not 'nan'\.$"),
        ({"populaton": None}, "Did you mean '--population'"),
        ({"seed": 2**63}, "--seed must be a whole number"),
        ({"seed": 1.2345678901234568e18}, "has lost digits"),
        ({"mu": [1, 2]}, "mu takes a number, text or a path here, not list"),
        ({"sample_at": np.ones((2, 2))}, "not ndarray"),
        ({"sample_at": []}, "sample_at is empty"),
        ({"change": ["1:mu=1\n2:mu=2"]}, "line break"),
        ({"master": "a\0b"}, "NUL"),
        ({"json": False}, "no keyword 'json'"),
        ({"out=x": 1}, "no keyword 'out=x'"),
    ],
)
def test_bad_input_raises_a_value_error_with_the_cause(keywords, message):
    with pytest.raises(replisome.BadInput, match=message) as caught:
        replisome.run(**keywords)
    assert isinstance(caught.value, ValueError)


def test_a_comma_does_not_split_a_value_of_an_axis():
    with pytest.raises(replisome.BadInput, match="has a comma"):
        replisome.sweep(vary={"master": [Path("a,b.fa")]})
