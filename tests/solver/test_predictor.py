"""The tiled predictor against dense universal kriging with the same covariance."""

from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest
from dense_reference import joint_covariance, krige_densely, plain_covariance
from fields import (
    changed,
    city,
    fitted,
    global_surface,
    globe,
    noisy,
    surface,
    tracks,
    uniform,
    with_gap,
)
from inside import covariance_of, fitted_of, predictor_of
from models import model_of
from shortcuts import assert_within_a_fifth_of_the_tolerance, without_approximations

from taperkrig.covariance import kernels
from taperkrig.covariance.basis import Basis
from taperkrig.covariance.components import Component
from taperkrig.covariance.levels import Level
from taperkrig.covariance.local_field import LocalField, LocalFields
from taperkrig.covariance.model import (
    LEVELS,
    CovarianceModel,
    term_component,
)
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.covariance.terms import Term
from taperkrig.data.sample import Targets
from taperkrig.geometry.anisotropy import stretch_for
from taperkrig.geometry.metric import Metric
from taperkrig.geometry.plane import Plane
from taperkrig.geometry.sphere import Sphere
from taperkrig.runtime.run import Run
from taperkrig.solver import local_system
from taperkrig.solver.local_system import Inverse

TARGETS = 1.2 * uniform(500, 9) - 0.1


def sites_at(model, points):
    return model.sites(points, points[:, :0])


def assert_matches_dense(model, targets):
    found = model.predict(targets, filter_noise=True)
    prediction, sd = krige_densely(model, targets)
    np.testing.assert_allclose(
        found.prediction, prediction, atol=0.005 * fitted_of(model).sample.values.std()
    )
    np.testing.assert_allclose(found.sd, sd, rtol=0.01)
    solved, (points, design, _) = (
        predictor_of(model).regions(Run()).posterior(0, Run()),
        predictor_of(model).embed(Targets(targets)),
    )
    mean = (
        fitted_of(model).standardised.centre
        + fitted_of(model).standardised.scale * solved.predict_mean(points, design, Run())[0]
    )
    np.testing.assert_allclose(mean, found.prediction, atol=1e-8)


def assert_inverting_changes_nothing(model, targets):
    """Cells with many targets take shortcuts, which the same targets, a few at a time, do not."""
    assert_matches_dense(model, targets[::100])
    with without_approximations(), patch.object(local_system, "Inverse", wraps=Inverse) as inverted:
        exact = changed(model)
        expected = exact.predict(targets[::100], filter_noise=True)
        assert not inverted.called
        found = exact.predict(targets, filter_noise=True)
        assert inverted.called
    np.testing.assert_allclose(found.prediction[::100], expected.prediction, atol=1e-8)
    np.testing.assert_allclose(found.sd[::100], expected.sd, rtol=1e-6)
    assert_within_a_fifth_of_the_tolerance(model.predict(targets, filter_noise=True), found)


@pytest.mark.parametrize(
    ("points", "scale", "smoothness", "noise", "options"),
    [
        (uniform(200), 0.15, 0.5, 0.1, {}),
        (with_gap(2500), 0.15, 0.5, 0.05, {"trend": "quadratic"}),
        (with_gap(2500), 0.03, 0.5, 0.0, {}),
        (with_gap(2500), 0.08, 2.5, 0.0, {}),
        (with_gap(2500), 0.1, 1.0, 0.7, {"trend": "none"}),
        (city(600, 2000), 0.15, 1.0, 0.05, {}),
        (tracks(2500), 0.15, 1.0, 0.05, {"trend": "linear"}),
        (uniform(2000), 0.15, 0.5, 0.1, {"taper_range": 0.05, "levels": 3}),
        (uniform(2000), 0.15, 0.5, 0.1, {"taper_range": 5.0}),
    ],
    ids=["small", "gap", "rough", "smooth", "noisy", "city", "tracks", "overridden", "long-taper"],
)
def test_matches_dense_kriging(points, scale, smoothness, noise, options):
    values = noisy(surface(points, scale, smoothness), noise)
    model = fitted(points, values, **options)
    assert_matches_dense(model, np.vstack([TARGETS, points[-50:] + 1e-3]))
    assert_inverting_changes_nothing(
        model, np.vstack([1.2 * uniform(8000, 9) - 0.1, points + 1e-4])
    )


