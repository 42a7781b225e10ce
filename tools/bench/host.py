"""A virtual machine loses processor time to its neighbours, and a worst case measured meanwhile is not the book's."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from time import monotonic
from typing import TypeVar

Key = TypeVar("Key")
Result = TypeVar("Result")

DISTURBED = 0.1
"""The share of processor time that may be lost before a measurement is repeated."""
PASSES = 3


def stolen_seconds() -> float:
    """As Linux counts them. Elsewhere, none."""
    stat = Path("/proc/stat")
    return int(stat.read_text().split()[8]) / 100 if stat.exists() else 0


def measure_each(keys: Iterable[Key], measure: Callable[[Key], Result]) -> tuple[dict[Key, Result], dict[Key, Result]]:
    """Each key's first result, and its least disturbed one. What is repeated or kept never depends on a result."""
    tries: dict[Key, list[tuple[float, Result]]] = {key: [] for key in keys}
    disturbed = list(tries)
    for n in range(1, PASSES + 1):
        for key in disturbed:
            began, before = monotonic(), stolen_seconds()
            result = measure(key)
            tries[key].append(((stolen_seconds() - before) / (monotonic() - began) / (os.cpu_count() or 1), result))
        if not (disturbed := [key for key in disturbed if tries[key][-1][0] > DISTURBED]):
            break
        print(f"After pass {n}, the host has taken over {DISTURBED:.0%} from {len(disturbed)} of {len(tries)}.")
    return (
        {key: found[0][1] for key, found in tries.items()},
        {key: min(found, key=lambda pair: pair[0])[1] for key, found in tries.items()},
    )
