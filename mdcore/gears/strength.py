"""The equations of Lewis for bending, of Barth, Buckingham and Spotts for dynamic load, and of Hertz for wear."""

from math import cbrt, cos, pi, sin, sqrt

from ..engine import notation
from ..engine.quantities import (
    Angle,
    Count,
    Force,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Power,
    Ratio,
    Speed,
    Stress,
    Velocity,
)
from . import teeth

equation = notation(
    teeth.equation,
    b="face width",
    Y="Lewis form factor, π included",
    c_1="first constant of the tooth system",
    c_2="second constant of the tooth system",
    k_C="deformation constant of the tooth system",
    k_b="face width, in modules",
    sigma_b="allowable bending stress",
    S_ut="tensile strength",
    F_t="tangential force",
    F_d="dynamic load",
    F_eff="effective load",
    C_s="service factor",
    C_v="velocity factor",
    v="pitch-line velocity",
    v_0="constant of the velocity factor",
    C="deformation factor",
    e="tooth error of the pair",
    e_0="fixed part of the tolerance",
    e_1="rate at which the tolerance grows with size",
    w="load per width that flattens the error",
    psi="helix angle",
    E_p="Young's modulus of the pinion",
    E_g="Young's modulus of the gear",
    nu="Poisson's ratio",
    Q="ratio factor",
    K="load-stress factor",
    sigma_c="surface endurance strength",
    HB="Brinell hardness",
    S="beam or wear strength",
    n="factor of safety",
    rho_p="radius of curvature of the pinion's tooth",
    rho_g="radius of curvature of the gear's tooth",
).printing(S_ut="sigma_u", C_s="K_s")


@equation("Lewis form factor", "Y")
def form_factor(c_1: Ratio, c_2: Ratio, z: Count) -> Ratio:
    """A fit for 12 teeth or more, loaded at the tip. The bracket alone is the y that goes with the circular pitch."""
    return pi * (c_1 - c_2 / z)


@equation("Allowable bending stress", "sigma_b")
def allowable_stress(S_ut: Stress) -> Stress:
    """A textbook estimate of a tooth's endurance limit."""
    return S_ut / 3


@equation("Beam strength", "S_b")
def beam_strength(m: Length, b: Length, sigma_b: Stress, Y: Ratio) -> Force:
    """Lewis's equation: the tangential force at the tip of one tooth that raises its root to the allowable stress."""
    return m * b * sigma_b * Y


@equation("Bending stress", "sigma")
def bending_stress(F_eff: Force, m: Length, b: Length, Y: Ratio) -> Stress:
    """Nominal: it leaves out the stress concentration of the fillet."""
    return F_eff / (m * b * Y)


@equation("Module for bending", "m")
def lewis_module(
    n: Ratio, C_s: Ratio, T_p: Moment, C_v: Ratio, z_p: Count, k_b: Ratio, sigma_b: Stress, Y: Ratio
) -> Length:
    """For spur gears. The stress and the form factor are those of the weaker wheel, but the teeth are the pinion's."""
    return cbrt(2 * n * C_s * T_p / (C_v * z_p * k_b * sigma_b * Y))


@equation("Velocity factor", "C_v")
def barth_factor(v_0: Velocity, v: Velocity) -> Ratio:
    """Barth's form. The more accurate the teeth, the larger the constant."""
    return v_0 / (v_0 + v)


@equation("Velocity factor", "C_v", units={"v": "m/s"}, empirical=True)
def precision_factor(v: Velocity) -> Ratio:
    """For shaved, ground or lapped teeth."""
    return 5.6 / (5.6 + sqrt(v))


@equation("Velocity factor", "C_v", units={"v": "m/s"}, empirical=True)
def high_speed_factor(v: Velocity) -> Ratio:
    """Some books use it for fast gears. It is several times more severe than the form with 5.6."""
    return 0.75 / (0.75 + sqrt(v))


