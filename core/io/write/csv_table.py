"""Writing a table as CSV."""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from ...jobs.inputs.numbers import kept_as_text
from ...runtime.run import Run

_ROWS_AT_ONCE = 50_000


def write_csv(path: Path, columns: dict[str, Any], count: int, run: Run) -> None:
    """Write `count` rows of NumPy or Arrow columns."""
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(map(_cell, columns))
        for start in range(0, count, _ROWS_AT_ONCE):
            run.check()
            parts = [column[start : start + _ROWS_AT_ONCE] for column in columns.values()]
            writer.writerows(zip(*map(_cells, parts)))


def _cells(column: Any) -> Iterable[object]:
    if hasattr(column, "to_pylist"):
        return map(_cell, column.to_pylist())
    if column.dtype.kind == "f" and not np.isnan(column).any():
        return column.tolist()
    return map(_cell, column.tolist())


def _cell(entry: object) -> object:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    if isinstance(entry, str):
        return kept_as_text(entry)
    if isinstance(entry, bytes):
        return entry.hex()
    return None if isinstance(entry, float) and math.isnan(entry) else entry
