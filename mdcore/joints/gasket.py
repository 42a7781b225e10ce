"""The bolts of a gasketed cover: the loads that seat the gasket and keep it tight."""

from math import pi, sqrt
from typing import Any

from ..engine import System, Worksheet, calculator, choice, integer, load_table, notation, number, output, show
from ..engine.figures import Figure, Sketch
from ..engine.figures.sketch import polar
from ..engine.quantities import Area, Count, Force, Length, Pressure, Ratio, Stress
from . import bolts
from .threads import Thread

equation = notation(
    p="internal gauge pressure",
    D_o="outside diameter of the gasket contact",
    D_i="inside diameter of the gasket contact",
    b_0="basic seating width",
    b="effective seating width",
    G="diameter at which the gasket seals",
    m="gasket factor",
    y="seating stress",
    H="end load of the pressure",
    H_p="load that keeps the gasket tight",
    W_m1="operating load",
    W_m2="seating load",
    S_a="allowable bolt stress when cold",
    S_b="allowable bolt stress when working",
    A_m="bolt area needed",
    A_b="bolt area provided",
    A="core area of one bolt",
    W="assembly load",
    N="number of bolts",
    D_b="diameter of the bolt circle",
)

PSI = 6894.757293168
NARROW = 0.0254 / 4
MULTIPLES = {"4": "A multiple of four", "2": "An even number", "1": "A whole number"}
GASKETED = {"method": "gasket"}


@equation("Basic seating width", "b_0")
def basic_width(D_o: Length, D_i: Length) -> Length:
    """Half the radial width of a flat gasket between plain faces."""
    return (D_o - D_i) / 4


@equation("Effective seating width", "b", units={"b_0": "in", "b": "in"}, empirical=True)
def effective_width(b_0: Length) -> Length:
    """For a basic width over a quarter of an inch (6.35 mm). Up to that, b is the basic width."""
    return sqrt(b_0) / 2


@equation("Sealing diameter", "G")
def sealing_diameter(D_o: Length, b: Length) -> Length:
    """The mean diameter of a narrow gasket. A wide one seals nearer its rim."""
    return D_o - 2 * b


@equation("End load", "H")
def end_load(G: Length, p: Pressure) -> Force:
    """The pressure acts out to the line of the seal."""
    return pi / 4 * G**2 * p


@equation("Load that keeps the gasket tight", "H_p")
def tightness_load(b: Length, G: Length, m: Ratio, p: Pressure) -> Force:
    """A stress of m times the pressure, on twice the effective width."""
    return 2 * pi * b * G * m * p


@equation("Operating load", "W_m1")
def operating_load(H: Force, H_p: Force) -> Force:
    """The bolts hold the cover on, and still squeeze the gasket."""
    return H + H_p


@equation("Seating load", "W_m2")
def seating_load(b: Length, G: Length, y: Stress) -> Force:
    """Presses the gasket into the roughness of the faces, before there is any pressure."""
    return pi * b * G * y


@equation("Bolt area needed", "A_m")
def bolt_area(W_m1: Force, S_b: Stress, W_m2: Force, S_a: Stress) -> Area:
    """For all the bolts, at their cores. The two loads never act together."""
    return max(W_m1 / S_b, W_m2 / S_a)


@equation("Bolts needed", "N")
def bolts_needed(A_m: Area, A: Area) -> Count:
    """Before rounding up."""
    return A_m / A


@equation("Bolt area provided", "A_b")
def area_provided(N: Count, A: Area) -> Area:
    """At the cores."""
    return N * A


@equation("Assembly load", "W")
def assembly_load(A_m: Area, A_b: Area, S_a: Stress) -> Force:
    """Midway between what is needed and what the bolts may give. The flange is designed for it."""
    return (A_m + A_b) * S_a / 2


@equation("Stress on the gasket", "sigma_g")
def gasket_stress(W: Force, D_o: Length, D_i: Length) -> Stress:
    """At assembly, over the whole contact. Compare it with the maker's crushing limit."""
    return 4 * W / (pi * (D_o**2 - D_i**2))


