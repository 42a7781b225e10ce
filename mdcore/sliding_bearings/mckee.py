"""The data-book design of a journal bearing: ZN/p, McKee's friction, the critical pressure and a heat balance."""

from typing import Annotated

from ..drive.power import surface_speed
from ..engine import System, Worksheet, calculator, choice, notation, number, output
from ..engine.figures import Figure, Plot
from ..engine.quantities import (
    Force,
    HeatFlow,
    HeatTransfer,
    Length,
    Pressure,
    Ratio,
    SpecificHeat,
    Speed,
    Temperature,
    TemperatureRise,
    Velocity,
    Viscosity,
)
from ..engine.quantity import Quantity
from . import film, journal, oils
from .journal import Journal, Loss

MassFlow = Annotated[float, Quantity("mass flow", "kg/s", "kg/min", "lb/min")]

equation = notation(
    journal.equation,
    Z="dynamic viscosity",
    N="speed of the journal",
    p="bearing pressure",
    X="bearing characteristic number, ZN/p",
    a="McKee's constant, 33 or 33.25",
    k="allowance for end leakage",
    K_r="recommended ZN/p",
    C="heat dissipation coefficient, on the projected area",
    t_o="temperature of the oil film",
    t_a="air temperature",
    t_b="temperature of the bearing's surface",
    H_d="heat dissipated",
    H_c="heat to be removed by cooling",
    c_p="specific heat of the oil",
    Delta_t="rise allowed in the cooling oil",
).printing(m="m_o")

BOOK_UNITS = {"Z": "Pa*s", "N": "rpm"}
MM = {"D": "mm", "L": "mm", "c_d": "mm"}
USUAL_LEAKAGE = 0.002
MARGINS = {"steady": 3, "shock": 15}


@equation("Bearing characteristic number", "X", units=BOOK_UNITS | {"p": "MPa"}, empirical=True)
def characteristic_number(Z: Viscosity, N: Speed, p: Pressure) -> Ratio:
    """In these mixed units it is 60 million times the dimensionless μn/P."""
    return Z * N / p


@equation("Viscosity for a given ZN/p", "Z", units=BOOK_UNITS | {"p": "MPa"}, empirical=True)
def viscosity_for_characteristic(X: Ratio, p: Pressure, N: Speed) -> Viscosity:
    """At the running temperature."""
    return X * p / N


@equation("Bearing modulus", "K")
def modulus_from_table(K_r: Ratio) -> Ratio:
    """A data book's ZN/p for a machine is three times the value at which the film fails."""
    return K_r / 3


@equation("McKee's equation", "f")
def mckee_friction(a: Ratio, X: Ratio, D: Length, c_d: Length, k: Ratio) -> Ratio:
    """For a full bearing on a thick film. k is 0.002 for L/D from 0.75 to 2.8."""
    return a / 1e8 * X * (D / c_d) + k


@equation("Critical pressure", "p_c", units=BOOK_UNITS | MM | {"p_c": "MPa"}, empirical=True)
def critical_pressure(Z: Viscosity, N: Speed, D: Length, c_d: Length, L: Length) -> Pressure:
    """An empirical estimate of the pressure at which the film breaks down."""
    return Z * N / 4.75e6 * (D / c_d) ** 2 * (L / (D + L))


@equation("Sommerfeld number, data-book form", "S_b")
def data_book_sommerfeld(X: Ratio, D: Length, c_d: Length) -> Ratio:
    """60 million times the dimensionless Sommerfeld number."""
    return X * (D / c_d) ** 2


@equation("Safe load", "W_s", units=BOOK_UNITS | MM | {"W_s": "N"}, empirical=True)
def safe_load(Z: Viscosity, N: Speed, D: Length, c_d: Length, L: Length) -> Force:
    """The load at which the data-book Sommerfeld number falls to its design value of 14.3 million."""
    return Z * N * L * D / 14.3e6 * (D / c_d) ** 2


@equation("Temperature of the bearing's surface", "t_b", units=dict.fromkeys(("t_b", "t_o", "t_a"), "degC"))
def surface_temperature(t_o: Temperature, t_a: Temperature) -> Temperature:
    """Tests put it about midway between the oil and the air."""
    return (t_o + t_a) / 2


