"""The results, against the paper's closed forms and the files that the command wrote."""

import json
import math
import pickle
import sys
import tempfile
from pathlib import Path

import numpy as np
import pytest

import replisome

PNG = b"\x89PNG"


def master_fraction(k, mu):
    """Table I of Tannenbaum, Deeds and Shakhnovich (2004)."""
    return (k * (2 * np.exp(-mu / 2) - 1) - 1) / (k - 1)


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("scratch")


@pytest.fixture(scope="module")
def result(scratch):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tempfile, "tempdir", str(scratch))
        return replisome.run(
            length=1e4,
            mu=np.float32(0.8),
            steps=np.int64(200),
            replicates=2,
            sample=6,
            tree=np.True_,
            sample_replicates=[2],
            seed=9_223_372_036_854_775_807,
        )


def test_a_run_agrees_with_the_paper_and_with_its_own_trajectory(result):
    mean = result.summary["master_fraction"]["mean"]
    assert mean == pytest.approx(master_fraction(100, 0.8), abs=0.01)
    assert len(result.trajectory) == 400
    assert result.trajectory.query("step > 100").master_fraction.mean() == pytest.approx(mean)
    assert list(result.replicates.replicate) == [1, 2]


def test_numpy_scalars_and_a_seed_of_19_digits_arrive_whole(result):
    assert result.summary["seed"] == 9_223_372_036_854_775_807
    assert result.summary["parameters"]["mu"] == 0.8


def test_without_out_nothing_stays_on_the_disk_and_the_result_can_be_pickled(result, scratch):
    assert result.folder is None
    assert not list(scratch.iterdir())
    assert pickle.loads(pickle.dumps(result)).read_text("sample.fasta").count(">") == 6


def test_trees_are_tskits(result):
    second = result.read_tree("replicate-2/sample.trees")
    assert (result.tree.num_samples, result.tree.sequence_length) == (6, 10_000)
    diversities = [tree.diversity(span_normalise=False) for tree in (result.tree, second)]
    assert np.mean(diversities) == pytest.approx(result.summary["sample_statistics"]["pi"]["mean"])


def test_without_tskit_the_error_names_the_ways_out(result, monkeypatch):
    monkeypatch.setitem(sys.modules, "tskit", None)
    with pytest.raises(ImportError, match=r"pip install tskit.*sample\.nwk"):
        result.read_tree("sample.trees")


def test_plots_show_and_save(result):
    plot = result.plots["trajectory"]
    assert plot._repr_png_()[0].startswith(PNG)
    assert result.plots._repr_html_().count("<img") == len(result.plots) > 2
    plot.save("figure.svg")
    assert "<svg" in Path("figure.svg").read_text()
    with pytest.raises(replisome.BadInput, match=r"must end in \.svg or \.png"):
        plot.save("figure.csv")
    with pytest.raises(KeyError, match=r"This result has: .*trajectory"):
        result.plots["trajectroy"]


def test_a_saved_run_is_loaded_and_extended_and_the_old_result_does_not_show_the_new():
    Path("profiles").mkdir()
    Path("profiles/mine.toml").write_text("out = 'kept'\nsteps = 4\nfixations = true")
    with pytest.warns(replisome.Notice) as caught:
        first = replisome.run("profiles/mine.toml", fixations=False, change=["9:mu=1", "10:k=5"])
    assert "--change at step 9" in str(caught[0].message)
    assert caught[0].filename == __file__
    assert first.notices == [str(warning.message) for warning in caught]
    assert first.summary == json.loads(Path("profiles/kept/summary.json").read_text())
    assert "fixations.csv" not in first.files
    assert replisome.load("profiles/kept").summary == first.summary
    with pytest.raises(replisome.BadInput, match="sample=N, tree=True"):
        first.read_tree("sample.trees")
    assert list(replisome.resume(first.folder, steps=6).trajectory.step) == [1, 2, 3, 4, 5, 6]
    with pytest.raises(replisome.BadInput, match="has changed since"):
        first.read_csv("trajectory.csv")


def test_a_sweep_has_a_row_for_each_point_whose_seed_repeats_it():
    Path("-a.fa").write_text(">001\nGATTACAGATTACA\n")
    shared = {"master": Path("-a.fa"), "record": "001", "steps": 10, "population": 100}
    grid = replisome.sweep(
        vary={"mu": np.array([0.1, 0.7]), "k": "10:20:10"}, out=Path("-grid"), **shared
    )
    table = grid.table
    assert list(zip(table.mu, table.k, strict=True)) == [(0.1, 10), (0.1, 20), (0.7, 10), (0.7, 20)]
    row = table.iloc[3]
    assert (row.master, row.record) == ("-a.fa", "001")
    again = replisome.run(mu=row.mu, k=row.k, seed=row.seed, **shared).summary
    assert again["population_digest"] == row.population_digest
    assert again["mean_fitness"]["mean"] == row.mean_fitness
    loaded = replisome.load("-grid")
    assert loaded.table.equals(table)
    assert loaded.summary == grid.summary | {"made_now": 0}


def test_a_part_of_a_sweep_has_no_table_yet():
    part = replisome.sweep(vary={"mu": [0.1, 0.2]}, steps=2, part="1/2", out="grid")
    with pytest.raises(replisome.BadInput, match="last part to finish"):
        _ = part.table
    with pytest.raises(replisome.BadInput, match="unfinished sweep"):
        replisome.load("grid")


def test_a_threshold_is_the_papers():
    found = replisome.threshold(
        engine="classes", length=math.inf, k=10, precision=0.05, seed=1, out="study"
    )
    assert list(found.table.mu_crit) == pytest.approx([2 * math.log(2 / 1.1)], rel=0.05)
    assert replisome.load("study").summary == found.summary


def test_the_theory_over_a_grid_is_the_papers():
    solved = replisome.theory(vary={"k": (10, 100), "mu": np.linspace(0, 1, 5)}, times=range(2))
    table = solved.table
    assert len(table) == 10
    assert np.allclose(table.master_fraction, master_fraction(table.k, table.mu))
    assert table.epsilon_crit.dtype == float
    assert list(solved.course.query("time == 0").mean_fitness) == [10] * 5 + [100] * 5


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("notes.txt", "", "holds no run"),
        ("checkpoint.bin", "", r"replisome\.resume\('\.'\)"),
        ("summary.json", '{"seed": 1', "is damaged"),
        ("study.json", "[]", "is damaged"),
    ],
)
def test_load_says_what_is_wrong_with_a_folder(name, content, message):
    Path(name).write_text(content)
    with pytest.raises(replisome.BadInput, match=message):
        replisome.load(".")
    with pytest.raises(replisome.BadInput, match="is no folder"):
        replisome.load(name)
