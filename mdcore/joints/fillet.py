"""Fillet and butt welds under a load through their centre."""

from typing import NamedTuple

from ..engine import Worksheet, calculator, choice, integer, notation, number, output
from ..engine.quantities import Area, Count, Force, Length, LineLoad, Ratio, Share, Stress
from ..sizes.rounding import round_up, rounding_input
from . import welds
from .weld_drawings import lap_sketch

equation = notation(
    welds.equation,
    n="number of like welds",
    w="width of the plate",
    h="thickness of the plate",
    K="fatigue stress concentration factor",
    sigma="allowable stress of the run",
    sigma_0="allowable stress under steady load",
    A="throat area",
    P_1="load that the welds across the load can carry",
    P_2="load that the parallel welds can carry",
    eta="joint efficiency",
)

JOINTS = {
    "combined": "Transverse and parallel fillets",
    "transverse": "Transverse fillets",
    "parallel": "Parallel fillets",
    "butt": "Butt weld",
    "tee-butt": "T-butt weld",
}
FATIGUE_FACTORS = {"butt": 1.2, "transverse": 1.5, "tee-butt": 2.0, "parallel": 2.7}
LONG_WELD = 150
"""In throats. Beyond it the ends of a parallel weld take clearly more than their share."""

FILLET = {"joint": "combined transverse parallel"}
ACROSS = {"joint": "combined transverse"}
ALONG = {"joint": "combined parallel"}


@equation("Strength of the plate", "P")
def plate_strength(w: Length, h: Length, sigma_t: Stress) -> Force:
    """A joint that carries this is as strong as the plate."""
    return w * h * sigma_t


@equation("Allowable stress in fatigue", "sigma")
def fatigue_allowable(sigma_0: Stress, K: Ratio) -> Stress:
    """A rough allowance for the notch at the edge of a weld. It predicts no life."""
    return sigma_0 / K


@equation("Allowable stress in a butt weld", "sigma")
def butt_allowable(eta: Share, sigma_t: Stress) -> Stress:
    """The efficiency allows for flaws that inspection may miss."""
    return eta * sigma_t


@equation("Strength of welds across the load", "P_1")
def transverse_strength(n: Count, t: Length, l: Length, sigma_t: Stress) -> Force:
    """The throat is taken to be in plain tension. For a butt weld the throat is the thickness of the plate."""
    return n * t * l * sigma_t


@equation("Strength of parallel fillets", "P_2")
def parallel_strength(n: Count, t: Length, l: Length, tau_all: Stress) -> Force:
    """The throat is sheared evenly along its length."""
    return n * t * l * tau_all


@equation("Strength of the joint", "P")
def combined_strength(P_1: Force, P_2: Force) -> Force:
    """Ductile welds share a steady load, so their strengths add."""
    return P_1 + P_2


@equation("Length of each weld", "l")
def weld_length(P: Force, n: Count, t: Length, sigma: Stress) -> Length:
    """For welds of one kind that carry the whole load."""
    return P / (n * t * sigma)


@equation("Length of each parallel weld", "l")
def remaining_length(P: Force, P_1: Force, n: Count, t: Length, tau_all: Stress) -> Length:
    """The parallel welds carry what the transverse ones cannot."""
    return (P - P_1) / (n * t * tau_all)


@equation("Throat needed", "t", where={"q": "strength of the joint per unit of throat"})
def throat_needed(P: Force, q: LineLoad) -> Length:
    """Strength is in proportion to the throat."""
    return P / q


@equation("Mean stress on the throat", "sigma_m")
def mean_stress(P: Force, A: Area) -> Stress:
    """The load over the whole throat area."""
    return P / A


class Run(NamedTuple):
    """Like welds. `allowable` is None if the input named by `stress_input` was left empty."""

    kind: str
    n: int
    length: float | None
    allowable: float | None
    stress_input: str

    def stress(self, sheet: Worksheet) -> float:
        if self.allowable is None:
            raise sheet.error(self.stress_input, "is needed to size the weld.")
        return self.allowable


OUTPUTS = {
    "weld_length": output(Length, "Length to lay, each weld", main=True),
    "leg_size": output(Length, "Leg", main=True),
    "capacity": output(Force, "Load that the welds can carry", main=True),
    "design_load": output(Force, "Load designed for"),
    "required_length": output(Length, "Least effective length, each weld"),
    "required_leg": output(Length, "Least leg"),
    "required_throat": output(Length, "Least throat"),
    "throat": output(Length, "Throat"),
    "transverse_capacity": output(Force, "Carried across the load"),
    "parallel_capacity": output(Force, "Carried by the parallel welds"),
    "throat_stress": output(Stress, "Mean stress on the throat"),
}


