"""What is asked of a pair of gears beyond its power: margins, and an allowance for the impact of the teeth."""

from math import inf
from typing import Any, NamedTuple

from ..drive import drive_inputs
from ..engine import Worksheet, choice, input_group, integer, load_table, number
from ..engine.quantities import Length, LineLoad, Ratio, Stress, Velocity
from . import strength

BY_FACTOR = {"dynamic_method": "velocity-factor"}
BY_ERROR = {"dynamic_method": "buckingham spotts"}
METHODS = {"velocity-factor": "Velocity factor", "buckingham": "Buckingham's dynamic load"}


class Formula(NamedTuple):
    """A velocity factor. Barth's constant and the top speed are in m/s, and a form in √v has no constant."""

    label: str
    constant: float | None
    fastest: float


FORMULAS = {
    "ordinary": Formula("3/(3 + v): ordinary cut teeth", 3, 10),
    "careful": Formula("4.5/(4.5 + v): carefully cut", 4.5, 13),
    "accurate": Formula("6/(6 + v): hobbed or generated", 6, 20),
    "shigley": Formula("6.1/(6.1 + v): Shigley's cut or milled", 6.096, 20),
    "helical": Formula("15/(15 + v): accurate helical", 15, 20),
    "precision": Formula("5.6/(5.6 + √v): shaved, ground or lapped", None, inf),
    "high-speed": Formula("0.75/(0.75 + √v): fast gears, in some books", None, inf),
}


def formula_input(default: str, **options: Any) -> Any:
    labels = {key: formula.label for key, formula in FORMULAS.items()}
    return choice("Formula for the velocity factor", labels, default=default, help="v is in m/s.", **options)


def factor_input(**options: Any) -> Any:
    help = "Below 1. If your book's K_v is above 1, type its reciprocal. Type 1 to leave out dynamic effects."
    return number(
        Ratio, "Velocity factor, if given", "C_v", instead_of="velocity_formula", at_most=1, help=help, **options
    )


def find_velocity_factor(sheet: Worksheet, formula: str | None, given: float | None, v: float | None) -> float | None:
    if given is not None:
        return sheet.state("Velocity factor", "C_v", given, Ratio, note="As given.", output="velocity_factor")
    if v is None or formula is None:
        return None
    label, constant, fastest = FORMULAS[formula]
    if v > fastest:
        sheet.warn(f"The velocity factor {label.partition(':')[0]} is meant for up to {sheet.show(fastest, Velocity)}.")
    if constant is None:
        form = strength.precision_factor if formula == "precision" else strength.high_speed_factor
        return sheet.apply(form, v, note=f"{label}.", output="velocity_factor")
    return sheet.apply(strength.barth_factor, constant, v, note=f"{label}.", output="velocity_factor")


class Margins(NamedTuple):
    service: float
    safety: float


@input_group
def margin_inputs(
    sheet: Worksheet,
    service_factor: float = number(
        Ratio,
        "Service factor",
        "K_s",
        example=1.5,
        default=1,
        usual=(1, 3),
        help="The greatest torque over the rated torque.",
        section="Margins",
    ),
    safety_factor: float = number(Ratio, "Factor of safety", "n", example=1.5, default=1, usual=(1, 10)),
) -> Margins:
    return Margins(service_factor, safety_factor)


class Dynamics(NamedTuple):
    method: str
    formula: str | None
    factor: float | None
    error: float | None
    grade: int | None
    error_load: float | None
    deformation: float | None


@input_group
def dynamic_inputs(
    sheet: Worksheet,
    dynamic_method: str = choice("Allow for impact by", METHODS, default="velocity-factor"),
    velocity_formula: str | None = formula_input("ordinary", when=BY_FACTOR),
    velocity_factor: float | None = factor_input(when=BY_FACTOR),
    tooth_error: float | None = number(
        Length, "Tooth error of the pair", "e", example="0.025 mm", usual=("0.002 mm", "0.25 mm"), when=BY_ERROR
    ),
    accuracy_grade: int | None = integer(
        "Grade of accuracy", instead_of="tooth_error", at_least=1, help="6, 8 or 10. The lower is finer.", when=BY_ERROR
    ),
    error_load: float | None = number(
        LineLoad,
        "Deformation factor times error",
        "w",
        instead_of="tooth_error",
        help="For books whose C is in N/mm.",
        when={"dynamic_method": "buckingham"},
    ),
    deformation_factor: float | None = number(
        Stress,
        "Deformation factor",
        "C",
        optional=True,
        usual=("1000 MPa", "13000 MPa"),
        help="Found from the moduli if empty.",
        when={"dynamic_method": "buckingham"},
    ),
) -> Dynamics:
    sheet.require(
        not (error_load and deformation_factor),
        "deformation_factor",
        "is already in its product with the error. Clear one.",
    )
    return Dynamics(
        dynamic_method, velocity_formula, velocity_factor, tooth_error, accuracy_grade, error_load, deformation_factor
    )


def error_for_grade(sheet: Worksheet, grade: int, m: float, d_p: float, d_g: float) -> float:
    row = next((row for row in load_table(__package__, "pitch_tolerances").rows if row["grade"] == grade), None)
    if row is None:
        raise sheet.error("accuracy_grade", "only grades 6, 8 and 10 are tabulated. For another, give the tooth error.")
    errors = [
        sheet.apply(
            strength.pitch_error,
            row["e_0_um"] * 1e-6,
            row["e_1"],
            m,
            d,
            title=f"Pitch error of the {name}, grade {grade}",
            symbol=f"e_{name[0]}",
            symbols={"d": f"d_{name[0]}"},
        )
        for name, d in (("pinion", d_p), ("gear", d_g))
    ]
    return sheet.total("Tooth error of the pair", "e", errors, Length, of="e_i")


def pinion_drive_inputs(power: str, speed: str) -> Any:
    return drive_inputs(
        torque={"label": "Torque on the pinion"}, power=power, speed={"label": "Speed of the pinion", "example": speed}
    )
