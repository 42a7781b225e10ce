"""The helical extension spring: initial tension, body and hooks."""

from math import exp, pi

from ..engine import System, Worksheet, calculator, choice, notation, number, output
from ..engine.figures import Figure, Plot
from ..engine.quantities import Count, Energy, Force, Length, Modulus, Ratio, Share, Stiffness, Stress
from . import coil, helical, sizing, torsion, wire
from .coil import Coil
from .sizing import Strength

equation = notation(
    helical.equation,
    W_i="initial tension",
    n_b="coils in the body",
    tau_i="stress from the initial tension",
    r="radius of a bend, to the centre of the wire",
    C_B="index of the side bend",
    K_A="curvature factor of the hook",
    K_B="curvature factor of the side bend",
    L_f="free length, inside the hooks",
    delta="extension",
)


@equation("Extension", "delta")
def extension_under_load(W: Force, W_i: Force, k: Stiffness) -> Length:
    """Nothing moves until the load passes the initial tension."""
    return (W - W_i) / k


@equation("Energy taken in", "U")
def work_done(W: Force, W_i: Force, delta: Length) -> Energy:
    """The area under the line of load against extension, which is a trapezium."""
    return (W + W_i) * delta / 2


@equation("Stress from the initial tension", "tau_i")
def initial_stress(W_i: Force, D: Length, d: Length) -> Stress:
    """With no stress factor, as spring makers quote it."""
    return 8 * W_i * D / (pi * d**3)


@equation("Initial stress that is easy to wind", "tau_0", units={"tau_0": "MPa"}, empirical=True)
def preferred_stress(C: Ratio) -> Stress:
    """The middle of the preferred band, for steel and an index from 4 to 16."""
    return 231 / exp(0.105 * C)


@equation("Half width of the band of initial stress", "Delta_tau", units={"Delta_tau": "MPa"}, empirical=True)
def preferred_spread(C: Ratio) -> Stress:
    """For steel and an index from 4 to 16."""
    return 6.9 * (4 - (C - 3) / 6.5)


@equation("Active coils, with the hooks", "n")
def coils_with_hooks(n_b: Count, G: Modulus, E: Modulus) -> Count:
    """Two full loops bend as much as a part of a coil twists."""
    return n_b + G / E


@equation("Coils in the body", "n_b")
def coils_less_hooks(n: Count, G: Modulus, E: Modulus) -> Count:
    """The loops supply a part of a coil."""
    return n - G / E


@equation("Free length", "L_f")
def free_length(D: Length, d: Length, n_b: Count) -> Length:
    """A close-wound body, and a full loop at each end."""
    return 2 * (D - d) + (n_b + 1) * d


@equation("Stretched length", "L")
def stretched_length(L_f: Length, delta: Length) -> Length:
    """Inside the hooks."""
    return L_f + delta


@equation("Index of a bend", "C")
def bend_index(r: Length, d: Length) -> Ratio:
    """The spring index of a coil with the same curvature."""
    return 2 * r / d


@equation("Tensile stress in the hook", "sigma_A")
def hook_stress(K_A: Ratio, W: Force, D: Length, d: Length) -> Stress:
    """Bending and direct tension, on the inside of the hook where it is farthest from the load."""
    return K_A * 16 * W * D / (pi * d**3) + 4 * W / (pi * d**2)


@equation("Curvature factor of the side bend", "K_B")
def bend_factor(C_B: Ratio) -> Ratio:
    """The curvature term of Wahl's factor."""
    return (4 * C_B - 1) / (4 * C_B - 4)


@equation("Shear stress in the side bend", "tau_B")
def bend_stress(K_B: Ratio, W: Force, D: Length, d: Length) -> Stress:
    """On the inside of the bend that turns the last coil up into the hook."""
    return K_B * 8 * W * D / (pi * d**3)


COILED = "extension shear_modulus"

OUTPUTS = {
    "wire_diameter": output(Length, "Wire diameter", main=True),
    "body_coils": output(Count, "Coils in the body", needs=COILED, main=True),
    "shear_stress": output(Stress, "Shear stress in the body", main=True),
    "hook_stress": output(Stress, "Tensile stress in the hook", main=True),
    "bend_stress": output(Stress, "Shear stress in the side bend", needs="bend_radius"),
    "required_wire_diameter": output(Length, "Least wire diameter for the body"),
    "wire_gauge": output(None, "Wire gauge"),
    **coil.OUTPUTS,
    "wahl_factor": output(Ratio, "Wahl factor"),
    "stress_factor": output(Ratio, "Stress factor used"),
    "initial_stress": output(Stress, "Stress from the initial tension"),
    "preferred_initial_stress": output(Stress, "Initial stress that is easy to wind"),
    "actual_rate": output(Stiffness, "Rate as made", needs=COILED),
    "actual_extension": output(Length, "Extension as made", needs=COILED),
    "energy": output(Energy, "Energy taken in", needs=COILED),
    "free_length": output(Length, "Free length, inside the hooks", needs=COILED),
    "stretched_length": output(Length, "Length at full load", needs=COILED),
}


