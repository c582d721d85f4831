"""Plain dense kriging with a fitted model's covariance: what every fast path is held to."""

from dataclasses import replace

import numpy as np

from taperkrig.covariance.basis import Basis
from taperkrig.covariance.joint import covariance_for
from taperkrig.solver.posterior import cell_limit


def joint_covariance(prior, observations, points, design=None):
    """Covariances data × data (with noise), targets × data and targets × targets."""
    paths = path_covariances(prior, observations.points, points)
    prior = replace(prior, detours=None)
    covariance, data = covariance_for(prior), observations.points
    trend = 0 if design is None else design.shape[1]  # only levels with loadings need it
    lattices, own = len(data) > cell_limit(prior, data), observations.design[:, :trend]
    basis = Basis(covariance, data, trend, lattices=lattices, design=own)
    columns, design = np.arange(basis.size), points[:, :0] if design is None else design
    at_data, data_sites = basis.at(covariance.sites(data, own), own, columns)
    at_points, sites = basis.at(covariance.sites(points), design, columns)
    at_data, at_points = (part[: basis.size - trend] for part in (at_data, at_points))
    b = np.eye(basis.size - trend)
    if prior.functions is not None:
        b[basis.lattice_size :, basis.lattice_size :] = prior.function_covariance
    return (
        covariance.among(data_sites, observations)
        + at_data.T @ b @ at_data
        + sum(of_tracks(level, observations.tracks, data_sites) for level in prior.tracks)
        + paths[0],
        covariance.between(sites, data_sites) + at_points.T @ b @ at_data + paths[1],
        covariance.between(sites, sites) + at_points.T @ b @ at_points + paths[2],
    )


def path_covariances(prior, data, points):
    """From every bump that follows paths, whether or not it reaches a point."""
    if prior.detours is None:
        return 0, 0, 0
    sites = [covariance_for(prior).sites(each) for each in (data, points)]
    own, other = (prior.detours.at(prior.space, s.points, s.amplitude).toarray() for s in sites)
    return own @ own.T, other @ own.T, other @ other.T


def of_tracks(level, tracks, sites):
    """From hat functions at every knot, scaled to a variance of 1."""
    number, along = tracks.T
    shared = np.ones((len(tracks),) * 2)
    if np.isfinite(level.spacing):
        place = along / level.spacing
        hats = np.maximum(1 - abs(place[:, None] - np.arange(place.min() // 1, place.max() + 1)), 0)
        hats *= (sites.amplitude / np.linalg.norm(hats, axis=1))[:, None]
        shared = hats @ hats.T
    return level.variance * shared * (number[:, None] == number)


def universal_kriging(prior, observations, points, design):
    """Prediction and error covariance of the surface, from the bordered kriging system."""
    among, between, targets = joint_covariance(prior, observations, points, design)
    trend = observations.design
    system = np.block([[among, trend], [trend.T, np.zeros((trend.shape[1],) * 2)]])
    right = np.hstack([between, design])
    weights = np.linalg.solve(system, right.T)
    return weights[: len(observations)].T @ observations.values, targets - right @ weights


def krige_densely(model, coordinates, covariates=None):
    """Prediction and SD of the surface, in the data's units."""
    from taperkrig.data.sample import Targets

    points, design, _ = model._predictor.embed(Targets(coordinates, covariates or {}))
    mean, covariance = universal_kriging(
        model._fitted.prior, model._fitted.all_observations, points, design
    )
    centre, scale = model._fitted.standardised.centre, model._fitted.standardised.scale
    return centre + scale * mean, scale * np.sqrt(covariance.diagonal())
