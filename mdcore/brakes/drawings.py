"""Drawings of brakes. Those of levers are diagrams: they show the sense of every force, and are not to scale."""

from collections.abc import Mapping, Sequence
from math import acos, pi

from ..engine import System, show
from ..engine.figures import Figure, Plot, Sketch
from ..engine.figures.sketch import arc_points, polar
from ..engine.figures.svg import Point
from ..engine.quantities import Angle, Length, Time
from ..engine.quantity import Kind

CENTRE = (0.0, 0.0)


def arc_strip(inner: float, outer: float, start: float, end: float) -> list[Point]:
    """The outline of part of a ring about the origin."""
    return [*arc_points(CENTRE, outer, start, end), *arc_points(CENTRE, inner, end, start)]


def draw_rotation(sketch: Sketch, clockwise: bool, radius: float = 20) -> None:
    sketch.dot(CENTRE, size=2)
    sketch.turn(CENTRE, *((1.1 * pi, -0.1 * pi) if clockwise else (-0.1 * pi, 1.1 * pi)), style="c3", radius=radius)


def draw_pin(sketch: Sketch, at: Point) -> None:
    sketch.dot(at, "blank", 5)
    sketch.dot(at, size=1.5)


def _turning(clockwise: bool) -> str:
    return "clockwise" if clockwise else "anticlockwise"


def block_sketch(units: System, side: int, clockwise: bool, double: bool) -> Figure:
    """`side` is 1 for a fulcrum outside the line of friction, −1 for one inside, and 0 for one on it."""
    sense = side if clockwise else -side
    effect = ("helps to apply", "has no moment on", "tries to lift")[sense + 1]
    verdict = f"Friction {effect} the {'upper ' * (double and sense != 0)}lever{'s' * (double and not sense)}."
    sketch = Sketch(
        f"The drum turns {_turning(clockwise)}. {verdict} Forces are those on the block. Not to scale.",
        f"A block brake with its fulcrum {('inside', 'on', 'outside')[side + 1]} the line of friction. {verdict}",
        330 if double else 250,
    )
    sketch.circle(CENTRE, 1, "line")
    if not double:
        sketch.arrow(CENTRE, polar(1, -0.7), "r", "thin")
    draw_rotation(sketch, clockwise, 14)
    left, right, top, height = -2.0, 1.9, 1.5, 1 + 0.5 * side
    for up, tag in ((1, "1"), (-1, "2")) if double else ((1, ""),):
        block = [*arc_points(CENTRE, 1, pi / 2 - 0.35, pi / 2 + 0.35), (-0.343, top), (0.343, top)]
        sketch.polygon([(x, up * y) for x, y in block], "solid c1")
        sketch.line([(left, up * height), (left, up * top), (right, up * top)], "thick")
        sketch.line([(left - 0.3, up), (0, up)], "thin dashed muted")
        draw_pin(sketch, (left, up * height))
        sketch.text((left, up * height), "O", 9, -11 * up)
        sketch.force((right, up * top), -up * pi / 2, length=28)
        sketch.text((right, up * top), "F", 7, 20 * up, style="c2")
        drag = 1 if clockwise == (up > 0) else -1
        sketch.force((0, up), 0 if drag > 0 else pi, style="c5", length=48, pull=True)
        sketch.text((0, up), f"F_{{t{tag}}}", 50 * drag, 9 * up, style="c5")
        sketch.force((0, up), up * pi / 2, style="c5", length=22, pull=True)
        sketch.text((0, up * top), f"R_{{N{tag}}}", 4, 10 * up, style="c5")
    sketch.dimension((left, top), (0, top), "x", 20)
    sketch.dimension((left, top), (right, top), "l", 54)
    if side:
        sketch.dimension((left, min(1, height)), (left, max(1, height)), "a", 16)
    return sketch.finish()


