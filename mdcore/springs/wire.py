"""Spring wire: standard sizes, and strength and stiffness by material and size."""

from functools import cache
from typing import Any, NamedTuple

from ..engine import choice, interpolate, load_table, notation
from ..engine.quantities import Factor, Length, Share, Stress

equation = notation(
    d="wire diameter",
    S_ut="tensile strength of the wire",
    A="strength of a 1 mm wire",
    m="exponent of the fit",
    r="allowable share of the tensile strength",
).printing(S_ut="sigma_u")

INCH = 0.0254

WIRES = {
    **{f"grade-{grade}": f"Cold-drawn steel, IS 4454 grade {grade}" for grade in range(1, 5)},
    "SW": "Oil-hardened steel, IS 4454 SW",
    "VW": "Oil-hardened valve wire, IS 4454 VW",
    "music": "Music wire, A228",
    "hard-drawn": "Hard-drawn wire, A227",
    "oil-tempered": "Oil-tempered wire, A229",
    "chrome-vanadium": "Chrome-vanadium, A232",
    "chrome-silicon": "Chrome-silicon, A401",
    "stainless-302": "Stainless 302, A313",
    "phosphor-bronze": "Phosphor bronze, B159",
}
EARLY_YIELDING = ("stainless-302", "phosphor-bronze")
"""These yield at a smaller share of their tensile strength than carbon and alloy steels do."""
SIZES = {"metric": "Metric", "whole-mm": "Whole millimetres", "swg": "Standard Wire Gauge", "exact": "Not rounded"}


@equation("Tensile strength of wire", "S_ut", units={"S_ut": "MPa", "A": "MPa", "d": "mm"}, empirical=True)
def fitted_strength(A: Stress, d: Length, m: Factor) -> Stress:
    """Drawing hardens thin wire more than thick. Holds only for the diameters that were fitted."""
    return A / d**m


@equation("Allowable shear stress", "tau_all")
def allowable_shear(r: Share, S_ut: Stress) -> Stress:
    """From 0.3 of the tensile strength, for cautious design, to 0.5 for a static load."""
    return r * S_ut


@equation("Allowable bending stress", "sigma_all")
def allowable_bending(r: Share, S_ut: Stress) -> Stress:
    """Wire yields in bending at about 0.6 of its tensile strength if stainless or non-ferrous, and 0.75 or more if not."""
    return r * S_ut


class Moduli(NamedTuple):
    elastic: float
    shear: float


def wire_input(**options: Any) -> Any:
    return choice("Wire material", WIRES, **options)


def sizes_input(**options: Any) -> Any:
    help = "Metric sizes are those of the IS 4454 strength tables to 8 mm, then whole millimetres."
    return choice("Wire sizes", SIZES, default="metric", help=help, **options)


@cache
def _listed_strengths(wire: str) -> tuple[list[float], list[float]] | None:
    for name in ("wire_cold_drawn", "wire_oil_hardened"):
        if rows := [row for row in load_table(__package__, name).rows if row.get(wire)]:
            return [row["diameter_mm"] / 1e3 for row in rows], [row[wire] * 1e6 for row in rows]
    return None


@cache
def _fits(wire: str) -> list[dict[str, Any]]:
    return [row for row in load_table(__package__, "wire_strength_fits").rows if row["wire"] == wire]


def diameter_range(wire: str) -> tuple[float, float]:
    """The diameters for which the strength is known."""
    if listed := _listed_strengths(wire):
        return listed[0][0], listed[0][-1]
    return _fits(wire)[0]["from_mm"] / 1e3, _fits(wire)[-1]["to_mm"] / 1e3


def fit_constants(wire: str, d: float) -> tuple[float, float] | None:
    """A and m for a wire whose strength is a fit, or None for one that is tabulated."""
    rows = _fits(wire)
    row = next((row for row in rows if d <= row["to_mm"] / 1e3), rows[-1]) if rows else None
    return (row["A_MPa"] * 1e6, row["m"]) if row else None


def tensile_strength(wire: str, d: float) -> float:
    """The least tensile strength. The caller keeps `d` within `diameter_range`."""
    if constants := fit_constants(wire, d):
        return fitted_strength(constants[0], d, constants[1])
    return interpolate(d, *_listed_strengths(wire) or ([], []))


def moduli(wire: str, d: float) -> Moduli:
    """The IS 4454 steels take the customary 207 GPa and 81.37 GPa."""
    for row in load_table(__package__, "wire_moduli").rows:
        if row["wire"] == wire and (row["up_to_in"] is None or d <= row["up_to_in"] * INCH):
            return Moduli(row["E_GPa"] * 1e9, row["G_GPa"] * 1e9)
    return Moduli(207e9, 81.37e9)


def density(wire: str | None) -> float:
    """Steel's, unless the wire is bronze."""
    return 8860.0 if wire == "phosphor-bronze" else 7850.0


@cache
def standard_sizes(series: str) -> list[float]:
    """Ascending diameters of a series other than "exact"."""
    if series == "swg":
        return sorted(load_table(__package__, "wire_gauge").column("diameter_in", INCH))
    if series == "whole-mm":
        return [size / 1e3 for size in range(1, 101)]
    listed = {
        size
        for name in ("wire_cold_drawn", "wire_oil_hardened")
        for size in load_table(__package__, name).column("diameter_mm")
    }
    return [size / 1e3 for size in sorted(listed | set(range(9, 101)))]


def gauge(d: float) -> str | None:
    """The SWG number of a diameter that has one."""
    rows = load_table(__package__, "wire_gauge").rows
    return next((row["gauge"] for row in rows if abs(row["diameter_in"] * INCH - d) < 1e-9), None)
