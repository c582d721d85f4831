"""A folder that is kriged in parts, by workers that read, exchange and write it themselves."""

import json
import logging
import os
import warnings

import geopandas
import numpy as np
import pandas
import pytest
import rasterio
import shapely
from fields import globe, noisy, surface, uniform, with_gap
from platforms import KILL

import taperkrig
from taperkrig import InputError
from taperkrig.fitting import constants
from taperkrig.fitting.auto.smoothing import FieldGrid
from taperkrig.geometry.boxes import divided, homes
from taperkrig.geometry.plane import Plane
from taperkrig.geometry.sampling import neighbourhood_radius
from taperkrig.jobs.parts import job, overview
from taperkrig.jobs.parts.store import Store
from taperkrig.solver import regions

POINTS = 1000 * with_gap(9000)
SPIKE, BLANK = 4321, 17
GRID = {"cell_size": 1.9, "extent": (0, 0, 1000, 60)}  # two tiles


def values_at(points):
    return 10 + surface(points / 1000)


@pytest.fixture(autouse=True)
def small_sizes(monkeypatch):
    monkeypatch.setattr(overview, "OVERVIEW_POINTS", 5000)
    for name, value in [("WHOLE_POINTS", 0), ("REGION_POINTS", 2200), ("SMALLEST_REGION", 0)]:
        monkeypatch.setattr(regions, name, value)


def write_parts(folder, points, crs="EPSG:3857", **columns):
    folder.mkdir()
    table = geopandas.GeoDataFrame(columns, geometry=geopandas.points_from_xy(*points.T), crs=crs)
    for number, rows in enumerate(np.array_split(np.arange(len(points)), 3)):
        table.iloc[rows].to_parquet(folder / f"part-{number}.parquet")
    return table


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    """The folder, and the same points as one table. The noise is far greater in the east."""
    folder = tmp_path_factory.mktemp("survey") / "parts"
    noise = np.random.default_rng(0).normal(0, np.where(POINTS[:, 0] > 600, 0.3, 0.03))
    values = values_at(POINTS) + noise
    values[[SPIKE, BLANK]] = 60, np.nan
    table = write_parts(folder, POINTS, value=values)
    table[:2].assign(value=np.nan).to_parquet(folder / "sea.parquet")
    return folder, table


def maps(source, folder, **options):
    """Prediction and SD, the facts in the raster, the warnings, and the call's result."""
    paths = folder / "map.tif", folder / "sd.tif"
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        options = {"cell_size": 20, "threads": 1, "overwrite": True, **options}
        result = taperkrig.krige(source, "value", paths[0], sd=paths[1], **options)
    assert not list(folder.glob(".*"))
    with rasterio.open(paths[0]) as first, rasterio.open(paths[1]) as second:
        facts = json.loads(first.tags()["TAPERKRIG_MODEL"])
        both = np.array([first.read(1), second.read(1)])
    return both, facts, " ".join(str(each.message) for each in said), result


def assert_alike(found, expected):
    """As far as two fits to different choices of the points can be."""
    assert np.array_equal(np.isnan(found), np.isnan(expected))
    assert np.sqrt(np.nanmean(((found[0] - expected[0]) / expected[1]) ** 2)) < 0.2
    assert np.nanmedian(abs(np.log(found[1] / expected[1]))) < 0.1


def test_parts_give_the_map_and_the_accounts_of_one_layer(survey, tmp_path):
    found, facts, said, result = maps(survey[0], tmp_path)
    expected, whole, _, _ = maps(survey[1], tmp_path)
    assert_alike(found, expected)
    assert result.model is None and result.skipped == {"value": 3}
    assert SPIKE + 1 in facts["outlier_rows"] and f"{SPIKE + 1}" in said
    assert f"part-0.parquet: Skipped 1 of {-(-len(POINTS) // 3)} points" in said
    for name in ("points", "locations", "local_nugget"):
        assert facts[name] == whole[name]
    assert facts["quality"]["rmse"] == pytest.approx(whole["quality"]["rmse"], rel=0.3)


