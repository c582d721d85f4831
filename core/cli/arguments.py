"""The command's parser, made from the table of options."""

from __future__ import annotations

import argparse
import re
from typing import Any

from ..messages import tr, translated
from ..options.declaration import LAYERS, Kind, Option
from ..options.request import GROUPS
from ..runtime.version import __version__
from .commands import COMMANDS, Command
from .console import Console
from .session import flag

# How argparse takes each kind of option.
_KINDS: dict[Kind, dict[str, Any]] = {
    Kind.NUMBER: {"metavar": "VALUE", "type": float},
    Kind.WHOLE: {"metavar": "COUNT", "type": int},
    Kind.LENGTH: {"metavar": "LENGTH"},
    Kind.CELL_SIZE: {"metavar": "SIZE"},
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
    Kind.MASK: {"metavar": "MASK"},
    Kind.SHAPES: {},
    Kind.LAYER_FIELDS: {"metavar": ("LAYER", "FIELD"), "nargs": 2},
    Kind.PAIRS: {},
    Kind.SLICES: {},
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


class _Single(argparse.Action):
    """A flag that takes one value, where argparse would let a second replace it in silence."""

    def __call__(self, parser: Any, found: Any, value: Any, flag: str | None = None) -> None:
        if getattr(found, self.dest) not in (None, value):
            self.repeated(parser, str(flag))
        setattr(found, self.dest, value)

    def repeated(self, parser: Parser, flag: str) -> None:
        """Scripts override a setting by giving it again, so that goes on working."""
        Console().warn(tr("{option} is given twice; the last one counts.", option=flag))


class _SingleInput(_Single):
    def repeated(self, parser: Parser, flag: str) -> None:
        """Whoever names two fields or layers expects both to be used."""
        parser.error(
            tr("{option} is given twice, but takes one value. Run the command once for each",
               option=flag)
        )  # fmt: skip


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
    elif entry.kind is not Kind.SWITCH:
        is_input = entry.kind in (Kind.FIELD, *LAYERS) or entry.name == "layer"
        details["action"] = _SingleInput if is_input else _Single
    if entry.name == "output":
        details["required"] = command.needs_output
    flags = [*_SHORT_FLAGS.get(entry.name, []), flag(entry.name)]
    section.add_argument(*([entry.name] if entry.name in _POSITIONAL else flags), **details)


def _help(entry: Option, job: str) -> str:
    """The table's text, and what only a command line needs to be told."""
    with_unit = tr("It may name its unit, as in 150km or 300ft.")
    notes = {
        Kind.POINTS: tr("A vector layer, a text table, an Excel sheet, a raster or a LAS file."),
        Kind.MASK: tr("A raster keeps its valid cells."),
        Kind.SHAPES: tr("A vector layer, or a table with a column of WKT."),
        Kind.LAYER_FIELDS: tr("Name one of several layers as 'FILE|layername=NAME'."),
        Kind.LENGTH: with_unit,
        Kind.CELL_SIZE: tr("In the unit of the raster's CRS, or with a unit, as in 5m."),
        Kind.CRS: tr("For example, EPSG:4326."),
        Kind.EXTENT: tr("In the raster's CRS, or else in that of the points."),
    }
    sentences = [entry.described(job), notes.get(entry.kind, "")]
    if entry.choices:
        sentences.append(tr("Choices: {choices}.", choices=", ".join(entry.choices)))
    if entry.default not in (None, ()) and entry.kind is not Kind.SWITCH:
        sentences.append(tr("Default: {value}.", value=entry.default))
    if entry.repeated:
        sentences.append(tr("May be repeated."))
    return " ".join(filter(None, sentences))
