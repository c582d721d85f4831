"""Every rule on which options exclude or need each other. One that has no effect is refused."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..messages import option, tr
from .declaration import OptionGroup
from .table import ExtraOptions, FitOptions, GridOptions, OutputOptions, ThirdAxisOptions

_VARIOGRAM = ("covariance", "range", "sill", "smoothness")
_DICTIONARY = ("basis_kernels", "basis_ranges")
_NEEDING_ALL_POINTS = ("method", "report", "save_model", "secondary", "secondary_layer")
_UNUSED_BY = {
    "auto": ("taper", "basis", *_DICTIONARY),
    "lasso-em": ("levels", "basis"),
    "taper": ("levels", "basis", *_DICTIONARY),
    "low-rank": ("levels", "taper", "taper_range", *_VARIOGRAM),
}
# Each extra raster, and the option that asks for its bands.
EXTRA_RASTERS = {
    "exceedance": "threshold",
    "quantiles": "quantile",
    "components": "components",
    "simulations": "realisations",
}


def gives_variogram(options: FitOptions) -> bool:
    """Return whether `auto` is to use one variogram model, as classical kriging does."""
    return options.method == "auto" and any(map(options.is_set, _VARIOGRAM))


def is_classical(options: FitOptions) -> bool:
    """Return whether the user has fixed something that holds only for untransformed values.

    `auto` then chooses no transform, no bound and no outliers.
    """
    fixed = gives_variogram(options) or options.nugget is not None or options.trend == "none"
    return fixed or options.method != "auto"


def shrinks_covariates(options: FitOptions) -> bool:
    """Return whether the covariates' effects are components of the covariance, not a trend."""
    is_auto = options.method == "auto" and not gives_variogram(options)
    return is_auto and options.covariate_effect == "auto"


def known_mean(options: FitOptions) -> float | None:
    """Return the value that the surface varies about, if it is not to be found from the data."""
    return 0.0 if options.trend == "none" else options.shore_value


def seeks_outliers(options: FitOptions) -> bool:
    """Return whether outliers are to be set aside."""
    return options.outliers != "keep" and not is_classical(options)


def check_request(request: Any) -> None:
    """Refuse a `Request` whose options do not go together."""
    check_fit(request.fit)
    if request.covariates.track is not None:
        check_auto_only("track", request.fit)
    check_third_axis(request.third, request.fit, request.job)
    check_extensions(request.fit, request.secondary, request.barriers)
    if request.job in GridOptions.JOBS:
        for group in (request.targets, request.outputs, request.extras, request.grid):
            check_place(group, request.place)
        check_extras(request.extras, request.outputs, request.place)
        check_grid(request.grid)
    check_both(x=request.inputs.x, y=request.inputs.y)
    check_both(at_x=request.targets.at_x, at_y=request.targets.at_y)


def check_auto_only(name: str, options: FitOptions) -> None:
    """Refuse an option that needs the method `auto`, beside another method or a given variogram."""
    for cause in filter(options.is_set, ("method", *_VARIOGRAM)):
        raise _conflict(name, cause)


def check_third_axis(third: ThirdAxisOptions, fit: FitOptions, job: str) -> None:
    """Refuse time together with height, and values to predict at on an axis that is not fitted."""
    if third.is_set("time") and third.is_set("z"):
        raise InputError(
            tr("A model has either {time} or {z}. Leave one of them out, and choose one of its "
               "values with {where}.", time=option("time"), z=option("z"), where=option("where"))
        )  # fmt: skip
    if third.kind:
        check_auto_only(third.kind, fit)
    for kind in ("time", "z") if job in ThirdAxisOptions.JOBS else ():
        if third.is_set(f"at_{kind}") and third.kind != kind:
            raise _needs(f"at_{kind}", kind)


def check_extensions(fit: FitOptions, *groups: OptionGroup) -> None:
    """Refuse barriers or secondary variables without `auto`, and the latter with a fixed nugget."""
    given = [name for group in groups for name in group.table() if group.is_set(name)]
    for name in given:
        check_auto_only(name, fit)
        if name.startswith("secondary") and fit.is_set("nugget"):
            raise _conflict(name, "nugget")
    if fit.is_set("shore_value") and "within" not in given:
        raise _needs("shore_value", "within")
    for name in ("within", "barriers"):
        if f"{name}_layer" in given and name not in given:
            raise _needs(f"{name}_layer", name)


def check_fit(options: FitOptions) -> None:
    """Refuse a model option that the method, or another option, leaves unused."""
    if options.is_set("shore_value"):  # a trend would not fade toward the shore
        is_transformed = options.transform not in ("auto", "none")
        for cause in filter(options.is_set, ("trend", "covariate_effect")):
            raise _conflict("shore_value", cause)
        if is_transformed:
            raise _conflict("shore_value", "transform")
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
            raise _needs(name, entry.places[0])
        if entry.places == ("rasters",):
            raise InputError(
                tr("{option} is for rasters; leave it out with {at}.",
                   option=option(name), at=option(place))
            )  # fmt: skip
        raise _conflict(name, place)


