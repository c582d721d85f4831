"""More than three secondary variables are merged into one."""

import subprocess
import sys

import numpy as np
import pytest
import shapely
from as_dense import assert_map, assert_saved
from fields import coverage, noisy, rmse, uniform
from inside import fitted_of
from sensors import cokrige, shared, survey, truth

TARGETS = 1000 * uniform(500, 5)


def with_sensors(count):
    """Each is noisy, lacks some readings, and has a sign and a unit of its own."""
    table = survey(50, 200).drop(columns="sensor")
    field = shared(table[["x", "y"]].to_numpy())
    for number in range(count):
        readings = (-2) ** number * noisy(field, 0.6, 10 + number)
        table[f"s{number}"] = np.where(table.index % 7 == number, np.nan, readings)
    return table, list(table.columns[3:])


def test_five_merged_variables_do_as_well_as_their_best_mixture(tmp_path):
    table, names = with_sensors(5)
    table["best"] = (table[names] / (-2) ** np.arange(5)).mean(axis=1)
    model, single, best = (
        cokrige(table, each, transform="none") for each in (names, ["s0"], ["best"])
    )
    assert [each["is_merged"] for each in model.facts()["secondary"]["variables"]] == [True] * 5
    assert len(fitted_of(model).secondary) == 1
    found, expected = model.predict(TARGETS, filter_noise=True), truth(TARGETS)
    assert rmse(found, expected) < rmse(single.predict(TARGETS), expected)
    assert rmse(found, expected) < 1.05 * rmse(best.predict(TARGETS), expected)
    assert 0.9 < coverage(found, expected) < 0.995
    assert_map(model, TARGETS)
    assert_saved(model, TARGETS, tmp_path)


def test_one_of_them_may_have_no_point_in_a_pond():
    table, names = with_sensors(4)
    table.loc[table["x"] > 700, "s0"] = np.nan
    ponds = [shapely.box(0, 0, 699.99, 1000), shapely.box(700.01, 0, 1000, 1000)]
    model = cokrige(table, names, within=ponds, transform="none")
    assert all(each["is_merged"] for each in model.facts()["secondary"]["variables"])
    assert rmse(model.predict(TARGETS), truth(TARGETS)) < 0.6 * truth(TARGETS).std()


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_ten_on_500_rows_take_under_a_gibibyte_and_thirty_seconds():
    script = """
import re, time
import numpy as np
import taperkrig
from taperkrig.covariance.random_field import random_field

generator = np.random.default_rng(0)
places = generator.uniform(0, 1000, (500, 2))
field = random_field(places, scales=[150], variances=[1], seed=1)
main, *others = field + generator.normal(0, 0.5, (11, 500))
main[100:] = np.nan
secondary = {f"s{number}": each for number, each in enumerate(others)}
model = taperkrig.fit(places, main, secondary=secondary, threads=1)
assert np.isfinite(model.predict(generator.uniform(0, 1000, (10_000, 2))).sd).all()
assert all(each["is_used"] for each in model.facts()["secondary"]["variables"])
print(time.process_time(), re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""
    printed = subprocess.run([sys.executable, "-c", script], check=True, stdout=subprocess.PIPE)
    seconds, kibibytes = map(float, printed.stdout.split())
    assert seconds < 30 and kibibytes < 2**20
