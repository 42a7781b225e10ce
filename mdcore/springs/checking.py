"""What a given compression spring will do."""

from math import pi

from ..engine import System, Worksheet, calculator, choice, notation, number, output
from ..engine.figures import Figure, Plot
from ..engine.quantities import Count, Energy, Force, Frequency, Length, Mass, Ratio, Stiffness, Stress
from ..stress import impact
from . import coil, helical, lengths, shapes, sizing, stability
from .coil import Coil, Section
from .sizing import Strength

equation = notation(
    helical.equation,
    e="offset of the load from the axis",
    K_e="factor for an eccentric load",
    tau_all="allowable shear stress",
    a_1="longer side of the wire",
    a_2="shorter side of the wire",
)


@equation("Factor for an eccentric load", "K_e")
def eccentric_factor(e: Length, D: Length) -> Ratio:
    """The far side of each coil is twisted by a lever of D/2 + e in place of D/2."""
    return (2 * e + D) / D


@equation("Stress factor, load off the axis", "K_prime")
def combined_factor(K: Ratio, K_e: Ratio) -> Ratio:
    """Both raise the stress at the same point."""
    return K * K_e


@equation("Safe load", "W_all")
def safe_load(tau_all: Stress, d: Length, K: Ratio, C: Ratio) -> Force:
    """The load that brings round wire to its allowable stress."""
    return pi * tau_all * d**2 / (8 * K * C)


@equation("Safe load, rectangular wire", "W_all")
def rectangular_safe_load(tau_all: Stress, a_1: Length, a_2: Length, K: Ratio, D: Length) -> Force:
    """The load that brings square or rectangular wire to its allowable stress."""
    return tau_all * a_1**2 * a_2**2 / (K * D * (1.5 * a_1 + 0.9 * a_2))


COILED = "active_coils shear_modulus"
LONG = f"{COILED} free_length"

OUTPUTS = {
    "rate": output(Stiffness, "Spring rate", needs=COILED, main=True),
    "shear_stress": output(Stress, "Shear stress", needs="load", main=True),
    "deflection": output(Length, "Deflection", needs=f"load {COILED}", main=True),
    "surge_frequency": output(Frequency, "Surge frequency", needs=COILED, main=True),
    "load": output(Force, "Load"),
    "peak_load": output(Force, "Greatest force of the blow"),
    "safe_load": output(Force, "Safe load", needs="allowable_shear"),
    **coil.OUTPUTS,
    "wahl_factor": output(Ratio, "Wahl factor"),
    "stress_factor": output(Ratio, "Stress factor used"),
    "energy": output(Energy, "Energy stored", needs=f"load {COILED}"),
    "mass": output(Mass, "Mass", needs="active_coils"),
    "solid_length": output(Length, "Solid length", needs="active_coils"),
    "solid_load": output(Force, "Load that closes it", needs=LONG),
    "solid_stress": output(Stress, "Shear stress if closed solid", needs=LONG),
    "active_pitch": output(Length, "Pitch of the active coils", needs=LONG),
    "stable_length": output(Length, "Longest free length that cannot buckle"),
    "buckling_load": output(Force, "Buckling load", needs=LONG),
}


