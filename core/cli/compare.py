"""`taperkrig compare`: the methods, ranked on the user's points."""

from __future__ import annotations

from argparse import ArgumentParser
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from ..messages import tr
from ..run import Run
from . import arguments
from .console import show

NAME = "compare"


def describe() -> str:
    """One line for the help."""
    return tr("Rank the methods by cross-validation on a point layer.")


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the options."""
    parser.usage = "%(prog)s POINTS --field NAME [--methods NAME ...] [--json] [options]"
    arguments.add_points(parser)
    arguments.add_covariates(parser)
    arguments.add_comparison(parser)
    arguments.add_json(parser)
    arguments.add_resources(parser)


def execute(settings: Mapping[str, Any], run: Run) -> None:
    """Run the job."""
    from ..files.model_jobs import run_compare

    comparison = run_compare(settings, run)
    show(asdict(comparison) if settings["json"] else comparison.summary())
