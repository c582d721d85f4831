"""What an entry of the table says about an option, and the check on a value that follows."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from enum import Enum, auto
from functools import cache
from pathlib import Path
from typing import Any, ClassVar

from ..errors import InputError
from ..messages import option, tr, translated

# Add at the end, since QGIS stores a unit by its number.
METRES = {"m": 1.0, "km": 1000.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "yd": 0.9144,
          "mi": 1609.344, "nmi": 1852.0}  # fmt: skip
_WORDS = {"metres?|meters?": "m", "kilomet(re|er)s?": "km", "foot|feet": "ft", "yards?": "yd",
          "miles?": "mi"}  # fmt: skip
_SAME_UNIT = 1e-5  # the US survey foot is two parts in a million longer than the foot


@dataclass(frozen=True)
class Length:
    """It becomes a plain number once the CRS is known."""

    number: float
    unit: str  # a key of METRES

    def __float__(self) -> float:
        return self.number

    def __str__(self) -> str:
        return f"{self.number:g}{self.unit}"

    def in_units_of(self, metres: float) -> float:
        """Return the number in a unit that is so many metres long."""
        ratio = METRES[self.unit] / metres
        return self.number if math.isclose(ratio, 1, rel_tol=_SAME_UNIT) else self.number * ratio


def parse_length(value: object) -> Length | float:
    """Return a Length, or a float for a bare number. Raise ValueError or TypeError for the rest."""
    if isinstance(value, Length):
        return value
    found = re.fullmatch(r"(.*[\d.])\s*([a-z]+)", str(value).strip().lower())
    if found is None:
        return float(value)  # type: ignore[arg-type]
    number, word = found.groups()
    unit = next((short for words, short in _WORDS.items() if re.fullmatch(words, word)), word)
    if unit not in METRES:
        raise ValueError(word)
    return Length(float(number), unit)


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
    STACKS = auto()  # rasters, or folders of them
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
_PATHS = (*LAYERS, Kind.STACKS, Kind.LAYER_FIELDS, Kind.MODEL, Kind.OUTPUT, Kind.OUTPUT_OR_SWITCH)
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
        """Return the translated help."""
        return translated(self.help if isinstance(self.help, str) else self.help[job])

    def described(self, job: str) -> str:
        """Return the help for a place that shows no label beside it."""
        needs_label = self.label and self.kind is not Kind.SWITCH
        return f"{translated(self.label)}. " * bool(needs_label) + self.help_for(job)

    def parsed(self, value: Any) -> Any:
        """Return the value in its standard form. Raise InputError if it cannot be used."""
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
        """Return a single one of an option's values in its standard form."""
        return self._following_rule(self._converted(value), value)

    def _converted(self, value: Any) -> Any:
        if self.kind is Kind.SWITCH:
            return bool(value)
        if self.kind is Kind.CHOICE and not (isinstance(value, str) and value in self.choices):
            raise bad_value(
                self.name, value, tr("one of {choices}", choices=", ".join(self.choices))
            )
        if self.kind in _PATHS and isinstance(value, (str, os.PathLike)):
            return Path(os.path.expanduser(value))
        if self.kind in (Kind.OUTPUT, Kind.STACKS):
            raise bad_value(self.name, value, tr("the name of a file"))
        if self.kind is Kind.WHOLE:
            if not hasattr(value, "__index__") and not self._number(value).is_integer():
                raise bad_value(self.name, value, tr("a whole number"))
            return int(value if hasattr(value, "__index__") else self._number(value))
        if self.kind in (Kind.LENGTH, Kind.CELL_SIZE):
            return self._length(value)
        return self._number(value) if self.kind in _DECIMAL else value

    def _length(self, value: Any) -> Length | float:
        try:
            return parse_length(value)
        except (TypeError, ValueError, OverflowError):
            wanted = tr("a number, alone or with one of the units {units}", units=", ".join(METRES))
            raise bad_value(self.name, value, wanted) from None

    def _number(self, value: Any) -> float:
        try:
            return float(value)
        except (TypeError, ValueError, OverflowError):
            raise bad_value(self.name, value, tr("a number")) from None

    def _following_rule(self, value: Any, given: Any) -> Any:
        plain = float(value) if isinstance(value, Length) else value
        if self.rule is not None and not self.rule.holds(plain):
            raise bad_value(self.name, given, translated(self.rule.wanted))
        return value

    def _bounds(self, ends: list[Any]) -> tuple[float, ...]:
        bounds = tuple(
            (math.inf if index else -math.inf) if str(end).lower() == "none" else self._number(end)
            for index, end in enumerate(ends)
        )
        return self._following_rule(bounds, " ".join(map(str, ends)))

    def _pairs(self, value: Any) -> tuple[tuple[str, str], ...]:
        """Return (name, value) pairs from a mapping of values or lists, or from NAME=VALUE."""
        if isinstance(value, Mapping):
            return tuple((str(key), str(e)) for key in value for e in _flattened(value[key]))
        if isinstance(value, tuple) and all(isinstance(each, tuple) for each in value):
            return value  # they have been parsed, and `replace` parses a group again
        pairs = []
        for text in _flattened(value):
            name, sign, rest = str(text).partition("=")
            if not sign or not name.strip() or name.endswith(("<", ">", "!")):
                raise bad_value(self.name, text, tr("of the form {form}", form=self.metavar))
            pairs.append((name.strip(), rest.removeprefix("=").strip()))
        return tuple(pairs)

    def _named_paths(self, value: Any) -> tuple[tuple[str, Path], ...]:
        pairs = list(value.items() if isinstance(value, Mapping) else value)
        try:
            paths = {name: Path(os.path.expanduser(path)) for name, path in pairs}
        except (TypeError, ValueError):
            raise bad_value(self.name, value, tr("names, each with its raster's file")) from None
        if len(paths) < len(pairs):
            raise InputError(
                tr("Two rasters in {option} have one name. Give each its own.",
                   option=option(self.name))
            )  # fmt: skip
        return tuple(paths.items())

    def _layer_fields(self, value: Any) -> tuple[tuple[Any, str], ...]:
        """Return (layer, field) pairs from one pair, or from several."""

        def is_pair(each: Any) -> bool:
            return isinstance(each, (list, tuple)) and len(each) == 2 and isinstance(each[1], str)

        pairs = [value] if is_pair(value) else value
        if not isinstance(pairs, (list, tuple)) or not all(map(is_pair, pairs)):
            raise bad_value(
                self.name, type(value).__name__, tr("a layer and the name of its field")
            )
        return tuple((self._converted(layer), name) for layer, name in pairs)


