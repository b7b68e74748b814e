"""One line of the table."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Row:
    measure: str
    found: str
    target: str = ""
    met: bool | None = None

    def __str__(self) -> str:
        verdict = {True: "met", False: "missed", None: ""}[self.met]
        return f"| {self.measure} | {self.found} | {self.target} | {verdict} |"


def at_least(measure: str, found: float, target: float) -> Row:
    return Row(measure, f"{found:.3f}", f"{target:g}", found >= target)


def count(measure: str, found: int, of: int, share: float) -> Row:
    return Row(
        measure, f"{found} of {of}", f"{share:.0%}" if share else "none", found <= share * of
    )


def delay(
    measure: str, seconds: Sequence[float], *, median: int | None = None, p95: int | None = None
) -> Row:
    """The targets are in milliseconds."""
    middle, slow = np.percentile(seconds, [50, 95]) * 1000
    found = f"{middle:.0f} ms median, {slow:.0f} ms p95, of {len(seconds)}"
    target = ", ".join(f"{ms} ms {name}" for name, ms in (("median", median), ("p95", p95)) if ms)
    met = bool(middle <= (median or middle) and slow <= (p95 or slow))
    return Row(measure, found, target, met if target else None)
