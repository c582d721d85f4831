"""A job with its options, parsed once by the front end and then passed down as it is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .combinations import (
    check_auto_only,
    check_extensions,
    check_extras,
    check_fit,
    check_grid,
    check_place,
    check_third_axis,
)
from .declaration import Option, OptionGroup
from .table import (
    BarrierOptions,
    ComparisonOptions,
    CovariateOptions,
    ExtraOptions,
    FitOptions,
    GridOptions,
    InputOptions,
    OutputOptions,
    RunOptions,
    SecondaryOptions,
    TargetOptions,
    ThirdAxisOptions,
    ValidationOptions,
    VariogramOptions,
)

# In the order of the command's help and of the QGIS dialogs.
GROUPS: dict[str, type[OptionGroup]] = {
    "inputs": InputOptions,
    "covariates": CovariateOptions,
    "secondary": SecondaryOptions,
    "barriers": BarrierOptions,
    "third": ThirdAxisOptions,
    "outputs": OutputOptions,
    "targets": TargetOptions,
    "extras": ExtraOptions,
    "grid": GridOptions,
    "fit": FitOptions,
    "variogram": VariogramOptions,
    "comparison": ComparisonOptions,
    "validation": ValidationOptions,
    "running": RunOptions,
}


def options_of(job: str) -> list[Option]:
    """Every option that the job takes, in any front end."""
    return [entry for group in GROUPS.values() for entry in group.options_of(job)]


@dataclass(frozen=True)
class Request:
    """An option that the job does not take has its default."""

    job: str
    inputs: InputOptions
    covariates: CovariateOptions
    secondary: SecondaryOptions
    barriers: BarrierOptions
    third: ThirdAxisOptions
    outputs: OutputOptions
    targets: TargetOptions
    extras: ExtraOptions
    grid: GridOptions
    fit: FitOptions
    variogram: VariogramOptions
    comparison: ComparisonOptions
    validation: ValidationOptions
    running: RunOptions

    @classmethod
    def parse(cls, job: str, settings: Mapping[str, Any]) -> Request:
        """From values by option name; None is "not set". Raises InputError for a bad one."""
        if settings.get("simulations") is not None and settings.get("realisations") is None:
            settings = {**settings, "realisations": 1}
        groups: dict[str, Any] = {
            key: group(**{entry.name: settings.get(entry.name) for entry in group.options_of(job)})
            for key, group in GROUPS.items()
        }
        request = cls(job, **groups)
        check_fit(request.fit)
        if request.covariates.track is not None:
            check_auto_only("track", request.fit)
        check_third_axis(request.third, request.fit, job)
        check_extensions(
            request.fit, request.covariates, request.third, request.secondary, request.barriers
        )
        if job in GridOptions.JOBS:
            for group in (request.targets, request.outputs, request.extras, request.grid):
                check_place(group, request.place)
            check_extras(request.extras, request.outputs, request.place)
            check_grid(request.grid)
        return request

    @property
    def place(self) -> str:
        """Where the results go: to "rasters", "at" points or "over" polygons."""
        return next(filter(self.targets.is_set, ("over", "at")), "rasters")
