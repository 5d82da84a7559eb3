"""Reads the command's CSV files into frames, with every digit and every name as it was."""

import io

import pandas as pd

from replisome._catalogue import KEYWORDS

# These may look like numbers: a record named 001, or a digest such as 12e4.
_TEXT_COLUMNS = {"seed_text", "population_digest", "segment"} | {
    name for name, parameter in KEYWORDS["sweep"].items() if parameter.type in ("text", "path")
}

# The command puts an apostrophe before text that a spreadsheet would run as a formula.
_GUARD = r"^'(?=\s*[-=+@]|[\t\r])"


def frame_of(csv: bytes) -> pd.DataFrame:
    """Return a table, in which only an empty cell is a missing value."""
    frame = pd.read_csv(
        io.BytesIO(csv),
        dtype=dict.fromkeys(_TEXT_COLUMNS, str),
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
        low_memory=False,
    )
    for column in frame.columns:
        if pd.api.types.infer_dtype(frame[column]) == "string":
            frame[column] = frame[column].str.replace(_GUARD, "", regex=True)
    return frame
