"""Which of a layer's fields hold the values, the covariates, and so on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from ...errors import InputError
from ...messages import listing, option, tr
from ...options.combinations import check_field_roles
from ...options.request import Request
from ...runtime.run import Run
from ..front_end import PointLayer
from ..names import LayerFields, field_meant, is_counter, is_named_like_an_id, spelt_as_in
from .cleaning import RawPoints
from .qualifiers import Marking, marking_of, with_marked_limits
from .selection import Labels, chosen_rows, distinct_labels
from .third_axis import third_column

_NO_MEASURE = -1e38  # in a Shapefile, anything below it


class Fields:
    """A FieldChoice that remembers what it chose."""

    def __init__(self, request: Request, rasters: Sequence[str], run: Run) -> None:
        """Start with nothing chosen. `rasters` name the covariates that have a raster."""
        self._rasters = rasters
        self._inputs = request.inputs
        self._options = request.covariates
        self._run = run
        self._third = request.third
        self._asked_secondary = request.secondary.secondary
        self._secondary: list[str] = []
        self._value = ""
        self._offered: list[str] = []  # if the value's field was chosen unasked
        self._covariates: dict[str, str] = {}  # the layer's spelling, by the user's
        self._others: dict[str, str] = {}  # the same, by the name of the option
        self._where: list[tuple[str, str]] = []
        self._fields: list[str] = []
        self._marks: dict[str, list[str]] = {}  # the fields that the user named, by the option

    def __call__(self, layer: LayerFields) -> list[str]:
        """Return the fields to read, the measured one first."""
        every = layer.every
        named = {**vars(self._options), **vars(self._third)}
        self._others = {
            name: layer.find(named[name], name)
            for name in ("error_field", "track", "time", "z")
            if named[name] is not None
        }
        found = (layer.find(name, "secondary") for name in self._asked_secondary)
        self._secondary = list(dict.fromkeys(found))
        taken = [self._others.get(self._third.kind or ""), *self._secondary]
        fields = [name for name in layer.attributes if name not in taken]
        geometry = [name for name in layer.geometry if name not in taken]
        if layer.any_name and fields:
            self._value = fields[0]
        elif self._inputs.field is not None:
            self._value = layer.find(str(self._inputs.field))
        else:
            self._value = self._default(fields, geometry)
            self._offered = [*fields, *geometry]
        self._covariates = {
            name: layer.find(name, "covariate")
            for name in self._options.covariate
            if name not in self._rasters or field_meant(name, every)  # or its raster stands in
        }
        self._add_namesakes([name for name in fields if name != self._value])
        self._where = [(layer.find(name, "where"), value) for name, value in self._inputs.where]
        check_field_roles(self._value, self._covariates.values(), self._secondary, self._others)
        used = [self._value, *self._covariates.values(), *self._others.values(), *self._secondary]
        self._fields = [name for name in every if name not in layer.geometry]
        for name in filter(self._inputs.is_set, ("qualifier", "detection_limit")):
            given = getattr(self._inputs, name)
            is_off = str(given).lower() == "none" and not field_meant(given, every)
            self._marks[name] = [] if is_off else [layer.find(given, name)]
        for name in (self._value, *self._secondary):
            used += self._marking(name).fields
        return list(dict.fromkeys([*used, *(name for name, _ in self._where)]))

    def labels_of(self, layer: PointLayer) -> Labels:
        """Return the entries of the fields that choose the rows."""
        names = dict(self._where) if len(layer.rows) else {}
        return {name.casefold(): distinct_labels(layer.columns[name])[0] for name in names}

    def points_of(self, layer: PointLayer, among: Labels | None = None) -> RawPoints:
        """Return the measurements in the chosen rows of a layer that was read with this choice."""
        if not len(layer.rows):
            return RawPoints(layer.coordinates, np.empty(0))
        if self._offered and is_counter(layer.columns[self._value]):
            raise _only_ids([self._value], self._offered)
        layer = chosen_rows(layer, self._where, self._run, among)
        # In a folder, a later file may have brought a qualifier.
        self._fields += [name for name in layer.columns if name not in self._fields]

        def numbers(name: str, may_have_limits: bool = False) -> np.ndarray:
            return layer.read_numbers(layer.columns[name], name, may_have_limits)

        def measurements(name: str) -> np.ndarray:
            marking = self._marking(name)
            read = partial(numbers, may_have_limits=True)
            marking = marking.among(layer.columns)
            return with_marked_limits(read(name), name, marking, layer.columns, read, self._run)

        error, track = map(self._others.get, ("error_field", "track"))
        kind = self._third.kind
        return RawPoints(
            layer.coordinates,
            layer.columns[self._value] if self._inputs.classes else measurements(self._value),
            layer.crs,
            self._value,
            layer.rows,
            {given: numbers(own) for given, own in self._covariates.items()},
            categorical=[n for n, own in self._covariates.items() if own in layer.categorical],
            error=None if error is None else numbers(error),
            track=None if track is None else layer.columns[track],
            third=None if kind is None else third_column(layer, kind, self._others[kind]),
            secondary={name: measurements(name) for name in self._secondary},
            has_categories=self._value in layer.categorical,
        )

    def _marking(self, name: str) -> Marking:
        """Return the fields that mark a variable's non-detects: those given, or those found."""
        marking = marking_of(name, self._fields)
        given = self._marks if name == self._value else {}
        if "qualifier" in given:
            marking = Marking(given["qualifier"], marking.limits, is_named=True)
        return marking._replace(limits=given.get("detection_limit", marking.limits))

    def _add_namesakes(self, fields: Sequence[str]) -> None:
        """Take a field with a raster's name for that covariate, unless the raster has classes."""
        for name in self._rasters:
            own = field_meant(name, fields)
            taken = [*self._covariates.values(), *self._others.values()]
            if own not in (None, *taken) and spelt_as_in(self._options.categorical, name) is None:
                self._covariates[name] = str(own)

    def _default(self, fields: Sequence[str], geometry: Sequence[str]) -> str:
        """Return the layer's only field, or else the only one beside ids, counting Z as a field."""
        candidates = [name for name in fields if not is_named_like_an_id(name)]
        if len(fields) == len(candidates) == 1:
            return fields[0]
        candidates += geometry[:1]
        if len(candidates) == 1:
            self._run.info(
                tr("No {option} is set, so '{name}' is taken.",
                   option=option("field"), name=candidates[0])
            )  # fmt: skip
            return candidates[0]
        if candidates:
            raise InputError(
                tr("Set {option} to one of: {fields}.",
                   option=option("field"), fields=listing([*fields, *geometry], 60))
            )  # fmt: skip
        if fields:
            raise _only_ids(fields, fields)
        raise InputError(tr("The points have no attributes. Add a field with the measurements."))


