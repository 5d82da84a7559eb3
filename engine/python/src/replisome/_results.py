"""What the functions return."""

import tempfile
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from replisome._files import Files
from replisome._plots import Plot, plots_in
from replisome._tables import frame_of

if TYPE_CHECKING:
    import tskit


class Result:
    """What a run, a sweep and a threshold study have in common."""

    def __init__(self, summary: dict[str, Any], files: Files, notices: Iterable[str] = ()) -> None:
        self.summary = summary
        """The command's JSON."""
        self.notices = list(notices)
        """The command's remarks, which were also given as warnings."""
        self._files = files

    @property
    def folder(self) -> Path | None:
        """The folder that `out` named. Without one, the files are held in memory."""
        return self._files.folder

    @property
    def files(self) -> list[str]:
        """The names of its files."""
        return list(self._files.names)

    @property
    def plots(self) -> Mapping[str, Plot]:
        """Its figures by name. Jupyter shows one of them, or all."""
        return plots_in(self._files)

    def read_csv(self, name: str) -> pd.DataFrame:
        """Return one of its tables, such as "sfs.csv"."""
        return frame_of(self._files.read(name))

    def read_text(self, name: str) -> str:
        """Return one of its text files, such as "sample.fasta" or "sample.nwk"."""
        return self._files.read(name).decode()

    def __repr__(self) -> str:
        place = "in memory" if self.folder is None else f"in {self.folder}"
        return f"<replisome.{type(self).__name__} of seed {self.summary['seed']}, {place}>"


class Run(Result):
    """The result of `run` or `resume`."""

    @cached_property
    def trajectory(self) -> pd.DataFrame:
        """A row for each step of each replicate."""
        return self.read_csv("trajectory.csv")

    @cached_property
    def replicates(self) -> pd.DataFrame:
        """A row for each replicate."""
        return self.read_csv("replicates.csv")

    @cached_property
    def tree(self) -> "tskit.TreeSequence":
        """The genealogy of the first replicate's sample."""
        return self.read_tree("sample.trees")

    def read_tree(self, name: str) -> "tskit.TreeSequence":
        """Return one of its genealogies, such as "replicate-2/sample.trees"."""
        content = self._files.read(name, "A run traces its genealogy with sample=N, tree=True.")
        try:
            import tskit
        except ImportError as missing:
            raise ImportError(
                "Trees need tskit: pip install tskit. Or take read_text('sample.nwk') as Newick."
            ) from missing
        # tskit reads only from a real file.
        with tempfile.TemporaryDirectory(prefix="replisome-") as scratch:
            Path(scratch, "sample.trees").write_bytes(content)
            return tskit.load(Path(scratch, "sample.trees"))


class Sweep(Result):
    """The result of `sweep`."""

    @cached_property
    def table(self) -> pd.DataFrame:
        """A row for each point: its parameters, its seed, and each mean with its error."""
        return frame_of(self._files.read("sweep.csv", "The last part to finish writes it."))


class Threshold(Result):
    """The result of `threshold`."""

    @cached_property
    def table(self) -> pd.DataFrame:
        """A row for each critical error rate, with its interval."""
        return self.read_csv("threshold.csv")


class Theory:
    """The result of `theory`, which writes no files."""

    def __init__(self, summary: dict[str, Any], notices: Iterable[str] = ()) -> None:
        self.summary = summary
        """The command's JSON."""
        self.notices = list(notices)
        """The command's remarks, which were also given as warnings."""
        self._points: list[dict[str, Any]] = summary.get("points", [summary])

    @cached_property
    def table(self) -> pd.DataFrame:
        """The stationary state and the critical rates: a row for each point of `vary`, or one."""
        axes = self.summary.get("axes", [])
        return _frame(
            {
                key: value
                for key, value in point.items()
                if key in axes or not isinstance(value, list | dict)
            }
            for point in self._points
        )

    @cached_property
    def course(self) -> pd.DataFrame:
        """A row for each of `times` at each point."""
        return _frame(
            {axis: point[axis] for axis in self.summary.get("axes", [])} | moment
            for point in self._points
            for moment in point.get("course", [])
        )

    def __repr__(self) -> str:
        count = len(self._points)
        return f"<replisome.Theory at {count} point{'' if count == 1 else 's'}>"


def _frame(rows: Iterable[dict[str, Any]]) -> pd.DataFrame:
    """Return rows of JSON as a frame. As NaN, a null leaves a column of numbers numeric."""
    return pd.DataFrame(
        [{key: float("nan") if cell is None else cell for key, cell in row.items()} for row in rows]
    )
