"""A connecting rod: its shank, its two bearings, and the bolts and cap of its big end."""

from math import pi, sqrt
from typing import NamedTuple

from ..drive.power import angular_velocity
from ..engine import GRAVITY, Worksheet, calculator, choice, input_group, integer, notation, number, output, text
from ..engine.quantities import (
    AngularVelocity,
    Area,
    Count,
    Density,
    Force,
    Length,
    Mass,
    Moment,
    Pressure,
    Ratio,
    SecondMoment,
    Speed,
    Stress,
)
from ..joints import threads
from ..materials.library import material_input
from ..sizes.adoption import Sizes, given_size, size_inputs
from . import pins, slider_crank
from .engine_drawings import shank_section
from .fluctuation import mass_from_weight

CAP_WIDTHS = {"inside-bush": "Pin length less the bush flanges", "pin-length": "The whole pin length"}

equation = notation(
    pins.equation,
    t="thickness of the web and flanges",
    t_0="thickness if the rod could not buckle",
    H="depth of the section at mid-length",
    A="area of the section",
    I_xx="second moment for bending in the plane of motion",
    I_yy="second moment for bending out of that plane",
    sigma_c="compressive yield strength",
    a="Rankine's constant",
    W_B="buckling load",
    FS="factor of safety",
    rho="density",
    M_w="whipping moment",
    F_i="greatest inertia force",
    m_c="mass that turns with the crankpin, less the cap",
    n="number of bolts",
    sigma_t="allowable stress in the bolts",
    d_c="core diameter of a bolt",
    d_b="nominal diameter of a bolt",
    d_2="diameter of the crankpin",
    l_2="length of the crankpin",
    t_b="thickness of the bush",
    t_m="margin between the bush and a bolt",
    l_prime="distance between the bolts",
    b="width of the cap",
    t_c="thickness of the cap",
    sigma_bc="allowable bending stress in the cap",
).printing(FS="n_s", F_c="F_i_c")


@equation("Thickness with no buckling", "t_0")
def stocky_thickness(FS: Ratio, F: Force, sigma_c: Stress) -> Length:
    """What the 4t by 5t section would need as a short block."""
    return sqrt(FS * F / (11 * sigma_c))


@equation("Least thickness of the section", "t")
def thickness_needed(t_0: Length, a: Ratio, l: Length) -> Length:
    """Rankine's formula for the 4t by 5t section, solved as a quadratic in t²."""
    return t_0 * sqrt((1 + sqrt(1 + 528 * a * l**2 / (419 * t_0**2))) / 2)


@equation("Width of the section", "B")
def section_width(t: Length) -> Length:
    """The same all along the rod."""
    return 4 * t


@equation("Depth of the section", "H")
def section_depth(t: Length) -> Length:
    """At mid-length, in the plane of motion."""
    return 5 * t


@equation("Depth near the big end", "H_2")
def big_end_depth(H: Length) -> Length:
    """Usually 1.1 to 1.25 times the depth at mid-length."""
    return 1.2 * H


@equation("Depth near the small end", "H_1")
def small_end_depth(H: Length) -> Length:
    """Usually 0.75 to 0.9 times the depth at mid-length."""
    return 0.85 * H


@equation("Area of the section", "A")
def section_area(t: Length) -> Area:
    """Two flanges of 4t², and a web of 3t²."""
    return 11 * t**2


@equation("Second moment, in the plane of motion", "I_xx")
def in_plane_moment(t: Length) -> SecondMoment:
    """A 4t by 5t rectangle, less a 3t by 3t one."""
    return 419 * t**4 / 12


@equation("Second moment, out of the plane", "I_yy")
def cross_moment(t: Length) -> SecondMoment:
    """Two flanges and the web, each about its own centre."""
    return 131 * t**4 / 12


@equation("Buckling load in the plane of motion", "W_B")
def buckling_load(sigma_c: Stress, A: Area, a: Ratio, l: Length, I_xx: SecondMoment) -> Force:
    """Rankine's formula, with both ends pinned. I/A is the square of the radius of gyration."""
    return sigma_c * A / (1 + a * l**2 * A / I_xx)


@equation("Buckling load out of the plane", "W_By")
def cross_buckling_load(sigma_c: Stress, A: Area, a: Ratio, l: Length, I_yy: SecondMoment) -> Force:
    """Rankine's formula, with both ends built in."""
    return sigma_c * A / (1 + a * (l / 2) ** 2 * A / I_yy)


