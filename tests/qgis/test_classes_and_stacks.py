"""Classes, stacks of covariates and shores with a value, in QGIS."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProject, QgsRasterLayer
from qgis_support import (
    SOUTH,
    WEST,
    algorithm,
    krige,
    load_results,
    loaded,
    measurements,
    memory_layer,
    new_context,
    raster,
    run,
)

TEMPORARY = "TEMPORARY_OUTPUT"


def rocks():
    rows = [(f"Point({x} {y})", "sand" if x > WEST + 500 else "clay") for x, y, _ in measurements()]
    return memory_layer(rows, fields="field=zinc:string")


def test_a_map_of_classes_is_loaded_with_its_legend(tmp_path):
    path = str(tmp_path / "rock.tif")
    outputs = {"OUTPUT": loaded(path), "OUTPUT_SD": loaded(), "OUTPUT_PROBABILITIES": loaded()}
    done = krige(rocks(), **outputs, SAVE_MODEL=str(tmp_path / "a.tkm"))
    layers = load_results(done)
    legend = layers["zinc: likeliest class"].renderer().classes()
    assert [(v.value, v.label, v.color.name()) for v in legend] == [
        (1, "clay", "#cc6677"),
        (2, "sand", "#332288"),
    ]
    assert layers["zinc: probability of clay"].bandCount() == 2
    assert np.nanmax(raster(layers["zinc: chance that it is wrong"].source()).values) <= 0.5
    assert gdal.Info(path, format="json")["bands"][0]["categories"] == ["", "clay", "sand"]
    reopened = QgsRasterLayer(path)
    assert "sand" in [each.label for each in reopened.renderer().classes()]
    scores = run("validate", None, MODEL=str(tmp_path / "a.tkm"), OUTPUT=TEMPORARY).results
    assert scores["RIGHT"] > 0.9 and scores["BRIER"] < 0.2


def test_points_get_the_name_of_their_class():
    layers = load_results(run("krigeatpoints", rocks(), TARGETS=rocks(), OUTPUT=loaded()))
    (layer,) = layers.values()
    assert [each.value() for each in layer.renderer().categories()] == ["clay", "sand"]
    assert all(
        v["prediction"] == v["zinc"] and v[f"p_{v['zinc']}"] > 0.5 for v in layer.getFeatures()
    )


def stack_layer(path, name):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 120, 120, 2, gdal.GDT_Float64)
    dataset.SetGeoTransform((WEST - 100, 10, 0, SOUTH + 1100, 0, -10))
    crs = osr.SpatialReference()
    crs.SetFromUserInput(rocks().crs().authid())
    dataset.SetSpatialRef(crs)
    steps = 10 * np.indices((120, 120)) - 95.0
    dataset.WriteRaster(0, 0, 120, 120, np.sin(steps / 40).tobytes())
    del dataset
    return QgsRasterLayer(str(path), name)


def test_a_stack_is_found_again_in_the_project_after_it_is_renamed(tmp_path):
    rows = [
        (f"Point({x} {y})", v + 5 * float(np.sin((x - WEST) / 40))) for x, y, v in measurements(90)
    ]
    layer = QgsProject.instance().addMapLayer(stack_layer(tmp_path / "stack.tif", "terrain"))
    model = str(tmp_path / "a.tkm")
    first = krige(memory_layer(rows), COVARIATE_STACK=[layer], SAVE_MODEL=model)
    assert "Covariate terrain_band_2: " in first.log.text
    layer.setName("renamed")
    for given in ({"COVARIATE_STACK": [layer]}, {}):
        again = run("predict", None, MODEL=model, CELL_SIZE=50, OUTPUT=TEMPORARY, **given)
        assert "has the values of the covariate terrain_band_2" in again.log.text
        np.testing.assert_allclose(*(raster(v.results["OUTPUT"]).values for v in (again, first)))


def test_the_shore_takes_a_negative_value():
    corners = [(-50, -50), (1050, -50), (1050, 1050), (-50, 1050), (-50, -50)]
    ring = ", ".join(f"{WEST + x} {SOUTH + y}" for x, y in corners)
    lake = memory_layer([(f"Polygon(({ring}))", 1.0)], "Polygon")
    rows = [(f"Point({x} {y})", value) for x, y, value in measurements()]
    assert (
        algorithm("krige")
        .parameterDefinition("SHORE_VALUE")
        .checkValueIsAcceptable(-3, new_context())
    )
    done = krige(memory_layer(rows), WITHIN=lake, SHORE_VALUE=-3)
    assert "the value there is -3" in done.log.text
    cells = raster(done.results["OUTPUT"]).values
    assert cells[11, 11] == pytest.approx(10, abs=2) and cells[0, 0] < cells[2, 2]
