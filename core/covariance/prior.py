"""The fitted covariance, as parameters. Every method ends by making one `Prior`."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.space import Space
from ..geometry.view import View
from ..runtime.lazy import lazy
from . import kernels
from .functions import BasisFunctions
from .local_field import LocalField
from .tracks import TrackLevel

CLASSICAL_POINTS = 1000  # up to here one cell holds everything, and the basis is not needed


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

    @property
    def range(self) -> float:
        """Where its covariance ends."""
        return self.relative_range * self.spacing

    def at(self, distance: np.ndarray) -> np.ndarray:
        """The stationary covariance that stands in for the lattice where data are too sparse."""
        return self.variance * kernels.wendland2(distance / self.range)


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

    @property
    def track_variance(self) -> float:
        """What a new measurement has from being on a new track."""
        return sum((level.variance for level in self.tracks), 0.0)

    @lazy
    def views(self) -> tuple[View, ...]:
        """The space in which each level is isotropic. Levels of one stretch share an object."""
        found = {level.stretch: View(self.space, level.stretch) for level in self.levels}
        return tuple(found[level.stretch] for level in self.levels)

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
