"""The Python interface. A test holds these signatures to the table of options."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .analysis.classes import ClassValidation
from .analysis.comparison import Comparison
from .analysis.quality import quality_of
from .analysis.validation import Validation
from .analysis.variogram import EmpiricalVariogram
from .errors import InputError
from .io.crs import parse_crs
from .io.files import Files
from .io.read.frame import is_category
from .jobs import job_named
from .jobs.front_end import Outcome
from .jobs.inputs.cleaning import RawPoints
from .jobs.inputs.numbers import to_numbers
from .jobs.inputs.reading import load_points, open_model
from .jobs.inputs.third_axis import ThirdColumn
from .jobs.krige import fit_loaded
from .messages import tr
from .model import FileName, KrigeResult, Model, python_run
from .options.docstrings import documents_options
from .options.request import Request


@documents_options("fit")
def fit(
    coordinates: ArrayLike,
    values: ArrayLike,
    *,
    crs: Any = None,
    classes: bool = False,
    covariates: Mapping[str, ArrayLike] | None = None,
    categorical: str | Sequence[str] | None = None,
    error: ArrayLike | None = None,
    track: ArrayLike | None = None,
    time: ArrayLike | None = None,
    z: ArrayLike | None = None,
    secondary: Mapping[str, ArrayLike] | None = None,
    secondary_layer: Sequence[Any] | None = None,
    within: Any = None,
    within_layer: str | None = None,
    barriers: Any = None,
    barriers_layer: str | None = None,
    nodata: float | Sequence[float] | None = None,
    transform: str = "auto",
    bounds: Sequence[float | None] | None = None,
    outliers: str = "auto",
    covariate_effect: str = "auto",
    shore_value: float | None = None,
    method: str = "auto",
    trend: str | None = None,
    taper: str | None = None,
    taper_range: float | str | None = None,
    levels: int | None = None,
    covariance: str | None = None,
    range: float | str | None = None,
    sill: float | None = None,
    nugget: float | None = None,
    smoothness: float | None = None,
    anisotropy: Sequence[float] | None = None,
    basis: str = "lasso",
    basis_kernels: Sequence[str] | None = None,
    basis_ranges: Sequence[float | str] | None = None,
    seed: int = 0,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
) -> Model:
    """Fit a kriging model to measurements in arrays.

    The trend and the covariance are found from the data, apart from what the keywords fix. Rows
    with a missing number are skipped, with a KrigingWarning that counts them.

    Parameters
    ----------
    coordinates : array-like of shape (n, 2)
        Easting and northing or, with a geographic `crs`, longitude and latitude in degrees.
    values : array-like of shape (n,)
        The measurements, in any unit. Results are in the same unit. Text such as "<0.5" or
        ">200" is a limit. Words, and a pandas category, are classes.
    crs : str, int or pyproj.CRS, optional
        The CRS of the coordinates, such as "EPSG:4326". Without one they are taken as planar.
    covariates : mapping of str to array-like of shape (n,), optional
        Columns that help explain the values, by name. Text, and a pandas category, is taken as
        classes.
    error : array-like of shape (n,), optional
        The standard deviation of each measurement, in the unit of the values.
    track : array-like of shape (n,), optional
        The name or number of each measurement's survey line, harvester pass or instrument. Each
        gets an offset and a slow drift, which stay out of the map.
    time : array-like of shape (n,), optional
        When each was measured: numbers, dates, or text such as "2024-06-01T12:00".
    z : array-like of shape (n,), optional
        The height or depth of each, in any unit. A model has either this or `time`.
    secondary : mapping of str to array-like of shape (n,), optional
        Other measurements that go with the values, by name, for cokriging. Put NaN wherever a
        variable, or the value itself, was not measured.
    {options}

    Returns
    -------
    Model
        The fitted model, which predicts, simulates and validates.

    Raises
    ------
    InputError
        If the input cannot be used. The message names the cause and the fix.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = taperkrig.fit(places, 50 + 10 * np.sin(places[:, 0] / 200))
    >>> model.predict([[314, 500]]).prediction.round()
    array([60.])
    """
    request = Request.parse("fit", locals())
    run = python_run(request.running)
    name = getattr(values, "name", None)
    reference = parse_crs(crs)
    kind = request.third.kind
    columns = _columns(covariates, "covariates", values)
    categories = [key for key, each in columns.items() if is_category(getattr(each, "dtype", None))]
    raw = RawPoints(
        _coordinates(coordinates, values),
        values,
        reference,
        name if isinstance(name, str) else "value",
        covariates=columns,
        error=None if error is None else _column(error, "error", values),
        categorical=[*request.covariates.categorical, *categories],
        track=None if track is None else _column(track, "track", values),
        third=_third(kind, z if time is None else time, values) if kind else None,
        secondary=_columns(secondary, "secondary", values),
        has_categories=is_category(getattr(values, "dtype", None)),
    )
    predictor = fit_loaded(load_points(raw, request, Files(request), run), run)
    quality_of(predictor.fitted, run.part(1, 1))
    return Model(predictor, request.running)


@documents_options("krige")
def krige(
    points: Any,
    field: str | None = None,
    output: FileName | None = None,
    *,
    sd: FileName | None = None,
    probabilities: FileName | None = None,
    report: FileName | None = None,
    save_model: FileName | None = None,
    cell_size: float | str | None = None,
    extent: Sequence[float] | None = None,
    like: FileName | None = None,
    mask: Any = None,
    mask_layer: str | None = None,
    max_distance: float | str | None = None,
    clip: bool = False,
    output_crs: Any = None,
    at: Any = None,
    at_layer: str | None = None,
    at_x: str | None = None,
    at_y: str | None = None,
    at_crs: Any = None,
    output_layer: str | None = None,
    classes: bool = False,
    where: Mapping[str, Any] | str | Sequence[str] | None = None,
    qualifier: str | None = None,
    detection_limit: str | None = None,
    layer: str | None = None,
    x: str | None = None,
    y: str | None = None,
    crs: Any = None,
    nodata: float | Sequence[float] | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    covariate: str | Sequence[str] | None = None,
    covariate_raster: Mapping[str, FileName] | None = None,
    covariate_stack: FileName | Sequence[FileName] | None = None,
    covariate_band: Mapping[str, str | int] | Sequence[str] | None = None,
    categorical: str | Sequence[str] | None = None,
    error_field: str | None = None,
    track: str | None = None,
    secondary: str | Sequence[str] | None = None,
    secondary_layer: Sequence[Any] | None = None,
    within: Any = None,
    within_layer: str | None = None,
    barriers: Any = None,
    barriers_layer: str | None = None,
    time: str | None = None,
    z: str | None = None,
    at_time: date | float | str | Sequence[Any] | None = None,
    at_z: float | str | Sequence[float] | None = None,
    filter_noise: bool = False,
    exact: bool = False,
    overwrite: bool = False,
    transform: str = "auto",
    bounds: Sequence[float | None] | None = None,
    outliers: str = "auto",
    covariate_effect: str = "auto",
    shore_value: float | None = None,
    method: str = "auto",
    trend: str | None = None,
    taper: str | None = None,
    taper_range: float | str | None = None,
    levels: int | None = None,
    covariance: str | None = None,
    range: float | str | None = None,
    sill: float | None = None,
    nugget: float | None = None,
    smoothness: float | None = None,
    anisotropy: Sequence[float] | None = None,
    basis: str = "lasso",
    basis_kernels: Sequence[str] | None = None,
    basis_ranges: Sequence[float | str] | None = None,
    seed: int = 0,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
) -> KrigeResult:
    """Krige a point layer to rasters or to other points, as `taperkrig krige` does.

    Parameters
    ----------
    at_crs : str, int or pyproj.CRS, optional
        Their CRS. If not set, their own, or else that of the measurements.
    {options}

    Returns
    -------
    KrigeResult
        The model, the files written and, with `at`, the predictions.

    Raises
    ------
    InputError
        If the input cannot be used. The message names the cause and the fix.

    Examples
    --------
    >>> import numpy as np, pandas, taperkrig
    >>> x, y = np.random.default_rng(0).uniform(0, 1000, (2, 60))
    >>> points = pandas.DataFrame({"x": x, "y": y, "zinc": 50 + 10 * np.sin(x / 200)})
    >>> result = taperkrig.krige(points, "zinc", "zinc.tif", sd="zinc_sd.tif", cell_size=20)
    >>> [path.name for path in result.paths]
    ['zinc.tif', 'zinc_sd.tif']
    """
    return _result(Request.parse("krige", locals()))


def load(path: FileName) -> Model:
    """Open a model file of this or any earlier release.

    Parameters
    ----------
    path : path
        A file that `Model.save`, `taperkrig fit` or the QGIS plugin wrote.

    Returns
    -------
    Model
        The model, with its measurements.

    Raises
    ------
    InputError
        If the file is missing, damaged, or of a newer format.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = taperkrig.fit(places, 50 + 10 * np.sin(places[:, 0] / 200))
    >>> model.save("zinc.tkm")
    >>> taperkrig.load("zinc.tkm").facts()["points"]
    60
    """
    return Model(open_model(_request_with("info", {"model": path})))


@documents_options("predict")
def predict(
    model: Model | FileName,
    output: FileName | None = None,
    *,
    sd: FileName | None = None,
    probabilities: FileName | None = None,
    covariate_raster: Mapping[str, FileName] | None = None,
    covariate_stack: FileName | Sequence[FileName] | None = None,
    covariate_band: Mapping[str, str | int] | Sequence[str] | None = None,
    nodata: float | Sequence[float] | None = None,
    threshold: float | Sequence[float] | None = None,
    exceedance: FileName | None = None,
    quantile: float | Sequence[float] | None = None,
    quantiles: FileName | None = None,
    components: FileName | bool | None = None,
    realisations: int | None = None,
    simulations: FileName | None = None,
    seed: int = 0,
    cell_average: bool = False,
    over: Any = None,
    over_layer: str | None = None,
    cell_size: float | str | None = None,
    extent: Sequence[float] | None = None,
    like: FileName | None = None,
    mask: Any = None,
    mask_layer: str | None = None,
    max_distance: float | str | None = None,
    clip: bool = False,
    output_crs: Any = None,
    at: Any = None,
    at_layer: str | None = None,
    at_x: str | None = None,
    at_y: str | None = None,
    at_crs: Any = None,
    at_time: date | float | str | Sequence[Any] | None = None,
    at_z: float | str | Sequence[float] | None = None,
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
    """Make maps, risk maps, means or simulations from a model, as `taperkrig predict` does.

    Parameters
    ----------
    at_crs : str, int or pyproj.CRS, optional
        Their CRS. If not set, their own, or else that of the measurements.
    over : path or GeoDataFrame, optional
        Polygons to average over, in place of a grid. `output` may then be left out.
    components : path or bool, optional
        Split the prediction by scale: the GeoTIFF to write or, with `at`, True.
    {options}

    Returns
    -------
    KrigeResult
        The files written and, with `at` or `over`, a column for each result.

    Raises
    ------
    InputError
        If the input cannot be used. The message names the cause and the fix.

    Examples
    --------
    >>> import numpy as np, pandas, taperkrig
    >>> x, y = np.random.default_rng(0).uniform(0, 1000, (2, 60))
    >>> points = pandas.DataFrame({"x": x, "y": y, "zinc": 50 + 10 * np.sin(x / 200)})
    >>> model = taperkrig.fit(points[["x", "y"]], points["zinc"])
    >>> list(taperkrig.predict(model, at=points, threshold=55).columns)
    ['prediction', 'sd', 'p_above_55']
    """
    return _result(_request_with("predict", locals()))


@documents_options("compare")
def compare(
    points: Any,
    field: str | None = None,
    *,
    methods: Sequence[str] | None = None,
    scheme: str = "k-fold",
    folds: int = 5,
    seed: int = 0,
    trend: str | None = None,
    transform: str = "auto",
    bounds: Sequence[float | None] | None = None,
    outliers: str = "auto",
    covariate_effect: str = "auto",
    covariate: str | Sequence[str] | None = None,
    covariate_raster: Mapping[str, FileName] | None = None,
    covariate_stack: FileName | Sequence[FileName] | None = None,
    covariate_band: Mapping[str, str | int] | Sequence[str] | None = None,
    categorical: str | Sequence[str] | None = None,
    error_field: str | None = None,
    track: str | None = None,
    where: Mapping[str, Any] | str | Sequence[str] | None = None,
    qualifier: str | None = None,
    detection_limit: str | None = None,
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
    """Rank the methods by cross-validation on a point layer, as `taperkrig compare` does.

    Parameters
    ----------
    {options}

    Returns
    -------
    Comparison
        `ranking` holds each method's scores, best first, and `failed` says why any could not run.

    Raises
    ------
    InputError
        If the input cannot be used. The message names the cause and the fix.

    Examples
    --------
    >>> import numpy as np, pandas, taperkrig
    >>> x, y = np.random.default_rng(0).uniform(0, 1000, (2, 60))
    >>> points = pandas.DataFrame({"x": x, "y": y, "zinc": 50 + 10 * np.sin(x / 200)})
    >>> ranked = taperkrig.compare(points, "zinc", methods=["taper", "auto"], folds=2)
    >>> ranked.ranking[0]["method"]
    'auto'
    """
    return _perform(Request.parse("compare", locals())).answer


@documents_options("report")
def report(
    model: Model | FileName,
    output: FileName,
    *,
    scheme: str = "leave-one-out",
    folds: int = 5,
    seed: int = 0,
    clip: bool = False,
    at_time: date | float | str | Sequence[Any] | None = None,
    at_z: float | str | Sequence[float] | None = None,
    covariate_raster: Mapping[str, FileName] | None = None,
    covariate_stack: FileName | Sequence[FileName] | None = None,
    covariate_band: Mapping[str, str | int] | Sequence[str] | None = None,
    nodata: float | Sequence[float] | None = None,
    overwrite: bool = False,
    threads: int | None = None,
    memory: float | None = None,
    client: Any = None,
    progress: Callable[[float], None] | None = None,
) -> Validation | ClassValidation:
    """Write one self-contained HTML page on a model, as `taperkrig report` does.

    Parameters
    ----------
    output : path
        The page to write, an .html file.
    {options}

    Returns
    -------
    Validation
        By `scheme`, as from `Model.validate`. The page shows it under the scheme `map`.

    Raises
    ------
    InputError
        If the input cannot be used. The message names the cause and the fix.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = taperkrig.fit(places, 50 + 10 * np.sin(places[:, 0] / 200))
    >>> taperkrig.report(model, "zinc.html").scores["points"]
    60
    """
    return _perform(_request_with("report", locals())).answer


@documents_options("variogram")
def variogram(
    points: Any,
    field: str | None = None,
    output: FileName | None = None,
    *,
    plot: FileName | None = None,
    transform: str = "none",
    trend: str = "constant",
    max_lag: float | str | None = None,
    lags: int = 15,
    directions: int = 4,
    covariance: str | None = None,
    seed: int = 0,
    covariate: str | Sequence[str] | None = None,
    covariate_raster: Mapping[str, FileName] | None = None,
    covariate_stack: FileName | Sequence[FileName] | None = None,
    covariate_band: Mapping[str, str | int] | Sequence[str] | None = None,
    categorical: str | Sequence[str] | None = None,
    where: Mapping[str, Any] | str | Sequence[str] | None = None,
    qualifier: str | None = None,
    detection_limit: str | None = None,
    layer: str | None = None,
    x: str | None = None,
    y: str | None = None,
    crs: Any = None,
    nodata: float | Sequence[float] | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    output_layer: str | None = None,
    overwrite: bool = False,
) -> EmpiricalVariogram:
    """Give a layer's empirical variogram and a classical model, as `taperkrig variogram` does.

    Parameters
    ----------
    {options}

    Returns
    -------
    EmpiricalVariogram
        The table of lags, the plot, and the model as keywords for `krige` and `fit`.

    Raises
    ------
    InputError
        If the input cannot be used. The message names the cause and the fix.

    Examples
    --------
    >>> import numpy as np, pandas, taperkrig
    >>> x, y = np.random.default_rng(0).uniform(0, 1000, (2, 60))
    >>> points = pandas.DataFrame({"x": x, "y": y, "zinc": 50 + 10 * np.sin(x / 200)})
    >>> found = taperkrig.variogram(points, "zinc", covariance="spherical")
    >>> taperkrig.krige(points, "zinc", at=points[:1], **found.options).model.facts()["method"]
    'auto'
    """
    return _perform(Request.parse("variogram", locals())).answer


def _perform(request: Request) -> Outcome:
    return job_named(request.job)(request, Files(request), python_run(request.running))


def _request_with(job: str, settings: dict[str, Any]) -> Request:
    """Return the request of a job on a model, with the model's resources where none are named."""
    model = settings["model"]
    if not isinstance(model, Model):
        return Request.parse(job, settings)
    run = model._run()
    own = {"threads": run.threads, "memory": run.memory, "client": run.client}
    given = {name: value for name, value in settings.items() if value is not None}
    return Request.parse(job, {**own, **given, "model": model._predictor})


