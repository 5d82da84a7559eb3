"""Replisome, a simulator of the quasispecies model, from Python.

Each function runs the command of its name, and its keywords are that command's flags:

>>> result = replisome.run(population=1e6, mu=0.8, seed=1)
>>> result.summary["master_fraction"]["mean"]
>>> result.trajectory.plot("step", "master_fraction")
"""

from replisome._catalogue import VERSION
from replisome._commands import resume, run, sweep, theory, threshold
from replisome._errors import BadInput, Failure, Notice
from replisome._loading import load
from replisome._plots import Plot
from replisome._results import Result, Run, Sweep, Theory, Threshold

__version__ = VERSION

__all__ = [
    "BadInput",
    "Failure",
    "Notice",
    "Plot",
    "Result",
    "Run",
    "Sweep",
    "Theory",
    "Threshold",
    "load",
    "resume",
    "run",
    "sweep",
    "theory",
    "threshold",
]
