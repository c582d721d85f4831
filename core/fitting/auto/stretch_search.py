"""The search for stretches. The variances move with them, since they may change a great deal."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import block_diag

from ...covariance.prior import Prior
from ...runtime.run import Run
from ...runtime.team import Dealt
from .ladder import variances_of, with_variances
from .newton import Evaluation, summed
from .stretched_scales import AtStretches
from .variances import CompositeLikelihood

_SPREAD = 0.35  # of the prior on a stretch: a ratio of 2


@dataclass(frozen=True, eq=False)
class Candidate:
    """Variances and stretches."""

    prior: Prior  # in the space where the search began
    stretches: np.ndarray  # a row for the short scales, and with a `split` one for the broad
    split: int | None = None  # how many levels count as short, if not all
    merit: float = -np.inf

    def split_at(self, split: int) -> Candidate:
        """The same, with the levels from this one on free to part from the short scales."""
        return Candidate(self.prior, np.repeat(self.stretches, 2, axis=0), split)

    def stretched_prior(self) -> Prior:
        """In the short scales' space."""
        short, *broad = (self.prior.space.stretched(row.tolist()) for row in self.stretches)
        levels = list(self.prior.levels)
        if broad:
            own = broad[0].stretch
            levels[self.split :] = [replace(level, stretch=own) for level in levels[self.split :]]
        return replace(self.prior, space=short, levels=tuple(levels))


class StretchSearch:
    """`start` is the prior with its space's one stretch, and `at_start` what each patch says."""

    def __init__(self, prior: Prior, composite: CompositeLikelihood, run: Run) -> None:
        patches = composite.evened(prior)
        self._prior, self._patches = prior, Dealt(patches, run)
        self._expected, self._terms = composite.expectations(prior), len(prior.terms)
        self._count = len(variances_of(prior))  # with the nugget and the other scales
        self._in_space = len(prior.terms) + len(prior.levels)
        self.freedom = sum(patch.freedom for patch in patches)
        self._tolerance = 0.1 + 3e-4 * self.freedom
        start = Candidate(prior, np.array([prior.space.stretch[: prior.space.stretch_parameters]]))
        self.at_start = self._each(variances_of(prior), [0], start.stretches)
        value = summed(self.at_start)[0] + self._expected.of_sill_and_replicates(
            variances_of(prior)
        )
        self.start = replace(start, merit=_merit(value, start.stretches))

    def improved(self, candidate: Candidate) -> Candidate:
        """The best one nearby, of the same split."""
        firsts, shape = self._firsts(candidate), candidate.stretches.shape
        known = [self.at_start] if candidate is self.start else []

        def evaluate(variances: np.ndarray, stretches: np.ndarray) -> Evaluation:
            each = known.pop() if known else self._each(variances, firsts, stretches.reshape(shape))
            return summed(each)

        found = self._expected.maximise(
            candidate.prior, evaluate, self._tolerance, candidate.stretches.ravel(), _SPREAD
        )
        logarithms, stretches = np.split(found.parameters, [self._count])
        prior = with_variances(candidate.prior, self._expected.variances_at(logarithms))
        return Candidate(
            prior, stretches.reshape(shape), candidate.split, _merit(found.value, stretches)
        )

    def lean(self, needed: float) -> np.ndarray | None:
        """The direction that the terms lean toward, however little variance they have.

        None unless the score test gives it twice the log-likelihood that is needed.
        """
        firsts = [0, self._terms] if self.start.prior.levels else [0]
        gradient, information = self._by_group(self.start, firsts)
        free = len(gradient) // len(firsts)
        step = np.linalg.pinv(information[:free, :free]) @ gradient[:free]
        return step / np.linalg.norm(step) if step @ gradient[:free] / 2 > 2 * needed else None

    def likeliest_split(self, common: Candidate) -> tuple[int, float]:
        """And the gain that one Newton step from the common stretch promises there."""
        firsts, free = [0, *range(self._terms, self._in_space)], common.stretches.shape[1]
        gradient, information = self._by_group(common, firsts)
        gains = []
        for split in range(len(firsts) - 1):
            is_short = np.arange(len(firsts)) <= split
            sharing = np.kron(np.column_stack([is_short, ~is_short]), np.eye(free))
            pull, stiffness = gradient @ sharing, sharing.T @ information @ sharing
            gains.append(
                pull @ np.linalg.solve(stiffness + np.eye(2 * free) / _SPREAD**2, pull) / 2
            )
        return int(np.argmax(gains)), max(gains)

    def local_promise(self, common: Candidate) -> float:
        """The gain, beyond chance, of a Newton step to a stretch of each patch's own."""
        free, total = common.stretches.shape[1], 0.0
        for _, gradient, information in self._each(
            variances_of(common.prior), [0], common.stretches
        ):
            pull = gradient[-free:]
            total += (pull @ np.linalg.pinv(information[-free:, -free:]) @ pull - free) / 2
        return total

    def evidence(self, candidate: Candidate) -> float:
        """Wald's log-likelihood for its stretch, or for the difference between its two.

        Along parallel lines a stretch only makes the scales shorter or longer, which may fit
        better but says nothing of direction. So each group's length is set free as well.
        """
        variances, (groups, free) = variances_of(candidate.prior), candidate.stretches.shape
        each = self._each(variances, self._firsts(candidate), candidate.stretches, dilate=True)
        rates = np.append(variances, np.ones(groups * (free + 1)))
        contrasts = block_diag(self._expected.alike[0], np.eye(groups * (free + 1)))
        information = summed(each)[2] * np.outer(rates, rates) + contrasts.T @ contrasts
        signs = np.array([1, -1][:groups])
        picks = np.pad(np.kron(signs, np.eye(free, free + 1)), ((0, 0), (self._count, 0)))
        spread, stretch = picks @ np.linalg.pinv(information) @ picks.T, signs @ candidate.stretches
        return float(stretch @ np.linalg.solve(spread, stretch) / 2)

    def _firsts(self, candidate: Candidate) -> list[int]:
        return [0] if candidate.split is None else [0, self._terms + candidate.split]

    def _by_group(self, common: Candidate, firsts: list[int]) -> tuple[np.ndarray, np.ndarray]:
        """Gradient and information in the stretch of each group by itself."""
        stretches = np.repeat(common.stretches, len(firsts), axis=0)
        _, gradient, information = summed(self._each(variances_of(common.prior), firsts, stretches))
        return gradient[self._count :], information[self._count :, self._count :]

    def _each(
        self,
        variances: np.ndarray,
        firsts: Sequence[int],
        stretches: np.ndarray,
        dilate: bool = False,
    ) -> list[Evaluation]:
        """The scales from each of `firsts` to the next share a row of `stretches`."""
        members = list(map(range, firsts, [*firsts[1:], self._in_space]))
        return self._patches.map(AtStretches(self._prior, variances, members, stretches, dilate))


def _merit(likelihood: float, stretches: np.ndarray) -> float:
    """That the scales become more alike is no evidence of a stretch, so it is left out."""
    return float(likelihood - np.sum((stretches / _SPREAD) ** 2) / 2)
