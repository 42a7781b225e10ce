"""A single-throw crankshaft, designed at dead centre and at the angle of greatest torque."""

from typing import Any, NamedTuple

from ..engine import Equation, Worksheet, calculator, choice, number, output
from ..engine.quantities import Angle, Force, Length, Moment, Pressure, Ratio, Stress
from ..engine.quantity import Kind
from ..shafts import combined, torsion
from ..sizes.adoption import Sizes, given_size, size_inputs
from . import crank, pins, slider_crank
from .engine_drawings import CrankSizes, crank_view

KINDS = {"centre": "Centre crank", "overhung": "Overhung (side) crank"}
PIN_BENDING = {"thrust": "The whole thrust", "radial": "Its radial part only"}
_CENTRE, _OVERHUNG = {"kind": "centre"}, {"kind": "overhung"}
_TURNING = "torque_pressure"
_SIZED = "maximum_pressure allowable_bending"
_LAID_OUT = f"{_SIZED} pin_pressure"
_DEAD, _TURN = "At dead centre.", "At greatest torque."

OUTPUTS = {
    "gas_force": output(Force, "Gas force at dead centre", needs="maximum_pressure"),
    "rod_angle": output(Angle, "Angle of the rod", needs=_TURNING),
    "rod_thrust": output(Force, "Thrust along the rod", needs=_TURNING),
    "tangential_force": output(Force, "Tangential force", needs=_TURNING),
    "radial_force": output(Force, "Radial force", needs=_TURNING),
    "torque": output(Moment, "Greatest torque", needs=_TURNING),
    "pin_diameter": output(Length, "Diameter of the crankpin", needs=_SIZED, main=True),
    "pin_length": output(Length, "Length of the crankpin", needs=_LAID_OUT, main=True),
    "pin_bearing_pressure": output(Pressure, "Pressure on the crankpin", needs=_LAID_OUT),
    "pin_bending_stress": output(Stress, "Bending stress in the crankpin", needs=_SIZED),
    "pin_shear_stress": output(Stress, "Shear stress in the crankpin"),
    "web_thickness": output(Length, "Thickness of the web", needs=_LAID_OUT, main=True),
    "web_width": output(Length, "Width of the web", needs=_LAID_OUT, main=True),
    "web_stress": output(Stress, "Stress in the web at dead centre", needs=_LAID_OUT),
    "web_stress_at_torque": output(Stress, "Stress in the web at greatest torque", needs=_TURNING),
    "overhang": output(Length, "Overhang"),
    "journal_diameter": output(Length, "Diameter of the main journal", needs=_LAID_OUT, main=True),
    "journal_length": output(Length, "Length of the main journal", needs=_LAID_OUT),
    "journal_for_bending": output(Length, "Least journal at dead centre", needs=_LAID_OUT),
    "journal_for_torque": output(Length, "Least journal at greatest torque", needs=f"{_TURNING} allowable_shear"),
    "journal_bending_stress": output(Stress, "Bending stress in the journal", needs=_LAID_OUT),
    "journal_shear_stress": output(Stress, "Shear stress in the journal", needs=_TURNING),
    "main_bearing_load": output(Force, "Load on the main bearing", needs="flywheel_span"),
    "main_bearing_pressure": output(Pressure, "Pressure in the main bearing", needs="flywheel_span"),
    "flywheel_moment": output(Moment, "Moment under the flywheel at dead centre", needs="flywheel_span"),
    "flywheel_shaft_for_bending": output(Length, "Least flywheel shaft at dead centre", needs="flywheel_span"),
    "flywheel_shaft_for_torque": output(
        Length, "Least flywheel shaft at greatest torque", needs=f"flywheel_span {_TURNING} allowable_shear"
    ),
    "flywheel_shaft_diameter": output(Length, "Diameter under the flywheel", needs="flywheel_span"),
}


class Turning(NamedTuple):
    """The loads at the angle of greatest torque, and the shear stress allowed under them."""

    F_Q: float
    F_T: float
    F_R: float
    T: float
    r: float
    allowable: float | None


class Throw(NamedTuple):
    """What the two kinds of crank hand on to the steps that they share. The moments are in the journal."""

    d_c: float
    l_c: float
    t: float
    l_j: float
    share: float
    bending_lever: float
    twisting_lever: float
    dead_moment: float
    turning_moment: float
    overhang: float | None = None


