"""The diameter of a solid or hollow shaft for strength, or the stresses in a given one."""

from typing import NamedTuple

from ..drive import Drive, drive_inputs
from ..engine import Worksheet, calculator, choice, input_group, number, output
from ..engine.quantities import Force, Length, Modulus, Moment, Ratio, Stress
from . import allowables, combined, keys, sizes, torsion
from .allowables import Steel, least_size, stress_input
from .combined import Shock
from .drawings.sections import shaft_section

SLENDER = 115
KEYED_STRENGTH = 0.75
THEORIES = {"shear-and-normal": "Greatest shear and normal stress", "von-mises": "Distortion energy (von Mises)"}

OUTPUTS = {
    "diameter": output(Length, "Shaft diameter", main=True),
    "required_diameter": output(Length, "Least diameter", needs="allowable_shear", main=True),
    "inside_diameter": output(Length, "Inside diameter"),
    "equivalent_torque": output(Moment, "Equivalent twisting moment"),
    "equivalent_moment": output(Moment, "Equivalent bending moment"),
    "diameter_for_shear": output(Length, "Least diameter for shear"),
    "diameter_for_bending": output(Length, "Least diameter for normal stress"),
    "column_factor": output(Ratio, "Column factor"),
    "shear_stress": output(Stress, "Greatest shear stress", main=True),
    "normal_stress": output(Stress, "Greatest normal stress"),
    "von_mises_stress": output(Stress, "Von Mises stress"),
}


class Thrust(NamedTuple):
    """An axial force, with tension positive, and what a shaft in compression needs to be checked as a column."""

    force: float
    length: float | None
    fixity: float
    modulus: float


@input_group
def thrust_inputs(
    sheet: Worksheet,
    axial_force: float = number(
        Force, "Axial force", "F", default=0, signed=True, section="Axial load", help="Compression is negative."
    ),
    column_length: float | None = number(Length, "Length between bearings", "L", optional=True),
    end_fixity: float | None = number(
        Ratio, "End fixity", "C", optional=True, at_most=4, help="1 if empty: hinged. 1.6 in bearings, 2.25 if fixed."
    ),
    elastic_modulus: float | None = number(Modulus, "Young's modulus", "E", optional=True, help="207 GPa if empty."),
) -> Thrust:
    """The axial load."""
    if axial_force < 0 and column_length is None:
        sheet.warn("The shaft is in compression. Give the length between bearings to allow for buckling.")
    return Thrust(axial_force, column_length if axial_force < 0 else None, end_fixity or 1, elastic_modulus or 207e9)


class Problem(NamedTuple):
    """The loads on a section, and its bore: either a share `ratio` of the diameter, or a fixed `bore`."""

    M: float
    T: float
    shock: Shock
    thrust: Thrust
    ratio: float
    bore: float | None
    yield_strength: float | None
    von_mises: bool

    def k(self, d: float) -> float:
        return self.ratio if self.bore is None else self.bore / d

    def column_factor(self, d: float) -> float:
        """Euler's branch is not allowed to fall below the short shaft's last value."""
        if self.thrust.length is None:
            return 1.0
        slenderness = combined.slenderness(self.thrust.length, d, self.k(d))
        euler = combined.long_column_factor(self.yield_strength or 0.0, slenderness, *self.thrust[2:])
        return max(combined.short_column_factor(min(slenderness, SLENDER)), euler if slenderness > SLENDER else 0)

    def stresses(self, d: float) -> tuple[float, float]:
        """The greatest shear stress, and the normal stress of the theory chosen, at a trial diameter."""
        (K_m, K_t), k = self.shock, self.k(d)
        M = combined.moment_with_thrust(self.M, self.column_factor(d), abs(self.thrust.force), d, k, K_m)
        T_e = combined.equivalent_torque(K_m, M, K_t, self.T)
        M_e = (
            combined.von_mises_moment(K_m, M, K_t, self.T)
            if self.von_mises
            else combined.equivalent_moment(K_m, M, T_e)
        )
        return torsion.hollow_shear_stress(T_e, d, k), combined.hollow_bending_stress(M_e, d, k)


