"""Sorting a table's rows into data, comments, markers of survey lines and notes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from string import digits

import numpy as np

from ....errors import InputError
from ....jobs.inputs.numbers import is_blank
from ....messages import listing, tr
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
from .columns import names_a_location
from .header import Layout


class RowSorter:
    """Lets the rows of data through, and remembers what it made of the others."""

    def __init__(self, layout: Layout, source: Source, x_position: int, gaps_show: bool) -> None:
        """Without `gaps_show`, an empty cell leaves no trace in a row."""
        self._layout, self._source, self._gaps_show = layout, source, gaps_show
        self._width, self._x = len(layout.header), x_position
        self._markers: dict[int, str] = {}  # by line number, as are the lists
        self._notes: list[int] = []
        self._signed: list[int] = []  # data that start with a comment sign
        self._short: list[int] = []
        self._other_headers: list[int] = []

    def data_rows(self, records: Iterable[Record]) -> Iterator[Record]:
        """Each padded or trimmed to the header. A row of prose is kept empty, to be counted."""
        width, x = self._width, self._x
        for record in records:
            cells = record[1]
            try:
                is_plain = len(cells) == width and cells[x][-1] in digits
                is_plain = is_plain and cells[0][0] not in COMMENT_SIGNS
            except (IndexError, TypeError):  # an empty cell, or a number in a sheet
                is_plain = False
            if is_plain:
                yield record
            elif cells and (even := self._odd_row(*record)) is not None:
                yield record[0], even

    def survey_lines(self, rows: np.ndarray) -> np.ndarray:
        """For these line numbers, the name in the last marker above each."""
        names = [name or str(count) for count, name in enumerate(self._markers.values(), 1)]
        return np.array(["", *names], dtype=object)[np.searchsorted(list(self._markers), rows)]

    def report(self, rows: np.ndarray, located: np.ndarray, run: Run) -> None:
        """Say what was not plain, given the line numbers of all rows and which have a location."""
        for line in self._other_headers:
            if (rows[located] > line).any():
                raise InputError(
                    tr("Line {line} starts a second table, with other columns than the first. Put "
                       "each table in a file or a sheet of its own.", line=line)
                )  # fmt: skip
        if self._notes:
            run.info(
                tr("Passed over as comments, units or the header again: {count} (lines {rows}).",
                   count=len(self._notes), rows=listing(self._notes))
            )  # fmt: skip
        if 0 < len(self._signed) < len(rows) / 2:
            run.warn(
                tr("Some rows start like comments, but hold points, and are used (rows {rows}). "
                   "Delete them if they should not count.", rows=listing(self._signed))
            )  # fmt: skip
        if self._short:
            run.warn(
                tr("Some rows have fewer cells than the header (rows {rows}). Their last columns "
                   "are taken as empty.", rows=listing(self._short))
            )  # fmt: skip

    def _odd_row(self, line: int, cells: list) -> list | None:
        texts = texts_of(cells)
        if not any(texts):
            return None
        if (marker := line_marker(texts)) is not None and self._layout.has_markers:
            self._markers[line] = marker
            return None
        extra = [text for text in texts[self._width :] if text]
        fits = len(texts) >= self._width and (not extra or is_comment(extra[0]))
        is_located = fits and may_be_place(texts[self._x])
        # Spaces part the words of any comment, and so may give it the width of a row by chance.
        if is_located and (self._gaps_show or not is_comment(texts[0]) or may_be_label(texts[0])):
            if is_comment(texts[0]):
                self._signed.append(line)
            return cells[: self._width]
        if self._is_note(line, texts):
            self._notes.append(line)
            return None
        if not fits and not holds_data(texts):
            cells = []
        elif not fits and (extra or (not self._gaps_show and self._width > 3)):
            raise _uneven_row(line, len(cells), self._width)
        elif not fits:
            self._short.append(line)
        return [*cells, *[""] * self._width][: self._width]

    def _is_note(self, line: int, texts: list[str]) -> bool:
        """A comment, the row of units, or the header again. Another header is remembered."""
        if not any(map(is_datum, texts)):
            if _letters(texts) == _letters(self._layout.header):
                return True
            if names_a_location([texts[0].lstrip(COMMENT_SIGNS), *texts[1:]], self._source):
                if not is_comment(texts[0]) or len(texts) - (len(texts[0]) == 1) == self._width:
                    self._other_headers.append(line)
            elif line == self._layout.first_line and not is_blank("".join(texts[self._x :][:1])):
                return True
        return is_comment(texts[0])


def _letters(texts: list[str]) -> str:
    return re.sub(r"[\W_]", "", "".join(texts)).casefold()


def _uneven_row(line: int, count: int, width: int) -> InputError:
    return InputError(
        tr("Line {line} has {count} cells, but the header has {width}. Give every row one cell a "
           "column, and quote cells that hold the separator, such as decimal commas.",
           line=line, count=count, width=width)
    )  # fmt: skip
