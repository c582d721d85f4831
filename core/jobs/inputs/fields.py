"""Which of a layer's fields hold the values, the covariates and the errors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ...messages import option, tr
from ...options.table import CovariateOptions
from ..front_end import PointLayer
from .cleaning import RawPoints
from .wording import find_field, listing, spelt_as_in


class Fields:
    """A FieldChoice that remembers what it chose."""

    def __init__(self, field: str | None, options: CovariateOptions) -> None:
        self._field, self._options = field, options
        self._covariates: dict[str, str] = {}  # the layer's spelling, by the user's
        self._error: str | None = None

    def __call__(
        self, fields: Sequence[str], *, others: Sequence[str] = (), any_name: bool = False
    ) -> list[str]:
        unnamed = self._field is None or any_name
        own, fields = fields, [*fields, *others]
        value = _only_field(own) if unnamed else find_field(str(self._field), fields)
        rasters = dict(self._options.covariate_raster)
        self._covariates = {
            name: find_field(name, fields, "covariate")
            for name in self._options.covariate
            if name not in rasters or spelt_as_in(fields, name)  # or its raster stands in
        }
        if value in self._covariates.values():
            raise InputError(
                tr("{name} cannot explain itself. Take it out of {option}.",
                   name=value, option=option("covariate"))
            )  # fmt: skip
        chosen = [value, *self._covariates.values()]
        if self._options.error_field is not None:
            self._error = find_field(self._options.error_field, fields, "error_field")
            chosen.append(self._error)
        return list(dict.fromkeys(chosen))

    def points_of(self, layer: PointLayer) -> RawPoints:
        """The measurements in a layer that was read with this choice."""
        if not len(layer.rows):
            return RawPoints(layer.coordinates, np.empty(0))
        name, values = next(iter(layer.columns.items()))
        covariates = {given: layer.columns[own] for given, own in self._covariates.items()}
        error = None if self._error is None else layer.columns[self._error]
        return RawPoints(layer.coordinates, values, layer.crs, name, layer.rows, covariates, error)


def _only_field(fields: Sequence[str]) -> str:
    if len(fields) == 1:
        return fields[0]
    if not fields:
        raise InputError(tr("The points have no attributes. Add a field with the measurements."))
    raise InputError(
        tr("Set {option} to one of: {fields}.", option=option("field"), fields=listing(fields, 60))
    )
