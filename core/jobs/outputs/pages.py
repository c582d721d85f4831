"""The report on a map, for `report` and for `krige`: its validations, and the ground it shows."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...analysis.distance_matching import at_map_distances
from ...analysis.quality import Quality, quality_of
from ...analysis.validation import Validation, map_validation, validate_by_scheme
from ...options.request import Request
from ...runtime.run import Run
from ...solver.predictor import Predictor
from ..front_end import FrontEnd
from ..inputs.covariates import Covariates
from .destinations import Plan
from .layout import Layout
from .planning import plan_area
from .slices import slices_for

_MAP_SIDE = 440  # cells


@dataclass(frozen=True)
class Page:
    """A finished report, and what it found."""

    html: str
    quality: Quality | None
    validation: Validation  # by the scheme that was asked for


def page_on(
    predictor: Predictor,
    facts: dict[str, Any],
    plan: Plan | None,
    covariates: Covariates,
    request: Request,
    front: FrontEnd,
    run: Run,
) -> Page:
    """On the map of a plan, or else on the ground around the points."""
    from ...analysis.report.maps import Ground  # only a report pays for loading these
    from ...analysis.report.page import report_page

    model, options = predictor.fitted, request.validation
    area, places = (plan.area, plan.places) if plan else (None, None)
    if area is None:
        choosing = Run() if plan else Run(warn=run.warn)  # a plan has warned already
        slices = slices_for(request.third, model.sample, choosing)
        layout = Layout(clip=request.grid.clip, covariates_at=covariates.at, slices=slices)
        area = plan_area(model.sample, layout, Run())
        places = area.places() if layout.clip else places
    validating, warnings = run.recording()
    tests = at_map_distances(model, options.seed, run.part(0, 0.15), places)
    if options.scheme == "map":
        validations = [map_validation(model, tests, validating)]
    else:
        validations = [map_validation(model, tests, Run())] if tests.any_scored else []
        validations.append(validate_by_scheme(predictor, options, validating.part(0.15, 0.6)))
    area, quality = area.coarsened(_MAP_SIDE), quality_of(model, tests)
    to_map = front.reprojection(model.sample.crs, area.grid.crs, "", Run())
    ground = Ground(area.grid, area.wanted(0), area.targets(0), to_map, area.slices.labels[0])
    # With rasters, their own check on the values has the word.
    drawing = replace(run, warn=Run().warn) if plan else run
    html = report_page(
        predictor, {**facts, "quality": quality}, validations, ground, request.outputs.filter_noise,
        warnings, drawing.part(0.6, 1),
    )  # fmt: skip
    return Page(html, quality, validations[-1])
