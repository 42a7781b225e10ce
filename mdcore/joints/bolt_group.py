"""A group of like bolts under an eccentric load: shear in the plane, and tension as a bracket tilts."""

from math import cos, fsum, hypot, pi, sin, sqrt
from typing import Annotated

from ..engine import Equation, Worksheet, calculator, choice, input_group, integer, notation, number, output, table
from ..engine.quantities import Angle, Area, Count, Force, Length, Moment, Position, Ratio, Stress
from ..engine.quantity import Quantity
from . import bolts as fasteners
from . import group_loads
from .group_drawings import bolt_group_sketch
from .group_loads import Load, Point, Resultant, clean, first_greatest
from .threads import Thread

Squares = Annotated[float, Quantity("sum of squared distances", "m^2", "mm^2", "in^2")]

equation = notation(
    group_loads.equation,
    P="load in the plane of the joint",
    N="number of bolts",
    J="sum of the squares of the bolts' distances from the centroid",
    F_1="primary shear on a bolt",
    F_2="secondary shear on a bolt",
    F_s="shear on a bolt",
    F_t="tension in a bolt",
    F_d="direct tension in each bolt",
    M_e="moment about the tilting edge",
    h="distance from the centroid to the tilting edge",
    l="distance of a bolt from the tilting edge",
    Q="sum of the squares of the bolts' distances from the edge",
    F_se="equivalent shear load",
    F_te="equivalent tensile load",
    F="equivalent load",
    A="area of one bolt",
    sigma_all="allowable stress",
    S_y="yield strength",
    n="factor of safety",
    mu="coefficient of friction between the faces",
).printing(S_y="sigma_y")


@equation("Primary shear", "F_1")
def primary_shear(P: Force, N: Count) -> Force:
    """Like bolts share a load through their centroid equally."""
    return P / N


@equation("Secondary shear", "F_2")
def secondary_shear(T: Moment, r: Length, J: Squares) -> Force:
    """At right angles to the radius from the centroid. The plate is rigid, and every bolt bears on its hole."""
    return abs(T) * r / J


@equation("Shear on the bolt", "F_s")
def resultant_shear(F_1: Force, F_2: Force, theta: Angle) -> Force:
    """The diagonal of the parallelogram of the two shears."""
    return sqrt(F_1**2 + F_2**2 + 2 * F_1 * F_2 * cos(theta))


@equation("Moment about the edge", "M_e")
def edge_moment(M_x: Moment, F_z: Force, h: Length) -> Moment:
    """For a load parallel to the face, this is the load times its overhang."""
    return abs(M_x) + F_z * h


@equation("Tension in the bolt", "F_t")
def tilting_tension(F_d: Force, M_e: Moment, l: Length, Q: Squares) -> Force:
    """A rigid bracket stretches each bolt in proportion to its distance from the edge."""
    return F_d + M_e * l / Q


@equation("Equivalent shear load", "F_se")
def equivalent_shear(F_t: Force, F_s: Force) -> Force:
    """Over the area, it gives the maximum shear stress."""
    return sqrt(F_t**2 + 4 * F_s**2) / 2


@equation("Equivalent tensile load", "F_te")
def equivalent_tension(F_t: Force, F_s: Force) -> Force:
    """Over the area, it gives the greatest principal stress."""
    return (F_t + sqrt(F_t**2 + 4 * F_s**2)) / 2


@equation("Allowable shear stress", "tau_all")
def shear_from_yield(S_y: Stress, n: Ratio) -> Stress:
    """By the maximum shear stress theory."""
    return S_y / (2 * n)


@equation("Area needed", "A")
def area_needed(F: Force, sigma_all: Stress) -> Area:
    """Of one bolt, with one shear plane."""
    return F / sigma_all


@equation("Diameter of that area", "d")
def diameter_needed(A: Area) -> Length:
    """Of a rivet's shank, or of a bolt's core."""
    return sqrt(4 * A / pi)


