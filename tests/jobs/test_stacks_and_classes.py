"""Stacks of rasters as covariates, and the files that a map of classes is written to."""

import shutil
import xml.etree.ElementTree as ElementTree

import geopandas
import netCDF4
import numpy as np
import pandas
import pytest
import rasterio
import shapely
from layers import CORNER, UTM, frame, refusal, succeed, survey
from rasterio.warp import transform

import taperkrig
from taperkrig.kriging import predictor

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")

PLACES = survey(150)[0]
WAVES = {"wet": (70, 1e9), "slope": (1e9, 55), "idle": (45, 60)}


def wave(name, places):
    return np.sin((places - CORNER) @ (1 / np.array(WAVES[name])))


def truth(places):
    return 20 + 3 * wave("wet", places) + 4 * wave("slope", places) ** 2


def write_stack(path, names, crs=UTM, side=150, described=True):
    corners = np.array(transform(UTM, crs, *(CORNER + [[-200, -200], [1200, 1200]]).T)).T
    cells = rasterio.transform.from_bounds(*corners.ravel(), side, side)
    x, y = cells * (np.indices((side, side)).reshape(2, -1)[::-1] + 0.5)
    places = np.column_stack(transform(crs, UTM, x, y))
    with rasterio.open(path, "w", "GTiff", side, side, len(names), crs, cells, "float64") as file:
        file.write(np.array([wave(name, places).reshape(side, side) for name in names]))
        file.descriptions = [name if described else "" for name in names]
    return path


def error_of(path):
    with rasterio.open(path) as file:
        x, y = file.transform * (np.indices(file.shape).reshape(2, -1)[::-1] + 0.5)
        return np.std(file.read(1).ravel() - truth(np.column_stack([x, y])))


@pytest.fixture
def points():
    return frame(PLACES, truth(PLACES) + np.random.default_rng(1).normal(0, 0.1, 150))


def names_in(model):
    return {each["name"]: each["matters"] for each in model.facts()["covariates"]}


def test_every_band_of_a_stack_is_a_covariate(points, tmp_path, monkeypatch):
    stack = write_stack(tmp_path / "stack.tif", list(WAVES))
    options = {"covariate_stack": stack, "cell_size": 25, "overwrite": True}
    done = taperkrig.krige(
        points, "zinc", tmp_path / "a.tif", report=tmp_path / "a.html", **options
    )
    assert names_in(done.model) == {"wet": True, "slope": True, "idle": False}
    assert error_of(tmp_path / "a.tif") < 0.15
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "<h3>slope</h3>" in page and "<h3>idle</h3>" not in page and "were not sampled" in page
    monkeypatch.setattr(predictor, "USUAL_INPUTS", 3)  # as with very many covariates
    taperkrig.predict(done.model, tmp_path / "b.tif", **options)
    assert error_of(tmp_path / "b.tif") == pytest.approx(error_of(tmp_path / "a.tif"), rel=1e-5)
    with pytest.raises(taperkrig.InputError, match="input"):
        taperkrig.predict(done.model, stack, **options)


def test_a_folder_may_mix_grids_and_crss_and_hold_the_map_itself(points, tmp_path):
    folder = tmp_path / "stack"
    folder.mkdir()
    write_stack(folder / "moisture.tif", ["wet"], "EPSG:4326", 170)
    write_stack(folder / "terrain.tif", ["idle", "slope"], described=False)
    (folder / "notes.txt").write_text("from the survey")
    for _ in range(2):
        done = taperkrig.krige(
            points, "zinc", folder / "map.tif", covariate_stack=folder, cell_size=25, overwrite=True
        )
        expected = {"moisture": True, "terrain_band_1": False, "terrain_band_2": True}
        assert names_in(done.model) == expected and error_of(folder / "map.tif") < 0.15


def test_a_model_finds_its_rasters_under_other_names(points, tmp_path, caplog):
    rasters = {name: write_stack(tmp_path / f"{name}.tif", [name]) for name in ("wet", "slope")}
    grid = {"cell_size": 50, "overwrite": True}
    model = taperkrig.krige(
        points, "zinc", tmp_path / "a.tif", covariate_raster=rasters, **grid
    ).model
    renamed = {"b": rasters["slope"], "a": shutil.copy(rasters["wet"], tmp_path / "copy.tif")}
    stack = write_stack(tmp_path / "all.tif", ["idle", "slope", "wet"], described=False)
    for given in ({"covariate_raster": renamed}, {"covariate_stack": stack}):
        with caplog.at_level("INFO"):
            taperkrig.predict(model, tmp_path / "b.tif", **given, **grid)
        assert error_of(tmp_path / "b.tif") == error_of(tmp_path / "a.tif")
    assert "The raster b has the values of the covariate slope" in caplog.text
    wrong = write_stack(tmp_path / "wrong.tif", ["idle", "slope"], described=False)
    with pytest.raises(taperkrig.InputError, match="needs the covariate wet"):
        taperkrig.predict(model, tmp_path / "b.tif", covariate_stack=wrong, **grid)


