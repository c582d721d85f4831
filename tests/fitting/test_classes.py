"""Maps of classes: their probabilities, their validation, and what they work with."""

import numpy as np
import pandas
import pytest
from dense_reference import joint_covariance
from fields import changed, surface, uniform
from inside import fitted_of, predictor_of
from shores import LAKE, afloat

import taperkrig
from taperkrig.data.sample import Targets
from taperkrig.runtime.run import Run
from taperkrig.solver import regions

pytestmark = pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")

NAMES = np.array(["clay", "peat", "sand"])
TARGETS = uniform(2000, 7)


def soils(places, seed=0):
    """Each place draws its class from known probabilities."""
    fields = np.array([2 * surface(places, 0.2, 1.5, n) for n in (1, 2, 3)])
    return NAMES[np.argmax(fields + np.random.default_rng(seed).gumbel(size=fields.shape), axis=0)]


def brier(found, truth):
    return np.mean(np.sum((found.probabilities - (truth[:, None] == found.classes)) ** 2, axis=1))


@pytest.fixture(scope="module")
def model():
    return taperkrig.fit(uniform(300), soils(uniform(300)))


def test_the_probabilities_add_up_and_keep_their_promise(model):
    found, truth = model.predict(TARGETS), soils(TARGETS, 1)
    assert found.classes == tuple(NAMES) and found.probabilities.min() > 0
    np.testing.assert_allclose(found.probabilities.sum(axis=1), 1)
    is_sure = found.chance_wrong < np.median(found.chance_wrong)
    for half in (is_sure, ~is_sure):
        wrong = np.mean(found.prediction[half] != truth[half])
        assert wrong == pytest.approx(found.chance_wrong[half].mean(), abs=0.06)
    quality = model.facts()["quality"]
    assert brier(found, truth) == pytest.approx(quality["brier"], abs=0.08)
    assert quality["brier"] < 0.8 * quality["brier_by_shares"]
    assert 0.25 < model.predict([[30, 30]]).chance_wrong < 0.67


@pytest.mark.parametrize("count", [300, 1300])
def test_each_indicator_is_kriged_as_densely(count, model, monkeypatch):
    model = model if count == 300 else taperkrig.fit(uniform(count), soils(uniform(count)))
    fitted, predictor = fitted_of(model), predictor_of(model)
    targets = Targets(TARGETS[:50])
    found = dict(predictor.evaluate(1, lambda _: targets, predictor.indicators, 5, Run()))[0]
    data = fitted.observations
    among, between, _ = joint_covariance(fitted.covariance, data, predictor.embed(targets)[0])
    weights = np.linalg.solve(among + 1e6, between.T + 1e6)
    np.testing.assert_allclose(found[:3], fitted.responses(data) @ weights, atol=2e-3)
    if count > 1000:
        monkeypatch.setattr(regions, "region_count", lambda *_: 2)
        parted, whole = (v.predict(TARGETS[:50]).probabilities for v in (changed(model), model))
        assert 0 < abs(parted - whole).max() < 0.05


@pytest.mark.parametrize("scheme", ["leave-one-out", "map", "k-fold"])
def test_validation_gives_the_share_right_the_brier_score_and_the_confusion(model, scheme):
    found = model.validate(scheme, folds=3)
    scores = found.scores
    assert scores["points"] == np.sum(scores["confusion"]) == 300
    assert scores["right"] == pytest.approx(np.trace(scores["confusion"]) / 300)
    assert scores["right"] == pytest.approx(np.mean(found.predicted.prediction == found.observed))
    assert scores["brier"] == pytest.approx(brier(found.predicted, found.observed))
    assert scores["brier"] == pytest.approx(
        brier(model.predict(TARGETS), soils(TARGETS, 1)), abs=0.07
    )


def test_a_saved_model_gives_the_same(model, tmp_path):
    model.save(tmp_path / "a.tkm")
    opened = taperkrig.load(tmp_path / "a.tkm")
    np.testing.assert_array_equal(*(v.predict(TARGETS).probabilities for v in (opened, model)))
    assert opened.summary() == model.summary() and "1 = clay (" in model.summary()


