"""The FrontEnd of the plugin: QGIS layers in, and files or sinks out."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...core.data.sample import Sample
from ...core.errors import InputError
from ...core.geometry.crs import Crs, Reprojection
from ...core.geometry.grid import Grid
from ...core.geometry.nodes import Rings
from ...core.jobs.front_end import (
    FieldChoice,
    FieldFinder,
    Mask,
    PointLayer,
    Product,
    Raster,
    RasterWriter,
    TableWriter,
)
from ...core.jobs.inputs.cleaning import check_point_count
from ...core.jobs.inputs.netcdf import template_grid
from ...core.jobs.inputs.rasters import RasterMask
from ...core.jobs.inputs.wording import NotPoints
from ...core.jobs.outputs.netcdf import NetCdfWriter, is_netcdf
from ...core.messages import option, tr
from ...core.options.request import Request
from ...core.runtime.run import Run
from ..call import Call
from .crs import box_of, declared_crs, from_qgis, grid_mapping, reprojection, to_qgis
from .feature_output import FeatureOutput, Rows
from .features import fields_of, read_in_bulk, read_table, with_stored_times
from .geotiff import GeoTiffWriter
from .polygons import merged_rings, read_mask, read_outlines, read_polygons
from .rasters import grid_of, project_rasters, raster_of, read_rasters


class Layers:
    """Reads and writes what one call of an algorithm names. Rows go by their feature id."""

    def __init__(self, call: Call, request: Request) -> None:
        self._call = call
        self._request = request

    def offers(self, name: str) -> bool:
        return any(entry.name == name for entry in self._call.algorithm.options())

    def input_files(self) -> list[Path]:
        return [path for path, _ in self._call.input_files()]

    def crs_of(self, definition: Any) -> Crs:
        crs = QgsCoordinateReferenceSystem(definition)
        if not crs.isValid():
            raise InputError(tr("This is not a known CRS. Give an EPSG code such as EPSG:4326."))
        return from_qgis(crs)

    def reprojection(self, source: Crs, target: Crs, what: str, run: Run) -> Reprojection | None:
        return reprojection(self._call, source, target, what, run)

    def read_points(self, choose: FieldChoice, run: Run) -> PointLayer:
        source = self._request.inputs.points
        names = choose(fields_of(source))
        crs = declared_crs(source.sourceCrs(), self._request.inputs.crs, run)
        table = self._table("INPUT", source, names, run)
        is_named = self._request.inputs.field is not None  # or else the job refuses such a field
        if is_named and names and len(table) and np.array_equal(table.columns[names[0]], table.ids):
            run.warn(
                tr("'{name}' only numbers the features. Check {option}.",
                   name=names[0], option=option("field"))
            )  # fmt: skip
        return PointLayer(table.coordinates, table.columns, crs, table.ids)

    def read_secondary(self, number: int, choose: FieldChoice, crs: Crs, run: Run) -> PointLayer:
        source = self._request.secondary.secondary_layer[number][0]
        names = choose(fields_of(source))
        table = self._table("SECONDARY_LAYER", source, names, run)
        return PointLayer(
            table.coordinates, table.columns, from_qgis(source.sourceCrs()), table.ids
        )

    def read_outlines(self, name: str, run: Run) -> tuple[list[np.ndarray], Crs]:
        source = getattr(self._request.barriers, name)
        return read_outlines(source, name, run), from_qgis(source.sourceCrs())

    def parts(self, run: Run) -> list[tuple[Path, Any]]:
        return []

    def open_covariates(self, known: Sequence[str]) -> dict[str, Raster]:
        return read_rasters(self._call, known)

    def open_stacks(self, run: Run) -> list[tuple[str, Raster]]:
        layers = self._call.read("LayerList", "COVARIATE_STACK") or []
        return [(layer.name(), raster_of(self._call, layer)) for layer in layers]

    def spare_rasters(self) -> dict[str, Raster]:
        return project_rasters(self._call)

    def read_extent(self, crs: Crs) -> tuple[float, ...] | None:
        box = self._call.read("Extent", "EXTENT", to_qgis(crs))
        return None if box is None else box_of(box)

    def read_template(self) -> Grid:
        layer = self._request.grid.like
        if layer.providerType() != "gdal":
            return grid_of(layer)
        return template_grid(raster_of(self._call, layer).open(0, Crs(), Run()))

    def read_mask(self, crs: Crs, run: Run) -> Mask:
        layer = self._request.grid.mask
        if not isinstance(layer, QgsRasterLayer):
            return read_mask(self._call, layer, crs, run)
        band = raster_of(self._call, layer).open(0, crs, run)
        to_crs = self.reprojection(band.grid.crs, crs, option("mask"), Run())
        return RasterMask(band, crs, to_crs, self._request.inputs.nodata, run)

    def read_targets(self, crs: Crs, find: FieldFinder, run: Run) -> PointLayer:
        source = self._request.targets.at
        fields = find(fields_of(source).every)
        try:
            table = read_table(source, list(fields.values()), run, keep=True)
        except NotPoints as error:
            if not error.are_polygons:
                raise
            raise InputError(
                tr("The layer holds polygons. For the mean of each, fit a model and run “{name}”.",
                   name=tr("Polygon means"))
            ) from error  # fmt: skip
        table = with_stored_times(table, self._call.layer_behind("TARGETS"), run)
        columns = {name: table.columns[own] for name, own in fields.items()}
        own_crs = from_qgis(source.sourceCrs())
        features = Rows.of_points(table)
        return PointLayer(table.coordinates, columns, own_crs, table.ids, features=features)

    def read_polygons(self, crs: Crs, run: Run) -> tuple[Rows, list[Rings]]:
        source = self._request.targets.over
        polygons = read_polygons(self._call, source, crs, run)
        features = Rows.of_features(source, [feature for feature, _ in polygons])
        return features, [merged_rings(parts) for _, parts in polygons]

    def features_of(self, sample: Sample) -> Rows:
        return Rows.of_sample(sample)

    def plain_rows(self, count: int) -> Rows:
        return Rows.plain(count)

    def open_raster(self, path: Path, grid: Grid, product: Product) -> RasterWriter:
        if is_netcdf(path):
            return NetCdfWriter(path, grid, product, grid_mapping(grid.crs))
        return GeoTiffWriter(path, grid, product)

    def open_table(self) -> TableWriter | None:
        return FeatureOutput(self._call, "OUTPUT") if self._call.is_set("OUTPUT") else None

    def _table(self, parameter: str, source: Any, names: list[str], run: Run) -> Any:
        check_point_count(source.featureCount())
        layer = self._call.layer_behind(parameter)
        if (table := read_in_bulk(layer, source, names, run)) is not None:
            return table
        return with_stored_times(read_table(source, names, run), layer, run)
