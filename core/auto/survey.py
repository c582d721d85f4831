"""Collect the evidence of every patch of the layer, on whatever the run may use."""

from __future__ import annotations

from contextlib import closing
from functools import partial

import numpy as np

from ..engine.covariance import Covariance
from ..engine.forks import can_fork
from ..engine.memory import affordable_processes
from ..engine.observations import Observations
from ..engine.parallel import elsewhere, gathered, numbered, thread_count
from ..engine.prior import Prior
from ..run import Run
from .evidence import PATCHES_AT_ONCE, evidence_of

_POINTS_PER_FORK = 5000
_POINTS_PER_PROCESS = 250_000  # fewer would not pay for starting a new one
_PATCHES_PER_MESSAGE = 16 * PATCHES_AT_ONCE


def survey(
    observations: Observations, groups: list[np.ndarray], prior: Prior, run: Run
) -> np.ndarray:
    """Every point's evidence, from its own patch."""
    count, processes = len(observations), _new_processes(len(observations), run)
    is_sent = run.client is not None or processes > 1
    size = _PATCHES_PER_MESSAGE if is_sent else PATCHES_AT_ONCE
    batches = [groups[start : start + size] for start in range(0, len(groups), size)]
    evidence, work = np.empty((count, 7)), partial(evidence_of, Covariance(prior))

    def task(batch: list[np.ndarray]) -> tuple[Observations, list[int]]:
        return observations.take(np.concatenate(batch)), list(map(len, batch))

    if is_sent:
        results = numbered(elsewhere(work, map(task, batches), processes, run), len(batches), run)
    else:
        shares, held = count // _POINTS_PER_FORK, 2 * evidence.nbytes
        results = gathered(lambda batch: work(task(batch)), batches, run, shares=shares, size=held)
    with closing(results):
        for number, result in results:
            evidence[np.concatenate(batches[number])] = result
    return evidence


def _new_processes(count: int, run: Run) -> int:
    if can_fork(run):
        return 0
    return min(thread_count(run), count // _POINTS_PER_PROCESS, affordable_processes(count, run))
