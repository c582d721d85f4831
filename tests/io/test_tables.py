"""Tables as people save them."""

import gzip

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layers import load, survey, table_text

from taperkrig import InputError

COORDINATES, VALUES = survey(12)
PLAIN = table_text(COORDINATES, VALUES)
BODY = PLAIN.split("\n", 1)[1]
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")

SPELLINGS = {
    "plain": PLAIN.encode(),
    "tabs": PLAIN.replace(",", "\t").encode(),
    "aligned with spaces": PLAIN.replace(",", "    ").encode(),
    "decimal commas": EUROPEAN.encode(),
    "quoted decimal commas": (
        '"' + EUROPEAN[:-1].replace(";", '","').replace("\n", '"\n"') + '"'
    ).encode(),
    "separator line": ("sep=;\n" + EUROPEAN).encode(),
    "byte-order mark": PLAIN.encode("utf-8-sig"),
    "utf-16": PLAIN.encode("utf-16"),
    "utf-16 without a mark": PLAIN.encode("utf-16-be"),
    "latin-1": ("Relevé à 5°\n" + PLAIN).encode("latin-1"),
    "title rows": ("Survey of x and y, 2020, 12\n\nBy Ann,,\n" + PLAIN).encode(),
    "empty rows": PLAIN.replace("\n", "\n\n,,\n").encode(),
    "stray spaces": PLAIN.replace(",", " , ").encode(),
    "capitals and units": ("Easting (m),NORTHING (m), ZINC \n" + BODY).encode(),
    "commented header": ("# x y zinc\n" + BODY.replace(",", " ")).encode(),
    "old mac lines": PLAIN.replace("\n", "\r").encode(),
    "trailing separators": PLAIN.replace("\n", ",\r\n").encode(),
    "gzipped": gzip.compress(PLAIN.encode()),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_every_spelling_gives_the_same_points(saved, spelling):
    points = load(saved(SPELLINGS[spelling]))
    np.testing.assert_array_equal(points.coordinates, COORDINATES)
    np.testing.assert_array_equal(points.values, VALUES)
    assert not points.warnings


def test_xyz_without_a_header_keeps_its_first_row(saved):
    points = load(saved(BODY.replace(",", " ")), field=None)
    np.testing.assert_array_equal(points.values, VALUES)
    assert "no header" in points.info


def test_latin_1_field_name_is_found(saved):
    assert load(saved("x;y;Température\n1;2;3,5\n".encode("latin-1")), "température").values == 3.5


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_degree_signs_and_units_survive_every_usual_encoding(saved, encoding):
    rows = "".join(f"3°{n}'E;45°{n}'N;{n},5;Müller\r\n" for n in range(30))
    points = load(saved(f"lon;lat;Zn (µg/l);by\r\n{rows}".encode(encoding)), "Zn (µg/l)")
    np.testing.assert_allclose(points.coordinates, [3, 45] + np.arange(30)[:, None] / 60)
    assert ("Western European" in points.info) == (encoding == "cp1252")


def test_another_code_page_can_be_named(saved):
    assert load(saved("x,y,цинк\n1,2,3\n".encode("cp1251")), "цинк", encoding="cp1251").values == 3


def test_workbook_with_notes_a_title_and_numbers_as_text(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("data")
    for row in (["Survey"], [], ["X", "Y", "Zinc"], [1, 2, 1.234], [2, 3, "4,5"], [3, 4, None]):
        sheet.append(row)
    book.save(tmp_path / "points.xlsx")
    points = load(tmp_path / "points.xlsx")
    assert points.values.tolist() == [1.234, 4.5]
    assert "(rows 6)" in points.warnings


def test_wkt_column_gives_the_locations(saved):
    points = load(saved('WKT,zinc\n"POINT (1 2)",3\n"POINT Z (4 5 6)",7\n,8\n'))
    assert points.coordinates.tolist() == [[1, 2], [4, 5]]
    assert points.skipped == {"location": 1}


def test_missing_values_are_counted_and_never_zero(saved):
    entries = ["1", "", "NA", "NULL", "NaN", "inf", "-Infinity", "#N/A", "trace", "1_0", "2"]
    points = load(saved(table_text(COORDINATES, entries)))
    assert points.values.tolist() == [1, 2]
    assert points.skipped == {"value": 9}
    assert "'trace' (rows 10, 11)" in points.warnings


@pytest.mark.parametrize(
    ("text", "value", "side"),
    [("<0.5", 0.5, -1), ("< 0.5", 0.5, -1), ("<=2", 2, -1), ("≤1e-3", 0.001, -1), ("＜５", 5, -1),
     ("ND<0.5", 0.5, -1), ("n.d. (<0.2)", 0.2, -1), (">200", 200, 1), ("≥ -4", -4, 1),
     ("'<0.5", 0.5, -1), (">999", 999, 1)],
)  # fmt: skip
def test_limits_are_read_as_censored_values(saved, text, value, side):
    points = load(saved(table_text(COORDINATES, ["1.5", text, "3"])), nodata=[999])
    assert points.values.tolist() == [1.5, value, 3] and not points.skipped
    assert points.sample.censoring.tolist() == [0, side, 0]


def test_limits_share_the_decimal_mark_of_their_table(saved):
    points = load(saved("x;y;zinc\n1,5;2;<0,250\n4;5;7\n6;1;>1.200,5\n"))
    assert points.values.tolist() == [0.25, 7, 1200.5]


@pytest.mark.parametrize("text", ["ND", "n.d.", "BDL", "<LOD", "< LOQ", "not detected"])
def test_a_non_detect_without_a_limit_is_counted_and_explained(saved, text):
    points = load(saved(table_text(COORDINATES, ["1", text, "<3", text])))
    assert points.skipped == {"undetected": 2} and "no limit given (rows 3, 5)" in points.warnings
    assert f"'{text}' does not say how low" in points.warnings and "such as <0.5" in points.warnings


def test_unreadable_coordinates_are_quoted(saved):
    assert "such as '45°30′N' (rows 3)" in load(saved("x,y,zinc\n1,2,3\n4,45°30′N,6\n")).warnings


def test_footer_is_counted_as_a_row_without_location(saved):
    assert load(saved(PLAIN + "Total,,600\n")).skipped == {"location": 1}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('x,y,zinc\n1.5,2,"1,234"\n2,3,12\n', [1234, 12]),
        ("x;y;zinc\n1,5;2;1,234\n2;3;12\n", [1.234, 12]),
        ("x;y;zinc\n1;2;1.234,5\n2;3;1.234\n", [1234.5, 1234]),
        ("x,y,zinc\n1,2,１１．７\n", [11.7]),
        ("x;y;zinc\n1;2;1 234,5\n2;3;−2\n", [1234.5, -2]),
    ],
)
def test_the_rest_of_the_table_settles_a_doubtful_number(saved, text, expected):
    assert load(saved(text)).values.tolist() == expected


