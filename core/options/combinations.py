"""Options that exclude or need each other. One that would have no effect is a mistake."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError
from ..messages import option, tr
from .declaration import OptionGroup
from .table import ExtraOptions, FitOptions, GridOptions, OutputOptions, ThirdAxisOptions

_VARIOGRAM = ("covariance", "range", "sill", "smoothness")
_DICTIONARY = ("basis_kernels", "basis_ranges")
_UNUSED_BY = {
    "auto": ("taper", "basis", *_DICTIONARY),
    "lasso-em": ("levels", "basis"),
    "taper": ("levels", "basis", *_DICTIONARY),
    "low-rank": ("levels", "taper", "taper_range", *_VARIOGRAM),
}
_EXCLUDED_BY = {
    **dict.fromkeys(("within", "barriers"), ("time", "z")),
    **dict.fromkeys(
        ("secondary", "secondary_layer"), ("time", "z", "track", "within", "barriers", "nugget")
    ),
}
# Each extra raster, and the option that asks for its bands.
EXTRA_RASTERS = {
    "exceedance": "threshold",
    "quantiles": "quantile",
    "components": "components",
    "simulations": "realisations",
}


def gives_variogram(options: FitOptions) -> bool:
    """Whether `auto` is to use one variogram model, as classical kriging does."""
    return options.method == "auto" and any(map(options.is_set, _VARIOGRAM))


def is_classical(options: FitOptions) -> bool:
    """Whether the user has fixed something that holds only for the values as they are.

    `auto` then chooses no transform, no bound and no outliers.
    """
    fixed = gives_variogram(options) or options.nugget is not None or options.trend == "none"
    return fixed or options.method != "auto"


def seeks_outliers(options: FitOptions) -> bool:
    """Whether outliers are to be set aside."""
    return options.outliers == "auto" and not is_classical(options)


def check_auto_only(name: str, options: FitOptions) -> None:
    """For an option whose part of the model only the likelihood of `auto` can fit."""
    for cause in filter(options.is_set, ("method", *_VARIOGRAM)):
        raise conflict(name, cause)


def check_third_axis(third: ThirdAxisOptions, fit: FitOptions, job: str) -> None:
    """A model has time or height, and is mapped along the one that it has."""
    if third.is_set("time") and third.is_set("z"):
        raise InputError(
            tr("A model has either {time} or {z}. Leave one of them out, and choose one of its "
               "values with {where}.", time=option("time"), z=option("z"), where=option("where"))
        )  # fmt: skip
    if third.kind:
        check_auto_only(third.kind, fit)
    for kind in ("time", "z") if job in ThirdAxisOptions.JOBS else ():
        if third.is_set(f"at_{kind}") and third.kind != kind:
            raise InputError(
                tr("{option} needs {at}.", option=option(f"at_{kind}"), at=option(kind))
            )


def check_extensions(fit: FitOptions, *groups: OptionGroup) -> None:
    """Barriers and secondary variables need `auto`, and go with no other extension of it."""
    given = [name for group in groups for name in group.table() if group.is_set(name)]
    for name in ("within", "barriers"):
        if f"{name}_layer" in given and name not in given:
            raise InputError(
                tr("{option} needs {at}.", option=option(f"{name}_layer"), at=option(name))
            )
    for name in filter(_EXCLUDED_BY.__contains__, given):
        check_auto_only(name, fit)
        for cause in _EXCLUDED_BY[name]:
            if cause in given or (cause in fit.table() and fit.is_set(cause)):
                raise conflict(name, cause)


def check_fit(options: FitOptions) -> None:
    """Refuse a model option that the method, or another option, leaves unused."""
    rules = [(name, "method") for name in _UNUSED_BY[options.method]]
    if gives_variogram(options):
        rules.append(("levels", next(filter(options.is_set, _VARIOGRAM))))
    if options.covariance not in (None, "matern"):
        rules.append(("smoothness", "covariance"))
    if options.basis == "bisquare":
        rules.append(("basis_kernels", "basis"))
    for name, cause in rules:
        if options.is_set(name):
            raise InputError(
                tr("{option} has no effect when {cause} is {value}. Leave it out, or change "
                   "{cause}.", option=option(name), cause=option(cause),
                   value=getattr(options, cause))
            )  # fmt: skip


def check_place(group: OptionGroup, place: str) -> None:
    """Refuse an option that does not apply to results on "rasters", "at" points or "over" areas."""
    for name, entry in group.table().items():
        if not entry.places or place in entry.places or not group.is_set(name):
            continue
        if place == "rasters":
            raise InputError(
                tr("{option} needs {at}.", option=option(name), at=option(entry.places[0]))
            )
        if entry.places == ("rasters",):
            raise InputError(
                tr("{option} is for rasters; leave it out with {at}.",
                   option=option(name), at=option(place))
            )  # fmt: skip
        raise conflict(name, place)


def check_extras(extras: ExtraOptions, outputs: OutputOptions, place: str) -> None:
    """On a grid each extra result needs its file. In a table it takes none."""
    if outputs.exact and outputs.cell_average:
        raise conflict("exact", "cell_average")
    causes = [name for name in ("exact", "cell_average") if outputs.is_set(name)]
    for cause in causes + ["over"] * (place == "over"):
        for name in filter(extras.is_set, ("components", "realisations")):
            raise conflict(name, cause)
    if place != "rasters":
        if isinstance(extras.components, Path):
            raise InputError(
                tr("With {at} the components are columns: give {option} without a file.",
                   at=option(place), option=option("components"))
            )  # fmt: skip
        return
    if extras.components and not isinstance(extras.components, Path):
        raise InputError(tr("Set {option} to the raster to write.", option=option("components")))
    for file, values in EXTRA_RASTERS.items():
        if extras.is_set(file) != extras.is_set(values):
            raise InputError(
                tr("For a raster, set both {values} and the file to write, {file}.",
                   values=option(values), file=option(file))
            )  # fmt: skip


def check_grid(grid: GridOptions) -> None:
    """A template leaves nothing to choose."""
    if grid.is_set("like") and (grid.is_set("cell_size") or grid.is_set("extent")):
        raise InputError(
            tr("{like} already sets the grid. Leave out {cell_size} and {extent}.",
               like=option("like"), cell_size=option("cell_size"), extent=option("extent"))
        )  # fmt: skip
    if grid.is_set("like") and grid.is_set("output_crs"):
        raise conflict("output_crs", "like")


def conflict(name: str, cause: str) -> InputError:
    """The refusal of two options that exclude each other."""
    return InputError(
        tr("{option} cannot be combined with {cause}. Leave one of them out.",
           option=option(name), cause=option(cause))
    )  # fmt: skip
