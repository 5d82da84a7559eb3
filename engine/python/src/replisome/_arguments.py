"""Turns keywords into the command's flags. Their values are checked by the command alone."""

import numbers
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any, TypeAlias

import numpy as np

from replisome._catalogue import KEYWORDS, Parameter
from replisome._errors import BadInput

PathName: TypeAlias = str | os.PathLike[str]
Scalar: TypeAlias = float | Decimal | np.generic | PathName
Value: TypeAlias = Scalar | Iterable[Scalar] | Mapping[str, Scalar | Iterable[Scalar]] | None

# From here on, a float no longer holds every whole number.
_INEXACT = 2**53


def flags_of(command: str, keywords: Mapping[str, Value], over_profile: bool) -> list[str]:
    """Return each value joined to its flag by =, so that none can be taken for a flag itself."""
    flags = []
    for name, value in keywords.items():
        flag = "--" + name.replace("_", "-")
        parameter = KEYWORDS[command].get(name)
        if parameter is None:
            if name in ("json", "help") or not name.isidentifier():
                raise BadInput(f"{command} has no keyword {name!r}. See help(replisome.{command}).")
            # The command refuses it, and suggests the one that was meant.
            flags.append(flag + "=")
        elif value is not None:
            texts = _texts(name, parameter, value)
            # A switch that is off means something only where a profile may have set it.
            if over_profile or parameter.type != "switch" or texts != ["false"]:
                flags += [f"{flag}={text}" for text in texts]
    return flags


def _texts(name: str, parameter: Parameter, value: Any) -> list[str]:
    if name == "vary" and isinstance(value, Mapping):
        texts = [f"{key}={_axis(str(key), values)}" for key, values in value.items()]
    elif parameter.repeatable and _is_sequence(value):
        texts = [_text(name, item) for item in value]
        if not texts and parameter.type == "numbers":
            raise BadInput(f"{name} is empty. Give at least one value, or leave it out.")
    else:
        texts = [_text(name, value)]
    if parameter.repeatable and any("\n" in text for text in texts):
        raise BadInput(f"A value of {name} has a line break. Give several values as a list.")
    # The command would read - as its standard input, which is not the caller's.
    return ["./-"] if parameter.type == "path" and texts == ["-"] else texts


def _axis(key: str, values: Any) -> str:
    if isinstance(values, str):
        return values
    name = f"vary[{key!r}]"
    texts = [_text(name, item) for item in (values if _is_sequence(values) else [values])]
    if any("," in text for text in texts):
        raise BadInput(f"A value of {name} has a comma, which would split it in two. Rename it.")
    return ",".join(texts)


def _is_sequence(value: object) -> bool:
    return (
        isinstance(value, Iterable)
        and not isinstance(value, str | bytes | Mapping)
        and getattr(value, "ndim", 1) == 1
    )


def _text(name: str, value: object) -> str:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value[()]
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, str | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, numbers.Integral):
        # The underscores tell the command that no spreadsheet has rounded a long seed.
        return f"{int(value):_}" if name == "seed" else str(int(value))
    if isinstance(value, float | np.floating | Decimal):
        if name == "seed" and abs(float(value)) >= _INEXACT and not isinstance(value, Decimal):
            raise BadInput(f"seed {value} is a float, and has lost digits. Give an int or text.")
        # A float32's own digits are those that were typed, but not those of its double.
        return str(value).removesuffix(".0")
    if isinstance(value, numbers.Real):
        return repr(float(value))
    raise BadInput(f"{name} takes a number, text or a path here, not {type(value).__name__}.")