def test_a_cluster_gives_the_local_map_and_a_killed_worker_loses_nothing(survey, tmp_path):
    from distributed import Client, LocalCluster

    expected = maps(survey[0], tmp_path, threads=2, **GRID)[0]
    settings = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **settings) as cluster, Client(cluster) as client:
        victims = list(zip([0.3, 0.005], client.run(os.getpid).values()))

        def kill(done):  # one while the files are read, and one while the regions are kriged
            if victims and done > victims[-1][0]:
                os.kill(victims.pop()[1], KILL)

        found, _, said, _ = maps(survey[0], tmp_path, client=client, progress=kill, **GRID)
    assert not victims and "large graph" not in said
    np.testing.assert_allclose(found, expected, rtol=1e-6)


def test_masks_distances_covariates_limits_and_errors_apply_in_parts(tmp_path):
    height = 3 * np.sin(np.arange(100) / 3)[None].repeat(100, axis=0)
    profile = {"driver": "GTiff", "width": 100, "height": 100, "count": 1, "dtype": "float64"}
    corner = rasterio.Affine(10, 0, 0, 0, -10, 1000)
    with rasterio.open(
        tmp_path / "h.tif", "w", **profile, transform=corner, crs="EPSG:3857"
    ) as file:
        file.write(height, 1)
    values = noisy(values_at(POINTS) + 3 * np.sin((POINTS[:, 0] / 10 - 0.5) / 3), 0.1)
    limit = np.quantile(values, 0.02)
    text = np.where(values < limit, f"<{limit}", values.astype(str))
    table = write_parts(tmp_path / "parts", POINTS, value=text, error=np.full(len(text), 0.05))
    mask = geopandas.GeoDataFrame(geometry=[shapely.Point(450, 450).buffer(400)], crs="EPSG:3857")
    options = {"mask": mask, "max_distance": 30, "error_field": "error", "transform": "none"}
    options["covariate_raster"] = {"height": tmp_path / "h.tif"}
    (found, facts, *_), (expected, whole, *_) = (
        maps(source, tmp_path, **options) for source in (tmp_path / "parts", table)
    )
    assert_alike(found, expected)
    assert np.isnan(found[0, 22, 17]) and facts["below_limits"] == whole["below_limits"] > 100


def test_skewed_values_on_the_globe_apply_in_parts(tmp_path):
    points = globe(6000)
    values = np.exp(
        noisy(np.sin(np.radians(3 * points[:, 0])) * np.cos(np.radians(points[:, 1])), 0.2)
    )
    table = write_parts(tmp_path / "parts", points, "EPSG:4326", value=values)
    options = {"cell_size": 10, "transform": "log"}
    assert_alike(*(maps(each, tmp_path, **options)[0] for each in (tmp_path / "parts", table)))


def test_an_option_that_needs_every_point_reads_them_all_and_says_so(survey, tmp_path, caplog):
    caplog.set_level(logging.INFO, "taperkrig")
    given = {"covariance": "spherical", "range": 40, "sill": 1, "nugget": 0.1}
    result = maps(survey[0], tmp_path, save_model=tmp_path / "a.tkm", **given)[3]
    assert "`save_model` needs all the points" in caplog.text
    assert result.model.facts()["points"] == len(POINTS) - 1


@pytest.mark.parametrize("fault", ["damaged", "crs"])
def test_a_bad_file_is_named_and_nothing_is_left(tmp_path, fault):
    table = write_parts(tmp_path / "parts", POINTS, value=values_at(POINTS))
    if fault == "crs":
        table[:9].set_crs("EPSG:32631", allow_override=True).to_parquet(
            tmp_path / "parts/z.parquet"
        )
    else:
        (tmp_path / "parts/z.parquet").write_bytes(b"PAR1 and no more")
    with pytest.raises(InputError, match="z.parquet"):
        maps(tmp_path / "parts", tmp_path)
    assert os.listdir(tmp_path) == ["parts"]


