"""The report on a map, and the files that `krige` can write beside it: that and the model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...analysis.classes import ClassValidation
from ...analysis.distance_matching import at_map_distances
from ...analysis.report.class_page import class_page
from ...analysis.report.maps import Ground
from ...analysis.report.page import report_page
from ...analysis.validation import Validation, map_validation, validate_by_scheme, validate_classes
from ...errors import InputError
from ...kriging.fitted_model import FittedModel
from ...kriging.predictor import Predictor
from ...messages import tr
from ...options.request import Request
from ...options.table import OutputOptions
from ...runtime.run import Run
from ...storage.writer import write_model
from ..front_end import FrontEnd
from ..inputs.covariates import Covariates
from .destinations import Plan
from .drafts import announce, check_outputs, staged
from .planning import Layout, plan_area
from .slices import slices_for

_MAP_SIDE = 440  # cells


class Companions:
    """It refuses, when it is made, files that cannot or must not be written."""

    def __init__(
        self, outputs: OutputOptions, inputs: Sequence[Path], maps: Sequence[Path]
    ) -> None:
        self._report = outputs.report
        self._model = outputs.save_model
        self._overwrite = outputs.overwrite
        self.paths = tuple(filter(None, (self._report, self._model)))
        check_outputs(self.paths, inputs, overwrite=outputs.overwrite, beside=maps)
        if self._report:
            check_page_name(self._report)
        if self._model:
            check_model_name(self._model)

    @contextmanager
    def written_around(self, model: FittedModel, page: str, run: Run) -> Iterator[None]:
        """Write the report and the model, which appear only with the map that the block writes."""
        with staged(self.paths, overwrite=self._overwrite) as drafts:
            if self._report:
                drafts[0].write_text(page, encoding="utf-8")
            if self._model:
                write_model(model, drafts[-1])
            yield
        if self.paths:
            announce(self.paths, run)


def check_page_name(path: Path) -> None:
    """Refuse a name that a browser would not open."""
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(tr("The report is a web page: name it .html."))


def check_model_name(path: Path) -> None:
    """Refuse a name that promises another kind of file."""
    if path.suffix.lower() in (".tif", ".tiff", ".nc", ".gpkg", ".csv"):
        raise InputError(
            tr("The output is a model, not a map or a table: name it {name}.",
               name=path.with_suffix(".tkm").name)
        )  # fmt: skip


@dataclass(frozen=True)
class Page:
    """A finished report, and what it found."""

    html: str
    validation: Validation | ClassValidation  # by the scheme that was asked for


def page_on(
    predictor: Predictor,
    facts: dict[str, Any],
    plan: Plan | None,
    covariates: Covariates,
    request: Request,
    front: FrontEnd,
    run: Run,
) -> Page:
    """Return the report on the map of a plan, or else on the ground around the points."""
    model = predictor.fitted
    options = request.validation
    area, places = (plan.area, plan.places) if plan else (None, None)
    if area is None:
        choosing = Run() if plan else Run(warn=run.warn)  # a plan has warned already
        slices = slices_for(request.third, model.sample, choosing)
        layout = Layout(clip=request.grid.clip, covariates_at=covariates.at, slices=slices)
        area = plan_area(model.sample, layout, Run())
        places = area.places() if layout.clip else places
    area = area.coarsened(_MAP_SIDE)
    to_map = front.reprojection(model.sample.crs, area.grid.crs, "", Run())
    ground = Ground(area.grid, area.wanted(0), area.targets(0), to_map, area.slices.labels[0])
    validating, warnings = run.recording()
    if model.sample.classes:
        found = validate_classes(predictor, options, validating.part(0, 0.6))
        return Page(class_page(predictor, facts, found, ground, warnings, run.part(0.6, 1)), found)
    tests = at_map_distances(model, options.seed, run.part(0, 0.15), places)
    if options.scheme == "map":
        validations = [map_validation(model, tests, validating)]
    else:
        validations = [map_validation(model, tests, Run())] if tests.any_scored else []
        validations.append(validate_by_scheme(predictor, options, validating.part(0.15, 0.6)))
    # With rasters, their own check on the values has the word.
    drawing = replace(run, warn=Run().warn) if plan else run
    html = report_page(
        predictor, facts, validations, ground, request.outputs.filter_noise,
        warnings, drawing.part(0.6, 1),
    )  # fmt: skip
    return Page(html, validations[-1])
