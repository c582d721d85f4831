"""Step 1: each file is read, cleaned and stored by a worker, which reports what it found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...messages import listing, tr
from ...options.request import Request
from ...runtime.executor import Executor, with_progress
from ...runtime.run import Run
from ..front_end import FrontEnd
from ..inputs.cleaning import NoPoints
from ..inputs.reading import read_sample
from ..inputs.wording import check_same_crs, describe_parts, in_file
from .store import ROW, Store, table_of

_HEARD_FILES = 3  # whose warnings are shown
_EXTREMES = 32  # distinct values at each end, which a transform must suit


@dataclass(frozen=True, eq=False)
class _Part:
    like: Sample | None  # without rows. None if the file has no usable point
    count: int
    last_row: int
    extremes: np.ndarray
    skipped: dict[str, int]
    notes: list[str]
    warnings: list[str]


@dataclass(frozen=True, eq=False)
class Survey:
    """The files with usable points are stored as "part" and their number."""

    like: Sample  # without rows
    count: int
    first_rows: dict[int, int]  # by the number of each of those files: what its rows go on from
    extremes: np.ndarray  # a table of the outermost points, and of the highest and lowest values
    skipped: dict[str, int]
    messages: list[tuple[bool, str]]  # each with whether it is a warning

    def tell(self, run: Run) -> None:
        """Say what the reading found."""
        for is_warning, message in self.messages:
            (run.warn if is_warning else run.info)(message)


def survey(
    request: Request, parts: Sequence[tuple[Path, FrontEnd]], store: Store, on: Executor, run: Run
) -> Survey | None:
    """None if there is no usable point, or if a covariate holds classes."""
    like, first, first_rows, last_row, count = None, parts[0][0], {}, 0, 0
    extremes, skipped, complaining = [], Counter[str](), []
    messages: list[tuple[bool, str]] = []
    describe_parts(
        [path for path, _ in parts], Run(info=lambda text: messages.append((False, text)))
    )
    found = with_progress(on.map(partial(_read, request, store), enumerate(parts)), len(parts), run)
    for number, part in enumerate(list(found)):
        path = parts[number][0]
        skipped.update(part.skipped)
        complaining += [path] * bool(part.warnings)
        messages += [(True, text) for text in part.warnings if len(complaining) <= _HEARD_FILES]
        if part.like is not None:
            if any(column.dtype.kind != "f" for column in part.like.covariates.values()):
                return None
            if like is None:
                like, first = part.like, path
                messages += [(False, text) for text in part.notes]
            with in_file(path, run):
                _check_alike(part.like, like, first)
            part.extremes[:, ROW] += last_row
            extremes.append(part.extremes)
            first_rows[number] = last_row
        count, last_row = count + part.count, last_row + part.last_row
    if len(complaining) > _HEARD_FILES:
        messages.append((True, tr(
            "{count:,} more files have such warnings ({files}). In all the files, {skipped:,} "
            "points were skipped.", count=len(complaining) - _HEARD_FILES,
            files=listing(complaining[_HEARD_FILES:], 3), skipped=sum(skipped.values()),
        )))  # fmt: skip
    if like is None:
        return None
    return Survey(like, count, first_rows, _extremes(np.vstack(extremes)), dict(skipped), messages)


def _read(request: Request, store: Store, part: tuple[int, tuple[Path, FrontEnd]]) -> _Part:
    number, (path, front) = part
    notes: list[str] = []
    run, warnings = Run(1, info=notes.append).recording()
    with in_file(path, run) as own:
        try:
            loaded = read_sample(request, front, replace(own, info=run.info))
        except NoPoints as error:  # as in a tile over the sea
            return _Part(None, 0, error.last_row, np.empty(0), error.skipped, notes, warnings)
    sample, table = loaded.sample, np.zeros((1, ROW + 1))
    if all(column.dtype.kind == "f" for column in sample.covariates.values()):
        store.save(table := table_of(sample), "part", number)
    like, count = sample.take(np.arange(0)), len(sample.values)
    return _Part(like, count, loaded.last_row, _extremes(table), loaded.skipped, notes, warnings)


def _check_alike(own: Sample, like: Sample, first: Path) -> None:
    check_same_crs(own.crs, like.crs, first)
    if own.name.casefold() != like.name.casefold():
        raise InputError(
            tr("Its field is '{name}', but that of {first} is '{other}'. Give all the files the "
               "same fields.", name=own.name, first=first, other=like.name)
        )  # fmt: skip


def _extremes(table: np.ndarray) -> np.ndarray:
    x, y, values = table.T[:3]
    by_value = np.unique(values, return_index=True)[1]
    sides = [pick(along) for along in (x, y, x % 360) for pick in (np.argmin, np.argmax)]
    return table[np.unique(np.r_[sides, by_value[:_EXTREMES], by_value[-_EXTREMES:]])]
