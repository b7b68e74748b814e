"""How far first and second reviews agree."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mean

from trainer.review.entries import Signed


@dataclass(frozen=True)
class Agreement:
    calls: int
    same_result: float
    """The share in which both passed the call, or both failed it."""
    points_apart: float
    kappa: float | None
    """Cohen's. None when every result is the same one, which chance alone would give."""

    @classmethod
    def of(cls, pairs: Sequence[tuple[Signed, Signed]]) -> "Agreement | None":
        if not pairs:
            return None
        same = mean(first.passed == second.passed for first, second in pairs)
        one, other = (mean(pair[side].passed for pair in pairs) for side in (0, 1))
        by_chance = one * other + (1 - one) * (1 - other)
        return cls(
            calls=len(pairs),
            same_result=same,
            points_apart=mean(abs(first.score - second.score) for first, second in pairs),
            kappa=(same - by_chance) / (1 - by_chance) if by_chance < 1 else None,
        )
