"""What a job asks of a front end, its readers and its writers, and what it hands back.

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
from .names import LayerFields

NODATA = float("nan")  # no result can be mistaken for it
_GEOTIFF_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": str(TILE),
    "BLOCKYSIZE": str(TILE),
    "COMPRESS": "DEFLATE",
    "ZLEVEL": "1",
    "INTERLEAVE": "BAND",
    "BIGTIFF": "IF_SAFER",
}


FieldChoice = Callable[[LayerFields], list[str]]  # names the fields to read, the measured one first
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
        """Return a layer of the chosen entries."""
        columns = {name: column[rows] for name, column in self.columns.items()}
        coordinates = self.coordinates[rows]
        return replace(self, coordinates=coordinates, columns=columns, rows=self.rows[rows])


class Mask(Protocol):
    """An area in the raster's CRS."""

    @property
    def boxes(self) -> np.ndarray:
        """Return xmin, ymin, xmax and ymax of each single polygon, with shape (k, 4)."""

    def burn(self, grid: Grid) -> np.ndarray:
        """Return (height, width) flags for the cells inside, which a polygon need only overlap."""


class RasterBand(Protocol):
    """One band of a raster."""

    @property
    def grid(self) -> Grid:
        """Return the band's grid, which is in the points' CRS if it has none of its own."""

    @property
    def scaling(self) -> tuple[float, float]:
        """Return the scale and the offset, which `read` applies."""

    @property
    def from_points_crs(self) -> Reprojection | None:
        """Return the reprojection from the points' CRS, or None if both are in one CRS."""

    def read(self, window: Window) -> np.ndarray:
        """Return a window's (height, width) floats, with NaN for nodata."""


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


class Category(NamedTuple):
    """A class in a raster."""

    code: int
    name: str
    colour: str  # as #rrggbb

    @property
    def rgb(self) -> tuple[int, ...]:
        """The same, from 0 to 255."""
        return tuple(bytes.fromhex(self.colour[1:]))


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
    nodata: float = NODATA
    legend: Sequence[Category] = ()

    @property
    def geotiff_options(self) -> dict[str, str]:
        """GDAL's options for creating it."""
        return {**_GEOTIFF_OPTIONS, "PREDICTOR": "1" if self.legend else "3"}

    @property
    def palette(self) -> dict[int, tuple[int, ...]]:
        """The colour of each code. A GeoTIFF can hold them only if it has one band."""
        return {each.code: each.rgb for each in self.legend if len(self.bands) == 1}


class RasterWriter(Protocol):
    """An open raster. Its methods raise OSError on failure."""

    def write(self, window: Window, values: np.ndarray, skipped: int = 0) -> None:
        """Store (bands, height, width) values, after so many bands. They come in any order."""

    def close(self) -> None:
        """Finish the file."""


class TableWriter(Protocol):
    """A checked destination for features with their results."""

    @property
    def path(self) -> Path | None:
        """Return the file, or None for another kind of destination."""

    def write(self, features: Any, results: dict[str, np.ndarray], run: Run) -> None:
        """Write every feature in order, followed by its results."""


class FrontEnd(Protocol):
    """Reads what one request names. A `crs` is the one that the job works in."""

    def offers(self, name: str) -> bool:
        """Return whether the user can set this option, so that a message may point to it."""

    def input_files(self) -> list[Path]:
        """Return the files that no output may replace."""

    def crs_of(self, definition: Any) -> Crs:
        """Return the CRS that an option's value, or a code such as "EPSG:32631", stands for."""

    def reprojection(self, source: Crs, target: Crs, what: str, run: Run) -> Reprojection | None:
        """Return a function that moves coordinates between two CRSs, or None if they can stay.

        Messages name the layer as `what`.
        """

    def read_points(self, choose: FieldChoice, run: Run) -> PointLayer:
        """Return the measurements, with the chosen fields in that order."""

    def read_secondary(self, number: int, choose: FieldChoice, crs: Crs, run: Run) -> PointLayer:
        """Return the points of one of the layers of `secondary_layer`, in its own CRS."""

    def read_outlines(self, name: str, run: Run) -> tuple[list[np.ndarray], Crs]:
        """Return the vertices of each outline, and their CRS.

        For `within` they are the rings of the polygons' union, and for `barriers` every line and
        ring.
        """

    def parts(self, run: Run) -> list[tuple[Path, FrontEnd]]:
        """Return each file of a folder of points, with a front end that a worker can read it by.

        The run hears of the files that are left out.
        """

    def open_covariates(self, known: Sequence[str]) -> dict[str, Raster]:
        """Return the covariate rasters, by name. `known` are covariates that are named already."""

    def open_stacks(self, run: Run) -> list[tuple[str, Raster]]:
        """Return the rasters of `covariate_stack`, each with its own name."""

    def spare_rasters(self) -> dict[str, Raster]:
        """Return rasters that are at hand without being named, as in a QGIS project."""

    def read_extent(self, crs: Crs) -> tuple[float, ...] | None:
        """Return xmin, ymin, xmax and ymax, if the user has set them."""

    def read_template(self) -> Grid:
        """Return the grid of the `like` raster."""

    def read_mask(self, crs: Crs, run: Run) -> Mask:
        """Return the `mask`, brought to the CRS."""

    def read_targets(self, crs: Crs, find: FieldFinder, run: Run) -> PointLayer:
        """Return the `at` points in their own CRS, with a column for each key from `find`."""

    def read_polygons(self, crs: Crs, run: Run) -> tuple[Any, list[Rings]]:
        """Return the `over` features, and each one's rings in the CRS."""

    def features_of(self, sample: Sample) -> Any:
        """Return a model's own points, as features without attributes."""

    def plain_rows(self, count: int) -> Any:
        """Return so many features with neither geometry nor attributes."""

    def open_raster(self, path: Path, grid: Grid, product: Product) -> RasterWriter:
        """Return a writer of NetCDF, or of a GeoTIFF, as the suffix says."""

    def open_table(self) -> TableWriter | None:
        """Return the table output, checked but not yet touched, or None if there is none."""


@dataclass(frozen=True)
class Outcome:
    """Each job fills in the parts that it has."""

    predictor: Any = None  # a Predictor, from every job but `compare`
    paths: tuple[Path, ...] = ()  # the files written
    skipped: dict[str, int] = field(default_factory=dict)  # points left out, by reason
    columns: dict[str, np.ndarray] = field(default_factory=dict)  # of a table
    answer: Any = None  # a Validation or a Comparison
    text: str = ""  # the answer in words
    figures: dict[str, Any] = field(default_factory=dict)  # and for JSON
    slices: Any = None  # the Slices of the rasters or the columns

    @property
    def field_name(self) -> str:
        """Return the name of the field that was kriged."""
        return self.predictor.fitted.sample.name

    @property
    def classes(self) -> tuple[str, ...]:
        """Return its classes, which are none if it holds amounts."""
        return self.predictor.fitted.sample.classes
