"""The steps of kriging a folder that no process holds whole.

1. Workers read the files into a store (`survey.py`).
2. They send the client an overview (`overview.py`), to which it fits the model.
3. They sort the points into regions, and find the outliers and local fields (`layer.py`).
4. The results are made as for any large layer, but each worker reads its region from the store.

The workers are those of a Dask cluster, or else this machine's. The result is the same.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from ...analysis.facts import facts_of
from ...analysis.quality import announce_quality
from ...analysis.summary import summary_of
from ...fitting.fit import fit_model
from ...kriging.predictor import Predictor
from ...messages import option, tr
from ...options.combinations import needing_all_points
from ...options.request import Request
from ...options.table import RunOptions
from ...runtime.executor import Executor, thread_count
from ...runtime.memory import affordable_processes, solvable_points
from ...runtime.run import Run
from ...runtime.team import executor_for, with_team
from ...solver.regions import MOST_SOLVED
from ..front_end import FrontEnd, Outcome
from ..inputs.other_layers import has_barriers, read_barriers
from ..inputs.reading import covariates_of, in_units_of
from ..inputs.third_axis import check_spread
from ..outputs.destinations import Destination, Plan
from ..outputs.drafts import scratch_beside
from ..outputs.planning import Source
from . import overview
from .layer import spread_over
from .store import Store
from .survey import Survey, survey, within

_LEAST_BYTES_PER_POINT = 2  # of any format


def krige_in_parts(
    request: Request, front: FrontEnd, destination: Destination, run: Run
) -> Outcome | None:
    """Return the outcome, or None if the points are to be read as one layer."""
    files = front.parts(Run())
    size = sum(path.stat().st_size for path, _ in files)
    if size <= _LEAST_BYTES_PER_POINT * overview.OVERVIEW_POINTS or not destination.paths:
        return None
    if name := needing_all_points(request.fit, request.outputs, request.secondary):
        run.info(
            tr("{option} needs all the points at once, so this process reads every file.",
               option=option(name))
        )  # fmt: skip
        return None
    request = replace(request, running=RunOptions())  # it goes to the workers
    with scratch_beside(destination.paths) as folder:
        with _workers(run) as on:
            layer = survey(request, files, Store(folder), on, run.part(0, 0.04))
            if layer is None or layer.count <= overview.OVERVIEW_POINTS:
                return None
            front.parts(run)  # only now is it sure that no other step names what is left out
            layer.tell(run)
            if has_barriers(request.barriers):
                scatter = overview.scatter_of(layer, on, run.part(0.04, 0.04))
                barriers = read_barriers(scatter, request.barriers, front, run)
                layer = within(layer, barriers, on, run.part(0.04, 0.04))
            predictor, facts, plan = _fit(
                request, front, destination, layer, on, run.part(0.04, 0.3)
            )
        columns = plan.write(predictor, facts, run.part(0.3, 1))
    announce_quality(facts, run)
    return Outcome(None, destination.paths, layer.skipped, columns, slices=plan.slices)


def _fit(
    request: Request,
    front: FrontEnd,
    destination: Destination,
    layer: Survey,
    on: Executor,
    run: Run,
) -> tuple[Predictor, dict[str, Any], Plan]:
    """Return the predictor of all the points, its facts, and the plan of its results."""
    scatter = overview.scatter_of(layer, on, run.part(0, 0.05))
    check_spread(scatter)
    covariates = covariates_of(scatter, layer.reading, request, front, Run(1))
    outline = overview.outline_of(layer, scatter, on) if request.grid.clip else None
    source = Source(count=layer.count, outline=outline)
    destination.plan(scatter, covariates, source, run.part(0.05, 0.05))  # to show any mistake
    shown = overview.overview_of(layer, scatter, on, run.part(0.05, 0.1))
    run.info(
        tr("The covariance is fitted to an overview of {count:,} points. The map uses all "
           "{total:,}.", count=len(shown.values), total=layer.count)
    )  # fmt: skip
    fitting = replace(run.part(0.1, 0.4), client=None)
    options = in_units_of(shown.crs, request.fit)
    model = fit_model(replace(shown, is_overview=True), options, fitting)
    notes = {"reading": layer.reading, "band_series": covariates.series}
    model = replace(model, details={**model.details, **notes})
    predictor, own_facts = spread_over(layer, model, scatter, on, run.part(0.4, 1))
    facts = {**facts_of(predictor, fitting.part(1, 1)), **own_facts}
    if layer.tracks:
        facts["tracks"]["count"] = layer.tracks
    run.info(summary_of({**facts, "quality": None}))
    source = replace(source, nearness=predictor.nearness)
    return predictor, facts, destination.plan(scatter, covariates, source, Run())


@contextmanager
def _workers(run: Run) -> Iterator[Executor]:
    held = overview.OVERVIEW_POINTS
    largest = min(MOST_SOLVED, solvable_points(held, run))
    count = max(min(affordable_processes(held, run, largest), thread_count(run)), 1)
    with with_team(replace(run, threads=count), count, __name__, joining=False) as own:
        yield executor_for(own)
