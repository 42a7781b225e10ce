"""The diameter of a round bar under combined static loads, by each theory of failure."""

from functools import partial
from math import cbrt, pi, sqrt
from typing import NamedTuple

from ..design import safety
from ..drive.power import Drive, drive_inputs
from ..engine import Worksheet, calculator, choice, notation, number, output
from ..engine.quantities import Force, Length, Moment, Ratio, Stress
from . import theories
from .allowable import Allowable, allowable_inputs, least_size
from .drawings import diameter_curves
from .theories import DUCTILE, Theory

equation = notation(
    P="axial force",
    V="shear force",
    M="bending moment",
    T="torque",
    d="outside diameter",
    k="bore over outside diameter",
    f="shear factor: 1 for the mean stress",
    sigma="normal stress",
    tau="shear stress",
    d_0="trial diameter",
    sigma_e="equivalent stress at the trial diameter",
    sigma_all="allowable stress",
).printing(P="F")

TRIAL_DIAMETER = 0.01
THINNEST = 0.98
"""The greatest bore over diameter."""


@equation("Normal stress", "sigma")
def normal_stress(P: Force, M: Moment, d: Length, k: Ratio) -> Stress:
    """On the side where bending adds to the direct stress."""
    return 4 * P / (pi * d**2 * (1 - k**2)) + 32 * M / (pi * d**3 * (1 - k**4))


@equation("Shear stress", "tau")
def shear_stress(f: Ratio, V: Force, T: Moment, d: Length, k: Ratio) -> Stress:
    """Transverse shear and torsion, taken to act at one point and in one direction."""
    return 4 * f * V / (pi * d**2 * (1 - k**2)) + 16 * T / (pi * d**3 * (1 - k**4))


@equation("Peak over mean transverse shear", "f")
def peak_shear_factor(k: Ratio) -> Ratio:
    """At the neutral axis: 4/3 for a solid bar, rising to 2 for a thin tube."""
    return 4 * (1 + k + k**2) / (3 * (1 + k**2))


@equation("Greatest shear stress", "tau_max")
def greatest_shear(sigma: Stress, tau: Stress) -> Stress:
    """The radius of Mohr's circle, for one normal stress and one shear stress."""
    return sqrt(sigma**2 + 4 * tau**2) / 2


@equation("Greatest principal stress", "sigma_1", where={"tau_max": "greatest shear stress"})
def greatest_stress(sigma: Stress, tau_max: Stress) -> Stress:
    """The greatest tension. It is never negative."""
    return sigma / 2 + tau_max


@equation("Least principal stress", "sigma_3", where={"tau_max": "greatest shear stress"})
def least_stress(sigma: Stress, tau_max: Stress) -> Stress:
    """The greatest compression. It is never positive, so the middle principal stress is the zero one."""
    return sigma / 2 - tau_max


@equation("Diameter under forces alone", "d")
def diameter_for_forces(d_0: Length, sigma_e: Stress, sigma_all: Stress) -> Length:
    """Every stress falls as the square of the diameter."""
    return d_0 * sqrt(sigma_e / sigma_all)


@equation("Diameter under moments alone", "d")
def diameter_for_moments(d_0: Length, sigma_e: Stress, sigma_all: Stress) -> Length:
    """Every stress falls as the cube of the diameter."""
    return d_0 * cbrt(sigma_e / sigma_all)


@equation("Bore over diameter", "k", where={"d_i": "bore"})
def ratio_of_bore(d_i: Length, d: Length) -> Ratio:
    """Zero for a solid bar."""
    return d_i / d


OUTPUTS = {
    "chosen_diameter": output(Length, "Diameter to use", main=True),
    **{
        f"diameter_{key}": output(Length, f"Least diameter, {t.name}", needs="yield_strength", main=True)
        for key, t in DUCTILE.items()
    },
    "diameter_shear": output(Length, "Least diameter for the allowable shear", main=True),
    "bore": output(Length, "Bore"),
    "normal_stress": output(Stress, "Normal stress at the diameter used"),
    "shear_stress": output(Stress, "Shear stress at the diameter used"),
    "sigma_1": output(Stress, "Greatest principal stress at the worst point"),
    "sigma_3": output(Stress, "Least principal stress at the worst point"),
    "max_shear": output(Stress, "Greatest shear stress"),
    "opposite_stress": output(Stress, "Peak stress of the other sign, on the opposite side"),
    "equivalent_stress": output(Stress, "Equivalent stress at the diameter used"),
    **{f"safety_{k}": output(Ratio, f"Factor of safety, {t.name}", needs="yield_strength") for k, t in DUCTILE.items()},
}


