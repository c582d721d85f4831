"""Kriging as a scikit-learn estimator."""

from __future__ import annotations

from typing import Any

import numpy as np
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.utils.validation import check_array, check_is_fitted, check_X_y

from .api import fit
from .errors import InputError
from .messages import tr


class KrigingRegressor(RegressorMixin, BaseEstimator):
    """Kriging as a scikit-learn estimator.

    The first two columns of X are the coordinates, and any others are numeric covariates.
    With `third_axis`, the third column is a coordinate too.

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
        What the third column of X is, if it is no covariate.
    options : dict, optional
        Any other keywords of `taperkrig.fit`.

    Attributes
    ----------
    model_ : Model
        The fitted model.
    n_features_in_ : int
        The number of columns of X.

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
        options: dict[str, Any] | None = None,
    ) -> None:
        self.method = method
        self.crs = crs
        self.trend = trend
        self.taper_range = taper_range
        self.value_transform = value_transform
        self.seed = seed
        self.third_axis = third_axis
        self.options = options

    def fit(self, X: Any, y: Any) -> KrigingRegressor:
        """Fit the model.

        Parameters
        ----------
        X : array-like of shape (n, 2 + covariates)
            The coordinates, then any covariates.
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
        table, values = check_X_y(X, y, y_numeric=True, ensure_min_features=self._axes)
        settings = self.get_params()
        del settings["third_axis"]
        settings["transform"] = settings.pop("value_transform")
        settings.update(settings.pop("options") or {})
        self.model_ = fit(table[:, :2], values, **self._columns(table), **settings)
        self.n_features_in_ = table.shape[1]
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
        table = check_array(X)
        if table.shape[1] != self.n_features_in_:
            raise InputError(
                tr("X has {found} columns, but the fit had {expected}. Give the same columns.",
                   found=table.shape[1], expected=self.n_features_in_)
            )  # fmt: skip
        result = self.model_.predict(table[:, :2], **self._columns(table))
        return (result.prediction, result.sd) if return_std else result.prediction

    @property
    def _axes(self) -> int:
        if self.third_axis not in (None, "time", "z"):
            raise InputError(
                tr("{option} is {value}; it must be {wanted}.", option="third_axis",
                   value=self.third_axis, wanted=tr("one of {choices}", choices="time, z"))
            )  # fmt: skip
        return 2 if self.third_axis is None else 3

    def _columns(self, table: np.ndarray) -> dict[str, Any]:
        """The keywords for those after the first two."""
        covariates = {f"x{index}": table[:, index] for index in range(self._axes, table.shape[1])}
        third = {self.third_axis: table[:, 2]} if self.third_axis else {}
        return {"covariates": covariates, **third}