@equation("Bolt spacing", "s")
def spacing(D_b: Length, N: Count) -> Length:
    """Along the bolt circle."""
    return pi * D_b / N


def _gaskets() -> dict[str, dict[str, Any]]:
    return {row["key"]: row for row in load_table(__package__, "gaskets").rows}


def _factors(key: str) -> dict[str, float]:
    return {"gasket_factor": _gaskets()[key]["m"], "seating_stress": _gaskets()[key]["y_psi"] * PSI}


OUTPUTS = {
    "bolts": output(None, "Bolts", needs="bolt_count", main=True),
    "operating_load": output(Force, "Operating load", main=True),
    "seating_load": output(Force, "Seating load", main=True),
    "effective_width": output(Length, "Effective seating width"),
    "sealing_diameter": output(Length, "Sealing diameter"),
    "end_load": output(Force, "End load of the pressure"),
    "required_area": output(Area, "Least bolt area", needs="allowable_stress"),
    "required_bolts": output(Count, "Bolts needed, before rounding"),
    "bolt_area": output(Area, "Bolt area provided", needs="bolt_count"),
    "assembly_load": output(Force, "Assembly load", needs="bolt_count"),
    "gasket_stress": output(Stress, "Stress on the gasket at assembly"),
    "bolt_spacing": output(Length, "Bolt spacing", needs="bolt_circle"),
}


