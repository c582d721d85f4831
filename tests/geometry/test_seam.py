"""A new kind of space needs no change outside `geometry/`: one of three coordinates goes through
the fit, the solver and the analysis."""

from dataclasses import dataclass

import numpy as np
import pytest
from dense_reference import krige_densely
from fields import coverage, noisy, rmse, surface
from scipy.spatial.distance import cdist

from taperkrig.data.sample import Sample
from taperkrig.fitting.fit import fit_model
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.lattice import SquareLattice
from taperkrig.geometry.plane import Plane
from taperkrig.geometry.space import Space
from taperkrig.geometry.sphere import Sphere
from taperkrig.kriging.predictor import Predictor
from taperkrig.model import Model
from taperkrig.options.table import FitOptions
from taperkrig.runtime.run import Run


@dataclass(frozen=True)
class Volume(Space):
    stretch: tuple = (0.0, 0.0)

    dimension = intrinsic_dimension = 3
    lattice_density = 0.9

    def embed(self, coordinates):
        flat = Plane((0.0, 0.0), stretch=self.stretch).embed(coordinates[:, :2])
        return np.column_stack([flat, coordinates[:, 2]])

    def frame(self, points):
        return tuple(np.broadcast_to(axis, points.shape) for axis in np.eye(3)[:2])

    def lattice(self, spacing, origin=()):
        return SquareLattice(spacing, origin or (0.0, 0.0, 0.0))

    def stretched(self, parameters):
        return Volume(tuple(parameters))


class WithDepth(Crs):
    axes = 3

    def space_for(self, coordinates, ground=None):
        return Volume()


def fitted(coordinates, values, crs, **options):
    return Model(
        Predictor(fit_model(Sample(coordinates, values, crs), FitOptions(**options), Run()))
    )


def assert_matches_dense(model, targets):
    found, (prediction, sd) = (
        model.predict(targets, filter_noise=True),
        krige_densely(model, targets),
    )
    np.testing.assert_allclose(found.prediction, prediction, atol=0.005)
    np.testing.assert_allclose(found.sd, sd, rtol=0.01)


@pytest.mark.parametrize(
    ("count", "options"), [(300, {}), (1500, {}), (300, {"method": "lasso-em"})]
)
def test_three_coordinates(count, options, monkeypatch):
    monkeypatch.setattr("taperkrig.covariance.levels._MOST_LINKED", 0)  # so its lattice is used
    points, targets = np.split(np.random.default_rng(0).random((count + 300, 3)), [count])
    truth = noisy(surface(np.vstack([points, targets]), 0.4, 1.5), 0.05)
    model = fitted(points, truth[:count], WithDepth(), **options)
    flat = fitted(points[:, :2], truth[:count], Crs(), **options)
    found = model.predict(targets)
    assert rmse(found, truth[count:]) < 0.5 * rmse(flat.predict(targets[:, :2]), truth[count:])
    assert coverage(found, truth[count:]) > 0.88
    assert_matches_dense(model, targets)
    assert model.validate().scores["rmse"] == pytest.approx(rmse(found, truth[count:]), rel=0.3)
    draws = model.simulate(targets[:20], 30)
    assert np.std((draws - found.prediction[:20]) / found.sd[:20]) == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize(
    ("space", "origin", "spacing"),
    [
        (Plane((0.0, 0.0)), (0.03, 0.2), 0.7),
        (Sphere(), (17.0,), 1.5e6),
        (Volume(), (0, 0.1, 0), 9.0),
    ],
)
@pytest.mark.parametrize("radius", [1.8, 2.6])
def test_a_lattice_finds_every_knot_that_reaches_a_point(space, origin, spacing, radius):
    axes = space.intrinsic_dimension
    everywhere = space.embed(
        np.random.default_rng(0).uniform(-1, 1, (200_000, axes))
        * [180, 90, 30][:axes]
        * (0.03 if space.dimension == 2 else 1)
    )
    lattice, points = space.lattice(spacing, origin), everywhere[:5]
    knots = lattice.knots(lattice.occupied(everywhere)[0])
    expected = knots[cdist(knots, points).min(axis=1) < radius * spacing]
    found = lattice.knots_reaching(lattice.nearest(points), radius)
    assert len(expected) and cdist(expected, found).min(axis=1).max() == 0
    assert cdist(knots, space.lattice(spacing).knots(lattice.nearest(points))).min() > 0
