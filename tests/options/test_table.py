"""The command and Python offer what the table says, and its checks refuse what they should."""

import inspect
from pathlib import Path

import numpy as np
import pytest

import taperkrig
from taperkrig.cli.arguments import COMMANDS, build_parser
from taperkrig.options.declaration import Kind
from taperkrig.options.request import Request, options_of
from taperkrig.options.table import BarrierOptions, FitOptions, RunOptions


def names(job, front_end):
    return {entry.name for entry in options_of(job) if entry.only_in in ("", front_end)}


@pytest.mark.parametrize("job", [command.name for command in COMMANDS])
def test_the_command_offers_the_tables_options(job):
    flags = set(
        vars(build_parser().parse_args([job, "a", *["-o", "b"] * ("output" in names(job, ""))]))
    )
    assert flags == names(job, "command") | {"job"}


@pytest.mark.parametrize("job", ["krige", "predict", "compare", "report", "variogram"])
def test_python_offers_the_tables_options_with_their_defaults(job):
    parameters = inspect.signature(getattr(taperkrig, job)).parameters
    assert set(parameters) == names(job, "python")
    assert_defaults_agree(parameters, job)


def test_fit_takes_every_model_option_and_arrays_in_place_of_a_layer():
    parameters = inspect.signature(taperkrig.fit).parameters
    arrays, reading = (
        {"coordinates", "values", "covariates", "error", "track", "time", "z", "secondary"},
        {"crs", "nodata", "categorical", "classes", "secondary_layer", *BarrierOptions.table()},
    )
    resources = set(RunOptions.table()) & names("fit", "python")
    assert set(parameters) == arrays | reading | set(FitOptions.table()) | resources
    columns = parameters["secondary"]  # the other jobs take the names of fields
    assert columns.default is None and "Mapping" in columns.annotation
    assert_defaults_agree({k: v for k, v in parameters.items() if v is not columns}, "fit")


def assert_defaults_agree(parameters, job):
    types = {Kind.NUMBER: "float", Kind.WHOLE: "int", Kind.SWITCH: "bool", Kind.CHOICE: "str"}
    for entry in options_of(job):
        if (parameter := parameters.get(entry.name)) and parameter.default is not parameter.empty:
            assert parameter.default == (None if entry.default == () else entry.default), entry.name
            assert types.get(entry.kind, "") in parameter.annotation, entry.name
            assert (
                "Sequence" in parameter.annotation
                or not entry.many
                or entry.kind is Kind.NAMED_RASTERS
            )


@pytest.mark.parametrize("job", [command.name for command in COMMANDS])
def test_no_job_has_two_options_of_one_name(job):
    assert len({entry.name for entry in options_of(job)}) == len(options_of(job))


@pytest.mark.parametrize(
    ("job", "name", "value", "wanted"),
    [
        ("krige", "cell_size", "wide", "a number"),
        ("krige", "cell_size", float("inf"), "a number above 0"),
        ("krige", "threads", 1.5, "a whole number"),
        ("krige", "levels", -1, "0 or more"),
        ("krige", "smoothness", 21, "at most 20"),
        ("krige", "anisotropy", (30, 0.5), "a ratio of 1 or more"),
        ("krige", "anisotropy", 2, "an azimuth"),
        ("krige", "method", 3, "one of auto"),
        ("krige", "decimal", ";", "'.' or ','"),
        ("krige", "output", 7, "the name of a file"),
        ("krige", "nodata", ["none"], "a number"),
        ("krige", "covariate_raster", "dem.tif", "names, each with"),
        ("predict", "quantile", [0.5, 95], "between 0 and 1"),
        ("predict", "threshold", float("nan"), "a number"),
        ("compare", "scheme", "leave-one-out", "one of k-fold, blocks"),
        ("report", "folds", 1, "2 or more"),
    ],
)
def test_a_bad_value_is_refused_by_name(job, name, value, wanted):
    with pytest.raises(taperkrig.InputError, match=f"`{name}` is .*; it must be .*{wanted}"):
        Request.parse(job, {name: value})


def test_values_take_one_form_however_they_are_given():
    for given in (5, [5], np.array([[5.0]]), np.float32(5), range(5, 6)):
        assert Request.parse("fit", {"nodata": given}).inputs.nodata == (5.0,)
    assert Request.parse("fit", {"covariate": "soil"}).covariates.covariate == ("soil",)
    assert Request.parse("fit", {"output": "~/a.tkm"}).outputs.output == Path.home() / "a.tkm"
