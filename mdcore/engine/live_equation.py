"""Any equation as a calculator: give all its symbols but one."""

from collections.abc import Mapping
from functools import lru_cache

from .calculator import Calculator
from .declare import Output, Procedure
from .equation import Equation
from .errors import InputError, listing, quote, suggestion
from .inputs import Number, is_blank
from .quantity import Quantity, System
from .solve import solve
from .symbols import symbol_text
from .worksheet import Worksheet


def symbol_inputs(equation: Equation) -> dict[str, Number]:
    """An input for each symbol, the result first."""

    def declared(name: str, quantity: Quantity) -> Number:
        label, symbol, lowest = equation.meanings[name], equation.printed[name], None if quantity.signed else 0
        return Number(name=name, label=label, symbol=symbol, quantity=quantity, signed=quantity.signed, at_least=lowest)

    return {name: declared(name, quantity) for name, quantity in equation.quantities.items()}


@lru_cache(maxsize=256)
def as_calculator(equation: Equation) -> Calculator:
    """The equation run forwards. Its inputs and its one output are named by their symbols."""
    inputs = symbol_inputs(equation)
    result = inputs.pop(equation.symbol)

    def evaluate(sheet: Worksheet) -> None:
        value = sheet.apply(equation, *(sheet.inputs[name] for name in equation.arguments), output=equation.symbol)
        if value < 0 and not result.signed:
            sheet.warn(f"{result.label}: the result is negative, which suggests that these values do not go together.")

    evaluate.__doc__ = equation.__doc__
    procedure = Procedure(evaluate)
    procedure.inputs = dict(inputs)
    return Calculator(
        procedure, equation.id, equation.title, "", {result.name: Output(result.quantity, result.label, main=True)}
    )


def solve_equation(equation: Equation, given: Mapping[str, object], units: System = "si") -> Worksheet:
    """The worksheet for the one symbol that is not given. `sheet[symbol]` is its value in SI."""
    names = {symbol: name for name, symbol in equation.printed.items() if name not in given}
    given = {names.get(key, key): value for key, value in given.items()}
    for name in given.keys() - equation.quantities.keys():
        raise InputError(name, f"This equation has no symbol {quote(name)}.{suggestion(name, equation.quantities)}")
    known = {name: value for name, value in given.items() if not is_blank(value)}
    unknown = [name for name in equation.quantities if name not in known]
    if len(unknown) != 1:
        empty = f"{listing(symbol_text(equation.printed[name]) for name in unknown)} are" if unknown else "None is"
        raise InputError(None, f"Leave exactly one symbol empty. {empty} empty now.")
    calculator = as_calculator(equation)
    if unknown[0] == equation.symbol:
        return calculator.run(known, units)
    wanted = known.pop(equation.symbol)
    symbol_inputs(equation)[equation.symbol].read(wanted, lambda _: None)
    try:
        return solve(calculator, known, unknown[0], f"{equation.symbol}={wanted}", units)
    except InputError as error:
        error.input = equation.symbol if error.input == "target" else error.input
        raise
