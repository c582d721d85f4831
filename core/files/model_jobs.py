"""The headless jobs around a saved model, as the command and the Python interface run them."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..run import Run
from ..workflow.covariates import Covariates
from ..workflow.evidence import residual_columns, write_report
from ..workflow.maps import fit_first
from ..workflow.outputs import check_outputs
from .covariates import open_covariates
from .job import KrigeResult, read_sample, result_of
from .layer import Layer, as_path
from .point_output import PointOutput
from .settings import Settings, destination_of, fit_options, given, input_paths, raster_paths

if TYPE_CHECKING:
    from ..analysis.comparison import Comparison
    from ..analysis.validation import Validation
    from ..model import Model


def run_fit(settings: Settings, run: Run) -> None:
    """Fit the points and save the model."""
    options, path = fit_options(settings), as_path(settings["output"])
    overwrite = bool(settings.get("overwrite"))
    check_outputs([path], input_paths(settings), overwrite=overwrite)
    if path.suffix.lower() in (".tif", ".tiff", ".gpkg", ".csv"):
        raise InputError(
            tr("The output is a model, not a map or a table: name it {name}.",
               name=path.with_suffix(".tkm").name)
        )  # fmt: skip
    recording, warnings = run.recording()
    sample = read_sample(settings, recording)[0].sample
    model = fit_first(sample, options, 0, recording)[0]
    model.warnings = warnings
    model.save(path, overwrite=overwrite)
    run.info(tr("Wrote {paths}.", paths=path))


def run_predict(settings: Settings, run: Run) -> KrigeResult:
    """Write rasters, or a table for points or polygons."""
    destination = destination_of(settings)
    destination.check(input_paths(settings), overwrite=bool(settings.get("overwrite")))
    model = model_of(settings)
    prepared = destination.prepare(model.sample, run, None, _covariates(settings, model, run))
    model.effects(run.part(0, 0))
    return result_of(model, destination.paths, {}, prepared.write(model, run))


def run_validate(settings: Settings, run: Run) -> Validation:
    """Cross-validate and, given an output, write the residual layer."""
    from ..analysis.validation import validate

    output = None
    if settings.get("output") is not None:
        output = PointOutput(as_path(settings["output"]), settings.get("output_layer"))
        output.check(input_paths(settings), overwrite=bool(settings.get("overwrite")))
    model = model_of(settings)
    validation = validate(model, run, **given(settings, ("scheme", "folds", "seed")))
    if output is not None:
        sample = model.sample
        layer = Layer(sample.coordinates, {}, sample.crs, np.arange(len(sample.values)) + 1)
        output.write(layer, residual_columns(validation), run)
        run.info(tr("Wrote {paths}.", paths=output.path))
    return validation


def run_compare(settings: Settings, run: Run) -> Comparison:
    """Rank the methods on the points."""
    from ..analysis.comparison import compare_methods

    options = fit_options(settings)
    sample = read_sample(settings, run)[0].sample
    return compare_methods(sample, options, run, **given(settings, ("methods", "scheme", "folds")))


def run_report(settings: Settings, run: Run) -> Validation:
    """Write the HTML report."""
    path: Path = as_path(settings["output"])
    check_outputs([path], input_paths(settings), overwrite=bool(settings.get("overwrite")))
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(tr("The report is a web page: name it .html."))
    model = model_of(settings)
    scheme, at = given(settings, ("scheme", "folds", "seed")), _covariates(settings, model, run).at
    validation = write_report(model, path, run, covariates_at=at, **scheme)
    run.info(tr("Wrote {paths}.", paths=path))
    return validation


def model_of(settings: Settings) -> Model:
    """The model that the settings hold or name."""
    from ..model import Model
    from ..model_file import read_model

    model = settings["model"]
    return model if isinstance(model, Model) else read_model(as_path(model))


def _covariates(settings: Settings, model: Model, run: Run) -> Covariates:
    rasters = open_covariates(raster_paths(settings), model.sample.crs, run)
    return Covariates.of_sample(model.sample, rasters)
