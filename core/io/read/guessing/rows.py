"""Which rows of a table are data, and not notes, markers, totals or a second table."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import product
from string import digits

import numpy as np

from ....errors import InputError
from ....jobs.inputs.numbers import is_blank
from ....jobs.names import is_named_like_an_id, words_of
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

_SUMS = r"(?:sub|grand )?-?(?:totals?|totale|totaal|totaux|sum|summe|somme|suma|soma|gesamt)"
_MEANS = r"mean|average|avg|moyenne|promedio|média|mittelwert"
# These may as well name a place or a person.
_DOUBTFUL = (
    r"media|median[ae]?|m[ií]n(?:imum|imo)?|m[aá]x(?:imum|imo)?|sd|std?\.? ?(?:dev\w*)?|count"
)
_CERTAIN = re.compile(rf"(?i)(?:.*\s)?(?:{_SUMS}|{_MEANS})(?:\s.*|[:.]?)")
_SUMMARY_LABEL = re.compile(rf"{_CERTAIN.pattern}|(?:{_DOUBTFUL}|standard deviation)[:.]?")
_LONGEST_LABEL = 40  # characters
_FEWEST_ROWS = 5  # above a total that has no label
_CLOSE = 1e-4  # of the spread: a sheet rounds what it shows

_Rows = Sequence[Sequence[str]]

_LAST_ROWS = 20
_FEWEST_KEYS = 3
_MOST_KEY_COLUMNS = 12


class RowSorter:
    """Lets the rows of data through, and remembers what it made of the others."""

    def __init__(self, layout: Layout, source: Source, x_position: int, gaps_show: bool) -> None:
        """Start sorting. `gaps_show` says whether an empty cell leaves a trace in its row."""
        self._layout = layout
        self._source = source
        self._gaps_show = gaps_show
        self._width = len(layout.header)
        self._x = x_position
        self._markers: dict[int, str] = {}  # by line number, as are the lists
        self._notes: list[int] = []
        self._signed: list[int] = []  # data that start with a comment sign
        self._short: list[int] = []
        self._other_headers: list[int] = []

    def data_rows(self, records: Iterable[Record]) -> Iterator[Record]:
        """Yield the rows of data, as wide as the header.

        A row of prose is emptied, to be counted.
        """
        width = self._width
        x = self._x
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
        """Return the name in the last marker above each of these line numbers."""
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
        """Return whether a row is a comment, the units or the header again.

        Note any other header.
        """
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


def has_summary_label(cells: Sequence[object]) -> bool:
    """Return whether a cell of the row says "Total", "Mean" or the like."""
    return any(
        _SUMMARY_LABEL.fullmatch(str(cell).strip()) for cell in cells if _is_short_text(cell)
    )


def find_totals(last: Sequence[Record], coordinates: np.ndarray) -> np.ndarray:
    """Return a flag for each row that is a total or a mean. `last` are the last rows, whole."""
    is_total = np.zeros(len(coordinates), dtype=bool)
    offset = len(coordinates) - len(last)
    counts = Counter(cell for _, cells in last for cell in cells if _is_short_text(cell))
    labels = {text for text in counts if _SUMMARY_LABEL.fullmatch(text.strip())}
    labelled = {
        offset + index: found
        for index, (_, cells) in enumerate(last if labels else ())
        if (found := labels.intersection(filter(_is_short_text, cells)))
    }
    is_data = np.isfinite(coordinates).all(axis=1)
    located = is_data.copy()
    is_data[list(labelled)] = False
    start = 0  # of the rows since the last total
    for row in labelled:
        groups = (coordinates[first:row][is_data[first:row]] for first in (start, 0))
        is_total[row] = any(_sums_up(coordinates[row], group) for group in groups)
        start = row if is_total[row] else start
    end = np.flatnonzero(is_data).max(initial=-1)
    footer = [row for row in labelled if row > end and any(counts[t] == 1 for t in labelled[row])]
    says_so = any(_CERTAIN.fullmatch(text.strip()) for row in footer for text in labelled[row])
    is_total[footer] = says_so or is_total[footer].any()
    if end >= _FEWEST_ROWS and not is_total.any():
        is_total[end] = _sums_up(coordinates[end], coordinates[:end][is_data[:end]], by_mean=False)
    return is_total & located


def _is_short_text(cell: object) -> bool:
    return isinstance(cell, str) and len(cell) <= _LONGEST_LABEL and not cell[:1].isdigit()


def _sums_up(place: np.ndarray, above: np.ndarray, by_mean: bool = True) -> bool:
    """Return whether a row holds the sum or the mean of these places, which are not all one."""
    if len(above) < 2 or not np.ptp(above, axis=0).any():
        return False
    low, high = above.min(axis=0), above.max(axis=0)
    tolerance = _CLOSE * (high - low).max()
    with np.errstate(over="ignore", invalid="ignore"):
        is_sum, is_mean = (
            abs(place - f(above, axis=0)).max() <= tolerance for f in (np.sum, np.mean)
        )
    # The last point of a grid around the origin may be the sum of the others by chance.
    is_outside = bool((abs(place - (low + high) / 2) > high - low).any())
    return bool(is_sum and (by_mean or is_outside)) or bool(by_mean and is_mean)


def refuse_two_tables(
    layout: Layout, used: Collection[int], last: Sequence[Record], source: Source
) -> None:
    """Refuse to join the `used` columns across a border between two tables.

    An empty column is a border if the two sides end apart, have coordinates or names of their own,
    or list the same labels in other rows. Without one, only the labels can show a border.
    """
    header = layout.header
    rows = layout.rows
    ends = [texts_of(cells) for _, cells in last[-_LAST_ROWS:] if not has_summary_label(cells)]
    ends = [row for row in ends if any(map(is_datum, row))]
    clashes = _clashing_keys(header, rows)
    for border in range(1, len(header) - 1):
        if header[border] or any(row[border] for row in (*rows, *ends)):
            continue
        left, right = header[:border], header[border:]
        is_crossed = min(used) < border < max(used)
        are_twins = any(header[at] and header[at] in left and header[at] in right for at in used)
        is_apart = _end_apart(ends, border) or any(a < border < b for a, b in clashes)
        both_locate = names_a_location(left, source) and names_a_location(right, source)
        if are_twins or (is_crossed and (is_apart or both_locate)):
            raise _two_tables(header, border)
    for first, second in clashes:
        a, b = sorted(("".join(words_of(header[at])) for at in (first, second)), key=len)
        # Two ways to number rows share their first numbers by chance, as id and id_2 do.
        are_alike = b.startswith(a) and (a == b or not is_datum(rows[0][first]))
        is_crossed = min(used) < second < max(used)
        if is_crossed and ((a and are_alike) or _end_apart(ends, second)):
            raise _two_tables(header, second)


def _end_apart(ends: _Rows, border: int) -> bool:
    """Return whether the last row of data has cells on one side only."""
    return bool(ends) and not all(map(any, _sides(ends[-1], border)))


def _sides(row: Sequence[str], border: int) -> tuple[Sequence[str], Sequence[str]]:
    return row[:border], row[border:]


def _clashing_keys(header: Sequence[str], rows: _Rows) -> list[tuple[int, int]]:
    """Return the pairs of columns that hold much the same labels, but not in the same rows."""
    columns = {
        at: cells
        for at, cells in enumerate(zip(*rows))
        if is_named_like_an_id(header[at]) or not any(map(is_datum, cells[:_LAST_ROWS]))
    }
    keys = [at for at, cells in columns.items() if len(set(cells) - {""}) >= _FEWEST_KEYS]
    keys = keys[:_MOST_KEY_COLUMNS]
    return [(a, b) for a, b in product(keys, keys) if a < b and _clash(columns[a], columns[b])]


def _clash(first: Sequence[str], second: Sequence[str]) -> bool:
    own, other = set(first) - {""}, set(second) - {""}
    agree = [a == b for a, b in zip(first, second) if a and b]
    return 2 * len(own & other) >= min(len(own), len(other)) and not all(agree)


def _two_tables(header: Sequence[str], border: int) -> InputError:
    left, right = (listing([name for name in side if name]) for side in _sides(header, border))
    return InputError(
        tr("There seem to be two tables side by side: one of {left}, and one of {right}. Their "
           "rows need not belong together. Join them into one table, with a row for each "
           "measurement and no empty column.", left=left, right=right)
    )  # fmt: skip
