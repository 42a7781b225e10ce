"""Cross-sections that are symmetrical about the plane of bending, and their properties.

Depths are measured from the near face: the top of a straight beam, or the inside of a curved one.
"""

from math import pi
from typing import NamedTuple

from ..engine import Worksheet, choice, input_group, notation, number
from ..engine.inputs import Number
from ..engine.quantities import Area, Length, Position, Ratio, SecondMoment, SectionModulus, Volume

equation = notation(
    b="width; for a trapezoid, at the near face",
    h="depth",
    d="outside diameter",
    d_i="bore",
    b_2="width at the far face",
    A="area",
    I="second moment of area about the centroid",
    I_0="second moment of a part about its own centroid",
    a="distance between the centroids of the part and the whole",
    y_bar="distance from the near face to the centroid",
    c="distance from the centroid to a face",
    Q="first moment of area about the near face",
)


@equation("Area of a rectangle", "A")
def rectangle_area(b: Length, h: Length) -> Area:
    """Its centroid is at half depth."""
    return b * h


@equation("Second moment of a rectangle", "I")
def rectangle_moment(b: Length, h: Length) -> SecondMoment:
    """The depth h lies in the plane of bending."""
    return b * h**3 / 12


@equation("Area of a round section", "A")
def round_area(d: Length, d_i: Length) -> Area:
    """The bore is zero for a solid bar."""
    return pi * (d**2 - d_i**2) / 4


@equation("Second moment of a round section", "I")
def round_moment(d: Length, d_i: Length) -> SecondMoment:
    """About a diameter. The polar moment, for torsion, is twice this."""
    return pi * (d**4 - d_i**4) / 64


@equation("Area of an ellipse", "A")
def ellipse_area(b: Length, h: Length) -> Area:
    """The width and the depth are whole axes, not half ones."""
    return pi * b * h / 4


@equation("Second moment of an ellipse", "I")
def ellipse_moment(b: Length, h: Length) -> SecondMoment:
    """That of a circle of diameter h, narrowed in the ratio b/h."""
    return pi * b * h**3 / 64


@equation("Area of a trapezoid", "A")
def trapezoid_area(b: Length, b_2: Length, h: Length) -> Area:
    """A triangle has one width zero."""
    return (b + b_2) * h / 2


@equation("Centroid of a trapezoid", "y_bar")
def trapezoid_centroid(b: Length, b_2: Length, h: Length) -> Length:
    """From the near face."""
    return h * (b + 2 * b_2) / (3 * (b + b_2))


@equation("Second moment of a trapezoid", "I")
def trapezoid_moment(b: Length, b_2: Length, h: Length) -> SecondMoment:
    """About its centroid."""
    return h**3 * (b**2 + 4 * b * b_2 + b_2**2) / (36 * (b + b_2))


@equation("Centroid", "y_bar")
def centroid(Q: Volume, A: Area) -> Length:
    """From the near face."""
    return Q / A


@equation("Parallel axes", "I")
def parallel_axes(I_0: SecondMoment, A: Area, a: Position) -> SecondMoment:
    """What one part adds to the second moment of the whole."""
    return I_0 + A * a**2


@equation("Section modulus", "Z")
def section_modulus(I: SecondMoment, c: Length) -> SectionModulus:
    """A section that is not symmetrical has one for each face."""
    return I / c


class Strip(NamedTuple):
    """A layer between two depths, with its width at each."""

    start: float
    end: float
    width: float
    end_width: float


class Section(NamedTuple):
    """A circle or an ellipse has no strips. `hollow` is the bore of a tube, or the inside width of a box."""

    depth: float
    area: float
    centroid: float
    second_moment: float
    strips: tuple[Strip, ...] = ()
    hollow: float = 0.0
    ellipse_width: float = 0.0

    @property
    def width(self) -> float:
        """At the near face, or across the middle of an ellipse. Zero for a circle."""
        return self.strips[0].width if self.strips else self.ellipse_width


SHAPES = {
    "rectangle": "Rectangle",
    "circle": "Circle",
    "tube": "Round tube",
    "ellipse": "Ellipse",
    "box": "Rectangular tube",
    "trapezoid": "Trapezoid or triangle",
    "tee": "T-section",
    "i-section": "I-section",
}
_FLAT, _FLANGED = {"shape": "rectangle ellipse box trapezoid tee i-section"}, {"shape": "tee i-section"}


