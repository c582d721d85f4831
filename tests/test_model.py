"""A model keeps to the resources that it was fitted with."""

import pickle

import numpy as np
import pytest
from fields import noisy, surface, uniform
from layers import CORNER, survey

import taperkrig
from taperkrig.solver.system import System

POINTS = uniform(1200)
VALUES = noisy(surface(POINTS), 0.1)
USES = {
    "predict": lambda model: model.predict(POINTS[:9]),
    "components": lambda model: model.components(POINTS[:9]),
    "simulate": lambda model: model.simulate(POINTS[:9]),
    "validate": lambda model: model.validate(),
    "facts": lambda model: model.facts(),
    "the package's predict": lambda model: taperkrig.predict(model, "a.tif", cell_size=0.2),
    "report": lambda model: taperkrig.report(model, "a.html"),
}


@pytest.mark.parametrize("name", USES)
def test_threads_and_memory_reach_the_solver(name, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    known = {"height": POINTS[:200, 0] ** 2} if name == "facts" else None  # or nothing is solved
    drift = {"covariates": known, "covariate_effect": "linear"} if known else {}
    model = taperkrig.fit(POINTS[:200], VALUES[:200], **drift, threads=3, memory=5)
    seen, solve = [], System.solve

    def noting(system, values, run):
        seen.append((run.threads, run.memory))
        return solve(system, values, run)

    monkeypatch.setattr(System, "solve", noting)
    USES[name](model)
    assert set(seen) == {(3, 5)}


def test_the_client_predicts_while_it_is_open_and_is_not_needed_afterwards():
    from distributed import Client, get_task_stream

    settings = {"n_workers": 1, "processes": False, "dashboard_address": None}
    with Client(host="127.0.0.1", protocol="tcp://", **settings) as client:
        model = taperkrig.fit(POINTS, VALUES, client=client, progress=lambda _: None)
        with get_task_stream(client) as tasks:
            remote = model.predict(POINTS[:9])
        copy = pickle.loads(pickle.dumps(model))
    assert tasks.data
    for local in (model, copy):
        np.testing.assert_allclose(local.predict(POINTS[:9]).sd, remote.sd, rtol=1e-9)


@pytest.mark.parametrize("method", ["predict", "components", "simulate"])
def test_targets_get_the_checks_of_the_command(method):
    places, values = survey(40)
    height = np.linspace(0, 1, 40)
    ask = getattr(taperkrig.fit(places, values, crs=32631, covariates={"height": height}), method)
    for targets in ([[3.005, 45.157]], places[:1, ::-1]):
        with pytest.warns(taperkrig.KrigingWarning, match="all lie outside the points"):
            ask(targets, covariates={"height": [0.5]})
    with pytest.warns(taperkrig.KrigingWarning, match="height reaches -9999"):
        ask(places[:1], covariates={"height": [-9999]})
    on_globe = getattr(
        taperkrig.fit((places - CORNER) / 1000 + [139, 35], values, crs=4326), method
    )
    with pytest.raises(taperkrig.InputError, match="seem to be swapped"):
        on_globe([[35.5, 139.5]])