@calculator(
    "weld-fillet",
    "Size or rate a fillet or butt weld",
    page="joints/welds/",
    outputs=OUTPUTS,
    also_called="lap joint, transverse fillet, parallel fillet, butt weld, weld length, weld size",
)
def fillet_weld(
    sheet: Worksheet,
    joint: str = choice("Joint", JOINTS, default="combined"),
    load: float | None = number(Force, "Load", "P", optional=True, help="Leave empty to match the plate's strength."),
    plate_width: float | None = number(Length, "Plate width", "w", example="100 mm", optional=True),
    plate_thickness: float | None = number(Length, "Plate thickness", "h", example="10 mm", optional=True),
    allowable_tension: float | None = number(
        Stress, "Allowable tensile stress", "sigma_t", example="70 MPa", optional=True
    ),
    allowable_shear: float | None = number(
        Stress, "Allowable shear stress", "tau_all", example="50 MPa", optional=True, when=FILLET
    ),
    loading: str = choice("Loading", {"static": "Steady", "fatigue": "Fatigue"}, default="static"),
    leg: float | None = number(
        Length,
        "Leg of the fillets",
        "s",
        optional=True,
        when=FILLET,
        section="Welds",
        help="If empty it is sized or, with a length still to find, taken as the plate thickness.",
    ),
    transverse_welds: int = integer("Transverse fillets", "n_1", default=1, when=ACROSS),
    transverse_length: float | None = number(
        Length,
        "Length across the load",
        "l_1",
        optional=True,
        when={"joint": "combined transverse butt tee-butt"},
        help="Of each weld. If empty it is the plate width, or is sized for transverse fillets alone or with no width.",
    ),
    parallel_welds: int = integer("Parallel fillets", "n_2", default=2, when=ALONG),
    parallel_length: float | None = number(
        Length, "Length along the load", "l_2", optional=True, when=ALONG, help="Of each weld. Leave empty to size it."
    ),
    joint_efficiency: float = number(
        Share, "Joint efficiency", "eta", default=1, at_most=1, when={"joint": "butt tee-butt"}
    ),
    end_allowance: float = welds.allowance_input(example="15 mm", section="Conventions"),
    transverse_method: str = choice(
        "Design transverse fillets for",
        {"tension": "Tension", "shear": "Shear (safer)"},
        default="tension",
        when=ACROSS,
    ),
    throat_factor: str | None = welds.throat_input(when=FILLET),
    leg_sizes: str = welds.leg_sizes_input(when=FILLET),
    rounding: str = rounding_input("Round lengths and plates up to"),
) -> None:
    """Takes the stress as uniform on the throat: tension in butt welds and transverse fillets, shear in parallel
    fillets. Finds whichever of the length, the leg and the load is left empty. For fatigue, each allowable stress is
    divided by the weld's stress concentration factor.
    """
    if plate_width and plate_thickness and allowable_tension:
        strength = sheet.apply(plate_strength, plate_width, plate_thickness, allowable_tension)
        if load is None:
            load = strength
        else:
            sheet.check_at_most("The plate carries the load", load, strength, Force)
    if load is not None:
        sheet.output(design_load=load)
    if joint not in ("transverse", "parallel") and transverse_length is None and plate_width is not None:
        transverse_length = sheet.state("Weld across the load", "l_1", plate_width, Length, note="The plate's width.")

    runs = []
    if throat_factor is None:
        if allowable_tension and joint_efficiency < 1:
            allowable_tension = sheet.apply(butt_allowable, joint_efficiency, allowable_tension, symbol="sigma_t_w")
        runs.append(Run(joint, 1, transverse_length, allowable_tension, "allowable_tension"))
    elif joint != "parallel":
        sheet.require(
            joint == "transverse" or bool(transverse_length), "transverse_length", "give this, or the plate width."
        )
        name = f"allowable_{transverse_method}"
        runs.append(Run("transverse", transverse_welds, transverse_length, sheet.inputs.get(name), name))
    if joint in ("combined", "parallel"):
        runs.append(Run("parallel", parallel_welds, parallel_length, allowable_shear, "allowable_shear"))
    if loading == "fatigue":
        runs = [_for_fatigue(sheet, run) for run in runs]

    if throat_factor is None:
        t = _butt_throat(sheet, runs[0], load, plate_thickness)
    else:
        s = _leg(sheet, runs, load, leg, plate_thickness, float(throat_factor), leg_sizes)
        t = sheet.apply(welds.throat, float(throat_factor), s, output="throat")
    if runs[-1].length is None:
        runs[-1] = runs[-1]._replace(length=_size_length(sheet, runs, load, t, end_allowance))
    _rate(sheet, runs, load, t)

    lengths = {run.kind == "parallel": run.length or 0.0 for run in runs}
    if plate_width and False in lengths:
        sheet.check_at_most("The weld fits across the plate", lengths[False], plate_width, Length)
    if lengths.get(True, 0) > LONG_WELD * t:
        sheet.warn("A parallel weld over 150 throats long is not evenly loaded, and codes reduce its strength.")
    if throat_factor and parallel_welds in (None, 2) and transverse_welds in (None, 1, 2):
        sheet.figure(lap_sketch, plate_width, lengths.get(False, 0), transverse_welds or 0, lengths.get(True, 0), s)


