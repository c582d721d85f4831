"""Time whole processes and score what they wrote."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median
from tempfile import NamedTemporaryFile
from typing import Any

import numpy as np
import psutil
from scipy.stats import norm

PEERS = Path(__file__).parent / "peers"
TAPERKRIG = [sys.executable, "-m", "taperkrig"]


@dataclass(frozen=True)
class Cost:
    """Median wall time and largest resident memory."""

    seconds: float
    gib: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s | {self.gib:.2f} GiB"


def measure(command: Sequence[object], repeats: int) -> Cost:
    """The same command several times."""
    return _summary([_once(command) for _ in range(repeats)])


def measure_against(
    command: Sequence[object], shorter: Sequence[object], repeats: int
) -> tuple[Cost, float]:
    """The cost of a long command, and its time as a multiple of a shorter one's.

    A shared machine's speed drifts, so the long one is paused now and then for a run of the other.
    """
    samples = [_once(shorter).seconds]

    def sample() -> None:
        samples.append(_once(shorter).seconds)

    costs = [_once(command, sample, 2 * samples[0]) for _ in range(repeats)]
    sample()
    return _summary(costs), mean(cost.seconds for cost in costs) / mean(samples)


def measure_in_turn(commands: Mapping[str, Sequence[object]], repeats: int) -> dict[str, Cost]:
    """Round by round, so that a busy spell of the machine falls on every command alike."""
    rounds = [[_once(command) for command in commands.values()] for _ in range(repeats)]
    return {name: _summary(costs) for name, costs in zip(commands, zip(*rounds))}


def _summary(costs: Sequence[Cost]) -> Cost:
    return Cost(median(cost.seconds for cost in costs), max(cost.gib for cost in costs))


def _once(
    command: Sequence[object], interlude: Callable[[], None] | None = None, every: float = 0
) -> Cost:
    """Through GNU time: a child forked from here would report this process's memory.

    That gives the peak of one process only, so the sum over worker processes is sampled too.
    """
    with NamedTemporaryFile("r") as log:
        line = ["/usr/bin/time", "-f", "%e %M", "-o", log.name, *map(str, command)]
        process = psutil.Popen(line, stdout=subprocess.DEVNULL)
        together, paused, resumed = 0, 0.0, time.perf_counter()
        while process.poll() is None:
            start = time.perf_counter()
            together = max(together, _bytes_held(process))
            # Looking takes time, which is held to 2% of a core.
            with suppress(psutil.TimeoutExpired):
                process.wait(max(50 * (time.perf_counter() - start), 0.2))
            if interlude and process.poll() is None and time.perf_counter() > resumed + every:
                paused += _paused_for(interlude, process)
                resumed = time.perf_counter()
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        seconds, kib = map(float, log.read().split())
    return Cost(seconds - paused, max(1024 * kib, together) / 2**30)


def _bytes_held(process: psutil.Popen) -> int:
    """By all its descendants. A page that a fork shares counts once."""
    with suppress(psutil.Error):
        return sum(part.memory_full_info().pss for part in process.children(recursive=True))
    return 0


def _paused_for(interlude: Callable[[], None], process: psutil.Popen) -> float:
    """The seconds for which the process and its descendants stood still."""
    start = time.perf_counter()
    with ExitStack() as stack:
        for part in [process, *process.children(recursive=True)]:
            with suppress(psutil.NoSuchProcess):
                part.suspend()
                stack.callback(part.resume)
        interlude()
    return time.perf_counter() - start


def local_cluster() -> Any:
    """Two Dask workers of one thread each, as a context manager."""
    from distributed import LocalCluster

    return LocalCluster(host="127.0.0.1", n_workers=2, threads_per_worker=1, dashboard_address=None)


def gstat(train: Path, targets: Path, output: Path, neighbours: int) -> list[object]:
    """The command for local kriging in R."""
    return ["Rscript", PEERS / "gstat.R", train, targets, output, neighbours]


def write_table(path: Path, **columns: np.ndarray) -> Path:
    """A CSV file that every peer reads."""
    rows = np.column_stack(list(columns.values()))
    np.savetxt(path, rows, "%.12g", ",", header=",".join(columns), comments="")
    return path


def read_result(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """The last two columns: prediction and SD."""
    prediction, sd = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(-2, -1)).T
    return prediction, sd


@dataclass(frozen=True)
class Scores:
    """Of Gaussian predictions against held-out values."""

    rmse: float
    crps: float
    coverage: float

    @classmethod
    def of(cls, truth: np.ndarray, prediction: np.ndarray, sd: np.ndarray) -> Scores:
        error = abs(truth - prediction)
        ratio = error / np.maximum(sd, 1e-300)
        crps = error * (2 * norm.cdf(ratio) - 1) + sd * (2 * norm.pdf(ratio) - np.pi**-0.5)
        return cls(np.sqrt(np.mean(error**2)), crps.mean(), np.mean(ratio <= 1.96))

    def __str__(self) -> str:
        return f"{self.rmse:.4g} | {self.crps:.4g} | {self.coverage:.1%}"
