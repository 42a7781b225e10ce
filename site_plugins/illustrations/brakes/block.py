"""Drawings for the page on block brakes."""

from math import cos, pi

from mdcore.brakes.drawings import CENTRE, arc_strip, block_sketch, draw_pin
from mdcore.engine.figures import Figure, Sketch
from mdcore.engine.figures.sketch import arc_points, polar


def single() -> Figure:
    return block_sketch("si", side=-1, clockwise=True, double=False)


def double() -> Figure:
    return block_sketch("si", side=-1, clockwise=True, double=True)


def three_fulcrums() -> Figure:
    sketch = Sketch(
        "Three places for the fulcrum, with the drum turning clockwise. The arrow is the friction on the block.",
        "A fulcrum on the line of friction feels no moment from it. One outside is opposed by it, and one inside is helped.",
    )
    for index, (side, words) in enumerate(
        ((0, "On the line:\nno effect"), (1, "Outside:\nopposes"), (-1, "Inside:\nhelps"))
    ):
        x = index * 3.4
        sketch.line(arc_points((x, 0), 1, 0.1, pi - 0.1))
        sketch.polygon([*arc_points((x, 0), 1, 1.27, pi - 1.27), (x - 0.3, 1.6), (x + 0.3, 1.6)], "solid c1")
        sketch.line([(x - 1.4, 1 + 0.6 * side), (x - 1.4, 1.6), (x + 1.2, 1.6)], "thick")
        sketch.line([(x - 1.7, 1), (x, 1)], "thin dashed muted")
        draw_pin(sketch, (x - 1.4, 1 + 0.6 * side))
        sketch.force((x, 1), 0, style="c5", pull=True)
        sketch.force((x + 1.2, 1.6), -pi / 2, "F", length=22)
        sketch.text((x, 0), words, 0, -18)
    return sketch.finish()


def long_block() -> Figure:
    sketch = Sketch(
        "A long block on a pivot. The pressure is greatest at its middle, and falls off as cos ϕ.",
        "A block covers an angle of two theta. Arrows show its pressure on the drum, longest at the middle.",
        250,
    )
    theta = 1.0
    sketch.line(arc_points(CENTRE, 1, -0.1, pi + 0.1))
    sketch.polygon(arc_strip(1, 1.3, pi / 2 - theta, pi / 2 + theta), "solid c1")
    draw_pin(sketch, (0, 1.16))
    sketch.force((0, 1.3), -pi / 2, "R_N")
    for phi in (theta * step / 4 for step in range(-4, 5)):
        sketch.force(polar(1, pi / 2 + phi), phi - pi / 2, style="c5", length=36 * cos(phi), pull=True)
    sketch.line([polar(0.8, pi / 2 - theta), CENTRE, polar(0.8, pi / 2 + theta)], "thin")
    sketch.angle(CENTRE, pi / 2 - theta, pi / 2 + theta, "2θ", 24)
    sketch.line([(0.06, 1.16), (1.2, 1.16)], "thin muted")
    sketch.line([CENTRE, (1.2, 0)], "thin muted")
    sketch.dimension((1.2, 0), (1.2, 1.16), "h", -4)
    sketch.leader((-0.04, 1.18), "Pivot", -46, 28)
    return sketch.finish()
