"""Any point source works, and bad input is refused in the dialog's words."""

import numpy as np
import pytest
from qgis.core import (
    NULL,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)
from qgis_support import (
    SOUTH,
    WEST,
    Log,
    algorithm,
    feature,
    krige,
    largest_error,
    measurements,
    memory_layer,
    new_context,
    point_rows,
    points,
    raster,
    saved,
)

WRONG = (f"Point({WEST + 500} {SOUTH + 500})", 99.0)


@pytest.fixture(scope="module")
def expected():
    path = krige(points()).results["OUTPUT"]
    assert largest_error(path) < 0.2
    return raster(path).values


def assert_map(done, expected):
    np.testing.assert_allclose(raster(done.results["OUTPUT"]).values, expected, rtol=1e-6)


def test_delimited_text(tmp_path, expected):
    lines = [f"{x};{y};{value}".replace(".", ",") for x, y, value in measurements()]
    (tmp_path / "a.csv").write_text("\n".join(["x;y;zinc", *lines, f"{WEST};{SOUTH};NA"]))
    query = "delimiter=;&xField=x&yField=y&decimalPoint=,&crs=EPSG:32631"
    layer = QgsVectorLayer(f"{(tmp_path / 'a.csv').as_uri()}?{query}", "a", "delimitedtext")
    done = krige(layer)
    assert_map(done, expected)
    assert "Skipped 1 of 61" in done.log.text


def test_filtered_layer(tmp_path, expected):
    layer = QgsVectorLayer(saved(memory_layer([WRONG, *point_rows()]), tmp_path / "a.gpkg"))
    layer.setSubsetString("zinc < 50")
    assert_map(krige(layer), expected)


def test_selected_features_only(project, expected):
    layer = project.addMapLayer(memory_layer([WRONG, *point_rows()]))
    layer.selectByExpression("zinc < 50")
    assert_map(krige(QgsProcessingFeatureSourceDefinition(layer.id(), True)), expected)


def test_unsaved_edits(tmp_path, expected):
    *rows, (place, value) = point_rows()
    layer = QgsVectorLayer(saved(memory_layer([WRONG, *rows]), tmp_path / "a.gpkg"))
    layer.startEditing()
    assert layer.deleteFeature(1) and layer.addFeature(feature(layer, place, NULL, value))
    assert_map(krige(layer), expected)


def test_gaps_are_skipped_and_counted(expected):
    place = WRONG[0]
    gaps = [(place, NULL), (place, np.inf), (place, -9999), (None, 1), ("Point EMPTY", 1)]
    done = krige(memory_layer(point_rows() + gaps), NODATA="-99, -9999")
    assert_map(done, expected)
    assert "Skipped 2 of 65 points: no value in 'zinc' (rows 61, 62)" in done.log.text
    assert "Skipped 1 of 65 points: the value is “No-data values” (rows 63)" in done.log.text
    assert "Skipped 2 of 65 points: no location (rows 64, 65)" in done.log.text


def test_multipoints_with_z_and_m(expected):
    rows = [(f"MultiPointZM(({x} {y} 5 6))", value) for x, y, value in measurements()]
    rows += [("MultiPointZM((1 2 3 4), (5 6 7 8))", NULL), ("MultiPointZM EMPTY", 1)]
    done = krige(memory_layer(rows, "MultiPointZM"))
    assert_map(done, expected)
    assert "Skipped 2 of 63 points: no value" in done.log.text


def test_a_missing_crs_is_planar_and_can_be_given(expected):
    layer = memory_layer(point_rows(), crs="")
    done = krige(layer)
    assert_map(done, expected)
    assert raster(done.results["OUTPUT"]).crs is None
    assert "Set “True CRS of the points”" in done.log.text
    found = raster(krige(layer, CRS="EPSG:2263").results["OUTPUT"])
    assert found.facts["unit"] == "US survey foot"


def test_an_extent_in_another_crs():
    path = krige(points(), EXTENT="3.0,3.01,45.155,45.161 [EPSG:4326]").results["OUTPUT"]
    assert raster(path).geotransform[0] == pytest.approx(WEST, abs=0.01)
    assert raster(path).values.shape == (14, 16)
    assert largest_error(path) < 0.2


def test_kriging_the_feature_number_draws_a_warning(tmp_path):
    done = krige(saved(points(), tmp_path / "a.gpkg"), FIELD="fid")
    assert "'fid' only numbers the features" in done.log.text


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"FIELD": "lead"}, "Set “Field to krige” to one of: zinc"),
        ({"CELL_SIZE": 0}, "“Cell size” is 0"),
        ({"CELL_SIZE": 1e-5}, "Set “Cell size” to"),
        ({"EXTENT": "0,10,0,10"}, "“Extent” .* misses the points"),
        ({"NODATA": "1,5"}, "“No-data values” is '1,5'"),
        ({"TAPER_RANGE": 0}, "“Taper range” is 0"),
        ({"ANISOTROPY": 2}, "Set both “Anisotropy ratio” and “Anisotropy azimuth”"),
        ({"CRS": "EPSG:4807"}, "neither projected nor in degrees"),
        ({"OUTPUT": None}, "Set “Prediction”"),
    ],
)
def test_refusals_name_the_label_and_have_no_traceback(parameters, words):
    with pytest.raises(QgsProcessingException, match=words) as caught:
        krige(points(), **parameters)
    assert "Traceback" not in str(caught.value)


def test_polygons_empty_layers_and_open_outlines_are_refused(tmp_path):
    plots = memory_layer([("Polygon((0 0, 1 1, 1 0, 0 0))", 1)], "Polygon")
    with pytest.raises(QgsProcessingException, match="Polygon geometries"):
        krige(saved(plots, tmp_path / "a.gpkg"))
    with pytest.raises(QgsProcessingException, match="There are no points"):
        krige(memory_layer([]))
    lines = memory_layer([("LineString(0 0, 1 1)", 1)], "LineString")
    with pytest.raises(QgsProcessingException, match="“Mask” holds no polygons and no closed"):
        krige(points(), MASK=lines)


def test_a_mask_that_does_not_open_is_not_ignored(tmp_path):
    """As when a file goes missing after the dialog has checked it."""
    parameters = {"INPUT": points(), "FIELD": "zinc", "MASK": str(tmp_path / "gone.gpkg")}
    parameters["OUTPUT"] = "TEMPORARY_OUTPUT"
    with pytest.raises(QgsProcessingException, match="“Mask” cannot be opened"):
        algorithm("krige").run(parameters, new_context(), Log(), {}, False)
