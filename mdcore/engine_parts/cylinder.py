"""The cylinder of an engine: its bore, wall, jacket, head and studs."""

from math import cbrt, ceil, pi, sqrt

from ..engine import Worksheet, calculator, integer, notation, number, output, text
from ..engine.quantities import Count, Length, Power, Pressure, Ratio, Share, Speed, Stress, Volume
from ..joints import threads
from ..sizes.adoption import Sizes, given_size, size_inputs
from . import slider_crank
from .engine_drawings import cylinder_section

THIN_WALL = 0.1

equation = notation(
    slider_crank.equation,
    i="number of cylinders",
    lambda_="stroke over bore",
    k_p="greatest pressure over mean effective pressure",
    t="thickness of the wall",
    C="allowance for reboring",
    sigma_all="allowable tensile stress",
    sigma_c="apparent hoop (circumferential) stress",
    sigma_l="apparent longitudinal stress",
    nu="Poisson's ratio",
    K="constant of the head",
    n="number of studs",
    d="nominal diameter of a stud",
    d_c="core diameter of a stud",
    D_p="pitch circle diameter of the studs",
)


@equation("Indicated power of one cylinder", "P_i")
def power_per_cylinder(P_b: Power, eta: Share, i: Count) -> Power:
    """The gas must supply the friction as well as the output."""
    return P_b / (eta * i)


@equation("Indicated power of one cylinder", "P_i", where={"P": "indicated power of the engine"})
def share_of_power(P: Power, i: Count) -> Power:
    """The cylinders share the work equally."""
    return P / i


@equation("Bore for the power", "D", units={"N": "rpm"})
def bore_from_ratio(z: Count, P_i: Power, p_m: Pressure, lambda_: Ratio, N: Speed) -> Length:
    """With the stroke a set multiple of the bore."""
    return cbrt(240 * z * P_i / (pi * p_m * lambda_ * N))


@equation("Bore for the power", "D", units={"N": "rpm"})
def bore_from_stroke(z: Count, P_i: Power, p_m: Pressure, L: Length, N: Speed) -> Length:
    """With the stroke given."""
    return sqrt(240 * z * P_i / (pi * p_m * L * N))


@equation("Stroke", "L")
def stroke_from_ratio(lambda_: Ratio, D: Length) -> Length:
    """Slow engines have long strokes, and fast ones short."""
    return lambda_ * D


@equation("Swept volume of one cylinder", "V_s")
def swept_volume(D: Length, L: Length) -> Volume:
    """Piston area times stroke."""
    return pi / 4 * D**2 * L


@equation("Length of the cylinder", "L_c")
def cylinder_length(L: Length) -> Length:
    """The stroke, with 15 % for clearance. A trunk piston needs further length to guide its skirt."""
    return 1.15 * L


@equation("Greatest gas pressure", "p")
def peak_pressure(k_p: Ratio, p_m: Pressure) -> Pressure:
    """An estimate, for use when there is no indicator diagram."""
    return k_p * p_m


@equation("Least thickness of the wall", "t")
def wall_needed(p: Pressure, D: Length, sigma_all: Stress, C: Length) -> Length:
    """A thin cylinder, with metal to spare for reboring."""
    return p * D / (2 * sigma_all) + C


@equation("Apparent hoop stress", "sigma_c")
def hoop_stress(p: Pressure, D: Length, t: Length) -> Stress:
    """The mean through the wall."""
    return p * D / (2 * t)


@equation("Apparent longitudinal stress", "sigma_l")
def longitudinal_stress(p: Pressure, D: Length, t: Length) -> Stress:
    """If the wall itself holds the head on. The outside diameter is D + 2t."""
    return p * D**2 / ((D + 2 * t) ** 2 - D**2)


@equation("Net hoop stress", "sigma_c_net")
def net_hoop_stress(sigma_c: Stress, nu: Ratio, sigma_l: Stress) -> Stress:
    """The hoop strain, times Young's modulus."""
    return sigma_c - nu * sigma_l


@equation("Net longitudinal stress", "sigma_l_net")
def net_longitudinal_stress(sigma_l: Stress, nu: Ratio, sigma_c: Stress) -> Stress:
    """The longitudinal strain, times Young's modulus."""
    return sigma_l - nu * sigma_c


@equation("Hoop stress after the last rebore", "sigma_r")
def rebored_stress(p: Pressure, D: Length, C: Length, t: Length) -> Stress:
    """The wall is then thinner, and the bore larger."""
    return p * (D + 2 * C) / (2 * (t - C))


@equation("Thickness of the jacket wall", "t_j", units={"D": "mm", "t_j": "mm"}, empirical=True)
def jacket_thickness(D: Length) -> Length:
    """A foundry proportion. The water's pressure is slight."""
    return 0.032 * D + 1.6