@calculator(
    "crankshaft",
    "Design a crankshaft",
    page="engine-parts/crankshaft/",
    outputs=OUTPUTS,
    also_called="centre crank, center crankshaft, side crank, overhung crank, crankpin, crank web",
)
def design_crankshaft(
    sheet: Worksheet,
    kind: str = choice("Kind of crank", KINDS, default="centre", aliases={"center": "centre", "side": "overhung"}),
    bore: float = number(Length, "Bore", "D", example="400 mm"),
    maximum_pressure: float | None = number(Pressure, "Greatest gas pressure", "p", example="2.5 MPa", optional=True),
    allowable_bending: float | None = number(
        Stress, "Allowable bending stress", "sigma_all", example="75 MPa", optional=True
    ),
    pin_pressure: float | None = number(
        Pressure, "Allowable pressure on the crankpin", "p_b", example="10 MPa", optional=True
    ),
    bearing_span: float | None = number(
        Length, "Span of the main bearings", "b", optional=True, when=_CENTRE, help="Twice the bore if empty."
    ),
    pin_ratio: float = number(
        Ratio, "Crankpin length over diameter", "psi", default=0.8, usual=(0.6, 1.5), when=_OVERHUNG
    ),
    torque_pressure: float | None = number(
        Pressure,
        "Gas pressure at greatest torque",
        "p_prime",
        example="1 MPa",
        optional=True,
        section="Greatest torque",
    ),
    crank_angle: float | None = number(
        Angle, "Crank angle at greatest torque", "theta", example="35 deg", optional=True, at_most="90 deg"
    ),
    r: float | None = slider_crank.crank_inputs(stroke="600 mm"),
    rod_ratio: float | None = number(
        Ratio, "Rod length over crank radius", "q", example=5, optional=True, above=1, usual=(3, 6)
    ),
    allowable_shear: float | None = number(Stress, "Allowable shear stress", "tau", example="42 MPa", optional=True),
    pin_bent_by: str = choice("At greatest torque, bend the pin by", PIN_BENDING, default="thrust", when=_CENTRE),
    flywheel_span: float | None = number(
        Length, "Span of the bearings beside the flywheel", "c", example="800 mm", optional=True, section="Flywheel"
    ),
    flywheel_weight: float = number(Force, "Weight of the flywheel", "W", example="50 kN", default=0, at_least=0),
    belt_pull: float = number(Force, "Total belt pull", "B", example="6.5 kN", default=0, at_least=0),
    main_pressure: float | None = number(
        Pressure, "Allowable pressure in the main bearing", example="5 MPa", optional=True
    ),
    pin_diameter: float | None = given_size("Diameter of the crankpin", "d_c", section="Sizes to check"),
    pin_length: float | None = given_size("Length of the crankpin", "l_c"),
    web_thickness: float | None = given_size("Thickness of the web", "t"),
    web_width: float | None = given_size("Width of the web", "w"),
    journal_diameter: float | None = given_size("Diameter of the main journal", "d_j"),
    journal_length: float | None = given_size("Length of the main journal", "l_j", when=_OVERHUNG),
    flywheel_shaft_diameter: float | None = given_size("Diameter under the flywheel", "d_s"),
    size: Sizes = size_inputs(rounding={"default": "5-mm"}),
) -> None:
    """The textbook method for one cylinder. Each span is a simple beam, loaded at dead centre and again at the angle of
    greatest torque. Stresses are nominal: fillets, fatigue, inertia and torsional vibration are not calculated.
    """
    sheet.heading("Loads")
    sheet.require(
        bool(maximum_pressure or torque_pressure), "maximum_pressure", "give this, or the pressure at greatest torque."
    )
    F = maximum_pressure and sheet.apply(slider_crank.gas_force, bore, maximum_pressure, note=_DEAD, output="gas_force")
    turning = None
    if torque_pressure:
        sheet.require(
            torque_pressure <= (maximum_pressure or torque_pressure),
            "torque_pressure",
            "cannot be above the greatest gas pressure.",
        )
        if not (crank_angle and r and rod_ratio):
            wanted = {"crank_angle": crank_angle, "stroke": r, "rod_ratio": rod_ratio}
            raise sheet.error(
                next(name for name, value in wanted.items() if not value), "is needed at greatest torque."
            )
        turning = _turning(sheet, bore, torque_pressure, crank_angle, rod_ratio, r, allowable_shear)
        if F and turning.F_Q > F:
            sheet.warn(
                "The rod's thrust at greatest torque is above the load at dead centre, which sizes the bearings."
            )

    if not (F and (allowable_bending or pin_diameter or (kind == "overhung" and pin_pressure))):
        return

    sheet.heading("Crankpin")
    if kind == "centre":
        b = bearing_span or sheet.apply(crank.usual_span, bore)
        throw = _centre(sheet, size, F, b, allowable_bending, pin_pressure, turning, pin_bent_by == "thrust")
    else:
        throw = _overhung(sheet, size, F, pin_ratio, allowable_bending, pin_pressure, turning)
    if throw is None or not (allowable_bending or journal_diameter):
        return
    d_j = _journal(sheet, size, throw, allowable_bending, turning)
    w = _web(sheet, size, F, throw, d_j, allowable_bending, turning)
    if flywheel_span:
        sheet.heading("Flywheel shaft and main bearing")
        sheet.require(
            flywheel_span > throw.l_j,
            "flywheel_span",
            f"must be more than a journal's length, {sheet.show(throw.l_j, Length)}.",
        )
        _flywheel_shaft(
            sheet, size, F, throw, d_j, flywheel_span, flywheel_weight, belt_pull, allowable_bending, turning
        )
        if throw.overhang:
            R_g = sheet.apply(crank.overhung_reaction, F, throw.overhang, flywheel_span)
        else:
            R_g = sheet.apply(crank.centre_reaction, F)
        R = sheet.apply(crank.bearing_load, R_g, flywheel_weight, belt_pull, output="main_bearing_load")
        names = {"F": "R", "d": "d_j", "l_p": "l_j"}
        pressure = sheet.apply(pins.bearing_pressure, R, d_j, throw.l_j, symbols=names, output="main_bearing_pressure")
        _check(sheet, "Pressure in the main bearing", pressure, main_pressure, Pressure)
    if r:
        sheet.figure(crank_view, CrankSizes(kind == "centre", r, throw.d_c, throw.l_c, throw.t, w, d_j, throw.l_j))