@equation("Load factor", "n_L", where={"A_r": "area needed"})
def load_factor(A: Area, A_r: Area) -> Ratio:
    """All the loads may be multiplied by this before an allowable stress is reached."""
    return A / A_r


@equation("Stress", "sigma")
def stress(F: Force, A: Area) -> Stress:
    """Taken as uniform over the section."""
    return F / A


@equation("Preload against slip", "F_i")
def slip_preload(F_s: Force, mu: Ratio, F_t: Force) -> Force:
    """Friction at one pair of faces carries the shear, though the tension takes away some of the clamping force."""
    return F_s / mu + F_t


@input_group
def pattern_inputs(
    sheet: Worksheet,
    pattern: str = choice(
        "Pattern of bolts",
        {"table": "From a table", "rectangle": "Rows and columns", "circle": "Circle"},
        default="table",
        help="Rows and columns have their origin at the bottom left bolt, and a circle at its centre.",
    ),
    bolts: list[dict[str, float]] | None = table(
        "Bolts",
        {name: number(Position, name, signed=True) for name in "xy"},
        most=100,
        when={"pattern": "table"},
        example=[{"x": f"{x} mm", "y": f"{y} mm"} for y in (120, 0) for x in (0, 100)],
    ),
    rows: int = integer("Rows", example=2, at_most=10, when={"pattern": "rectangle"}),
    columns: int = integer("Columns", example=2, at_most=10, when={"pattern": "rectangle"}),
    row_spacing: float | None = number(
        Length, "Distance between rows", example="120 mm", optional=True, when={"pattern": "rectangle"}
    ),
    column_spacing: float | None = number(
        Length, "Distance between columns", example="100 mm", optional=True, when={"pattern": "rectangle"}
    ),
    bolt_count: int = integer("Number of bolts", "N", example=6, at_least=2, at_most=100, when={"pattern": "circle"}),
    circle_diameter: float = number(Length, "Bolt circle diameter", "D", example="160 mm", when={"pattern": "circle"}),
    first_angle: float = number(
        Angle, "First bolt, clockwise from the top", default="0 deg", signed=True, when={"pattern": "circle"}
    ),
) -> list[Point]:
    if pattern == "circle":
        angles = [first_angle + 2 * pi * i / bolt_count for i in range(bolt_count)]
        return [(circle_diameter / 2 * clean(sin(a), 1), circle_diameter / 2 * clean(cos(a), 1)) for a in angles]
    if pattern == "rectangle":
        sheet.require(rows == 1 or bool(row_spacing), "row_spacing", "is needed with more than one row.")
        sheet.require(columns == 1 or bool(column_spacing), "column_spacing", "is needed with more than one column.")
        return [
            (i * (column_spacing or 0), j * (row_spacing or 0)) for j in reversed(range(rows)) for i in range(columns)
        ]
    points = [(row["x"], row["y"]) for row in bolts or ()]
    sheet.require(len(set(points)) == len(points), "bolts", "two bolts are in the same place.")
    return points


OUTPUTS = {
    "bolt": output(None, "Bolt", needs="yield_strength", main=True),
    "shear_force": output(Force, "Shear on the critical bolt", main=True),
    "tensile_force": output(Force, "Tension in the critical bolt", main=True),
    "critical_bolt": output(Count, "Critical bolt"),
    "primary_shear": output(Force, "Primary shear"),
    "secondary_shear": output(Force, "Secondary shear"),
    "equivalent_shear": output(Force, "Equivalent shear load"),
    "equivalent_tension": output(Force, "Equivalent tensile load"),
    "required_area": output(Area, "Least area of a bolt", needs="yield_strength"),
    "required_diameter": output(Length, "Diameter of that area", needs="yield_strength"),
    "load_factor": output(Ratio, "Load factor: loads may be multiplied by", needs="yield_strength"),
    "bolt_area": output(Area, "Area of a bolt", needs="thread"),
    "shear_stress": output(Stress, "Maximum shear stress", needs="thread"),
    "principal_stress": output(Stress, "Greatest principal stress", needs="thread"),
    "slip_preload": output(Force, "Preload that prevents slip", needs="friction"),
    "centroid_x": output(Position, "Centroid, x"),
    "centroid_y": output(Position, "Centroid, y"),
    "turning_moment": output(Moment, "Turning moment"),
}
TILTING = {"edge": "About an edge", "centroid": "About the centroid"}
AREAS = {"stress": "Tensile stress area", "core": "Core area", "shank": "Shank area"}


