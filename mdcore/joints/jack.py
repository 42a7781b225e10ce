"""A simple screw jack: the screw as a shaft and as a column, the nut, and the handle."""

from math import cbrt, pi, sqrt
from typing import NamedTuple

from ..engine import Equation, Worksheet, calculator, choice, input_group, notation, number, output, text
from ..engine.quantities import Angle, Count, Force, Length, Modulus, Moment, Pressure, Ratio, Share, Stress
from ..materials import material_input
from ..sizes.rounding import round_up, rounding_input
from . import screws
from .screw_drawings import jack_sketch
from .screw_threads import FORMS, Screw, clearance_input, form_input, read_screw, show_helix, show_nut, standard_screws
from .trials import first_that_passes

equation = notation(
    screws.equation,
    S_y="yield strength of the screw",
    E="Young's modulus",
    FS="factor of safety",
    x="lift",
    l_c="length of the column",
    lambda_="slenderness ratio",
    W_cr="buckling load",
    sigma_all="allowable normal stress",
    sigma_n="allowable tensile stress in the nut",
    sigma_c="allowable crushing stress in the nut",
    tau_n="allowable shear stress in the nut",
    D_1="outside diameter of the nut",
    D_2="diameter of the nut's collar",
).printing(S_y="sigma_y", FS="n_s")

HEAD = 1.75
"""The diameter of the head that the cup sits on, in screw diameters."""
PIN = 0.25
"""The diameter of the pin that locates the cup, in head diameters."""
LONGEST_HANDLE = 1.5
HANDLE_STEPS = {"half-mm": 20, "whole-mm": 10, "5-mm": 2, "inch": 8}
"""How many steps of each rounding make 10 mm, or half an inch."""


@equation("Allowable normal stress", "sigma_all")
def allowable_stress(S_y: Stress, FS: Ratio) -> Stress:
    """Half of it is allowed in shear, by the maximum shear stress theory."""
    return S_y / FS


@equation("Length of the column", "l_c")
def column_length(x: Length, H: Length) -> Length:
    """At full lift, from the middle of the nut."""
    return x + H / 2


@equation("Direct and bending stress", "sigma")
def bent_stress(W: Force, d_c: Length, P_1: Force, l_c: Length) -> Stress:
    """A push on a one-sided handle also bends the screw, most of all at the nut and at full lift."""
    return 4 * W / (pi * d_c**2) + 32 * P_1 * l_c / (pi * d_c**3)


@equation("Slenderness ratio", "lambda_")
def slenderness(l_c: Length, d_c: Length) -> Ratio:
    """Fixed at the nut and free at the top, so twice the length, over a radius of gyration of a quarter of the core."""
    return 8 * l_c / d_c


@equation("Slenderness at which Euler takes over", "lambda_t")
def transition(E: Modulus, S_y: Stress) -> Ratio:
    """The two curves touch here, at half the yield strength."""
    return pi * sqrt(2 * E / S_y)


@equation("Buckling load, Johnson", "W_cr")
def johnson_load(d_c: Length, S_y: Stress, lambda_: Ratio, E: Modulus) -> Force:
    """For a stocky column, which starts to yield before it buckles."""
    return pi * d_c**2 / 4 * S_y * (1 - S_y * lambda_**2 / (4 * pi**2 * E))


@equation("Buckling load, Euler", "W_cr")
def euler_load(d_c: Length, E: Modulus, lambda_: Ratio) -> Force:
    """For a slender column, which buckles while it is elastic."""
    return pi * d_c**2 / 4 * (pi**2 * E / lambda_**2)


@equation("Factor against buckling", "n_b")
def buckling_factor(W_cr: Force, W: Force) -> Ratio:
    """For a load that is truly on the axis."""
    return W_cr / W


@equation("Outside diameter of the nut", "D_1")
def nut_diameter(d: Length, W: Force, sigma_n: Stress) -> Length:
    """The nut hangs from its collar, so its wall is in tension."""
    return sqrt(d**2 + 4 * W / (pi * sigma_n))


@equation("Diameter of the nut's collar", "D_2")
def collar_diameter(D_1: Length, W: Force, sigma_c: Stress) -> Length:
    """Its underside bears on the body."""
    return sqrt(D_1**2 + 4 * W / (pi * sigma_c))


@equation("Thickness of the nut's collar", "t")
def collar_thickness(W: Force, D_1: Length, tau_n: Stress) -> Length:
    """It would shear off round the wall of the nut."""
    return W / (pi * D_1 * tau_n)


@equation("Length of the handle", "l")
def handle_length(T: Moment, P_1: Force) -> Length:
    """From the axis to the middle of the hand."""
    return T / P_1


@equation("Diameter of the handle", "d_h")
def handle_diameter(T: Moment, sigma_all: Stress) -> Length:
    """A cantilever whose greatest bending moment is very nearly the torque."""
    return cbrt(32 * T / (pi * sigma_all))


class Nut(NamedTuple):
    pressure: float
    length: float | None
    tension: float | None
    crushing: float | None
    shear: float | None


