"""Equations of a preloaded bolt and the parts that it clamps."""

from math import log, pi, sqrt, tan

from ..engine import notation
from ..engine.quantities import Angle, Area, Count, Force, Length, Modulus, Moment, Ratio, Share, Stiffness, Stress

equation = notation(
    d="major diameter",
    d_p="pitch diameter",
    A_t="tensile stress area",
    A_d="area of the shank",
    S_p="proof strength",
    S_ut="tensile strength",
    S_e="endurance limit of the threaded bolt",
    F_p="proof load",
    F_i="preload",
    F_b="load in the bolt",
    F_min="least load in the bolt",
    F_a="alternating load in the bolt",
    F_m="mean load in the bolt",
    s="preload as a share of the proof load",
    T="tightening torque",
    K="nut factor",
    mu="coefficient of friction",
    alpha="helix angle",
    phi="friction angle of the thread",
    l="grip",
    l_t="threaded length within the grip",
    E_b="modulus of the bolt",
    E_m="modulus of the clamped parts",
    k_b="stiffness of the bolt",
    k_m="stiffness of the clamped parts",
    R="stiffness of the parts over that of the bolt",
    C="joint constant",
    P="external load on one bolt",
    W="external load on the joint",
    N="number of bolts",
    n="factor of safety on the external load",
    sigma_all="allowable stress",
).printing(S_ut="sigma_u", S_p="sigma_p", S_e="sigma_e")


@equation("Proof load", "F_p")
def proof_load(S_p: Stress, A_t: Area) -> Force:
    """The most that a bolt is guaranteed to carry with no permanent stretch."""
    return S_p * A_t


@equation("Preload", "F_i")
def preload_from_share(s: Share, F_p: Force) -> Force:
    """Usually 75 % for a joint that will be undone, and up to 90 % for a permanent one."""
    return s * F_p


@equation("Tightening torque", "T")
def tightening_torque(K: Ratio, F_i: Force, d: Length) -> Moment:
    """K is about 0.2 for plain steel. Friction scatters, so expect the preload to vary by a quarter."""
    return K * F_i * d


@equation("Preload", "F_i")
def preload_from_torque(T: Moment, K: Ratio, d: Length) -> Force:
    """What a torque gives on average."""
    return T / (K * d)


@equation("Nut factor", "K")
def nut_factor(d_p: Length, d: Length, alpha: Angle, phi: Angle, mu: Ratio) -> Ratio:
    """The thread's torque, and that under a nut whose face has a mean diameter of 1.25 d."""
    return d_p / (2 * d) * tan(alpha + phi) + 0.625 * mu


@equation("Stiffness of the bolt", "k_b")
def bolt_stiffness(E_b: Modulus, l: Length, l_t: Length, A_d: Area, A_t: Area) -> Stiffness:
    """The shank and the threaded length are springs in series."""
    return E_b / ((l - l_t) / A_d + l_t / A_t)


@equation("Stiffness of the clamped parts", "k_m")
def member_stiffness(E_m: Modulus, d: Length, l: Length) -> Stiffness:
    """Two 30° cones from washer faces of 1.5 d. For a through bolt in wide parts of one material, with no gasket."""
    return pi * E_m * d / (2 * sqrt(3) * log((10 * l + 5 * sqrt(3) * d) / (2 * l + 5 * sqrt(3) * d)))


@equation("Joint constant", "C")
def joint_constant(k_b: Stiffness, k_m: Stiffness) -> Ratio:
    """The share of an external load that the bolt feels while the joint stays shut."""
    return k_b / (k_b + k_m)


@equation("Joint constant", "C")
def constant_from_ratio(R: Ratio) -> Ratio:
    """Only the ratio of the two stiffnesses matters."""
    return 1 / (1 + R)


@equation("External load on one bolt", "P")
def load_per_bolt(W: Force, N: Count) -> Force:
    """For a load through the centre of the group."""
    return W / N


@equation("Load in the bolt", "F_b")
def bolt_load(F_i: Force, C: Ratio, P: Force) -> Force:
    """Once the joint opens, the bolt carries the whole external load."""
    return max(F_i + C * P, P)


@equation("Clamping force left", "F_c")
def clamping_force(F_b: Force, P: Force) -> Force:
    """What still presses the faces together."""
    return F_b - P


@equation("Load that opens the joint", "P_0")
def separation_load(F_i: Force, C: Ratio) -> Force:
    """On one bolt."""
    return F_i / (1 - C)


@equation("Factor against separation", "n_0", where={"P_0": "load that opens the joint"})
def separation_factor(P_0: Force, P: Force) -> Ratio:
    """How many times the external load opens the joint."""
    return P_0 / P


@equation("Stress in the bolt", "sigma_b")
def bolt_stress(F_b: Force, A_t: Area) -> Stress:
    """The mean tension in the threaded part."""
    return F_b / A_t


@equation("Factor against overload", "n_L")
def load_factor(F_p: Force, F_i: Force, C: Ratio, P: Force) -> Ratio:
    """How many times the external load brings the bolt to its proof load. The second form is for an opened joint."""
    return min((F_p - F_i) / (C * P), F_p / P)


@equation("Alternating load", "F_a")
def alternating_load(F_b: Force, F_min: Force) -> Force:
    """Half the range of the load in the bolt."""
    return (F_b - F_min) / 2


@equation("Mean load", "F_m")
def mean_load(F_b: Force, F_min: Force) -> Force:
    """Mostly preload."""
    return (F_b + F_min) / 2


@equation("Factor against fatigue", "n_f")
def fatigue_factor(S_ut: Stress, A_t: Area, F_i: Force, F_a: Force, S_e: Stress, F_m: Force) -> Ratio:
    """Goodman's line, with the preload fixed while the external load grows. Holds while the joint stays shut."""
    return (S_ut * A_t - F_i) / (F_a * S_ut / S_e + F_m - F_i)


@equation("Stress area for fatigue", "A_t")
def area_for_fatigue(F_i: Force, n: Ratio, F_a: Force, S_e: Stress, F_m: Force, S_ut: Stress) -> Area:
    """Goodman's line again, for a fixed preload."""
    return n * F_a / S_e + (F_i + n * (F_m - F_i)) / S_ut


@equation("Stress area for a steady load", "A_t")
def area_for_load(F_b: Force, sigma_all: Stress) -> Area:
    """Brings the bolt to a given stress."""
    return F_b / sigma_all
