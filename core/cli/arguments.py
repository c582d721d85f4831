"""Groups of options that subcommands share. Each lands in the settings under its Python name."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Callable
from typing import Any

from ..messages import tr
from ..options import CHOICES, SCHEMES
from .session import flag


def add_points(parser: ArgumentParser) -> None:
    """The measurements and how to read them."""
    parser.add_argument(
        "points",
        metavar="POINTS",
        help=tr("GeoPackage, Shapefile, GeoJSON, FlatGeobuf, GeoParquet, CSV, xlsx or GeoTIFF"),
    )
    add = _group(parser, tr("points"))
    add("field", "NAME", tr("the field to krige; not needed if there is only one"))
    add("layer", "NAME", tr("the layer or sheet, if there are several"))
    add("x", "COLUMN", tr("a table's easting or longitude (default: found by name)"))
    add("y", "COLUMN", tr("a table's northing or latitude"))
    add("crs", "CRS", tr("the CRS that the coordinates are in, such as EPSG:4326"))
    add("nodata", "VALUE", tr("a value that means no data; may be repeated"),
        type=float, action="append")  # fmt: skip
    _add_table_reading(add)


def add_covariates(parser: ArgumentParser) -> None:
    """What else is known at the points."""
    add = _group(parser, tr("covariates and errors"))
    add("covariate", "FIELD", tr("a field that explains the values; may be repeated"),
        action="append")  # fmt: skip
    _add_rasters(add)
    add("categorical", "NAME", tr("a covariate whose numbers are classes"), action="append")
    add("error_field", "FIELD", tr("the standard deviation of each measurement"))


def add_model_file(parser: ArgumentParser, *, rasters: bool = False) -> None:
    """A saved model, and the rasters of its covariates."""
    parser.add_argument("model", metavar="MODEL", help=tr("a model file, written by fit"))
    if rasters:
        _add_rasters(_group(parser, tr("covariates")))


def add_file(parser: ArgumentParser, text: str, *, table: bool = False) -> None:
    """A single output. A table is optional."""
    add = _group(parser, tr("output"))
    add("output", "FILE", text, short="-o", required=not table)
    if table:
        add("output_layer", "NAME", tr("the layer to write in a GeoPackage (default: its name)"))
    add("overwrite", None, tr("replace existing outputs"))


def add_json(parser: ArgumentParser) -> None:
    """For scripts."""
    parser.add_argument("--json", action="store_true", help=tr("print the result as JSON"))


def add_extras(parser: ArgumentParser) -> None:
    """Results beyond the prediction and its SD."""
    add = _group(
        parser,
        tr("risk, components and simulation"),
        tr("On a grid each kind goes to its own GeoTIFF, as bands. In a table they are columns."),
    )
    several = {"type": float, "nargs": "+", "action": "extend"}
    add("threshold", "VALUE", tr("give the probability of exceeding these values"), **several)
    add("exceedance", "FILE", tr("the GeoTIFF of those probabilities"))
    add("quantile", "P", tr("give these quantiles, each between 0 and 1"), **several)
    add("quantiles", "FILE", tr("the GeoTIFF of those quantiles"))
    add("components", "FILE", tr("trend, medium scale and small scale; no FILE for a table"),
        nargs="?", const=True)  # fmt: skip
    add("realisations", "COUNT", tr("simulate this many realisations"), type=int)
    add("simulations", "FILE", tr("the GeoTIFF of those realisations"))
    add("seed", "NUMBER", tr("of every random choice (default: 0)"), type=int)


def add_averages(parser: ArgumentParser) -> None:
    """Block kriging."""
    add = _group(parser, tr("means over areas"))
    add("cell_average", None, tr("give each cell's mean, not the value at its centre"))
    add("over", "POLYGONS", tr("give the mean over each of these polygons, in a .csv or .gpkg"))
    add("over_layer", "NAME", tr("their layer, if there are several"))


def add_validation(parser: ArgumentParser) -> None:
    """How points are held out."""
    add = _group(parser, tr("validation"))
    _add_scheme(add, SCHEMES)


def add_comparison(parser: ArgumentParser) -> None:
    """The methods to rank, and the model options that they all take."""
    add = _group(parser, tr("comparison"))
    choices = ", ".join(CHOICES["method"])
    add("methods", "NAME", tr("among {choices} (default: all)", choices=choices), nargs="+")
    _add_scheme(add, SCHEMES[1:])
    add("trend", "NAME", tr("the large-scale trend"))
    add("transform", "NAME", tr("krige transformed values"))


def add_outputs(parser: ArgumentParser, *, required: bool = True) -> None:
    """What to write, and what the numbers mean."""
    add = _group(parser, tr("output"))
    add("output", "FILE", tr("the prediction GeoTIFF; with --at, a .csv or .gpkg"),
        short="-o", required=required)  # fmt: skip
    add("sd", "FILE", tr("the standard-deviation GeoTIFF"))
    add("filter_noise", None, tr("give the SD of the surface, not of a new measurement"))
    add("exact", None, tr("honour the data at their own locations"))
    add("overwrite", None, tr("replace existing outputs"))


def add_grid(parser: ArgumentParser) -> None:
    """The cells of a raster."""
    add = _group(parser, tr("grid"))
    add("cell_size", "SIZE", tr("in CRS units, so degrees for longitude and latitude"), type=float)
    add("extent", ("XMIN", "YMIN", "XMAX", "YMAX"), type=float, nargs=4,
        text=tr("in the points' CRS (default: the mask, or the points)"))  # fmt: skip
    add("like", "RASTER", tr("take the grid and CRS of this raster"))
    add("mask", "POLYGONS", tr("blank the cells outside these polygons"))
    add("mask_layer", "NAME", tr("the mask's layer, if there are several"))
    add("max_distance", "LENGTH", tr("blank the cells this far from every point"), type=float)


def add_targets(parser: ArgumentParser, *, tables: bool = False) -> None:
    """Points to predict at, in place of a grid."""
    add = _group(parser, tr("targets, in place of a grid"))
    add("at", "TARGETS", tr("predict at these points"))
    add("at_layer", "NAME", tr("their layer or sheet"))
    add("at_x", "COLUMN", tr("their easting or longitude"))
    add("at_y", "COLUMN", tr("their northing or latitude"))
    add("at_crs", "CRS", tr("their CRS (default: their own, or that of the points)"))
    if tables:
        _add_table_reading(add)
    add("output_layer", "NAME", tr("the layer to write in a GeoPackage (default: its name)"))


def add_model(parser: ArgumentParser) -> None:
    """One option for each field of FitOptions."""
    add = _group(
        parser,
        tr("model"),
        tr("What is not set is found from the data. Lengths are in CRS units, or in metres for "
           "longitude and latitude."),
    )  # fmt: skip
    add("method", "NAME", tr("how to build the model (default: auto)"))
    add("taper_range", "LENGTH", tr("where the small-scale covariance ends"), type=float)
    add("levels", "COUNT", tr("levels of the multiresolution basis"), type=int)
    add("covariance", "NAME", tr("the covariance model"))
    add("range", "LENGTH", tr("its range, along the major axis"), type=float)
    add("sill", "VARIANCE", tr("its sill, without the nugget"), type=float)
    add("nugget", "VARIANCE", tr("the variance of the noise"), type=float)
    add("smoothness", "NU", tr("of the Matérn covariance"), type=float)
    add("anisotropy", ("AZIMUTH", "RATIO"), type=float, nargs=2,
        text=tr("the major axis in degrees, and major over minor range"))  # fmt: skip
    add("trend", "NAME", tr("the large-scale trend"))
    add("taper", "NAME", tr("the taper function"))
    add("basis", "NAME", tr("the basis of the low-rank method"))
    add("basis_kernels", "NAME", tr("the dictionary's kernels"), nargs="+")
    add("basis_ranges", "LENGTH", tr("the dictionary's ranges"), type=float, nargs="+")
    add("transform", "NAME", tr("krige transformed values"))
    add("seed", "NUMBER", tr("of every random choice (default: 0)"), type=int)


def add_resources(parser: ArgumentParser) -> None:
    """What the run may use, and how much it says."""
    add = _group(parser, tr("running"))
    add("threads", "COUNT", tr("default: every core"), type=int)
    add("memory", "GIB", tr("the memory budget (default: what is free)"), type=float)
    add("scheduler", "ADDRESS", tr("run the tiles on this Dask cluster"))
    add("quiet", None, tr("print only warnings and errors"), short="-q")


def _add_table_reading(add: Callable[..., None]) -> None:
    add("decimal", "MARK", tr("'.' or ',', for tables that can be read both ways"))
    add("encoding", "NAME", tr("of a text table or Shapefile, such as cp1250"))


def _add_rasters(add: Callable[..., None]) -> None:
    add("covariate_raster", ("NAME", "RASTER"), tr("a covariate's raster; may be repeated"),
        nargs=2, action="append")  # fmt: skip


def _add_scheme(add: Callable[..., None], schemes: tuple[str, ...]) -> None:
    add("scheme", "NAME", tr("{choices} (default: the first)", choices=", ".join(schemes)))
    add("folds", "COUNT", tr("for k-fold and blocks (default: 5)"), type=int)
    add("seed", "NUMBER", tr("of every random choice (default: 0)"), type=int)


def _group(parser: ArgumentParser, title: str, text: str | None = None) -> Callable[..., None]:
    """A function that adds an option to a new group. One without a metavar is a switch."""
    group = parser.add_argument_group(title, text)

    def add(name: str, metavar: Any, text: str, *, short: str = "", **details: Any) -> None:
        details.update({"metavar": metavar} if metavar else {"action": "store_true"})
        if name in CHOICES:
            text = f"{text}: {', '.join(CHOICES[name])}"
        group.add_argument(*filter(None, (short, flag(name))), help=text, **details)

    return add
