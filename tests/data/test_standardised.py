"""The sorting, merging and scaling of a sample."""

import numpy as np
import pytest
from fields import noisy, surface, uniform
from scipy.spatial.distance import cdist

import taperkrig
from taperkrig.data.standardised import _lexical_order


@pytest.mark.parametrize("distinct", [1, 30, 10**9])
def test_rows_are_ordered_as_by_lexsort(distinct):
    generator = np.random.default_rng(0)
    keys = [generator.integers(size, size=200).astype(float) for size in (2, 3, distinct)]
    np.testing.assert_array_equal(_lexical_order(keys), np.lexsort(keys))


POINTS = np.vstack([uniform(60), uniform(60)[:20], uniform(60)[:5]])
ERRORS = np.random.default_rng(3).choice([0, 0.02, 0.3, 10], len(POINTS))
VALUES = noisy(surface(POINTS), ERRORS + 0.1)
VALUES[60:63] = VALUES[:3]  # the same value, with whatever error
ERRORS[:3], ERRORS[60:63] = 10, 0.02


def test_a_precise_measurement_outweighs_a_poor_one_at_its_place():
    points, errors = uniform(60), np.r_[np.full(60, 0.02), 10]
    values = np.r_[surface(points), 9]
    given = {"covariance": "exponential", "range": 0.15, "sill": 1, "nugget": 0}
    model = taperkrig.fit(np.vstack([points, points[0]]), values, error=errors, **given)
    found = model.predict(points[:1], filter_noise=True)
    assert found.sd == pytest.approx(0.02, rel=0.01)
    assert found.prediction == pytest.approx(values[0], abs=0.005)


def test_merged_rows_give_the_kriging_of_the_separate_rows(tmp_path):
    given = {"covariance": "exponential", "range": 0.15, "sill": 1, "nugget": 0.05}
    taperkrig.fit(POINTS, VALUES, error=ERRORS, trend="none", **given).save(tmp_path / "a")
    targets = np.vstack([POINTS[:20], uniform(20, 9)])
    found = taperkrig.load(tmp_path / "a").predict(targets, filter_noise=True)
    among = np.exp(-cdist(POINTS, POINTS) / 0.15) + np.diag(0.05 + ERRORS**2)
    between = np.exp(-cdist(POINTS, targets) / 0.15)
    weights = np.linalg.solve(among, between)
    np.testing.assert_allclose(found.prediction, VALUES @ weights, atol=1e-5)
    np.testing.assert_allclose(found.sd**2, 1 - np.sum(weights * between, axis=0), atol=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_rows_with_errors_changes_no_bit(seed):
    order = np.random.default_rng(seed).permutation(len(POINTS))
    found, expected = (
        taperkrig.fit(POINTS[rows], VALUES[rows], error=ERRORS[rows]).predict(POINTS)
        for rows in (order, slice(None))
    )
    np.testing.assert_array_equal([found.prediction, found.sd], [expected.prediction, expected.sd])
