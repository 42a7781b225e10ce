"""Bonded rubber springs: blocks and bushes."""

from math import log, pi, sqrt

from ..engine import GRAVITY, System, Worksheet, calculator, choice, integer, notation, number, output
from ..engine.figures import Figure, Plot
from ..engine.quantities import (
    Acceleration,
    Angle,
    Area,
    Energy,
    Force,
    Frequency,
    Length,
    Modulus,
    Moment,
    Pressure,
    Ratio,
    Share,
    Stiffness,
    Stress,
    TorsionalStiffness,
)
from . import helical, torsion

equation = notation(
    W="load on one mount",
    T="torque on one bush",
    G="shear modulus of the rubber",
    H="hardness, Shore A",
    A="bonded area",
    h="thickness of rubber between the plates",
    a="length of a block",
    b="width of a block",
    D="diameter of a block",
    D_o="outside diameter of the rubber",
    D_i="inside diameter of the rubber",
    l="length of a bush",
    S="shape factor",
    B="bulk modulus",
    E_c="apparent modulus in compression",
    tau="greatest shear stress",
    delta="deflection",
    g="gravity",
    f="frequency of the shaking force",
    f_n="natural frequency",
)


@equation("Shear modulus from hardness", "G", units={"G": "MPa"}, empirical=True)
def modulus_from_hardness(H: Ratio) -> Pressure:
    """A third of Gent's estimate of Young's modulus. Compounds of one hardness differ by a quarter or so."""
    return 0.0981 * (56 + 7.62336 * H) / (0.137505 * (254 - 2.54 * H) * 3)


@equation("Bonded area", "A")
def rectangle_area(a: Length, b: Length) -> Area:
    """Of one face."""
    return a * b


@equation("Bonded area", "A")
def circle_area(D: Length) -> Area:
    """Of one face."""
    return pi * D**2 / 4


@equation("Shear stress in a block", "tau")
def block_stress(W: Force, A: Area) -> Stress:
    """The mean over the bond."""
    return W / A


@equation("Deflection of a block in shear", "delta")
def shear_deflection(W: Force, h: Length, G: Pressure, A: Area) -> Length:
    """For a block that is thin enough not to bend."""
    return W * h / (G * A)


@equation("Shear stress in a bush, axial load", "tau")
def bush_stress(W: Force, D_i: Length, l: Length) -> Stress:
    """At the inner bond, where the area is least."""
    return W / (pi * D_i * l)


@equation("Axial deflection of a bush", "delta")
def bush_deflection(W: Force, l: Length, G: Pressure, D_o: Length, D_i: Length) -> Length:
    """For a bush that is long enough not to bend."""
    return W / (2 * pi * l * G) * log(D_o / D_i)


@equation("Shear stress in a bush, torque", "tau")
def torsion_stress(T: Moment, D_i: Length, l: Length) -> Stress:
    """At the inner bond, where both the area and the lever are least."""
    return 2 * T / (pi * D_i**2 * l)


@equation("Twist of a bush", "theta")
def bush_twist(T: Moment, l: Length, G: Pressure, D_i: Length, D_o: Length) -> Angle:
    """Of the inner sleeve within the outer."""
    return T / (pi * l * G) * (1 / D_i**2 - 1 / D_o**2)


@equation("Shear strain", "gamma")
def shear_strain(tau: Stress, G: Pressure) -> Share:
    """Rubber is nearly linear in shear up to a strain of about a half."""
    return tau / G


@equation("Shape factor, rectangular block", "S")
def rectangle_shape(a: Length, b: Length, h: Length) -> Ratio:
    """One loaded face over the area that is free to bulge."""
    return a * b / (2 * h * (a + b))


@equation("Shape factor, round block", "S")
def circle_shape(D: Length, h: Length) -> Ratio:
    """One loaded face over the area that is free to bulge."""
    return D / (4 * h)


@equation("Apparent modulus in compression", "E_c")
def compression_modulus(G: Pressure, S: Ratio, B: Modulus) -> Pressure:
    """Gent and Lindley's, for a bonded block that is round or nearly square, at small strain."""
    return 1 / (1 / (3 * G * (1 + 2 * S**2)) + 1 / B)


@equation("Deflection of a block in compression", "delta")
def compression_deflection(W: Force, h: Length, E_c: Pressure, A: Area) -> Length:
    """The block stiffens as it is squeezed, so this is too high beyond a strain of about a tenth."""
    return W * h / (E_c * A)


@equation("Compressive strain", "epsilon")
def compressive_strain(delta: Length, h: Length) -> Share:
    """Usually kept to between 10 and 20 %."""
    return delta / h


@equation("Natural frequency", "f_n")
def natural_frequency(g: Acceleration, delta: Length) -> Frequency:
    """Of a weight that deflects its mounts by δ. Rubber is stiffer in vibration, so the real one is somewhat higher."""
    return sqrt(g / delta) / (2 * pi)


