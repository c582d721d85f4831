"""Which band of its raster a covariate comes from, or which band at each time or height."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Union

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.third_axis import ThirdAxis
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..front_end import BandLabel, Raster
from .band_times import Stamp, bands_at, stamp_of
from .raster_sampling import RasterSampler
from .wording import about, field_meant, numbered, spelt_as_in


class Bands:
    """Chooses from each raster of several bands, and remembers the single bands that it chose."""

    def __init__(
        self,
        given: Iterable[tuple[str, str]],
        nodata: Sequence[float],
        run: Run,
        fitted: Iterable[tuple[str, str]] | None = (),
    ) -> None:
        """`fitted` are the bands that a saved model took, or None for one that took the first."""
        self._given, self._nodata, self._run = dict(given), nodata, run.warning_once()
        self._by_name, self._fitted = fitted is not None, dict(fitted or ())
        self.chosen: dict[str, str] = {}

    def samplers(self, rasters: Mapping[str, Raster], crs: Crs) -> dict[str, Sampler]:
        """Open each covariate's band or, if the CRS has a third axis, maybe a series of them."""
        for name in self._given:
            if spelt_as_in(list(rasters), name) is None:
                raise InputError(
                    tr("{option} names {name}, which has no raster in {rasters}. Add it there.",
                       option=option("covariate_band"), name=name,
                       rasters=option("covariate_raster"))
                )  # fmt: skip
        return {name: self._sampler(name, raster, crs) for name, raster in rasters.items()}

    def _sampler(self, covariate: str, raster: Raster, crs: Crs) -> Sampler:
        names = [band.name for band in raster.bands]
        with about("covariate_raster", self._run) as run:
            name = self._named(covariate, names)
            # Bands that differ only in their tags may all have the covariate's name.
            descriptions = [band.description for band in raster.bands]
            is_open = name is None or (
                descriptions.count(name) > 1 and not self._is_fixed(covariate)
            )
            if is_open and len(names) > 1 and crs.third is not None:
                stamps = self._series(covariate, raster.bands, crs.third)
                return BandSeries(
                    covariate, raster, stamps, crs, crs.third, self._nodata, self._run
                )
            name = name or self._first(covariate, names, run)
            band = raster.open(names.index(name), crs, run)
        if len(names) > 1:
            self.chosen[covariate] = name
        return RasterSampler(band, covariate, self._nodata, self._run)

    def _named(self, covariate: str, names: Sequence[str]) -> str | None:
        if (key := spelt_as_in(list(self._given), covariate)) is not None:
            if found := field_meant(self._given[key], names, numbered(names, "band")):
                return found
            raise InputError(
                tr("The raster of {name} has no band '{band}'. Set {option} to the number or the "
                   "name of one of: {bands}.", name=covariate, band=self._given[key],
                   option=option("covariate_band"), bands=listing(names, 30))
            )  # fmt: skip
        found = field_meant(self._fitted.get(covariate, ""), names)
        return found or (field_meant(covariate, names) if self._by_name else None)

    def _is_fixed(self, covariate: str) -> bool:
        return spelt_as_in([*self._given, *self._fitted], covariate) is not None

    def _first(self, covariate: str, names: Sequence[str], run: Run) -> str:
        if len(names) > 1:
            run.warn(
                tr("The raster of {name} has several bands ({bands}), and the first is used. To "
                   "choose, set {option} to {name}=2, for example.",
                   name=covariate, bands=listing(names), option=option("covariate_band"))
            )  # fmt: skip
        return names[0]

    def _series(
        self, covariate: str, bands: Sequence[BandLabel], axis: ThirdAxis
    ) -> dict[int, Stamp]:
        """Find the bands of the raster's only series, or of the one with the covariate's name."""
        series: dict[str, dict[int, Stamp]] = {}
        for number, band in enumerate(bands):
            if (stamp := stamp_of(band, axis)) is not None:
                series.setdefault(re.sub(r"[\W_]+$", "", stamp.stem), {})[number] = stamp
        stem = next(iter(series)) if len(series) == 1 else spelt_as_in(list(series), covariate)
        stamps = {} if stem is None else series[stem]
        values = np.array([stamp.value for stamp in stamps.values()])
        are_alike = len({stamp.is_date for stamp in stamps.values()}) == 1
        if are_alike and len(np.unique(values[np.isfinite(values)])) == len(values) > 1:
            return stamps
        raise InputError(
            tr("The raster of {name} has several bands ({bands}), and they do not say which value "
               "of '{field}' each is for. Give each band that value as its description. To use one "
               "band throughout, set {option} to {name}=1, for example.",
               name=covariate, bands=listing([band.name for band in bands]), field=axis.name,
               option=option("covariate_band"))
        )  # fmt: skip


class BandSeries:
    """A covariate that has a band for each time or height. `stamps` go by the bands' numbers."""

    def __init__(
        self,
        name: str,
        raster: Raster,
        stamps: dict[int, Stamp],
        crs: Crs,
        axis: ThirdAxis,
        nodata: Sequence[float],
        run: Run,
    ) -> None:
        self._name, self._raster, self._stamps, self._axis = name, raster, stamps, axis
        self._crs, self._nodata, self._run = crs, nodata, run
        self._samplers: dict[int, RasterSampler] = {}

    def at(self, coordinates: np.ndarray, *, nearest: bool) -> np.ndarray:
        """Sample each place in the band for its third coordinate, as `RasterSampler` does."""
        numbers, values = self.bands_for(coordinates[:, 2]), np.full(len(coordinates), np.nan)
        for number in np.unique(numbers[numbers >= 0]).tolist():
            rows = numbers == number
            values[rows] = self._sampler(number).at(coordinates[rows], nearest=nearest)
        return values

    def bands_for(self, values: np.ndarray) -> np.ndarray:
        """Give each value's band, or -1 for NaN. Refuses a value that has no band."""
        found = bands_at(values, self._axis, list(self._stamps.values()))
        if len(unmatched := np.unique(values[(found < 0) & np.isfinite(values)])):
            raise InputError(
                tr("The raster of {name} has no band for '{field}' = {values}: its bands run from "
                   "{first} to {last}. Add those bands, or leave those values out.",
                   name=self._name, field=self._axis.name, **self._ends(),
                   values=listing([self._axis.text(value) for value in unmatched[:1000]], 3))
            )  # fmt: skip
        return np.where(found < 0, -1, np.array(list(self._stamps))[found])

    def _ends(self) -> dict[str, str]:
        first, last = (
            end(self._stamps.values(), key=lambda each: each.value) for end in (min, max)
        )
        axis = ThirdAxis(self._axis.kind, is_date=first.is_date)
        return {"first": axis.text(first.value), "last": axis.text(last.value)}

    def _sampler(self, number: int) -> RasterSampler:
        if number not in self._samplers:
            with about("covariate_raster", self._run) as run:
                band = self._raster.open(number, self._crs, run)
            self._samplers[number] = RasterSampler(band, self._name, self._nodata, self._run)
        return self._samplers[number]


Sampler = Union[RasterSampler, BandSeries]