@calculator(
    "spring-extension",
    "Design or check an extension spring",
    page="springs/extension/",
    outputs=OUTPUTS,
    also_called="tension spring, hook stress, initial tension, spring balance",
)
def extension_spring(
    sheet: Worksheet,
    load: float = number(Force, "Greatest load", "W", example="150 N"),
    initial_tension: float = number(Force, "Initial tension", "W_i", example="35 N", default=0, at_least=0),
    extension: float | None = number(Length, "Extension at that load", "delta", example="40 mm", optional=True),
    rate: float | None = number(Stiffness, "Spring rate", "k", instead_of="extension"),
    body_coils: float | None = number(Count, "Coils in the body", "n_b", instead_of="extension"),
    size: Coil = coil.coil_inputs(spring_index=7),
    wire_diameter: float | None = coil.given_wire_input(),
    strength: Strength = sizing.strength_inputs(material="grade-2", allowable_share="35 %"),
    elastic_modulus: float | None = sizing.elastic_modulus_input(when={"hook_flexibility": "counted"}),
    hook_radius: float | None = number(
        Length, "Mean radius of the hook", "r_A", optional=True, section="Hooks", help="If empty, that of the coils."
    ),
    bend_radius: float | None = number(Length, "Mean radius of the side bend", "r_B", example="6 mm", optional=True),
    hook_tension_share: float | None = number(
        Share, "Hook's allowable tension, share of tensile strength", default="75 %", at_most=1, usual=(0.4, 0.75)
    ),
    allowable_hook_tension: float | None = number(
        Stress, "Hook's allowable tensile stress", instead_of="hook_tension_share"
    ),
    hook_shear_share: float | None = number(
        Share, "Hook's allowable shear, share of tensile strength", default="40 %", at_most=1, usual=(0.25, 0.45)
    ),
    allowable_hook_shear: float | None = number(Stress, "Hook's allowable shear stress", instead_of="hook_shear_share"),
    hook_flexibility: str = choice(
        "Stretch of the hooks",
        {"ignored": "Ignored", "counted": "Counted, as G/E of a coil"},
        default="ignored",
        section="Conventions",
    ),
    wire_sizes: str = wire.sizes_input(),
    stress_method: str = sizing.factor_input(),
    coil_rounding: str = coil.rounding_input(),
) -> None:
    """Sizes or rates the body as for a compression spring, allowing for the initial tension, and then checks the
    bending of the hook and the torsion of its side bend. Assumes a static load, and a full loop at each end.
    """
    W, W_i = load, initial_tension
    sheet.require(W_i < W, "initial_tension", "must be less than the greatest load, or the coils never part.")
    sheet.heading("Wire")
    d, D, C, _ = sizing.wire_for_load(sheet, W, wire_diameter, strength, size, wire_sizes, stress_method)
    if W_i:
        _check_initial_tension(sheet, W_i, D, d, C)

    sheet.heading("Hooks")
    S_ut = strength.tensile_at(d)
    if (
        S_ut
        and strength.material in wire.EARLY_YIELDING
        and ((hook_tension_share or 0) > 0.55 or (hook_shear_share or 0) > 0.3)
    ):
        sheet.warn("For hooks of this wire, allow only 55 % of the tensile strength in tension, and 30 % in shear.")
    C_A = _bend_index(sheet, "hook_radius", hook_radius, d, "A") if hook_radius else C
    K_A = sheet.apply(
        torsion.round_wire_factor,
        C_A,
        title="Curvature factor of the hook",
        symbol="K_A",
        symbols={"C": "C_A" if hook_radius else "C"},
    )
    sigma_A = sheet.apply(hook_stress, K_A, W, D, d, output="hook_stress")
    limit = allowable_hook_tension
    if S_ut and hook_tension_share:
        limit = sheet.apply(
            wire.allowable_bending, hook_tension_share, S_ut, title="Allowed in the hook", symbols={"r": "r_sigma"}
        )
    _check_hook(sheet, "Tensile stress in the hook", sigma_A, limit)
    if bend_radius:
        C_B = _bend_index(sheet, "bend_radius", bend_radius, d, "B")
        if C_B < 4 - 1e-9:
            sheet.warn("The side bend is sharp. Give it a mean radius of at least twice the wire diameter.")
        tau_B = sheet.apply(bend_stress, sheet.apply(bend_factor, C_B), W, D, d, output="bend_stress")
        limit = allowable_hook_shear
        if S_ut and hook_shear_share:
            limit = sheet.apply(
                wire.allowable_shear, hook_shear_share, S_ut, title="Allowed in the side bend", symbols={"r": "r_tau"}
            )
        _check_hook(sheet, "Shear stress in the side bend", tau_B, limit)

    if not (extension or rate or body_coils):
        return
    sheet.heading("Coils and lengths")
    if extension:
        rate = sheet.apply(helical.rate_from_range, W, W_i, extension, symbols={"W_min": "W_i", "x": "delta"})
    if (G := sizing.shear_modulus(sheet, strength, d)) is None:
        return
    E = sizing.elastic_modulus(sheet, elastic_modulus, strength, d, G) if hook_flexibility == "counted" else None
    n_b = body_coils or 0.0
    if rate:
        n_b = sheet.apply(helical.active_coils, G, d, D, rate)
        n_b = sheet.apply(coils_less_hooks, n_b, G, E) if E else n_b
        sheet.require(n_b > 0, "extension" if extension else "rate", "is too stiff: the hooks alone stretch more.")
    n_b = coil.round_coils(sheet, n_b, coil_rounding if rate else "exact", "body_coils", "n_b")
    if n_b < 3:
        sheet.warn("With fewer than 3 coils the hooks upset the rate. A lower spring index gives more coils.")
    n = sheet.apply(coils_with_hooks, n_b, G, E) if E else n_b
    k = sheet.apply(
        helical.rate, G, d, D, n, title="Rate as made", symbols={} if E else {"n": "n_b"}, output="actual_rate"
    )
    coil.warn_if_softer(sheet, k, rate or k)
    delta = sheet.apply(extension_under_load, W, W_i, k, output="actual_extension")
    sheet.apply(work_done, W, W_i, delta, output="energy")
    L_f = sheet.apply(free_length, D, d, n_b, output="free_length")
    sheet.apply(stretched_length, L_f, delta, output="stretched_length")
    sheet.figure(load_line, W_i, W, delta)


