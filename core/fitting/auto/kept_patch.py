"""A patch that keeps the matrices of its scales from one fit to the next, in any process."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from ...covariance.basis import Basis
from ...covariance.matrices import Sites
from ...covariance.prior import Prior
from .likelihood import PatchData
from .scales import PatchScales, Scales

Result = TypeVar("Result")


@dataclass(eq=False)
class KeptPatch:
    """`Preparation` fills it in."""

    basis: Basis | None
    scales: Scales | None = None
    prepared: PatchScales | None = None  # with an empty stack if there is no memory to keep one

    def use(self, function: Callable[..., Result], *arguments: Any) -> Result:
        """`function(patch_scales, *arguments)`."""
        if self.prepared is None or self.scales is None:
            raise RuntimeError("the patch has not been prepared")
        found = self.prepared
        if not found.stack.size:
            found = replace(found, stack=self.scales.stack(found.sites, found.patch.whole.tracks))
        return function(found, *arguments)


class Preparation:
    """Makes patches ready for a prior. Its tables are built by the process that needs them."""

    def __init__(self, prior: Prior) -> None:
        self._prior = prior
        self._scales: Scales | None = None

    def __call__(self, kept: KeptPatch, patch: PatchData, sites: Sites, keep: bool) -> None:
        scales = self._scales = self._scales or Scales(self._prior, kept.basis)
        before, stack = kept.scales, np.empty(0) if kept.prepared is None else kept.prepared.stack
        if keep and stack.size and before is not None and before.form == scales.form:
            scales.update(before, stack, sites, patch.whole.tracks)
        else:
            kept.prepared, stack = None, np.empty(0)  # free it first
            stack = scales.stack(sites, patch.whole.tracks) if keep else stack
        kept.scales, kept.prepared = scales, PatchScales(patch, sites, stack, scales.local)