def _result(request: Request) -> KrigeResult:
    outcome = _perform(request)
    model = outcome.predictor and Model(outcome.predictor, request.running)
    columns = outcome.columns
    prediction, sd = columns.get("prediction"), columns.get("sd")
    return KrigeResult(model, outcome.paths, outcome.skipped, prediction, sd, columns)


def _column(column: Any, name: str, values: Any) -> Any:
    if np.shape(column) != np.shape(values):
        raise InputError(tr("{name} must have one entry for each value.", name=name))
    return column


def _columns(given: Any, name: str, values: Any) -> dict[str, Any]:
    try:
        columns = dict({} if given is None else given)
    except (TypeError, ValueError):
        raise InputError(
            tr("{name} must give each column a name, as a dictionary does.", name=name)
        ) from None
    return {str(key): _column(column, str(key), values) for key, column in columns.items()}


def _third(kind: str, column: Any, values: Any) -> ThirdColumn:
    name = getattr(column, "name", None)
    return ThirdColumn(kind, name if isinstance(name, str) else kind, _column(column, kind, values))


def _coordinates(coordinates: Any, values: Any) -> np.ndarray:
    table = np.asanyarray(coordinates)
    if table.ndim != 2 or table.shape[1] != 2 or np.shape(values) != (len(table),):
        raise InputError(
            tr("The coordinates must have shape (n, 2) and the values (n,), but they have "
               "{coordinates} and {values}.", coordinates=table.shape, values=np.shape(values))
        )  # fmt: skip
    return np.column_stack([to_numbers(column, axis) for column, axis in zip(table.T, "xy")])
