"""A preloaded bolted joint in tension: tightening, load sharing, separation and fatigue."""

from math import radians
from typing import NamedTuple

from ..engine import System, Worksheet, calculator, input_group, integer, number, output
from ..engine.figures import Figure, Plot
from ..engine.quantities import Area, Force, Length, Modulus, Moment, Ratio, Share, Stiffness, Stress
from . import bolts, screws
from . import preload as laws
from .threads import Thread

USUAL_PRELOAD = 0.75
USUAL_NUT_FACTOR = 0.2
FLANK = radians(30)
STAYS_SHUT = "The joint stays shut"


class Tightening(NamedTuple):
    """At most one of the first three is given."""

    share: float | None
    force: float | None
    torque: float | None
    nut_factor: float | None
    friction: float | None


@input_group
def tightening_inputs(
    sheet: Worksheet,
    preload_share: float | None = number(
        Share, "Preload, as a share of the proof load", "s", default=USUAL_PRELOAD, at_most=1, section="Tightening"
    ),
    preload: float | None = number(
        Force,
        "Preload in each bolt",
        "F_i",
        instead_of="preload_share",
        at_least=0,
        help="Zero if it is not tightened.",
    ),
    torque: float | None = number(Moment, "Given tightening torque", "T", instead_of="preload_share"),
    nut_factor: float | None = number(Ratio, "Nut factor", "K", default=USUAL_NUT_FACTOR, usual=(0.08, 0.35)),
    friction: float | None = number(
        Ratio, "Friction in the thread and under the nut", "mu", instead_of="nut_factor", at_most=1
    ),
) -> Tightening:
    return Tightening(preload_share, preload, torque, nut_factor, friction)


class Clamp(NamedTuple):
    """At most one of the first three is given."""

    grip: float | None
    constant: float | None
    ratio: float | None
    threaded_length: float
    member_modulus: float
    bolt_modulus: float


@input_group
def clamp_inputs(
    sheet: Worksheet,
    grip: float | None = number(
        Length, "Grip", "l", example="40 mm", optional=True, section="Stiffness", help="The thickness that is clamped."
    ),
    joint_constant: float | None = number(Ratio, "Given joint constant", "C", instead_of="grip", below=1),
    stiffness_ratio: float | None = number(
        Ratio, "Stiffness of the parts over the bolt's", "R", instead_of="grip", at_least=1e-6
    ),
    threaded_length: float = number(Length, "Thread within the grip", "l_t", default="0 mm", at_least=0),
    member_modulus: float = number(Modulus, "Modulus of the parts", "E_m", default="207 GPa"),
    bolt_modulus: float = number(Modulus, "Modulus of the bolt", "E_b", default="207 GPa"),
) -> Clamp:
    sheet.require(grip is None or threaded_length <= grip, "threaded_length", "cannot be more than the grip.")
    return Clamp(grip, joint_constant, stiffness_ratio, threaded_length, member_modulus, bolt_modulus)


class Steel(NamedTuple):
    property_class: str | None
    proof: float | None
    ultimate: float | None
    endurance: float | None
    allowable: float | None


@input_group
def steel_inputs(
    sheet: Worksheet,
    property_class: str | None = bolts.class_input(example="8.8", gives="proof_strength ultimate_strength"),
    proof_strength: float | None = number(Stress, "Proof strength", "sigma_p", optional=True),
    ultimate_strength: float | None = number(Stress, "Tensile strength", "sigma_u", optional=True),
    endurance_limit: float | None = number(
        Stress,
        "Endurance limit",
        "sigma_e",
        example="129 MPa",
        optional=True,
        help="With the notch of the thread allowed for.",
    ),
    allowable_stress: float | None = number(
        Stress, "Allowable stress", "sigma_all", optional=True, help="A limit on the whole stress, preload included."
    ),
) -> Steel:
    return Steel(property_class, proof_strength, ultimate_strength, endurance_limit, allowable_stress)


