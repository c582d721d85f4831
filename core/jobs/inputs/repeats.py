"""Locations that repeat with very different values, as when dates or analytes are pooled."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...data.sample import Sample
from ...data.standardised import StandardisedSample
from ...messages import option, tr
from ...runtime.run import Run
from .identifiers import is_named_like_an_id
from .selection import distinct_labels

FieldReader = Callable[[Sample], Mapping[str, Any]]  # the layer's other fields, at its rows

_FEWEST_ROWS = 0.25  # the share of all rows that must be at repeated locations
_FEWEST_PLACES = 3
# Shares of the variance of the ranks that lie within locations.
_MOSTLY_WITHIN, _PARTLY_WITHIN = 0.5, 0.15
_EXPLAINED = 0.5  # of that variance, by a field that makes the lesser share worth a warning


@dataclass(frozen=True)
class _Repeats:
    """The rows at repeated locations, without exact copies."""

    rows: np.ndarray
    places: np.ndarray  # the number of each one's location, from 0
    deviations: np.ndarray  # of each one's rank from its location's mean
    share: float  # of the variance that lies within locations

    @property
    def count(self) -> int:
        return int(self.places.max()) + 1


@dataclass(frozen=True)
class _Telling:
    """A field that tells the repeats apart."""

    merit: float
    explained: float
    name: str
    example: str


def with_repeats_checked(sample: Sample, read_fields: FieldReader, run: Run) -> Sample:
    """Warn of differing repeats, and name the field that tells them apart if there is one."""
    repeats = _repeats(sample)
    if repeats is None or repeats.share < _PARTLY_WITHIN:
        return sample
    found = (_telling(name, column, repeats) for name, column in read_fields(sample).items())
    best = max(filter(None, found), key=lambda each: each.merit, default=None)
    if repeats.share < _MOSTLY_WITHIN and (best is None or best.explained < _EXPLAINED):
        return sample
    problem = tr(
        "{places:,} locations each have about {each} differing values, which the map takes for "
        "noise.", places=repeats.count, each=round(len(repeats.rows) / repeats.count),
    )  # fmt: skip
    advice = tr("If they are of different dates, depths or substances, map each by itself.")
    if best is not None:
        advice = tr(
            "The field '{name}' tells them apart. Choose rows with {where} {name}={example} or, "
            "if all measure one thing, set {track} to {name} for a map of their mean.",
            name=best.name, example=best.example, where=option("where"), track=option("track"),
        )  # fmt: skip
    if sample.crs.third is None:
        advice += " " + tr("For a map at each date or depth, set {time} or {z}.",
                           time=option("time"), z=option("z"))  # fmt: skip
    run.warn(f"{problem} {advice}")
    return replace(sample, has_differing_repeats=True)


def _repeats(sample: Sample) -> _Repeats | None:
    count = len(sample.values)
    keys = np.sort(sum(np.pi**power * axis for power, axis in enumerate(sample.coordinates.T)))
    if 2 * np.count_nonzero(keys[1:] == keys[:-1]) < _FEWEST_ROWS * count:  # the usual, quick end
        return None
    merged = StandardisedSample(sample)
    places = merged.row_of[merged.measured]
    rows = merged.measured[np.bincount(places)[places] > 1]
    places = np.unique(merged.row_of[rows], return_inverse=True)[1]
    if len(rows) < _FEWEST_ROWS * count or places.max(initial=0) + 1 < _FEWEST_PLACES:
        return None
    # Ranks, so that neither a spike nor a long tail decides.
    ranks = np.searchsorted(np.sort(sample.values), sample.values).astype(float)
    deviations = ranks[rows] - _means(ranks[rows], places)
    within = deviations @ deviations / (len(rows) - places.max() - 1)
    return _Repeats(rows, places, deviations, within / ranks.var()) if within else None


def _telling(name: str, column: Any, repeats: _Repeats) -> _Telling | None:
    """A date or an analyte differs within a location, recurs at others, and shifts the values."""
    labels, which = distinct_labels(np.asarray(column)[repeats.rows])
    rows, places = len(which), repeats.count
    pairs = len(np.unique(repeats.places * len(labels) + which))
    if pairs == places or 2 * len(labels) > rows:
        return None
    left = repeats.deviations - _means(repeats.deviations, which)
    unexplained = (left @ left) / (repeats.deviations @ repeats.deviations)
    explained = max(1 - unexplained * (rows - 1) / (rows - len(labels)), 0)
    parted, recurring = (pairs - places) / (rows - places), pairs / len(labels) / places
    merit = explained + parted + recurring - 0.01 * is_named_like_an_id(name)
    return _Telling(merit, explained, name, labels[np.bincount(which).argmax()])


def _means(values: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """The mean of each value's group."""
    return (np.bincount(groups, values) / np.bincount(groups))[groups]
