"""The jobs that describe data or a model: `info`, `validate`, `compare`, `report`, `variogram`."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.classes import ClassValidation, describe_class_scores
from ..analysis.comparison import compare_methods
from ..analysis.facts import facts_of
from ..analysis.quality import announce_quality, quality_of
from ..analysis.report.document import document
from ..analysis.scores import describe_scores
from ..analysis.summary import summary_of
from ..analysis.validation import validate_model
from ..analysis.variogram import EmpiricalVariogram, variogram_of
from ..data.sample import Sample
from ..errors import InputError
from ..messages import option, tr
from ..options.request import Request
from ..runtime.run import Run
from .front_end import FrontEnd, Outcome
from .inputs.reading import READING, covariates_for, in_units_of, open_model, read_sample
from .outputs.companions import check_page_name, page_on
from .outputs.destinations import WRITING, write_table
from .outputs.drafts import announce, check_outputs, checked_file, staged

_RESIDUAL_COLUMNS = (
    "observed",
    "prediction",
    "sd",
    "residual",
    "z_score",
    "fold",
    "outlier",
    "censored",
)

_VARIOGRAM_READING = 0.3  # of the progress


def info(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Return a saved model's summary, the facts behind it, and the warnings of its fit."""
    predictor = open_model(request)
    model = predictor.fitted
    facts = facts_of(predictor, run)
    figures = {**facts, "crs": model.sample.crs.wkt or None, "warnings": list(model.warnings)}
    return Outcome(predictor, text=summary_of(facts), figures=figures)


def validate(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Return a model's cross-validation. Given an output, write its points with their residuals."""
    table = front.open_table()
    predictor = open_model(request)
    found = validate_model(predictor, request.validation, run.part(0, WRITING))
    if isinstance(found, ClassValidation):
        columns = found.columns
        text = describe_class_scores(found.scores)
    else:
        columns = {n: getattr(found, n) for n in _RESIDUAL_COLUMNS if getattr(found, n) is not None}
        columns["outlier"] = columns["outlier"].astype(int)
        text = describe_scores(found.scores)
    if table is not None:
        sample = predictor.fitted.sample
        columns = {**_third_column(sample), **columns}
        write_table(table, front.features_of(sample), columns, run.part(WRITING, 1))
    run.on_progress(1)  # too late to cancel
    return Outcome(predictor, answer=found, text=text, figures=found.scores)


def _third_column(sample: Sample) -> dict[str, np.ndarray]:
    if (axis := sample.crs.third) is None:
        return {}
    values, which = np.unique(sample.coordinates[:, 2], return_inverse=True)
    texts = np.array(list(map(axis.text, values)), dtype=object) if axis.is_date else values
    return {axis.kind: texts[which]}


def compare(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Return the methods' ranking, from cross-validation on the same folds."""
    loaded = read_sample(request, front, run.part(0, READING))
    found = compare_methods(loaded.sample, loaded.options, request.comparison, run.part(READING, 1))
    return Outcome(
        skipped=loaded.skipped, answer=found, text=found.summary(), figures=asdict(found)
    )


def report(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Write the report on a saved model, and return its validation."""
    path = checked_file(request.outputs, front.input_files())
    check_page_name(path)
    predictor = open_model(request)
    covariates = covariates_for(predictor.fitted, request, front, run)
    facts = facts_of(predictor, run.part(0, 0))
    facts["quality"] = quality_of(predictor.fitted, run.part(0, 0))
    page = page_on(predictor, facts, None, covariates, request, front, run)
    with staged([path], overwrite=request.outputs.overwrite) as (draft,):
        draft.write_text(page.html, encoding="utf-8")
        run.check()
    announce([path], run)
    announce_quality(facts, run)
    return Outcome(predictor, (path,), answer=page.validation, figures=page.validation.scores)


def variogram(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Return the empirical variogram, and write the table and the plot that are asked for."""
    table = front.open_table()
    plots = [request.outputs.plot] if request.outputs.plot else []
    tables = [table.path] if table is not None and table.path is not None else []
    check_outputs(plots, front.input_files(), overwrite=request.outputs.overwrite, beside=tables)
    if any(path.suffix.lower() not in (".svg", ".html", ".htm") for path in plots):
        raise InputError(tr("The plot is a drawing or a web page: name it .svg or .html."))
    loaded = read_sample(request, front, run.part(0, _VARIOGRAM_READING))
    options = in_units_of(loaded.sample.crs, request.variogram)
    found = variogram_of(loaded.sample, options, run.part(_VARIOGRAM_READING, WRITING))
    with staged(plots, overwrite=request.outputs.overwrite) as drafts:
        for draft in drafts:
            _write_plot(found, loaded.sample.name, draft)
        if table is not None:
            rows = front.plain_rows(len(found.table["pairs"]))
            write_table(table, rows, found.table, run.part(WRITING, 1))
    if plots:
        announce(plots, run)
    lines = [*(_table_lines(found) if table is None else ()), found.text, _how_to_use(found)]
    text = "\n".join(lines)
    figures = _variogram_figures(found, loaded.sample)
    return Outcome(None, (*tables, *plots), loaded.skipped, {}, found, text, figures)


def _how_to_use(found: EmpiricalVariogram) -> str:
    settings = (
        f"{option(name)} {value}".removesuffix(".0") for name, value in found.options.items()
    )
    return tr("To krige with this model, set {settings}", settings=" ".join(settings))


def _variogram_figures(found: EmpiricalVariogram, sample: Sample) -> dict[str, Any]:
    """Return the variogram as data for JSON, which has no NaN."""
    table = {name: column.tolist() for name, column in found.table.items()}
    table["azimuth"] = [None if np.isnan(azimuth) else azimuth for azimuth in table["azimuth"]]
    return {"field": sample.name, "unit": sample.crs.unit, "options": found.options, "table": table}


def _write_plot(found: EmpiricalVariogram, field: str, path: Path) -> None:
    is_drawing = path.suffix.lower() == ".svg"
    text = found.svg if is_drawing else document(tr("Variogram: {field}", field=field), found.svg)
    path.write_text(text, encoding="utf-8")


def _table_lines(found: EmpiricalVariogram) -> list[str]:
    """Return the lags of all directions together, as lines of text."""
    rows = np.isnan(found.table["azimuth"])
    names = ("distance", "semivariance", "pairs", "model")
    lines = ["".join(f"{name:>14}" for name in names)]
    for distance, semivariance, pairs, model in zip(*(found.table[name][rows] for name in names)):
        lines.append(f"{distance:14.6g}{semivariance:14.5g}{pairs:14d}{model:14.5g}")
    return lines