LOADED = "load grip"
OUTPUTS = {
    "bolt": output(None, "Bolt", needs="thread", main=True),
    "initial_tension": output(Force, "Preload", main=True),
    "tightening_torque": output(Moment, "Tightening torque", main=True),
    "bolt_load": output(Force, "Greatest load in a bolt", needs=LOADED, main=True),
    "stress_area": output(Area, "Tensile stress area"),
    "required_area": output(Area, "Least stress area at this preload"),
    "proof_load": output(Force, "Proof load", needs="proof_strength"),
    "preload_stress": output(Stress, "Stress from the preload"),
    "bolt_stiffness": output(Stiffness, "Stiffness of the bolt", needs="grip"),
    "member_stiffness": output(Stiffness, "Stiffness of the parts", needs="grip"),
    "load_share": output(Ratio, "Joint constant", needs="grip"),
    "bolt_stress": output(Stress, "Greatest stress in a bolt", needs=LOADED),
    "clamping_force": output(Force, "Clamping force left, each bolt", needs=LOADED),
    "separation_load": output(Force, "Load per bolt that opens the joint", needs="grip"),
    "separation_factor": output(Ratio, "Factor against separation", needs=LOADED),
    "load_factor": output(Ratio, "Factor against overload", needs=f"{LOADED} proof_strength"),
    "alternating_stress": output(Stress, "Alternating stress", needs=f"{LOADED} minimum_load"),
    "mean_stress": output(Stress, "Mean stress", needs=f"{LOADED} minimum_load"),
    "fatigue_factor": output(
        Ratio, "Factor against fatigue", needs=f"{LOADED} minimum_load endurance_limit ultimate_strength"
    ),
}


@calculator(
    "bolt-preload",
    "Size or check a preloaded bolt",
    page="joints/preload/",
    outputs=OUTPUTS,
    also_called="bolted joint, tightening torque, initial tension, joint stiffness, bolt fatigue, property class, eye bolt",
)
def preloaded_bolt(
    sheet: Worksheet,
    load: float | None = number(
        Force, "Greatest external load", "W", example="60 kN", optional=True, help="On the whole joint."
    ),
    minimum_load: float | None = number(
        Force,
        "Least external load",
        "W_min",
        example="0 kN",
        optional=True,
        at_least=0,
        help="Empty if the load is steady.",
    ),
    bolt_count: int = integer("Number of bolts", "N", default=1, example=4),
    safety_factor: float = number(Ratio, "Factor of safety on the load", "n", default=1, example=2, at_least=1),
    thread: str | None = bolts.thread_input(section="Bolt"),
    thread_sizes: str = bolts.sizes_input(),
    steel: Steel = steel_inputs(),
    tightening: Tightening = tightening_inputs(),
    clamp: Clamp = clamp_inputs(),
) -> None:
    """Treats the bolt and the clamped parts as springs in parallel under a central load. Checks the proof load,
    separation and Goodman fatigue with a fixed preload. With no thread given, it tries the coarse sizes in turn.
    """
    P = P_min = None
    if load is not None:
        P = sheet.apply(laws.load_per_bolt, load, bolt_count) if bolt_count > 1 else load
        if minimum_load is not None:
            sheet.require(minimum_load <= load, "minimum_load", "cannot be above the greatest load.")
            P_min = minimum_load / bolt_count if minimum_load < load else None
    has_proof = bool(steel.property_class or steel.proof)
    rule = "give this, a proof strength or the preload, which is 0 for a bolt that is not tightened."
    sheet.require(has_proof or not tightening.share, "property_class", rule)

    def rate(sheet: Worksheet, size: Thread) -> None:
        _rate(sheet, size, steel, tightening, clamp, P, P_min, safety_factor)

    if thread is not None:
        size = bolts.read_thread(sheet, thread)
    else:
        sheet.require(
            P is not None and not tightening.torque, "thread", "give this, or a load and a preload to size it for."
        )
        slack = tightening.force == 0
        sheet.require(slack or any(clamp[:3]), "grip", "give this or the joint constant, to size the bolt.")
        if not (has_proof or steel.allowable or (P_min is not None and steel.endurance and steel.ultimate)):
            sheet.require(not (slack or clamp.grip), "property_class", "give this or a strength, to size the bolt.")
            F_i, C = tightening.force or 0, _given_constant(sheet, clamp)
            sheet.output(initial_tension=F_i)
            _share(sheet, F_i, C, P, safety_factor)
            sheet.figure(load_plot, F_i, C, P or 0, None)
            return
        size = bolts.smallest(sheet, thread_sizes, rate, [STAYS_SHUT] if tightening.force else [])
    sheet.output(bolt=bolts.specification(size, steel.property_class))
    rate(sheet, size)


