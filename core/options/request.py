"""A job with its options, parsed once by the front end and then passed down as it is."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, get_type_hints

from .combinations import (
    check_request,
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


@dataclass(frozen=True)
class Request:
    """An option that the job does not take has its default.

    The groups are in the order of the command's help and of the QGIS dialogs.
    """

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
        """Return the checked request, from values by option name. None means "not set"."""
        if settings.get("simulations") is not None and settings.get("realisations") is None:
            settings = {**settings, "realisations": 1}
        groups: dict[str, Any] = {
            key: group(**{entry.name: settings.get(entry.name) for entry in group.options_of(job)})
            for key, group in GROUPS.items()
        }
        request = cls(job, **groups)
        check_request(request)
        return request

    @property
    def place(self) -> str:
        """Return where the results go: to "rasters", "at" points or "over" polygons."""
        return next(filter(self.targets.is_set, ("over", "at")), "rasters")


GROUPS: dict[str, type[OptionGroup]] = {
    key: group for key, group in get_type_hints(Request).items() if key != "job"
}


def options_of(job: str) -> list[Option]:
    """Return every option that the job takes, in any front end."""
    return [entry for group in GROUPS.values() for entry in group.options_of(job)]