def test_few_points_in_large_files_are_one_layer(tmp_path, monkeypatch):
    monkeypatch.setattr(job, "_LEAST_BYTES_PER_POINT", 0)
    table = write_parts(tmp_path / "parts", POINTS[:90], value=values_at(POINTS[:90]))
    np.testing.assert_array_equal(maps(tmp_path / "parts", tmp_path)[0], maps(table, tmp_path)[0])


def test_a_worker_without_the_shared_disk_is_explained(tmp_path):
    with pytest.raises(InputError, match="shared disk"):
        Store(tmp_path / "elsewhere").save({"a": np.zeros(1)}, ("a", 0))


def test_every_point_has_the_one_box_that_holds_it():
    points = pandas.DataFrame(uniform(500)).round(1).to_numpy()  # so that many lie on the cuts
    lineages = divided(points, 13)
    for point, home in zip(points, homes(lineages, points)):
        box = lineages[home][-1]
        assert (box.low <= point).all() and (point < box.high).all()


def test_a_file_that_is_left_out_is_named_once(tmp_path):
    write_parts(tmp_path / "parts", POINTS, value=values_at(POINTS))
    (tmp_path / "parts" / "more.csv").write_text("x,y,value")
    given = {"covariance": "spherical", "range": 40, "sill": 1, "nugget": 0.1}
    _, _, said, result = maps(tmp_path / "parts", tmp_path, **given)
    assert result.model is None and said.count("more.csv") == 1


def test_the_local_fields_of_parts_do_not_follow_a_given_taper_range(survey, tmp_path, monkeypatch):
    spacings, over = [], FieldGrid.over
    monkeypatch.setattr(FieldGrid, "over", lambda *parts: spacings.append(parts[2]) or over(*parts))
    maps(survey[0], tmp_path, taper_range=12)
    points = Plane((0.0, 0.0)).embed(POINTS)
    expected = constants.FIELD_RESOLUTION[1][-1] * neighbourhood_radius(Plane((0.0, 0.0)), points)
    assert spacings[-1] == pytest.approx(expected, rel=0.1)


def test_directions_have_no_outliers_in_parts(tmp_path):
    angles = noisy(30 * np.sin(POINTS[:, 0] / 300) ** 8 + 6, 2.5) % 360
    write_parts(tmp_path / "parts", POINTS, value=angles)
    _, facts, said, _ = maps(tmp_path / "parts", tmp_path, cell_size=100)
    assert "compass directions" in said and facts["outlier_rows"] == []


def in_parts_and_whole(tmp_path, points, options, **columns):
    """The maps of a folder that no process reads whole, and of the same points as one table."""
    table = write_parts(tmp_path / "parts", points, **columns)
    found, facts, _, result = maps(tmp_path / "parts", tmp_path, **options)
    expected, whole, *_ = maps(table, tmp_path, **options)
    assert result.model is None and facts["points"] == whole["points"]
    return found, expected, facts, whole


def test_rows_are_chosen_among_the_entries_of_all_the_files(tmp_path):
    """The first file has only CO, which by itself would pass for Co."""
    element = np.where(np.arange(len(POINTS)) < len(POINTS) / 3, "CO", "Co")
    values = noisy(values_at(POINTS), 0.1) + 50 * (element == "CO")
    options = {"where": {"element": "Co"}}
    found, expected, *_ = in_parts_and_whole(
        tmp_path, POINTS, options, value=values, element=element
    )
    assert_alike(found, expected)
    with pytest.raises(InputError, match="CO, Co"):
        maps(tmp_path / "parts", tmp_path, where={"element": "Ni"})