def _strength(sheet: Worksheet, run: Run, t: float, record: bool = True) -> float:
    law, name = (parallel_strength, "parallel") if run.kind == "parallel" else (transverse_strength, "transverse")
    sheared = run.kind == "transverse" and run.stress_input == "allowable_shear"
    return sheet.apply(
        law,
        run.n,
        t,
        run.length or 0,
        run.stress(sheet),
        symbols={"sigma_t": "tau_all"} if sheared else None,
        output=f"{name}_capacity" * record,
    )


def _for_fatigue(sheet: Worksheet, run: Run) -> Run:
    if run.allowable is None:
        return run
    note = f"{JOINTS[run.kind]}."
    symbol = "tau_all_f" if run.stress_input == "allowable_shear" else "sigma_t_f"
    reduced = sheet.apply(fatigue_allowable, run.allowable, FATIGUE_FACTORS[run.kind], symbol=symbol, note=note)
    return run._replace(allowable=reduced)


def _least_throat(sheet: Worksheet, runs: list[Run], P: float) -> float:
    parts = [run.n * (run.length or 0) * run.stress(sheet) for run in runs]
    q = sheet.total("Strength per unit of throat", "q", parts, LineLoad, of="n l sigma")
    return sheet.apply(throat_needed, P, q, output="required_throat")


def _butt_throat(sheet: Worksheet, run: Run, P: float | None, plate: float | None) -> float:
    if plate is not None:
        return sheet.state("Throat", "t", plate, Length, note="The plate's thickness.", output="throat")
    if P is None or run.length is None:
        raise sheet.error("plate_thickness", "give this or, to size it, the load and the length of the weld.")
    return round_up(sheet, "t", _least_throat(sheet, [run], P), title="Plate, rounded up", output="throat")


def _leg(
    sheet: Worksheet, runs: list[Run], P: float | None, leg: float | None, plate: float | None, k: float, series: str
) -> float:
    if leg is not None:
        sheet.output(leg_size=leg)
    elif P is not None and runs[-1].length is not None and (plate is None or all(run.allowable for run in runs)):
        required = sheet.apply(welds.leg_from_throat, _least_throat(sheet, runs, P), k, output="required_leg")
        leg = welds.standard_leg(sheet, required, series)
    elif plate is not None:
        leg = sheet.state("Leg", "s", plate, Length, note="Taken as the plate's thickness.", output="leg_size")
    else:
        raise sheet.error("leg", "give this or the plate thickness. To size it, give the load and the lengths.")
    if plate is not None:
        sheet.check_at_most("The leg fits on the edge of the plate", leg, plate, Length)
    return leg


def _size_length(sheet: Worksheet, runs: list[Run], P: float | None, t: float, allowance: float) -> float:
    if P is None:
        raise sheet.error("load", "give this to size the weld, or give the weld's length to rate it.")
    run = runs[-1]
    if len(runs) == 1:
        l = sheet.apply(weld_length, P, run.n, t, run.stress(sheet), output="required_length")
    elif (P_1 := _strength(sheet, runs[0], t, record=False)) < P:
        l = sheet.apply(remaining_length, P, P_1, run.n, t, run.stress(sheet), output="required_length")
    else:
        sheet.note("No parallel weld is needed", "The transverse welds carry the whole load.")
        sheet.output(required_length=0, weld_length=0)
        return 0
    return welds.rounded_run(sheet, l, allowance, "Round up", "l", "weld_length")


def _rate(sheet: Worksheet, runs: list[Run], P: float | None, t: float) -> None:
    sheet.heading("The joint as made")
    if P is not None:
        A = sheet.total("Throat area", "A", [run.n * t * (run.length or 0) for run in runs], Area, of="n t l")
        sheet.apply(mean_stress, P, A, output="throat_stress")
    if lacking := [run.stress_input for run in runs if run.allowable is None]:
        sheet.require(P is not None, lacking[0], "give this to find the load that the weld can carry.")
        sheet.warn("The welds are not checked, because an allowable stress is missing.")
        return
    parts = [_strength(sheet, run, t) for run in runs]
    capacity = sheet.apply(combined_strength, *parts) if len(parts) == 2 else parts[0]
    sheet.output(capacity=capacity)
    if P is not None:
        sheet.check_at_most("The welds carry the load", P, capacity, Force)
