"""Points from LAS and LAZ files, through laspy."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...jobs.names import LayerFields, field_meant
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..crs import declared_crs
from .archive import File
from .layer import Layer, reading

_POINTS_AT_ONCE = 1_000_000
_GROUND = 2  # the class, in every version of the format
_NOISE = (7, 18)  # the classes of low and of high noise
_CLASS = "classification"
_ALIASES = {"class": _CLASS}
# GeoTIFF's keys, and its values for a projected CRS and for one that has no code.
_MODEL, _GEODETIC_CRS, _PROJECTED_CRS, _PROJECTION, _UNIT = 1024, 2048, 3072, 3074, 3076
_PROJECTED = 1
_USER_DEFINED = 32767


def read_lidar(file: File, select: FieldChoice | None, run: Run) -> Layer:
    """Return the points. The heights are the field Z, and other dimensions keep their names."""
    with reading(file.source.path), file.open() as stream, _opened(stream) as reader:
        header = reader.header
        check_point_count(header.point_count)
        crs = declared_crs(_crs_of(header, file, run), file.source.crs, run)
        others = [name for name in header.point_format.dimension_names if name not in "XYZ"]
        fields = ["Z", _CLASS]
        if select is not None:
            fields = select(LayerFields([], geometry=["Z"], others=others, aliases=_ALIASES))
        columns = _columns(reader, ["X", "Y", _CLASS, "withheld", *fields], run)
        if len(columns["X"]) != header.point_count:
            raise ValueError(tr("it has fewer points than its header says"))
    coordinates = np.column_stack([columns["X"], columns["Y"]])
    _blank_withheld(coordinates, columns["withheld"].astype(bool), run)
    if not any(field_meant(name, [_CLASS], _ALIASES) for name in file.source.chosen_by):
        is_noise = np.isin(columns[_CLASS], _NOISE)
        _blank_noise(coordinates, is_noise, run)
        _warn_of_classes(columns[_CLASS][~is_noise] if _CLASS not in fields else np.empty(0), run)
    rows = np.arange(1, len(coordinates) + 1)
    return Layer(coordinates, {name: columns[name] for name in fields}, crs, rows)


def _opened(stream: Any) -> Any:
    advice = tr('LAS and LAZ files need laspy. Install it with: pip install "laspy[lazrs]"')
    try:
        import laspy
    except ImportError as error:
        raise InputError(advice) from error
    # The parallel decoder leaves threads behind, beside which a fork is unsafe.
    backends = [each for each in laspy.LazBackend.detect_available() if "Parallel" not in each.name]
    reader = laspy.open(stream, closefd=False, laz_backend=backends)
    if reader.header.are_points_compressed and not backends:
        raise InputError(advice)
    return reader


def _crs_of(header: Any, file: File, run: Run) -> Any:
    """Return the file's CRS, or None. In GeoTIFF keys, laspy itself knows only whole EPSG codes."""
    from pyproj.exceptions import CRSError

    records = [*header.vlrs, *(header.evlrs or ())]
    entries = [key for record in records for key in getattr(record, "geo_keys", ())]
    keys = {key.id: key.value_offset for key in entries if not key.tiff_tag_location}
    is_projected = keys.get(_MODEL) == _PROJECTED or _PROJECTED_CRS in keys
    try:
        if not is_projected or any(getattr(record, "string", "") for record in records):
            return header.parse_crs()
        return _projected_crs(keys)
    except (CRSError, KeyError):
        if file.source.crs is None:
            run.warn(
                tr("The file's CRS is defined in a way that cannot be read. Set {option}.",
                   option=file.source.option("crs"))
            )  # fmt: skip
        return None


def _projected_crs(keys: dict[int, int]) -> Any:
    from pyproj.crs import CRS, CoordinateOperation, ProjectedCRS
    from pyproj.database import get_units_map

    if 0 < keys.get(_PROJECTED_CRS, 0) < _USER_DEFINED:
        crs = CRS.from_epsg(keys[_PROJECTED_CRS])
    else:
        projection = CoordinateOperation.from_epsg(keys[_PROJECTION])
        base = CRS.from_epsg(keys[_GEODETIC_CRS])
        crs = ProjectedCRS(projection, f"{base.name} / {projection.name}", geodetic_crs=base)
    units = {int(each.code): each for each in get_units_map("EPSG", "linear").values()}
    unit = units[keys[_UNIT]] if keys.get(_UNIT) else None
    if unit and not math.isclose(unit.conv_factor, crs.axis_info[0].unit_conversion_factor):
        parts = {**crs.to_json_dict(), "name": f"{crs.name} ({unit.name})"}
        parts.pop("id", None)
        own = {"type": "LinearUnit", "name": unit.name, "conversion_factor": unit.conv_factor}
        for axis in parts["coordinate_system"]["axis"]:
            axis["unit"] = own
        crs = CRS.from_json_dict(parts)
    return crs.to_epsg() or crs


def _columns(reader: Any, names: list[str], run: Run) -> dict[str, np.ndarray]:
    parts: dict[str, list[np.ndarray]] = {name: [] for name in names}
    for points in reader.chunk_iterator(_POINTS_AT_ONCE):
        run.check()
        for name, part in parts.items():  # in lower case, laspy gives a coordinate its scale
            part.append(np.array(points[name.lower() if name in ("X", "Y", "Z") else name]))
    return {name: np.concatenate(part or [np.empty(0)]) for name, part in parts.items()}


def _blank_withheld(coordinates: np.ndarray, is_withheld: np.ndarray, run: Run) -> None:
    if is_withheld.any():
        coordinates[is_withheld] = np.nan
        run.warn(
            tr("{count:,} points are flagged as withheld, and so are given no location.",
               count=int(is_withheld.sum()))
        )  # fmt: skip


def _blank_noise(coordinates: np.ndarray, is_noise: np.ndarray, run: Run) -> None:
    if is_noise.any():
        coordinates[is_noise] = np.nan
        run.warn(
            tr("{count:,} points are classed as noise (7 or 18), and so are given no location. To "
               "use them, name their class in {option}.",
               count=int(is_noise.sum()), option=option("where"))
        )  # fmt: skip


def _warn_of_classes(classes: np.ndarray, run: Run) -> None:
    found = np.flatnonzero(np.bincount(classes.astype(int)))
    if _GROUND in found and len(found) > 1:
        run.warn(
            tr("The points are of the classes {classes}, and all are used. For the ground alone, "
               "set {option} to class=2.", classes=listing(found), option=option("where"))
        )  # fmt: skip
