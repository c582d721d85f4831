"""Time and depth in QGIS, and in its controllers where the version has them."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import Qgis, QgsDateTimeRange, QgsDoubleRange, QgsProcessingException
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QTimeZone
from qgis_support import command, krige, load_results, loaded, memory_layer, run, saved

HAS_RANGES = Qgis.QGIS_VERSION_INT >= 33800
DAYS = "2024-01-02/2024-01-06/2d"


def moment(day, hour=0):
    return QDateTime(QDate(2024, 1, day), QTime(hour, 0), QTimeZone.utc())


def readings():
    generator = np.random.default_rng(0)
    for x, y in generator.uniform(0, 1000, (10, 2)).tolist():
        for step in range(1, 9):
            yield x + 5e5, y + 5e6, step, 50 + x / 100 + 5 * np.sin(step) + generator.normal(0, 0.3)


def stations(kind="date"):
    when = {"date": lambda day: QDate(2024, 1, day), "datetime": moment}[kind]
    rows = [(f"POINT({x} {y})", float(value), when(day)) for x, y, day, value in readings()]
    return memory_layer(rows, fields=f"field=zinc:double&field=when:{kind}")


def holes():
    rows = [(f"POINT Z({x} {y} {-depth})", float(value)) for x, y, depth, value in readings()]
    return memory_layer(rows, "PointZ")


def cells(path):
    return gdal.Open(str(path)).ReadAsArray()


@pytest.mark.parametrize(("kind", "suffix"), [("date", "tif"), ("datetime", "nc")])
def test_the_bands_are_those_of_the_command(kind, suffix, tmp_path):
    own, other = tmp_path / f"a.{suffix}", tmp_path / "b.tif"
    krige(stations(kind), TIME="when", AT_TIME=DAYS, OUTPUT=str(own))
    saved(stations(kind), tmp_path / "a.gpkg")
    command("krige", tmp_path / "a.gpkg", "--time", "when", "--at-time", DAYS, "--cell-size", 50,
            "-o", other, "-q")  # fmt: skip
    assert len(cells(own)) == 3
    np.testing.assert_allclose(cells(own), cells(other), rtol=1e-4)
    dataset = gdal.Open(str(own))
    tag = {"tif": ("TIME", "2024-01-04"), "nc": ("NETCDF_DIM_time", "19726")}[suffix]
    assert dataset.GetRasterBand(2).GetMetadataItem(tag[0]) == tag[1]


def test_time_bands_share_their_colours_and_follow_the_temporal_controller():
    done = krige(stations(), TIME="when", AT_TIME=DAYS, OUTPUT=loaded())
    layer, values = load_results(done)["zinc: prediction"], cells(done.results["OUTPUT"])
    assert layer.renderer().classificationMin() < values[0].min()  # the later days are lower
    assert layer.temporalProperties().isActive() == HAS_RANGES
    if HAS_RANGES:
        shown = [QgsDateTimeRange(moment(day), moment(day, 12)) for day in (2, 5, 6)]
        bands = [layer.temporalProperties().bandForTemporalRange(layer, each) for each in shown]
        assert bands == [1, 2, 3]


def test_heights_come_from_the_geometry_and_follow_the_elevation_controller():
    done = krige(holes(), Z_FROM_GEOMETRY=True, AT_Z="-2 -4", OUTPUT=loaded())
    layer = load_results(done)["zinc: prediction"]
    assert layer.bandCount() == 2 and "Range in height or depth" in done.log.text
    if HAS_RANGES:
        properties = layer.elevationProperties()
        assert properties.bandForElevationRange(layer, QgsDoubleRange(-4.2, -3.8)) == 2
    with pytest.raises(QgsProcessingException, match="no Z"):
        krige(stations(), Z_FROM_GEOMETRY=True)


def test_a_saved_model_serves_targets_and_validation(tmp_path, project):
    model = run("fit", stations(), TIME="when", OUTPUT=str(tmp_path / "a.tkm")).results["OUTPUT"]
    asked = {"MODEL": model, "TARGETS": stations()}
    own = load_results(run("predictatpoints", None, **asked, OUTPUT=loaded()))["zinc: prediction"]
    assert max(abs(row["prediction"] - row["zinc"]) for row in own.getFeatures()) < 1.5
    project.clear()
    done = run("predictatpoints", None, **asked, AT_TIME=DAYS, OUTPUT=loaded())
    shown = load_results(done)["zinc: prediction"].renderer().classAttribute()
    assert shown == "prediction_2024-01-02"
    done = run("validate", None, MODEL=model, OUTPUT=str(tmp_path / "v.csv"))
    assert "Whole stations were held out" in done.log.text
    assert ",2024-01-08," in "," + (tmp_path / "v.csv").read_text().replace("\n", ",")
