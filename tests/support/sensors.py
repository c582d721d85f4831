"""A few laboratory samples, and cheap readings of something that goes with them."""

import numpy as np
import pandas
from fields import noisy, surface, uniform

import taperkrig


def shared(places):
    return surface(places, 120, 1.0)


def truth(places):
    return 30 + 4 * (shared(places) + 0.3 * surface(places, 300, 1.0, seed=7))


def survey(samples=50, readings=400, slope=-2.0):
    """The last ten samples have a reading too."""
    places = 1000 * uniform(samples + readings - 10)
    rows = np.arange(len(places))
    lab = np.where(rows < samples, noisy(truth(places), 0.4), np.nan)
    sensor = np.where(rows >= samples - 10, noisy(9 + slope * shared(places), 0.4, 3), np.nan)
    return pandas.DataFrame({"x": places[:, 0], "y": places[:, 1], "lab": lab, "sensor": sensor})


def cokrige(table, names=("sensor",), **options):
    secondary = {name: table[name] for name in names}
    return taperkrig.fit(table[["x", "y"]], table["lab"], secondary=secondary, **options)
