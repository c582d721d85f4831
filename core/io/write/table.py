"""Writing features with their results, as CSV or as a layer of a GeoPackage."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...jobs.inputs.numbers import AmbiguousNumbers, is_blank, parse_number, to_numbers
from ...jobs.inputs.wording import unique_name
from ...jobs.outputs.drafts import check_outputs, staged
from ...messages import tr
from ...runtime.run import Run
from ..read.layer import Layer
from .csv_table import write_csv
from .geopackage import check_geopackage, copy_database, write_layer


@dataclass(frozen=True)
class TableFile:
    """The jobs' TableWriter. A GeoPackage's layer is named after the file by default."""

    path: Path
    layer: str | None = None
    overwrite: bool = False

    @property
    def is_geopackage(self) -> bool:
        """Otherwise it is CSV."""
        return self.path.suffix.lower() == ".gpkg"

    @property
    def layer_name(self) -> str:
        """The layer to write."""
        return self.layer or self.path.stem

    def check(self, inputs: Sequence[Path]) -> None:
        """Refuse, before any long work, an output that cannot or must not be written."""
        if self.path.suffix.lower() not in (".csv", ".gpkg"):
            raise InputError(tr("The output is a table: name it .csv or .gpkg."))
        check_outputs([self.path], inputs, overwrite=self.overwrite or self.is_geopackage)
        if self.is_geopackage:
            check_geopackage(self.path, self.layer_name, overwrite=self.overwrite)

    def write(self, layer: Layer, results: dict[str, np.ndarray], run: Run) -> None:
        """Write every row of the layer, in order, followed by the results."""
        columns = _joined(layer, results, with_coordinates=not self.is_geopackage, run=run)
        adds = self.is_geopackage
        with staged([self.path], overwrite=self.overwrite or adds, updating=adds) as (draft,):
            if adds:
                # Again, since another run may have written it meanwhile.
                check_geopackage(self.path, self.layer_name, overwrite=self.overwrite)
                copy_database(self.path, draft)
                write_layer(draft, self.layer_name, layer, columns)
            else:
                write_csv(draft, columns, len(layer.rows), run)
            run.check()


def _joined(
    layer: Layer, results: dict[str, np.ndarray], *, with_coordinates: bool, run: Run
) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for name, column in layer.columns.items():
        free = unique_name(name, [*results, *columns])
        if free != name:
            run.warn(
                tr("The targets' field '{name}' is written as '{free}'.", name=name, free=free)
            )
        columns[free] = _with_decimal_points(column) if layer.decimal == "," else column
    if with_coordinates and layer.coordinate_columns is None:
        for name, column in zip("xy", layer.coordinates.T):
            columns[unique_name(name, columns)] = column
    return {**columns, **results}


def _with_decimal_points(column: np.ndarray) -> np.ndarray:
    """The results have decimal points, and one table should not mix the two marks."""
    texts = [entry for entry in column.tolist() if isinstance(entry, str) and not is_blank(entry)]
    if any(math.isnan(parse_number(text, ",")) for text in texts):
        return column
    try:
        to_numbers(column, "", ",")
    except AmbiguousNumbers:  # its points may be decimal points already
        return column
    swap = str.maketrans({".": None, ",": "."})
    swapped = {text: text.translate(swap) for text in texts}
    return np.array([swapped.get(entry, entry) for entry in column.tolist()], dtype=object)
