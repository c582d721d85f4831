import numpy as np
import pytest

from taperkrig.covariance.components import Component, Loading
from taperkrig.covariance.levels import Level
from taperkrig.covariance.local_field import LocalField, LocalFields
from taperkrig.covariance.model import LEVELS, CovarianceModel, nugget_component, term_component
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.covariance.terms import Term
from taperkrig.fitting.auto.local_fields import settled
from taperkrig.geometry.plane import Plane


def varying_model():
    generator = np.random.default_rng(0)

    def field(components, size):
        return LocalField(
            np.full(2, -0.1), 0.04, generator.normal(size, size, (components, 31, 31))
        )

    components = (
        nugget_component(0.2),
        term_component(Term("exponential", 0.1, "wendland1", 0.3), 1.0),
        Component(LEVELS, Level(0.1), 0.5, loading=Loading("variance")),
        Component(LEVELS, Level(0.2), 0.7),
    )
    local = LocalFields(field(1, 1.0), field(1, 1.0), field(2, 0.2))
    return CovarianceModel(Plane((0.0, 0.0)), components, (local,))


def matrix_at(model, points):
    sites = model.sites(points, points[:, :0])
    return SparsePart(model).between(sites, sites) + np.diag(model.nugget_at(sites))


POINTS = np.random.default_rng(1).uniform(0, [1, 0.3], (150, 2))


def test_the_covariance_among_the_points_is_unchanged():
    covariance = varying_model()
    found = matrix_at(settled(covariance, POINTS, 0.05), POINTS)
    assert found == pytest.approx(matrix_at(covariance, POINTS), rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("place", [(0.5, 0.8), (-9, 0.1), (40, 40)])
def test_away_from_them_the_variance_is_their_average(place):
    covariance = varying_model()
    found = matrix_at(settled(covariance, POINTS, 0.05), np.array([place], dtype=float))
    assert found.item() == pytest.approx(matrix_at(covariance, POINTS).diagonal().mean(), rel=1e-6)
