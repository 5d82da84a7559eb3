"""The plots that the command drew, in a form that Jupyter shows."""

import base64
import html
from pathlib import Path

from replisome._arguments import PathName
from replisome._errors import BadInput
from replisome._files import Files

_WIDTH = 640


class Plot:
    """A figure of a result. As the last line of a cell, it shows in Jupyter."""

    def __init__(self, name: str, files: Files) -> None:
        self.name = name
        self._files = files

    def save(self, path: PathName) -> None:
        """Write it in the format that the path's ending names, such as .svg or .png."""
        suffix = Path(path).suffix.lower()
        drawn = [end for end in (".svg", ".png", ".pdf") if self.name + end in self._files.names]
        if suffix not in drawn:
            raise BadInput(f"{path} must end in {' or '.join(drawn)}.")
        Path(path).write_bytes(self._files.read(self.name + suffix))

    def _png(self) -> bytes:
        return self._files.read(self.name + ".png")

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return self._png(), {"width": _WIDTH}

    def __repr__(self) -> str:
        return f"<replisome.Plot {self.name}>"


class Plots(dict[str, Plot]):
    """A result's figures by name. Jupyter shows them all."""

    def __missing__(self, name: str) -> Plot:
        raise KeyError(f"There is no plot {name!r}. This result has: {', '.join(self) or 'none'}.")

    def _repr_html_(self) -> str:
        return "".join(
            f"<figure><figcaption>{html.escape(name)}</figcaption>"
            f'<img width="{_WIDTH}" alt="{html.escape(name)}" '
            f'src="data:image/png;base64,{base64.b64encode(plot._png()).decode()}"></figure>'
            for name, plot in self.items()
        )


def plots_in(files: Files) -> Plots:
    """Return the figures, which the command always writes as both PNG and SVG."""
    names = [name.removesuffix(".png") for name in files.names if name.endswith(".png")]
    return Plots({name: Plot(name, files) for name in names if name + ".svg" in files.names})
