"""From a radial and an axial load to the equivalent loads, and the inputs that describe a bearing and its service."""

from typing import Any, NamedTuple

from ..engine import Worksheet, choice, input_group, interpolate, load_table, number, text
from ..engine.quantities import Force, Hours, Ratio, Revolutions
from . import catalogue, equations, weibull
from .catalogue import KINDS, Bearing
from .weibull import Target

FACTOR_TABLES = {"data-book": "Indian data book", "shigley": "Shigley"}
MOST_THRUST = 0.5
"""The share of its static rating that a deep-groove bearing may take axially."""
LEAST_E = 0.19


class Factors(NamedTuple):
    X: float
    Y: float
    e: float


class Service(NamedTuple):
    """How the bearing is used, and which table of e and Y is read for a deep-groove one."""

    K_s: float = 1.0
    V: float = 1.0
    table: str = "data-book"

    def _column(self, name: str) -> list[float]:
        return load_table(__package__, f"thrust_factors_{self.table.replace('-', '_')}").column(name)

    def above_e(self, bearing: Bearing, F_a: float) -> Factors | None:
        """The factors that hold if the thrust counts. None if too little is known of the bearing."""
        kind = KINDS[bearing.kind]
        X = kind.X if bearing.X is None else bearing.X
        if X is None:
            return None
        if bearing.Y:
            return Factors(X, bearing.Y, bearing.e or equations.limiting_ratio(X, bearing.Y))
        if kind.Y and kind.e is not None:
            return Factors(X, kind.Y, bearing.e or kind.e)
        if bearing.kind != "ball" or not bearing.C_0:
            return None
        Y, e = (interpolate(F_a / bearing.C_0, self._column("share"), self._column(name)) for name in ("Y", "e"))
        return Factors(X, Y, bearing.e or e)

    def factors(self, sheet: Worksheet, bearing: Bearing, F_r: float, F_a: float) -> Factors:
        """The factors that apply to these loads."""
        if not F_a or bearing.Y == 0:
            return Factors(1, 0, 0)
        if (found := self.above_e(bearing, F_a)) is None:
            if bearing.kind == "ball":
                raise sheet.error("static_rating", "is needed to find Y for an axial load. Or give the thrust factor.")
            missing = "radial_factor" if bearing.Y else "axial_factor"
            raise sheet.error(missing, "is needed for an axial load. A plain cylindrical roller bearing takes none.")
        return found if F_a > found.e * self.V * F_r * (1 + 1e-9) else Factors(1, 0, found.e)

    def load(self, sheet: Worksheet, bearing: Bearing, F_r: float, F_a: float) -> float:
        """The equivalent dynamic load, with no working."""
        X, Y, _ = self.factors(sheet, bearing, F_r, F_a)
        return equations.equivalent_load(self.K_s, X, self.V, F_r, Y, F_a)

    def show_load(self, sheet: Worksheet, bearing: Bearing, F_r: float, F_a: float, output: str = "") -> float:
        X, Y, e = self.factors(sheet, bearing, F_r, F_a)
        if F_a and bearing.kind == "ball" and bearing.C_0 and bearing.Y is None:
            note = f"Interpolated in the table ({FACTOR_TABLES[self.table]}) at F_a/C_0 = {F_a / bearing.C_0:.3g}."
            sheet.state("Ratio above which the thrust counts", "e", e, Ratio, note=note)
        elif F_a and F_r and bearing.Y and not bearing.e:
            sheet.apply(equations.limiting_ratio, (self.above_e(bearing, F_a) or Factors(X, Y, e)).X, bearing.Y)
        if F_a and F_r and bearing.Y != 0:
            verdict = (
                "above e = {:.3g}, so the thrust counts" if Y else "not above e = {:.3g}, so the thrust is ignored"
            )
            sheet.apply(equations.load_ratio, F_a, self.V, F_r, note=f"It is {verdict.format(e)}.")
        self.warn_of_thrust(sheet, bearing, F_r, F_a)
        name = "Y_1" if bearing.Y and bearing.Y != Y else "Y"
        note, symbols = f"X = {X:.3g} and {name} = {Y:.3g}.", {"Y": name}
        values = self.K_s, X, self.V, F_r, Y, F_a
        return sheet.apply(equations.equivalent_load, *values, symbols=symbols, note=note, output=output)

    def warn_of_thrust(self, sheet: Worksheet, bearing: Bearing, F_r: float, F_a: float) -> None:
        if bearing.kind != "ball" or not bearing.C_0:
            return
        if F_a > MOST_THRUST * bearing.C_0:
            sheet.warn("The axial load is over half the static rating: past the table, and too much for a deep groove.")
        elif bearing.Y is None and LEAST_E * self.V * F_r < F_a < self._column("share")[0] * bearing.C_0:
            sheet.warn(
                "F_a/C_0 is below the first row of the table, so that row is used. The true Y is a little higher."
            )

    def static_arguments(self, bearing: Bearing, F_r: float, F_a: float) -> tuple[float, ...] | None:
        """The arguments of the equivalent static load. None if its thrust factor is needed and unknown."""
        kind = KINDS[bearing.kind]
        Y_0 = bearing.Y_0 or kind.Y_0
        if Y_0 is None and bearing.kind == "taper" and bearing.Y:
            Y_0 = 0.22 / 0.4 * bearing.Y  # Y is 0.4 cot α, and Y_0 is 0.22 cot α
        return None if F_a and Y_0 is None else (self.K_s, kind.X_0, F_r, Y_0 or 0, F_a)

    def show_static(self, sheet: Worksheet, bearing: Bearing, F_r: float, F_a: float, output: str) -> float | None:
        """The static factor of safety, if it can be found."""
        arguments = self.static_arguments(bearing, F_r, F_a)
        if not bearing.C_0 or not arguments:
            return None
        P_0 = sheet.apply(equations.static_load, *arguments)
        return sheet.apply(equations.static_safety, bearing.C_0, P_0, output=output)


