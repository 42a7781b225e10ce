"""The helical torsion spring, whose wire is bent."""

from math import cbrt, pi

from ..engine import Worksheet, calculator, choice, input_group, notation, number, output
from ..engine.quantities import (
    Angle,
    Count,
    Energy,
    Force,
    Length,
    Modulus,
    Moment,
    Ratio,
    SecondMoment,
    Share,
    Stress,
    TorsionalStiffness,
)
from . import coil, helical, sizing, wire
from .coil import Coil, Section
from .drawings import wound_sketch
from .sizing import Strength

equation = notation(
    helical.equation,
    W="force on the arm",
    y="arm of the force, from the axis",
    M="moment about the axis",
    K="curvature factor",
    b="side of the wire across the coil",
    t="side of the wire along the axis",
    I="second moment of area",
    theta="angle of wind-up",
    k="torsional rate",
    c_f="allowance for friction",
    n_b="coils in the body",
    n_l="coils that the legs are worth",
    l="length of both legs together",
    sigma_b="bending stress",
    sigma_all="allowable bending stress",
)

FRICTION = 10.8 / (64 / (2 * pi))
"""Spring makers write the rate per turn with 10.8 where theory has 64/2π."""


@equation("Moment", "M")
def moment_of_force(W: Force, y: Length) -> Moment:
    """The force is square to its arm."""
    return W * y


@equation("Curvature factor, round wire", "K")
def round_wire_factor(C: Ratio) -> Ratio:
    """Wahl's factor for bending, at the inside of the coil."""
    return (4 * C**2 - C - 1) / (4 * C * (C - 1))


@equation("Curvature factor, rectangular wire", "K")
def rectangular_wire_factor(C: Ratio) -> Ratio:
    """At the inside of the coil. The index is D/b."""
    return (3 * C**2 - C - 0.8) / (3 * C * (C - 1))


@equation("Bending stress, round wire", "sigma_b")
def round_wire_stress(K: Ratio, M: Moment, d: Length) -> Stress:
    """The same in every coil."""
    return 32 * K * M / (pi * d**3)


@equation("Bending stress, rectangular wire", "sigma_b")
def rectangular_wire_stress(K: Ratio, M: Moment, t: Length, b: Length) -> Stress:
    """The wire bends in the plane of the coil, so the side across the coil is its depth."""
    return 6 * K * M / (t * b**2)


@equation("Wire diameter for strength", "d")
def wire_for_moment(K: Ratio, M: Moment, sigma_all: Stress) -> Length:
    """The thinnest round wire of a given index."""
    return cbrt(32 * K * M / (pi * sigma_all))


@equation("Second moment of area", "I")
def round_second_moment(d: Length) -> SecondMoment:
    """For round wire."""
    return pi * d**4 / 64


@equation("Second moment of area", "I")
def rectangular_second_moment(t: Length, b: Length) -> SecondMoment:
    """For bending in the plane of the coil."""
    return t * b**3 / 12


@equation("Coils that the legs are worth", "n_l")
def leg_coils(l: Length, D: Length) -> Count:
    """A straight leg is a cantilever, and turns a third as far as the same length of coil."""
    return l / (3 * pi * D)


@equation("Active coils", "n")
def coils_with_legs(n_b: Count, n_l: Count) -> Count:
    """The body and the legs bend in series."""
    return n_b + n_l


@equation("Coils in the body", "n_b")
def coils_less_legs(n: Count, n_l: Count) -> Count:
    """The legs supply part of the flexibility."""
    return n - n_l


@equation("Rate wanted", "k")
def rate_from_angle(M: Moment, theta: Angle) -> TorsionalStiffness:
    """The slope of the line of moment against angle."""
    return M / theta


@equation("Active coils", "n")
def coils_for_rate(E: Modulus, I: SecondMoment, c_f: Ratio, D: Length, k: TorsionalStiffness) -> Count:
    """The number of coils that gives a rate."""
    return E * I / (c_f * pi * D * k)


@equation("Angle of wind-up", "theta")
def wind_up(c_f: Ratio, M: Moment, D: Length, n: Count, E: Modulus, I: SecondMoment) -> Angle:
    """Pure bending of a wire of length πDn. The allowance is 1 in theory, and 1.06 in spring makers' practice."""
    return c_f * M * pi * D * n / (E * I)


@equation("Travel of the force", "delta")
def arm_travel(theta: Angle, y: Length) -> Length:
    """Measured along the arc."""
    return theta * y


@equation("Energy stored", "U")
def wound_energy(M: Moment, theta: Angle) -> Energy:
    """The area under the line of moment against angle."""
    return M * theta / 2


