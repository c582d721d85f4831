"""What a job asks of a front end: its readers and its writers.

`io/files.py` implements this for files and data frames, and the plugin for QGIS layers.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..data.sample import Sample
from ..geometry.crs import Crs, Reprojection
from ..geometry.grid import TILE, Grid, Window
from ..geometry.nodes import Rings
from ..runtime.run import Run

NODATA = float("nan")  # no result can be mistaken for it
GEOTIFF_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": str(TILE),
    "BLOCKYSIZE": str(TILE),
    "COMPRESS": "DEFLATE",
    "PREDICTOR": "3",
    "ZLEVEL": "1",
    "INTERLEAVE": "BAND",
    "BIGTIFF": "IF_SAFER",
}


class FieldChoice(Protocol):
    """Given a layer's fields, names those to read, the measured one first."""

    def __call__(
        self,
        fields: Sequence[str],
        *,
        others: Sequence[str] = (),
        geometry: Sequence[str] = (),
        aliases: Mapping[str, str] | None = None,
        any_name: bool = False,
    ) -> list[str]:
        """`others` may be named too, but are never taken unasked: coordinates, for example.

        `geometry` are the fields that stand for Z and M. `aliases` are further names for fields,
        in lower case. With `any_name`, the one field is the measured one, whatever the user has
        called it.
        """


FieldFinder = Callable[[Sequence[str]], Mapping[str, str]]  # given a layer's fields: those to read


@dataclass(frozen=True)
class PointLayer:
    """Points as they were read: an entry for each, so a MultiPoint's attributes are repeated."""

    coordinates: np.ndarray  # (n, 2); NaN where there is no geometry
    columns: dict[str, Any]  # numbers or text; NULL is None or NaN
    crs: Crs
    rows: np.ndarray  # (n,) what the user calls each row
    grid: Grid | None = None  # of a raster whose cells are the points
    features: Any = None  # for the front end's own TableWriter
    # Given a column, its name and whether it may hold limits: its numbers as the table spells them.
    read_numbers: Callable[[Any, str, bool], Any] = lambda column, *_: column
    categorical: Collection[str] = ()  # the columns whose type says that they hold classes

    def take(self, rows: np.ndarray) -> PointLayer:
        """The chosen entries."""
        columns = {name: column[rows] for name, column in self.columns.items()}
        coordinates = self.coordinates[rows]
        return replace(self, coordinates=coordinates, columns=columns, rows=self.rows[rows])


class Mask(Protocol):
    """An area in the raster's CRS."""

    @property
    def boxes(self) -> np.ndarray:
        """(k, 4): xmin, ymin, xmax and ymax of each single polygon."""

    def burn(self, grid: Grid) -> np.ndarray:
        """(height, width) flags: the cells inside, which a polygon need only overlap."""


class RasterBand(Protocol):
    """One band of a raster."""

    @property
    def grid(self) -> Grid:
        """In the points' CRS, if it has none of its own."""

    @property
    def scaling(self) -> tuple[float, float]:
        """The scale and the offset, which `read` applies."""

    @property
    def from_points_crs(self) -> Reprojection | None:
        """None if both are in one CRS."""

    def read(self, window: Window) -> np.ndarray:
        """(height, width) floats, with NaN for nodata."""


class BandLabel(NamedTuple):
    """What a raster says of one of its bands."""

    name: str  # which no other band has
    description: str
    tags: Mapping[str, str]  # its own and, in NetCDF, those of its variable's axes


class Raster(NamedTuple):
    """A raster whose bands are opened as they are needed."""

    bands: Sequence[BandLabel]
    open: Callable[[int, Crs, Run], RasterBand]  # one of them, for points in that CRS


@dataclass(frozen=True, eq=False)
class Variable:
    """One of a NetCDF file."""

    name: str
    attributes: Mapping[str, Any] = field(default_factory=dict)
    values: np.ndarray = field(default_factory=lambda: np.empty(0))


@dataclass(frozen=True)
class Product:
    """One output raster, and how its bands come from a tile's result."""

    path: Path
    bands: Sequence[str]  # their descriptions
    extract: Callable[[Any], np.ndarray]  # to (bands of one slice, m), or (m,) for one band
    dtype: str = "float32"
    tags: dict[str, str] = field(default_factory=dict)
    band_tags: Sequence[dict[str, str]] = ()
    overwrite: bool = False
    # In NetCDF: the variable that holds the bands, and the axes along which they go.
    variable: Variable = Variable("values")
    axes: Sequence[Variable] = ()


class RasterWriter(Protocol):
    """An open raster with NODATA. Its methods raise OSError on failure."""

    def write(self, window: Window, values: np.ndarray, skipped: int = 0) -> None:
        """Store (bands, height, width) values, after so many bands. They come in any order."""

    def close(self) -> None:
        """Finish the file."""


class TableWriter(Protocol):
    """A checked destination for features with their results."""

    @property
    def path(self) -> Path | None:
        """The file, if it is one."""

    def write(self, features: Any, results: dict[str, np.ndarray], run: Run) -> None:
        """Write every feature in order, followed by its results."""


class FrontEnd(Protocol):
    """Reads what one request names. A `crs` is the one that the job works in."""

    def offers(self, name: str) -> bool:
        """Whether the user can set this option, so that a message may point to it."""

    def input_files(self) -> list[Path]:
        """The files that no output may replace."""

    def crs_of(self, definition: Any) -> Crs:
        """From the value of an option, or from a code such as "EPSG:32631"."""

    def reprojection(self, source: Crs, target: Crs, what: str, run: Run) -> Reprojection | None:
        """None if coordinates can stay as they are. Messages name the layer as `what`."""

    def read_points(self, choose: FieldChoice, run: Run) -> PointLayer:
        """The measurements, with the chosen fields in that order."""

    def read_secondary(self, number: int, choose: FieldChoice, crs: Crs, run: Run) -> PointLayer:
        """One of the layers of `secondary_layer`, in its own CRS."""

    def read_outlines(self, name: str, run: Run) -> tuple[list[np.ndarray], Crs]:
        """The vertices of each line or ring of `barriers`, or of each ring of the union of
        `within`, with their CRS."""

    def parts(self, run: Run) -> list[tuple[Path, FrontEnd]]:
        """If the points are a folder: each file, with a front end that a worker can read it by.

        The run hears of the files that are left out.
        """

    def open_covariates(self, known: Sequence[str]) -> dict[str, Raster]:
        """The covariate rasters, by name. `known` are the covariates that have a name already."""

    def read_extent(self, crs: Crs) -> tuple[float, ...] | None:
        """Xmin, ymin, xmax and ymax, if the user has set them."""

    def read_template(self) -> Grid:
        """The grid of the `like` raster."""

    def read_mask(self, crs: Crs, run: Run) -> Mask:
        """The `mask`, brought to the CRS."""

    def read_targets(self, crs: Crs, find: FieldFinder, run: Run) -> PointLayer:
        """The `at` points in their own CRS, with a column for each key that `find` returns."""

    def read_polygons(self, crs: Crs, run: Run) -> tuple[Any, list[Rings]]:
        """The `over` features, and each one's rings in the CRS."""

    def features_of(self, sample: Sample) -> Any:
        """A model's own points, as features without attributes."""

    def plain_rows(self, count: int) -> Any:
        """So many features with neither geometry nor attributes."""

    def open_raster(self, path: Path, grid: Grid, product: Product) -> RasterWriter:
        """Create NetCDF, or a GeoTIFF with GEOTIFF_OPTIONS, as the draft's suffix says."""

    def open_table(self) -> TableWriter | None:
        """Check the table output, without touching it. None if there is none."""
