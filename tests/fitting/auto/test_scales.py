"""The one likelihood and its fitter, against the covariance written out in full."""

from dataclasses import replace

import numpy as np
import pytest
from dense_reference import joint_covariance, plain_covariance
from fields import city, fitted, noisy, surface, uniform
from inside import fitted_of
from scipy.linalg import null_space
from scipy.special import softmax
from scipy.stats import multivariate_t
from shores import fit_fault

from taperkrig.covariance.components import Component, Loading, Pairs
from taperkrig.covariance.levels import Level
from taperkrig.covariance.local_field import LocalField, LocalFields
from taperkrig.covariance.model import (
    NUGGET,
    CovarianceModel,
)
from taperkrig.covariance.paths import PathLevel
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.covariance.tracks import TrackEffect
from taperkrig.data.observations import Observations, stacked_rows
from taperkrig.fitting import constants
from taperkrig.fitting.auto.hyperprior import Hyperprior, Known
from taperkrig.fitting.auto.ladder import ladder
from taperkrig.fitting.auto.likelihood import STEP, Likelihood, PatchLikelihood, Query
from taperkrig.fitting.auto.patches import Patch
from taperkrig.fitting.auto.search import maximise, posterior_mean
from taperkrig.geometry.crs import Crs
from taperkrig.geometry.metric import Metric
from taperkrig.geometry.stacked import Stacked
from taperkrig.runtime import packed
from taperkrig.runtime.run import Run

POINTS = uniform(120)
DATA = Observations(
    Crs().space_for(POINTS),
    POINTS,
    noisy(surface(POINTS), 0.2),
    np.full((120, 1), 120**-0.5),
    1.0 + np.arange(120) % 3,
    0.01 * (np.arange(120) % 2),
)
PLAIN = ladder(DATA.space, POINTS, 0.2, 3, None)


def with_last(model, **changes):
    return model.with_components([*model.components[:-1], replace(model.components[-1], **changes)])


def stretched(change=0.0):
    return with_last(PLAIN, metric=Metric(tuple(np.add((0.3, -0.2), change)))), DATA


def varying(seed, is_anisotropic=True):
    generator = np.random.default_rng(seed)
    variance, nugget, anisotropy = (
        LocalField(np.zeros(2), 0.3, 0.4 * generator.standard_normal((count, 5, 5)))
        for count in (1, 1, 2)
    )
    model = with_last(PLAIN, loading=Loading("variance"))
    local = LocalFields(variance, nugget, anisotropy if is_anisotropic else None)
    return replace(model, local=(local,))


def on_tracks():
    effects = [Component("tracks", TrackEffect(spacing), 0.1) for spacing in (0.2, np.inf)]
    tracks = np.column_stack([np.arange(120) % 5, POINTS[:, 0] - 0.5])
    return PLAIN.with_components([*PLAIN.components, *effects]), replace(DATA, tracks=tracks)


def in_time(change=0.0):
    """With a level that lasts, and one by which a covariate's coefficient changes in time."""
    space = Stacked(DATA.space, 0.0, 0.05)
    points = space.embed(np.column_stack([POINTS, np.arange(120) % 7]))
    data = replace(DATA, space=space, points=points, design=np.c_[DATA.design, POINTS[:, 1]])
    along_time = Metric(rate=0.05 * np.exp(change), has_ground=False)
    more = (
        Component("lasting", Level(0.2), 0.2, Metric(rate=0.0)),
        Component("slope", Level(0.1), 0.3, along_time, Loading(covariate=1)),
    )
    return CovarianceModel(space, PLAIN.components + more), data


def two_variables(change=0.0):
    first = [c.with_loading(variables=(1.0, 0.0)) for c in PLAIN.components]
    second = [
        c.with_loading(variables=((change - 0.7) * (c.family != NUGGET), 1.0))
        for c in PLAIN.components
    ]
    data = stacked_rows([DATA.take(slice(50)), DATA.take(slice(50, None))])
    model = CovarianceModel(DATA.space, (*first, *second), (LocalFields(),) * 2)
    return model, data.take(np.arange(120)[::-1])


def beside_a_fault():
    model = fitted_of(fit_fault(120))
    assert model.covariance.of(PathLevel)
    return model.covariance, model.observations


def dense_likelihood(model, data, given=0):
    """Of the values after the first few, given those."""
    sites = model.sites_of(data)
    if sites.shape.size:  # test_predictor.py holds this to the formula
        matrix = SparsePart(model).among(sites, data)
    else:
        matrix = plain_covariance(model, sites, data.repeats) + np.diag(data.error_variance)

    def of_first(count):
        design = data.design[:count, data.design[:count].any(axis=0)]
        contrasts = null_space(design.T)
        among = contrasts.T @ matrix[:count, :count] @ contrasts
        values = data.values[:count] @ contrasts
        size = np.linalg.slogdet(among)[1] + np.linalg.slogdet(design.T @ design)[1]
        return -(size + values @ np.linalg.solve(among, values)) / 2

    return of_first(len(data)) - (of_first(given) if given else 0)


def likelihood_of(model, data, given=0):
    return Likelihood(model, data, [Patch(np.arange(len(data)), given)], Run())


