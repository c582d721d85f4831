"""A field of classes: telling it from one of amounts, and numbering its classes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...data.classes import MOST_CLASSES
from ...data.codes import as_stored
from ...data.covariates import class_names
from ...data.sample import Sample
from ...errors import InputError
from ...messages import listing, option, tr
from ...runtime.run import Run
from .cleaning import RawPoints
from .numbers import is_blank, parse_number, undetected

_MOST_CODES = 20  # more distinct whole numbers are taken for amounts
_POINTS_PER_CODE = 8
_PROBES = 2000
_PATCHY = 0.5  # of the way from chance to certainty, that a point's neighbour has its value
_SKIPPING = 0.1  # of the changes between neighbours, that pass over a value in between


def with_classes(raw: RawPoints, is_asked: bool, nodata: Sequence[float], run: Run) -> RawPoints:
    """Return the points with their classes numbered, if they are words or the user asks."""
    entries = np.asarray(raw.values)
    if not (is_asked or entries.dtype.kind in "OUS") or not len(entries):
        return raw
    texts, which, counts = np.unique(class_names(entries), return_inverse=True, return_counts=True)
    numbers = np.array([parse_number(text, ".") for text in texts.tolist()])
    is_gap = np.array(list(map(is_blank, texts.tolist()))) | np.isin(numbers, as_stored(nodata))
    # Limits, dates and amounts with a unit begin with no letter.
    is_word = np.array([text[:1].isalpha() for text in texts.tolist()])
    is_word &= ~is_gap & np.isnan(numbers) & ~undetected(texts, numbers)
    if not is_asked and 2 * counts[is_word].sum() <= counts[~is_gap].sum():
        return raw
    spellings: dict[str, int] = {}  # the commonest of those that differ only in letter case
    for each in np.argsort(-counts, kind="stable").tolist():
        if not is_gap[each]:
            spellings.setdefault(texts[each].casefold(), each)
    keys = sorted(
        spellings, key=lambda key: (np.nan_to_num(numbers[spellings[key]], nan=np.inf), key)
    )
    names = tuple(str(texts[spellings[key]]) for key in keys)
    _check_count(names, raw.name)
    if others := sorted(set(texts[~is_gap].tolist()) - set(names)):
        run.warn(
            tr("Classes that differ only in letter case are taken as one: {names}.",
               names=listing(others))
        )  # fmt: skip
    places = [np.nan if gap else keys.index(v.casefold()) for v, gap in zip(texts.tolist(), is_gap)]
    return replace(raw, values=np.array(places, dtype=float)[which], classes=names)


def _check_count(names: Sequence[str], field: str) -> None:
    if len(names) > MOST_CLASSES:
        raise InputError(
            tr("'{name}' has {count:,} different entries, such as '{text}'. A map takes at most "
               "{most} classes, and this is probably an identifier or an amount. Choose another "
               "{option}, or group the classes.", name=field, count=len(names), text=names[0][:40],
               most=MOST_CLASSES, option=option("field"))
        )  # fmt: skip


def warn_if_codes(sample: Sample, run: Run) -> None:
    """Warn of a few whole numbers that lie in patches, as the codes of classes do.

    Counts seldom lie in patches, and contour lines change by one even step at a time. A 0 and a 1
    are kriged to a probability, which is right.
    """
    some = sample.take(np.arange(0, len(sample.values), len(sample.values) // _PROBES + 1))
    codes, numbers, counts = np.unique(some.values, return_inverse=True, return_counts=True)
    is_few = 2 <= len(codes) <= min(_MOST_CODES, len(numbers) / _POINTS_PER_CODE)
    if not is_few or np.any(codes % 1) or codes.tolist() == [0, 1] or some.censoring is not None:
        return
    space = some.space_for(some.coordinates)
    points = space.embed(some.coordinates)
    steps = abs(numbers[space.neighbours(points).nearest(points, [2])[1][:, 0]] - numbers)
    by_chance = np.sum((counts / len(numbers)) ** 2)
    is_patchy = np.mean(steps == 0) - by_chance > _PATCHY * (1 - by_chance)
    skips = np.count_nonzero(steps > 1) > _SKIPPING * np.count_nonzero(steps)
    gaps = np.diff(codes)
    if is_patchy and (skips or gaps.min() == 1 or np.ptp(gaps)):
        run.warn(
            tr("'{name}' holds only the whole numbers {codes}, in patches. They are kriged as "
               "amounts. If they are codes for classes, set {option}.",
               name=sample.name, codes=listing([f"{each:.0f}" for each in codes]),
               option=option("classes"))
        )  # fmt: skip