@equation("Share of the shaking force passed on", "T_r")
def transmissibility(f: Frequency, f_n: Frequency) -> Share:
    """With no damping. It is below 1 only above √2 times the natural frequency."""
    return 1 / abs((f / f_n) ** 2 - 1)


MOUNTS = {
    "shear-block": "Rectangular block in shear",
    "shear-disc": "Round block in shear",
    "compression-block": "Rectangular block in compression",
    "compression-disc": "Round block in compression",
    "shear-bush": "Bush, loaded along its axis",
    "torsion-bush": "Bush in torsion",
}


def _for(*words: str) -> dict[str, str]:
    return {"mount": " ".join(mount for mount in MOUNTS if any(word in mount for word in words))}


OUTPUTS = {
    "deflection": output(Length, "Deflection", main=True),
    "twist": output(Angle, "Twist", main=True),
    "rate": output(Stiffness, "Rate of one mount", main=True),
    "torsional_rate": output(TorsionalStiffness, "Torsional rate of one bush", main=True),
    "shear_stress": output(Stress, "Greatest shear stress", main=True),
    "compressive_stress": output(Stress, "Mean compressive stress", main=True),
    "strain": output(Share, "Strain"),
    "shape_factor": output(Ratio, "Shape factor"),
    "compression_modulus": output(Pressure, "Apparent modulus"),
    "shear_modulus": output(Pressure, "Shear modulus"),
    "energy": output(Energy, "Energy in one mount"),
    "natural_frequency": output(Frequency, "Natural frequency, if the load is a weight"),
    "transmissibility": output(Share, "Share of the shaking force passed on", needs="forcing_frequency"),
}


@calculator(
    "spring-rubber",
    "Check a rubber spring",
    page="springs/rubber/",
    outputs=OUTPUTS,
    also_called="rubber mount, anti-vibration mount, elastomeric bearing, rubber bush, shape factor",
)
def rubber_spring(
    sheet: Worksheet,
    mount: str = choice("Mount", MOUNTS, example="shear-block"),
    load: float = number(Force, "Total load", example="4 kN", when=_for("shear", "compression")),
    torque: float = number(Moment, "Total torque", example="20 N*m", when=_for("torsion")),
    mounts: int = integer("Mounts that share it", example=4, default=1),
    forcing_frequency: float | None = number(
        Frequency,
        "Frequency of the shaking force",
        "f",
        example="1200 rpm",
        optional=True,
        when=_for("shear", "compression"),
        help="The machine's speed, if the load is its weight.",
    ),
    block_length: float = number(Length, "Length of the block", "a", example="80 mm", when=_for("block")),
    block_width: float = number(Length, "Width of the block", "b", example="60 mm", when=_for("block")),
    diameter: float = number(Length, "Diameter of the block", "D", example="80 mm", when=_for("disc")),
    thickness: float = number(Length, "Thickness of rubber", "h", example="20 mm", when=_for("block", "disc")),
    outside_diameter: float = number(
        Length, "Outside diameter of the rubber", "D_o", example="50 mm", when=_for("bush")
    ),
    inside_diameter: float = number(Length, "Inside diameter of the rubber", "D_i", example="25 mm", when=_for("bush")),
    bush_length: float = number(Length, "Length of the bush", "l", example="60 mm", when=_for("bush")),
    shear_modulus: float | None = number(
        Pressure, "Shear modulus", "G", example="0.7 MPa", usual=("0.25 MPa", "2.5 MPa"), section="Rubber"
    ),
    hardness: float | None = number(
        Ratio, "Hardness, Shore A", "H", instead_of="shear_modulus", below=100, usual=(30, 75)
    ),
    bulk_modulus: float = number(
        Modulus, "Bulk modulus", "B", default="2 GPa", usual=("1 GPa", "3.5 GPa"), when=_for("compression")
    ),
    allowable_shear: float = number(Stress, "Allowable shear stress", default="0.3 MPa", when=_for("shear", "torsion")),
    allowable_strain: float = number(
        Share, "Allowable compressive strain", default="15 %", below=1, when=_for("compression")
    ),
) -> None:
    """Treats the rubber as linear and bonded to rigid metal. In shear the stiffness follows from the shear modulus;
    in compression it also depends on the shape factor, by Gent and Lindley's rule. The mounts share the load equally.
    """
    G = shear_modulus or sheet.apply(modulus_from_hardness, hardness or 0)
    sheet.output(shear_modulus=G)
    action, form = mount.split("-")
    shared = f"The total, divided by {mounts}." if mounts > 1 else ""
    D_o, D_i, l, h = outside_diameter, inside_diameter, bush_length, thickness
    if form == "bush":
        sheet.require(D_i < D_o, "inside_diameter", "must be less than the outside diameter.")
    if action == "torsion":
        T = sheet.state("Torque on one bush", "T", torque / mounts, Moment, note=shared)
        _check_shear(sheet, sheet.apply(torsion_stress, T, D_i, l), G, allowable_shear)
        theta = sheet.apply(bush_twist, T, l, G, D_i, D_o, output="twist")
        sheet.apply(
            torsion.rate_from_angle, T, theta, title="Rate", symbols={"M": "T", "k": "k_t"}, output="torsional_rate"
        )
        sheet.apply(torsion.wound_energy, T, theta, symbols={"M": "T"}, output="energy")
        return

    W = sheet.state("Load on one mount", "W", load / mounts, Force, note=shared)
    if form == "bush":
        _check_shear(sheet, sheet.apply(bush_stress, W, D_i, l), G, allowable_shear)
        delta = sheet.apply(bush_deflection, W, l, G, D_o, D_i)
        if l < D_o - D_i:
            sheet.warn("The bush is shorter than twice its wall, so it also bends and will deflect more than this.")
    else:
        sides = (block_length, block_width) if form == "block" else (diameter,)
        A = sheet.apply(rectangle_area if form == "block" else circle_area, *sides)
        if action == "shear":
            _check_shear(sheet, sheet.apply(block_stress, W, A), G, allowable_shear)
            delta = sheet.apply(shear_deflection, W, h, G, A)
            if h > min(sides) / 2:
                sheet.warn("The block is thicker than half its width, so it also bends and may deflect more than this.")
        else:
            delta = _compress(sheet, W, A, sides, h, G, bulk_modulus, allowable_strain)
    sheet.output(deflection=delta)
    sheet.apply(helical.rate_from_deflection, W, delta, title="Rate", output="rate")
    sheet.apply(helical.stored_energy, W, delta, output="energy")
    f_n = sheet.apply(natural_frequency, GRAVITY, delta, output="natural_frequency")
    if forcing_frequency:
        _check_isolation(sheet, forcing_frequency, f_n)


