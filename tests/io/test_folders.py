"""A folder of files is one layer."""

import geopandas
import numpy as np
import pandas
import pytest
from fields import surface, uniform
from layers import load, write_raster
from rasterio import Affine

import taperkrig
from taperkrig import InputError, KrigingWarning

POINTS = (1000 * uniform(90) + [500_000, 5_000_000]).round(2)
VALUES = surface(POINTS / 1000).round(4)
AT = pandas.DataFrame(POINTS[:5] + 7, columns=["x", "y"])
pytestmark = pytest.mark.filterwarnings("ignore:Of the points and")


def frame(rows=slice(None), name="zinc", crs="EPSG:32631"):
    shapes = geopandas.points_from_xy(*POINTS[rows].T)
    return geopandas.GeoDataFrame({name: VALUES[rows]}, geometry=shapes, crs=crs)


def save(table, path):
    path.parent.mkdir(parents=True, exist_ok=True)
    if ".csv" in path.suffixes:
        table.get_coordinates().join(table.drop(columns="geometry")).to_csv(path, index=False)
    else:
        (table.to_parquet if path.suffix == ".parquet" else table.to_file)(path)


@pytest.mark.parametrize("suffix", [".parquet", ".gpkg", ".shp", ".csv", ".csv.gz"])
def test_tiles_give_the_map_of_one_file(tmp_path, suffix):
    save(frame(slice(30)), tmp_path / "year=1" / f"a{suffix}")
    save(frame(slice(30, 90), "ZINC"), tmp_path / "year=2" / f"b{suffix}")
    save(frame(slice(0)), tmp_path / f"empty{suffix}") if suffix == ".parquet" else None
    save(frame(slice(9)).assign(zinc=99.0), tmp_path / "_temporary" / f"c{suffix}")
    (tmp_path / "_SUCCESS").touch()
    (tmp_path / "readme.txt").write_text("Tiles.")
    with pytest.warns(KrigingWarning, match=rf"Left out: \S+c{suffix}, \S+readme.txt\. If"):
        found, expected = (taperkrig.krige(each, "zinc", at=AT) for each in (tmp_path, frame()))
    np.testing.assert_allclose(found.prediction, expected.prediction, rtol=1e-9)


def test_rows_are_numbered_on_through_the_files(tmp_path):
    second = frame(slice(30, 90))
    second.loc[1, "zinc"] = np.nan
    save(frame(slice(30)), tmp_path / "a.parquet")
    save(second, tmp_path / "b.parquet")
    with pytest.warns(KrigingWarning, match=r"Skipped 1 of 90 points.*rows 32\)"):
        assert taperkrig.krige(tmp_path, "zinc", at=AT).skipped == {"value": 1}


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ({"crs": "EPSG:32632"}, "zone 32N.*a.parquet.*one CRS"),
        ({"name": "lead"}, "no field 'zinc'"),
    ],
)
def test_a_file_that_does_not_fit_is_named(tmp_path, other, words):
    save(frame(slice(30)), tmp_path / "a.parquet")
    save(frame(slice(30, 90), **other), tmp_path / "b.parquet")
    with pytest.raises(InputError, match=f"b.parquet.*{words}"):
        taperkrig.krige(tmp_path, "zinc", at=AT)


def test_a_layer_option_still_chooses_one_shapefile_of_a_folder(tmp_path):
    save(frame(slice(30)), tmp_path / "a.shp")
    save(frame(slice(30, 90)), tmp_path / "b.shp")
    assert taperkrig.krige(tmp_path, "zinc", layer="b", at=AT).model.facts()["points"] == 60


def test_no_output_replaces_a_file_of_the_folder(tmp_path):
    save(frame(slice(30)), tmp_path / "a.csv")
    save(frame(slice(30, 90)), tmp_path / "b.csv")
    with pytest.raises(InputError, match="is an input"):
        taperkrig.krige(tmp_path, "zinc", tmp_path / "b.csv", at=AT, overwrite=True)


def test_files_of_other_kinds_are_named(tmp_path):
    for name in ("a.csv", "b.csv", "c.gpkg"):
        save(frame(slice(30)), tmp_path / name)
    (tmp_path / "d.pts").write_text("1 2 3")
    said = load(tmp_path).warnings
    assert f"Left out: {tmp_path / 'c.gpkg'}, {tmp_path / 'd.pts'}. If" in said


@pytest.mark.parametrize("suffix", [".csv", ".gpkg"])
def test_earlier_results_and_other_inputs_are_no_points(tmp_path, suffix):
    save(frame(), tmp_path / f"survey{suffix}")
    targets = tmp_path / f"survey{suffix}"
    dem = write_raster(
        tmp_path / "dem.tif", uniform(5000).reshape(100, 100), Affine(10, 0, 5e5, 0, -10, 5.001e6)
    )
    model = taperkrig.fit(POINTS, VALUES, crs=32631)
    model.save(tmp_path / "a.tkm")
    taperkrig.predict(model, tmp_path / "a.tif", sd=tmp_path / "b.tif", cell_size=50)
    taperkrig.predict(model, tmp_path / "a.nc", cell_size=50)
    for name in "ab":
        found = taperkrig.krige(
            tmp_path, "zinc", tmp_path / f"{name}{suffix}", at=targets, crs=32631,
            covariate_raster={"dem": dem},
        )  # fmt: skip
        assert found.model.facts()["points"] == 90 and found.model.warnings == []


def test_a_folder_of_nothing_but_results_is_read(tmp_path):
    taperkrig.krige(frame(), "zinc", tmp_path / "a.csv", at=AT)
    assert len(load(tmp_path, "prediction").values) == 5


def test_rows_are_chosen_in_a_folder(tmp_path):
    save(frame(slice(30)).assign(analyte="zinc"), tmp_path / "a.csv")
    save(frame(slice(30, 90)).assign(analyte=["zinc", "lead"] * 30), tmp_path / "b.csv")
    found = taperkrig.krige(tmp_path, "zinc", at=AT, where="analyte=zinc")
    assert found.skipped == {"where": 30}
