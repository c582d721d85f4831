"""The function behind each value of the option `method`. `auto` comes here with a variogram."""

from __future__ import annotations

from ..method import Method
from .given_variogram import fit_given_variogram
from .lasso_em import fit_lasso_em
from .low_rank import fit_low_rank
from .taper import fit_taper

METHODS: dict[str, Method] = {
    "auto": fit_given_variogram,
    "lasso-em": fit_lasso_em,
    "taper": fit_taper,
    "low-rank": fit_low_rank,
}
