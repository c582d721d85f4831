"""Solving at any size: a layer too large for one factorisation is solved region by region."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..covariance.detours import bump_count
from ..covariance.prior import CLASSICAL_POINTS, Prior
from ..data.observations import Observations
from ..runtime.cluster import Cluster
from ..runtime.executor import Executor, thread_count
from ..runtime.forks import can_fork
from ..runtime.memory import SMALLEST_REGION, affordable_processes, solvable_points
from ..runtime.run import Run
from ..runtime.team import Processes, with_team
from .division import Division
from .posterior import SMALLEST_CELL, Posterior, cell_limit

WHOLE_POINTS = 250_000  # up to here, one region
REGION_POINTS = 64_000
# Larger regions spend less on their margins, once there are enough to keep every core busy.
_LARGE_LAYER, _MOST_GROWTH = 2_000_000, 2.8
_WITH_SURROUNDINGS = 1.4  # points solved, for each of a region's own
MOST_SOLVED = _WITH_SURROUNDINGS * _MOST_GROWTH * REGION_POINTS
_FEWEST_TARGETS_AT_ONCE, _MOST_TARGETS_AT_ONCE = 200_000, 1_000_000
# In three dimensions the fronts are far wider: a point counts as so many for the size of a region,
# and takes so many times the memory.
_SOLID_WEIGHT, _SOLID_MEMORY = 2, 4
_SOLVING_COST = 4  # of a point, in targets
_STARTING_COST = 50_000  # of a process, in targets

Work = Callable[[Posterior, Run], Any]


class Task(NamedTuple):
    """Something to do with a solved region. `work` may be sent to another process."""

    region: int
    work: Work | None  # None if there is nothing to do after all
    targets: float  # its share of those that were announced, for the progress
    note: Any = None  # which stays here, and comes back with the result


def region_count(count: int, solvable: int) -> int:
    """For a layer of `count` points, of which `solvable` can be factorised at once."""
    size = int(REGION_POINTS * np.clip(count / _LARGE_LAYER, 1, _MOST_GROWTH))
    size = max(min(size, solvable // 2), SMALLEST_REGION)
    return 1 if count <= min(WHOLE_POINTS, solvable) else -(-count // size)


class Regions:
    """Solves regions when they are first needed, and keeps the last one."""

    def __init__(self, prior: Prior, observations: Observations, run: Run) -> None:
        self.prior, self.observations = prior, observations
        count = len(observations)
        weight, memory = (_SOLID_WEIGHT, _SOLID_MEMORY) if prior.space.is_solid else (1, 1)
        self._crowding = memory * cell_limit(prior, observations.points) / SMALLEST_CELL
        self._path_bumps = bump_count(prior.detours, run)
        others = len(prior.mixing.secondary) if prior.mixing and count > CLASSICAL_POINTS else 0
        solvable = solvable_points(count, run, self._crowding, self._path_bumps, 1 + others)
        parts = region_count(weight * count, weight * solvable)
        self.division = Division(observations, parts, prior.gap_blend, run, prior.mixing)
        self.boxes = self.division.boxes
        self.solving = _SOLVING_COST * count // len(self.boxes)  # one region, in targets
        self.at_once = min(max(2 * self.solving, _FEWEST_TARGETS_AT_ONCE), _MOST_TARGETS_AT_ONCE)
        self._solved: tuple[int, Posterior] | None = None

    def posterior(self, region: int, run: Run) -> Posterior:
        """The prior conditioned on the region's observations."""
        solved = self._solved  # read once, since another thread may want another region
        if solved is None or solved[0] != region:
            solved = self._solved = None  # free it first
            solved = self._solved = region, Posterior(*self.division.view(region, self.prior), run)
        return solved[1]

    @contextmanager
    def workers(self, targets: np.ndarray, run: Run) -> Iterator[Workers]:
        """For work on so many targets in each region: the cluster, helpers or this process."""
        processes = 0 if run.client is not None else self._processes(targets, run)
        with with_team(run.warning_once(), processes if processes > 1 else 0, __name__) as run:
            executor: Executor | None = None
            if run.client is not None:
                executor = Cluster(run)
            elif len(helpers := run.team.ready(run)) > 1:
                executor = Processes(helpers, run)
            if executor is not None:
                self._solved = None  # the workers need its memory
            yield Workers(self, executor, targets, run)

    def tasks_worth(self, targets: int) -> int:
        """A worker solves its region afresh, so each task must have the targets to pay for that."""
        return max(targets // (self.solving + _STARTING_COST), 1)

    def _processes(self, targets: np.ndarray, run: Run) -> int:
        """How many processes the work, the memory and the cores justify."""
        count = len(self.observations)
        if count <= CLASSICAL_POINTS:  # sending would cost more than kriging
            return 0
        if len(self.boxes) == 1 and can_fork(run):  # forks share the one factor
            return 0
        tasks = sum(self.tasks_worth(int(held)) for held in targets if held)
        solved = min(int(_WITH_SURROUNDINGS * count / len(self.boxes)), count)
        sent = min(int(targets.max()), self.at_once)
        affordable = affordable_processes(
            count, run, solved * self._crowding, sent, self._path_bumps
        )
        return min(tasks, affordable, thread_count(run))


class Workers:
    """Does tasks, which come region by region. `sharing` of them should go to each region."""

    def __init__(
        self, regions: Regions, executor: Executor | None, targets: np.ndarray, run: Run
    ) -> None:
        self._regions, self._executor, self._targets, self._run = regions, executor, targets, run
        # Workers share a region only when there are too few regions to go round.
        count = 1 if executor is None else executor.workers
        self.sharing = -(-count // max(np.count_nonzero(targets), 1))

    def map(self, tasks: Iterable[Task]) -> Generator[tuple[Any, Any], None, None]:
        """Each task's note and result, in order."""
        return self._here(tasks) if self._executor is None else self._away(tasks, self._executor)

    def _here(self, tasks: Iterable[Task]) -> Generator[tuple[Any, Any], None, None]:
        regions, run, done, last = self._regions, self._run, 0.0, None
        total = self._targets.sum() + regions.solving * np.count_nonzero(self._targets)

        def next_part(cost: float) -> Run:
            nonlocal done
            start, done = done, min(done + cost, total)
            return run.part(start / total, done / total)

        for region, work, targets, note in tasks:
            solving, last = next_part(regions.solving * (region != last)), region
            part = next_part(targets)
            yield note, None if work is None else work(regions.posterior(region, solving), part)

    def _away(
        self, tasks: Iterable[Task], executor: Executor
    ) -> Generator[tuple[Any, Any], None, None]:
        regions, run, done = self._regions, self._run, 0.0
        sent: deque[tuple[float, Any]] = deque()

        def jobs() -> Iterator[tuple[Work, Prior, Observations] | None]:
            for region, work, targets, note in tasks:
                sent.append((targets, note))
                yield work and (work, *regions.division.view(region, regions.prior))

        threads = thread_count(run) // executor.workers if run.client is None else 1
        with closing(executor.map(partial(_solve_and_work, threads), jobs())) as finished:
            for result, warnings in finished:
                for warning in warnings:
                    run.warn(warning)
                targets, note = sent.popleft()
                done += targets
                run.progress(min(done / self._targets.sum(), 1))
                yield note, result


def _solve_and_work(
    threads: int, job: tuple[Work, Prior, Observations] | None
) -> tuple[Any, list[str]]:
    """The result, and the warnings, which a worker has no way to show."""
    if job is None:
        return None, []
    work, prior, observations = job
    run, warnings = Run(threads).recording()
    return work(Posterior(prior, observations, run), run), warnings
