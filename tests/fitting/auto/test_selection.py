"""The last step of `auto`: oriented functions, kept only when they help."""

import json
import sys

import numpy as np
import pytest
from dense_reference import universal_kriging
from scipy.spatial import cKDTree

from taperkrig.covariance.model import (
    CovarianceModel,
    nugget_component,
    term_component,
)
from taperkrig.covariance.random_field import random_field
from taperkrig.covariance.sparse_part import SparsePart
from taperkrig.covariance.terms import Term
from taperkrig.data.observations import Observations
from taperkrig.fitting.auto import selection
from taperkrig.fitting.auto.selection import select_functions
from taperkrig.geometry.plane import Plane
from taperkrig.geometry.sampling import evenly_spread
from taperkrig.runtime.run import Run
from taperkrig.solver.dense_kriging import DenseKriging

PLAIN = CovarianceModel(
    Plane((0.0, 0.0)), (term_component(Term("exponential", 0.1), 1.0), nugget_component(0.09))
)


def surface(points, height, seed):
    along, across = ((points - 0.5) @ np.array([[1, -1], [1, 1]]) / np.sqrt(2)).T
    ridge = height * np.exp(-((along / 0.2) ** 2) - (across / 0.04) ** 2)
    return ridge + random_field(points, scales=[0.1], variances=[1], seed=seed)


def observed(count, height, seed=0):
    random, ones = np.random.default_rng(seed), np.ones(count)
    points = random.random((count, 2))
    values = surface(points, height, seed) + 0.3 * random.standard_normal(count)
    return Observations(PLAIN.space, points, values, ones[:, None], ones, 0 * ones)


@pytest.fixture
def without_scikit_learn(monkeypatch):
    for module in ("sklearn", "sklearn.linear_model", "sklearn.exceptions"):
        monkeypatch.setitem(sys.modules, module, None)


def test_a_ridge_is_found_and_improves_the_map():
    data, targets = observed(600, 8), np.random.default_rng(9).random((1000, 2))
    covariance, details = select_functions(PLAIN, data, 0, Run())
    assert json.loads(json.dumps(details))["lasso_path"]["counts"][-1] == len(covariance.functions)
    assert np.abs(covariance.functions.axes @ [1, 1]).max() == pytest.approx(np.sqrt(2))
    assert np.ptp(covariance.components[-1].correlation.covariance.diagonal()) == 0
    truth, design = surface(targets, 8, 0), np.ones((1000, 1))
    before, after = (
        np.mean((universal_kriging(part, data, targets, design)[0] - truth) ** 2)
        for part in (PLAIN, covariance)
    )
    assert after < 0.9 * before


@pytest.mark.parametrize("count", [20, 155, 600, 5000])
@pytest.mark.parametrize("seed", range(3))
def test_a_stationary_field_gets_no_functions(count, seed):
    assert select_functions(PLAIN, observed(count, 0, seed), 0, Run())[0] is PLAIN


def test_one_wild_value_is_selected_and_then_rejected_by_the_hold_out():
    data = observed(300, 0)
    data.values[7] += 12
    covariance, details = select_functions(PLAIN, data, 0, Run())
    assert details["selection"]["selected"] > 0
    assert covariance is PLAIN


def test_held_out_gains_equal_those_of_kriging_without_the_block(monkeypatch):
    data, blocks, chosen = observed(200, 10), np.array_split(np.arange(200), 5), np.array([50, 90])
    monkeypatch.setattr(selection, "compact_groups", lambda *_: blocks)
    monkeypatch.setattr(selection, "_lasso", lambda *_: (chosen, {}))
    monkeypatch.setattr(selection, "_VARIANCES", np.array([20.0]))
    pooled, variances = selection._pooled, []

    def recording(*arguments):
        variances.append(pooled(*arguments)[0])
        return pooled(*arguments)

    monkeypatch.setattr(selection, "_pooled", recording)
    candidates = selection._candidates(PLAIN.space, data.points)
    kriging = DenseKriging.of(SparsePart(PLAIN).whole(data), data.design, data.values)
    functions = kriging.whiten(candidates.at(data.space, data.points))
    white = selection._Whitened(functions, kriging.white)
    gains = selection._held_out_gains(white, kriging, data.points, 4, 0, Run())
    for block, variance in zip(np.random.default_rng(0).permutation(5), variances):
        held, rest = data.take(blocks[block]), data.take(np.delete(np.arange(200), blocks[block]))
        richer = PLAIN.with_functions(candidates.take(chosen), variance * np.eye(2))
        before, spread = universal_kriging(PLAIN, rest, held.points, held.design)
        after = universal_kriging(richer, rest, held.points, held.design)[0]
        squares = (held.values - before) ** 2 - (held.values - after) ** 2
        expected = np.sum(squares / (2 * (spread.diagonal() + PLAIN.nugget)))
        assert gains[block] == pytest.approx(expected, abs=1e-4)
    assert len(variances) == 5


def test_the_subsample_is_even_on_a_clustered_layer():
    random = np.random.default_rng(0)
    points = np.vstack([random.normal(0.5, 0.005, (200_000, 2)), random.random((3000, 2))])
    rows = evenly_spread(PLAIN.space, points, 1000, 0)
    assert 800 < len(rows) <= 1000
    assert cKDTree(points[rows]).query_ball_point([0.5, 0.5], 0.05, return_length=True) < 50


def test_scikit_learn_is_not_needed_when_nothing_stands_out(without_scikit_learn):
    said = []
    details = select_functions(PLAIN, observed(600, 0), 0, Run(info=said.append))[1]
    assert details["selection"]["outcome"] == "nothing stands out" and not said


def test_without_scikit_learn_the_step_is_skipped_aloud(without_scikit_learn):
    said = []
    assert select_functions(PLAIN, observed(600, 8), 0, Run(info=said.append))[0] is PLAIN
    assert "scikit-learn" in said[0]
