"""The page: warnings first, then the maps, the validation and the model. All text is escaped."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

import numpy as np

from ...data.sample import Targets
from ...geometry.grid import Grid
from ...messages import option, tr
from ...runtime.run import Run
from ...runtime.version import __version__
from ...solver.fitted_model import FittedModel
from ...solver.predictor import Predictor
from ..scores import coverage_of
from ..summary import facts_of, summary_of
from ..validation import Validation
from . import figures

_COVERAGE_MARGIN = 0.02
_GROSS_Z_SCORE = 5
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_STYLE = """
body{font:15px/1.5 system-ui,sans-serif;color:#222;background:#fff;max-width:980px;margin:2em auto;
padding:0 1em;overflow-wrap:anywhere}
h2{border-bottom:1px solid #ccc;margin-top:1.4em}h3{margin:.4em 0;font-size:1em}
.figures{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(360px,100%),1fr));
gap:1em 2em}
figure{margin:0;break-inside:avoid}figcaption,footer{color:#555;font-size:.9em}
img,svg{width:100%;display:block}img{max-height:520px;object-fit:contain}footer{margin-top:2em}
.bar{height:12px;margin-top:6px}.ends{display:flex;justify-content:space-between;font-size:.85em}
.warnings{background:#fff4e0;border-left:4px solid #d9661f;padding:.6em 1em .6em 2em}
table{border-collapse:collapse;margin-bottom:1em}td,th{padding:.2em 1.6em .2em 0;text-align:left}
td{white-space:nowrap}
"""


def report_page(
    predictor: Predictor,
    validations: Sequence[Validation],
    cells: Targets,
    grid: Grid,
    warnings: Sequence[str],
    run: Run,
) -> str:
    """`cells` are the centres of the grid's one tile. The last validation is the one asked for."""
    model, shape = predictor.fitted, (grid.height, grid.width)
    title = escape(tr("Kriging report: {field}", field=model.sample.name))
    # Leave-one-out finds wrong values best, but says little of the cells between the points.
    shown = validations[0 if validations[-1].scheme == "leave-one-out" else -1]
    drawing, of_maps = run.recording()
    maps = figures.maps(predictor, cells, grid, drawing)
    found = [*model.warnings, *warnings, *of_maps, *findings(model, shown, validations[-1])]
    found = list(dict.fromkeys(found))
    sections = {
        tr("Warnings"): _list(found, "warnings") if found else _list([tr("None.")], "plain"),
        tr("Maps"): _side_by_side(*maps),
        tr("Validation"): _scores(validations)
        + _side_by_side(
            figures.observed_against_predicted(shown, validations[-1]),
            figures.calibration(shown, _has_limits(model)),
        ),
        tr("Model"): _list(summary_of(facts_of(predictor, run)).splitlines(), "plain")
        + _side_by_side(
            figures.variogram(model, run),
            figures.variance_by_scale(model),
            figures.selected_functions(model, cells, shape, run),
            figures.lasso_path(model),
        ),
    }
    body = "\n".join(f"<h2>{escape(name)}</h2>\n{part}" for name, part in sections.items())
    return (
        '<!DOCTYPE html>\n<html><head><meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width,initial-scale=1">\n'
        f"<title>{title}</title><style>{_STYLE}</style></head>\n"
        f"<body><h1>{title}</h1>\n{body}\n<footer>TaperKrig {__version__}</footer></body></html>\n"
    )


def findings(model: FittedModel, validation: Validation, of_all: Validation) -> list[str]:
    """What the validation says is wrong, in plain words. Wrong values are sought in `of_all`."""
    scores = validation.scores
    found: list[str] = []
    if not model.standardised.scale:
        return found
    margin = _COVERAGE_MARGIN + 2 * np.sqrt(0.95 * 0.05 / scores["points"])
    is_trusted = np.isfinite(validation.prediction) & ~model.is_outlier
    coverage = coverage_of(validation.z_score[is_trusted], 0.95)
    if coverage < 0.95 - margin or (coverage > 0.95 + margin and not _has_limits(model)):
        found.append(
            tr("The 95% intervals hold {coverage:.1%} of the points, so the standard deviation "
               "and the probabilities are off. Try another {transform} or {method}.",
               coverage=coverage, transform=option("transform"), method=option("method"))
        )  # fmt: skip
    trusted = validation.observed[is_trusted]
    if scores["rmse_without_outliers"] > 0.95 * np.std(trusted):
        found.append(tr("The map predicts little better than the mean of the values."))
    if gross := np.count_nonzero(abs(of_all.z_score[~model.is_outlier]) > _GROSS_Z_SCORE):
        found.append(
            tr("{count} points lie more than {limit} standard deviations from their prediction. "
               "Find them in the validation's residual layer, and check them.",
               count=gross, limit=_GROSS_Z_SCORE)
        )  # fmt: skip
    return found


def _has_limits(model: FittedModel) -> bool:
    """An interval that reaches a bound or a limit holds all the probability beyond it."""
    return not model.standardised.stand_ins.is_outlier.all()


def _scores(validations: Sequence[Validation]) -> str:
    columns = {
        tr("Scheme"): "{scheme}",
        tr("Points"): "{points:,}",
        tr("RMSE"): "{rmse:.4g}",
        tr("MAE"): "{mae:.4g}",
        tr("Bias"): "{bias:.3g}",
        tr("CRPS"): "{crps:.4g}",
        tr("Inside the 95% interval"): "{coverage:.1%}",
    }
    if any(each.scores["outliers"] for each in validations):
        columns[tr("RMSE without outliers")] = "{rmse_without_outliers:.4g}"
    rows = ["".join(f"<th>{escape(name)}</th>" for name in columns)]
    for each in validations:
        texts = (form.format(**each.scores) for form in columns.values())
        rows.append("".join(f"<td>{escape(text)}</td>" for text in texts))
    table = f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
    if validations[0].scheme != "map":
        return table
    note = tr(
        "The scheme “map” predicts each point from as far away as the map's cells lie from the "
        "data. Its scores are the ones to quote for the map as a whole."
    )
    return f"{table}<p>{escape(note)}</p>"


def _list(lines: Sequence[str], style: str) -> str:
    return f'<ul class="{style}">{"".join(f"<li>{escape(line)}</li>" for line in lines)}</ul>'


def _side_by_side(*parts: str) -> str:
    return '<div class="figures">' + "\n".join(parts) + "</div>"