@equation("Effective load", "F_eff")
def effective_load(C_s: Ratio, F_t: Force, C_v: Ratio) -> Force:
    """The transmitted force, raised for overloads and for the impact of the teeth."""
    return C_s * F_t / C_v


@equation("Pitch error of one wheel", "e", units={"e": "um", "e_0": "um", "m": "mm", "d": "mm"}, empirical=True)
def pitch_error(e_0: Length, e_1: Ratio, m: Length, d: Length) -> Length:
    """The tolerance on adjacent pitches, for a grade of accuracy. The errors of the two wheels add."""
    return e_0 + e_1 * (m + 0.25 * sqrt(d))


@equation("Deformation factor", "C")
def deformation_factor(k_C: Ratio, E_p: Modulus, E_g: Modulus) -> Stress:
    """The stiffness of a pair of teeth, for each unit of face width."""
    return k_C / (1 / E_p + 1 / E_g)


@equation("Load per width that flattens the error", "w")
def error_load(C: Stress, e: Length) -> LineLoad:
    """Some books tabulate this product, and call it C."""
    return C * e


@equation(
    "Buckingham's dynamic load",
    "F_d",
    units={"F_d": "N", "v": "m/s", "w": "N/mm", "b": "mm", "F_t": "N"},
    empirical=True,
)
def buckingham_load(v: Velocity, w: LineLoad, b: Length, F_t: Force) -> Force:
    """The increment over the transmitted force."""
    return 21 * v * (w * b + F_t) / (21 * v + sqrt(w * b + F_t))


@equation(
    "Buckingham's dynamic load",
    "F_d",
    units={"F_d": "N", "v": "m/s", "w": "N/mm", "b": "mm", "F_t": "N"},
    empirical=True,
)
def helical_buckingham_load(v: Velocity, w: LineLoad, b: Length, psi: Angle, F_t: Force) -> Force:
    """The increment over the transmitted force, for helical teeth."""
    return 21 * v * (w * b * cos(psi) ** 2 + F_t) * cos(psi) / (21 * v + sqrt(w * b * cos(psi) ** 2 + F_t))


@equation(
    "Spotts's dynamic load",
    "F_d",
    units={"F_d": "N", "e": "mm", "N_p": "rpm", "b": "mm", "d_p": "mm", "d_g": "mm"},
    empirical=True,
)
def spotts_load(e: Length, N_p: Speed, z_p: Count, b: Length, d_p: Length, d_g: Length) -> Force:
    """The increment over the transmitted force, for solid steel spur gears. Written with radii, the constant is 2530."""
    return e * N_p * z_p * b * d_p * d_g / (5060 * sqrt(d_p**2 + d_g**2))


@equation("Effective load", "F_eff")
def load_with_increment(C_s: Ratio, F_t: Force, F_d: Force) -> Force:
    """The dynamic load takes the place of the velocity factor. Never use both."""
    return C_s * F_t + F_d


@equation("Radius of curvature", "rho")
def curvature_radius(d: Length, phi: Angle) -> Length:
    """Of an involute, where it crosses the pitch circle."""
    return d * sin(phi) / 2


@equation("Contact stress", "sigma_H")
def contact_stress(
    F_eff: Force, b: Length, phi: Angle, rho_p: Length, rho_g: Length, nu: Ratio, E_p: Modulus, E_g: Modulus
) -> Stress:
    """Hertz's peak pressure between two cylinders, taken at the pitch point with one pair of teeth in contact."""
    return sqrt(F_eff / (pi * b * cos(phi)) * (1 / rho_p + 1 / rho_g) / ((1 - nu**2) * (1 / E_p + 1 / E_g)))


@equation("Ratio factor", "Q")
def ratio_factor(z_g: Count, z_p: Count) -> Ratio:
    """For external gears. It runs from 1 for equal wheels to 2 for a rack."""
    return 2 * z_g / (z_g + z_p)