@equation("Heat dissipated", "H_d")
def heat_dissipated(C: HeatTransfer, L: Length, D: Length, t_b: Temperature, t_a: Temperature) -> HeatFlow:
    """Lasche's coefficient belongs with the projected area, not with that of the housing."""
    return C * L * D * (t_b - t_a)


@equation("Surface temperature with no cooler", "t_s")
def uncooled_temperature(t_a: Temperature, H: Loss, C: HeatTransfer, L: Length, D: Length) -> Temperature:
    """The housing sheds all the heat. It takes the friction as unchanged, though warmer oil would lower it."""
    return t_a + H / (C * L * D)


@equation("Cooling needed", "H_c")
def cooling_needed(H: Loss, H_d: HeatFlow) -> HeatFlow:
    """What the housing cannot shed."""
    return H - H_d


@equation("Flow of cooling oil", "m")
def cooling_flow(H_c: HeatFlow, c_p: SpecificHeat, Delta_t: TemperatureRise) -> MassFlow:
    """The mass of oil, in each unit of time, that carries this heat away."""
    return H_c / (c_p * Delta_t)


AIR = "ambient_temperature dissipation_coefficient"
SHED = f"oil_temperature {AIR}"
OUTPUTS = {
    "friction": output(Ratio, "Coefficient of friction", main=True),
    "heat_generated": output(HeatFlow, "Heat generated", main=True),
    "cooling_needed": output(HeatFlow, "Artificial cooling needed", needs=SHED, main=True),
    "diameter": output(Length, "Journal diameter"),
    "length": output(Length, "Bearing length"),
    "viscosity": output(Viscosity, "Dynamic viscosity"),
    "unit_load": output(Pressure, "Bearing pressure"),
    "characteristic_number": output(Ratio, "ZN/p, in Pa·s, rpm and MPa"),
    "sommerfeld": output(Ratio, "Sommerfeld number"),
    "data_book_sommerfeld": output(Ratio, "Sommerfeld number, data-book form"),
    "critical_pressure": output(Pressure, "Critical pressure"),
    "safe_load": output(Force, "Safe load, by the data-book Sommerfeld number"),
    "surface_speed": output(Velocity, "Rubbing speed"),
    "heat_dissipated": output(HeatFlow, "Heat dissipated", needs=SHED),
    "uncooled_temperature": output(Temperature, "Surface temperature with no cooler", needs=AIR),
    "cooling_flow": output(MassFlow, "Oil flow to remove the excess heat", needs=f"{SHED} cooling_rise"),
    "full_cooling_flow": output(MassFlow, "Oil flow to remove all the heat", needs="cooling_rise"),
}


