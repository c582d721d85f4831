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
from ..names import is_named_like_an_id, without_unit, words_of
from .numbers import UNDETECTED, is_blank, to_measurements, undetected, with_plain_limits
from .selection import distinct_labels

# Patterns for names are matched against their words, in lower case and with a space between.
# Long words count anywhere, since a name in capitals does not show where its words part.
_QUALIFIER = re.compile(
    r"qualifier|detection ?condition|censor|(qual|flag)s?\b|^d (?=\w)|"
    r"\b(q|remarks?|cens?|(non ?)?detect(ed|s)?|nd|prefix|operator|sign|modifier|below \w+)\b"
)
_COMES_FIRST = re.compile(r"\b(prefix|operator|sign)\b|^$")  # the last is for "<"
_LIMIT = re.compile(r"\b(mdl|mrl|rl|dl|lod|loq|pql|lor)\b|(detect|report|quanti)\w* ?(limit|level)")
_ABOUT_A_LIMIT = re.compile(r"unit|type|code|name|flag|below")
_RESULTS = re.compile("result"), re.compile(r"value|\bconc\b|concentration")  # the likelier first
_GENERAL = re.compile(r"\b(results?|values?|conc|concentration|pp[mb]|pct|[mµu]?g|kg|l)\b")
_NO_MEASUREMENT = re.compile(
    r"\b(units?|date|time|year|method|analyte|parameter|x|y|lon|long|lat)\b|"
    r"unit ?code|depth|longitude|latitude|easting|northing|^(lab|laboratory|data|validat\w+)$"
)
_TRUE_IF_DETECTED = re.compile(r"\bdetect(ed|s|flag)?\b|^d (?=\w)")
_TRUE_IF_NOT = re.compile(r"\b(cen|cens|censor\w*|no[nt] ?detect\w*|nd|below)\b")

# A column of remarks may hold any prose, so a mark is short or says in full what it means.
_OF_LIMIT = r"(?: ?=| ?[\d.,]+| ?(?:[mpr]?[dqr]l|lo[dqr])| (?:\w+ ){0,3}(?:limit|level))?"
_CODE = r"[a-z*+-]{1,2}"
_BELOW = re.compile(
    rf"(?i)(?:[<≤＜]|less than|(?:present )?below(?= )|not detected at){_OF_LIMIT}|lt|b[qr]l|"
    rf"(?:{_CODE}[ ,;/]+)*(?:u[jb*+-]{{0,2}}|ju)(?:[ ,;/]+{_CODE})*|detected not quantified"
)
_ABOVE = re.compile(rf"(?i)(?:[>≥＞]|greater than|(?:present )?above(?= )){_OF_LIMIT}|gt")
_TRUTH = {**dict.fromkeys(("y", "yes", "true", "t", "1"), True),
          **dict.fromkeys(("n", "no", "false", "f", "0"), False)}  # fmt: skip


class Marking(NamedTuple):
    """The fields that say more about one field's values."""

    qualifiers: Sequence[str] = ()
    limits: Sequence[str] = ()
    doubtful: Sequence[str] = ()  # qualifiers that seem to be another field's
    is_named: bool = False  # by the user

    @property
    def fields(self) -> list[str]:
        """Return the names of all these fields."""
        return [*self.qualifiers, *self.limits, *self.doubtful]

    def among(self, read: Collection[str]) -> Marking:
        """Return the marking with only the fields that have been read."""
        qualifiers, limits, doubtful = ([n for n in names if n in read] for names in self[:3])
        return Marking(qualifiers, limits, doubtful, self.is_named)


def marking_of(value: str, fields: Sequence[str]) -> Marking:
    """Return the qualifiers and detection limits of a field, found by their names and order."""
    limits = [name for name in fields if _is_limit(name)]
    qualifiers = [name for name in fields if name not in limits and _is_qualifier(name)]
    others = [name for name in fields if name not in (*limits, *qualifiers)]
    if value not in others or not (limits or qualifiers):
        return Marking()
    measured = [name for name in others if name == value or _may_be_measured(name)]
    owners = {name: _named_owners(name, measured, fields) for name in (*limits, *qualifiers)}

    def own(names: Sequence[str]) -> list[str]:
        return [n for n in names if value in (owners[n] or _neighbour(n, measured, fields))]

    is_unclear = len(qualifiers) == 1 and not own(qualifiers) and not owners[qualifiers[0]]
    return Marking(own(qualifiers), own(limits), qualifiers if is_unclear else ())


