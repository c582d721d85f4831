"""How results look when QGIS loads them: their colours, and their bands' times or heights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsDateTimeRange,
    QgsDoubleRange,
    QgsFeatureRequest,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsPalettedRasterRenderer,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
)
from qgis.PyQt.QtCore import QDateTime, QTimeZone
from qgis.PyQt.QtGui import QColor

from ..core.analysis import ramps
from ..core.messages import tr
from .compatibility import FLOAT64, HAS_BAND_RANGES, HEIGHTS_PER_BAND, PERIOD_PER_BAND, is_null

# Styling runs on the main thread, so it must not read all of a huge layer.
_SAMPLED_SIDE = 700
_SAMPLED_SLICES = 24
_SAMPLED_FEATURES = 200_000

_MILLISECONDS_PER_DAY = 86_400_000


@dataclass(frozen=True)
class Style:
    """Colours are spelt out, because users can delete QGIS's own ramps."""

    colours: str  # evenly spaced, from low to high
    limits: tuple[float, float] | None = None  # None: those of the data
    centred: bool = False  # on zero
    field: str = ""  # of a vector layer
    band: int = 1  # of a raster, in its first slice
    slices: Any = None  # the job's, if the raster has several
    classes: tuple[str, ...] = ()  # each of which then has one of the colours

    def of_field(self, field: str) -> Style:
        """Return the same style, for a vector layer."""
        return replace(self, field=field)

    def of_band(self, band: int) -> Style:
        """Return the same style, for another band."""
        return replace(self, band=band)

    def in_slices(self, slices: Any) -> Style:
        """Return the same style, for results at several times or heights.

        A table shows the first.
        """
        if slices is None or len(slices) < 2:
            return self
        return replace(self, slices=slices, field=self.field and slices.names(self.field)[0])

    def breaks(self, ordered: Any) -> list[float]:
        """Return the values that get the ramp's evenly spaced colours, for these sorted data."""
        if self.limits is not None:
            low, high = self.limits
            return [low + (high - low) * step / 10 for step in range(11)]
        return ramps.breaks_for(ordered if len(ordered) else [0], centred=self.centred)

    def ramp(self) -> QgsGradientColorRamp:
        """Return the colours as a gradient."""
        first, *inner, last = map(QColor, self.colours.split())
        stops = [QgsGradientStop(at / (len(inner) + 1), each) for at, each in enumerate(inner, 1)]
        return QgsGradientColorRamp(first, last, False, stops)


PREDICTION = Style(ramps.PREDICTION)
SD = Style(ramps.SD)
PROBABILITY = Style(ramps.PROBABILITY, limits=(0, 1))
DIVERGING = Style(ramps.DIVERGING, centred=True)


def of(classes: Sequence[str]) -> Style:
    """Return the style of a prediction: of these classes, or of amounts if there are none."""
    colours = " ".join(ramps.class_colours(len(classes)))
    return Style(colours, classes=tuple(classes)) if classes else PREDICTION


class Styler(QgsProcessingLayerPostProcessorInterface):
    """Applies a style on the main thread, once the layer is loaded."""

    _waiting: ClassVar[list[Styler]] = []  # QGIS alone does not keep the Python object alive

    def __init__(self, style: Style, *, shown: bool = True) -> None:
        super().__init__()
        self._style = style
        self._shown = shown
        self._waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        try:
            apply_style(layer, self._style)
            _show(layer, context.project(), self._shown)
        except Exception as error:  # the result is written, and is worth more than its colours
            feedback.pushWarning(
                tr("The result is complete, but could not be styled: {reason}", reason=error)
            )
        if self in self._waiting:
            self._waiting.remove(self)


def apply_style(layer: Any, style: Style) -> None:
    """Colour a raster's band, or a vector layer's field. A table has nothing to colour."""
    if layer.isSpatial():
        build = _raster_renderer if isinstance(layer, QgsRasterLayer) else _vector_renderer
        layer.setRenderer((_class_renderer if style.classes else build)(layer, style))
        if style.slices is not None and isinstance(layer, QgsRasterLayer):
            assign_slices(layer, style.slices, style.band)
        layer.triggerRepaint()


def _class_renderer(layer: Any, style: Style) -> Any:
    from ..core.data.classes import codes_of  # which needs NumPy

    colours = list(map(QColor, style.colours.split()))
    if isinstance(layer, QgsRasterLayer):
        each = map(QgsPalettedRasterRenderer.Class, codes_of(style.classes), colours, style.classes)
        return QgsPalettedRasterRenderer(layer.dataProvider(), style.band, list(each))
    categories = []
    for name, colour in zip(style.classes, colours):
        symbol = QgsSymbol.defaultSymbol(layer.geometryType())
        symbol.setColor(colour)
        categories.append(QgsRendererCategory(name, symbol, name))
    return QgsCategorizedSymbolRenderer(style.field, categories)


