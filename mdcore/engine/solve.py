"""Runs a calculator backwards: the value of one input that gives a target output."""

from collections.abc import Mapping
from itertools import pairwise
from math import log, pi

from .backwards import backward_steps
from .calculator import Calculator
from .errors import InputError, SolveError, listing, quote, suggestion
from .inputs import Integer, Number, is_blank
from .quantity import LARGEST, SMALLEST, Quantity, System
from .roots import Roots, Search
from .steps import Heading, Stated, Step
from .worksheet import Scratch, Worksheet

# Multiples of the first guess to try, as powers of ten: close together near it, and sparse far away.
_DECADES = [k / 12 for k in range(-12, 13)] + [
    s * d for s in (1, -1) for d in (1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 7, 9, 12)
]
# A second look, 1 % apart and out to a factor of two, for a result that standard sizes have made a sawtooth.
_CLOSE = [k / 230 for k in range(-70, 71)]


def numeric_input(calculator: Calculator, name: str) -> Number:
    numeric = {key: spec for key, spec in calculator.inputs.items() if isinstance(spec, Number)}
    if name not in numeric:
        raise InputError(name, f"{quote(name)} is not a numeric input of {calculator.id}.{suggestion(name, numeric)}")
    return numeric[name]


class Trial:
    """A calculation with one numeric input left free. The others are read once."""

    def __init__(self, calculator: Calculator, given: Mapping[str, object], name: str, units: System) -> None:
        spec = numeric_input(calculator, name)
        self.calculator, self.spec = calculator, spec
        self.guess = self._first_guess(given.get(name))
        self.base = calculator.read({**given, name: spec.quantity.typed(self.guess, digits=17)}, units)
        if name not in self.base.inputs:
            raise spec.error("is not used with these choices.")
        self.base.warnings = [text for text in self.base.warnings if not text.startswith(f"{spec.label}:")]
        self.errors: dict[float, InputError] = {}

    def _first_guess(self, given: object) -> float:
        spec = self.spec
        inside = [
            bound + side * (1 if isinstance(spec, Integer) else abs(bound) * 0.25)
            for bound in spec.bounds.values()
            for side in (1, -1)
        ]
        for candidate in (given, spec.example, spec.default, 1, *(spec.quantity.typed(x) for x in inside), 0):
            try:
                if not is_blank(candidate) and ((value := spec.read(candidate, lambda _: None)) or candidate == 0):
                    return float(value)
            except InputError:
                continue
        raise spec.error("give a first guess.")

    def run(self, value: float, kind: type[Worksheet] = Worksheet) -> Worksheet:
        """The worksheet at an SI value. Raises InputError."""
        base, sheet = self.base, kind(self.calculator, self.base.units)
        sheet.given, sheet.origins, sheet.warnings = dict(base.given), dict(base.origins), list(base.warnings)
        sheet.inputs = base.inputs | {self.spec.name: self.spec.accept(value, sheet.warn)}
        return self.calculator.calculate(sheet)

    def output(self, value: float, name: str) -> float | None:
        """One numeric output at an SI value, or None where there is none."""
        try:
            result = self.run(value, Scratch).outputs.get(name)
        except InputError as error:
            self.errors[value] = error
            return None
        return result if isinstance(result, float) else None


def _samples(trial: Trial, decades: list[float]) -> list[float]:
    spec, size = trial.spec, abs(trial.guess) or 1.0
    samples = [size * 10**decade for decade in decades]
    samples += [0.0, *(-x for x in samples)]
    samples += [x for bound in spec.bounds.values() for x in (bound, bound * (1 + 1e-9), bound * (1 - 1e-9))]
    low = max((bound for words, bound in spec.bounds.items() if words in ("above", "at least")), default=-LARGEST)
    high = min((bound for words, bound in spec.bounds.items() if words in ("below", "at most")), default=LARGEST)
    if spec.quantity.si == "deg" and high == LARGEST and size <= 2 * pi:
        samples = [x for x in samples if abs(x) <= 4 * pi] + [k * pi / 12 for k in range(-24, 25)]
    elif spec.quantity.name == "temperature":
        samples += [223.15 + 10 * k for k in range(30)]
    elif low > -LARGEST and high < LARGEST:
        samples += [low + (high - low) * k / 16 for k in range(17)]
    if isinstance(spec, Integer):
        samples = [*map(round, samples), *range(25)]
    return [x for x in samples if low <= x <= high and (x == 0 or abs(x) >= SMALLEST)]


def _is_ragged(roots: Roots, guess: float) -> bool:
    """Whether a solution could be hiding near the guess: there is none yet, or the result jumps or turns."""
    near = [y for x, y in sorted(roots.seen.items()) if y is not None and guess and 1 / 3 < x / guess < 3]
    rises = {after > before for before, after in pairwise(near) if abs(after - before) > 1e-9 * abs(after)}
    return not (roots.points or roots.flats) or bool(roots.jumps) or len(rises) > 1


def read_target(calculator: Calculator, target: str) -> tuple[str, Quantity, float, str | None]:
    """Read "OUTPUT=VALUE" as the output's name and quantity, the SI value, and any doubt about its reading."""
    name, equals, text = (part.strip() for part in target.partition("="))
    numeric = {key: output.quantity for key, output in calculator.outputs.items() if output.quantity}
    if name not in numeric:
        raise InputError("target", f"Target: {quote(name)} is not a numeric output.{suggestion(name, numeric)}")
    if not equals or not text:
        raise InputError("target", f"Target: give the value wanted for {quote(calculator.outputs[name].label, 80)}.")
    try:
        return name, numeric[name], *numeric[name].read(text)
    except ValueError as error:
        raise InputError("target", f"Target: {error}") from None


