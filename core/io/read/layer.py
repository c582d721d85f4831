"""What every reader is given and what it gives back.

A reader also takes a FieldChoice, which it asks with the layer's fields. With None in its place,
it keeps every attribute as it is, to be written out again.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry.crs import Crs
from ...geometry.grid import Grid
from ...jobs.inputs.wording import check_unicode
from ...messages import listing, option, tr


@dataclass(frozen=True)
class Source:
    """A path or a GeoDataFrame, and how to read it."""

    data: Any
    layer: str | None = None
    x: str | None = None
    y: str | None = None
    crs: Any = None
    decimal: str | None = None
    encoding: str | None = None
    prefix: str = ""  # of the names of its options, such as "at_"
    likely_columns: tuple[str, str] | None = None  # coordinate columns to look for first
    has_layer_option: bool = True  # or else the layer's name goes in the path
    chosen_by: tuple[str, ...] = ()  # the fields by which the user chooses rows
    other_inputs: tuple[Path, ...] = ()  # of the job, which are no part of a folder of points

    @property
    def path(self) -> Path | None:
        """Return the file, or None if the data are in memory."""
        return as_path(self.data) if isinstance(self.data, (str, os.PathLike)) else None

    def option(self, name: str) -> str:
        """Return what the user calls one of this source's options."""
        return option(self.prefix + name)


@dataclass(frozen=True)
class Layer:
    """Points with attributes: one entry per point, and one for each row without a location."""

    coordinates: np.ndarray  # (n, 2)
    columns: dict[str, Any]  # NumPy or Arrow arrays
    crs: Crs
    rows: np.ndarray  # line numbers in a table, or else feature numbers from 1
    coordinate_columns: tuple[str, str] | None = None  # of a table
    decimal: str | None = None  # the mark that the table's numbers use
    geometries: Any = None  # shapely points with their Z, when every attribute is kept
    grid: Grid | None = None  # of a raster
    categorical: Sequence[str] = ()  # the columns whose type says that they hold classes


def as_path(name: Any) -> Path:
    """Return a local path, with ~ expanded."""
    return Path(os.path.expanduser(name))


def require_file(path: Path) -> None:
    """Refuse a path with nothing to read."""
    if not os.path.exists(path):
        raise InputError(tr("{path} does not exist. Check the name and the folder.", path=path))
    if path.is_file() and path.stat().st_size == 0:
        raise InputError(tr("{path} is empty. Save or download it again.", path=path))


@contextmanager
def reading(path: Any) -> Iterator[None]:
    """Turn whatever a format's library raises within the block into an InputError."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        if isinstance(error, UnicodeEncodeError):
            check_unicode(os.path.realpath(str(path)))
        is_unknown = "not recognized as" in str(error)  # GDAL goes on to speak of its drivers
        reason = tr("its format is not recognised") if is_unknown else str(error).rstrip(".")
        raise InputError(
            tr("Cannot read {path}: {reason}. Check that it is complete and in the format that "
               "its extension names.", path=path, reason=reason)
        ) from error  # fmt: skip


def choose_layer(names: Sequence[str], source: Source) -> str:
    """Return the layer or sheet that was asked for, or the only one."""
    if not names:
        raise InputError(tr("{path} has no layer with geometries.", path=source.path))
    if source.layer is None and len(names) == 1:
        return names[0]
    for name in names:
        if source.layer is not None and name.casefold() == source.layer.casefold():
            return name
    raise layer_needed(names, source)


def layer_needed(names: Sequence[str], source: Source) -> InputError:
    """Return the refusal of a source that does not say which of these layers it means."""
    if not source.has_layer_option:
        return InputError(
            tr("Choose a layer of {path}: write '{path}|layername=NAME', with one of: {names}.",
               path=source.path, names=listing(names, 60))
        )  # fmt: skip
    return InputError(
        tr("Choose a layer of {path}: set {option} to one of: {names}.",
           path=source.path, option=source.option("layer"), names=listing(names, 60))
    )  # fmt: skip
