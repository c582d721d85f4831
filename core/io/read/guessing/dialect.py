"""The encoding and the separator of delimited text."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from json import detect_encoding

from ....errors import InputError
from ....messages import option, tr
from ....runtime.run import Run
from ..layer import Source
from .cells import holds_data, is_comment, is_datum, line_marker, may_be_place, texts_of
from .columns import names_a_location, wkt_column

SPACES = " "  # any run of spaces and tabs
_SEPARATORS = (",", ";", "\t", "|", SPACES)
_WESTERN = ("cp1252", "latin-1")  # the second takes any byte
_SPACED_CELL = re.compile(r'"([^"]*)"|(\S+)')
_PROBE_LINES = 40
_PROBE_LENGTH = 10_000


class NotText(InputError):
    """The file is binary, so another reader may yet know it."""


def as_utf8(data: bytes, source: Source, run: Run) -> bytes:
    """Return the same text in UTF-8, with plain line ends."""
    if source.encoding or not data.isascii() or b"\x00" in data:  # spares a large table two copies
        data = _decoded(data, source, run).lstrip("\ufeff").encode()
    data = data.rstrip(b"\x00\x1a")  # padding, and the end mark of DOS
    if b"\x00" in data:
        raise NotText(tr("{path} is not a text table. Save it as CSV.", path=source.path))
    return data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data


def _decoded(data: bytes, source: Source, run: Run) -> str:
    # Statistical detectors take some UTF-8 tables of angles for cp1252. This one tries in order.
    from bs4 import UnicodeDammit

    if source.encoding is None:
        found = UnicodeDammit(data, user_encodings=[detect_encoding(data), *_WESTERN])
        if found.original_encoding in _WESTERN:
            run.info(
                tr("{path} is not UTF-8; it is read as Western European. If names look wrong, set "
                   "{option}.", path=source.path, option=option("encoding"))
            )  # fmt: skip
        return found.unicode_markup or ""
    try:
        return data.decode(source.encoding)
    except (UnicodeError, LookupError) as error:
        raise NotText(
            tr("{path} is not text in the encoding '{encoding}'. Set {option} to the right one.",
               path=source.path, encoding=source.encoding, option=option("encoding"))
        ) from error  # fmt: skip


def find_separator(lines: Sequence[str], source: Source) -> str:
    """Return the separator that gives a header as wide as the rows, or else the most numbers."""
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
    """Return the cells of one line."""
    if separator != SPACES:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    if '"' not in line:
        return line.split()
    return [quoted or plain for quoted, plain in _SPACED_CELL.findall(line)]


def _occurs(separator: str, lines: Sequence[str]) -> bool:
    return separator in (",", SPACES) or any(separator in line for line in lines)
