"""ISO metric threads: designations, diameters, stress area, and choosing a standard size.

`parse("M16x1.5")` gives a `Thread`. `choose_thread` picks one on a worksheet, and `given_thread` reads one from an input.
"""

import re
from functools import cache
from math import isclose, pi
from typing import Any, NamedTuple

from ..engine import Worksheet, load_table, notation
from ..engine.quantities import Area, Length

equation = notation(d="major diameter", p="pitch", d_p="pitch diameter", d_c="core (root) diameter")

_DESIGNATION = re.compile(r"M\s*(\d{1,3}(?:\.\d+)?)(?:\s*[x×*]\s*(\d{1,2}(?:\.\d+)?))?(?:\s*-\s*\d[e-h])?", re.I)


@equation("Pitch diameter", "d_p")
def pitch_diameter(d: Length, p: Length) -> Length:
    """Where ridge and groove are equally wide, in an ISO metric thread."""
    return d - 0.649519 * p


@equation("Core diameter", "d_c")
def root_diameter(d: Length, p: Length) -> Length:
    """At the rounded root of an ISO metric bolt. The hole in the nut is a little larger."""
    return d - 1.226869 * p


@equation("Tensile stress area", "A_t")
def stress_area(d_p: Length, d_c: Length) -> Area:
    """A threaded rod is as strong as a plain one whose diameter is the mean of the pitch and core diameters."""
    return pi / 4 * ((d_p + d_c) / 2) ** 2


class Thread(NamedTuple):
    """An ISO metric thread, in metres."""

    diameter: float
    pitch: float

    @property
    def pitch_diameter(self) -> float:
        return pitch_diameter(self.diameter, self.pitch)

    @property
    def root_diameter(self) -> float:
        return root_diameter(self.diameter, self.pitch)

    @property
    def stress_area(self) -> float:
        return stress_area(self.pitch_diameter, self.root_diameter)

    @property
    def standard(self) -> bool:
        return any(isclose(self.pitch, pitch) for pitch in _pitches(self.diameter))

    @property
    def designation(self) -> str:
        """Such as M16 or M16x1.5. A coarse pitch is not written, and there is none above M68."""
        coarse = self.standard and isclose(self.pitch, _pitches(self.diameter)[0]) and self.diameter < 0.07
        return f"M{self.diameter * 1e3:g}" + ("" if coarse else f"x{self.pitch * 1e3:g}")


def _rows() -> list[dict[str, Any]]:
    return load_table(__package__, "metric_threads").rows


def _pitches(diameter: float) -> list[float]:
    """The listed pitches of a diameter, the coarse one first."""
    for row in _rows():
        if isclose(row["diameter_mm"] / 1e3, diameter):
            return [float(p) / 1e3 for p in (row["coarse_pitch_mm"], *(row["fine_pitches_mm"] or "").split())]
    return []


@cache
def coarse_threads(first_choice: bool = False) -> tuple[Thread, ...]:
    """The coarse series, ascending. `first_choice` leaves out M14, M18, M22, M27 and the other second choices."""
    wanted = ("first",) if first_choice else ("first", "second")
    return tuple(Thread(r["diameter_mm"] / 1e3, r["coarse_pitch_mm"] / 1e3) for r in _rows() if r["choice"] in wanted)


def parse(designation: str) -> Thread:
    """Read M16, M16x1.5 or M16 × 1.5-6g. The message of its ValueError is a rule, to follow an input's label."""
    found = _DESIGNATION.fullmatch(designation.strip())
    if not found:
        raise ValueError("write an ISO metric thread, such as M16 or M16x1.5.")
    diameter = float(found[1]) / 1e3
    if not found[2] and not _pitches(diameter):
        raise ValueError(f"M{found[1]} is not a listed size, so give its pitch too, as in M16x1.5.")
    pitch = float(found[2]) / 1e3 if found[2] else _pitches(diameter)[0]
    if not 0 < pitch <= diameter / 3:
        raise ValueError("the pitch must be above zero and at most a third of the diameter.")
    return Thread(diameter, pitch)


def smallest_thread(
    *, diameter: float = 0, root_diameter: float = 0, stress_area: float = 0, first_choice: bool = False
) -> Thread | None:
    """The smallest coarse thread that has at least these sizes, or None if M100 has not."""
    slack = 1 + 1e-9
    for thread in coarse_threads(first_choice):
        wide = thread.diameter * slack >= diameter and thread.root_diameter * slack >= root_diameter
        if wide and thread.stress_area * slack >= stress_area:
            return thread
    return None


def choose_thread(
    sheet: Worksheet,
    *,
    diameter: float = 0,
    root_diameter: float = 0,
    stress_area: float = 0,
    first_choice: bool = False,
    title: str = "Standard thread",
    output: str = "",
) -> Thread | None:
    """Pick the smallest coarse thread on a worksheet, and show it beside the size below, which falls short.

    `output` names a text output for the designation. Above M100 it warns, and returns None.
    """
    chosen = smallest_thread(
        diameter=diameter, root_diameter=root_diameter, stress_area=stress_area, first_choice=first_choice
    )
    if chosen is None:
        sheet.warn(f"{title}: even M100, the largest listed size, is too small.")
        return None
    series = coarse_threads(first_choice)
    place = series.index(chosen)
    rows = [
        (t.designation, t.stress_area if stress_area else t.root_diameter, "chosen" if t == chosen else "too small")
        for t in series[max(0, place - 1) : place + 1]
    ]
    needs = [
        f"{name} of at least {sheet.show(value, kind)}"
        for name, value, kind in (
            ("a major diameter", diameter, Length),
            ("a core diameter", root_diameter, Length),
            ("a stress area", stress_area, Area),
        )
        if value
    ]
    heading, kind = ("A_t", Area) if stress_area else ("d_c", Length)
    note = f"The smallest {'first-choice ' * first_choice}ISO coarse thread with {' and '.join(needs) or 'any size'}."
    sheet.table(title, {"Thread": None, heading: kind, "Result": None}, rows, note=note)
    if output:
        sheet.output(**{output: chosen.designation})
    return chosen


def given_thread(sheet: Worksheet, input: str, designation: str) -> Thread:
    """The thread that a text input names. Refuses one that cannot be read, and warns of an unlisted pitch."""
    try:
        thread = parse(designation)
    except ValueError as error:
        raise sheet.error(input, str(error)) from None
    if not thread.standard:
        sheet.warn(f"{thread.designation} is not among the usual ISO threads, so it may be hard to buy.")
    return thread


def show_core(sheet: Worksheet, thread: Thread, symbol: str) -> float:
    """State the core diameter of the thread in use, which is seldom the least one that was needed."""
    return sheet.state(f"Core diameter of {thread.designation}", symbol, thread.root_diameter, Length)


def show_stress_area(sheet: Worksheet, thread: Thread, output: str = "") -> float:
    """Work out the stress area from the diameter and pitch, step by step."""
    d_p = sheet.apply(pitch_diameter, *thread, note=f"{thread.designation}.")
    d_c = sheet.apply(root_diameter, *thread)
    return sheet.apply(stress_area, d_p, d_c, output=output)