@calculator(
    "shaft-strength",
    "Size a shaft for strength",
    page="shafts/strength/",
    outputs=OUTPUTS,
    also_called="shaft diameter, hollow shaft, axle, equivalent twisting moment, ASME shaft code, Guest, Rankine",
)
def shaft_strength(
    sheet: Worksheet,
    drive: Drive = drive_inputs(power="20 kW", speed="200 rpm"),
    service_factor: float = allowables.service_input(),
    bending_moment: float = number(Moment, "Bending moment", "M", example="560 N*m", default=0, at_least=0),
    allowable_shear: float | None = stress_input("Allowable shear stress", "tau", example="42 MPa", section="Strength"),
    allowable_bending: float | None = stress_input("Allowable bending stress", "sigma_b", example="56 MPa"),
    keyway: str = choice("Keyway at this section", {"no": "No", "yes": "Yes: allow 75 %"}, default="no"),
    theory: str = choice("Theory of failure", THEORIES, default="shear-and-normal"),
    steel: Steel = allowables.steel_inputs(material={"gives": ("allowable_shear", "allowable_bending")}),
    allowable_rule: str = choice(
        "Allowable stress from", {"yield": "Yield and factor of safety", "asme": "The ASME code"}, default="yield"
    ),
    ultimate_strength: float | None = number(
        Stress, "Tensile strength", "sigma_u", optional=True, when={"allowable_rule": "asme"}
    ),
    shock: Shock = combined.shock_inputs(),
    thrust: Thrust = thrust_inputs(),
    diameter_ratio: float | None = number(
        Ratio, "Inside over outside diameter", "k", optional=True, at_least=0, below=1, section="Section"
    ),
    inside_diameter: float | None = number(Length, "Inside diameter", "d_i", instead_of="diameter_ratio"),
    diameter: float | None = number(Length, "Diameter to check", "d", optional=True, help="Leave empty to size it."),
    shaft_sizes: str = sizes.sizes_input(),
) -> None:
    """Combines the bending moment, torque and axial force at one section into equivalent moments, sizes the shaft for
    each allowable stress, and rechecks the standard size. Shock and fatigue enter only through the two factors.
    """
    T = allowables.peak_torque(sheet, drive.torque, service_factor) if drive.torque else 0.0
    sheet.require(bool(T or bending_moment or thrust.force), "torque", "give a torque, a power or another load.")
    von_mises = theory == "von-mises"
    tau: float | None
    if allowable_rule == "asme":
        sheet.require(not von_mises, "theory", "the ASME code limits the greatest shear stress, so choose that theory.")
        tau, sigma = allowable_shear or _code_shear(sheet, steel, ultimate_strength), allowable_bending
    else:
        tau = None if von_mises else steel.shear(sheet, allowable_shear)
        sigma = steel.normal(sheet, allowable_bending, "bending", "sigma_b")
    if von_mises and allowable_shear:
        sheet.warn("The distortion energy theory limits a normal stress, so the allowable shear stress is not used.")
    if keyway == "yes":
        tau = tau and sheet.apply(combined.keyed_allowable, KEYED_STRENGTH, tau, symbol="tau_k", symbols={"s": "tau"})
        sigma = sigma and sheet.apply(
            combined.keyed_allowable, KEYED_STRENGTH, sigma, symbol="sigma_b_k", symbols={"s": "sigma_b"}
        )
    if diameter is None and not (tau or sigma):
        missing = "allowable_bending" if von_mises else "allowable_shear"
        raise sheet.error(missing, "give this, a steel, or a diameter to check.")
    if diameter and inside_diameter:
        sheet.require(inside_diameter < diameter, "inside_diameter", "must be less than the outside diameter.")
    if T and not tau and sigma and not von_mises:
        sheet.warn(
            "Only the normal stress is limited, which suits cast iron. For steel, give an allowable shear stress."
        )

    ratio = diameter_ratio or 0.0
    problem = Problem(bending_moment, T, shock, thrust, ratio, inside_diameter, steel.yield_strength, von_mises)
    moments = None if thrust.force else _equivalent_moments(sheet, problem, bending_moment, "M")
    d = diameter or 0.0
    if tau or sigma:
        required = _least_diameter(sheet, problem, moments, tau, sigma)
        d = diameter or sizes.standard_shaft(sheet, required, shaft_sizes)
    sheet.output(diameter=d)
    _recheck(sheet, problem, moments, d, tau, sigma)
    if T and not problem.k(d):
        keys.hand_off(sheet, "Choose its key", d, T, shock.torsion)
    if T:
        sheet.hand_off(
            "shaft-rigidity",
            "Check its twist",
            diameter=sheet.typed(d, Length),
            diameter_ratio=sheet.typed(problem.k(d), Ratio),
            torque=sheet.typed(T, Moment),
        )


def _code_shear(sheet: Worksheet, steel: Steel, ultimate: float | None) -> float:
    if steel.yield_strength is None or ultimate is None:
        raise sheet.error(
            "ultimate_strength" if steel.yield_strength else "yield_strength", "the ASME code needs this."
        )
    sheet.require(steel.yield_strength <= ultimate, "yield_strength", "cannot be above the tensile strength.")
    if steel.factor_of_safety is not None:
        sheet.warn("The ASME allowable stress has its own margin, so the factor of safety is not used.")
    return sheet.apply(allowables.code_shear, steel.yield_strength, ultimate)


