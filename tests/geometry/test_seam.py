"""A new kind of space needs no change outside `geometry/`: one of three coordinates, and one
whose paths are not straight, go through the fit, the solver and the analysis."""

from dataclasses import dataclass

import numpy as np
import pytest
from dense_reference import krige_densely
from fields import coverage, noisy, rmse, surface, uniform
from models import dense_posterior
from scipy.spatial.distance import cdist

from taperkrig.covariance.functions import BasisFunctions
from taperkrig.covariance.kernels import COMPACT
from taperkrig.data.sample import Sample
from taperkrig.fitting.fit import fit_model
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.lattice import SquareLattice
from taperkrig.geometry.plane import Plane
from taperkrig.geometry.space import Space
from taperkrig.geometry.sphere import Sphere
from taperkrig.model import Model
from taperkrig.options.table import FitOptions
from taperkrig.runtime.run import Run
from taperkrig.solver.predictor import Predictor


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

    def space_for(self, coordinates):
        return Volume()


class Cliff(Plane):
    """Crossing x = 0.5 means a climb, which makes a valid covariance of longer distances."""

    is_straight = False

    def squared_distances(self, first, second):
        return cdist(lifted(first), lifted(second), "sqeuclidean")

    def paired_distances(self, first, second):
        return np.linalg.norm(lifted(first) - lifted(np.atleast_2d(second)), axis=1)

    def unfolded(self, points):
        return lifted(points)


class WithCliff(Crs):
    def space_for(self, coordinates):
        return Cliff((0.0, 0.0))


def lifted(points):
    return np.column_stack([points, 0.15 * (points[:, 0] > 0.5)])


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
def test_three_coordinates(count, options):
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


@pytest.mark.parametrize("count", [400, 1000])
def test_paths_that_are_not_straight(count):
    points, targets = uniform(count), [0.48, 0] + [0.04, 1] * uniform(200, 9)
    values = noisy(surface(lifted(points), 0.15, 1.5), 0.02)
    model, straight = (
        fitted(points, values, crs, anisotropy=(0, 1)) for crs in (WithCliff(), Crs())
    )
    truth = surface(lifted(targets), 0.15, 1.5)
    assert rmse(model.predict(targets), truth) < 0.5 * rmse(straight.predict(targets), truth)
    assert_matches_dense(model, targets)


def test_realisations_differ_across_a_detour_as_the_model_says():
    points, targets = uniform(200), np.array([[0.499, 1.3], [0.501, 1.3]])
    values = noisy(surface(lifted(points), 0.1), 0.02)
    model = fitted(points, values, WithCliff(), anisotropy=(0, 1))
    covariance, step = dense_posterior(model, targets)[1], np.array([1, -1])
    draws = model.simulate(targets, 200, filter_noise=True)
    assert np.std(draws @ step) == pytest.approx(np.sqrt(step @ covariance @ step), rel=0.15)


def test_a_selected_function_follows_a_detour():
    centre, radius = np.array([[0.45, 0.5]]), np.array([0.3])
    function = BasisFunctions(np.array(["cubic"]), centre, np.array([[1.0, 0.0]]), radius, radius)
    points = np.vstack([centre, uniform(200)])
    expected = COMPACT["cubic"](cdist(lifted(centre), lifted(points)) / radius)
    np.testing.assert_allclose(function.at(Cliff((0.0, 0.0)), points), expected, atol=1e-12)


def test_local_anisotropy_is_fitted_only_where_paths_are_straight():
    points = uniform(3000)
    east, north = (surface(points * squeeze, 0.03, 0.5) for squeeze in ([0.15, 1], [1, 0.15]))
    values = noisy(np.where(points[:, 0] > 0.5, east, north), 0.05)
    assert fitted(points, values, Crs())._fitted.prior.local_stretch is not None
    assert fitted(points, values, WithCliff())._fitted.prior.local_stretch is None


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