@pytest.mark.parametrize(
    ("rows", "mark"),
    [
        ("1.5;2;6,476\n2;3;5,333\n", ","),
        ("1,5;2;6.476\n2;3;5.333\n", "."),
        ("1.5;2;6,476\n2;3;5,333\n3;1;7\n", ","),
        ("1.5;2;6,476\n2;3;<5,333\n3;1;0\n", ","),
    ],
)
def test_another_columns_mark_does_not_make_decimals_thousands(saved, rows, mark):
    path = saved(f"x;y;zinc\n{rows}")
    with pytest.raises(InputError, match="may mark decimals or thousands.*`decimal`"):
        load(path)
    points = load(path, decimal=mark)
    assert points.values[:2].tolist() == [6.476, 5.333] and points.coordinates[0, 0] == 1.5
    assert load(path, decimal=",."[mark == ","]).values[:2].tolist() == [6476, 5333]


def test_marks_that_are_mixed_within_a_column_are_refused(saved):
    with pytest.raises(InputError, match="5,333 may mark"):
        load(saved("x;y;zinc\n1;2;6.5\n2;3;5,333\n"))


def test_gslibs_own_code_is_no_data(saved):
    rows = "1 2 -1.0E+21\n2 3 4.5\n3 1 1e21\n4 4 5\n"
    points = load(saved(f"Title\n3\nx\ny\nzinc\n{rows}", "a.dat"), outliers="keep")
    assert points.values.tolist() == [4.5, 5] and points.skipped == {"value": 2}


