"""The memory budget does what its help says."""

import ctypes
import os
import struct
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import psutil
import pytest
from platforms import not_on_windows

import taperkrig
from taperkrig.cli import main
from taperkrig.runtime import memory
from taperkrig.runtime.executor import thread_count
from taperkrig.runtime.run import Run


def test_the_default_is_the_machines_memory_free_or_not(capsys, monkeypatch):
    with pytest.raises(SystemExit):
        main(["krige", "--help"])
    assert "all that the machine or its container has, free or not" in " ".join(
        capsys.readouterr().out.split()
    )
    container = {"text": "max"}
    monkeypatch.setattr(Path, "read_text", lambda _: container["text"])
    total = psutil.virtual_memory().total / memory.GIB
    for limit, expected in [("max", total), (str(memory.GIB), 1)]:
        container["text"] = limit
        with pytest.raises(taperkrig.InputError, match=f"and {expected:.2f} GiB are available"):
            memory.solvable_points(10**12, Run())


def test_without_sysconf_windows_is_asked(monkeypatch):
    def tell(status):
        assert struct.unpack_from("<I", status)[0] == ctypes.sizeof(status) == 64
        struct.pack_into("<IIQQ", status, 0, 64, 50, memory.GIB // 2, memory.GIB // 4)
        return 1

    kernel = SimpleNamespace(GlobalMemoryStatusEx=tell)
    monkeypatch.delattr(os, "sysconf", raising=False)
    monkeypatch.setattr(ctypes, "WinDLL", lambda _: kernel, raising=False)
    with pytest.raises(taperkrig.InputError, match="and 0.50 GiB are available"):
        memory.solvable_points(10**7, Run())


@not_on_windows("limit on the address space")
def test_a_limit_on_addresses_leaves_room_for_the_threads(monkeypatch):
    monkeypatch.setattr("resource.getrlimit", lambda _: (2 * memory.GIB,) * 2)
    assert thread_count(Run(64)) == 2
    with pytest.raises(taperkrig.InputError, match="and 1.50 GiB are available"):
        memory.solvable_points(10**7, Run())


def test_many_secondary_variables_fit_in_a_small_budget():
    random = np.random.default_rng(0)
    places = random.random((200, 2))
    values, *others = np.sin(9 * places[:, 0]) + random.normal(0, 0.3, (6, 200))
    secondary = {str(number): column for number, column in enumerate(others)}
    model = taperkrig.fit(places, values, secondary=secondary, memory=0.6)
    assert len(model.facts()["secondary"]["variables"]) == 5
