"""One run of an algorithm: its parameter values, its feedback, and the layers that it loads."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameters,
    QgsProviderRegistry,
)

from ..core.errors import InputError
from ..core.messages import option, tr
from ..core.runtime.run import Run
from .compatibility import is_null
from .styles import Style, Styler


class Call:
    """A parameter that is not set, or that the algorithm does not have, reads as None."""

    def __init__(self, algorithm: Any, values: dict[str, Any], context: Any, feedback: Any) -> None:
        self.algorithm = algorithm
        self.values = values
        self.context = context
        self.destinations: dict[str, str] = {}  # by parameter, as `destination` found them
        self.slices: Any = None  # of the job's results, once it has run
        self.run = Run(
            on_progress=lambda done: feedback.setProgress(100 * done),
            info=feedback.pushInfo,
            warn=feedback.pushWarning,
            is_cancelled=feedback.isCanceled,
            processes=True,
        )

    def is_set(self, name: str) -> bool:
        """Return whether the parameter has a value, given or by default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        candidates = (self.values.get(name), definition.defaultValue())
        return any(not is_null(value) and str(value) not in ("", "[]") for value in candidates)

    def read(self, kind: str, name: str, *arguments: Any) -> Any:
        """Return the value as QGIS's `parameterAs<kind>` gives it."""
        if not self.is_set(name):
            return None
        convert = getattr(self.algorithm, f"parameterAs{kind}")
        return convert(self.values, name, self.context, *arguments)

    def layer(self, kind: str, name: str) -> Any:
        """Return a "Source" or a "RasterLayer", or None if it is not set.

        Refuse one that is gone.
        """
        layer = self.read(kind, name)
        if layer is None and self.is_set(name):
            raise InputError(
                tr("{option} cannot be opened. Check that the layer still exists.",
                   option=option(name.lower()))
            )  # fmt: skip
        return layer

    def input_files(self) -> list[tuple[Path, str | None]]:
        """Return the file of each input layer that has one, and the layer's name in it."""
        found: list[tuple[Path, str | None]] = []
        for definition in self.algorithm.parameterDefinitions():
            if definition.type() == "file" and (path := self.read("File", definition.name())):
                found.append((Path(path), None))
            for parts in map(source_parts, self._layers_of(definition)):
                if parts.get("path"):
                    found.append((Path(parts["path"]), parts.get("layerName") or None))
        return found

    def layer_behind(self, name: str) -> Any:
        """Return the whole layer that a feature source is a view of, or None."""
        return next(iter(self._layers_of(self.algorithm.parameterDefinition(name))), None)

    def _layers_of(self, definition: Any) -> list[Any]:
        if definition.type() == "multilayer":
            return self.read("LayerList", definition.name()) or []
        if definition.type() not in ("source", "vector", "raster"):
            return []
        value = self.values.get(definition.name())
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        layer = QgsProcessingParameters.parameterAsLayer(definition, value, self.context)
        return [] if layer is None else [layer]

    def destination(self, name: str) -> str:
        """Return where an output goes, or "" if it is skipped.

        QGIS makes up a new temporary name each time it is asked, so the answer is kept.
        """
        if name not in self.destinations and (found := self.read("OutputLayer", name)):
            self.destinations[name] = found
        return self.destinations.get(name, "")

    def file(self, name: str) -> str | None:
        """Return the file of a raster output or a file output; None if it is skipped."""
        is_file = self.algorithm.parameterDefinition(name).type() == "fileDestination"
        if is_file and (found := self.read("FileOutput", name)):
            self.destinations[name] = found
        return self.destination(name) or None

    def relocate(self, name: str, source: str | None) -> None:
        """Have QGIS load an output from another source than its destination, or not at all."""
        planned = self.context.layersToLoadOnCompletion()
        details = planned.pop(self.destinations.pop(name, ""), None)
        if details is not None and source is not None:
            planned[source] = details
        self.context.setLayersToLoadOnCompletion(planned)

    def present(self, name: str, title: str, style: Style | None, *, shown: bool = True) -> None:
        """Name and style an output, if QGIS is going to load it."""
        if not self.will_load(name):
            return
        output = self.destinations[name]
        details = self.context.layerToLoadOnCompletionDetails(output)
        definition = self.algorithm.parameterDefinition(details.outputName)
        if definition is None or details.name in ("", definition.description()):
            details.name = title  # otherwise a model has named it
        details.forceName = True
        if style is not None:
            details.setPostProcessor(Styler(style.in_slices(self.slices), shown=shown))

    def will_load(self, name: str) -> bool:
        """Return whether QGIS will add this output to the project."""
        output = self.destinations.get(name)
        return bool(output) and self.context.willLoadLayerOnCompletion(output)


def source_parts(layer: Any) -> dict[str, Any]:
    """Return a layer's source, split into `path`, `layerName` and so on."""
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
