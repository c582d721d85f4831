"""With barriers, the fast paths give what dense kriging does, and the map keeps its jump."""

from functools import partial

import numpy as np
import pytest
from as_dense import assert_draws, assert_map, assert_mean, assert_regions, assert_saved
from fields import coverage, noisy, rmse, surface
from inside import predictor_of
from shores import BANKS, FAULT, LAKE, afloat, fit_fault, fit_lake, sampled, truth

import taperkrig
from taperkrig.runtime.run import Run

TARGETS = np.vstack([BANKS, afloat(300, 5)])


@pytest.fixture(scope="module", params=[(fit_lake, 1500), (fit_fault, 150)], ids=["lake", "fault"])
def model(request):
    fit, count = request.param
    return fit(count, transform="none")


def test_the_map_is_that_of_dense_kriging(model):
    has_cells = bool(predictor_of(model).regions(Run()).posterior(0, Run()).cells.children)
    assert has_cells == model.facts()["barriers"]["within"]
    assert_map(model, TARGETS)


def test_so_are_realisations_and_means(model):
    assert_draws(model, TARGETS[:20])
    assert_mean(model, afloat(3000, 6)[:150] * [0.3, 1] + [170, 0])


def test_regions_give_the_same_map(model, monkeypatch):
    assert_regions(model, TARGETS, monkeypatch)


def test_a_saved_model_predicts_as_it_did(model, tmp_path):
    assert_saved(model, TARGETS, tmp_path)


def test_the_banks_keep_their_own_values_and_the_sd_is_honest(model):
    found = model.predict(TARGETS, filter_noise=True)
    np.testing.assert_allclose(found.prediction[:2], truth(BANKS), atol=0.4)
    assert 0.88 < coverage(found, truth(TARGETS)) < 0.995
    assert max(each["share"] for each in model.facts()["barriers"]["scales"]) > 0.8
    assert "no clear sign" not in model.summary()


def test_a_barrier_that_matters_beats_kriging_across_it():
    errors = [
        rmse(each.predict(TARGETS), truth(TARGETS))
        for each in (fit_fault(150), taperkrig.fit(*sampled(150)))
    ]
    assert errors[0] < 0.5 * errors[1]


def test_one_that_does_not_matter_costs_under_two_percent():
    """On average: by chance, a single field may look as if it jumped there."""
    targets, ratios, doubted = afloat(1000, 5), [], 0
    for seed in range(8):
        places, field = afloat(200, seed), partial(surface, scale=200, smoothness=1.0, seed=seed)
        values = noisy(field(places), 0.2, seed + 1)
        models = [taperkrig.fit(places, values, barriers=each) for each in ([FAULT], None)]
        ratios.append(np.divide(*(rmse(each.predict(targets), field(targets)) for each in models)))
        doubted += "no clear sign that the barriers matter" in models[0].summary()
    assert doubted >= 7
    assert np.mean(ratios) < 1.02


def test_an_arm_without_samples_borrows_nothing_from_the_other():
    places, values = sampled(400)
    kept = (places[:, 0] < 500) | (places[:, 1] < 450)
    model = taperkrig.fit(places[kept], values[kept], within=[LAKE], transform="none")
    near, far = model.predict(BANKS).sd
    assert far > 3 * near
    assert_map(model, TARGETS)