def check_extras(extras: ExtraOptions, outputs: OutputOptions, place: str) -> None:
    """Refuse an extra result without its file on a grid, with one in a table, or ruled out."""
    if outputs.exact and outputs.cell_average:
        raise _conflict("exact", "cell_average")
    causes = [name for name in ("exact", "cell_average") if outputs.is_set(name)]
    for cause in causes + ["over"] * (place == "over"):
        for name in filter(extras.is_set, ("components", "realisations")):
            raise _conflict(name, cause)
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
    """Refuse a cell size, an extent or a CRS beside a template, which sets them all."""
    if grid.is_set("like") and (grid.is_set("cell_size") or grid.is_set("extent")):
        raise InputError(
            tr("{like} already sets the grid. Leave out {cell_size} and {extent}.",
               like=option("like"), cell_size=option("cell_size"), extent=option("extent"))
        )  # fmt: skip
    if grid.is_set("like") and grid.is_set("output_crs"):
        raise _conflict("output_crs", "like")


def check_table_output(outputs: OutputOptions, place: str) -> None:
    """Refuse targets without a file for their results, which the command cannot return."""
    if place != "rasters" and outputs.output is None:
        raise InputError(tr("Set {option} to the table to write.", option=option("output")))


def check_both(**pair: object) -> None:
    """Refuse one of two options, given by name, without the other."""
    (first, first_value), (second, second_value) = pair.items()
    if (first_value is None) != (second_value is None):
        raise InputError(tr("Set both {x} and {y}, or neither.", x=option(first), y=option(second)))


def check_either(**pair: object) -> None:
    """Refuse two options, given by name, that are both set."""
    if all(value is not None for value in pair.values()):
        raise _conflict(*pair)


# The rules below apply once the layer's fields, or the saved model, are known.


def check_field_roles(
    value: str, covariates: Collection[str], secondary: Collection[str], others: Mapping[str, str]
) -> None:
    """Refuse a field that has two roles. `others` has the fields of `time`, `z` and `track`."""
    for role, names in (("covariate", covariates), ("secondary", secondary)):
        if value in names:
            raise InputError(
                tr("{name} cannot explain itself. Take it out of {option}.",
                   name=value, option=option(role))
            )  # fmt: skip
    for name in set(secondary).intersection(covariates):
        raise InputError(
            tr("{name} is in both {first} and {second}. Keep it as a covariate if it is known "
               "wherever you predict, and otherwise as a secondary variable.",
               name=name, first=option("covariate"), second=option("secondary"))
        )  # fmt: skip
    for kind in ("time", "z"):
        if others.get(kind) == value:
            raise InputError(
                tr("{name} holds the values. Set {option} to another field.",
                   name=value, option=option(kind))
            )  # fmt: skip
    if others.get("track") == value:
        raise InputError(
            tr("{name} holds the values. Set {option} to the field that names each point's "
               "line, pass or instrument.", name=value, option=option("track"))
        )  # fmt: skip


def check_class_fit(options: FitOptions, others: Iterable[str]) -> None:
    """Refuse, for a field of classes, the options that suit only amounts, and these `others`."""
    amounts = ("transform", "bounds", "outliers", "shore_value", "method", "nugget", *_VARIOGRAM)
    for name in (*filter(options.is_set, amounts), *["trend"] * (options.trend == "none"), *others):
        raise for_amounts(name)


def check_results(request: Any, has_classes: bool) -> None:
    """Refuse a `Request` for results that this kind of field does not have."""
    outputs = request.outputs
    if outputs.probabilities and not has_classes:
        raise InputError(
            tr("{option} is for a field of classes, and this one holds amounts. Leave it out, or "
               "fit with {classes}.", option=option("probabilities"), classes=option("classes"))
        )  # fmt: skip
    asked = [*filter(request.extras.is_set, EXTRA_RASTERS.values())]
    for name in (asked + [*filter(outputs.is_set, ("exact", "cell_average"))]) * has_classes:
        raise for_amounts(name)


def for_amounts(name: str) -> InputError:
    """Return the refusal of an option, or of a method in Python, for a field of classes."""
    return InputError(
        tr(
            "{option} is for amounts, and this field holds classes. Leave it out.",
            option=option(name),
        )
    )


def check_categorical(names: Iterable[str], covariates: Collection[str]) -> None:
    """Refuse a name in `categorical` that is not that of a covariate."""
    for name in names:
        if name not in covariates:
            raise InputError(
                tr("{option} names {name}, which is not a covariate. Add it as one.",
                   option=option("categorical"), name=name)
            )  # fmt: skip


def check_covariate_bands(names: Iterable[str], rasters: Collection[str]) -> None:
    """Refuse a name in `covariate_band` that is not that of a raster."""
    for name in names:
        if name not in rasters:
            raise InputError(
                tr("{option} names {name}, which has no raster in {rasters}. Add it there.",
                   option=option("covariate_band"), name=name, rasters=option("covariate_raster"))
            )  # fmt: skip


def check_fitted_axis(given: Iterable[str], fitted: str | None) -> None:
    """Refuse `time`, `z`, `at_time` or `at_z` for a model that was not `fitted` with that axis."""
    for name in given:
        if (kind := name.removeprefix("at_")) != fitted:
            raise InputError(
                tr("{option} needs a model that was fitted with {kind}. Leave it out, or fit the "
                   "model again.", option=option(name), kind=option(kind))
            )  # fmt: skip


def _needs(name: str, other: str) -> InputError:
    return InputError(tr("{option} needs {at}.", option=option(name), at=option(other)))


def _conflict(name: str, cause: str) -> InputError:
    return InputError(
        tr("{option} cannot be combined with {cause}. Leave one of them out.",
           option=option(name), cause=option(cause))
    )  # fmt: skip


def needing_all_points(*groups: OptionGroup) -> str | None:
    """Return any option that is set and cannot do with an overview of a large folder."""
    given = (name for group in groups for name in group.table() if group.is_set(name))
    return next((name for name in given if name in _NEEDING_ALL_POINTS), None)
