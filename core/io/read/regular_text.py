"""The fast path for large text tables: Arrow parses the blocks that need no guess."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from .arrow import entries_of
from .guessing.cells import COMMENT_SIGNS
from .guessing.dialect import SPACES
from .table import Chunk

_GAPS = ["", "NA", "N/A", "#N/A", "NULL", "null"]
_COMMENT = re.compile(rb'\n[ "]*[%b]' % re.escape(COMMENT_SIGNS.replace(";", "").encode()))


def parse_regular(
    block: bytes, separator: str, width: int, numeric: Mapping[int, bool], decimal: str | None
) -> Chunk | None:
    """With lines counted from 0. None unless each line is empty, or a row with a number for X."""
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
    lines, x = np.flatnonzero(np.diff(ends, prepend=-1) > 1), table.column(0)
    if len(x) != len(lines) or x.null_count or x.type != pyarrow.float64():
        return None
    return Chunk(lines, {at: entries_of(table.column(str(at)).combine_chunks()) for at in numeric})


def _single_spaced(block: bytes) -> bytes:
    block = block.replace(b"\t", b" ")
    while b"  " in block:
        block = block.replace(b"  ", b" ")
    return block.replace(b" \n", b"\n").replace(b"\n ", b"\n").removeprefix(b" ")
