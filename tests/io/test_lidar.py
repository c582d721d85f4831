"""LAS and LAZ files."""

import sys

import laspy
import numpy as np
import pyproj
import pytest
from laspy.vlrs.known import GeoKeyEntryStruct
from layers import UTM, load, survey

from taperkrig import InputError

COORDINATES, HEIGHTS = survey(40)
CLASSES = np.where(np.arange(40) % 4, 2, 5)


def cloud(path, point_format=6, withheld=(), classes=CLASSES, keys=None):
    if path.suffix == ".laz":
        pytest.importorskip("lazrs")
    header = laspy.LasHeader(
        point_format=point_format, version="1.4" if point_format > 5 else "1.2"
    )
    header.scales, header.offsets = [0.01, 0.01, 0.001], [500_000, 5_000_000, 10]
    header.add_crs(pyproj.CRS(UTM))
    if keys is not None:
        (record,) = header.vlrs.get("GeoKeyDirectoryVlr")
        record.geo_keys = [GeoKeyEntryStruct(key, 0, 1, value) for key, value in keys.items()]
        record.geo_keys_header.number_of_keys = len(keys)
    points = laspy.LasData(header)
    (points.x, points.y), points.z = COORDINATES.T, HEIGHTS
    points.classification, points.intensity = classes, np.arange(40) ** 2
    points.withheld = np.isin(np.arange(40), withheld)
    points.write(path, laz_backend=laspy.LazBackend.Lazrs)
    return path


@pytest.mark.parametrize("name", ["a.las", "a.laz"])
@pytest.mark.parametrize("point_format", [1, 6])
def test_heights_of_the_ground(tmp_path, name, point_format):
    path = cloud(tmp_path / name, point_format)
    points = load(path, None, where="class=2")
    np.testing.assert_allclose(points.coordinates, COORDINATES[CLASSES == 2], rtol=0, atol=1e-6)
    np.testing.assert_allclose(points.values, HEIGHTS[CLASSES == 2])
    assert pyproj.CRS(points.crs.wkt).to_epsg() == 32631 and not points.warnings
    assert "classes 2, 5, and all are used" in load(path, "z").warnings
    assert load(path, "intensity").values[-1] == 39**2


def test_withheld_points_are_skipped_and_counted(tmp_path):
    points = load(cloud(tmp_path / "a.las", withheld=[3, 4]), None)
    assert points.skipped == {"location": 2} and "2 points are flagged" in points.warnings


@pytest.mark.parametrize("name", ["a.las", "a.laz"])
def test_a_file_cut_short_is_refused(tmp_path, name):
    path = cloud(tmp_path / name)
    path.write_bytes(path.read_bytes()[:-90])
    with pytest.raises(InputError, match="Cannot read"):
        load(path, None)


def test_without_laspy_the_message_says_how_to_get_it(tmp_path, monkeypatch):
    path = cloud(tmp_path / "a.las")
    monkeypatch.setitem(sys.modules, "laspy", None)
    with pytest.raises(InputError, match="pip install"):
        load(path, None)


@pytest.mark.parametrize("point_format", [1, 6])
def test_noise_is_skipped_and_counted_unless_it_is_asked_for(tmp_path, point_format):
    classes = np.r_[7, 7, 18, np.full(37, 2)]
    path = cloud(tmp_path / "a.las", point_format, classes=classes)
    for points in (load(path, None), load(path, "Z", covariate="class")):
        np.testing.assert_allclose(points.values, HEIGHTS[3:])
        assert (
            points.skipped == {"location": 3} and "3 points are classed as noise" in points.warnings
        )
    assert len(load(path, None, where={"class": [2, 7]}).values) == 39


def test_the_key_for_the_unit_outweighs_that_of_the_code(tmp_path):
    crs = load(cloud(tmp_path / "a.las", 1, keys={1024: 1, 3072: 32119, 3076: 9003}), None).crs
    assert crs.metres == pytest.approx(1200 / 3937, rel=1e-12)
    to_metres = pyproj.Transformer.from_crs(crs.wkt, 32119)
    assert to_metres.transform(3937 * 500, 3937 * 200) == pytest.approx((600_000, 240_000))


def test_a_crs_without_a_code_is_built_or_said_to_be_unreadable(tmp_path):
    keys = {1024: 1, 2048: 4269, 3072: 32767, 3074: 16017, 3076: 9001}
    assert (
        pyproj.CRS(load(cloud(tmp_path / "a.las", 1, keys=keys), None).crs.wkt).to_epsg() == 26917
    )
    points = load(cloud(tmp_path / "a.las", 1, keys={**keys, 3074: 32767}), None)
    assert not points.crs.wkt and "CRS is defined in a way that cannot be read" in points.warnings
