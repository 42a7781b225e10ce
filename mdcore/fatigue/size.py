"""The size of a bar or a plate under a fluctuating force, moment or torque."""

from math import sqrt

from ..engine import Worksheet, calculator, choice, number, output
from ..engine.quantities import Cycles, Force, Length, Moment, Ratio, Stress
from . import cycles as stress_cycles
from . import endurance, lines
from .cycles import Notch
from .diagram import fatigue_diagram
from .endurance import Endurance
from .lines import LINES
from .member import Member

ROUND, PLATE = {"section": "round"}, {"section": "plate"}
SMALLEST, LARGEST = 1e-6, 10.0

OUTPUTS = {
    "required_size": output(Length, "Least diameter or thickness", needs="factor_of_safety", main=True),
    "size": output(Length, "Diameter or thickness used", main=True),
    "plate_width": output(Length, "Width of the plate"),
    "actual_safety": output(Ratio, "Factor of safety at that size", main=True),
    "safety_yield": output(Ratio, "Against first-cycle yield", needs="yield_strength"),
    "fatigue_strength": output(Stress, "Endurance limit or fatigue strength used"),
    "effective_alternating": output(Stress, "Alternating stress on the diagram"),
    "effective_mean": output(Stress, "Mean stress on the diagram"),
}


@calculator(
    "fatigue-size",
    "Size a bar or plate for fatigue",
    page="fatigue/sizing/",
    outputs=OUTPUTS,
    also_called="design for fluctuating load, variable load, Soderberg design, Goodman design, rod diameter",
)
def size_for_fatigue(
    sheet: Worksheet,
    section: str = choice("Section", {"round": "Round bar", "plate": "Plate or flat bar"}, default="round"),
    width: float | None = number(Length, "Width", "w", example="40 mm", when=PLATE, help="In the plane of bending."),
    width_ratio: float | None = number(Ratio, "Width over thickness", instead_of="width", when=PLATE),
    hole_diameter: float | None = number(Length, "Diameter of a central hole", "d_h", optional=True, when=PLATE),
    max_force: float | None = number(
        Force, "Greatest axial force", "P_max", optional=True, signed=True, section="Loads"
    ),
    min_force: float | None = number(
        Force, "Least axial force", "P_min", optional=True, signed=True, help="Compression is negative."
    ),
    max_moment: float | None = number(
        Moment, "Greatest moment", "M_max", example="150 N*m", optional=True, signed=True
    ),
    min_moment: float | None = number(Moment, "Least moment", "M_min", example="-50 N*m", optional=True, signed=True),
    max_torque: float | None = number(Moment, "Greatest torque", "T_max", optional=True, signed=True, when=ROUND),
    min_torque: float | None = number(Moment, "Least torque", "T_min", optional=True, signed=True, when=ROUND),
    notch: Notch = stress_cycles.notch_inputs(fatigue_notch_factor=1.4),
    shear_notch_factor: float | None = stress_cycles.shear_notch_input(when=ROUND),
    part: Endurance = endurance.endurance_inputs(
        ultimate_strength="600 MPa", yield_strength="380 MPa", finish="machined"
    ),
    line: str = lines.line_input(section="Criterion"),
    factor_of_safety: float | None = number(Ratio, "Factor of safety", "n", example=2, optional=True),
    given_size: float | None = number(
        Length, "Diameter or thickness to check", optional=True, help="Leave it empty to have the size chosen."
    ),
    cycles: float | None = number(
        Cycles, "Life wanted, in cycles", "N", optional=True, at_least=1000, help="Unlimited if empty."
    ),
    size_step: float = number(Length, "Round the size up to a multiple of", default="1 mm", section="Conventions"),
    axial_factor: float | None = number(
        Ratio,
        "Load factor of the force among several loads",
        "K_a",
        optional=True,
        at_most=1,
        help="For a force that acts with a moment or a torque. That of the family of factors if empty.",
    ),
    shear_ratio: float | None = number(
        Ratio,
        "Shear over tensile strength",
        "s",
        default=0.577,
        at_most=1.5,
        when=ROUND,
        help="For yield and ultimate strengths when torque is the only load. 0.5 by maximum shear stress.",
    ),
    mean_shear: str | None = choice(
        "Mean shear stress",
        {"counted": "Counts like a tensile mean", "ignored": "Matters only for yielding"},
        default="counted",
        when=ROUND,
    ),
) -> None:
    """Finds the least size at which the chosen fatigue line gives the factor of safety, with the size factor of that
    size, rounds it up and rechecks. Loads that act together are taken to peak together.
    """
    force = _load(sheet, "force", max_force, min_force)
    moment = _load(sheet, "moment", max_moment, min_moment)
    torque = _load(sheet, "torque", max_torque, min_torque)
    varies = any(load and load[0] > load[1] for load in (force, moment, torque))
    first = "max_moment" if moment else "max_torque" if torque else "max_force"
    sheet.require(varies, first, "give a force, a moment or a torque that varies. A steady load causes no fatigue.")
    if hole_diameter:
        sheet.require(
            hole_diameter < (width or 0), "hole_diameter", "needs a given width that is larger than the hole."
        )
        sheet.require(not moment, "hole_diameter", "a hole is covered for an axial force only.")
    member = Member(
        force,
        moment,
        torque,
        width,
        width_ratio,
        hole_diameter,
        notch,
        shear_notch_factor or notch.factor,
        part,
        line,
        shear_ratio or 0,
        mean_shear != "ignored",
        cycles,
        axial_factor or part.load_factor("axial"),
    )
    mixed = force and member.loading == "bending"
    if axial_factor and not mixed:
        sheet.warn("Load factor of the force among several loads: not used, since no force acts with another load.")
    if mixed and "load_factor" in sheet.given and sheet.inputs["load_factor"] < 1:
        sheet.warn(
            "With several loads, the load factor is that for bending, and the force has one of its own as well. "
            "If yours is for an axial load, give it as the load factor of the force among several loads."
        )
    _require_strengths(sheet, member)
    stress_cycles.warn_if_brittle(sheet, notch)
    if force and force[1] < 0:
        sheet.warn("The part is in compression for some of the cycle. Buckling is not checked here.")

    name, symbol = ("diameter", "d") if section == "round" else ("thickness", "t")
    size = given_size
    if factor_of_safety is not None:
        sheet.heading("Size")
        note = f"Found by trial: the least at which the {LINES[line].label} line gives n = {factor_of_safety:g}."
        required = _least_size(sheet, member, factor_of_safety, SMALLEST)
        sheet.state(f"Least {name}", symbol, required, Length, note=note, output="required_size")
        while size is None:
            size = sheet.standard_size("Round up", symbol, required, size_step, Length)
            if member.safety(size) < factor_of_safety * (1 - 1e-7):
                sheet.note("Try again", "Rounding up has crossed into a lower size factor.")
                required, size = _least_size(sheet, member, factor_of_safety, size), None
    if size is None:
        raise sheet.error("factor_of_safety", "give this, or a size to check.")
    sheet.output(size=size)
    if plate_width := member.width_at(size):
        sheet.output(plate_width=plate_width)
    sheet.heading(f"Check at a {name} of {sheet.show(size, Length)}")
    _check(sheet, member, size, factor_of_safety or 1)


