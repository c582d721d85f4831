"""Points from an Excel workbook."""

from __future__ import annotations

import warnings
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Any

from ...jobs.front_end import FieldChoice
from ...runtime.run import Run
from .columns import names_a_location
from .layer import Layer, Source, choose_layer, reading
from .table import read_table


def read_workbook(path: Path, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Read one sheet. Formulas give the values that were last saved."""
    import openpyxl

    with reading(path), warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles, which are not used
        with closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as book:
            sheet = _choose_sheet(book, source)
            rows = [list(cells) for cells in sheet.iter_rows(values_only=True)]
    width = max(map(len, rows), default=0)
    records = ((line, cells + [None] * (width - len(cells))) for line, cells in enumerate(rows, 1))
    return read_table(records, source, select, run)


def _choose_sheet(book: Any, source: Source) -> Any:
    sheets = book.worksheets
    for sheet in sheets:
        sheet.reset_dimensions()  # some programs record a wrong size
    if source.layer is None:
        sheets = [sheet for sheet in sheets if _has_coordinates(sheet, source)] or sheets
    return book[choose_layer([sheet.title for sheet in sheets], source)]


def _has_coordinates(sheet: Any, source: Source) -> bool:
    rows = islice(sheet.iter_rows(values_only=True), 100)
    return any(names_a_location([str(cell) for cell in cells], source) for cells in rows)
