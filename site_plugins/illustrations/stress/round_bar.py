"""Drawings for the page on round bars."""

from math import cos, pi, sin

from mdcore.engine.figures import Figure, Point, Sketch


def twist(sketch: Sketch, at: Point, radius: float, sense: int = 1) -> None:
    """A torque, as an arrow that wraps round the front of a horizontal bar."""
    angles = [sense * (-2.5 + i * 0.25) for i in range(21)]
    points = [(at[0] + 0.4 * radius * cos(angle), at[1] + radius * sin(angle)) for angle in angles]
    sketch.line(points[:-1], "c2")
    sketch.arrow(points[-2], points[-1])
    sketch.text((at[0], at[1] + radius), "T", 0, 12, style="c2")


def four_loads() -> Figure:
    sketch = Sketch(
        "Any load on a bar comes down to these four, at the section that you check.",
        "Four bars fixed at one end: pulled, sheared, bent and twisted.",
        230,
    )
    places = {"Axial force": (0, 3.4), "Shear force": (6, 3.4), "Bending moment": (0, 0), "Torque": (6, 0)}
    for name, (x, y) in places.items():
        sketch.rectangle((x, y - 0.45), (x + 3, y + 0.45))
        sketch.ground((x, y + 0.8), (x, y - 0.8), 5)
        sketch.text((x + 1.9, y - 0.8), name, 0, -16)
    sketch.force((3, 3.4), 0, "F", pull=True, length=26)
    sketch.force((8.9, 3.85), -pi / 2, "V", length=26)
    sketch.turn((2.8, 0), -0.35 * pi, 0.35 * pi, "M")
    twist(sketch, (8.7, 0), 0.9)
    return sketch.finish()


def worst_points() -> Figure:
    sketch = Sketch(
        "Bending peaks at A, and transverse shear at B. Torsion and direct stress are the same at both.",
        "A round section beside a straight-line bending stress and a parabolic shear stress.",
        170,
    )
    sketch.circle((0, 0), 1, "solid")
    sketch.line([(-1.2, 0), (5, 0)], "centre")
    for at, name, dx, dy in (((0, 1), "A", 0, 13), ((-1, 0), "B", -8, 10)):
        sketch.dot(at, "filled c5")
        sketch.text(at, name, dx, dy)
    sketch.polygon([(2.3, 1), (3.1, 1), (1.5, -1), (2.3, -1)], "tint c1")
    sketch.polygon([(3.9 + 0.8 * (1 - (i / 10) ** 2), i / 10) for i in range(-10, 11)], "tint c2")
    sketch.text((2.2, -1), "σ from M", 0, -15, style="c1")
    sketch.text((4.2, -1), "τ from V", 0, -15, style="c2")
    return sketch.finish()
