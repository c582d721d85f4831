"""A folder of files as one layer: a GeoParquet data set, or the tiles of a survey."""

from __future__ import annotations

import csv
import os
import re
import sqlite3
from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.inputs.qualifiers import may_mark
from ...jobs.inputs.wording import check_same_crs, describe_parts, in_file
from ...jobs.names import LayerFields, field_meant
from ...messages import listing, tr
from ...runtime.run import Run
from .archive import open_file
from .layer import Layer, Source
from .raster import software_of

_PACKED = (".gz", ".xz", ".bz2")
_SIDECAR = re.compile(
    r"(?i)(\.(shx|prj|cpg|sb[nx]|qix|qmd|qml|(aux|shp)\.xml|tfw|ovr|msk|hdr|csvt|mid|xsd|gfs|lax)|"
    r"-(wal|shm)|^(thumbs\.db|desktop\.ini))$"
)
_NAMED_FILES = 60
_HEARD_FILES = 3  # the others would only repeat them

_OWN_NAME = "TaperKrig"
_RESULT_COLUMNS = (
    {"prediction", "sd"},
    {"semivariance", "pairs"},
)  # of results, and of a variogram
_END_BYTES = 2**16  # bytes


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
    """Return a folder's files of the commonest of these kinds, and those that are left out.

    There are none unless the source is a folder of them. Names that start with . or _ are
    bookkeeping, and a `layer` that names a file chooses that file alone.
    """
    folder = source.path
    if folder is None or not folder.is_dir():
        return Folder()
    inputs = set(map(os.path.realpath, source.other_inputs))
    every = [path for path in _listed(folder) if not is_sidecar(path)]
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
    """Return the files that are not hidden, and the subfolders that cannot be looked into."""
    found: list[Path] = []
    errors: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=errors.append):
        folders[:] = [name for name in folders if name[0] != "." and name != "__MACOSX"]
        links = [name for name in folders if os.path.islink(Path(parent, name))]
        found += [Path(parent, name) for name in (*files, *links) if name[0] != "."]
    return sorted([*found, *(Path(error.filename) for error in errors)])


def is_sidecar(path: Path) -> bool:
    """Return whether it only goes with another file. A .dbf without its .shp may be a table."""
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
    """Return the files' points as one layer. Rows are numbered on from one file to the next."""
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
        count = count + len(layer.rows)
        last_row = last_row + int(layer.rows.max(initial=0))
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


def _same_fields(names: Sequence[str], layer: LayerFields) -> list[str]:
    """Return a further file's names for the first's fields. Only some may have a qualifier."""
    needed = [name for name in names if name == names[0] or not may_mark(name)]
    return list(dict.fromkeys([*map(layer.find, needed), *filter(may_mark, layer.attributes)]))


def _like(first: Layer, layer: Layer) -> dict[str, object]:
    """Return the layer's columns, under the names that they have in the first file."""
    own = list(layer.columns)
    _same_fields(list(first.columns), LayerFields(own))
    names = {field_meant(name, own): name for name in first.columns}
    kept = [name for name in own if name in names or may_mark(name)]
    return {names.get(name, name): layer.columns[name] for name in kept}


def _joined(columns: list) -> np.ndarray:
    """Return the files' columns end to end. One may hold as text what another holds as numbers."""
    arrays = [np.asarray(column) for column in columns]
    kinds = {array.dtype.kind for array in arrays}
    is_mixed = len(kinds) > 1 and not kinds.issubset("fiu")
    return np.concatenate([array.astype(object) for array in arrays] if is_mixed else arrays)


def is_own_output(path: Path) -> bool:
    """Return whether TaperKrig wrote a file, so that a result is not taken for an input.

    It tells by a raster's tag, a table's columns, or the name at either end of another file.
    """
    suffix = path.suffix.lower()
    with suppress(OSError, InputError, sqlite3.Error, csv.Error):  # its reader says what is wrong
        if suffix in (".tif", ".tiff"):
            return software_of(open_file(Source(path))).startswith(_OWN_NAME)
        if suffix == ".gpkg":
            return _holds_only_results(path)
        with path.open("rb") as file:
            if suffix == ".csv":
                return _are_results(
                    next(csv.reader([file.readline(_END_BYTES).decode("latin-1")]), [])
                )
            if suffix in (".nc", ".html", ".htm"):
                start = file.read(_END_BYTES)
                file.seek(max(os.fstat(file.fileno()).st_size - _END_BYTES, 0))
                return _OWN_NAME.encode() in start + file.read()
    return suffix == ".tkm"


def _holds_only_results(path: Path) -> bool:
    address = f"{path.resolve().as_uri()}?immutable=1"  # which leaves no file beside it
    with closing(sqlite3.connect(address, uri=True)) as database:
        tables = database.execute("SELECT table_name FROM gpkg_contents").fetchall()
        columns = (database.execute("SELECT name FROM pragma_table_info(?)", row) for row in tables)
        return bool(tables) and all(_are_results(name for (name,) in each) for each in columns)


def _are_results(columns: Iterable[str]) -> bool:
    stems = {name.partition("_")[0] for name in columns}  # a time may follow
    return any(each <= stems for each in _RESULT_COLUMNS)
