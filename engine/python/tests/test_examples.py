"""The example notebook, and the manual's lines."""

import re
from pathlib import Path

import nbclient
import nbformat
import pytest

PROJECT = Path(__file__).parents[1]


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_notebook_is_stored_without_outputs_and_runs_to_plots_and_tables():
    notebook = nbformat.read(PROJECT / "examples/tour.ipynb", as_version=4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert not any(cell.outputs for cell in code)
    nbclient.execute(notebook)
    shown = [kind for cell in code for output in cell.outputs for kind in output.get("data", {})]
    assert (shown.count("image/png"), shown.count("text/html")) == (2, 3)


def test_the_manuals_first_example_prints_what_it_shows(capsys):
    manual = (PROJECT.parents[1] / "docs/python.md").read_text("utf-8")
    code, shown = re.search(r"```python\n(.*?)```\s+```text\n(.*?)```", manual, re.DOTALL).groups()
    exec(code, {})
    assert capsys.readouterr().out == shown
