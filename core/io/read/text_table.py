"""Rows of cells from delimited text. In a large table, Arrow parses the regular blocks."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

import numpy as np

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.numbers import is_number
from ...messages import tr
from ...runtime.run import Run
from .guessing.cells import COMMENT_SIGNS, Record, is_comment
from .guessing.dialect import SPACES, as_utf8, find_separator, split
from .guessing.header import Layout, find_layout
from .layer import Layer, Source
from .shapes import entries_of
from .table import Chunk, Part, read_table

_HEAD_LINES = 200  # not counting comments and blanks
_MOST_HEAD_LINES = 10_000  # counting them
_LONGEST_LINE = 2**20  # characters
_BLOCK = 2**21
_FEWEST_BLOCKS = 0.4  # Arrow takes about as long to load as Python takes to read this much
_MOST_FAILURES = 2  # blocks in a row that Arrow cannot take, before it is asked no more
_TAIL = 2**14  # bytes that are left to Python, which keeps the last rows whole

_GAPS = ["", "NA", "N/A", "#N/A", "NULL", "null"]
_COMMENT = re.compile(rb'\n[ "]*[%b]' % re.escape(COMMENT_SIGNS.replace(";", "").encode()))


def read_text_table(data: bytes, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points in the bytes of a CSV, TSV, XYZ, GeoEAS or Geosoft XYZ file."""
    data = as_utf8(data, source, run)
    lines = _head(data, source)
    separator = find_separator(lines, source)
    head = list(islice(_records(_lines(data), separator), len(lines)))
    layout = find_layout(head, dict(enumerate(lines, 1)), source, run)
    return read_table(layout, _TextBody(data, separator, layout), source, select, run)


class _TextBody:
    """The table's Body."""

    def __init__(self, data: bytes, separator: str, layout: Layout) -> None:
        self._data = data
        self._separator = separator
        self._layout = layout
        self.gaps_show = separator != SPACES

    def parts(self, numeric: Mapping[int, bool] | None, decimal: str | None) -> Iterator[Part]:
        data = self._data
        separator = self._separator
        width = len(self._layout.header)
        line = self._layout.first_line
        offset = 0
        failures = 0
        for _ in range(line - 1):
            offset = data.find(b"\n", offset) + 1 or len(data)
        while numeric and len(data) >= _FEWEST_BLOCKS * _BLOCK and failures < _MOST_FAILURES:
            end = data.rfind(b"\n", offset, min(offset + _BLOCK, len(data) - _TAIL)) + 1
            block = data[offset:end]
            chunk = parse_regular(block, separator, width, numeric, decimal) if block else None
            if chunk is not None:
                yield Chunk(line + chunk.lines, chunk.columns)
            elif block and b'"' not in block:  # with quotes, it may end inside a cell
                yield _records(_lines(block), separator, line)
            else:
                break
            line = line + block.count(b"\n")
            offset = end
            failures = 0 if chunk else failures + 1
        yield _records(_lines(data, offset), separator, line)


def _lines(data: bytes, offset: int = 0) -> io.TextIOWrapper:
    stream = io.BytesIO(data)
    stream.seek(offset)
    return io.TextIOWrapper(stream, encoding="utf-8", newline="\n")


def _head(data: bytes, source: Source) -> list[str]:
    lines: list[str] = []
    stream = _lines(data)
    count = 0
    while count < _HEAD_LINES and len(lines) < _MOST_HEAD_LINES:
        if not (line := stream.readline(_LONGEST_LINE)):
            break
        if len(line) == _LONGEST_LINE:
            raise InputError(tr("{path} is not a text table. Save it as CSV.", path=source.path))
        lines.append(line)
        count += bool(line.strip()) and not is_comment(line.strip())
    return lines


def _records(lines: Iterable[str], separator: str, first: int = 1) -> Iterator[Record]:
    if separator == SPACES:
        for number, line in enumerate(lines, first):
            yield number, split(line, separator)
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            if reader.line_num > done + 1 and _swallows_rows(cells, separator):
                raise _open_quote(first + done)
            yield first + done, cells
            done = reader.line_num
    except csv.Error as error:
        raise _open_quote(first + done) from error


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Return whether a cell of several lines is really rows of data behind a stray quote."""
    inner = (line for cell in cells for line in cell.split("\n")[1:])
    return any(sum(map(is_number, line.split(separator))) >= 2 for line in inner)


def _open_quote(line: int) -> InputError:
    return InputError(
        tr("Line {line} opens a quotation mark that runs into the rows below. Close or remove it.",
           line=line)
    )  # fmt: skip


def parse_regular(
    block: bytes, separator: str, width: int, numeric: Mapping[int, bool], decimal: str | None
) -> Chunk | None:
    """Return a block's rows as Arrow parses them, with lines counted from 0.

    The result is None unless each line is empty, or a row with a number for X.
    """
    import pyarrow
    from pyarrow import csv

    if separator == SPACES:
        if b'"' in block:
            return None
        block = _single_spaced(block)
    if block.count(b'"') % 2 or _COMMENT.search(b"\n" + block):
        return None
    types = {
        str(at): pyarrow.float64() if flag else pyarrow.string() for at, flag in numeric.items()
    }
    try:
        table = csv.read_csv(
            pyarrow.BufferReader(block),
            csv.ReadOptions(
                column_names=list(map(str, range(width))),
                use_threads=False,
                block_size=len(block) + 1,
            ),
            csv.ParseOptions(delimiter=separator, newlines_in_values=True),
            csv.ConvertOptions(
                column_types=types,
                include_columns=list(types),
                null_values=_GAPS,
                decimal_point=decimal or ".",
            ),
        )
    except pyarrow.ArrowInvalid:
        return None
    ends = np.flatnonzero(np.frombuffer(block, np.uint8) == ord("\n"))
    lines = np.flatnonzero(np.diff(ends, prepend=-1) > 1)
    x = table.column(0)
    if len(x) != len(lines) or x.null_count or x.type != pyarrow.float64():
        return None
    return Chunk(lines, {at: entries_of(table.column(str(at)).combine_chunks()) for at in numeric})


def _single_spaced(block: bytes) -> bytes:
    block = block.replace(b"\t", b" ")
    while b"  " in block:
        block = block.replace(b"  ", b" ")
    return block.replace(b" \n", b"\n").replace(b"\n ", b"\n").removeprefix(b" ")
