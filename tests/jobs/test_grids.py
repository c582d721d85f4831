"""The grid, the mask and the tile loop, without a model."""

import re
import subprocess
import sys
import tracemalloc

import geopandas
import numpy as np
import pytest
import shapely
from layers import UTM, listening, read_map

from taperkrig import InputError
from taperkrig.data.sample import Sample
from taperkrig.io.crs import parse_crs
from taperkrig.io.read.layer import Source
from taperkrig.io.read.polygons import read_mask
from taperkrig.io.write.geotiff import GeoTiffWriter
from taperkrig.jobs.front_end import Product
from taperkrig.jobs.outputs.maps import write_rasters
from taperkrig.jobs.outputs.planning import Layout, plan_area
from taperkrig.options.table import GridOptions
from taperkrig.runtime.run import Run

SQUARE = np.array([[0.0, 0], [100, 0], [0, 100], [100, 100]])
PACIFIC = np.array([[175.0, -20], [179, -15], [-178, -18], [-175, -10]])


def plan(points=SQUARE, crs=UTM, polygons=None, polygons_crs=None, **request):
    sample = Sample(np.asarray(points, float), np.zeros(len(points)), parse_crs(crs))
    if polygons is not None:
        layer = geopandas.GeoDataFrame(geometry=polygons, crs=polygons_crs or crs)
        request["mask"] = read_mask(Source(layer), sample.crs, Run())
    GridOptions(request.get("cell_size"), max_distance=request.get("max_distance"))
    return plan_area(sample, Layout(**request), Run())


def wanted(area):
    return area.wanted(0).reshape(area.grid.height, area.grid.width)


def locations(count, targets_of):
    """Batches whose result is the targets' coordinates, last tile first."""
    for index in reversed(range(count)):
        yield index, targets_of(index).coordinates


def test_extent_grows_right_and_down_to_fit_the_cell_size():
    grid = plan(cell_size=30, extent=(0, 0, 100, 70)).grid
    assert grid.cell_size == (30, 30) and grid.bounds == (0, -20, 120, 70)


def test_round_off_adds_no_column():
    assert plan(cell_size=0.1, extent=(0.1, 0, 0.4, 1)).grid.width == 3


@pytest.mark.parametrize("count", [1, 2, 150, 300_000])
@pytest.mark.parametrize("scale", [1e-6, 1, 1e9])
def test_default_grid_holds_every_point_in_a_sensible_number_of_cells(count, scale):
    points = np.random.default_rng(0).random((count, 2)) * scale
    grid = plan(points).grid
    assert (points > grid.bounds[:2]).all() and (points < grid.bounds[2:]).all()
    assert max(grid.width, grid.height) >= 200
    assert count / 2 <= grid.width * grid.height <= max(300_000, 4.1 * count)


def test_gridded_points_fall_on_cell_centres():
    points = np.mgrid[:90, :70].reshape(2, -1).T * 0.37 + 11
    grid = plan(points[np.random.default_rng(0).random(len(points)) < 0.7]).grid
    assert (grid.width, grid.height) == (90, 70)
    np.testing.assert_allclose(grid.centres(grid.window(0)).min(axis=0), 11)


@pytest.mark.parametrize("turn", [0, 360])
def test_regional_layer_across_the_antimeridian_gets_a_regional_raster(turn):
    points = PACIFIC + np.outer(PACIFIC[:, 0] < 0, (turn, 0))
    assert plan(points, "EPSG:4326", cell_size=1).grid.bounds == (174.5, -20.5, 185.5, -9.5)
    assert plan(points, "EPSG:4326", cell_size=1, extent=(170, -20, -170, 0)).grid.width == 20


def test_global_layer_gets_the_globe_once():
    points = np.column_stack([np.linspace(20, 380, 50), np.linspace(-90, 90, 50)])
    assert plan(points, "EPSG:4326", cell_size=1).grid.bounds == (-180, -90, 180, 90)


@pytest.mark.parametrize("cell_size", [1e-4, 1e-320])
def test_huge_grid_is_refused_with_a_cell_size_that_would_do(cell_size):
    with pytest.raises(InputError, match="the limit is") as refused:
        plan(cell_size=cell_size)
    advised = float(re.search(r"to (\S+) or more", str(refused.value))[1])
    assert plan(cell_size=advised).grid.width > 20_000


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        ({"extent": (500, 500, 600, 600)}, "`extent`.*misses the points"),
        ({"extent": (0, 100, 0, 100)}, "XMIN YMIN XMAX YMAX"),
        ({"polygons": [shapely.box(500, 500, 600, 600)]}, "`mask`.*misses the points"),
        ({"polygons": [shapely.box(0, 0, 9, 9)], "extent": (50, 50, 60, 60)}, "outside the raster"),
        ({"polygons": [shapely.Point(1, 1)]}, "no polygons"),
        ({"cell_size": 0}, "above 0"),
        ({"max_distance": float("nan")}, "above 0"),
    ],
)
def test_impossible_grid_is_refused(request_, message):
    with pytest.raises(InputError, match=message):
        plan(**request_)


def test_mask_with_a_hole_and_an_island():
    ring = shapely.box(0, 0, 50, 50).difference(shapely.box(10, 10, 40, 40))
    area = plan(polygons=[shapely.MultiPolygon([ring, shapely.box(20, 20, 30, 30)])], cell_size=10)
    expected = np.ones((5, 5), dtype=bool)
    expected[1:4, 1:4], expected[2, 2] = False, True
    np.testing.assert_array_equal(wanted(area), expected)


