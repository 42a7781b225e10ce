"""The muff coupling, and the clamp coupling, which is a muff split and bolted."""

from math import pi, sqrt

from ...engine import Worksheet, calculator, choice, integer, notation, number, output, text
from ...engine.quantities import Count, Force, Length, Moment, Ratio, Stress
from ...joints import threads
from ..allowables import stress_input
from ..drawings.couplings import clamp_sketch, muff_sketch
from ..proportions import size_input
from . import common
from .common import Choices, Coupling, Duty

equation = notation(
    common.equation,
    mu="coefficient of friction",
    n="number of bolts in the whole coupling",
    P_b="tension in each bolt",
    d_b="root diameter of a bolt",
    sigma_t="tensile stress in a bolt",
)


@equation("Sleeve diameter", "D", units={"d": "mm", "D": "mm"}, empirical=True)
def sleeve_diameter(d: Length) -> Length:
    """The usual proportion for cast iron."""
    return 2 * d + 13


@equation("Sleeve length", "L")
def sleeve_length(d: Length) -> Length:
    """The usual proportion."""
    return 3.5 * d


@equation("Key length in each shaft", "l")
def key_length(L: Length) -> Length:
    """Each shaft reaches to the middle of the sleeve."""
    return L / 2


@equation("Bolt tension, even pressure", "P_b")
def tension_for_even_pressure(T: Moment, mu: Ratio, n: Count, d: Length) -> Force:
    """For a bore that beds evenly all round the shaft."""
    return 4 * T / (pi * mu * n * d)


@equation("Bolt tension, line contact", "P_b")
def tension_for_line_contact(T: Moment, mu: Ratio, n: Count, d: Length) -> Force:
    """For halves that touch the shaft only at the top and the bottom. It is the safer assumption."""
    return 2 * T / (mu * n * d)


@equation("Least root diameter", "d_b")
def bolt_root_diameter(P_b: Force, sigma_t: Stress) -> Length:
    """Of a bolt in plain tension."""
    return sqrt(4 * P_b / (pi * sigma_t))


@equation("Tensile stress in a bolt", "sigma_t")
def bolt_stress(P_b: Force, d_b: Length) -> Stress:
    """On the root area."""
    return 4 * P_b / (pi * d_b**2)


@equation("Torque held by friction", "T")
def friction_torque(mu: Ratio, d_b: Length, sigma_t: Stress, n: Count, d: Length) -> Moment:
    """With an even pressure, and every bolt tightened to the stress given."""
    return pi**2 / 16 * mu * d_b**2 * sigma_t * n * d


CONTACTS = {"even": tension_for_even_pressure, "line": tension_for_line_contact}
BOLT_ROOM = 1.2
"""The wall beside the shaft, in bolt diameters, that a bolt hole needs."""

SLEEVE = common.OUTPUTS | {
    "sleeve_diameter": output(Length, "Sleeve diameter", main=True),
    "sleeve_length": output(Length, "Sleeve length", main=True),
    "sleeve_stress": output(Stress, "Shear stress in the sleeve"),
}
BOLTS = {
    "bolt_size": output(None, "Bolts", needs="allowable_bolt_tension", main=True),
    "bolt_tension": output(Force, "Tension needed in each bolt"),
    "bolt_root_diameter": output(Length, "Least root diameter", needs="allowable_bolt_tension"),
    "bolt_stress": output(Stress, "Tensile stress in a bolt", needs="allowable_bolt_tension"),
}


def _design_sleeve(coupling: Coupling, diameter: float | None, length: float | None) -> tuple[float, float]:
    sheet = coupling.sheet
    sheet.heading("Sleeve")
    D = coupling.body_diameter("sleeve_diameter", diameter, sleeve_diameter)
    L = coupling.parts.size("sleeve_length", length, sleeve_length, coupling.d, needs=coupling.key_needs(2))
    sheet.heading("Key")
    coupling.check_key(sheet.apply(key_length, L))
    return D, L


