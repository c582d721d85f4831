"""The secondary variables: other fields of the points, and fields of other layers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.extents import covering_box, overlaps
from ...messages import option, tr
from ...options.request import Request
from ...runtime.run import Run, speaking_of
from ..front_end import FrontEnd
from .cleaning import NoPoints, RawPoints, clean_points
from .wording import about, find_field, misses_points, unique_name


def with_secondary(
    sample: Sample, raw: RawPoints, request: Request, front: FrontEnd, run: Run
) -> Sample:
    """`raw` are the points that the sample was cleaned from. A blank is no fault in these."""
    others: list[Sample] = []
    nodata, seeks = request.inputs.nodata, request.fit.outliers == "auto"
    for each in (*_of_fields(raw, sample), *_of_layers(sample, request, front, run)):
        name = unique_name(each.name, [other.name for other in (sample, *others)])
        with speaking_of(name, run) as named:
            excused = replace(each, excused=np.ones(len(each.coordinates), dtype=bool))
            try:
                found = clean_points(
                    excused, named, nodata=nodata, seeks_outliers=seeks, crs=sample.crs
                )
            except NoPoints:
                raise InputError(
                    tr("No point has both a location and a number in the secondary variable "
                       "'{name}'. Choose another field, or leave it out.", name=name)
                ) from None  # fmt: skip
        _check_near(found.sample, sample)
        others.append(replace(found.sample, name=name))
    return sample.with_secondary(others)


def _of_fields(raw: RawPoints, sample: Sample) -> Iterator[RawPoints]:
    for name, column in raw.secondary.items():
        yield RawPoints(raw.coordinates, column, sample.crs, name, raw.rows)


def _of_layers(sample: Sample, request: Request, front: FrontEnd, run: Run) -> Iterator[RawPoints]:
    for number, (_, field) in enumerate(request.secondary.secondary_layer):

        def choose(
            fields: Sequence[str], *, field: str = field, any_name: bool = False, **more: Any
        ) -> list[str]:
            every = [*fields, *more.get("geometry", ()), *more.get("others", ())]
            if any_name:
                return list(fields[:1])
            return [find_field(field, every, "secondary_layer", more.get("aliases"))]

        with about("secondary_layer", run.part(0, 0)) as reading:
            layer = front.read_secondary(number, choose, sample.crs, reading)
        move = front.reprojection(layer.crs, sample.crs, option("secondary_layer"), run)
        coordinates = layer.coordinates if move is None else move(layer.coordinates)
        name = next(iter(layer.columns), field)
        values = layer.read_numbers(layer.columns.get(name, np.empty(0)), name, True)
        yield RawPoints(coordinates, values, sample.crs, name, layer.rows)


def _check_near(other: Sample, sample: Sample) -> None:
    box, data = (covering_box(each.coordinates, sample.crs) for each in (other, sample))
    if not overlaps(box, data, sample.crs):
        raise misses_points(f"'{other.name}'", box, data)
