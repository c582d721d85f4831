"""The methods, ranked by cross-validation on the same folds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..errors import InputError
from ..messages import tr
from ..options import CHOICES, SCHEMES, FitOptions
from ..run import Run
from ..sample import Sample
from .validation import assign_folds, check_scheme, cross_validate, describe_scores


@dataclass(frozen=True)
class Comparison:
    """`ranking` holds each method's scores, lowest CRPS first."""

    ranking: list[dict[str, Any]]
    failed: dict[str, str]  # why a method could not run

    def summary(self) -> str:
        """A line for each method that ran."""
        return "\n".join(
            f"{rank}. {scores['method']}: {describe_scores(scores)}"
            for rank, scores in enumerate(self.ranking, 1)
        )


def compare_methods(
    sample: Sample,
    options: FitOptions,
    run: Run,
    *,
    methods: Sequence[str] | None = None,
    scheme: str = "k-fold",
    folds: int = 5,
) -> Comparison:
    """Leave-one-out is not offered: without refitting it flatters methods with many parameters."""
    check_scheme(scheme, folds, SCHEMES[1:])
    assign_folds(sample, scheme, folds, options.seed)  # refuses once, not for each method
    candidates = [replace(options, method=m) for m in dict.fromkeys(methods or CHOICES["method"])]
    ranking, failed = [], {}
    for index, each in enumerate(candidates):
        part = run.part(index / len(candidates), (index + 1) / len(candidates))
        try:
            found = cross_validate(sample, each, scheme, folds, options.seed, part)
        except InputError as error:
            failed[each.method] = str(error)
        else:
            ranking.append({"method": each.method, **found.scores})
    if not ranking:
        raise InputError(next(iter(failed.values())))
    for method, reason in failed.items():
        run.warn(tr("The method {method} is left out. {reason}", method=method, reason=reason))
    return Comparison(sorted(ranking, key=lambda scores: scores["crps"]), failed)
