"""The worksheet: what a calculator writes on, and what the page, the terminal and the report each render."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil, fsum, isfinite
from typing import TYPE_CHECKING, Any, Concatenate, ParamSpec

from .equation import Equation
from .errors import InputError
from .figures import Figure
from .inputs import Number
from .naming import Names
from .quantity import Kind, Quantity, System, quantity_of
from .steps import Applied, Cell, Heading, Stated, Step, Tabulated, Total

if TYPE_CHECKING:
    from .calculator import Calculator

P = ParamSpec("P")

ROUNDING = 1e-9
"""Relative slack in comparisons, so that 7.000000000000001 mm neither fails a check nor takes the next size."""


@dataclass(frozen=True)
class Check:
    """A design check. `value`, `limit` and `quantity` are None for a plain yes or no."""

    label: str
    passed: bool
    detail: str = ""
    value: float | None = None
    limit: float | None = None
    quantity: Quantity | None = None
    at_most: bool = True

    @property
    def margin(self) -> float | None:
        """Room left, as a share of the limit: negative on failure. None where a share would mean nothing."""
        if self.value is None or not self.limit or (self.quantity and self.quantity.name == "temperature"):
            return None
        return (self.limit - self.value if self.at_most else self.value - self.limit) / abs(self.limit)


@dataclass(frozen=True)
class HandOff:
    """An offer to open another calculator with these inputs."""

    calculator: str
    label: str
    inputs: Mapping[str, object]


def _finite(value: float) -> float:
    if isinstance(value, complex) or not isfinite(value):
        raise OverflowError("not a finite number")
    return value + 0.0


class Worksheet:
    """One calculation. `inputs` and `outputs` hold SI floats or text, and `sheet["name"]` looks in both.

    A method that takes `output=` also records its result as that declared output.
    """

    def __init__(self, calculator: "Calculator", units: System = "si") -> None:
        self.calculator, self.units = calculator, units
        self.given: dict[str, object] = {}
        self.inputs: dict[str, Any] = {}
        self.origins: dict[str, str] = {}
        """For each input that was not typed, where it came from: "default", "solved" or a material's name."""
        self.target: tuple[str, str] | None = None
        """The unknown and the target, such as ("load", "wire_diameter=7 mm"), if this sheet was solved."""
        self.solutions: list[float] = []
        self.outputs: dict[str, Any] = {}
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.warnings: list[str] = []
        self.hand_offs: list[HandOff] = []
        self._drawings: list[Callable[[], Figure]] = []

    @property
    def solved(self) -> Number | None:
        """The input that was solved for, if any."""
        spec = self.calculator.inputs[self.target[0]] if self.target else None
        return spec if isinstance(spec, Number) else None

    def __getitem__(self, name: str) -> Any:
        return self.outputs[name] if name in self.outputs else self.inputs[name]

    # Working

    @cached_property
    def _names(self) -> Names:
        names = Names()
        for name, value in self.inputs.items():
            if isinstance(spec := self.calculator.inputs[name], Number) and spec.symbol:
                names.give(spec.symbol, value, spec.quantity)
        return names

    def heading(self, title: str) -> None:
        self.steps.append(Heading(title))

    def note(self, title: str, text: str = "") -> None:
        """A step in words: a method, a decision or a reason."""
        self.steps.append(Step(title, text))

    def apply(
        self,
        equation: Equation,
        *args: float,
        title: str = "",
        symbol: str = "",
        symbols: Mapping[str, str] | None = None,
        note: str = "",
        output: str = "",
        **kwargs: float,
    ) -> float:
        """Evaluate an equation and show the working. `symbol` renames its result, and `symbols` its arguments."""
        values = equation.bind(args, kwargs)
        value = values[equation.symbol] = _finite(equation(*args, **kwargs))
        renamed = {**(symbols or {}), equation.symbol: symbol} if symbol else symbols or {}
        printed = self._names.corrected(equation, values, renamed)
        self.steps.append(Applied(title or equation.title, note, equation=equation, values=values, symbols=printed))
        return self._record(output, printed[equation.symbol], value, equation.quantities[equation.symbol])

    def state(self, title: str, symbol: str, value: float, kind: Kind, *, note: str = "", output: str = "") -> float:
        """Show a value that was looked up, assumed or found numerically. The note says how."""
        self.steps.append(Stated(title, note, symbol=symbol, value=_finite(value), quantity=quantity_of(kind)))
        return self._record(output, symbol, value, quantity_of(kind))

    def total(self, title: str, symbol: str, parts: Iterable[float], kind: Kind, *, of: str, output: str = "") -> float:
        """Add parts up and show the sum. `of` is the summand's symbols: "A_i y_i"."""
        parts, quantity = list(parts), quantity_of(kind)
        value = _finite(fsum(parts))
        self.steps.append(Total(title, symbol=symbol, factors=of.split(), parts=parts, value=value, quantity=quantity))
        return self._record(output, symbol, value, quantity)

    def table(
        self, title: str, columns: Mapping[str, Kind | None], rows: Iterable[Sequence[Cell]], *, note: str = ""
    ) -> None:
        """Show trials, iterations or parts. `columns` maps each heading to its quantity, or to None for text."""
        kinds = {heading: None if kind is None else quantity_of(kind) for heading, kind in columns.items()}
        self.steps.append(Tabulated(title, note, columns=kinds, rows=list(rows)))

    def standard_size(
        self,
        title: str,
        symbol: str,
        required: float,
        sizes: Iterable[float] | float,
        kind: Kind,
        *,
        note: str = "",
        output: str = "",
    ) -> float:
        """The smallest size that is not below `required`. `sizes` lists them in SI, or is the step between them.

        Past the end of a list, the required size stands, with a warning.
        """
        least = _finite(required) - abs(required) * ROUNDING
        if isinstance(sizes, int | float):
            chosen = float(f"{ceil(least / sizes) * sizes:.13g}")
        else:
            chosen = min((size for size in sizes if size >= least), default=-1)
            if chosen < 0:
                self.warn(
                    f"{title}: {self.show(required, kind)} is above the largest listed size, so it is not rounded."
                )
                chosen = required
        quantity = quantity_of(kind)
        self.steps.append(Stated(title, note, symbol=symbol, value=chosen, quantity=quantity, required=required))
        return self._record(output, symbol, chosen, quantity)

    # Results

    def output(self, **values: float | str) -> None:
        """Record declared outputs. Text may stand for a number that has none, such as "infinite"."""
        for name, value in values.items():
            if name not in self.calculator.outputs:
                raise TypeError(f"{self.calculator.id} declares no output {name}")
            self.outputs[name] = value if isinstance(value, str) else _finite(value)

    def _record(self, name: str, symbol: str, value: float, quantity: Quantity) -> float:
        self._names.give(symbol, value, quantity)
        if name:
            self.output(**{name: value})
            declared = self.calculator.outputs[name].quantity
            if declared is None or declared.base != quantity.base:
                raise TypeError(f"{self.calculator.id}: {name} is declared as {declared}, but is {quantity}")
        return value

    def check_at_most(self, label: str, value: float, limit: float, kind: Kind) -> bool:
        passed = _finite(value) <= _finite(limit) + abs(limit) * ROUNDING
        self.checks.append(Check(label, passed, "", value, limit, quantity_of(kind)))
        return passed

    def check_at_least(self, label: str, value: float, limit: float, kind: Kind) -> bool:
        passed = _finite(value) >= _finite(limit) - abs(limit) * ROUNDING
        self.checks.append(Check(label, passed, "", value, limit, quantity_of(kind), at_most=False))
        return passed

    def check(self, label: str, passed: bool, detail: str = "") -> bool:
        """A check with no single limit."""
        self.checks.append(Check(label, passed, detail))
        return passed

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def require(self, holds: bool, input: str, rule: str) -> None:
        """Refuse impossible input. The rule follows the input's label: "must be less than the outside diameter."."""
        if not holds:
            raise self.error(input, rule)

    def error(self, input: str, rule: str) -> InputError:
        """The error that `require` raises."""
        return self.calculator.inputs[input].error(rule)

    def figure(self, draw: Callable[Concatenate[System, P], Figure], *args: P.args, **kwargs: P.kwargs) -> None:
        """Add `draw(units, ...)`. It runs only when the figure is looked at, so sweeps and solves skip it."""
        self._drawings.append(lambda: draw(self.units, *args, **kwargs))

    def hand_off(self, calculator: str, label: str, /, **inputs: object) -> None:
        """Offer to carry on in another calculator. Write each number with `typed`; None is left out."""
        self.hand_offs.append(HandOff(calculator, label, {k: v for k, v in inputs.items() if v is not None}))

    def show(self, value: float, kind: Kind) -> str:
        """An SI value in the reader's units, for a note or a message."""
        return quantity_of(kind).show(value, self.units)

    def typed(self, value: float | None, kind: Kind) -> str | None:
        """An SI value as text for another calculator's input."""
        return None if value is None else quantity_of(kind).typed(value, self.units, digits=7)

    # Reading

    @cached_property
    def figures(self) -> list[Figure]:
        return [draw() for draw in self._drawings]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def wanting(self) -> dict[tuple[str, ...], list[str]]:
        """Outputs that were not computed, grouped by the inputs that they still need."""
        declared = self.calculator.inputs
        present = set(self.inputs) | {declared[name].instead_of for name in self.inputs}
        present |= {given for name in self.inputs for given in getattr(declared[name], "gives", ())}
        groups: dict[tuple[str, ...], list[str]] = {}
        for name, output in self.calculator.outputs.items():
            missing = tuple(need for need in output.needs if need not in present)
            if name not in self.outputs and missing and all(declared[need].applies(self.inputs) for need in missing):
                groups.setdefault(missing, []).append(name)
        return groups

    def to_dict(self) -> dict[str, Any]:
        """The worksheet as `mdcore run --json` prints it."""
        from .render.data import sheet_data

        return sheet_data(self)

    def __str__(self) -> str:
        from .render.text import sheet_text

        return sheet_text(self)

    def __repr__(self) -> str:
        return f"<worksheet {self.calculator.id}: {self.outputs}>"

    def _repr_html_(self) -> str:
        from .render.report import notebook_html

        return notebook_html(self)


class Scratch(Worksheet):
    """A worksheet for a trial, whose working no one will read. It keeps the outputs and the checks."""

    def apply(self, equation: Equation, *args: float, output: str = "", **more: Any) -> float:
        if by_name := equation.arguments[len(args) :]:
            args += tuple(more[name] for name in by_name)
        value = _finite(equation(*args) if equation.units else equation.function(*args))
        if output:
            self.outputs[output] = value
        return value

    def state(self, title: str, symbol: str, value: float, kind: Kind, *, note: str = "", output: str = "") -> float:
        checked = _finite(value)
        if output:
            self.outputs[output] = checked
        return value

    def heading(self, title: str) -> None:
        pass
