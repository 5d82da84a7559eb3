"""Reads the folder of earlier work."""

import json
from pathlib import Path
from typing import Any

from replisome._arguments import PathName
from replisome._errors import BadInput
from replisome._files import Files
from replisome._results import Run, Sweep, Threshold
from replisome._tables import frame_of


def load(folder: PathName) -> Run | Sweep | Threshold:
    """Return the result in a folder that `out` or the command's --out named. It needs no Java."""
    path = Path(folder)
    if not path.is_dir():
        raise BadInput(f"{path} is no folder. Name the one that was given as out.")
    files = Files(path)
    if "study.json" in files.names:
        return _study(path, files)
    if "summary.json" in files.names:
        return Run(_json(path / "summary.json", "seed", "versions"), files)
    if "checkpoint.bin" in files.names:
        raise BadInput(f"{path} holds an unfinished run. Go on: replisome.resume({str(path)!r})")
    raise BadInput(f"{path} holds no run, sweep or threshold study. Name the folder of one.")


def _study(path: Path, files: Files) -> Sweep | Threshold:
    study = _json(path / "study.json", "command", "seed", "versions")
    if study["command"] == "threshold" and "threshold.json" in files.names:
        return Threshold(_json(path / "threshold.json", "points", "seed"), files)
    if study["command"] == "sweep" and "sweep.csv" in files.names:
        # A sweep stores no summary. This is the one that its command would print if given again.
        points = len(frame_of(files.read("sweep.csv")))
        counts = {"points": points, "finished": points, "made_now": 0}
        table = str(path / "sweep.csv")
        summary = {**counts, "seed": study["seed"], "table": table, "versions": study["versions"]}
        return Sweep(summary, files)
    raise BadInput(f"{path} holds an unfinished {study['command']}. Repeat its call to finish it.")


def _json(file: Path, *keys: str) -> dict[str, Any]:
    try:
        content = json.loads(file.read_bytes())
    except ValueError:
        content = None
    if not isinstance(content, dict) or any(key not in content for key in keys):
        raise BadInput(f"{file} is damaged, or is not Replisome's.")
    return content
