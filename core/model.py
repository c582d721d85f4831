"""The public face of a fitted model. Each method hands its work to a layer below."""

from __future__ import annotations

import logging
import os
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from .analysis.classes import ClassValidation
from .analysis.components import Components, components_at
from .analysis.facts import facts_of
from .analysis.range_guard import check_range
from .analysis.simulation import simulated_at
from .analysis.summary import summary_of
from .analysis.validation import Validation, validate_model
from .data.classes import ClassPrediction
from .data.prediction import Prediction
from .data.sample import Targets, as_targets
from .errors import KrigingWarning
from .jobs.inputs.covariates import covariate_guard
from .jobs.inputs.third_axis import lifted
from .jobs.outputs.drafts import checked_file, staged
from .jobs.outputs.results import check_targets, warn_of_gaps
from .kriging.predictor import Predictor
from .options.combinations import for_amounts
from .options.table import ExtraOptions, OutputOptions, RunOptions, ValidationOptions
from .runtime.run import Run
from .storage.writer import write_model

FileName = Union[str, os.PathLike[str]]


class Model:
    """A fitted kriging model, in the user's coordinates and units.

    It is made by `taperkrig.fit` or `taperkrig.load`, never directly. The kriging system is solved
    at the first prediction, and kept for the next. Every method uses the `threads`, `memory` and
    `client` that the model was fitted with, for as long as that client is open.

    Attributes
    ----------
    warnings : list of str
        What reading the points and fitting them warned of.

    Examples
    --------
    >>> import numpy as np, taperkrig
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = taperkrig.fit(places, 50 + 10 * np.sin(places[:, 0] / 200))
    >>> model.predict([[314, 500], [942, 500]]).prediction.round()
    array([60., 40.])
    """

    def __init__(self, predictor: Predictor, resources: RunOptions | None = None) -> None:
        self._resources = replace(resources or RunOptions(), progress=None)  # that was the fit's
        self._predictor = predictor
        self._fitted = predictor.fitted
        self.warnings = list(self._fitted.warnings)

    def predict(
        self,
        coordinates: ArrayLike,
        *,
        covariates: Mapping[str, ArrayLike] | None = None,
        time: Any = None,
        z: ArrayLike | None = None,
        filter_noise: bool = False,
        exact: bool = False,
    ) -> Prediction | ClassPrediction:
        """Krige at some targets.

        Parameters
        ----------
        coordinates : array-like of shape (m, 2)
            The targets, in the CRS of the fit.
        covariates : mapping of str to array-like of shape (m,), optional
            Each of the model's covariates at the targets.
        time, z : array-like of shape (m,), or one value for all, optional
            That of the targets, for a model that was fitted with it.
        filter_noise : bool, default False
            Give the standard deviation of the surface, not that of a new measurement.
        exact : bool, default False
            At a measured location, give the value measured there and a standard deviation of 0.

        Returns
        -------
        Prediction or ClassPrediction
            Arrays of shape (m,), in the unit of the values; or the probabilities of the classes.

        Examples
        --------
        >>> found = model.predict([[314, 500]])
        >>> bool(abs(found.prediction[0] - 60) < 3 * found.sd[0])
        True
        """
        targets = self._targets(coordinates, covariates, time, z)
        run = self._run()
        if self._fitted.sample.classes:
            self._require_amounts("exact", exact)
            classes = self._predictor.predict_classes(targets, run)
            warn_of_gaps(targets, classes.numbers, self._fitted.sample, run)
            return classes
        found = self._predictor.predict(targets, run, filter_noise=filter_noise, exact=exact)
        check_range(self._fitted, found.prediction, targets.coordinates, run)
        warn_of_gaps(targets, found.prediction, self._fitted.sample, run)
        return found

    def components(
        self,
        coordinates: ArrayLike,
        *,
        covariates: Mapping[str, ArrayLike] | None = None,
        time: Any = None,
        z: ArrayLike | None = None,
    ) -> Components:
        """Split the prediction by scale.

        Parameters
        ----------
        coordinates : array-like of shape (m, 2)
            The targets, in the CRS of the fit.
        covariates : mapping of str to array-like of shape (m,), optional
            Each of the model's covariates at the targets.
        time, z : array-like of shape (m,), or one value for all, optional
            That of the targets, for a model that was fitted with it.

        Returns
        -------
        Components
            `trend`, `medium_scale` and `small_scale`, each of shape (m,) and in the unit of the
            values. They add up to the prediction.

        Examples
        --------
        >>> parts = model.components([[314, 500]])
        >>> (parts.trend + parts.medium_scale + parts.small_scale).round()
        array([60.])
        """
        self._require_amounts("components")
        targets = self._targets(coordinates, covariates, time, z)
        return components_at(self._predictor, targets, self._run())

    def simulate(
        self,
        coordinates: ArrayLike,
        realisations: int = 1,
        *,
        seed: int = 0,
        covariates: Mapping[str, ArrayLike] | None = None,
        time: Any = None,
        z: ArrayLike | None = None,
        filter_noise: bool = False,
    ) -> np.ndarray:
        """Draw conditional realisations, whose mean and SD converge to those of `predict`.

        Parameters
        ----------
        coordinates : array-like of shape (m, 2)
            The targets, in the CRS of the fit.
        realisations : int, default 1
            How many to draw, at most 500.
        seed : int, default 0
            The same seed gives the same result.
        covariates : mapping of str to array-like of shape (m,), optional
            Each of the model's covariates at the targets.
        time, z : array-like of shape (m,), or one value for all, optional
            That of the targets, for a model that was fitted with it.
        filter_noise : bool, default False
            Draw the surface, not new measurements of it.

        Returns
        -------
        ndarray of shape (realisations, m)
            In the unit of the values.

        Examples
        --------
        >>> model.simulate([[314, 500], [942, 500]], 10).shape
        (10, 2)
        """
        targets = self._targets(coordinates, covariates, time, z)
        run = self._run()
        self._require_amounts("realisations")
        asked = ExtraOptions(realisations=realisations, seed=seed)
        count = asked.realisations or 1
        return simulated_at(
            self._predictor, targets, count, asked.seed, run, filter_noise=filter_noise
        )

    def validate(
        self, scheme: str = "leave-one-out", *, folds: int = 5, seed: int = 0
    ) -> Validation | ClassValidation:
        """Predict each measurement from others, and score the result.

        Parameters
        ----------
        scheme : {'leave-one-out', 'map', 'k-fold', 'blocks'}, default 'leave-one-out'
            What is held out: one location; one location and enough of its surroundings to put it
            as far from the data as the map's cells are; random locations; or compact blocks of
            them. The last two fit the model again for each fold. The first warns if it flatters
            the map.
        folds : int, default 5
            How many parts the points are split into.
        seed : int, default 0
            The same seed holds out the same points.

        Returns
        -------
        Validation or ClassValidation
            The scores, and for each measurement its prediction, SD and residual.

        Examples
        --------
        >>> model.validate("k-fold", folds=3).scores["rmse"] < 1
        True
        """
        return validate_model(self._predictor, ValidationOptions(scheme, folds, seed), self._run())

    def save(self, path: FileName, *, overwrite: bool = False) -> None:
        """Write the model file, which `taperkrig.load`, the command and QGIS open.

        The file holds every measurement, so sharing it shares the data.

        Parameters
        ----------
        path : path
            The file to write, by convention a .tkm.
        overwrite : bool, default False
            Replace a file of that name. Otherwise it raises InputError.

        Examples
        --------
        >>> model.save("zinc.tkm", overwrite=True)
        """
        file = checked_file(OutputOptions(Path(path), overwrite=overwrite), [])
        with staged([file], overwrite=overwrite) as (draft,):
            write_model(replace(self._fitted, warnings=tuple(self.warnings)), draft)

    def facts(self) -> dict[str, Any]:
        """Return what was fitted, as data.

        Returns
        -------
        dict
            Ready for JSON. "nugget", "sill" (partial) and "range" describe the whole variogram;
            the last two are None if it has no sill within the data. Variances and standard
            deviations are those of the values after any transform, and lengths are in the unit
            under "unit". docs/python.md lists the main keys.

        Examples
        --------
        >>> model.facts()["method"]
        'auto'
        """
        return facts_of(self._predictor, self._run())

    def summary(self) -> str:
        """Return what was fitted, in words.

        Returns
        -------
        str
            A line for each part of the model.

        Examples
        --------
        >>> model.summary().splitlines()[0]
        'value: 60 points at 60 locations, method auto'
        """
        return summary_of(self.facts())

    def _require_amounts(self, name: str, is_asked: bool = True) -> None:
        if is_asked and self._fitted.sample.classes:
            raise for_amounts(name)

    def _targets(
        self, coordinates: ArrayLike, covariates: Mapping[str, ArrayLike] | None, time: Any, z: Any
    ) -> Targets:
        given = {kind: each for kind, each in (("time", time), ("z", z)) if each is not None}
        sample = self._fitted.sample
        run = self._run()
        targets = as_targets(coordinates, covariates, sample.crs)
        if np.isfinite(targets.coordinates).all(axis=1).any():
            rows = np.arange(len(targets.coordinates)) + 1
            check_targets(targets.coordinates, rows, sample, run)
        targets = lifted(targets, given, sample, run)
        return covariate_guard(sample, run)(targets)

    def _run(self) -> Run:
        client = self._resources.client
        if getattr(client, "status", None) in ("closing", "closed"):  # it ended before the model
            client = None
        return python_run(replace(self._resources, client=client))

    def __getstate__(self) -> dict[str, Any]:
        """Return the state to pickle, without the client, since a connection cannot be pickled."""
        return {**vars(self), "_resources": replace(self._resources, client=None)}


