"""The job `report`: one HTML page on a saved model."""

from __future__ import annotations

from ..analysis.report.page import report_page
from ..analysis.validation import validate_model
from ..errors import InputError
from ..geometry.grid import overview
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
    area = Area(
        overview(sample.coordinates, sample.crs, _MAP_SIDE), sample, covariates_at=covariates.at
    )
    shape = area.grid.height, area.grid.width
    page = report_page(predictor, found, area.targets(0), shape, warnings, run.part(0.6, 1))
    with staged([path]) as (draft,):
        draft.write_text(page, encoding="utf-8")
        run.check()
    announce([path], run)
    return Outcome(predictor, (path,), answer=found, figures=found.scores)
