"""What every calculator must do."""

import json
import random
from itertools import chain

import pytest

import mdcore
from mdcore.engine.errors import MissingInputError, NoAnswerError
from mdcore.engine.inputs import Integer, Number
from mdcore.engine.render import html
from mdcore.engine.series import NumberList, Table
from mdcore.engine.solve import solve
from mdcore.engine.steps import Applied, Style
from mdcore.engine.worksheet import Scratch
from mdcore.workbench import exports
from mdcore.workbench.links import read_link
from tests.support.formulas import key_in
from tests.support.samples import every_calculator, option_changes, retyped, sheets

EXTREMES = (0, -1, 1e-30, 1e-15, 1e-6, 1e6, 1e15, 1e30, 1e300)


def render(sheet):
    """Everything that a reader could ask of a worksheet. It must all be finite."""
    json.dumps(sheet.to_dict(), allow_nan=False)
    for figure in sheet.figures:
        assert "nan" not in figure.body.replace("nan>", "").replace("nanc", "").replace("nant", "")
        assert len(figure.body) < 300_000
    return html.answer_html(sheet)


@every_calculator
def test_example_is_complete(calculator):
    sheet = sheets(calculator)[0]
    assert calculator.method, "the docstring states the method"
    assert any(calculator.outputs[name].main for name in sheet.outputs)
    assert any(isinstance(step, Applied) for step in sheet.steps)
    assert "data-output" in render(sheet) and str(sheet) and exports.report(sheet)
    labels = [spec.label.lower() for spec in calculator.inputs.values()]
    assert len(set(labels)) == len(labels), "labels name CSV columns, so they differ"


@every_calculator
def test_each_option_works_from_the_example(calculator):
    """Picking an option on the page must give an answer or name a rule: give conditional inputs examples too."""
    refusals = []
    for changes in option_changes(calculator):
        try:
            render(calculator.run(calculator.example(changes)))
        except mdcore.InputError as error:
            if isinstance(error, NoAnswerError | MissingInputError) and error.input not in calculator.fillers:
                refusals.append((changes, error.message))
    assert not refusals


@every_calculator
def test_every_output_is_produced_by_some_case(calculator):
    assert not calculator.outputs.keys() - set(chain.from_iterable(sheet.outputs for sheet in sheets(calculator)))


@every_calculator
def test_a_required_input_never_falls_back_on_the_example(calculator):
    example = calculator.example()
    for name in (name for name in example if calculator.inputs[name].required):
        if calculator.fillers.get(name) not in example:
            with pytest.raises(mdcore.InputError) as caught:
                calculator.run({key: value for key, value in example.items() if key != name})
            assert caught.value.input == name


@every_calculator
def test_keying_in_the_working_gives_its_result(calculator):
    for step in (step for sheet in sheets(calculator) for step in sheet.steps if isinstance(step, Applied)):
        _, substituted, *results = step.pieces(Style(extra_digits=11))
        scale = max(abs(value) for value in step.values.values())
        assert key_in(substituted) == pytest.approx(
            key_in((results or [substituted])[0]), rel=1e-6, abs=scale * 1e-12
        ), step.equation.id


@every_calculator
def test_labels_of_figures_do_not_overlap(calculator):
    for sheet in sheets(calculator):
        for figure in chain(sheet.figures, calculator.run(retyped(sheet), "us").figures):
            assert not figure.collisions, sheet.given
            assert figure.caption and figure.description


@every_calculator
def test_si_and_us_entry_agree(calculator):
    for sheet in sheets(calculator):
        if not sheet.target:  # a solution may sit on the very edge of a step
            us = calculator.run(retyped(sheet, "us"), "us")
            render(us)
            assert us.outputs.keys() == sheet.outputs.keys()
            for name, value in sheet.outputs.items():
                if not isinstance(value, str):
                    unit = calculator.outputs[name].quantity.scale(calculator.outputs[name].quantity.si)[0]
                    assert us.outputs[name] == pytest.approx(value, rel=1e-6, abs=unit * 1e-7), name


