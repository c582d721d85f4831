"""The command's parser, made from the table of options."""

from __future__ import annotations

import argparse
import re
from typing import Any

from ..messages import tr, translated
from ..options.declaration import Kind, Option
from ..options.request import GROUPS
from ..runtime.version import __version__
from .commands import COMMANDS, Command
from .console import Console
from .session import flag

# How argparse takes each kind of option.
_KINDS: dict[Kind, dict[str, Any]] = {
    Kind.NUMBER: {"metavar": "VALUE", "type": float},
    Kind.WHOLE: {"metavar": "COUNT", "type": int},
    Kind.CELL_SIZE: {"metavar": "SIZE", "type": float},
    Kind.SWITCH: {"action": "store_true"},
    Kind.CHOICE: {"metavar": "NAME"},
    Kind.TEXT: {"metavar": "NAME"},
    Kind.FIELD: {"metavar": "FIELD"},
    Kind.CRS: {"metavar": "CRS"},
    Kind.EXTENT: {"metavar": ("XMIN", "YMIN", "XMAX", "YMAX"), "type": float, "nargs": 4},
    Kind.ANISOTROPY: {"metavar": ("AZIMUTH", "RATIO"), "type": float, "nargs": 2},
    Kind.BOUNDS: {"metavar": ("LOW", "HIGH"), "nargs": 2},
    Kind.POINTS: {"metavar": "POINTS"},
    Kind.POLYGONS: {"metavar": "POLYGONS"},
    Kind.RASTER: {"metavar": "RASTER"},
    Kind.NAMED_RASTERS: {"metavar": ("NAME", "RASTER"), "nargs": 2},
    Kind.MODEL: {"metavar": "MODEL"},
    Kind.OUTPUT: {"metavar": "FILE"},
    Kind.OUTPUT_OR_SWITCH: {"metavar": "FILE", "nargs": "?", "const": True},
}
_POSITIONAL = ("points", "model")
_SHORT_FLAGS = {"output": ["-o"], "quiet": ["-q"]}


class Parser(argparse.ArgumentParser):
    """Takes no abbreviations, which a later option could break, and reads -3.4e38 as a number."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings, allow_abbrev=False)
        self._negative_number_matcher = re.compile(r"-\.?\d")

    def error(self, message: str) -> Any:
        """One line and a pointer, in place of the long usage."""
        Console().error(
            tr("{problem}. See '{command} --help'.", problem=message, command=self.prog)
        )
        self.exit(2)


def build_parser() -> argparse.ArgumentParser:
    """The parser of every subcommand. Each value lands under its option's name."""
    parser = Parser(
        prog="taperkrig",
        description=tr("Kriging for point layers too large for classical kriging."),
    )
    parser.add_argument("--version", action="version", version=f"taperkrig {__version__}")
    subparsers = parser.add_subparsers(metavar="COMMAND", dest="job", required=True)
    for command in COMMANDS:
        text, usage = translated(command.description), f"%(prog)s {command.usage}"
        subparser = subparsers.add_parser(command.name, help=text, description=text, usage=usage)
        for group in GROUPS.values():
            section = subparser.add_argument_group(translated(group.TITLE))
            for entry in group.options_of(command.name):
                if entry.only_in != "python":
                    _add_option(section, entry, command)
    return parser


def _add_option(section: Any, entry: Option, command: Command) -> None:
    details = {**_KINDS[entry.kind], "help": _help(entry, command.name).replace("%", "%%")}
    if entry.metavar:
        details["metavar"] = entry.metavar
    if entry.many:
        details.update(
            {"action": "append"} if entry.repeated else {"action": "extend", "nargs": "+"}
        )
    if entry.name == "output":
        details["required"] = command.needs_output
    flags = [*_SHORT_FLAGS.get(entry.name, []), flag(entry.name)]
    section.add_argument(*([entry.name] if entry.name in _POSITIONAL else flags), **details)


def _help(entry: Option, job: str) -> str:
    """The table's text, and what only a command line needs to be told."""
    notes = {
        Kind.POINTS: tr(
            "GeoPackage, Shapefile, GeoJSON, FlatGeobuf, GeoParquet, CSV, xlsx or GeoTIFF"
        )
        + ".",
        Kind.CRS: tr("For example, EPSG:4326."),
        Kind.EXTENT: tr("In the points' CRS."),
    }
    sentences = [entry.described(job), notes.get(entry.kind, "")]
    if entry.choices:
        sentences.append(tr("Choices: {choices}.", choices=", ".join(entry.choices)))
    if entry.default not in (None, ()) and entry.kind is not Kind.SWITCH:
        sentences.append(tr("Default: {value}.", value=entry.default))
    if entry.repeated:
        sentences.append(tr("May be repeated."))
    return " ".join(filter(None, sentences))
