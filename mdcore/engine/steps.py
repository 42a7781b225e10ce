"""The lines of a worksheet. Each holds SI values, and writes itself in either system of units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from .equation import Equation
from .layout import PHONE_WIDTH, Box, Layout, value_box
from .markup import LATEX, Latex
from .quantity import Quantity, System
from .terms import Term

Cell = float | str | None


@dataclass(frozen=True)
class Style:
    """How working is written. It keeps `extra_digits` more than the answers do, so that it can be re-keyed."""

    system: System = "si"
    markup: Latex = LATEX
    width: float = PHONE_WIDTH
    extra_digits: int = 1

    def value(self, value: float, quantity: Quantity, unit: str | None = None) -> Box:
        unit = quantity.unit(self.system) if unit is None else unit
        return value_box(self.markup, quantity.from_si(value, unit), unit, quantity.digits + self.extra_digits)

    def equals(self, text: str, sign: str = "=") -> str:
        return self.markup.sign(sign).lstrip() + text


@dataclass
class Step:
    """A remark, and the base of every other step."""

    title: str
    note: str = ""

    @property
    def result(self) -> float | None:
        """The SI value that the step arrives at, if it has one."""
        return getattr(self, "value", None)

    def pieces(self, style: Style) -> list[str]:
        """The mathematics, cut where a line may best break."""
        return []

    def latex(self, system: System = "si") -> str:
        return " ".join(self.pieces(Style(system, width=1e9)))


class Heading(Step):
    """Starts a part of the procedure."""


@dataclass(kw_only=True)
class Stated(Step):
    """A value that was looked up, assumed or found numerically. With `required`, a size rounded from that."""

    symbol: str
    value: float
    quantity: Quantity
    required: float | None = None

    def pieces(self, style: Style) -> list[str]:
        stated = f"{style.markup.symbol(self.symbol)} {style.equals(style.value(self.value, self.quantity).text)}"
        if self.required is None:
            return [stated]
        return [style.value(self.required, self.quantity).text, style.equals(stated, "to")]


@dataclass(kw_only=True)
class Total(Step):
    """A sum over the rows of a table."""

    symbol: str
    factors: Sequence[str]
    parts: Sequence[float]
    value: float
    quantity: Quantity

    def pieces(self, style: Style) -> list[str]:
        markup = style.markup
        counts = ((markup.symbol(name), self.factors.count(name)) for name in dict.fromkeys(self.factors))
        summand = markup.sign(" ").join(markup.power(s, markup.number(str(n))) if n > 1 else s for s, n in counts)
        pieces = [f"{markup.symbol(self.symbol)} {style.equals(markup.sign('sum') + summand)}"]
        if 1 < len(self.parts) <= 12:
            first, *rest = (Term("symbol", index) for index in range(len(self.parts)))
            layout = Layout(markup, lambda i, _: style.value(self.parts[int(i)], self.quantity), True, style.width)
            pieces.append(style.equals(layout.box(sum(rest, first)).text))
        return [*pieces, style.equals(style.value(self.value, self.quantity).text)]


@dataclass(kw_only=True)
class Applied(Step):
    """An equation with values put in. `values` includes the result; `symbols` renames for this use."""

    equation: Equation
    values: Mapping[str, float]
    symbols: Mapping[str, str] = field(default_factory=dict)

    @property
    def result(self) -> float:
        return self.values[self.equation.symbol]

    def pieces(self, style: Style) -> list[str]:
        equation, markup = self.equation, style.markup
        units = working_units(equation, style.system)

        def leaf(name: str, in_trigonometric: bool) -> Box:
            quantity = equation.quantities[name]
            degrees = in_trigonometric and quantity.si == "deg" and name not in equation.units
            return style.value(self.values[name], quantity, "deg" if degrees else units[name])

        result = equation.symbol
        sides = [
            Layout(markup, leaf, True, style.width).box(equation.term).text,
            leaf(result, False).text,
            style.value(self.values[result], equation.quantities[result]).text,
        ]
        formula = equation.formula(markup, self.symbols, style.width)
        return [f"{markup.symbol(self.symbols.get(result, equation.printed[result]))} {style.equals(formula)}"] + [
            style.equals(side) for side in dict.fromkeys(sides)
        ]


@dataclass(kw_only=True)
class Tabulated(Step):
    """Trials, iterations or parts, a row each. A column whose quantity is None holds text."""

    columns: Mapping[str, Quantity | None]
    rows: Sequence[Sequence[Cell]]


def _force_length_unit(quantity: Quantity, system: System) -> str:
    """The quantity's unit among N and mm, or lbf and in."""
    length, force, _, _, angle = quantity.dimension
    length -= force
    if not (length or force):
        return quantity.base
    force_unit, length_unit, stress_unit = ("lbf", "in", "psi") if system == "us" else ("N", "mm", "MPa")
    powers = [(force_unit, force), (length_unit, length), ("rad", angle)]
    if (force, length) == (1, -2):
        powers[:2] = [(stress_unit, 1)]
    above, below = (
        "*".join(name + (f"^{abs(power):g}" if abs(power) != 1 else "") for name, power in powers if power * sign > 0)
        for sign in (1, -1)
    )
    return (above or "1") + (f"/({below})" if "*" in below else f"/{below}" if below else "")


@lru_cache(maxsize=2048)
def working_units(equation: Equation, system: System) -> dict[str, str]:
    """A coherent set of units for one equation, so that keying in the printed numbers gives the printed result.

    That is N, mm and MPa (lbf, in and psi) where it can be, and base SI once mass, time or heat comes in.
    US working has no agreeable coherent set for those, so each value keeps its usual unit.
    """
    quantities = equation.quantities
    static = not equation.units and all(
        q.dimension[2] == -2 * q.dimension[1] and not q.dimension[3] for q in quantities.values()
    )
    if static and (system == "us" or any("mm" in q.si or "Pa" in q.si for q in quantities.values())):
        return {name: _force_length_unit(quantity, system) for name, quantity in quantities.items()}
    tied_to_metric = equation.empirical or any(any(quantities[name].dimension[:2]) for name in equation.units)

    def unit(quantity: Quantity) -> str:
        if system == "us" and not tied_to_metric and not quantity.dimension[4]:
            return quantity.us
        return "degC" if quantity.base == "K" else quantity.base

    return {name: unit(quantity) for name, quantity in quantities.items()} | equation.units