def test_an_ambiguous_comma_is_asked_about(saved):
    path = saved('x,y,zinc\n1,2,"1,234"\n2,3,12\n')
    with pytest.raises(InputError, match="1,234.*`decimal`"):
        load(path)
    assert load(path, decimal=",").values[0] == 1.234
    assert load(path, decimal=".").values[0] == 1234


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("x,y,zinc\n", "no points"),
        ("x,y,lead\n1,2,3\n", "no field 'zinc'.*lead"),
        ("a,b,zinc\n1,2,3\n", "`x` and `y` to two of: a, b, zinc"),
        ("x,y,zinc\n1,2,3 mg\n", "numeric field"),
        ("x,y,zinc\n1,2,3\n1,5,2,5,3\n", "Line 3 has 5 cells"),
        ("x y lead zinc\n1 2 3 4\n1 2 4\n", "Line 3 has 3 cells"),
        ('x,y,zinc,note\n1,2,3,"a\n4,5,6,b\n7,8,9,c\n', "Line 2 opens a quotation"),
        ("x;y;zinc\n1;2;1.5\n2;3;2,5\n", "mixes decimal"),
        ("x,y,zinc,zinc\n1,2,3,4\n", "Several columns"),
        (b"\x89PNG\r\n\x00\x00\x01\x02\x03\x04\x05\x06\x07", "not a text table"),
        (gzip.compress(PLAIN.encode())[:-20], "Cannot read"),
    ],
)
def test_unusable_table_is_refused_with_its_cause(saved, content, message):
    with pytest.raises(InputError, match=message):
        load(saved(content))


def test_longitude_and_latitude_mean_wgs_84(saved):
    points = load(saved("Lat,Lon,zinc\n45,3,1\n46,4,2\n"))
    assert points.crs.geographic and "WGS 84" in points.info
    assert points.coordinates[0].tolist() == [3, 45]


def test_longitude_and_latitude_out_of_range_are_planar(saved):
    points = load(saved(table_text(COORDINATES, VALUES, "lon,lat,zinc")))
    assert not points.crs.wkt and "planar" in points.warnings


def test_x_and_y_are_planar_even_if_they_look_like_degrees(saved):
    assert not load(saved("x,y,zinc\n3,45,1\n4,46,2\n")).crs.geographic


def test_a_projected_crs_prefers_projected_columns(saved):
    path = saved("lon,lat,easting,northing,zinc\n3,45,500000,4983000,1\n")
    assert load(path).coordinates.tolist() == [[3, 45]]
    assert load(path, crs="EPSG:32631").coordinates.tolist() == [[500000, 4983000]]


def test_latitude_given_as_x_is_refused(saved):
    with pytest.raises(InputError, match="swapped"):
        load(saved("lon,lat,zinc\n3,45,1\n"), x="lat", y="lon")


NUMBERS = st.floats(-1e12, 1e12)
NOTES = st.text(st.sampled_from('ab é;,|\t"=#'), max_size=8)


@settings(max_examples=200)
@given(
    rows=st.lists(st.tuples(NUMBERS, NUMBERS, st.none() | NUMBERS, NOTES), min_size=1, max_size=8),
    separator=st.sampled_from(",;\t|"),
    mark=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]),
    newline=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    title=st.sampled_from(["", "Site 4, 2021", "# export; v2"]),
    order=st.permutations(range(4)),
)
def test_any_dialect_is_read_exactly(
    tmp_path_factory, rows, separator, mark, encoding, newline, title, order
):
    def cell(entry):
        text = "" if entry is None else entry
        text = repr(entry).replace(".", mark) if isinstance(entry, float) else text
        return '"' + text.replace('"', '""') + '"' if separator in text or '"' in text else text

    rows = [(0.5, 0.25, 0.75, "")] + rows  # shows which decimal mark the table uses
    table = [("X", "y", "Zinc", "note"), *rows]
    lines = [separator.join(cell(row[index]) for index in order) for row in table]
    path = tmp_path_factory.getbasetemp() / "dialect.csv"
    path.write_bytes(newline.join([title, *lines]).encode(encoding))
    points = load(path)
    measured = [list(row[:3]) for row in rows if row[2] is not None]
    assert np.column_stack([points.coordinates, points.values]).tolist() == measured
    assert sum(points.skipped.values()) == len(rows) - len(measured)


@settings(max_examples=400)
@given(
    spelling=st.sampled_from(sorted(SPELLINGS)),
    edits=st.lists(
        st.tuples(
            st.integers(0, 400),
            st.integers(0, 30),
            st.binary(max_size=4) | st.sampled_from([b'"', b"\n", b",", b";", b"#", b"e999"]),
        ),
        max_size=4,
    ),
)
def test_a_damaged_table_gives_finite_points_or_a_message(tmp_path_factory, spelling, edits):
    content = SPELLINGS[spelling]
    for start, length, insert in edits:
        content = content[:start] + insert + content[start + length :]
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(content)
    try:
        points = load(path)
    except InputError as error:
        assert edits and str(error).endswith(".")
    else:
        assert np.isfinite(points.coordinates).all() and np.isfinite(points.values).all()