def may_mark(name: str) -> bool:
    """Return whether a field is named like a qualifier or a detection limit."""
    return _is_limit(name) or _is_qualifier(name)


def with_marked_limits(
    column: Any,
    name: str,
    marking: Marking,
    columns: dict[str, Any],
    read_numbers: Callable[[str], Any],
    run: Run,
) -> Any:
    """Return the column of values, with the rows that are marked written as limits."""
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
        elif marking.limits:
            is_blank_row = np.isnan(numbers) & (sides == 0)
            _warn_of_unknown_marks(np.asarray(columns[other])[is_blank_row], other, run)
    if not sides.any():
        return column
    # Some laboratories put 0 or a code in place of the limit.
    lacks_limit = (sides != 0) & ~(numbers > 0)
    limits = np.full(len(numbers), np.nan)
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
    sides = np.where(is_limit, sides, 0 if written is None else written)
    return with_plain_limits(entries, numbers, sides)


def _sides(column: Any, name: str, *, is_named: bool) -> np.ndarray:
    """Return -1 for each row that is marked as below its limit, 1 for above it, and else 0."""
    labels, which = distinct_labels(column)
    words = _words(name)
    truth = None
    if is_named or _TRUE_IF_NOT.search(words) or _TRUE_IF_DETECTED.search(words):
        truth = bool(_TRUE_IF_NOT.search(words)) or not _TRUE_IF_DETECTED.search(words)
    texts = [" ".join(label.split()).lstrip("'") for label in labels]
    if not all(is_blank(text) or text.lower() in _TRUTH for text in texts):
        truth = None  # 0 and 1 are then codes or measurements like the others

    def side(text: str) -> int:
        if truth is not None:
            return -(_TRUTH.get(text.lower()) == truth)
        is_below = _BELOW.fullmatch(text) or UNDETECTED.fullmatch(text)
        return -1 if is_below else int(bool(_ABOVE.fullmatch(text)))

    return np.array(list(map(side, texts)), dtype=np.int8)[which]


def _warn_of_unknown_marks(column: Any, name: str, run: Run) -> None:
    texts = distinct_labels(column)[0] if len(column) else []
    if texts := [text for text in texts if not is_blank(text) and text.lower() not in _TRUTH]:
        run.warn(
            tr("'{name}' holds {marks}, and none of those is known to mean 'not detected'. If one "
               "does, replace it with U or <.", name=name, marks=listing(texts))
        )  # fmt: skip


def _named_owners(name: str, measured: Sequence[str], fields: Sequence[str]) -> Sequence[str]:
    """Return the fields that a qualifier belongs to by name: its analyte, or else the result."""
    words = {each: _words(without_unit(each)) for each in measured}
    analytes = {each: " ".join(_GENERAL.sub("", words[each]).split()) for each in measured}
    named = [each for each in measured if f" {analytes[each]} " in f" {_words(name)} "]
    if named := [each for each in named if analytes[each]]:
        longest = max(len(analytes[each]) for each in named)
        return [each for each in named if len(analytes[each]) == longest]
    if f"{_without_number(name)}_2" in fields:  # there is one for each analyte
        return []
    results, values = (
        [each for each in measured if pattern.search(words[each]) and _may_be_measured(each)]
        for pattern in _RESULTS
    )
    return results or (values if len(values) == 1 else [])


def _neighbour(name: str, measured: Sequence[str], fields: Sequence[str]) -> Sequence[str]:
    """Return the measured field that a qualifier stands beside, in a list that may be empty."""
    place = fields.index(name)
    before = [each for each in measured if fields.index(each) < place][-1:]
    after = [each for each in measured if fields.index(each) > place][:1]
    return (after or before) if _COMES_FIRST.search(_words(name)) else (before or after)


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
