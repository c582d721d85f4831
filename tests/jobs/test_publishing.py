"""A job's outputs appear together or not at all, also where an open file cannot be replaced."""

import os
import stat
import threading
from contextlib import ExitStack
from pathlib import Path

import pytest
from layers import refusal, succeed, survey, table_text
from platforms import WINDOWS, held_open, not_on_windows

import taperkrig
from taperkrig import InputError
from taperkrig.jobs.outputs import drafts

JOB = "points.csv -o map.tif --sd sd.tif --report page.html --save-model model.tkm --cell-size 50"
FILES = ["map.tif", "map.tif.ovr", "sd.tif", "page.html", "model.tkm"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(drafts, "_PAUSES", ())
    Path("points.csv").write_text(table_text(*survey(40)))
    for name in FILES:
        Path(name).write_text(f"the earlier {name}")


def contents():
    return {path.name: path.is_file() and path.read_bytes() for path in Path().iterdir()}


def write(*names):
    with drafts.staged(list(map(Path, names)), overwrite=True) as files:
        for file in files:
            file.write_text("new")


@pytest.mark.parametrize("name", FILES)
def test_an_open_output_is_refused_before_the_points_are_read(name, monkeypatch):
    monkeypatch.setattr("taperkrig.jobs.krige.read_sample", lambda *_: pytest.fail("work began"))
    before = contents()
    with held_open(name):
        said = refusal(*JOB.split(), "--overwrite")
    assert f"{name}: it is open in another program or as a layer in QGIS" in said
    assert contents() == before


@pytest.mark.parametrize("name", FILES)
def test_an_output_opened_during_the_run_leaves_every_earlier_file(name, monkeypatch):
    from taperkrig.jobs import krige

    before, reading = contents(), krige.read_sample
    with ExitStack() as stack:

        def read_and_open(*arguments):
            stack.enter_context(held_open(name))
            return reading(*arguments)

        monkeypatch.setattr(krige, "read_sample", read_and_open)
        said = refusal(*JOB.split(), "--overwrite")
    assert f"{name}: it is open" in said and "Wrote" not in said
    assert contents() == before


def test_a_whole_job_replaces_every_file_and_drops_the_stale_overviews():
    before = contents()
    assert succeed(*JOB.split(), "--overwrite").count("Wrote") == 2
    after = contents()
    assert set(before) - set(after) == {"map.tif.ovr"} and set(after) <= set(before)
    assert [name for name in after if after[name] == before[name]] == ["points.csv"]


def test_a_failure_of_the_last_move_takes_back_the_others():
    before, paths = contents(), list(map(Path, ["map.tif", "fresh.tif", "blocked.tif"]))
    staged = drafts.staged(paths, overwrite=True)
    with pytest.raises(InputError, match="blocked.tif"), staged as files:
        for file in files:
            file.write_text("new")
        Path("blocked.tif", "folder").mkdir(parents=True)
    assert contents() == {**before, "blocked.tif": False}


@pytest.mark.parametrize("moment", range(5))
@pytest.mark.parametrize("has_moved", [False, True])
def test_no_moment_mixes_two_runs_and_ctrl_c_undoes_any(monkeypatch, moment, has_moved):
    before, replace, seen = contents(), os.replace, []

    def interrupted(source, target):
        seen.append({path.read_bytes() for path in Path().glob("*.tif")})
        if len(seen) != moment + 1 or has_moved:
            replace(source, target)
        if len(seen) == moment + 1:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write("map.tif", "sd.tif")
    assert contents() == before
    assert all(state == {b"new"} or b"new" not in state for state in seen)


def test_an_earlier_file_that_cannot_be_put_back_is_kept_and_named(monkeypatch):
    replace, moves = os.replace, []

    def failing_from_the_third(source, target):
        moves.append(source)
        if len(moves) > 2:
            raise OSError("the share is gone")
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing_from_the_third)
    with pytest.raises(InputError, match="could not be put back") as caught:
        write("sd.tif", "page.html")
    for name in ("sd.tif", "page.html"):
        (kept,) = Path.cwd().glob(f".taperkrig-*/{name}")
        assert kept.read_text() == f"the earlier {name}" and str(kept) in str(caught.value)


def test_a_file_that_a_scanner_holds_briefly_is_waited_for(monkeypatch):
    monkeypatch.setattr(drafts, "_PAUSES", (0.05,) * 400)
    with ExitStack() as stack:
        stack.enter_context(held_open("sd.tif"))
        scanner = threading.Timer(0.2, stack.close)
        scanner.start()
        write("map.tif", "sd.tif")
        scanner.join()
    assert Path("sd.tif").read_text() == "new"


def test_a_shapefile_goes_with_all_its_parts():
    for suffix in ("shp", "dbf", "prj", "qix"):
        Path(f"wells.{suffix}").write_text("old")
    with held_open("wells.dbf"), pytest.raises(InputError, match="wells.dbf: it is open"):
        drafts.check_outputs([Path("wells.shp")], [], overwrite=True)
    write("wells.shp", "wells.dbf")
    found = {path.suffix: path.read_text() for path in Path().glob("wells.*")}
    assert found == {".shp": "new", ".dbf": "new"}


def test_a_read_only_output_is_refused_only_on_windows():
    model = taperkrig.fit(*survey(40))
    os.chmod("model.tkm", stat.S_IREAD)
    if WINDOWS and not os.access("model.tkm", os.W_OK):
        with pytest.raises(InputError, match="model.tkm is read-only"):
            model.save("model.tkm", overwrite=True)
    else:
        model.save("model.tkm", overwrite=True)
        assert taperkrig.load("model.tkm").summary() == model.summary()


@not_on_windows("modes for a folder")
def test_drafts_are_made_in_a_folder_like_any_other():
    """On Windows, a file keeps the rights of the folder that it was made in."""
    Path("plain").mkdir()
    with drafts.scratch_beside([Path("map.tif")]) as hidden:
        assert hidden.stat().st_mode == Path("plain").stat().st_mode


def test_a_folder_that_refuses_is_asked_once(monkeypatch):
    """On Windows, `tempfile` takes a refusal for a name that is in use, and tries billions."""
    asked = []

    def refuse(path, *_):
        asked.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "mkdir", refuse)
    monkeypatch.setattr(Path, "mkdir", refuse)  # Python 3.9 binds it to `os` on import
    monkeypatch.setattr("tempfile._os", WindowsOs())
    monkeypatch.setattr("tempfile.TMP_MAX", 50)
    with pytest.raises(InputError, match="Cannot write new.tif: Access is denied"):
        drafts.check_outputs([Path("new.tif")], [], overwrite=False)
    assert len(asked) == 1


class WindowsOs:
    name = "nt"

    def __getattr__(self, name):
        return getattr(os, name)
