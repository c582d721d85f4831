"""Solving at any size: a layer too large for one factorisation is solved region by region."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..covariance.basis import fixed_bytes
from ..covariance.effects import Effects
from ..covariance.model import CovarianceModel
from ..data.observations import Observations
from ..geometry.grid import TILE
from ..runtime.executor import Executor, Threads, thread_count
from ..runtime.forks import can_fork
from ..runtime.memory import SMALLEST_REGION, affordable_processes, factor_bytes, solvable_points
from ..runtime.run import Run
from ..runtime.team import executor_for, with_team
from .division import Division, RegionView
from .posterior import CLASSICAL_POINTS, SMALLEST_CELL, Posterior, cell_limit

WHOLE_POINTS = 250_000  # up to here, one region
REGION_POINTS = 64_000
# Larger regions spend less on their margins, once there are enough to keep every core busy.
_LARGE_LAYER = 2_000_000
_MOST_GROWTH = 2.8
_WITH_SURROUNDINGS = 1.4  # points solved, for each of a region's own
MOST_SOLVED = _WITH_SURROUNDINGS * _MOST_GROWTH * REGION_POINTS
_FEWEST_TARGETS_AT_ONCE = 200_000
_MOST_TARGETS_AT_ONCE = 1_000_000
# In three dimensions the fronts are far wider: a point counts as so many for the size of a region,
# and takes so many times the memory.
_SOLID_WEIGHT = 2
_SOLID_MEMORY = 4
SOLVING_COST = 4  # of a point, in targets
_STARTING_COST = 50_000  # of a process, in targets
USUAL_INPUTS = 32  # that take as much memory at a target as all else does
_COPIES_OF_INPUTS = 4  # at the data: as read, sorted, as inputs, and in a region
_COPIES_OF_FUNCTIONS = 2  # of the effects, at each point that is solved

Work = Callable[[Posterior, Run], Any]


class Task(NamedTuple):
    """Something to do with a solved region. `work` may be sent to another process."""

    region: int
    work: Work | None  # None if there is nothing to do after all
    targets: float  # its share of those that were announced, for the progress
    note: Any = None  # which stays here, and comes back with the result


def region_count(count: int, solvable: int) -> int:
    """Return the number of regions for `count` points, if `solvable` fit in one factorisation."""
    size = int(REGION_POINTS * np.clip(count / _LARGE_LAYER, 1, _MOST_GROWTH))
    size = max(min(size, solvable // 2), SMALLEST_REGION)
    return 1 if count <= min(WHOLE_POINTS, solvable) else -(-count // size)


class Costs(NamedTuple):
    """What it takes to solve a model's regions."""

    held: int  # the observations that are in memory
    weight: int  # of a point, in the size of a region
    crowding: float  # how many times the usual memory a point takes
    fixed: float  # the bytes that do not depend on the points
    inputs: int = 0  # that each target has

    @classmethod
    def of(cls, model: CovarianceModel, held: Observations, run: Run) -> Costs:
        """Estimate them from the observations that are in memory."""
        weight, memory = (_SOLID_WEIGHT, _SOLID_MEMORY) if model.space.is_solid else (1, 1)
        crowding = memory * cell_limit(model, held.points) / SMALLEST_CELL
        fixed = fixed_bytes(model, run, with_knots=len(held) > CLASSICAL_POINTS)
        inputs = 0 if held.inputs is None else held.inputs.shape[1]
        fixed += _COPIES_OF_INPUTS * 8 * inputs * (len(held) + TILE * TILE // 8)
        functions = sum(each.correlation.size for each in model.of(Effects))
        crowding += _COPIES_OF_FUNCTIONS * 8 * functions / factor_bytes(1, 1.0)
        return cls(len(held), weight, crowding, fixed, inputs)

    def parts(self, count: int, run: Run) -> int:
        """Return the number of regions for a layer of `count` observations."""
        solvable = solvable_points(self.held, run, self.crowding, self.fixed)
        return region_count(self.weight * count, self.weight * solvable)


class Regions:
    """Solves regions when they are first needed, and keeps the last one."""

    def __init__(self, model: CovarianceModel, division: Division, costs: Costs) -> None:
        self.model = model
        self.division = division
        self._costs = costs
        self.boxes = self.division.boxes
        self.solving = SOLVING_COST * self.division.count // len(self.boxes)  # one, in targets
        self.at_once = min(max(2 * self.solving, _FEWEST_TARGETS_AT_ONCE), _MOST_TARGETS_AT_ONCE)
        self.at_once //= 1 + 2 * costs.inputs // USUAL_INPUTS
        self._solved: tuple[int, Posterior] | None = None

    @classmethod
    def in_memory(cls, model: CovarianceModel, observations: Observations, run: Run) -> Regions:
        """Return the regions of a layer that is held whole."""
        costs = Costs.of(model, observations, run)
        parts = costs.parts(len(observations), run)
        return cls(model, Division.in_memory(observations, parts, run), costs)

    def posterior(self, region: int, run: Run) -> Posterior:
        """Return the model conditioned on the region's observations."""
        solved = self._solved  # read once, since another thread may want another region
        if solved is None or solved[0] != region:
            solved = self._solved = None  # free it first
            view = self.division.view(region, self.model)
            solved = self._solved = region, Posterior(*view.read(), run)
        return solved[1]

    @contextmanager
    def workers(self, targets: np.ndarray, run: Run) -> Iterator[Workers]:
        """Yield the cluster, helpers or this process, for so many targets in each region."""
        processes = self._processes(targets, run)
        with with_team(run.warning_once(), processes, __name__, joining=False) as run:
            executor = executor_for(run)
            if isinstance(executor, Threads):  # one region at a time has work for them all
                yield Workers(self, None, targets, run)
            else:
                self._solved = None  # the workers need its memory
                yield Workers(self, executor, targets, run)

    def tasks_worth(self, targets: int) -> int:
        """Return how many tasks these targets pay for, since each solves its region afresh."""
        return max(targets // (self.solving + _STARTING_COST), 1)

    def _processes(self, targets: np.ndarray, run: Run) -> int:
        """Return how many processes the work, the memory and the cores justify."""
        count = self.division.count
        if count <= CLASSICAL_POINTS:  # sending would cost more than kriging
            return 0
        if len(self.boxes) == 1 and can_fork(run):  # forks share the one factor
            return 0
        tasks = sum(self.tasks_worth(int(held)) for held in targets if held)
        solved = min(int(_WITH_SURROUNDINGS * count / len(self.boxes)), count)
        sent = min(int(targets.max()), self.at_once)
        costs = self._costs
        affordable = affordable_processes(
            costs.held, run, solved * costs.crowding, sent, costs.fixed
        )
        return min(tasks, affordable, thread_count(run))


class Workers:
    """Does tasks, which come region by region. `sharing` of them should go to each region."""

    def __init__(
        self, regions: Regions, executor: Executor | None, targets: np.ndarray, run: Run
    ) -> None:
        self._regions = regions
        self._executor = executor
        self._targets = targets
        self._run = run
        # Workers share a region only when there are too few regions to go round.
        count = 1 if executor is None else executor.workers
        self.sharing = -(-count // max(np.count_nonzero(targets), 1))

    def map(self, tasks: Iterable[Task]) -> Generator[tuple[Any, Any], None, None]:
        """Yield each task's note and result, in order."""
        return self._here(tasks) if self._executor is None else self._away(tasks, self._executor)

    def _here(self, tasks: Iterable[Task]) -> Generator[tuple[Any, Any], None, None]:
        regions = self._regions
        run = self._run
        done = 0.0
        last = None
        total = self._targets.sum() + regions.solving * np.count_nonzero(self._targets)

        def next_part(cost: float) -> Run:
            nonlocal done
            start = done
            done = min(done + cost, total)
            return run.part(start / total, done / total)

        for region, work, targets, note in tasks:
            solving = next_part(regions.solving * (region != last))
            last = region
            part = next_part(targets)
            yield note, None if work is None else work(regions.posterior(region, solving), part)

    def _away(
        self, tasks: Iterable[Task], executor: Executor
    ) -> Generator[tuple[Any, Any], None, None]:
        regions = self._regions
        run = self._run
        done = 0.0
        sent: deque[tuple[float, Any]] = deque()

        def jobs() -> Iterator[tuple[Work, RegionView] | None]:
            for region, work, targets, note in tasks:
                sent.append((targets, note))
                yield work and (work, regions.division.view(region, regions.model))

        threads = thread_count(run) // executor.workers if run.client is None else 1
        with closing(executor.map(partial(_solve_and_work, threads), jobs())) as finished:
            for result, warnings in finished:
                for warning in warnings:
                    run.warn(warning)
                targets, note = sent.popleft()
                done += targets
                run.progress(min(done / self._targets.sum(), 1))
                yield note, result


def _solve_and_work(threads: int, job: tuple[Work, RegionView] | None) -> tuple[Any, list[str]]:
    """Return the result, and the warnings, which a worker has no way to show."""
    if job is None:
        return None, []
    work, view = job
    run, warnings = Run(threads).recording()
    return work(Posterior(*view.read(), run), run), warnings