@calculator(
    "coupling-muff",
    "Design a muff coupling",
    page="shafts/muff-couplings/",
    outputs=SLEEVE | common.RATING,
    also_called="sleeve coupling, box coupling, rigid coupling",
)
def design_muff_coupling(
    sheet: Worksheet,
    duty: Duty = common.duty_inputs(),
    choices: Choices = common.choice_inputs(),
    sleeve_diameter: float | None = size_input("Sleeve diameter", "D"),
    sleeve_length: float | None = size_input("Sleeve length", "L"),
) -> None:
    """Sizes the shaft for torsion, takes the sleeve from the usual proportions, enlarges it if it or the key would be
    overstressed, and checks every part at the sizes chosen.
    """
    coupling = common.begin(sheet, duty, choices)
    D, L = _design_sleeve(coupling, sleeve_diameter, sleeve_length)
    coupling.rate()
    sheet.figure(muff_sketch, coupling.d, D, L, coupling.key)


@calculator(
    "coupling-clamp",
    "Design a clamp coupling",
    page="shafts/muff-couplings/",
    outputs=SLEEVE | BOLTS | common.RATING,
    also_called="split muff coupling, compression coupling, ribbed coupling",
)
def design_clamp_coupling(
    sheet: Worksheet,
    duty: Duty = common.duty_inputs(),
    bolts: int = integer(
        "Number of bolts", "n", example=8, at_least=2, at_most=24, section="Bolts", help="In the whole coupling."
    ),
    friction: float = number(Ratio, "Coefficient of friction", "mu", example=0.3, at_most=1, usual=(0.1, 0.35)),
    allowable_bolt_tension: float | None = stress_input("Allowable bolt tension", "sigma_t", example="80 MPa"),
    contact: str = choice("The bore grips", {"even": "Evenly all round", "line": "Along two lines"}, default="even"),
    choices: Choices = common.choice_inputs(),
    sleeve_diameter: float | None = size_input("Sleeve diameter", "D"),
    sleeve_length: float | None = size_input("Sleeve length", "L"),
    bolt_size: str | None = text("Bolt thread", optional=True, help="Such as M20."),
) -> None:
    """Designs the shaft, sleeve and key as for a muff coupling, then sizes the bolts so that friction alone can also
    carry the whole torque.
    """
    sheet.require(bolts % 2 == 0, "bolts", "must be even, since half of them grip each shaft.")
    if bolts == 2:
        sheet.warn("Two bolts cannot clamp both sides of both shafts evenly. Four or more are usual.")
    coupling = common.begin(sheet, duty, choices)
    D, L = _design_sleeve(coupling, sleeve_diameter, sleeve_length)

    sheet.heading("Bolts")
    P_b = sheet.apply(CONTACTS[contact], coupling.duty.torque, friction, bolts, coupling.d, output="bolt_tension")
    thread = threads.given_thread(sheet, "bolt_size", bolt_size) if bolt_size else None
    if allowable_bolt_tension:
        root = sheet.apply(bolt_root_diameter, P_b, allowable_bolt_tension, output="bolt_root_diameter")
        thread = thread or threads.choose_thread(sheet, root_diameter=root)
        if thread is None:
            sheet.check("A standard bolt is strong enough", False, "Use more bolts, or stronger ones.")
    if thread:
        sheet.output(bolt_size=thread.designation)
        stress = sheet.apply(bolt_stress, P_b, threads.show_core(sheet, thread, "d_b"), output="bolt_stress")
        coupling.modes.check("Bolts in tension", stress, allowable_bolt_tension)
        sheet.check_at_least("Wall has room for the bolts", (D - coupling.d) / 2, BOLT_ROOM * thread.diameter, Length)
    coupling.rate()
    sheet.figure(muff_sketch, coupling.d, D, L, coupling.key)
    if thread:
        sheet.figure(clamp_sketch, coupling.d, D, coupling.key, thread.diameter, f"{bolts} × {thread.designation}")
