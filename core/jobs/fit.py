"""The job `fit`: points to a model file."""

from __future__ import annotations

from dataclasses import replace

from ..analysis.summary import facts_of, summary_of
from ..errors import InputError
from ..fitting.fit import fit_model
from ..messages import tr
from ..options.request import Request
from ..runtime.run import Run
from ..solver.predictor import Predictor
from ..storage.writer import write_model
from .front_end import FrontEnd
from .inputs.reading import READING, LoadedSample, read_sample
from .outcome import Outcome
from .outputs.drafts import announce, checked_file, staged


def fit(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Fit the points and save the model."""
    path = checked_file(request.outputs, front.input_files())
    if path.suffix.lower() in (".tif", ".tiff", ".gpkg", ".csv"):
        raise InputError(
            tr("The output is a model, not a map or a table: name it {name}.",
               name=path.with_suffix(".tkm").name)
        )  # fmt: skip
    loaded = read_sample(request, front, run.part(0, READING))
    predictor = fit_and_describe(loaded, run.part(READING, 1))
    with staged([path]) as (draft,):
        write_model(predictor.fitted, draft)
        run.check()
    announce([path], run)
    return Outcome(predictor, (path,), loaded.skipped)


def fit_loaded(loaded: LoadedSample, run: Run) -> Predictor:
    """Fit, and keep in the model what reading its points has found."""
    fitted = fit_model(loaded.sample, loaded.options, run)
    details = {**fitted.details, "reading": loaded.notes}
    return Predictor(replace(fitted, details=details, warnings=loaded.warnings + fitted.warnings))


def fit_and_describe(loaded: LoadedSample, run: Run) -> Predictor:
    """Fit, and tell the user what was fitted."""
    predictor = fit_loaded(loaded, run)
    run.info(summary_of(facts_of(predictor, run.part(1, 1))))
    return predictor