def _rate(
    sheet: Worksheet,
    size: Thread,
    steel: Steel,
    tightening: Tightening,
    clamp: Clamp,
    P: float | None,
    P_min: float | None,
    n: float,
) -> None:
    sheet.heading("The bolt")
    A_t = bolts.show_area(sheet, size, output="stress_area")
    steel = _strengths(sheet, steel, size)
    F_p = sheet.apply(laws.proof_load, steel.proof, A_t, output="proof_load") if steel.proof else None
    C: float | None
    if tightening.force == 0:
        F_i, C, F_b = 0.0, 1.0, P
        sheet.note("No preload", "The bolt carries the whole external load, so C is 1.")
        sheet.output(initial_tension=0, **{"bolt_load": P} if P else {})
    else:
        F_i = _tighten(sheet, size, tightening, F_p)
        sigma_i = sheet.apply(
            laws.bolt_stress,
            F_i,
            A_t,
            title="Stress from the preload",
            symbol="sigma_i",
            symbols={"F_b": "F_i"},
            output="preload_stress",
        )
        if F_p:
            sheet.check_at_most("Preload within the proof load", F_i, F_p, Force)
        C = _joint_constant(sheet, size, clamp, A_t)
        F_b = None if C is None else _share(sheet, F_i, C, P, n)
        if F_b is None and steel.allowable:
            sheet.check_at_most("Stress from the preload", sigma_i, steel.allowable, Stress)
        if P is not None and C is None:
            sheet.warn("The external load is not checked: that needs the grip or the joint constant.")
    if C is None or P is None or F_b is None:
        return

    sigma_b = sheet.apply(laws.bolt_stress, F_b, A_t, output="bolt_stress")
    if F_p:
        n_L = sheet.apply(laws.load_factor, F_p, F_i, C, P) if F_i < F_p else 0.0
        sheet.output(load_factor=n_L)
        sheet.check_at_least("Factor against overload", n_L, n, Ratio)
    if steel.allowable:
        sheet.check_at_most("Stress in the bolt", sigma_b, steel.allowable, Stress)
    cycle = None if P_min is None else _fatigue(sheet, steel, A_t, F_i, F_b, C, P_min, n)
    if tightening.force is not None:
        _area_needed(sheet, steel, F_i, C, P, n, cycle)
    if F_i:
        sheet.figure(load_plot, F_i, C, P, F_p)


def _share(sheet: Worksheet, F_i: float, C: float, P: float | None, n: float) -> float | None:
    """How bolt and parts share the external load, which needs no size. Returns the load in the bolt."""
    P_0 = sheet.apply(laws.separation_load, F_i, C, output="separation_load")
    if P is None:
        return None
    sheet.heading("Under load")
    F_b = sheet.apply(laws.bolt_load, F_i, C, P, output="bolt_load")
    sheet.apply(laws.clamping_force, F_b, P, output="clamping_force")
    sheet.check_at_least(STAYS_SHUT, sheet.apply(laws.separation_factor, P_0, P, output="separation_factor"), n, Ratio)
    if P > P_0:
        sheet.warn("The joint opens, so the bolt carries the whole external load. Raise the preload or add bolts.")
    return F_b


def _strengths(sheet: Worksheet, steel: Steel, size: Thread) -> Steel:
    """With the class's strengths in place of those left empty."""
    if steel.property_class:
        listed, note = bolts.grade(sheet, steel.property_class, size.diameter), f"Class {steel.property_class}."
        proof = steel.proof or sheet.state("Proof strength", "sigma_p", listed.proof, Stress, note=note)
        if steel.endurance and not steel.ultimate:
            sheet.state("Tensile strength", "sigma_u", listed.ultimate, Stress, note=note)
        steel = steel._replace(proof=proof, ultimate=steel.ultimate or listed.ultimate)
    for name, value in (("proof_strength", steel.proof), ("endurance_limit", steel.endurance)):
        sheet.require(
            not (value and steel.ultimate) or (value or 0) < (steel.ultimate or 0),
            name,
            "must be below the tensile strength.",
        )
    return steel


def _tighten(sheet: Worksheet, size: Thread, tightening: Tightening, F_p: float | None) -> float:
    """Returns the preload."""
    K = tightening.nut_factor or 0.0
    if tightening.friction is not None:
        alpha = sheet.apply(screws.helix_angle, size.pitch, size.pitch_diameter, symbols={"L": "p", "d_m": "d_p"})
        phi = sheet.apply(screws.friction_angle, tightening.friction, FLANK)
        K = sheet.apply(laws.nut_factor, size.pitch_diameter, size.diameter, alpha, phi, tightening.friction)
    if tightening.torque is not None:
        sheet.output(tightening_torque=tightening.torque)
        return sheet.apply(laws.preload_from_torque, tightening.torque, K, size.diameter, output="initial_tension")
    F_i = tightening.force or sheet.apply(laws.preload_from_share, tightening.share or 0, F_p or 0)
    sheet.output(initial_tension=F_i)
    sheet.apply(laws.tightening_torque, K, F_i, size.diameter, output="tightening_torque")
    return F_i


