"""The toolbox: one file for each algorithm, and one entry here."""

from .base import Algorithm
from .krige import Krige
from .krige_at_points import KrigeAtPoints

ALGORITHMS: list[type[Algorithm]] = [
    Krige,
    KrigeAtPoints,
]
