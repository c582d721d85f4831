import numpy as np
import pytest
from scipy.spatial.distance import pdist

from taperkrig.covariance.terms import Term
from taperkrig.data.observations import Observations, Replicates
from taperkrig.data.variogram import Variogram, empirical_variogram, geometric_edges, near_pairs
from taperkrig.fitting.paper.variogram import (
    Family,
    VariogramModel,
    cressie_weights,
    fit_variogram,
    with_replicates,
)
from taperkrig.geometry.plane import Plane
from taperkrig.runtime.run import Run

LAGS = np.linspace(0.02, 1, 20)


def exact_variogram(model):
    return Variogram(LAGS, model.at(LAGS), np.full(20, 100), np.ones(20), 0 * LAGS, np.nan * LAGS)


def fit(variogram, family, known_error=0.0):
    return fit_variogram(variogram, cressie_weights(variogram, known_error), family)


def observed(points, values=0.0, repeats=1.0, errors=0.0):
    ones = np.ones(len(points))
    return Observations(
        Plane((0.0, 0.0)), points, values * ones, ones[:, None], repeats * ones, errors * ones
    )


def variogram_of(data, reach):
    pairs = near_pairs(data, reach, 0, Run())
    return empirical_variogram(data, pairs, geometric_edges(data, pairs, reach), Run())


def test_classes_equal_those_of_all_pairs():
    random = np.random.default_rng(0)
    points, values = random.random((1500, 2)), random.standard_normal(1500)
    found = variogram_of(observed(points, values), 0.08)
    distances, halves = pdist(points), pdist(values[:, None], "sqeuclidean") / 2
    order = np.argsort(distances)[: np.count_nonzero(distances < 0.08)]
    classes = np.split(order, np.cumsum(found.pairs)[:-1])
    assert found.pairs.sum() == len(order)
    np.testing.assert_allclose(found.distance, [distances[rows].mean() for rows in classes])
    np.testing.assert_allclose(found.semivariance, [halves[rows].mean() for rows in classes])


def test_a_dense_cluster_gives_a_bounded_sample_of_every_lag():
    random = np.random.default_rng(1)
    points = np.vstack([random.normal(0.5, 0.002, (40_000, 2)), random.random((2000, 2))])
    first, second = near_pairs(observed(points), 0.1, 0, Run())
    distances = np.linalg.norm(points[first] - points[second], axis=1)
    assert len(first) < 3_000_000  # of 800 million
    assert np.histogram(distances, np.geomspace(1e-4, 0.1, 10))[0].min() > 100


def test_known_errors_and_repeats_are_not_taken_for_nugget():
    random = np.random.default_rng(2)
    repeats, errors = random.integers(1, 5, 6000).astype(float), random.uniform(0, 2, 6000)
    values = random.normal(0, np.sqrt(0.8 / repeats + errors))
    data = observed(random.random((6000, 2)), values, repeats, errors)
    found = with_replicates(variogram_of(data, 0.03), Replicates(0.8 * 50, 50))
    assert found.distance[0] == 0
    model = fit(found, Family(range=1.0, sill=1e-9), errors.mean())
    assert model.nugget == pytest.approx(0.8, rel=0.15)


@pytest.mark.parametrize("covariance", ["exponential", "spherical", "cubic", "gaussian", "matern"])
@pytest.mark.parametrize("taper", [None, "spherical", "wendland1", "wendland2"])
def test_the_fit_recovers_a_model(covariance, taper):
    truth = VariogramModel(Term(covariance, 0.4, taper, 1.5), 2.0, 0.3)
    found = fit(exact_variogram(truth), Family(covariance, taper, 1.5))
    np.testing.assert_allclose(
        [found.sill, found.term.range, found.nugget, found.term.smoothness],
        [2.0, 0.4, 0.3, 1.5],
        rtol=1e-3,
    )


@pytest.mark.parametrize("given", [{"range": 0.5}, {"sill": 1.0}, {"nugget": 0.0}])
def test_given_parameters_are_kept(given):
    truth = VariogramModel(Term("exponential", 0.2), 2.0, 0.3)
    found = fit(exact_variogram(truth), Family(**given))
    fitted = {"range": found.term.range, "sill": found.sill, "nugget": found.nugget}
    assert given.items() <= fitted.items()
