"""Small pieces of text that several messages share."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...geometry.crs import Crs
from ...messages import listing, option, tr
from ...runtime.run import Run, speaking_of

BRACKETED_UNIT = r"(?:\([^()]*\)|\[[^][]*\])"
BARE_UNIT = r"\s+(?:m|ft|km|deg|ppm|ppb|%|[µumk]?g/\w+)(?!\S)"


def box_text(box: Any) -> str:
    """An extent in the order the extent option takes."""
    return " ".join(f"{edge:.8g}" for edge in box)


def spelt_as_in(names: Sequence[str], wanted: str) -> str | None:
    """The name that the user means, whatever its letter case and the spaces around it."""
    if wanted in names:
        return wanted
    alike = {name for name in names if name.strip().casefold() == str(wanted).strip().casefold()}
    return alike.pop() if len(alike) == 1 else None


def without_unit(name: str) -> str:
    """Depth, for Depth (m)."""
    return re.sub(BRACKETED_UNIT, "", name).strip()


def field_meant(
    wanted: str, fields: Sequence[str], aliases: Mapping[str, str] | None = None
) -> str | None:
    """The field of that name, or else of that name and a unit, or else of that alias."""
    if (found := spelt_as_in(fields, wanted)) is not None:
        return found
    wanted = str(wanted).strip().casefold()
    alike = [n for n in fields if re.sub(BARE_UNIT, "", without_unit(n)).casefold() == wanted]
    found = alike[0] if len(alike) == 1 else (aliases or {}).get(wanted)
    return found if found in fields else None


def find_field(
    wanted: str,
    fields: Sequence[str],
    option_name: str = "field",
    aliases: Mapping[str, str] | None = None,
) -> str:
    """The field that the user means, or else an error that lists them."""
    if (found := field_meant(wanted, fields, aliases)) is not None:
        return found
    raise InputError(
        tr("There is no field '{wanted}'. Set {option} to one of: {fields}.",
           wanted=wanted, option=option(option_name), fields=listing(list(fields), 60) or "-")
    )  # fmt: skip


def unique_name(name: str, taken: Iterable[str]) -> str:
    """The name, numbered if need be. GeoPackage ignores letter case, so this does too."""
    used = {other.casefold() for other in taken}
    candidate, number = name, 1
    while candidate.casefold() in used:
        number += 1
        candidate = f"{name}_{number}"
    return candidate


def distinct_names(texts: Iterable[str | None], word: str) -> list[str]:
    """Each text as a name of its own. A missing one is the word and its number, as in band_2."""
    names: dict[str, None] = {}
    for number, text in enumerate(texts, 1):
        name = text or f"{word}_{number}"
        names[unique_name(name, names) if name in names else name] = None
    return list(names)


def numbered(names: Sequence[str], word: str) -> dict[str, str]:
    """The names by their aliases, such as 2 and band_2."""
    return {f"{start}{n}": name for n, name in enumerate(names, 1) for start in ("", f"{word}_")}


def about(option_name: str, run: Run) -> AbstractContextManager[Run]:
    """Within the block, errors and the run's messages say which input they are about."""
    return speaking_of(option(option_name), run)


@contextmanager
def in_file(path: Path, run: Run, *, is_heard: bool = True) -> Iterator[Run]:
    """Likewise for one file of a folder. Unless it `is_heard`, its notes are dropped."""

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


def misses_points(what: str, box: Any, data: Any) -> InputError:
    """The refusal of an area or a layer whose box does not meet that of the points."""
    return InputError(
        tr("{option} ({box}) misses the points ({data}). Check the CRS of both, and that X "
           "and Y are not swapped.", option=what, box=box_text(box), data=box_text(data))
    )  # fmt: skip


def unreachable(option_name: str) -> InputError:
    """The refusal of an area that has no place in the job's CRS."""
    return InputError(
        tr("{option} cannot be brought to the raster's CRS. Check its own CRS, or clip it "
           "to the region of the points.", option=option(option_name))
    )  # fmt: skip


def no_polygons(option_name: str) -> InputError:
    """The refusal of a layer that encloses no area."""
    return InputError(
        tr("{option} holds no polygons and no closed lines. Give a polygon layer, or close the "
           "outline.", option=option(option_name))
    )  # fmt: skip


def no_lines(option_name: str) -> InputError:
    """The refusal of a layer that has neither lines nor polygons."""
    return InputError(
        tr("{option} holds no lines and no polygons. Give a layer of those, or a table that has "
           "them as WKT.", option=option(option_name))
    )  # fmt: skip


def warn_of_missing_shapes(count: int, run: Run) -> None:
    """Of a layer of lines or polygons."""
    if count:
        run.warn(tr("{count} features have no geometry that can be read, and are left out.",
                    count=count))  # fmt: skip


def warn_of_open_lines(run: Run) -> None:
    """Of a layer of outlines, some of which enclose nothing."""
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
    """Linux allows names in any encoding, but GDAL cannot be told of them."""
    try:
        str(path).encode()
    except UnicodeEncodeError as error:
        raise InputError(
            tr("The name {path} is not in UTF-8, which GDAL needs. Rename the file or its folder.",
               path=path)
        ) from error  # fmt: skip
