"""Plain dense kriging with a fitted model's covariance: what every fast path is held to."""

import numpy as np
from inside import fitted_of, predictor_of
from scipy.spatial.distance import cdist

from taperkrig.covariance.basis import Basis
from taperkrig.covariance.components import Nugget
from taperkrig.covariance.effects import CurvedEffects, Effects
from taperkrig.covariance.functions import SelectedFunctions
from taperkrig.covariance.paths import PathLevel
from taperkrig.covariance.terms import Stationary
from taperkrig.covariance.tracks import TrackEffect
from taperkrig.data.sample import Targets
from taperkrig.solver.posterior import cell_limit


def joint_covariance(model, observations, points, design=None):
    """Covariances data × data (with noise), targets × data and targets × targets."""
    if design is None:
        design = np.zeros((len(points), observations.attributes.shape[1]))
    data, targets = model.sites_of(observations), sites_at(model, observations, points, design)
    with_knots = len(data) > cell_limit(model, data.points)
    plain = model.keeping(lambda each: isinstance(each.correlation, (Stationary, Nugget)))
    basis = Basis(plain, data, with_knots=with_knots)
    at_data, data = basis.at(data, np.arange(basis.size))
    at_targets, targets = basis.at(targets, np.arange(basis.size))
    own, other = [at_data[: basis.lattices.size]], [at_targets[: basis.lattices.size]]
    for component in model.of(PathLevel) + model.of(SelectedFunctions):
        columns = of_paths if isinstance(component.correlation, PathLevel) else of_functions
        both = columns(component, model.space, np.vstack([data.points, points]))
        own.append(both[:, : len(data)] * amplitude(component, data))
        other.append(both[:, len(data) :] * amplitude(component, targets))
    own, other, sparse = np.vstack(own), np.vstack(other), basis.sparse_part
    effects = model.of(Effects)
    doubts = model.beyond_covariates(targets)[1]
    return (
        sparse.among(data, observations)
        + own.T @ own
        + sum(of_tracks(effect, data) for effect in model.of(TrackEffect))
        + sum(of_effects(each, data, data) + missed(each, data) for each in effects),
        sparse.between(targets, data)
        + other.T @ own
        + sum(of_effects(each, targets, data) for each in effects),
        sparse.between(targets, targets)
        + other.T @ other
        + sum(of_effects(v, targets, targets) + missed(v, targets, shared=True) for v in effects)
        + np.outer(doubts, doubts),
    )


def sites_at(model, observations, points, attributes):
    if observations.inputs is None:
        return model.sites(points, attributes)
    inputs, design = np.split(attributes, [observations.inputs.shape[1]], axis=1)
    return model.sites(points, design, inputs=inputs)


def of_effects(component, first, second):
    """A curved effect is what its knots predict of it."""
    kind = component.correlation
    left, right = (each.inputs[:, list(kind.columns)] for each in (first, second))
    matrix = left * kind.weights @ right.T
    if isinstance(kind, CurvedEffects):
        left, right, among = (
            np.exp(-cdist(each, kind.knots, "cityblock"))
            for each in (left * kind.weights, right * kind.weights, kind.knots)
        )
        matrix = left @ np.linalg.solve(among + 1e-8 * np.eye(len(among)), right.T)
    return matrix * np.outer(amplitude(component, first), amplitude(component, second))


def missed(component, sites, shared=False):
    """What the knots leave: noise at the data, and `shared` by the targets nearest to one knot."""
    kind = component.correlation
    if not isinstance(kind, CurvedEffects):
        return 0.0
    whole = (1 - kind.usual_miss) * amplitude(component, sites) ** 2
    sd = np.sqrt(np.maximum(whole - of_effects(component, sites, sites).diagonal(), 0))
    scaled = sites.inputs[:, list(kind.columns)] * kind.weights
    groups = cdist(scaled, kind.knots, "cityblock").argmin(1) if shared else np.arange(len(sd))
    return np.outer(sd, sd) * (groups[:, None] == groups)


