"""Kriging as a scikit-learn estimator."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Integral
from typing import Any

import numpy as np
import pandas
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils import validation
from sklearn.utils.validation import check_is_fitted, check_X_y

from .api import fit
from .errors import InputError
from .io.read.guessing.columns import usual_pairs
from .jobs.names import find_field
from .messages import tr
from .options.declaration import bad_value

# It was a method before scikit-learn 1.6.
validate_data = getattr(validation, "validate_data", None) or BaseEstimator._validate_data


class KrigingRegressor(RegressorMixin, BaseEstimator):
    """Kriging as a scikit-learn estimator.

    Two columns of X are the coordinates, and any others are covariates: numbers or, in a
    DataFrame, text or categories. With `third_axis`, the first of the others is a coordinate too.

    Parameters
    ----------
    method : {'auto', 'lasso-em', 'taper', 'low-rank'}, default 'auto'
        How the model is built.
    crs : str, int or pyproj.CRS, optional
        The CRS of the coordinates. With a geographic one they are longitude and latitude in
        degrees, and must not be rescaled.
    trend : {'none', 'constant', 'linear', 'quadratic', 'selected'}, optional
        The large-scale drift of the values. If not set, it is found from the data.
    taper_range : float, optional
        Where the small-scale covariance ends: in CRS units, or metres for longitude and latitude.
    value_transform : {'auto', 'none', 'log', 'box-cox', 'normal-score'}, default 'auto'
        The `transform` of `taperkrig.fit`.
    seed : int, default 0
        The same seed gives the same result.
    third_axis : {'time', 'z'}, optional
        What the third coordinate is, if X has one.
    coordinates : sequence of str or int, optional
        The names or positions of the columns of x, y and any third coordinate. If not set, two
        columns that are named like coordinates, such as "lon" and "lat", or else the first two.
    options : dict, optional
        Any other keywords of `taperkrig.fit`.

    Attributes
    ----------
    model_ : Model
        The fitted model.
    n_features_in_ : int
        The number of columns of X.
    feature_names_in_ : ndarray of str
        Their names, if X was a DataFrame. `predict` then needs the same, in the same order.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> X = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> y = 50 + 10 * np.sin(X[:, 0] / 200)
    >>> bool(taperkrig.KrigingRegressor().fit(X[:50], y[:50]).score(X[50:], y[50:]) > 0.9)
    True
    """

    def __init__(
        self,
        *,
        method: str = "auto",
        crs: Any = None,
        trend: str | None = None,
        taper_range: float | None = None,
        value_transform: str = "auto",  # a Pipeline would take `transform` for a method
        seed: int = 0,
        third_axis: str | None = None,
        coordinates: Sequence[str | int] | None = None,
        options: dict[str, Any] | None = None,
    ) -> None:
        self.method = method
        self.crs = crs
        self.trend = trend
        self.taper_range = taper_range
        self.value_transform = value_transform
        self.seed = seed
        self.third_axis = third_axis
        self.coordinates = coordinates
        self.options = options

    def fit(self, X: Any, y: Any) -> KrigingRegressor:
        """Fit the model.

        Parameters
        ----------
        X : array-like of shape (n, 2 + covariates)
            The coordinates and any covariates.
        y : array-like of shape (n,)
            The measurements, in any unit.

        Returns
        -------
        KrigingRegressor
            The estimator itself.

        Examples
        --------
        >>> taperkrig.KrigingRegressor().fit(X, y).n_features_in_
        2
        """
        columns = self._checked(X, reset=True)
        values = check_X_y(X, y, dtype=None, y_numeric=True)[1]
        self._positions = self._coordinate_positions(list(columns))
        settings = self.get_params()
        del settings["third_axis"], settings["coordinates"]
        settings["transform"] = settings.pop("value_transform")
        settings.update(settings.pop("options") or {})
        named = pandas.Series(values, name=getattr(y, "name", None))
        self.model_ = fit(values=named, **self._arguments(columns), **settings)
        return self

    def predict(self, X: Any, return_std: bool = False) -> Any:
        """Krige at the rows of X.

        Parameters
        ----------
        X : array-like of shape (m, 2 + covariates)
            The same columns as in `fit`.
        return_std : bool, default False
            Also return the standard deviation of a new measurement.

        Returns
        -------
        ndarray of shape (m,), or a pair of them
            The prediction, and with `return_std` its standard deviation, in the unit of y.

        Examples
        --------
        >>> taperkrig.KrigingRegressor().fit(X, y).predict([[314, 500]]).round()
        array([60.])
        """
        check_is_fitted(self)
        result: Any = self.model_.predict(**self._arguments(self._checked(X, reset=False)))
        return (result.prediction, result.sd) if return_std else result.prediction

    @property
    def _axes(self) -> int:
        if self.third_axis not in (None, "time", "z"):
            raise bad_value(
                "third_axis", self.third_axis, tr("one of {choices}", choices="time, z")
            )
        return 2 if self.third_axis is None else 3

    def _checked(self, X: Any, *, reset: bool) -> dict[str, Any]:
        """Return the columns of X by name, once scikit-learn has recorded or compared the names."""
        is_frame = isinstance(X, pandas.DataFrame)
        checks = {"dtype": None if is_frame else "numeric", "ensure_min_features": self._axes}
        try:
            table = validate_data(self, X, reset=reset, **checks)
        except ValueError as error:
            raise InputError(str(error)) from error
        names = getattr(self, "feature_names_in_", [f"x{n}" for n in range(table.shape[1])])
        return {
            str(name): X.iloc[:, n].rename(name) if is_frame else table[:, n]
            for n, name in enumerate(names)
        }

    def _coordinate_positions(self, names: list[str]) -> list[int]:
        given = _named_like_coordinates(names) if self.coordinates is None else self.coordinates
        positions = [
            int(each) % len(names)
            if isinstance(each, Integral) and -len(names) <= int(each) < len(names)
            else names.index(find_field(str(each), names, "coordinates", _without_steps(names)))
            for each in ([given] if isinstance(given, str) else given)
        ]
        if len(set(positions)) < max(len(positions), 2) or len(positions) > self._axes:
            raise bad_value("coordinates", given, tr("a different column for each coordinate"))
        others = [position for position in range(len(names)) if position not in positions]
        return [*positions, *others][: self._axes]

    def _arguments(self, columns: dict[str, Any]) -> dict[str, Any]:
        """Return the columns as keywords for `fit` and `Model.predict`."""
        names = list(columns)
        x, y, *third = (columns[names[position]] for position in self._positions)
        others = [name for position, name in enumerate(names) if position not in self._positions]
        arguments = {"coordinates": np.column_stack([x, y])}
        if self.third_axis:
            arguments[self.third_axis] = third[0]
        return {**arguments, "covariates": {name: columns[name] for name in others}}


def _without_steps(names: Sequence[str]) -> dict[str, str]:
    """Return the names by their last part: "lon" for a ColumnTransformer's "remainder__lon"."""
    return {name.rpartition("__")[2].casefold(): name for name in names}


def _named_like_coordinates(names: Sequence[str]) -> Sequence[str | int]:
    """Return two columns named like coordinates, the first two if they are; or else 0 and 1."""
    for some in (names[:2], names):
        own = _without_steps(some)
        if pairs := usual_pairs(list(own)):
            return [own[name] for name in pairs[0][:2]]
    return 0, 1
