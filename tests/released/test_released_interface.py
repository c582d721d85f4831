"""The flags, names, keywords and choices that the user docs show are still there."""

import inspect
import json
import re
from operator import attrgetter
from pathlib import Path

import numpy as np
import pytest

import taperkrig
from taperkrig.cli.arguments import build_parser
from taperkrig.options.request import options_of

RELEASED = json.loads((Path(__file__).parent / "interface.json").read_text())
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


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_every_flag_is_offered(command, capsys):
    with pytest.raises(SystemExit):
        build_parser().parse_args([command, "--help"])
    offered = re.findall(r"(?m)^  (?:(-\w)\b.*, )?(--[\w-]+)", capsys.readouterr().out)
    assert set(RELEASED["flags"][command].split()) <= {flag for pair in offered for flag in pair}


@pytest.mark.parametrize("key", RELEASED["choices"])
def test_every_choice_is_offered(key):
    command, name = key.split()
    (entry,) = (each for each in options_of(command) if each.name == name)
    assert set(RELEASED["choices"][key].split()) <= set(entry.choices)


@pytest.mark.parametrize("name", RELEASED["keywords"])
def test_every_name_is_public_with_its_keywords(name):
    assert name.partition(".")[0] in taperkrig.__all__
    found = attrgetter(name)(taperkrig)
    for keyword in RELEASED["keywords"][name].split():
        assert keyword in inspect.signature(found).parameters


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
        assert 0 < found.coverage(0.9) <= 1
        np.testing.assert_array_equal(found.residual, found.observed - found.prediction)
        assert found.sd.shape == found.z_score.shape == (40,)
        assert (found.fold is None) == (scheme == "leave-one-out")
    scores = "points unscored rmse mae bias crps coverage transformed_rmse"
    assert set(scores.split()) <= set(found.scores)
    path = tmp_path / "points.csv"
    np.savetxt(path, np.c_[PLACES, VALUES], delimiter=",", header="x,y,value", comments="")
    ranked = taperkrig.compare(path, methods=["auto"], folds=2)
    assert ranked.ranking[0]["method"] == "auto" and ranked.failed == {}
