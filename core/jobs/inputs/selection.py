"""Choosing rows by the values of their fields."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...data.covariates import class_names
from ...errors import InputError
from ...messages import listing, option, tr
from ...runtime.run import Run
from ..front_end import PointLayer
from .numbers import is_blank, parse_number

_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(\.\d+)?(Z|\+00:?00)?")


Labels = Mapping[str, list[str]]  # the distinct entries of some fields, by their folded names


def chosen_rows(
    layer: PointLayer, where: Sequence[tuple[str, str]], run: Run, among: Labels | None = None
) -> PointLayer:
    """Return the rows that hold, in each field that is named, one of the values given for it.

    For one file of many, the values are looked for `among` the entries of them all.
    """
    if not where:
        return layer
    total = len(layer.rows)
    for name in dict(where):
        labels, which = distinct_labels(layer.columns[name])
        every = labels if among is None else among[name.casefold()]
        wanted = [_matches(every, name, value) for field, value in where if field == name]
        layer = layer.take(np.isin(labels, np.array(every)[np.any(wanted, axis=0)])[which])
    if among is None:
        run.info(chosen_in_words(len(layer.rows), total))
    return layer


def chosen_in_words(count: int, total: int) -> str:
    """Return the note on how many rows are chosen."""
    return tr("{option} keeps {count:,} of {total:,} rows.",
              option=option("where"), count=count, total=total)  # fmt: skip


def distinct_labels(column: Any) -> tuple[list[str], np.ndarray]:
    """Return a column's distinct entries as a user types them, and each row's index in them."""
    entries = np.asarray(column)
    distinct, which = np.unique(
        entries if entries.dtype.kind in "fiuM" else entries.astype(str), return_inverse=True
    )
    texts = [_label(text) for text in class_names(distinct.astype(str)).tolist()]
    labels, merged = np.unique(texts, return_inverse=True)
    return labels.tolist(), merged[which]


def _label(text: str) -> str:
    """Return an entry as a user would type it. A date is the same as its midnight."""
    if moment := _MOMENT.fullmatch(text):
        day, time, seconds, fraction, _ = moment.groups("")
        rest = (seconds + fraction.rstrip("0").rstrip(".")).removesuffix(":00")
        return f"{day} {time}{rest}".removesuffix(" 00:00")
    return "" if text in ("None", "NaT") else text


def _matches(labels: list[str], name: str, value: str) -> np.ndarray:
    """Return a flag for each label that matches the value. Case counts only to tell Co from CO."""
    wanted = _label(value)
    number = _number(value)
    for is_match in (
        lambda label: label == wanted or _number(label) == number,
        lambda label: label.casefold() == wanted.casefold(),
        lambda label: not wanted and is_blank(label),
    ):
        if any(flags := list(map(is_match, labels))):
            return np.array(flags)
    raise InputError(
        tr("No row is left with {name}={value}. Set {option} to one of its values: {values}.",
           name=name, value=value, option=option("where"), values=listing(labels, 30))
    )  # fmt: skip


def _number(text: str) -> float:
    """Return the number in a text. Whole ones stay exact, since a float would merge long ids."""
    if re.fullmatch(r"-?\d{1,40}", text):
        return int(text)
    truth = {"true": 1, "false": 0}.get(text.lower())
    return parse_number(text.replace(",", "."), ".") if truth is None else truth
