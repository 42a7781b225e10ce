"""Stress in a curved beam, such as a crane hook or a C-frame, by Winkler's theory."""

from math import log, pi, sqrt

from ..engine import Equation, Worksheet, calculator, choice, notation, number, output
from ..engine.quantities import Area, Force, Length, Moment, Position, Ratio, Stress
from . import bending, sections
from .allowable import (
    STRENGTH_OUTPUTS,
    Allowable,
    allowable_inputs,
    allowed_multiple,
    compression_input,
    rate_and_scale,
)
from .drawings import stress_across
from .sections import Section

equation = notation(
    A="area",
    b="width",
    b_i="width at the inside",
    b_o="width at the outside",
    d="diameter of a round section",
    h="depth",
    r="radius of a fibre",
    r_i="inner radius",
    r_o="outer radius",
    R="radius of the centroid",
    R_n="radius of the neutral axis in pure bending",
    e="shift of the neutral axis",
    S="integral of dA/r over the section",
    y_bar="distance from the inner face to the centroid",
    P="load, positive if it opens the curve",
    a="distance of the load beyond the centre of curvature",
    M="moment about the centroid, positive if it opens the curve",
    M_0="applied couple",
)

STRAIGHT = 100
"""Beyond this many depths of radius, the shift of the neutral axis is lost in rounding."""
TRIAL_LOAD = 1000.0


@equation("Radius of the centroid", "R")
def centroid_radius(r_i: Length, y_bar: Length) -> Length:
    """Moments are taken about this point."""
    return r_i + y_bar


@equation("Integral for a rectangle", "S")
def rectangle_integral(b: Length, r_i: Length, r_o: Length) -> Length:
    """For a T or an I, add one such term for each rectangle."""
    return b * log(r_o / r_i)


@equation("Integral for a trapezoid", "S")
def trapezoid_integral(b_i: Length, b_o: Length, r_i: Length, r_o: Length) -> Length:
    """The width changes linearly with the radius."""
    return (b_i * r_o - b_o * r_i) / (r_o - r_i) * log(r_o / r_i) - (b_i - b_o)


@equation("Integral for a circle", "S")
def circle_integral(d: Length, R: Length) -> Length:
    """For a tube, subtract that of the bore."""
    return pi * d**2 / (2 * R + sqrt(4 * R**2 - d**2))


@equation("Integral for an ellipse", "S")
def ellipse_integral(b: Length, h: Length, R: Length) -> Length:
    """That of a circle of diameter h, narrowed in the ratio b/h."""
    return pi * b * h / (2 * R + sqrt(4 * R**2 - h**2))


@equation("Radius of the neutral axis", "R_n")
def neutral_radius(A: Area, S: Length) -> Length:
    """Always less than the radius of the centroid."""
    return A / S


@equation("Shift of the neutral axis", "e")
def shift(R: Length, R_n: Length) -> Length:
    """A small difference of large numbers: by hand, carry six figures in both."""
    return R - R_n


@equation("Load line beyond the centre", "a", where={"l": "distance of the load from the inner face"})
def offset_from_throat(l: Length, r_i: Length) -> Position:
    """The drawing of a press or a clamp gives the depth of its throat."""
    return l - r_i


@equation("Moment about the centroid", "M")
def moment(P: Force, R: Length, a: Position, M_0: Moment) -> Moment:
    """The load on a hook passes through the centre of curvature, so its a is zero."""
    return P * (R + a) + M_0


@equation("Stress in a curved beam", "sigma")
def fibre_stress(P: Force, A: Area, M: Moment, R_n: Length, r: Length, e: Length) -> Stress:
    """Direct stress plus bending stress, on the section that is square to the load."""
    return P / A + M * (R_n - r) / (A * e * r)


@equation("Safe load", "P_all", where={"lambda_": "multiple of the loads that is allowed"})
def safe_load(lambda_: Ratio, P: Force) -> Force:
    """The load that just brings the worst fibre to its allowable stress."""
    return lambda_ * P