def solve(
    calculator: Calculator, given: Mapping[str, object], unknown: str, target: str, units: System = "si"
) -> Worksheet:
    """The worksheet at the value of `unknown` that meets `target`. A given value of the unknown is a first guess.

    Several solutions are listed in `solutions` and in a warning. With none, SolveError says what can be reached.
    """
    trial = Trial(calculator, given, unknown, units)
    name, quantity, wanted, doubt = read_target(calculator, target)
    spec, label = trial.spec, quote(calculator.outputs[name].label, 80)

    def miss(value: float) -> float | None:
        result = trial.output(value, name)
        return None if result is None else result - wanted

    scale = abs(wanted) or abs(miss(trial.guess) or 0.0) or quantity.scale(quantity.si)[0]
    search = Search(miss, scale * 1e-10, isinstance(spec, Integer))
    roots = search.run(_samples(trial, _DECADES), trial.guess)
    if _is_ragged(roots, trial.guess):
        roots = search.run(_samples(trial, _DECADES + _CLOSE), trial.guess)
    reached = [y + wanted for y in roots.seen.values() if y is not None]
    if not reached:
        raise _nothing_reached(trial, name)
    if len(reached) > 1 and max(reached) - min(reached) <= max(map(abs, reached)) * 1e-12:
        raise SolveError("target", f"No single solution: {label} does not depend on {quote(spec.label, 80)} here.")
    if not roots.points and not roots.flats:
        raise SolveError("target", _no_solution(trial, roots, label, quantity, wanted))

    def remoteness(value: float) -> tuple[bool, float]:
        return value * trial.guess < 0, abs(log((abs(value) or SMALLEST) / (abs(trial.guess) or 1)))

    ends = {_useful_end(flat, roots): flat for flat in roots.flats}
    solutions = sorted({*roots.points, *ends}, key=remoteness)
    best = solutions[0]
    sheet = trial.run(best)

    def show(value: float) -> str:
        return spec.quantity.show(value, units, spec.quantity.digits + 1)

    if best in ends:
        low, high = map(show, ends[best])
        sheet.warn(
            f"{label} moves in steps: any value from about {low} to {high} gives the target. {show(best)} is shown."
        )
    if len(solutions) > 1:
        others = listing(map(show, sorted(solutions[1:6]))) + (", among others" if len(solutions) > 6 else "")
        others += ". As the result moves in steps, there may be more" * bool(roots.jumps)
        sheet.warn(f"There are several solutions. {show(best)} is shown; the target is also met at {others}.")
    elif roots.jumps and best not in ends:
        sheet.warn(f"{label} moves in steps, so other values may give the target too.")
    if doubt:
        sheet.warn(f"Target: {doubt}")
    sheet.given = {key: value for key, value in given.items() if not is_blank(value)}
    sheet.origins[unknown], sheet.target, sheet.solutions = "solved", (unknown, target), solutions
    aim = f"{label} is {quantity.show(wanted, units, quantity.digits + 1)}"
    if algebra := _algebra(trial, sheet, best, name):
        sheet.steps[:0] = [Heading(f"Backwards, so that {aim}"), *algebra, Heading("Forwards, as a check")]
    else:
        how = f"Found numerically, so that {aim}. The working below confirms it."
        sheet.steps.insert(0, Stated(spec.label, how, symbol=spec.symbol or "x", value=best, quantity=spec.quantity))
    return sheet


def _algebra(trial: Trial, sheet: Worksheet, solution: float, output: str) -> list[Step]:
    try:
        nudged = trial.run(solution + 1 if isinstance(trial.spec, Integer) else solution * (1 - 1e-7))
    except InputError:
        return []
    return backward_steps(sheet, nudged, trial.spec.name, output)


def _useful_end(flat: tuple[float, float], roots: Roots) -> float:
    """The upper end of a flat, such as the greatest load that a size will carry, unless it has none."""
    return flat[0] if flat[1] >= max(roots.seen) else flat[1]


def _nothing_reached(trial: Trial, name: str) -> InputError:
    try:
        sheet = trial.run(trial.guess)
    except InputError as error:
        return error
    calculator = trial.calculator
    needs = next((needs for needs, outputs in sheet.wanting.items() if name in outputs), ())
    why = (
        f"it needs {listing(quote(calculator.inputs[n].label, 80) for n in needs)}"
        if needs
        else "it has no number here"
    )
    return SolveError(
        needs[0] if needs else "target", f"Cannot aim at {quote(calculator.outputs[name].label, 80)}: {why}."
    )


def _no_solution(trial: Trial, roots: Roots, label: str, quantity: Quantity, wanted: float) -> str:
    units, unknown = trial.base.units, trial.spec
    misses = {x: y for x, y in roots.seen.items() if y is not None}

    def result(x: float) -> str:
        return quantity.show(misses[x] + wanted, units)

    if roots.jumps:
        a, b = min(roots.jumps, key=lambda jump: abs(jump[0] - trial.guess))
        before, after = (unknown.quantity.show(x, units, 5) for x in (a, b))
        where = f"at {before}" if before == after else f"between {before} and {after}"
        return f"No exact solution: {label} moves in steps, and jumps from {result(a)} to {result(b)} {where}."
    nearest = min(misses, key=lambda x: abs(misses[x]))
    return (
        f"No solution: no value of {quote(unknown.label, 80)} makes {label} {quantity.show(wanted, units)}. "
        f"The nearest it comes is {result(nearest)}."
    )
