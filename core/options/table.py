"""The table of options.

The command's flags, the QGIS parameters, the checks on values and the options' part of the Python
docstrings are all made from it, in its order. Names and the order of choices are released: add,
but never rename or reorder.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..messages import phrase
from .declaration import Kind, OptionGroup, Rule, declare

# fmt: off

_FITTING = ("krige", "fit", "compare")
_READING = (*_FITTING, "variogram")
_WITH_COVARIATES = (*_READING, "predict", "report")
_PREDICTING = ("krige", "predict")
_FROM_MODEL = ("predict", "info", "validate", "report")
_WRITING = ("krige", "fit", "predict", "validate", "report", "variogram")

_FINITE = Rule(math.isfinite, phrase("a number"), least=-1e15)
_POSITIVE = Rule(lambda value: 0 < value < math.inf, phrase("a number above 0"))
_NOT_NEGATIVE = Rule(lambda value: 0 <= value < math.inf, phrase("0 or more"))

_METHODS = {"auto": phrase("Automatic"), "lasso-em": phrase("Lasso and EM"),
            "taper": phrase("Tapering only"), "low-rank": phrase("Low rank")}
_TAPERS = {"spherical": phrase("Spherical"), "wendland1": "Wendland 1", "wendland2": "Wendland 2"}
_TRANSFORMS = {"none": phrase("None"), "log": phrase("Logarithm"), "box-cox": "Box-Cox",
               "normal-score": phrase("Normal score")}
_POLYNOMIALS = {"constant": phrase("Constant"), "linear": phrase("Linear"),
                "quadratic": phrase("Quadratic")}
_COVARIANCES = {"exponential": phrase("Exponential"), "spherical": phrase("Spherical"),
                "cubic": phrase("Cubic"), "gaussian": phrase("Gaussian"), "matern": "Matérn"}
_REFITTING_SCHEMES = {"k-fold": phrase("Random folds"), "blocks": phrase("Spatial blocks")}


def _seed(*jobs: str) -> Any:
    return declare(Kind.WHOLE, phrase("The same seed gives the same result."),
                   phrase("Random seed"), default=0, rule=_NOT_NEGATIVE, metavar="NUMBER",
                   jobs=jobs)


def _scheme(text: str, choices: dict[str, str]) -> Any:
    return declare(Kind.CHOICE, text, phrase("Validation scheme"), choices=choices,
                   default=next(iter(choices)), everyday=True)


def _folds() -> Any:
    return declare(Kind.WHOLE, phrase("How many parts the points are split into."), phrase("Folds"),
                   default=5, rule=Rule(lambda value: value >= 2, phrase("2 or more"), least=2))


@dataclass(frozen=True)
class InputOptions(OptionGroup):
    """The measurements and how to read them, or else a saved model."""

    TITLE = phrase("input")
    JOBS = _READING

    model: Any = declare(
        Kind.MODEL, phrase("A file saved by Fit a model, or by the taperkrig command."),
        phrase("Model"), jobs=_FROM_MODEL, everyday=True)
    points: Any = declare(
        Kind.POINTS, phrase("The measurements, in any CRS. Of lines, such as contours, the "
                            "vertices are taken."),
        phrase("Points"), parameter="INPUT", everyday=True)
    field: str | None = declare(
        Kind.FIELD, phrase("Numbers, which may be limits such as <0.5, or the names of classes. "
                           "Points without a value are skipped and counted. It may be left "
                           "out if the layer has only one field, or only one beside ids. The "
                           "geometry's Z counts as a field."),
        phrase("Field to krige"), everyday=True)
    classes: bool = declare(
        Kind.SWITCH, phrase("Map the likeliest class and the probability of each, as of soil types "
                            "or land cover. A field of words is taken as classes anyway."),
        phrase("The field holds codes of classes"), jobs=("krige", "fit"))
    where: tuple[tuple[str, str], ...] = declare(
        Kind.PAIRS, phrase("Use only the rows with this value, such as analyte=zinc. A row must "
                           "match every field that is named, in any of the values given for it."),
        phrase("Rows to use"), default=(), repeated=True, metavar="FIELD=VALUE")
    qualifier: str | None = declare(
        Kind.FIELD, phrase("The field that marks values as not detected, with U, < or the like. If "
                           "not set, it is found by its name."),
        phrase("Qualifier field"))
    detection_limit: str | None = declare(
        Kind.FIELD, phrase("The field with the limit of the values that were not detected and have "
                           "no number. If not set, it is found by its name."),
        phrase("Detection limit field"))
    layer: str | None = declare(Kind.TEXT, phrase("The layer or sheet, if there are several."))
    x: str | None = declare(
        Kind.TEXT, phrase("A table's easting or longitude. If not set, it is found by its name."),
        metavar="COLUMN")
    y: str | None = declare(Kind.TEXT, phrase("A table's northing or latitude."), metavar="COLUMN")
    nodata: tuple[float, ...] = declare(
        Kind.NUMBER, phrase("Codes such as -9999 that mean no data, in the field or a covariate."),
        phrase("No-data values"), default=(), repeated=True, jobs=_WITH_COVARIATES)
    crs: Any = declare(
        Kind.CRS, phrase("For a layer whose CRS is missing or wrong. The coordinates are not "
                         "reprojected."),
        phrase("True CRS of the points"))
    decimal: str | None = declare(
        Kind.TEXT, phrase("The decimal mark, '.' or ',', of a table that can be read both ways."),
        rule=Rule((".", ",").__contains__, phrase("'.' or ','")), metavar="MARK",
        jobs=(*_READING, "predict"))
    encoding: str | None = declare(
        Kind.TEXT, phrase("The encoding of a text table or Shapefile, such as cp1250."),
        jobs=(*_READING, "predict"))


@dataclass(frozen=True)
class CovariateOptions(OptionGroup):
    """What else is known at the points."""

    TITLE = phrase("covariates, errors and tracks")
    JOBS = _READING

    covariate: tuple[str, ...] = declare(
        Kind.FIELD, phrase("Fields that help explain the values. They must also be known "
                           "wherever you predict."),
        phrase("Covariate fields"), default=(), repeated=True)
    covariate_raster: tuple[tuple[str, Path], ...] = declare(
        Kind.NAMED_RASTERS, phrase("Covariates as rasters, in any CRS and resolution."),
        phrase("Covariate rasters"), default=(), repeated=True,
        jobs=_WITH_COVARIATES)
    covariate_stack: tuple[Any, ...] = declare(
        Kind.STACKS, phrase("Rasters of which every band is a covariate, in any mix of grids and "
                            "CRSs. Each is called by its description, or else by its raster."),
        phrase("Covariate stack"), default=(), repeated=True, jobs=_WITH_COVARIATES)
    covariate_band: tuple[tuple[str, str], ...] = declare(
        Kind.PAIRS, phrase("The band of a covariate's raster, by its name or number, such as "
                           "elevation=2. If not set, the band that has the covariate's name."),
        phrase("Covariate bands"), default=(), repeated=True, metavar="NAME=BAND",
        jobs=_WITH_COVARIATES)
    categorical: tuple[str, ...] = declare(
        Kind.TEXT, phrase("The names of covariates whose numbers are classes."),
        phrase("Categorical covariates"), default=(), repeated=True)
    error_field: str | None = declare(
        Kind.FIELD, phrase("The standard deviation of each measurement."),
        phrase("Measurement error field"), jobs=_FITTING)
    track: str | None = declare(
        Kind.FIELD, phrase("The survey line, harvester pass or instrument of each point. Each gets "
                           "an offset and a slow drift, which stay out of the map."),
        phrase("Track field"), jobs=_FITTING)


@dataclass(frozen=True)
class SecondaryOptions(OptionGroup):
    """Other variables that go with the values, and that may be measured elsewhere."""

    TITLE = phrase("secondary variables")
    JOBS = ("krige", "fit")

    secondary: tuple[str, ...] = declare(
        Kind.FIELD, phrase("Other measurements that go with the values, for cokriging. Rows that "
                           "have only these count too, and nothing is needed where you predict."),
        phrase("Secondary fields"), default=(), repeated=True)
    secondary_layer: tuple[tuple[Any, str], ...] = declare(
        Kind.LAYER_FIELDS, phrase("A secondary variable from other points, such as a sensor's "
                                  "readings, in any CRS."),
        phrase("Secondary layer"), default=(), repeated=True)


@dataclass(frozen=True)
class BarrierOptions(OptionGroup):
    """What values cannot be related across."""

    TITLE = phrase("barriers")
    JOBS = ("krige", "fit")

    within: Any = declare(
        Kind.SHAPES, phrase("Polygons, such as a lake, in any CRS. Values are related by paths "
                            "inside them, and cells outside are left blank."),
        phrase("Krige within"), metavar="POLYGONS")
    within_layer: str | None = declare(
        Kind.TEXT, phrase("The polygons' layer, if there are several."))
    barriers: Any = declare(
        Kind.SHAPES, phrase("Lines or polygons, such as faults, in any CRS. Values are related by "
                            "paths that go round them."),
        phrase("Barriers"), metavar="SHAPES")
    barriers_layer: str | None = declare(
        Kind.TEXT, phrase("The layer or sheet, if there are several."))


@dataclass(frozen=True)
class ThirdAxisOptions(OptionGroup):
    """A third coordinate of the points, and the values of it that are mapped."""

    TITLE = phrase("time or depth")
    JOBS = ("krige", "fit")

    time: str | None = declare(
        Kind.FIELD, phrase("Dates, dates with times, or numbers. Values that are near in time "
                           "then inform each other too."),
        phrase("Time field"))
    z: str | None = declare(
        Kind.FIELD, phrase("Heights or depths, in any unit. The geometry's Z counts as a field."),
        phrase("Height or depth field"))
    at_time: tuple[str, ...] | None = declare(
        Kind.SLICES, phrase("Values such as 2024-06-01 or 2024-06-01T12:00, or START/END/STEP, "
                            "such as 2024-06-01/2024-06-30/1d. If not set, those of the targets, "
                            "or else a few that span the data."),
        phrase("Times to predict at"), many=True, metavar="TIME", jobs=(*_PREDICTING, "report"))
    at_z: tuple[str, ...] | None = declare(
        Kind.SLICES, phrase("Values, or START/END/STEP, such as 0/30/5. If not set, those of the "
                            "targets, or else a few that span the data."),
        phrase("Heights or depths to predict at"), many=True, metavar="Z",
        jobs=(*_PREDICTING, "report"))

    @property
    def kind(self) -> str | None:
        """Return which of `time` and `z` is set."""
        return next(filter(self.is_set, ("time", "z")), None)


@dataclass(frozen=True)
class OutputOptions(OptionGroup):
    """What to write, and what the predicted numbers stand for."""

    TITLE = phrase("output")
    JOBS = _PREDICTING

    output: Path | None = declare(
        Kind.OUTPUT,
        {**dict.fromkeys(_PREDICTING, phrase("The prediction: a GeoTIFF or a NetCDF file (.nc), or "
                                             "a .csv or .gpkg table if there are targets.")),
         "fit": phrase("The model file, such as zinc.tkm."),
         "validate": phrase("The residual points, as a .csv or .gpkg table."),
         "report": phrase("A self-contained HTML file."),
         "variogram": phrase("The lags, as a .csv or .gpkg table.")},
        jobs=_WRITING)
    sd: Path | None = declare(
        Kind.OUTPUT, phrase("The GeoTIFF of the standard deviation or, for classes, of the chance "
                            "that the likeliest one is wrong."), places=("rasters",),
        parameter="OUTPUT_SD")
    probabilities: Path | None = declare(
        Kind.OUTPUT, phrase("For classes: a GeoTIFF with a band for the probability of each."),
        places=("rasters",), parameter="OUTPUT_PROBABILITIES")
    report: Path | None = declare(
        Kind.OUTPUT, phrase("Also write a report on the map, as a self-contained HTML file."),
        jobs=("krige",))
    save_model: Path | None = declare(
        Kind.OUTPUT, phrase("Also save the model, for risk maps and other results without a new "
                            "fit."), jobs=("krige",))
    plot: Path | None = declare(
        Kind.OUTPUT, phrase("The plot, as an .svg or .html file."), jobs=("variogram",))
    output_layer: str | None = declare(
        Kind.TEXT, phrase("The layer to write in a GeoPackage. If not set, the file's name."),
        jobs=(*_PREDICTING, "validate", "variogram"), places=("at", "over"))
    filter_noise: bool = declare(
        Kind.SWITCH,
        phrase("Give the standard deviation of the surface, not that of a new measurement."),
        phrase("Leave noise out of the standard deviation"))
    exact: bool = declare(
        Kind.SWITCH, phrase("At a point's own location, give the value measured there."),
        phrase("Honour the data exactly"), places=("rasters", "at"))
    cell_average: bool = declare(
        Kind.SWITCH, phrase("Predict each cell's mean, in place of the value at its centre."),
        phrase("Average over each cell"), jobs=("predict",), places=("rasters",))
    overwrite: bool = declare(Kind.SWITCH, phrase("Replace existing outputs."), jobs=_WRITING)
    json: bool = declare(
        Kind.SWITCH, phrase("Print the result as JSON."),
        jobs=("info", "validate", "compare", "variogram"), only_in="command")


@dataclass(frozen=True)
class TargetOptions(OptionGroup):
    """Points or polygons to predict at, in place of a grid."""

    TITLE = phrase("targets, in place of a grid")
    JOBS = _PREDICTING
    PLACES = ("at",)

    at: Any = declare(
        Kind.POINTS, phrase("Where to predict, in any CRS."), phrase("Target points"),
        metavar="TARGETS", parameter="TARGETS", everyday=True)
    at_layer: str | None = declare(Kind.TEXT, phrase("The layer or sheet, if there are several."))
    at_x: str | None = declare(
        Kind.TEXT, phrase("A table's easting or longitude. If not set, it is found by its name."),
        metavar="COLUMN")
    at_y: str | None = declare(
        Kind.TEXT, phrase("A table's northing or latitude."), metavar="COLUMN")
    at_crs: Any = declare(
        Kind.CRS, phrase("The targets' CRS. If not set, their own, or else that of the points."))
    over: Any = declare(
        Kind.POLYGONS, phrase("The areas to average over, in any CRS."), phrase("Polygons"),
        jobs=("predict",), places=("over",), parameter="POLYGONS", everyday=True)
    over_layer: str | None = declare(
        Kind.TEXT, phrase("The polygons' layer, if there are several."), jobs=("predict",),
        places=("over",))


@dataclass(frozen=True)
class ExtraOptions(OptionGroup):
    """Results beyond the prediction and its SD: a raster of each kind, or columns of a table."""

    TITLE = phrase("risk, components and simulation")
    JOBS = ("predict",)

    threshold: tuple[float, ...] = declare(
        Kind.NUMBER, phrase("Give the probability of exceeding each of these limits, which are in "
                            "the units of the field."),
        phrase("Thresholds"), default=(), many=True, rule=_FINITE, everyday=True)
    exceedance: Path | None = declare(
        Kind.OUTPUT, phrase("A GeoTIFF with a band for each threshold."), places=("rasters",))
    quantile: tuple[float, ...] = declare(
        Kind.NUMBER, phrase("One or more probabilities between 0 and 1, such as 0.05 0.95."),
        phrase("Quantiles"), default=(), many=True, metavar="P", everyday=True,
        rule=Rule(lambda value: 0 < value < 1, phrase("between 0 and 1, such as 0.9")))
    quantiles: Path | None = declare(
        Kind.OUTPUT, phrase("A GeoTIFF with a band for each quantile."), places=("rasters",))
    components: Path | bool | None = declare(
        Kind.OUTPUT_OR_SWITCH,
        phrase("Split the prediction into trend, medium scale and small scale. For a grid, name "
               "the GeoTIFF; for targets, give no file."))
    realisations: int | None = declare(
        Kind.WHOLE, phrase("How many surfaces to draw."), phrase("Realisations"), everyday=True,
        # A tile of them all, and their weights, are held in memory.
        rule=Rule(lambda value: 1 <= value <= 500,
                  phrase("from 1 to 500; for more, run again with another seed"), least=1))
    simulations: Path | None = declare(
        Kind.OUTPUT, phrase("A GeoTIFF with a band for each realisation."), places=("rasters",))
    seed: int = _seed()


@dataclass(frozen=True)
class GridOptions(OptionGroup):
    """The cells of a raster."""

    TITLE = phrase("grid")
    JOBS = _PREDICTING
    PLACES = ("rasters",)

    cell_size: float | None = declare(
        Kind.CELL_SIZE, phrase("If not set, it is chosen from the spacing of the points."),
        phrase("Cell size"), rule=_POSITIVE, everyday=True)
    extent: tuple[float, ...] | None = declare(
        Kind.EXTENT, phrase("What the raster covers. If not set, the mask or the points."),
        phrase("Extent"), everyday=True)
    mask: Any = declare(
        Kind.MASK, phrase("Cells outside these polygons or closed lines are left blank."),
        phrase("Mask"), everyday=True)
    mask_layer: str | None = declare(
        Kind.TEXT, phrase("The polygons' layer, if there are several."))
    clip: bool = declare(
        Kind.SWITCH, phrase("Leave blank what lies outside the outline of the points, with a "
                            "margin. Gaps inside the outline are filled."),
        phrase("Clip to the outline of the points"), jobs=(*_PREDICTING, "report"), everyday=True,
        dialog_default=True)
    output_crs: Any = declare(
        Kind.CRS, phrase("If not set, that of the points, or their UTM zone if they are in degrees "
                         "and the cell size has a unit."),
        phrase("CRS of the rasters"))
    like: Any = declare(
        Kind.RASTER, phrase("The results take this raster's grid and CRS, in place of a cell size "
                            "and an extent."),
        phrase("Template raster"), parameter="TEMPLATE")
    max_distance: float | None = declare(
        Kind.LENGTH, phrase("Cells this far from every point are left blank. In CRS units, or "
                            "metres for longitude and latitude."),
        phrase("Maximum distance"), rule=_POSITIVE)


@dataclass(frozen=True)
class FitOptions(OptionGroup):
    """The model. None means "find it from the data"."""

    TITLE = phrase("model: what is not set is found from the data")
    JOBS = ("krige", "fit")

    transform: str = declare(
        Kind.CHOICE,
        phrase("For skewed values. Automatic takes one only if it predicts clearly better. The "
               "results are in the units of the field."),
        phrase("Transform"), default="auto", jobs=_FITTING, everyday=True,
        choices={**_TRANSFORMS, "auto": phrase("Automatic")})
    bounds: tuple[float, float] | None = declare(
        Kind.BOUNDS,
        phrase("The lowest and the highest possible value, such as 0 100. Either may be none. If "
               "not set, values that crowd toward 0 are kept from going below it."),
        phrase("Bounds"), jobs=_FITTING,
        rule=Rule(lambda pair: len(pair) == 2 and pair[0] < pair[1],
                  phrase("a lower and then a higher number, either of which may be none")))
    outliers: str = declare(
        Kind.CHOICE,
        phrase("What to do with a lone value that its neighbours contradict. Automatic allows that "
               "it is an error or a small real feature, and is uncertain near it. Drop takes it "
               "for an error. Keep uses every value as it is."),
        phrase("Outliers"), default="auto", jobs=_FITTING,
        choices={"auto": phrase("Automatic"), "keep": phrase("Keep"), "drop": phrase("Drop")})
    covariate_effect: str = declare(
        Kind.CHOICE,
        phrase("Automatic lets the effects curve and interact, and shrinks those that the data do "
               "not support. Linear gives classical kriging with external drift."),
        phrase("Effect of the covariates"), default="auto", jobs=_FITTING,
        choices={"auto": phrase("Automatic"), "linear": phrase("Linear")})
    shore_value: float | None = declare(
        Kind.NUMBER, phrase("The value along the outline of the polygons that are kriged within, "
                            "such as 0 for a lake's depth."),
        phrase("Value at the shore"), rule=_FINITE, metavar="VALUE")
    method: str = declare(
        Kind.CHOICE,
        phrase("Automatic suits most data. The others are those of Romary and Desassis."),
        phrase("Method"), default="auto", choices=_METHODS)
    trend: str | None = declare(
        Kind.CHOICE, phrase("The large-scale drift of the values."), phrase("Trend"), jobs=_FITTING,
        choices={"none": phrase("None"), **_POLYNOMIALS,
                 "selected": phrase("Selected from the data")})
    taper: str | None = declare(
        Kind.CHOICE, phrase("The function that ends the small-scale covariance."), phrase("Taper"),
        choices=_TAPERS)
    taper_range: float | None = declare(
        Kind.LENGTH, phrase("Where the small-scale covariance ends. In CRS units, or metres for "
                            "longitude and latitude."),
        phrase("Taper range"), rule=_POSITIVE)
    levels: int | None = declare(
        Kind.WHOLE, phrase("How many levels the multiresolution basis has."), phrase("Levels"),
        rule=_NOT_NEGATIVE)
    covariance: str | None = declare(
        Kind.CHOICE, phrase("The shape of the variogram."), phrase("Covariance model"),
        choices=_COVARIANCES)
    range: float | None = declare(
        Kind.LENGTH,
        phrase("Along the major axis. In CRS units, or metres for longitude and latitude."),
        phrase("Range"), rule=_POSITIVE)
    sill: float | None = declare(
        Kind.NUMBER, phrase("The variance of the surface, without the nugget."),
        phrase("Partial sill"), rule=_POSITIVE, metavar="VARIANCE")
    nugget: float | None = declare(
        Kind.NUMBER, phrase("The variance of the noise."), phrase("Nugget"), rule=_NOT_NEGATIVE,
        metavar="VARIANCE")
    smoothness: float | None = declare(
        Kind.NUMBER, phrase("Of the Matérn covariance."), phrase("Smoothness"), metavar="NU",
        # A Matérn covariance is all but Gaussian long before.
        rule=Rule(lambda value: 0 < value <= 20, phrase("a number above 0, and at most 20")))
    anisotropy: tuple[float, float] | None = declare(
        Kind.ANISOTROPY,
        phrase("The major axis in degrees clockwise from north, and the major range over the "
               "minor one."),
        phrase("Anisotropy ratio"),
        rule=Rule(lambda pair: len(pair) == 2 and all(map(math.isfinite, pair)) and pair[1] >= 1,
                  phrase("an azimuth in degrees and a ratio of 1 or more"), least=1))
    basis: str = declare(
        Kind.CHOICE, phrase("Used by the low-rank method only."), phrase("Low-rank basis"),
        default="lasso", choices={"lasso": "Lasso", "bisquare": phrase("Bisquare")})
    basis_kernels: tuple[str, ...] | None = declare(
        Kind.CHOICE, phrase("The shapes of the functions that the lasso selects from."),
        phrase("Dictionary kernels"), many=True,
        choices={"cubic": phrase("Cubic"), **_TAPERS, "bisquare": phrase("Bisquare")})
    basis_ranges: tuple[float, ...] | None = declare(
        Kind.LENGTH, phrase("The ranges of those functions."), phrase("Dictionary ranges"),
        many=True, rule=_POSITIVE)
    seed: int = _seed(*_FITTING)


@dataclass(frozen=True)
class VariogramOptions(OptionGroup):
    """The classes of an empirical variogram, and the values that it describes."""

    TITLE = phrase("variogram")
    JOBS = ("variogram",)

    transform: str = declare(
        Kind.CHOICE, phrase("For skewed values. The variogram is that of the transformed values."),
        phrase("Transform"), default="none", choices=_TRANSFORMS, everyday=True)
    trend: str = declare(
        Kind.CHOICE, phrase("It is fitted by least squares, with any covariates, and taken off."),
        phrase("Trend"), default="constant", choices=_POLYNOMIALS)
    max_lag: float | None = declare(
        Kind.LENGTH, phrase("If not set, a third of the diagonal of the points' extent. In CRS "
                            "units, or metres for longitude and latitude."),
        phrase("Longest lag"), rule=_POSITIVE, everyday=True)
    lags: int = declare(
        Kind.WHOLE, phrase("How many classes of distance there are, all of one width."),
        phrase("Lags"), default=15, everyday=True,
        rule=Rule(lambda value: 3 <= value <= 1000, phrase("from 3 to 1000"), least=3))
    directions: int = declare(
        Kind.WHOLE, phrase("How many directions to show apart, beside all of them together."),
        phrase("Directions"), default=4, everyday=True,
        rule=Rule(lambda value: 1 <= value <= 8, phrase("from 1 to 8"), least=1))
    covariance: str | None = declare(
        Kind.CHOICE, phrase("The model to fit. If not set, the one that fits best."),
        phrase("Covariance model"), choices=_COVARIANCES, everyday=True)
    seed: int = _seed()


@dataclass(frozen=True)
class ComparisonOptions(OptionGroup):
    """The methods to rank. Leave-one-out would flatter those with many parameters."""

    TITLE = phrase("comparison")
    JOBS = ("compare",)

    methods: tuple[str, ...] | None = declare(
        Kind.CHOICE, phrase("If none is chosen, all are compared."), phrase("Methods"),
        choices=_METHODS, many=True, everyday=True)
    scheme: str = _scheme(phrase("Spatial blocks test prediction in gaps."), _REFITTING_SCHEMES)
    folds: int = _folds()


@dataclass(frozen=True)
class ValidationOptions(OptionGroup):
    """How points are held out."""

    TITLE = phrase("validation")
    JOBS = ("validate", "report")

    scheme: str = _scheme(
        phrase("Map distances tell how good the whole map is: each point is predicted from as far "
               "away as a cell is. Spatial blocks test prediction in gaps. Folds and blocks fit "
               "the model again each time, so they take longer."),
        {"leave-one-out": phrase("Leave one out"), **_REFITTING_SCHEMES,
         "map": phrase("Map distances")})
    folds: int = _folds()
    seed: int = _seed()


@dataclass(frozen=True)
class RunOptions(OptionGroup):
    """What a job may use, and how much it says."""

    TITLE = phrase("running")
    JOBS = (*_FITTING, "predict", "validate", "report")

    threads: int | None = declare(
        Kind.WHOLE, phrase("If not set, every core is used."), phrase("Threads"),
        rule=replace(_POSITIVE, least=1))
    memory: float | None = declare(
        Kind.NUMBER, phrase("The memory that the job may use, in GiB. With less it works in "
                            "smaller parts, and it is refused if even those do not fit. If not "
                            "set, all that the machine or its container has, free or not."),
        phrase("Memory budget (GiB)"), rule=_POSITIVE, metavar="GIB")
    scheduler: str | None = declare(
        Kind.TEXT, phrase("Share the work with the Dask cluster at this address."),
        metavar="ADDRESS", only_in="command")
    client: Any = declare(
        Kind.OBJECT, phrase("A Dask client, whose cluster shares the work."), only_in="python")
    progress: Any = declare(
        Kind.OBJECT, phrase("Called with the share of the work that is done, from 0 to 1."),
        only_in="python")
    quiet: bool = declare(
        Kind.SWITCH, phrase("Print only warnings and errors."), jobs=(*JOBS, "variogram"),
        only_in="command")
