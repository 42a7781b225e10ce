"""The laminated, semi-elliptic leaf spring."""

from collections.abc import Sequence
from math import cbrt, pi, sqrt

from ..engine import System, Worksheet, calculator, choice, integer, notation, number, output, show
from ..engine.figures import Figure, Sketch
from ..engine.quantities import Count, Energy, Factor, Force, Length, Modulus, Ratio, Stiffness, Stress
from . import helical

equation = notation(
    P="load at the centre",
    W="load at each end",
    S="span between the eyes",
    S_e="effective span",
    L="length of each cantilever",
    l="ineffective length, held by the clamp",
    b="width of a leaf",
    t="thickness of a leaf",
    n="number of leaves",
    n_F="full-length leaves",
    n_G="graduated leaves",
    n_e="effective number of leaves, for stress",
    E="Young's modulus",
    sigma_all="allowable bending stress",
    r="ratio of width to thickness",
    d="inside diameter of an eye",
    y="camber",
    i="place of a leaf, from the shortest",
    m="steps from the clamp to the full span",
).printing(FS="n_s")


@equation("Load at each end", "W")
def load_at_end(P: Force) -> Force:
    """The spring is two cantilevers, back to back."""
    return P / 2


@equation("Ineffective length, U-bolts", "l", where={"l_U": "distance between the U-bolts"})
def held_by_bolts(l_U: Length) -> Length:
    """U-bolts let the leaves bend a little between them. A shrunk band holds its whole width."""
    return 2 * l_U / 3


@equation("Effective span", "S_e")
def free_span(S: Length, l: Length) -> Length:
    """The part that is free to bend."""
    return S - l


@equation("Length of each cantilever", "L")
def cantilever_length(S_e: Length) -> Length:
    """From the clamp to an eye."""
    return S_e / 2


@equation("Stress in the full-length leaves", "sigma_F")
def full_leaf_stress(W: Force, L: Length, b: Length, t: Length, n_G: Count, n_F: Count) -> Stress:
    """At the clamp, with no nip."""
    return 18 * W * L / (b * t**2 * (2 * n_G + 3 * n_F))


@equation("Stress in the graduated leaves", "sigma_G")
def graduated_leaf_stress(W: Force, L: Length, b: Length, t: Length, n_G: Count, n_F: Count) -> Stress:
    """With no nip."""
    return 12 * W * L / (b * t**2 * (2 * n_G + 3 * n_F))


@equation("Stress shared equally", "sigma")
def equal_stress(W: Force, L: Length, n: Count, b: Length, t: Length) -> Stress:
    """When the leaves are all of one kind, or are nipped for this load."""
    return 6 * W * L / (n * b * t**2)


@equation("Effective number of leaves", "n_e")
def effective_leaves(n_G: Count, n_F: Count) -> Count:
    """So many equally stressed leaves would reach the stress of the full-length ones, with no nip."""
    return (2 * n_G + 3 * n_F) / 3


@equation("Thickness for strength", "t")
def thickness_for_width(W: Force, L: Length, n_e: Count, b: Length, sigma_all: Stress) -> Length:
    """For a given width."""
    return sqrt(6 * W * L / (n_e * b * sigma_all))


@equation("Thickness for strength", "t")
def thickness_for_ratio(W: Force, L: Length, n_e: Count, r: Ratio, sigma_all: Stress) -> Length:
    """For a width that is a given multiple of the thickness."""
    return cbrt(6 * W * L / (n_e * r * sigma_all))


@equation("Width for strength", "b")
def width_for_thickness(W: Force, L: Length, n_e: Count, t: Length, sigma_all: Stress) -> Length:
    """For a given thickness."""
    return 6 * W * L / (n_e * t**2 * sigma_all)


@equation("Ratio of width to thickness", "r", where={"r_d": "total depth over width"})
def ratio_from_depth(n: Count, r_d: Ratio) -> Ratio:
    """The pack is n t deep."""
    return n / r_d


@equation("Width", "b")
def width_from_ratio(r: Ratio, t: Length) -> Length:
    """In proportion to the thickness chosen."""
    return r * t


