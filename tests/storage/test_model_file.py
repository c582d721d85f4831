"""Saved models open as they were, for good, and bad files are refused.

model-v1.tkm has every part that format 1 can hold, and model-v1.json its dense kriging.
"""

import io
import json
import zipfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from dense_reference import krige_densely
from fields import changed
from models import KINDS, model_of, placed

import taperkrig
from taperkrig.covariance.model import LEVELS
from taperkrig.data.standardised import StandardisedSample

DATA = Path(__file__).parent
RELEASED = DATA.parent / "released" / "v1"
FIXTURE = DATA / "model-v1.tkm"


@pytest.mark.parametrize("solver", ["", "scipy"])
def test_version_one_predicts_what_it_did(solver, monkeypatch):
    monkeypatch.setenv("TAPERKRIG_SOLVER", solver)
    model, pinned = taperkrig.load(FIXTURE), json.loads((DATA / "model-v1.json").read_text())
    covariates = {name: pinned[name] for name in ("height", "soil")}
    found = model.predict(pinned["coordinates"], covariates=covariates, filter_noise=True)
    assert found.prediction == pytest.approx(
        pinned["prediction"], abs=0.005 * model._fitted.sample.values.std()
    )
    assert found.sd == pytest.approx(pinned["sd"], rel=0.01)


@pytest.mark.parametrize("kind", [*KINDS, "log", "box-cox", "normal-score", "rain", "awkward"])
def test_a_model_comes_back_as_it_was(kind, tmp_path):
    model = model_of(kind)
    model.save(tmp_path / "a.tkm")
    loaded = taperkrig.load(tmp_path / "a.tkm")
    targets = placed(model, np.random.default_rng(1).random((30, 2)))
    assert loaded.predict(targets).prediction == pytest.approx(model.predict(targets).prediction)
    assert loaded.predict(targets).sd == pytest.approx(model.predict(targets).sd)
    assert loaded.facts() == model.facts()
    loaded.save(tmp_path / "b.tkm")
    assert (tmp_path / "a.tkm").read_bytes() == (tmp_path / "b.tkm").read_bytes()


def rewritten(path, name, change):
    with zipfile.ZipFile(FIXTURE) as old, zipfile.ZipFile(path, "w") as new:
        for entry in old.namelist():
            new.writestr(entry, change(old.read(entry)) if entry == name else old.read(entry))
    return path


def test_a_newer_format_says_to_upgrade(tmp_path):
    path = rewritten(
        tmp_path / "a", "model.json", lambda text: text.replace(b'"version": 1', b'"version": 99')
    )
    with pytest.raises(taperkrig.InputError, match="format 99.*Upgrade"):
        taperkrig.load(path)


def test_arrays_of_objects_are_not_loaded(tmp_path):
    stream = io.BytesIO()
    np.save(stream, np.array([1.0] * 1100, dtype=object))
    with pytest.raises(taperkrig.InputError, match="damaged"):
        taperkrig.load(rewritten(tmp_path / "a", "1.npy", lambda _: stream.getvalue()))


@pytest.mark.parametrize(
    "old, new",
    [(b'"exponential"', b'"other"'), (b'"nugget": 0.04', b'"nugget": -1'), (b'"prior"', b'"x"')],
)
def test_an_edited_document_is_refused(old, new, tmp_path):
    with pytest.raises(taperkrig.InputError, match="damaged"):
        taperkrig.load(rewritten(tmp_path / "a", "model.json", lambda text: text.replace(old, new)))


