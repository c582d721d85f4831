"""The job `variogram`: points to their empirical variogram and a classical model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.report.document import document
from ..analysis.variogram import EmpiricalVariogram, variogram_of
from ..data.sample import Sample
from ..errors import InputError
from ..messages import option, tr
from ..options.request import Request
from ..runtime.run import Run
from .front_end import FrontEnd
from .inputs.lengths import in_units_of
from .inputs.reading import read_sample
from .outcome import Outcome
from .outputs.destinations import WRITING, write_table
from .outputs.drafts import announce, check_outputs, staged

_READING = 0.3  # of the progress


def variogram(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Check the outputs, read the points, and write the table and the plot that are asked for."""
    table, plots = front.open_table(), [request.outputs.plot] if request.outputs.plot else []
    tables = [table.path] if table is not None and table.path is not None else []
    check_outputs(plots, front.input_files(), overwrite=request.outputs.overwrite, beside=tables)
    if any(path.suffix.lower() not in (".svg", ".html", ".htm") for path in plots):
        raise InputError(tr("The plot is a drawing or a web page: name it .svg or .html."))
    loaded = read_sample(request, front, run.part(0, _READING))
    options = in_units_of(loaded.sample.crs, request.variogram)
    found = variogram_of(loaded.sample, options, run.part(_READING, WRITING))
    with staged(plots, overwrite=request.outputs.overwrite) as drafts:
        for draft in drafts:
            _write_plot(found, loaded.sample.name, draft)
        if table is not None:
            rows = front.plain_rows(len(found.table["pairs"]))
            write_table(table, rows, found.table, run.part(WRITING, 1))
    if plots:
        announce(plots, run)
    lines = [*(_table_lines(found) if table is None else ()), found.text, _how_to_use(found)]
    text, figures = "\n".join(lines), _figures(found, loaded.sample)
    return Outcome(None, (*tables, *plots), loaded.skipped, {}, found, text, figures)


def _how_to_use(found: EmpiricalVariogram) -> str:
    settings = (
        f"{option(name)} {value}".removesuffix(".0") for name, value in found.options.items()
    )
    return tr("To krige with this model, set {settings}", settings=" ".join(settings))


def _figures(found: EmpiricalVariogram, sample: Sample) -> dict[str, Any]:
    """For JSON, which has no NaN."""
    table = {name: column.tolist() for name, column in found.table.items()}
    table["azimuth"] = [None if np.isnan(azimuth) else azimuth for azimuth in table["azimuth"]]
    return {"field": sample.name, "unit": sample.crs.unit, "options": found.options, "table": table}


def _write_plot(found: EmpiricalVariogram, field: str, path: Path) -> None:
    is_drawing = path.suffix.lower() == ".svg"
    text = found.svg if is_drawing else document(tr("Variogram: {field}", field=field), found.svg)
    path.write_text(text, encoding="utf-8")


def _table_lines(found: EmpiricalVariogram) -> list[str]:
    """All directions together."""
    rows, names = np.isnan(found.table["azimuth"]), ("distance", "semivariance", "pairs", "model")
    lines = ["".join(f"{name:>14}" for name in names)]
    for distance, semivariance, pairs, model in zip(*(found.table[name][rows] for name in names)):
        lines.append(f"{distance:14.6g}{semivariance:14.5g}{pairs:14d}{model:14.5g}")
    return lines
