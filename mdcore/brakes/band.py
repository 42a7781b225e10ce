"""Band brakes: simple, differential and additive levers, a band with blocks, and a rope."""

from math import exp, log, pi, tan
from typing import NamedTuple

from ..clutches.linings import drum_inputs, friction_input, lining_input
from ..drive.power import Drive, drive_inputs
from ..engine import Worksheet, calculator, choice, input_group, integer, notation, number, output
from ..engine.quantities import Angle, Count, Force, Length, Moment, Position, Pressure, Ratio, Stress
from . import common
from .drawings import band_sketch, rope_sketch

equation = notation(
    T_1="tension on the tight side",
    T_2="tension on the slack side",
    k="ratio of the tensions",
    mu="coefficient of friction",
    theta="angle of wrap",
    r="drum radius",
    r_e="radius to the middle of the band",
    t="thickness of the band or rope",
    h="thickness of the blocks",
    w="width of the band",
    T_B="braking torque",
    P="force on the lever",
    l="arm of the applied force about the fulcrum",
    a="arm of end A about the fulcrum",
    b="arm of end B about the fulcrum",
    T_a="tension at end A",
    T_b="tension at end B",
    n="number of blocks",
    beta="angle that one block covers",
    sigma_t="tensile stress in the band",
    p_max="greatest pressure on the lining",
    x_e="moment on the lever for each unit of slack tension",
).printing(P="F")


@equation("Ratio of the tensions", "k")
def tension_ratio(mu: Ratio, theta: Angle) -> Ratio:
    """For a flexible band that slips all along its arc. The angle is in radians."""
    return exp(mu * theta)


@equation("Ratio of the tensions, with blocks", "k")
def block_ratio(mu: Ratio, beta: Angle, n: Count) -> Ratio:
    """For like blocks, each with the band leaving its two ends along the tangents."""
    return ((1 + mu * tan(beta / 2)) / (1 - mu * tan(beta / 2))) ** n


@equation("Coefficient of friction", "mu")
def friction_from_tensions(T_1: Force, T_2: Force, theta: Angle) -> Ratio:
    """What two measured tensions imply."""
    return log(T_1 / T_2) / theta


@equation("Effective radius", "r_e")
def effective_radius(r: Length, t: Length) -> Length:
    """The tension acts at the middle of the band or rope."""
    return r + t / 2


@equation("Effective radius, over blocks", "r_e")
def radius_over_blocks(r: Length, h: Length, t: Length) -> Length:
    """The band lies on the backs of the blocks."""
    return r + h + t / 2


@equation("Braking torque", "T_B")
def band_torque(T_1: Force, T_2: Force, r_e: Length) -> Moment:
    """From moments on the band about the drum's axis."""
    return (T_1 - T_2) * r_e


@equation("Slack tension", "T_2")
def slack_from_torque(T_B: Moment, r_e: Length, k: Ratio) -> Force:
    """The torque fixes the difference of the tensions, and friction fixes their ratio."""
    return T_B / (r_e * (k - 1))


@equation("Slack tension", "T_2")
def slack_from_tight(T_1: Force, k: Ratio) -> Force:
    """By the definition of the ratio."""
    return T_1 / k


@equation("Tight tension", "T_1")
def tight_from_slack(k: Ratio, T_2: Force) -> Force:
    """By the definition of the ratio."""
    return k * T_2


@equation("Force on a simple lever", "P")
def simple_lever(T_a: Force, a: Length, l: Length) -> Force:
    """End B is fixed at the fulcrum, so it has no moment."""
    return T_a * a / l


@equation("Force on a differential lever", "P")
def differential_lever(T_a: Force, a: Length, T_b: Force, b: Length, l: Length) -> Force:
    """End B pulls on the far side of the fulcrum, and helps. At zero or below, the brake locks itself."""
    return (T_a * a - T_b * b) / l


@equation("Force on an additive lever", "P")
def additive_lever(T_a: Force, a: Length, T_b: Force, b: Length, l: Length) -> Force:
    """Both ends pull against the applied force. With equal arms, it is the same in both directions."""
    return (T_a * a + T_b * b) / l


@equation("Slack tension", "T_2")
def slack_from_lever(P: Force, l: Length, x_e: Position) -> Force:
    """From moments about the fulcrum, with the tight tension written as k times the slack."""
    return P * l / x_e


@equation("Greatest pressure", "p_max")
def band_pressure(T_1: Force, w: Length, r: Length) -> Pressure:
    """At the tight end of a band that lies directly on the drum."""
    return T_1 / (w * r)


@equation("Stress in the band", "sigma_t")
def band_stress(T_1: Force, w: Length, t: Length) -> Stress:
    """At the tight end, with no allowance for rivet holes or for bending round the drum."""
    return T_1 / (w * t)


