"""Non-detects that a column beside the value marks."""

import numpy as np
import pandas
import pytest
from layers import load, survey

from taperkrig import InputError

PLACES = dict(zip("xy", survey(6)[0].T))
VALUES = [1, 7.5, 5, 3.2, 1, 9]
SIDES = [-1, 0, -1, 0, -1, 0]
GAPS = np.where(SIDES, np.nan, VALUES)


def marked(below, otherwise=""):
    return [below if side else otherwise for side in SIDES]


def read(columns, field="Result", **options):
    return load(pandas.DataFrame({**PLACES, **columns}), field, **options)


def sides_of(points):
    return [0] * 6 if points.sample.censoring is None else points.sample.censoring.tolist()


TABLES = {
    "laboratory": {"Result": VALUES, "Units": "ug/L", "Qualifier": ["U", "J", "UJ", "", "u", None]},
    "named after the laboratory": {"Lab": "A", "Result": VALUES, "Lab Qualifier": marked("U, B")},
    "sign first": {"Prefix": marked("<"), "Result": VALUES},
    "sign as the name": {"<": marked("<"), "Result": VALUES},
    "remark": {"remark_cd": marked("<", "E"), "Result": VALUES},
    "detected": {"Result": VALUES, "DETECT_FLAG": marked("N", "Y")},
    "censored": {"Result": VALUES, "Censored": marked(True, False)},
    "ProUCL": {"Result": VALUES, "D_Result": marked(0, 1)},
    "zero for the limit": {"Result": np.nan_to_num(GAPS), "Flag": marked("ND"), "RL": VALUES},
    "text for the limit": {"Result": np.where(SIDES, "ND", VALUES), "Reporting limit": VALUES},
    "portal": {
        "ResultDetectionConditionText": marked("Not Detected"),
        "CharacteristicName": "Arsenic",
        "Result": GAPS,
        "ResultMeasure/MeasureUnitCode": "ug/L",
        "DetectionQuantitationLimitTypeName": "Reporting limit",
        "DetectionQuantitationLimitMeasure/MeasureValue": VALUES,
    },
}


@pytest.mark.parametrize("kind", TABLES)
def test_marked_rows_are_limits(kind, tmp_path):
    pandas.DataFrame({**PLACES, **TABLES[kind]}).to_csv(tmp_path / "a.csv", index=False)
    for points in (read(TABLES[kind]), load(tmp_path / "a.csv", "Result")):
        assert points.values.tolist() == VALUES and sides_of(points) == SIDES
        assert "3 values of 'Result' are taken as limits" in points.info and not points.warnings


def test_a_value_above_its_limit_and_one_without_a_limit():
    points = read({"Result": [*VALUES[:5], None], "Qualifier": ["<", ">", "", "", "", "U"]})
    assert sides_of(points) == [-1, 1, 0, 0, 0] and points.skipped == {"undetected": 1}


@pytest.mark.parametrize(
    "names", ["Zn,Zn_qual,Pb,Pb_qual", "Zn,Q,Pb,Q", "Zn result,Zn flag,Pb result,Pb flag"]
)
def test_each_analyte_of_a_wide_table_has_its_own_qualifier(names, saved):
    rows = zip(*PLACES.values(), VALUES, marked("U"), VALUES, marked("", "U"))
    path = saved("\n".join([f"x,y,{names}", *(",".join(map(str, row)) for row in rows)]))
    zinc, lead = names.split(",")[::2]
    assert sides_of(load(path, zinc)) == SIDES
    assert sides_of(load(path, lead)) == [-1 - side for side in SIDES]
    assert load(path, lead, secondary=zinc).sample.secondary[0].censoring.tolist() == SIDES


def test_another_fields_qualifier_is_left_alone():
    points = read({"Result": VALUES, "pH value": VALUES, "Qualifier": marked("U")}, "pH value")
    assert not any(sides_of(points)) and not points.warnings
    doubtful = {"pH": VALUES, "Flag": marked("<"), "Zinc": VALUES}
    assert not any(sides_of(points := read(doubtful, "Zinc")))
    assert "set `qualifier` to Flag" in points.warnings
    assert sides_of(read(doubtful, "Zinc", qualifier="flag")) == SIDES


@pytest.mark.parametrize(
    "other",
    [
        {"Flag": marked(1, 0)},
        {"Q": VALUES},
        {"Remarks": ["uphill", "<5 m from road", "U turn", "> 10 trees", "below the dam", ""]},
    ],
)
def test_other_flags_mark_nothing(other):
    points = read({"Result": VALUES, **other})
    assert not any(sides_of(points)) and not points.warnings


def test_the_options_name_the_fields_or_switch_them_off():
    table = {"Result": GAPS, "Code": marked(1, 0), "Seuil": VALUES, "Note": marked("x")}
    points = read(table, qualifier="Code", detection_limit="Seuil")
    assert points.values.tolist() == VALUES and sides_of(points) == SIDES
    assert "'Note' holds x, and none" in read(table, qualifier="Note").warnings
    assert not any(sides_of(read(TABLES["laboratory"], qualifier="none")))
    with pytest.raises(InputError, match="no field 'Kode'. Set `qualifier`"):
        read(table, qualifier="Kode")


def test_limits_share_the_tables_decimal_mark(saved):
    points = load(saved("x;y;Result;Flag;LOD\n1,5;2;;<;0,5\n2;3;1,25;;0,5\n3;1;2;;0,5\n"), "Result")
    assert points.values.tolist() == [0.5, 1.25, 2] and sides_of(points) == [-1, 0, 0]


@pytest.mark.parametrize("names", ["ab", "ba"])
def test_only_some_files_of_a_folder_need_a_qualifier(names, tmp_path):
    table = pandas.DataFrame({**PLACES, **TABLES["laboratory"]})
    table.to_csv(tmp_path / f"{names[0]}.csv", index=False)
    table[["x", "y", "Result"]].to_csv(tmp_path / f"{names[1]}.csv", index=False)
    assert (
        sides_of(load(tmp_path, "Result")) == ([*SIDES, *[0] * 6] * 2)[6 * (names == "ba") :][:12]
    )


def test_a_portals_table_in_capitals_is_read_alike():
    table = {name.upper(): column for name, column in TABLES["portal"].items()}
    table["RESULTDETECTIONCONDITIONTEXT"] = marked("NOT\N{NO-BREAK SPACE}DETECTED")
    table["ACTIVITYDEPTHHEIGHTMEASURE/MEASUREVALUE"] = VALUES
    assert sides_of(read(table)) == SIDES
    assert not any(sides_of(read(table, "ActivityDepthHeightMeasure/MeasureValue")))


def test_an_unknown_mark_beside_a_limit_and_no_value_is_named():
    points = read({**TABLES["portal"], "ResultDetectionConditionText": marked("nicht gefunden")})
    assert "holds nicht gefunden, and none" in points.warnings and points.skipped == {"value": 3}
