"""The folder through which workers pass arrays to each other."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from uuid import uuid4

import numpy as np

from ...data.sample import Sample
from ...errors import InputError
from ...messages import tr


@dataclass(frozen=True)
class Store:
    """An array appears whole or not at all, so a task that was killed can simply run again."""

    folder: Path

    def save(self, array: np.ndarray, *name: object) -> None:
        """Under a name of several words or numbers."""
        if not self.folder.is_dir():
            raise InputError(
                tr("A worker cannot reach {folder}. Every worker must find the inputs and the "
                   "output's folder at the same paths, on a shared disk.",
                   folder=self.folder.parent)
            )  # fmt: skip
        draft = self.folder / f"{uuid4().hex}.npy"
        np.save(draft, array)
        os.replace(draft, self._path(name))

    def load(self, *name: object) -> np.ndarray:
        """It is read only as far as it is used."""
        return np.load(self._path(name), mmap_mode="r")

    def discard(self, word: str) -> None:
        """Free the disk of the arrays whose names begin so."""
        for path in self.folder.glob(f"{word}-*"):
            path.unlink(missing_ok=True)

    def _path(self, name: tuple[object, ...]) -> Path:
        return self.folder / f"{'-'.join(map(str, name))}.npy"


ROW = 3  # the column of a table that numbers its rows


def table_of(sample: Sample) -> np.ndarray:
    """A row for each point. The sample has no tracks, and its covariates are numbers."""
    blank = np.zeros(len(sample.values))
    own = (
        blank if each is None else each for each in (sample.rows, sample.censoring, sample.error)
    )
    return np.column_stack([sample.coordinates, sample.values, *own, *sample.covariates.values()])


def sample_of(table: np.ndarray, like: Sample) -> Sample:
    """The inverse of `table_of`, with the names and the CRS of another sample."""
    values, rows, censoring, error, *covariates = np.array(table[:, 2:].T)
    return Sample(
        np.array(table[:, :2]),
        values,
        like.crs,
        like.name,
        dict(zip(like.covariates, covariates)),
        None if like.error is None else error,
        censoring.astype(np.int8) if censoring.any() else None,
        rows=rows.astype(np.int64),
    )