class Loads(NamedTuple):
    """The arguments of the stress equations, apart from the diameter."""

    P: float
    V: float
    M: float
    T: float
    k: float
    f: float

    def equivalent(self, theory: Theory, nu: float, d: float) -> float:
        sigma, tau = normal_stress(self.P, self.M, d, self.k), shear_stress(self.f, self.V, self.T, d, self.k)
        tau_max = greatest_shear(sigma, tau)
        principal = greatest_stress(sigma, tau_max), 0, least_stress(sigma, tau_max)
        return float(theory.equation(*theory.arguments(principal, nu)))

    def principal(self, sheet: Worksheet, d: float, record: bool = False) -> tuple[float, float, float]:
        """Shows the working. With `record`, the stresses are the calculator's results."""
        sigma = sheet.apply(normal_stress, self.P, self.M, d, self.k)
        tau = sheet.apply(shear_stress, self.f, self.V, self.T, d, self.k)
        tau_max = sheet.apply(greatest_shear, sigma, tau)
        sigma_1 = sheet.apply(greatest_stress, sigma, tau_max)
        sigma_3 = sheet.apply(least_stress, sigma, tau_max, note="The middle one, σ_2, is zero.")
        if record:
            sheet.output(normal_stress=sigma, shear_stress=tau, max_shear=tau_max, sigma_1=sigma_1, sigma_3=sigma_3)
        return sigma_1, 0.0, sigma_3


def _least_diameters(sheet: Worksheet, loads: Loads, nu: float, allowable: float | None, shear: float | None) -> None:
    """Records one for each theory if there is an allowable stress, and one for an allowable shear."""
    sheet.heading("Least diameter")
    trial, forces = TRIAL_DIAMETER, bool(loads.P or loads.V)
    mixed = forces and bool(loads.M or loads.T)
    if mixed:
        why = "Forces and moments follow different powers of d. Try sizes until the equivalent stress is the allowable."
        sheet.note("Solve by trial", why)
    else:
        sheet.state("Trial diameter", "d_0", trial, Length, note="Any size will do: the result is scaled from it.")
        principal = loads.principal(sheet, trial)
    scaled = diameter_for_forces if forces else diameter_for_moments
    if shear:
        title, name = "Least diameter for the allowable shear", "diameter_shear"
        tresca = partial(loads.equivalent, DUCTILE["tresca"], nu)
        if mixed:
            sheet.state(title, "d", least_size(tresca, 2 * shear, trial), Length, output=name)
        else:
            symbols = {"sigma_e": "tau_max", "sigma_all": "tau_all"}
            sheet.apply(scaled, trial, tresca(trial) / 2, shear, title=title, symbols=symbols, output=name)
    if not allowable:
        return
    curves = {item.name: partial(loads.equivalent, item, nu) for item in DUCTILE.values()}
    for key, item in DUCTILE.items():
        title, name = f"Least diameter, {item.name}", f"diameter_{key}"
        if mixed:
            sheet.state(title, "d", least_size(curves[item.name], allowable, trial), Length, output=name)
        else:
            sigma_e = sheet.apply(item.equation, *item.arguments(principal, nu))
            sheet.apply(scaled, trial, sigma_e, allowable, title=title, output=name)
    sheet.figure(diameter_curves, curves, sheet["diameter_tresca"], allowable)


