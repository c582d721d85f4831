"""A folder of files as one layer: a GeoParquet data set, or the tiles of a survey."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.wording import check_same_crs, describe_parts, in_file, same_fields
from ...runtime.run import Run
from .layer import Layer, Source

_PACKED = (".gz", ".xz", ".bz2")
_HEARD_FILES = 3  # the others would only repeat them


def parts_of(source: Source, suffixes: Collection[str]) -> list[Path]:
    """The files of the commonest of these kinds, in the order of their names.

    There are none unless the source is a folder of them. Names that start with . or _ are
    bookkeeping, and a `layer` that names a file chooses that file alone.
    """
    folder = source.path
    if folder is None or not folder.is_dir():
        return []
    found = [
        path
        for path in sorted(folder.rglob("*"))
        if _kind(path) in suffixes and path.is_file()
        and not any(name[0] in "._" for name in path.relative_to(folder).parts)
    ]  # fmt: skip
    if not found or (source.layer or "").casefold() in (path.stem.casefold() for path in found):
        return []
    kinds = [
        [path for path in found if _kind(path) == kind] for kind in sorted({*map(_kind, found)})
    ]
    return max(kinds, key=lambda paths: (len(paths), sum(path.stat().st_size for path in paths)))


def read_folder(
    parts: Sequence[Path],
    source: Source,
    select: FieldChoice | None,
    read: Callable[[Source, FieldChoice | None, Run], Layer],
    run: Run,
) -> Layer:
    """Rows are numbered on from one file to the next."""
    describe_parts(parts, run)
    layers: list[Layer] = []
    count = last_row = 0
    for number, path in enumerate(parts):
        with in_file(path, run, is_heard=number < _HEARD_FILES) as own:
            layer = read(replace(source, data=path), select, own.part(0, 0))
            if layers:
                check_same_crs(layer.crs, layers[0].crs, parts[0])
                layer = replace(layer, columns=_like(layers[0], layer))
        if select is not None and not layers:
            select = same_fields(list(layer.columns))
        layers.append(replace(layer, rows=layer.rows + last_row))
        count, last_row = count + len(layer.rows), last_row + int(layer.rows.max(initial=0))
        check_point_count(count)
        run.progress(len(layers) / len(parts))
    coordinates, rows = (
        np.concatenate([getattr(layer, name) for layer in layers])
        for name in ("coordinates", "rows")
    )
    columns = {name: _joined([each.columns[name] for each in layers]) for name in layers[0].columns}
    decimal = next(filter(None, (layer.decimal for layer in layers)), None)
    return Layer(coordinates, columns, layers[0].crs, rows, layers[0].coordinate_columns, decimal)


def _kind(path: Path) -> str:
    return (Path(path.stem) if path.suffix.lower() in _PACKED else path).suffix.lower()


def _like(first: Layer, layer: Layer) -> dict[str, object]:
    """The layer's columns under the names that they have in the first."""
    names = same_fields(list(first.columns))(list(layer.columns))
    return {name: layer.columns[own] for name, own in zip(first.columns, names)}


def _joined(columns: list) -> np.ndarray:
    """One file may hold as text what another holds as numbers."""
    arrays = [np.asarray(column) for column in columns]
    kinds = {array.dtype.kind for array in arrays}
    is_mixed = len(kinds) > 1 and not kinds.issubset("fiu")
    return np.concatenate([array.astype(object) for array in arrays] if is_mixed else arrays)
