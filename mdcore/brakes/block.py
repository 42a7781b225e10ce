"""Block brakes: one block or two, short or long, with the fulcrum anywhere."""

from math import asin, radians, sin, sqrt
from typing import NamedTuple

from ..clutches.linings import drum_inputs, friction_input, lining_input
from ..drive.power import Drive, drive_inputs, surface_speed
from ..engine import Worksheet, calculator, choice, notation, number, output
from ..engine.quantities import Angle, Force, Length, Moment, Position, Pressure, PressureVelocity, Ratio, Velocity
from . import common
from .drawings import block_sketch

equation = notation(
    P="force on the end of the lever",
    l="arm of the applied force about the fulcrum",
    x="arm of the normal force about the fulcrum",
    a="arm of the friction force about the fulcrum",
    x_e="effective arm of the normal force",
    R_N="normal force on a block",
    F_t="friction force on a block",
    r="drum radius",
    mu="coefficient of friction",
    mu_prime="equivalent coefficient of friction",
    theta="half the angle of contact",
    T_B="braking torque",
    w="width of a block",
    p_b="pressure on the projected area",
    x_1="effective arm of the upper block",
    x_2="effective arm of the lower block",
).printing(P="F")


@equation("Friction force", "F_t")
def friction_force(mu: Ratio, R_N: Force) -> Force:
    """Along the tangent. It drags the block the way that the drum's surface moves."""
    return mu * R_N


@equation("Braking torque", "T_B")
def block_torque(F_t: Force, r: Length) -> Moment:
    """Of one block."""
    return F_t * r


@equation("Effective arm, friction helping", "x_e")
def arm_helped(x: Length, mu: Ratio, a: Length) -> Position:
    """Friction turns the lever the way that the applied force does. At zero or below, the brake locks itself."""
    return x - mu * a


@equation("Effective arm, friction opposing", "x_e")
def arm_opposed(x: Length, mu: Ratio, a: Length) -> Position:
    """Friction tries to lift the block off."""
    return x + mu * a


@equation("Normal force", "R_N")
def normal_from_lever(P: Force, l: Length, x_e: Position) -> Force:
    """From moments about the fulcrum."""
    return P * l / x_e


@equation("Normal force", "R_N")
def normal_from_torque(T_B: Moment, mu: Ratio, r: Length) -> Force:
    """For one block that gives the whole torque."""
    return T_B / (mu * r)


@equation("Force on the lever", "P")
def lever_force(R_N: Force, x_e: Position, l: Length) -> Force:
    """If it is negative, the lever must be held back to stop the block from grabbing."""
    return R_N * x_e / l


@equation("Force on each lever", "P")
def double_lever_force(T_B: Moment, x_1: Position, x_2: Position, mu: Ratio, r: Length, l: Length) -> Force:
    """For two levers of the same size, pulled together by one spring or link."""
    return T_B * x_1 * x_2 / (mu * r * l * (x_1 + x_2))


@equation("Braking torque", "T_B", where={"F_t1": "friction on the upper block", "F_t2": "friction on the lower block"})
def double_torque(F_t1: Force, F_t2: Force, r: Length) -> Moment:
    """The two friction forces form most of a couple."""
    return (F_t1 + F_t2) * r


@equation("Force on the fulcrum", "R_O")
def fulcrum_force(R_N: Force, P: Force, F_t: Force) -> Force:
    """With the applied force parallel to the normal force."""
    return sqrt((R_N - P) ** 2 + F_t**2)


@equation("Equivalent coefficient of friction", "mu_prime")
def equivalent_friction(mu: Ratio, theta: Angle) -> Ratio:
    """For a long block whose pressure falls off as the cosine of the angle from its middle."""
    return 4 * mu * sin(theta) / (2 * theta + sin(2 * theta))


@equation("Radius to the pivot", "h")
def pivot_radius(r: Length, theta: Angle) -> Length:
    """Pivoted here, a long block has no tendency to tip, and wears symmetrically."""
    return 4 * r * sin(theta) / (2 * theta + sin(2 * theta))


