"""The job `predict`: a saved model to rasters, or to a table for points or polygons."""

from __future__ import annotations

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
    sample, planning = predictor.fitted.sample, run.part(0, READING)
    plan = destination.plan(sample, covariates_for(sample, front, planning), None, planning)
    columns = plan.write(predictor, run.part(READING, 1))
    return Outcome(predictor, destination.paths, columns=columns)
