"""Stacks of covariate rasters, and finding a saved model's rasters again under other names."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...data.covariates import are_missing, class_names
from ...data.sample import Sample
from ...errors import InputError
from ...messages import option, tr
from ...runtime.run import Run
from ..front_end import Raster
from ..names import spelt_as_in
from .rasters import RasterSampler

_PROBES = 200
_AGREEMENT = 0.9  # the share of the points at which a raster has a covariate's values
_SAME = 0.01  # of a covariate's SD


def with_stacks(
    rasters: Mapping[str, Raster], stacks: Iterable[tuple[str, Raster]], known: Sequence[str]
) -> dict[str, Raster]:
    """Return the rasters, and each band of the named `stacks` as one more.

    A band is called by its description, or else by its raster. It takes the letter case of any
    `known` covariate.
    """
    found = dict(rasters)
    bands = [
        (stem, band.description, band.name, len(raster.bands), _band_of(raster, number))
        for stem, raster in stacks
        for number, band in enumerate(raster.bands)
    ]
    uses = Counter(text.casefold() for _, text, _, count, _ in bands if count > 1)
    for stem, text, own, count, raster in bands:
        name = (
            stem if count == 1 else text if text and uses[text.casefold()] == 1 else f"{stem}_{own}"
        )
        if spelt_as_in(list(found), name) is not None:
            raise InputError(
                tr("Two rasters or bands are called {name}. Rename one, or take it from {option}.",
                   name=name, option=option("covariate_stack"))
            )  # fmt: skip
        found[spelt_as_in(known, name) or name] = raster
    return found


def _band_of(raster: Raster, number: int) -> Raster:
    return Raster([raster.bands[number]], lambda _, crs, run: raster.open(number, crs, run))


def found_again(
    rasters: Mapping[str, Raster], sample: Sample, nodata: Sequence[float], run: Run
) -> dict[str, Raster]:
    """Return the rasters, with each that has a missing covariate's values under that one's name."""
    found = dict(rasters)
    missing = [name for name in sample.covariates if name not in rasters]
    some = sample.take(np.arange(0, len(sample.values), len(sample.values) // _PROBES + 1))
    for name in [each for each in rasters if each not in sample.covariates]:
        for number in range(len(rasters[name].bands) if missing else 0):
            band = rasters[name].open(number, sample.crs, Run())
            sampler = RasterSampler(band, name, nodata, Run())
            values = [sampler.at(some.coordinates, nearest=each) for each in (False, True)]
            if own := next((n for n in missing if _agree(some.covariates[n], *values)), None):
                run.info(
                    tr("The raster {raster} has the values of the covariate {name}, and is taken "
                       "for it.", raster=name, name=own)
                )  # fmt: skip
                missing.remove(own)
                found.pop(name, None)
                found[own] = _band_of(rasters[name], number)
    return found


def _agree(known: np.ndarray, between: np.ndarray, nearest: np.ndarray) -> bool:
    """Return whether a raster's interpolated or nearest values are a covariate's, at the points."""
    rows = ~are_missing(known)
    if known.dtype.kind != "f":
        are_alike = class_names(known) == class_names(nearest)
    else:
        tolerance = _SAME * known[rows].std() if rows.any() else 0.0
        are_alike = np.fmin(abs(between - known), abs(nearest - known)) <= tolerance
    # Most of a covariate may be one value, which another raster has there too.
    _, which, counts = np.unique(known[rows], return_inverse=True, return_counts=True)
    return bool(rows.any() and np.average(are_alike[rows], weights=1 / counts[which]) >= _AGREEMENT)
