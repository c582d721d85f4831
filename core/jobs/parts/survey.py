"""Each of a folder's files is read, cleaned and stored by a worker, which says what it found."""

from __future__ import annotations

import zlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...data.sample import Sample
from ...data.tracks import along_tracks
from ...errors import InputError
from ...geometry.barriers.barriers import Barriers
from ...messages import listing, option, tr
from ...options.request import Request
from ...runtime.executor import Executor, with_progress
from ...runtime.run import Run
from ..front_end import FrontEnd
from ..inputs.cleaning import NoPoints, are_tracks
from ..inputs.other_layers import afloat, barrier_notes
from ..inputs.reading import read_labels, read_sample
from ..inputs.selection import Labels, chosen_in_words
from ..inputs.wording import check_same_crs, describe_parts, in_file
from .store import Part, Store, Table, joined, regrouped, sample_of, table_of, taken

File = tuple[Path, FrontEnd]

_HEARD_FILES = 3  # whose warnings are shown
_EXTREMES = 32  # distinct values at each end, which a transform must suit
_TRACK = "track name"
_WATER = "water"


@dataclass(frozen=True, eq=False)
class _File:
    """What a worker found in one."""

    notes: list[str]
    warnings: list[str]
    skipped: dict[str, int]
    last_row: int
    count: int = 0  # of its usable points, without which it has none of the rest
    like: Sample | None = None
    extremes: Table = field(default_factory=dict)
    reading: dict = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Survey:
    """A layer whose points are in a store."""

    like: Sample  # without rows
    count: int
    parts: list[Part]
    extremes: Table  # as `_extremes`
    skipped: dict[str, int]
    reading: dict  # as `LoadedSample.notes`
    messages: list[tuple[bool, str]]  # each with whether it is a warning
    tracks: int = 0  # their number

    def tell(self, run: Run) -> None:
        """Say what the reading found."""
        for is_warning, message in self.messages:
            (run.warn if is_warning else run.info)(message)


def survey(
    request: Request, files: Sequence[File], store: Store, on: Executor, run: Run
) -> Survey | None:
    """Read the files. Return None if only all their rows together can tell what those hold."""
    labels = _labels(request, files, on)
    reading = on.map(partial(_read, request, labels, store), enumerate(files))
    found = list(with_progress(reading, len(files), run.part(0, 0.9)))
    before = np.cumsum([0, *(each.last_row for each in found)]).tolist()
    usable = {number: each.like for number, each in enumerate(found) if each.like is not None}
    if len(set(map(_kinds, usable.values()))) != 1 or any(v.classes for v in usable.values()):
        return None
    first = min(usable)
    for number, own in usable.items():
        with in_file(files[number][0], run):
            _check_alike(own, usable[first], files[first][0])
    skipped = Counter[str]()
    for each in found:
        skipped.update(each.skipped)
    extremes = joined(
        {**found[n].extremes, "rows": found[n].extremes["rows"] + before[n]} for n in usable
    )
    layer = Survey(
        usable[first],
        sum(each.count for each in found),
        [Part(store, [(("file", n), slice(None))], before[n]) for n in usable],
        _extremes(extremes),
        dict(skipped),
        found[first].reading,
        _messages([path for path, _ in files], found, first),
    )
    return _with_tracks(layer, on, run.part(0.9, 1)) if _TRACK in extremes else layer


def _labels(request: Request, files: Sequence[File], on: Executor) -> Labels:
    """Return the entries that rows are chosen by: any one file may lack those asked for."""
    labels: dict[str, set[str]] = defaultdict(set)
    if request.inputs.where:
        for own in on.map(partial(_labels_in, request), files):
            for name, each in own.items():
                labels[name].update(each)
    return {name: sorted(each) for name, each in labels.items()}


def _labels_in(request: Request, file: File) -> Labels:
    with in_file(file[0], Run(1)) as run:
        return read_labels(request, file[1], run)


def _read(request: Request, labels: Labels, store: Store, task: tuple[int, File]) -> _File:
    number, (path, front) = task
    notes: list[str] = []
    run, warnings = Run(1, info=notes.append).recording()
    with in_file(path, run) as own:
        try:
            loaded = read_sample(request, front, replace(own, info=run.info), part_of=labels)
        except NoPoints as error:  # as in a tile over the sea
            return _File(notes, warnings, error.skipped, error.last_row)
    sample = loaded.sample
    table = table_of(sample)
    if loaded.track_names is not None:
        table[_TRACK] = loaded.track_names
    store.save(table, ("file", number))
    usable = len(sample.values), sample.take(np.arange(0)), _extremes(table), loaded.notes
    return _File(notes, warnings, loaded.skipped, loaded.last_row, *usable)


def _kinds(sample: Sample) -> tuple:
    """Return whether its times are dates, and whether each covariate holds numbers."""
    return sample.crs.third, *(column.dtype.kind == "f" for column in sample.covariates.values())


def _check_alike(own: Sample, like: Sample, first: Path) -> None:
    check_same_crs(own.crs, like.crs, first)
    if own.name.casefold() != like.name.casefold():
        raise InputError(
            tr("Its field is '{name}', but that of {first} is '{other}'. Give all the files the "
               "same fields.", name=own.name, first=first, other=like.name)
        )  # fmt: skip