@pytest.mark.parametrize("given", [0, 30])
@pytest.mark.parametrize(
    "case",
    [
        pytest.param(lambda: (PLAIN, DATA), id="stationary"),
        pytest.param(lambda: (varying(0), DATA), id="local"),
        pytest.param(lambda: (varying(0, False), DATA), id="local variances"),
        stretched,
        on_tracks,
        in_time,
        two_variables,
        beside_a_fault,
    ],
)
def test_likelihood_and_gradient_match_the_dense_ones(case, given):
    model, data = case()
    count = len(model.components)
    value, gradient, _ = likelihood_of(model, data, given).evaluate(Query(model, range(count)))
    assert value == pytest.approx(dense_likelihood(model, data, given), abs=1e-4)
    steps = 1e-4 * np.diag(model.variances)
    above, below = (
        np.array([dense_likelihood(model.with_variances(row), data, given) for row in rows])
        for rows in (model.variances + steps, model.variances - steps)
    )
    np.testing.assert_allclose(gradient, (above - below) / 2e-4, atol=1e-4)


@pytest.mark.parametrize("given", [0, 30])
@pytest.mark.parametrize(
    ("case", "directions"),
    [(stretched, np.eye(2)), (in_time, np.ones(1)), (two_variables, np.ones(1))],
    ids=["anisotropy", "rate", "slope"],
)
def test_the_gradient_in_another_parameter_matches_the_dense_one(case, directions, given):
    model, data = case()
    query = Query(model, (), [case(step)[0] for step in STEP * directions])
    gradient = likelihood_of(model, data, given).evaluate(query).gradient
    expected = [
        (dense_likelihood(*case(step), given) - dense_likelihood(*case(-step), given)) / 0.02
        for step in 0.01 * directions
    ]
    assert gradient == pytest.approx(expected, abs=0.05 * np.linalg.norm(expected))


def likelihoods(model, data, variances):
    """For each row of variances, in the way of the Markov chains."""
    pairs = Pairs(model.sites_of(data), data.space, data.repeats)
    patch = PatchLikelihood(data, 0, pairs, keeps=True)
    matrices = variances @ patch.scaled_matrices(Query(model))
    return np.array([patch.kriging_of(each).log_likelihood for each in matrices])


def test_many_likelihoods_at_once_match_the_dense_ones():
    model = varying(0)
    variances = model.variances * np.random.default_rng(0).lognormal(size=(4, 8))
    expected = [dense_likelihood(model.with_variances(row), DATA) for row in variances]
    assert likelihoods(model, DATA, variances) == pytest.approx(expected, abs=1e-4)


def test_on_lattices_the_fit_uses_the_covariance_that_predicts():
    points = city(300, 1500)
    found = fitted_of(fitted(points, noisy(surface(points), 0.1)))
    model, data, rows = found.covariance, found.observations, np.arange(0, 1800, 15)
    likelihood = Likelihood(model, data, [Patch(rows)], Run(), data.points)
    (matrices,) = likelihood.each(PatchLikelihood.scaled_matrices, Query(model))
    expected = joint_covariance(model, data, data.points[:1])[0][np.ix_(rows, rows)]
    np.testing.assert_allclose(packed.unpack(model.variances @ matrices), expected, atol=1e-5)


def test_the_chains_converge_to_the_posterior_means(monkeypatch):
    """At their usual length they overshoot these by a tenth."""
    monkeypatch.setattr(constants, "MOST_CHAIN_STEPS", 1000)
    data = DATA.take(np.arange(20))
    likelihood = likelihood_of(PLAIN, data)
    peak = maximise(PLAIN, likelihood, Known())
    hyperprior = Hyperprior(PLAIN, range(8), likelihood, Known())
    centre, spread = np.log(peak.model.variances), np.linalg.inv(peak.information)
    for seed in range(5):  # importance sampling, with a proposal that learns from the last one
        proposal = multivariate_t(centre, spread, df=5, seed=seed)
        draws = np.clip(proposal.rvs(6000), -20, 5)
        density = likelihoods(PLAIN, data, np.exp(draws)) + hyperprior.log_density(draws)
        weights = softmax(density - proposal.logpdf(draws))
        centre, spread = weights @ draws, np.cov(draws.T, aweights=weights)

    def variogram(model):
        lags, scales = np.r_[0.03, 0.2, 1], model.components[1:]
        return model.nugget + sum(c.variance * (1 - c.correlation.at(lags)) for c in scales)

    means = [posterior_mean(peak.model, likelihood, Known(), seed, Run()) for seed in range(4)]
    expected = variogram(PLAIN.with_variances(weights @ np.exp(draws)))
    assert np.mean(list(map(variogram, means)), axis=0) == pytest.approx(expected, rel=0.06)


@pytest.mark.parametrize(("spare", "keeping"), [(0, 0), (500_000, 1), (1e9, 2)])
def test_matrices_kept_from_earlier_fits_do_not_change_a_fit(monkeypatch, spare, keeping):
    def fresh(model):
        patches = [Patch(rows) for rows in np.split(np.arange(120), 2)]
        return Likelihood(model, DATA, patches, Run(1))

    other_form = ladder(PLAIN.space, POINTS, 0.3, 3, None)
    models = [PLAIN, varying(0), varying(1), varying(2, False), stretched()[0], other_form]
    expected = [maximise(model, fresh(model), Known()).model.variances for model in models]
    monkeypatch.setattr("taperkrig.fitting.auto.likelihood.spare_for_fitting", lambda *_: spare)
    reused = fresh(PLAIN)
    for model, variances in zip(models, expected):
        reused.use_sites([model.sites_of(reused.data.take(each.rows)) for each in reused.patches])
        found = maximise(model, reused, Known()).model.variances
        np.testing.assert_allclose(found, variances, rtol=1e-9)
        assert sum(reused.each(lambda patch, _: bool(patch._pairs._kept), Query(model))) == keeping
