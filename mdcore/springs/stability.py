"""Buckling and surge of a compression spring."""

from math import pi, sqrt
from typing import Any, NamedTuple

from ..engine import choice, interpolate, load_table, notation
from ..engine.quantities import Area, Count, Density, Force, Frequency, Length, Mass, Modulus, Ratio, Stiffness, Volume
from . import lengths

equation = notation(
    lengths.equation,
    alpha="effective length over free length",
    L_0="longest free length that cannot buckle",
    K_B="buckling factor",
    rho="density",
    A="area of the wire's section",
    V="volume of wire",
    m_a="mass of the active coils",
    b="side of the wire across the coil",
    t="side of the wire along the axis",
).printing(A="A_w", m="m_s")

SURGE_RATIO = 20
"""The harmonics of a cam are too weak to matter beyond about this order."""
LAST_TABULATED = 8


class Seats(NamedTuple):
    label: str
    alpha: float


SEATS = {
    "built-in": Seats("Between parallel plates", 0.5),
    "one-hinged": Seats("One flat, one pivoted", 0.707),
    "hinged": Seats("Both pivoted", 1),
    "one-free": Seats("One clamped, one free", 2),
}


def seats_input(**options: Any) -> Any:
    labels = {key: seats.label for key, seats in SEATS.items()} | {"guided": "Guided by a rod or tube"}
    return choice("Seats", labels, default="built-in", **options)


def tabulated_factor(seats: str, slenderness: float) -> float | None:
    """None where the table has no such seats, or ends too soon."""
    table = load_table(__package__, "buckling_factors")
    if seats not in table.rows[0] or slenderness > LAST_TABULATED * (1 + 1e-9):
        return None
    return interpolate(slenderness, table.column("slenderness"), table.column(seats))


@equation("Longest stable free length", "L_0")
def stable_length(D: Length, alpha: Ratio, E: Modulus, G: Modulus) -> Length:
    """A spring of round wire that is shorter than this cannot buckle at any load. For steel it is 2.6 D/α."""
    return pi * D / alpha * sqrt(2 * (E - G) / (2 * G + E))


@equation("Buckling factor", "K_B")
def haringx_factor(E: Modulus, G: Modulus, L_0: Length, L_f: Length) -> Ratio:
    """The share of its free length by which a spring longer than L₀ can shorten before it buckles."""
    return E / (2 * (E - G)) * (1 - sqrt(1 - (L_0 / L_f) ** 2))


@equation("Buckling load", "W_cr")
def buckling_load(k: Stiffness, K_B: Ratio, L_f: Length) -> Force:
    """The rate times the critical deflection."""
    return k * K_B * L_f


@equation("Area of the wire", "A")
def round_area(d: Length) -> Area:
    """For round wire."""
    return pi * d**2 / 4


@equation("Area of the wire", "A")
def rectangular_area(b: Length, t: Length) -> Area:
    """For square or rectangular wire."""
    return b * t


@equation("Volume of wire", "V")
def wire_volume(A: Area, D: Length, n: Count) -> Volume:
    """Each close coil is a ring."""
    return A * pi * D * n


@equation("Mass", "m")
def mass(rho: Density, V: Volume) -> Mass:
    """Nothing is taken off for grinding the ends."""
    return rho * V


@equation("Surge frequency", "f_n")
def surge_frequency(k: Stiffness, m_a: Mass) -> Frequency:
    """The lowest, with both ends held. It is half as much with one end free."""
    return sqrt(k / m_a) / 2
