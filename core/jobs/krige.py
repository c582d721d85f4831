"""The job `krige`: points to rasters, or to other points."""

from __future__ import annotations

from ..options.request import Request
from ..runtime.run import Run
from .fit import fit_and_describe
from .front_end import FrontEnd
from .inputs.reading import READING, read_sample
from .outcome import Outcome
from .outputs.destinations import destination_for


def krige(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Check the outputs, read the points, plan the targets, fit, and write."""
    destination = destination_for(request, front)
    loaded = read_sample(request, front, run.part(0, 0.8 * READING))
    planning = run.part(0.8 * READING, READING)
    plan = destination.plan(loaded.sample, loaded.covariates, loaded.grid, planning)
    fitted = READING + (1 - READING) * _fitting_share(len(loaded.sample.values), plan.target_count)
    predictor = fit_and_describe(loaded, run.part(READING, fitted))
    columns = plan.write(predictor, run.part(fitted, 1))
    return Outcome(predictor, destination.paths, loaded.skipped, columns)


def _fitting_share(points: int, targets: int) -> float:
    """Of the time. Costs are in predicted cells, and the solve comes with the first prediction."""
    fitting, solving = 150_000 + points, 5 * points
    return fitting / (fitting + solving + targets)