def test_matches_dense_kriging_on_the_sphere():
    points = globe(2500)
    model = fitted(points, noisy(global_surface(points), 0.05), geographic=True)
    assert_matches_dense(model, np.vstack([globe(400, 9), [[0, 90], [10, -90], [180, 0]]]))
    assert_inverting_changes_nothing(model, globe(15_000, 9))


@pytest.fixture(scope="module")
def varying():
    """A model with every local field, whether or not the data would ask for them."""
    points = with_gap(2000)
    model = fitted(points, noisy(surface(points), 0.1))
    generator = np.random.default_rng(0)
    variance, nugget, stretch = (
        LocalField(np.array([-0.6, -0.6]), 0.2, size * generator.standard_normal((count, 7, 7)))
        for count, size in [(1, 1.0), (1, 1.0), (2, 0.4)]
    )
    local = (LocalFields(variance, nugget, stretch),)
    return changed(model, covariance=replace(covariance_of(model), local=local))


def test_matches_dense_kriging_with_local_fields(varying):
    assert_matches_dense(varying, TARGETS)
    assert_inverting_changes_nothing(varying, uniform(12_000, 9))


def test_matches_dense_kriging_when_levels_have_their_own_anisotropy():
    assert_matches_dense(model_of("stretched"), TARGETS)
    assert_inverting_changes_nothing(model_of("stretched"), uniform(12_000, 9))


def test_a_level_with_its_own_anisotropy_has_that_covariance():
    """Both as a lattice among dense points, and as the kernel that stands in for it."""
    level = Component(LEVELS, Level(0.05), 1.0, Metric(stretch_for(90, 4)))
    space = Plane((0.0, 0.0)).stretched(stretch_for(20, 2))
    model = CovarianceModel(space, (level,))
    offsets = np.array([[0, 0], [0.05, 0], [0.2, 0], [0, 0.02], [0, 0.05], [0.1, 0.03]])
    expected = kernels.wendland2(np.hypot(*(offsets * [0.5, 2]).T) / level.correlation.reach)
    for with_knots in (False, True):
        basis = Basis(model, sites_at(model, space.embed(uniform(3000))), with_knots=with_knots)
        bumps, sites = basis.at(sites_at(model, space.embed(0.5 + offsets)), np.arange(basis.size))
        found = bumps.T @ bumps + basis.sparse_part.between(sites, sites)
        assert found[0] == pytest.approx(expected, abs=0.06 if with_knots else 1e-3)


def test_leave_one_out_matches_the_dense_inverse(varying):
    observations = fitted_of(varying).observations
    among = joint_covariance(covariance_of(varying), observations, observations.points[:1])[0]
    precision = np.linalg.inv(among + 1e6 * observations.design @ observations.design.T)
    errors, variances = (
        predictor_of(varying).regions(Run()).posterior(0, Run()).leave_one_out(Run())
    )
    np.testing.assert_allclose(variances, 1 / precision.diagonal(), rtol=0.02)
    expected = precision @ observations.values / precision.diagonal()
    np.testing.assert_allclose(errors, expected, atol=0.005)


