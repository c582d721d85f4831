"""From rows of cells, of a text file or a sheet, to points."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple, Protocol, Union

import numpy as np

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.fields import geometry_fields, only
from ...jobs.inputs.numbers import evident_marks, is_blank, plain_numbers
from ...jobs.inputs.qualifiers import may_mark
from ...jobs.names import LayerFields, is_counter, unique_name
from ...messages import listing, option, tr
from ...runtime.run import Run
from .guessing.cells import Record, is_datum
from .guessing.columns import coordinate_columns, wkt_column
from .guessing.header import Layout
from .guessing.rows import RowSorter, find_totals, refuse_two_tables
from .layer import Layer, Source
from .locations import Locations
from .shapes import axes_of, geometries_of_wkt, layer_from_wkt

_GSLIB_CODE = 1e21  # of either sign, for no data
_ROWS_AT_ONCE = 50_000
_LAST_ROWS = 5_000  # kept whole, to look for totals: a table that people edit has fewer


class Chunk(NamedTuple):
    """Some rows' line numbers, and their cells in the wanted columns, by position."""

    lines: np.ndarray
    columns: dict[int, np.ndarray]


Part = Union[Chunk, Iterable[Record]]  # rows that needed no guess, or rows still to be sorted


class Body(Protocol):
    """A table's rows, from the first line of its Layout on."""

    gaps_show: bool  # whether an empty cell leaves a trace in its row

    def parts(self, numeric: Mapping[int, bool] | None, decimal: str | None) -> Iterator[Part]:
        """Yield the rows in order.

        `numeric` has the wanted columns, X first; None rules out Chunks.
        """


def read_table(
    layout: Layout, body: Body, source: Source, select: FieldChoice | None, run: Run
) -> Layer:
    """Return the points of a table."""
    table = _Table(layout, source, run)
    fields = table.names if select is None else table.choose(select)
    return table.read(body, fields, is_chosen=select is not None)