def _messages(paths: list[Path], found: list[_File], first: int) -> list[tuple[bool, str]]:
    """Return the notes of the first usable file, and the warnings of a few."""
    notes: list[str] = []
    describe_parts(paths, Run(info=notes.append))
    if unchosen := sum(each.skipped.get("where", 0) for each in found):
        total = sum(each.count + sum(each.skipped.values()) for each in found)
        notes.append(chosen_in_words(total - unchosen, total))
    complaining = [number for number, each in enumerate(found) if each.warnings]
    warnings = [text for number in complaining[:_HEARD_FILES] for text in found[number].warnings]
    if unheard := [paths[number] for number in complaining[_HEARD_FILES:]]:
        warnings.append(
            tr("{count:,} more files have such warnings ({files}). In all the files, {skipped:,} "
               "points were skipped.", count=len(unheard), files=listing(unheard, 3),
               skipped=sum(sum(each.skipped.values()) for each in found))
        )  # fmt: skip
    return [(False, text) for text in notes + found[first].notes] + [(True, w) for w in warnings]


def _extremes(table: Table) -> Table:
    """Return the rows that a random choice must not miss.

    They are the outermost points, the highest and lowest values and times, and some of each class
    and each separate water.
    """
    x, y, *third = table["coordinates"].T
    rows = [np.array([pick(v) for v in (x, y, x % 360) for pick in (np.argmin, np.argmax)])]
    for column in (table["values"], *third):
        distinct = np.unique(column, return_index=True)[1]
        rows += [distinct[:_EXTREMES], distinct[-_EXTREMES:]]
    for key, column in table.items():
        if key == _WATER or (column.dtype.kind == "U" and key != _TRACK):
            order = np.argsort(column, kind="stable")
            place = np.arange(len(order)) - np.searchsorted(column[order], column[order])
            rows.append(order[place < _EXTREMES])
    return taken(table, np.unique(np.concatenate(rows)))


def _with_tracks(layer: Survey, on: Executor, run: Run) -> Survey | None:
    """Return the layer with each point's place on its track, which may run through many files."""
    count = len(layer.parts)
    store = layer.parts[0].store
    groups = regrouped(
        layer.parts, partial(_bucket, count), count, "by track", on, run.part(0, 0.5)
    )
    following = on.map(partial(_follow, layer.like, count), groups.items())
    tracks, extremes = zip(*with_progress(following, len(groups), run.part(0.5, 1)))
    if not are_tracks(sum(tracks), layer.count):
        return None
    store.discard(groups.values())
    parts = [Part(store, [(("tracks", number), slice(None))]) for number in groups]
    return replace(layer, parts=parts, extremes=_extremes(joined(extremes)), tracks=sum(tracks))


def _bucket(count: int, table: Table) -> np.ndarray:
    names, which = np.unique(table[_TRACK], return_inverse=True)
    return np.array([zlib.crc32(name.encode()) % count for name in names.tolist()])[which]


def _follow(like: Sample, count: int, task: tuple[int, Part]) -> tuple[int, Table]:
    """Store some whole tracks, and return their number and their extremes."""
    bucket, part = task
    table = part.load()
    coordinates = like.crs.canonical(table["coordinates"])
    tracks = along_tracks(table.pop(_TRACK), like.crs.space_for(coordinates).embed(coordinates))
    found = int(tracks[:, 0].max()) + 1
    tracks[:, 0] = tracks[:, 0] * count + bucket
    table["tracks"] = tracks
    part.store.save(table, ("tracks", bucket))
    return found, _extremes(table)


def within(layer: Survey, barriers: Barriers, on: Executor, run: Run) -> Survey:
    """Return the layer with its barriers, and without the points that those rule out."""
    like = replace(layer.like, barriers=barriers)
    found = on.map(partial(_afloat, like, barriers), enumerate(layer.parts))
    extremes, counts, ashore = zip(*with_progress(found, len(layer.parts), run))
    skipped = sum(map(Counter, counts), Counter[str]())
    if skipped:
        run.warn(
            tr("Skipped {count:,} of {total:,} points, which lie outside {within} or on a line of "
               "{barriers}.", count=sum(skipped.values()), total=layer.count,
               within=option("within"), barriers=option("barriers"))
        )  # fmt: skip
    store = layer.parts[0].store
    store.discard(layer.parts)
    parts = [Part(store, [(("afloat", n), slice(None))]) for n, own in enumerate(extremes) if own]
    table = _extremes(joined(filter(None, extremes)))
    del table[_WATER]
    count = layer.count - sum(skipped.values())
    reading = {**layer.reading, **barrier_notes(sample_of(table, like), sum(ashore), run)}
    return Survey(
        like, count, parts, table, {**layer.skipped, **skipped}, reading, [], layer.tracks
    )


def _afloat(
    like: Sample, barriers: Barriers, task: tuple[int, Part]
) -> tuple[Table, dict[str, int], int]:
    """Store the points that stay. Return any extremes, and what `afloat` counts."""
    number, part = task
    table = part.load()
    kept, skipped, ashore = afloat(sample_of(table, like), barriers, Run(1))
    if not kept.any():
        return {}, skipped, ashore
    table = taken(table, kept)
    part.store.save(table, ("afloat", number))
    waters = barriers.parts_at(barriers.plane.embed(table["coordinates"][:, :2]))
    return _extremes({**table, _WATER: waters}), skipped, ashore
