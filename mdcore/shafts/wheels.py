"""What gears, pulleys and plain forces put on a shaft.

Seen from the left end, vertical is positive downwards and horizontal to the right. Angles run anticlockwise from
straight down. Axial force is positive towards the right end, and torque is positive where power comes in.
"""

from collections.abc import Sequence
from math import cos, exp, pi, sin, tan
from typing import Any, NamedTuple

from ..drive import Drive
from ..drive.power import torque_from_power
from ..engine import Worksheet, choice, notation, number, table
from ..engine.quantities import Angle, Force, Length, Moment, Position, Power, Ratio
from .beam import Shaft

Row = dict[str, Any]

equation = notation(
    T="torque",
    D="pitch diameter of the gear or pulley",
    F_t="tangential tooth force",
    F_r="radial tooth force",
    phi="pressure angle",
    psi="helix angle",
    T_1="tension in the tight side",
    T_2="tension in the slack side",
    r="ratio of the tensions",
    mu="coefficient of friction of the belt",
    alpha="angle of wrap",
    theta="direction, from straight down",
    W="weight of the wheel",
    F="force",
)


@equation("Tangential tooth force", "F_t")
def tangential_force(T: Moment, D: Length) -> Force:
    """It acts at the pitch radius."""
    return 2 * T / D


@equation("Radial tooth force", "F_r")
def radial_force(F_t: Force, phi: Angle, psi: Angle) -> Force:
    """It pushes the gears apart. The pressure angle is the normal one, and a spur gear has no helix angle."""
    return F_t * tan(phi) / cos(psi)


@equation("Axial tooth force", "F_a")
def axial_force(F_t: Force, psi: Angle) -> Force:
    """Of a helical gear."""
    return F_t * tan(psi)


@equation("Vertical load of a gear", "F_V")
def gear_vertical(W: Force, F_r: Force, F_t: Force, theta: Angle) -> Force:
    """The mate lies at θ, and the tangential force is positive if it acts anticlockwise."""
    return W - F_r * cos(theta) - F_t * sin(theta)


@equation("Horizontal load of a gear", "F_H")
def gear_horizontal(F_r: Force, F_t: Force, theta: Angle) -> Force:
    """The mate lies at θ, and the tangential force is positive if it acts anticlockwise."""
    return F_t * cos(theta) - F_r * sin(theta)


@equation("Torque of a belt", "T")
def belt_torque(T_1: Force, T_2: Force, D: Length) -> Moment:
    """The difference of the tensions acts at the pulley's radius."""
    return (T_1 - T_2) * D / 2


@equation("Ratio of the tensions", "r")
def slipping_ratio(mu: Ratio, alpha: Angle) -> Ratio:
    """For a flat belt on the point of slipping, with the angle in radians."""
    return exp(mu * alpha)


@equation("Slack tension", "T_2")
def slack_from_torque(T: Moment, D: Length, r: Ratio) -> Force:
    """From the torque and the ratio of the tensions."""
    return 2 * T / (D * (r - 1))


@equation("Slack tension", "T_2")
def slack_from_ratio(T_1: Force, r: Ratio) -> Force:
    """The ratio is tight over slack."""
    return T_1 / r


@equation("Slack tension", "T_2")
def slack_from_tight(T_1: Force, T: Moment, D: Length) -> Force:
    """The tensions differ by the driving force."""
    return T_1 - 2 * T / D


@equation("Tight tension", "T_1")
def tight_from_slack(T_2: Force, T: Moment, D: Length) -> Force:
    """The tensions differ by the driving force."""
    return T_2 + 2 * T / D


@equation("Tight tension", "T_1")
def tight_from_ratio(T_2: Force, r: Ratio) -> Force:
    """The ratio is tight over slack."""
    return r * T_2


@equation("Pull of the belt", "F")
def belt_pull(T_1: Force, T_2: Force) -> Force:
    """With both sides parallel. Otherwise this is a little high."""
    return T_1 + T_2


@equation("Vertical load", "F_V")
def vertical_part(F: Force, theta: Angle, W: Force) -> Force:
    """Positive downwards."""
    return F * cos(theta) + W


@equation("Horizontal load", "F_H")
def horizontal_part(F: Force, theta: Angle) -> Force:
    """Positive to the right, seen from the left end."""
    return F * sin(theta)


class Load(NamedTuple):
    """All that one part puts on the shaft. The axial force acts at `radius` from the axis, in the direction `angle`."""

    name: str
    x: float
    vertical: float
    horizontal: float
    torque: float
    axial: float = 0.0
    radius: float = 0.0
    angle: float = 0.0

    @property
    def couples(self) -> tuple[float, float]:
        """The jump that the axial force makes in the vertical and in the horizontal bending moment."""
        couple = -self.axial * self.radius
        return _clean(couple * cos(self.angle), couple), _clean(couple * sin(self.angle), couple)


