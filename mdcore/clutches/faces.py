"""What plate and cone clutches share: the inputs that describe a face, and the steps that rate it."""

from typing import Any, NamedTuple

from ..drive.power import Drive, power_from_torque
from ..engine import Worksheet, choice, input_group, integer, number, output
from ..engine.quantities import Force, Length, Moment, Power, Pressure, Ratio, Speed
from . import ring

FACE_OUTPUTS = {
    "torque": output(Moment, "Torque capacity", main=True),
    "axial_force": output(Force, "Axial force", main=True),
    "outer_radius": output(Length, "Outer radius", main=True),
    "inner_radius": output(Length, "Inner radius", main=True),
    "outer_diameter": output(Length, "Outer diameter"),
    "inner_diameter": output(Length, "Inner diameter"),
    "face_width": output(Length, "Face width"),
    "friction_radius": output(Length, "Friction radius"),
    "max_pressure": output(Pressure, "Greatest pressure"),
    "mean_pressure": output(Pressure, "Mean pressure"),
    "min_pressure": output(Pressure, "Least pressure"),
    "power": output(Power, "Power capacity", needs="speed"),
    "design_torque": output(Moment, "Design torque", needs="torque"),
    "required_axial_force": output(Force, "Least axial force for the design torque", needs="torque"),
    "spring_force": output(Force, "Force on each spring", needs="springs"),
}


def theory_input(**options: Any) -> Any:
    theories = {"uniform-wear": "Uniform wear (bedded in)", "uniform-pressure": "Uniform pressure (new)"}
    aliases = {"wear": "uniform-wear", "pressure": "uniform-pressure"}
    return choice("Theory", theories, aliases=aliases, default="uniform-wear", **options)


def service_factor_input() -> Any:
    return number(Ratio, "Service factor", "K_s", default=1, at_least=1, usual=(1, 4))


def springs_input(**options: Any) -> Any:
    return integer("Number of springs", "z", optional=True, at_most=100, **options)


class Face(NamedTuple):
    """What is given of a face: at most one of the first two, and at most one of the rest."""

    outer: float | None = None
    mean: float | None = None
    inner: float | None = None
    ratio: float | None = None
    width: float | None = None
    proportion: float | None = None

    @property
    def has_size(self) -> bool:
        return any(self[:2])

    @property
    def has_shape(self) -> bool:
        return any(self[2:])


@input_group
def face_inputs(
    sheet: Worksheet,
    outer_radius: float | None = number(
        Length,
        "Outer radius",
        "r_o",
        optional=True,
        section="Friction face",
        help="Give two sizes to rate a clutch. Give one, or a ratio, to have it sized.",
    ),
    outer_diameter: float | None = number(Length, "Outer diameter", "D_o", instead_of="outer_radius"),
    mean_radius: float | None = number(Length, "Mean radius", "R_m", instead_of="outer_radius"),
    mean_diameter: float | None = number(Length, "Mean diameter", "D_m", instead_of="outer_radius"),
    inner_radius: float | None = number(Length, "Inner radius", "r_i", optional=True),
    inner_diameter: float | None = number(Length, "Inner diameter", "D_i", instead_of="inner_radius"),
    radius_ratio: float | None = number(Ratio, "Outer over inner radius", "k", instead_of="inner_radius", above=1),
    face_width: float | None = number(Length, "Face width", "b", instead_of="inner_radius"),
    width_ratio: float | None = number(Ratio, "Mean radius over face width", "q", instead_of="inner_radius", above=0.5),
) -> Face:
    def radius(given: float | None, diameter: float | None) -> float | None:
        return given if diameter is None else diameter / 2

    return Face(
        radius(outer_radius, outer_diameter),
        radius(mean_radius, mean_diameter),
        radius(inner_radius, inner_diameter),
        radius_ratio,
        face_width,
        width_ratio,
    )


class Clamp(NamedTuple):
    """How hard the faces are pressed together. At most one is given."""

    max_pressure: float | None
    mean_pressure: float | None
    force: float | None

    @property
    def pressure(self) -> float | None:
        return self.max_pressure or self.mean_pressure


@input_group
def clamp_inputs(
    sheet: Worksheet,
    max_pressure: float | None = number(
        Pressure,
        "Greatest pressure",
        "p_max",
        optional=True,
        usual=("0.03 MPa", "4 MPa"),
        help="Leave empty to find the force that a torque needs.",
    ),
    mean_pressure: float | None = number(
        Pressure, "Mean pressure", "p_m", instead_of="max_pressure", usual=("0.03 MPa", "4 MPa")
    ),
    axial_force: float | None = number(Force, "Axial force", "W", instead_of="max_pressure"),
) -> Clamp:
    return Clamp(max_pressure, mean_pressure, axial_force)


def first_given(sheet: Worksheet, *names: str) -> str:
    """Of some alternatives, the one that the reader used, for an error to name."""
    return next((name for name in names if name in sheet.inputs), names[0])


def design_torque(sheet: Worksheet, drive: Drive, service_factor: float) -> float | None:
    if drive.torque is None:
        if service_factor != 1:
            sheet.warn("The service factor is not used without a torque or a power. Divide the capacity by it.")
        return None
    return sheet.apply(ring.design_torque, service_factor, drive.torque, output="design_torque")


def friction_radius(sheet: Worksheet, wear: bool, r_o: float, r_i: float) -> float:
    formula = ring.radius_uniform_wear if wear else ring.radius_uniform_pressure
    return sheet.apply(formula, r_o, r_i, output="friction_radius")


def clamping_force(sheet: Worksheet, clamp: Clamp, wear: bool, r_o: float, r_i: float) -> float | None:
    if clamp.pressure is None:
        return clamp.force
    formula = ring.force_uniform_wear if wear and clamp.max_pressure else ring.force_from_mean_pressure
    return sheet.apply(formula, clamp.pressure, r_o, r_i)


def pressures(sheet: Worksheet, wear: bool, W: float, r_o: float, r_i: float) -> None:
    sheet.heading("Pressure on the lining")
    p_m = sheet.apply(ring.mean_pressure, W, r_o, r_i, output="mean_pressure")
    if wear:
        p_max = sheet.apply(ring.greatest_pressure, W, r_o, r_i, output="max_pressure")
        sheet.apply(ring.least_pressure, p_max, r_o, r_i, output="min_pressure")
    else:
        sheet.output(max_pressure=p_m, min_pressure=p_m)


def judge_capacity(sheet: Worksheet, T: float, T_d: float | None, speed: float | None) -> None:
    if speed is not None:
        sheet.apply(power_from_torque, T, speed, title="Power capacity", output="power")
    if T_d is not None:
        sheet.check_at_least("Carries the design torque", T, T_d, Moment)
    running = {"torque": sheet.typed(T, Moment), "speed": sheet.typed(speed, Speed)}
    sheet.hand_off("brake-energy", "Find the time to engage, and the heat", duty="clutch", **running)


def offer_springs(sheet: Worksheet, W: float, springs: int | None, symbol: str = "W") -> None:
    if springs is not None:
        W = sheet.apply(ring.spring_force, W, springs, symbols={"W": symbol}, output="spring_force")
    label = "Design one of the springs" if (springs or 1) > 1 else "Design a single spring for this force"
    sheet.hand_off("spring-compression", label, load=sheet.typed(W, Force))
