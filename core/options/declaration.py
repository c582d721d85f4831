"""What an entry of the table says about an option, and the check on a value that follows."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from enum import Enum, auto
from functools import cache
from pathlib import Path
from typing import Any, ClassVar

from ..errors import InputError
from ..messages import option, tr, translated
from .lengths import METRES, Length, parse_length


class Kind(Enum):
    """An option's type. Each front end knows how to ask for every kind."""

    NUMBER = auto()
    WHOLE = auto()
    LENGTH = auto()  # in the CRS's unit, or metres if that is degrees; or with a unit of its own
    CELL_SIZE = auto()  # the same, but a bare number is in degrees if the coordinates are
    SWITCH = auto()
    CHOICE = auto()
    TEXT = auto()
    FIELD = auto()  # of the points
    CRS = auto()
    EXTENT = auto()
    ANISOTROPY = auto()  # azimuth and ratio
    BOUNDS = auto()  # low and high, infinite where there is none
    POINTS = auto()  # a path, or a front end's own kind of layer
    POLYGONS = auto()
    RASTER = auto()
    NAMED_RASTERS = auto()
    SHAPES = auto()  # lines or polygons, which a table may hold as WKT
    LAYER_FIELDS = auto()  # point layers, each with one of its fields
    PAIRS = auto()  # NAME=VALUE
    SLICES = auto()  # times or heights, kept as text until the points say which they are
    MASK = auto()  # polygons, closed lines or a raster
    MODEL = auto()
    OUTPUT = auto()
    OUTPUT_OR_SWITCH = auto()
    OBJECT = auto()


LAYERS = (Kind.POINTS, Kind.POLYGONS, Kind.MASK, Kind.SHAPES, Kind.RASTER)
_PATHS = (*LAYERS, Kind.LAYER_FIELDS, Kind.MODEL, Kind.OUTPUT, Kind.OUTPUT_OR_SWITCH)
_DECIMAL = (Kind.NUMBER, Kind.EXTENT, Kind.ANISOTROPY)


@dataclass(frozen=True)
class Rule:
    """A condition on a value. `wanted` completes the sentence "It must be ..."."""

    holds: Callable[[Any], bool]
    wanted: str
    least: float = 0  # the lowest number that a dialog offers


