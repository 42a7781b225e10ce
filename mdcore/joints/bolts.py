"""A bolt as it is bought: a metric or unified thread, and a property class."""

import re
from collections.abc import Callable, Collection
from fractions import Fraction
from math import pi
from typing import Any, NamedTuple

from ..engine import Worksheet, choice, load_table, notation, text
from ..engine.quantities import Area, Length
from ..sizes.rounding import INCH, offer_inches
from . import threads
from .threads import Thread
from .trials import first_that_passes

equation = notation(threads.equation)

_UNIFIED = re.compile(
    r'(?:(\d)[ -](?=\d+/))?(\d{1,2}/[1-9]\d?|\d?\.\d{1,4}|\d)\s*(?:in|")?\s*-\s*(\d{1,2}(?:\.5)?)\s*(?:UN[CF]?)?', re.I
)


@equation("Core diameter", "d_c")
def unified_root_diameter(d: Length, p: Length) -> Length:
    """Of a unified inch thread, as used for its stress area."""
    return d - 1.299038 * p


@equation("Area", "A")
def round_area(d: Length) -> Area:
    """Of the shank, or of the core."""
    return pi * d**2 / 4


class UnifiedThread(Thread):
    """An inch thread of the same 60° form, with a slightly deeper root."""

    @property
    def root_diameter(self) -> float:
        return unified_root_diameter(self.diameter, self.pitch)

    @property
    def designation(self) -> str:
        whole, part = divmod(Fraction(self.diameter / INCH).limit_denominator(10_000), 1)
        plain = 64 % part.denominator == 0
        size = " ".join(str(piece) for piece in (whole, part) if piece) if plain else f"{self.diameter / INCH:g}"
        return f"{size}-{INCH / self.pitch:g} UN"


def thread_input(**options: Any) -> Any:
    return text(
        "Given thread", optional=True, help="Such as M16, M16x1.5 or 5/8-11. Leave empty to size it.", **options
    )


def read_thread(sheet: Worksheet, designation: str) -> Thread:
    """The thread that the input `thread` names."""
    found = _UNIFIED.fullmatch(designation)
    if not found:
        return threads.given_thread(sheet, "thread", designation)
    inches, per_inch = int(found[1] or 0) + float(Fraction(found[2])), float(found[3])
    sheet.require(inches * per_inch >= 3, "thread", "the pitch must be at most a third of the diameter.")
    sheet.require(inches * per_inch <= 100, "thread", "give the diameter in inches, not as a number size: 0.164-32.")
    return UnifiedThread(inches * INCH, INCH / per_inch)


def show_root_diameter(sheet: Worksheet, thread: Thread, pitch_symbol: str = "p") -> float:
    law = unified_root_diameter if isinstance(thread, UnifiedThread) else threads.root_diameter
    return sheet.apply(law, *thread, symbols={"p": pitch_symbol}, note=f"{thread.designation}.")


def show_area(
    sheet: Worksheet, thread: Thread, basis: str = "stress", output: str = "", pitch_symbol: str = "p"
) -> float:
    """The stress area, or that of the core or the shank."""
    if basis == "shank":
        return sheet.apply(round_area, thread.diameter, title="Area of the shank", output=output)
    d_c = show_root_diameter(sheet, thread, pitch_symbol)
    if basis == "core":
        return sheet.apply(round_area, d_c, title="Area of the core", symbols={"d": "d_c"}, output=output)
    d_p = sheet.apply(threads.pitch_diameter, *thread, symbols={"p": pitch_symbol})
    return sheet.apply(threads.stress_area, d_p, d_c, output=output)


class Grade(NamedTuple):
    """Least strengths in Pa."""

    proof: float
    yield_strength: float
    ultimate: float


def _classes() -> list[dict[str, Any]]:
    return load_table(__package__, "property_classes", ("class",)).rows


def class_input(**options: Any) -> Any:
    return choice("Property class", dict.fromkeys(row["class"] for row in _classes()).keys(), optional=True, **options)


def grade(sheet: Worksheet, name: str, diameter: float) -> Grade:
    """The strengths of a class at a size. Warns if the standard does not go so far."""
    rows = [row for row in _classes() if row["class"] == name]
    row = next((row for row in rows if diameter * 1e3 <= row["up_to_mm"] + 1e-6), None)
    if row is None:
        row = rows[-1]
        sheet.warn(f"Class {name} is specified only up to M{row['up_to_mm']:g}. Agree the strengths with the maker.")
    return Grade(row["proof_MPa"] * 1e6, row["yield_MPa"] * 1e6, row["ultimate_MPa"] * 1e6)


def sizes_input(**options: Any) -> Any:
    series = {
        "first": "First-choice coarse threads",
        "all": "All coarse threads (M14, M18 too)",
        "unc": "Inch coarse threads (UNC)",
    }
    return choice("Choose from", series, default="first", **options)


def sizes(series: str) -> list[Thread]:
    """The coarse threads from M3, or a quarter of an inch, up."""
    if series == "unc":
        rows = load_table(__package__, "unified_threads").rows
        return [UnifiedThread(row["diameter_in"] * INCH, INCH / row["threads_per_in"]) for row in rows]
    return [thread for thread in threads.coarse_threads(series == "first") if thread.diameter > 2.9e-3]


def smallest(
    sheet: Worksheet, series: str, rate: Callable[[Worksheet, Thread], object], ignoring: Collection[str] = ()
) -> Thread:
    """The first thread of a series that passes the checks of `rate`, as `first_that_passes` finds it."""
    offer_inches(sheet, "thread_sizes")
    return first_that_passes(sheet, sizes(series), rate, ignoring)


def specification(thread: Thread, property_class: str | None) -> str:
    return thread.designation + (f", class {property_class}" if property_class else "")