def test_raster_covers_the_mask_to_its_edge():
    disc = shapely.Point(50, 50).buffer(83)
    area = plan(polygons=[disc], cell_size=7)
    x, y = area.targets(0).coordinates.T
    cells = shapely.box(x - 3.5, y - 3.5, x + 3.5, y + 3.5)
    assert disc.difference(shapely.union_all(cells)).area < 1e-2
    assert shapely.intersects(cells, disc).all()


def test_invalid_polygons_are_repaired():
    bow_tie = shapely.Polygon([(0, 0), (100, 100), (100, 0), (0, 100)])
    cells = wanted(plan(polygons=[bow_tie], cell_size=10))
    assert cells[5, 0] and cells[5, 9] and not cells[0, 5]
    overlapping = shapely.MultiPolygon([shapely.box(0, 0, 70, 50), shapely.box(30, 0, 100, 50)])
    assert wanted(plan(polygons=[overlapping], cell_size=10)).all()


def test_mask_split_at_the_antimeridian():
    halves = [shapely.box(176, -20, 180, -10), shapely.box(-180, -20, -177, -10)]
    area = plan(PACIFIC, "EPSG:4326", halves, cell_size=1)
    assert area.grid.bounds == (176, -20, 183, -10) and wanted(area).all()


def test_projected_mask_across_the_antimeridian():
    box = shapely.box(700_000, 8_000_000, 1_000_000, 8_200_000)
    area = plan(PACIFIC, "EPSG:4326", [box], "EPSG:32760", cell_size=0.1)
    assert area.grid.width < 35 and wanted(area).mean() > 0.9


def test_max_distance_blanks_far_cells():
    area = plan(cell_size=1, max_distance=20)
    centres = area.grid.centres(area.grid.window(0))
    nearest = np.linalg.norm(centres[:, None] - SQUARE, axis=2).min(axis=1)
    np.testing.assert_array_equal(area.wanted(0), nearest <= 20)


def test_max_distance_is_in_metres_on_the_sphere():
    area = plan(
        [[0, 60]], "EPSG:4326", cell_size=0.02, extent=(-3, 58, 3, 62), max_distance=111_195
    )
    np.testing.assert_allclose(area.targets(0).coordinates.max(axis=0), (2, 61), atol=0.03)


def test_tiles_in_any_order_and_several_bands_land_in_place(tmp_path):
    area = plan(polygons=[shapely.Polygon([(0, 0), (110, 0), (0, 110)])], cell_size=0.1)
    products = [
        Product(tmp_path / "xy.tif", ["x", "y"], np.transpose),
        Product(tmp_path / "y.tif", ["y"], lambda result: result[:, 1]),
    ]
    filled = write_rasters(products, area, locations, GeoTiffWriter, Run())
    for axis, product in enumerate(products):
        raster = read_map(product.path)
        values = raster.values.ravel()
        assert raster.descriptions == tuple(product.bands)
        assert np.nanmax(np.abs(values - raster.centres[:, axis])) < 1e-4
        assert np.isnan(values[raster.centres.sum(axis=1) > 110.2]).all()
        assert np.isfinite(values).sum() == filled > 600_000


def test_covariates_are_read_for_the_wanted_cells():
    area = plan(cell_size=10, max_distance=5, covariates_at=lambda at: {"east": at[:, 0]})
    assert area.targets(0).covariates["east"].tolist() == [0, 100, 0, 100]


def test_memory_does_not_grow_with_the_raster(tmp_path):
    def peak(tiles):
        area = plan(cell_size=1, extent=(0, 0, 512 * tiles, 512))
        product = Product(tmp_path / f"{tiles}.tif", ["y"], lambda result: result[:, 1])
        tracemalloc.start()
        write_rasters([product], area, locations, GeoTiffWriter, Run())
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(72) < 1.1 * peak(36)


def test_a_last_block_that_is_in_place_but_cut_short_fails_the_write(tmp_path):
    """As GDAL 3.5 leaves it on a full disk."""
    path, grid = tmp_path / "a.tif", plan(cell_size=1).grid
    writer = GeoTiffWriter(path, grid, Product(path, ["a"], np.asarray))
    writer.write(grid.window(0), np.random.default_rng(0).random((1, grid.height, grid.width)))
    writer.close()
    path.write_bytes(path.read_bytes()[:-20_000] + bytes(20_000))
    with pytest.raises(OSError, match="in full"):
        writer.close()


def test_a_blank_raster_is_not_written(tmp_path):
    area = plan(cell_size=10, extent=(20, 20, 80, 80), max_distance=1)
    product = Product(tmp_path / "xy.tif", ["x", "y"], np.transpose)
    with pytest.raises(InputError, match="blank"):
        write_rasters([product], area, locations, GeoTiffWriter, Run())
    assert not list(tmp_path.iterdir())


def test_a_cell_size_in_the_wrong_unit_draws_a_warning():
    run, said = listening()
    plan_area(Sample(PACIFIC, np.zeros(4), parse_crs(4326)), Layout(cell_size=50), run)
    assert "is in degrees" in said.warnings[0]


def test_jobs_import_nothing_that_qgis_lacks():
    script = """
import importlib, pkgutil, sys
sys.modules.update(dict.fromkeys("pandas pyarrow pyogrio pyproj rasterio shapely sklearn".split()))
import taperkrig.jobs as package
for module in pkgutil.walk_packages(package.__path__, "taperkrig.jobs."):
    print(importlib.import_module(module.name).__name__)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0 and "jobs.outputs.maps" in done.stdout, done.stderr