def require_load(sheet: Worksheet, bearing: Bearing, F_r: float, F_a: float, culprit: str = "radial_load") -> None:
    sheet.require(F_r + F_a > 0, culprit, "give a radial or an axial load. An unloaded bearing does not tire.")
    if not F_r:
        sheet.require(bearing.Y != 0, "axial_factor", "cannot be zero when the load is purely axial.")
    sheet.require(not (F_r and bearing.kind.startswith("thrust")), culprit, "a thrust bearing takes no radial load.")


def warn_if_heavy(sheet: Worksheet, P: float, C: float) -> None:
    if P > C / 2:
        sheet.warn("The load is over half the dynamic rating. The life formula is unreliable there: ask the maker.")


@input_group
def service_inputs(
    sheet: Worksheet,
    service_factor: float = number(
        Ratio, "Service or load factor", "K_s", default=1, at_least=1, usual=(1, 3.5), section="Service"
    ),
    rotating_ring: str = choice(
        "Ring that turns relative to the load", {"inner": "Inner (V = 1)", "outer": "Outer (V = 1.2)"}, default="inner"
    ),
    factor_table: str = choice("Table of e and Y for a deep groove", FACTOR_TABLES, default="data-book"),
) -> Service:
    return Service(service_factor, 1.2 if rotating_ring == "outer" else 1.0, factor_table)


def basis_input() -> Any:
    help = "90 Mrev for Timken's C90 ratings."
    return number(Revolutions, "Life behind a typed rating", "L_R", default="1 Mrev", help=help)


def rated(sheet: Worksheet, kind: str, C: float | None, basis: float, symbol: str = "C") -> Bearing:
    """A bearing with a typed rating, which is first brought to a million revolutions."""
    bearing = Bearing(kind, C=C, basis=basis)
    if C and bearing.rebased:
        return bearing._replace(C=sheet.apply(equations.rebased_rating, C, basis, bearing.exponent, symbol=symbol))
    return bearing


@input_group
def bearing_inputs(
    sheet: Worksheet,
    kind: str = choice(
        "Kind of bearing",
        {key: kind.label for key, kind in KINDS.items()},
        aliases=catalogue.ALIASES,
        default="ball",
        section="Bearing",
        help="For a kind that is not listed, choose ball or roller and give its factors.",
    ),
    dynamic_rating: float | None = number(Force, "Dynamic rating", "C", optional=True),
    designation: str | None = text(
        "Bearing number", instead_of="dynamic_rating", help="Such as 6205, NU 306 or 30207."
    ),
    static_rating: float | None = number(Force, "Static rating", "C_0", optional=True),
    radial_factor: float | None = number(
        Ratio, "Radial factor", "X", optional=True, at_least=0, at_most=1, help="X, Y and e are looked up if empty."
    ),
    axial_factor: float | None = number(Ratio, "Thrust factor", "Y", optional=True, at_least=0),
    limiting_ratio: float | None = number(Ratio, "Ratio above which the thrust counts", "e", optional=True),
    rating_basis: float = basis_input(),
) -> Bearing:
    if designation:
        bearing = catalogue.look_up(sheet, "designation", designation)._replace(basis=rating_basis)
    else:
        bearing = rated(sheet, kind, dynamic_rating, rating_basis)
    if bearing.kind != kind and "kind" in sheet.given:
        sheet.warn(f"The kind is taken from the bearing number: {KINDS[bearing.kind].label.lower()}.")
    return bearing._replace(
        C_0=static_rating or bearing.C_0,
        X=radial_factor,
        Y=bearing.Y if axial_factor is None else axial_factor,
        e=limiting_ratio or (None if axial_factor else bearing.e),
    )


