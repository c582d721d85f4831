"""Two tables beside each other, whose rows have nothing to do with one another."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import product

from ....errors import InputError
from ....jobs.inputs.identifiers import is_named_like_an_id, words_of
from ....messages import listing, tr
from ..layer import Source
from .cells import Record, is_datum, texts_of
from .columns import names_a_location
from .header import Layout
from .totals import has_summary_label

_Rows = Sequence[Sequence[str]]

_LAST_ROWS = 20
_FEWEST_KEYS = 3
_MOST_KEY_COLUMNS = 12


def refuse_two_tables(
    layout: Layout, used: Collection[int], last: Sequence[Record], source: Source
) -> None:
    """Refuse to join the `used` columns across a border between two tables.

    An empty column is a border if the two sides end apart, have coordinates or names of their own,
    or list the same labels in other rows. Without one, only the labels can show a border.
    """
    header, rows = layout.header, layout.rows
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
    """Whether the last row of data has cells on one side only."""
    return bool(ends) and not all(map(any, _sides(ends[-1], border)))


def _sides(row: Sequence[str], border: int) -> tuple[Sequence[str], Sequence[str]]:
    return row[:border], row[border:]


def _clashing_keys(header: Sequence[str], rows: _Rows) -> list[tuple[int, int]]:
    """Pairs of columns that hold much the same labels, but not in the same rows."""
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