def _turning(
    sheet: Worksheet, D: float, p: float, theta: float, q: float, r: float, allowable: float | None
) -> Turning:
    F = sheet.apply(slider_crank.gas_force, D, p, symbol="F_prime", symbols={"p": "p_prime"}, note=_TURN)
    phi = sheet.apply(slider_crank.rod_angle, theta, q, output="rod_angle")
    F_Q = sheet.apply(slider_crank.rod_thrust, F, phi, symbols={"F": "F_prime"}, output="rod_thrust")
    F_T = sheet.apply(slider_crank.tangential_force, F_Q, theta, phi, output="tangential_force")
    F_R = sheet.apply(slider_crank.radial_force, F_Q, theta, phi, output="radial_force")
    return Turning(F_Q, F_T, F_R, sheet.apply(crank.shaft_torque, F_T, r, output="torque"), r, allowable)


_PIN = {"d": "d_c", "l_p": "l_c"}
_EQUIVALENT = {"T": "T_e"}


def _need(sheet: Worksheet, equation: Equation, *args: Any, **options: Any) -> float | None:
    """The size that an allowable value calls for, or None if that value was not given."""
    options["symbols"] = {"sigma_b": "sigma_all", **options.get("symbols", {})}
    return None if None in args else sheet.apply(equation, *args, **options)


def _check(sheet: Worksheet, label: str, value: float, limit: float | None, kind: Kind) -> None:
    if limit:
        sheet.check_at_most(label, value, limit, kind)


def _check_pin(
    sheet: Worksheet, F: float, M: float, d_c: float, l_c: float | None, sigma: float | None, p_b: float | None
) -> None:
    if l_c:
        pressure = sheet.apply(pins.bearing_pressure, F, d_c, l_c, symbols=_PIN, output="pin_bearing_pressure")
        _check(sheet, "Pressure on the crankpin", pressure, p_b, Pressure)
    stress = sheet.apply(combined.bending_stress, M, d_c, symbols=_PIN, note=_DEAD, output="pin_bending_stress")
    _check(sheet, "Bending stress in the crankpin", stress, sigma, Stress)