@equation("Projected length of a block", "L")
def projected_length(r: Length, theta: Angle) -> Length:
    """The chord of the arc of contact."""
    return 2 * r * sin(theta)


@equation("Bearing pressure", "p_b", where={"L": "projected length of a block"})
def bearing_pressure(R_N: Force, w: Length, L: Length) -> Pressure:
    """The mean over the projected area."""
    return R_N / (w * L)


@equation("Width of a block", "w", where={"L": "projected length of a block"})
def block_width(R_N: Force, p_b: Pressure, L: Length) -> Length:
    """The narrowest block within a bearing pressure."""
    return R_N / (p_b * L)


@equation("Greatest pressure", "p_max")
def peak_pressure(R_N: Force, w: Length, r: Length, theta: Angle) -> Pressure:
    """At the middle of a block that has bedded in."""
    return 2 * R_N / (w * r * (2 * theta + sin(2 * theta)))


@equation("Pressure times speed", "pv", where={"v": "rubbing speed"})
def pressure_velocity(p_b: Pressure, v: Velocity) -> PressureVelocity:
    """Multiplied by μ, this is the heat made on each unit of area."""
    return p_b * v


SHORT_BLOCK = radians(60) * (1 + 1e-9)
FULCRUMS = {
    "in-line": "On the line of friction",
    "outside": "Outside the line of friction",
    "inside": "Inside the line of friction",
}
METHODS = {"by-angle": "Equivalent μ′ above 60°", "equivalent": "Always μ′", "plain": "Never μ′"}
ARC = "contact_angle"
OUTPUTS = {
    "actuating_force": output(Force, "Force on the lever", needs="lever_length block_arm", main=True),
    **common.TORQUE_OUTPUTS,
    "normal_force": output(Force, "Normal force (the larger, if two)", main=True),
    "friction_force": output(Force, "Friction force (the larger, if two)"),
    "other_normal_force": output(Force, "Normal force on the other block"),
    "fulcrum_force": output(Force, "Force on the fulcrum", needs="lever_length block_arm"),
    **common.ACTION_OUTPUTS,
    "equivalent_friction": output(Ratio, "Equivalent coefficient of friction"),
    "pivot_radius": output(Length, "Radius to the block's pivot"),
    "required_width": output(Length, "Least width of block", needs=f"{ARC} allowable_pressure"),
    "bearing_pressure": output(Pressure, "Bearing pressure", needs=f"{ARC} width"),
    "max_pressure": output(Pressure, "Greatest pressure", needs=f"{ARC} width"),
    "pressure_velocity": output(PressureVelocity, "Pressure times rubbing speed", needs=f"{ARC} width speed"),
}


class Lever(NamedTuple):
    """`arms` holds the effective arm of each block, the upper first."""

    length: float
    arms: list[float]