def band_sketch(units: System, lever: str, on_right: bool, clockwise: bool, blocks: bool) -> Figure:
    """Drawn with half a turn of wrap, so that each arm is at right angles to its end of the band."""
    flip = 1 if on_right else -1
    tight = "A" if on_right != clockwise else "B"
    sketch = Sketch(
        f"The drum turns {_turning(clockwise)}, so end {tight} is tight. Arrows show the pull on the lever. Not to scale.",
        f"A band brake on a {lever} lever, with end A on the {'right' if on_right else 'left'}. End {tight} is tight.",
        320,
    )
    drum, low = 0.8 if blocks else 0.95, -2.0
    sketch.circle(CENTRE, drum, "solid")
    for index in range(7 * blocks):
        sketch.polygon(arc_strip(drum, 1, (index + 0.08) * pi / 7, (index + 0.92) * pi / 7), "tint c1 thin")
    draw_rotation(sketch, clockwise)
    sketch.line([(1, low), *arc_points(CENTRE, 1, 0, pi), (-1, low)], "thick c1")
    fulcrum, end = {"simple": -1, "differential": -0.4, "additive": -1.9}[lever] * flip, 2.6 * flip
    sketch.line([(flip * min(-1, flip * fulcrum), low), (end, low)], "thick")
    for name, x in (("A", 1.0 * flip), ("B", -1.0 * flip)):
        sketch.force((x, low), pi / 2, style="c5", length=36, pull=True)
        sketch.text((x, low), "T_1 tight" if name == tight else "T_2 slack", 8 * x, 38, style="c5")
        sketch.text((x, low), name, 7 * x, 11, style="bold")
        sketch.dot((x, low))
    draw_pin(sketch, (fulcrum, low))
    sketch.text((fulcrum, low), "O", 7 * flip, 11)
    sketch.force((end, low), -pi / 2, "F", length=28)
    spans = [(flip, "a", 38 if lever == "additive" else 14), (end, "l", 62 if lever == "additive" else 38)]
    for x, label, drop in spans + [(-flip, "b", 14)] * (lever != "simple"):
        sketch.dimension((min(x, fulcrum), low), (max(x, fulcrum), low), label, -drop)
    return sketch.finish()


def rope_sketch(units: System) -> Figure:
    sketch = Sketch(
        "A rope brake. The drum tries to lift the dead load, so that end is the tight one. Not to scale.",
        "A rope makes one turn round a drum. A weight hangs from one end, and a spring balance holds the other.",
        250,
    )
    sketch.circle(CENTRE, 0.94, "solid")
    sketch.circle(CENTRE, 1, "thick c1")
    draw_rotation(sketch, clockwise=True)
    sketch.line([(-1, -1.4), (-1, 1.2)], "thick c1")
    sketch.rectangle((-1.3, -1.9), (-0.7, -1.4), "solid")
    sketch.rectangle((-1.12, 1.2), (-0.88, 1.8), "blank")
    sketch.line([(-1, 1.8), (-1, 2)])
    sketch.ground((-0.5, 2), (-1.5, 2), 6)
    sketch.text((-0.88, 1.5), "Spring balance, T_2", 8)
    sketch.text((-0.7, -1.65), "Dead load, T_1", 8)
    return sketch.finish()


def draw_shoe(sketch: Sketch, place: str, hinge: float, heel: float, toe: float) -> list[Point]:
    """A shoe on a drum of radius 1, outside it if `hinge` is above 1. Returns its hinge and its tip.

    `place` is "left", or "mirrored" or "turned" for a right shoe hinged at the bottom or at the top.
    """
    outside = hinge > 1
    start = 1.5 * pi - min(0.45 if outside else 0.22, (pi - toe) / 2 + 0.08)
    across, up = {"left": (1, 1), "mirrored": (-1, 1), "turned": (-1, -1)}[place]

    def placed(points: list[Point]) -> list[Point]:
        return [(across * x, up * y) for x, y in points]

    pin, tip = polar(hinge, start), (-0.55, 1.5) if outside else polar(0.72, pi / 2 + 0.3)
    first = min(heel, acos(min(1, 1.16 / hinge))) if outside else heel
    back = arc_points(CENTRE, 1.16 if outside else 0.86, start - first, min(start - toe, pi / 2 + 0.45 + 0.4 * outside))
    lining = (1.02, 1.13) if outside else (0.89, 0.98)
    sketch.polygon(placed(arc_strip(*lining, start - heel, start - toe)), "solid c1")
    sketch.line(placed([pin, *back, tip]), "thick")
    draw_pin(sketch, placed([pin])[0])
    return placed([pin, tip])


