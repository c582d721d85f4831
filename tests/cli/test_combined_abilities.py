"""Time, a shore, tracks, a secondary variable and a covariate together, through every job."""

import contextlib
import io
import json

import geopandas
import numpy as np
import pandas
import pytest
import rasterio
import shapely
from layers import CORNER, UTM, read_map, write_raster
from shapely.affinity import translate
from shores import BANKS, LAKE, SPIT, afloat, winding

from taperkrig.cli import main

DAYS, STOPS, TRIPS = 6, 60, 3  # and on each day the stops are shared among the trips
ABILITIES = f"--field lab --crs {UTM} --time day --within lake.gpkg --track trip"
ABILITIES += " --covariate-raster depth depth.tif"
GRID = "--extent 500000 5000000 501000 5001000 --cell-size 40 --at-time 1 4"


def depth(places):
    return 5 + 2 * np.sin(places[:, 0] / 70) * np.cos(places[:, 1] / 90)


def water(places, day):
    """What the sensor sees of the truth. It jumps across the spit, by more each day."""
    return (1 + day / 5) * winding(places) + 2 * np.sin(day + places[:, 1] / 400)


def truth(places, day):
    return 20 + water(places, day) + 1.5 * depth(places)


def survey():
    """The sensor is read at each stop, and one stop in three has a sample. Each trip is biased."""
    generator, count = np.random.default_rng(0), DAYS * STOPS
    places, row = afloat(count), np.arange(count)
    day, trip = row // STOPS, row // (STOPS // TRIPS)
    lab = truth(places, day) + generator.normal(0, 0.7, DAYS * TRIPS)[trip]
    lab += generator.normal(0, 0.1, count)
    columns = {
        "day": day,
        "trip": trip,
        "lab": np.where(row % 3, np.nan, lab),
        "sensor": 50 - 2 * water(places, day) + generator.normal(0, 0.2, count),
    }
    return pandas.DataFrame({**dict(zip("xy", (places + CORNER).T)), **columns})


TABLE = survey()
SAMPLES = TABLE.dropna().drop(columns="sensor")


def run(line):
    """Standard output, and then standard error."""
    said = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(said[0]), contextlib.redirect_stderr(said[1]):
        assert main(line.split()) == 0, said[1].getvalue()
    return said[0].getvalue(), said[1].getvalue()


def bands(path):
    with rasterio.open(path) as raster:
        return raster.read().reshape(raster.count, -1)


def write_shapes(path, *shapes):
    moved = [translate(shape, *CORNER) for shape in shapes]
    geopandas.GeoDataFrame(geometry=moved, crs=UTM).to_file(path)


@pytest.fixture(scope="module")
def kriged(tmp_path_factory):
    """A folder with the inputs, the maps and the saved model; and what the command said."""
    folder = tmp_path_factory.mktemp("lake")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        TABLE.to_csv("both.csv", index=False)
        SAMPLES.to_csv("lab.csv", index=False)
        TABLE.drop(columns="lab").to_csv("sensor.csv", index=False)
        write_shapes("lake.gpkg", LAKE)
        rows, columns = np.indices((220, 220)).reshape(2, -1)
        depths = depth(np.column_stack([5 * columns - 47.5, 1047.5 - 5 * rows]))
        transform = rasterio.Affine(5, 0, CORNER[0] - 50, 0, -5, CORNER[1] + 1050)
        write_raster("depth.tif", depths.reshape(220, 220), transform)
        outputs = "-o map.tif --sd sd.tif --save-model m.tkm"
        return folder, run(f"krige both.csv --secondary sensor {ABILITIES} {GRID} {outputs}")[1]


@pytest.fixture(autouse=True)
def folder(kriged, monkeypatch):
    monkeypatch.chdir(kriged[0])
    return kriged[0]


def predict(options):
    run(f"predict m.tkm --covariate-raster depth depth.tif --overwrite {options}")


def test_the_map_is_close_to_the_truth_on_each_day_and_blank_ashore():
    places = read_map("map.tif").centres - CORNER
    is_dry = shapely.contains_xy(SPIT, *places.T)
    errors = bands("map.tif") - [truth(places, day) for day in (1, 4)]
    assert is_dry.any() and (np.isnan(errors) == is_dry).all()
    assert np.sqrt(np.nanmean(errors**2)) < 0.7  # as large as the bias of one trip
    assert np.mean((abs(errors) < 1.96 * bands("sd.tif"))[:, ~is_dry]) > 0.9