@calculator(
    "journal-mckee",
    "Journal bearing by the data-book method",
    page="sliding-bearings/data-book/",
    outputs=OUTPUTS,
    also_called="McKee's equation, ZN/p, bearing modulus, critical pressure, artificial cooling, Lasche",
)
def data_book_design(
    sheet: Worksheet,
    bearing: Journal = journal.journal_inputs(
        diameter={"example": "100 mm"} | journal.SIZED,
        length={"example": "160 mm", "optional": True, "help": "Sized from the allowable pressure if empty."},
        radial_clearance={"optional": True, "help": "Not needed if the coefficient of friction is known."},
        diametral_clearance="0.12 mm",
        speed={"example": "900 rpm", "symbol": "N"},
        load={"example": "20 kN", "optional": True, "help": "The safe load is taken if empty."},
        allowable_pressure="1.5 MPa",
    ),
    lubricant: oils.Lubricant = oils.viscosity_inputs(
        viscosity={"example": "17 mPa*s", "symbol": "Z"},
        oil_temperature={"example": "55 degC", "symbol": "t_o", "when": {}, "optional": True},
    ),
    characteristic: float | None = number(
        Ratio,
        "Working ZN/p",
        "X",
        instead_of="viscosity",
        section="In place of the viscosity",
        help="In Pa·s, rpm and MPa. The viscosity is then found.",
    ),
    known_friction: float | None = number(Ratio, "Coefficient of friction", "f", instead_of="viscosity", at_most=0.3),
    bearing_modulus: float | None = number(
        Ratio,
        "Bearing modulus",
        "K",
        optional=True,
        section="Film",
        help="ZN/p at least friction, in Pa·s, rpm and MPa.",
    ),
    recommended_characteristic: float | None = number(
        Ratio, "Recommended ZN/p", "K_r", instead_of="bearing_modulus", help="From a data book, in Pa·s, rpm and MPa."
    ),
    duty: str = choice("Duty", {"steady": "Steady: 3K", "shock": "Heavy shocks: 15K"}, default="steady"),
    mckee_constant: str = choice("McKee's constant", ("33", "33.25"), default="33"),
    leakage_factor: float = number(
        Ratio, "Allowance for end leakage", "k", default=USUAL_LEAKAGE, at_least=0, at_most=0.05
    ),
    ambient_temperature: float | None = number(
        Temperature, "Air temperature", "t_a", example="15.5 degC", optional=True, section="Cooling"
    ),
    bearing_temperature: float | None = number(
        Temperature,
        "Temperature of the bearing's surface",
        "t_b",
        optional=True,
        help="Midway between the oil and the air if empty.",
    ),
    dissipation_coefficient: float | None = number(
        HeatTransfer,
        "Heat dissipation coefficient",
        "C",
        example=1232,
        optional=True,
        usual=(140, 1400),
        help="On the projected area: 140 to 420 W/(m²·K) in still air, 490 to 1400 if well ventilated.",
    ),
    cooling_rise: float | None = number(
        TemperatureRise, "Rise allowed in the cooling oil", "Delta_t", example="10 degC", optional=True
    ),
    specific_heat: float = number(SpecificHeat, "Specific heat of the oil", "c_p", default=1900, usual=(1400, 4300)),
) -> None:
    """Follows the data-book procedure at an assumed oil temperature: bearing pressure, ZN/p, McKee's coefficient of
    friction, and the heat generated against the heat that the bearing sheds. It does not find the film thickness.
    """
    D, L, c, N, _ = bearing
    sheet.output(diameter=D, length=L)
    Z = lubricant.viscosity
    sheet.require(bool(Z or bearing.W), "load", "give this, or the oil's viscosity from which to find the safe load.")
    if known_friction is not None:
        f = sheet.state("Coefficient of friction", "f", known_friction, Ratio, note="As given.", output="friction")
        if bearing_modulus or recommended_characteristic:
            sheet.warn("ZN/p was not checked: that needs the viscosity.")
    else:
        sheet.require(
            c > 0, "radial_clearance", "give the clearance in one of its forms, or the coefficient of friction."
        )
        if characteristic is not None:
            Z = sheet.apply(viscosity_for_characteristic, characteristic, bearing.P, N)
        bearing, X = _work_film(sheet, bearing, Z)
        if recommended_characteristic is not None:
            bearing_modulus = sheet.apply(modulus_from_table, recommended_characteristic)
        if bearing_modulus is not None:
            sheet.check_at_least("ZN/p against the bearing modulus K", X, bearing_modulus, Ratio)
            sheet.check_at_least(f"ZN/p against {MARGINS[duty]}K", X, MARGINS[duty] * bearing_modulus, Ratio)
        sheet.heading("Friction and heat")
        if leakage_factor == USUAL_LEAKAGE and not 0.75 <= round(L / D, 6) <= 2.8:
            sheet.warn(f"The allowance k = 0.002 is for L/D from 0.75 to 2.8, and this bearing's is {L / D:.3g}.")
        f = sheet.apply(mckee_friction, float(mckee_constant), X, D, 2 * c, leakage_factor, output="friction")
        sheet.figure(friction_line, (X, f), leakage_factor, bearing_modulus, MARGINS[duty])
    v = sheet.apply(surface_speed, D, N, output="surface_speed")
    H = sheet.apply(journal.friction_power, f, bearing.W, v, title="Heat generated", output="heat_generated")

    t_o, t_b, t_a, C = lubricant.temperature, bearing_temperature, ambient_temperature, dissipation_coefficient
    if t_o is not None and round(t_o - oils.ICE, 6) > 82:
        sheet.warn("This method keeps the oil under 60 °C, or 82 °C in hot machines such as steam turbines.")
    if t_o is not None and t_b is not None:
        sheet.require(t_b <= t_o, "bearing_temperature", "must not be above the oil's temperature.")
    if t_a is not None and C is not None:
        sheet.apply(uncooled_temperature, t_a, H, C, L, D, output="uncooled_temperature")
        if t_b is None and t_o is not None:
            t_b = sheet.apply(surface_temperature, t_o, t_a)
        if t_b is not None:
            sheet.require(t_a <= t_b, "ambient_temperature", "must not be above that of the oil or the bearing.")
            H_d = sheet.apply(heat_dissipated, C, L, D, t_b, t_a, output="heat_dissipated")
            H_c = sheet.apply(cooling_needed, H, H_d) if H_d < H else 0.0
            sheet.output(cooling_needed=H_c)
            if cooling_rise is None:
                sheet.check_at_most("Heat balance with no cooler", H, H_d, HeatFlow)
            else:
                sheet.apply(cooling_flow, H_c, specific_heat, cooling_rise, output="cooling_flow")
    if cooling_rise is not None:
        sheet.apply(
            cooling_flow,
            H,
            specific_heat,
            cooling_rise,
            title="Flow if the oil takes all the heat",
            symbol="m_all",
            symbols={"H_c": "H"},
            output="full_cooling_flow",
        )


