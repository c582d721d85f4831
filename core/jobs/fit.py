"""The job `fit`: points to a model file."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..analysis.facts import facts_of
from ..analysis.quality import announce_quality, check_quality
from ..analysis.summary import summary_of
from ..fitting.fit import fit_model
from ..options.request import Request
from ..runtime.run import Run
from ..solver.predictor import Predictor
from ..storage.writer import write_model
from .front_end import FrontEnd
from .inputs.reading import READING, LoadedSample, read_sample
from .outcome import Outcome
from .outputs.companions import check_model_name
from .outputs.drafts import announce, checked_file, staged


def fit(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Fit the points and save the model."""
    path = checked_file(request.outputs, front.input_files())
    check_model_name(path)
    loaded = read_sample(request, front, run.part(0, READING))
    predictor, facts = fit_and_describe(loaded, run.part(READING, 1))
    quality = predictor.fitted.details["quality"] = check_quality(
        predictor.fitted, None, run.part(1, 1)
    )
    with staged([path], overwrite=request.outputs.overwrite) as (draft,):
        write_model(predictor.fitted, draft)
        run.check()
    announce([path], run)
    announce_quality({**facts, "quality": quality}, run)
    return Outcome(predictor, (path,), loaded.skipped)


def fit_loaded(loaded: LoadedSample, run: Run) -> Predictor:
    """Fit, and keep in the model what reading its points has found."""
    fitted = fit_model(loaded.sample, loaded.options, run)
    details = {**fitted.details, "reading": loaded.notes, "band_series": loaded.covariates.series}
    return Predictor(replace(fitted, details=details, warnings=loaded.warnings + fitted.warnings))


def fit_and_describe(loaded: LoadedSample, run: Run) -> tuple[Predictor, dict[str, Any]]:
    """Fit, and tell the user what was fitted. Returns the facts too."""
    predictor = fit_loaded(loaded, run)
    facts = facts_of(predictor, run.part(1, 1))
    run.info(summary_of(facts))
    return predictor, facts