def _clean(value: float, scale: float) -> float:
    """Zero for what is left of cos 90° in floating point."""
    return value if abs(value) > 1e-12 * abs(scale) else 0.0


def _position() -> Any:
    return number(Position, "Position", signed=True)


def _direction(label: str) -> Any:
    return number(Angle, label, default=0, at_least="-360 deg", at_most="360 deg")


def _wheel_columns() -> dict[str, Any]:
    return {
        "torque": number(Moment, "Own torque", optional=True),
        "weight": number(Force, "Weight", default=0, at_least=0),
        "own_power": number(Power, "Own power", optional=True),
    }


def _role() -> Any:
    return choice("Power", {"in": "Comes in", "out": "Goes out"})


def gears_input(**options: Any) -> Any:
    columns = {
        "position": _position(),
        "pitch_diameter": number(Length, "Pitch diameter"),
        "power": _role(),
        "angle": _direction("Mate lies at"),
        "pressure_angle": number(Angle, "Pressure angle", default="20 deg", at_least=0, at_most="45 deg"),
        "helix_angle": number(Angle, "Helix angle", default=0, at_least="-60 deg", at_most="60 deg"),
    }
    help = "Angles, seen from the left end: 0° below, 90° right, 180° above. A positive helix angle thrusts towards the right end."
    return table("Gears", columns | _wheel_columns(), most=8, optional=True, help=help, **options)


def pulleys_input(**options: Any) -> Any:
    columns = {
        "position": _position(),
        "diameter": number(Length, "Diameter"),
        "power": _role(),
        "angle": _direction("Belt pulls towards"),
        "tension_ratio": number(Ratio, "Tension ratio", optional=True, above=1),
        "tight_tension": number(Force, "Tight tension", optional=True),
        "slack_tension": number(Force, "Slack tension", optional=True, at_least=0),
    }
    grip = {
        "friction": number(Ratio, "Belt friction", optional=True, at_least=0.01, at_most=3),
        "wrap": number(Angle, "Angle of wrap", optional=True, at_least="1 deg", at_most="360 deg"),
    }
    help = (
        "Give any two of the ratio and the tensions, or one if the torque is known. Friction can stand for the ratio,"
        " with a wrap of 180° if that is empty. A chain has no slack tension."
    )
    return table("Pulleys", columns | _wheel_columns() | grip, most=8, optional=True, help=help, **options)


def loads_input(**options: Any) -> Any:
    columns = {
        "position": _position(),
        "vertical": number(Force, "Downwards", default=0, signed=True),
        "horizontal": number(Force, "To the right", default=0, signed=True),
        "force": number(Force, "Inclined force", default=0, signed=True),
        "angle": _direction("Its angle"),
        "torque": number(Moment, "Torque in", default=0, signed=True),
        "axial": number(Force, "Axial force", default=0, signed=True),
        "radius": number(Position, "Acting below the axis by", default=0, signed=True),
    }
    help = "Fill only the cells that you need. Torque taken out is negative. Axial force is positive towards the right end."
    return table("Other loads", columns, most=20, optional=True, help=help, **options)


def find_loads(
    sheet: Worksheet,
    shaft: Shaft,
    gears: Sequence[Row],
    pulleys: Sequence[Row],
    plain: Sequence[Row],
    drive: Drive,
    anticlockwise: bool,
) -> list[Load]:
    """The loads in order along the shaft. A wheel with no torque of its own takes the drive's, or else the balance."""
    torque = drive.torque
    loads = [_plain_load(sheet, shaft, f"F{i}", row) for i, row in enumerate(plain, 1)]
    wheels = [(f"P{i}", row) for i, row in enumerate(pulleys, 1)] + [(f"G{i}", row) for i, row in enumerate(gears, 1)]
    waiting = [
        (name, row) for name, row in wheels if not (row["torque"] or row["own_power"] or _tensions_given(row) > 1)
    ]

    def add(name: str, row: Row, T: float | None) -> None:
        sheet.heading(f"{'Pulley' if name[0] == 'P' else 'Gear'} {name}")
        if row["own_power"]:
            sheet.require(
                T is None, "pulleys" if name[0] == "P" else "gears", f"give {name} a torque or a power, not both."
            )
            if drive.speed is None:
                raise sheet.error("speed", f"is needed to find the torque of {name} from its power.")
            T = sheet.apply(torque_from_power, row["own_power"], drive.speed)
        if name[0] == "P":
            loads.append(_pulley_load(sheet, shaft, name, row, T))
        else:
            loads.append(_gear_load(sheet, shaft, name, row, T or 0.0, anticlockwise))

    for name, row in wheels:
        if (name, row) not in waiting:
            add(name, row, row["torque"])
    if waiting and torque is None:
        name, row = waiting[0]
        torque = -_sign(row) * sum(load.torque for load in loads)
        rule = (
            f"is needed, since {name} has no torque of its own and none follows from the balance of power in and out."
        )
        sheet.require(len(waiting) == 1 and torque > 0, "torque", rule)
        sheet.state(f"Torque of {name}", "T", torque, Moment, note="It balances the others.")
    for name, row in waiting:
        add(name, row, torque)
    return sorted(loads, key=lambda load: load.x)


