"""What the fitted effects say of each covariate: its curve, its importance, and how it goes on.

A curve is the partial dependence: the mean prediction over some of the data's rows, as one
covariate is set to each of some values.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.special import exprel

from ...covariance.effects import CurvedEffects, Effects, similarity
from ...covariance.model import CovarianceModel
from ...data.covariates import DOUBT, ShrunkCovariates
from ...data.prediction import Units
from ...runtime.products import product
from .. import constants
from .effects import EffectPosterior

_ROWS = 100
_STEPS = 16  # of a curve
_OUTER = 5  # of those, which give its slope at one end


class _Background:
    """Some rows of the inputs, in which one covariate at a time is changed."""

    def __init__(self, posterior: EffectPosterior, inputs: np.ndarray) -> None:
        self.inputs = inputs
        self._posterior = posterior
        self._parts: list[tuple[Any, float, np.ndarray, np.ndarray | None]] = []
        for each in posterior.columns.components:
            kind = each.correlation
            x = kind.scaled(inputs)
            near = (
                similarity(x, np.asarray(kind.knots)) if isinstance(kind, CurvedEffects) else None
            )
            self._parts.append((kind, np.sqrt(each.variance), x, near))

    def functions(self, changed: np.ndarray, *, averaged: bool = False) -> np.ndarray:
        """Return the effects' functions for each row of `changed` inputs, or their mean row."""
        found = []
        for kind, sd, x, near in self._parts:
            values = kind.scaled(changed)
            if near is not None:  # which is a product over the inputs, of which few have changed
                moved = np.append(0, np.flatnonzero((values != x).any(axis=0)[1:]) + 1)
                new, old = (similarity(v[:, moved], kind.knots[:, moved]) for v in (values, x))
                values = near * new / np.maximum(old, 1e-300)
            values = values.mean(axis=0, keepdims=True) if averaged else values
            found.append(sd * (values if near is None else kind.whitened(values)))
        return np.hstack(found)

    def straight_share(self) -> float:
        """Return the straight effects' share of the variance of all the fitted effects."""
        terms = self.functions(self.inputs) * self._posterior.mean
        variances = np.array(
            [terms[:, v].sum(axis=1).var() for v in self._posterior.columns.stretches]
        )
        is_straight = [near is None for *_, near in self._parts]
        return float(variances @ is_straight / (variances.sum() + 1e-300))

    def total_effect(self, columns: np.ndarray) -> float:
        """Return the SD of all that depends on these inputs: Sobol's total index, by shuffling."""
        changed = self.inputs.copy()
        changed[:, columns] = np.roll(changed[:, columns], 1, axis=0)
        change = self.functions(changed) - self.functions(self.inputs)
        return float(np.sqrt(np.mean(product(change, self._posterior.mean) ** 2) / 2))

    def curve(self, columns: np.ndarray, settings: np.ndarray) -> np.ndarray:
        """Return the mean functions, with these inputs set to each row of `settings`."""
        changed = self.inputs.copy()
        found = []
        for setting in settings:
            changed[:, columns] = setting
            found.append(self.functions(changed, averaged=True))
        return np.vstack(found)