@calculator(
    "round-bar",
    "Size or rate a round bar under combined loads",
    page="stress/round-bar/",
    outputs=OUTPUTS,
    also_called="bolt in tension and shear, combined bending and torsion, pin, rod, crank",
)
def round_bar(
    sheet: Worksheet,
    axial_force: float = number(
        Force, "Axial force", "F", example="10 kN", default=0, signed=True, help="Tension is positive."
    ),
    shear_force: float = number(Force, "Shear force", "V", example="5 kN", default=0, at_least=0),
    bending_moment: float = number(Moment, "Bending moment", "M", default=0, at_least=0),
    drive: Drive = drive_inputs(torque={"at_least": 0}),
    allowable: Allowable | None = allowable_inputs(yield_strength="300 MPa", factor_of_safety=3),
    allowable_shear: float | None = number(
        Stress, "Allowable shear", "tau_all", optional=True, help="If the problem limits the greatest shear stress."
    ),
    poisson_ratio: float = theories.poisson_input(),
    diameter: float | None = number(
        Length, "Diameter", "d", optional=True, section="The bar", help="Give it to rate a bar. Leave it to size one."
    ),
    bore_ratio: float | None = number(Ratio, "Bore over diameter", "k", default=0, at_least=0, at_most=THINNEST),
    inner_diameter: float | None = number(Length, "Bore", "d_i", instead_of="bore_ratio", at_least=0),
    size_step: float = number(
        Length, "Round up in steps of", default="1 mm", help="For inch sizes, type a step such as 1/16 in."
    ),
    theory: str = theories.theory_input("Choose the size by", DUCTILE, "von-mises"),
    shear_method: str = choice(
        "Transverse shear", {"mean": "Mean: force over area", "peak": "Peak: at the neutral axis"}, default="mean"
    ),
) -> None:
    """Adds the direct and bending stresses, adds the transverse and torsional shear, and finds the diameter at which
    each theory's equivalent stress equals the allowable. Static load, ductile material, no buckling.
    """
    P, V, M, T, k = axial_force, shear_force, bending_moment, drive.torque or 0.0, bore_ratio or 0.0
    if inner_diameter:
        if diameter is None:
            raise sheet.error("diameter", "is needed with the bore. Solve for it, or give the bore over diameter.")
        rule = f"cannot exceed {THINNEST} of the diameter."
        sheet.require(inner_diameter <= THINNEST * diameter, "inner_diameter", rule)
        k = sheet.apply(ratio_of_bore, inner_diameter, diameter, note="The least diameters keep this proportion.")
    sheet.require(any((P, V, M, T)), "axial_force", "or another load is needed: all four are zero.")
    if P < 0:
        M = -M
        sheet.note("Take the compressed side", "There bending adds to the thrust, so M enters with a minus sign.")
        sheet.warn("The bar is in compression. A slender one may buckle first, which is not checked.")
    loads = Loads(P, V, M, T, k, sheet.apply(peak_shear_factor, k) if shear_method == "peak" else 1.0)
    key = theory.replace("-", "_")
    chosen = DUCTILE[key]
    if allowable or allowable_shear:
        _least_diameters(sheet, loads, poisson_ratio, allowable.stress if allowable else None, allowable_shear)
    if allowable:
        if allowable.brittle and key != "rankine":
            sheet.warn("With no yield strength the material is taken as brittle, so choose Rankine's theory.")
        shear_is_limited = allowable_shear or key in ("tresca", "von_mises")
        if allowable.strength and not allowable.brittle and (V or T) and not shear_is_limited:
            sheet.warn(f"{chosen.name}'s theory overrates a ductile metal in shear. Prefer von Mises or Tresca.")

    sheet.heading("The bar as made")
    if diameter is None:
        rules = {chosen.name: f"diameter_{key}", "the allowable shear": "diameter_shear"}
        least = {rule: sheet[name] for rule, name in rules.items() if name in sheet.outputs}
        sheet.require(bool(least), "yield_strength", "is needed to size the bar. Or give its diameter.")
        rule = max(least, key=least.__getitem__)
        diameter = sheet.standard_size(f"Round up, by {rule}", "d", least[rule], size_step, Length)
    sheet.output(chosen_diameter=diameter, **({"bore": k * diameter} if k else {}))
    arguments = chosen.arguments(loads.principal(sheet, diameter, record=True), poisson_ratio)
    sigma_e = sheet.apply(chosen.equation, *arguments, output="equivalent_stress")
    if allowable:
        sheet.check_at_most(f"Equivalent stress, by {chosen.name}", sigma_e, allowable.stress, Stress)
    if allowable_shear:
        sheet.check_at_most("Greatest shear stress", sheet["max_shear"], allowable_shear, Stress)
    if allowable and allowable.strength:
        stresses = {name: loads.equivalent(item, poisson_ratio, diameter) for name, item in DUCTILE.items()}
        factors = {name: safety.factor_of_safety(allowable.strength, stress) for name, stress in stresses.items()}
        sheet.output(**{f"safety_{name}": n for name, n in factors.items()})
        rows = [(item.name, stresses[name], factors[name]) for name, item in DUCTILE.items()]
        sheet.table("Strength over equivalent stress", {"Theory": None, "σ_e": Stress, "n": Ratio}, rows)
    if P and M:
        sheet.heading("The opposite side, where bending opposes the direct stress")
        sigma_1, _, sigma_3 = loads._replace(M=-M).principal(sheet, diameter)
        sheet.output(opposite_stress=sigma_3 if P > 0 else sigma_1)
    sigma, tau = (sheet.typed(sheet[name], Stress) for name in ("normal_stress", "shear_stress"))
    sheet.hand_off("principal-stress", "Draw Mohr's circle", sigma_x=sigma, tau_xy=tau)
