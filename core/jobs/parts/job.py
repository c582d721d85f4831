"""The steps of kriging a folder, in which the client never holds more than an overview.

1. Workers read the files (`survey.py`).
2. They sort the points into regions, and send a thinned overview (`exchange.py`).
3. The client plans the raster, and fits the covariance and the transform to the overview.
4. Workers find the outliers and the local parameters among all the points (`refining.py`).
5. They krige the regions and write the raster's tiles (`mapping.py`), which the client joins.

The workers are those of a Dask cluster, or else this machine's. The result is the same.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ...analysis.facts import facts_of
from ...analysis.quality import announce_quality
from ...analysis.summary import summary_of
from ...fitting.fit import fit_model
from ...messages import option, tr
from ...options.request import Request
from ...options.table import RunOptions
from ...runtime.cluster import Cluster
from ...runtime.executor import Executor, Threads, thread_count
from ...runtime.memory import affordable_processes, solvable_points
from ...runtime.run import Run
from ...runtime.team import Processes, with_team
from ...solver.predictor import Predictor
from ...solver.regions import MOST_SOLVED, region_count
from ..front_end import FrontEnd
from ..inputs.lengths import in_units_of
from ..inputs.reading import covariates_of
from ..outcome import Outcome
from ..outputs.drafts import announce, scratch_beside
from ..outputs.layout import layout_for
from ..outputs.maps import write_results
from ..outputs.netcdf import check_grid_for
from ..outputs.planning import plan_area
from . import exchange as exchanging
from .mapping import Mapping, tiles_of
from .refining import refine
from .store import Store, sample_of
from .survey import Survey, survey

_LEAST_BYTES_PER_POINT = 2  # of any format
# The options that need all the points in one process, by their group.
_NEEDING_ALL = {
    "inputs": ("where",),
    "covariates": ("track", "categorical"),
    "secondary": ("secondary", "secondary_layer"),
    "barriers": ("within", "barriers"),
    "third": ("time", "z"),
    "outputs": ("exact", "cell_average", "report", "save_model"),
    "targets": ("at",),
    "grid": ("clip",),
    "fit": ("method",),
}


def krige_in_parts(
    request: Request, front: FrontEnd, outputs: Sequence[Path], run: Run
) -> Outcome | None:
    """None if the points are to be read as one layer: they are few, or an option needs them all."""
    parts = front.parts(Run())
    size = sum(path.stat().st_size for path, _ in parts)
    if size <= _LEAST_BYTES_PER_POINT * exchanging.OVERVIEW_POINTS:
        return None
    for group, names in _NEEDING_ALL.items():
        for name in filter(getattr(request, group).is_set, names):
            run.info(tr("{option} needs all the points at once, so this process reads every file.",
                        option=option(name)))  # fmt: skip
            return None
    request = replace(request, running=RunOptions())  # it goes to the workers
    with scratch_beside(outputs) as folder, _workers(run) as on:
        found = survey(request, parts, Store(folder), on, run.part(0, 0.04))
        if found is None or found.count <= exchanging.OVERVIEW_POINTS:
            return None
        front.parts(run)  # only now is it sure that no other step names what is left out
        found.tell(run)
        _krige(request, front, found, Store(folder), on, run.part(0.04, 1), outputs)
    return Outcome(None, tuple(outputs), found.skipped)


def _krige(
    request: Request,
    front: FrontEnd,
    found: Survey,
    store: Store,
    on: Executor,
    run: Run,
    outputs: Sequence[Path],
) -> None:
    covariates_of(found.like, {}, request, front, Run(1)).require_rasters(found.like)
    count = region_count(found.count, solvable_points(exchanging.OVERVIEW_POINTS, run))
    regions = exchanging.exchange(found, count, store, on, run.part(0, 0.03))
    extremes = sample_of(found.extremes, found.like)
    layout = layout_for(request.grid, front, extremes, None, run)
    area = plan_area(regions.scatter, replace(layout, max_distance=None, count=found.count), run)
    check_grid_for(outputs, area.grid)
    run.info(
        tr("The covariance is fitted to an overview of {count:,} points. The map uses all "
           "{total:,}.", count=len(regions.overview.values), total=found.count)
    )  # fmt: skip
    options = in_units_of(found.like.crs, request.fit)
    fitting = replace(run.part(0.03, 0.1), client=None)
    model = fit_model(replace(regions.overview, is_overview=True), options, fitting)
    refined = refine(model, found.count, regions, store, on, run.part(0.1, 0.25))
    model = replace(model, prior=refined.rules.prior)
    facts = {**facts_of(Predictor(model), fitting.part(1, 1)), **refined.facts}
    run.info(summary_of({**facts, "quality": None}))
    mapping = Mapping(
        request, front, area.grid, extremes, layout.max_distance, refined.rules, refined.views
    )
    write_results(
        model, facts, area, request, lambda *_: tiles_of(mapping, on, run.part(0.25, 1)),
        front.open_raster, run,
    )  # fmt: skip
    announce(outputs, run)
    announce_quality(facts, run)


@contextmanager
def _workers(run: Run) -> Iterator[Executor]:
    if run.client is not None:
        yield Cluster(run)
        return
    held = exchanging.OVERVIEW_POINTS
    largest = min(MOST_SOLVED, solvable_points(held, run))
    count = max(min(affordable_processes(held, run, largest), thread_count(run)), 1)
    with with_team(run, count if count > 1 else 0, __name__) as own:
        helpers = own.team.ready(own)
        yield Processes(helpers, own) if helpers else Threads(count, own)