def with_main_effects(
    shrunk: ShrunkCovariates,
    posterior: EffectPosterior,
    inputs: np.ndarray,
    units: Units,
    typical: float,
) -> tuple[ShrunkCovariates, list[dict[str, Any]]]:
    """Return the covariates with their effects, and notes on each for the summary and the report.

    The notes' curves are in the data's units, and pass through a `typical` standardised value.
    """
    rows = np.random.default_rng(0).permutation(len(inputs))
    rows = rows[np.argsort(inputs[rows, DOUBT], kind="stable")[:_ROWS]]  # filled gaps vary less
    background = _Background(posterior, inputs[rows])
    tables = dict(zip(shrunk.numeric.tolist(), shrunk.ranks))
    effects = np.empty(len(shrunk.covariates))
    slopes, slope_sds = np.zeros((2, 2, len(shrunk.owners)))
    convexity = _convexity(units)
    # A transform bends every relation, so one line is then only as credible as lines are overall.
    trust = background.straight_share() if convexity else 1.0
    notes = []
    for number, covariate in enumerate(shrunk.covariates):
        own = np.flatnonzero(shrunk.owners == number)
        columns = np.union1d(shrunk.straight[own], shrunk.curved[own])
        effects[number] = background.total_effect(columns)
        if covariate.classes:
            settings = np.roll(np.eye(len(own)), 1, axis=0)  # in the order of the classes
            shares = settings @ shrunk.means[own]
            contrasts = np.eye(len(own))[1:] - np.eye(len(own))[0]
            at: list = list(covariate.classes)
        else:
            table = tables[own[0]].T
            settings = table[
                np.unique(np.linspace(0, len(table) - 1, _STEPS + 1).round().astype(int))
            ]
            shares = np.full(len(settings), 1 / len(settings))
            contrasts = _slope_of(settings[:, 0])[None] / covariate.scale
            at = (covariate.centre + covariate.scale * settings[:, 0]).tolist()
        functions = background.curve(columns, settings)
        functions -= shares @ functions
        curve = product(functions, posterior.mean)
        spread = posterior.spread(functions)
        if not covariate.classes:
            slopes[:, own[0]], slope_sds[:, own[0]] = _continued(
                settings[:, 0], curve, spread, trust
            )
        sds = np.linalg.norm(spread, axis=1)
        low, mean, high = (
            units.transform.inverse(units.centre + units.scale * (typical + curve + side * sds))
            for side in (-1.96, 0, 1.96)
        )
        notes.append(
            {
                "name": covariate.name,
                "sd": float(units.scale * effects[number]),
                "at": at,
                "curve": mean.tolist(),
                "low": low.tolist(),
                "high": high.tolist(),
                "coefficients": (units.scale * contrasts @ curve).tolist(),
                "errors": (units.scale * np.linalg.norm(contrasts @ spread, axis=1)).tolist(),
            }
        )
    found = {"effects": effects, "slopes": slopes, "slope_sds": slope_sds}
    return replace(shrunk, **found, convexity=convexity), notes  # type: ignore[arg-type]


def with_expected_effects(
    shrunk: ShrunkCovariates, model: CovarianceModel
) -> tuple[ShrunkCovariates, list[dict[str, Any]]]:
    """Do the same from the fitted weights alone, and with no curves, as for classes."""
    owners = dict(zip([*shrunk.straight, *shrunk.curved], np.tile(shrunk.owners, 2)))
    spreads = dict(
        zip([*shrunk.straight, *shrunk.curved], np.tile(shrunk.covariance.diagonal(), 2))
    )
    variances = np.zeros(len(shrunk.covariates))
    for each in model.of(Effects):
        kind = each.correlation
        parts = np.array(kind.weights) * [spreads[column] for column in kind.columns]
        if isinstance(kind, CurvedEffects):  # it saturates
            parts *= exprel(-parts.sum())
        np.add.at(variances, [owners[column] for column in kind.columns], each.variance * parts)
    effects = np.sqrt(variances)
    nothing: dict = dict.fromkeys(("at", "curve", "low", "high", "coefficients", "errors"), [])
    notes = [
        {"name": v.name, "sd": float(sd), **nothing} for v, sd in zip(shrunk.covariates, effects)
    ]
    return replace(
        shrunk, effects=effects, slope_sds=np.tile(effects[shrunk.owners], (2, 1))
    ), notes


def _slope_of(values: np.ndarray) -> np.ndarray:
    """Return the weights that give a curve's least-squares slope, from its heights at these."""
    offsets = values - values.mean()
    return offsets / (offsets @ offsets or 1.0)


def _continued(
    values: np.ndarray, curve: np.ndarray, spread: np.ndarray, trust: float
) -> tuple[np.ndarray, np.ndarray]:
    """Return the slopes with which a curve goes on below its range and above it, and their SDs.

    It keeps no more of its slope than the whole curve and that end of it agree on, and less if
    the curve is not straight or the `trust` in straight lines is under 1.
    The rest is in doubt, and so is some of any slope.
    """
    whole = _slope_of(values)
    slope = whole @ curve
    ends = slice(_OUTER + 1), slice(-_OUTER - 1, None)
    outer = np.array([_slope_of(values[end]) @ curve[end] for end in ends])
    straightness = slope**2 * values.var() / (curve.var() + np.mean(spread**2, 0).sum() + 1e-300)
    kept = (trust * straightness) ** 2 * np.clip(outer, min(slope, 0), max(slope, 0))
    doubt = np.maximum(abs(outer - kept), abs(slope - kept))
    doubt = np.maximum(doubt, constants.LEAST_SLOPE_DOUBT * abs(slope))
    return kept, np.hypot(doubt, np.linalg.norm(whole @ spread))


def _convexity(units: Units) -> float:
    """Return the back-transform's second derivative over its first, among the higher values."""
    scores = units.centre + units.scale * np.array([-0.5, 0.5, 1.5])
    lower, upper = np.diff(units.transform.unbounded.inverse(scores))
    return round(float(np.log(upper / lower)), 6) if lower > 0 and upper > 0 else 0.0