def geometry_fields(fields: Sequence[str], axes: str) -> dict[str, str]:
    """Return the geometry's `axes`, "Z" or "M", by a field name that no attribute has."""
    return {(f"geometry_{axis}" if spelt_as_in(fields, axis) else axis): axis for axis in axes}


def only(geometry: Mapping[str, str], chosen: Sequence[str]) -> dict[str, str]:
    """Return those of the `geometry_fields` that are among the chosen fields."""
    return {name: axis for name, axis in geometry.items() if name in chosen}


def ordinates_in(table: np.ndarray, wanted: Mapping[str, str]) -> dict[str, np.ndarray]:
    """Return the Z or M for each `wanted` field, from columns of X, Y, Z and M."""
    found = {name: table[:, "XYZM".index(axis)] for name, axis in wanted.items()}
    for name, axis in wanted.items():
        if axis == "M":
            found[name] = np.where(found[name] < _NO_MEASURE, np.nan, found[name])
    return found


def _only_ids(names: Sequence[str], fields: Sequence[str]) -> InputError:
    return InputError(
        tr("'{names}' only names or numbers the rows, so it is not mapped unasked. Add a field "
           "with the measurements, or set {option} to one of: {fields}.",
           names=listing(names), option=option("field"), fields=listing(fields, 60))
    )  # fmt: skip