@equation("Least thickness of the head", "t_h")
def head_needed(D: Length, K: Ratio, p: Pressure, sigma_all: Stress) -> Length:
    """A flat round plate under uniform pressure."""
    return D * sqrt(K * p / sigma_all)


@equation("Bending stress in the head", "sigma_h", where={"t_h": "thickness of the head"})
def head_stress(K: Ratio, p: Pressure, D: Length, t_h: Length) -> Stress:
    """A flat round plate under uniform pressure."""
    return K * p * (D / t_h) ** 2


@equation("Fewest studs", "n_min", units={"D": "mm"}, empirical=True)
def fewest_studs(D: Length) -> Count:
    """A rule of practice. The most is 0.02D + 4."""
    return 0.01 * D + 4


@equation("Least core diameter of a stud", "d_c")
def stud_core(D: Length, p: Pressure, n: Count, sigma_all: Stress) -> Length:
    """For the gas load alone. A low allowable stress leaves room for tightening."""
    return D * sqrt(p / (n * sigma_all))


@equation("Stress in a stud", "sigma_s")
def stud_stress(p: Pressure, D: Length, n: Count, d_c: Length) -> Stress:
    """From the gas load alone, on the core."""
    return p * D**2 / (n * d_c**2)


@equation("Pitch circle diameter", "D_p")
def pitch_circle(D: Length, d: Length) -> Length:
    """Leaves one stud diameter of metal between each hole and the bore."""
    return D + 3 * d


@equation("Pitch of the studs", "s")
def stud_pitch(D_p: Length, n: Count) -> Length:
    """Measured round the circle."""
    return pi * D_p / n


@equation("Least pitch", "s_min", units={"d": "mm", "s_min": "mm"}, empirical=True)
def least_pitch(d: Length) -> Length:
    """Closer studs crowd the spanner and the ports."""
    return 19 * sqrt(d)


@equation("Greatest pitch", "s_max", units={"d": "mm", "s_max": "mm"}, empirical=True)
def greatest_pitch(d: Length) -> Length:
    """Wider spacing lets the gasket leak between studs."""
    return 28.5 * sqrt(d)


_POWER = "stroke_ratio speed mean_effective_pressure"
_WALL = "maximum_pressure allowable_stress"
_STUDS = "maximum_pressure stud_allowable_stress"


