"""Where a table's header is, among title rows, comments and blanks."""

from __future__ import annotations

from collections import Counter

from ...errors import InputError
from ...jobs.inputs.numbers import is_number
from ...jobs.inputs.wording import unique_name
from ...messages import tr
from .columns import names_a_location
from .layer import Source


def find_header(rows: list[list[str]], source: Source) -> tuple[list[str], int]:
    """The column names, and the position of the first row of data. No row may be blank."""
    if not rows:
        raise InputError(tr("{path} has no rows.", path=source.path))
    numeric = [sum(map(is_number, row)) >= 2 for row in rows]
    widths = Counter(len(row) for row, is_data in zip(rows, numeric) if is_data)
    width = widths.most_common(1)[0][0] if widths else max(map(len, rows))
    named = [index for index, row in enumerate(rows) if names_a_location(row, source)]
    if named:
        index = min(named, key=lambda each: abs(len(_names(rows[each], width)) - width))
        return _names(rows[index], width), index + 1
    if not widths:
        return _names(rows[0], width), 1
    first = next(index for index, row in enumerate(rows) if numeric[index] and len(row) == width)
    above = _names(rows[first - 1], width) if first else []
    if len(above) == width and sum(map(bool, above)) > max(1, width / 2):
        return above, first
    return ["x", "y", "z"][:width] + [""] * (width - 3), first


def column_names(cells: list[str]) -> list[str]:
    """The header's cells as distinct names."""
    names: list[str] = []
    for position, cell in enumerate(cells, 1):
        name = cell or f"column_{position}"
        names.append(unique_name(name, names) if name in names else name)
    return names


def _names(cells: list[str], width: int) -> list[str]:
    """The cells without stray spaces, or the comment sign that NumPy puts before a header."""
    cells = [" ".join(cell.strip("\ufeff\u200b").split()) for cell in cells]
    if cells[0] == "#":
        return cells[1:] if len(cells) > width else cells
    return [cells[0].lstrip("#/ "), *cells[1:]]
