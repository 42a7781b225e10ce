"""A stress cycle, its notch factors, and the inputs that accept them however a problem gives them."""

from collections.abc import Callable
from math import sqrt
from typing import Any, NamedTuple

from .. import materials
from ..engine import Equation, Worksheet, choice, input_group, notation, number
from ..engine.quantities import Factor, Ratio, Stress
from . import endurance, lines, notches

equation = notation(lines.equation, R="stress ratio", tau_m="mean shear stress")

Apply = Callable[..., float]
"""`Worksheet.apply`, or `quietly`."""


@equation("Mean stress", "sigma_m")
def mean_stress(sigma_max: Stress, sigma_min: Stress) -> Stress:
    """The steady part of the cycle. Compression counts as negative."""
    return (sigma_max + sigma_min) / 2


@equation("Alternating stress", "sigma_v")
def alternating_stress(sigma_max: Stress, sigma_min: Stress) -> Stress:
    """The amplitude: half of the range."""
    return (sigma_max - sigma_min) / 2


@equation("Least stress", "sigma_min")
def least_stress(R: Factor, sigma_max: Stress) -> Stress:
    """The stress ratio is −1 for a completely reversed stress and 0 for a repeated one."""
    return R * sigma_max


@equation("Mean stress from the ratio", "sigma_m")
def mean_from_ratio(sigma_v: Stress, R: Factor) -> Stress:
    """A ratio above 1 describes a cycle that is wholly compressive."""
    return sigma_v * (1 + R) / (1 - R)


@equation("Alternating stress at the notch", "sigma_a")
def at_notch(K_f: Ratio, sigma_v: Stress) -> Stress:
    """What the fatigue lines and the S-N line are entered with."""
    return K_f * sigma_v


@equation("Equivalent mean stress", "sigma_m_prime")
def equivalent_mean(sigma_m: Stress, tau_m: Stress) -> Stress:
    """Von Mises's sum of the mean stresses. A compressive one neither helps nor harms."""
    return sqrt(max(sigma_m, 0) ** 2 + 3 * tau_m**2)


@equation("Yield strength", "sigma_y", where={"psi": "yield strength over tensile strength"})
def yield_from_ratio(psi: Ratio, sigma_u: Stress) -> Stress:
    """The share is 0.55 to 0.65 for a hot-rolled carbon steel."""
    return psi * sigma_u


class Cycle(NamedTuple):
    alternating: float
    mean: float


class Notch(NamedTuple):
    """The fatigue notch factor, and whether it also multiplies the mean stress."""

    factor: float
    on_mean: bool


UNFACTORED = {"sigma_a": "sigma_a_y", "sigma_m": "sigma_m_y"}
"""The stresses that count for yielding, where they differ from those that count for fatigue."""


def quietly(equation: Equation, *args: float, **_: Any) -> float:
    """Evaluate with no working, for a search."""
    return equation(*args)


def _names(letter: str, tag: str = "") -> dict[str, str]:
    return {f"sigma_{part}": f"{letter}_{part}{tag}" for part in ("max", "min", "m", "v", "a")}


def split(apply: Apply, greatest: float, least: float, letter: str = "sigma", tag: str = "") -> Cycle:
    """A cycle from its extremes. `letter` and `tag` make the symbols: "tau", or "_b" for bending."""
    names = _names(letter, tag)
    mean = apply(mean_stress, greatest, least, symbols=names)
    return Cycle(apply(alternating_stress, greatest, least, symbols=names), mean)


def notched(apply: Apply, cycle: Cycle, notch: Notch, shear_factor: float | None = None) -> Cycle:
    """The cycle that the metal at the notch feels. A shear cycle comes with its own factor."""
    factor, letter, K = (shear_factor, "tau", "K_fs") if shear_factor else (notch.factor, "sigma", "K_f")
    if factor == 1:
        return cycle
    note = "The factor is applied to the mean stress too." if notch.on_mean else "The mean stress stays nominal."
    alternating = apply(at_notch, factor, cycle.alternating, symbols=_names(letter) | {"K_f": K}, note=note)
    if not notch.on_mean:
        return Cycle(alternating, cycle.mean)
    names = {"K_f": K, "sigma_v": f"{letter}_m", "sigma_a": f"{letter}_m_n"}
    return Cycle(alternating, apply(at_notch, factor, cycle.mean, title="Mean stress at the notch", symbols=names))


