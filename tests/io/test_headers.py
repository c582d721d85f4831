"""Headers, comments and counters: the right columns land on the axes, or the table is refused."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from layers import load, survey

from taperkrig import InputError

COORDINATES, VALUES = survey(12)


def rows(form, numbers=range(1, 13)):
    places = zip(numbers, COORDINATES, VALUES)
    return "".join(form.format(n=n, x=x, y=y, v=v) + "\n" for n, (x, y), v in places)


SPACED, COMMAS = rows("{x} {y} {v}"), rows("{x},{y},{v}")
PROSE = "".join(f"Station {n} was visited 3 times in 2020\n" for n in range(150))
TABLES = {
    "geoeas": "Survey\n3\nEasting\nNorthing\nzinc\n" + SPACED,
    "geoeas with a counter": "Survey 7\n4\nSample number\nX\nY\nzinc\n" + rows("{n} {x} {y} {v}"),
    "geoeas with units": "\n3\nNorthing   m\nEasting   m\nZinc    ppm\n" + rows("{y} {x} {v}"),
    "geoeas with commas": "A, B and C\n3\nzinc\nX (m)\nY (m)\n" + rows("{v},{x},{y}"),
    "gslib": "x y data\n 3 12 1 1\nXlocation\nYlocation\nzinc\n" + rows("  {x}\t{y}  {v}"),
    "comma header": "# id, y, x, zinc\n" + rows("{n} {y} {x} {v}"),
    "comma header, no spaces": "zinc,x,y\n" + rows("{v}  {x}  {y}"),
    "spaced header, commas": "zinc x y\n" + rows("{v},{x},{y}"),
    "units in brackets": "Northing (m) Easting (m) Zinc [mg / kg]\n" + rows("{y} {x} {v}"),
    "bare units": "Y m X m zinc ppm\n" + rows("{y} {x} {v}"),
    "names of two words": "Sample no   UTM X   UTM Y   zinc\n" + rows("{n} {x} {y} {v}"),
    "row of units": "x,y,zinc\nm,m,mg/kg\n" + COMMAS,
    "labelled comment": "% Columns: zinc x y\n% made in 2020\n" + rows("{v} {x} {y}"),
    "prose about x and y": "# x and y are in metres\nzinc y x\n" + rows("{v} {y} {x}"),
    "many comments": "// a, b; 1 2 3\n" * 500 + "x,y,zinc\n" + COMMAS,
    "long preamble": PROSE + "x\ty\tzinc\n" + rows("{x}\t{y}\t{v}"),
    "comments between": "x y zinc\n" + rows("{x} {y} {v} # fine\n# 1 2 3\n! later"),
    "header again": "x,y,zinc\n" + rows("{x},{y},{v}\nx,y,zinc"),
    "R row names": '"x" "y" "zinc"\n' + rows('"{n}" {x} {y} {v}'),
    "pandas index": ",x,y,zinc\n" + rows("{n},{x},{y},{v}"),
    "longer names": "SiteEasting_m,SiteNorthing_m,zinc\n" + COMMAS,
    "labels like comments": "id,x,y,zinc\n" + rows("#{n},{x},{y},{v}"),
}


def assert_is_the_survey(points):
    np.testing.assert_array_equal(points.coordinates, COORDINATES)
    np.testing.assert_array_equal(points.values, VALUES)


@pytest.mark.parametrize("kind", TABLES)
@pytest.mark.parametrize("field", ["zinc", None])
def test_every_header_gives_the_same_points(saved, kind, field):
    points = load(saved(TABLES[kind], "points.dat"), field)
    assert_is_the_survey(points)
    assert not points.warnings


def test_row_numbers_that_r_calls_x_are_no_axis(saved):
    assert_is_the_survey(load(saved("X,x,y,zinc\n" + rows("{n},{x},{y},{v}"))))


def test_in_geoeas_z_is_the_first_value(saved):
    assert_is_the_survey(load(saved(TABLES["geoeas with a counter"]), "z"))


@pytest.mark.parametrize(
    "above", ["# Soundings harbour 2020\n", "/ a b c\n", "12\n", "# x y in metres\n"]
)
@pytest.mark.parametrize("name", ["a.xyz", "a.asc", "a.pts"])
def test_a_comment_is_no_header(saved, above, name):
    points = load(saved(above + SPACED, name), None)
    assert_is_the_survey(points)
    assert "starts after line 1" in points.info and "no header" in points.info


def test_prose_that_puts_north_first_is_not_passed_over(saved):
    path = saved("# Northing, then easting, then depth in metres\n" + rows("{y} {x} {v}"))
    with pytest.raises(InputError, match="line 1 speaks of latitude or northing first"):
        load(path, None)
    assert_is_the_survey(load(path, None, x="2", y="1"))


@pytest.mark.parametrize(
    "numbers",
    [range(1, 13), range(1000, 1120, 10), [1, 2, 3, 4, 5, 6, 7, 8, 50, 51, 52, 53], "ABCDEFGHIJKL"],
)
def test_a_first_column_that_counts_is_never_taken_for_x(saved, numbers):
    path = saved(rows("{n},{y},{x},{v},GND", numbers))
    with pytest.raises(InputError, match="column 1 is a counter.*`x` and `y`"):
        load(path, "z")
    assert_is_the_survey(load(path, "4", x="3", y="column_2"))
    assert_is_the_survey(load(path, "column_4", x="z", y="y"))


def test_a_grid_is_no_counter_but_its_numbering_is(saved):
    cells = [(x, y) for y in range(3) for x in range(300)]
    assert len(load(saved("".join(f"{x} {y} {x % 7}\n" for x, y in cells)), None).values) == 900
    with pytest.raises(InputError, match="counter"):
        load(saved("".join(f"{n} {y} {x} 5\n" for n, (x, y) in enumerate(cells))), "z")


def test_first_rows_without_a_last_cell_are_no_preamble(saved):
    lines = rows("{x},{y},{v},GND").replace(",GND", "", 2)
    assert_is_the_survey(load(saved(lines), "z"))


GEOSOFT = """/ XYZ export
/    X      Y     Mag    Alt
/====== ====== ====== ======
//Flight 12
Line 1010
   10.5   20.5   55.1   80
   11.5   20.6      *   81
   12.5   20.7   55.3    *