def _centre(
    sheet: Worksheet,
    size: Sizes,
    F: float,
    b: float,
    sigma: float | None,
    p_b: float | None,
    turning: Turning | None,
    whole: bool,
) -> Throw | None:
    """None if the pin's length, which the rest of the layout needs, is neither given nor set by a pressure."""
    M = sheet.apply(crank.centre_pin_moment, F, b, note=_DEAD)
    needs = [_need(sheet, combined.diameter, M, sigma, symbols=_PIN)]
    if turning:
        load, name = (turning.F_Q, "F_Q") if whole else (turning.F_R, "F_R")
        M_turning = sheet.apply(crank.centre_pin_moment, load, b, symbols={"F": name}, note=_TURN)
        T_e = sheet.apply(
            crank.equivalent_torque, M_turning, sheet.apply(crank.centre_pin_torque, turning.F_T, turning.r)
        )
        needs.append(_need(sheet, torsion.diameter, T_e, turning.allowable, symbols=_PIN | _EQUIVALENT))
    d_c = size.adopt("pin_diameter", "d_c", *needs)
    least = _need(sheet, pins.length_from_diameter, F, d_c, p_b, symbols=_PIN)
    l_c = size.adopt("pin_length", "l_c", least) if least or "pin_length" in sheet.inputs else None
    _check_pin(sheet, F, M, d_c, l_c, sigma, p_b)
    if turning:
        tau = sheet.apply(
            torsion.shear_stress, T_e, d_c, symbols=_PIN | _EQUIVALENT, note=_TURN, output="pin_shear_stress"
        )
        _check(sheet, "Shear stress in the crankpin", tau, turning.allowable, Stress)
    if l_c is None:
        return None

    sheet.heading("Layout and main journal")
    t = size.adopt("web_thickness", "t", sheet.apply(crank.centre_web_thickness, d_c))
    taken = sheet.show(l_c + 2 * t, Length)
    sheet.require(
        b > (l_c + 2 * t) * (1 + 1e-9), "bearing_span", f"must be more than the {taken} that the pin and webs take up."
    )
    l_j = sheet.apply(crank.centre_journal_length, b, l_c, t, output="journal_length")
    e, e_t = sheet.apply(crank.centre_lever, b, l_c, t), sheet.apply(crank.centre_twist_lever, b, l_c)
    dead = sheet.apply(crank.centre_journal_moment, F, l_j, note=_DEAD)
    moment = sheet.apply(crank.junction_moment, turning.F_Q, e, note=_TURN) if turning else 0
    return Throw(d_c, l_c, t, l_j, 0.5, e, e_t, dead, moment)


def _overhung(
    sheet: Worksheet, size: Sizes, F: float, psi: float, sigma: float | None, p_b: float | None, turning: Turning | None
) -> Throw:
    if l_c := sheet.inputs.get("pin_length"):
        bearing = _need(sheet, pins.diameter_from_length, F, l_c, p_b, symbols=_PIN)
        M = sheet.apply(crank.overhung_pin_moment, F, l_c)
        d_c = size.adopt("pin_diameter", "d_c", bearing, _need(sheet, combined.diameter, M, sigma, symbols=_PIN))
    else:
        bearing = _need(sheet, pins.diameter_from_ratio, F, psi, p_b, symbols=_PIN)
        d_c = size.adopt("pin_diameter", "d_c", bearing, _need(sheet, crank.overhung_pin_diameter, F, psi, sigma))
        l_c = sheet.apply(pins.length_from_ratio, psi, d_c, symbols=_PIN)
        M = sheet.apply(crank.overhung_pin_moment, F, l_c)
    sheet.output(pin_length=l_c)
    _check_pin(sheet, F, M, d_c, l_c, sigma, p_b)

    sheet.heading("Layout and main journal")
    t = size.adopt("web_thickness", "t", sheet.apply(crank.overhung_web_thickness, d_c))
    l_j = size.adopt("journal_length", "l_j", sheet.apply(crank.overhung_journal_length, d_c))
    e, a = sheet.apply(crank.overhung_lever, l_c, t), sheet.apply(crank.overhang, l_c, t, l_j, output="overhang")
    dead = sheet.apply(crank.overhung_journal_moment, F, a, note=_DEAD)
    moment = (
        sheet.apply(crank.overhung_journal_moment, turning.F_Q, a, symbols={"F": "F_Q"}, note=_TURN) if turning else 0
    )
    return Throw(d_c, l_c, t, l_j, 1, e, e, dead, moment, a)