def _bend_index(sheet: Worksheet, name: str, r: float, d: float, point: str) -> float:
    sheet.require(
        bend_index(r, d) > coil.TIGHTEST,
        name,
        f"must be more than 0.6 of the wire diameter, which is {sheet.show(d, Length)}.",
    )
    return sheet.apply(bend_index, r, d, symbol=f"C_{point}", symbols={"r": f"r_{point}"})


def _check_hook(sheet: Worksheet, label: str, stress: float, limit: float | None) -> None:
    if limit:
        sheet.check_at_most(label, stress, limit, Stress)
    else:
        sheet.warn(f"{label} is not checked. Give its allowable stress, the tensile strength or a material.")


def _check_initial_tension(sheet: Worksheet, W_i: float, D: float, d: float, C: float) -> None:
    sheet.heading("Initial tension")
    tau_i = sheet.apply(initial_stress, W_i, D, d, output="initial_stress")
    if not 4 <= round(C, 6) <= 16:
        sheet.warn("The initial tension that can be wound in is known only for an index from 4 to 16.")
        return
    middle = sheet.apply(preferred_stress, C, output="preferred_initial_stress")
    spread = sheet.apply(preferred_spread, C)
    if abs(tau_i - middle) > spread:
        low, high = (sheet.show(W_i * (middle + side * spread) / tau_i, Force) for side in (-1, 1))
        sheet.warn(f"This initial tension is hard to wind in reliably. Aim for {low} to {high}.")


def load_line(units: System, W_i: float, W: float, delta: float) -> Figure:
    plot = Plot(
        "Load against extension. The shaded area is the energy taken in.",
        "The load rises to the initial tension with no extension, and then along a straight line.",
        units,
        ("Extension", Length),
        ("Load", Force),
        height=150,
    )
    plot.region([(0, 0), (0, W_i), (delta, W), (delta, 0)])
    plot.curve([(0, 0), (0, W_i), (delta, W)], style="c1")
    plot.point((delta, W), "Full load", -8, 5)
    if W_i:
        plot.point((0, W_i), "Initial tension", 8, -7, "filled")
    return plot.finish()