def plain_covariance(model, sites, repeats=None):
    """From the formulas, with no table, lattice or local anisotropy. `repeats` adds the errors."""
    total = np.zeros((len(sites), len(sites)))
    for each in model.components:
        kind, sd = each.correlation, amplitude(each, sites)
        if isinstance(kind, Stationary):
            own = each.metric.view(model.space).from_base(sites.points)
            total += np.outer(sd, sd) * kind.at(np.linalg.norm(own[:, None] - own, axis=2))
        elif isinstance(kind, Effects):
            total += of_effects(each, sites, sites) + missed(each, sites)
        elif kind.in_surface:
            columns = of_paths if isinstance(kind, PathLevel) else of_functions
            values = columns(each, model.space, sites.points) * sd
            total += values.T @ values
        elif repeats is not None:
            is_nugget = isinstance(kind, Nugget)
            total += np.diag(sd**2 / repeats) if is_nugget else of_tracks(each, sites)
    return total


def amplitude(component, sites):
    loading = component.loading.at(sites)
    return component.variance**0.5 * (np.ones(len(sites)) if loading is None else loading)


def of_functions(component, space, points):
    """P' times a root of B."""
    selected = component.correlation
    return np.linalg.cholesky(selected.covariance).T @ selected.functions.at(space, points)


def of_paths(component, space, points):
    """P' from every bump that follows paths, times every bump along a third axis."""
    level, own = component.correlation, component.metric.view(space).from_base(points)
    bumps = level.bumps()
    values = bumps.at(own[:, :2]).toarray().T[bumps.levels == level.number]
    values = values[values.any(axis=1)]
    if not own[:, 2:].any():
        return values
    place = 1.8 * own[:, 2] / level.radius
    knots = np.arange(place.min() // 1 - 2, place.max() + 3)
    layers = np.maximum(1 - ((place - knots[:, None]) / 1.8) ** 2, 0) ** 3
    layers /= np.linalg.norm(layers, axis=0)
    return (values[:, None] * layers).reshape(-1, len(points))


def of_tracks(effect, sites):
    """From hat functions at every knot, scaled to a variance of 1."""
    number, along = sites.tracks.T
    hats = np.ones((len(sites), 1))
    if np.isfinite(effect.correlation.spacing):
        place = along / effect.correlation.spacing
        hats = np.maximum(1 - abs(place[:, None] - np.arange(place.min() // 1, place.max() + 1)), 0)
    hats *= (amplitude(effect, sites) / np.linalg.norm(hats, axis=1))[:, None]
    return hats @ hats.T * (number[:, None] == number)


def universal_kriging(model, observations, points, design):
    """Prediction and error covariance of the surface, from the bordered kriging system."""
    among, between, targets = joint_covariance(model, observations, points, design)
    trend = observations.design
    system = np.block([[among, trend], [trend.T, np.zeros((trend.shape[1],) * 2)]])
    sites = sites_at(model, observations, points, design)
    right = np.hstack([between, sites.design])
    weights = np.linalg.solve(system, right.T)
    mean = weights[: len(observations)].T @ observations.values
    return mean + model.beyond_covariates(sites)[0], targets - right @ weights


def dense_posterior(model, coordinates, covariates=None):
    """Mean and covariance of the surface, on the transformed scale."""
    fitted = fitted_of(model)
    points, design, _ = predictor_of(model).embed(Targets(coordinates, covariates or {}))
    mean, covariance = universal_kriging(fitted.covariance, fitted.all_observations, points, design)
    centre, scale = fitted.standardised.centre, fitted.standardised.scale
    return centre + scale * mean, scale**2 * covariance


def krige_densely(model, coordinates, covariates=None):
    """Prediction and SD of the surface, in the data's units."""
    mean, covariance = dense_posterior(model, coordinates, covariates)
    return mean, np.sqrt(covariance.diagonal())