def _raster_renderer(layer: Any, style: Style) -> Any:
    values = _cell_values(layer, style)
    breaks = style.breaks(values)
    ramp = style.ramp()
    labels = list(map(ramps.break_text, breaks))
    if len(values) and style.limits is None:
        labels[0] = "≤ " * bool(values[0] < breaks[0]) + labels[0]
        labels[-1] = "≥ " * bool(values[-1] > breaks[-1]) + labels[-1]
    function = QgsColorRampShader(breaks[0], breaks[-1], ramp)
    function.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, ramp.color(step / (len(breaks) - 1)), label)
            for step, (value, label) in enumerate(zip(breaks, labels))
        ]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)  # a bar would name only its ends
    function.setLegendSettings(legend)
    shader = QgsRasterShader(breaks[0], breaks[-1])
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), style.band, shader)
    renderer.setClassificationMin(breaks[0])
    renderer.setClassificationMax(breaks[-1])
    return renderer


def _cell_values(layer: Any, style: Style) -> Any:
    """Return sorted values from all over the raster, so that its slices share their colours."""
    import numpy as np  # not at QGIS's start, where it may be missing

    count = len(style.slices or [None])
    bands = range(style.band, layer.bandCount() + 1, layer.bandCount() // count)
    bands = bands[:: count // _SAMPLED_SLICES + 1]
    parts = []
    most = int(_SAMPLED_SIDE / len(bands) ** 0.5)
    sides = [min(side, most) for side in (layer.width(), layer.height())]
    for band in bands:
        block = layer.dataProvider().block(band, layer.extent(), *sides)
        block.convert(FLOAT64)
        parts.append(np.frombuffer(bytes(block.data())))
    values = np.concatenate(parts)
    return np.sort(values[np.isfinite(values)])


def _vector_renderer(layer: Any, style: Style) -> Any:
    """Return a graduated renderer whose outer classes reach the extremes, to draw every feature."""
    index = layer.fields().lookupField(style.field)
    ends = layer.minimumAndMaximumValue(index)
    if any(map(is_null, ends)):
        raise ValueError(tr("no value in '{name}'", name=style.field))
    request = QgsFeatureRequest().setSubsetOfAttributes([index]).setLimit(_SAMPLED_FEATURES)
    found = (feature[index] for feature in layer.getFeatures(request))
    breaks = style.breaks(sorted(float(value) for value in found if not is_null(value)))
    # Around zero, one class spans a step to each side.
    inner = [each for each in breaks[1:-1] if each] if style.centred else breaks[1:-1] or breaks[:1]
    least, most = min(float(ends[0]), breaks[0]), max(float(ends[1]), breaks[-1])
    edges = (
        [min(least, -most), *inner, max(most, -least)] if style.centred else [least, *inner, most]
    )
    texts = list(map(ramps.break_text, inner))
    ramp = style.ramp()
    classes = []
    labels = [f"≤ {texts[0]}", *map("{} – {}".format, texts, texts[1:]), f"> {texts[-1]}"]
    for position, (low, high, label) in enumerate(zip(edges, edges[1:], labels)):
        symbol = QgsSymbol.defaultSymbol(layer.geometryType())
        symbol.setColor(ramp.color(position / len(inner)))
        classes.append(QgsRendererRange(low, high, symbol, label))
    renderer = QgsGraduatedSymbolRenderer(style.field, classes)
    renderer.setSourceColorRamp(ramp)
    return renderer


def _show(layer: Any, project: Any, shown: bool) -> None:
    """Show or hide a layer, together with its legend."""
    node = project.layerTreeRoot().findLayer(layer.id()) if project else None
    if node is not None:
        node.setItemVisibilityChecked(shown)
        node.setExpanded(shown)


def assign_slices(layer: Any, slices: Any, band: int) -> None:
    """Give QGIS's Temporal or Elevation Controller the span of each slice's band number `band`."""
    if not HAS_BAND_RANGES or slices.axis is None or len(slices) < 2:
        return
    bands = range(band, layer.bandCount() + 1, layer.bandCount() // len(slices))
    if slices.axis.is_date:
        ranges = [QgsDateTimeRange(*map(_moment, ends), True, False) for ends in _spans(slices, 0)]
        properties = layer.temporalProperties()
        properties.setMode(PERIOD_PER_BAND)
        properties.setIsActive(True)
    elif slices.axis.kind == "z":
        ranges = [QgsDoubleRange(*ends, True, False) for ends in _spans(slices, 0.5)]
        properties = layer.elevationProperties()
        properties.setMode(HEIGHTS_PER_BAND)
        properties.setEnabled(True)
    else:
        return
    properties.setFixedRangePerBand(dict(zip(bands, ranges)))


def _spans(slices: Any, before: float) -> Sequence[tuple[float, float]]:
    """Return each slice's span, which starts this share of a step early and ends at the next."""
    values = sorted(slices.values)
    wider = [2 * values[0] - values[1], *values, 2 * values[-1] - values[-2]]
    edges = [high - before * (high - low) for low, high in zip(wider, wider[1:])]
    spans = dict(zip(values, zip(edges, edges[1:])))
    return [spans[value] for value in slices.values]


def _moment(days: float) -> QDateTime:
    return QDateTime.fromMSecsSinceEpoch(round(days * _MILLISECONDS_PER_DAY), QTimeZone.utc())
