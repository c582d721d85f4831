"""What kriging gives at some targets, and the way to it from standardised results."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import cast

import numpy as np

from ..options.table import ExtraOptions
from .distribution import Alternative, Distribution, Mixture
from .transform import IDENTITY, Bounds, Transform


@dataclass(frozen=True, eq=False)
class Prediction:
    """The kriged surface at some targets, with its uncertainty.

    Attributes
    ----------
    prediction : ndarray of shape (m,)
        The mean at each target, in the unit of the values. NaN where a target is unusable.
    sd : ndarray of shape (m,)
        Its standard deviation, in the same unit.
    distribution : object, optional
        For internal use: the shape of the distribution, where it is not Gaussian.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = taperkrig.fit(places, 50 + 10 * np.sin(places[:, 0] / 200))
    >>> found = model.predict([[314, 500]])
    >>> found.prediction.round(), found.sd.shape
    (array([60.]), (1,))
    """

    prediction: np.ndarray
    sd: np.ndarray
    distribution: Distribution | Mixture | None = field(default=None, repr=False)

    def exceedance(self, threshold: float) -> np.ndarray:
        """Give the probability of a value above a threshold.

        Parameters
        ----------
        threshold : float
            In the unit of the values.

        Returns
        -------
        ndarray of shape (m,)
            From 0 to 1.

        Examples
        --------
        >>> model.predict([[314, 500], [942, 500]]).exceedance(50).round(2)
        array([1., 0.])
        """
        threshold = ExtraOptions.table()["threshold"].parsed_entry(threshold)
        found = self._distribution().exceedance(threshold)
        return np.where(self.sd == 0, self.prediction > threshold, found)

    def quantile(self, probability: float) -> np.ndarray:
        """Give the value that is not exceeded with a probability.

        Parameters
        ----------
        probability : float
            Between 0 and 1. The quantiles 0.025 and 0.975 are the ends of the 95% interval.

        Returns
        -------
        ndarray of shape (m,)
            In the unit of the values.

        Examples
        --------
        >>> model.predict([[314, 500]]).quantile(0.5).round()
        array([60.])
        """
        probability = ExtraOptions.table()["quantile"].parsed_entry(probability)
        return np.where(self.sd == 0, self.prediction, self._distribution().quantile(probability))

    def _distribution(self) -> Distribution | Mixture:
        return self.distribution or Distribution(self.prediction, self.sd**2, 0 * self.sd)


def mixed(usual: Prediction, other: Alternative | None, bounds: Bounds) -> Prediction:
    """Return the prediction that allows for a second reading of some of its targets."""
    if other is None:
        return usual
    rows, chance, mean, sd = other
    gap = mean - usual.prediction[rows]
    means = usual.prediction.copy()
    means[rows] += chance * gap
    sds = usual.sd.copy()
    within = np.hypot(np.sqrt(1 - chance) * sds[rows], np.sqrt(chance) * sd)
    sds[rows] = np.hypot(within, np.sqrt(chance * (1 - chance)) * gap)
    with np.errstate(over="ignore"):  # in extreme units, whose mean and SD are still right
        shape = cast(Distribution, usual._distribution())
    return Prediction(means, sds, Mixture(shape, other, bounds))


@dataclass(frozen=True)
class Units:
    """As in `StandardisedSample`. Unlike that, it is small enough to send to any worker."""

    transform: Transform
    centre: float
    scale: float
    typical_error: float

    def prediction(self, rows: np.ndarray, filter_noise: bool) -> Prediction:
        """Convert the rows of `Posterior.predict` to a prediction in the data's units."""
        mean, variance, nugget = rows
        if self.transform == IDENTITY:  # no squares, which extreme units would overflow
            spread = np.sqrt(variance + (not filter_noise) * (nugget + self.typical_error))
            return Prediction(self.centre + self.scale * mean, self.scale * spread)
        distribution = self.distribution(mean, variance, nugget, filter_noise)
        return Prediction(*distribution.moments()[:2], distribution)

    def distribution(
        self, mean: np.ndarray, variance: np.ndarray, nugget: np.ndarray, filter_noise: bool
    ) -> Distribution:
        """Return the distribution of a new measurement or of the surface, from those rows."""
        noise = nugget + self.typical_error
        unit = self.scale**2
        mean = self.centre + self.scale * mean
        surface = Distribution(mean, unit * variance, unit * noise, self.transform)
        if filter_noise:
            return surface
        return replace(surface, variance=unit * (variance + noise), filtered=np.zeros(len(mean)))
