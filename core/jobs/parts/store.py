"""The folder through which workers pass tables to each other."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from uuid import uuid4

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...messages import tr
from ...runtime.executor import Executor, with_progress
from ...runtime.run import Run

Table = dict[str, np.ndarray]  # columns of one length
Name = tuple[str, int]

_COVARIATE = "covariate "


@dataclass(frozen=True)
class Store:
    """A table appears whole or not at all, so a task that was killed can simply run again."""

    folder: Path

    def save(self, table: Table, name: Name) -> None:
        """Write a table, in place of any of that name."""
        if not self.folder.is_dir():
            raise InputError(
                tr("A worker cannot reach {folder}. Every worker must find the inputs and the "
                   "output's folder at the same paths, on a shared disk.",
                   folder=self.folder.parent)
            )  # fmt: skip
        fields = [(key, column.dtype, column.shape[1:]) for key, column in table.items()]
        records = np.empty(len(next(iter(table.values()))), fields)
        for key, column in table.items():
            records[key] = column
        draft = self.folder / f"{uuid4().hex}.npy"
        np.save(draft, records)
        os.replace(draft, self._path(name))

    def load(self, name: Name) -> Table:
        """Return a table, which is read only as far as it is used."""
        records = np.load(self._path(name), mmap_mode="r")
        return {key: records[key] for key in records.dtype.names}

    def discard(self, parts: Iterable[Part]) -> None:
        """Free the disk of the tables that these parts lie in."""
        for name in {name for part in parts for name, _ in part.stretches}:
            self._path(name).unlink()

    def _path(self, name: Name) -> Path:
        return self.folder / f"{name[0]}-{name[1]}.npy"


def taken(table: Table, rows: np.ndarray | slice) -> Table:
    """Return the chosen rows."""
    return {key: column[rows] for key, column in table.items()}


def joined(tables: Iterable[Table]) -> Table:
    """Return the rows of all the tables, in order."""
    tables = list(tables)
    return {key: np.concatenate([each[key] for each in tables]) for key in tables[0]}


def table_of(sample: Sample) -> Table:
    """Return a row for each of the sample's points."""
    censoring = sample.censoring
    columns = {
        "coordinates": sample.coordinates,
        "values": sample.values,
        "rows": sample.rows,
        "censoring": np.zeros(len(sample.values), np.int8) if censoring is None else censoring,
        "error": sample.error,
        "tracks": sample.tracks,
        **{f"{_COVARIATE}{n}": column for n, column in enumerate(sample.covariates.values())},
    }
    return {key: column for key, column in columns.items() if column is not None}


def sample_of(table: Table, like: Sample) -> Sample:
    """Return the inverse of `table_of`, with the names and the CRS of another sample."""
    return replace(
        like,
        coordinates=table["coordinates"],
        values=table["values"],
        rows=table["rows"],
        censoring=table["censoring"] if table["censoring"].any() else None,
        error=table.get("error"),
        tracks=table.get("tracks"),
        covariates={name: table[f"{_COVARIATE}{n}"] for n, name in enumerate(like.covariates)},
    )


@dataclass(frozen=True, eq=False)
class Part:
    """Some of a layer's points, as stretches of stored tables."""

    store: Store
    stretches: Sequence[tuple[Name, slice]]
    rows_before: int = 0  # in the files before, if its rows are numbered within their own

    def load(self) -> Table:
        """Return the points."""
        table = joined(taken(self.store.load(name), rows) for name, rows in self.stretches)
        table["rows"] += self.rows_before
        return table


def regrouped(
    parts: list[Part],
    group_of: Callable[[Table], np.ndarray],
    count: int,
    word: str,
    on: Executor,
    run: Run,
) -> dict[int, Part]:
    """Sort the points into `count` numbered groups, and return those that have any.

    Each group keeps the order of its rows. The tables of the `parts` are discarded.
    """
    store = parts[0].store
    sorting = on.map(partial(_sort, group_of, count, word), enumerate(parts))
    stretches: dict[int, list[tuple[Name, slice]]] = {}
    for number, starts in enumerate(with_progress(sorting, len(parts), run)):
        for group in np.flatnonzero(np.diff(starts)).tolist():
            rows = slice(*starts[group : group + 2].tolist())
            stretches.setdefault(group, []).append(((word, number), rows))
    store.discard(parts)
    return {group: Part(store, stretches[group]) for group in sorted(stretches)}


def _sort(
    group_of: Callable[[Table], np.ndarray], count: int, word: str, task: tuple[int, Part]
) -> np.ndarray:
    """Store a part in the order of its groups, and return where each starts and the last ends."""
    number, part = task
    table = part.load()
    groups = group_of(table)
    order = np.argsort(groups, kind="stable")
    part.store.save(taken(table, order), (word, number))
    return np.searchsorted(groups[order], np.arange(count + 1))
