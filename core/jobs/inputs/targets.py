"""The fields of the `at` points that a model needs: its covariates, and its time or height."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...data.sample import Sample, Targets
from ...errors import InputError
from ...geometry.third_axis import ThirdAxis
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..front_end import PointLayer
from .covariates import Covariates
from .fields import third_column
from .third_axis import values_on, warn_if_far
from .wording import field_meant


@dataclass(frozen=True)
class TargetFields:
    """A FieldFinder. `axis` is None if the targets need no time or height of their own."""

    sample: Sample
    covariates: Covariates
    axis: ThirdAxis | None

    def __call__(self, fields: Sequence[str]) -> dict[str, str]:
        found = {}
        for name in self.covariates.fields_needed(self.sample):
            if (own := field_meant(name, fields)) is None:
                raise InputError(
                    tr("The targets have no field '{name}', which the model needs as a covariate. "
                       "Add it, or give a raster in {option}.",
                       name=name, option=option("covariate_raster"))
                )  # fmt: skip
            found[name] = own
        if axis := self.axis:
            names = axis.name, axis.kind  # the second also finds the geometry's Z
            if not (own := next(filter(None, (field_meant(n, fields) for n in names)), None)):
                raise InputError(
                    tr("The targets have no field '{name}', which the model needs. Add it, or set "
                       "{option}.", name=axis.name, option=option(f"at_{axis.kind}"))
                )  # fmt: skip
            found[axis.name] = own
        return found

    def targets(self, layer: PointLayer, coordinates: np.ndarray, run: Run) -> Targets:
        """Of a layer that was read with these fields, at its coordinates in the points' CRS."""
        needed = self.covariates.fields_needed(self.sample)
        columns = {name: layer.read_numbers(layer.columns[name], name, False) for name in needed}
        targets = self.covariates.targets(coordinates, columns)
        if (axis := self.axis) is None:
            return targets
        values = values_on(axis, third_column(layer, axis.kind, axis.name))
        if len(rows := layer.rows[~np.isfinite(values)]):
            run.warn(
                tr("{count} targets have no value in '{name}', and so no prediction (rows {rows}).",
                   count=len(rows), name=axis.name, rows=listing(rows))
            )  # fmt: skip
        warn_if_far(values, self.sample, run)
        self.covariates.check_bands(values)
        return targets.lifted(values)
