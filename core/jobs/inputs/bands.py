"""Which band of its raster a covariate comes from."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...errors import InputError
from ...messages import listing, option, tr
from ...runtime.run import Run
from .wording import field_meant, numbered, spelt_as_in


class Bands:
    """A BandChoice that remembers what it chose from each raster of several bands."""

    def __init__(
        self,
        given: Iterable[tuple[str, str]],
        run: Run,
        fitted: Iterable[tuple[str, str]] | None = (),
    ) -> None:
        """`fitted` are the bands that a saved model took, or None for one that took the first."""
        self._given, self._run = dict(given), run
        self._by_name, self._fitted = fitted is not None, dict(fitted or ())
        self._asked: list[str] = []
        self.chosen: dict[str, str] = {}

    def __call__(self, covariate: str, names: Sequence[str]) -> int:
        self._asked.append(covariate)
        name = self._named(covariate, names)
        if len(names) > 1:
            self.chosen[covariate] = name
        return names.index(name)

    def check_all_used(self) -> None:
        """Refuse a band for a covariate that has no raster."""
        for name in self._given:
            if spelt_as_in(self._asked, name) is None:
                raise InputError(
                    tr("{option} names {name}, which has no raster in {rasters}. Add it there.",
                       option=option("covariate_band"), name=name,
                       rasters=option("covariate_raster"))
                )  # fmt: skip

    def _named(self, covariate: str, names: Sequence[str]) -> str:
        aliases = numbered(names, "band")
        if (key := spelt_as_in(list(self._given), covariate)) is not None:
            if found := field_meant(self._given[key], names, aliases):
                return found
            raise InputError(
                tr("The raster of {name} has no band '{band}'. Set {option} to the number or the "
                   "name of one of: {bands}.", name=covariate, band=self._given[key],
                   option=option("covariate_band"), bands=listing(names, 30))
            )  # fmt: skip
        found = field_meant(self._fitted.get(covariate, ""), names)
        if found := found or (field_meant(covariate, names) if self._by_name else None):
            return found
        if len(names) > 1:
            self._run.warn(
                tr("The raster of {name} has several bands ({bands}), and the first is used. To "
                   "choose, set {option} to {name}=2, for example.",
                   name=covariate, bands=listing(names), option=option("covariate_band"))
            )  # fmt: skip
        return names[0]
