"""The messages that several readers, writers or front ends share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...geometry.crs import Crs
from ...messages import option, tr
from ...runtime.run import Run, speaking_of


def box_text(box: Any) -> str:
    """Return an extent as text, in the order that the option `extent` takes."""
    return " ".join(f"{edge:.8g}" for edge in box)


def about(option_name: str, run: Run) -> AbstractContextManager[Run]:
    """Return a context in which errors and the run's messages name the input they are about."""
    return speaking_of(option(option_name), run)


@contextmanager
def in_file(path: Path, run: Run, *, is_heard: bool = True) -> Iterator[Run]:
    """Yield a run whose messages name this file, as errors do. Notes show only if it `is_heard`."""

    def named(message: str) -> str:
        return (
            message
            if str(path) in message
            else tr("{option}: {message}", option=path, message=message)
        )

    try:
        heard = replace(run, info=lambda m: run.info(named(m)), warn=lambda m: run.warn(named(m)))
        yield heard if is_heard else replace(heard, info=Run().info)
    except InputError as error:
        raise InputError(named(error.args[0])) from error


def describe_parts(paths: Sequence[Path], run: Run) -> None:
    """Say which files of a folder are read."""
    if len(paths) > 1:
        run.info(
            tr("Reading {count:,} files as one layer, from {first} to {last}. Their rows are "
               "numbered on from one file to the next.",
               count=len(paths), first=paths[0].name, last=paths[-1].name)
        )  # fmt: skip


def check_same_crs(crs: Crs, expected: Crs, first: Path) -> None:
    """Refuse a file of a folder that is not in the CRS of the `first`."""
    if (crs.geographic, crs.name) != (expected.geographic, expected.name):
        raise InputError(
            tr("Its CRS is {name}, but that of {first} is {other}. Bring all the files to one CRS.",
               name=crs.name or "-", first=first, other=expected.name or "-")
        )  # fmt: skip


def unsupported_crs(name: str) -> InputError:
    """Return the refusal of a CRS that is geocentric, vertical, or in grads."""
    return InputError(
        tr("The CRS '{name}' is neither projected nor in degrees. Reproject the layer, or "
           "correct {option}.", name=name, option=option("crs"))
    )  # fmt: skip


def warn_of_replaced_crs(own: str, given: str, run: Run) -> None:
    """Warn that the user's CRS takes the place of the layer's own. Both are names."""
    run.warn(tr("The layer says its CRS is {own}; it is taken as {given}, without reprojecting.",
                own=own, given=given))  # fmt: skip


def are_both_known(source: Crs, target: Crs, what: str, run: Run) -> bool:
    """Return whether neither CRS is missing. Warn if only one is."""
    if bool(source.wkt) != bool(target.wkt):
        run.warn(
            tr("Of the points and {what}, only one has a CRS. Their coordinates are taken to be "
               "in the same one.", what=what)
        )  # fmt: skip
    return bool(source.wkt and target.wkt)


def no_reprojection(what: str) -> InputError:
    """Return the refusal of a layer whose CRS has no transformation to that of the points."""
    return InputError(
        tr("There is no way from the CRS of {what} to that of the points. Save both in one CRS.",
           what=what)
    )  # fmt: skip


def misses_points(what: str, box: Any, data: Any) -> InputError:
    """Return the refusal of an area or a layer whose box does not meet that of the points."""
    return InputError(
        tr("{option} ({box}) misses the points ({data}). Check the CRS of both, and that X "
           "and Y are not swapped.", option=what, box=box_text(box), data=box_text(data))
    )  # fmt: skip


def unreachable(option_name: str) -> InputError:
    """Return the refusal of an area that has no place in the job's CRS."""
    return InputError(
        tr("{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it "
           "to the region of the points.", option=option(option_name))
    )  # fmt: skip


def no_polygons(option_name: str) -> InputError:
    """Return the refusal of a layer that encloses no area."""
    return InputError(
        tr("{option} holds no polygons and no closed lines. Give a polygon layer, or close the "
           "outline.", option=option(option_name))
    )  # fmt: skip


def no_lines(option_name: str) -> InputError:
    """Return the refusal of a layer that has neither lines nor polygons."""
    return InputError(
        tr("{option} holds no lines and no polygons. Give a layer of those, or a table that has "
           "them as WKT.", option=option(option_name))
    )  # fmt: skip


def warn_of_missing_shapes(count: int, run: Run) -> None:
    """Warn of so many features, in a layer of lines or polygons, that have no geometry."""
    if count:
        run.warn(tr("{count} features have no geometry that can be read, and are left out.",
                    count=count))  # fmt: skip


def warn_of_open_lines(run: Run) -> None:
    """Warn of outlines that enclose nothing."""
    run.warn(tr("Some lines do not close, and are left out. Check the outline for gaps."))


class NotPoints(InputError):
    """A layer has shapes where points are needed. A front end may add what takes polygons."""

    def __init__(self, kind: str) -> None:
        super().__init__(
            tr("The layer holds {kind} geometries, but kriging needs points. Convert them first, "
               "for example to centroids.", kind=kind)
        )  # fmt: skip
        self.are_polygons = "Polygon" in kind or "Surface" in kind


def check_unicode(path: object) -> None:
    """Refuse a path that is not UTF-8, which Linux allows but GDAL cannot open."""
    try:
        str(path).encode()
    except UnicodeEncodeError as error:
        raise InputError(
            tr("The name {path} is not in UTF-8, which GDAL needs. Rename the file or its folder.",
               path=path)
        ) from error  # fmt: skip