def test_an_empty_folder_and_two_bands_of_one_name_are_refused(points, tmp_path):
    with pytest.raises(taperkrig.InputError, match="holds no raster"):
        taperkrig.krige(points, "zinc", at=points, covariate_stack=tmp_path)
    stack = write_stack(tmp_path / "wet.tif", ["wet"])
    with pytest.raises(taperkrig.InputError, match="Two rasters or bands are called wet"):
        taperkrig.krige(points, "zinc", at=points, covariate_stack=[stack, stack])


EAST = "sand & <gravel>"


@pytest.fixture
def rocks(tmp_path):
    is_east = PLACES[:, 0] > CORNER[0] + 500
    columns = {"rock": np.where(is_east, EAST, "clay"), "code": np.where(is_east, 300, 0)}
    columns["height"] = PLACES[:, 0] - CORNER[0]
    pandas.DataFrame({"x": PLACES[:, 0], "y": PLACES[:, 1], **columns}).to_csv(tmp_path / "a.csv")
    return tmp_path / "a.csv"


def test_the_rasters_of_classes_have_names_colours_and_probabilities(rocks, tmp_path):
    paths = [tmp_path / name for name in ("a.tif", "wrong.tif", "each.tif", "a.html")]
    flags = zip(("-o", "--sd", "--probabilities", "--report"), paths)
    succeed(rocks, "--field", "rock", "--cell-size", 50, "--max-distance", 70, *sum(flags, ()))
    with rasterio.open(paths[0]) as a, rasterio.open(paths[1]) as b, rasterio.open(paths[2]) as c:
        codes, wrong, each = a.read(1, masked=True), b.read(1), c.read()
        assert a.colormap(1)[2] == (0x33, 0x22, 0x88, 255) and a.tags()["CLASS_2"] == EAST
        assert c.descriptions == ("p_clay", f"p_{EAST}")
    assert np.array_equal(codes.mask, np.isnan(wrong)) and 0 < codes.mask.mean() < 0.5
    assert (codes[:, :7] == 1).all() and (codes[:, -7:] == 2).all()
    np.testing.assert_allclose(each.sum(axis=0)[~codes.mask], 1, atol=1e-6)
    np.testing.assert_allclose(wrong, each.min(axis=0), atol=1e-6)
    legend = ElementTree.parse(f"{paths[0]}.aux.xml")
    assert [v.text for v in legend.iter("Category")] == [None, "clay", EAST]
    page = paths[3].read_text("utf-8")
    assert "sand &amp; &lt;gravel&gt;" in page and "<gravel>" not in page and "Brier" in page
    succeed(rocks, "--field", "height", "--cell-size", 50, "-o", paths[0], "--overwrite")
    assert not (tmp_path / "a.tif.aux.xml").exists()


def test_codes_stay_as_they_are_in_geotiff_and_netcdf(rocks, tmp_path):
    options = rocks, "--field", "code", "--classes", "--cell-size", 100
    succeed(*options, "-o", tmp_path / "a.tif")
    succeed(*options, "-o", tmp_path / "a.nc", "--probabilities", tmp_path / "p.nc")
    with rasterio.open(tmp_path / "a.tif") as file:
        assert np.unique(codes := file.read(1)).tolist() == [0, 300]
    with netCDF4.Dataset(tmp_path / "a.nc") as a, netCDF4.Dataset(tmp_path / "p.nc") as p:
        assert np.array_equal(a["prediction"][::-1], codes) and p["class"][:].tolist() == [0, 300]
        assert a["prediction"].flag_values.tolist() == [0, 300]


def test_points_and_polygons_get_a_column_for_each_class(rocks, tmp_path):
    done = taperkrig.krige(rocks, "rock", tmp_path / "b.gpkg", at=rocks, crs=UTM)
    table = geopandas.read_file(tmp_path / "b.gpkg")
    assert list(done.columns) == ["prediction", "chance_wrong", "p_clay", f"p_{EAST}"]
    assert np.mean(table.prediction == table.rock) > 0.97 and done.sd is None
    field = geopandas.GeoDataFrame(geometry=[shapely.box(*CORNER + 200, *CORNER + 600)], crs=UTM)
    shares = taperkrig.predict(done.model, over=field).columns
    assert shares["prediction"][0] == "clay" and shares["p_clay"] == pytest.approx(0.75, abs=0.07)
    with pytest.raises(taperkrig.InputError, match="`threshold` is for amounts"):
        taperkrig.predict(done.model, at=rocks, threshold=1)


def test_probabilities_of_amounts_are_refused_before_the_fit(rocks, tmp_path):
    said = refusal(
        rocks, "--field", "height", "-o", tmp_path / "a.tif", "--probabilities", tmp_path / "b.tif"
    )
    assert "is for a field of classes" in said and "Variogram" not in said