def _work_film(sheet: Worksheet, bearing: Journal, Z: float) -> tuple[Journal, float]:
    """The bearing, under its safe load if it was given none, and its ZN/p."""
    D, L, c, N, W = bearing
    sheet.heading("Will the film hold?")
    c_d = sheet.state("Diametral clearance", "c_d", 2 * c, Length, note="Every formula of this method takes this one.")
    taken = "" if W else "No load was given, so the rest is for this one."
    W_s = sheet.apply(safe_load, Z, N, D, c_d, L, note=taken, output="safe_load")
    if not W:
        bearing = bearing._replace(W=W_s)
        sheet.apply(journal.unit_load, W_s, L, D, symbols={"W": "W_s"}, output="unit_load")
        if "allowable_pressure" in sheet.inputs:
            sheet.check_at_most("Bearing pressure", bearing.P, sheet["allowable_pressure"], Pressure)
    X = sheet.apply(characteristic_number, Z, N, bearing.P, output="characteristic_number")
    sheet.apply(data_book_sommerfeld, X, D, c_d, output="data_book_sommerfeld")
    p_c = sheet.apply(critical_pressure, Z, N, D, c_d, L, output="critical_pressure")
    sheet.check_at_most("Pressure against the critical one", bearing.P, p_c, Pressure)
    sheet.output(viscosity=Z, sommerfeld=bearing.sommerfeld(Z))
    film.warn_if_turbulent(sheet, bearing, Z)
    sheet.hand_off(
        "journal-reynolds", "Find the film thickness", **bearing.typed(sheet), viscosity=sheet.typed(Z, Viscosity)
    )
    return bearing, X


def friction_line(units: System, point: tuple[float, float], k: float, K: float | None, margin: int) -> Figure:
    X, f = point
    end = 1.3 * max(X, margin * (K or 0))
    plot = Plot(
        "McKee's line for this clearance. The dot is your bearing." + " Left of K the film fails." * bool(K),
        "The coefficient of friction rises in a straight line with ZN/p.",
        units,
        ("ZN/p", Ratio),
        ("Coefficient of friction", Ratio),
        x_range=(0, end),
        height=140,
    )
    plot.curve([(x, k + (f - k) * x / X) for x in (K or 0, end)])
    plot.horizontal(0, style="thin")
    if K:
        plot.band(0, K)
        plot.vertical(K, "K")
        plot.vertical(margin * K, f"{margin}K")
    plot.point(point)
    return plot.finish()