def test_damage_is_refused_or_harmless(tmp_path):
    whole, path, generator = FIXTURE.read_bytes(), tmp_path / "a", np.random.default_rng(0)
    for content in (b"", b"x,y\n1,2\n", whole[: len(whole) // 2]):
        path.write_bytes(content)
        with pytest.raises(taperkrig.InputError, match="damaged"):
            taperkrig.load(path)
    taperkrig.load(FIXTURE).save(tmp_path / "whole")
    for place in generator.integers(len(whole), size=150):
        path.write_bytes(whole[:place] + bytes([whole[place] ^ 0x55]) + whole[place + 1 :])
        try:
            model = taperkrig.load(path)
        except taperkrig.InputError:
            continue
        model.save(path, overwrite=True)
        assert contents(path) == contents(tmp_path / "whole")


def contents(path):
    with zipfile.ZipFile(path) as archive:
        document = {**json.loads(archive.read("model.json")), "written_by": None}
        return document, [archive.read(name) for name in archive.namelist()[1:]]


def test_saving_does_not_replace_a_file_unasked(tmp_path):
    (tmp_path / "a").write_text("kept")
    with pytest.raises(taperkrig.InputError, match="exists"):
        model_of("small").save(tmp_path / "a")
    assert (tmp_path / "a").read_text() == "kept"


WRONG = ["remove", None, "text", [], {}, [[1]], True, -1, 0, 1e300]


def edits(value):
    """Every document that differs from this one in one place. Of a list, the first item will do."""
    if isinstance(value, (dict, list)):
        for key in list(value) if isinstance(value, dict) else range(len(value[:1])):
            for other in [*WRONG, *edits(value[key])]:
                edited = value.copy()
                edited[key] = other
                if other == "remove":
                    del edited[key]
                yield edited


def opened(source, document, path):
    """The model with this document, or None if it draws the one error."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, json.dumps(document) if name == "model.json" else old.read(name))
    try:
        return taperkrig.load(path)
    except taperkrig.InputError as error:
        assert "is damaged or was edited" in str(error)
        return None


def document_of(path):
    with zipfile.ZipFile(path) as archive:
        return json.loads(archive.read("model.json"))


def test_any_edit_of_the_present_format_is_refused(tmp_path):
    taperkrig.load(RELEASED / "covariates.tkm").save(tmp_path / "a")
    document = document_of(tmp_path / "a")
    assert opened(tmp_path / "a", dict(reversed(document.items())), tmp_path / "b")
    for edited in edits(document):
        if edited.get("written_by") == document["written_by"] and repr(edited) != repr(document):
            assert opened(tmp_path / "a", edited, tmp_path / "b") is None, edited


@pytest.mark.filterwarnings("ignore::taperkrig.KrigingWarning")
@pytest.mark.parametrize("name", ["covariates", "lasso-em", "normal-score", "variogram"])
def test_an_edit_of_format_1_is_refused_or_leaves_a_model_that_works(name, tmp_path):
    """That format has no checksum, so an edit from one valid value to another cannot be seen."""
    source = RELEASED / f"{name}.tkm"
    pinned, refused = json.loads(source.with_suffix(".json").read_text()), []
    for edited in edits(document_of(source)):
        model = opened(source, edited, tmp_path / "a")
        refused.append(model is None)
        if model is not None:
            found = model.predict(pinned["targets"], covariates=pinned["covariates"])
            assert np.isfinite([found.prediction, found.sd]).all(), edited
            assert model.summary()
    assert np.mean(refused) > 0.6


def test_a_saved_model_does_not_move_when_the_method_does(tmp_path):
    """The file, not the code's defaults, gives the standardisation and the lattices."""
    usual = model_of("elaborate")._fitted
    unusual = {"origin": (0.013, -0.02), "bump_radius": 2.2, "relative_range": 4.4}
    covariance = usual.covariance.changing(
        LEVELS, lambda level: replace(level, correlation=replace(level.correlation, **unusual))
    )
    standardised = StandardisedSample(usual.sample, scaling=(40.0, 12.0))
    model = changed(model_of("elaborate"), covariance=covariance, standardised=standardised)
    model.save(tmp_path / "a")
    loaded, targets = taperkrig.load(tmp_path / "a"), np.random.default_rng(1).random((30, 2))
    assert loaded._fitted.covariance.family(LEVELS) == covariance.family(LEVELS)
    found = loaded.predict(targets, filter_noise=True)
    np.testing.assert_array_equal(found.sd, model.predict(targets, filter_noise=True).sd)
    assert found.sd == pytest.approx(krige_densely(model, targets)[1], rel=0.01)
    assert abs(found.prediction - model_of("elaborate").predict(targets).prediction).max() > 0.1