def bad_value(name: str, value: Any, wanted: str) -> InputError:
    """Return the refusal of an option's value. `wanted` completes "It must be ..."."""
    return InputError(
        tr("{option} is {value}; it must be {wanted}.",
           option=option(name), value=value, wanted=wanted)
    )  # fmt: skip


def declare(kind: Kind, help: str | Mapping[str, str], label: str = "", **details: Any) -> Any:
    """Return a field of an `OptionGroup`. `details` are the other attributes of `Option`."""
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
        """Return the group's options, by name."""
        entries = {each.name: each.metadata["option"] for each in fields(cls)}
        return {
            name: replace(e, name=name, jobs=e.jobs or cls.JOBS, places=e.places or cls.PLACES)
            for name, e in entries.items()
        }

    @classmethod
    def options_of(cls, job: str) -> list[Option]:
        """Return the group's options that the job takes."""
        return [entry for entry in cls.table().values() if job in entry.jobs]

    def is_set(self, name: str) -> bool:
        """Return whether the option has another value than its default."""
        value = getattr(self, name)
        default = self.table()[name].default
        return value is not None if default is None else value != default


def _flattened(value: Any) -> list[Any]:
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, (str, bytes)) or not isinstance(value, Iterable):
        return [value]
    return [entry for part in value for entry in _flattened(part)]
