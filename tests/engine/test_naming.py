"""Which symbol the working prints for a value."""

import pytest

import mdcore
from mdcore.brakes.band import slack_from_lever
from mdcore.engine.naming import Names
from mdcore.engine.quantities import Force, Length
from mdcore.engine.quantity import quantity_of

VALUES = {"P": 300.0, "l": 0.75, "x_e": 0.15}


def test_a_name_printed_as_another_symbol_is_still_the_argument():
    assert slack_from_lever(**VALUES) == pytest.approx(300 * 0.75 / 0.15)
    assert "F" in slack_from_lever.latex and "P" not in slack_from_lever.latex


@pytest.mark.parametrize("force", ["P", "F"])
def test_an_equation_is_solved_with_the_name_or_the_symbol(force):
    sheet = slack_from_lever.solve(**{force: "300 N"}, l="750 mm", x_e="150 mm")
    assert sheet["T_2"] == pytest.approx(1500)


def test_the_name_and_the_symbol_together_are_refused():
    with pytest.raises(mdcore.InputError):
        slack_from_lever.solve(P="300 N", F="400 N", l="750 mm", x_e="150 mm")


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        ([("F", 200.0, Force), ("F_d", 300.0, Force)], "F_d"),
        ([("F", 300.0, Force), ("F_d", 300.0, Force)], "F"),
        ([("F_d", 300.0, Force)], "F"),
        ([("F", 200.0, Force), ("W", 300.0, Force)], "F"),
        ([("F", 200.0, Force), ("F_d", 300.0, Length)], "F"),
    ],
)
def test_only_a_symbol_that_would_be_wrong_is_renamed_and_only_to_its_kin(given, printed):
    names = Names()
    for symbol, value, kind in given:
        names.give(symbol, value, quantity_of(kind))
    assert names.corrected(slack_from_lever, VALUES, {})["P"] == printed


def test_a_coupling_is_sized_on_the_design_torque_by_name():
    calculator = mdcore.calculator("coupling-flange")
    steps = calculator.run(calculator.example() | {"service_factor": 1.5}).to_dict()["steps"]
    (shaft,) = (step["latex"] for step in steps if step["title"] == "Torsional shear stress")
    assert "T_{d}" in shaft
