"""Models that a release saved open whole, and answer as they did."""

import json
from pathlib import Path

import numpy as np
import pytest
from inside import fitted_of
from record import answers_of

import taperkrig

MODELS = sorted(Path(__file__).parent.glob("v*/*.tkm"))


def test_the_models_are_there():
    assert len([path for path in MODELS if path.parent.name == "v1"]) == 19


@pytest.mark.parametrize("saved_again", [False, True], ids=["as released", "saved again"])
@pytest.mark.parametrize("path", MODELS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_released_model_answers_as_it_did(path, saved_again, tmp_path):
    model, pinned = taperkrig.load(path), json.loads(path.with_suffix(".json").read_text())
    if saved_again:
        model.save(tmp_path / "again.tkm")
        model = taperkrig.load(tmp_path / "again.tkm")
    answers = answers_of(model, pinned["targets"], pinned["covariates"], pinned.get("third", {}))
    # The solver's documented accuracy: 1% of an SD, and otherwise 0.5% of the data's SD.
    spread = 1 if "probabilities" in answers else fitted_of(model).trusted_values.std()
    for name, found in answers.items():
        rtol, atol = (0.01, 0) if name.endswith("sd") else (0, 0.005 * spread)
        np.testing.assert_allclose(found, pinned[name], rtol, atol + 1e-12, err_msg=name)
    assert model.warnings == pinned["warnings"]
    assert_holds(model.facts(), pinned["facts"])


def assert_holds(found, pinned):
    """A later release may add keys."""
    if isinstance(pinned, dict):
        for key, value in pinned.items():
            assert_holds(found[key], value)
    elif isinstance(pinned, list):
        assert len(found) == len(pinned)
        for each, value in zip(found, pinned):
            assert_holds(each, value)
    else:
        assert found == (pytest.approx(pinned, rel=0.01) if isinstance(pinned, float) else pinned)