def shoes_sketch(units: System, names: Sequence[str], clockwise: bool, hinge: float, heel: float, toe: float) -> Figure:
    """`names` says whether each shoe, from the left, leads or trails. `hinge` is a share of the drum's radius."""
    outside = hinge > 1
    sketch = Sketch(
        f"The drum turns {_turning(clockwise)}. Friction helps to apply a leading shoe, and lifts a trailing one.",
        f"A brake with {'external' if outside else 'internal'} shoes. From the left, they are: {', '.join(names)}.",
        220,
    )
    sketch.circle(CENTRE, 1 if outside else 1.07, "solid")
    sketch.circle(CENTRE, 0.9 if outside else 1, "blank")
    for place, name in zip(("left", "turned" if names[0] == names[-1] else "mirrored"), names, strict=False):
        _, tip = draw_shoe(sketch, place, min(hinge, 2.5), heel, toe)
        outwards = -1 if place == "left" else 1
        if outside:
            sketch.force(tip, 0 if place == "left" else pi, "F", length=26)
        else:
            sketch.force(tip, pi if place == "left" else 0, length=17)
            sketch.text(tip, "F", -7 * outwards, -13 if tip[1] > 0 else 13, "middle", "c2")
        sketch.text(((1.2 if outside else 1.07) * outwards, 0), name.capitalize(), 5 * outwards)
    draw_rotation(sketch, clockwise)
    return sketch.finish()


def _disc(caption: str, description: str) -> Sketch:
    sketch = Sketch(caption, description, 200)
    sketch.circle(CENTRE, 1.04, "solid thin")
    return sketch


def sector_pad_sketch(units: System, r_o: float, r_i: float, theta: float, R: float) -> Figure:
    sizes = [f"{name} = {show(value, Length, units)}" for name, value in (("r_o", r_o), ("R", R), ("r_i", r_i))]
    angle = f"θ = {show(theta, Angle, units)}"
    sketch = _disc("One pad on its disc, to scale. The dashed arc is the friction radius.", f"A sector pad: {angle}.")
    sketch.polygon(arc_strip(r_i / r_o, 1, -theta / 2, theta / 2), "tint c1")
    sketch.line(arc_points(CENTRE, R / r_o, -theta / 2, theta / 2), "thin dashed")
    sketch.line([polar(r_i / r_o, -theta / 2), CENTRE, polar(r_i / r_o, theta / 2)], "thin")
    sketch.dot(CENTRE, size=2)
    sketch.text((1.04, 0), "\n".join([*sizes, angle]), 10)
    return sketch.finish()


def round_pad_sketch(units: System, r_p: float, e: float) -> Figure:
    sizes = f"r_p = {show(r_p, Length, units)}\ne = {show(e, Length, units)}"
    sketch = _disc("One pad on its disc, to scale.", f"A round pad of radius {show(r_p, Length, units)} on a disc.")
    centre = (e / (e + r_p), 0)
    sketch.circle(centre, r_p / (e + r_p), "tint c1")
    sketch.dimension(CENTRE, centre, "e", 0)
    sketch.dot(CENTRE, size=2)
    sketch.text((1.04, 0), sizes, 10)
    return sketch.finish()


def speeds_plot(units: System, t: float, axis: tuple[str, Kind], lines: Mapping[str, tuple[float, float]]) -> Figure:
    """Each line runs from its first speed to its last in the time `t`, and then stays there."""
    plot = Plot(
        "At a constant torque the speed changes along a straight line. Heat is made only while the surfaces slip.",
        f"Speed against time. Slipping ends after {show(t, Time, units)}.",
        units,
        ("Time", Time),
        axis,
        y_range=(0, 1.1 * max(map(max, lines.values()))),
        height=140,
    )
    plot.band(0, t, "Slipping", "tint c2 edgeless")
    for index, (name, (first, last)) in enumerate(lines.items()):
        plot.curve([(0, first), (t, last), (1.25 * t, last)], name, "c3 dashed" if index else "c1")
    return plot.finish()
