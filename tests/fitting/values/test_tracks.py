"""Offsets and drifts of survey lines stay out of the map."""

from functools import lru_cache

import numpy as np
import pytest
import shapely
from dense_reference import krige_densely
from fields import changed, coverage, noisy, rmse, surface, uniform
from scipy.spatial.distance import cdist

import taperkrig
from taperkrig.data.tracks import along_tracks
from taperkrig.solver import regions

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")

TARGETS = uniform(300, 8)


def survey(lines=24, each=60, offset=0.5, seed=0):
    """Back and forth, and once across. Also the lines, the values and the targets' truth."""
    generator, line = np.random.default_rng(seed), np.repeat(np.arange(lines), each)
    along = np.tile(np.linspace(0, 1, each), lines)
    points = np.column_stack([(line + 0.5) / (lines - 1), np.where(line % 2, 1 - along, along)])
    points[line == lines - 1] = np.column_stack([along[:each], 0.3 + 0.3 * along[:each]])
    points += 0.001 * generator.standard_normal(points.shape)
    truth = surface(np.vstack([points, TARGETS]), 0.2, 1.0)
    offsets, slopes = offset * generator.standard_normal((2, lines))[:, line]
    values = noisy(truth[: len(line)] + offsets + 0.5 * slopes * (along - 0.5), 0.1)
    return points, line, values, truth[len(line) :]


@lru_cache
def tracked():
    points, line, values, _ = survey()
    return taperkrig.fit(points, values, track=[f"L{number}" for number in line])


def test_tracks_stay_out_of_the_map_and_in_the_sd_of_a_new_measurement():
    points, _, values, truth = survey()
    striped = taperkrig.fit(points, values).predict(TARGETS)
    found = tracked().predict(TARGETS, filter_noise=True)
    assert rmse(found, truth) < 0.55 * rmse(striped, truth) and coverage(found, truth) > 0.9
    facts = tracked().facts()["tracks"]
    assert facts["count"] == 24 and 0.3 < facts["offset_sd"] < 0.7
    added = tracked().predict(TARGETS).sd ** 2 - found.sd**2
    assert np.sqrt(added.mean()) == pytest.approx(np.hypot(facts["offset_sd"], 0.15), rel=0.2)
    assert "Tracks: 24, with offsets" in tracked().summary() and not tracked().warnings


def test_the_solver_agrees_with_dense_kriging():
    mean, sd = krige_densely(tracked(), TARGETS)
    found = tracked().predict(TARGETS, filter_noise=True)
    assert found.prediction == pytest.approx(mean, abs=0.005)
    assert found.sd == pytest.approx(sd, rel=0.01)


def test_realisations_have_the_spread_of_the_prediction():
    for filtered in (True, False):
        found = tracked().predict(TARGETS[:60], filter_noise=filtered)
        drawn = tracked().simulate(TARGETS[:60], 80, filter_noise=filtered)
        assert np.std((drawn - found.prediction) / found.sd) == pytest.approx(1, abs=0.12)


def test_a_layer_solved_by_regions_loses_its_stripes_too(monkeypatch):
    for name, size in (("WHOLE_POINTS", 500), ("REGION_POINTS", 800), ("SMALLEST_REGION", 100)):
        monkeypatch.setattr(regions, name, size)
    parts, truth = changed(tracked()), survey()[3]
    assert rmse(parts.predict(TARGETS), truth) < 1.25 * rmse(tracked().predict(TARGETS), truth)
    assert len(parts._predictor._regions.boxes) == 2


def test_tracks_on_the_sphere_in_shuffled_rows_with_a_covariate():
    points, line, values, truth = survey(12, 40)
    order, height = np.random.default_rng(1).permutation(480), uniform(480, 3)[:, 0]
    model = taperkrig.fit(
        (points * [90, 50])[order], (values + 2 * height)[order], crs=4326, track=line[order],
        covariates={"height": height[order]},
    )  # fmt: skip
    found = model.predict(TARGETS * [90, 50], covariates={"height": np.zeros(300)})
    assert np.std(found.prediction - truth) < 0.3
    assert model.validate("k-fold", folds=2).scores["coverage"] > 0.9


def test_a_stretch_that_the_other_tracks_contradict_is_set_aside():
    points, line, values, truth = survey(offset=0.05)
    wrong = np.flatnonzero((line == 9) & (points[:, 1] > 0.5))
    values[wrong] -= 30
    model = taperkrig.fit(points, values, track=line)
    assert model.facts()["outlier_rows"] == (wrong + 1).tolist()
    errors = abs(model.predict(TARGETS).prediction - truth)
    assert errors[cdist(TARGETS, points[wrong]).min(axis=1) > 0.06].max() < 0.8
    on_it = model.predict(points[wrong[5:-5]])  # it may be a channel under that one line
    assert (on_it.quantile(0.025) < values[wrong[5:-5]]).all()
    assert (on_it.quantile(0.975) > values[wrong[5:-5]] + 29).all()
    dropped = taperkrig.fit(points, values, track=line, outliers="drop")
    assert abs(dropped.predict(TARGETS).prediction - truth).max() < 0.8


@pytest.mark.parametrize(("offset", "shuffled", "suggested"), [(0.5, 0, 1), (0, 0, 0), (0.5, 1, 0)])
def test_tracks_are_suggested_when_the_row_order_shows_offsets(offset, shuffled, suggested):
    points, _, values, _ = survey(offset=offset)
    order = np.random.default_rng(0).permutation(1440) if shuffled else np.arange(1440)
    texts = taperkrig.fit(points[order], values[order]).warnings
    assert sum("about 24 lines" in text and "`track`" in text for text in texts) == suggested


def test_distance_along_a_track_follows_its_rows_or_else_its_axis():
    turn = np.linspace(0, 1.5 * np.pi, 200)
    ring, names = np.column_stack([np.cos(turn), np.sin(turn)]), np.full(200, "a")
    assert along_tracks(names, ring)[:, 1] == pytest.approx(turn - 0.75 * np.pi, abs=1e-3)
    steps = np.random.default_rng(0).permutation(200) - 99.5
    assert abs(along_tracks(names, np.outer(steps, [0.6, 0.8]))[:, 1]) == pytest.approx(abs(steps))


def test_unusable_tracks_are_refused_and_unnamed_ones_counted():
    points, line, values, _ = survey(6, 20)
    for track in (np.zeros(120), np.arange(120)):
        with pytest.raises(taperkrig.InputError, match="`track` gives .* Choose the field"):
            taperkrig.fit(points, values, track=track)
    with pytest.raises(taperkrig.InputError, match="`track` cannot be combined with `method`"):
        taperkrig.fit(points, values, track=line, method="taper")
    with pytest.warns(taperkrig.KrigingWarning, match="20 points have no `track`"):
        model = taperkrig.fit(points, values, track=np.where(line == 2, np.nan, line))
    assert (model.facts()["points"], model.facts()["tracks"]["count"]) == (120, 6)


def test_a_wild_stretch_is_set_aside_beside_barriers_too():
    points, line, values, truth = survey(offset=0.05)
    wrong = np.flatnonzero((line == 9) & (points[:, 1] > 0.5))
    values[wrong] -= 30
    wall = shapely.LineString([(0.7, 0.3), (0.7, 2)])
    model = taperkrig.fit(points, values, track=line, barriers=[wall], outliers="drop")
    assert model.facts()["outlier_rows"] == (wrong + 1).tolist()
    assert model.facts()["barriers"]["scales"] and model.facts()["tracks"]["offset_sd"] < 0.15
    assert abs(model.predict(TARGETS).prediction - truth).max() < 0.8
