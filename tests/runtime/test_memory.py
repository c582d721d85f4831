"""The memory budget does what its help says."""

from pathlib import Path

import psutil
import pytest

import taperkrig
from taperkrig.cli import main
from taperkrig.runtime import memory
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
