"""Saved models open as they were, for good, and bad files are refused."""

import io
import json
import zipfile
from pathlib import Path

import numpy as np
import pytest
from models import KINDS, model_of, placed

import taperkrig

DATA = Path(__file__).parent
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


@pytest.mark.parametrize("kind", [*KINDS, "log", "box-cox", "normal-score"])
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
        tmp_path / "a", "model.json", lambda text: text.replace(b'"version": 1', b'"version": 2')
    )
    with pytest.raises(taperkrig.InputError, match="format 2.*Upgrade"):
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
    for place in generator.integers(len(whole), size=150):
        path.write_bytes(whole[:place] + bytes([whole[place] ^ 0x55]) + whole[place + 1 :])
        try:
            model = taperkrig.load(path)
        except taperkrig.InputError:
            continue
        model.save(path, overwrite=True)
        assert contents(path) == contents(FIXTURE)


def contents(path):
    with zipfile.ZipFile(path) as archive:
        document = {**json.loads(archive.read("model.json")), "written_by": None}
        return document, [archive.read(name) for name in archive.namelist()[1:]]


def test_saving_does_not_replace_a_file_unasked(tmp_path):
    (tmp_path / "a").write_text("kept")
    with pytest.raises(taperkrig.InputError, match="exists"):
        model_of("small").save(tmp_path / "a")
    assert (tmp_path / "a").read_text() == "kept"
