"""Z and M as fields, lines by their vertices, and ids that are never mapped unasked."""

import geopandas
import numpy as np
import pandas
import pyarrow
import pyogrio
import pytest
import shapely
from layers import UTM, load, survey

import taperkrig
from taperkrig import InputError

COORDINATES, VALUES = survey(20)
HEIGHTS = shapely.points(np.column_stack([COORDINATES, VALUES]))
IDS = np.arange(1, 21)
needs_m = pytest.mark.skipif(not hasattr(shapely, "has_m"), reason="M needs Python 3.10")


def layer(geometry=HEIGHTS, **fields):
    return geopandas.GeoDataFrame(fields, geometry=geometry, crs=UTM)


def stored(features, folder, suffix):
    path = folder / f"a.{suffix}"
    if suffix == "parquet":
        features.to_parquet(path)
    elif suffix == "csv":
        features.to_wkt(rounding_precision=-1).to_csv(path, index=False)
    elif suffix:
        features.to_file(path)
    return path if suffix else features


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "parquet", "csv", None])
def test_a_layer_with_only_an_id_maps_its_z(tmp_path, suffix):
    source = stored(layer(id=IDS), tmp_path, suffix)
    for field in (None, "Z", "z"):
        np.testing.assert_allclose(load(source, field).values, VALUES)
    assert "'Z' is taken" in load(source, None).info


@needs_m
@pytest.mark.parametrize(("suffix", "kind"), [("gpkg", "Unknown"), ("shp", "Unknown")])
def test_m_is_a_field(tmp_path, suffix, kind):
    texts = [f"POINT ZM ({x} {y} 7 {m})" for (x, y), m in zip(COORDINATES, VALUES)]
    wkb = shapely.to_wkb(shapely.from_wkt(texts), flavor="iso", output_dimension=4)
    path, table = tmp_path / f"a.{suffix}", pyarrow.table({"at": wkb, "id": IDS})
    pyogrio.write_arrow(table, path, geometry_name="at", geometry_type=kind, crs=UTM)
    np.testing.assert_allclose(load(path, "M").values, VALUES)
    assert set(load(path, None).values) == {7}


def test_an_attribute_goes_before_the_geometry():
    features = layer(z=VALUES + 1)
    np.testing.assert_array_equal(load(features, None).values, VALUES + 1)
    np.testing.assert_array_equal(load(features, "Z").values, VALUES + 1)
    np.testing.assert_array_equal(load(features, "geometry_z").values, VALUES)
    with pytest.raises(InputError, match="one of: id, zinc, Z"):
        load(layer(id=IDS, zinc=VALUES), None)
    with pytest.raises(InputError, match="no field 'Z'"):
        load(layer(shapely.force_2d(HEIGHTS), id=IDS), "Z")


@pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")
def test_z_can_be_a_covariate_at_the_points_and_the_targets():
    features = layer(warmth=30 - VALUES / 10)
    targets = layer(shapely.points([[*COORDINATES[0], 20]]))
    found = taperkrig.krige(features, "warmth", at=targets, covariate="Z").prediction
    assert found == pytest.approx([28], abs=0.01)


@pytest.mark.parametrize(
    ("name", "column"),
    [("OBJECTID", IDS**2), ("well_id", IDS**2), ("SampleNo", IDS**2), ("No.", IDS**2),
     ("punkt", IDS + 100), ("punkt", np.random.default_rng(0).permutation(IDS))],
)  # fmt: skip
def test_an_id_is_mapped_only_when_it_is_named(name, column):
    table = pandas.DataFrame({"x": COORDINATES[:, 0], "y": COORDINATES[:, 1], name: column})
    with pytest.raises(InputError, match="only names or numbers the rows"):
        load(table, None)
    np.testing.assert_array_equal(load(table, name).values, column)


@pytest.mark.parametrize("name", ["NO", "acid", "Humid", "grid", "index_of_risk", "pH"])
def test_a_measurement_is_not_taken_for_an_id(name):
    table = pandas.DataFrame({"x": COORDINATES[:, 0], "y": COORDINATES[:, 1], name: VALUES})
    assert load(table, None).sample.name == load(table.assign(fid=IDS), None).sample.name == name


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "parquet", "csv", None])
def test_contours_are_read_by_their_vertices(tmp_path, suffix):
    texts = ["LINESTRING Z (0 0 1, 900 0 1, 900 900 1, 0 0 1)", None,
             "MULTILINESTRING Z ((200 100 2, 300 100 3), (400 100 4, 500 100 5))"]  # fmt: skip
    source = stored(layer(shapely.from_wkt(texts), elev=[10, 15, 20]), tmp_path, suffix)
    points = load(source, None)
    assert points.coordinates[:, 0].tolist() == [0, 900, 900, 200, 300, 400, 500]
    assert points.values.tolist() == [10, 10, 10, 20, 20, 20, 20]
    assert points.skipped == {"location": 1}
    assert load(source, "Z").values.tolist() == [1, 1, 1, 2, 3, 4, 5]


def test_rings_of_contours_make_a_hill():
    rings = [shapely.Point(5e5, 5e6).buffer(radius).exterior for radius in (400, 300, 200, 100)]
    targets = layer(shapely.points([[5e5 + 250, 5e6], [5e5, 5e6 - 150]]))
    found = taperkrig.krige(layer(rings, elev=[10, 20, 30, 40]), at=targets).prediction
    assert found == pytest.approx([25, 35], abs=0.7)


@needs_m
def test_a_shapefiles_code_for_no_measure_is_skipped_and_counted(saved):
    rows = [f"POINT M ({n} {n * n} {m})" for n, m in enumerate([4, 5, -1e39, 7])]
    found = load(saved("\n".join(["wkt", *rows])), "M")
    assert found.values.tolist() == [4, 5, 7] and "Skipped 1 of 4" in found.warnings


@pytest.mark.parametrize(("header", "form"), [("WKT", "{}"), ("WKT", '"{}"'), ("WKT,name", "{},a")])
def test_z_is_found_in_a_table_without_a_column_of_numbers(saved, header, form):
    rows = [form.format(f"POINT Z ({n} {n * n} {n + 0.5})") for n in range(6)]
    found = load(saved("\n".join([header, *rows])), None)
    assert found.values.tolist() == [n + 0.5 for n in range(6)]
    assert found.coordinates.tolist() == [[n, n * n] for n in range(6)]


def test_a_title_that_reads_geometry_is_no_column(saved):
    rows = [f"{1.5 * n} {n * n} {n + 0.5}" for n in range(6)]
    found = load(saved("\n".join(["Geometry", "x y z", *rows])), "z")
    assert found.values.tolist() == [n + 0.5 for n in range(6)]