OUTPUTS = {
    "inner_stress": output(Stress, "Stress at the inside", main=True),
    "outer_stress": output(Stress, "Stress at the outside", main=True),
    "safe_load": output(Force, "Safe load", needs="yield_strength", main=True),
    **STRENGTH_OUTPUTS,
    "required_radius": output(Length, "Inner radius at that depth"),
    "area": output(Area, "Area"),
    "centroid_radius": output(Length, "Radius of the centroid"),
    "neutral_radius": output(Length, "Radius of the neutral axis"),
    "neutral_shift": output(Length, "Shift of the neutral axis"),
    "moment": output(Moment, "Moment about the centroid"),
    "straight_stress": output(Stress, "Inner stress if it were straight"),
}


def _terms(section: Section, r_i: float) -> list[tuple[int, Equation, tuple[float, ...]]]:
    """The parts of the integral of dA/r: for each, its sign, its equation and the arguments."""
    R = r_i + section.centroid
    if section.ellipse_width:
        return [(1, ellipse_integral, (section.ellipse_width, section.depth, R))]
    if not section.strips:
        return [(sign, circle_integral, (d, R)) for sign, d in ((1, section.depth), (-1, section.hollow)) if d]
    return [
        (1, rectangle_integral, (b_i, r_i + start, r_i + end))
        if b_i == b_o
        else (1, trapezoid_integral, (b_i, b_o, r_i + start, r_i + end))
        for start, end, b_i, b_o in section.strips
    ]


def _integral(sheet: Worksheet, section: Section, r_i: float) -> float:
    terms = _terms(section, r_i)
    own = {"S": "S_i", "r_i": "r_1", "r_o": "r_2"} if len(terms) > 1 else {}
    note = "Of one part, which runs from the radius r_1 to r_2." if own else ""
    parts = [
        sign * sheet.apply(term, *values, symbols=own, note=note * ("r_i" in term.arguments))
        for sign, term, values in terms
    ]
    return parts[0] if len(parts) == 1 else sheet.total("Integral for the section", "S", parts, Position, of="S_i")


def _face_stresses(section: Section, r_i: float, P: float, M: float) -> list[float]:
    """At the inside and the outside, with no working shown."""
    A, c = section.area, section.centroid
    if r_i > STRAIGHT * section.depth:
        return [bending.normal_stress(P, A, M, y, section.second_moment) for y in (c, c - section.depth)]
    R_n = neutral_radius(A, sum(sign * term(*arguments) for sign, term, arguments in _terms(section, r_i)))
    return [fibre_stress(P, A, M, R_n, r, shift(r_i + c, R_n)) for r in (r_i, r_i + section.depth)]


def _safe_load(sheet: Worksheet, allowable: Allowable, compression: float | None) -> float:
    """Scales up the trial load, whose stresses are on the sheet."""
    multiple = allowed_multiple(sheet, (sheet["inner_stress"], sheet["outer_stress"]), allowable, compression)
    return sheet.apply(safe_load, multiple, TRIAL_LOAD, output="safe_load")


