"""The fitted covariance, as parameters. Every method ends by making one `Prior`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..geometry.space import Space
from ..geometry.view import View
from ..runtime.lazy import lazy
from . import kernels
from .detours import Detours, PathLevel
from .functions import BasisFunctions
from .local_field import LocalField
from .mixing import Mixing
from .tracks import TrackLevel

CLASSICAL_POINTS = 1000  # up to here one cell holds everything, and the basis is not needed
ALONG_GROUND, ALONG_THIRD = (1.0, 0.0), (0.0, 1.0)  # as `Level.weights`


@dataclass(frozen=True)
class Term:
    """variance × kernel(distance / range) × taper(distance / taper range): one part of A."""

    variance: float
    kernel: str
    range: float
    taper: str | None = None
    smoothness: float = 1.5  # of the Matérn kernel

    def untapered(self, distance: np.ndarray) -> np.ndarray:
        """The covariance before tapering."""
        if self.kernel == "matern":
            return self.variance * kernels.matern(distance / self.range, self.smoothness)
        return self.variance * kernels.KERNELS[self.kernel](distance / self.range)

    def at(self, distance: np.ndarray, taper_range: float) -> np.ndarray:
        """The covariance at these distances."""
        if self.taper is None:
            return self.untapered(distance)
        return self.untapered(distance) * kernels.COMPACT[self.taper](distance / taper_range)


@dataclass(frozen=True)
class Level:
    """One lattice of the multiresolution basis, whose coefficients are independent."""

    spacing: float
    variance: float
    local: bool = False  # whether the local variance scales it
    origin: tuple[float, ...] = ()  # of its lattice: see `Space.lattice`
    # In spacings. At this radius the bump's Fourier transform vanishes near the lattice's
    # frequency, so a level is stationary to about 1%, and the lattice shows in neither map.
    # Wendland functions with a radius of 2.3 vary by 19%, which a hillshade of the SD reveals.
    bump_radius: float = 1.8
    # In spacings. The level's covariance, averaged over the lattice's position, is close to the
    # second Wendland function with this range.
    relative_range: float = 3.6
    # Its own anisotropy, in place of that of the prior's space. Its lengths are measured under it.
    stretch: tuple[float, float] | None = None
    # With a third axis: the factors on the space's lengths along the ground and along that axis.
    weights: tuple[float, float] | None = None
    at_data: bool = False  # its knots are the data's own places, each with a bump of its own
    loadings: tuple[float, ...] = ()  # if any, this sum of the trend's functions multiplies it
    kernel: str = "wendland2"
    # The number of another level. Where that has knots, so has this one, around however few points.
    follows: int | None = None

    @property
    def is_joint(self) -> bool:
        """Whether it varies along every axis."""
        return self.weights is None or all(self.weights)

    @property
    def ignores_ground(self) -> bool:
        """Whether it varies only along the third axis."""
        return self.weights == ALONG_THIRD

    @property
    def range(self) -> float:
        """Where its covariance ends."""
        return self.relative_range * self.spacing

    def at(self, distance: np.ndarray) -> np.ndarray:
        """The stationary covariance that stands in for the lattice where data are too sparse."""
        return self.variance * kernels.COMPACT[self.kernel](distance / self.range)


@dataclass(frozen=True)
class KnotRule:
    """Where the levels have knots. Elsewhere A holds their stationary covariance."""

    # A layer has none unless it has more points than this, and than this many taper ranges hold.
    classical_points: int = CLASSICAL_POINTS
    neighbourhoods: float = 7.0
    # A knot is dense if so many points are at home within so many spacings of it.
    dense_points: int = 40
    dense_radius: float = 2.1
    # Knots carry all of a level where their Σ bump² is this share of a whole lattice's. None
    # stands for the space's own `lattice_density`.
    full_share: float | None = None
    blend: float = 0.2  # how gently the level passes from the knots to A
    # A level is left wholly to A if it needs more knots than this for each point, and its range
    # holds no more points than this on average. So it is with holes and with daily stations.
    most_knots: float = 0.0
    most_linked: int = 0


@dataclass(frozen=True, eq=False)
class Prior:
    """Cov(z) = P B P' + A, for standardised values at embedded points."""

    space: Space
    taper_range: float  # no term reaches farther; infinite in classical kriging
    terms: tuple[Term, ...]
    nugget: float
    levels: tuple[Level, ...] = ()  # finest first
    functions: BasisFunctions | None = None
    function_covariance: np.ndarray | None = None  # (q, q): their part of B
    local_variance: LocalField | None = None  # log factor on the terms and the local levels
    local_nugget: LocalField | None = None  # log factor on the nugget
    local_stretch: LocalField | None = None  # (a, b) as in `Plane`, for terms that can bend
    knots: KnotRule = KnotRule()
    # In a gap, regions are blended over this share of the distance to the data, to each side.
    gap_blend: float = 0.35
    tracks: tuple[TrackLevel, ...] = ()  # errors that a track's measurements share
    detours: Detours | None = None  # levels that follow paths round barriers
    mixing: Mixing | None = None  # with secondary variables; all else is the main variable's

    @property
    def path_levels(self) -> tuple[PathLevel, ...]:
        """Those of the `detours`."""
        return () if self.detours is None else self.detours.levels

    def with_path_levels(self, levels: Iterable[PathLevel]) -> Prior:
        """The same barriers, if there are any, with these levels."""
        return replace(self, detours=self.detours and replace(self.detours, levels=tuple(levels)))

    @property
    def track_variance(self) -> float:
        """What a new measurement has from being on a new track."""
        return sum((level.variance for level in self.tracks), 0.0)

    @lazy
    def views(self) -> tuple[View, ...]:
        """The space in which each level is isotropic. Levels that are alike share an object."""
        keys = [(level.stretch, level.weights, level.loadings) for level in self.levels]
        found = {key: View(self.space, *key[:2]) for key in set(keys)}
        return tuple(found[key] for key in keys)

    def stationary(self, distance: np.ndarray) -> np.ndarray:
        """The covariance of terms and levels, without the nugget or anything local.

        Each level takes the distance as one in its own view.
        """
        return summed_covariance(self.terms, self.levels, self.taper_range, distance)


def summed_covariance(
    terms: tuple[Term, ...], levels: tuple[Level, ...], taper_range: float, distance: np.ndarray
) -> np.ndarray:
    """See `Prior.stationary`."""
    total = np.zeros_like(distance, dtype=float)
    for term in terms:
        total += term.at(distance, taper_range)
    for level in levels:
        total += level.at(distance)
    return total