@calculator(
    "brake-block",
    "Block brake",
    page="clutches-brakes/block-brake/",
    outputs=OUTPUTS,
    also_called="shoe brake, single block, double block, pivoted shoe, long shoe, self-energizing, self-locking",
)
def block_brake(
    sheet: Worksheet,
    drive: Drive = drive_inputs(torque="250 N*m"),
    actuating_force: float | None = number(
        Force,
        "Force on the lever",
        "F",
        optional=True,
        help="Give this to find the torque, or the torque to find this.",
    ),
    normal_force: float | None = number(Force, "Normal force on the block", "R_N", instead_of="actuating_force"),
    blocks: str = choice("Blocks", {"single": "One", "double": "Two, opposite"}, default="single", section="Layout"),
    r: float = drum_inputs(drum_radius="200 mm"),
    lever_length: float | None = number(Length, "Fulcrum to the applied force", "l", example="500 mm", optional=True),
    block_arm: float | None = number(Length, "Fulcrum to the block", "x", example="200 mm", optional=True),
    fulcrum: str = choice(
        "Fulcrum lies",
        FULCRUMS,
        aliases={"above": "outside", "below": "inside"},
        default="in-line",
        example="inside",
        help="The line of friction is the tangent to the drum under the block. Inside is the drum's side of it.",
    ),
    fulcrum_offset: float | None = number(
        Length, "Fulcrum to the line of friction", "a", example="50 mm", at_least=0, when={"fulcrum": "outside inside"}
    ),
    rotation: str = common.rotation_input(
        default="clockwise", help="Seen with the block on top of the drum and the fulcrum on the left."
    ),
    lining: str | None = lining_input("allowable_pressure", section="Block"),
    friction: float = friction_input(0.35),
    contact_angle: float | None = number(
        Angle, "Whole angle of contact", example="30 deg", optional=True, at_most="180 deg", help="This is 2θ."
    ),
    block_length: float | None = number(Length, "Projected length of a block", "L", instead_of="contact_angle"),
    long_block: str = choice("Friction of a long block", METHODS, default="by-angle"),
    allowable_pressure: float | None = number(
        Pressure, "Bearing pressure allowed", "p_b", example="1 MPa", optional=True
    ),
    width: float | None = number(Length, "Width of a block", "w", optional=True),
) -> None:
    """Takes moments about the fulcrum, with friction helping or opposing as its position and the rotation decide.
    A long block is given an equivalent coefficient of friction. Two blocks have like levers and equal applied forces.
    """
    if block_length is not None:
        sheet.require(block_length <= 2 * r, "block_length", "cannot be more than the drum's diameter.")
        contact_angle = 2 * asin(block_length / (2 * r))
    theta = None if contact_angle is None else contact_angle / 2
    mu, named = _friction(sheet, friction, theta, r, long_block)
    double, clockwise = blocks == "double", rotation == "clockwise"
    side = {"in-line": 0, "outside": 1, "inside": -1}[fulcrum] if fulcrum_offset else 0
    sheet.figure(block_sketch, side, clockwise, double)

    lever = None
    if lever_length is not None and block_arm is not None:
        arms = _arms(sheet, block_arm, fulcrum_offset or 0, mu, named, side if clockwise else -side, double)
        lever = Lever(lever_length, arms)
    elif actuating_force or lever_length or block_arm or (double and side):
        raise sheet.error(
            "block_arm" if lever_length else "lever_length", "is needed to take moments about the fulcrum."
        )
    if not (actuating_force or normal_force or drive.torque):
        raise sheet.error("torque", "give this or a power, or else a force on the lever or the block.")
    if lever and min(lever.arms) <= 0 and (actuating_force or double):
        sheet.note("The brake locks", "Once the block touches, friction drags it on harder, whatever force is applied.")
        sheet.output(torque=common.LOCKS)
        return

    sheet.heading("Forces and torque")
    normals, P = _normal_forces(sheet, lever, actuating_force, normal_force, drive.torque or 0, mu, named, r, double)
    frictions = [
        sheet.apply(friction_force, mu, R_N, symbol=f"F_t{tag}", symbols=named | {"R_N": f"R_N{tag}"})
        for R_N, tag in zip(normals, ("1", "2") if double else ("",), strict=True)
    ]
    T = sheet.apply(double_torque if double else block_torque, *frictions, r)
    common.judge_torque(sheet, T, drive, rated=bool(actuating_force or normal_force))
    R_N, F_t = max(normals), max(frictions)
    sheet.output(normal_force=R_N, friction_force=F_t)
    if double:
        sheet.output(other_normal_force=min(normals))
    if P is not None:
        sheet.output(actuating_force=P)
        sheet.apply(
            fulcrum_force, R_N, P, F_t, note="On the more heavily loaded lever." * double, output="fulcrum_force"
        )
    if theta is not None:
        _size_block(sheet, R_N, r, theta, width, allowable_pressure, drive.speed)


