"""The likelihood of the scales' variances, against the covariance written out in full."""

from dataclasses import replace

import numpy as np
import pytest
from fields import noisy, surface, uniform

from taperkrig.covariance.local_field import LocalField
from taperkrig.covariance.matrices import Covariance
from taperkrig.data.observations import Observations
from taperkrig.fitting.auto.expectations import Known
from taperkrig.fitting.auto.ladder import starting_prior, variances_of, with_variances
from taperkrig.fitting.auto.likelihood import PatchData
from taperkrig.fitting.auto.patches import Patch
from taperkrig.fitting.auto.scales import PatchScales, Scales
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


def varying(seed, bends=True):
    generator = np.random.default_rng(seed)
    variance, nugget, stretch = (
        LocalField(np.zeros(2), 0.3, 0.4 * generator.standard_normal((count, 5, 5)))
        for count in (1, 1, 2)
    )
    levels = (replace(PLAIN.levels[0], local=True), *PLAIN.levels[1:])
    fields = {"local_variance": variance, "local_nugget": nugget}
    return replace(PLAIN, levels=levels, local_stretch=stretch if bends else None, **fields)


def dense_likelihood(prior):
    covariance = Covariance(prior)
    matrix = covariance.among(covariance.sites(POINTS), DATA)
    contrasts = np.linalg.svd(DATA.design)[0][:, 1:]
    matrix, values = contrasts.T @ matrix @ contrasts, DATA.values @ contrasts
    return -(np.linalg.slogdet(matrix)[1] + values @ np.linalg.solve(matrix, values)) / 2


@pytest.mark.parametrize("prior", [PLAIN, varying(0)], ids=["stationary", "local"])
def test_likelihood_and_gradient_match_the_dense_ones(prior):
    scales, variances = Scales(prior), variances_of(prior)
    sites = Covariance(replace(prior, nugget=1.0)).sites(POINTS)
    patch = PatchScales(PatchData.of(DATA), sites, scales.stack(sites), scales.local)
    value, gradient, _ = patch.evaluate(variances)
    assert value == pytest.approx(dense_likelihood(prior), abs=1e-4)
    steps = 1e-4 * np.diag(variances)
    above, below = (
        np.array([dense_likelihood(with_variances(prior, row)) for row in variances + side])
        for side in (steps, -steps)
    )
    np.testing.assert_allclose(gradient * variances, (above - below) / 2e-4, atol=1e-4)


@pytest.mark.parametrize("spare", [0, 300_000, 1e9], ids=["none", "one", "all"])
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
        assert sum(stack.nbytes for stack in reused._stacks) <= spare
