"""The parameter for each kind of option. Only stock types: others would not survive the modeler."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.messages import tr, translated
from ...core.options.declaration import METRES, Kind, Option
from ..compatibility import (
    ADVANCED,
    DOUBLE,
    INTEGER,
    LINE_SOURCE,
    METRE,
    POINT_SOURCE,
    POLYGON_SOURCE,
    RASTER_SOURCE,
)
from .outputs import explained, model_filter

_ALWAYS_REQUIRED = ("model", "points", "at", "over")
_SHAPES = {
    "points": [POINT_SOURCE, LINE_SOURCE],
    "at": [POINT_SOURCE],
    "over": [POLYGON_SOURCE],
    "secondary_layer": [POINT_SOURCE, LINE_SOURCE],
    **dict.fromkeys(("mask", "within", "barriers"), [POLYGON_SOURCE, LINE_SOURCE]),
}
# The modeler rejects a saved model that lacks a required parameter, even one with a default.
_ADDED_CHOICES = {
    "outliers": ("krige", "fit", "compare"),
    "trend": ("compare",),
    "covariate_effect": ("krige", "fit", "compare"),
}
_ADDED_SWITCHES = ("clip", "classes")

AZIMUTH = "ANISOTROPY_AZIMUTH"
ORDINATE = "ORDINATE"
MASK_RASTER = "MASK_RASTER"
UNIT = "LENGTH_UNIT"
IN_METRES = "CELL_IN_METRES"
GEOMETRY_Z = "Z_FROM_GEOMETRY"
LAYER_FIELDS = "SECONDARY_LAYER_FIELDS"
# By the numbers that scripts store.
ORDINATES = (None, "Z", "M")
UNITS = (None, *METRES)


def parameter_name(entry: Option) -> str:
    """Return what scripts call the option."""
    return entry.parameter or entry.name.upper()


def choices_of(entry: Option) -> list[str | None]:
    """Return a list's values, by the number that scripts store. None stands for "Automatic"."""
    automatic = entry.default is None and not entry.many
    return [None, *entry.choices] if automatic else [*entry.choices]


def parameters_for(
    entry: Option, job: str, offered: Sequence[Option], *, required: bool = False
) -> list[Any]:
    """Return the parameters of one of the options offered, with their help."""
    optional = not required and entry.name not in _ALWAYS_REQUIRED
    parameter = _parameter(entry, parameter_name(entry), translated(entry.label), job, optional)
    explained(parameter, f"{entry.help_for(job)} {_note(entry)}".strip())
    if entry.kind is Kind.ANISOTROPY:
        parameter.setHelp(tr("The major range over the minor one. 1 turns anisotropy off."))
    companions = companions_of(entry, offered)
    for each in companions if entry.everyday else [parameter, *companions]:
        each.setFlags(each.flags() | ADVANCED)
    if entry.dialog_default is not None:
        parameter.setGuiDefaultValueOverride(entry.dialog_default)
    return [parameter, *companions]


def _parameter(entry: Option, name: str, label: str, job: str, optional: bool) -> Any:
    kind = entry.kind
    least = entry.rule.least if entry.rule else 0
    if kind is Kind.CHOICE:
        values = choices_of(entry)
        labels = [translated(entry.choices[each]) if each else tr("Automatic") for each in values]
        default = None if entry.many else values.index(entry.default)
        optional = entry.many or job in _ADDED_CHOICES.get(entry.name, ())
        return QgsProcessingParameterEnum(name, label, labels, entry.many, default, optional)
    if kind is Kind.FIELD:  # of any type, because numbers are often stored as text
        return QgsProcessingParameterField(
            name, label, None, "INPUT", allowMultiple=entry.many, optional=optional
        )
    if kind in (Kind.NAMED_RASTERS, Kind.STACKS):
        return QgsProcessingParameterMultipleLayers(name, label, RASTER_SOURCE, optional=optional)
    if entry.name in _SHAPES:
        shapes = _SHAPES[entry.name]
        return QgsProcessingParameterFeatureSource(name, label, shapes, optional=optional)
    if kind in (Kind.TEXT, Kind.BOUNDS) or entry.many:
        return QgsProcessingParameterString(name, label, optional=optional)
    if kind in (Kind.NUMBER, Kind.LENGTH, Kind.WHOLE, Kind.ANISOTROPY):
        number = INTEGER if kind is Kind.WHOLE else DOUBLE
        return QgsProcessingParameterNumber(name, label, number, entry.default, optional, least)
    if kind is Kind.CELL_SIZE:
        size = QgsProcessingParameterDistance(name, label, None, "", optional, least)
        size.setDefaultUnit(METRE)  # which gives the dialog its list of units
        return size
    if kind is Kind.SWITCH:
        return QgsProcessingParameterBoolean(
            name, label, entry.default, entry.name in _ADDED_SWITCHES
        )
    if kind is Kind.MODEL:
        return QgsProcessingParameterFile(name, label, fileFilter=model_filter())
    plain = {
        Kind.CRS: QgsProcessingParameterCrs,
        Kind.EXTENT: QgsProcessingParameterExtent,
        Kind.RASTER: QgsProcessingParameterRasterLayer,
    }
    return plain[kind](name, label, optional=optional)


