"""The commands' parameters, as the jar listed them when the package was built."""

import inspect
import itertools
import json
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

BUNDLE = Path(__file__).with_name("_bundle")

Function = TypeVar("Function", bound=Callable[..., object])


@dataclass(frozen=True)
class Parameter:
    """A flag of one command."""

    type: str
    repeatable: bool
    label: str
    topic: str
    help: str


try:
    _LISTED = json.loads((BUNDLE / "catalogue.json").read_bytes())
except FileNotFoundError:
    raise ImportError(
        "replisome has no jar here, since it was not installed. Use: pip install engine/python"
    ) from None

VERSION: str = _LISTED["versions"]["replisome"]

# The package always asks for JSON, so that flag is no keyword.
KEYWORDS: dict[str, dict[str, Parameter]] = {
    command: {name: Parameter(**fields) for name, fields in flags.items() if name != "json"}
    for command, flags in _LISTED["commands"].items()
}


def with_keywords(function: Function) -> Function:
    """Spell out a command's keywords in its function's signature and help, for completion."""
    keywords = KEYWORDS[function.__name__]
    signature = inspect.signature(function)
    own = [one for one in signature.parameters.values() if one.kind != one.VAR_KEYWORD]
    more = [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in keywords
    ]
    vars(function)["__signature__"] = signature.replace(parameters=own + more)
    lines = [inspect.cleandoc(function.__doc__ or "")]
    for topic, group in itertools.groupby(keywords.items(), lambda item: item[1].topic):
        lines.append(f"\n{topic}:")
        for name, parameter in group:
            entry = f"{name}={parameter.label or True}: {parameter.help}"
            lines += textwrap.wrap(entry, 80, initial_indent=" " * 4, subsequent_indent=" " * 8)
    function.__doc__ = "\n".join(lines)
    return function