@equation("Width for strength", "w")
def width_for_stress(T_1: Force, sigma_t: Stress, t: Length) -> Length:
    """With the band at its allowable stress."""
    return T_1 / (sigma_t * t)


@equation("Width for pressure", "w")
def width_for_pressure(T_1: Force, p_max: Pressure, r: Length) -> Length:
    """With the lining at its allowable pressure."""
    return T_1 / (p_max * r)


@equation("Tension that the band can take", "T_1")
def tension_for_stress(sigma_t: Stress, w: Length, t: Length) -> Force:
    """With the band at its allowable stress."""
    return sigma_t * w * t


@equation("Tension that the lining can take", "T_1")
def tension_for_pressure(p_max: Pressure, w: Length, r: Length) -> Force:
    """With the lining at its allowable pressure."""
    return p_max * w * r


KINDS = {"band": "Lined band", "band-and-block": "Band and blocks", "rope": "Rope"}
LEVERS = {"simple": "Simple", "differential": "Differential", "additive": "Additive (two-way)"}
BANDS, BLOCKS = {"kind": "band band-and-block"}, {"kind": "band-and-block"}
LARGEST_RATIO = 1e9
OUTPUTS = {
    "actuating_force": output(Force, "Force on the lever", needs="lever_length main_arm", main=True),
    **common.TORQUE_OUTPUTS,
    "tight_tension": output(Force, "Tight tension", main=True),
    "slack_tension": output(Force, "Slack tension", main=True),
    "tension_ratio": output(Ratio, "Ratio of the tensions"),
    "effective_radius": output(Length, "Effective radius"),
    "implied_friction": output(Ratio, "Coefficient of friction implied"),
    **common.ACTION_OUTPUTS,
    "required_width": output(Length, "Least width of band", needs="thickness allowable_stress"),
    "band_stress": output(Stress, "Stress in the band", needs="thickness width"),
    "max_pressure": output(Pressure, "Greatest pressure", needs="width"),
}


class Band(NamedTuple):
    thickness: float | None
    width: float | None
    stress: float | None
    pressure: float | None


@input_group
def band_inputs(
    sheet: Worksheet,
    thickness: float | None = number(
        Length, "Thickness of band, or rope diameter", "t", example="2 mm", optional=True, section="Band"
    ),
    width: float | None = number(Length, "Width of the band", "w", optional=True, when=BANDS),
    allowable_stress: float | None = number(
        Stress, "Tensile stress allowed", "sigma_t", example="50 MPa", optional=True, when=BANDS
    ),
    allowable_pressure: float | None = number(
        Pressure, "Pressure allowed", "p_max", optional=True, when={"kind": "band"}
    ),
) -> Band:
    sheet.require(bool(thickness) or not allowable_stress, "thickness", "is needed to use the stress allowed.")
    return Band(thickness, width, allowable_stress, allowable_pressure)


class Lever(NamedTuple):
    """`l` and `a` are zero if the lever's sizes were not given."""

    kind: str
    l: float
    a: float
    b: float
    on_right: bool
    clockwise: bool

    @property
    def tight_at_a(self) -> bool:
        """The drum drags the band away from its tight end, so clockwise rotation tightens the left."""
        return self.on_right != self.clockwise

    def arm(self, k: float, tight_at_a: bool) -> float:
        """The moment that the applied force must balance, for each unit of slack tension."""
        b = -self.b if self.kind == "differential" else self.b
        arm = k * self.a + b if tight_at_a else self.a + k * b
        return 0 if abs(arm) < self.a * 1e-9 else arm


@input_group
def lever_inputs(
    sheet: Worksheet,
    lever: str | None = choice("Lever", LEVERS, default="simple", when=BANDS, section="Lever"),
    lever_length: float | None = number(
        Length, "Fulcrum to the applied force", "l", example="750 mm", optional=True, when=BANDS
    ),
    main_arm: float | None = number(
        Length,
        "Arm of end A",
        "a",
        example="150 mm",
        optional=True,
        when=BANDS,
        help="End A is the one that the lever pulls tighter. Measure at right angles to the band.",
    ),
    second_arm: float | None = number(
        Length, "Arm of end B", "b", example="35 mm", when={"lever": "differential additive"}
    ),
    main_side: str | None = choice(
        "End A is on the",
        {"right": "Right", "left": "Left"},
        default="right",
        when=BANDS,
        help="Seen with the band over the top of the drum and the lever below.",
    ),
    rotation: str | None = common.rotation_input(default="clockwise", when=BANDS),
) -> Lever:
    if lever_length or main_arm or second_arm:
        sheet.require(bool(lever_length), "lever_length", "is needed to take moments about the fulcrum.")
        sheet.require(bool(main_arm), "main_arm", "is needed to take moments about the fulcrum.")
    l, a, b = lever_length or 0, main_arm or 0, second_arm or 0
    sheet.require(
        lever != "differential" or b < a,
        "second_arm",
        "must be shorter than the arm of end A, or pressing the lever would slacken the band.",
    )
    return Lever(lever or "", l, a, b, main_side == "right", rotation == "clockwise")


