"""The ids, names and choice numbers that the user docs show are still there."""

import json
from pathlib import Path

import pytest
from qgis_support import algorithm

RELEASED = json.loads((Path(__file__).parent / "released_toolbox.json").read_text("utf-8"))


@pytest.mark.parametrize("name", RELEASED["names"])
def test_an_algorithm_keeps_its_parameters_and_outputs(name):
    owner = algorithm(name)  # its definitions are freed with it
    found = [*owner.parameterDefinitions(), *owner.outputDefinitions()]
    assert set(RELEASED["names"][name].split()) <= {each.name() for each in found}


@pytest.mark.parametrize("name", RELEASED["names"])
def test_choices_keep_their_numbers(name):
    """A list is pinned under its parameter's name, or also its algorithm's where that differs."""
    owner = algorithm(name)
    for parameter in owner.parameterDefinitions():
        usual = RELEASED["choices"].get(parameter.name())
        if pinned := RELEASED["choices"].get(f"{name} {parameter.name()}", usual):
            assert parameter.options()[: len(pinned)] == pinned, parameter.name()
