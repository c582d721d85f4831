"""The jobs that fit and predict: `krige`, and its two halves `fit` and `predict`."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ..analysis.facts import facts_of
from ..analysis.quality import announce_quality, quality_of, reaches_farther
from ..analysis.summary import summary_of
from ..fitting.fit import fit_model
from ..kriging.predictor import Predictor
from ..options.request import Request
from ..runtime.forks import meanwhile
from ..runtime.run import Run
from ..solver.regions import SOLVING_COST
from ..storage.writer import write_model
from .front_end import FrontEnd, Outcome
from .inputs.reading import READING, LoadedSample, covariates_for, open_model, read_sample
from .outputs.companions import Companions, check_model_name, page_on
from .outputs.destinations import destination_for
from .outputs.drafts import announce, checked_file, staged
from .outputs.planning import Source
from .parts.job import krige_in_parts

_REPORTING = 0.5  # of the time after the fit


def krige(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Fit the points, write the map or the table, and return the outcome.

    The outputs are checked and the targets planned first, so that a mistake shows before the fit.
    """
    destination = destination_for(request, front)
    companions = Companions(request.outputs, front.input_files(), destination.paths)
    if outcome := krige_in_parts(request, front, destination, run):
        return outcome
    loaded = read_sample(request, front, run.part(0, 0.8 * READING))
    planning = run.part(0.8 * READING, READING)
    plan = destination.plan(loaded.sample, loaded.covariates, Source(loaded.grid), planning)
    fitted = READING + (1 - READING) * _fitting_share(len(loaded.sample.values), plan.target_count)
    predictor, facts = fit_and_describe(loaded, run.part(READING, fitted))
    model = predictor.fitted
    run = run.part(fitted, 1)
    solving = run.part(0, _solving_share(len(loaded.sample.values), plan.target_count))
    facts["quality"] = model.details["quality"] = meanwhile(
        partial(quality_of, model), partial(predictor.solve_ahead, solving), run.part(0, 0)
    )
    html = ""
    if request.outputs.report:
        reporting = run.part(0, _REPORTING)
        html = page_on(predictor, facts, plan, loaded.covariates, request, front, reporting).html
        run = run.part(_REPORTING, 1)
    with companions.written_around(model, html, run):
        columns = plan.write(predictor, facts, run)
    announce_quality(facts, run, is_farther=reaches_farther(model, plan.places))
    paths = destination.paths + companions.paths
    return Outcome(predictor, paths, loaded.skipped, columns, slices=plan.slices)


def _fitting_share(points: int, targets: int) -> float:
    """Return the fit's share of the job's time.

    Costs are counted in predicted cells, and the solve comes with the first prediction.
    """
    fitting = 300_000 + 2 * points
    return fitting / (fitting + SOLVING_COST * points + targets)


def _solving_share(points: int, targets: int) -> float:
    """Return the solve's share of the time after the fit."""
    return SOLVING_COST * points / (SOLVING_COST * points + targets)


def fit(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Fit the points, save the model, and return the outcome."""
    path = checked_file(request.outputs, front.input_files())
    check_model_name(path)
    loaded = read_sample(request, front, run.part(0, READING))
    predictor, facts = fit_and_describe(loaded, run.part(READING, 1))
    quality = quality_of(predictor.fitted, run.part(1, 1))
    with staged([path], overwrite=request.outputs.overwrite) as (draft,):
        write_model(predictor.fitted, draft)
        run.check()
    announce([path], run)
    announce_quality({**facts, "quality": quality}, run)
    return Outcome(predictor, (path,), loaded.skipped)


def fit_loaded(loaded: LoadedSample, run: Run) -> Predictor:
    """Return the fitted model, with the notes and warnings from reading its points."""
    fitted = fit_model(loaded.sample, loaded.options, run)
    details = {**fitted.details, "reading": loaded.notes, "band_series": loaded.covariates.series}
    return Predictor(replace(fitted, details=details, warnings=loaded.warnings + fitted.warnings))


def fit_and_describe(loaded: LoadedSample, run: Run) -> tuple[Predictor, dict[str, Any]]:
    """Return the fitted model and its facts, and tell the user what was fitted."""
    predictor = fit_loaded(loaded, run)
    facts = facts_of(predictor, run.part(1, 1))
    run.info(summary_of(facts))
    return predictor, facts


def predict(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Write a saved model's map or table, and return the outcome."""
    destination = destination_for(request, front)
    predictor = open_model(request)
    planning = run.part(0, READING)
    covariates = covariates_for(predictor.fitted, request, front, planning)
    plan = destination.plan(predictor.fitted.sample, covariates, Source(), planning)
    facts = facts_of(predictor, run.part(READING, READING))
    facts["quality"] = quality_of(predictor.fitted, run.part(READING, READING))
    columns = plan.write(predictor, facts, run.part(READING, 1))
    announce_quality(facts, run, is_farther=reaches_farther(predictor.fitted, plan.places))
    return Outcome(predictor, destination.paths, columns=columns, slices=plan.slices)
