"""A table's names and its first row, among titles, comments and blanks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ....errors import InputError
from ....jobs.inputs.numbers import plain_numbers
from ....jobs.names import (
    BARE_UNIT,
    BRACKETED_UNIT,
    distinct_names,
    is_counter,
    is_named_like_an_id,
    numbered,
)
from ....messages import tr
from ....runtime.run import Run
from ..layer import Source
from .cells import (
    COMMENT_SIGNS,
    Record,
    holds_data,
    is_comment,
    is_datum,
    line_marker,
    may_be_label,
    may_be_place,
    texts_of,
)
from .columns import names_a_location, puts_north_first, wkt_column

MAX_COLUMNS = 20_000

_NAME_WITH_UNIT = re.compile(rf'"[^"]*"|[^\s(\[]+(?:\s*{BRACKETED_UNIT}|{BARE_UNIT})?')
_LABEL = re.compile(r"(?i)(?:columns?|fields?|format|header|variables?)\s*[:=]")
_FITTING_ROWS = 3  # of data, that show the row above them to be their header
_GEOEAS_COUNT = re.compile(r"\s*(\d{1,3})(?:\s+[\d.eE+-]+)*\s*")  # a grid's size may follow


@dataclass(frozen=True)
class Layout:
    """What the start of a table tells."""

    header: list[str]  # as written: a name may be empty, or come twice
    first_line: int  # the first that is no part of the header
    rows: list[list[str]]  # the first rows of data, each as long as the header
    is_assumed: bool = False  # there is no header, and the names are x, y and z
    is_geoeas: bool = False
    has_markers: bool = False  # rows that start survey lines

    @property
    def names(self) -> list[str]:
        """Return distinct names for the columns."""
        return distinct_names(self.header, "column")

    def first_cells(self) -> dict[str, list[str]]:
        """Return the first rows, by column."""
        return {name: [row[index] for row in self.rows] for index, name in enumerate(self.names)}

    def aliases(self, located_by: Sequence[str] = ()) -> dict[str, str]:
        """Return the names by alias: each column's number and, in GeoEAS, z for the first value."""
        found = numbered(self.names, "column")
        values = [n for n in self.names if n not in located_by and not is_named_like_an_id(n)]
        return {"z": values[0], **found} if self.is_geoeas and values else found


class _Row(NamedTuple):
    line: int
    cells: list[str]
    text: str  # the line as it is written; empty in a sheet
    is_comment: bool
    is_data: bool


def find_layout(
    head: Sequence[Record], lines: Mapping[int, str], source: Source, run: Run
) -> Layout:
    """Return a table's layout, from its first rows and, if it is text, those lines by number."""
    rows = [_row(line, texts_of(cells), lines.get(line, "")) for line, cells in head]
    rows = [row for row in rows if any(row.cells)]
    if not rows:
        raise InputError(tr("{path} has no rows.", path=source.path))
    if max(len(row.cells) for row in rows) > MAX_COLUMNS:
        raise InputError(
            tr("{path} has more than {limit:,} columns. Give each point a row of its own.",
               path=source.path, limit=MAX_COLUMNS)
        )  # fmt: skip
    geoeas = _geoeas_header(lines, rows)
    found = geoeas or _named_header(rows, source) or _unnamed_header(rows)
    header, start = found or _assumed_header(rows, source, run)
    if found and not geoeas and start > 1:
        run.info(tr("The table starts after line {line}.", line=rows[start - 2].line))
    body = [row for row in rows[start:] if not row.is_comment]
    has_markers = any(line_marker(row.cells) is not None for row in body)
    blanks = [""] * len(header)
    holds = is_datum if wkt_column(header) is None else may_be_place
    first = [[*row.cells, *blanks][: len(header)] for row in body if any(map(holds, row.cells))]
    first_line = rows[start].line if start < len(rows) else rows[-1].line + 1
    is_assumed = not found and source.x is None
    return Layout(header, first_line, first, is_assumed, bool(geoeas), has_markers)


def _row(line: int, cells: list[str], text: str) -> _Row:
    commented = bool(cells) and is_comment(cells[0])
    is_data = holds_data(cells) and (not commented or may_be_label(cells[0]))
    is_data = is_data and line_marker(cells) is None
    return _Row(line, cells, text, commented and not is_data, is_data)


def _usual_width(rows: Sequence[_Row]) -> int | None:
    widths = Counter(len(row.cells) for row in rows if row.is_data)
    return widths.most_common(1)[0][0] if widths else None


def _geoeas_header(lines: Mapping[int, str], rows: list[_Row]) -> tuple[list[str], int] | None:
    """Return the names and the first row of data, if the table is GeoEAS (GSLIB).

    Such a file has a title, the number of columns, and a line for the name of each.
    """
    found = _GEOEAS_COUNT.fullmatch(lines.get(2, "").rstrip(",;\t\n"))
    count = int(found[1]) if found else 0
    names = [lines.get(line, "").strip().rstrip(",;") for line in range(3, count + 3)]
    start = next((index for index, row in enumerate(rows) if row.line > count + 2), None)
    if count < 2 or start is None or len(rows[start].cells) != count or not rows[start].is_data:
        return None
    if not all(re.search(r"[^\W\d_]", name) for name in names) or any(
        row.is_data and len(row.cells) == count for row in rows[:start] if row.line > 2
    ):
        return None
    return [re.sub(r"\s{2,}([^([].*)", r" (\1)", name) for name in names], start