@input_group
def nut_inputs(
    sheet: Worksheet,
    allowable_pressure: float = number(
        Pressure, "Allowable bearing pressure", "p_all", example="15 MPa", usual=("1 MPa", "25 MPa"), section="Nut"
    ),
    nut_length: float | None = number(Length, "Given length of the nut", "H", optional=True, help="Sized if empty."),
    nut_allowable_tension: float | None = number(
        Stress, "Allowable tension in the nut", "sigma_n", example="40 MPa", optional=True
    ),
    nut_allowable_crushing: float | None = number(
        Stress, "Allowable crushing of the nut", "sigma_c", example="45 MPa", optional=True
    ),
    nut_allowable_shear: float | None = number(
        Stress, "Allowable shear in the nut", "tau_n", example="30 MPa", optional=True
    ),
) -> Nut:
    return Nut(allowable_pressure, nut_length, nut_allowable_tension, nut_allowable_crushing, nut_allowable_shear)


OUTPUTS = {
    "screw": output(None, "Screw", main=True),
    "nut_height": output(Length, "Length of the nut", main=True),
    "handle_length": output(Length, "Length of the handle", needs="hand_force", main=True),
    "raising_torque": output(Moment, "Torque to raise", main=True),
    "efficiency": output(Share, "Overall efficiency"),
    "core_diameter": output(Length, "Core diameter"),
    "thread_torque": output(Moment, "Thread torque"),
    "collar_torque": output(Moment, "Torque at the cup"),
    "maximum_shear": output(Stress, "Maximum shear stress in the core"),
    "slenderness": output(Ratio, "Slenderness ratio, on twice the length"),
    "buckling_load": output(Force, "Buckling load"),
    "buckling_factor": output(Ratio, "Factor against buckling"),
    "required_threads": output(Count, "Threads needed in the nut"),
    "bearing_pressure": output(Pressure, "Bearing pressure"),
    "screw_thread_shear": output(Stress, "Shear in the screw's threads"),
    "nut_thread_shear": output(Stress, "Shear in the nut's threads"),
    "nut_diameter": output(Length, "Outside diameter of the nut", needs="nut_allowable_tension"),
    "nut_collar_diameter": output(
        Length, "Diameter of the nut's collar", needs="nut_allowable_tension nut_allowable_crushing"
    ),
    "nut_collar_thickness": output(
        Length, "Thickness of the nut's collar", needs="nut_allowable_tension nut_allowable_shear"
    ),
    "head_diameter": output(Length, "Diameter of the head"),
    "handle_diameter": output(Length, "Diameter of the handle"),
}


