"""The job `validate`: a saved model's scores, and its residuals as a layer."""

from __future__ import annotations

from ..analysis.scores import describe_scores
from ..analysis.validation import validate_model
from ..options.request import Request
from ..runtime.run import Run
from .front_end import FrontEnd
from .inputs.reading import open_model
from .outcome import Outcome
from .outputs.destinations import WRITING, write_table

_COLUMNS = ("observed", "prediction", "sd", "residual", "z_score", "fold", "outlier", "censored")


def validate(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Cross-validate and, given an output, write the model's points with their residuals."""
    table = front.open_table()
    predictor = open_model(request)
    found = validate_model(predictor, request.validation, run.part(0, WRITING))
    columns = {name: getattr(found, name) for name in _COLUMNS if getattr(found, name) is not None}
    columns["outlier"] = columns["outlier"].astype(int)
    if table is not None:
        write_table(
            table, front.features_of(predictor.fitted.sample), columns, run.part(WRITING, 1)
        )
    run.on_progress(1)  # too late to cancel
    return Outcome(
        predictor, answer=found, text=describe_scores(found.scores), figures=found.scores
    )
