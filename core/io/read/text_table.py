"""Rows of cells from delimited text, whatever its encoding and separator."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.numbers import is_number
from ...messages import tr
from ...runtime.run import Run
from .guessing.cells import Record, is_comment
from .guessing.dialect import SPACES, as_utf8, find_separator, split
from .guessing.header import Layout, find_layout
from .layer import Layer, Source
from .regular_text import parse_regular
from .table import Chunk, Part, read_table

_HEAD_LINES, _MOST_HEAD_LINES = 200, 10_000  # without, and with, comments and blanks
_LONGEST_LINE = 2**20  # characters
_BLOCK = 2**21
_FEWEST_BLOCKS = 0.4  # Arrow takes about as long to load as Python takes to read this much
_MOST_FAILURES = 2  # blocks in a row that Arrow cannot take, before it is asked no more
_TAIL = 2**14  # bytes that are left to Python, which keeps the last rows whole


def read_text_table(data: bytes, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Read CSV, TSV, XYZ, GeoEAS or Geosoft XYZ from a file's bytes."""
    data = as_utf8(data, source, run)
    lines = _head(data, source)
    separator = find_separator(lines, source)
    head = list(islice(_records(_lines(data), separator), len(lines)))
    layout = find_layout(head, dict(enumerate(lines, 1)), source, run)
    return read_table(layout, _TextBody(data, separator, layout), source, select, run)


class _TextBody:
    """The table's Body."""

    def __init__(self, data: bytes, separator: str, layout: Layout) -> None:
        self._data, self._separator, self._layout = data, separator, layout
        self.gaps_show = separator != SPACES

    def parts(self, numeric: Mapping[int, bool] | None, decimal: str | None) -> Iterator[Part]:
        data, separator, width = self._data, self._separator, len(self._layout.header)
        line, offset, failures = self._layout.first_line, 0, 0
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
            line, offset, failures = line + block.count(b"\n"), end, 0 if chunk else failures + 1
        yield _records(_lines(data, offset), separator, line)


def _lines(data: bytes, offset: int = 0) -> io.TextIOWrapper:
    stream = io.BytesIO(data)
    stream.seek(offset)
    return io.TextIOWrapper(stream, encoding="utf-8", newline="\n")


def _head(data: bytes, source: Source) -> list[str]:
    lines: list[str] = []
    stream, count = _lines(data), 0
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
    """Whether a cell of several lines is really rows of data behind a stray quote."""
    inner = (line for cell in cells for line in cell.split("\n")[1:])
    return any(sum(map(is_number, line.split(separator))) >= 2 for line in inner)


def _open_quote(line: int) -> InputError:
    return InputError(
        tr("Line {line} opens a quotation mark that runs into the rows below. Close or remove it.",
           line=line)
    )  # fmt: skip