def test_a_covariate_decides_the_class_where_place_cannot():
    wetness = uniform(700, 3)[:, 0]
    truth = NAMES[np.digitize(wetness, [0.3, 0.6])]
    known = {"wetness": wetness[:200], "idle": uniform(200, 4)[:, 0]}
    model = taperkrig.fit(uniform(200), truth[:200], covariates=known)
    found = model.predict(
        TARGETS[:500], covariates={"wetness": wetness[200:], "idle": wetness[:500]}
    )
    assert np.mean(found.prediction == truth[200:]) > 0.95
    assert model.facts()["covariates"][0]["name"] == "wetness"


def test_a_shore_keeps_the_classes_of_two_arms_apart():
    places, targets = afloat(120), afloat(3000, 5)
    targets = targets[(abs(targets[:, 0] - 500) < 60) & (targets[:, 1] > 450)]

    def bed(points):
        return np.where(points[:, 0] < 500, "mud", "sand")

    scores = [
        brier(taperkrig.fit(places, bed(places), **options).predict(targets), bed(targets))
        for options in ({}, {"within": [LAKE]})
    ]
    assert scores[1] < 0.5 * scores[0]


def test_layers_in_drill_holes_are_validated_by_whole_holes():
    def rock(places):
        return NAMES[np.digitize(places[:, 2] + 2 * surface(places[:, :2], 0.4, 1.5), [7, 13])]

    holes = np.column_stack([np.repeat(uniform(25), 20, axis=0), np.tile(np.arange(20.0), 25)])
    model = taperkrig.fit(holes[:, :2], rock(holes), z=holes[:, 2])
    cells = np.column_stack([TARGETS, 19 * uniform(2000, 8)[:, 0]])
    found = model.predict(cells[:, :2], z=cells[:, 2])
    right = np.mean(found.prediction == rock(cells))
    assert right > 0.85 and right == pytest.approx(1 - found.chance_wrong.mean(), abs=0.07)
    assert model.validate().scores["right"] == pytest.approx(right, abs=0.05)


def test_codes_need_the_flag_and_draw_a_warning_without_it():
    codes = np.array([30, 10, 45])[(3 * uniform(150)[:, 0]).astype(int)]
    assert (
        "If they are codes for classes, set `classes`"
        in taperkrig.fit(uniform(150), codes).warnings[0]
    )
    for values, keywords in (
        (codes, {"classes": True}),
        (pandas.Series(codes, dtype="category"), {}),
    ):
        model = taperkrig.fit(uniform(150), values, **keywords)
        assert [each["code"] for each in model.facts()["classes"]] == [10, 30, 45]
        assert model.predict([[0.9, 0.5]]).prediction[0] == "45"


@pytest.mark.parametrize(
    "values", [np.random.default_rng(0).poisson(3, 150), (uniform(150)[:, 0] > 0.5) * 1]
)
def test_counts_and_presences_draw_no_such_warning(values):
    assert not any("codes" in each for each in taperkrig.fit(uniform(150), values).warnings)


def test_blanks_codes_for_no_data_and_letter_case_are_dealt_with():
    values = soils(uniform(90)).astype(object)
    values[:4] = None, " ", "-99", " CLAY "
    model = taperkrig.fit(uniform(90), values, nodata=[-99, 0])
    assert model.facts()["points"] == 87 and model.predict([[0, 0]]).classes == tuple(NAMES)
    assert "only in letter case" in model.warnings[0] and "Skipped 3 of 90" in model.warnings[1]


@pytest.mark.parametrize(
    ("values", "keywords", "message"),
    [
        ([f"well {n}" for n in range(60)], {}, "60 different entries.*probably an identifier"),
        (["sand"] * 60, {}, "Every point is of the class 'sand'"),
        (["a", "b"] * 30, {"transform": "log"}, "`transform` is for amounts"),
        (["a", "b"] * 30, {"track": np.arange(60) // 20}, "`track` is for amounts"),
        ([f"{n % 5} mg" for n in range(60)], {}, "None of the 60 points"),
    ],
)
def test_what_cannot_be_mapped_is_refused(values, keywords, message):
    with pytest.raises(taperkrig.InputError, match=message):
        taperkrig.fit(uniform(60), values, **keywords)


def test_results_for_amounts_are_refused(model):
    for ask in (model.simulate, model.components, lambda at: model.predict(at, exact=True)):
        with pytest.raises(taperkrig.InputError, match="is for amounts"):
            ask([[0.5, 0.5]])
