"""From rows of cells, of a text file or a sheet, to points."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count, warn_of_text
from ...jobs.inputs.crs_checks import within_degrees
from ...jobs.inputs.numbers import (
    AmbiguousNumbers,
    evident_marks,
    is_number,
    plain_numbers,
    to_numbers,
)
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..crs import parse_crs
from .columns import CoordinateColumns, coordinate_columns, is_reversed, wkt_column
from .header import column_names, find_header
from .layer import Layer, Source
from .shapes import layer_from_wkt

Record = tuple[int, list]  # a line number and its cells

_HEAD_ROWS = 100
_ROWS_AT_ONCE = 50_000


def read_table(
    records: Iterator[Record],
    source: Source,
    select: FieldChoice | None,
    run: Run,
    *,
    gaps_show: bool = True,
) -> Layer:
    """Read the points of a table. Without `gaps_show`, an empty cell leaves no trace in a row."""
    records = (record for record in records if _has_content(record[1]))
    head = list(islice(records, _HEAD_ROWS))
    header, start = find_header([[_text(cell) for cell in cells] for _, cells in head], source)
    _note_preamble(head[:start], run)
    names = column_names(header)
    pair = coordinate_columns(names, source)
    located_by = [pair.x, pair.y] if pair else [str(wkt_column(names))]
    fields = names if select is None else select(_fields(names, located_by))
    _refuse_repeated([*located_by, *(fields if select else [])], header)
    decimal = source.decimal or _decimal_mark(head[start:])
    body = _even_rows(chain(head[start:], records), len(names), gaps_show, run)
    positions = {name: names.index(name) for name in [*located_by, *fields]}
    rows, columns = _gather(body, positions, select is not None and decimal != ",", run)
    attributes = {name: columns[name] for name in fields}
    if pair is None:
        return layer_from_wkt(columns[located_by[0]], attributes, rows, source, decimal)
    return located_layer(columns, pair, attributes, rows, source, decimal, run)


def located_layer(
    columns: Any,
    pair: CoordinateColumns,
    attributes: dict[str, Any],
    rows: np.ndarray,
    source: Source,
    decimal: str | None,
    run: Run,
) -> Layer:
    """A layer whose locations are in two of its columns."""
    coordinates = np.column_stack([numbers_of(columns[name], name, decimal) for name in pair[:2]])
    for name, numbers in zip(pair[:2], coordinates.T):
        warn_of_text(columns[name], numbers, name, rows, run)
    crs = _table_crs(coordinates, pair, rows, source, run)
    if crs.geographic and is_reversed(pair):
        raise InputError(
            tr("{x} is '{name}': longitude and latitude seem to be swapped. X must be the "
               "longitude and Y the latitude.", x=source.option("x"), name=pair.x)
        )  # fmt: skip
    return Layer(coordinates, attributes, crs, rows, (pair.x, pair.y), decimal)


def numbers_of(column: Any, name: str, decimal: str | None) -> np.ndarray:
    """Like `to_numbers`, pointing to the option that settles a doubtful comma."""
    try:
        return to_numbers(column, name, decimal)
    except AmbiguousNumbers as error:
        advice = tr("Or set {option} to the decimal mark.", option=option("decimal"))
        raise InputError(f"{error} {advice}") from error


def _text(cell: object) -> str:
    return "" if cell is None else str(cell).strip()


def _has_content(cells: list) -> bool:
    first = cells[0] if cells else None  # it nearly always settles the matter
    return bool(isinstance(first, str) and first.strip()) or any(map(_text, cells))


def _fields(names: list[str], located_by: list[str]) -> list[str]:
    return [name for name in names if name not in located_by]


def _note_preamble(preamble: list[Record], run: Run) -> None:
    if not preamble:
        run.info(tr("The table has no header: its first columns are taken as x, y and z."))
    elif len(preamble) > 1:
        run.info(tr("The table starts after line {line}.", line=preamble[-2][0]))


def _refuse_repeated(used: list[str], header: list[str]) -> None:
    for name in used:
        if header.count(name) > 1:
            raise InputError(
                tr("Several columns are named '{name}'. Rename all but one.", name=name)
            )


def _decimal_mark(records: list[Record]) -> str | None:
    marks = evident_marks({cell for _, cells in records for cell in cells if isinstance(cell, str)})
    return next(iter(marks)) if len(marks) == 1 else None


def _even_rows(
    records: Iterator[Record], width: int, gaps_show: bool, run: Run
) -> Iterator[Record]:
    """Pad or trim each row to the header, unless its cells may have slipped."""
    short = []
    for line, cells in records:
        if len(cells) != width:
            holds_data = sum(is_number(_text(cell)) for cell in cells) >= 2
            if _text(cells[0]).startswith("#") or not holds_data:
                cells = []  # a note: it will be counted as a row without a location
            elif any(map(_text, cells[width:])) or (not gaps_show and width > 3):
                raise _uneven_row(line, len(cells), width)
            elif len(cells) < width:
                short.append(line)
            cells = [*cells, *[""] * width][:width]
        yield line, cells
    if short:
        run.warn(
            tr("Some rows have fewer cells than the header (rows {rows}). Their last columns are "
               "taken as empty.", rows=listing(short))
        )  # fmt: skip


def _uneven_row(line: int, count: int, width: int) -> InputError:
    return InputError(
        tr("Line {line} has {count} cells, but the header has {width}. Give every row one cell a "
           "column, and quote cells that hold the separator, such as decimal commas.",
           line=line, count=count, width=width)
    )  # fmt: skip


def _gather(
    records: Iterator[Record], positions: dict[str, int], compact: bool, run: Run
) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """The line numbers and the wanted columns. `compact` stores plain numbers as floats."""
    lines = [np.empty(0, dtype=int)]
    parts: dict[str, list[np.ndarray]] = {name: [np.empty(0)] for name in positions}
    while chunk := list(islice(records, _ROWS_AT_ONCE)):
        run.check()
        lines.append(np.array([line for line, _ in chunk]))
        check_point_count(sum(map(len, lines)))
        for name, position in positions.items():
            cells = [row[position] for _, row in chunk]
            numbers = plain_numbers(cells) if compact else None
            parts[name].append(np.array(cells, dtype=object) if numbers is None else numbers)
    return np.concatenate(lines), {name: np.concatenate(part) for name, part in parts.items()}


def _table_crs(
    coordinates: np.ndarray, pair: CoordinateColumns, rows: np.ndarray, source: Source, run: Run
) -> Crs:
    if source.crs is not None or not pair.degrees:
        return parse_crs(source.crs)
    located = np.isfinite(coordinates).all(axis=1)
    wrong = located & ~within_degrees(coordinates[:, ::-1] if is_reversed(pair) else coordinates)
    if not wrong.any():
        run.info(
            tr("'{x}' and '{y}' are taken as WGS 84 longitude and latitude.", x=pair.x, y=pair.y)
        )
        return parse_crs("EPSG:4326")
    run.warn(
        tr("'{x}' and '{y}' are out of range for degrees (rows {rows}), so they are taken as "
           "planar. If they are projected, set {option}; if they are swapped, correct them.",
           x=pair.x, y=pair.y, rows=listing(rows[wrong]), option=source.option("crs"))
    )  # fmt: skip
    return Crs()
