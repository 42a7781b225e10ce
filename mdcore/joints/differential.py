"""Two threads on one spindle: of the same hand for a fine motion, or of opposite hands for a fast one."""

from ..engine import Worksheet, calculator, choice, integer, notation, number, output
from ..engine.quantities import Count, Force, Length, Moment, Ratio, Share, Stress
from . import screws
from .screw_drawings import travel_plot
from .screw_threads import FORMS, Screw, form_input, show_helix

equation = notation(
    screws.equation,
    L_1="lead of the first thread",
    L_2="lead of the second thread",
    L="advance in one turn",
    x="travel",
    T_a="torque in the first thread",
    T_b="torque in the second thread",
    T_u="torque for a trial load",
    W_u="trial load",
)

TRIAL_LOAD = 1e3


@equation("Advance of a differential screw", "L")
def differential_advance(L_1: Length, L_2: Length) -> Length:
    """Threads of the same hand: the second takes back most of what the first gives."""
    return L_1 - L_2


@equation("Advance of a compound screw", "L")
def compound_advance(L_1: Length, L_2: Length) -> Length:
    """Threads of opposite hands: both push the same way."""
    return L_1 + L_2


@equation("Turns needed", "n_t")
def turns(x: Length, L: Length) -> Count:
    """For a given travel of the load."""
    return x / L


@equation("Length of thread used", "x_1", where={"n_t": "turns needed"})
def thread_used(n_t: Count, L_1: Length) -> Length:
    """Each thread runs through its own nut by its own lead, however little the load moves."""
    return n_t * L_1


@equation("Torque on the spindle", "T")
def spindle_torque(T_a: Moment, T_b: Moment) -> Moment:
    """Both threads carry the whole load, and there is no collar."""
    return T_a + T_b


@equation("Load from the torque", "W")
def scaled_load(W_u: Force, T: Moment, T_u: Moment) -> Force:
    """The torque is in proportion to the load."""
    return W_u * T / T_u


SIZED = "friction first_diameter second_diameter"
LOADED = f"load {SIZED}"
OUTPUTS = {
    "advance": output(Length, "Advance in one turn", main=True),
    "raising_torque": output(Moment, "Torque against the load", needs=LOADED, main=True),
    "efficiency": output(Share, "Efficiency", needs=SIZED, main=True),
    "axial_load": output(Force, "Load moved", needs=LOADED),
    "lowering_torque": output(Moment, "Torque with the load", needs=LOADED),
    "self_locking": output(None, "Self-locking", needs=SIZED),
    "maximum_shear": output(Stress, "Maximum shear stress in a core", needs=LOADED),
    "raising_effort": output(Force, "Effort on the lever", needs=f"{LOADED} lever_length"),
    "turns": output(Count, "Turns needed", needs="travel"),
    "first_thread_used": output(Length, "First thread used", needs="travel"),
    "second_thread_used": output(Length, "Second thread used", needs="travel"),
}


