"""Helper processes: how they start, work, fail and end."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from multiprocessing import resource_tracker
from operator import iadd
from pathlib import Path

import pytest
from platforms import KILL, WINDOWS

from taperkrig.errors import Cancelled, InputError, WorkerLost
from taperkrig.messages import voice
from taperkrig.runtime import helper, team
from taperkrig.runtime.helper import interpreter
from taperkrig.runtime.run import Run
from taperkrig.runtime.team import Dealt, Processes, with_team
from taperkrig.solver.system import _report_unconverged


@contextmanager
def helped(count, **settings):
    with with_team(Run(4, processes=True, **settings), count) as run:
        assert len(run.team.ready(run)) == count
        yield run
    assert not multiprocessing.active_children()


def mapped(function, items, count, **settings):
    with helped(count, **settings) as run:
        yield from Processes(run.team.ready(), run).map(function, items)


def test_processes_keep_the_order_and_pass_errors_on():
    results = mapped(int, ["3", "1", "2", "four"], 2)
    assert [next(results) for _ in range(3)] == [3, 1, 2]
    with pytest.raises(ValueError, match="four"):
        next(results)
    assert not multiprocessing.active_children()


@pytest.mark.parametrize("number", [KILL, signal.SIGTERM])
def test_a_killed_process_is_explained(number):
    results = mapped(time.sleep, [0, 600], 1)
    next(results)
    os.kill(multiprocessing.active_children()[0].pid, number)
    with pytest.raises(WorkerLost, match="lack of memory"):
        next(results)


def test_cancelling_stops_a_process_in_mid_task():
    stop = threading.Event()
    results = mapped(time.sleep, [0, 3600], 1, is_cancelled=stop.is_set)
    next(results)
    stop.set()
    with pytest.raises(Cancelled):
        next(results)
    assert not multiprocessing.active_children()


@pytest.mark.parametrize("moment", range(4))
def test_a_process_that_dies_amid_large_messages_does_not_hang_the_run(moment):
    results = mapped(bytes, (bytes(20_000_000) for _ in range(10**6)), 2)
    for _ in range(1 + moment):
        next(results)
    os.kill(multiprocessing.active_children()[0].pid, KILL)
    with pytest.raises(WorkerLost):
        for _ in results:
            pass
    assert not multiprocessing.active_children()


@pytest.mark.parametrize("count", [0, 2])
def test_dealt_items_keep_what_a_task_stores_in_them(count):
    with helped(count) as run:
        items = [[number] for number in range(7)]
        dealt, other = Dealt(items, run), Dealt([[9], [8]], run)
        dealt.map(iadd, [[10 * number] for number in range(7)])
        assert other.map(sum) == [9, 8]
        assert dealt.map(sum) == [11 * number for number in range(7)]
        assert sum(len(item) == 1 for item in items) == (5 if count else 0)  # done elsewhere


def test_a_helper_frees_the_items_of_a_deal_that_is_over():
    with helped(1) as run:
        for _ in range(4):
            Dealt([[1], [2]], run).map(sum)
        kept = "len(__import__('taperkrig.runtime.team').runtime.team._kept)"
        assert run.team.ready()[0].call(eval, kept) == 1


def test_a_helpers_message_is_in_the_words_of_the_front_end(monkeypatch):
    monkeypatch.setattr(voice, "translate", lambda text: text.replace("Set", "Réglez"))
    monkeypatch.setattr(voice, "name_option", str.upper)
    with helped(1) as run, pytest.raises(InputError, match="Réglez NUGGET above 0"):
        run.team.ready()[0].call(_report_unconverged, float("nan"), Run())


def test_a_script_without_a_guard_runs_once(tmp_path):
    script = tmp_path / "unguarded.py"
    script.write_text(
        "import multiprocessing, os\n"
        "from taperkrig.runtime.run import Run\n"
        "from taperkrig.runtime.team import with_team\n"
        "print('begun', flush=True)\n"
        "with with_team(Run(2, processes=True), 1) as run:\n"
        "    print(run.team.ready(run)[0].call(os.getppid) == os.getpid())\n"
        "multiprocessing.set_start_method('spawn')  # still the script's to choose\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    assert (done.stdout.split(), done.stderr) == (["begun", "True"], "")


@pytest.mark.parametrize("fault", ["no interpreter", "not Python", "other libraries"])
def test_without_a_sound_interpreter_threads_do_the_work(monkeypatch, fault):
    if not WINDOWS:
        resource_tracker.ensure_running()  # or the one that later tests share would fail too
    if fault == "other libraries":
        monkeypatch.setattr(helper, "_versions", tuple)
    else:
        found = None if fault == "no interpreter" else Path("/bin/false")
        monkeypatch.setattr(team, "interpreter", lambda: found)
    with with_team(Run(2, processes=True), 2) as run:
        assert not run.team.ready(run)
        assert Dealt([[1], [2, 3]], run).map(sum) == [1, 5]


VERSIONED = "python{}.{}".format(*sys.version_info)


@pytest.mark.parametrize(
    ("platform", "running", "home", "expected"),
    [
        ("linux", "usr/bin/python3", "usr", "usr/bin/python3"),
        ("linux", "usr/bin/qgis", "usr", f"usr/bin/{VERSIONED}"),
        ("linux", "elsewhere/python3", "usr", f"usr/bin/{VERSIONED}"),
        ("win32", "bin/qgis-bin.exe", "apps/Python", "apps/Python/pythonw.exe"),
        ("darwin", "Contents/MacOS/QGIS", "Contents/Frameworks", f"Contents/MacOS/{VERSIONED}"),
        ("darwin", "Contents/MacOS/QGIS", "Contents/Frameworks", "Contents/MacOS/python"),
        ("linux", "elsewhere/python3", "usr", None),
    ],
)
def test_only_this_pythons_own_program_is_taken(
    tmp_path, monkeypatch, platform, running, home, expected
):
    for name in filter(None, (running, expected)):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch(0o755)
    settings = {
        "platform": platform,
        "executable": tmp_path / running,
        "exec_prefix": tmp_path / home,
    }
    for name, value in settings.items():
        monkeypatch.setattr(sys, name, str(value))
    assert interpreter() == (expected and tmp_path / expected)
