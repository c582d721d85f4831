"""What further layers add to a sample: a shore, barriers and secondary variables."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, cast

import numpy as np

from ...analysis.numbers import length_text
from ...data.sample import Sample
from ...errors import InputError
from ...geometry.barriers.barriers import Barriers, barriers_for, is_flat, reprojected
from ...geometry.barriers.faces import ASHORE, LAND
from ...geometry.extents import covering_box, overlaps
from ...messages import listing, option, tr
from ...options.request import Request
from ...options.table import BarrierOptions
from ...runtime.run import Run, speaking_of
from ..front_end import FrontEnd
from ..names import LayerFields, field_meant, unique_name
from .cleaning import NoPoints, RawPoints, clean_points, drop_faulty
from .third_axis import third_column, values_on
from .wording import about, misses_points, no_lines, unreachable

_SMALLEST_PART = 4.0  # in squares: a smaller one is a sliver between two lines


def has_barriers(options: BarrierOptions) -> bool:
    """Return whether there is a shore or any line."""
    return options.is_set("within") or options.is_set("barriers")


def with_barriers(
    sample: Sample, options: BarrierOptions, front: FrontEnd, run: Run
) -> tuple[Sample, dict[str, int], dict[str, Any]]:
    """Return the sample with its barriers, the skipped points by reason, and summary notes."""
    barriers = read_barriers(sample, options, front, run)
    kept, skipped, ashore = afloat(sample, barriers, run)
    others = []
    for each in sample.secondary:
        with speaking_of(each.name, run) as named:
            others.append(each.take(afloat(each, barriers, named)[0]))
    main = replace(sample.take(kept), barriers=barriers).with_secondary(others, barriers.plane)
    return main, skipped, barrier_notes(main, ashore, run)


def read_barriers(sample: Sample, options: BarrierOptions, front: FrontEnd, run: Run) -> Barriers:
    """Return the barriers around the sample, or refuse ones that leave a variable no points."""
    names = list(filter(options.is_set, ("within", "barriers")))
    places = np.vstack([each.coordinates[:, :2] for each in (sample, *sample.secondary)])
    if not is_flat(places, sample.crs):
        raise InputError(
            tr("{option} works on a plane, and these points reach over 500 km from their centre. "
               "Save them in a projected CRS, or krige a smaller area.", option=option(names[0]))
        )  # fmt: skip
    rings, lines = (
        _read_outlines(name, sample, front, run) if name in names else []
        for name in ("within", "barriers")
    )
    barriers = barriers_for(places, sample.crs, rings, lines)
    if barriers is None:
        raise _misses("within", rings, sample)
    if lines and not len(barriers.walls):
        raise _misses("barriers", lines, sample)
    for each in (sample, *sample.secondary):
        points = barriers.plane.embed(each.coordinates[:, :2])
        if (is_outside := barriers.parts_at(points) == LAND).all():
            raise _misses("within", rings, each)
        if (is_outside | barriers.on_walls(points)).all():
            raise InputError(
                tr("Every point lies on a line of {option}. Check that it is the right layer.",
                   option=option("barriers"))
            )  # fmt: skip
    return barriers


def afloat(sample: Sample, barriers: Barriers, run: Run) -> tuple[np.ndarray, dict[str, int], int]:
    """Return a flag for each point that stays, the others by reason, and the number just ashore."""
    points = barriers.plane.embed(sample.coordinates[:, :2])
    rows = np.asarray(sample.rows)
    faults = [
        ("within", tr("they lie outside {option}", option=option("within")),
         barriers.parts_at(points) == LAND),
        ("barriers", tr("they lie on a line of {option}, so their side is unknown; move them to it",
                        option=option("barriers")), barriers.on_walls(points)),
    ]  # fmt: skip
    kept, skipped = drop_faulty(faults, rows, run)
    ashore = kept & (barriers.parts_at(points, strictly=True) == LAND)
    _explain_ashore(rows[ashore], barriers, sample, run)
    return kept, skipped, int(ashore.sum())


def barrier_notes(sample: Sample, ashore: int, run: Run) -> dict[str, Any]:
    """Return what the summary says of a sample's barriers."""
    barriers = cast(Barriers, sample.barriers)
    places = np.vstack([each.coordinates[:, :2] for each in (sample, *sample.secondary)])
    empty = _count_empty(barriers, barriers.parts_at(barriers.plane.embed(places)), run)
    return {"barriers": {"ashore": ashore, "empty": empty}}


