"""The size of the teeth: given in one of three ways, or the smallest standard one that is strong enough."""

from collections.abc import Callable
from functools import cache
from math import exp, log
from typing import Any, NamedTuple

from ..engine import Worksheet, choice, input_group, load_table, number
from ..engine.quantities import Force, Length, Ratio
from ..engine.worksheet import Scratch
from . import teeth
from .teeth import DiametralPitch

NEEDED = "give this or, to have one chosen, a load, a speed and a material's strength."
INCH_PITCHES = (48, 40, 32, 24, 20, 16, 12, 10, 8, 6, 5, 4, 3, 2.5, 2, 1.5, 1)


@input_group
def module_inputs(
    sheet: Worksheet,
    module: float | None = number(Length, "Module", "m", optional=True, help="Leave it empty to have one chosen."),
    diametral_pitch: float | None = number(DiametralPitch, "Diametral pitch", "P_d", instead_of="module"),
    circular_pitch: float | None = number(Length, "Circular pitch", "p", instead_of="module"),
) -> float | None:
    if diametral_pitch:
        return sheet.apply(teeth.module_from_diametral_pitch, diametral_pitch)
    return sheet.apply(teeth.module_from_pitch, circular_pitch) if circular_pitch else module


class Rules(NamedTuple):
    series: str
    criterion: str

    @property
    def sizes(self) -> list[float]:
        if self.series == "inch":
            return [0.0254 / pitch for pitch in INCH_PITCHES]
        rows = load_table(__package__, "modules").rows
        return [row["module_mm"] / 1000 for row in rows if self.series == "both" or row["choice"] == 1]


@input_group
def rule_inputs(
    sheet: Worksheet,
    module_series: str = choice(
        "Standard modules",
        {"first": "First choice", "both": "First and second choice", "inch": "Diametral pitches"},
        default="first",
        section="Conventions",
    ),
    size_for: str = choice(
        "Choose the module for", {"both": "Bending and wear, where known", "bending": "Bending alone"}, default="both"
    ),
) -> Rules:
    return Rules(module_series, size_for)


class Trial(NamedTuple):
    """The effective load on a pair and its strengths, each None if the data do not give it."""

    load: float | None
    beam: float | None
    wear: float | None

    def strength(self, criterion: str = "both") -> float | None:
        counted = (self.beam,) if criterion == "bending" else (self.beam, self.wear)
        return min((value for value in counted if value is not None), default=None)


Attempt = Callable[[Worksheet, float, bool], Trial]
"""Works out a pair of a given module. Its teeth are whole numbers if the flag is set."""


def crossing(excess: Callable[[float], float], low: float, high: float) -> float:
    """Where `excess` passes from below zero at `low` to above it at `high`, by the Illinois method in logarithms."""
    x0, x1, y0, y1 = log(low), log(high), excess(low), excess(high)
    for _ in range(60):
        if abs(y1) < 1e-11 or y1 == y0:
            break
        x = x1 - y1 * (x1 - x0) / (y1 - y0)
        y = excess(exp(x))
        x0, y0 = (x1, y1) if y * y1 < 0 else (x0, y0 / 2)
        x1, y1 = x, y
    return exp(x1)


def choose_module(sheet: Worksheet, attempt: Attempt, rules: Rules, safety: float, largest: float = 1.0) -> float:
    """The smallest standard module, up to `largest`, that has the factor of safety. Shows the last few trials."""

    def tried(m: float, whole: bool) -> tuple[Trial, float]:
        trial = attempt(Scratch(sheet.calculator), m, whole)
        strength = trial.strength(rules.criterion)
        if trial.load is None or strength is None:
            raise sheet.error("module", NEEDED)
        return trial, strength / trial.load

    @cache
    def excess(m: float) -> float:
        return log(tried(m, False)[1] / safety)

    rows: list[tuple[Any, ...]] = []
    for m in (size for size in rules.sizes if size <= largest):
        trial, n = tried(m, True)
        rows.append((m, *("–" if force is None else force for force in trial), n))
        if n >= safety * (1 - 1e-9):
            break
    else:
        raise sheet.error("module", "no standard module is strong enough. Use larger wheels or a stronger material.")

    sheet.heading("Module")
    columns = {"Module": Length, "Effective load": Force, "Beam strength": Force, "Wear strength": Force, "n": Ratio}
    counted = (
        "bending"
        if rules.criterion == "bending" or trial.wear is None
        else "wear"
        if trial.beam is None
        else "bending and wear"
    )
    note = f"The load depends on the size, so try sizes in turn until n reaches {safety:g} in {counted}."
    sheet.table("Trials", columns, rows[-3:], note=note)
    high = next((size for size in (m, 1.05 * m, 1.2 * m) if excess(size) >= 0), None)
    low = next((m / 2**step for step in range(1, 40) if excess(m / 2**step) < 0), None)
    if high and low:
        note = "Between the trials, where the factor of safety is just met."
        sheet.state("Least module", "m", crossing(excess, low, high), Length, note=note, output="required_module")
    note = f"A diametral pitch of {0.0254 / m:g}." if rules.series == "inch" else "The first trial that passes."
    return sheet.state("Standard module", "m", m, Length, note=note)
