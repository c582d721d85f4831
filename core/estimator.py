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
    """The first two columns of X are the coordinates, and any others are numeric covariates.

    The parameters are those of `taperkrig.fit`; `options` holds any of its other keywords.
    After `fit`, `model_` is the `Model`, which also gives standard deviations.
    """

    def __init__(
        self,
        *,
        method: str = "auto",
        crs: Any = None,
        trend: str | None = None,
        taper_range: float | None = None,
        value_transform: str = "none",  # a Pipeline would take `transform` for a method
        seed: int = 0,
        options: dict[str, Any] | None = None,
    ) -> None:
        self.method = method
        self.crs = crs
        self.trend = trend
        self.taper_range = taper_range
        self.value_transform = value_transform
        self.seed = seed
        self.options = options

    def fit(self, X: Any, y: Any) -> KrigingRegressor:
        """Fit to values `y` (n,) at `X` (n, 2 + covariates)."""
        table, values = check_X_y(X, y, y_numeric=True, ensure_min_features=2)
        settings = self.get_params()
        settings["transform"] = settings.pop("value_transform")
        settings.update(settings.pop("options") or {})
        self.model_ = fit(table[:, :2], values, covariates=_covariates(table), **settings)
        self.n_features_in_ = table.shape[1]
        return self

    def predict(self, X: Any, return_std: bool = False) -> Any:
        """The prediction; `return_std` adds its SD, as in scikit-learn's Gaussian processes."""
        check_is_fitted(self)
        table = check_array(X)
        if table.shape[1] != self.n_features_in_:
            raise InputError(
                tr("X has {found} columns, but the fit had {expected}. Give the same columns.",
                   found=table.shape[1], expected=self.n_features_in_)
            )  # fmt: skip
        result = self.model_.predict(table[:, :2], covariates=_covariates(table))
        return (result.prediction, result.sd) if return_std else result.prediction


def _covariates(table: np.ndarray) -> dict[str, np.ndarray]:
    return {f"x{index}": table[:, index] for index in range(2, table.shape[1])}
