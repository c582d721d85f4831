"""The evidence that a model is good: residuals to map, and the report."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..run import Run
from .area import Area, CovariateReader
from .extents import data_box, with_area
from .grid import Grid
from .outputs import staged

if TYPE_CHECKING:
    from ..analysis.validation import Validation
    from ..model import Model

_MAP_SIDE = 360  # cells


def residual_columns(validation: Validation) -> dict[str, np.ndarray]:
    """The attributes of the residual layer, whose points are `model.sample.coordinates`."""
    names = ("observed", "prediction", "sd", "residual", "z_score", "fold")
    columns = {name: getattr(validation, name) for name in names}
    return {name: column for name, column in columns.items() if column is not None}


def write_report(
    model: Model,
    path: Path,
    run: Run,
    *,
    scheme: str = "leave-one-out",
    folds: int = 5,
    seed: int = 0,
    covariates_at: CovariateReader | None = None,
) -> Validation:
    """Validate the model and write its HTML report. The path should have passed `check_outputs`."""
    from ..analysis.report.page import report_page
    from ..analysis.validation import validate

    run, warnings = run.recording()
    validation = validate(model, run.part(0, 0.6), scheme=scheme, folds=folds, seed=seed)
    area = Area(_overview(model), model.sample, covariates_at=covariates_at)
    shape = area.grid.height, area.grid.width
    page = report_page(model, validation, area.targets(0), shape, warnings, run.part(0.6, 1))
    with staged([path]) as (draft,):
        draft.write_text(page, encoding="utf-8")
        run.check()
    return validation


def _overview(model: Model) -> Grid:
    """One tile over the points, with cells that are square on the ground at its middle."""
    crs = model.sample.crs
    box = with_area(data_box(model.sample.coordinates, crs.geographic), crs.geographic)
    sides = box[2:] - box[:2]
    ground = sides * [np.cos(np.radians(box[1::2].mean())) if crs.geographic else 1, 1]
    width, height = np.maximum(np.rint(_MAP_SIDE * ground / ground.max()), 24).astype(int).tolist()
    geotransform = (box[0], sides[0] / width, 0.0, box[3], 0.0, -sides[1] / height)
    return Grid(geotransform, width, height, crs)
