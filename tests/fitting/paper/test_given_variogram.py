"""With a given variogram, `auto` is classical kriging."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

import taperkrig
from taperkrig.covariance.random_field import random_field

CORRELATIONS = {
    "exponential": lambda r: np.exp(-r),
    "spherical": lambda r: (1 - 1.5 * r + 0.5 * r**3) * (r < 1),
    "cubic": lambda r: (1 - 7 * r**2 + 8.75 * r**3 - 3.5 * r**5 + 0.75 * r**7) * (r < 1),
    "gaussian": lambda r: np.exp(-(r**2)),
    "matern": lambda r: (1 + r + r**2 / 3) * np.exp(-r),
}
SILL, NUGGET = 4.0, 0.2
TARGETS = np.random.default_rng(9).random((200, 2))


def given(covariance, reach):
    smoothness = 2.5 if covariance == "matern" else None
    return {
        "covariance": covariance,
        "range": reach,
        "sill": SILL,
        "nugget": NUGGET,
        "smoothness": smoothness,
    }


def ordinary_kriging(points, values, targets, covariance):
    """Prediction and SD of a new measurement. The points are in units of the range."""
    count, correlation = len(points), CORRELATIONS[covariance]
    system, right = np.ones((count + 1, count + 1)), np.ones((count + 1, len(targets)))
    system[:-1, :-1] = SILL * correlation(cdist(points, points)) + NUGGET * np.eye(count)
    system[-1, -1], right[:-1] = 0, SILL * correlation(cdist(points, targets))
    weights = np.linalg.solve(system, right)
    return values @ weights[:-1], np.sqrt(SILL + NUGGET - np.sum(weights * right, axis=0))


def simulated(count, covariance, reach):
    random = np.random.default_rng(count)
    points = random.random((count, 2))
    matrix = SILL * CORRELATIONS[covariance](cdist(points, points) / reach) + NUGGET * np.eye(count)
    return points, 10 + np.linalg.cholesky(matrix) @ random.standard_normal(count)


@pytest.mark.parametrize("covariance", CORRELATIONS)
@pytest.mark.parametrize("count", [2, 150])
def test_a_small_layer_gets_exact_ordinary_kriging(covariance, count):
    points, values = simulated(count, covariance, 0.3)
    found = taperkrig.fit(points, values, **given(covariance, 0.3)).predict(TARGETS)
    mean, sd = ordinary_kriging(points / 0.3, values, TARGETS / 0.3, covariance)
    np.testing.assert_allclose(found.prediction, mean, atol=1e-4)
    np.testing.assert_allclose(found.sd, sd, atol=1e-4)


def test_the_range_is_along_the_major_axis():
    points, values = simulated(150, "spherical", 0.3)
    sine, cosine = np.sin(np.radians(30)), np.cos(np.radians(30))
    axes = np.array([[sine / 0.6, cosine / 0.2], [cosine / 0.6, -sine / 0.2]])
    model = taperkrig.fit(points, values, anisotropy=(30, 3), **given("spherical", 0.6))
    mean, sd = ordinary_kriging(points @ axes, values, TARGETS @ axes, "spherical")
    np.testing.assert_allclose(model.predict(TARGETS).prediction, mean, atol=1e-4)
    np.testing.assert_allclose(model.predict(TARGETS).sd, sd, atol=1e-4)
    assert model._fitted.details["variogram_model"]["range"] == pytest.approx(0.6)


@pytest.mark.parametrize(
    ("covariance", "reach"),
    [("exponential", 0.2), ("exponential", 3), ("spherical", 0.1), ("spherical", 0.4)]
    + [("cubic", 0.4), ("gaussian", 0.15), ("gaussian", 0.06), ("matern", 0.1)],
)
def test_a_large_layer_is_close_to_dense_kriging(covariance, reach):
    points, values = simulated(1600, covariance, reach)
    found = taperkrig.fit(points, values, **given(covariance, reach)).predict(TARGETS)
    mean, sd = ordinary_kriging(points / reach, values, TARGETS / reach, covariance)
    # A tenth of the kriging SD adds 1% to the mean squared error.
    assert np.sqrt(np.mean(((found.prediction - mean) / sd) ** 2)) < 0.1
    np.testing.assert_allclose(found.sd, sd, rtol=0.05)


def test_a_smooth_covariance_without_a_nugget_gives_a_map_and_a_warning():
    points = np.random.default_rng(0).random((1100, 2))
    with pytest.warns(UserWarning, match="approximated"):
        model = taperkrig.fit(
            points, np.sin(3 * points[:, 0]), covariance="gaussian", range=0.5, sill=1, nugget=0
        )
    np.testing.assert_allclose(
        model.predict(TARGETS).prediction, np.sin(3 * TARGETS[:, 0]), atol=0.01
    )


def test_the_free_parameters_are_fitted():
    random = np.random.default_rng(0)
    points = random.random((4000, 2))
    values = random_field(points, scales=[0.03], variances=[4]) + random.standard_normal(4000)
    found = taperkrig.fit(points, values, covariance="exponential")._fitted.details[
        "variogram_model"
    ]
    assert [found["range"], found["sill"], found["nugget"]] == pytest.approx([0.03, 4, 1], rel=0.2)


def test_the_kriging_of_vesper_is_reproduced(shared_files):
    data = np.loadtxt(shared_files / "vesper" / "low_vesperdata.csv", delimiter=",", skiprows=1)
    expected = np.loadtxt(shared_files / "vesper" / "low_kriged.txt", skiprows=1)
    model = taperkrig.fit(
        data[:, 1:3], data[:, 3], covariance="spherical", nugget=92.71, sill=277.9, range=116
    )
    found = model.predict(expected[:, 1:3], exact=True)
    np.testing.assert_allclose(found.prediction, expected[:, 3], atol=1e-4, rtol=0)
    np.testing.assert_allclose(found.sd, expected[:, 4], atol=1e-4, rtol=0)