def test_tracks_go_on_from_one_file_to_the_next(tmp_path):
    points = POINTS[np.lexsort([POINTS[:, 0], POINTS[:, 1] // 25])]
    line = (points[:, 1] // 25).astype(int)
    offsets = np.random.default_rng(1).normal(0, 0.3, line.max() + 1)
    values = noisy(values_at(points), 0.05) + offsets[line]
    found, expected, facts, whole = in_parts_and_whole(
        tmp_path, points, {"track": "line"}, value=values, line=line
    )
    assert facts["tracks"]["count"] == whole["tracks"]["count"] == 40
    assert np.sqrt(np.mean(((found[0] - expected[0]) / expected[1]) ** 2)) < 0.4


def test_a_file_for_each_date_is_one_layer_in_time(tmp_path):
    day = np.arange(len(POINTS)) * 3 // len(POINTS)
    values = noisy(values_at(POINTS) + 0.3 * day * np.sin(POINTS[:, 0] / 200), 0.1)
    dates = [f"2024-05-0{each + 1}" for each in day]
    options = {"time": "date", "at_time": "2024-05-03"}
    found, expected, *_ = in_parts_and_whole(tmp_path, POINTS, options, value=values, date=dates)
    assert np.sqrt(np.mean(((found[0] - expected[0]) / expected[1]) ** 2)) < 0.4


def test_the_outline_applies_in_parts(tmp_path):
    points = POINTS[POINTS.sum(axis=1) < 1400]
    options = {"clip": True, "cell_size": 50, "extent": (0, 0, 1000, 1000)}
    values = noisy(values_at(points), 0.1)
    found, expected, *_ = in_parts_and_whole(tmp_path, points, options, value=values)
    assert np.isnan(found[0, 0, -1]) and np.mean(np.isnan(found) != np.isnan(expected)) < 0.02
    assert np.sqrt(np.nanmean(((found[0] - expected[0]) / expected[1]) ** 2)) < 0.3
    assert np.nanmedian(abs(np.log(found[1] / expected[1]))) < 0.1


def test_a_rare_class_and_exact_values_apply_at_points(tmp_path):
    soil = np.where(np.arange(len(POINTS)) % 1500 == 7, "peat", "clay")
    values = noisy(values_at(POINTS), 0.1) + 0.5 * (soil == "peat")
    write_parts(tmp_path / "parts", POINTS, value=values, soil=soil)
    places = np.vstack([POINTS[::900], [[900, 900], [900, 900]]])
    targets = geopandas.GeoDataFrame(
        {"soil": [*soil[::900], "clay", "peat"]},
        geometry=geopandas.points_from_xy(*places.T),
        crs="EPSG:3857",
    )
    output = tmp_path / "at.csv"
    result = taperkrig.krige(
        tmp_path / "parts", "value", output, at=targets, covariate="soil", exact=True, threads=1
    )
    found = pandas.read_csv(output)["prediction"].to_numpy()
    assert result.model is None and found[-1] - found[-2] == pytest.approx(0.5, abs=0.2)
    np.testing.assert_allclose(found[:-2], values[::900])


def test_a_shore_applies_in_parts_and_a_pond_of_three_points_is_mapped(tmp_path):
    pier, pond = shapely.box(690, 0, 710, 700), shapely.box(1040, 20, 1100, 80)
    water = geopandas.GeoDataFrame(geometry=[shapely.box(0, 0, 1000, 1000) - pier, pond], crs=3857)
    points = np.vstack([POINTS, [[1060, 40], [1080, 50], [1070, 60]]])
    step = (points[:, 0] > 700) * np.clip(700 - points[:, 1], 0, 300) / 100
    values = noisy(values_at(points) + step, 0.1)
    options = {"within": water, "extent": (0, 0, 1200, 1000)}
    found, expected, facts, whole = in_parts_and_whole(tmp_path, points, options, value=values)
    assert np.array_equal(np.isnan(found), np.isnan(expected)) and np.isfinite(found[0, -3, 53])
    assert facts["barriers"]["points_ashore"] == whole["barriers"]["points_ashore"] > 0
    assert np.sqrt(np.nanmean(((found[0] - expected[0]) / expected[1]) ** 2)) < 0.4