@dataclass(frozen=True)
class Option:
    """One entry of the table."""

    kind: Kind
    help: str | Mapping[str, str]  # or one for each job
    label: str = ""  # in QGIS, which does not offer an option that has none
    default: Any = None
    choices: Mapping[str, str] = field(default_factory=dict)  # labels by value; add at the end
    rule: Rule | None = None
    many: bool = False  # takes several values
    repeated: bool = False  # and on the command line, one for each use of the flag
    jobs: tuple[str, ...] = ()  # by default, those of its group
    places: tuple[str, ...] = ()  # "rasters", "at" or "over", if it does not apply to all
    only_in: str = ""  # "command" or "python"
    metavar: str = ""  # in the command's help, if the kind's own would say too little
    parameter: str = ""  # its name in QGIS, if not its own in capitals
    everyday: bool = False  # outside QGIS's advanced parameters
    dialog_default: Any = None  # what a dialog starts with, where scripts keep `default`
    name: str = ""  # that of its field

    def help_for(self, job: str) -> str:
        """The translated help."""
        return translated(self.help if isinstance(self.help, str) else self.help[job])

    def described(self, job: str) -> str:
        """The help for a place that shows no label beside it."""
        needs_label = self.label and self.kind is not Kind.SWITCH
        return f"{translated(self.label)}. " * bool(needs_label) + self.help_for(job)

    def parsed(self, value: Any) -> Any:
        """The value in its one proper form. Raises InputError if it cannot be used."""
        if value is None or value is False:
            return self.default
        if self.kind is Kind.NAMED_RASTERS:
            return self._named_paths(value)
        if self.kind is Kind.LAYER_FIELDS:
            return self._layer_fields(value)
        if self.kind is Kind.PAIRS:
            return self._pairs(value)
        if self.kind is Kind.SLICES:
            is_dates = getattr(getattr(value, "dtype", None), "kind", "") == "M"
            return tuple(map(str, _flattened(value.astype(str) if is_dates else value))) or None
        if self.kind in (Kind.EXTENT, Kind.ANISOTROPY):
            return self._following_rule(tuple(map(self._converted, _flattened(value))), value)
        if self.kind is Kind.BOUNDS:
            return self._bounds(_flattened(value))
        if self.many:
            return tuple(map(self.parsed_entry, _flattened(value))) or self.default
        return self.parsed_entry(value)

    def parsed_entry(self, value: Any) -> Any:
        """The same, for a single one of an option's values."""
        return self._following_rule(self._converted(value), value)

    def _converted(self, value: Any) -> Any:
        if self.kind is Kind.SWITCH:
            return bool(value)
        if self.kind is Kind.CHOICE and not (isinstance(value, str) and value in self.choices):
            raise self._refusal(value, tr("one of {choices}", choices=", ".join(self.choices)))
        if self.kind in _PATHS and isinstance(value, (str, os.PathLike)):
            return Path(os.path.expanduser(value))
        if self.kind is Kind.OUTPUT:
            raise self._refusal(value, tr("the name of a file"))
        if self.kind is Kind.WHOLE:
            if not hasattr(value, "__index__") and not self._number(value).is_integer():
                raise self._refusal(value, tr("a whole number"))
            return int(value if hasattr(value, "__index__") else self._number(value))
        if self.kind in (Kind.LENGTH, Kind.CELL_SIZE):
            return self._length(value)
        return self._number(value) if self.kind in _DECIMAL else value

    def _length(self, value: Any) -> Length | float:
        try:
            return parse_length(value)
        except (TypeError, ValueError, OverflowError):
            wanted = tr("a number, alone or with one of the units {units}", units=", ".join(METRES))
            raise self._refusal(value, wanted) from None

    def _number(self, value: Any) -> float:
        try:
            return float(value)
        except (TypeError, ValueError, OverflowError):
            raise self._refusal(value, tr("a number")) from None

    def _following_rule(self, value: Any, given: Any) -> Any:
        plain = float(value) if isinstance(value, Length) else value
        if self.rule is not None and not self.rule.holds(plain):
            raise self._refusal(given, translated(self.rule.wanted))
        return value

    def _bounds(self, ends: list[Any]) -> tuple[float, ...]:
        bounds = tuple(
            (math.inf if index else -math.inf) if str(end).lower() == "none" else self._number(end)
            for index, end in enumerate(ends)
        )
        return self._following_rule(bounds, " ".join(map(str, ends)))

    def _pairs(self, value: Any) -> tuple[tuple[str, str], ...]:
        """From a mapping, whose values may be lists, or from texts that are NAME=VALUE."""
        if isinstance(value, Mapping):
            return tuple((str(key), str(e)) for key in value for e in _flattened(value[key]))
        if isinstance(value, tuple) and all(isinstance(each, tuple) for each in value):
            return value  # they have been parsed, and `replace` parses a group again
        pairs = []
        for text in _flattened(value):
            name, sign, rest = str(text).partition("=")
            if not sign or not name.strip() or name.endswith(("<", ">", "!")):
                raise self._refusal(text, tr("of the form {form}", form=self.metavar))
            pairs.append((name.strip(), rest.removeprefix("=").strip()))
        return tuple(pairs)

    def _named_paths(self, value: Any) -> tuple[tuple[str, Path], ...]:
        pairs = list(value.items() if isinstance(value, Mapping) else value)
        try:
            paths = {name: Path(os.path.expanduser(path)) for name, path in pairs}
        except (TypeError, ValueError):
            raise self._refusal(value, tr("names, each with its raster's file")) from None
        if len(paths) < len(pairs):
            raise InputError(
                tr("Two rasters in {option} have one name. Give each its own.",
                   option=option(self.name))
            )  # fmt: skip
        return tuple(paths.items())

    def _layer_fields(self, value: Any) -> tuple[tuple[Any, str], ...]:
        """From one pair, or from several."""

        def is_pair(each: Any) -> bool:
            return isinstance(each, (list, tuple)) and len(each) == 2 and isinstance(each[1], str)

        pairs = [value] if is_pair(value) else value
        if not isinstance(pairs, (list, tuple)) or not all(map(is_pair, pairs)):
            raise self._refusal(type(value).__name__, tr("a layer and the name of its field"))
        return tuple((self._converted(layer), name) for layer, name in pairs)

    def _refusal(self, value: Any, wanted: str) -> InputError:
        return InputError(
            tr("{option} is {value}; it must be {wanted}.",
               option=option(self.name), value=value, wanted=wanted)
        )  # fmt: skip


def declare(kind: Kind, help: str | Mapping[str, str], label: str = "", **details: Any) -> Any:
    """A field of an `OptionGroup`. `details` are the other attributes of `Option`."""
    details.setdefault("many", details.get("repeated", False))
    details.setdefault("default", False if kind is Kind.SWITCH else None)
    entry = Option(kind, help, label, **details)
    return field(default=entry.default, metadata={"option": entry})


@dataclass(frozen=True)
class OptionGroup:
    """The class declares some options, and an instance holds their checked values."""

    TITLE: ClassVar[str]
    JOBS: ClassVar[tuple[str, ...]]
    PLACES: ClassVar[tuple[str, ...]] = ()

    def __post_init__(self) -> None:
        for name, entry in self.table().items():
            object.__setattr__(self, name, entry.parsed(getattr(self, name)))

    @classmethod
    @cache
    def table(cls) -> dict[str, Option]:
        """The group's options, by name."""
        entries = {each.name: each.metadata["option"] for each in fields(cls)}
        return {
            name: replace(e, name=name, jobs=e.jobs or cls.JOBS, places=e.places or cls.PLACES)
            for name, e in entries.items()
        }

    @classmethod
    def options_of(cls, job: str) -> list[Option]:
        """Those that the job takes."""
        return [entry for entry in cls.table().values() if job in entry.jobs]

    def is_set(self, name: str) -> bool:
        """Whether the option has another value than its default."""
        value, default = getattr(self, name), self.table()[name].default
        return value is not None if default is None else value != default


def _flattened(value: Any) -> list[Any]:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, (str, bytes)) or not isinstance(value, Iterable):
        return [value]
    return [entry for part in value for entry in _flattened(part)]
