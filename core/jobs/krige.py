"""The job `krige`: points to rasters, or to other points."""

from __future__ import annotations

from ..analysis.quality import announce_quality, check_quality
from ..options.request import Request
from ..runtime.run import Run
from .fit import fit_and_describe
from .front_end import FrontEnd
from .inputs.reading import READING, read_sample
from .outcome import Outcome
from .outputs.companions import Companions
from .outputs.destinations import destination_for
from .outputs.pages import page_on

_REPORTING = 0.5  # of the time after the fit


def krige(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Check the outputs, read the points, plan the targets, fit, and write."""
    destination = destination_for(request, front)
    companions = Companions(request.outputs, front.input_files(), destination.paths)
    if front.parts(Run()):
        from .parts.job import krige_in_parts

        if outcome := krige_in_parts(request, front, destination.paths, run):
            return outcome
    loaded = read_sample(request, front, run.part(0, 0.8 * READING))
    planning = run.part(0.8 * READING, READING)
    plan = destination.plan(loaded.sample, loaded.covariates, loaded.grid, planning)
    fitted = READING + (1 - READING) * _fitting_share(len(loaded.sample.values), plan.target_count)
    predictor, facts = fit_and_describe(loaded, run.part(READING, fitted))
    model, run = predictor.fitted, run.part(fitted, 1)
    if request.outputs.report:
        page = page_on(
            predictor, facts, plan, loaded.covariates, request, front, run.part(0, _REPORTING)
        )
        html, quality, run = page.html, page.quality, run.part(_REPORTING, 1)
    else:
        html, quality = "", check_quality(model, plan.places, run.part(0, 0))
    facts["quality"] = model.details["quality"] = quality
    with companions.written_around(model, html, run):
        columns = plan.write(predictor, facts, run)
    announce_quality(facts, run)
    paths = destination.paths + companions.paths
    return Outcome(predictor, paths, loaded.skipped, columns, slices=plan.slices)


def _fitting_share(points: int, targets: int) -> float:
    """Of the time. Costs are in predicted cells, and the solve comes with the first prediction."""
    fitting, solving = 300_000 + 2 * points, 4 * points
    return fitting / (fitting + solving + targets)
