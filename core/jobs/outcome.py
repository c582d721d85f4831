"""What a job hands back to its front end."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Outcome:
    """Each job fills in the parts that it has."""

    predictor: Any = None  # a Predictor, from every job but `compare`
    paths: tuple[Path, ...] = ()  # the files written
    skipped: dict[str, int] = field(default_factory=dict)  # points left out, by reason
    columns: dict[str, np.ndarray] = field(default_factory=dict)  # of a table
    answer: Any = None  # a Validation or a Comparison
    text: str = ""  # the answer in words
    figures: dict[str, Any] = field(default_factory=dict)  # and for JSON
    slices: Any = None  # the Slices of the rasters or the columns

    @property
    def field_name(self) -> str:
        """What was kriged."""
        return self.predictor.fitted.sample.name
