"""The report on a map of classes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...kriging.predictor import Predictor
from ...messages import tr
from ...runtime.run import Run
from ...runtime.version import __version__
from .. import ramps
from ..classes import ClassValidation, class_scores_in_words, confusion_rows
from ..quality import quality_warnings
from ..summary import summary_of
from .covariate_figures import covariate_section
from .document import bullets, document, figure, paragraph, section, table
from .maps import Ground, cells_and_samples, class_map, surface
from .prose import box


def class_page(
    predictor: Predictor,
    facts: dict[str, Any],
    validation: ClassValidation,
    ground: Ground,
    warnings: Sequence[str],
    run: Run,
) -> str:
    """Return the whole report as HTML."""
    model = predictor.fitted
    names = model.sample.classes
    cells, samples, caption = cells_and_samples(model, ground)
    found = predictor.predict_classes(cells, run)
    likeliest = class_map(ground, found.numbers, names, ramps.class_colours(len(names)), samples)
    wrong = surface(ground, found.chance_wrong, ramps.PROBABILITY, samples)
    header, *rows = confusion_rows(validation.scores)
    said = dict.fromkeys([*model.warnings, *warnings])
    methods = tr(
        "The classes of {field} were mapped from {points:,} points by indicator kriging, with "
        "TaperKrig {version}. One covariance served all the classes. The kriged indicators were "
        "turned into probabilities by a multinomial logit, fitted to held-out points.",
        field=facts["field"], points=facts["points"], version=__version__,
    )  # fmt: skip
    parts = [
        _verdict(facts["quality"]),
        ground.arranged(
            figure(tr("Likeliest class"), likeliest, caption),
            figure(tr("Chance that it is wrong"), wrong, tr("1 less its probability.")),
        ),
        section(tr("Warnings"), bullets(said, "warnings")) if said else "",
        section(tr("Model"), bullets(summary_of({**facts, "quality": None}).splitlines())),
        covariate_section(model, facts, ground),
        section(
            tr("Validation"),
            paragraph(f"{validation.scheme}: {class_scores_in_words(validation.scores)}"),
            table(header, rows),
        ),
        section(tr("Methods"), paragraph(methods)),
    ]
    return document(tr("Kriging report: {field}", field=model.sample.name), "\n".join(parts))


def _verdict(quality: dict[str, Any] | None) -> str:
    if not quality:
        return box(tr("This map cannot be judged, since no held-out point can test it."), "", True)
    poor = quality_warnings(quality)
    headline = tr("The map tells the classes apart better than their shares alone do.")
    return box(poor[0] if poor else headline, class_scores_in_words(quality), bool(poor))
