"""The steps of a fit with secondary variables, in order.

1. Every variable is fitted alone, which settles its transform, outliers and local variance.
2. Each secondary variable is tried with the main one, and stays if it makes that more likely.
3. Those that stay are fitted together, and again as square roots if the main one is skewed.
4. The better of the two must validate no worse than kriging alone.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...data.sample import Sample
from ...data.transform import kind_of
from ...messages import tr
from ...options.table import FitOptions
from ...runtime.blas import one_blas_thread
from ...runtime.run import Run, speaking_of
from ...solver.fitted_model import FittedModel
from .chain import Chain
from .correlation import correlations
from .left_out import LeftOut
from .rescaling import as_square_root, on_scale_of

FitAlone = Callable[[Sample, FitOptions, Run, list[str]], FittedModel]

_LEAST_EVIDENCE = 2.0  # in log-likelihood
_LEAST_GAIN = -0.01  # a variable may help only where no main value is near to show it
_ALONE = 0.75  # of the time


def fit_together(sample: Sample, options: FitOptions, fit_alone: FitAlone, run: Run) -> FittedModel:
    """The main variable's model alone, if no secondary variable helps."""
    run, warnings = run.recording()
    if_alone: list[str] = []
    main, *others = _each_alone(sample, options, fit_alone, run.part(0, _ALONE), if_alone)
    run = run.part(_ALONE, 1)
    with one_blas_thread():
        shares = np.linspace(0, 1, len(others) + 3)
        pairs: dict[FittedModel, Chain] = {}
        for number, other in enumerate(others):
            if main.standardised.scale and other.standardised.scale:
                other, pair = _best_pair(main, other, run.part(*shares[number : number + 2]))
                others[number], pairs[other] = other, pair
        kept = [other for other, pair in pairs.items() if pair.evidence > _LEAST_EVIDENCE]
        model, gain = main, None
        if kept:
            chain = Chain(main, kept, run.part(*shares[-3:-1])) if kept[1:] else pairs[kept[0]]
            tests = LeftOut(chain, main, run)
            roots = _as_roots(main, kept, run.part(*shares[-2:]))
            model = roots if roots and tests.prefers(roots, chain.model) else chain.model
            gain = tests.gain_of(model)
            model = model if gain > _LEAST_GAIN else main
    for warning in if_alone if model is main else ():
        run.warn(warning)
    notes = [_notes(other, pairs.get(other), model) for other in others]
    for each in notes:
        if not each["is_used"]:
            run.warn(
                tr("'{secondary}' does not help to predict '{name}', so the map is made without "
                   "it. Check that it is the right field, and that some of its points lie near "
                   "the others.", secondary=each["name"], name=sample.name)
            )  # fmt: skip
    details = {**model.details, "secondary": {"variables": notes, "gain": gain}}
    if model is not main:  # its prior has no selected functions
        details = {
            key: each for key, each in details.items() if key not in ("selection", "lasso_path")
        }
    run.progress(1)
    return replace(model, details=details, warnings=tuple(warnings))


def _each_alone(
    sample: Sample, options: FitOptions, fit_alone: FitAlone, run: Run, if_alone: list[str]
) -> list[FittedModel]:
    """What is said of a secondary variable begins with its name. It has no map to warn of."""
    shared = "outliers", "anisotropy", "taper_range", "levels", "seed"
    theirs = FitOptions(**{name: getattr(options, name) for name in shared})
    samples = [sample, *sample.secondary]
    ends = np.cumsum([0, *(5000 + len(each.values) for each in samples)])
    parts = [run.part(start / ends[-1], end / ends[-1]) for start, end in zip(ends, ends[1:])]
    models = [fit_alone(sample, options, parts[0], if_alone)]
    for other, part in zip(sample.secondary, parts[1:]):
        with speaking_of(other.name, part) as named:
            models.append(fit_alone(other, theirs, named, []))
    return models


def _best_pair(main: FittedModel, other: FittedModel, run: Run) -> tuple[FittedModel, Chain]:
    """The secondary variable on the scale where it says most of the main one, and that fit."""
    versions = list(filter(None, [other, on_scale_of(main, other)]))
    ends = np.linspace(0, 1, len(versions) + 1)
    chains = (Chain(main, [each], run.part(*ends[n : n + 2])) for n, each in enumerate(versions))
    return max(zip(versions, chains), key=lambda pair: pair[1].evidence)


def _as_roots(main: FittedModel, kept: list[FittedModel], run: Run) -> FittedModel | None:
    """The fit with a square root in place of each transform, if the main one is ours to choose.

    Between logarithms a high reading multiplies the prediction, where it often only adds to it.
    """
    if main.options.transform != "auto" or (root := as_square_root(main)) is None:
        return None
    return Chain(root, [as_square_root(each) or each for each in kept], run).model


def _notes(other: FittedModel, pair: Chain | None, model: FittedModel) -> dict[str, Any]:
    """For the summary. One that is not used has the correlation of its own trial."""
    used = [each for each in model.secondary if each.sample is other.sample]
    is_used, layer = bool(used), next(iter(used), other.standardised)
    source = model if is_used else pair and pair.model
    return {
        "name": other.sample.name,
        "points": len(other.sample.values),
        "transform": kind_of(layer.transform.unbounded),
        "is_used": is_used,
        "correlations": correlations(source, layer) if source else [],
    }