@equation("Allowable stress", "sigma_all", where={"sigma_y": "yield strength", "FS": "factor of safety"})
def allowed_from_yield(sigma_y: Stress, FS: Ratio) -> Stress:
    """A factor of 2 to 2.5 is usual for a vehicle's static load."""
    return sigma_y / FS


@equation("Safe central load", "P_all")
def safe_central_load(n_e: Count, b: Length, t: Length, sigma_all: Stress, L: Length) -> Force:
    """The load that brings the worst leaf to the allowable stress. A nip must be made for this load."""
    return n_e * b * t**2 * sigma_all / (3 * L)


@equation("Safe load on a cantilever", "W_all")
def safe_end_load(n_e: Count, b: Length, t: Length, sigma_all: Stress, L: Length) -> Force:
    """Half that of a spring with two ends."""
    return n_e * b * t**2 * sigma_all / (6 * L)


@equation("Effective number of leaves needed", "n_e")
def leaves_for_strength(W: Force, L: Length, b: Length, t: Length, sigma_all: Stress) -> Count:
    """For a given section. If every leaf is equally stressed, this is the number of leaves."""
    return 6 * W * L / (b * t**2 * sigma_all)


@equation("Graduated leaves needed", "n_G", where={"c": "graduated leaves that one effective leaf is worth"})
def graduated_for_strength(c: Ratio, n_e: Count, n_F: Count) -> Factor:
    """Beside full-length leaves and with no nip, c is 1.5. Otherwise it is 1."""
    return c * (n_e - n_F)


@equation("Deflection, every leaf graduated", "delta")
def graduated_deflection(W: Force, L: Length, n: Count, E: Modulus, b: Length, t: Length) -> Length:
    """Exact for a triangular plate. With full-length leaves among them it is a little too high."""
    return 6 * W * L**3 / (n * E * b * t**3)


@equation("Deflection", "delta")
def leaf_deflection(W: Force, L: Length, E: Modulus, b: Length, t: Length, n_G: Count, n_F: Count) -> Length:
    """From the assembled shape, with or without a nip. Friction between the leaves is left out."""
    return 12 * W * L**3 / (E * b * t**3 * (2 * n_G + 3 * n_F))


@equation("Nip", "C")
def nip(W: Force, L: Length, n: Count, E: Modulus, b: Length, t: Length) -> Length:
    """The gap before assembly that makes every leaf equally stressed at the load W."""
    return 2 * W * L**3 / (n * E * b * t**3)


@equation("Bolt load to close the nip", "W_b")
def bolt_load(n_F: Count, n_G: Count, W: Force, n: Count) -> Force:
    """At the centre of the whole spring."""
    return 2 * n_F * n_G * W / (n * (2 * n_G + 3 * n_F))


@equation("Length of a graduated leaf", "l_i")
def leaf_length(i: Count, S_e: Length, m: Count, l: Length) -> Length:
    """Equal steps make the leaves add up to a triangle."""
    return i * S_e / m + l


@equation("Length of the master leaf", "l_M")
def master_length(S: Length, d: Length, t: Length) -> Length:
    """The span, and enough to roll an eye at each end."""
    return S + 2 * pi * (d + t)


@equation("Radius of the leaves", "R")
def camber_radius(S: Length, y: Length) -> Length:
    """Of the circular arc that rises by the camber between the eyes."""
    return S**2 / (8 * y) + y / 2


STIFF = "elastic_modulus"
MOST_LEAVES = 50

OUTPUTS = {
    "thickness": output(Length, "Thickness of a leaf", main=True),
    "width": output(Length, "Width of a leaf", main=True),
    "bending_stress": output(Stress, "Greatest bending stress", main=True),
    "deflection": output(Length, "Deflection", needs=STIFF, main=True),
    "required_thickness": output(Length, "Least thickness"),
    "required_width": output(Length, "Least width"),
    "graduated_leaves": output(Count, "Graduated leaves needed"),
    "full_leaf_stress": output(Stress, "Full-length leaves, with no nip"),
    "graduated_leaf_stress": output(Stress, "Graduated leaves, with no nip"),
    "nipped_stress": output(Stress, "Every leaf, if nipped"),
    "safe_load": output(Force, "Safe load", needs="allowable_stress"),
    "rate": output(Stiffness, "Rate", needs=STIFF),
    "energy": output(Energy, "Energy taken in", needs=STIFF),
    "nip": output(Length, "Nip for equal stress", needs=STIFF),
    "bolt_load": output(Force, "Bolt load to close the nip"),
    "shortest_leaf": output(Length, "Length of the shortest leaf"),
    "master_leaf_length": output(Length, "Length of the master leaf", needs="eye_diameter"),
    "camber_radius": output(Length, "Radius of the leaves, unloaded"),
}