@equation("Factor of safety", "FS")
def buckling_factor(W_B: Force, F: Force) -> Ratio:
    """On the greatest gas force."""
    return W_B / F


@equation("Whipping moment", "M_w")
def whipping_moment(rho: Density, A: Area, omega: AngularVelocity, r: Length, l: Length) -> Moment:
    """In a uniform rod, square to the crank. It acts 0.577 of the length from the small end."""
    return rho * A * omega**2 * r * l**2 / (9 * sqrt(3))


@equation("Whipping stress", "sigma_w")
def whipping_stress(M_w: Moment, H: Length, I_xx: SecondMoment) -> Stress:
    """In the flanges. It reverses in every turn."""
    return M_w * H / (2 * I_xx)


@equation("Load on the cap", "F_c")
def cap_load(F_i: Force, m_c: Mass, omega: AngularVelocity, r: Length) -> Force:
    """The big end's own mass pulls the same way at top dead centre."""
    return F_i + m_c * omega**2 * r


@equation("Least core diameter of a bolt", "d_c")
def bolt_core(F_i: Force, n: Count, sigma_t: Stress) -> Length:
    """For the inertia load alone. A low allowable stress leaves room for tightening."""
    return sqrt(4 * F_i / (pi * n * sigma_t))


@equation("Nominal diameter of a bolt", "d_b")
def bolt_nominal(d_c: Length) -> Length:
    """A rule of thumb for coarse threads."""
    return 1.2 * d_c


@equation("Stress in a bolt", "sigma")
def bolt_stress(F_i: Force, n: Count, d_c: Length) -> Stress:
    """From the inertia load alone, on the core."""
    return 4 * F_i / (pi * n * d_c**2)


@equation("Distance between the bolts", "l_prime")
def bolt_span(d_2: Length, t_b: Length, d_b: Length, t_m: Length) -> Length:
    """As close to the bush as they can go."""
    return d_2 + 2 * t_b + d_b + 2 * t_m


@equation("Width of the cap", "b")
def cap_width(l_2: Length, t_b: Length) -> Length:
    """The bush has a flange on each side of the cap."""
    return l_2 - 2 * t_b


@equation("Least thickness of the cap", "t_c")
def cap_needed(F_i: Force, l_prime: Length, b: Length, sigma_bc: Stress) -> Length:
    """A beam between the bolts, with a moment of F l′/6."""
    return sqrt(F_i * l_prime / (b * sigma_bc))


@equation("Bending stress in the cap", "sigma")
def cap_stress(F_i: Force, l_prime: Length, b: Length, t_c: Length) -> Stress:
    """A beam between the bolts, with a moment of F l′/6."""
    return F_i * l_prime / (b * t_c**2)


class Cap(NamedTuple):
    bolt_allowable: float | None
    bolts: int
    thread: str | None
    allowable: float | None
    bush: float
    margin: float
    inside_bush: bool


@input_group
def cap_inputs(
    sheet: Worksheet,
    bolt_allowable_stress: float | None = number(
        Stress, "Allowable stress in the bolts", "sigma_t", example="60 MPa", optional=True
    ),
    bolts: int = integer("Number of bolts", "n", default=2, at_least=2, at_most=8),
    bolt_thread: str | None = text(
        "Bolt thread", optional=True, help="Such as M12x1.25. Leave empty to have it sized."
    ),
    cap_allowable_stress: float | None = number(
        Stress, "Allowable stress in the cap", "sigma_bc", example="80 MPa", optional=True
    ),
    bush_thickness: float = number(Length, "Thickness of the bush", "t_b", default="3 mm", at_least=0),
    bolt_margin: float = number(Length, "Margin between bush and bolt", "t_m", default="1.5 mm", at_least=0),
    cap_thickness: float | None = given_size("Thickness of the cap", "t_c"),
    cap_width_rule: str = choice("Width of the cap", CAP_WIDTHS, default="inside-bush"),
) -> Cap:
    inside = cap_width_rule == "inside-bush"
    return Cap(bolt_allowable_stress, bolts, bolt_thread, cap_allowable_stress, bush_thickness, bolt_margin, inside)


_SHANK = "maximum_pressure yield_strength factor_of_safety"
_WHIP = f"{_SHANK} stroke speed density"
_INERTIA = "stroke speed reciprocating_mass"
_BOLTS = f"{_INERTIA} bolt_allowable_stress"
_SMALL, _BIG = "maximum_pressure small_end_pressure", "maximum_pressure big_end_pressure"


