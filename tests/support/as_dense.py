"""Checks that a model without a transform gives, on each fast path, what dense kriging does.

Targets have a third column if the model has a time or a height.
"""

import numpy as np
import pytest
from dense_reference import dense_posterior, krige_densely
from fields import changed
from inside import fitted_of, predictor_of

import taperkrig
from taperkrig.analysis.blocks import Blocks, block_means
from taperkrig.data.sample import Targets
from taperkrig.runtime.run import Run
from taperkrig.solver import regions


def asked(model, targets, covariates):
    """The keywords of `predict` and its like."""
    third = fitted_of(model).sample.crs.third
    along = {} if third is None else {third.kind: targets[:, 2]}
    return {"coordinates": targets[:, :2], "covariates": covariates, **along}


def assert_map(model, targets, covariates=None):
    found = model.predict(**asked(model, targets, covariates), filter_noise=True)
    mean, sd = krige_densely(model, targets, covariates)
    np.testing.assert_allclose(found.prediction, mean, atol=0.02 * np.median(sd))
    np.testing.assert_allclose(found.sd, sd, rtol=0.02)
    parts = model.components(**asked(model, targets, covariates))
    total = parts.trend + parts.medium_scale + parts.small_scale
    np.testing.assert_allclose(total, mean, atol=0.02 * np.median(sd))


def assert_draws(model, targets, covariates=None):
    mean, sd = krige_densely(model, targets, covariates)
    draws = model.simulate(**asked(model, targets, covariates), realisations=96, filter_noise=True)
    scores = (draws - mean) / sd
    assert abs(scores.mean(axis=0)).max() < 0.45 and scores.std() == pytest.approx(1, abs=0.07)


def assert_mean(model, nodes, covariates=None):
    count = len(nodes)
    blocks = Blocks(Targets(nodes, covariates or {}), np.zeros(count, dtype=int), np.ones(count))
    found = block_means(predictor_of(model), 1, 1, lambda _: blocks, Run())[:2, 0]
    mean, covariance = dense_posterior(model, nodes, covariates)
    assert found[1] == pytest.approx(covariance.mean() ** 0.5, rel=0.02)
    assert found[0] == pytest.approx(mean.mean(), abs=0.05 * found[1])


def assert_regions(model, targets, monkeypatch, covariates=None):
    whole = model.predict(**asked(model, targets, covariates))
    monkeypatch.setattr(regions, "region_count", lambda *_: 3)
    parted = changed(model).predict(**asked(model, targets, covariates))
    assert 0 < np.max(abs(parted.prediction - whole.prediction) / whole.sd) < 0.25
    np.testing.assert_allclose(parted.sd, whole.sd, rtol=0.03)


def assert_saved(model, targets, folder, covariates=None):
    model.save(folder / "a.tkm")
    opened = taperkrig.load(folder / "a.tkm")
    found, expected = (
        each.predict(**asked(model, targets, covariates)) for each in (opened, model)
    )
    np.testing.assert_array_equal([found.prediction, found.sd], [expected.prediction, expected.sd])
    assert opened.summary() == model.summary()