@calculator(
    "spring-leaf",
    "Design or check a leaf spring",
    page="springs/leaf/",
    outputs=OUTPUTS,
    also_called="laminated spring, semi-elliptic spring, quarter-elliptic spring, carriage spring, nipping, camber",
)
def leaf_spring(
    sheet: Worksheet,
    central_load: float | None = number(Force, "Load at the centre", "P", example="5400 N"),
    end_load: float | None = number(Force, "Load at each end", "W", instead_of="central_load"),
    span: float | None = number(Length, "Span between the eyes", "S", example="1050 mm"),
    effective_span: float | None = number(
        Length, "Effective span", "S_e", instead_of="span", help="The span, less what the clamp holds."
    ),
    single_length: float | None = number(
        Length, "Length of a single cantilever", "L", instead_of="span", help="With its load as the load at each end."
    ),
    clamp_width: float = number(
        Length, "Width of the band, or between U-bolts", example="100 mm", default=0, at_least=0
    ),
    clamp: str = choice("Clamp", {"band": "Band", "u-bolts": "U-bolts"}, default="band"),
    full_length_leaves: int = integer(
        "Full-length leaves", "n_F", example=2, at_least=0, at_most=MOST_LEAVES, section="Leaves"
    ),
    graduated_leaves: int | None = integer(
        "Graduated leaves",
        "n_G",
        example=10,
        optional=True,
        at_least=0,
        at_most=MOST_LEAVES,
        help="Leave empty to have it found, for a given section.",
    ),
    width: float | None = number(Length, "Width of a leaf", "b", example="40 mm", optional=True),
    width_ratio: float | None = number(Ratio, "Width over thickness", "r", instead_of="width"),
    depth_ratio: float | None = number(Ratio, "Total depth over width", "r_d", instead_of="width"),
    thickness: float | None = number(
        Length, "Thickness of a leaf", "t", optional=True, help="Leave this or the width empty to have it found."
    ),
    nipped: str = choice("Nipped for equal stress", {"no": "No", "yes": "Yes"}, default="no"),
    eye_diameter: float | None = number(Length, "Inside diameter of an eye", "d", example="20 mm", optional=True),
    camber: float | None = number(
        Length, "Camber", "y", optional=True, help="If empty, the deflection, so that the loaded spring is flat."
    ),
    allowable_stress: float | None = number(
        Stress, "Allowable bending stress", "sigma_all", example="280 MPa", optional=True, section="Steel"
    ),
    yield_strength: float | None = number(Stress, "Yield strength", "sigma_y", instead_of="allowable_stress"),
    factor_of_safety: float | None = number(Ratio, "Factor of safety on yield", "n_s", optional=True, usual=(1, 4)),
    elastic_modulus: float | None = number(
        Modulus, "Young's modulus", "E", example="210 GPa", optional=True, usual=("20 GPa", "220 GPa")
    ),
    size_step: float = number(
        Length, "Round the size found up to", default="1 mm", at_least=0, help="Zero for no rounding."
    ),
    deflection_method: str = choice(
        "Formula for deflection",
        {"two-sets": "Full-length and graduated sets", "graduated": "As if every leaf were graduated"},
        default="two-sets",
    ),
) -> None:
    """Treats the spring as two cantilevers, each a pack of full-length leaves beside a triangular plate cut into
    graduated ones. Sizes or rates the leaves, and finds the deflection, the nip, the leaf lengths and the camber.
    """
    n_F, n_G, E, single = full_length_leaves, graduated_leaves, elastic_modulus, single_length is not None
    allowable = _allowable(sheet, allowable_stress, yield_strength, factor_of_safety)

    if single_length:
        sheet.require(not central_load, "central_load", "a single cantilever has no centre. Give the load at its end.")
        W, L = end_load or 0, single_length
    else:
        sheet.heading("Two cantilevers")
        W = end_load or sheet.apply(load_at_end, central_load or 0)
        l = sheet.apply(held_by_bolts, clamp_width) if clamp == "u-bolts" and clamp_width else clamp_width
        if span:
            sheet.require(clamp_width < span, "clamp_width", "must be less than the span.")
        S_e = effective_span or sheet.apply(free_span, span or 0, l)
        S, L = span or S_e + l, sheet.apply(cantilever_length, S_e)

    sheet.heading("Section")
    if n_G is None:
        if not (width and thickness and allowable):
            raise sheet.error("graduated_leaves", "give this, or the width, the thickness and an allowable stress.")
        n_G = _count_leaves(sheet, sheet.apply(leaves_for_strength, W, L, width, thickness, allowable), n_F, nipped)
    n = n_F + n_G
    sheet.require(n > 0, "graduated_leaves", "the spring needs at least one leaf.")
    mixed = bool(n_F and n_G)
    if mixed and nipped == "no":
        n_e = sheet.apply(effective_leaves, n_G, n_F)
    else:
        n_e = sheet.state("Effective number of leaves", "n_e", n, Count, note="All are equally stressed.")
    r = sheet.apply(ratio_from_depth, n, depth_ratio) if depth_ratio else width_ratio
    b, t = _section(sheet, W, L, n_e, width, r, thickness, allowable, size_step)

    sheet.heading("Stresses")
    found = []
    if n_F:
        found.append(sheet.apply(full_leaf_stress, W, L, b, t, n_G, n_F, output="full_leaf_stress"))
    if n_G:
        found.append(sheet.apply(graduated_leaf_stress, W, L, b, t, n_G, n_F, output="graduated_leaf_stress"))
    if mixed:
        equal = sheet.apply(equal_stress, W, L, n, b, t, title="Stress if nipped", output="nipped_stress")
        found = [equal] if nipped == "yes" else found
    if mixed and not single:
        sheet.apply(bolt_load, n_F, n_G, W, n, output="bolt_load")
    sheet.output(bending_stress=max(found))
    if allowable:
        sheet.check_at_most("Bending stress", max(found), allowable, Stress)
        sheet.apply(safe_end_load if single else safe_central_load, n_e, b, t, allowable, L, output="safe_load")

    if E:
        sheet.heading("Deflection")
        if deflection_method == "graduated":
            delta = sheet.apply(graduated_deflection, W, L, n, E, b, t, output="deflection")
        else:
            delta = sheet.apply(leaf_deflection, W, L, E, b, t, n_G, n_F, output="deflection")
        load, named = (W, {}) if single else (2 * W, {"W": "P"})
        sheet.apply(helical.rate_from_deflection, load, delta, title="Rate", symbols=named, output="rate")
        sheet.apply(helical.stored_energy, load, delta, title="Energy taken in", symbols=named, output="energy")
        if mixed:
            sheet.apply(nip, W, L, n, E, b, t, output="nip")
        if delta > 0.3 * L:
            sheet.warn(
                "The deflection is over 30 % of a cantilever's length, so simple beam theory is only a rough guide."
            )
    if single:
        sheet.note(
            "A single cantilever", "The clamp, the eyes, the camber and the lengths of the leaves are not worked."
        )
        return

    sheet.heading("Leaves")
    if E and camber is None and delta < S / 2:
        note = "Equal to the deflection, so that the loaded spring is flat."
        camber = sheet.state("Camber", "y", delta, Length, note=note)
    cut = _leaf_lengths(sheet, n_F, n_G, S, S_e, l)
    if eye_diameter:
        sheet.apply(master_length, S, eye_diameter, t, output="master_leaf_length")
    if camber:
        sheet.require(camber < S / 2, "camber", "must be less than half the span.")
        sheet.apply(camber_radius, S, camber, output="camber_radius")
    sheet.figure(leaf_sketch, cut, n_F, t, b, camber or 0, clamp_width)


