"""How results look when QGIS loads them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
)
from qgis.PyQt.QtGui import QColor

from ..core.messages import tr
from .compatibility import RASTER_LIMITS, is_null

_SAMPLED_CELLS = 1_000_000  # styling runs on the main thread, so it must not read a huge raster
_CLASSES = 7  # odd, so that a diverging style has a class around zero


@dataclass(frozen=True)
class Style:
    """Colours are spelt out, because users can delete QGIS's own ramps."""

    colours: str  # evenly spaced, from low to high
    limits: tuple[float, float] | None = None  # None: those of the data
    centred: bool = False  # on zero
    field: str = ""  # of a vector layer
    band: int = 1  # of a raster

    def of_field(self, field: str) -> Style:
        """The same style, for a vector layer."""
        return replace(self, field=field)

    def of_band(self, band: int) -> Style:
        """The same style, for another band."""
        return replace(self, band=band)

    def span(self, low: float, high: float) -> tuple[float, float]:
        """The ends of the ramp, for data within these limits."""
        if self.centred:
            high = max(abs(low), abs(high))
            low = -high
        if low == high:
            margin = abs(low) / 100 or 1
            low, high = low - margin, high + margin
        return self.limits or (low, high)

    def ramp(self) -> QgsGradientColorRamp:
        """The colours as a gradient."""
        first, *inner, last = map(QColor, self.colours.split())
        stops = [QgsGradientStop(at / (len(inner) + 1), each) for at, each in enumerate(inner, 1)]
        return QgsGradientColorRamp(first, last, False, stops)


# Viridis, magma, and ColorBrewer's YlOrRd and RdBu.
PREDICTION = Style("#440154 #472d7b #3b528b #2c728e #21918c #28ae80 #5ec962 #addc30 #fde725")
SD = Style("#000004 #1d1147 #51127c #832681 #b73779 #e75263 #fc8961 #fec488 #fcfdbf")
PROBABILITY = Style("#ffffb2 #fecc5c #fd8d3c #f03b20 #bd0026", limits=(0, 1))
DIVERGING = Style("#2166ac #67a9cf #d1e5f0 #f7f7f7 #fddbc7 #ef8a62 #b2182b", centred=True)


class Styler(QgsProcessingLayerPostProcessorInterface):
    """Applies a style on the main thread, once the layer is loaded."""

    _waiting: ClassVar[list[Styler]] = []  # QGIS alone does not keep the Python object alive

    def __init__(self, style: Style, *, shown: bool = True) -> None:
        super().__init__()
        self._style, self._shown = style, shown
        self._waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        try:
            apply_style(layer, self._style)
            if not self._shown:
                _hide(layer, context.project())
        except Exception as error:  # the result is written, and is worth more than its colours
            feedback.pushWarning(
                tr("The result is complete, but could not be styled: {reason}", reason=error)
            )
        if self in self._waiting:
            self._waiting.remove(self)


def apply_style(layer: Any, style: Style) -> None:
    """Colour a raster's band, or a vector layer's field."""
    build = _raster_renderer if isinstance(layer, QgsRasterLayer) else _vector_renderer
    layer.setRenderer(build(layer, style))
    layer.triggerRepaint()


def _raster_renderer(layer: Any, style: Style) -> Any:
    found = layer.dataProvider().bandStatistics(
        style.band, RASTER_LIMITS, layer.extent(), _SAMPLED_CELLS
    )
    low, high = style.span(found.minimumValue, found.maximumValue)
    colours, places = style.colours.split(), _decimal_places(high - low)
    function = QgsColorRampShader(low, high, style.ramp())
    function.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, QColor(colour), f"{value:.{places}f}")
            for value, colour in zip(_spaced(low, high, len(colours)), colours)
        ]
    )
    function.setLegendSettings(_legend(places))
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), style.band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    return renderer


def _vector_renderer(layer: Any, style: Style) -> Any:
    index = layer.fields().lookupField(style.field)
    ends = layer.minimumAndMaximumValue(index)
    if any(map(is_null, ends)):
        raise ValueError(tr("no value in '{name}'", name=style.field))
    edges, ramp = _spaced(*style.span(*map(float, ends)), _CLASSES + 1), style.ramp()
    classes, places = [], _decimal_places(edges[-1] - edges[0])
    for position, (low, high) in enumerate(zip(edges, edges[1:])):
        symbol = QgsSymbol.defaultSymbol(layer.geometryType())
        symbol.setColor(ramp.color(position / (_CLASSES - 1)))
        label = f"{low:.{places}f} – {high:.{places}f}"
        classes.append(QgsRendererRange(low, high, symbol, label))
    renderer = QgsGraduatedSymbolRenderer(style.field, classes)
    renderer.setSourceColorRamp(ramp)
    return renderer


def _legend(places: int) -> QgsColorRampLegendNodeSettings:
    """QGIS would show six decimals, whatever the values."""
    number_format, settings = QgsBasicNumericFormat(), QgsColorRampLegendNodeSettings()
    number_format.setNumberDecimalPlaces(places)
    settings.setNumericFormat(number_format)
    return settings


def _decimal_places(span: float) -> int:
    """Enough for three digits of the span."""
    return max(0, 2 - math.floor(math.log10(span)))


def _spaced(low: float, high: float, count: int) -> list[float]:
    return [low + (high - low) * step / (count - 1) for step in range(count - 1)] + [high]


def _hide(layer: Any, project: Any) -> None:
    node = project.layerTreeRoot().findLayer(layer.id()) if project else None
    if node is not None:
        node.setItemVisibilityChecked(False)
