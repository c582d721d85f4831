"""The job `report`: one HTML page on a saved model."""

from __future__ import annotations

import numpy as np

from ..analysis.report.page import report_page
from ..analysis.validation import validate_model
from ..data.sample import Sample
from ..errors import InputError
from ..geometry.extents import data_box, with_area
from ..geometry.grid import Grid
from ..messages import tr
from ..options.request import Request
from ..runtime.run import Run
from .front_end import FrontEnd
from .inputs.reading import covariates_for, open_model
from .outcome import Outcome
from .outputs.area import Area
from .outputs.drafts import announce, checked_file, staged

_MAP_SIDE = 360  # cells


def report(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Validate the model, draw its maps and write the page."""
    path = checked_file(request.outputs, front.input_files())
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(tr("The report is a web page: name it .html."))
    predictor = open_model(request)
    sample = predictor.fitted.sample
    covariates = covariates_for(sample, front, run)
    run, warnings = run.recording()
    found = validate_model(predictor, request.validation, run.part(0, 0.6))
    area = Area(_overview(sample), sample, covariates_at=covariates.at)
    shape = area.grid.height, area.grid.width
    page = report_page(predictor, found, area.targets(0), shape, warnings, run.part(0.6, 1))
    with staged([path]) as (draft,):
        draft.write_text(page, encoding="utf-8")
        run.check()
    announce([path], run)
    return Outcome(predictor, (path,), answer=found, figures=found.scores)


def _overview(sample: Sample) -> Grid:
    """One tile over the points, with cells that are square on the ground at its middle."""
    crs = sample.crs
    box = with_area(data_box(sample.coordinates, crs.geographic), crs.geographic)
    sides = box[2:] - box[:2]
    ground = sides * [np.cos(np.radians(box[1::2].mean())) if crs.geographic else 1, 1]
    width, height = np.maximum(np.rint(_MAP_SIDE * ground / ground.max()), 24).astype(int).tolist()
    geotransform = (box[0], sides[0] / width, 0.0, box[3], 0.0, -sides[1] / height)
    return Grid(geotransform, width, height, crs)
