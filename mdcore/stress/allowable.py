"""The allowable normal stress, and the rating and sizing of a section against it."""

from collections.abc import Callable, Sequence
from math import sqrt
from typing import Any, NamedTuple

from .. import materials
from ..design import safety
from ..engine import Worksheet, input_group, notation, number, output
from ..engine.quantities import Length, Ratio, Stress
from .sections import Section

equation = notation(sigma_all="allowable stress", sigma="stress at the worst fibre")


@equation("Multiple of the loads that is allowed", "lambda_")
def load_factor(sigma_all: Stress, sigma: Stress) -> Ratio:
    """Stress is in proportion to load, so every load may grow by this much."""
    return sigma_all / sigma


class Allowable(NamedTuple):
    """`strength` is what the factor of safety divided, or None if the allowable stress was given."""

    stress: float
    strength: float | None = None
    brittle: bool = False

    @property
    def symbol(self) -> str:
        """That of the strength."""
        return "sigma_ut" if self.brittle else "sigma_yt"


def require_yield_of_steel(sheet: Worksheet, material: str | None, yield_strength: float | None) -> None:
    """The table has only a tensile strength for some steels, which must not pass for brittle materials."""
    if material and yield_strength is None and not materials.material(material).brittle:
        raise sheet.error("yield_strength", f"the table has no value for {material}, so give one.")


@input_group
def allowable_inputs(
    sheet: Worksheet,
    material: str | None = materials.material_input(section="Strength"),
    yield_strength: float | None = number(Stress, "Yield strength", "sigma_yt", optional=True),
    ultimate_strength: float | None = number(
        Stress, "Tensile strength", "sigma_ut", optional=True, help="For a brittle material, with no yield strength."
    ),
    allowable_stress: float | None = number(Stress, "Allowable stress", "sigma_all", instead_of="yield_strength"),
    factor_of_safety: float = number(Ratio, "Factor of safety", "n", default=1, help="Divides the strength."),
) -> Allowable | None:
    """None if no strength was given."""
    if allowable_stress is not None:
        if factor_of_safety != 1:
            sheet.warn("The factor of safety is not used, because an allowable stress already includes one.")
        return Allowable(allowable_stress)
    require_yield_of_steel(sheet, material, yield_strength)
    strength, brittle = yield_strength or ultimate_strength, yield_strength is None
    if strength is None:
        return None
    sheet.require(strength <= (ultimate_strength or strength), "yield_strength", "cannot exceed the tensile strength.")
    if factor_of_safety < 1:
        sheet.warn("A factor of safety below 1 allows a stress above the strength.")
    sheet.heading("What is allowed")
    note = "With no yield strength, the material is taken as brittle." if brittle else ""
    symbols = {"S": "sigma_ut" if brittle else "sigma_yt"}
    stress = sheet.apply(safety.allowable_stress, strength, factor_of_safety, symbols=symbols, note=note)
    return Allowable(stress, strength, brittle)


def compression_input() -> Any:
    return number(
        Stress, "Allowable compression", "sigma_c", optional=True, help="If it differs from tension, as in cast iron."
    )


def least_size(demand: Callable[[float], float], limit: float, guess: float) -> float:
    """The size at which `demand` comes down to `limit`. It must fall as the size grows."""
    low = high = guess
    for _ in range(200):
        if demand(high) > limit:
            low, high = high, high * 4
        elif demand(low) <= limit:
            low, high = low / 4, low
        else:
            break
    else:
        raise OverflowError("no size carries the load")
    for _ in range(42):
        middle = sqrt(low * high)
        low, high = (middle, high) if demand(middle) > limit else (low, middle)
    return high


STRENGTH_OUTPUTS = {
    "required_depth": output(Length, "Least depth or diameter, in proportion", needs="yield_strength", main=True),
    "required_width": output(Length, "Width at that depth", needs="yield_strength"),
    "safety_factor": output(Ratio, "Factor of safety of the given section", needs="yield_strength"),
    "load_factor": output(Ratio, "Multiple of the loads that is allowed", needs="yield_strength"),
}


def _demands(
    stresses: Sequence[float], allowable: Allowable, compression: float | None
) -> list[tuple[str, float, float]]:
    """The name, the greatest size and the limit of each sense of stress."""
    return [
        ("tension", max(stresses), allowable.stress),
        ("compression", -min(stresses), compression or allowable.stress),
    ]


def allowed_multiple(
    sheet: Worksheet, stresses: Sequence[float], allowable: Allowable, compression: float | None
) -> float:
    """How far the loads that cause these stresses may grow, with the working shown."""
    name, stress, limit = max(_demands(stresses, allowable, compression), key=lambda demand: demand[1] / demand[2])
    if name == "compression" and allowable.brittle and compression is None:
        sheet.warn("Compression is held to the tensile allowable, which underrates grey iron. Give its own allowable.")
    return sheet.apply(load_factor, limit, stress, symbols={"sigma": "sigma_max"}, note=f"The {name} governs.")


def rate_and_scale(
    sheet: Worksheet,
    section: Section,
    stresses: Callable[[float], Sequence[float]],
    allowable: Allowable | None,
    compression: float | None,
) -> float | None:
    """Checks a section, and records the `STRENGTH_OUTPUTS`. Returns the scale at which it would just pass.

    `stresses` gives the stress at each critical fibre, with the section scaled by some factor.
    """
    if allowable is None:
        sheet.require(compression is None, "allowable_stress", "is needed with the allowable compression.")
        return None

    sheet.heading("Strength")
    actual = stresses(1)
    for name, stress, limit in _demands(actual, allowable, compression):
        if stress > 0:
            sheet.check_at_most(f"Greatest {name}", stress, limit, Stress)
    sheet.output(load_factor=allowed_multiple(sheet, actual, allowable, compression))
    if allowable.strength and compression is None:
        symbols = {"S": allowable.symbol, "sigma": "sigma_max"}
        sheet.apply(
            safety.factor_of_safety, allowable.strength, max(map(abs, actual)), symbols=symbols, output="safety_factor"
        )

    def usage(size: float) -> float:
        return max(stress / limit for _, stress, limit in _demands(stresses(size), allowable, compression))

    scale = least_size(usage, limit=1, guess=1)
    note = "Found by trial: multiply every dimension of the section by s, until the stress equals the allowable."
    sheet.state("Scale that just carries the loads", "s", scale, Ratio, note=note)
    sheet.state("Least depth", "h", scale * section.depth, Length, output="required_depth")
    if section.width:
        sheet.state("Width at that depth", "b", scale * section.width, Length, output="required_width")
    return scale