@calculator(
    "curved-beam",
    "Stress in a hook or curved beam",
    page="stress/curved-beams/",
    outputs=OUTPUTS,
    also_called="crane hook, C-frame, C-clamp, punch frame, open ring, Winkler-Bach",
)
def curved_beam(
    sheet: Worksheet,
    section: Section = sections.section_inputs(
        shape="trapezoid",
        width={"label": "Width at the inside", "symbol": "b_i"},
        far_width={"label": "Width at the outside", "symbol": "b_o"},
        far_flange_thickness={"label": "Thickness of the outer flange"},
    ),
    inner_radius: float | None = number(Length, "Inner radius", "r_i", example="50 mm", section="Curve and loads"),
    mean_radius: float | None = number(Length, "Radius of the centroid", "R", instead_of="inner_radius"),
    load: float | None = number(
        Force,
        "Load",
        "P",
        example="90 kN",
        optional=True,
        signed=True,
        help="Positive if it opens the curve. Leave it empty to find the safe load.",
    ),
    load_offset: float | None = number(
        Position, "Load line beyond the centre of curvature", "a", optional=True, signed=True, help="Empty for a hook."
    ),
    throat: float | None = number(Length, "Load line from the inner face", "l", instead_of="load_offset"),
    bending_moment: float = number(
        Moment, "Added couple", "M_0", default=0, signed=True, help="Positive if it opens the curve."
    ),
    allowable: Allowable | None = allowable_inputs(yield_strength="380 MPa", factor_of_safety=3.5),
    allowable_compression: float | None = compression_input(),
    resize: str = choice(
        "For the least depth",
        {"section": "Keep the inner radius", "curve": "Scale the radius with the section"},
        default="section",
    ),
) -> None:
    """Winkler's theory: plane sections stay plane, so the bending stress is hyperbolic across the depth. The direct
    stress is added. Radial stress, and the curling of thin flanges, are left out. The least depth scales every
    dimension of the section together, and leaves the loads and the given offset as they are.
    """
    rule = "or a couple is needed. To find the safe load, leave both empty and give a strength."
    sheet.require(bool(load or bending_moment or (allowable and load is None)), "load", rule)
    sheet.heading("The neutral axis")
    r_i = inner_radius or (mean_radius or 0.0) - section.centroid
    given = "inner_radius" if inner_radius else "mean_radius"
    sheet.require(r_i > 0, given, "must exceed the distance from the inner face to the centroid.")
    rule = f"is over {STRAIGHT} times the depth. Treat the member as a straight beam."
    sheet.require(r_i <= STRAIGHT * section.depth, given, rule)
    A = section.area
    R = sheet.apply(centroid_radius, r_i, section.centroid, output="centroid_radius")
    R_n = sheet.apply(neutral_radius, A, _integral(sheet, section, r_i), output="neutral_radius")
    sheet.require(R_n < R, given, "is too large for this section to act as a curved beam.")
    e = sheet.apply(shift, R, R_n, note="Worked from the unrounded radii.", output="neutral_shift")
    sheet.output(area=A)

    def load_with(P: float) -> float:
        """Shows and records the stress at each face, and returns the moment."""
        M = sheet.apply(moment, P, R, a, bending_moment, output="moment")
        for face, r in (("inner", r_i), ("outer", r_i + section.depth)):
            title, symbols = f"Stress at the {face} fibre", {"r": f"r_{face[0]}"}
            sheet.apply(fibre_stress, P, A, M, R_n, r, e, title=title, symbols=symbols, output=f"{face}_stress")
        return M

    sheet.heading("Stresses")
    a = sheet.apply(offset_from_throat, throat, r_i) if throat else load_offset or 0.0
    P = load or 0.0
    if allowable and not (P or bending_moment):
        load_with(sheet.state("Trial load", "P", TRIAL_LOAD, Force, note="Any will do: the result is scaled from it."))
        P = _safe_load(sheet, allowable, allowable_compression)
        sheet.heading("Stresses under the safe load")
    M = load_with(P)
    I, c = section.second_moment, section.centroid
    title = "For comparison: the inner fibre of a straight beam"
    sheet.apply(bending.normal_stress, P, A, M, c, I, title=title, symbols={"y": "y_bar"}, output="straight_stress")
    if 0.6 * section.depth > R:
        sheet.warn(
            "The centroid's radius is under 0.6 of the depth. So sharp a bend is a notch, and this theory is rough."
        )
    if len(section.strips) > 1:
        sheet.note("Not included", "Thin flanges curl, and thin webs carry radial stress. Keep both stocky.")

    def stresses(scale: float) -> list[float]:
        """Those of the given section, under loads scaled down in place of scaling it up."""
        inner = r_i * scale if resize == "curve" else r_i
        M = moment(P, inner + c * scale, offset_from_throat(throat, inner) if throat else a, bending_moment)
        return _face_stresses(section, inner / scale, P / scale**2, M / scale**3)

    loaded = load or bending_moment
    scale = rate_and_scale(sheet, section, stresses, allowable, allowable_compression) if loaded else None
    if scale and resize == "curve":
        sheet.state("Inner radius at that depth", "r_i", scale * r_i, Length, output="required_radius")
    if scale and not bending_moment:
        sheet.apply(safe_load, sheet["load_factor"], P, output="safe_load")
    sheet.figure(
        stress_across,
        section,
        lambda depth: fibre_stress(P, A, M, R_n, r_i + depth, e),
        lambda depth: bending.normal_stress(P, A, M, c - depth, I),
    )