@calculator(
    "connecting-rod",
    "Design a connecting rod",
    page="engine-parts/connecting-rod/",
    outputs={
        "gas_force": output(Force, "Greatest gas force", needs="maximum_pressure"),
        "required_thickness": output(Length, "Least thickness of web and flanges", needs=_SHANK),
        "section_thickness": output(Length, "Thickness of web and flanges", needs=_SHANK, main=True),
        "section_width": output(Length, "Width of the section", needs=_SHANK),
        "section_depth": output(Length, "Depth at mid-length", needs=_SHANK),
        "small_end_depth": output(Length, "Depth near the small end", needs=_SHANK),
        "big_end_depth": output(Length, "Depth near the big end", needs=_SHANK),
        "buckling_load": output(Force, "Buckling load in the plane of motion", needs=_SHANK),
        "cross_buckling_load": output(Force, "Buckling load out of the plane", needs=_SHANK),
        "buckling_factor": output(Ratio, "Factor of safety against buckling", needs=_SHANK),
        "whipping_moment": output(Moment, "Whipping moment", needs=_WHIP),
        "whipping_stress": output(Stress, "Whipping stress", needs=_WHIP),
        "piston_pin_diameter": output(Length, "Diameter of the piston pin", needs=_SMALL, main=True),
        "piston_pin_length": output(Length, "Length of the small end", needs=_SMALL),
        "piston_pin_pressure": output(Pressure, "Pressure in the small end", needs=_SMALL),
        "crankpin_diameter": output(Length, "Diameter of the crankpin", needs=_BIG, main=True),
        "crankpin_length": output(Length, "Length of the crankpin", needs=_BIG),
        "crankpin_pressure": output(Pressure, "Pressure in the big end", needs=_BIG),
        "inertia_force": output(Force, "Inertia load on the cap", needs=_INERTIA),
        "required_bolt_core": output(Length, "Least core diameter of a bolt", needs=_BOLTS),
        "required_bolt_diameter": output(Length, "Least nominal diameter of a bolt", needs=_BOLTS),
        "bolt_thread": output(None, "Bolt thread", needs=_BOLTS, main=True),
        "bolt_stress": output(Stress, "Stress in a bolt", needs=_BOLTS),
        "bolt_span": output(Length, "Distance between the bolts", needs=f"{_BOLTS} {_BIG}"),
        "required_cap_thickness": output(
            Length, "Least thickness of the cap", needs=f"{_BOLTS} {_BIG} cap_allowable_stress"
        ),
        "cap_thickness": output(
            Length, "Thickness of the cap", needs=f"{_BOLTS} {_BIG} cap_allowable_stress", main=True
        ),
        "cap_stress": output(Stress, "Bending stress in the cap", needs=f"{_BOLTS} {_BIG} cap_allowable_stress"),
    },
    also_called="con rod, conrod, big end, small end, whipping stress, big-end cap and bolts",
)
def design_connecting_rod(
    sheet: Worksheet,
    bore: float | None = number(Length, "Bore", "D", example="100 mm", optional=True),
    maximum_pressure: float | None = number(Pressure, "Greatest gas pressure", "p", example="3.15 MPa", optional=True),
    gas_force: float | None = number(Force, "Greatest gas force", "F", instead_of="maximum_pressure"),
    rod_length: float = number(Length, "Length of the rod, between centres", "l", example="380 mm"),
    r: float | None = slider_crank.crank_inputs(stroke="190 mm"),
    speed: float | None = number(
        Speed, "Greatest speed", "N", example="1800 rpm", optional=True, help="Include any overspeed."
    ),
    material: str | None = material_input(steels_only=True, section="Shank"),
    yield_strength: float | None = number(
        Stress, "Compressive yield strength", "sigma_c", example="320 MPa", optional=True
    ),
    factor_of_safety: float | None = number(Ratio, "Factor of safety", "n_s", example=6, optional=True, at_least=1),
    rankine_constant: float = number(
        Ratio, "Rankine's constant", "a", default="1/7500", below=0.01, help="1/7500 for steel."
    ),
    density: float | None = number(Density, "Density", "rho", example="8000 kg/m^3", optional=True),
    section_thickness: float | None = given_size("Thickness of web and flanges", "t"),
    small_end_pressure: float | None = number(
        Pressure, "Allowable pressure in the small end", example="15 MPa", optional=True, section="Bearings"
    ),
    small_end_ratio: float = number(Ratio, "Small end, length over diameter", default=2, usual=(1, 2)),
    piston_pin_diameter: float | None = given_size("Diameter of the piston pin", "d_1"),
    piston_pin_length: float | None = given_size("Length of the small end", "l_1"),
    big_end_pressure: float | None = number(
        Pressure, "Allowable pressure in the big end", example="10 MPa", optional=True
    ),
    big_end_ratio: float = number(Ratio, "Big end, length over diameter", default=1.25, usual=(0.5, 1.5)),
    crankpin_diameter: float | None = given_size("Diameter of the crankpin", "d_2"),
    crankpin_length: float | None = given_size("Length of the crankpin", "l_2"),
    reciprocating_mass: float | None = number(
        Mass, "Mass of the reciprocating parts", "m_r", example="2.25 kg", optional=True, section="Bolts and cap"
    ),
    reciprocating_weight: float | None = number(
        Force, "Weight of the reciprocating parts", "W", instead_of="reciprocating_mass"
    ),
    rotating_mass: float = number(Mass, "Rotating mass of the rod, less its cap", "m_c", default=0, at_least=0),
    cap: Cap = cap_inputs(),
    size: Sizes = size_inputs(),
) -> None:
    """Sizes an I-section, 4t wide and 5t deep, by Rankine's formula for the greatest gas force, and the two bearings for
    their pressures. The bolts and cap carry the inertia force at the top of the exhaust stroke.
    """
    l, F = rod_length, gas_force
    sheet.require(l > (r or 0), "rod_length", "must be more than the crank radius, or the crank cannot turn.")
    if maximum_pressure:
        if bore is None:
            raise sheet.error("bore", "is needed to find the gas force from the pressure.")
        F = sheet.apply(slider_crank.gas_force, bore, maximum_pressure)
    if F:
        sheet.output(gas_force=F)
    omega = sheet.apply(angular_velocity, speed) if speed else None

    sized = F and yield_strength and factor_of_safety
    if sized or section_thickness:
        sheet.heading("Shank")
        least = None
        if F and yield_strength and factor_of_safety:
            t_0 = sheet.apply(stocky_thickness, factor_of_safety, F, yield_strength)
            least = sheet.apply(thickness_needed, t_0, rankine_constant, l, output="required_thickness")
        section = _section(sheet, size.adopt("section_thickness", "t", least))
        if yield_strength:
            _buckling(sheet, section, l, yield_strength, rankine_constant, F, factor_of_safety)
        if density and omega and r:
            M_w = sheet.apply(whipping_moment, density, section.area, omega, r, l, output="whipping_moment")
            stress = sheet.apply(whipping_stress, M_w, section.depth, section.I_xx, output="whipping_stress")
            if yield_strength and factor_of_safety:
                sheet.check_at_most("Whipping stress", stress, yield_strength / factor_of_safety, Stress)

    _bearing(sheet, size, "piston_pin", F, small_end_pressure, small_end_ratio, piston_pin_length)
    big_end = _bearing(sheet, size, "crankpin", F, big_end_pressure, big_end_ratio, crankpin_length)

    if (reciprocating_mass or reciprocating_weight) and omega and r:
        sheet.heading("Bolts and cap")
        m_r = reciprocating_mass or sheet.apply(mass_from_weight, reciprocating_weight or 0, GRAVITY, symbol="m_r")
        F_i = sheet.apply(slider_crank.inertia_force, m_r, omega, r, l)
        if rotating_mass:
            note = "This takes the place of F_i below."
            F_i = sheet.apply(cap_load, F_i, rotating_mass, omega, r, note=note)
        sheet.output(inertia_force=F_i)
        if F and F_i > F:
            sheet.warn(
                "The inertia load is above the gas force. Size the bearings for it, and check the shank in tension."
            )
        thread = _bolts(sheet, F_i, cap)
        if thread and big_end:
            _cap(sheet, size, F_i, cap, thread.diameter, *big_end)
    if maximum_pressure and big_end:
        sheet.hand_off(
            "crankshaft",
            "Check this crankpin in its crankshaft",
            bore=sheet.typed(bore, Length),
            maximum_pressure=sheet.typed(maximum_pressure, Pressure),
            crank_radius=sheet.typed(r, Length),
            rod_ratio=round(l / r, 6) if r else None,
            pin_diameter=sheet.typed(big_end[0], Length),
            pin_length=sheet.typed(big_end[1], Length),
        )


