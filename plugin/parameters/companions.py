"""Parameters for what an option can take on the command line, but its own widget cannot."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ...core.messages import tr
from ...core.options.declaration import Kind, Option
from ...core.options.lengths import METRES
from ..compatibility import DOUBLE
from .outputs import explained

AZIMUTH, ORDINATE, MASK_RASTER, UNIT = (
    "ANISOTROPY_AZIMUTH",
    "ORDINATE",
    "MASK_RASTER",
    "LENGTH_UNIT",
)
IN_METRES, GEOMETRY_Z = "CELL_IN_METRES", "Z_FROM_GEOMETRY"
LAYER_FIELDS = "SECONDARY_LAYER_FIELDS"
# By the numbers that scripts store.
ORDINATES = (None, "Z", "M")
UNITS = (None, *METRES)


def companions_of(entry: Option, offered: Sequence[Option]) -> list[Any]:
    """Those that follow the option's own parameter, among those offered. All are optional."""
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
