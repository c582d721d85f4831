"""The likelihood of the scales' variances, against the covariance written out in full."""

from dataclasses import replace

import numpy as np
import pytest
from dense_reference import joint_covariance
from fields import city, fitted, noisy, surface, uniform
from scipy.special import softmax
from scipy.stats import multivariate_t

from taperkrig.covariance.local_field import LocalField
from taperkrig.covariance.matrices import Covariance
from taperkrig.data.observations import Observations
from taperkrig.fitting.auto.averaging import averaged
from taperkrig.fitting.auto.expectations import Known
from taperkrig.fitting.auto.ladder import starting_prior, variances_of, with_variances
from taperkrig.fitting.auto.likelihood import PatchData
from taperkrig.fitting.auto.patches import Patch
from taperkrig.fitting.auto.scales import PatchScales, Scales, unit_basis
from taperkrig.fitting.auto.stretched_scales import StretchedScales
from taperkrig.fitting.auto.variances import CompositeLikelihood
from taperkrig.geometry.crs import Crs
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
PLAIN = starting_prior(DATA.space, POINTS, 0.2, 3)
STRETCHED = replace(
    PLAIN, levels=(*PLAIN.levels[:2], replace(PLAIN.levels[2], stretch=(0.3, -0.2)))
)


def varying(seed, bends=True):
    generator = np.random.default_rng(seed)
    variance, nugget, stretch = (
        LocalField(np.zeros(2), 0.3, 0.4 * generator.standard_normal((count, 5, 5)))
        for count in (1, 1, 2)
    )
    levels = (replace(PLAIN.levels[0], local=True), *PLAIN.levels[1:])
    fields = {"local_variance": variance, "local_nugget": nugget}
    return replace(PLAIN, levels=levels, local_stretch=stretch if bends else None, **fields)


def dense_likelihood(prior, given=0):
    """Of the values after the first few, given those."""

    def of(data):
        covariance = Covariance(prior)
        matrix = covariance.among(covariance.sites(data.points), data)
        contrasts = np.linalg.svd(data.design)[0][:, 1:]
        matrix, values = contrasts.T @ matrix @ contrasts, data.values @ contrasts
        return -(np.linalg.slogdet(matrix)[1] + values @ np.linalg.solve(matrix, values)) / 2

    return of(DATA) - (of(DATA.take(np.arange(given))) if given else 0)


def patch_of(prior, given=0):
    scales, sites = Scales(prior), Covariance(replace(prior, nugget=1.0)).sites(POINTS)
    return PatchScales(PatchData.of(DATA, given), sites, scales.stack(sites), scales.local)


@pytest.mark.parametrize("given", [0, 30])
@pytest.mark.parametrize(
    "prior", [PLAIN, varying(0), STRETCHED], ids=["stationary", "local", "stretched"]
)
def test_likelihood_and_gradient_match_the_dense_ones(prior, given):
    variances = variances_of(prior)
    value, gradient, _ = patch_of(prior, given).evaluate(variances)
    assert value == pytest.approx(dense_likelihood(prior, given), abs=1e-4)
    steps = 1e-4 * np.diag(variances)
    above, below = (
        np.array([dense_likelihood(with_variances(prior, row), given) for row in variances + side])
        for side in (steps, -steps)
    )
    np.testing.assert_allclose(gradient * variances, (above - below) / 2e-4, atol=1e-4)


def test_many_likelihoods_at_once_match_the_dense_ones():
    variances = variances_of(PLAIN) * np.random.default_rng(0).lognormal(size=(4, 8))
    expected = [dense_likelihood(with_variances(PLAIN, row)) for row in variances]
    assert patch_of(PLAIN).values(variances) == pytest.approx(expected, abs=1e-4)


def test_the_gradient_in_a_stretch_matches_the_dense_one():
    scales, own = StretchedScales(PLAIN), np.array(STRETCHED.levels[2].stretch)
    groups = [
        scales.group(some, variances_of(PLAIN), stretch)
        for some, stretch in [(range(6), np.zeros(2)), (range(6, 7), own)]
    ]
    value, gradient, _ = scales.evaluate(PatchData.of(DATA), variances_of(PLAIN), groups)

    def at(stretch):
        level = replace(PLAIN.levels[2], stretch=tuple(stretch))
        return dense_likelihood(replace(PLAIN, levels=(*PLAIN.levels[:2], level)))

    assert value == pytest.approx(at(own), abs=1e-3)
    expected = [(at(own + step) - at(own - step)) / 0.02 for step in 0.01 * np.eye(2)]
    assert gradient[-2:] == pytest.approx(expected, abs=0.05 * np.linalg.norm(expected))


def test_on_lattices_the_fit_uses_the_covariance_that_predicts():
    points = city(300, 1500)
    model = fitted(points, noisy(surface(points), 0.1))._fitted
    prior, data, rows = model.prior, model.observations, np.arange(0, 1800, 15)
    scales = Scales(prior, unit_basis(prior, data.points))
    sites = Covariance(replace(prior, nugget=1.0)).sites(data.points[rows])
    patch = PatchScales(PatchData.of(data.take(rows)), sites, scales.stack(sites), scales.local)
    expected = joint_covariance(prior, data, data.points[:1])[0][np.ix_(rows, rows)]
    np.testing.assert_allclose(patch.matrix(variances_of(prior)), expected, atol=1e-5)


def test_the_averaged_variances_are_their_posterior_means():
    composite = CompositeLikelihood(
        DATA.take(np.arange(20)), [Patch(np.arange(20))], Known(), Run()
    )
    prior, peak = composite.fit(PLAIN)
    (patch,), expected = composite.each(prior, lambda own: own), composite.expectations(prior)
    centre, spread = peak.parameters, np.linalg.inv(peak.information)
    for seed in range(5):  # importance sampling, with a proposal that learns from the last one
        proposal = multivariate_t(centre, spread, df=5, seed=seed)
        draws = np.clip(proposal.rvs(6000), -20, 5)
        variances = expected.variances_at(draws)
        weights = softmax(
            patch.values(variances) + expected.log_density(draws) - proposal.logpdf(draws)
        )
        centre, spread = weights @ draws, np.cov(draws.T, aweights=weights)
    means = weights @ variances

    def variogram(prior):
        return prior.nugget + prior.stationary(np.zeros(1)) - prior.stationary(np.r_[0.03, 0.2, 1])

    found = np.mean([variogram(averaged(prior, composite, s, Run())) for s in range(4)], axis=0)
    assert found == pytest.approx(variogram(with_variances(prior, means)), rel=0.1)


@pytest.mark.parametrize("spare", [0, 150_000, 1e9], ids=["none", "one", "all"])
def test_matrices_kept_from_earlier_fits_do_not_change_a_fit(monkeypatch, spare):
    def fresh():
        patches = [Patch(rows) for rows in np.split(np.arange(120), 2)]
        return CompositeLikelihood(DATA, patches, Known(), Run(1))

    other_form = starting_prior(PLAIN.space, POINTS, 0.3, 3)
    priors = [PLAIN, varying(0), varying(1), varying(2, bends=False), other_form]
    expected = [variances_of(fresh().fit(prior)[0]) for prior in priors]
    monkeypatch.setattr("taperkrig.fitting.auto.variances.spare_for_fitting", lambda *_: spare)
    reused = fresh()
    for prior, variances in zip(priors, expected):
        np.testing.assert_allclose(variances_of(reused.fit(prior)[0]), variances, rtol=1e-9)
        assert sum(reused._kept.map(lambda kept: kept.prepared.stack.nbytes)) <= spare
