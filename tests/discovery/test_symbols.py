"""A symbol means one thing in a worksheet, and the quantities that chapters share keep their symbols."""

import re
from collections import defaultdict
from math import isclose

import pytest

import mdcore
from mdcore.engine.inputs import Number
from mdcore.engine.steps import Applied, Stated, Total
from mdcore.engine.symbols import symbol_text
from tests.support.samples import every_calculator, sheets

# As docs/reference/symbols.md gives them.
COMMON = {
    "tensile strength( of the wire)?": {"sigma_u", "sigma_ut"},
    "yield strength( of the screw)?": {"sigma_y", "sigma_yt"},
    "factor of safety( wanted| on yield)?": {"n", "n_s", "n_d"},
    "service factor": {"K_s"},
    "poisson's ratio": {"nu"},
    "(modulus of elasticity|young's modulus|elastic modulus)": {"E"},
    "(shear modulus|modulus of rigidity)": {"G"},
    "density": {"rho"},
}


def uses(sheet):
    """In reading order: each symbol as printed, its value, its quantity, and whether it is given that value here."""
    for name, value in sheet.inputs.items():
        if isinstance(spec := sheet.calculator.inputs[name], Number) and spec.symbol:
            yield spec.symbol, value, spec.quantity, True
    for step in sheet.steps:
        if isinstance(step, Applied):
            equation = step.equation
            for name in (*equation.arguments, equation.symbol):
                symbol = step.symbols.get(name, equation.printed[name])
                yield symbol, step.values[name], equation.quantities[name], name == equation.symbol
        elif isinstance(step, Stated | Total):
            yield step.symbol, step.value, step.quantity, True


@every_calculator
def test_a_symbol_stands_for_one_kind_of_quantity(calculator):
    kinds = defaultdict(set)
    for spec in calculator.inputs.values():
        if isinstance(spec, Number) and spec.symbol:
            kinds[symbol_text(spec.symbol)].add(spec.quantity.base)
    for symbol, _, quantity, _ in (use for sheet in sheets(calculator) for use in uses(sheet)):
        kinds[symbol_text(symbol)].add(quantity.base)
    assert not {symbol: units for symbol, units in kinds.items() if len(units) > 1}


@every_calculator
def test_the_number_put_in_for_a_symbol_is_one_that_it_was_given(calculator):
    """Its sign apart, since a formula may take a magnitude."""
    for sheet in sheets(calculator):
        known = defaultdict(list)
        for symbol, value, _, is_given in uses(sheet):
            if is_given:
                known[symbol].append(value)
            elif known[symbol]:
                matches = (isclose(abs(value), abs(given), rel_tol=1e-6, abs_tol=1e-15) for given in known[symbol])
                assert any(matches), f"{symbol} is {known[symbol]}, but {value} is put in, for {sheet.given}"


@pytest.mark.parametrize(("meaning", "symbols"), COMMON.items())
def test_common_quantities_keep_their_symbols(meaning, symbols):
    labelled = [(e.meanings[name], e.printed[name], e.id) for e in mdcore.equations().values() for name in e.quantities]
    for calculator in mdcore.calculators().values():
        numbers = (spec for spec in calculator.inputs.values() if isinstance(spec, Number) and spec.symbol)
        labelled += [(spec.label, spec.symbol, calculator.id) for spec in numbers]
    found = [(symbol, owner) for label, symbol, owner in labelled if re.fullmatch(meaning, label.lower())]
    assert found and not [use for use in found if use[0] not in symbols]