@calculator(
    "differential-screw",
    "Analyse a differential or compound screw",
    page="joints/differential-screws/",
    outputs=OUTPUTS,
    also_called="compound screw, turnbuckle, fine adjustment, differential screw jack",
)
def differential_screw(
    sheet: Worksheet,
    arrangement: str = choice(
        "Arrangement",
        {"differential": "Differential: same hand", "compound": "Compound: opposite hands"},
        default="differential",
    ),
    form: str = form_input(),
    first_pitch: float = number(Length, "Pitch of the first thread", "p_1", example="12 mm", section="First thread"),
    first_starts: int = integer("Starts of the first thread", "z_1", default=1, at_most=20),
    first_diameter: float | None = number(
        Length, "Major diameter of the first thread", "d_1", example="50 mm", optional=True
    ),
    second_pitch: float = number(Length, "Pitch of the second thread", "p_2", example="8 mm", section="Second thread"),
    second_starts: int = integer("Starts of the second thread", "z_2", default=1, at_most=20),
    second_diameter: float | None = number(
        Length, "Major diameter of the second thread", "d_2", example="50 mm", optional=True
    ),
    load: float | None = number(Force, "Axial load", "W", example="10 kN", optional=True, section="Duty"),
    torque: float | None = number(Moment, "Applied torque", "T", instead_of="load"),
    friction: float | None = number(
        Ratio, "Friction in the threads", "mu", example=0.15, optional=True, at_least=0, at_most=1
    ),
    travel: float | None = number(Length, "Travel of the load", "x", example="20 mm", optional=True),
    lever_length: float | None = number(Length, "Lever length", "l", optional=True),
) -> None:
    """Subtracts or adds the two leads, and treats each thread as an inclined plane under the whole load. In a
    differential screw one thread climbs while the other descends; in a compound screw both climb.
    """
    compound = arrangement == "compound"
    L_1, L_2 = screws.lead(first_starts, first_pitch), screws.lead(second_starts, second_pitch)
    rule = "the second lead must be the smaller. Swap the threads; with equal leads nothing moves."
    sheet.require(compound or L_1 > L_2 * (1 + 1e-9), "second_pitch", rule)
    sheet.state("Lead of the first thread", "L_1", L_1, Length, note="Its pitch times its starts.")
    sheet.state("Lead of the second thread", "L_2", L_2, Length)
    L = sheet.apply(compound_advance if compound else differential_advance, L_1, L_2, output="advance")
    if travel is not None:
        n = sheet.apply(turns, travel, L, output="turns")
        sheet.apply(thread_used, n, L_1, title="First thread used", output="first_thread_used")
        sheet.apply(
            thread_used,
            n,
            L_2,
            title="Second thread used",
            symbol="x_2",
            symbols={"L_1": "L_2"},
            output="second_thread_used",
        )
    sheet.figure(travel_plot, L_1, L_2 if compound else -L_2, 1 if travel is None else n)
    if not (first_diameter and second_diameter) or friction is None:
        return

    W, raising, lowering, cores = load or TRIAL_LOAD, [], [], []
    for name, symbol, screw, climbs in (
        ("first", "T_a", Screw(FORMS[form], first_diameter, first_pitch, first_starts), True),
        ("second", "T_b", Screw(FORMS[form], second_diameter, second_pitch, second_starts), compound),
    ):
        sheet.require(screw.core > 0, f"{name}_pitch", "is so coarse that it leaves no core.")
        sheet.heading(f"The {name} thread" + ", under a trial load" * (load is None))
        _, d_m, alpha, phi = show_helix(sheet, screw, friction, "L_1" if name == "first" else "L_2")
        T_up, T_down = (symbol, f"{symbol}_prime") if climbs else (f"{symbol}_prime", symbol)
        up = sheet.apply(screws.raising_torque, W, d_m, alpha, phi, title="Torque when it climbs", symbol=T_up)
        down = sheet.apply(screws.lowering_torque, W, d_m, phi, alpha, title="Torque when it descends", symbol=T_down)
        cores.append((name, screw, up / W))
        raising.append(up if climbs else down)
        lowering.append(down if climbs else up)

    sheet.heading("The spindle")
    note = "Both threads climb." if compound else "The first thread climbs and the second descends."
    T = sheet.apply(spindle_torque, *raising, title="Torque against the load", note=note)
    primes, note = {name: f"{name}_prime" for name in ("T", "T_a", "T_b")}, "Each thread does the opposite."
    back = sheet.apply(spindle_torque, *lowering, title="Torque with the load", symbols=primes, note=note)
    if torque is not None:
        W, back, T = sheet.apply(scaled_load, W, torque, T), back * torque / T, torque
    sheet.output(self_locking="yes" if back > 0 else "no")
    sheet.apply(screws.efficiency, W, L, T, output="efficiency")
    if not (load or torque):
        return
    sheet.output(axial_load=W, raising_torque=T, lowering_torque=back)
    if lever_length is not None:
        sheet.apply(screws.effort, T, lever_length, output="raising_effort")
    sheet.output(maximum_shear=max(_core_stress(sheet, name, screw, W, W * arm) for name, screw, arm in cores))


def _core_stress(sheet: Worksheet, name: str, screw: Screw, W: float, T: float) -> float:
    """The spindle is turned between its threads, so each core carries only its own thread's torque."""
    sheet.heading(f"The {name} core, while its thread climbs")
    d_c = sheet.apply(screws.core_diameter, screw.diameter, screw.depth)
    sigma = sheet.apply(screws.direct_stress, W, d_c)
    tau = sheet.apply(screws.torsional_stress, T, d_c, symbols={"T": "T_c"}, note="T_c is this thread's own torque.")
    return sheet.apply(screws.maximum_shear, sigma, tau)
