"""Short and long scales each get their own direction."""

import numpy as np
import pytest
from fields import fitted, noisy, rmse, surface, uniform

TARGETS = uniform(1500, 9)


def along_x(points, ratio, scale, seed=1):
    return surface(points / [ratio, 1], scale, 1.0, seed)


def test_stretched_short_scales_leave_the_broad_ones_round():
    def truth(points):
        return 0.6 * along_x(points, 6, 0.005) + surface(points, 0.06, 2.0, seed=2)

    def in_gap(points):
        return (points % 0.25 > 0.125).all(axis=1)

    points, targets = uniform(5000), TARGETS[in_gap(TARGETS)]
    points = points[~in_gap(points)]
    values = noisy(truth(points), 0.1)
    model = fitted(points, values)
    short, broad = model.facts()["anisotropy"], model.facts()["broad_anisotropy"]
    assert short["azimuth"] == pytest.approx(90, abs=5)
    assert short["ratio"] > 4 and broad["ratio"] < 1.7
    assert "at short scales" in model.summary()
    as_one = fitted(points, values, anisotropy=(short["azimuth"], short["ratio"]))
    errors = [rmse(each.predict(targets), truth(targets)) for each in (model, as_one)]
    assert errors[0] < 0.98 * errors[1]


def test_one_stretch_at_every_scale_is_not_split():
    points = uniform(2500)
    facts = fitted(points, noisy(along_x(points, 3, 0.05), 0.1)).facts()
    assert facts["anisotropy"]["ratio"] == pytest.approx(3, rel=0.2)
    assert facts["broad_anisotropy"] is None


def test_the_rows_of_one_block_do_not_streak_the_next():
    points = uniform(8000)
    rows = np.where(points[:, 0] < 0.5, along_x(points, 40, 0.004), 0)
    model = fitted(points, noisy(rows + 0.7 * surface(points, 0.1, 1.0, seed=2), 1.0))

    def streaks(x):
        """How much rougher the map is across the rows than along them."""
        places = [x, 0.1] + [0.2, 0.8] * TARGETS
        here, along, across = (
            model.predict(places + step).prediction for step in ([0, 0], [0.01, 0], [0, 0.01])
        )
        return np.std(across - here) / np.std(along - here)

    assert streaks(0.1) > 4
    assert streaks(0.75) < 1.7


def test_a_long_thin_survey_keeps_its_cross_fall():
    points = uniform(600) * [500, 10]
    values = noisy(3 * np.sin(points[:, 0] / 90) - 0.03 * abs(points[:, 1] - 5), 0.005)
    model, x = fitted(points, values), np.linspace(20, 480, 50)
    crown, edge = (model.predict(np.column_stack([x, np.full(50, y)])).prediction for y in (5, 1))
    assert np.mean(crown - edge) == pytest.approx(0.12, rel=0.2)


@pytest.mark.parametrize(("width", "period"), [(30, 500), (20, 1100)])
def test_a_roads_cross_fall_does_not_sink_the_map_beside_it(width, period):
    along, across = np.repeat(40.0 * np.arange(400), 3), np.tile([-width, 0.0, width], 400)
    points = np.column_stack([along + across, along - across]) / 2**0.5
    profile = 100 + 8 * np.sin(along / period) + 2 * np.sin(along / 310)
    values = noisy(profile - 0.6 * (across / width) ** 2, 0.03)
    (beside,) = fitted(points, values).predict([[0, points.max()]]).prediction
    assert values.min() < beside < values.max()
