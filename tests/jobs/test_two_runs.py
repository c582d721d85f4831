"""A second run at the same time costs no file and no layer."""

import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pyogrio
import pytest
from layers import frame, survey, table_text

import taperkrig
from taperkrig import InputError
from taperkrig.io.write import table
from taperkrig.jobs.outputs import drafts
from taperkrig.jobs.outputs.drafts import locked


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("points.csv").write_text(table_text(*survey(40)))
    yield
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.tif", {"output": "a.tif", "cell_size": 99}),
        ("a.nc", {"output": "b.nc", "sd": "a.nc", "cell_size": 99}),
        ("a.csv", {"output": "a.csv", "at": "points.csv"}),
        ("a.tkm", {"output": "b.tif", "save_model": "a.tkm", "cell_size": 99}),
        ("a.html", {"output": "b.tif", "report": "a.html", "cell_size": 99}),
    ],
)
def test_a_file_that_appears_meanwhile_is_not_replaced(name, options):
    def appear(done):
        if done > 0.2 and not Path(name).exists():
            Path(name).write_text("the other run's")

    with pytest.raises(InputError, match=f"{name} exists"):
        taperkrig.krige("points.csv", progress=appear, **options)
    assert Path(name).read_text() == "the other run's"
    assert sorted(path.name for path in Path().iterdir()) == [name, "points.csv"]


@pytest.mark.parametrize("is_new", [True, False])
@pytest.mark.parametrize("layers", [("one", "two"), ("one", "one")])
def test_two_runs_to_one_geopackage(monkeypatch, layers, is_new):
    if not is_new:
        frame(*survey(3)).to_file("a.gpkg", layer="wells")
    model, copy = taperkrig.fit(*survey(40)), table.copy_database
    started, copied = threading.Barrier(2), threading.Barrier(2)

    def copy_and_wait(*paths):  # without a lock, both would copy before either is done
        copy(*paths)
        try:
            copied.wait(0.5)
        except threading.BrokenBarrierError:
            return

    def write(layer):
        waits = iter([started.wait])
        taperkrig.predict(
            model, "a.gpkg", at="points.csv", output_layer=layer,
            progress=lambda _: next(waits, int)(),
        )  # fmt: skip

    monkeypatch.setattr(table, "copy_database", copy_and_wait)
    with ThreadPoolExecutor(2) as pool:
        errors = [run.exception() for run in [pool.submit(write, layer) for layer in layers]]
    refusals = [str(error) for error in errors if error]
    assert ["already has a layer" in each for each in refusals] == [True] * (len(set(layers)) == 1)
    assert set(pyogrio.list_layers("a.gpkg")[:, 0]) == {*layers, *["wells"] * (not is_new)}


def test_one_run_at_a_time_holds_an_output():
    inside, most = [], []

    def visit(_):
        with locked(Path("a.tif")):
            inside.append(1)
            Path("points.csv").read_text()  # lets another thread run
            most.append(len(inside))
            inside.pop()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(visit, range(40)))
    assert set(most) == {1}


def test_the_outputs_of_two_runs_are_never_mixed():
    def write(text):
        with drafts.staged([Path("a.tif"), Path("sd.tif")], overwrite=True) as files:
            for file in files:
                file.write_text(text)

    with ThreadPoolExecutor(3) as pool:
        for _ in range(15):
            list(pool.map(write, "abc"))
            assert Path("a.tif").read_text() == Path("sd.tif").read_text()
