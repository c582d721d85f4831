"""The job `predict`: a saved model to rasters, or to a table for points or polygons."""

from __future__ import annotations

from ..analysis.facts import facts_of
from ..analysis.quality import announce_quality, quality_without_fit
from ..options.request import Request
from ..runtime.run import Run
from .front_end import FrontEnd
from .inputs.reading import READING, covariates_for, open_model
from .outcome import Outcome
from .outputs.destinations import destination_for


def predict(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Check the outputs, open the model, plan the targets, and write."""
    destination = destination_for(request, front)
    predictor = open_model(request)
    planning = run.part(0, READING)
    covariates = covariates_for(predictor.fitted, request, front, planning)
    plan = destination.plan(predictor.fitted.sample, covariates, None, planning)
    facts = facts_of(predictor, run.part(READING, READING))
    facts["quality"] = quality_without_fit(
        predictor.fitted, plan.places, run.part(READING, READING)
    )
    columns = plan.write(predictor, facts, run.part(READING, 1))
    announce_quality(facts, run)
    return Outcome(predictor, destination.paths, columns=columns, slices=plan.slices)