@calculator(
    "gasket-joint",
    "Size the bolts of a gasketed cover",
    page="joints/gaskets/",
    outputs=OUTPUTS,
    also_called="flange bolts, cylinder cover studs, gasket seating, m and y factors, static seal",
)
def gasket_joint(
    sheet: Worksheet,
    pressure: float = number(Pressure, "Pressure (gauge)", "p", example="2 MPa"),
    method: str = choice(
        "Design for", {"gasket": "Seating and operating loads", "end-load": "The end load alone"}, default="gasket"
    ),
    cylinder_diameter: float = number(
        Length, "Diameter under pressure", "G", example="320 mm", when={"method": "end-load"}
    ),
    outside_diameter: float = number(Length, "Gasket outside diameter", "D_o", example="340 mm", when=GASKETED),
    inside_diameter: float = number(Length, "Gasket inside diameter", "D_i", example="300 mm", when=GASKETED),
    gasket: str | None = choice(
        "Gasket",
        {key: row["gasket"] for key, row in _gaskets().items()},
        fills=_factors,
        optional=True,
        example="fibre-1.6mm",
        when=GASKETED,
    ),
    gasket_factor: float = number(Ratio, "Gasket factor", "m", at_least=0, when=GASKETED),
    seating_stress: float = number(Stress, "Seating stress", "y", at_least=0, when=GASKETED),
    allowable_stress: float | None = number(
        Stress, "Allowable bolt stress", "S_a", example="120 MPa", optional=True, section="Bolts"
    ),
    hot_allowable_stress: float | None = number(
        Stress, "Allowable bolt stress when working", "S_b", optional=True, help="If the joint runs hot."
    ),
    bolt_count: int | None = integer(
        "Number of bolts",
        "N",
        example=16,
        optional=True,
        at_least=3,
        at_most=400,
        help="Leave empty to find it for a given thread.",
    ),
    thread: str | None = bolts.thread_input(),
    bolt_circle: float | None = number(Length, "Bolt circle diameter", "D_b", example="400 mm", optional=True),
    thread_sizes: str = bolts.sizes_input(),
    bolt_multiple: str = choice("Round the number up to", MULTIPLES, default="4"),
) -> None:
    """Finds the load that seats a flat ring gasket and the load that keeps it tight under pressure, by the m and y
    factors of the ASME vessel code, and gives the bolts enough core area for each. The flange is not checked.
    """
    gasketed = method == "gasket"
    if gasketed:
        sheet.require(inside_diameter < outside_diameter, "inside_diameter", "must be less than the outside diameter.")
        b = sheet.apply(basic_width, outside_diameter, inside_diameter, output="effective_width")
        if b > NARROW:
            b = sheet.apply(effective_width, b, output="effective_width")
        G = sheet.apply(sealing_diameter, outside_diameter, b, output="sealing_diameter")
        H = sheet.apply(end_load, G, pressure, output="end_load")
        W_1 = sheet.apply(operating_load, H, sheet.apply(tightness_load, b, G, gasket_factor, pressure))
        W_2 = sheet.apply(seating_load, b, G, seating_stress, output="seating_load")
    else:
        W_1 = H = sheet.apply(end_load, cylinder_diameter, pressure, output="end_load")
        W_2 = 0.0
        sheet.note("Tightening is left out", "The allowable stress must be low enough to leave room for it.")
    sheet.output(operating_load=W_1)
    rim = outside_diameter if gasketed else cylinder_diameter
    sheet.require(bolt_circle is None or bolt_circle > rim, "bolt_circle", "must be outside the seal.")
    if allowable_stress is None:
        sheet.require(not (thread or bolt_count), "allowable_stress", "is needed to size or check the bolts.")
        return

    sheet.heading("Bolts")
    A_m = sheet.apply(
        bolt_area, W_1, hot_allowable_stress or allowable_stress, W_2, allowable_stress, output="required_area"
    )

    def rate(sheet: Worksheet, size: Thread) -> tuple[int, float]:
        A = bolts.show_area(sheet, size, "core", pitch_symbol="p_t")
        N = bolt_count
        if N is None:
            least = sheet.apply(bolts_needed, A_m, A, output="required_bolts")
            note = f"To {MULTIPLES[bolt_multiple].lower()}, and at least three."
            N = round(sheet.standard_size("Round up", "N", max(least, 3), int(bolt_multiple), Count, note=note))
        A_b = sheet.apply(area_provided, N, A, output="bolt_area")
        sheet.check_at_least("Bolt area", A_b, A_m, Area)
        return N, A_b

    if thread is None and bolt_count is None:
        return
    size = bolts.read_thread(sheet, thread) if thread else bolts.smallest(sheet, thread_sizes, rate)
    N, A_b = rate(sheet, size)
    sheet.output(bolts=f"{N} × {size.designation}")
    if size.diameter < 0.012:
        sheet.warn("Bolts under 12 mm are easily overtightened by hand. Consider a larger size.")
    if gasketed and A_b >= A_m:
        W = sheet.apply(assembly_load, A_m, A_b, allowable_stress, output="assembly_load")
        sheet.apply(gasket_stress, W, outside_diameter, inside_diameter, output="gasket_stress")
        sheet.hand_off(
            "bolt-preload", "Find the tightening torque", thread=size.designation, preload=sheet.typed(W / N, Force)
        )
    if bolt_circle is not None:
        s = sheet.apply(spacing, bolt_circle, N, output="bolt_spacing")
        sheet.check_at_least("Room for a spanner: 3 diameters", s, 3 * size.diameter, Length)
        sheet.check_at_least("The bolts clear the seal", bolt_circle - size.diameter, rim, Length)
        if s > 6 * size.diameter:
            sheet.warn("The bolts are over 6 diameters apart, so the flange may bow and leak between them.")
        sheet.figure(cover_sketch, inside_diameter if gasketed else None, rim, bolt_circle, N, size)


def cover_sketch(units: System, inside: float | None, rim: float, circle: float, count: int, size: Thread) -> Figure:
    sketch = Sketch("The face of the joint, to scale.", "A ring of bolts round a seal.", 270)
    outer = circle / 2 + 1.3 * size.diameter
    sketch.circle((0, 0), outer, "solid")
    sketch.circle((0, 0), rim / 2, "tint c2" if inside else "blank")
    if inside:
        sketch.circle((0, 0), inside / 2, "blank c2")
    sketch.circle((0, 0), circle / 2, "centre")
    for i in range(count if count <= 400 else 0):
        sketch.circle(polar(circle / 2, 2 * pi * (i + 0.5) / count), size.diameter / 2, "filled c1")
    sketch.dimension((-circle / 2, 0), (circle / 2, 0), f"D_b = {show(circle, Length, units)}", 0)
    sketch.text((0, -outer), f"{count} × {size.designation}", 0, -14)
    return sketch.finish()