@every_calculator
def test_plausible_input_gives_finite_results_or_names_the_broken_rule(calculator):
    draw = random.Random(calculator.id)

    def scatter(spec, value):
        value *= draw.choice((1, 1, 10 ** draw.uniform(-0.15, 0.15), 10 ** draw.uniform(-1, 1)))
        value *= draw.choice((1, 1, 1, -1, 0)) if spec.signed else 1
        return round(value) if isinstance(spec, Integer) else value

    answered = 0
    for attempt in range(120):
        given = retyped(draw.choice(sheets(calculator)), change=scatter)
        if attempt % 3 == 0:
            del given[draw.choice(list(given))]
        try:
            sheet = calculator.run(given)
        except NoAnswerError as error:
            pytest.fail(f"say which rule this breaks: {given}: {error.__cause__!r}")
        except mdcore.InputError as error:
            assert error.input in calculator.inputs
            continue
        answered += 1
        for name, value in sheet.outputs.items():
            quantity = calculator.outputs[name].quantity
            assert isinstance(value, str) or quantity.signed or value >= 0, f"{name} is negative for {given}"
        if answered % 4 == 0:
            render(sheet)
    assert answered >= 5


def _with_extreme(spec, given, extreme):
    if isinstance(spec, Table):
        numeric = [name for name, column in spec.columns.items() if isinstance(column, Number)]
        return [[given[0] | {name: extreme}, *given[1:]] for name in numeric] if given else []
    if isinstance(spec, NumberList):
        return [[extreme, *given[1:]], [extreme] * len(given)] if given else []
    return [extreme] if isinstance(spec, Number) else []


@every_calculator
def test_extremes_give_finite_results_or_an_input_error(calculator):
    tried = 0
    for name, spec in calculator.inputs.items():
        sheet = next((sheet for sheet in sheets(calculator) if name in sheet.given), sheets(calculator)[0])
        given = {
            key: value for key, value in retyped(sheet).items() if key not in calculator.alternatives.get(name, ())
        }
        for value in chain.from_iterable(_with_extreme(spec, given.get(name), extreme) for extreme in EXTREMES):
            tried += 1
            try:
                sheet = calculator.run(given | {name: value})
            except mdcore.InputError as error:
                assert error.input in calculator.inputs
            else:
                render(sheet)
    assert tried


@every_calculator
def test_solving_backwards_recovers_the_input(calculator):
    sheet, given = sheets(calculator)[0], retyped(sheets(calculator)[0])
    for name, value in sheet.inputs.items():
        spec = calculator.inputs[name]
        if type(spec) is not Number or name not in given or not value:
            continue
        try:
            low, high = (calculator.run(given | {name: spec.quantity.typed(value * f)}).outputs for f in (0.999, 1.001))
        except mdcore.InputError:
            continue
        smooth = [
            output
            for output, middle in sheet.outputs.items()
            if all(isinstance(values.get(output), float) for values in (low, high, sheet.outputs))
            and abs(high[output] - low[output]) > abs(middle) * 1e-4
            and abs(high[output] + low[output] - 2 * middle) < abs(high[output] - low[output]) * 0.02
        ]
        for output in smooth[:1]:
            target = f"{output}={calculator.outputs[output].quantity.typed(sheet[output], digits=15)}"
            solved = solve(calculator, given | {name: spec.quantity.typed(value * 1.07)}, name, target)
            assert solved[output] == pytest.approx(sheet[output], rel=1e-6)
            recovered = any(found == pytest.approx(value, rel=1e-4) for found in solved.solutions)
            assert recovered or any("moves in steps" in text for text in solved.warnings), (
                name,
                target,
                solved.solutions,
            )


@every_calculator
def test_a_trial_with_no_working_reaches_the_same_results(calculator):
    for sheet in sheets(calculator):
        scratch = Scratch(calculator, sheet.units)
        scratch.inputs, scratch.given, scratch.origins = sheet.inputs, sheet.given, sheet.origins
        calculator.calculate(scratch)
        assert (scratch.outputs, scratch.checks) == (sheet.outputs, sheet.checks)


@every_calculator
def test_its_link_reproduces_it(calculator):
    for sheet in sheets(calculator):
        if link := exports.link(sheet):
            assert read_link(link).run(calculator).outputs == pytest.approx(sheet.outputs)


@every_calculator
def test_hand_offs_are_understood(calculator):
    for hand_off in chain.from_iterable(sheet.hand_offs for sheet in sheets(calculator)):
        receiver = mdcore.calculator(hand_off.calculator)
        for name, value in hand_off.inputs.items():
            assert receiver.inputs[name].read(value, lambda _: None) is not None