def _equivalent_moments(sheet: Worksheet, problem: Problem, M: float, symbol: str) -> tuple[float, float]:
    """The equivalent torque, and the equivalent moment of the theory chosen."""
    (K_m, K_t), names = problem.shock, {"M": symbol}
    T_e = sheet.apply(combined.equivalent_torque, K_m, M, K_t, problem.T, symbols=names, output="equivalent_torque")
    if problem.von_mises:
        return T_e, sheet.apply(
            combined.von_mises_moment, K_m, M, K_t, problem.T, symbols=names, output="equivalent_moment"
        )
    return T_e, sheet.apply(combined.equivalent_moment, K_m, M, T_e, symbols=names, output="equivalent_moment")


def _least_diameter(
    sheet: Worksheet, problem: Problem, moments: tuple[float, float] | None, tau: float | None, sigma: float | None
) -> float:
    sheet.heading("Least diameter")
    criteria = (
        (tau, "shear", "T_e", "d_s", torsion.diameter, torsion.hollow_diameter),
        (sigma, "bending", "M_v" if problem.von_mises else "M_e", "d_b", combined.diameter, combined.hollow_diameter),
    )
    found = []
    for index, (allowable, name, moment, symbol, solid, hollow) in enumerate(criteria):
        if allowable is None:
            continue
        title, result = f"Diameter for {name}", f"diameter_for_{name}"
        if moments is None or problem.bore:
            note = "By trial, since the diameter stands on both sides. The working below checks the size chosen."
            d = _by_trial(problem, index, allowable)
            found.append(sheet.state(title, symbol, d, Length, note=note, output=result))
        else:
            rule, ratio = (hollow, [problem.ratio]) if problem.ratio else (solid, [])
            names = {"T": moment, "M": moment}
            found.append(
                sheet.apply(rule, moments[index], allowable, *ratio, symbol=symbol, symbols=names, output=result)
            )
    _refuse_unknown_buckling(sheet, problem, max(found))
    sheet.output(required_diameter=max(found))
    return max(found)


def _by_trial(problem: Problem, index: int, allowable: float) -> float:
    return least_size(lambda d: problem.stresses(d)[index] <= allowable, problem.bore or 0.0)


def _refuse_unknown_buckling(sheet: Worksheet, problem: Problem, d: float) -> None:
    if problem.thrust.length and combined.slenderness(problem.thrust.length, d, problem.k(d)) > SLENDER:
        sheet.require(
            problem.yield_strength is not None, "yield_strength", "is needed for so slender a shaft in compression."
        )


def _moment_with_thrust(sheet: Worksheet, problem: Problem, d: float, k: float) -> float:
    force, length, fixity, modulus = problem.thrust
    alpha = problem.column_factor(d)
    if length:
        _refuse_unknown_buckling(sheet, problem, d)
        slenderness = sheet.apply(combined.slenderness, length, d, k)
        if slenderness <= SLENDER:
            sheet.apply(combined.short_column_factor, slenderness)
        elif (
            sheet.apply(combined.long_column_factor, problem.yield_strength or 0.0, slenderness, fixity, modulus)
            < alpha
        ):
            sheet.state("Column factor used", "alpha", alpha, Ratio, note="No less than at a slenderness of 115.")
    sheet.output(column_factor=alpha)
    return sheet.apply(combined.moment_with_thrust, problem.M, alpha, abs(force), d, k, problem.shock.bending)


def _recheck(
    sheet: Worksheet,
    problem: Problem,
    moments: tuple[float, float] | None,
    d: float,
    tau: float | None,
    sigma: float | None,
) -> None:
    sheet.heading("Stresses at this size")
    k = problem.k(d)
    if problem.bore:
        sheet.apply(combined.diameter_ratio, problem.bore, d)
        sheet.output(inside_diameter=problem.bore)
    elif k:
        sheet.apply(combined.inside_diameter, k, d, output="inside_diameter")
    if k > 0.9:
        sheet.warn("So thin a wall may buckle or dent before it yields. That is not checked.")
    T_e, M_e = moments or _equivalent_moments(sheet, problem, _moment_with_thrust(sheet, problem, d, k), "M_F")
    twisting, bending, section = (
        (torsion.hollow_shear_stress, combined.hollow_bending_stress, (d, k))
        if k
        else (torsion.shear_stress, combined.bending_stress, (d,))
    )
    title = "Greatest shear stress"
    shear = sheet.apply(
        twisting, T_e, *section, title=title, symbol="tau_max", symbols={"T": "T_e"}, output="shear_stress"
    )
    if tau:
        sheet.check_at_most(title, shear, tau, Stress)
    title, symbol, moment, result = (
        ("Von Mises stress", "sigma_v", "M_v", "von_mises_stress")
        if problem.von_mises
        else ("Greatest normal stress", "sigma_max", "M_e", "normal_stress")
    )
    normal = sheet.apply(bending, M_e, *section, title=title, symbol=symbol, symbols={"M": moment}, output=result)
    if sigma:
        sheet.check_at_most(title, normal, sigma, Stress)
    sheet.figure(shaft_section, d, k, shear)