def _note(entry: Option) -> str:
    """Return the part of an option's help that only a dialog needs."""
    if entry.name == "clip":
        return tr("Untick it to fill a mask or an extent to its edges.")
    if entry.kind is Kind.NAMED_RASTERS:
        return tr("Each covariate is known by its layer's name.")
    is_list = entry.many and entry.kind in (Kind.NUMBER, Kind.LENGTH, Kind.SLICES)
    if entry.kind is Kind.BOUNDS or is_list:
        return tr("Separate them by spaces.")
    if entry.many and entry.kind in (Kind.TEXT, Kind.PAIRS):
        return tr("Separate them by semicolons.")
    return ""


def companions_of(entry: Option, offered: Sequence[Option]) -> list[Any]:
    """Return the optional parameters that follow an option's own, for what its widget lacks."""
    if entry.kind is Kind.ANISOTROPY:
        azimuth = QgsProcessingParameterNumber(
            AZIMUTH, tr("Anisotropy azimuth"), DOUBLE, None, True, -360
        )
        return [explained(azimuth, tr("Of the major axis, in degrees clockwise from north."))]
    if entry.name == "field":
        ordinate = _choice(ORDINATE, tr("Values from the geometry"), tr("No"), ORDINATES)
        return [explained(ordinate, tr("Krige the Z or M of the points, in place of a field."))]
    if entry.name == "z":
        own = QgsProcessingParameterBoolean(GEOMETRY_Z, tr("Height from the geometry"), False, True)
        return [explained(own, tr("Take the Z of the points, in place of a field of heights."))]
    if entry.kind is Kind.LAYER_FIELDS:
        fields = QgsProcessingParameterField(
            LAYER_FIELDS, tr("Fields of the secondary layer"), None, entry.name.upper(),
            allowMultiple=True, optional=True,
        )  # fmt: skip
        return [explained(fields, tr("Each is one secondary variable."))]
    if entry.kind is Kind.MASK:
        raster = QgsProcessingParameterRasterLayer(MASK_RASTER, tr("Mask raster"), optional=True)
        return [explained(raster, tr("In place of a mask: keep the cells where this has a value."))]
    if entry.kind is Kind.CELL_SIZE:
        # The dialog converts the cell size to metres. A script's has always been in CRS units.
        metres = QgsProcessingParameterBoolean(IN_METRES, tr("Cell size is in metres"), False, True)
        metres.setGuiDefaultValueOverride(True)
        text = tr("Points in degrees then get a raster in their UTM zone. If it is unticked, the "
                  "cell size is in the unit of the raster's CRS.")  # fmt: skip
        return [explained(metres, text)]
    if [entry] == [each for each in offered if each.kind is Kind.LENGTH][-1:]:
        unit = _choice(UNIT, tr("Unit of lengths"), tr("That of the CRS"), UNITS)
        return [explained(unit, tr("Of the ranges, lags and distances, but not of the cell size."))]
    return []


def _choice(name: str, label: str, unset: str, values: tuple[str | None, ...]) -> Any:
    labels = [value or unset for value in values]
    return QgsProcessingParameterEnum(name, label, labels, False, 0, True)