@dataclass(frozen=True)
class KrigeResult:
    """What `taperkrig.krige` or `taperkrig.predict` did.

    Attributes
    ----------
    model : Model
        The model that predicted. It is None after a folder of over 500,000 points was kriged
        to rasters, since no process then holds them all; ask for `save_model` to get one.
    paths : tuple of Path
        The files written: the output, then the SD raster, then any others.
    skipped : dict of str to int
        How many points were left out, by reason.
    prediction, sd : ndarray of shape (m,) or None
        At the m targets or over the m polygons, in the unit of the values. None for rasters, and
        for several `at_time` or `at_z`, whose values then end the names of the `columns`. For
        classes, `prediction` has their names and `sd` is None.
    columns : dict of str to ndarray of shape (m,)
        Those two and any other results, by the name of their column.

    Examples
    --------
    >>> import numpy as np, pandas, taperkrig
    >>> x, y = np.random.default_rng(0).uniform(0, 1000, (2, 60))
    >>> points = pandas.DataFrame({"x": x, "y": y, "zinc": 50 + 10 * np.sin(x / 200)})
    >>> result = taperkrig.krige(points, "zinc", at=points[:5])
    >>> result.prediction.shape, result.paths, result.skipped
    ((5,), (), {})
    """

    model: Model
    paths: tuple[Path, ...]
    skipped: dict[str, int]
    prediction: np.ndarray | None = None
    sd: np.ndarray | None = None
    columns: dict[str, np.ndarray] = field(default_factory=dict)


def python_run(options: RunOptions) -> Run:
    """Return a Run that speaks through the `taperkrig` logger and through Python's warnings."""
    return Run(
        options.threads,
        options.memory,
        options.client,
        on_progress=options.progress or Run().on_progress,
        info=logging.getLogger("taperkrig").info,
        warn=lambda message: warnings.warn(message, KrigingWarning, stacklevel=2),
        processes=True,
    )
