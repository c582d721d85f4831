"""The encoding and the separator of delimited text."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Sequence

from ....errors import InputError
from ....messages import option, tr
from ....runtime.run import Run
from ..layer import Source
from .cells import holds_data, is_comment, is_datum, line_marker, may_be_place, texts_of
from .columns import names_a_location, wkt_column

SPACES = " "  # any run of spaces and tabs
_SEPARATORS = (",", ";", "\t", "|", SPACES)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACED_CELL = re.compile(r'"([^"]*)"|(\S+)')
_PROBE_LINES, _PROBE_LENGTH = 40, 10_000


class NotText(InputError):
    """The file is binary, so another reader may yet know it."""


def as_utf8(data: bytes, source: Source, run: Run) -> bytes:
    """The same text in UTF-8, with plain line ends."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    wide = marked or source.encoding or _wide_encoding(data)
    if wide is None:
        data = data.rstrip(b"\x00\x1a")  # padding, and the end mark of DOS
        _require_text(data, source)
    encoding = wide or _narrow_encoding(data, source, run)
    try:
        if encoding != "ascii" or not data.isascii():
            data = data.decode(encoding).lstrip("\ufeff").encode().rstrip(b"\x00\x1a")
    except (UnicodeError, LookupError) as error:
        raise NotText(
            tr("{path} is not text in the encoding '{encoding}'. Set {option} to the right one.",
               path=source.path, encoding=encoding, option=option("encoding"))
        ) from error  # fmt: skip
    _require_text(data, source)
    return data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data


def find_separator(lines: Sequence[str], source: Source) -> str:
    """The one that gives the rows a header of their own width, or else the most numbers."""
    lines = [line[:_PROBE_LENGTH] for line in lines if line.strip()]
    if wkt_column(lines[:1]) and any(may_be_place(line.strip()) for line in lines[1:2]):
        return ","  # there is one column, whose spaces part nothing
    body = [line for line in lines if not is_comment(line.lstrip(" ;"))][-_PROBE_LINES:]
    body = [line for line in body if line_marker(line.split()) is None]

    def merit(separator: str) -> tuple[bool, bool, bool, float]:
        rows = [texts_of(split(line, separator)) for line in body]
        headers = (split(line, separator) for line in lines if separator in line)
        widths = {len(cells) for cells in headers if names_a_location(cells, source)}
        has_header = bool(widths) and separator != SPACES
        fits = has_header and sum(len(row) in widths for row in rows[1:]) >= (len(rows) - 1) / 2
        has_data = sum(map(holds_data, rows)) > len(rows) / 4
        cells = [cell for row in rows for cell in row if cell]
        return fits, has_data, has_header, sum(map(is_datum, cells)) / max(len(cells), 1)

    return max((each for each in _SEPARATORS if _occurs(each, lines)), key=merit)


def split(line: str, separator: str) -> list[str]:
    """The cells of one line."""
    if separator != SPACES:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    if '"' not in line:
        return line.split()
    return [quoted or plain for quoted, plain in _SPACED_CELL.findall(line)]


def _occurs(separator: str, lines: Sequence[str]) -> bool:
    return separator in (",", SPACES) or any(separator in line for line in lines)


def _require_text(data: bytes, source: Source) -> None:
    if b"\x00" in data:
        raise NotText(tr("{path} is not a text table. Save it as CSV.", path=source.path))


def _wide_encoding(data: bytes) -> str | None:
    start = data[:2000].rstrip(b"\x00")
    for offset, name in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 4:
            return name
    return None


def _narrow_encoding(data: bytes, source: Source, run: Run) -> str:
    if data.isascii():
        return "ascii"
    if _decodes(data, "utf-8"):
        return "utf-8"
    run.info(
        tr("{path} is not UTF-8; it is read as Western European. If names look wrong, set "
           "{option}.", path=source.path, option=option("encoding"))
    )  # fmt: skip
    return "cp1252" if _decodes(data, "cp1252") else "latin-1"


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True