class Section(NamedTuple):
    depth: float
    area: float
    I_xx: float
    I_yy: float


def _section(sheet: Worksheet, t: float) -> Section:
    sheet.apply(section_width, t, output="section_width")
    H = sheet.apply(section_depth, t, output="section_depth")
    sheet.apply(small_end_depth, H, output="small_end_depth")
    sheet.apply(big_end_depth, H, output="big_end_depth")
    sheet.figure(shank_section, t)
    return Section(H, sheet.apply(section_area, t), sheet.apply(in_plane_moment, t), sheet.apply(cross_moment, t))


def _buckling(
    sheet: Worksheet, section: Section, l: float, strength: float, a: float, F: float | None, wanted: float | None
) -> None:
    W_B = sheet.apply(buckling_load, strength, section.area, a, l, section.I_xx, output="buckling_load")
    sheet.apply(cross_buckling_load, strength, section.area, a, l, section.I_yy, output="cross_buckling_load")
    if F:
        factor = sheet.apply(buckling_factor, W_B, F, output="buckling_factor")
        sheet.check_at_least("Factor of safety against buckling", factor, wanted or 1, Ratio)


def _bearing(
    sheet: Worksheet,
    size: Sizes,
    pin: str,
    F: float | None,
    allowable: float | None,
    ratio: float,
    length: float | None,
) -> tuple[float, float] | None:
    """The diameter and length of a pin. `pin` begins the names of its inputs and outputs."""
    if not ((F and allowable) or f"{pin}_diameter" in sheet.inputs):
        return None
    end, index = ("Big end", 2) if pin == "crankpin" else ("Small end", 1)
    names = {"d": f"d_{index}", "l_p": f"l_{index}"}
    sheet.heading(end)
    least = None
    if F and allowable:
        relation = pins.diameter_from_length if length else pins.diameter_from_ratio
        least = sheet.apply(relation, F, length or ratio, allowable, symbols=names | {"p_b": "p_b_all"})
    d = size.adopt(f"{pin}_diameter", names["d"], least)
    length = size.adopt(
        f"{pin}_length", names["l_p"], length or sheet.apply(pins.length_from_ratio, ratio, d, symbols=names)
    )
    if F:
        pressure = sheet.apply(pins.bearing_pressure, F, d, length, symbols=names, output=f"{pin}_pressure")
        if allowable:
            sheet.check_at_most(f"Pressure in the {end.lower()}", pressure, allowable, Pressure)
    return d, length