def _built_up(sheet: Worksheet, layers: dict[str, tuple[float, float]], hollow: float = 0.0) -> Section:
    """Rectangles, each a width and a thickness, stacked from the near face."""
    strips, depth = [], 0.0
    for b, t in layers.values():
        strips.append(Strip(depth, depth + t, b, b))
        depth += t
    areas = [rectangle_area(b, t) for b, t in layers.values()]
    middles = [(strip.start + strip.end) / 2 for strip in strips]
    own = [rectangle_moment(b, t) for b, t in layers.values()]
    columns = {"Part": None, "A_i": Area, "y_i": Length, "I_0 = bh³/12": SecondMoment}
    note = "Each y_i is the distance from the near face to the middle of that part. Below, a_i is y_i − ȳ."
    sheet.table("Split it into rectangles", columns, zip(layers, areas, middles, own, strict=True), note=note)
    A = sheet.total("Area", "A", areas, Area, of="A_i")
    Q = sheet.total("First moment", "Q", (a * y for a, y in zip(areas, middles, strict=True)), Volume, of="A_i y_i")
    y_bar = sheet.apply(centroid, Q, A)
    parts = [
        sheet.apply(
            parallel_axes,
            I_0,
            area,
            y - y_bar,
            title=f"{name}, about the centroid",
            symbol="I_i",
            symbols={"A": "A_i", "a": "a_i"},
        )
        for name, area, y, I_0 in zip(layers, areas, middles, own, strict=True)
    ]
    I = sheet.total("Second moment of area", "I", parts, SecondMoment, of="I_i")
    return Section(depth, A, y_bar, I, tuple(strips), hollow)


def round_section(sheet: Worksheet, d: float, bore: float = 0.0) -> Section:
    return Section(d, sheet.apply(round_area, d, bore), d / 2, sheet.apply(round_moment, d, bore), (), bore)


def rectangular_section(sheet: Worksheet, b: float, h: float) -> Section:
    A, I = sheet.apply(rectangle_area, b, h), sheet.apply(rectangle_moment, b, h)
    return Section(h, A, h / 2, I, (Strip(0, h, b, b),))


@input_group
def section_inputs(
    sheet: Worksheet,
    shape: str = choice("Section", SHAPES, default="rectangle", aliases={"t": "tee", "i": "i-section"}),
    diameter: float = number(Length, "Diameter", "d", example="80 mm", when={"shape": "circle tube"}),
    bore: float | None = number(Length, "Bore", "d_i", example="60 mm", when={"shape": "tube"}, at_least=0),
    bore_ratio: float | None = number(
        Ratio, "Bore over diameter", "k", instead_of="bore", when={"shape": "tube"}, below=1
    ),
    depth: float = number(Length, "Overall depth", "h", example="120 mm", when=_FLAT, help="In the plane of bending."),
    width: float = number(
        Length, "Width at the near face", "b", example="90 mm", when=_FLAT, help="For an ellipse, across its middle."
    ),
    far_width: float | None = number(
        Length, "Width at the far face", "b_2", example="30 mm", when={"shape": "trapezoid i-section"}, at_least=0
    ),
    flange_thickness: float = number(Length, "Flange thickness", "t_f", example="20 mm", when=_FLANGED),
    far_flange_thickness: float | None = number(
        Length, "Thickness of the far flange", "t_2", optional=True, when={"shape": "i-section"}, help="If it differs."
    ),
    web_thickness: float = number(Length, "Web thickness", "t_w", example="15 mm", when=_FLANGED),
    wall: float = number(Length, "Wall thickness", "t", example="8 mm", when={"shape": "box"}),
) -> Section:
    """A section's area, centroid and second moment, with the working shown. A T has its flange at the near face."""
    sheet.heading("The section")
    if shape in ("circle", "tube"):
        hole = bore or (bore_ratio or 0.0) * diameter
        sheet.require(hole < diameter, "bore", "must be less than the diameter.")
        return round_section(sheet, diameter, hole)
    if shape == "rectangle":
        return rectangular_section(sheet, width, depth)
    if shape == "ellipse":
        A, I = sheet.apply(ellipse_area, width, depth), sheet.apply(ellipse_moment, width, depth)
        return Section(depth, A, depth / 2, I, ellipse_width=width)
    b_2 = far_width or 0.0
    if shape == "trapezoid":
        declared = {"b": sheet.calculator.inputs["width"], "b_2": sheet.calculator.inputs["far_width"]}
        symbols = {name: spec.symbol for name, spec in declared.items() if isinstance(spec, Number)}
        A, y_bar, I = (
            sheet.apply(f, width, b_2, depth, symbols=symbols)
            for f in (trapezoid_area, trapezoid_centroid, trapezoid_moment)
        )
        return Section(depth, A, y_bar, I, (Strip(0, depth, width, b_2),))
    if shape == "box":
        sheet.require(2 * wall < min(width, depth), "wall", "must be less than half the width and half the depth.")
        layers = {"Near wall": (width, wall), "Both sides": (2 * wall, depth - 2 * wall), "Far wall": (width, wall)}
        return _built_up(sheet, layers, width - 2 * wall)
    t_2 = 0.0 if shape == "tee" else far_flange_thickness or flange_thickness
    sheet.require(flange_thickness + t_2 < depth, "flange_thickness", "leaves no room for the web within the depth.")
    sheet.require(
        web_thickness <= min(width, b_2 if t_2 else width), "web_thickness", "cannot exceed a flange's width."
    )
    layers = {"Flange": (width, flange_thickness), "Web": (web_thickness, depth - flange_thickness - t_2)}
    return _built_up(sheet, layers | ({"Far flange": (b_2, t_2)} if t_2 else {}))
