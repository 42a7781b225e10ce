"""Viscosity, how it falls with temperature, and the inputs that name an oil."""

from dataclasses import dataclass
from math import exp, log10, sqrt
from typing import NamedTuple

from ..engine import Worksheet, choice, input_group, load_table, notation, number
from ..engine.quantities import (
    Density,
    Factor,
    KinematicViscosity,
    Length,
    Ratio,
    Stress,
    Temperature,
    Time,
    Velocity,
    Viscosity,
)

equation = notation(
    mu="dynamic viscosity",
    nu="kinematic viscosity",
    rho="density of the oil",
    t="Saybolt time",
    T="temperature of the oil",
    s="specific gravity at 15.6 °C",
    U="speed of the moving surface",
    h="film thickness",
    mu_0="first constant of the SAE grade",
    b="second constant of the SAE grade",
    m="slope of Walther's line",
    nu_1="viscosity at the first point",
    Z_1="Walther's function at the first point",
    Z_2="Walther's function at the second point",
    T_1="temperature at the first point",
    T_2="temperature at the second point",
)

ICE = 273.15
COLDEST, HOTTEST = "-30 degC", "250 degC"
MINERAL_GRAVITY = 0.89
MICROREYN = 6.894757293168e-3


@equation("Shear stress in a film", "tau")
def shear_stress(mu: Viscosity, U: Velocity, h: Length) -> Stress:
    """Newton's law, for a film of even thickness with no pressure to drive it."""
    return mu * U / h


@equation("Dynamic viscosity", "mu")
def dynamic_viscosity(rho: Density, nu: KinematicViscosity) -> Viscosity:
    """Take the density at the same temperature as the viscosity."""
    return rho * nu


@equation("Kinematic viscosity", "nu")
def kinematic_viscosity(mu: Viscosity, rho: Density) -> KinematicViscosity:
    """What a viscometer that drains by gravity measures."""
    return mu / rho


@equation("Kinematic viscosity from Saybolt seconds", "nu", units={"t": "s", "nu": "cSt"}, empirical=True)
def viscosity_from_saybolt(t: Time) -> KinematicViscosity:
    """For the Saybolt Universal viscometer, and times above about 32 s."""
    return 0.22 * t - 180 / t


@equation("Saybolt time", "t", units={"t": "s", "nu": "cSt"}, empirical=True)
def saybolt_time(nu: KinematicViscosity) -> Time:
    """The positive root of the Saybolt formula."""
    return (nu + sqrt(nu**2 + 158.4)) / 0.44


@equation("Density of a petroleum oil", "rho", units={"T": "degC", "rho": "kg/m^3"}, empirical=True)
def oil_density(s: Ratio, T: Temperature) -> Density:
    """Most mineral oils have a specific gravity near 0.89."""
    return 1000 * s - 0.63 * (T - 15.6)


@equation("Viscosity of an SAE oil", "mu", units={"mu": "mPa*s", "mu_0": "mPa*s", "T": "degF"}, empirical=True)
def sae_viscosity(mu_0: Viscosity, b: Ratio, T: Temperature) -> Viscosity:
    """Seireg and Dandage's fit, for a typical single-grade oil."""
    return mu_0 * exp(b / (T + 95))


@equation("Walther's function", "Z", units={"nu": "cSt"}, empirical=True)
def walther_function(nu: KinematicViscosity) -> Factor:
    """For a mineral oil, it falls in a straight line against log T."""
    return log10(log10(nu + 0.7))


@equation("Slope of Walther's line", "m", units={"T_1": "K", "T_2": "K"})
def walther_slope(Z_1: Factor, Z_2: Factor, T_1: Temperature, T_2: Temperature) -> Ratio:
    """Between 3 and 4.5 for most mineral oils."""
    return (Z_1 - Z_2) / log10(T_2 / T_1)


@equation("Viscosity on Walther's line", "nu", units={"nu": "cSt", "nu_1": "cSt", "T_1": "K", "T": "K"}, empirical=True)
def walther_viscosity(nu_1: KinematicViscosity, T_1: Temperature, T: Temperature, m: Ratio) -> KinematicViscosity:
    """The line of ASTM D341. Holds above 2 cSt, for an oil too warm to form wax."""
    return (nu_1 + 0.7) ** ((T_1 / T) ** m) - 0.7


