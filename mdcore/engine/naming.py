"""Keeps the symbols in a worksheet's working true to the numbers that are put in for them."""

from collections.abc import Mapping

from .equation import Equation
from .quantity import Quantity


class Names:
    """The values that each symbol has been given so far.

    An equation may ask for T and be handed the design torque, when T is already the torque before the service factor.
    The working must then say T_d.
    """

    def __init__(self) -> None:
        self._values: dict[str, list[tuple[float, str]]] = {}

    def give(self, symbol: str, value: float, quantity: Quantity) -> None:
        self._values.setdefault(symbol, []).append((value, quantity.base))

    def corrected(self, equation: Equation, values: Mapping[str, float], symbols: Mapping[str, str]) -> dict[str, str]:
        """What to print for each name. An argument whose symbol stands for another value is renamed.

        It takes a symbol that holds its value. Only its own with a further subscript will do, so that a chance
        equality cannot mislead.
        """
        printed = {**equation.printed, **symbols}
        for name in equation.arguments:
            symbol, held = printed[name], (values[name], equation.quantities[name].base)
            if held[0] and held not in self._values.get(symbol, (held,)):
                taken = {printed[other] for other in equation.quantities}
                for other, known in self._values.items():
                    if other.startswith(f"{symbol}_") and held in known and other not in taken:
                        printed[name] = other
        return printed