def _bolts(sheet: Worksheet, F_i: float, cap: Cap) -> threads.Thread | None:
    thread = threads.given_thread(sheet, "bolt_thread", cap.thread) if cap.thread else None
    if cap.bolt_allowable:
        d_c = sheet.apply(bolt_core, F_i, cap.bolts, cap.bolt_allowable, output="required_bolt_core")
        d_b = sheet.apply(bolt_nominal, d_c, output="required_bolt_diameter")
        thread = thread or threads.choose_thread(sheet, diameter=d_b, root_diameter=d_c)
    if thread:
        sheet.output(bolt_thread=thread.designation)
        sheet.state("Diameter of the bolt", "d_b", thread.diameter, Length, note=f"{thread.designation}.")
        stress = sheet.apply(bolt_stress, F_i, cap.bolts, threads.show_core(sheet, thread, "d_c"), output="bolt_stress")
        if cap.bolt_allowable:
            sheet.check_at_most("Stress in the bolts", stress, cap.bolt_allowable, Stress)
    return thread


def _cap(sheet: Worksheet, size: Sizes, F_i: float, cap: Cap, d_b: float, d_2: float, l_2: float) -> None:
    span = sheet.apply(bolt_span, d_2, cap.bush, d_b, cap.margin, output="bolt_span")
    if not (cap.allowable or "cap_thickness" in sheet.inputs):
        return
    if cap.inside_bush:
        sheet.require(l_2 > 2 * cap.bush, "bush_thickness", "must be less than half the length of the crankpin.")
        b = sheet.apply(cap_width, l_2, cap.bush)
    else:
        b = sheet.state("Width of the cap", "b", l_2, Length, note="The whole length of the crankpin.")
    least = cap.allowable and sheet.apply(cap_needed, F_i, span, b, cap.allowable, output="required_cap_thickness")
    t_c = size.adopt("cap_thickness", "t_c", least)
    sheet.apply(cap_stress, F_i, span, b, t_c, output="cap_stress")
    if least:
        sheet.check_at_least("Thickness of the cap", t_c, least, Length)
