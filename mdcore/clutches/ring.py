"""Equations of a ring-shaped friction face, flat or conical, under uniform pressure or uniform wear."""

from math import acos, cbrt, cos, pi, sin, sqrt

from ..engine import notation
from ..engine.quantities import Angle, Count, Force, Length, Moment, Pressure, Ratio

equation = notation(
    r_o="outer radius of the face",
    r_i="inner radius of the face",
    R="friction radius",
    b="width of the face",
    k="outer radius over inner radius",
    q="mean radius over face width",
    mu="coefficient of friction",
    W="axial force",
    p_max="greatest pressure",
    p_m="mean pressure",
    T="torque capacity",
    T_d="design torque",
    T_1="torque of one flat face",
    T_f="torque of one face",
    n="pairs of rubbing surfaces",
).printing(k_s="K_s")


@equation("Design torque", "T_d", where={"k_s": "service factor", "T_t": "torque transmitted"})
def design_torque(k_s: Ratio, T_t: Moment) -> Moment:
    """The margin lets the clutch accelerate its load, and hold when the friction falls."""
    return k_s * T_t


@equation("Axial force from the mean pressure", "W")
def force_from_mean_pressure(p_m: Pressure, r_o: Length, r_i: Length) -> Force:
    """Holds for either theory, and for a cone as for a plate."""
    return pi * p_m * (r_o**2 - r_i**2)


@equation("Mean pressure", "p_m")
def mean_pressure(W: Force, r_o: Length, r_i: Length) -> Pressure:
    """The force over the area of the ring, seen along the axis."""
    return W / (pi * (r_o**2 - r_i**2))


@equation("Friction radius at uniform pressure", "R")
def radius_uniform_pressure(r_o: Length, r_i: Length) -> Length:
    """For new faces, or flexible ones backed by many springs."""
    return 2 * (r_o**3 - r_i**3) / (3 * (r_o**2 - r_i**2))


@equation("Axial force at uniform wear", "W")
def force_uniform_wear(p_max: Pressure, r_o: Length, r_i: Length) -> Force:
    """The greatest pressure is at the inner edge."""
    return 2 * pi * p_max * r_i * (r_o - r_i)


@equation("Greatest pressure at uniform wear", "p_max")
def greatest_pressure(W: Force, r_o: Length, r_i: Length) -> Pressure:
    """At the inner edge, where the sliding is slowest."""
    return W / (2 * pi * r_i * (r_o - r_i))


@equation("Least pressure at uniform wear", "p_min")
def least_pressure(p_max: Pressure, r_o: Length, r_i: Length) -> Pressure:
    """At the outer edge."""
    return p_max * r_i / r_o


@equation("Friction radius at uniform wear", "R")
def radius_uniform_wear(r_o: Length, r_i: Length) -> Length:
    """For stiff faces that have bedded in. It is simply the mean radius."""
    return (r_o + r_i) / 2


@equation("Force on each spring", "W_s", where={"z": "number of springs"})
def spring_force(W: Force, z: Count) -> Force:
    """With the clutch engaged. Releasing it compresses the springs further."""
    return W / z


@equation("Inner radius for a given ratio, at uniform wear", "r_i")
def inner_from_ratio_wear(T_1: Moment, mu: Ratio, p_max: Pressure, k: Ratio) -> Length:
    """The greatest pressure is at its limit."""
    return cbrt(T_1 / (pi * mu * p_max * (k**2 - 1)))


@equation("Inner radius for a given ratio, at uniform pressure", "r_i")
def inner_from_ratio_pressure(T_1: Moment, mu: Ratio, p_m: Pressure, k: Ratio) -> Length:
    """The pressure is at its limit."""
    return cbrt(3 * T_1 / (2 * pi * mu * p_m * (k**3 - 1)))


@equation("Inner radius for a given ratio and mean pressure", "r_i")
def inner_from_ratio_mean(T_1: Moment, mu: Ratio, p_m: Pressure, k: Ratio) -> Length:
    """At uniform wear, with the limit set on the mean pressure."""
    return cbrt(2 * T_1 / (pi * mu * p_m * (k**2 - 1) * (k + 1)))


@equation("Outer radius from the ratio", "r_o")
def outer_from_ratio(k: Ratio, r_i: Length) -> Length:
    """By the definition of the ratio."""
    return k * r_i


@equation("Outer radius at uniform wear", "r_o")
def outer_from_inner_wear(r_i: Length, T_1: Moment, mu: Ratio, p_max: Pressure) -> Length:
    """For a given inner radius, with the greatest pressure at its limit."""
    return sqrt(r_i**2 + T_1 / (pi * mu * p_max * r_i))


@equation("Outer radius at uniform pressure", "r_o")
def outer_from_inner_pressure(r_i: Length, T_1: Moment, mu: Ratio, p_m: Pressure) -> Length:
    """For a given inner radius, with the pressure at its limit."""
    return cbrt(r_i**3 + 3 * T_1 / (2 * pi * mu * p_m))


@equation("Inner radius at uniform pressure", "r_i")
def inner_from_outer_pressure(r_o: Length, T_1: Moment, mu: Ratio, p_m: Pressure) -> Length:
    """For a given outer radius, with the pressure at its limit."""
    return cbrt(r_o**3 - 3 * T_1 / (2 * pi * mu * p_m))


@equation("Most torque from one flat face", "T_max")
def best_torque(mu: Ratio, p_max: Pressure, r_o: Length) -> Moment:
    """At uniform wear, reached when the inner radius is 0.577 of the outer."""
    return 2 * pi * mu * p_max * r_o**3 / (3 * sqrt(3))


@equation("Inner radius at uniform wear", "r_i", where={"T_max": "most torque from one flat face"})
def inner_from_outer_wear(r_o: Length, T_1: Moment, T_max: Moment) -> Length:
    """The largest root of the cubic. It gives the narrower face and the lighter springs."""
    return 2 * r_o / sqrt(3) * cos(acos(-T_1 / T_max) / 3)


@equation("Face width for a mean pressure", "b")
def width_from_torque(T_f: Moment, mu: Ratio, p_m: Pressure, R: Length) -> Length:
    """With the friction acting at the mean radius. The cone angle cancels."""
    return T_f / (2 * pi * mu * p_m * R**2)


@equation("Mean radius for a given face width", "R")
def radius_from_width(T_f: Moment, mu: Ratio, p_m: Pressure, b: Length) -> Length:
    """With the friction acting at the mean radius."""
    return sqrt(T_f / (2 * pi * mu * p_m * b))


@equation("Mean radius for given proportions", "R")
def radius_from_proportion(q: Ratio, T_f: Moment, mu: Ratio, p_m: Pressure) -> Length:
    """With the friction acting at the mean radius, and a face R/q wide."""
    return cbrt(q * T_f / (2 * pi * mu * p_m))


@equation("Equivalent flat face", "T_1", where={"alpha": "semi-angle of the cone"})
def flat_face_torque(T_d: Moment, alpha: Angle) -> Moment:
    """Takes away the wedge, so that a cone can be sized as a plate."""
    return T_d * sin(alpha)


@equation("Ratio of the radii", "k", where={"alpha": "semi-angle of the cone"})
def ratio_from_proportion(q: Ratio, alpha: Angle) -> Ratio:
    """The edges lie half a face width, along the slope, on each side of the mean radius."""
    return (2 * q + sin(alpha)) / (2 * q - sin(alpha))
