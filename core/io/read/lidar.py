"""Points from LAS and LAZ files, through laspy."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...errors import InputError
from ...jobs.front_end import FieldChoice
from ...jobs.inputs.cleaning import check_point_count
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..crs import declared_crs
from .archive import File
from .layer import Layer, reading

_POINTS_AT_ONCE = 1_000_000
_GROUND = 2  # the class, in every version of the format
_CLASS = "classification"


def read_lidar(file: File, select: FieldChoice | None, run: Run) -> Layer:
    """The heights are the field Z, and every other dimension is a field of its own name."""
    with reading(file.source.path), file.open() as stream, _opened(stream) as reader:
        header = reader.header
        check_point_count(header.point_count)
        crs = declared_crs(header.parse_crs(), file.source.crs, run)
        others = [name for name in header.point_format.dimension_names if name not in "XYZ"]
        fields = ["Z", _CLASS]
        if select is not None:
            fields = select([], geometry=["Z"], others=others, aliases={"class": _CLASS})
        columns = _columns(reader, ["X", "Y", _CLASS, "withheld", *fields], run)
        if len(columns["X"]) != header.point_count:
            raise ValueError(tr("it has fewer points than its header says"))
    coordinates = np.column_stack([columns["X"], columns["Y"]])
    _blank_withheld(coordinates, columns["withheld"].astype(bool), run)
    if _CLASS not in fields:
        _warn_of_classes(columns[_CLASS], run)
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


def _warn_of_classes(classes: np.ndarray, run: Run) -> None:
    found = np.flatnonzero(np.bincount(classes.astype(int)))
    if _GROUND in found and len(found) > 1:
        run.warn(
            tr("The points are of the classes {classes}, and all are used. For the ground alone, "
               "set {option} to class=2.", classes=listing(found), option=option("where"))
        )  # fmt: skip