def _sign(row: Row) -> int:
    return 1 if row["power"] == "in" else -1


def _tensions_given(row: Row) -> int:
    return sum(row.get(name) is not None for name in ("tight_tension", "slack_tension", "tension_ratio", "friction"))


def _plain_load(sheet: Worksheet, shaft: Shaft, name: str, row: Row) -> Load:
    V, H, F = row["vertical"], row["horizontal"], row["force"]
    if F:
        sheet.heading(f"Force {name}")
        V = _clean(sheet.apply(vertical_part, F, row["angle"], V), F)
        H += _clean(sheet.apply(horizontal_part, F, row["angle"]), F)
    return Load(name, shaft.place(sheet, "loads", row["position"]), V, H, row["torque"], row["axial"], row["radius"])


def _gear_load(sheet: Worksheet, shaft: Shaft, name: str, row: Row, T: float, anticlockwise: bool) -> Load:
    D, theta, psi = row["pitch_diameter"], row["angle"], row["helix_angle"]
    F_t = sheet.apply(tangential_force, T, D)
    F_r = sheet.apply(radial_force, F_t, row["pressure_angle"], psi)
    F_a = sheet.apply(axial_force, F_t, psi) if psi else 0.0
    driven = row["power"] == "in"
    F_t *= 1 if driven == anticlockwise else -1
    note = (
        f"This gear {'is driven, so the tooth force acts with' if driven else 'drives, so the tooth force acts against'}"
        f" the rotation: {'anticlockwise, and F_t is positive' if F_t > 0 else 'clockwise, and F_t is negative'}."
    )
    V = _clean(sheet.apply(gear_vertical, row["weight"], F_r, F_t, theta, note=note), F_t)
    H = _clean(sheet.apply(gear_horizontal, F_r, F_t, theta), F_t)
    return Load(name, shaft.place(sheet, "gears", row["position"]), V, H, _sign(row) * T, F_a, D / 2, theta)


def _pulley_load(sheet: Worksheet, shaft: Shaft, name: str, row: Row, T: float | None) -> Load:
    D, T_1, T_2, r = row["diameter"], row["tight_tension"], row["slack_tension"], row["tension_ratio"]
    sheet.require(not (r and row["friction"]), "pulleys", f"give {name} a tension ratio or a friction, not both.")
    sheet.require(bool(row["friction"] or not row["wrap"]), "pulleys", f"the wrap of {name} needs a belt friction too.")
    if row["friction"]:
        r = sheet.apply(slipping_ratio, row["friction"], row["wrap"] or pi)
    rule = f"for {name}, give two of the tension ratio, the tight tension, the slack tension and the torque."
    sheet.require(_tensions_given(row) + (T is not None) == 2, "pulleys", rule)
    for title, symbol, given in (("Tight tension", "T_1", T_1), ("Slack tension", "T_2", T_2)):
        if given is not None:
            sheet.state(title, symbol, given, Force, note="As given.")
    if T_2 is None:
        if T is None:
            T_2 = sheet.apply(slack_from_ratio, T_1, r)
        else:
            T_2 = sheet.apply(slack_from_torque, T, D, r) if r else sheet.apply(slack_from_tight, T_1, T, D)
    if T_1 is None:
        T_1 = sheet.apply(tight_from_ratio, T_2, r) if r else sheet.apply(tight_from_slack, T_2, T or 0.0, D)
    sheet.require(T_2 >= 0, "pulleys", f"the tight tension of {name} is too low to carry its torque.")
    sheet.require(T_1 > T_2, "pulleys", f"the tight tension of {name} must be above its slack tension.")
    T = T or sheet.apply(belt_torque, T_1, T_2, D)
    F = sheet.apply(belt_pull, T_1, T_2)
    V = _clean(sheet.apply(vertical_part, F, row["angle"], row["weight"]), F)
    H = _clean(sheet.apply(horizontal_part, F, row["angle"]), F)
    return Load(name, shaft.place(sheet, "pulleys", row["position"]), V, H, _sign(row) * T, 0.0, D / 2, row["angle"])