def _allowable(sheet: Worksheet, given: float | None, sigma_y: float | None, FS: float | None) -> float | None:
    if sigma_y is None:
        if FS is not None:
            sheet.warn("The factor of safety is used only with a yield strength.")
        return given
    sheet.require(FS is not None, "factor_of_safety", "give this, to turn the yield strength into an allowable stress.")
    return sheet.apply(allowed_from_yield, sigma_y, FS or 1)


def _count_leaves(sheet: Worksheet, n_e: float, n_F: int, nipped: str) -> int:
    """The fewest graduated leaves that make up an effective number."""
    if n_e <= n_F:
        note = "The full-length leaves are enough."
        return int(sheet.state("Graduated leaves needed", "n_G", 0, Count, note=note, output="graduated_leaves"))
    least = sheet.apply(graduated_for_strength, 1.5 if n_F and nipped == "no" else 1, n_e, n_F)
    sheet.require(least <= MOST_LEAVES, "thickness", f"would need over {MOST_LEAVES} leaves. Use a heavier section.")
    return int(sheet.standard_size("Round up", "n_G", least, 1, Count, output="graduated_leaves"))


def _section(
    sheet: Worksheet,
    W: float,
    L: float,
    n_e: float,
    b: float | None,
    r: float | None,
    t: float | None,
    allowable: float | None,
    step: float,
) -> tuple[float, float]:
    """The width and the thickness, given or found."""
    sheet.require(bool(b or r or t), "width", "give this, one of its ratios, or the thickness.")
    if t is None or not (b or r):
        if allowable is None:
            raise sheet.error("allowable_stress", "give this, or both the width and the thickness.")
        sized = width_for_thickness if t else thickness_for_width if b else thickness_for_ratio
        found = sheet.apply(
            sized, W, L, n_e, t or b or r or 0, allowable, output="required_width" if t else "required_thickness"
        )
        if step:
            found = sheet.standard_size("Round up", sized.symbol, found, step, Length)
        b, t = (found, t) if t else (b, found)
    b = b or sheet.apply(width_from_ratio, r or 0, t)
    sheet.output(width=b, thickness=t)
    return b, t