def combined(apply: Apply, normal: Cycle, shear: Cycle) -> Cycle:
    """The normal stress cycle that does the same harm as both."""
    names = {"sigma": "sigma_a", "tau": "tau_a", "sigma_eq": "sigma_a_prime"}
    title = "Equivalent alternating stress"
    alternating = apply(lines.von_mises, normal.alternating, shear.alternating, title=title, symbols=names)
    return Cycle(alternating, apply(equivalent_mean, normal.mean, shear.mean))


def combined_peak(apply: Apply, normal: Cycle, shear: Cycle, note: str = "") -> float:
    """The von Mises stress when both reach their largest magnitude together."""
    names = {"sigma": "sigma_p", "tau": "tau_p", "sigma_eq": "sigma_p_prime"}
    sigma = apply(lines.peak_stress, *normal, note=note, symbols=UNFACTORED if note else None)
    tau = apply(lines.peak_stress, *shear, title="Peak shear stress", symbol="tau_p", symbols=_names("tau"))
    return apply(lines.von_mises, sigma, tau, title="Equivalent peak stress", symbols=names)


def extremes(sheet: Worksheet, name: str, greatest: float | None, least: float | None) -> tuple[float, float] | None:
    """The inputs `max_NAME` and `min_NAME`, which come as a pair or not at all."""
    if greatest is None and least is None:
        return None
    if greatest is None or least is None:
        missing = f"max_{name}" if greatest is None else f"min_{name}"
        raise sheet.error(missing, "give both ends of the cycle. For a steady value, give the same twice.")
    sheet.require(least <= greatest, f"min_{name}", "cannot be above the greatest. Mind the signs.")
    return greatest, least


@input_group
def cycle_inputs(
    sheet: Worksheet,
    max_stress: float | None = number(Stress, "Greatest stress", "sigma_max", optional=True, signed=True),
    alternating_stress: float | None = number(
        Stress, "Alternating stress", "sigma_v", instead_of="max_stress", at_least=0, help="Half of the range."
    ),
    min_stress: float | None = number(
        Stress,
        "Least stress",
        "sigma_min",
        optional=True,
        signed=True,
        help="Compression is negative. With this and its alternatives empty, the stress is completely reversed.",
    ),
    mean_stress: float | None = number(Stress, "Mean stress", "sigma_m", instead_of="min_stress", signed=True),
    stress_ratio: float | None = number(Factor, "Stress ratio", "R", instead_of="min_stress", signed=True),
) -> Cycle | None:
    """The nominal cycle, or None if no stress was given."""
    if min_stress is None and mean_stress is None and stress_ratio is None:
        if (amplitude := max_stress if alternating_stress is None else alternating_stress) is None:
            return None
        sheet.require(amplitude >= 0, "min_stress", "is needed when the greatest stress is compressive.")
        sheet.state("Mean stress", "sigma_m", 0, Stress, note="None was given: the stress is completely reversed.")
        return Cycle(amplitude, 0)
    if alternating_stress is not None:
        if mean_stress is not None:
            return Cycle(alternating_stress, mean_stress)
        if min_stress is not None:
            note = "The least stress plus the alternating stress."
            mean = sheet.state("Mean stress", "sigma_m", min_stress + alternating_stress, Stress, note=note)
            return Cycle(alternating_stress, mean)
        sheet.require(stress_ratio != 1, "stress_ratio", "cannot be 1 for a stress that alternates.")
        return Cycle(alternating_stress, sheet.apply(mean_from_ratio, alternating_stress, stress_ratio or 0))
    if max_stress is None:
        raise sheet.error("max_stress", "give this, or the alternating stress.")
    if mean_stress is not None:
        sheet.require(mean_stress <= max_stress, "mean_stress", "cannot be above the greatest stress.")
        note = "The greatest stress less the mean."
        return Cycle(
            sheet.state("Alternating stress", "sigma_v", max_stress - mean_stress, Stress, note=note), mean_stress
        )
    culprit = "stress_ratio" if min_stress is None else "min_stress"
    least = sheet.apply(least_stress, stress_ratio or 0, max_stress) if min_stress is None else min_stress
    sheet.require(least <= max_stress, culprit, "the least stress cannot be above the greatest. Mind the signs.")
    return split(sheet.apply, max_stress, least)


