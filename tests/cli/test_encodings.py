"""No message or output fails for its encoding, whatever the system's code page."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from layers import frame, survey, table_text
from platforms import not_on_windows

FIELD = "цинк λ"
# On Windows this leaves the ANSI code page, and elsewhere ASCII.
LEGACY = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "PYTHONIOENCODING": ""}
# Several commands in one process, since starting Python takes most of the time.
SCRIPT = """
import sys
from taperkrig.cli import main, process
process.main = lambda **_: max(main(line.split()) for line in sys.argv[1:])
process.start()
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("points.csv").write_text(table_text(*survey(40), f"x,y,{FIELD}"), encoding="utf-8")


def run(*lines, **environment):
    command = [sys.executable, "-c", SCRIPT, *lines]
    done = subprocess.run(command, capture_output=True, env={**os.environ, **LEGACY, **environment})
    assert b"Traceback" not in done.stderr, done.stderr.decode(errors="replace")
    return done


def test_files_and_redirected_text_are_utf8():
    done = run(
        "krige points.csv -o map.tif --report page.html --save-model model.tkm --cell-size 50",
        "predict model.tkm --at points.csv -o table.csv",
        "variogram points.csv --plot plot.html -o lags.csv --quiet",
        "info model.tkm",
    )
    assert done.returncode == 0 and FIELD.encode() in done.stdout
    for name in ("page.html", "table.csv", "plot.html", "map.tif"):
        assert FIELD.encode() in Path(name).read_bytes()


def test_an_error_names_a_field_in_its_own_letters():
    done = run("krige points.csv --field absent -o map.tif")
    assert done.returncode == 2 and FIELD.encode() in done.stderr


def test_help_is_written_in_any_encoding():
    done = run("krige --help", PYTHONIOENCODING="ascii")
    assert done.returncode == 0 and b"--cell-size" in done.stdout


@not_on_windows("file names that are not Unicode")
def test_a_name_in_another_encoding_works_or_is_explained():
    folder = Path(os.fsdecode(b"caf\xe9"))
    folder.mkdir()
    frame(*survey(40)).to_file("points.gpkg")
    for name in ("points.csv", "points.gpkg"):
        shutil.copy(name, folder)
    done = run(
        f"krige {folder}/points.csv -o {folder}.tif --report {folder}/page.html --cell-size 50",
        f"krige {folder}/points.gpkg -o map.tif",
        f"krige points.csv -o {folder}/map.tif",
        f"krige points.csv --at points.csv -o {folder}.gpkg",
        LC_ALL="C.UTF-8",
    )
    assert done.stderr.count(b"error: ") == done.stderr.count(b"is not in UTF-8") == 3
    assert Path(f"{folder}.tif").exists() and (folder / "page.html").exists()
