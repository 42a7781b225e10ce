"""An equation: one plain function that gives a float, an array and its own formula."""

from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache, update_wrapper
from typing import TYPE_CHECKING, Any, overload

from .layout import PHONE_WIDTH, Layout, symbol_box
from .markup import LATEX, Latex
from .quantity import Quantity, System, quantity_of
from .symbols import parse_symbol
from .terms import SYMBOLIC, Term, array_functions, rebound

if TYPE_CHECKING:
    from .worksheet import Worksheet

_NUMBERS = (float, int)


class Equation:
    """Takes and returns coherent SI. Made by the decorator that `notation` returns."""

    def __init__(
        self,
        function: Callable[..., float],
        title: str,
        symbol: str,
        meanings: Mapping[str, str],
        units: Mapping[str, str],
        empirical: bool,
        printed: Mapping[str, str] | None = None,
    ) -> None:
        update_wrapper(self, function)
        self.function, self.title, self.symbol = function, title, symbol
        self.units, self.empirical = dict(units), empirical
        self.id = f"{function.__module__.removeprefix('mdcore.')}.{function.__name__}"
        self.arguments = function.__code__.co_varnames[: function.__code__.co_argcount]
        if symbol in self.arguments:
            raise TypeError(f"{self.id}: {symbol} stands on both sides")
        hints = function.__annotations__
        self.quantities: dict[str, Quantity] = {symbol: quantity_of(hints["return"])}
        self.quantities |= {name: quantity_of(hints[name]) for name in self.arguments}
        self.printed = {name: (printed or {}).get(name, name) for name in self.quantities}
        """The symbol that the book prints for each name."""
        self.meanings = {symbol: title} | {n: meanings[n] for n in self.quantities if n in meanings}
        self.meanings = {
            name: text[0].upper() + text[1:] if text[0].isascii() else text for name, text in self.meanings.items()
        }
        if unexplained := self.quantities.keys() - self.meanings.keys():
            raise TypeError(f"{self.id}: say in notation(...) what {', '.join(sorted(unexplained))} means")
        if strangers := self.units.keys() - self.quantities.keys():
            raise TypeError(f"{self.id}: units are declared for {', '.join(strangers)}, which it does not use")

    def __repr__(self) -> str:
        return f"<equation {self.id}>"

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.latex}$"

    @overload
    def __call__(self, *args: float, **kwargs: float) -> float: ...
    @overload
    def __call__(self, *args: Any, **kwargs: Any) -> Any: ...
    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        function = self.function
        for value in (*args, *kwargs.values()) if kwargs else args:
            if not isinstance(value, _NUMBERS):
                if isinstance(value, Term):
                    if self.units:
                        raise TypeError(f"{self.id} converts units, so it cannot be part of another equation")
                    return rebound(self.function, SYMBOLIC)(*args, **kwargs)
                function = self._on_arrays
        result = self._converted(function, self.bind(args, kwargs)) if self.units else function(*args, **kwargs)
        if isinstance(result, complex):
            raise ValueError(f"{self.title} has no real value for these arguments")
        return result

    def _converted(self, function: Callable[..., Any], values: dict[str, Any]) -> Any:
        for name in self.units.keys() & values.keys():
            values[name] = self.quantities[name].from_si(values[name], self.units[name])
        result, unit = function(**values), self.units.get(self.symbol)
        return self.quantities[self.symbol].to_si(result, unit) if unit else result

    def bind(self, args: tuple[Any, ...], kwargs: Mapping[str, Any]) -> dict[str, Any]:
        """Arguments by name."""
        values = dict(zip(self.arguments, args, strict=False), **kwargs)
        if not len(values) == len(args) + len(kwargs) == len(self.arguments):
            raise TypeError(f"{self.id} takes {', '.join(self.arguments)}")
        return values

    @cached_property
    def _on_arrays(self) -> Callable[..., Any]:
        return rebound(self.function, array_functions())

    @cached_property
    def term(self) -> Term:
        """The right-hand side as a tree."""
        found = rebound(self.function, SYMBOLIC)(*(Term("symbol", name) for name in self.arguments))
        if not isinstance(found, Term):
            raise TypeError(f"{self.id} uses none of its arguments")
        return found

    def formula(
        self, markup: Latex = LATEX, symbols: Mapping[str, str] | None = None, width: float = PHONE_WIDTH
    ) -> str:
        """The right-hand side, with any symbols renamed."""
        return _formula(self, markup, tuple({**self.printed, **(symbols or {})}.items()), width)

    @cached_property
    def latex(self) -> str:
        """The whole equation."""
        return f"{LATEX.symbol(self.printed[self.symbol])} = {self.formula()}"

    def solve(self, *, units: System = "si", **given: object) -> "Worksheet":
        """Give every symbol but one, with units, and get that one with its working."""
        from .live_equation import solve_equation

        return solve_equation(self, given, units)


@lru_cache(maxsize=256)
def _formula(equation: Equation, markup: Latex, symbols: tuple[tuple[str, str], ...], width: float) -> str:
    """Kept, since an edit changes a step's numbers but seldom its symbols."""
    printed = dict(symbols)
    return Layout(markup, lambda name, _: symbol_box(markup, printed[name]), False, width).box(equation.term).text


class Notation:
    """What a module's symbols mean. Calling it gives the decorator for one equation."""

    def __init__(self, meanings: Mapping[str, str], printed: Mapping[str, str] | None = None) -> None:
        self.meanings, self.printed = meanings, printed or {}

    def printing(self, **symbols: str) -> "Notation":
        """Print some names as other symbols. An argument's name is public and cannot change, but its symbol can."""
        return Notation(self.meanings, {**self.printed, **symbols})

    def __call__(
        self,
        title: str,
        symbol: str,
        *,
        where: Mapping[str, str] | None = None,
        units: Mapping[str, str] | None = None,
        empirical: bool = False,
    ) -> Callable[[Callable[..., float]], Equation]:
        """Declare an equation for `symbol`. `where` gives meanings that hold for this equation alone.

        `units` names the units that the formula expects for some symbols, as rpm in 2πNT/60. Callers still use SI.
        An `empirical` formula is not dimensionally consistent, and must declare the unit of every symbol that has one.
        """
        parse_symbol(symbol)
        meanings = {**self.meanings, **(where or {})}
        return lambda function: Equation(function, title, symbol, meanings, units or {}, empirical, self.printed)


def notation(*inherited: Notation, **meanings: str) -> Notation:
    """Start a module's equations: `equation = notation(W="axial load", d="wire diameter")`."""
    return Notation(
        {name: text for parent in inherited for name, text in parent.meanings.items()} | meanings,
        {name: text for parent in inherited for name, text in parent.printed.items() if name not in meanings},
    )