@calculator(
    "screw-jack",
    "Design a screw jack",
    page="joints/screw-jack/",
    outputs=OUTPUTS,
    also_called="bottle jack, lifting screw, jack screw, screw buckling",
)
def screw_jack(
    sheet: Worksheet,
    load: float = number(Force, "Load", "W", example="50 kN"),
    lift: float = number(Length, "Lift", "x", example="300 mm"),
    material: str | None = material_input("Steel of the screw and handle", steels_only=True, section="Screw"),
    yield_strength: float = number(Stress, "Yield strength", "sigma_y", example="300 MPa"),
    safety_factor: float = number(Ratio, "Factor of safety on yield", "n_s", example=3, at_least=1),
    friction: float = number(Ratio, "Friction in the thread", "mu", example=0.14, at_most=1),
    form: str = form_input(),
    thread: str | None = text("Given screw", optional=True, help="Such as Sq 40x7 or Tr 40x7. Leave empty to size it."),
    nut: Nut = nut_inputs(),
    hand_force: float | None = number(
        Force, "Force on the handle", "P_1", example="400 N", optional=True, section="Handle"
    ),
    collar_friction: float | None = number(
        Ratio, "Friction under the cup", "mu_1", optional=True, at_least=0, at_most=1, help="As the thread's, if empty."
    ),
    buckling_safety: float = number(
        Ratio, "Factor of safety on buckling", "n_b", default=3, at_least=1, section="Conventions"
    ),
    modulus: float = number(Modulus, "Young's modulus", "E", default="207 GPa"),
    side_load: str = choice(
        "Bending by the handle", {"included": "Included", "ignored": "Ignored"}, default="included"
    ),
    root_clearance: float = clearance_input(),
    rounding: str = rounding_input(help="For the nut's body and the handle, whose length goes in 10 mm or ½ in."),
) -> None:
    """Tries the standard screws in turn until one is self-locking, strong enough in compression, bending and torsion,
    and safe from buckling at full lift. Then sizes the nut for bearing pressure and the handle for the given force.
    """
    W = load
    sigma_all = sheet.apply(allowable_stress, yield_strength, safety_factor)
    sheet.require(root_clearance <= 2e-3, "root_clearance", "is too large for the screw of a jack.")
    if hand_force is None and side_load == "included":
        sheet.warn("Bending by the handle is left out, because no force on the handle was given.")

    def rate(sheet: Worksheet, screw: Screw) -> None:
        sheet.heading("Thread")
        _, d_m, alpha, phi = show_helix(sheet, screw, friction)
        d_c = sheet.apply(screws.core_diameter, screw.diameter, screw.depth, output="core_diameter")
        T_1 = sheet.apply(screws.raising_torque, W, d_m, alpha, phi, output="thread_torque")
        sheet.heading("Threads of the nut")
        H, in_screw, in_nut = show_nut(sheet, screw, d_m, W, nut.length, nut.pressure)

        sheet.heading("The screw at full lift")
        l_c = sheet.apply(column_length, lift, H)
        sigma = (
            sheet.apply(bent_stress, W, d_c, hand_force, l_c)
            if hand_force and side_load == "included"
            else sheet.apply(screws.direct_stress, W, d_c)
        )
        tau = sheet.apply(
            screws.torsional_stress,
            T_1,
            d_c,
            symbols={"T": "T_1"},
            note="The cup's torque does not pass down the screw.",
        )
        tau_max = sheet.apply(screws.maximum_shear, sigma, tau, output="maximum_shear")
        sheet.check_at_most("Maximum shear stress", tau_max, sigma_all / 2, Stress)
        sheet.check_at_least(
            "Factor against buckling", _buckling(sheet, W, l_c, d_c, yield_strength, modulus), buckling_safety, Ratio
        )
        sheet.check_at_most("The nut is at most 4 core diameters long", H, 4 * d_c, Length)
        sheet.check_at_most("Shear in the screw's threads", in_screw, sigma_all / 2, Stress)
        if nut.shear is not None:
            sheet.check_at_most("Shear in the nut's threads", in_nut, nut.shear, Stress)
        sheet.check_at_most("Self-locking: helix angle below friction angle", alpha, phi, Angle)

    if thread is not None:
        screw = read_screw(sheet, thread)._replace(clearance=root_clearance)
        sheet.require(screw.core > 0, "root_clearance", "leaves no core.")
    else:
        sizes = standard_screws(FORMS[form], clearance=root_clearance)
        big_enough = [size for size in sizes if screws.direct_stress(W, size.core) <= sigma_all] or sizes[-1:]
        screw = first_that_passes(sheet, sizes[max(0, sizes.index(big_enough[0]) - 1) :], rate)
    sheet.output(screw=screw.designation)
    rate(sheet, screw)
    body = _nut_body(sheet, nut, W, screw.diameter)

    sheet.heading("Cup and handle")
    note = f"By proportion: {HEAD:g} d, with a pin a quarter as wide for the cup."
    head = sheet.state("Diameter of the head", "D_3", HEAD * screw.diameter, Length, note=note, output="head_diameter")
    R = sheet.apply(screws.new_radius, head / 2, PIN * head / 2)
    T_2 = sheet.apply(
        screws.collar_torque, friction if collar_friction is None else collar_friction, W, R, output="collar_torque"
    )
    T = sheet.apply(screws.total_torque, sheet["thread_torque"], T_2, output="raising_torque")
    sheet.apply(screws.efficiency, W, screws.lead(screw.starts, screw.pitch), T, output="efficiency")
    l = (
        _rounded(sheet, handle_length, (T, hand_force), "handle_length", HANDLE_STEPS.get(rounding, 1))
        if hand_force
        else None
    )
    d_h = _rounded(sheet, handle_diameter, (T, sigma_all), "handle_diameter")
    if l and l > LONGEST_HANDLE:
        sheet.warn("The handle is over 1.5 m long. Use a thrust bearing under the cup, two operators or gearing.")
    if d_h > 0.6 * head:
        sheet.warn("The handle's hole would take most of the head. Use a stronger handle or a wider head.")
    sheet.figure(jack_sketch, screw.diameter, screw.pitch, screw.designation, lift, sheet["nut_height"], body, l, d_h)


def _rounded(sheet: Worksheet, law: Equation, arguments: tuple[float, ...], name: str, times: int = 1) -> float:
    return round_up(sheet, law.symbol, sheet.apply(law, *arguments), times=times, output=name)


def _buckling(sheet: Worksheet, W: float, l_c: float, d_c: float, S_y: float, E: float) -> float:
    """Returns the factor against buckling."""
    lambda_ = sheet.apply(slenderness, l_c, d_c, output="slenderness")
    if lambda_ < sheet.apply(transition, E, S_y):
        W_cr = sheet.apply(johnson_load, d_c, S_y, lambda_, E, output="buckling_load")
    else:
        W_cr = sheet.apply(euler_load, d_c, E, lambda_, output="buckling_load")
    return sheet.apply(buckling_factor, W_cr, W, output="buckling_factor")


def _nut_body(sheet: Worksheet, nut: Nut, W: float, d: float) -> float | None:
    """Returns the outside diameter, if the nut's tensile strength is known."""
    if nut.tension is None:
        return None
    sheet.heading("Body of the nut")
    D_1 = _rounded(sheet, nut_diameter, (d, W, nut.tension), "nut_diameter")
    if nut.crushing is not None:
        _rounded(sheet, collar_diameter, (D_1, W, nut.crushing), "nut_collar_diameter")
    if nut.shear is not None:
        _rounded(sheet, collar_thickness, (W, D_1, nut.shear), "nut_collar_thickness")
    return D_1