@equation(
    "Viscosity index",
    "VI",
    where={"nu_L": "viscosity at 40 °C of the index 0 oil", "nu_H": "viscosity at 40 °C of the index 100 oil"},
)
def viscosity_index(nu_L: KinematicViscosity, nu: KinematicViscosity, nu_H: KinematicViscosity) -> Factor:
    """For an index up to 100. All three are at 40 °C, and the three oils are equally viscous at 100 °C."""
    return 100 * (nu_L - nu) / (nu_L - nu_H)


@dataclass(frozen=True)
class SaeOil:
    """A typical single-grade engine oil."""

    name: str
    mu_0: float
    b: float
    span = (ICE + 10, ICE + 140)

    def viscosity(self, T: float) -> float:
        return sae_viscosity(self.mu_0, self.b, T)

    def work(self, sheet: Worksheet, T: float) -> float:
        """The viscosity, with its working."""
        warn_outside(sheet, self, T)
        return sheet.apply(sae_viscosity, self.mu_0, self.b, T, title=f"Viscosity of {self.name}")


@dataclass(frozen=True)
class WaltherOil:
    """An oil known by one point and a slope. `span` is the range of temperature in which to trust it."""

    name: str
    nu_1: float
    T_1: float
    m: float
    span: tuple[float, float]
    gravity: float = MINERAL_GRAVITY

    def viscosity(self, T: float) -> float:
        return dynamic_viscosity(oil_density(self.gravity, T), walther_viscosity(self.nu_1, self.T_1, T, self.m))

    def work(self, sheet: Worksheet, T: float) -> float:
        """The viscosity, with its working."""
        warn_outside(sheet, self, T)
        nu = sheet.apply(walther_viscosity, self.nu_1, self.T_1, T, self.m)
        if nu < 2e-6:
            sheet.warn("Walther's line is rough below 2 cSt.")
        rho = sheet.apply(oil_density, self.gravity, T, symbol="rho_T")
        return sheet.apply(dynamic_viscosity, rho, nu, symbols={"rho": "rho_T"})


Oil = SaeOil | WaltherOil


def warn_outside(sheet: Worksheet, oil: Oil, T: float) -> None:
    low, high = oil.span
    if not low - 1e-6 <= T <= high + 1e-6:
        sheet.warn(
            f"The viscosity of {oil.name} is extrapolated: its curve is good from "
            f"{sheet.show(low, Temperature)} to {sheet.show(high, Temperature)}."
        )


SAE_OILS = {
    f"SAE-{row['grade']:g}": SaeOil(f"SAE {row['grade']:g}", row["mu0_microreyn"] * MICROREYN, row["b_degF"])
    for row in load_table(__package__, "sae_oils").rows
}
ISO_GRADES = {
    f"VG-{row['grade']:g}": (row["cSt_at_40_°C"] / 1e6, row["cSt_at_100_°C"] / 1e6)
    for row in load_table(__package__, "iso_oils").rows
    if row["cSt_at_100_°C"]
}
OILS = (
    {key: oil.name for key, oil in SAE_OILS.items()}
    | {key: f"ISO {key.replace('-', ' ')}" for key in ISO_GRADES}
    | {"data-sheet": "From its data sheet", "measured": "From two measured points"}
)
ANY_OIL = {"oil": " ".join(OILS)}
_DATA_SHEET, _MEASURED = {"oil": "data-sheet"}, {"oil": "measured"}
_GENTLEST, _STEEPEST = 0.1, 7


def _through(
    sheet: Worksheet, name: str, points: list[tuple[float, float]], gravity: float, blame: str, note: str = ""
) -> WaltherOil:
    """The oil through two points, each a temperature and a kinematic viscosity."""
    (T_1, nu_1), (T_2, nu_2) = points
    sheet.require((nu_2 - nu_1) * (T_2 - T_1) < 0, blame, "an oil must be thinner at the higher temperature.")
    sheet.require(min(nu_1, nu_2) >= 0.5e-6, blame, "the viscosity must be at least 0.5 cSt at both temperatures.")
    Z_1 = sheet.apply(walther_function, nu_1, symbol="Z_1", symbols={"nu": "nu_1"})
    Z_2 = sheet.apply(walther_function, nu_2, symbol="Z_2", symbols={"nu": "nu_2"}, note=note)
    m = sheet.apply(walther_slope, Z_1, Z_2, T_1, T_2)
    sheet.require(
        _GENTLEST < m < _STEEPEST, blame, "no oil thins at this rate. Check both viscosities and their temperatures."
    )
    return WaltherOil(name, nu_1, T_1, m, (min(T_1, T_2) - 30, max(T_1, T_2) + 40), gravity)


