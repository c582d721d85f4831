"""Which of a layer's fields hold the values, the covariates, the errors and the tracks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ...messages import listing, option, tr
from ...options.table import CovariateOptions
from ..front_end import PointLayer
from .cleaning import RawPoints
from .wording import find_field, spelt_as_in


class Fields:
    """A FieldChoice that remembers what it chose."""

    def __init__(self, field: str | None, options: CovariateOptions) -> None:
        self._field, self._options = field, options
        self._covariates: dict[str, str] = {}  # the layer's spelling, by the user's
        self._others: dict[str, str] = {}  # the same, by the name of the option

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
        self._others = {
            name: find_field(wanted, fields, name)
            for name in ("error_field", "track")
            if (wanted := getattr(self._options, name)) is not None
        }
        if self._others.get("track") == value:
            raise InputError(
                tr("{name} holds the values. Set {option} to the field that names each point's "
                   "line, pass or instrument.", name=value, option=option("track"))
            )  # fmt: skip
        return list(dict.fromkeys([value, *self._covariates.values(), *self._others.values()]))

    def points_of(self, layer: PointLayer) -> RawPoints:
        """The measurements in a layer that was read with this choice."""
        if not len(layer.rows):
            return RawPoints(layer.coordinates, np.empty(0))
        name, values = next(iter(layer.columns.items()))
        covariates = {given: layer.columns[own] for given, own in self._covariates.items()}
        others = {key: layer.columns[own] for key, own in self._others.items()}
        return RawPoints(
            layer.coordinates, values, layer.crs, name, layer.rows, covariates,
            error=others.get("error_field"), track=others.get("track"),
        )  # fmt: skip


def _only_field(fields: Sequence[str]) -> str:
    if len(fields) == 1:
        return fields[0]
    if not fields:
        raise InputError(tr("The points have no attributes. Add a field with the measurements."))
    raise InputError(
        tr("Set {option} to one of: {fields}.", option=option("field"), fields=listing(fields, 60))
    )