@equation("Load-stress factor", "K")
def load_stress_factor(sigma_c: Stress, phi: Angle, E_p: Modulus, E_g: Modulus) -> Stress:
    """From Hertz's stress with Poisson's ratio 0.3. It gives a tangential force."""
    return sigma_c**2 * sin(phi) * cos(phi) * (1 / E_p + 1 / E_g) / 1.4


@equation("Load-stress factor, Buckingham's form", "K")
def buckingham_stress_factor(sigma_c: Stress, phi: Angle, E_p: Modulus, E_g: Modulus) -> Stress:
    """It takes the force normal to the tooth as equal to the tangential force."""
    return sigma_c**2 * sin(phi) * (1 / E_p + 1 / E_g) / 1.4


@equation("Surface strength needed", "sigma_c")
def needed_surface_strength(K: Stress, phi: Angle, E_p: Modulus, E_g: Modulus) -> Stress:
    """The load-stress factor's equation, turned round."""
    return sqrt(1.4 * K / (sin(phi) * cos(phi) * (1 / E_p + 1 / E_g)))


@equation("Surface strength needed, Buckingham's form", "sigma_c")
def buckingham_needed_strength(K: Stress, phi: Angle, E_p: Modulus, E_g: Modulus) -> Stress:
    """The load-stress factor's equation, turned round."""
    return sqrt(1.4 * K / (sin(phi) * (1 / E_p + 1 / E_g)))


@equation("Load-stress factor of steel", "K", units={"K": "MPa"}, empirical=True)
def steel_stress_factor(HB: Ratio) -> Stress:
    """For two steel wheels with a pressure angle of 20°."""
    return 0.16 * (HB / 100) ** 2


@equation("Surface endurance strength", "sigma_c", units={"sigma_c": "MPa"}, empirical=True)
def surface_strength(HB: Ratio) -> Stress:
    """For steel."""
    return 2.65 * HB


@equation("Surface endurance strength, Buckingham's rule", "sigma_c", units={"sigma_c": "MPa"}, empirical=True)
def buckingham_surface_strength(HB: Ratio) -> Stress:
    """For steel."""
    return 2.8 * HB - 70


@equation("Hardness needed", "HB", units={"K": "MPa"}, empirical=True)
def steel_hardness(K: Stress) -> Ratio:
    """For two steel wheels with a pressure angle of 20°."""
    return 100 * sqrt(K / 0.16)


@equation("Hardness needed", "HB", units={"sigma_c": "MPa"}, empirical=True)
def hardness(sigma_c: Stress) -> Ratio:
    """For steel."""
    return sigma_c / 2.65


@equation("Hardness needed, Buckingham's rule", "HB", units={"sigma_c": "MPa"}, empirical=True)
def buckingham_hardness(sigma_c: Stress) -> Ratio:
    """For steel."""
    return (sigma_c + 70) / 2.8


@equation("Wear strength", "S_w")
def wear_strength(b: Length, Q: Ratio, d_p: Length, K: Stress) -> Force:
    """Buckingham's equation: the tangential force that the flanks can carry without pitting."""
    return b * Q * d_p * K


@equation("Load-stress factor needed", "K")
def needed_stress_factor(n: Ratio, F_eff: Force, b: Length, Q: Ratio, d_p: Length) -> Stress:
    """It makes the wear strength n times the effective load."""
    return n * F_eff / (b * Q * d_p)


@equation("Factor of safety", "n")
def safety(S: Force, F_eff: Force) -> Ratio:
    """On load. The contact stress goes as the root of the load, so its own margin is the root of this."""
    return S / F_eff


@equation("Tangential force allowed", "F_t")
def allowed_force(S: Force, C_v: Ratio, n: Ratio, C_s: Ratio) -> Force:
    """S is the lesser of the beam strength and the wear strength."""
    return S * C_v / (n * C_s)


@equation("Power", "P")
def tooth_power(F_t: Force, v: Velocity) -> Power:
    """Only the tangential force does work."""
    return F_t * v
