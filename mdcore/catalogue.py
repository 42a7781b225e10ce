"""Finds calculators and equations by importing the chapters. There is no central list."""

import pkgutil
import sys
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from types import ModuleType

from .engine.calculator import Calculator
from .engine.equation import Equation
from .engine.errors import InputError, quote, suggestion

_NOT_CHAPTERS = ("cli", "engine", "practice", "workbench")


def chapters() -> list[str]:
    found = pkgutil.iter_modules(sys.modules["mdcore"].__path__)
    return sorted(module.name for module in found if module.ispkg and module.name not in _NOT_CHAPTERS)


def modules() -> Iterator[ModuleType]:
    """Each module of each chapter, imported as it is reached. NumPy and SciPy must be imported inside functions."""
    for chapter in chapters():
        package = import_module(f"mdcore.{chapter}")
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            yield import_module(module.name)


def _calculators_in(module: ModuleType) -> list[Calculator]:
    return [item for item in vars(module).values() if isinstance(item, Calculator) and item.module == module.__name__]


@cache
def calculators() -> dict[str, Calculator]:
    """Every calculator, by id."""
    found: dict[str, Calculator] = {}
    for calculator in (item for module in modules() for item in _calculators_in(module)):
        if found.setdefault(calculator.id, calculator) is not calculator:
            raise TypeError(f"two calculators have the id {calculator.id}")
    return found


def calculator(id: str, module: str = "") -> Calculator:
    """One calculator. Naming its `module` saves importing any other chapter."""
    return _calculator(str(id), module)


@cache
def _calculator(id: str, module: str) -> Calculator:
    for searched in [import_module(module)] if module.startswith("mdcore.") else modules():
        for found in _calculators_in(searched):
            if found.id == id:
                return found
    raise InputError("calculator", f"There is no calculator {quote(id)}.{suggestion(id, calculators())}")


@cache
def equations() -> dict[str, Equation]:
    """Every equation, by an id such as "springs.helical.wire_shear_stress"."""
    return {item.id: item for module in modules() for item in vars(module).values() if isinstance(item, Equation)}


def equation(id: str) -> Equation:
    module, _, name = id.rpartition(".")
    if module.partition(".")[0] in chapters() and not module.endswith("."):
        try:
            if isinstance(found := getattr(import_module(f"mdcore.{module}"), name, None), Equation):
                return found
        except ModuleNotFoundError:
            pass
    raise InputError("equation", f"There is no equation {quote(id, 80)}.{suggestion(id, equations())}")
