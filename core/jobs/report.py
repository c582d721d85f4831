"""The job `report`: one HTML page on a saved model."""

from __future__ import annotations

from ..analysis.report.page import report_page
from ..analysis.validation import validate_by_scheme, validate_map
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
    covariates = covariates_for(predictor.fitted, request, front, run)
    validating, warnings = run.recording()
    found = validate_by_scheme(predictor, request.validation, validating.part(0, 0.45))
    validations = [found]
    if found.scheme != "map" and (
        of_map := validate_map(predictor, request.validation.seed, run.part(0.45, 0.6))
    ):
        validations.insert(0, of_map)
    area = Area(
        overview(sample.coordinates, sample.crs, _MAP_SIDE), sample, covariates_at=covariates.at
    )
    page = report_page(
        predictor, validations, area.targets(0), area.grid, warnings, run.part(0.6, 1)
    )
    with staged([path]) as (draft,):
        draft.write_text(page, encoding="utf-8")
        run.check()
    announce([path], run)
    return Outcome(predictor, (path,), answer=found, figures=found.scores)