class _Table:
    """A table whose coordinate columns are known."""

    def __init__(self, layout: Layout, source: Source, run: Run) -> None:
        self._layout = layout
        self._source = source
        self._run = run
        self.names = layout.names
        self._first = layout.first_cells()
        self._pair = coordinate_columns(self._first, source, layout.aliases())
        self._located_by = self._pair.names if self._pair else [str(wkt_column(self.names))]
        self._line_field = unique_name("line", self.names) if layout.has_markers else None
        self._geometry: dict[str, str] = {}
        marks = evident_marks({cell for row in layout.rows for cell in row})
        self._decimal = source.decimal or (next(iter(marks)) if len(marks) == 1 else None)
        if layout.is_assumed and len(set(self._first["y"])) > 1:  # or it may be a grid's first row
            self._refuse_labels(self._first["x"])

    def choose(self, select: FieldChoice) -> list[str]:
        """Return the fields to read.

        A column with neither a name nor a cell is not taken unasked.
        """
        fields = [name for name in self.names if name not in self._located_by]
        named = dict(zip(self.names, self._layout.header))
        others = [name for name in fields if not named[name] and not any(self._first[name])]
        fields = [name for name in fields if name not in others]
        if self._pair is None:
            shapes = geometries_of_wkt(self._first[self._located_by[0]])
            self._geometry = geometry_fields(self.names, axes_of(shapes))
        return select(
            LayerFields(
                fields,
                others=[*others, *filter(None, [self._line_field])],
                geometry=list(self._geometry),
                aliases=self._layout.aliases(self._located_by),
            )
        )

    def read(self, body: Body, fields: list[str], is_chosen: bool) -> Layer:
        """Return the points.

        Chosen fields may become numbers; otherwise every cell stays as it is.
        """
        used = [name for name in dict.fromkeys([*self._located_by, *fields]) if name in self._first]
        positions = [self.names.index(name) for name in used]
        sorter = RowSorter(self._layout, self._source, positions[0], body.gaps_show)
        (rows, cells), last = self._gather(body, sorter, positions, is_chosen)
        if is_chosen:
            refuse_two_tables(self._layout, positions, last, self._source)
        self._refuse_repeated(
            [n for n in used if not may_mark(n)] if is_chosen else self._located_by
        )
        columns = {name: cells[position] for name, position in zip(used, positions)}
        if self._layout.is_geoeas and is_chosen:
            columns = {name: _without_gslib_codes(column) for name, column in columns.items()}
        if self._line_field is not None:
            columns[self._line_field] = sorter.survey_lines(rows)
            fields = fields if is_chosen else [*fields, self._line_field]
            self._note_lines(is_chosen and self._line_field not in fields)
        attributes = {name: columns[name] for name in fields if name in columns}
        if self._pair is None:
            sorter.report(rows, np.ones(len(rows), dtype=bool), self._run)
            wanted = only(self._geometry, fields) if is_chosen else None
            texts = columns[self._located_by[0]]
            layer = layer_from_wkt(texts, attributes, rows, self._source, wanted)
            return replace(layer, decimal=self._decimal)
        if self._layout.is_assumed and columns["x"].dtype.kind == "f":
            self._refuse_labels(columns["x"])
        locations = Locations(columns, self._pair, rows, self._source, self._decimal, self._run)
        sorter.report(rows, np.isfinite(locations.coordinates).all(axis=1), self._run)
        self._blank_totals(locations.coordinates, rows, last)
        return locations.layer(attributes)

    def _gather(
        self, body: Body, sorter: RowSorter, positions: list[int], is_chosen: bool
    ) -> tuple[Chunk, list[Record]]:
        """Return the wanted columns of all rows, and the last rows whole."""
        chunks = [Chunk(np.empty(0, dtype=int), {at: np.empty(0) for at in positions})]
        last: list[Record] = []

        def add(chunk: Chunk) -> None:
            self._run.check()
            chunks.append(chunk)
            check_point_count(sum(len(each.lines) for each in chunks))

        numeric = {at: _are_numbers(self._first[self.names[at]]) for at in positions}
        for part in body.parts(numeric if is_chosen else None, self._decimal):
            if isinstance(part, Chunk):
                add(part)
                last = []
                continue
            records = sorter.data_rows(part)
            while some := list(islice(records, _ROWS_AT_ONCE)):
                add(_chunk(some, positions, (self._decimal or ".") if is_chosen else None))
                last = [*last, *some[-_LAST_ROWS:]][-_LAST_ROWS:]
        columns = {at: np.concatenate([each.columns[at] for each in chunks]) for at in positions}
        return Chunk(np.concatenate([each.lines for each in chunks]), columns), last

    def _refuse_labels(self, column: Sequence[str] | np.ndarray) -> None:
        """Refuse a table without a header whose first column is a counter or a label, and not x."""
        numbers = column if isinstance(column, np.ndarray) else plain_numbers(list(column))
        if is_counter(numbers) if numbers is not None else not any(map(is_datum, column)):
            raise InputError(
                tr("The table has no header, and column 1 is a counter or a label, not a "
                   "coordinate. Set {x} and {y} to the numbers of their columns, such as 2 and 3, "
                   "and name the field by its number too. The first row is: {row}.",
                   x=self._source.option("x"), y=self._source.option("y"),
                   row=listing(self._layout.rows[0]))
            )  # fmt: skip

    def _refuse_repeated(self, used: list[str]) -> None:
        for name in used:
            if self._layout.header.count(name) > 1:
                raise InputError(
                    tr("Several columns are named '{name}'. Rename all but one.", name=name)
                )

    def _note_lines(self, are_unused: bool) -> None:
        if are_unused:
            self._run.info(
                tr("The table marks its survey lines. To level them, set {option} to {name}.",
                   option=option("track"), name=self._line_field)
            )  # fmt: skip

    def _blank_totals(self, coordinates: np.ndarray, rows: np.ndarray, last: list[Record]) -> None:
        is_total = find_totals(last, coordinates)
        if is_total.any():
            coordinates[is_total] = np.nan
            self._run.warn(
                tr("Some rows are a total or a mean of the rows above them, and so have no "
                   "location (rows {rows}).", rows=listing(rows[is_total]))
            )  # fmt: skip


def _without_gslib_codes(column: np.ndarray) -> np.ndarray:
    if column.dtype.kind != "f":
        return column
    return np.where(abs(column) == _GSLIB_CODE, np.nan, column)


def _are_numbers(cells: list[str]) -> bool:
    return all(is_blank(cell) or is_datum(cell) for cell in cells)


def _chunk(records: list[Record], positions: list[int], decimal: str | None) -> Chunk:
    """Return the records' columns at these positions.

    With a decimal mark, numbers become floats.
    """
    columns = {}
    for position in positions:
        cells = [row[position] for _, row in records]
        numbers = None if decimal is None else plain_numbers(cells, decimal)
        columns[position] = np.array(cells, dtype=object) if numbers is None else numbers
    return Chunk(np.array([line for line, _ in records]), columns)
