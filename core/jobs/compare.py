"""The job `compare`: the methods, ranked on the user's points."""

from __future__ import annotations

from dataclasses import asdict

from ..analysis.comparison import compare_methods
from ..options.request import Request
from ..runtime.run import Run
from .front_end import FrontEnd
from .inputs.reading import READING, read_sample
from .outcome import Outcome


def compare(request: Request, front: FrontEnd, run: Run) -> Outcome:
    """Cross-validate each method on the same folds."""
    loaded = read_sample(request, front, run.part(0, READING))
    found = compare_methods(loaded.sample, loaded.options, request.comparison, run.part(READING, 1))
    return Outcome(
        skipped=loaded.skipped, answer=found, text=found.summary(), figures=asdict(found)
    )