@calculator(
    "bolt-group",
    "Size or rate an eccentrically loaded bolt group",
    page="joints/bolt-groups/",
    outputs=OUTPUTS,
    also_called="bolted bracket, eccentric bolted joint, rivet group, bolt pattern, tilting bracket, pillar crane base",
)
def bolt_group(
    sheet: Worksheet,
    points: list[Point] = pattern_inputs(),
    load: Load = group_loads.load_inputs(force_y="-12 kN", load_x="300 mm"),
    tilting: str = choice("The bracket tilts", TILTING, default="edge", section="Tilting"),
    edge_y: float | None = number(
        Position,
        "Height of the tilting edge",
        "y_e",
        signed=True,
        optional=True,
        when={"tilting": "edge"},
        help="Needed only if the load bends the joint.",
    ),
    thread: str | None = fasteners.thread_input(section="Bolts"),
    property_class: str | None = fasteners.class_input(example="8.8", gives="yield_strength"),
    yield_strength: float | None = number(Stress, "Yield strength", "sigma_y", optional=True),
    safety_factor: float = number(Ratio, "Factor of safety on yield", "n", default=1, example=3, at_least=1),
    allowable_shear: float | None = number(Stress, "Allowable shear stress", "tau_all", instead_of="yield_strength"),
    allowable_tension: float | None = number(Stress, "Allowable tensile stress", "sigma_all", optional=True),
    friction: float | None = number(Ratio, "Friction between the faces", "mu", optional=True, at_most=1),
    area_basis: str = choice("Stress acts on the", AREAS, default="stress", section="Conventions"),
    thread_sizes: str = fasteners.sizes_input(),
) -> None:
    """Treats the bracket as rigid and the bolts as like springs in single shear, with no preload or prying. Adds the
    direct and turning shears as vectors, finds the tension from tilting, and combines them at the worst bolt.
    """
    N = len(points)
    size = max(hypot(x - points[0][0], y - points[0][1]) for x, y in points)
    centroid = clean(fsum(x for x, _ in points) / N, size), clean(fsum(y for _, y in points) / N, size)
    for axis, value in zip("xy", centroid, strict=True):
        sheet.state(
            f"Centroid, {axis}", f"{axis}_bar", value, Position, note=f"The mean of {axis}.", output=f"centroid_{axis}"
        )
    arms = [(clean(x - centroid[0], size), clean(y - centroid[1], size)) for x, y in points]
    acting = group_loads.move_to_centroid(sheet, load, centroid, size)
    J = 0.0
    if acting.T:
        J = sheet.total("Sum of the squared radii", "J", [x * x + y * y for x, y in arms], Squares, of="r_i r_i")
        sheet.require(J > 0, "pattern", "one bolt cannot resist a turning moment.")
    primary, secondaries = acting.primary(N), [acting.secondary(arm, J) for arm in arms]
    shears = [(primary[0] + x, primary[1] + y) for x, y in secondaries]
    on_edge = tilting == "edge" and acting.bends
    if on_edge:
        tilts = _about_edge(sheet, acting, [y for _, y in points], centroid[1], edge_y)
        tensions = [tilting_tension(*tilt) for tilt in tilts]
    else:
        tensions = _about_centroid(sheet, acting, arms)
    forces = [(F_t, hypot(*shear)) for F_t, shear in zip(tensions, shears, strict=True)]

    def shear_limit(sheet: Worksheet, diameter: float) -> float | None:
        if allowable_shear is not None or not (yield_strength or property_class):
            return allowable_shear
        S_y = yield_strength or fasteners.grade(sheet, property_class or "", diameter).yield_strength
        return sheet.apply(shear_from_yield, S_y, safety_factor)

    has_shear_limit = bool(allowable_shear or yield_strength or property_class)
    measure = equivalent_tension if allowable_tension and not has_shear_limit else equivalent_shear
    worst = first_greatest(range(N), lambda i: measure(*forces[i]))
    sheet.table(
        "Force on each bolt",
        {"Bolt": None, "F_s": Force, "F_t": Force},
        [(f"{i + 1}{' (critical)' * (i == worst)}", F_s, F_t) for i, (F_t, F_s) in enumerate(forces)],
    )
    sheet.heading(f"Bolt {worst + 1}")
    F_1 = sheet.apply(primary_shear, acting.shear, N) if acting.shear else 0.0
    F_2 = sheet.apply(secondary_shear, acting.T, group_loads.show_radius(sheet, arms[worst]), J) if acting.T else 0.0
    F_s = (
        sheet.apply(resultant_shear, F_1, F_2, group_loads.show_angle(sheet, primary, secondaries[worst]))
        if F_1 and F_2
        else F_1 + F_2
    )
    F_t = sheet.apply(tilting_tension, *tilts[worst]) if on_edge else tensions[worst]
    sheet.output(critical_bolt=worst + 1, primary_shear=F_1, secondary_shear=F_2, shear_force=F_s, tensile_force=F_t)
    F_se, F_te = (_greatest(sheet, law, forces, worst) for law in (equivalent_shear, equivalent_tension))
    sheet.output(equivalent_shear=F_se, equivalent_tension=F_te)
    sheet.figure(bolt_group_sketch, points, centroid, acting, shears, tensions, worst, edge_y if on_edge else None)
    F_i = None
    if friction is not None:
        F_t, F_s = max(forces, key=lambda pair: slip_preload(pair[1], friction, pair[0]))
        F_i = sheet.apply(slip_preload, F_s, friction, F_t, note="With no factor of safety.", output="slip_preload")
    if not (thread or has_shear_limit or allowable_tension):
        return

    def rate(sheet: Worksheet, bolt: Thread) -> None:
        A = fasteners.show_area(sheet, bolt, area_basis, output="bolt_area")
        areas = []
        for title, name, F, symbols, limit in (
            (
                "Maximum shear stress",
                "shear_stress",
                F_se,
                {"F": "F_se", "sigma": "tau_max", "sigma_all": "tau_all"},
                shear_limit(sheet, bolt.diameter),
            ),
            (
                "Greatest principal stress",
                "principal_stress",
                F_te,
                {"F": "F_te", "sigma": "sigma_1"},
                allowable_tension,
            ),
        ):
            found = sheet.apply(stress, F, A, title=title, symbols=symbols, output=name)
            if limit:
                areas.append(sheet.apply(area_needed, F, limit, symbol="A_r", symbols=symbols))
                sheet.check_at_most(title, found, limit, Stress)
        if areas:
            sheet.output(required_area=max(areas))
            sheet.apply(diameter_needed, max(areas), symbols={"A": "A_r"}, output="required_diameter")
            if max(areas):
                sheet.apply(load_factor, A, max(areas), output="load_factor")

    if has_shear_limit and allowable_shear is None and sheet.origins.get("safety_factor") == "default":
        sheet.warn("No factor of safety was given, so the bolts may be on the point of yielding.")
    if allowable_tension and not has_shear_limit and F_se > 0.55 * F_te:
        sheet.warn("The bolts carry shear, which a limit on tension alone underrates. Give an allowable shear stress.")
    if area_basis == "shank" and any(tensions):
        sheet.warn("Tension passes through the thread, so the shank's area overrates a bolt. It suits a rivet.")
    sheet.heading("Size of the bolts")
    bolt = fasteners.read_thread(sheet, thread) if thread else fasteners.smallest(sheet, thread_sizes, rate)
    sheet.output(bolt=fasteners.specification(bolt, property_class))
    rate(sheet, bolt)
    if N > 1:
        closest = min(hypot(a[0] - b[0], a[1] - b[1]) for i, a in enumerate(points) for b in points[:i])
        sheet.check_at_least("Bolts are 2.5 diameters apart", closest, 2.5 * bolt.diameter, Length)
    if property_class and (F_i or max(tensions)):
        sheet.hand_off(
            "bolt-preload",
            "Check this bolt with its preload",
            thread=bolt.designation,
            property_class=property_class,
            load=sheet.typed(max(tensions) or None, Force),
            preload=sheet.typed(F_i or None, Force),
        )


