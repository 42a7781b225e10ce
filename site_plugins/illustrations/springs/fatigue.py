"""Drawings for the page on springs in fatigue."""

from math import cos, pi

from mdcore.engine.figures import Figure, Sketch


def load_cycle() -> Figure:
    sketch = Sketch(
        "A preloaded spring's load swings about its mean, and never reverses.",
        "A wave of load against time between a least and a greatest load, with its mean and amplitude marked.",
        170,
    )
    sketch.arrow((0, 0), (215, 0), "Time", "line")
    sketch.arrow((0, 0), (0, 105), "", "line")
    sketch.line([(x, 58 - 34 * cos(2 * pi * x / 80)) for x in range(0, 181, 2)], "c1")
    for y, name in ((24, "W_{min}"), (58, "W_m"), (92, "W_{max}")):
        sketch.line([(0, y), (200, y)], "thin dashed muted")
        sketch.text((0, y), name, -5)
    sketch.dimension((195, 58), (195, 92), "W_a", -1)
    return sketch.finish()


def soderberg_diagram() -> Figure:
    sketch = Sketch(
        "The modified Soderberg diagram. Triangles PQD and AEB are similar.",
        "The failure line runs from A, at half the endurance limit on both axes, to B, the yield strength. CD is parallel to it.",
        220,
    )
    A, B, C, D, P = (70, 70), (220, 0), (44.5, 44.5), (140, 0), (92, 22.4)
    sketch.polygon([(0, 0), C, D], "tint c1 edgeless")
    sketch.arrow((0, 0), (240, 0), "τ_m", "line")
    sketch.arrow((0, 0), (0, 95), "τ_a", "line")
    sketch.line([(0, 0), A], "thin muted")
    sketch.line([A, B], "c5")
    sketch.line([C, D], "c1")
    sketch.line([(0, 70), A, (70, 0)], "thin dashed")
    sketch.line([P, (92, 0)], "thin dashed")
    for point, name in ((A, "A"), (B, "B"), (C, "C"), (D, "D"), (P, "P")):
        sketch.dot(point)
        sketch.text(point, name, 0, 12)
    sketch.text((70, 0), "E", -4, 8)
    sketch.text((92, 0), "Q", 4, 8)
    for x, name in ((70, "τ_e/2"), (140, "τ_y/n_s"), (220, "τ_y")):
        sketch.text((x, 0), name, 0, -13)
    sketch.text((0, 70), "τ_e/2", -5)
    sketch.text((140, 38), "Failure line", 8, 8, style="c5")
    return sketch.finish()