def _named_header(rows: list[_Row], source: Source) -> tuple[list[str], int] | None:
    """Return the names in the header, and the row after it.

    The header is the first row that names coordinates and fits the data, or else the nearest fit.
    """
    usual = _usual_width(rows) or max(len(row.cells) for row in rows if row.cells)
    nearest: list[tuple[int, list[str], int]] = []
    for index, row in enumerate(rows):
        if not re.search(r"[^\W\d_]", row.text or "".join(row.cells)):
            continue
        spellings = [names for names in _spellings(row) if names_a_location(names, source)]
        if not spellings:
            continue
        below = [each for each in rows[index + 1 :] if not each.is_comment]
        if (
            len(spellings[0]) == len(row.cells)
            and _fits(len(row.cells), below)
            and not row.is_comment
        ):
            return spellings[0], index + 1
        names = min(spellings, key=lambda names: abs(len(names) - usual))
        if len(names) == usual - 1 and _has_row_names(below, usual):
            names = ["", *names]
        if len(names) == usual or not row.is_comment:
            nearest.append((abs(len(names) - usual), names, index + 1))
    return min(nearest, key=lambda each: each[0])[1:] if nearest else None


def _spellings(row: _Row) -> list[list[str]]:
    """Return the ways to read a line as names.

    A header may have another separator than its rows.
    """
    first, *rest = (" ".join(cell.strip("\ufeff\u200b").split()) for cell in row.cells)
    own = [first.lstrip(COMMENT_SIGNS + " ") if row.is_comment else first, *rest]
    if not row.text or row.is_data:
        return [own]
    text = row.text.strip().lstrip(COMMENT_SIGNS + " \t") if row.is_comment else row.text.strip()
    text = _LABEL.sub("", text, count=1) if _LABEL.match(text) else text
    parts = [re.split(gap, text.strip()) for gap in (",", ";", r"\|", "\t", r"\s{2,}")]
    parts.append(_NAME_WITH_UNIT.findall(text))
    others = [[" ".join(name.strip('" ').split()) for name in names] for names in parts]
    is_spaced = row.cells == row.text.split() and len(row.cells) > 1
    return [*others, own] if is_spaced else [own, *others]


def _fits(width: int, below: Sequence[_Row]) -> bool:
    first = [row for row in below[: _FITTING_ROWS + 1] if row.is_data]  # units may come first
    return len(first) >= _FITTING_ROWS and all(len(row.cells) == width for row in first)


def _has_row_names(below: Sequence[_Row], width: int) -> bool:
    """Return whether the first column numbers the rows, as R writes it, with no name above."""
    cells = [row.cells for row in below if len(row.cells) == width]
    numbers = plain_numbers([row[0] for row in cells])
    return numbers is not None and is_counter(numbers) and any(row[-1] for row in cells)


def _first_data(rows: list[_Row]) -> int:
    """Return the first row of data: one of the usual width, or that starts with three numbers."""
    width = _usual_width(rows)
    for index, row in enumerate(rows):
        if row.is_data and (len(row.cells) == width or sum(map(is_datum, row.cells[:3])) == 3):
            return index
    return len(rows)


def _unnamed_header(rows: list[_Row]) -> tuple[list[str], int] | None:
    """Return the names in the row above the data, and the row after it.

    That row must be no comment, and have a name for most columns.
    """
    width = _usual_width(rows)
    first = _first_data(rows)
    if width is None:
        return _spellings(rows[0])[0], 1
    above = [index for index in range(first) if line_marker(rows[index].cells) is None]
    for index in above[-2:]:  # the lower of two may hold the units
        for names in () if rows[index].is_comment else _spellings(rows[index]):
            if len(names) == width and sum(map(bool, names)) > max(1, width / 2):
                return names, index + 1
    return None


def _assumed_header(rows: list[_Row], source: Source, run: Run) -> tuple[list[str], int]:
    width = _usual_width(rows) or 0
    first = _first_data(rows)
    while first and line_marker(rows[first - 1].cells) is not None:
        first -= 1
    if first:
        run.info(tr("The table starts after line {line}.", line=rows[first - 1].line))
    names = ["x", "y", "z"][:width] + [""] * (width - 3)
    if source.x is not None:
        is_by_letter = {source.x.lower(), str(source.y).lower()} & set(names)
        return names if is_by_letter else [""] * width, first
    for row in rows[:first]:
        if puts_north_first(row.text or " ".join(row.cells)):
            raise InputError(
                tr("The table has no header, and line {line} speaks of latitude or northing first. "
                   "Set {x} and {y} to the numbers of their columns, such as 2 and 1.",
                   line=row.line, x=source.option("x"), y=source.option("y"))
            )  # fmt: skip
    run.info(tr("The table has no header: its first columns are taken as x, y and z."))
    return names, first
