"""The user's grid options, with the layers that they name read and the raster's CRS settled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...data.sample import Sample
from ...errors import InputError
from ...geometry.crs import Crs, Reprojection
from ...geometry.grid import Grid
from ...geometry.utm import utm_code
from ...messages import option, tr
from ...options.combinations import check_grid
from ...options.lengths import Length
from ...options.table import GridOptions
from ...runtime.run import Run
from ..front_end import FrontEnd, Mask
from ..inputs.lengths import in_units_of
from ..inputs.wording import about
from .area import CovariateReader
from .slices import FLAT, Slices


@dataclass(frozen=True)
class Layout:
    """None means "from the data". The cell size, extent and mask are in the raster's CRS."""

    cell_size: float | None = None
    extent: Sequence[float] | None = None  # xmin, ymin, xmax, ymax
    template: Grid | None = None
    crs: Crs | None = None  # of a new raster, if not that of the points
    to_points_crs: Reprojection | None = None
    from_points_crs: Reprojection | None = None  # for a new raster only
    mask: Mask | None = None
    clip: bool = False
    max_distance: float | None = None  # in the units of the points' CRS, or metres if geographic
    covariates_at: CovariateReader | None = None
    count: int | None = None  # of the points, if the sample is only an even choice among them
    slices: Slices = FLAT

    @property
    def is_whole_box(self) -> bool:
        """Whether the map is the box around the points, with no cell left blank."""
        others = (self.extent, self.template, self.crs, self.mask, self.max_distance)
        return not self.clip and all(each is None for each in (*others, self.slices.axis))


def layout_for(
    options: GridOptions, front: FrontEnd, sample: Sample, cells: Grid | None, run: Run
) -> Layout:
    """`cells` is the grid of a raster that the points came from."""
    crs = _raster_crs(options, front, sample, run)
    check_grid(options := replace(options, extent=front.read_extent(crs)))
    layout = Layout(
        in_units_of(crs, options).cell_size,
        options.extent,
        clip=options.clip,
        max_distance=in_units_of(sample.crs, options).max_distance,
    )
    if crs is not sample.crs:
        ways = [(crs, sample.crs), (sample.crs, crs)]
        back, forth = (front.reprojection(*way, option("output_crs"), run) for way in ways)
        layout = replace(layout, crs=crs, to_points_crs=back, from_points_crs=forth)
    elif options.is_set("like"):
        with about("like", run):
            template = front.read_template()
        back = front.reprojection(template.crs, crs, option("like"), run)
        crs = template.crs if template.crs.wkt else crs
        layout = replace(layout, template=replace(template, crs=crs), to_points_crs=back)
    elif cells is not None and options.cell_size is None and options.extent is None:
        layout = replace(layout, template=replace(cells, crs=crs))
    if options.is_set("mask"):
        with about("mask", run) as reading:
            layout = replace(layout, mask=front.read_mask(crs, reading))
    return layout


def _raster_crs(options: GridOptions, front: FrontEnd, sample: Sample, run: Run) -> Crs:
    """Square cells of so many metres need a projection, so longitudes and latitudes get one."""
    if options.is_set("output_crs"):
        with about("output_crs", run):
            crs = front.crs_of(options.output_crs)
        if crs.wkt and not sample.crs.wkt:
            raise InputError(
                tr("The points have no CRS, so they cannot be brought to {output_crs}. Set {crs} "
                   "when you krige or fit them.",
                   output_crs=option("output_crs"), crs=option("crs"))
            )  # fmt: skip
        return crs if crs.wkt else sample.crs
    if not (sample.crs.geographic and isinstance(options.cell_size, Length)):
        return sample.crs
    if (code := utm_code(sample.coordinates)) is None:
        run.info(
            tr("No one UTM zone suits these points, so the raster stays in degrees, and its cells "
               "are {size} from north to south. Set {option} for a projected raster.",
               size=options.cell_size, option=option("output_crs"))
        )  # fmt: skip
        return sample.crs
    crs = front.crs_of(code)
    run.info(
        tr("The points are in degrees and the cell size is a length, so the raster is in {name} "
           "({code}). Set {option} for another CRS.",
           name=crs.name, code=code, option=option("output_crs"))
    )  # fmt: skip
    return crs
