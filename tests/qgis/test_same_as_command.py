"""The plugin and the command give the same results."""

import csv

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis_support import command, memory_layer, points, raster, run, saved

# In degrees, over the points: a ring, and a polygon that crosses itself.
MASK = (
    "MultiPolygon(((3.001 45.154, 3.008 45.154, 3.008 45.160, 3.001 45.161, 3.001 45.154),"
    "(3.003 45.156, 3.006 45.156, 3.006 45.159, 3.003 45.159, 3.003 45.156)),"
    "((3.009 45.155, 3.012 45.161, 3.012 45.155, 3.009 45.161, 3.009 45.155)))"
)


def both_maps(tmp_path, layer, flags, **parameters):
    source = saved(layer, tmp_path / "données brutes.gpkg")
    ours, theirs = ([tmp_path / f"{who} {what}.tif" for what in "ps"] for who in ("é", "b"))
    run("krige", source, OUTPUT=str(ours[0]), OUTPUT_SD=str(ours[1]), **parameters)
    command("krige", source, "--field", "zinc", "-o", theirs[0], "--sd", theirs[1], *flags)
    for first, second in zip(map(raster, ours), map(raster, theirs)):
        np.testing.assert_allclose(first.values, second.values, rtol=1e-6)
        np.testing.assert_allclose(first.geotransform, second.geotransform, rtol=1e-12)
        assert first.crs.IsSame(second.crs)
        assert (first.description, first.structure) == (second.description, second.structure)
        assert first.facts["unit"] == second.facts["unit"]
        assert np.isnan(first.nodata)
    return raster(ours[0])


def test_with_no_option_but_the_field(tmp_path):
    assert np.isfinite(both_maps(tmp_path, points(), []).values).all()


def test_beyond_the_size_of_classical_kriging(tmp_path):
    assert both_maps(tmp_path, points(3000), ["--cell-size", 25], CELL_SIZE=25).facts["levels"]


@pytest.mark.parametrize(("index", "name"), [(1, "lasso-em"), (2, "taper"), (3, "low-rank")])
def test_the_other_methods(tmp_path, index, name):
    flags = ["--cell-size", 100, "--method", name]
    assert both_maps(tmp_path, points(), flags, CELL_SIZE=100, METHOD=index).facts["method"] == name


def test_over_several_tiles_with_a_mask_in_another_crs(tmp_path):
    mask = saved(memory_layer([(MASK, 1)], "MultiPolygon", crs="EPSG:4326"), tmp_path / "m.gpkg")
    flags = ["--mask", mask, "--cell-size", 1.5, "--max-distance", 120, "--filter-noise"]
    found = both_maps(
        tmp_path, points(), flags, MASK=mask, CELL_SIZE=1.5, MAX_DISTANCE=120, FILTER_NOISE=True
    )
    assert found.values.shape[1] > 512
    assert 0.2 < np.isnan(found.values).mean() < 0.8


def test_on_a_rotated_template_in_another_crs(tmp_path):
    template = str(tmp_path / "template.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(template, 30, 20)
    dataset.SetGeoTransform((3.001, 3e-4, 5e-5, 45.161, 4e-5, -2e-4))
    dataset.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    del dataset
    flags = ["--like", template, "--trend", "linear", "--anisotropy", 30, 2]
    options = {"TREND": 3, "ANISOTROPY": 2, "ANISOTROPY_AZIMUTH": 30}
    found = both_maps(tmp_path, points(), flags, TEMPLATE=template, **options)
    assert found.values.shape == (20, 30)
    assert found.facts["trend"] == "linear"


def test_across_the_antimeridian_with_a_projected_mask(tmp_path):
    places = np.random.default_rng(1).uniform([177, -19], [183, -15], (60, 2))
    rows = [(f"Point({(x + 180) % 360 - 180} {y})", float(np.sin(x) + y)) for x, y in places]
    ring = "Polygon((6e5 80e5, 11e5 80e5, 9e5 83e5, 6e5 80e5))"
    mask = saved(memory_layer([(ring, 1)], "Polygon", crs="EPSG:32760"), tmp_path / "m.gpkg")
    layer = memory_layer(rows, crs="EPSG:4326")
    found = both_maps(
        tmp_path, layer, ["--mask", mask, "--cell-size", 0.1], MASK=mask, CELL_SIZE=0.1
    )
    assert found.values.shape[1] < 60


def test_at_targets_in_another_crs(tmp_path):
    source = saved(points(), tmp_path / "points.gpkg")
    rows = [(f"Point({3.001 + step / 1000} 45.157)", step) for step in range(9)]
    targets = saved(memory_layer(rows, crs="EPSG:4326"), tmp_path / "targets.gpkg")
    done = run("krigeatpoints", source, TARGETS=targets, OUTPUT=str(tmp_path / "ours.gpkg"))
    command("krige", source, "--field", "zinc", "--at", targets, "-o", tmp_path / "theirs.csv")
    with open(tmp_path / "theirs.csv") as file:
        theirs = list(csv.DictReader(file))
    layer = QgsVectorLayer(done.results["OUTPUT"])
    for name in ("zinc", "prediction", "sd"):
        ours = [feature[name] for feature in layer.getFeatures()]
        assert ours == pytest.approx([float(row[name]) for row in theirs], rel=1e-6)
    assert layer.crs().authid() == "EPSG:4326"


def test_limits_bounds_outliers_and_tracks(tmp_path):
    generator = np.random.default_rng(0)
    places = generator.uniform(0, 1000, (90, 2))
    values = 10 * np.exp(np.sin(places[:, 0] / 200) + 0.1 * generator.standard_normal(90))
    texts = ["1e6", *("<5" if value < 5 else f"{value:.2f}" for value in values[1:])]
    layer = QgsVectorLayer("Point?crs=EPSG:32631&field=zinc:string&field=line:int", "a", "memory")
    for number, ((x, y), text) in enumerate(zip(places, texts)):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(f"Point({500_000 + x} {5_000_000 + y})"))
        feature.setAttributes([text, number % 3])
        layer.dataProvider().addFeature(feature)
    flags = ["--cell-size", 50, "--bounds", 1, "none", "--track", "line"]
    facts = both_maps(tmp_path, layer, flags, CELL_SIZE=50, BOUNDS="1 none", TRACK="line").facts
    assert facts["transform_is_automatic"] and facts["bounds"] == {"low": 1, "high": None}
    assert facts["outlier_rows"] == [1] and facts["tracks"]["count"] == 3
    assert facts["below_limits"] == texts.count("<5") > 5


def test_the_plain_gaussian_model(tmp_path):
    flags = ["--cell-size", 100, "--transform", "none", "--outliers", "keep"]
    facts = both_maps(tmp_path, points(), flags, CELL_SIZE=100, TRANSFORM=0, OUTLIERS=1).facts
    assert not facts["transform_is_automatic"]