def _greatest(sheet: Worksheet, law: Equation, forces: list[Point], worst: int) -> float:
    """An equivalent load at the bolt where it is greatest, which now and then is not the critical one."""
    index = first_greatest([worst, *range(len(forces))], lambda i: law(*forces[i]))
    if not forces[index][0]:
        return forces[index][1]
    return sheet.apply(law, *forces[index], note=f"Greatest at bolt {index + 1}." * (index != worst))


def _about_edge(
    sheet: Worksheet, load: Resultant, heights: list[float], y_bar: float, edge: float | None
) -> list[tuple[float, float, float, float]]:
    """The arguments of `tilting_tension` for each bolt."""
    sheet.require(
        not load.M_y, "tilting", "the edge lies along x, but this load bends about y. Tilt about the centroid."
    )
    sense, side = (1, "below the lowest") if load.M_x > 0 else (-1, "above the highest")
    if edge is None:
        raise sheet.error("edge_y", f"is needed, because the load tilts the bracket. It lies {side} bolt.")
    distances = [clean(sense * (y - edge), edge) for y in heights]
    sheet.require(
        min(distances) >= 0 and max(distances) > 0, "edge_y", f"this load tilts the bracket about an edge {side} bolt."
    )
    M_e = sheet.apply(edge_moment, load.M_x, load.F_z, abs(y_bar - edge))
    Q = sheet.total(
        "Sum of the squared distances from the edge", "Q", [l * l for l in distances], Squares, of="l_i l_i"
    )
    if M_e < 0:
        sheet.note("No tilting", "The load presses the bracket down inside its edge.")
    F_d = 0.0
    if load.F_z > 0:
        note = "The pull over the number of bolts. It is counted in the moment too, as textbooks do, which is safe."
        F_d = sheet.state("Direct tension", "F_d", load.F_z / len(heights), Force, note=note)
    return [(F_d, max(M_e, 0), l, Q) for l in distances]


def _about_centroid(sheet: Worksheet, load: Resultant, arms: list[Point]) -> list[float]:
    """The tension in each bolt, if it varies linearly about the centroid. The faces take any compression."""
    sums = fsum(y * y for _, y in arms), fsum(x * x for x, _ in arms), fsum(x * y for x, y in arms)
    slopes = group_loads.bending_slopes(load, *sums)
    if slopes is None:
        raise sheet.error("tilting", "bolts in one line cannot resist bending about that line. Tilt about an edge.")
    if load.bends or load.F_z > 0:
        sheet.note(
            "Tension in the bolts",
            "An equal share of the pull, plus a part in proportion to the distance from the neutral axis, as in a beam.",
        )
    pulls = [load.F_z / len(arms) + slopes[0] * x + slopes[1] * y for x, y in arms]
    return [max(0.0, clean(pull, max(map(abs, pulls)))) for pull in pulls]