def _leaf_lengths(sheet: Worksheet, n_F: int, n_G: int, S: float, S_e: float, l: float) -> list[float]:
    """Of every leaf, from the longest. With no full-length leaf, the longest graduated one reaches the eyes."""
    steps = n_G + bool(n_F)
    graduated = [leaf_length(i, S_e, steps, l) for i in range(1, n_G + 1)]
    if n_G:
        sheet.apply(leaf_length, 1, S_e, steps, l, title="Length of the shortest leaf", output="shortest_leaf")
        sheet.table("Graduated leaves", {"i": Count, "Length": Length}, enumerate(graduated, 1))
    return [S] * n_F + graduated[::-1]


def draw_leaves(sketch: Sketch, cut: Sequence[float], n_F: int, t: float, camber: float) -> None:
    """A pack of leaves on a parabola, the longest on top with an eye at each end. Its top is at y = 0 in the middle."""
    span = cut[0]
    for place, length in enumerate(cut):
        top = [(x := length * (i / 16 - 0.5), camber * (2 * x / span) ** 2 - place * t) for i in range(17)]
        sketch.polygon(top + [(x, y - t) for x, y in top[::-1]], "solid thin c1" if place < n_F else "solid thin")
    eye = max(span / 70, t)
    for side in (-1, 1):
        sketch.circle((side * span / 2, camber + eye), eye + t, "solid thin c1" if n_F else "solid thin")
        sketch.circle((side * span / 2, camber + eye), eye, "blank thin")


def leaf_sketch(
    units: System, cut: Sequence[float], n_F: int, t: float, b: float, camber: float, clamp: float
) -> Figure:
    span, section = cut[0], f"{show(b, Length, units)} × {show(t, Length, units)}"
    sketch = Sketch(
        "The unloaded spring, to scale. Full-length leaves are blue.",
        f"A leaf spring of span {show(span, Length, units)}, with {len(cut)} leaves of {section}.",
        220,
    )
    draw_leaves(sketch, cut, n_F, t, camber)
    if clamp:
        sketch.rectangle((-clamp / 2, t), (clamp / 2, -(len(cut) + 1) * t), "solid c2")
    top = camber + 2 * max(span / 70, t) + t
    sketch.dimension((-span / 2, top), (span / 2, top), f"S = {show(span, Length, units)}", 12)
    sketch.text((0, -(len(cut) + 1) * t), f"{len(cut)} × ({section})", 0, -14)
    return sketch.finish()