def test_a_secondary_layer_serves_as_the_column_does():
    layer = "lab.csv --secondary-layer sensor.csv sensor"
    said = run(f"krige {layer} {ABILITIES} {GRID} -o layer.tif --save-model layer.tkm")[1]
    assert "Secondary variable sensor: 360 points, correlation -0.9" in said
    assert np.nanmax(abs(bands("layer.tif") - bands("map.tif")) / bands("sd.tif")) < 0.25
    run(f"predict layer.tkm --covariate-raster depth depth.tif {GRID} -o layer_again.tif")
    np.testing.assert_array_equal(bands("layer_again.tif"), bands("layer.tif"))


def test_the_summary_and_the_facts_tell_of_each_ability(kriged):
    summary = run("info m.tkm")[0]
    for words in ("Range in time", "that they stop is", "Tracks: 18", "variable sensor", "depth"):
        assert words in kriged[1] and words in summary
    facts = json.loads(run("info m.tkm --json")[0])
    assert facts["points"] == len(SAMPLES) and facts["secondary"]["gain"] > 0.1
    assert facts["tracks"]["offset_sd"] == pytest.approx(0.7, rel=0.4)
    assert facts["coefficients"][0]["estimate"] == pytest.approx(1.5, abs=0.15)


def test_the_saved_model_gives_the_same_map_and_its_components_add_up():
    predict(f"{GRID} -o again.tif --sd again_sd.tif --components parts.tif")
    np.testing.assert_array_equal(bands("again.tif"), bands("map.tif"))
    np.testing.assert_array_equal(bands("again_sd.tif"), bands("sd.tif"))
    total = bands("parts.tif").reshape(2, 3, -1).sum(axis=1)
    np.testing.assert_allclose(total, bands("map.tif"), rtol=1e-5)


def test_points_on_opposite_banks_keep_their_difference():
    pandas.DataFrame(BANKS + CORNER, columns=["x", "y"]).assign(day=4).to_csv("banks.csv")
    predict("--at banks.csv -o banks_found.csv")
    found = pandas.read_csv("banks_found.csv")["prediction"]
    assert np.diff(found) == pytest.approx(np.diff(truth(BANKS, 4)), rel=0.2)


def test_means_over_polygons_agree_with_the_map_and_the_realisations():
    bays = shapely.box(80, 600, 400, 920), shapely.box(400, 400, 720, 720)  # one spans the spit
    write_shapes("bays.gpkg", *bays)
    predict("--over bays.gpkg --at-time 4 -o means.csv")
    grid = GRID.replace("1 4", "4")
    predict(f"{grid} --filter-noise --realisations 96 --simulations drawn.tif")
    places, drawn = read_map("drawn.tif").centres - CORNER, bands("drawn.tif")
    means = pandas.read_csv("means.csv").filter(regex="prediction|sd").to_numpy()
    for bay, (mean, sd) in zip(bays, means):
        inside = shapely.contains_xy(bay & LAKE, *places.T)
        assert mean == pytest.approx(bands("map.tif")[1, inside].mean(), abs=0.5 * sd)
        assert drawn[:, inside].mean() == pytest.approx(mean, abs=0.5 * sd)
        assert drawn[:, inside].mean(axis=1).std() == pytest.approx(sd, rel=0.25)


def test_simulated_measurements_scatter_about_the_maps_by_their_sd():
    predict(f"{GRID} --realisations 32 --simulations drawn.tif")
    scores = bands("drawn.tif").reshape(2, 32, -1) - bands("map.tif")[:, None]
    scores /= bands("sd.tif")[:, None]
    assert abs(np.nanmean(scores)) < 0.15 and np.nanstd(scores) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("scheme", ["leave-one-out", "map", "k-fold", "blocks"])
def test_validation_holds_out_the_samples_and_not_the_readings(scheme):
    folds = "--folds 2" if scheme in ("k-fold", "blocks") else ""
    run(f"validate m.tkm --scheme {scheme} {folds} -o {scheme}.csv")
    found = pandas.read_csv(f"{scheme}.csv").dropna()
    assert len(SAMPLES) / 2 < len(found) <= len(SAMPLES)
    errors = found["prediction"] - found["observed"]
    assert np.sqrt(np.mean(errors**2)) < 0.35 * SAMPLES["lab"].std()
    assert np.mean(abs(errors) < 1.96 * found["sd"]) > 0.85


def test_the_report_tells_of_each_ability(folder, monkeypatch):
    monkeypatch.setattr("taperkrig.jobs.outputs.companions._MAP_SIDE", 30)  # for speed
    run("report m.tkm --covariate-raster depth depth.tif --at-time 4 -o report.html")
    page = (folder / "report.html").read_text("utf-8")
    for words in ("Variogram in time", "Stopped by barriers", "Tracks", "cokriged with sensor"):
        assert words in page
    assert "day = 4" in page and "nan" not in page.split()
