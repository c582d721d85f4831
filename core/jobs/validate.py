"""The job `validate`: a saved model's scores, and its residuals as a layer."""

from __future__ import annotations

import numpy as np

from ..analysis.scores import describe_scores
from ..analysis.validation import validate_model
from ..data.sample import Sample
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
        sample = predictor.fitted.sample
        columns = {**_third_column(sample), **columns}
        write_table(table, front.features_of(sample), columns, run.part(WRITING, 1))
    run.on_progress(1)  # too late to cancel
    return Outcome(
        predictor, answer=found, text=describe_scores(found.scores), figures=found.scores
    )


def _third_column(sample: Sample) -> dict[str, np.ndarray]:
    if (axis := sample.crs.third) is None:
        return {}
    values, which = np.unique(sample.coordinates[:, 2], return_inverse=True)
    texts = np.array(list(map(axis.text, values)), dtype=object) if axis.is_date else values
    return {axis.kind: texts[which]}
