"""The fatigue lines: how much alternating stress a part can take on top of a mean stress.

The alternating stress here already includes any notch factor. The equations hold for a tensile mean stress;
`safety` and `show_safety` also deal with a compressive one.
"""

from collections.abc import Mapping
from math import inf, sqrt
from typing import Any, NamedTuple

from ..engine import Equation, Worksheet, choice, notation
from ..engine.quantities import Ratio, Stress

equation = notation(
    sigma_max="greatest stress of the cycle",
    sigma_min="least stress of the cycle",
    sigma_m="mean stress",
    sigma_v="alternating (variable) stress",
    sigma_a="alternating stress at the notch",
    sigma_e="endurance limit of the part",
    sigma_u="ultimate tensile strength",
    sigma_y="yield strength",
    K_f="fatigue notch factor",
    n="factor of safety",
)


@equation("Factor of safety, Goodman", "n")
def goodman(sigma_a: Stress, sigma_m: Stress, sigma_e: Stress, sigma_u: Stress) -> Ratio:
    """A straight line to the tensile strength. Both stresses grow in proportion, and the mean is tensile."""
    return 1 / (sigma_a / sigma_e + sigma_m / sigma_u)


@equation("Factor of safety, Soderberg", "n")
def soderberg(sigma_a: Stress, sigma_m: Stress, sigma_e: Stress, sigma_y: Stress) -> Ratio:
    """A straight line to the yield strength: the most cautious of the lines. The mean is tensile."""
    return 1 / (sigma_a / sigma_e + sigma_m / sigma_y)


@equation("Factor of safety, Gerber", "n")
def gerber(sigma_a: Stress, sigma_m: Stress, sigma_e: Stress, sigma_u: Stress) -> Ratio:
    """A parabola through the middle of the test results for ductile steels. The mean is tensile."""
    return 2 / (sigma_a / sigma_e + sqrt((sigma_a / sigma_e) ** 2 + (2 * sigma_m / sigma_u) ** 2))


@equation("Factor of safety, ASME ellipse", "n")
def asme_elliptic(sigma_a: Stress, sigma_m: Stress, sigma_e: Stress, sigma_y: Stress) -> Ratio:
    """A quarter ellipse to the yield strength, used for shafts. The mean is tensile."""
    return 1 / sqrt((sigma_a / sigma_e) ** 2 + (sigma_m / sigma_y) ** 2)


@equation("Factor of safety, no tensile mean", "n")
def reversed_safety(sigma_e: Stress, sigma_a: Stress) -> Ratio:
    """For a completely reversed stress, and for a compressive mean, which is given no credit."""
    return sigma_e / sigma_a


@equation("Peak stress", "sigma_p")
def peak_stress(sigma_a: Stress, sigma_m: Stress) -> Stress:
    """The largest magnitude reached in the cycle, in tension or compression."""
    return sigma_a + abs(sigma_m)


@equation("Factor of safety against first-cycle yield", "n_y", where={"sigma_p": "peak stress"})
def first_cycle_yield(sigma_y: Stress, sigma_p: Stress) -> Ratio:
    """Langer's line. The yield strength is taken to be the same in tension and compression."""
    return sigma_y / sigma_p


@equation(
    "Factor of safety, modified Goodman",
    "n",
    where={"n_G": "factor of safety by Goodman's line", "n_y": "factor of safety against first-cycle yield"},
)
def modified_goodman(n_G: Ratio, n_y: Ratio) -> Ratio:
    """Goodman's line, cut off where the part would yield."""
    return min(n_G, n_y)


@equation("Mean stress where Goodman's line meets the yield line", "sigma_m")
def corner_mean(sigma_u: Stress, sigma_y: Stress, sigma_e: Stress) -> Stress:
    """If the endurance limit is above the yield strength there is no corner, and yielding always governs."""
    return sigma_u * (sigma_y - sigma_e) / (sigma_u - sigma_e)


@equation("Von Mises stress", "sigma_eq", where={"sigma": "normal stress", "tau": "shear stress"})
def von_mises(sigma: Stress, tau: Stress) -> Stress:
    """Apply it to the alternating parts and to the mean parts separately. The stresses are taken to be in phase."""
    return sqrt(sigma**2 + 3 * tau**2)


class Strengths(NamedTuple):
    """In Pa. A static strength may be unknown; `lacking` says whether a line can do without it."""

    endurance_limit: float
    ultimate_strength: float | None
    yield_strength: float | None


class Line(NamedTuple):
    """`needs` names the static strengths that it uses. The first is where it meets the axis of mean stress."""

    label: str
    equation: Equation
    needs: tuple[str, ...]


LINES = {
    "goodman": Line("Goodman", goodman, ("ultimate_strength",)),
    "modified-goodman": Line("Modified Goodman", goodman, ("ultimate_strength", "yield_strength")),
    "soderberg": Line("Soderberg", soderberg, ("yield_strength",)),
    "gerber": Line("Gerber", gerber, ("ultimate_strength",)),
    "asme-elliptic": Line("ASME elliptic", asme_elliptic, ("yield_strength",)),
}


def line_input(label: str = "Fatigue line", **options: Any) -> Any:
    options.setdefault("default", "goodman")
    return choice(label, {key: line.label for key, line in LINES.items()}, aliases={"asme": "asme-elliptic"}, **options)


def lacking(line: str, strengths: Strengths) -> str | None:
    """The name of a strength that the line needs and is not known."""
    return next((name for name in LINES[line].needs if getattr(strengths, name) is None), None)


def safety(line: str, alternating: float, mean: float, strengths: Strengths, peak: float | None = None) -> float:
    """The factor of safety by a line, with no working: infinite if nothing tires the part.

    `peak` is the stress that could yield it, if that is not simply the sum of the two.
    """
    n = inf
    if mean > 0:
        n = LINES[line].equation(alternating, mean, strengths.endurance_limit, getattr(strengths, LINES[line].needs[0]))
    elif alternating > 0:
        n = reversed_safety(strengths.endurance_limit, alternating)
    peak = peak_stress(alternating, mean) if peak is None else peak
    if line == "modified-goodman" and strengths.yield_strength and peak:
        return modified_goodman(n, first_cycle_yield(strengths.yield_strength, peak))
    return n


def show_safety(
    sheet: Worksheet,
    line: str,
    alternating: float,
    mean: float,
    strengths: Strengths,
    peak: float | None = None,
    *,
    limit_symbol: str = "sigma_e",
    symbols: Mapping[str, str] | None = None,
) -> float:
    """`safety`, with its working. Needs an alternating stress or a tensile mean."""
    chosen, modified = LINES[line], line == "modified-goodman"
    names = {"n": "n_G" if modified else "n", "sigma_e": limit_symbol, **(symbols or {})}
    if mean > 0:
        static = getattr(strengths, chosen.needs[0])
        n = sheet.apply(chosen.equation, alternating, mean, strengths.endurance_limit, static, symbols=names)
    else:
        n = sheet.apply(reversed_safety, strengths.endurance_limit, alternating, symbols=names)
    if modified and strengths.yield_strength:
        return sheet.apply(
            modified_goodman, n, show_yield(sheet, alternating, mean, strengths.yield_strength, peak, symbols)
        )
    return n


def show_yield(
    sheet: Worksheet,
    alternating: float,
    mean: float,
    strength: float,
    peak: float | None = None,
    symbols: Mapping[str, str] | None = None,
) -> float:
    """The factor of safety against yielding on the first cycle, with its working."""
    peak = sheet.apply(peak_stress, alternating, mean) if peak is None else peak
    return sheet.apply(first_cycle_yield, strength, peak, symbols=symbols)
