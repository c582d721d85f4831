"""Simulated layers with a third axis."""

import warnings

import numpy as np
import pandas

import taperkrig
from taperkrig.covariance.random_field import random_field

SIDE, RATE = 1000.0, 80.0  # a day counts as 80 units of length


def weather(places, days):
    """A moving field, and what a whole day shares."""
    moving = random_field(np.c_[places, RATE * days], scales=[400], variances=[9], seed=1)
    return 20 + moving + random_field(days[:, None] * 1.0, scales=[3], variances=[4], seed=2)


def stations(count=15, days=12, offset=1.0, seed=0):
    generator = np.random.default_rng(seed)
    places = np.repeat(generator.uniform(0, SIDE, (count, 2)), days, axis=0)
    day = np.tile(np.arange(days), count)
    own = np.repeat(generator.normal(0, offset, count), days)
    values = weather(places, day) + own + generator.normal(0, 0.4, len(day))
    dates = (np.datetime64("2024-01-01") + day).astype(str)
    return pandas.DataFrame(
        {"x": places[:, 0], "y": places[:, 1], "date": dates, "day": day, "pm": values.round(3)}
    )


def holes(count=12, samples=100, slant=0.0, seed=0):
    """Samples a centimetre apart, down holes that are hundreds of metres apart."""
    generator = np.random.default_rng(seed)
    depth = np.tile(0.01 * np.arange(samples), count)
    places = np.repeat(generator.uniform(0, SIDE, (count, 2)), samples, axis=0)
    places += slant * depth[:, None]
    values = random_field(np.c_[places, 1500 * depth], scales=[400], variances=[1], seed=3)
    values += generator.normal(0, 0.1, len(depth))
    return pandas.DataFrame({"x": places[:, 0], "y": places[:, 1], "z": depth, "clay": values})


def fit_table(table, field="pm", **options):
    if "time" not in options:
        options.update({"time": table["day"]} if "day" in table else {"z": table["z"]})
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", taperkrig.KrigingWarning)
        return taperkrig.fit(table[["x", "y"]], table[field], **options)