def _check_isolation(sheet: Worksheet, f: float, f_n: float) -> None:
    sheet.check_at_least("Runs fast enough to be isolated", f, sqrt(2) * f_n, Frequency)
    if abs(f / f_n - 1) < 0.1:
        sheet.output(transmissibility="resonance")
        sheet.warn("The machine runs within 10 % of resonance, where only damping limits the force.")
    else:
        sheet.apply(transmissibility, f, f_n, output="transmissibility")
    sheet.figure(isolation_curve, f, f_n)


def isolation_curve(units: System, f: float, f_n: float) -> Figure:
    fastest, most = max(4 * f_n, 1.35 * f), 3
    plot = Plot(
        "The force that reaches the floor, over the shaking force. The mounts help only below the line.",
        "A curve that rises to resonance at the natural frequency, and then falls towards nothing.",
        units,
        ("Frequency", Frequency),
        ("Force passed on", Ratio),
        x_range=(0, fastest),
        y_range=(0, most),
        height=160,
    )
    below = [0.85 * f_n * i / 20 for i in range(21)]
    above = [1.13 * f_n * (fastest / (1.13 * f_n)) ** (i / 40) for i in range(41)]
    for branch in (below, above):
        plot.curve([(x, transmissibility(x, f_n)) for x in branch], style="c1")
    plot.horizontal(1, "Rigid mounts")
    if abs((f / f_n) ** 2 - 1) > 1 / most:
        plot.point((f, transmissibility(f, f_n)), "Running", 4, 10)
    else:
        plot.vertical(f, "Running")
    return plot.finish()


def _check_shear(sheet: Worksheet, tau: float, G: float, allowable: float) -> None:
    sheet.output(shear_stress=tau)
    sheet.check_at_most("Shear stress", tau, allowable, Stress)
    if sheet.apply(shear_strain, tau, G, output="strain") > 0.5:
        sheet.warn("The shear strain is over 50 %, where rubber is no longer linear and the bond is at risk.")


def _compress(
    sheet: Worksheet, W: float, A: float, sides: tuple[float, ...], h: float, G: float, B: float, allowable: float
) -> float:
    """The deflection of a block, whose `sides` are its length and width, or its diameter."""
    sheet.apply(block_stress, W, A, title="Mean compressive stress", symbol="sigma", output="compressive_stress")
    S = sheet.apply(rectangle_shape if len(sides) == 2 else circle_shape, *sides, h, output="shape_factor")
    E_c = sheet.apply(compression_modulus, G, S, B, output="compression_modulus")
    delta = sheet.apply(compression_deflection, W, h, E_c, A)
    sheet.require(delta < h, "load", "would squeeze the block to nothing.")
    strain = sheet.apply(compressive_strain, delta, h, output="strain")
    sheet.check_at_most("Compressive strain", strain, allowable, Share)
    if strain > 0.2:
        sheet.warn("Beyond 20 % strain the block stiffens markedly, so it will deflect less than this.")
    if max(sides) > 2 * min(sides):
        sheet.warn("The block is over twice as long as it is wide, so the apparent modulus is only a rough guide.")
    if h > min(sides):
        sheet.warn("The block is taller than it is wide, and may buckle.")
    return delta
