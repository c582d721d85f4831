"""The user's lengths, in the unit of the points' CRS."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.sampling import neighbour_distances
from ...messages import option, tr
from ...options.declaration import Kind, Option, OptionGroup
from ...options.lengths import Length
from ...options.table import FitOptions
from ...runtime.run import Run

Group = TypeVar("Group", bound=OptionGroup)

_RANGES = ("range", "taper_range", "basis_ranges")


def in_units_of(crs: Crs, group: Group) -> Group:
    """The same options, with a plain number for each length that names its unit."""
    entries = [e for e in group.table().values() if e.kind in (Kind.LENGTH, Kind.CELL_SIZE)]
    return replace(group, **{e.name: _plain(getattr(group, e.name), e, crs) for e in entries})


def warn_of_short_ranges(sample: Sample, options: FitOptions, run: Run) -> None:
    """A range that reaches no neighbour is nearly always in the wrong unit."""
    given = {name: np.max(getattr(options, name)) for name in _RANGES if options.is_set(name)}
    if not given:
        return
    sample = sample.on_map()
    places = np.unique(sample.crs.canonical(sample.coordinates), axis=0)
    space = sample.crs.space_for(places)
    spacing = np.median(neighbour_distances(space, space.embed(places), 1))
    for name, length in given.items():
        if length < spacing:
            run.warn(
                tr("{option} is {length:,.6g} {unit}, but neighbouring points are about "
                   "{spacing:,.6g} {unit} apart, so the map may be flat between them. Check the "
                   "number and its unit.", option=option(name), length=length,
                   spacing=float(f"{spacing:.2g}"), unit=sample.crs.unit or tr("units"))
            )  # fmt: skip


def _plain(value: Any, entry: Option, crs: Crs) -> Any:
    if isinstance(value, tuple):
        return tuple(_plain(each, entry, crs) for each in value)
    if not isinstance(value, Length):
        return value
    if crs.metres is None:
        raise InputError(
            tr("{option} is {value}, but the points have no CRS, so the unit of their coordinates "
               "is unknown. Give a bare number in that unit, or give the points a CRS.",
               option=option(entry.name), value=value)
        )  # fmt: skip
    length = value.in_units_of(crs.metres)
    return crs.in_coordinate_units(length) if entry.kind is Kind.CELL_SIZE else length
