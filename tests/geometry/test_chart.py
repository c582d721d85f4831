"""Local parameters on a part of the globe lie on a flat chart."""

import numpy as np
import pyproj
import pytest
from fields import noisy, uniform
from inside import covariance_of

import taperkrig
from taperkrig.covariance.local_field import LocalField, LocalFields
from taperkrig.covariance.model import CovarianceModel
from taperkrig.geometry.globe import EARTH_RADIUS
from taperkrig.geometry.sphere import Sphere
from taperkrig.geometry.stacked import Stacked

STRETCHED = Sphere((0.3, 0.0))
GLOBE = uniform(500) * [360, 180] - [180, 90]


def ring_around(longitude, latitude):
    """Twelve places 1,000 km away."""
    centres = np.full(12, longitude), np.full(12, latitude)
    globe = pyproj.Geod(a=EARTH_RADIUS, f=0)
    return np.column_stack(globe.fwd(*centres, 30.0 * np.arange(12), np.full(12, 1e6))[:2])


@pytest.mark.parametrize("centre", [(10, 45), (180, -20), (0, -70)])
def test_the_chart_is_the_azimuthal_equidistant_projection(centre):
    chart = STRETCHED.chart(STRETCHED.embed(ring_around(*centre)))
    projection = pyproj.Proj(proj="aeqd", lon_0=centre[0], lat_0=centre[1], R=EARTH_RADIUS)
    expected = np.column_stack(projection(*GLOBE.T))
    np.testing.assert_allclose(chart.flat(STRETCHED.embed(GLOBE)), expected, atol=1)


@pytest.mark.parametrize("space", [STRETCHED, Stacked(STRETCHED, 5.0, 30.0)])
def test_points_come_back_from_a_chart_of_the_pole(space):
    def embedded(places):
        return space.embed(
            np.column_stack([places, np.arange(len(places))])[:, : space.dimension - 1]
        )

    chart, points = space.chart(embedded(ring_around(0, 90))), embedded(GLOBE)
    assert chart.flat(points).shape[1] == space.intrinsic_dimension
    np.testing.assert_allclose(chart.lifted(chart.flat(points)), points, atol=1e-3)


def test_the_whole_globe_has_no_chart():
    assert Sphere().chart(Sphere().embed(GLOBE)) is None


def test_a_field_stays_where_it_is_under_another_stretch():
    chart = Sphere().chart(Sphere().embed(ring_around(10, 45)))
    field = LocalField(np.full(2, -2e7), 1e6, uniform(800).reshape(1, 40, 40), chart)
    model = CovarianceModel(STRETCHED, (), (LocalFields(variance=field, space=Sphere()),))
    found = 2 * np.log(model.sites(STRETCHED.embed(GLOBE), GLOBE[:, :0]).local_sd["variance"])
    np.testing.assert_allclose(found, field.at(Sphere().embed(GLOBE))[:, 0], atol=1e-9)


def test_noise_is_mapped_as_finely_as_on_the_plane_and_not_at_the_antipodes():
    def spread(places):
        return np.where(np.sin(2 * np.pi * places[:, 0] / 20) > 0, 1, 0.1)

    places, targets = (30 * uniform(count, count) + [165, -5] for count in (3000, 1000))
    values = noisy(np.sin(places[:, 1] / 3), spread(places))
    plain = {"transform": "none", "outliers": "keep", "anisotropy": (0, 1)}
    model, flat = (taperkrig.fit(places, values, crs=crs, **plain) for crs in (4326, None))
    sd, is_noisy = model.predict(targets).sd, spread(targets) == 1
    assert np.median(sd[is_noisy]) > 3 * np.median(sd[~is_noisy])
    field, space = covariance_of(model).local[0].nugget, covariance_of(model).space
    assert field.spacing == pytest.approx(
        111e3 * covariance_of(flat).local[0].nugget.spacing, rel=0.1
    )
    assert not field.at(space.embed(targets * [1, -1] - [180, 0])).any()