@calculator(
    "engine-cylinder",
    "Design an engine cylinder",
    page="engine-parts/cylinder/",
    outputs={
        "bore": output(Length, "Bore", main=True),
        "stroke": output(Length, "Stroke", needs="stroke_ratio", main=True),
        "required_bore": output(Length, "Bore before rounding"),
        "swept_volume": output(Volume, "Swept volume of one cylinder", needs="stroke_ratio"),
        "cylinder_length": output(Length, "Length of the cylinder", needs="stroke_ratio"),
        "cylinder_power": output(Power, "Indicated power of one cylinder", needs=_POWER),
        "brake_power": output(Power, "Brake power as made", needs=f"{_POWER} mechanical_efficiency"),
        "jacket_thickness": output(Length, "Thickness of the jacket wall"),
        "maximum_pressure": output(Pressure, "Greatest gas pressure", needs="maximum_pressure"),
        "required_wall_thickness": output(Length, "Least thickness of the wall", needs=_WALL),
        "wall_thickness": output(Length, "Thickness of the wall", needs=_WALL, main=True),
        "hoop_stress": output(Stress, "Apparent hoop stress", needs=_WALL),
        "longitudinal_stress": output(Stress, "Apparent longitudinal stress", needs=_WALL),
        "net_hoop_stress": output(Stress, "Net hoop stress", needs=_WALL),
        "net_longitudinal_stress": output(Stress, "Net longitudinal stress", needs=_WALL),
        "rebored_stress": output(Stress, "Hoop stress after the last rebore"),
        "required_head_thickness": output(Length, "Least thickness of the head", needs=_WALL),
        "head_thickness": output(Length, "Thickness of the head", needs=_WALL, main=True),
        "head_stress": output(Stress, "Bending stress in the head", needs=_WALL),
        "studs": output(Count, "Number of studs", needs=_STUDS),
        "required_stud_core": output(Length, "Least core diameter of a stud", needs=_STUDS),
        "stud_thread": output(None, "Stud thread", needs=_STUDS, main=True),
        "stud_stress": output(Stress, "Stress in a stud", needs=_STUDS),
        "pitch_circle_diameter": output(Length, "Pitch circle diameter", needs=_STUDS),
        "stud_pitch": output(Length, "Pitch of the studs", needs=_STUDS),
        "least_stud_pitch": output(Length, "Least pitch advised", needs=_STUDS),
        "greatest_stud_pitch": output(Length, "Greatest pitch advised", needs=_STUDS),
    },
    also_called="cylinder liner, cylinder head, bore and stroke, head studs, IC engine cylinder",
)
def design_cylinder(
    sheet: Worksheet,
    brake_power: float | None = number(Power, "Brake power", "P_b", example="5 kW"),
    indicated_power: float | None = number(Power, "Indicated power", "P", instead_of="brake_power"),
    bore: float | None = number(Length, "Bore", "D", instead_of="brake_power"),
    mechanical_efficiency: float | None = number(
        Share, "Mechanical efficiency", "eta", example=0.8, optional=True, at_most=1
    ),
    speed: float | None = number(Speed, "Speed", "N", example="1200 rpm", optional=True),
    mean_effective_pressure: float | None = number(
        Pressure, "Indicated mean effective pressure", "p_m", example="0.35 MPa", optional=True
    ),
    stroke_ratio: float | None = number(
        Ratio, "Stroke over bore", "lambda_", example=1.5, optional=True, usual=(0.6, 2.5)
    ),
    stroke: float | None = number(Length, "Stroke", "L", instead_of="stroke_ratio"),
    cycle: str = slider_crank.cycle_input(),
    cylinders: int = integer("Number of cylinders", "i", default=1, at_most=64),
    maximum_pressure: float | None = number(
        Pressure, "Greatest gas pressure", "p", example="3.15 MPa", optional=True, section="Wall and head"
    ),
    pressure_ratio: float | None = number(
        Ratio, "Greatest over mean pressure", "k_p", instead_of="maximum_pressure", at_least=1, help="Often 9 or 10."
    ),
    allowable_stress: float | None = number(Stress, "Allowable stress in the wall", example="42 MPa", optional=True),
    reboring_allowance: float = number(Length, "Allowance for reboring", "C", example="3 mm", default=0, at_least=0),
    wall_thickness: float | None = given_size("Thickness of the wall", "t"),
    poisson_ratio: float = number(Ratio, "Poisson's ratio", "nu", default=0.25, at_least=0, at_most=0.5),
    head_allowable_stress: float | None = number(
        Stress, "Allowable stress in the head", optional=True, help="The same as the wall's if empty."
    ),
    head_constant: float = number(Ratio, "Constant of the head", "K", default=0.1, usual=(0.1, 0.32)),
    head_thickness: float | None = given_size("Thickness of the head", "t_h"),
    stud_allowable_stress: float | None = number(
        Stress, "Allowable stress in the studs", example="65 MPa", optional=True, section="Studs"
    ),
    studs: int | None = integer("Number of studs", "n", optional=True, at_least=3, at_most=200),
    stud_thread: str | None = text("Stud thread", optional=True, help="Such as M14. Leave empty to have it sized."),
    size: Sizes = size_inputs(),
) -> None:
    """Finds the bore from the power, then treats the wall as a thin cylinder, the head as a flat plate, and the studs
    as sharing the gas load equally. Thermal stress and the piston's side thrust are neglected.
    """
    z, p_m = slider_crank.REVOLUTIONS[cycle], mean_effective_pressure
    sheet.heading("Bore and stroke")
    least = None
    if not bore:
        if indicated_power:
            P_i = sheet.apply(share_of_power, indicated_power, cylinders)
        elif brake_power and mechanical_efficiency:
            P_i = sheet.apply(power_per_cylinder, brake_power, mechanical_efficiency, cylinders)
        else:
            raise sheet.error("mechanical_efficiency", "is needed to find the bore from the brake power.")
        proportion = stroke or stroke_ratio
        if not (speed and p_m and proportion):
            name = "speed" if not speed else "stroke_ratio" if p_m else "mean_effective_pressure"
            raise sheet.error(name, "is needed to find the bore from the power.")
        relation = bore_from_stroke if stroke else bore_from_ratio
        least = sheet.apply(relation, z, P_i, p_m, proportion, speed, output="required_bore")
    D = size.adopt("bore", "D", least)
    L = sheet.apply(stroke_from_ratio, stroke_ratio, D) if stroke_ratio else stroke
    if L:
        sheet.output(stroke=L)
        sheet.apply(swept_volume, D, L, output="swept_volume")
        sheet.apply(cylinder_length, L, output="cylinder_length")
        if speed and p_m:
            P_i = sheet.apply(
                slider_crank.indicated_power, p_m, L, D, speed, z, note="As made.", output="cylinder_power"
            )
            if mechanical_efficiency:
                sheet.apply(slider_crank.brake_power, mechanical_efficiency, cylinders, P_i, output="brake_power")
    t_j = sheet.apply(jacket_thickness, D, output="jacket_thickness")

    if pressure_ratio and not p_m:
        raise sheet.error("mean_effective_pressure", "is needed to find the greatest pressure from a ratio.")
    p = sheet.apply(peak_pressure, pressure_ratio, p_m) if pressure_ratio and p_m else maximum_pressure
    if not p:
        return
    sheet.require(p >= (p_m or 0), "maximum_pressure", "cannot be less than the mean effective pressure.")
    sheet.output(maximum_pressure=p)
    t = (
        _wall(sheet, size, p, D, allowable_stress, reboring_allowance, poisson_ratio)
        if allowable_stress or wall_thickness
        else None
    )
    if (allowable := head_allowable_stress or allowable_stress) or head_thickness:
        head_thickness = _head(sheet, size, p, D, allowable, head_constant)
    if stud_allowable_stress or stud_thread:
        _studs(sheet, p, D, studs, stud_allowable_stress, stud_thread)
    if L and t and head_thickness:
        sheet.figure(cylinder_section, D, cylinder_length(L), t, t_j, head_thickness)
    shared = {
        "bore": sheet.typed(D, Length),
        "stroke": sheet.typed(L, Length),
        "maximum_pressure": sheet.typed(p, Pressure),
    }
    running = shared | {"speed": sheet.typed(speed, Speed)}
    mean = {"mean_effective_pressure": sheet.typed(p_m, Pressure), "mechanical_efficiency": mechanical_efficiency}
    sheet.hand_off("piston", "Design the piston", **running, **mean, cycle=cycle)
    sheet.hand_off("connecting-rod", "Design the connecting rod", **running)
    sheet.hand_off("crankshaft", "Design the crankshaft", **shared)
    sheet.hand_off("engine-valve", "Design a valve", **running)