@pytest.mark.parametrize("space", [Plane((0.0, 0.0)), Sphere()], ids=["plane", "sphere"])
def test_local_anisotropy_is_the_paciorek_schervish_form(space):
    points = space.embed(globe(40))
    size, dimension = np.ptp(points), points.shape[1]
    grid = 0.4 * np.random.default_rng(0).standard_normal((2, *[5] * dimension))
    stretch = LocalField(points.min(axis=0), size / 4, grid)
    term = Term("exponential", size / 3, "wendland1", size)
    model = CovarianceModel(space, (term_component(term, 2.0),), (LocalFields(anisotropy=stretch),))
    sites, shapes = sites_at(model, points), []
    for (a, b), east, north in zip(stretch.at(points), *space.frame(points)):
        sizes, axes = np.linalg.eigh([[a, b], [b, -a]])
        axes = np.column_stack([east, north]) @ axes
        shapes.append(np.eye(dimension) + axes * (np.exp(-2 * sizes) - 1) @ axes.T)
    expected = np.empty((40, 40))
    for i, j in np.ndindex(40, 40):
        mean, offset = (shapes[i] + shapes[j]) / 2, points[i] - points[j]
        distance = np.sqrt(offset @ np.linalg.solve(mean, offset))
        taper = kernels.wendland1(np.linalg.norm([offset], axis=1) / size)[0]
        expected[i, j] = 2 * np.exp(-distance / term.range) * taper / np.sqrt(np.linalg.det(mean))
    np.testing.assert_allclose(SparsePart(model).between(sites, sites), expected, atol=1e-6)


def test_an_ill_conditioned_inverse_keeps_its_digits():
    points = uniform(300)
    # With no nugget at all, the dense reference itself gives negative variances.
    given = {"covariance": "gaussian", "range": 0.3, "sill": 1.0, "nugget": 1e-5}
    model = fitted(points, np.sin(4 * points).sum(axis=1), **given)
    assert_inverting_changes_nothing(model, np.vstack([points, uniform(2000, 9)]))


def test_the_surface_has_no_seams():
    """Along a fine transect through many cells, no step stands out from the curve."""
    points = with_gap(3000)
    model = fitted(points, noisy(surface(points, 0.04), 0.05))
    found = model.predict(np.linspace([0, 0.013], [1, 0.95], 100_000), filter_noise=True)
    assert abs(np.diff(found.prediction, 2)).max() < 1e-3
    assert abs(np.diff(np.log(found.sd), 2)).max() < 0.01


def test_a_level_is_stationary_so_its_lattice_does_not_show():
    points = uniform(3000)
    model = fitted(points, surface(points))
    level = Level(0.1)
    covariance = CovarianceModel(Plane((0.0, 0.0)), (Component(LEVELS, level, 1.0),))
    starts = 0.5 * uniform(300, 4) - 0.25
    among = joint_covariance(
        covariance, fitted_of(model).observations, np.vstack([starts, starts + [0.03, 0]])
    )[2]
    semivariances = 1 - among.diagonal(300)
    np.testing.assert_allclose(among.diagonal(), 1)
    assert semivariances.std() < 0.03 * semivariances.mean()
    np.testing.assert_allclose(semivariances.mean(), 1 - level.at(np.array([0.03])), rtol=0.1)


def test_the_lattice_covers_the_poles():
    points = globe(3000)
    model = fitted(points, global_surface(points), geographic=True)
    targets = covariance_of(model).space.embed(
        np.column_stack([np.arange(41), np.linspace(70, 90, 41)])
    )
    covariance = covariance_of(model)
    expected = plain_covariance(covariance, sites_at(covariance, targets))
    found = joint_covariance(covariance_of(model), fitted_of(model).observations, targets)[2]
    np.testing.assert_allclose(found, expected, atol=0.03 * expected.max())


@pytest.mark.parametrize("stretch", [-0.8, 0.0, 0.8])
def test_every_spacing_leaves_no_hole_on_the_sphere(stretch):
    space = Sphere((stretch, 0.0))
    points = space.embed(np.vstack([globe(3000), [[0, 90], [0, -90]]]))
    for spacing in np.geomspace(1.2e6, 4e7, 30):
        model = CovarianceModel(space, (Component(LEVELS, Level(spacing), 1.0),))
        basis = Basis(model, sites_at(model, points), with_knots=True)
        sites = basis.at(basis.data, np.arange(basis.size))[1]
        assert not sites.remainder[~basis.lattices.is_left].any()
