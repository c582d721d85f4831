"""The job `report`: one HTML page on a saved model."""

from __future__ import annotations

from ..analysis.facts import facts_of
from ..analysis.quality import announce_quality
from ..options.request import Request
from ..runtime.run import Run
from .front_end import FrontEnd
from .inputs.reading import covariates_for, open_model
from .outcome import Outcome
from .outputs.companions import check_page_name
from .outputs.drafts import announce, checked_file, staged
from .outputs.pages import page_on


def report(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Validate the model, draw its maps and write the page."""
    path = checked_file(request.outputs, front.input_files())
    check_page_name(path)
    predictor = open_model(request)
    covariates = covariates_for(predictor.fitted, request, front, run)
    facts = facts_of(predictor, run.part(0, 0))
    page = page_on(predictor, facts, None, covariates, request, front, run)
    with staged([path], overwrite=request.outputs.overwrite) as (draft,):
        draft.write_text(page.html, encoding="utf-8")
        run.check()
    announce([path], run)
    announce_quality({**facts, "quality": page.quality}, run)
    return Outcome(predictor, (path,), answer=page.validation, figures=page.validation.scores)