def _journal(sheet: Worksheet, size: Sizes, throw: Throw, sigma: float | None, turning: Turning | None) -> float:
    names = {"d": "d_j"}
    needs = [
        _need(
            sheet, combined.diameter, throw.dead_moment, sigma, symbols=names, note=_DEAD, output="journal_for_bending"
        )
    ]
    if turning:
        T_e = sheet.apply(crank.equivalent_torque, throw.turning_moment, turning.T, note=_TURN)
        needs.append(
            _need(
                sheet,
                torsion.diameter,
                T_e,
                turning.allowable,
                symbols=names | _EQUIVALENT,
                output="journal_for_torque",
            )
        )
    d_j = size.adopt("journal_diameter", "d_j", *needs)
    stress = sheet.apply(
        combined.bending_stress, throw.dead_moment, d_j, symbols=names, output="journal_bending_stress"
    )
    _check(sheet, "Bending stress in the journal", stress, sigma, Stress)
    if turning:
        tau = sheet.apply(torsion.shear_stress, T_e, d_j, symbols=names | _EQUIVALENT, output="journal_shear_stress")
        _check(sheet, "Shear stress in the journal", tau, turning.allowable, Stress)
    return d_j


def _web(
    sheet: Worksheet, size: Sizes, F: float, throw: Throw, d_j: float, sigma: float | None, turning: Turning | None
) -> float:
    sheet.heading("Web")
    s, t, e = throw.share, throw.t, throw.bending_lever
    usual, strong = (
        sheet.apply(crank.usual_web_width, throw.d_c),
        _need(sheet, crank.web_width_needed, s, F, t, sigma, e),
    )
    w = size.adopt("web_width", "w", usual, strong, d_j)
    stress = sheet.apply(crank.web_radial_stress, s, F, w, t, e, note=_DEAD, output="web_stress")
    _check(sheet, "Stress in the web at dead centre", stress, sigma, Stress)
    if w < t:
        sheet.warn("The web is thicker than it is wide, so its shear stress is higher than the formula gives.")
    if turning:
        sigma_1 = sheet.apply(crank.web_radial_stress, s, turning.F_R, w, t, e, symbols={"F": "F_R"}, note=_TURN)
        if 2 * turning.r > d_j:
            sigma_T = sheet.apply(crank.web_tangential_stress, turning.F_T, turning.r, d_j, t, w)
        else:
            sheet.warn(
                "The crankpin's centre lies within the journal, so the web is no beam. Its stress is only a guide."
            )
            sigma_T = 0
        tau = sheet.apply(crank.web_shear_stress, s, turning.F_T, throw.twisting_lever, w, t)
        stress = sheet.apply(crank.web_combined_stress, sigma_1, sigma_T, tau, output="web_stress_at_torque")
        _check(sheet, "Stress in the web at greatest torque", stress, sigma, Stress)
    return w


def _flywheel_shaft(
    sheet: Worksheet,
    size: Sizes,
    F: float,
    throw: Throw,
    d_j: float,
    c: float,
    W: float,
    B: float,
    sigma: float | None,
    turning: Turning | None,
) -> None:
    def moment(load: float, name: str, note: str) -> float:
        M_g = (
            sheet.apply(crank.overhung_midspan_moment, load, throw.overhang, symbols={"F": name})
            if throw.overhang
            else 0
        )
        return sheet.apply(crank.flywheel_moment, M_g, B, c, W, note=note)

    names = {"d": "d_s"}
    M = moment(F, "F", _DEAD)
    sheet.output(flywheel_moment=M)
    needs = [_need(sheet, combined.diameter, M, sigma, symbols=names, output="flywheel_shaft_for_bending")]
    if turning:
        T_e = sheet.apply(
            crank.equivalent_torque, moment(turning.F_Q, "F_Q", _TURN) if throw.overhang else M, turning.T
        )
        needs.append(
            _need(
                sheet,
                torsion.diameter,
                T_e,
                turning.allowable,
                symbols=names | _EQUIVALENT,
                output="flywheel_shaft_for_torque",
            )
        )
    sheet.note("No thinner than the journal", f"The journal is {sheet.show(d_j, Length)}.")
    d_s = size.adopt("flywheel_shaft_diameter", "d_s", *needs, d_j)
    if any(needs):
        sheet.check_at_least("Diameter under the flywheel", d_s, max(filter(None, needs)), Length)
