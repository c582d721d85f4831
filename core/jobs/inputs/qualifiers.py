"""Non-detects that a column beside the value marks, as laboratories and water portals do.

Here they become limits such as "<0.5", which is how everything after knows them.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...messages import listing, option, tr
from ...runtime.run import Run
from .identifiers import is_named_like_an_id, words_of
from .limits import UNDETECTED, to_measurements, undetected, with_plain_limits
from .numbers import is_blank
from .wording import without_unit

# Patterns for names are matched against their words, in lower case and with a space between.
_QUALIFIER = re.compile(
    r"\b(qual|quals|qualifiers?|q|flags?|remarks?|cen|cens|censor\w*|(non ?)?detect(ed|s)?|nd|"
    r"detection condition|prefix|operator|sign|modifier|below \w+|vorzeichen)\b|^d (?=\w)"
)
_COMES_FIRST = re.compile(r"\b(prefix|operator|sign|vorzeichen)\b|^$")  # the last is for "<"
_LIMIT = re.compile(
    r"\b(mdl|mrl|rl|dl|lod|loq|pql|lor|(detect\w*|report\w*|quanti\w+) (limit|level))\b"
)
_ABOUT_A_LIMIT = re.compile(r"\b(units?|type|code|name|flag|below)\b")
_RESULT = re.compile(r"\b(results?|values?|conc|concentration)\b")
_NO_MEASUREMENT = re.compile(
    r"\b(units?|date|time|year|method|analyte|parameter|depth|x|y|lon|long|lat|longitude|latitude|"
    r"easting|northing)\b"
)
_TRUE_IF_DETECTED = re.compile(r"(?<!non )(?<!not )\bdetect(ed|s)?\b|^d (?=\w)")
_TRUE_IF_NOT = re.compile(r"\b(cen|cens|censor\w*|no[nt] ?detect\w*|nd|below)\b")

_BELOW = re.compile(
    r"(?i)([<≤＜].*|u[jb*]?(?:[ ,;/].*)?|(?:.*[ ,;/])?u|ju|lt|less than.*|b[qr]l|not detected.*|"
    r"(present )?below .*(limit|level|lo[dq]).*|detected not quantified)"
)
_ABOVE = re.compile(r"(?i)[>≥＞].*|gt|greater than.*|(present )?above .*limit.*")
_TRUTH = {**dict.fromkeys(("y", "yes", "true", "t", "1", "1.0"), True),
          **dict.fromkeys(("n", "no", "false", "f", "0", "0.0"), False)}  # fmt: skip


class Marking(NamedTuple):
    """The fields that say more about one field's values."""

    qualifiers: Sequence[str] = ()
    limits: Sequence[str] = ()
    doubtful: Sequence[str] = ()  # qualifiers that seem to be another field's
    is_named: bool = False  # by the user

    @property
    def fields(self) -> list[str]:
        """All of them."""
        return [*self.qualifiers, *self.limits, *self.doubtful]

    def among(self, read: Collection[str]) -> Marking:
        """Keep those that have been read."""
        qualifiers, limits, doubtful = ([n for n in names if n in read] for names in self[:3])
        return Marking(qualifiers, limits, doubtful, self.is_named)


def marking_of(value: str, fields: Sequence[str]) -> Marking:
    """Recognise them among a layer's fields, by their names and their order."""
    limits = [name for name in fields if _is_limit(name)]
    qualifiers = [name for name in fields if name not in limits and _is_qualifier(name)]
    others = [name for name in fields if name not in (*limits, *qualifiers)]
    if value not in others or not (limits or qualifiers):
        return Marking()
    measured = [name for name in others if name == value or _may_be_measured(name)]
    owners = {name: _owners(name, measured, fields) for name in (*limits, *qualifiers)}
    own = [[name for name in names if value in owners[name]] for names in (qualifiers, limits)]
    is_unclear = len(qualifiers) == 1 and not own[0] and not _named_owners(qualifiers[0], measured)
    return Marking(own[0], own[1], qualifiers if is_unclear else ())


def may_mark(name: str) -> bool:
    """Whether a field is named like a qualifier or a detection limit."""
    return _is_limit(name) or _is_qualifier(name)


