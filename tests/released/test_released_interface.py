"""Every flag, name, keyword and choice that a release offered still works."""

import json
from pathlib import Path

import numpy as np
import pytest
from record import command_flags, public_callables, signature_of

import taperkrig
from taperkrig.cli.arguments import build_parser
from taperkrig.options.request import options_of

RELEASED = json.loads((Path(__file__).parent / "interface.json").read_text())
COMMANDS = [key.split()[1] for key in RELEASED if key.startswith("taperkrig ")]
CALLABLES = [key for key, each in RELEASED.items() if "defaults" in each]
# Changed on purpose: the old default, "none", mapped skewed values wrongly.
NEW_DEFAULTS = {"transform": "'auto'", "value_transform": "'auto'"}
PLACES = np.random.default_rng(0).random((40, 2))
VALUES = 3 + np.sin(4 * PLACES).sum(axis=1) + 0.1 * np.random.default_rng(1).standard_normal(40)

# Each model option with its released values, after any other option that it needs.
MODEL_OPTIONS = [
    ({}, "method", ["auto", "lasso-em", "taper", "low-rank"]),
    ({}, "covariance", ["exponential", "spherical", "cubic", "gaussian", "matern"]),
    ({}, "trend", ["none", "constant", "linear", "quadratic", "selected"]),
    ({}, "transform", ["none", "log", "box-cox", "normal-score"]),
    ({"method": "taper"}, "taper", ["spherical", "wendland1", "wendland2"]),
    ({"method": "low-rank"}, "basis", ["lasso", "bisquare"]),
    (
        {"method": "lasso-em"},
        "basis_kernels",
        [["cubic", "spherical", "wendland1", "wendland2", "bisquare"], None],
    ),
    ({"method": "lasso-em"}, "basis_ranges", [[0.4, 0.9], np.array([0.6])]),
    ({}, "taper_range", [0.2, 1]),
    ({}, "levels", [0, np.int64(3)]),
    ({}, "range", [0.2, 1]),
    ({}, "sill", [0.5, 2]),
    ({}, "nugget", [0, 0.1]),
    ({}, "smoothness", [0.5, 2]),
    ({}, "anisotropy", [(30, 2), [-45.0, 3.0]]),
]


def as_parsed(command, flag, text):
    name = flag[2:].replace("-", "_")
    (entry,) = (each for each in options_of(command) if each.name == name)
    given = getattr(build_parser().parse_args([command, "a", "-o", "b", flag, text]), name)
    return np.ravel(entry.parsed(given)).tolist()


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_takes_what_it_took(command):
    flags = command_flags()[command]
    for flag, released in RELEASED[f"taperkrig {command}"].items():
        assert flags[flag]["values"] == released["values"], flag
        if flags[flag]["type"] != released["type"]:  # a length, which may now name its unit
            assert released["type"] == "float" and as_parsed(command, flag, "1.5e1") == [15.0], flag
        assert flags[flag]["repeats"] >= released["repeats"], flag
    required = {flag for flag, each in flags.items() if each["required"]}
    assert all(RELEASED[f"taperkrig {command}"][flag]["required"] for flag in required)


def test_every_name_is_still_public():
    assert set(RELEASED["names"]) <= set(taperkrig.__all__)
    assert issubclass(taperkrig.InputError, ValueError)
    assert issubclass(taperkrig.KrigingWarning, UserWarning)


@pytest.mark.parametrize("name", CALLABLES)
def test_every_parameter_keeps_its_name_place_and_default(name):
    found, released = signature_of(public_callables()[name]), RELEASED[name]
    assert found["positional"][: len(released["positional"])] == released["positional"]
    expected = {key: NEW_DEFAULTS.get(key, value) for key, value in released["defaults"].items()}
    assert {key: found["defaults"].get(key) for key in expected} == expected
    added = found["defaults"].keys() - released["defaults"].keys()
    assert "required" not in [found["defaults"][key] for key in added]


@pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")
@pytest.mark.parametrize(("needs", "name", "values"), MODEL_OPTIONS, ids=lambda x: str(x)[:14])
def test_every_model_option_is_taken_and_has_an_effect(needs, name, values, tmp_path):
    path = tmp_path / "points.csv"
    np.savetxt(path, np.c_[PLACES, VALUES], delimiter=",", header="x,y,value", comments="")
    maps = []
    for value in values:
        options = {**needs, name: value, "seed": 1}
        maps.append(taperkrig.fit(PLACES, VALUES, **options).predict(PLACES).sd)
        np.testing.assert_allclose(taperkrig.krige(path, at=path, **options).sd, maps[-1])
    assert not np.allclose(maps[0], maps[1], rtol=1e-6)


def test_results_keep_their_attributes(tmp_path):
    model = taperkrig.fit(PLACES, VALUES)
    for scheme in ("leave-one-out", "k-fold", "blocks"):
        found = model.validate(scheme, folds=2)
        assert found.scheme == scheme and 0 < found.coverage(0.9) <= 1
        np.testing.assert_array_equal(found.residual, found.observed - found.prediction)
        assert found.sd.shape == found.z_score.shape == (40,)
        assert (found.fold is None) == (scheme == "leave-one-out")
    scores = "scheme folds points unscored rmse mae bias crps coverage transformed_rmse"
    assert set(scores.split()) <= set(found.scores)
    path = tmp_path / "points.csv"
    np.savetxt(path, np.c_[PLACES, VALUES], delimiter=",", header="x,y,value", comments="")
    ranked = taperkrig.compare(path, methods=["auto"], folds=2)
    assert ranked.ranking[0]["method"] == "auto" in ranked.summary() and ranked.failed == {}
