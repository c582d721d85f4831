"""From the field that names the tracks to each point's place on its own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.sample import Sample
from ...data.tracks import along_tracks
from ...data.trend import class_names
from ...errors import InputError
from ...messages import listing, option, tr
from ...runtime.run import Run
from .numbers import is_blank

_FEWEST_POINTS = 2  # on the average track


def with_tracks(sample: Sample, column: np.ndarray, rows: np.ndarray, run: Run) -> Sample:
    """Points whose track has no name are kept, as one more track."""
    names = class_names(column)
    distinct = np.unique(names)
    is_unnamed = np.isin(names, [name for name in distinct.tolist() if is_blank(name)])
    names[is_unnamed] = ""
    count = len(np.unique(names))
    if count < 2 or len(names) < _FEWEST_POINTS * count:
        raise InputError(
            tr("{option} gives {count:,} tracks for {points:,} points. It takes two or more, with "
               "several points on each. Choose the field that names each point's line, pass or "
               "instrument.", option=option("track"), count=count, points=len(names))
        )  # fmt: skip
    if is_unnamed.any():
        run.warn(
            tr("{count} points have no {option} (rows {rows}). They are taken as one more track.",
               count=int(is_unnamed.sum()), option=option("track"), rows=listing(rows[is_unnamed]))
        )  # fmt: skip
    coordinates = sample.crs.canonical(sample.coordinates)
    points = sample.crs.space_for(coordinates).embed(coordinates)
    return replace(sample, tracks=along_tracks(names, points))
