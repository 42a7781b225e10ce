"""What a problem gives of a worm drive: its load, its size, its friction and its wheel's strength."""

from typing import Any, NamedTuple

from ..drive.power import torque_from_power
from ..engine import Worksheet, choice, input_group, integer, load_table, number
from ..engine.quantities import (
    Angle,
    Length,
    Moment,
    Power,
    Ratio,
    Speed,
    Stress,
)
from . import duty, modules, strength, teeth, worm_mesh
from .metals import A_THIRD

USUAL_QUOTIENT = 10


class Load(NamedTuple):
    """The worm's speed, and a torque on the worm or else on the wheel."""

    speed: float | None
    worm_torque: float | None
    wheel_torque: float | None
    wheel_power: float | None


@input_group
def load_inputs(
    sheet: Worksheet,
    torque: float | None = number(Moment, "Torque on the worm", "T_1", optional=True),
    power: float | None = number(Power, "Power put in", "P_1", instead_of="torque", example="3 kW"),
    output_torque: float | None = number(Moment, "Torque on the wheel", "T_2", instead_of="torque"),
    output_power: float | None = number(Power, "Power given out", "P_2", instead_of="torque"),
    speed: float | None = number(Speed, "Speed of the worm", "N_1", optional=True, example="1440 rpm"),
) -> Load:
    sheet.require(bool(speed or not (power or output_power)), "speed", "is needed to find the torque from the power.")
    if power and speed:
        torque = sheet.apply(torque_from_power, power, speed, symbols={"T": "T_1", "P": "P_1", "N": "N_1"})
    return Load(speed, torque, output_torque, output_power)


class Wanted(NamedTuple):
    starts: int
    wheel_teeth: float
    module: float | None
    quotient: float | None
    diameter: float | None
    centre_distance: float | None
    face_width: float | None
    phi: float
    axial_angle: bool


@input_group
def set_inputs(
    sheet: Worksheet,
    starts: int = integer("Starts on the worm", "z_1", example=2, default=1, at_most=12, section="Worm and wheel"),
    wheel_teeth: int | None = integer("Teeth on the wheel", "z_2", example=40, at_least=10),
    ratio: float | None = number(Ratio, "Ratio", "i", instead_of="wheel_teeth", at_most=1000),
    module: float | None = modules.module_inputs(circular_pitch={"label": "Axial pitch of the worm"}),
    diametral_quotient: float | None = number(
        Ratio, "Diametral quotient", "q", optional=True, help="The worm's diameter in modules. 10, if nothing fixes it."
    ),
    worm_diameter: float | None = number(Length, "Pitch diameter of the worm", "d_1", instead_of="diametral_quotient"),
    lead_angle: float | None = number(Angle, "Lead angle", "lambda_", instead_of="diametral_quotient", below="60 deg"),
    centre_distance: float | None = number(Length, "Centre distance", "a", optional=True),
    face_width: float | None = number(Length, "Face width of the wheel", "b", optional=True),
    pressure_angle: float = teeth.pressure_angle_input(),
    angle_plane: str = choice(
        "Pressure angle is measured",
        {"normal": "Normal to the thread", "axial": "Along the worm's axis"},
        default="normal",
    ),
) -> Wanted:
    z_2 = wheel_teeth or int((ratio or 0) * starts + 0.500001)
    sheet.require(z_2 >= 10, "ratio", "leaves the wheel fewer than 10 teeth. Use more starts.")
    sheet.require(z_2 > starts, "starts", "must be fewer than the teeth on the wheel.")
    if ratio:
        sheet.state("Teeth on the wheel", "z_2", z_2, Ratio, note="The whole number nearest to i z_1.")
    q, d_1, m = diametral_quotient, worm_diameter, module
    if lead_angle:
        q = sheet.apply(worm_mesh.quotient_for_angle, starts, lead_angle)
    elif not (q or d_1 or (m and centre_distance)):
        q = sheet.state("Diametral quotient", "q", USUAL_QUOTIENT, Ratio, note="Assumed, since nothing fixes it.")
    if centre_distance:
        rule = "follows from the module and the size of the worm. Clear one of the three."
        sheet.require(not (m and (q or d_1)), "centre_distance", rule)
        room = 2 * centre_distance - (m * z_2 if m else d_1 or 0)
        sheet.require(room > 0, "centre_distance", "is too small to hold both the worm and the wheel.")
        if m:
            d_1 = sheet.state("Pitch diameter of the worm", "d_1", room, Length, note="From 2a = d_1 + m z_2.")
        else:
            m = room / (z_2 if d_1 else z_2 + (q or 0))
            sheet.state("Module", "m", m, Length, note="From 2a = m (q + z_2). It may not be a standard one.")
    return Wanted(starts, z_2, m, q, d_1, centre_distance, face_width, pressure_angle, angle_plane == "axial")


class Friction(NamedTuple):
    given: float | None
    source: str | None


@input_group
def friction_inputs(
    sheet: Worksheet,
    friction_source: str | None = choice(
        "Friction from",
        {
            "fit": "Shigley's fit: steel on bronze",
            "steel_on_bronze": "Table: hardened steel on phosphor bronze",
            "iron_on_iron": "Table: cast iron on cast iron",
        },
        default="fit",
        section="Materials",
    ),
    friction: float | None = number(
        Ratio, "Coefficient of friction", "mu", instead_of="friction_source", at_most=0.5, usual=(0.005, 0.2)
    ),
) -> Friction:
    return Friction(friction, friction_source)


def wear_rows() -> dict[str, dict[str, Any]]:
    return {row["key"]: row for row in load_table(__package__, "worm_wear").rows}


class Wheel(NamedTuple):
    """What the wheel's teeth can bear, and how their load is raised for speed."""

    allowable: float | None
    form_factor: float | None
    wear_factor: float | None
    materials: str | None
    normal_module: bool
    formula: str | None
    velocity_factor: float | None

    @property
    def known(self) -> bool:
        """Whether there is any strength to check."""
        return bool(self.allowable or self.wear_factor or self.materials)


@input_group
def wheel_inputs(
    sheet: Worksheet,
    allowable_stress: float | None = number(
        Stress, "Allowable bending stress of the wheel", "sigma_b", example="84 MPa", optional=True
    ),
    ultimate_strength: float | None = number(
        Stress, "Tensile strength of the wheel", "sigma_u", instead_of="allowable_stress", help=A_THIRD
    ),
    wear_factor: float | None = number(Stress, "Wear factor", "K", optional=True, usual=("0.1 MPa", "2 MPa")),
    materials: str | None = choice(
        "Wear factor for",
        {key: row["materials"] for key, row in wear_rows().items()},
        instead_of="wear_factor",
        example="hardened-bronze",
    ),
    form_factor: float | None = number(
        Ratio, "Form factor of the wheel, if given", "Y", optional=True, usual=(0.2, 0.6), help="With π included."
    ),
    lewis_module: str = choice("Module in Lewis's equation", {"axial": "Axial", "normal": "Normal"}, default="axial"),
    velocity_formula: str | None = duty.formula_input("accurate"),
    velocity_factor: float | None = duty.factor_input(),
) -> Wheel:
    allowable = sheet.apply(strength.allowable_stress, ultimate_strength) if ultimate_strength else allowable_stress
    normal = lewis_module == "normal"
    return Wheel(allowable, form_factor, wear_factor, materials, normal, velocity_formula, velocity_factor)