@calculator(
    "brake-band",
    "Band or rope brake",
    page="clutches-brakes/band-brake/",
    outputs=OUTPUTS,
    also_called="simple band brake, differential band brake, band and block, rope brake dynamometer, capstan, backstop",
)
def band_brake(
    sheet: Worksheet,
    kind: str = choice("Kind of brake", KINDS, default="band"),
    drive: Drive = drive_inputs(torque="1500 N*m"),
    actuating_force: float | None = number(
        Force,
        "Force on the lever",
        "F",
        optional=True,
        when=BANDS,
        help="Give a force or a tension to find the torque.",
    ),
    tight_tension: float | None = number(Force, "Tight tension, or dead load", "T_1", instead_of="actuating_force"),
    r: float = drum_inputs(drum_radius={"example": "300 mm", "section": "Drum"}),
    lining: str | None = lining_input(when=BANDS),
    friction: float | None = friction_input(0.25),
    balance_reading: float | None = number(
        Force, "Spring balance reading", "T_2", instead_of="friction", when={"kind": "rope"}
    ),
    wrap_angle: float | None = number(
        Angle,
        "Angle of wrap",
        "theta",
        example="270 deg",
        optional=True,
        at_most="3600 deg",
        when={"kind": "band rope"},
    ),
    blocks: int | None = integer("Number of blocks", "n", example=12, at_most=200, when=BLOCKS),
    block_angle: float | None = number(
        Angle, "Whole angle that one block covers", "beta", example="15 deg", at_most="60 deg", when=BLOCKS
    ),
    block_thickness: float | None = number(Length, "Thickness of the blocks", "h", default=0, at_least=0, when=BLOCKS),
    lever: Lever = lever_inputs(),
    band: Band = band_inputs(),
    torque_radius: str = choice(
        "Tension acts at", {"effective": "The middle of the band", "drum": "The drum's surface"}, default="effective"
    ),
) -> None:
    """Finds the ratio of the tensions from the friction and the wrap, the tensions from a torque, a force or the band's
    limits, and the lever force from moments about the fulcrum. The band is flexible and slips along its whole arc.
    """
    r_e = r
    if torque_radius == "effective" and block_thickness:
        r_e = sheet.apply(radius_over_blocks, r, block_thickness, band.thickness or 0)
    elif torque_radius == "effective" and band.thickness:
        r_e = sheet.apply(effective_radius, r, band.thickness)
    sheet.output(effective_radius=r_e)
    if kind == "rope":
        sheet.figure(rope_sketch)
    else:
        sheet.figure(band_sketch, lever.kind, lever.on_right, lever.clockwise, kind == "band-and-block")
    if balance_reading is not None:
        _dynamometer(sheet, tight_tension, balance_reading, wrap_angle, r_e, drive)
        return
    k = _ratio(sheet, kind, friction or 0, wrap_angle, blocks, block_angle)
    x_e = _judge_lever(sheet, lever, k) if lever.l else None

    sheet.heading("Tensions and torque")
    T_1 = tight_tension
    if actuating_force is not None:
        if x_e is None:
            raise sheet.error("lever_length", "is needed to take moments about the fulcrum.")
        if x_e <= 0:
            sheet.note(
                "The brake locks", "Once the band touches, friction drags it tighter, whatever force is applied."
            )
            sheet.output(torque=common.LOCKS)
            return
        terms = ("k a", "b") if lever.tight_at_a else ("a", "k b")
        formula = {"simple": terms[0], "differential": " − ".join(terms), "additive": " + ".join(terms)}[lever.kind]
        sheet.state(
            "Effective arm", "x_e", x_e, Position, note=f"With T_1 = k T_2, the band's moment is T_2 times {formula}."
        )
        T_2 = sheet.apply(slack_from_lever, actuating_force, lever.l, x_e)
    elif T_1 is None and drive.torque is not None:
        T_2 = sheet.apply(slack_from_torque, drive.torque, r_e, k)
    else:
        T_1 = T_1 or _greatest_tension(sheet, band, r)
        T_2 = sheet.apply(slack_from_tight, T_1, k)
    rated = bool(actuating_force or T_1)
    T_1 = T_1 or sheet.apply(tight_from_slack, k, T_2)
    sheet.output(tight_tension=T_1, slack_tension=T_2)
    common.judge_torque(sheet, sheet.apply(band_torque, T_1, T_2, r_e) if rated else drive.torque or 0, drive, rated)
    if x_e is not None:
        sheet.output(actuating_force=actuating_force or _lever_force(sheet, lever, T_1, T_2))
    if kind != "rope":
        _size_band(sheet, band, T_1, r, lined=kind == "band")