@equation("Inside diameter, wound up", "D_i_prime", where={"theta_b": "wind-up of the body alone"})
def wound_inside_diameter(D: Length, n_b: Count, theta_b: Angle, d: Length) -> Length:
    """The same length of wire makes more turns, so each is smaller."""
    return D * n_b / (n_b + theta_b / (2 * pi)) - d


@equation("Body length, wound up", "L_prime", where={"theta_b": "wind-up of the body alone"})
def wound_length(n_b: Count, theta_b: Angle, d: Length) -> Length:
    """For a close-wound body."""
    return (n_b + 1 + theta_b / (2 * pi)) * d


@input_group
def moment_inputs(
    sheet: Worksheet,
    moment: float | None = number(Moment, "Moment", "M"),
    force: float | None = number(Force, "Force", "W", instead_of="moment"),
    arm: float | None = number(Length, "Arm of the force", "y", optional=True, help="From the spring's axis."),
) -> tuple[float, float | None]:
    """The moment, and the arm if there is one."""
    if moment is not None:
        return moment, arm
    sheet.require(arm is not None, "arm", "give this, to turn the force into a moment.")
    return sheet.apply(moment_of_force, force or 0, arm or 0), arm


COILED = "angle elastic_modulus"

OUTPUTS = {
    "wire_diameter": output(Length, "Wire diameter", main=True),
    "bending_stress": output(Stress, "Bending stress", main=True),
    "body_coils": output(Count, "Coils in the body", needs=COILED, main=True),
    "actual_angle": output(Angle, "Wind-up as made", needs=COILED, main=True),
    "required_wire_diameter": output(Length, "Least wire diameter"),
    "stress_factor": output(Ratio, "Curvature factor"),
    **coil.OUTPUTS,
    "actual_rate": output(TorsionalStiffness, "Rate as made", needs=COILED),
    "deflection": output(Length, "Travel of the force", needs=f"{COILED} arm"),
    "energy": output(Energy, "Energy stored", needs=COILED),
    "wound_inside_diameter": output(Length, "Inside diameter, wound up", needs=COILED),
    "wound_length": output(Length, "Body length, wound up", needs=COILED),
}