class Goal(NamedTuple):
    """In revolutions: the life wanted, and the rating life that gives it at the reliability wanted."""

    life: float
    rating_life: float
    target: Target


class Wanted(NamedTuple):
    """A life to be reached, as a time or as revolutions."""

    time: float | None
    turns: float | None

    def goal(self, sheet: Worksheet, speed: float | None, target: Target) -> Goal | None:
        life = self.turns
        if self.time is not None:
            if not speed:
                raise sheet.error("speed", "is needed to turn a life in hours into revolutions.")
            symbol = "L" if target.adjusts else "L_10"
            life = sheet.apply(
                equations.revolutions, speed, self.time, title="Life wanted, in revolutions", symbol=symbol
            )
        if life is None:
            if abs(target.reliability - 0.9) > 1e-9:
                sheet.warn("Reliability: not used without a life wanted. The rating life is the one that 90 % reach.")
            return None
        if not target.adjusts:
            return Goal(life, life, target)
        a_1 = target.model.show_factor(sheet, target.reliability)
        return Goal(life, sheet.apply(weibull.rating_life_needed, life, a_1), target)


@input_group
def life_inputs(
    sheet: Worksheet,
    required_life: float | None = number(Hours, "Life wanted", "L_h", optional=True),
    required_revolutions: float | None = number(Revolutions, "Revolutions wanted", "L", instead_of="required_life"),
) -> Wanted:
    return Wanted(required_life, required_revolutions)


def show_life(
    sheet: Worksheet, bearing: Bearing, P: float, speed: float | None, goal: Goal | None, end: str = ""
) -> float | None:
    """The rating needed for the goal, and the life of the bearing if its rating is known.

    `end` is "a" or "b" for one of a pair, whose outputs carry that letter.
    """
    tag, of, p = f"_{end}" * bool(end), f" of {end.upper()}" * bool(end), bearing.exponent
    if goal:
        needed = sheet.apply(
            equations.required_rating, P, goal.rating_life, p, symbol="C_req", output=f"required_rating{tag}"
        )
        if bearing.C:
            sheet.check_at_least(f"Dynamic rating{of}", bearing.C, needed, Force)
        if bearing.rebased:
            note = f"For {sheet.show(bearing.basis, Revolutions)}, to compare with the maker's table."
            on_basis = needed / equations.rebased_rating(1, bearing.basis, p)
            sheet.state("On the maker's basis", "C_R", on_basis, Force, note=note, output=f"required_rating{tag}")
    if not bearing.C:
        return None
    warn_if_heavy(sheet, P, bearing.C)
    symbols = {"L_10": f"L_10{tag.upper()}"}
    life = sheet.apply(equations.rating_life, bearing.C, P, p, symbols=symbols, output=f"life_revolutions{tag}")
    if speed:
        time = sheet.apply(equations.hours, life, speed, symbols=symbols, output=f"life_hours{tag}")
        if not end:
            offer_reliability(sheet, time)
    if goal:
        goal.target.show_reached(sheet, goal.life, life, f"actual_reliability{tag}")
    return life


def offer_reliability(sheet: Worksheet, rating_life: float, *others: float) -> None:
    """Hand rating lives, as times, on to the reliability calculator, with the same scatter of lives."""
    sheet.hand_off(
        "bearing-reliability",
        "Find the reliability",
        rating_life=sheet.typed(rating_life, Hours),
        required_life=sheet.typed(sheet.inputs.get("required_life"), Hours),
        other_lives=[sheet.typed(other, Hours) for other in others] or None,
        **{name: sheet.given.get(name) for name in weibull.MODEL_INPUTS},
    )
