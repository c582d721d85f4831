"""The methods, ranked by cross-validation on the same folds."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ..data.sample import Sample
from ..errors import InputError
from ..messages import tr
from ..options.table import ComparisonOptions, FitOptions
from ..runtime.run import Run
from .scores import describe_scores
from .validation import assign_folds, cross_validate


@dataclass(frozen=True)
class Comparison:
    """The methods, ranked, as `taperkrig.compare` returns them.

    Attributes
    ----------
    ranking : list of dict
        Each method's name and scores, lowest CRPS first.
    failed : dict of str to str
        Why a method could not run, by its name.

    Examples
    --------
    >>> import numpy as np, pandas, taperkrig
    >>> x, y = np.random.default_rng(0).uniform(0, 1000, (2, 60))
    >>> points = pandas.DataFrame({"x": x, "y": y, "zinc": 50 + 10 * np.sin(x / 200)})
    >>> taperkrig.compare(points, "zinc", methods=["taper"], folds=2).failed
    {}
    """

    ranking: list[dict[str, Any]]
    failed: dict[str, str]

    def summary(self) -> str:
        """Give the ranking in words.

        Returns
        -------
        str
            A line for each method that ran.

        Examples
        --------
        >>> taperkrig.compare(points, "zinc", methods=["taper"], folds=2).summary()[:14]
        '1. taper: RMSE'
        """
        return "\n".join(
            f"{rank}. {scores['method']}: {describe_scores(scores)}"
            for rank, scores in enumerate(self.ranking, 1)
        )


def compare_methods(
    sample: Sample, options: FitOptions, comparison: ComparisonOptions, run: Run
) -> Comparison:
    """Return the methods ranked by cross-validated CRPS, each fitted with these model options."""
    scheme = comparison.scheme
    folds = comparison.folds
    methods = comparison.methods or ComparisonOptions.table()["methods"].choices
    assign_folds(sample, scheme, folds, options.seed)  # refuses once, not for each method
    candidates = [replace(options, method=m) for m in dict.fromkeys(methods)]
    ranking = []
    failed = {}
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
