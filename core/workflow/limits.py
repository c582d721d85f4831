"""The check on sizes and budgets that users set."""

from __future__ import annotations

import math

from ..errors import InputError
from ..messages import option, tr


def require_positive(**values: float | None) -> None:
    """Refuse any of these options that is set, but not to a finite number above zero."""
    for name, value in values.items():
        if value is not None and not 0 < value < math.inf:
            raise InputError(
                tr("{option} is {value}; it must be a number above 0.",
                   option=option(name), value=value)
            )  # fmt: skip