@calculator(
    "spring-torsion",
    "Design or check a torsion spring",
    page="springs/torsion/",
    outputs=OUTPUTS,
    also_called="helical torsion spring, hinge spring, leg spring",
)
def torsion_spring(
    sheet: Worksheet,
    loading: tuple[float, float | None] = moment_inputs(moment="6 N*m"),
    angle: float | None = number(Angle, "Wind-up at that moment", "theta", example="60 deg", optional=True),
    rate: float | None = number(TorsionalStiffness, "Torsional rate", "k", instead_of="angle"),
    body_coils: float | None = number(Count, "Coils in the body", "n_b", instead_of="angle"),
    section: Section = coil.section_inputs(
        wire_section={"section": "Spring"},
        wire_diameter={"optional": True, "help": "Leave empty to have it chosen."},
        side="4 mm",
        radial_width="4 mm",
        axial_thickness="5 mm",
    ),
    size: Coil = coil.coil_inputs(mean_diameter="36 mm"),
    leg_length: float = number(Length, "Length of both legs together", "l", default=0, at_least=0),
    pin_diameter: float | None = number(Length, "Diameter of the pin", example="28 mm", optional=True),
    allowable_bending: float | None = number(
        Stress, "Allowable bending stress", "sigma_all", example="800 MPa", optional=True, section="Wire"
    ),
    ultimate_strength: float | None = number(Stress, "Tensile strength", "sigma_u", instead_of="allowable_bending"),
    material: str | None = wire.wire_input(optional=True, gives="allowable_bending ultimate_strength elastic_modulus"),
    allowable_share: float | None = number(
        Share,
        "Allowable share of tensile strength",
        "r",
        optional=True,
        at_most=1,
        usual=(0.3, 0.87),
        help="0.6 if left empty.",
    ),
    elastic_modulus: float | None = number(
        Modulus, "Young's modulus", "E", example="207 GPa", optional=True, usual=("70 GPa", "220 GPa")
    ),
    curvature: str = choice(
        "Curvature", {"wahl": "Wahl's factor", "ignored": "Ignored"}, default="wahl", section="Conventions"
    ),
    friction: str = choice("Friction", {"ignored": "Ignored", "counted": "Makers' allowance, 6 %"}, default="ignored"),
    wire_sizes: str = wire.sizes_input(),
    coil_rounding: str = coil.rounding_input("quarter"),
) -> None:
    """Treats the wire as a curved beam in pure bending. Sizes or rates it for the stress on the inside of the coil,
    finds the coils for the wind-up, and checks that the wound spring clears its pin. The load must wind the spring up.
    """
    M, arm = loading
    known = Strength(allowable_bending, material, 0.6, None, ultimate_strength, bending=True)
    strength = sizing.read_strength(sheet, known, allowable_share)
    sheet.heading("Wire")
    b, t, D = _wire(sheet, M, section, size, strength, wire_sizes, curvature == "wahl")
    if pin_diameter:
        sheet.check_at_most("Slides over the pin", pin_diameter, D - b, Length)
    E = elastic_modulus
    if not (angle or rate or body_coils) or not (E or material):
        return

    sheet.heading("Coils and wind-up")
    E = E or sheet.state(
        "Young's modulus", "E", wire.moduli(material or "", b).elastic, Modulus, note="The material's."
    )
    I = sheet.apply(round_second_moment, b) if section.is_round else sheet.apply(rectangular_second_moment, t, b)
    c_f = FRICTION if friction == "counted" else 1
    n_l = sheet.apply(leg_coils, leg_length, D) if leg_length else 0
    rate = sheet.apply(rate_from_angle, M, angle) if angle else rate
    n_b = body_coils or 0.0
    if rate:
        n_b = sheet.apply(coils_for_rate, E, I, c_f, D, rate)
        n_b = sheet.apply(coils_less_legs, n_b, n_l) if n_l else n_b
        sheet.require(n_b > 0, "leg_length", "is too long: the legs alone bend more than is wanted.")
    n_b = coil.round_coils(sheet, n_b, coil_rounding if rate else "exact", "body_coils", "n_b")
    if n_b < 3:
        sheet.warn("With fewer than 3 coils the way that the ends are held upsets the rate.")
    n = sheet.apply(coils_with_legs, n_b, n_l) if n_l else n_b
    theta = sheet.apply(wind_up, c_f, M, D, n, E, I, symbols={} if n_l else {"n": "n_b"}, output="actual_angle")
    k = sheet.apply(rate_from_angle, M, theta, title="Rate as made", output="actual_rate")
    coil.warn_if_softer(sheet, k, rate or k)
    if arm:
        sheet.apply(arm_travel, theta, arm, output="deflection")
    sheet.apply(wound_energy, M, theta, output="energy")

    sheet.heading("Room to wind up")
    theta_b, named = theta, {"theta_b": "theta"}
    if n_l:
        theta_b, named = (
            sheet.apply(
                wind_up, c_f, M, D, n_b, E, I, title="Wind-up of the body", symbol="theta_b", symbols={"n": "n_b"}
            ),
            {},
        )
    sheet.require(wound_inside_diameter(D, n_b, theta_b, b) > 0, "moment", "would wind the coils down to nothing.")
    across, along = ({}, {}) if section.is_round else ({"d": "b"}, {"d": "t"})
    D_i = sheet.apply(wound_inside_diameter, D, n_b, theta_b, b, symbols=named | across, output="wound_inside_diameter")
    sheet.apply(wound_length, n_b, theta_b, t, symbols=named | along, output="wound_length")
    if pin_diameter:
        sheet.check_at_most("Does not grip the pin", pin_diameter, D_i, Length)
    sheet.figure(wound_sketch, b, D, D_i, theta, pin_diameter)


def _wire(
    sheet: Worksheet, M: float, section: Section, size: Coil, strength: Strength, series: str, curved: bool
) -> tuple[float, float, float]:
    """The wire's size across the coil and along the axis, and the mean diameter."""

    def factor(C: float) -> float:
        if curved:
            return sheet.apply(round_wire_factor if section.is_round else rectangular_wire_factor, C)
        return sheet.state("Curvature factor", "K", 1, Ratio, note="Left out, so the real stress is higher.")

    if section.is_round:
        K = factor(size.fixed_index) if size.fixed_index else None

        def stress_at(d: float) -> float:
            return round_wire_stress(round_wire_factor(size.index_at(d)) if curved else 1, M, d)

        formula = (wire_for_moment, (K, M)) if K else None
        b, allowable = sizing.choose_wire(sheet, section.radial or None, strength, size, series, stress_at, formula)
        t, (D, C) = b, size.settle(sheet, b)
        K = K or factor(C)
        sigma = sheet.apply(round_wire_stress, K, M, b, output="bending_stress")
    else:
        b, t = section.radial, section.axial
        allowable = sizing.allowable_stress(sheet, strength, max(b, t))
        if strength.material and not strength.allowable:
            sheet.warn("The listed strengths are for round wire. Shaped wire is usually weaker.")
        D, C = size.settle(sheet, b, "b")
        K = factor(C)
        sigma = sheet.apply(rectangular_wire_stress, K, M, t, b, output="bending_stress")
    sheet.output(stress_factor=K)
    if allowable:
        sheet.check_at_most("Bending stress", sigma, allowable, Stress)
    return b, t, D
