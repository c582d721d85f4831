"""Rows of cells from delimited text, whatever its encoding and separator."""

from __future__ import annotations

import codecs
import csv
import gzip
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.numbers import is_number
from ...messages import option, tr
from ...runtime.run import Run
from .columns import names_a_location
from .layer import Layer, Source, reading
from .table import Record, read_table

_SPACES = " "  # any run of spaces and tabs
_SEPARATORS = (",", ";", "\t", "|", _SPACES)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACED_CELL = re.compile(r'"([^"]*)"|(\S+)')
_PROBE_LINES = 60


def read_text_table(path: Path, source: Source, select: FieldChoice | None, run: Run) -> Layer:
    """Read CSV, TSV or XYZ, gzipped or not."""
    with reading(path):
        data = path.read_bytes()
        if data.startswith(b"\x1f\x8b"):
            data = gzip.decompress(data)
    data = _as_utf8(data, source.encoding, path, run)
    separator = _find_separator(list(islice(filter(str.strip, _lines(data)), _PROBE_LINES)), source)
    records = _records(_lines(data), separator)
    return read_table(records, source, select, run, gaps_show=separator != _SPACES)


def _as_utf8(data: bytes, encoding: str | None, path: Path, run: Run) -> bytes:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    encoding = marked or encoding or _guess_encoding(data, path, run)
    try:
        if encoding != "ascii" or not data.isascii():
            data = data.decode(encoding).lstrip("\ufeff").encode()
    except (UnicodeError, LookupError) as error:
        raise InputError(
            tr("{path} is not text in the encoding '{encoding}'. Set {option} to the right one.",
               path=path, encoding=encoding, option=option("encoding"))
        ) from error  # fmt: skip
    data = data.rstrip(b"\x00\x1a")  # padding, and the end mark of DOS
    if b"\x00" in data:
        raise InputError(tr("{path} is not a text table. Save it as CSV.", path=path))
    return data


def _guess_encoding(data: bytes, path: Path, run: Run) -> str:
    start = data[:2000]
    for offset, name in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4:
            return name
    if data.isascii():
        return "ascii"
    if _decodes(data, "utf-8"):
        return "utf-8"
    run.info(
        tr("{path} is not UTF-8; it is read as Western European. If names look wrong, set "
           "{option}.", path=path, option=option("encoding"))
    )  # fmt: skip
    return "cp1252" if _decodes(data, "cp1252") else "latin-1"


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def _lines(data: bytes) -> Iterator[str]:
    return io.TextIOWrapper(io.BytesIO(data), encoding="utf-8", newline=None)


def _find_separator(lines: list[str], source: Source) -> str:
    """The separator that gives a header with coordinates and, below it, the most numbers."""

    def merit(separator: str) -> tuple[bool, bool, float]:
        rows = [_split(line[:10_000], separator) for line in lines]
        numbers = [sum(map(is_number, row)) for row in rows]
        cells = sum(bool(cell.strip()) for row in rows for cell in row)
        has_header = any(names_a_location(row, source) for row in rows)
        has_data = sum(count >= 2 for count in numbers) > len(rows) / 4
        return has_header and separator != _SPACES, has_data, sum(numbers) / max(cells, 1)

    return max(_SEPARATORS, key=merit)


def _split(line: str, separator: str) -> list[str]:
    if separator != _SPACES:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    if '"' not in line:
        return line.split()
    return [quoted or plain for quoted, plain in _SPACED_CELL.findall(line)]


def _records(lines: Iterator[str], separator: str) -> Iterator[Record]:
    if separator == _SPACES:
        for number, line in enumerate(lines, 1):
            yield number, _split(line, separator)
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if reader.line_num > number and _swallows_rows(cells, separator):
                raise _open_quote(number)
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise _open_quote(number) from error


def _swallows_rows(cells: list[str], separator: str) -> bool:
    """Whether a cell of several lines is really rows of data behind a stray quote."""
    inner = (line for cell in cells for line in cell.split("\n")[1:])
    return any(sum(map(is_number, line.split(separator))) >= 2 for line in inner)


def _open_quote(line: int) -> InputError:
    return InputError(
        tr("Line {line} opens a quotation mark that runs into the rows below. Close or remove it.",
           line=line)
    )  # fmt: skip
