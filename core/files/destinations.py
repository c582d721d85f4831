"""Where a model's results go: to rasters, or to given points.

Each destination is checked before the points are read, prepared before the fit, and written from
a model, wherever that came from.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from ..messages import option, tr
from ..run import Run
from ..sample import Sample, Targets
from ..workflow.area import Area
from ..workflow.maps import MapRequest, write_maps
from ..workflow.outputs import check_outputs
from ..workflow.planning import GridRequest, plan_area
from ..workflow.targets import check_targets, predict_targets
from .crs import reprojection
from .geotiff import GeoTiffWriter
from .layer import Layer, Source
from .mask import read_mask
from .point_output import PointOutput
from .raster import read_grid
from .reading import read_layer

if TYPE_CHECKING:
    from ..model import Model, Prediction


@dataclass(frozen=True)
class Prepared:
    """A destination that lacks only the model."""

    target_count: int
    write: Callable[[Model, Run], Prediction | None]


@dataclass(frozen=True)
class ToRasters:
    """Prediction and SD rasters."""

    maps: MapRequest
    grid: GridRequest
    like: Path | None = None
    mask: Source | None = None

    def check(self, inputs: Sequence[Path], *, overwrite: bool) -> None:
        """Refuse paths that cannot or must not be written."""
        if not self.maps.paths:
            raise InputError(tr("Set {option} to the raster to write.", option=option("output")))
        own = [path for path in (self.like, self.mask and self.mask.path) if path]
        check_outputs(self.maps.paths, [*inputs, *own], overwrite=overwrite)
        for path in self.maps.paths:
            if path.suffix.lower() not in (".tif", ".tiff"):
                raise InputError(
                    tr("Rasters are written as GeoTIFF: name {path} .tif, or set {at} to predict "
                       "at points.", path=path, at=option("at"))
                )  # fmt: skip

    def prepare(self, sample: Sample, run: Run, points: Layer | None = None) -> Prepared:
        """Read the template and the mask, and lay out the grid."""
        area = self.area(sample, run, points)

        def write(model: Model, run: Run) -> None:
            write_maps(model, area, self.maps, GeoTiffWriter, run)
            run.info(tr("Wrote {paths}.", paths=", ".join(map(str, self.maps.paths))))

        return Prepared(area.grid.width * area.grid.height, write)

    def area(self, sample: Sample, run: Run, points: Layer | None = None) -> Area:
        """The cells to predict. Points that came from a raster keep its grid by default."""
        request = self.grid
        if self.like is not None:
            template = read_grid(self.like)
            reproject = reprojection(template.crs, sample.crs, option("like"), run)
            if not template.crs.wkt:
                template = replace(template, crs=sample.crs)
            request = replace(request, template=template, to_points_crs=reproject)
        elif points and points.grid and request.cell_size is None and request.extent is None:
            request = replace(request, template=replace(points.grid, crs=sample.crs))
        if self.mask is not None:
            crs = request.template.crs if request.template else sample.crs
            request = replace(request, mask=read_mask(self.mask, crs, run))
        return plan_area(sample, request, run)


@dataclass(frozen=True)
class ToPoints:
    """Predictions at the points of a layer, returned and, given an output, written."""

    targets: Source
    output: PointOutput | None = None
    filter_noise: bool = False
    exact: bool = False

    def check(self, inputs: Sequence[Path], *, overwrite: bool) -> None:
        """Refuse a path that cannot or must not be written."""
        if self.output is not None:
            own = [self.targets.path] if self.targets.path else []
            self.output.check([*inputs, *own], overwrite=overwrite)

    def prepare(self, sample: Sample, run: Run, points: Layer | None = None) -> Prepared:
        """Read the targets and bring them to the points' CRS."""
        likely = points.coordinate_columns if points else None
        layer = read_layer(replace(self.targets, likely_columns=likely), None, run)
        if not layer.crs.wkt:
            layer = replace(layer, crs=sample.crs)
        reproject = reprojection(layer.crs, sample.crs, option("at"), run)
        coordinates = layer.coordinates if reproject is None else reproject(layer.coordinates)
        check_targets(coordinates, layer.rows, sample, run)

        def write(model: Model, run: Run) -> Prediction:
            result = predict_targets(
                model, Targets(coordinates), run, filter_noise=self.filter_noise, exact=self.exact
            )
            if self.output is not None:
                self.output.write(layer, {"prediction": result.prediction, "sd": result.sd}, run)
                run.info(tr("Wrote {paths}.", paths=self.output.path))
            return result

        return Prepared(len(coordinates), write)