def _read_outlines(name: str, sample: Sample, front: FrontEnd, run: Run) -> list[np.ndarray]:
    """Return the vertices of each ring or line, in the points' CRS."""
    with about(name, run) as reading:
        lines, crs = front.read_outlines(name, reading)
    if not any(np.ptp(line, axis=0).any() for line in lines):
        raise no_lines(name)
    if (reproject := front.reprojection(crs, sample.crs, option(name), run)) is not None:
        lines = reprojected(lines, reproject, sample.crs)
    if not all(np.isfinite(line).all() for line in lines):
        raise unreachable(name)
    return lines


def _misses(name: str, lines: list[np.ndarray], sample: Sample) -> InputError:
    box, data = (
        covering_box(each, sample.crs) for each in (np.vstack(lines), sample.coordinates[:, :2])
    )
    return misses_points(option(name), box, data)


def _explain_ashore(rows: np.ndarray, barriers: Barriers, sample: Sample, run: Run) -> None:
    if len(rows):
        run.info(
            tr("{count} points lie just outside {option}, by under {length}. They count at the "
               "nearest place inside (rows {rows}).", count=len(rows), option=option("within"),
               length=length_text(ASHORE * barriers.spacing, sample.crs.unit, 2),
               rows=listing(rows))
        )  # fmt: skip


def _count_empty(barriers: Barriers, held: np.ndarray, run: Run) -> int:
    """Return how many areas no path joins to a point, and tell the user of them."""
    areas = np.bincount(barriers.faces.parts, barriers.faces.areas)
    areas[held] = 0
    count = int(np.count_nonzero(areas > (0 if len(barriers.shore) else _SMALLEST_PART)))
    if count and len(barriers.shore):
        run.warn(
            tr("Separate areas of {option} that hold no point, and are left blank: {count}. Sample "
               "them, or join them to the rest.", count=count, option=option("within"))
        )  # fmt: skip
    elif count:
        run.info(
            tr("Areas that {option} closes off, and that hold no point: {count}. The map there has "
               "only what crosses the barriers, and a larger standard deviation.",
               count=count, option=option("barriers"))
        )  # fmt: skip
    return count


def with_secondary(
    sample: Sample, raw: RawPoints, request: Request, front: FrontEnd, run: Run
) -> Sample:
    """Return the sample with its secondary variables, in which a blank is no fault.

    `raw` are the points that the sample was cleaned from.
    """
    others: list[Sample] = []
    nodata = request.inputs.nodata
    seeks = request.fit.outliers != "keep"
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
        yield RawPoints(
            raw.coordinates, column, sample.crs, name, raw.rows, track=raw.track, third=raw.third
        )


def _of_layers(sample: Sample, request: Request, front: FrontEnd, run: Run) -> Iterator[RawPoints]:
    for number, (_, field) in enumerate(request.secondary.secondary_layer):
        fields: dict[str, str] = {}
        choose = partial(_choose_fields, field, request, fields)
        with about("secondary_layer", run.part(0, 0)) as reading:
            layer = front.read_secondary(number, choose, sample.crs, reading)
            third = None
            if (axis := sample.crs.third) is not None:
                third = third_column(layer, axis.kind, fields[axis.kind])
                values_on(axis, third)  # refuses dates beside numbers
        move = front.reprojection(layer.crs, sample.crs, option("secondary_layer"), run)
        coordinates = layer.coordinates if move is None else move(layer.coordinates)
        name = fields.get("value", field)
        values = layer.read_numbers(layer.columns.get(name, np.empty(0)), name, True)
        track = layer.columns.get(fields.get("track", ""))
        yield RawPoints(coordinates, values, sample.crs, name, layer.rows, track=track, third=third)


def _choose_fields(
    wanted: str, request: Request, chosen: dict[str, str], layer: LayerFields
) -> list[str]:
    """Return a secondary layer's fields to read, and put each into `chosen` under its role.

    Its time or height, and its tracks if it has any, go by the names that the main layer's have.
    """
    chosen["value"] = (
        layer.attributes[0] if layer.any_name else layer.find(wanted, "secondary_layer")
    )
    if kind := request.third.kind:
        chosen[kind] = layer.find(getattr(request.third, kind), kind)
    if (track := request.covariates.track) and (own := field_meant(track, layer.every)):
        chosen["track"] = own
    return list(dict.fromkeys(chosen.values()))


def _check_near(other: Sample, sample: Sample) -> None:
    box, data = (covering_box(each.coordinates[:, :2], sample.crs) for each in (other, sample))
    if not overlaps(box, data, sample.crs):
        raise misses_points(f"'{other.name}'", box, data)
