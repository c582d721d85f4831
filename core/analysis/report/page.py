"""The page: the verdict and the maps, then the evidence, and last the methods."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...kriging.predictor import Predictor
from ...messages import tr
from ...runtime.run import Run
from ..fitted_variogram import residuals_of
from ..summary import summary_of
from ..validation import Validation
from . import data_figures, maps, model_figures
from . import data_figures as validation_figures
from .covariate_figures import covariate_section
from .document import bullets, document, in_pairs, paragraph, section, unbroken
from .prose import findings, has_limits, methods_of, verdict


def report_page(
    predictor: Predictor,
    facts: dict[str, Any],
    validations: Sequence[Validation],
    ground: maps.Ground,
    filter_noise: bool,
    warnings: Sequence[str],
    run: Run,
) -> str:
    """Return the whole report as HTML.

    The last validation is the one asked for. One by the scheme `map` may come before it.
    """
    model = predictor.fitted
    asked = validations[-1]
    # Leave-one-out finds wrong values best, but says little of the cells between the points.
    shown = validations[0] if asked.scheme == "leave-one-out" else asked
    drawing, of_maps = run.recording()
    kriged = maps.kriged_maps(predictor, ground, filter_noise, drawing)
    found = dict.fromkeys([*model.warnings, *warnings, *of_maps, *findings(model, shown, asked)])
    data = residuals_of(model, run.part(1, 1))
    methods, references = methods_of(model, facts)
    # The outliers stand beside the histogram if there is room, and otherwise beside the residuals.
    figures = [
        *data_figures.histograms(model, facts["transform"]),
        data_figures.outliers(model, asked),
    ]
    parts = [
        verdict(model, facts),
        kriged,
        section(tr("Warnings"), bullets(found, "warnings")) if found else "",
        section(tr("Data"), in_pairs(*figures[:2])),
        section(
            tr("Model"),
            bullets(summary_of({**facts, "quality": None}).splitlines()),
            in_pairs(*model_figures.variograms_by_direction(model, data, facts, run.part(1, 1))),
            in_pairs(
                *model_figures.variogram_at_all_scales(model, data, run),
                model_figures.variance_by_scale(model),
                *model_figures.lasso_path(model),
            ),
            ground.arranged(*maps.function_map(model, ground, run)),
        ),
        covariate_section(model, facts, ground),
        section(
            tr("Validation"),
            validation_figures.scores(validations),
            in_pairs(
                validation_figures.observed_against_predicted(shown, asked),
                validation_figures.calibration(shown, has_limits(model)),
            ),
            ground.arranged(maps.residual_map(model, asked, ground), *figures[2:]),
        ),
        unbroken(section(tr("Methods"), paragraph(methods), bullets(references, "note"))),
    ]
    return document(tr("Kriging report: {field}", field=model.sample.name), "\n".join(parts))
