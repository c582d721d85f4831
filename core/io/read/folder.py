"""A folder of files as one layer: a GeoParquet data set, or the tiles of a survey."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.qualifiers import may_mark
from ...jobs.inputs.wording import check_same_crs, describe_parts, field_meant, find_field, in_file
from ...messages import listing, tr
from ...runtime.run import Run
from .layer import Layer, Source
from .own_outputs import is_own_output

_PACKED = (".gz", ".xz", ".bz2")
_SIDECAR = re.compile(
    r"(?i)(\.(shx|prj|cpg|sb[nx]|qix|qmd|qml|(aux|shp)\.xml|tfw|ovr|msk|hdr|csvt|mid|xsd|gfs|lax)|"
    r"-(wal|shm)|^(thumbs\.db|desktop\.ini))$"
)
_NAMED_FILES = 60
_HEARD_FILES = 3  # the others would only repeat them


@dataclass(frozen=True)
class Folder:
    """The files that are read, in the order of their names, and those that are not."""

    files: list[Path] = field(default_factory=list)
    explained: list[Path] = field(default_factory=list)  # earlier results, and other inputs
    others: list[Path] = field(default_factory=list)

    def tell_of_others(self, run: Run) -> None:
        """Name every file that is left out."""
        if self.explained:
            run.info(
                tr("These files are earlier results or other inputs, and give no points: {files}.",
                   files=listing(self.explained, _NAMED_FILES))
            )  # fmt: skip
        if self.others:
            run.warn(
                tr("Only the folder's {kind} files are read, and none whose name or subfolder "
                   "starts with _. Left out: {files}. If they hold points, convert or rename them.",
                   kind=_kind(self.files[0]), files=listing(self.others, _NAMED_FILES))
            )  # fmt: skip


def sorted_folder(source: Source, suffixes: Collection[str]) -> Folder:
    """Choose the files of the commonest of these kinds, without the job's other inputs.

    There are none unless the source is a folder of them. Names that start with . or _ are
    bookkeeping, and a `layer` that names a file chooses that file alone.
    """
    folder = source.path
    if folder is None or not folder.is_dir():
        return Folder()
    inputs = set(map(os.path.realpath, source.other_inputs))
    every = [path for path in _listed(folder) if not _is_sidecar(path)]
    explained = {path for path in every if os.path.realpath(path) in inputs}
    usable = [
        path
        for path in every
        if _kind(path) in suffixes and path.is_file() and path not in explained
        and not any(name[0] == "_" for name in path.relative_to(folder).parts)
    ]  # fmt: skip
    if not usable or (source.layer or "").casefold() in (path.stem.casefold() for path in usable):
        return Folder()
    explained.update(filter(is_own_output, every))
    usable = [path for path in usable if path not in explained] or usable
    kinds = [
        [each for each in usable if _kind(each) == kind] for kind in sorted({*map(_kind, usable)})
    ]
    files = max(kinds, key=lambda paths: (len(paths), sum(path.stat().st_size for path in paths)))
    left = sorted(set(every).difference(files))
    others = [
        path
        for path in left
        if path not in explained and (path.name[0] != "_" or _kind(path) in suffixes)
    ]
    return Folder(files, [path for path in left if path in explained], others)


def _listed(folder: Path) -> list[Path]:
    """List the files that are not hidden, and the subfolders that cannot be looked into."""
    found: list[Path] = []
    errors: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=errors.append):
        folders[:] = [name for name in folders if name[0] != "." and name != "__MACOSX"]
        links = [name for name in folders if os.path.islink(Path(parent, name))]
        found += [Path(parent, name) for name in (*files, *links) if name[0] != "."]
    return sorted([*found, *(Path(error.filename) for error in errors)])


def _is_sidecar(path: Path) -> bool:
    """Whether it only goes with another file. A .dbf without its .shp may be a table."""
    if path.suffix.lower() == ".dbf":
        return any(path.with_suffix(each).exists() for each in (".shp", ".SHP"))
    return bool(_SIDECAR.search(path.name))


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
            select = partial(_same_fields, list(layer.columns))
        layers.append(replace(layer, rows=layer.rows + last_row))
        count, last_row = count + len(layer.rows), last_row + int(layer.rows.max(initial=0))
        check_point_count(count)
        run.progress(len(layers) / len(parts))
    coordinates, rows = (
        np.concatenate([getattr(layer, name) for layer in layers])
        for name in ("coordinates", "rows")
    )
    columns = {
        name: _joined([each.columns.get(name, np.full(len(each.rows), np.nan)) for each in layers])
        for name in dict.fromkeys(name for layer in layers for name in layer.columns)
    }
    decimal = next(filter(None, (layer.decimal for layer in layers)), None)
    return Layer(coordinates, columns, layers[0].crs, rows, layers[0].coordinate_columns, decimal)


def _kind(path: Path) -> str:
    return (Path(path.stem) if path.suffix.lower() in _PACKED else path).suffix.lower()


def _same_fields(names: Sequence[str], fields: Sequence[str], **more: Any) -> list[str]:
    """Choose in a further file the fields of the first. Only some files may have a qualifier."""
    every = [*fields, *more.get("geometry", ()), *more.get("others", ())]
    needed = [name for name in names if name == names[0] or not may_mark(name)]
    found = [find_field(name, every, aliases=more.get("aliases")) for name in needed]
    return list(dict.fromkeys([*found, *filter(may_mark, fields)]))


def _like(first: Layer, layer: Layer) -> dict[str, object]:
    """The layer's columns under the names that they have in the first."""
    own = list(layer.columns)
    _same_fields(list(first.columns), own)
    names = {field_meant(name, own): name for name in first.columns}
    kept = [name for name in own if name in names or may_mark(name)]
    return {names.get(name, name): layer.columns[name] for name in kept}


def _joined(columns: list) -> np.ndarray:
    """One file may hold as text what another holds as numbers."""
    arrays = [np.asarray(column) for column in columns]
    kinds = {array.dtype.kind for array in arrays}
    is_mixed = len(kinds) > 1 and not kinds.issubset("fiu")
    return np.concatenate([array.astype(object) for array in arrays] if is_mixed else arrays)
