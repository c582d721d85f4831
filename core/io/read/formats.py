"""Which reader a file goes to. A new format is one reader and one line here."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...messages import listing, tr
from ...runtime.run import Run
from .archive import File, open_file
from .folder import Folder, is_own_output, is_sidecar, read_folder, sorted_folder
from .frame import PARQUET, read_frame, read_parquet
from .guessing.dialect import NotText
from .layer import Layer, Source
from .lidar import read_lidar
from .raster import Band, is_raster, read_bands, read_raster_points
from .text_table import read_text_table
from .vector import is_vector, read_vector
from .workbook import read_workbook

Reader = Callable[[File, "FieldChoice | None", Run], Layer]

_VECTOR = (".shp", ".gpkg", ".geojson", ".fgb", ".gdb", ".kml", ".gml", ".sqlite", ".mif", ".dxf")
_TEXT = (".csv", ".tsv", ".tab", ".txt", ".xyz", ".dat", ".asc", "")
_RASTER = (".tif", ".tiff", ".grd")
_IN_A_STACK = (*_RASTER, ".asc", ".nc", ".vrt", ".img", ".sdat", ".bil", ".jp2", ".rst")
# The first words of the text grids of Esri, Surfer, GRASS and Geosoft.
_TEXT_GRID = re.compile(
    rb"(?i)\s*(ncols\s+\d|nrows\s+\d|DSAA\s|north:\s*-?\d|#(title|points)\s*\n)"
)


def read_layer(
    source: Source, select: FieldChoice | None, run: Run, folder: Folder | None = None
) -> Layer:
    """Return the points of a source, with the fields that `select` chooses, or else all.

    `folder` is the source's `folder_of`, if the caller has it already.
    """
    if source.path is None:
        return read_frame(source.data, source, select, run)
    if (folder := folder or folder_of(source)).files:
        folder.tell_of_others(run)
        return read_folder(folder.files, source, select, read_layer, run)
    file = open_file(source, _VECTOR)
    if file.suffix in (".xls", ".ods"):
        raise InputError(tr("{path} cannot be read. Save it as .xlsx or CSV.", path=source.path))
    return _READERS.get(file.suffix, _read_by_content)(file, select, run)


def folder_of(source: Source) -> Folder:
    """Return the files that make up the source, which are none unless it is a folder."""
    return sorted_folder(source, {*_VECTOR, *_READERS} - {"", ".gdb"})


def open_raster(source: Source) -> dict[str, Band]:
    """Return the bands of a file that must be a raster."""
    file = open_file(source, (*_RASTER, ".asc", ".nc"))
    if file.address is not None and file.suffix not in _RASTER and not is_raster(file):
        raise InputError(
            tr("{path} is not a raster that GDAL reads. Give a GeoTIFF, for example.",
               path=source.path)
        )  # fmt: skip
    return read_bands(file)


def rasters_in(path: Path, run: Run) -> list[Path]:
    """Return a raster's own path, or those of the rasters in a folder but for TaperKrig's maps."""
    if not path.is_dir() or (path / "hdr.adf").exists():  # Esri's grid is a folder
        return [path]
    found: list[Path] = []
    others: list[Path] = []
    for file in sorted(path.iterdir()):
        if file.suffix.lower() in _IN_A_STACK and file.name[0] not in "._":
            (others if is_own_output(file) else found).append(file)
        elif file.name[0] != "." and not is_sidecar(file):
            others.append(file)
    if not found:
        raise InputError(
            tr("The folder {path} holds no raster. It takes files that end in {suffixes}.",
               path=path, suffixes=", ".join(_IN_A_STACK))
        )  # fmt: skip
    if others:
        run.info(
            tr("These files of the folder are no covariates: {files}.", files=listing(others, 30))
        )
    return found


def is_raster_source(source: Source) -> bool:
    """Return whether a source that may be either is a raster, and not a vector layer."""
    if source.path is None:
        return False
    file = open_file(source, _VECTOR)
    if file.suffix in (*_RASTER, *PARQUET):
        return file.suffix in _RASTER
    return not is_vector(file) and is_raster(file)


def open_vector(source: Source) -> File:
    """Return the file of a source that must be a vector layer."""
    file = open_file(source, _VECTOR)
    if file.suffix not in (*_VECTOR, *PARQUET) and not is_vector(file):
        raise InputError(
            tr("{path} is not a layer of polygons. Give a GeoPackage or a Shapefile, for example.",
               path=source.path)
        )  # fmt: skip
    return file


def may_be_vector(data: object) -> bool:
    """Return whether it is a path that GDAL's vector drivers may be asked to read."""
    return isinstance(data, Path) and data.suffix.lower() not in (*_READERS, ".gz", ".xz", ".bz2")


def _read_text(file: File, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points of a text table, or of a grid that has the suffix of one."""
    if file.is_folder or file.start(6).lower() == b"!table":  # the latter is MapInfo's .tab
        return _read_by_content(file, select, run)
    if _TEXT_GRID.match(file.start(200)) and (file.address is None or is_raster(file)):
        return read_raster_points(file, select, run)
    try:
        return read_text_table(file.content(), file.source, select, run)
    except NotText:
        if file.suffix == ".csv" or not is_raster(file):
            raise
    return read_raster_points(file, select, run)


def _read_by_content(file: File, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points of a file, read as a vector layer, or else a raster, or else a table."""
    if is_vector(file):
        return read_vector(file, select, run)
    if is_raster(file):
        return read_raster_points(file, select, run)
    if file.suffix in (*_VECTOR, ".json"):  # damaged, or without a layer: that reader says which
        return read_vector(file, select, run)
    try:
        if not file.is_folder:
            return read_text_table(file.content(), file.source, select, run)
    except NotText:
        pass
    raise InputError(
        tr("{path} is damaged, or in no format that TaperKrig reads. It reads GeoPackage, "
           "Shapefile and GDAL's other vector and raster formats, text tables, .xlsx, Parquet, LAS "
           "and LAZ.", path=file.source.path)
    )  # fmt: skip


def _read_sheet(file: File, select: FieldChoice | None, run: Run) -> Layer:
    return read_workbook(file.content(), file.source, select, run)


_READERS: dict[str, Reader] = {  # any other file is known by its content
    **dict.fromkeys(_TEXT, _read_text),
    **dict.fromkeys((".xlsx", ".xlsm"), _read_sheet),
    **dict.fromkeys(PARQUET, read_parquet),
    **dict.fromkeys((".las", ".laz"), read_lidar),
    **dict.fromkeys(_RASTER, read_raster_points),
}