Line  1020.1
   10.5   30.5   56.1   80
   12.5   30.5   56.2   80
Tie 9010
   11.0   18.0   54.0   80
   11.0   32.0   57.0   80
"""


def test_geosoft_markers_name_the_tracks(saved):
    path = saved(GEOSOFT, "survey.xyz")
    points = load(path, "mag")
    assert points.values.tolist() == [55.1, 55.3, 56.1, 56.2, 54, 57]
    assert points.skipped == {"value": 1} and "set `track` to line" in points.info
    assert load(path, "mag", track="line").sample.tracks[:, 0].tolist() == [0, 0, 1, 1, 2, 2]
    assert load(path, "mag", where="line=Tie 9010").values.tolist() == [54, 57]


def test_segments_without_a_header_are_lines_too(saved):
    path = saved(">\n1 2 3\n2 2 4\n>\n1 5 6\n2 5 7\n", "a.xyz")
    assert load(path, None, track="line").sample.tracks[:, 0].tolist() == [0, 0, 1, 1]


def test_comments_are_counted_and_a_point_behind_a_comment_sign_is_named(saved):
    table = "id,x,y,zinc\n" + rows("{n},{x},{y},{v}") + "# the end\n#13,500000,5000000,1\n"
    points = load(saved(table))
    assert "again: 1 (lines 14)" in points.info and "are used (rows 15)" in points.warnings


@pytest.mark.parametrize("second", ["y,x,zinc", "id,x,y,zinc", "# y,x,zinc"])
def test_a_second_table_below_is_refused(saved, second):
    with pytest.raises(InputError, match="Line 15 starts a second table"):
        load(saved(f"x,y,zinc\n{COMMAS}\n{second}\n{rows('{y},{x},{v}')}"))


@pytest.mark.parametrize(
    "header",
    ["station_longitude_deg,station_latitude_deg", "LongitudeMeasure,LatitudeMeasure",
     "dec_long_va,dec_lat_va", "Site Lon (°E),Site Lat (°N)", "GPSLONGITUDEWGS,GPSLATITUDEWGS"],
)  # fmt: skip
def test_longer_names_for_longitude_and_latitude_mean_wgs_84(saved, header):
    path, (x, y) = saved(f"{header},lat_error,lon_error,zinc\n3,45,1,1,2\n"), header.split(",")
    for points in (load(path), load(path, x=x, y=y)):
        assert points.crs.geographic and points.coordinates.tolist() == [[3, 45]]


def test_two_such_pairs_are_asked_about(saved):
    with pytest.raises(InputError, match="Several pairs.*start_lon, start_lat"):
        load(saved("start_lon,start_lat,end_lon,end_lat,zinc\n3,45,4,46,2\n"))


@settings(max_examples=200)
@given(
    order=st.permutations(["n", "x", "y", "v"]),
    style=st.sampled_from(["plain", "comment", "geoeas"]),
    unit=st.sampled_from(["", " (m)", "[ft]"]),
    between_names=st.sampled_from([",", ", ", ";", "\t", " ", "   "]),
    between_cells=st.sampled_from([",", ";", "\t", " ", "   "]),
    comments=st.lists(st.sampled_from(["# Site 4, 2021", "% 1 2 3 4", "/ x", ""]), max_size=3),
)
def test_any_header_over_any_rows(
    tmp_path_factory, order, style, unit, between_names, between_cells, comments
):
    names = [{"n": "ID", "x": "X" + unit, "y": "Y" + unit, "v": "Zinc"}[key] for key in order]
    header = [*comments, "# " * (style == "comment") + between_names.join(names)]
    header = ["Title", "4", *names] if style == "geoeas" else header
    path = tmp_path_factory.getbasetemp() / "header.txt"
    body = rows(between_cells.join(f"{{{key}}}" for key in order))
    path.write_text("\n".join([*header, body, *comments]))
    points = load(path, None)
    assert_is_the_survey(points)
    assert not points.warnings
