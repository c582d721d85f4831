"""Whatever goes wrong, earlier outputs stay whole and no partial one appears."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest
from layers import frame, read_map, refusal, succeed, survey, table_text
from platforms import KILL, WINDOWS, not_on_windows

from taperkrig import InputError
from taperkrig.jobs.outputs import drafts

EARLIER = b"an earlier result"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "points.csv").write_text(table_text(*survey(40)))
    (tmp_path / "old.tif").write_bytes(EARLIER)
    return tmp_path


def start(arguments, limit=None, amount=0):
    def restrict():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a background shell ignores it
        if limit is not None:
            import resource

            resource.setrlimit(getattr(resource, limit), (amount, amount))

    line = [sys.executable, "-B", "-m", "taperkrig", "krige", "points.csv", *arguments.split()]
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    first = None if WINDOWS else restrict
    return subprocess.Popen(
        line, stderr=subprocess.PIPE, text=True, preexec_fn=first, env=environment
    )


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("-o old.tif", "--overwrite"),
        ("-o new.tif --sd old.tif", "--overwrite"),
        ("-o new.tif --sd ./new.tif", "Two outputs"),
        ("-o absent/new.tif", "does not exist"),
        ("-o . --overwrite", "is a folder"),
        ("-o old.tif --like old.tif --overwrite", "is an input"),
        ("-o link.csv --at points.csv --overwrite", "is an input"),
        (f"-o {'n' * 300}.tif", "Cannot write"),
    ],
)
def test_paths_are_checked_before_the_fit(folder, monkeypatch, options, message):
    monkeypatch.setattr(
        "taperkrig.fitting.fit.prepare_values", lambda *_: pytest.fail("the fit started")
    )
    (os.link if WINDOWS else os.symlink)("points.csv", "link.csv")
    before = contents(folder)
    assert message in refusal("points.csv", *options.split())
    assert contents(folder) == before


@not_on_windows("modes for a folder")
def test_unwritable_folder_is_refused():
    with tempfile.TemporaryDirectory() as locked:
        os.chmod(locked, 0o555)
        user = os.geteuid()
        os.seteuid(user or 65534)  # permissions do not stop root
        try:
            with pytest.raises(InputError, match="Cannot write.*Permission denied"):
                drafts.check_outputs([Path(locked, "new.tif")], [], overwrite=False)
        finally:
            os.seteuid(user)


def test_overwrite_replaces_the_raster_and_its_stale_statistics(folder):
    (folder / "old.tif.aux.xml").write_text("<PAMDataset/>")
    succeed("points.csv", "-o", "old.tif", "--overwrite", "--cell-size", 50)
    assert read_map("old.tif").values.mean() > 40
    assert sorted(contents(folder)) == ["old.tif", "points.csv"]


@pytest.mark.parametrize("stop", [KILL] if WINDOWS else [signal.SIGINT, signal.SIGTERM, KILL])
def test_stopping_while_writing_keeps_the_earlier_output(folder, stop):
    process = start("-o old.tif --sd new.tif --overwrite --cell-size 0.3 --threads 1")
    try:
        while not has_begun_a_draft(folder):
            assert process.poll() is None, process.stderr.read()
            time.sleep(0.02)
        process.send_signal(stop)
        said = process.communicate(timeout=120)[1]
    finally:
        process.kill()
    assert (folder / "old.tif").read_bytes() == EARLIER and not (folder / "new.tif").exists()
    if stop != KILL:
        assert process.returncode == 1 and "Stopped" in said and "Traceback" not in said
        assert sorted(contents(folder)) == ["old.tif", "points.csv"]


def has_begun_a_draft(folder):
    try:
        return any(draft.stat().st_size > 0 for draft in folder.glob(".taperkrig-*/*"))
    except FileNotFoundError:
        return False


@not_on_windows("limit on the size of a file")
@pytest.mark.parametrize(
    ("options", "room"),
    [
        ("-o old.tif --cell-size 5", 20_000),  # fails only as GDAL closes the file
        ("-o old.tif --cell-size 1.5", 20_000),
        ("-o old.nc --cell-size 3", 300_000),
        ("-o old.tif --sd old.nc --cell-size 50", 3000),
        ("-o new.csv --at points.csv", 500),
        ("-o project.gpkg --at points.csv", 20_000),
        ("-o new.gpkg --at points.csv", 90_000),
    ],
)
def test_full_disk_keeps_the_earlier_output(folder, options, room):
    frame(*survey(3)).to_file("project.gpkg", layer="wells")
    (folder / "old.nc").write_bytes(EARLIER)
    before = contents(folder)
    process = start(f"{options} --overwrite", "RLIMIT_FSIZE", room)
    said = process.communicate()[1]
    assert process.returncode == 2 and "disk has room" in said and "Traceback" not in said
    assert contents(folder) == before


@not_on_windows("limit on the address space")
def test_huge_grid_is_refused_under_a_memory_cap():
    process = start("-o new.tif --cell-size 0.001", "RLIMIT_AS", 2**30)
    said = process.communicate()[1]
    assert process.returncode == 2 and "Set --cell-size to 0.02 or more" in said
