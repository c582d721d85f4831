"""Points from an Excel workbook."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from typing import Any

from ...jobs.front_end import FieldChoice
from ...runtime.run import Run
from .archive import check_zip
from .guessing.cells import Record, texts_of
from .guessing.columns import names_a_location
from .guessing.header import find_layout
from .layer import Layer, Source, choose_layer, reading
from .table import Part, read_table

_HEAD_ROWS = 200


@dataclass
class _SheetBody:
    """The table's Body."""

    records: list[Record]
    gaps_show: bool = True

    def parts(self, numeric: Mapping[int, bool] | None, decimal: str | None) -> Iterator[Part]:
        yield self.records


def sheet_rows(data: bytes, source: Source) -> list[Record]:
    """Return the rows of one sheet in a file's bytes. Formulas give the values last saved."""
    import openpyxl

    with reading(source.path), warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles, which are not used
        check_zip(io.BytesIO(data), source)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        with closing(book):
            rows = enumerate(_choose_sheet(book, source).iter_rows(values_only=True), 1)
            return [(line, cells) for line, row in rows if (cells := _trimmed(row))]


def read_workbook(data: bytes, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points of one sheet."""
    records = sheet_rows(data, source)
    width = max((len(cells) for _, cells in records), default=0)
    for _, cells in records:
        cells += [None] * (width - len(cells))
    layout = find_layout(records[:_HEAD_ROWS], {}, source, run)
    body = _SheetBody([record for record in records if record[0] >= layout.first_line])
    return read_table(layout, body, source, select, run)


def _trimmed(row: tuple) -> list:
    """Return a row without the empty cells at its end, which formatting can make thousands."""
    cells = list(row)
    while cells and cells[-1] is None:
        cells.pop()
    return cells


def _choose_sheet(book: Any, source: Source) -> Any:
    sheets = book.worksheets
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs record a wrong size
    if source.layer is None:
        sheets = [sheet for sheet in sheets if _has_coordinates(sheet, source)] or sheets
    return book[choose_layer([sheet.title for sheet in sheets], source)]


def _has_coordinates(sheet: Any, source: Source) -> bool:
    rows = islice(sheet.iter_rows(values_only=True), _HEAD_ROWS)
    return any(names_a_location(texts_of(cells), source) for cells in rows)