@input_group
def oil_inputs(
    sheet: Worksheet,
    oil: str | None = choice("Oil", OILS),
    viscosity_40: float = number(
        KinematicViscosity, "Viscosity at 40 °C", "nu_1", example="68 cSt", at_most="100000 cSt", when=_DATA_SHEET
    ),
    viscosity_100: float = number(
        KinematicViscosity, "Viscosity at 100 °C", "nu_2", example="8.6 cSt", when=_DATA_SHEET
    ),
    first_temperature: float = number(
        Temperature, "First temperature", "T_1", example="40 degC", at_least=COLDEST, at_most=HOTTEST, when=_MEASURED
    ),
    first_viscosity: float = number(
        Viscosity, "Viscosity at the first", "mu_1", example="90 mPa*s", at_most="100 Pa*s", when=_MEASURED
    ),
    second_temperature: float = number(
        Temperature, "Second temperature", "T_2", example="80 degC", at_least=COLDEST, at_most=HOTTEST, when=_MEASURED
    ),
    second_viscosity: float = number(
        Viscosity, "Viscosity at the second", "mu_2", example="16 mPa*s", at_most="100 Pa*s", when=_MEASURED
    ),
    specific_gravity: float | None = number(
        Ratio,
        "Specific gravity at 15.6 °C",
        "s",
        default=MINERAL_GRAVITY,
        at_least=0.5,
        at_most=2,
        when={"oil": " ".join([*ISO_GRADES, "data-sheet"])},
    ),
) -> Oil | None:
    """An oil by its grade, its data sheet or two measured points. None if the choice is optional and empty."""
    if oil is None or oil in SAE_OILS:
        return SAE_OILS.get(oil or "")
    gravity = specific_gravity or MINERAL_GRAVITY
    if oil == "measured":
        sheet.require(
            abs(first_temperature - second_temperature) >= 1, "second_temperature", "must differ from the first."
        )
        points = []
        for n, (T, mu) in enumerate([(first_temperature, first_viscosity), (second_temperature, second_viscosity)], 1):
            names = {name: f"{name}_{n}" for name in ("T", "rho", "mu", "nu")}
            rho = sheet.apply(oil_density, gravity, T, title=f"Density at {sheet.show(T, Temperature)}", symbols=names)
            points.append((T, sheet.apply(kinematic_viscosity, mu, rho, symbols=names)))
        return _through(sheet, "this oil", points, gravity, "second_viscosity")
    cold, hot = ISO_GRADES.get(oil, (viscosity_40, viscosity_100))
    points = [(ICE + 40, cold), (ICE + 100, hot)]
    if oil == "data-sheet":
        return _through(sheet, "this oil", points, gravity, "viscosity_100")
    note = "A grade fixes only the value at 40 °C. That at 100 °C assumes a viscosity index of 100."
    return _through(sheet, OILS[oil], points, gravity, "oil", note)


class Lubricant(NamedTuple):
    """The viscosity in the film, and its temperature if that was given."""

    viscosity: float
    temperature: float | None


@input_group
def viscosity_inputs(
    sheet: Worksheet,
    viscosity: float = number(Viscosity, "Dynamic viscosity", "mu", section="Oil", help="At the running temperature."),
    grade: Oil | None = oil_inputs(oil={"instead_of": "viscosity"}),
    oil_temperature: float | None = number(
        Temperature, "Mean oil temperature", "T", example="60 degC", at_least=COLDEST, at_most=HOTTEST, when=ANY_OIL
    ),
) -> Lubricant:
    """A viscosity, or an oil and its temperature."""
    if grade is None:
        return Lubricant(viscosity, oil_temperature)
    if oil_temperature is None:
        raise sheet.error("oil_temperature", "is needed to find the oil's viscosity.")
    return Lubricant(grade.work(sheet, oil_temperature), oil_temperature)
