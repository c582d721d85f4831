"""Arrow's blocks give what Python's rows give, whatever lies among them."""

from unittest.mock import patch

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from layers import load, survey

from taperkrig import InputError
from taperkrig.io.read import text_table

COORDINATES, VALUES = survey(260)
ODD = ["", "|||", "# a note", "#7|1|2|3", "a|1|2|NA", "a|1|2|<0.5", "a||2|3", "a|1|2", "a|1|2|3|4",
       '"a\nb"|1|2|3', '"a|1|2|3', "id|x|y|zinc", "id|y|x|zinc", " a | 1 | 2 | 3 ", "a|1_0|2|3",
       "a|1|2|1e999", 'a"|1|2|nan', "a|1|2|0x10", "Line 5"]  # fmt: skip


def outcome(path, block):
    with patch.multiple(text_table, _BLOCK=block, _TAIL=100):
        try:
            points = load(path, track="id")
        except InputError as error:
            return str(error)
    sample = points.sample
    table = np.column_stack([sample.coordinates, sample.values, sample.rows, sample.tracks])
    return table.tolist(), points.skipped, points.info, points.warnings


def written(path, separator=",", mark=".", odd=()):
    rows = enumerate(zip(COORDINATES, VALUES))
    lines = [f"t{n % 3}|{x}|{y}|{v}" for n, ((x, y), v) in rows]
    for place, line in odd:
        lines.insert(place, line)
    path.write_text("\n".join(["id|x|y|zinc", *lines]).replace(".", mark).replace("|", separator))
    return path


@settings(max_examples=120)
@given(
    dialect=st.sampled_from([(",", "."), (";", ","), ("\t", "."), ("  ", "."), (" ", ",")]),
    odd=st.lists(st.tuples(st.integers(0, 260), st.sampled_from(ODD)), max_size=3),
)
def test_blocks_and_rows_agree(tmp_path_factory, dialect, odd):
    path = written(tmp_path_factory.getbasetemp() / "blocks.csv", *dialect, odd)
    assert outcome(path, 500) == outcome(path, 10**9)


def test_the_blocks_go_on_after_an_odd_row(tmp_path):
    path, taken = written(tmp_path / "a.csv", odd=[(3, "# a note")]), []

    def counted(*arguments, parse=text_table.parse_regular):
        chunk = parse(*arguments)
        taken.append(0 if chunk is None else len(chunk.lines))
        return chunk

    with patch.object(text_table, "parse_regular", counted):
        outcome(path, 500)
    assert taken[0] == 0 and sum(taken) > 230