def _joint_constant(sheet: Worksheet, size: Thread, clamp: Clamp, A_t: float) -> float | None:
    if not any(clamp[:3]):
        return None
    sheet.heading("Sharing the load")
    if clamp.grip is not None:
        A_d = sheet.apply(bolts.round_area, size.diameter, title="Area of the shank", symbol="A_d")
        k_b = sheet.apply(
            laws.bolt_stiffness,
            clamp.bolt_modulus,
            clamp.grip,
            clamp.threaded_length,
            A_d,
            A_t,
            output="bolt_stiffness",
        )
        k_m = sheet.apply(
            laws.member_stiffness, clamp.member_modulus, size.diameter, clamp.grip, output="member_stiffness"
        )
        return sheet.apply(laws.joint_constant, k_b, k_m, output="load_share")
    return _given_constant(sheet, clamp)


def _given_constant(sheet: Worksheet, clamp: Clamp) -> float:
    if clamp.ratio is not None:
        return sheet.apply(laws.constant_from_ratio, clamp.ratio, output="load_share")
    return sheet.state("Joint constant", "C", clamp.constant or 0, Ratio, output="load_share")


def _fatigue(
    sheet: Worksheet, steel: Steel, A_t: float, F_i: float, F_b: float, C: float, P_min: float, n: float
) -> tuple[float, float]:
    """Returns the alternating and mean loads."""
    sheet.heading("Fatigue")
    F_min = sheet.apply(
        laws.bolt_load, F_i, C, P_min, title="Least load in the bolt", symbol="F_min", symbols={"P": "P_min"}
    )
    F_a = sheet.apply(laws.alternating_load, F_b, F_min)
    F_m = sheet.apply(laws.mean_load, F_b, F_min)
    for name, F in (("alternating", F_a), ("mean", F_m)):
        symbols = {"sigma_b": f"sigma_{name[0]}", "F_b": f"F_{name[0]}"}
        sheet.apply(laws.bolt_stress, F, A_t, title=f"{name.title()} stress", symbols=symbols, output=f"{name}_stress")
    if steel.endurance and steel.ultimate:
        intact = F_i < steel.ultimate * A_t
        n_f = sheet.apply(laws.fatigue_factor, steel.ultimate, A_t, F_i, F_a, steel.endurance, F_m) if intact else 0.0
        sheet.output(fatigue_factor=n_f)
        sheet.check_at_least("Factor against fatigue", n_f, n, Ratio)
    else:
        sheet.warn("The load varies, but fatigue is not checked: that needs the endurance limit and tensile strength.")
    return F_a, F_m


def _area_needed(
    sheet: Worksheet, steel: Steel, F_i: float, C: float, P: float, n: float, cycle: tuple[float, float] | None
) -> None:
    """A fixed preload does not grow with the bolt, so each limit can be turned into an area."""
    areas = []
    if steel.proof:
        note = "With the external load multiplied by the factor of safety."
        areas.append(
            sheet.apply(
                laws.area_for_load,
                laws.bolt_load(F_i, C, n * P),
                steel.proof,
                symbols={"sigma_all": "sigma_p"},
                note=note,
            )
        )
    if steel.allowable:
        areas.append(sheet.apply(laws.area_for_load, laws.bolt_load(F_i, C, P), steel.allowable))
    if cycle and steel.endurance and steel.ultimate:
        areas.append(sheet.apply(laws.area_for_fatigue, F_i, n, cycle[0], steel.endurance, cycle[1], steel.ultimate))
    if areas:
        sheet.output(required_area=max(areas))


def load_plot(units: System, F_i: float, C: float, P: float, F_p: float | None) -> Figure:
    P_0 = laws.separation_load(F_i, C)
    end = max(1.2 * P, min(1.25 * P_0, 6 * P))
    plot = Plot(
        "The bolt's load rises slowly while the joint is shut, and steeply once it opens. The dots are this design.",
        "Load in the bolt and clamping force against the external load on one bolt.",
        units,
        ("External load on one bolt", Force),
        ("Force", Force),
        x_range=(0, end),
        y_range=(0, 1.15 * max(laws.bolt_load(F_i, C, end), F_p or 0)),
        height=180,
    )
    loads = [0, min(P_0, end), end]
    plot.curve([(load, laws.bolt_load(F_i, C, load)) for load in loads], "Bolt")
    plot.curve([(load, laws.bolt_load(F_i, C, load) - load) for load in loads], "Clamping force")
    if F_p:
        plot.curve([(0, F_p), (end, F_p)], "Proof load", "c5 dotted")
    for force in (laws.bolt_load(F_i, C, P), laws.bolt_load(F_i, C, P) - P):
        plot.point((P, force))
    return plot.finish()