def _dynamometer(
    sheet: Worksheet, T_1: float | None, T_2: float, theta: float | None, r_e: float, drive: Drive
) -> None:
    if T_1 is None:
        raise sheet.error("tight_tension", "is needed with the balance reading.")
    sheet.require(T_2 < T_1, "balance_reading", "must be less than the dead load.")
    sheet.output(tight_tension=T_1, slack_tension=T_2, tension_ratio=T_1 / T_2)
    common.judge_torque(sheet, sheet.apply(band_torque, T_1, T_2, r_e), drive, rated=True)
    if theta is not None:
        sheet.apply(friction_from_tensions, T_1, T_2, theta, output="implied_friction")


def _ratio(sheet: Worksheet, kind: str, mu: float, theta: float | None, n: int | None, beta: float | None) -> float:
    if n and beta:
        sheet.require(n * beta <= 2 * pi * (1 + 1e-9), "blocks", "would cover more than the whole drum.")
        name, k = "block_angle", sheet.apply(block_ratio, mu, beta, n, output="tension_ratio")
    elif theta is None:
        raise sheet.error("wrap_angle", "is needed to find the ratio of the tensions.")
    else:
        name, k = "wrap_angle", sheet.apply(tension_ratio, mu, theta, output="tension_ratio")
        if theta < pi / 6:
            sheet.warn("The wrap is under 30°. If it was meant in radians, type rad after it.")
        if theta > 2 * pi and kind == "band":
            sheet.warn("A wrap of more than one turn needs a band wound as a helix.")
    sheet.require(1 + 1e-9 < k < LARGEST_RATIO, name, "gives, with this friction, no usable ratio of tensions.")
    return k


def _judge_lever(sheet: Worksheet, lever: Lever, k: float) -> float:
    tight, slack = ("A", "B") if lever.tight_at_a else ("B", "A")
    sheet.note(
        "Which end is tight", f"The drum drags the band from end {tight} towards {slack}, so end {tight} is tight."
    )
    x_e = lever.arm(k, lever.tight_at_a)
    differential = lever.kind == "differential"
    detail = f"a/b = {lever.a / lever.b:.4g}, and must exceed k = {k:.4g}." if differential and tight == "B" else ""
    common.judge_action(sheet, differential, x_e <= 0, detail)
    if x_e > 0 >= lever.arm(k, not lever.tight_at_a):
        sheet.warn("This brake will lock itself if the drum turns the other way.")
    return x_e


def _lever_force(sheet: Worksheet, lever: Lever, T_1: float, T_2: float) -> float:
    (T_a, at_a), (T_b, at_b) = ((T_1, "T_1"), (T_2, "T_2"))[:: 1 if lever.tight_at_a else -1]
    if lever.kind == "simple":
        return sheet.apply(simple_lever, T_a, lever.a, lever.l, symbols={"T_a": at_a})
    formula = differential_lever if lever.kind == "differential" else additive_lever
    return sheet.apply(formula, T_a, lever.a, T_b, lever.b, lever.l, symbols={"T_a": at_a, "T_b": at_b})


def _greatest_tension(sheet: Worksheet, band: Band, r: float) -> float:
    limits = []
    if band.width and band.stress and band.thickness:
        limits.append(sheet.apply(tension_for_stress, band.stress, band.width, band.thickness))
    if band.width and band.pressure:
        limits.append(sheet.apply(tension_for_pressure, band.pressure, band.width, r))
    sheet.require(bool(limits), "torque", "give this, a power, a force or a tension, or the band's width and a limit.")
    return min(limits)


def _size_band(sheet: Worksheet, band: Band, T_1: float, r: float, lined: bool) -> None:
    if not (band.stress or band.pressure or band.width):
        return
    sheet.heading("The band")
    widths = []
    if band.stress and band.thickness:
        widths.append(sheet.apply(width_for_stress, T_1, band.stress, band.thickness))
    if band.pressure:
        widths.append(sheet.apply(width_for_pressure, T_1, band.pressure, r))
    if widths:
        sheet.output(required_width=max(widths))
    w = band.width or max(widths)
    if band.thickness:
        stress = sheet.apply(band_stress, T_1, w, band.thickness, output="band_stress")
        if band.width and band.stress:
            sheet.check_at_most("Stress in the band", stress, band.stress, Stress)
    if lined:
        pressure = sheet.apply(band_pressure, T_1, w, r, output="max_pressure")
        if band.width and band.pressure:
            sheet.check_at_most("Pressure on the lining", pressure, band.pressure, Pressure)
