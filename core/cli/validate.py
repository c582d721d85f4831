"""`taperkrig validate`: scores and residuals."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Mapping
from typing import Any

from ..messages import tr
from ..run import Run
from . import arguments
from .console import show

NAME = "validate"


def describe() -> str:
    """One line for the help."""
    return tr("Cross-validate a saved model.")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the options."""
    parser.usage = "%(prog)s MODEL [--scheme NAME] [-o RESIDUALS] [--json] [options]"
    arguments.add_model_file(parser)
    arguments.add_validation(parser)
    arguments.add_file(parser, tr("the residual points, a .csv or .gpkg"), table=True)
    arguments.add_json(parser)
    arguments.add_resources(parser)


def execute(settings: Mapping[str, Any], run: Run) -> None:
    """Run the job."""
    from ..analysis.validation import describe_scores
    from ..files.model_jobs import run_validate

    scores = run_validate(settings, run).scores
    show(scores if settings["json"] else describe_scores(scores))
