"""Checks that a model without a transform gives, on each fast path, what dense kriging does."""

import numpy as np
import pytest
from dense_reference import krige_densely
from fields import changed
from models import dense_posterior

import taperkrig
from taperkrig.analysis.blocks import Blocks, block_means
from taperkrig.data.sample import Targets
from taperkrig.runtime.run import Run
from taperkrig.solver import regions


def assert_map(model, targets):
    found, (mean, sd) = model.predict(targets, filter_noise=True), krige_densely(model, targets)
    np.testing.assert_allclose(found.prediction, mean, atol=0.02 * np.median(sd))
    np.testing.assert_allclose(found.sd, sd, rtol=0.02)
    parts = model.components(targets)
    total = parts.trend + parts.medium_scale + parts.small_scale
    np.testing.assert_allclose(total, mean, atol=0.02 * np.median(sd))


def assert_draws(model, targets):
    mean, sd = krige_densely(model, targets)
    scores = (model.simulate(targets, 96, filter_noise=True) - mean) / sd
    assert abs(scores.mean(axis=0)).max() < 0.45 and scores.std() == pytest.approx(1, abs=0.07)


def assert_mean(model, nodes):
    blocks = Blocks(Targets(nodes), np.zeros(len(nodes), dtype=int), np.ones(len(nodes)))
    found = block_means(model._predictor, 1, 1, lambda _: blocks, Run())[:2, 0]
    mean, covariance = dense_posterior(model, nodes)
    assert found[1] == pytest.approx(covariance.mean() ** 0.5, rel=0.02)
    assert found[0] == pytest.approx(mean.mean(), abs=0.05 * found[1])


def assert_regions(model, targets, monkeypatch):
    whole = model.predict(targets)
    monkeypatch.setattr(regions, "region_count", lambda *_: 3)
    parted = changed(model).predict(targets)
    assert 0 < np.max(abs(parted.prediction - whole.prediction) / whole.sd) < 0.25
    np.testing.assert_allclose(parted.sd, whole.sd, rtol=0.03)


def assert_saved(model, targets, folder):
    model.save(folder / "a.tkm")
    opened = taperkrig.load(folder / "a.tkm")
    found, expected = opened.predict(targets), model.predict(targets)
    np.testing.assert_array_equal([found.prediction, found.sd], [expected.prediction, expected.sd])
    assert opened.summary() == model.summary()
