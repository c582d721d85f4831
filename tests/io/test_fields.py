"""Every format gives the fields that are asked for, or says that it has none such."""

import numpy as np
import pandas
import pytest
from layers import CORNER, frame, load, survey, write_raster
from rasterio import Affine

import taperkrig
from taperkrig.io.files import Files
from taperkrig.jobs.inputs.reading import read_sample
from taperkrig.options.request import Request
from taperkrig.runtime.run import Run

COORDINATES, VALUES = survey(40)


@pytest.fixture
def one_band(tmp_path):
    cells = np.random.default_rng(0).random((6, 7))
    return write_raster(tmp_path / "a.tif", cells, Affine(50, 0, CORNER[0], 0, -50, CORNER[1]))


@pytest.mark.parametrize("option", ["covariate", "error_field"])
def test_a_one_band_raster_refuses_a_field_that_it_lacks(one_band, option):
    with pytest.raises(taperkrig.InputError, match=f"no field 'height'. Set `{option}` .* band_1"):
        load(one_band, None, **{option: "height"})


def test_a_one_band_raster_takes_any_name_and_a_covariate_from_a_raster(one_band):
    assert len(load(one_band, "zinc").values) == 42
    given = {"covariate": "height", "covariate_raster": {"height": one_band}}
    request = Request.parse("fit", {"points": one_band, **given})
    sample = read_sample(request, Files(request), Run()).sample
    np.testing.assert_allclose(sample.covariates["height"], sample.values)


@pytest.mark.parametrize("kind", ["columns", "text", "geo", "boxes", "index"])
def test_a_parquet_file_with_one_field_needs_no_name(tmp_path, kind):
    path, layer = tmp_path / "a.parquet", frame(COORDINATES, VALUES)
    if kind == "columns":
        layer = pandas.DataFrame({"x": COORDINATES[:, 0], "y": COORDINATES[:, 1], "zinc": VALUES})
    if kind == "text":
        layer = pandas.DataFrame({"wkt": layer.geometry.to_wkt(), "zinc": VALUES})
    if kind == "index":
        layer.index = np.arange(40) ** 2
    layer.to_parquet(path, **({"write_covering_bbox": True} if kind == "boxes" else {}))
    for source in (path, layer):
        np.testing.assert_array_equal(load(source, None).values, VALUES)


def test_a_frames_coordinate_column_can_still_be_named():
    table = pandas.DataFrame({"x": COORDINATES[:, 0], "y": COORDINATES[:, 1], "zinc": VALUES})
    np.testing.assert_array_equal(load(table, "y").values, COORDINATES[:, 1])