def _wall(sheet: Worksheet, size: Sizes, p: float, D: float, allowable: float | None, C: float, nu: float) -> float:
    sheet.heading("Wall")
    least = sheet.apply(wall_needed, p, D, allowable, C, output="required_wall_thickness") if allowable else None
    t = size.adopt("wall_thickness", "t", least)
    sheet.require(t > C, "reboring_allowance", "must be less than the thickness of the wall.")
    if least:
        sheet.check_at_least("Thickness of the wall", t, least, Length)
    sigma_c = sheet.apply(hoop_stress, p, D, t, note="When new.", output="hoop_stress")
    sigma_l = sheet.apply(longitudinal_stress, p, D, t, output="longitudinal_stress")
    sheet.apply(net_hoop_stress, sigma_c, nu, sigma_l, output="net_hoop_stress")
    sheet.apply(net_longitudinal_stress, sigma_l, nu, sigma_c, output="net_longitudinal_stress")
    if C:
        rebored = sheet.apply(rebored_stress, p, D, C, t, output="rebored_stress")
        if allowable and rebored > allowable:
            sheet.warn(
                f"Bored out by the whole allowance, the wall is over its allowable stress, at {sheet.show(rebored, Stress)}."
            )
    if t - C > THIN_WALL * D:
        sheet.warn(
            "The wall is over a tenth of the bore. The stress at the bore is then over 10 % above the mean shown."
        )
    return t


def _head(sheet: Worksheet, size: Sizes, p: float, D: float, allowable: float | None, K: float) -> float:
    sheet.heading("Head")
    least = sheet.apply(head_needed, D, K, p, allowable, output="required_head_thickness") if allowable else None
    t_h = size.adopt("head_thickness", "t_h", least)
    sheet.apply(head_stress, K, p, D, t_h, output="head_stress")
    if least:
        sheet.check_at_least("Thickness of the head", t_h, least, Length)
    return t_h


def _studs(sheet: Worksheet, p: float, D: float, n: int | None, allowable: float | None, given: str | None) -> None:
    sheet.heading("Studs")
    if n is None:
        n = 2 * ceil(round(sheet.apply(fewest_studs, D), 6) / 2)
        sheet.state("Number of studs", "n", n, Count, note="The next even number.")
    sheet.output(studs=n)
    d_c = sheet.apply(stud_core, D, p, n, allowable, output="required_stud_core") if allowable else 0
    thread = (
        threads.given_thread(sheet, "stud_thread", given) if given else threads.choose_thread(sheet, root_diameter=d_c)
    )
    if thread is None:
        return
    sheet.output(stud_thread=thread.designation)
    stress = sheet.apply(stud_stress, p, D, n, threads.show_core(sheet, thread, "d_c"), output="stud_stress")
    if allowable:
        sheet.check_at_most("Stress in the studs", stress, allowable, Stress)
    D_p = sheet.apply(pitch_circle, D, thread.diameter, output="pitch_circle_diameter")
    s = sheet.apply(stud_pitch, D_p, n, output="stud_pitch")
    s_min = sheet.apply(least_pitch, thread.diameter, output="least_stud_pitch")
    s_max = sheet.apply(greatest_pitch, thread.diameter, output="greatest_stud_pitch")
    sheet.check_at_least("Studs are not crowded", s, s_min, Length)
    sheet.check_at_most("Studs are close enough to seal", s, s_max, Length)
