"""LAS and LAZ files."""

import sys

import laspy
import numpy as np
import pyproj
import pytest
from layers import UTM, load, survey

from taperkrig import InputError

COORDINATES, HEIGHTS = survey(40)
CLASSES = np.where(np.arange(40) % 4, 2, 5)


def cloud(path, point_format=6, withheld=()):
    if path.suffix == ".laz":
        pytest.importorskip("lazrs")
    header = laspy.LasHeader(
        point_format=point_format, version="1.4" if point_format > 5 else "1.2"
    )
    header.scales, header.offsets = [0.01, 0.01, 0.001], [500_000, 5_000_000, 10]
    header.add_crs(pyproj.CRS(UTM))
    points = laspy.LasData(header)
    (points.x, points.y), points.z = COORDINATES.T, HEIGHTS
    points.classification, points.intensity = CLASSES, np.arange(40) ** 2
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
