"""From the layers of `within` and `barriers` to a sample that has them, less the points on land."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...analysis.numbers import length_text
from ...data.sample import Sample
from ...errors import InputError
from ...geometry.barriers.barriers import Barriers
from ...geometry.barriers.faces import ASHORE, LAND
from ...geometry.barriers.laying import barriers_for, is_flat, reprojected
from ...geometry.extents import covering_box
from ...messages import listing, option, tr
from ...options.table import BarrierOptions
from ...runtime.run import Run
from ..front_end import FrontEnd
from .cleaning import drop_faulty
from .wording import about, misses_points, no_lines, unreachable

_SMALLEST_PART = 4.0  # in squares: a smaller one is a sliver between two lines


def with_barriers(
    sample: Sample, options: BarrierOptions, front: FrontEnd, run: Run
) -> tuple[Sample, dict[str, int], dict[str, Any]]:
    """Also the points that were skipped, by reason, and notes for the summary."""
    names = list(filter(options.is_set, ("within", "barriers")))
    if not is_flat(sample.coordinates, sample.crs):
        raise InputError(
            tr("{option} works on a plane, and these points reach over 500 km from their centre. "
               "Save them in a projected CRS, or krige a smaller area.", option=option(names[0]))
        )  # fmt: skip
    rings, lines = (
        _read(name, sample, front, run) if name in names else [] for name in ("within", "barriers")
    )
    barriers = barriers_for(sample.coordinates, sample.crs, rings, lines)
    if barriers is None:
        raise _misses("within", rings, sample)
    if lines and not len(barriers.walls):
        raise _misses("barriers", lines, sample)
    points, rows = barriers.plane.embed(sample.coordinates), np.asarray(sample.rows)
    parts = barriers.parts_at(points)
    if (parts == LAND).all():
        raise _misses("within", rings, sample)
    faults = [
        ("within", tr("they lie outside {option}", option=option("within")), parts == LAND),
        ("barriers", tr("they lie on a line of {option}, so their side is unknown; move them to it",
                        option=option("barriers")), barriers.on_walls(points)),
    ]  # fmt: skip
    kept, skipped = drop_faulty(faults, rows, run)
    if not kept.any():
        raise InputError(
            tr("Every point lies on a line of {option}. Check that it is the right layer.",
               option=option("barriers"))
        )  # fmt: skip
    ashore = kept & (barriers.parts_at(points, strictly=True) == LAND)
    _explain_ashore(rows[ashore], barriers, sample, run)
    notes = {"ashore": int(ashore.sum()), "empty": _count_empty(barriers, parts[kept], run)}
    return replace(sample.take(kept), barriers=barriers), skipped, {"barriers": notes}


def _read(name: str, sample: Sample, front: FrontEnd, run: Run) -> list[np.ndarray]:
    """The vertices of each ring or line, in the points' CRS."""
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
    box, data = (covering_box(each, sample.crs) for each in (np.vstack(lines), sample.coordinates))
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
    """The areas that no path joins to a point."""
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
