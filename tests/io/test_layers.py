"""Vector formats, geometries, values and CRSs of the points."""

import geopandas
import numpy as np
import pandas
import pyarrow
import pyogrio
import pyproj
import pytest
import shapely
from layers import UTM, frame, listening, load, survey, write_raster
from rasterio import Affine

import taperkrig
from taperkrig import InputError
from taperkrig.geometry.crs import Crs
from taperkrig.io.crs import parse_crs, reprojection
from taperkrig.io.read.shapes import layer_from_batches
from taperkrig.jobs.inputs import cleaning
from taperkrig.jobs.inputs.cleaning import RawPoints, clean_points
from taperkrig.runtime.run import Run

COORDINATES, VALUES = survey(30)


def saved(features, path, **options):
    if path.suffix == ".parquet":
        features.to_parquet(path, **options)
    else:
        features.to_file(path, **options)
    return path


def with_geometries(*texts):
    geometry = shapely.from_wkt(list(texts))
    return geopandas.GeoDataFrame({"zinc": range(1, len(texts) + 1)}, geometry=geometry, crs=UTM)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "parquet"])
def test_every_format_gives_the_same_points(tmp_path, suffix):
    values = np.where(np.arange(30) == 4, np.nan, VALUES)
    points = load(saved(frame(COORDINATES, values), tmp_path / f"relevé 1.{suffix}"), "ZINC")
    found = sorted(zip(points.values, *points.coordinates.T))  # FlatGeobuf reorders features
    np.testing.assert_allclose(found, sorted(zip(*np.delete([VALUES, *COORDINATES.T], 4, 1))))
    assert points.skipped == {"value": 1}
    assert pyproj.CRS(points.crs.wkt).to_epsg() == 32631


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "parquet"])
def test_damaged_file_is_refused(tmp_path, suffix):
    path = saved(frame(COORDINATES, VALUES), tmp_path / f"points.{suffix}")
    path.write_bytes(path.read_bytes()[:60])
    with pytest.raises(InputError, match="Cannot read"):
        load(path)


def test_missing_part_of_a_shapefile_is_named(tmp_path):
    path = saved(frame(COORDINATES, VALUES), tmp_path / "points.shp")
    path.with_suffix(".dbf").unlink()
    with pytest.raises(InputError, match="points.dbf is missing"):
        load(path)


def test_several_layers_are_listed(tmp_path):
    path = saved(frame(COORDINATES, VALUES), tmp_path / "project.gpkg", layer="spring")
    saved(frame(COORDINATES, VALUES + 1), path, layer="autumn")
    with pytest.raises(InputError, match="`layer` to one of: spring, autumn"):
        load(path)
    np.testing.assert_array_equal(load(path, layer="autumn").values, VALUES + 1)


def test_valid_cells_of_a_raster_are_the_points(tmp_path):
    cells = np.array([[1, -9], [3, 4]], dtype="int16")
    path = write_raster(tmp_path / "gaps.tif", cells, Affine(10, 0, 1000, 0, -10, 2000), nodata=-9)
    points = load(path, None)
    assert points.values.tolist() == [1, 3, 4]
    assert points.coordinates.tolist() == [[1005, 1995], [1005, 1985], [1015, 1985]]


@pytest.mark.parametrize("in_memory", [False, True])
def test_multipoints_heights_and_empty_geometries(tmp_path, in_memory):
    layer = with_geometries(
        "MULTIPOINT Z (1000 2 9, 3000 4 9)", "POINT EMPTY", None, "POINT Z (5000 6 9)"
    )
    points = load(layer if in_memory else saved(layer, tmp_path / "points.gpkg"))
    assert points.coordinates.tolist() == [[1000, 2], [3000, 4], [5000, 6]]
    assert points.values.tolist() == [1, 1, 4]
    assert "no location (rows 2, 3)" in points.warnings


def test_measured_points(tmp_path):
    path = tmp_path / "points.csv"
    path.write_text("wkt,zinc\nPOINT ZM (1 2 3 4),5\nPOINT M (6 7 8),9\n")
    assert load(path).coordinates.tolist() == [[1, 2], [6, 7]]


@pytest.mark.parametrize("others", [[], ["POINT (0 0)"]])
def test_polygons_are_refused(tmp_path, others):
    layer = with_geometries(*others, "POLYGON ((0 0, 1 1, 1 0, 0 0))")
    with pytest.raises(InputError, match="Polygon geometries.*centroids"):
        load(saved(layer, tmp_path / "shapes.gpkg"))


def test_empty_layer_is_refused(tmp_path):
    with pytest.raises(InputError, match="no points"):
        load(saved(frame(COORDINATES, VALUES)[:0], tmp_path / "empty.gpkg"))


@pytest.mark.parametrize(
    "column", [["1", None, " 3 "], ["1,0", "NA", "3"], pandas.array([1, None, 3], "Int32")]
)
def test_null_is_skipped_and_text_is_read(tmp_path, column):
    layer = frame(COORDINATES[:3], column)
    for data in (layer, saved(layer, tmp_path / "points.gpkg")):
        assert load(data).values.tolist() == [1, 3]


@pytest.mark.parametrize("code", [-9999, np.float32(-3.4028235e38)])
def test_likely_sentinel_draws_a_warning_until_it_is_named(code):
    layer = frame(COORDINATES, np.where(np.arange(30) % 20 == 2, float(code), VALUES))
    assert "no data (rows 3, 23)" in load(layer).warnings
    points = load(layer, nodata=[float(str(code))])
    assert points.skipped == {"nodata": 2} and points.values.min() > 0


@pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")
def test_gross_outlier_and_stray_location_are_named():
    coordinates, values = COORDINATES.copy(), VALUES.copy()
    values[6], coordinates[9] = 5120, 1
    assert "all the others (rows 10)" in load(frame(coordinates, values)).warnings
    kept = taperkrig.fit(coordinates, values, outliers="keep")
    assert any("far beyond its others (rows 7)" in text for text in kept.warnings)


def test_skewed_data_and_an_ordinary_999_draw_no_warning():
    values = np.append(np.random.default_rng(0).lognormal(6, 0.8, 499), 999)
    assert not load(frame(survey(500)[0], values)).warnings


def test_covariates_and_errors_stay_with_their_rows():
    covariates = {"height": ["1", "2", "NA", "4", "5"], "soil": ["clay", None, "a", "b", "sand"]}
    raw = RawPoints(COORDINATES[:5], VALUES[:5], covariates=covariates, error=[1, 1, 1, -1, "2"])
    points = clean_points(raw, listening()[0])
    assert points.skipped == {"covariate": 2, "error": 1}
    assert points.sample.covariates["height"].tolist() == [1, 5]
    assert points.sample.covariates["soil"].tolist() == ["clay", "sand"]
    assert points.sample.error.tolist() == [1, 2]


def test_layer_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(cleaning, "MAX_POINTS", 29)
    with pytest.raises(InputError, match="30 points; the limit is 29"):
        load(saved(frame(COORDINATES, VALUES), tmp_path / "points.gpkg"))


@pytest.mark.filterwarnings("ignore:'crs' was not provided")
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_no_crs_is_planar_and_says_so(tmp_path, suffix):
    points = load(saved(frame(COORDINATES, VALUES, None), tmp_path / f"points.{suffix}"))
    assert not points.crs.wkt and "planar" in points.info


def test_degrees_labelled_as_metres_draw_a_warning():
    assert "look like degrees" in load(frame(COORDINATES / 1e5, VALUES)).warnings


def test_metres_labelled_as_degrees_are_planar_with_a_warning():
    layer = frame(COORDINATES, VALUES, "EPSG:4326")
    points = load(layer)
    assert not points.crs.wkt and "taken as planar" in points.warnings
    assert load(layer, crs=UTM).crs.unit == "m"


def test_one_impossible_latitude_is_named():
    with pytest.raises(InputError, match="no longitude and latitude .rows 3"):
        load(frame(np.array([[3, 45], [4, 46], [4, 4600]]), VALUES[:3], "EPSG:4326"))


def test_swapped_latitude_and_longitude_are_refused():
    with pytest.raises(InputError, match="swapped"):
        load(frame(np.array([[-34.5, 138.8], [-34.6, 138.9]]), VALUES[:2], "EPSG:4326"))


def test_feet_are_the_unit_of_lengths():
    assert parse_crs("EPSG:2263").unit == "US survey foot"


@pytest.mark.parametrize(
    ("first", "second"),
    [(UTM, pyproj.CRS(UTM).to_wkt("WKT1_ESRI")), ("EPSG:4326", "OGC:CRS84"), (UTM, UTM + "+5773")],
)
def test_one_crs_spelled_two_ways_needs_no_reprojection(first, second):
    run, said = listening()
    assert reprojection(parse_crs(first), parse_crs(second), "the mask", run) is None
    assert not said.warnings


@pytest.mark.parametrize(("crs", "message"), [("EPSG:0", "not a known"), ("EPSG:4978", "neither")])
def test_unusable_crs_is_refused(crs, message):
    with pytest.raises(InputError, match=message):
        parse_crs(crs)


@pytest.mark.parametrize("kind", ["double", "float", "int64", "int32", "int16", "uint8"])
@pytest.mark.parametrize("last", [9, None])
def test_numbers_are_read_from_any_slice_of_an_arrow_batch(kind, last):
    points = shapely.to_wkb(shapely.points(np.arange(10).reshape(5, 2)))
    batch = pyarrow.record_batch([points, pyarrow.array([1, 3, 5, 7, last], kind)], ["at", "zinc"])
    layer = layer_from_batches(
        [batch.slice(1, 2), batch.slice(3)], "at", ["zinc"], {}, Crs(), Run()
    )
    np.testing.assert_array_equal(layer.columns["zinc"], [3, 5, 7, last or np.nan])


def test_geojson_members_that_are_no_features_are_counted(tmp_path):
    path = saved(frame(COORDINATES, VALUES), tmp_path / "a.geojson")
    path.write_text(path.read_text().replace('"zinc":', '"note": "geometry", "zinc":'))
    assert not load(path).warnings
    path.write_text(path.read_text().replace('"Feature"', '"FEATURE"', 2))
    found = load(path)
    assert len(found.values) == 28 and "Skipped 2 of 30 entries" in found.warnings


@pytest.mark.skipif(pyogrio.__gdal_version__ < (3, 12), reason="older GDAL gives no warning here")
def test_what_gdal_warns_of_is_said_once_and_plainly(tmp_path, recwarn):
    path = saved(frame(COORDINATES, VALUES), tmp_path / "a.geojson")
    path.write_text(path.read_text().replace('"Point"', '"Pont"', 2))
    found = load(path)
    assert len(found.values) == 28 and found.warnings.count("GDAL says: Unsupported geom") == 1
    assert not [each for each in recwarn if each.category is RuntimeWarning]
