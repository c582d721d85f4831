import numpy as np
import pytest

from taperkrig.covariance.local_field import LocalField
from taperkrig.covariance.matrices import Covariance
from taperkrig.covariance.prior import Level, Prior, Term
from taperkrig.fitting.auto.settling import settled
from taperkrig.geometry.plane import Plane


def varying_prior():
    generator = np.random.default_rng(0)

    def field(components, size):
        return LocalField(
            np.full(2, -0.1), 0.04, generator.normal(size, size, (components, 31, 31))
        )

    return Prior(
        Plane((0.0, 0.0)), 0.3, (Term(1.0, "exponential", 0.1, "wendland1"),), 0.2,
        levels=(Level(0.1, 0.5, local=True), Level(0.2, 0.7)),
        local_variance=field(1, 1.0), local_nugget=field(1, 1.0), local_stretch=field(2, 0.2),
    )  # fmt: skip


def matrix_at(prior, points):
    covariance = Covariance(prior)
    sites = covariance.sites(points)
    return covariance.between(sites, sites) + np.diag(sites.nugget)


POINTS = np.random.default_rng(1).uniform(0, [1, 0.3], (150, 2))


def test_the_covariance_among_the_points_is_unchanged():
    prior = varying_prior()
    found = matrix_at(settled(prior, POINTS, 0.05), POINTS)
    assert found == pytest.approx(matrix_at(prior, POINTS), rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("place", [(0.5, 0.8), (-9, 0.1), (40, 40)])
def test_away_from_them_the_variance_is_their_average(place):
    prior = varying_prior()
    found = matrix_at(settled(prior, POINTS, 0.05), np.array([place], dtype=float))
    assert found.item() == pytest.approx(matrix_at(prior, POINTS).diagonal().mean(), rel=1e-6)