def _load(sheet: Worksheet, name: str, greatest: float | None, least: float | None) -> tuple[float, float] | None:
    found = stress_cycles.extremes(sheet, name, greatest, least)
    return found if found and any(found) else None


def _require_strengths(sheet: Worksheet, member: Member) -> None:
    part, loads = member.part, (member.force, member.moment, member.torque)
    has_mean = any(load and sum(load) for load in loads)
    if (has_mean or member.line == "modified-goodman") and (
        missing := lines.lacking(member.line, part.strengths(None))
    ):
        raise sheet.error(missing, f"the {LINES[member.line].label} line needs this.")
    sheet.require(
        not member.life or part.ultimate_strength is not None, "ultimate_strength", "a finite life needs this."
    )
    if member.life and part.ultimate_strength:
        ultimate = part.ultimate_strength * (member.shear_ratio if member.loading == "torsion" else 1)
        rule = "is too near the endurance limit to draw an S-N line."
        sheet.require(part.limit(SMALLEST, member.loading) < 0.89 * ultimate, "ultimate_strength", rule)


def _least_size(sheet: Worksheet, member: Member, wanted: float, low: float) -> float:
    """The least size above `low` that passes. Safety grows with size, except where the size factor steps down."""
    for high in (*(largest for largest, _ in endurance.SIZE_STEPS[:-1]), LARGEST):
        if high > low and member.safety(high) >= wanted:
            break
        low = max(low, high)
    else:
        raise sheet.error("factor_of_safety", "no size up to 10 m gives this. Check the loads and their units.")
    for _ in range(44):
        middle = sqrt(low * high)
        low, high = (low, middle) if member.safety(middle) >= wanted else (middle, high)
    return high


def _check(sheet: Worksheet, member: Member, size: float, wanted: float) -> None:
    strengths = member.strengths(size, sheet)
    alternating, mean, peak = member.state(size, sheet.apply)
    names = {f"sigma_{part}": f"tau_{part}" for part in "ampuy" if member.loading == "torsion"}
    if names:
        sheet.note("In shear", "From here on, each stress and strength is a shear stress, the endurance limit too.")
    if member.life:
        sheet.note("Finite life", "The fatigue strength at the life wanted takes the place of the endurance limit.")
    limit_symbol = "sigma_f" if member.life else "sigma_e"
    n = lines.show_safety(
        sheet, member.line, alternating, mean, strengths, peak, limit_symbol=limit_symbol, symbols=names
    )
    sheet.output(actual_safety=n, fatigue_strength=strengths.endurance_limit)
    sheet.output(effective_alternating=alternating, effective_mean=mean)
    sheet.check_at_least("Safe against fatigue", n, wanted, Ratio)
    if strengths.yield_strength:
        apply = stress_cycles.quietly if member.line == "modified-goodman" else sheet.apply
        n_y = apply(lines.first_cycle_yield, strengths.yield_strength, peak, symbols=names)
        sheet.output(safety_yield=n_y)
        sheet.check_at_least("Safe against first-cycle yield", n_y, wanted, Ratio)
    else:
        sheet.warn("With no yield strength, yielding on the first cycle is not checked.")
    drawn = [] if lines.lacking(member.line, strengths) else [member.line]
    sheet.figure(fatigue_diagram, alternating, mean, strengths, drawn)
