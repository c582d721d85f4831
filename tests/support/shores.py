"""A U-shaped lake and a fault, each with a field that jumps across it."""

import numpy as np
import shapely
from fields import noisy, surface, uniform

import taperkrig

SPIT = shapely.box(480, 250, 520, 1100)
LAKE = shapely.box(0, 0, 1000, 1000).difference(SPIT)
FAULT = shapely.LineString([(500, 250), (500, 1500)])
# Facing each other across the spit, and across the fault.
BANKS = np.array([[470.0, 900.0], [530.0, 900.0]])


def winding(places):
    """The angle around the tip, so it is about +3 on one bank and -3 on the other."""
    x, y = (places - [500, 250]).T
    return np.arctan2(-x, -y) * np.minimum(np.hypot(x, y) / 300, 1)


def truth(places):
    return 20 + winding(places) + 0.3 * surface(places, 200, 1.5)


def afloat(count, seed=0, lake=LAKE):
    places = 1000 * uniform(2 * count, seed)
    return places[shapely.contains_xy(lake, *places.T)][:count]


def sampled(count):
    places = afloat(count)
    return places, noisy(truth(places), 0.1)


def fit_lake(count, **options):
    return taperkrig.fit(*sampled(count), within=[LAKE], **options)


def fit_fault(count, **options):
    return taperkrig.fit(*sampled(count), barriers=[FAULT], **options)