@calculator(
    "spring-check",
    "Check a compression spring",
    page="springs/checking/",
    outputs=OUTPUTS,
    also_called="spring stiffness, spring buckling, surge, natural frequency, square wire, eccentric load, falling weight",
)
def check_compression_spring(
    sheet: Worksheet,
    load: float | None = number(
        Force, "Load", "W", example="130 N", optional=True, help="If empty, the safe load is used."
    ),
    deflection: float | None = number(Length, "Deflection", "delta", instead_of="load"),
    drop_height: float | None = number(
        Length,
        "Height from which the load falls",
        "h",
        optional=True,
        at_least=0,
        help="To the top of the free spring. Zero for a sudden load, and empty for a gradual one.",
    ),
    eccentricity: float = number(Length, "Offset of the load", "e", default=0, at_least=0),
    section: Section = coil.section_inputs(
        wire_section={"section": "Spring"},
        wire_diameter="4 mm",
        side="4 mm",
        radial_width="3 mm",
        axial_thickness="4 mm",
    ),
    size: Coil = coil.coil_inputs(mean_diameter="32 mm"),
    active_coils: float | None = number(Count, "Active coils", "n", example=8, optional=True),
    total_coils: float | None = number(Count, "Total coils", "n_t", instead_of="active_coils"),
    ends: str = lengths.ends_input(),
    free_length: float | None = number(Length, "Free length", "L_f", example="60 mm", optional=True),
    strength: Strength = sizing.strength_inputs(allowable_shear="420 MPa", shear_modulus="81.37 GPa"),
    elastic_modulus: float | None = sizing.elastic_modulus_input(),
    density: float | None = sizing.density_input(),
    seats: str = stability.seats_input(section="Service"),
    forcing_frequency: float | None = number(
        Frequency, "Frequency of the load", "f", optional=True, help="For a valve, the camshaft's speed."
    ),
    stress_method: str = sizing.factor_input(section="Conventions"),
    buckling_method: str = choice(
        "Buckling factor", {"table": "Data-book table", "haringx": "Haringx's theory"}, default="table"
    ),
) -> None:
    """Finds the rate, stress, deflection and energy of a close-coiled spring of round, square or rectangular wire,
    and checks it against closing solid, buckling and surge.
    """
    b, t = section.radial, section.axial
    sides = max(b, t), min(b, t)
    end = lengths.ENDS[ends]

    sheet.heading("Coils")
    D, C = size.settle(sheet, b, "d" if section.is_round else "b")
    n, n_t = active_coils, total_coils
    if n_t is not None:
        sheet.require(n_t > end.inactive_coils, "total_coils", "must be more than the inactive end coils.")
        n = sheet.apply(lengths.active_from_total, n_t, end.inactive_coils, note=f"Ends: {end.label.lower()}.")
    elif n is not None:
        n_t = sheet.apply(lengths.total_coils, n, end.inactive_coils, note=f"Ends: {end.label.lower()}.")
    G, k = sizing.shear_modulus(sheet, strength, b), None
    if n and G and section.is_round:
        k = sheet.apply(helical.rate, G, b, D, n, output="rate")
    elif n and G:
        k = sheet.apply(shapes.rectangular_rate, G, *sides, D, n, output="rate")

    sheet.heading("Stress and deflection")
    K, named = sizing.stress_factor(sheet, stress_method, C), {}
    if eccentricity:
        K, named = sheet.apply(combined_factor, K, sheet.apply(eccentric_factor, eccentricity, D)), {"K": "K_prime"}
        sheet.warn(
            "An offset load also tilts the spring. The deflection is that of its axis, and buckling may come sooner."
        )
    if strength.material and not strength.allowable and not section.is_round:
        sheet.warn("The listed strengths are for round wire. Shaped wire is usually weaker.")
    allowable, W = sizing.allowable_stress(sheet, strength, b if section.is_round else sides[0]), load
    lacking = "shear_modulus" if n else "active_coils"
    if deflection is not None:
        sheet.require(k is not None, lacking, "give this, to turn a deflection into a load.")
        W = sheet.apply(helical.load_from_rate, k or 0, deflection)
    if drop_height is not None:
        sheet.require(load is not None, "load", "give the weight that falls.")
        sheet.require(k is not None, lacking, "give this, since the force of a blow depends on the rate.")
        W = _blow(sheet, load or 0, drop_height, k or 0)
    if allowable:
        safe = (safe_load, (b, K, C)) if section.is_round else (rectangular_safe_load, (*sides, K, D))
        note = "" if W else "No load is given, so the rest is worked at this one."
        W_all = sheet.apply(safe[0], allowable, *safe[1], symbols=named, note=note, output="safe_load")
        W = W or W_all
    stress, shape = (
        (helical.wire_shear_stress, (C, b)) if section.is_round else (shapes.rectangular_stress, (D, *sides))
    )
    if W:
        sheet.output(load=load or W)
        tau = sheet.apply(stress, K, W, *shape, symbols=named, output="shear_stress")
        if allowable:
            sheet.check_at_most("Shear stress", tau, allowable, Stress)
    if W and k:
        delta = deflection or sheet.apply(helical.deflection_from_rate, W, k)
        sheet.output(deflection=delta)
        sheet.apply(helical.stored_energy, W, delta, output="energy")
    if not n or not n_t:
        return

    sheet.heading("Closing solid")
    solid = lengths.solid_length if end.ground else lengths.solid_length_unground
    axial = {} if section.is_round else {"d": "t"}
    L_s = sheet.apply(solid, n_t, t, symbols=axial, output="solid_length")
    if free_length is not None:
        sheet.require(
            free_length > L_s * (1 + 1e-9),
            "free_length",
            f"must be more than the solid length, {sheet.show(L_s, Length)}.",
        )
    if free_length and k and G:
        p_a = sheet.apply(lengths.active_pitch, free_length, L_s, n, t, symbols=axial, output="active_pitch")
        if lengths.helix_angle(p_a, D) > lengths.CLOSE_COILED:
            sheet.warn("The helix angle is over 10°, so the spring is open-coiled and these results are approximate.")
        W_s = sheet.apply(lengths.solid_load, k, free_length, L_s, output="solid_load")
        sheet.apply(
            stress,
            K,
            W_s,
            *shape,
            title="Shear stress if closed solid",
            symbol="tau_s",
            symbols=named | {"W": "W_s"},
            output="solid_stress",
        )
        if W and not sheet.check_at_most("Coils stay apart", W, W_s, Force):
            sheet.warn("The spring closes solid before this load, so it cannot reach the deflection and stress shown.")
        W_cr = None
        if seats == "guided":
            sheet.output(buckling_load="none: it is guided")
        else:
            sheet.heading("Buckling")
            K_B = _tabulated_factor(sheet, seats, free_length, D) if buckling_method == "table" else None
            if K_B is None:
                E = sizing.elastic_modulus(sheet, elastic_modulus, strength, b, G)
                K_B = _haringx_factor(sheet, seats, free_length, D, E, G)
            if not section.is_round:
                sheet.warn("The buckling factor is for round wire, and is only a guide for other sections.")
            if K_B is not None:
                W_cr = sheet.apply(stability.buckling_load, k, K_B, free_length, output="buckling_load")
                if W:
                    sheet.check_at_most("Does not buckle", W, W_cr, Force)
        sheet.figure(load_line, k, W_s, W, W_cr)

    sheet.heading("Mass and surge")
    rho = sizing.density(sheet, density, strength.material)
    A = sheet.apply(stability.round_area, b) if section.is_round else sheet.apply(stability.rectangular_area, b, t)
    sheet.apply(stability.mass, rho, sheet.apply(stability.wire_volume, A, D, n_t, symbols={"n": "n_t"}), output="mass")
    if k:
        V_a = sheet.apply(stability.wire_volume, A, D, n, title="Volume of the active coils", symbol="V_a")
        m_a = sheet.apply(
            stability.mass, rho, V_a, title="Mass of the active coils", symbol="m_a", symbols={"V": "V_a"}
        )
        f_n = sheet.apply(stability.surge_frequency, k, m_a, note="With both ends held.", output="surge_frequency")
        if forcing_frequency:
            sheet.check_at_least(
                "Surge is 20 times the frequency of the load", f_n, stability.SURGE_RATIO * forcing_frequency, Frequency
            )


