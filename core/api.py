"""The Python interface."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from .errors import InputError
from .files.crs import parse_crs
from .files.job import KrigeResult, run_krige
from .files.model_jobs import model_of, run_compare, run_predict, run_report
from .files.settings import fit_options, names, numbers
from .messages import tr
from .options import FitOptions
from .run import Run
from .workflow.limits import require_positive
from .workflow.numbers import to_numbers
from .workflow.points import RawPoints, clean_points

if TYPE_CHECKING:
    from .analysis.comparison import Comparison
    from .analysis.validation import Validation
    from .model import Model

__all__ = ["KrigeResult", "KrigingWarning", "compare", "fit", "krige", "load", "predict", "report"]


class KrigingWarning(UserWarning):
    """Something about the data deserves a look, though a result was produced."""


def fit(
    coordinates: Any,
    values: Any,
    *,
    crs: Any = None,
    covariates: Mapping[str, Any] | None = None,
    categorical: str | Sequence[str] | None = None,
    error: Any = None,
    nodata: float | Sequence[float] | None = None,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
    **options: Any,
) -> Model:
    """Fit a model to `values` (n,) measured at `coordinates` (n, 2).

    Without a `crs` the coordinates are planar; with a geographic one they are longitude and
    latitude. `covariates` maps names to columns (n,); text is taken as classes, and so are those
    named in `categorical`. `error` (n,) is the standard deviation of each measurement.

    Rows with a missing number, or a value in `nodata`, are skipped with a KrigingWarning. `memory`
    is in GiB, `client` is a Dask client, and `progress` is called with the share that is done.
    `options` are the command's model options, such as `method` or `transform`. Raises InputError
    for input that cannot be used.
    """
    from .fitting import fit_model

    chosen, run = _checked(options), _run(threads, memory, client, progress)
    run, found = run.recording()
    name = getattr(values, "name", None)
    raw = RawPoints(
        _coordinates(coordinates, values),
        values,
        parse_crs(crs),
        name if isinstance(name, str) else "value",
        covariates={
            str(key): _column(column, str(key), values)
            for key, column in dict({} if covariates is None else covariates).items()
        },
        error=None if error is None else _column(error, "error", values),
        categorical=names(categorical),
    )
    model = fit_model(clean_points(raw, run, nodata=numbers(nodata)).sample, chosen, run)
    model.warnings = found
    return model


def krige(
    points: Any,
    field: str | None = None,
    output: Any = None,
    *,
    sd: Any = None,
    cell_size: float | None = None,
    extent: Sequence[float] | None = None,
    like: Any = None,
    mask: Any = None,
    mask_layer: str | None = None,
    max_distance: float | None = None,
    at: Any = None,
    at_layer: str | None = None,
    at_x: str | None = None,
    at_y: str | None = None,
    at_crs: Any = None,
    output_layer: str | None = None,
    layer: str | None = None,
    x: str | None = None,
    y: str | None = None,
    crs: Any = None,
    nodata: float | Sequence[float] | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    covariate: str | Sequence[str] | None = None,
    covariate_raster: Mapping[str, Any] | None = None,
    categorical: str | Sequence[str] | None = None,
    error_field: str | None = None,
    filter_noise: bool = False,
    exact: bool = False,
    overwrite: bool = False,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
    **options: Any,
) -> KrigeResult:
    """Do what `taperkrig krige` does; each keyword is the option of the same name.

    `points`, `mask` and `at` are paths or GeoDataFrames. `output` and `sd` name the GeoTIFFs to
    write. With `at`, the result holds the predictions, and `output` (CSV or GeoPackage) may be
    left out. The remaining keywords are as for `fit`.
    """
    settings = {**locals(), **options}
    _checked(options)
    return run_krige(settings, _run(threads, memory, client, progress))


def load(path: Any) -> Model:
    """Open a model file. Raises InputError if it is damaged, or of a newer format."""
    return model_of({"model": path})


def predict(
    model: Any,
    output: Any = None,
    *,
    sd: Any = None,
    covariate_raster: Mapping[str, Any] | None = None,
    threshold: float | Sequence[float] | None = None,
    exceedance: Any = None,
    quantile: float | Sequence[float] | None = None,
    quantiles: Any = None,
    components: Any = None,
    realisations: int | None = None,
    simulations: Any = None,
    seed: int = 0,
    cell_average: bool = False,
    over: Any = None,
    over_layer: str | None = None,
    cell_size: float | None = None,
    extent: Sequence[float] | None = None,
    like: Any = None,
    mask: Any = None,
    mask_layer: str | None = None,
    max_distance: float | None = None,
    at: Any = None,
    at_layer: str | None = None,
    at_x: str | None = None,
    at_y: str | None = None,
    at_crs: Any = None,
    output_layer: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    filter_noise: bool = False,
    exact: bool = False,
    overwrite: bool = False,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
) -> KrigeResult:
    """Do what `taperkrig predict` does, with a Model or the path of one.

    With `at` or `over` (paths or GeoDataFrames) the result holds the columns, `output` may be
    left out, and `components` is True or False.
    """
    return run_predict(dict(locals()), _run(threads, memory, client, progress))


def compare(
    points: Any,
    field: str | None = None,
    *,
    methods: Sequence[str] | None = None,
    scheme: str = "k-fold",
    folds: int = 5,
    seed: int = 0,
    trend: str | None = None,
    transform: str = "none",
    covariate: str | Sequence[str] | None = None,
    covariate_raster: Mapping[str, Any] | None = None,
    categorical: str | Sequence[str] | None = None,
    error_field: str | None = None,
    layer: str | None = None,
    x: str | None = None,
    y: str | None = None,
    crs: Any = None,
    nodata: float | Sequence[float] | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
) -> Comparison:
    """Do what `taperkrig compare` does: rank the methods on a path or a GeoDataFrame."""
    return run_compare(dict(locals()), _run(threads, memory, client, progress))


def report(
    model: Any,
    output: Any,
    *,
    scheme: str = "leave-one-out",
    folds: int = 5,
    seed: int = 0,
    covariate_raster: Mapping[str, Any] | None = None,
    overwrite: bool = False,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
) -> Validation:
    """Do what `taperkrig report` does, and return the validation that the page shows."""
    return run_report(dict(locals()), _run(threads, memory, client, progress))


def _column(column: Any, name: str, values: Any) -> Any:
    if np.shape(column) != np.shape(values):
        raise InputError(tr("{name} must have one entry for each value.", name=name))
    return column


def _checked(options: dict[str, Any]) -> FitOptions:
    for name in options.keys() - FitOptions.__dataclass_fields__.keys():
        raise TypeError(f"unexpected keyword argument {name!r}")
    return fit_options(options)


def _coordinates(coordinates: Any, values: Any) -> np.ndarray:
    table = np.asanyarray(coordinates)
    if table.ndim != 2 or table.shape[1] != 2 or np.shape(values) != (len(table),):
        raise InputError(
            tr("The coordinates must have shape (n, 2) and the values (n,), but they have "
               "{coordinates} and {values}.", coordinates=table.shape, values=np.shape(values))
        )  # fmt: skip
    return np.column_stack([to_numbers(table[:, 0], "x"), to_numbers(table[:, 1], "y")])


def _run(
    threads: int | None, memory: float | None, client: Any, progress: Callable[[float], None] | None
) -> Run:
    require_positive(threads=threads, memory=memory)
    return Run(
        threads,
        memory,
        client,
        on_progress=progress or Run().on_progress,
        info=logging.getLogger("taperkrig").info,
        warn=lambda message: warnings.warn(message, KrigingWarning, stacklevel=2),
    )
