"""The results of a model of classes, and the legend that goes with their raster."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from html import escape

import numpy as np

from ...analysis.ramps import class_colours
from ...data.classes import ClassPrediction, codes_of
from ..front_end import Category, Product


@dataclass(frozen=True, eq=False)
class ClassResult:
    """At one batch of targets, as `Result` is for amounts."""

    kriged: ClassPrediction

    @property
    def values(self) -> np.ndarray:
        """The number of the likeliest class, or NaN where there is none."""
        return self.kriged.numbers

    def bands(self, kind: str) -> np.ndarray:
        """Return the codes for "prediction", the chance of a wrong one for "sd", or else all."""
        if kind == "prediction":
            codes = codes_of(self.kriged.classes)
            return np.interp(self.values, np.arange(len(codes)), codes)[None]
        return self.kriged.chance_wrong[None] if kind == "sd" else self.kriged.probabilities.T

    def columns(self) -> dict[str, np.ndarray]:
        """Return every result, by the name of its column."""
        return self.kriged.columns


def with_legend(product: Product, classes: Sequence[str]) -> Product:
    """Return a raster of whole numbers, which knows each one's name and colour."""
    legend = list(map(Category, codes_of(classes), classes, class_colours(len(classes))))
    dtype = "uint8" if max(each.code for each in legend) < 255 else "uint16"
    tags = {**product.tags, **{f"CLASS_{each.code}": each.name for each in legend}}
    return replace(product, legend=legend, dtype=dtype, nodata=np.iinfo(dtype).max, tags=tags)


def legend_file(product: Product) -> str:
    """Return GDAL's .aux.xml with the names of the classes, for which a GeoTIFF has no place."""
    names = {each.code: escape(each.name) for each in product.legend}
    categories = (f"<Category>{names.get(code, '')}</Category>" for code in range(max(names) + 1))
    # Each field of the attribute table, with GDAL's numbers for its type and its use.
    fields = ("Value", 0, 5), ("Class", 2, 2), ("Red", 0, 6), ("Green", 0, 7), ("Blue", 0, 8)
    table = [
        f'<FieldDefn index="{n}"><Name>{name}</Name><Type>{kind}</Type><Usage>{use}</Usage>'
        "</FieldDefn>"
        for n, (name, kind, use) in enumerate(fields)
    ]
    for number, each in enumerate(product.legend):
        cells = (f"<F>{cell}</F>" for cell in (each.code, names[each.code], *each.rgb))
        table.append(f'<Row index="{number}">{"".join(cells)}</Row>')
    content = (
        f"<CategoryNames>{''.join(categories)}</CategoryNames>\n"
        f'<GDALRasterAttributeTable tableType="thematic">{"".join(table)}'
        "</GDALRasterAttributeTable>"
    )
    bands = range(1, len(product.bands) + 1)
    each_band = (f'<PAMRasterBand band="{band}">\n{content}\n</PAMRasterBand>' for band in bands)
    return "\n".join(["<PAMDataset>", *each_band, "</PAMDataset>\n"])