def _blow(sheet: Worksheet, weight: float, h: float, k: float) -> float:
    """The greatest force on the spring when a weight falls on it."""
    resting = sheet.apply(helical.deflection_from_rate, weight, k, title="Static deflection", symbol="delta_st")
    K_i = sheet.apply(impact.falling_factor, h, resting, symbol="K_i")
    note = "The rest is worked with this force as the load. The spring's own mass is ignored."
    return sheet.apply(
        impact.peak_force, K_i, weight, symbol="W_i", symbols={"K": "K_i"}, note=note, output="peak_load"
    )


def _tabulated_factor(sheet: Worksheet, seats: str, L_f: float, D: float) -> float | None:
    K_B = stability.tabulated_factor(seats, sheet.apply(lengths.slenderness, L_f, D))
    if K_B is None:
        sheet.warn(
            "The table of buckling factors does not cover this length with these seats, so Haringx's theory is used."
        )
        return None
    note = f"From the table. Seats: {stability.SEATS[seats].label.lower()}."
    return sheet.state("Buckling factor", "K_B", K_B, Ratio, note=note)


def _haringx_factor(sheet: Worksheet, seats: str, L_f: float, D: float, E: float, G: float) -> float | None:
    """None for a spring too short to buckle."""
    label, alpha = stability.SEATS[seats]
    L_0 = sheet.apply(stability.stable_length, D, alpha, E, G, note=f"Seats: {label.lower()}.", output="stable_length")
    if L_f > L_0:
        return sheet.apply(stability.haringx_factor, E, G, L_0, L_f)
    sheet.output(buckling_load="none: it is too short to buckle")
    sheet.check("Does not buckle", True)
    return None


def load_line(units: System, k: float, W_s: float, W: float | None, W_cr: float | None) -> Figure:
    plot = Plot(
        "Load against deflection, until the coils close. The shaded area is the energy stored.",
        "A straight line from no load to the load that closes the spring, with the working point on it.",
        units,
        ("Deflection", Length),
        ("Load", Force),
        height=160,
    )
    plot.curve([(0, 0), (W_s / k, W_s)], style="c1")
    plot.point((W_s / k, W_s), "Solid", -8, 4, "filled")
    if W and W_s >= W:
        plot.region([(0, 0), (W / k, W), (W / k, 0)])
        plot.point((W / k, W), "Working", 8, -8)
    if W_cr and W_cr < W_s:
        plot.horizontal(W_cr, "Buckles")
    return plot.finish()
