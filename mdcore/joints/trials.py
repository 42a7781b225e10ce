"""Sizing by trial: rate each standard size in turn, out of sight, until one passes."""

from collections.abc import Callable, Collection, Sequence
from typing import Protocol, TypeVar

from ..engine import InputError, Worksheet
from ..engine.worksheet import Scratch

_TRIALS_SHOWN = 4


class Named(Protocol):
    @property
    def designation(self) -> str: ...


Size = TypeVar("Size", bound=Named)


def first_that_passes(
    sheet: Worksheet, sizes: Sequence[Size], rate: Callable[[Worksheet, Size], object], ignoring: Collection[str] = ()
) -> Size:
    """The first size for which `rate` passes every check but those labelled in `ignoring`. Shows the last few trials.

    If none passes, it warns and returns the last, so that the working shows what fails.
    """
    rows, chosen = [], sizes[-1]
    for size in sizes:
        trial = Scratch(sheet.calculator, sheet.units)
        try:
            rate(trial, size)
        except InputError as error:
            rows.append((size.designation, error.message))
            continue
        failed = [check.label for check in trial.checks if not check.passed and check.label not in ignoring]
        rows.append((size.designation, f"Fails the check “{failed[0]}”" if failed else "Passes"))
        if not failed:
            chosen = size
            break
    else:
        sheet.warn(f"No listed size passes every check. The working is for the largest, {chosen.designation}.")
    note = "Each size is put through the working below." + " Smaller ones fail too." * (len(rows) > _TRIALS_SHOWN)
    sheet.table("Trials", {"Size": None, "Result": None}, rows[-_TRIALS_SHOWN:], note=note)
    return chosen