def _friction(sheet: Worksheet, mu: float, theta: float | None, r: float, method: str) -> tuple[float, dict[str, str]]:
    """The coefficient to use, and how to rename μ in the working."""
    if theta is None:
        if method == "equivalent":
            sheet.warn("The equivalent coefficient needs the angle of contact, so the block is taken as short.")
        return mu, {}
    sheet.state("Half the angle of contact", "theta", theta, Angle)
    if method == "plain" or (method == "by-angle" and 2 * theta <= SHORT_BLOCK):
        return mu, {}
    sheet.apply(pivot_radius, r, theta, output="pivot_radius")
    return sheet.apply(equivalent_friction, mu, theta, output="equivalent_friction"), {"mu": "mu_prime"}


def _arms(
    sheet: Worksheet, x: float, a: float, mu: float, named: dict[str, str], sense: int, double: bool
) -> list[float]:
    """`sense` is 1 if friction opposes the upper lever, −1 if it helps, and 0 if it has no moment."""
    sheet.heading("Does friction help?")
    arms = []
    for sign, symbol, which in (
        ((sense, "x_1", "upper "), (-sense, "x_2", "lower ")) if double else ((sense, "x_e", ""),)
    ):
        if sign:
            note = f"Friction turns the {which}lever {'away from' if sign > 0 else 'towards'} the drum."
            arms.append(
                sheet.apply(arm_opposed if sign > 0 else arm_helped, x, mu, a, symbol=symbol, symbols=named, note=note)
            )
        else:
            arms.append(
                sheet.state("Effective arm", symbol, x, Length, note="Friction has no moment about the fulcrum.")
            )
    locks_reversed = x <= mu * a * (1 + 1e-9)
    energising = sense < 0 or (double and sense != 0)
    locking = energising and locks_reversed
    common.judge_action(sheet, energising, locking, f"x must exceed μa = {sheet.show(mu * a, Length)}." * energising)
    if locks_reversed and not locking:
        sheet.warn("This brake will lock itself if the drum turns the other way.")
    return [min(arm, 0) if locking and arm < x else arm for arm in arms]


def _normal_forces(
    sheet: Worksheet,
    lever: Lever | None,
    P: float | None,
    R_N: float | None,
    T: float,
    mu: float,
    named: dict[str, str],
    r: float,
    double: bool,
) -> tuple[list[float], float | None]:
    """The normal force on each block, and the applied force if there is a lever."""
    if lever is None:
        note = "Each block gives half of the torque." * double
        R_N = R_N or sheet.apply(normal_from_torque, T / (1 + double), mu, r, symbols=named, note=note)
        return [R_N] * (1 + double), None
    l, arms = lever
    if P is None and not double:
        R_N = R_N or sheet.apply(normal_from_torque, T, mu, r, symbols=named)
        return [R_N], sheet.apply(lever_force, R_N, arms[0], l)
    if P is None and R_N is not None:
        P = sheet.apply(
            lever_force, R_N, min(arms), l, note="The normal force given is taken as the larger of the two."
        )
    if P is None:
        P = sheet.apply(double_lever_force, T, arms[0], arms[1], mu, r, l, symbols=named)
    tags = (("R_N1", "x_1"), ("R_N2", "x_2")) if double else (("R_N", "x_e"),)
    return [
        sheet.apply(normal_from_lever, P, l, arm, symbol=symbol, symbols={"x_e": x})
        for arm, (symbol, x) in zip(arms, tags, strict=True)
    ], P


def _size_block(
    sheet: Worksheet, R_N: float, r: float, theta: float, w: float | None, allowed: float | None, speed: float | None
) -> None:
    if w is None and allowed is None:
        return
    sheet.heading("Size of the block")
    L = sheet.apply(projected_length, r, theta)
    least = sheet.apply(block_width, R_N, allowed, L, output="required_width") if allowed else 0.0
    p_b = sheet.apply(bearing_pressure, R_N, w or least, L, output="bearing_pressure")
    if w and allowed:
        sheet.check_at_most("Bearing pressure", p_b, allowed, Pressure)
    sheet.apply(peak_pressure, R_N, w or least, r, theta, output="max_pressure")
    if speed is not None:
        v = sheet.apply(surface_speed, 2 * r, speed, title="Rubbing speed")
        sheet.apply(pressure_velocity, p_b, v, output="pressure_velocity")