def with_marked_limits(
    column: Any,
    name: str,
    marking: Marking,
    columns: dict[str, Any],
    read_numbers: Callable[[str], Any],
    run: Run,
) -> Any:
    """Give the column of values, with the rows that are marked written as limits."""
    for other in marking.doubtful:
        if _sides(columns[other], other, is_named=False).any():
            run.warn(
                tr("'{marks}' marks values that were not detected, but seems to belong to another "
                   "field. If it is for '{name}', set {option} to {marks}.",
                   marks=other, name=name, option=option("qualifier"))
            )  # fmt: skip
    if not marking.qualifiers and not marking.limits:
        return column
    numbers, written = to_measurements(column, name)
    sides = np.where(undetected(column, numbers), -1, 0)
    used: list[str] = []
    for other in marking.qualifiers:
        own = _sides(columns[other], other, is_named=marking.is_named)
        if own.any():
            sides = np.where(own, own, sides)
            used.append(other)
        elif marking.is_named:
            _warn_of_unknown_marks(columns[other], other, run)
    if not sides.any():
        return column
    # Some laboratories put 0 or a code in place of the limit.
    lacks_limit, limits = (sides != 0) & ~(numbers > 0), np.full(len(numbers), np.nan)
    for other in marking.limits if lacks_limit.any() else ():
        limits = np.fmax(limits, to_measurements(read_numbers(other), other)[0])
    numbers = np.where(lacks_limit & (limits > 0), limits, numbers)
    is_limit = (sides != 0) & (numbers > 0)
    if is_limit.any():
        run.info(
            tr("{count:,} values of '{name}' are taken as limits, by {fields}.",
               count=int(is_limit.sum()), name=name,
               fields=listing([*used, *(marking.limits if lacks_limit.any() else ())]))
        )  # fmt: skip
    entries = np.where((sides < 0) & np.isnan(numbers), "ND", np.asarray(column, dtype=object))
    return with_plain_limits(
        entries, numbers, np.where(is_limit, sides, 0 if written is None else written)
    )


def _sides(column: Any, name: str, *, is_named: bool) -> np.ndarray:
    """Give -1 for each row that is marked as below its limit, 1 for above it, and else 0."""
    labels, which = np.unique(np.asarray(column).astype(str), return_inverse=True)
    words, truth = _words(name), None
    if is_named or _TRUE_IF_NOT.search(words) or _TRUE_IF_DETECTED.search(words):
        truth = bool(_TRUE_IF_NOT.search(words)) or not _TRUE_IF_DETECTED.search(words)
    texts = [label.strip().lstrip("'") for label in labels.tolist()]
    if not all(is_blank(text) or text.lower() in _TRUTH for text in texts):
        truth = None  # 0 and 1 are then codes or measurements like the others

    def side(text: str) -> int:
        if truth is not None:
            return -(_TRUTH.get(text.lower()) == truth)
        return (
            -1
            if _BELOW.fullmatch(text) or UNDETECTED.fullmatch(text)
            else bool(_ABOVE.fullmatch(text))
        )

    return np.array(list(map(side, texts)), dtype=np.int8)[which]


def _warn_of_unknown_marks(column: Any, name: str, run: Run) -> None:
    texts = np.unique(np.asarray(column).astype(str)).tolist()
    if texts := [text for text in texts if not is_blank(text) and text.lower() not in _TRUTH]:
        run.warn(
            tr("'{name}' holds {marks}, and none of those is known to mean 'not detected'. If one "
               "does, replace it with U or <.", name=name, marks=listing(texts))
        )  # fmt: skip


def _owners(name: str, measured: Sequence[str], fields: Sequence[str]) -> Sequence[str]:
    """Find whose it is: the field that it names, or the table's result, or else its neighbour."""
    if named := _named_owners(name, measured):
        return named
    place = fields.index(name)
    before = [each for each in measured if fields.index(each) < place][-1:]
    after = [each for each in measured if fields.index(each) > place][:1]
    return (after or before) if _COMES_FIRST.search(_words(name)) else (before or after)


def _named_owners(name: str, measured: Sequence[str]) -> Sequence[str]:
    words = {each: _words(without_unit(each)) for each in measured}
    named = [each for each in measured if f" {words[each]} " in f" {_words(name)} "]
    results = [each for each in measured if _RESULT.search(words[each])]
    is_long_table = 0 < len(results) == len(set(map(_without_number, results)))
    return sorted(named, key=len)[-1:] or (results if is_long_table else [])


def _is_qualifier(name: str) -> bool:
    return bool(_QUALIFIER.search(_words(name))) or name.strip() in ("<", "<>", "</>")


def _is_limit(name: str) -> bool:
    words = _words(without_unit(name))
    return bool(_LIMIT.search(words)) and not _ABOUT_A_LIMIT.search(words)


def _may_be_measured(name: str) -> bool:
    return not is_named_like_an_id(name) and not _NO_MEASUREMENT.search(_words(name))


def _without_number(name: str) -> str:
    return re.sub(r"_\d+$", "", name)


def _words(name: str) -> str:
    return " ".join(words_of(name))