@input_group
def notch_inputs(
    sheet: Worksheet,
    fatigue_notch_factor: float | None = number(
        Ratio, "Fatigue notch factor", "K_f", default=1, at_least=1, section="Notch"
    ),
    stress_concentration_factor: float | None = number(
        Ratio, "Theoretical factor", "K_t", instead_of="fatigue_notch_factor", at_least=1
    ),
    notch_sensitivity: float | None = number(
        Ratio, "Notch sensitivity", "q", optional=True, at_least=0, at_most=1, help="Goes with K_t. 1 if empty."
    ),
    notch_on_mean: str = choice(
        "Notch factor on the mean stress", {"no": "No, as for a ductile metal", "yes": "Yes"}, default="no"
    ),
) -> Notch:
    K_f = fatigue_notch_factor or 1
    if stress_concentration_factor is not None:
        q = 1 if notch_sensitivity is None else notch_sensitivity
        K_f = sheet.apply(notches.notch_factor, q, stress_concentration_factor)
    elif notch_sensitivity is not None:
        sheet.warn("Notch sensitivity: not used without a theoretical factor.")
    return Notch(K_f, notch_on_mean == "yes")


def shear_notch_input(**options: Any) -> Any:
    help = "The same as K_f if empty."
    return number(Ratio, "Notch factor in shear", "K_fs", optional=True, at_least=1, help=help, **options)


def warn_if_brittle(sheet: Worksheet, notch: Notch) -> None:
    """Grey iron neither yields at a notch nor follows the lines that were drawn for steel."""
    name = sheet.inputs.get("material")
    if sheet.inputs.get("metal") == "cast-iron" or (name and materials.material(name).brittle):
        advice = "" if notch.on_mean or notch.factor == 1 else " Apply the notch factor to the mean stress too."
        sheet.warn(f"Grey iron is brittle, and a tensile mean stress harms it more than these lines say.{advice}")


@input_group
def strength_inputs(
    sheet: Worksheet,
    material: str | None = materials.material_input(section="Material"),
    ultimate_strength: float | None = number(Stress, "Tensile strength", "sigma_u", optional=True),
    yield_strength: float | None = number(Stress, "Yield strength", "sigma_y", optional=True),
    yield_ratio: float | None = number(
        Ratio, "Yield over tensile strength", "psi", instead_of="yield_strength", at_most=1
    ),
    endurance_limit: float = number(
        Stress,
        "Endurance limit of the part",
        "sigma_e",
        help="Corrected for surface, size and load, but not the notch.",
    ),
    endurance_ratio: float | None = number(
        Ratio,
        "Endurance limit over tensile strength",
        "phi",
        instead_of="endurance_limit",
        below=1,
        help="0.5 for a polished steel specimen, and near 0.3 for a machined part.",
    ),
) -> lines.Strengths:
    if yield_ratio or endurance_ratio:
        if ultimate_strength is None:
            raise sheet.error("ultimate_strength", "is needed when another strength is given as a share of it.")
        if yield_ratio:
            yield_strength = sheet.apply(yield_from_ratio, yield_ratio, ultimate_strength)
        if endurance_ratio:
            endurance_limit = sheet.apply(
                endurance.specimen_estimate,
                endurance_ratio,
                ultimate_strength,
                title="Endurance limit",
                symbol="sigma_e",
            )
    endurance.require_order(sheet, ultimate_strength, yield_strength, endurance_limit)
    return lines.Strengths(endurance_limit, ultimate_strength, yield_strength)
