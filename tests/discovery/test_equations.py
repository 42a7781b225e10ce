"""Every equation: its dimensions by Pint, its printed formula by an independent reader, and its arrays."""

import math
import operator
import random
from functools import cache

import numpy as np
import pint
import pytest

from mdcore.engine.markup import LATEX
from mdcore.engine.rearrange import rearranged
from tests.support.formulas import evaluate
from tests.support.samples import every_equation

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


@cache
def registry():
    units = pint.UnitRegistry()
    units.define("rev = revolution")
    return units


def dimension(term, equation):
    """A term's Pint dimensionality. Fails where unlike things are added, or a function is given a dimension."""
    pure = registry().dimensionless.dimensionality
    if term.op == "symbol":
        return registry().Unit(equation.quantities[term.args[0]].base).dimensionality
    if term.op in ("number", "pi"):
        return pure
    parts = [dimension(part, equation) for part in term.args]
    if term.op in ("*", "/"):
        return _ARITHMETIC[term.op](*parts)
    if term.op in ("+", "-", "min", "max", "abs", "negate", "atan2"):
        parts = [d for d, part in zip(parts, term.args, strict=True) if not (part.op == "number" and part.args[0] == 0)]
        assert all(same(part, parts[0]) for part in parts), f"{term.op} of {parts}"
        return pure if term.op == "atan2" else parts[0]
    if term.op in ("sqrt", "cbrt"):
        return parts[0] ** (1 / 2 if term.op == "sqrt" else 1 / 3)
    if term.op == "^" and term.args[1].op == "number":
        return parts[0] ** term.args[1].args[0]
    assert all(same(part, pure) for part in parts), f"{term.op} of {parts}"
    return pure


def same(one, other):
    return all(abs(power) < 1e-9 for power in (one / other).values())


def points(equation, count=4):
    """Seeded arguments, in the formula's own units, at which it is real."""
    draw, found = random.Random(equation.id), []
    for attempt in range(4000):
        spread = (0.3, 1, 2.5)[attempt % 3]
        values = {name: 10 ** draw.uniform(-spread, spread) for name in equation.arguments}
        try:
            result = equation.function(**values)
        except (ArithmeticError, ValueError, TypeError):
            continue
        if isinstance(result, float | int) and abs(result) < 1e100:
            found.append((values, result))
        if len(found) == count:
            return found
    pytest.fail("found no arguments at which it is real")


@every_equation
def test_dimensions_agree(equation):
    if equation.empirical:
        undeclared = [
            n for n, q in equation.quantities.items() if q.base not in ("", "rad") and n not in equation.units
        ]
        assert not undeclared, "an empirical formula declares the unit of every symbol"
    else:
        wanted = registry().Unit(equation.quantities[equation.symbol].base).dimensionality
        assert same(dimension(equation.term, equation), wanted)


@every_equation
def test_printed_formula_gives_the_value(equation):
    printed = [LATEX.symbol(symbol) for symbol in equation.printed.values()]
    assert len(set(printed)) == len(printed), "two symbols print alike"
    for values, result in points(equation):
        symbols = {LATEX.symbol(equation.printed[name]): value for name, value in values.items()}
        for width in (0, 31, 1000):
            assert evaluate(equation.formula(width=width), symbols) == pytest.approx(result, rel=1e-7, abs=1e-12)


@every_equation
def test_arrays_match_floats(equation):
    def si(name, value):
        return equation.quantities[name].to_si(value, equation.units[name]) if name in equation.units else value

    rows = [[si(name, value) for name, value in values.items()] for values, _ in points(equation)]
    floats = [equation(*row) for row in rows]
    assert all(map(math.isfinite, floats))
    assert equation(*np.array(rows).T) == pytest.approx(floats, rel=1e-7, abs=1e-12)


@every_equation
def test_says_when_it_holds(equation):
    assert equation.__doc__ and equation.__doc__.strip().endswith((".", ".)"))


@every_equation
def test_rearranged_formulas_give_back_each_symbol(equation):
    values, result = points(equation)[0]
    known = values | {equation.symbol: result}
    si = {n: equation.quantities[n].to_si(v, equation.units[n]) if n in equation.units else v for n, v in known.items()}
    symbols = {LATEX.symbol(equation.printed[name]): value for name, value in known.items()}
    for name in equation.arguments:
        if turned := rearranged(equation, name, si):
            assert evaluate(turned.formula(), symbols) == pytest.approx(values[name], rel=1e-5)
