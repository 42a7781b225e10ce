"""A kind of problem, and one problem of that kind."""

import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import import_module
from typing import NamedTuple

from .. import catalogue
from ..engine.errors import InputError, quote, suggestion
from ..engine.quantity import Quantity, System
from ..engine.render.words import result_text
from ..engine.steps import Heading, Step
from ..engine.worksheet import Worksheet
from ..workbench.design import Design
from . import problems
from .draw import Draw
from .marking import Mark, mark


class Question(NamedTuple):
    """The wording, and the inputs that it gives. With `target`, "OUTPUT=VALUE", the kind asks for an input."""

    text: str
    inputs: Mapping[str, object]
    target: str = ""


@dataclass(frozen=True)
class Kind:
    """`source` is a calculator's id, or an equation's. `asks` is the output, input or symbol that is wanted.

    A released kind never changes, since teachers' sheets depend on it. A kind added later takes the next `edition`.
    """

    id: str
    title: str
    source: str
    asks: str
    write: Callable[[Draw], Question]
    usual: tuple[float | str, float | str]
    tolerance: float
    units: System
    edition: int

    @property
    def topic(self) -> str:
        return self.write.__module__.rpartition(".")[2].replace("_", "-")


def kind(
    id: str,
    title: str,
    source: str,
    *,
    asks: str,
    usual: tuple[float | str, float | str],
    tolerance: float = 0.01,
    units: System = "si",
    edition: int = 1,
) -> Callable[[Callable[[Draw], Question]], Kind]:
    """Declare a kind of problem. `usual` is the realistic range of its answer, to which the tests hold every seed."""
    return lambda write: Kind(id, title, source, asks, write, usual, tolerance, units, edition)


class Problem:
    """`text` needs no calculator. The answer is worked out when it is first wanted."""

    def __init__(self, kind: Kind, seed: object) -> None:
        self.kind, self.seed = kind, str(seed)
        self.question = kind.write(Draw(f"{kind.id}/{seed}"))
        self.text = " ".join(self.question.text.split())
        self.module = ""
        """Where its calculator is. The browser must say, since it holds too few chapters to search them."""

    @cached_property
    def sheet(self) -> Worksheet:
        kind, (_, inputs, target) = self.kind, self.question
        if "." in kind.source:
            return catalogue.equation(kind.source).solve(units=kind.units, **inputs)
        design = Design(kind.source, inputs, kind.units, kind.asks if target else "", target)
        return design.run(catalogue.calculator(kind.source, self.module))

    @property
    def quantity(self) -> Quantity:
        declared = self.sheet.solved or self.sheet.calculator.outputs[self.kind.asks]
        assert declared.quantity, "a problem asks for a number"
        return declared.quantity

    @property
    def answer(self) -> float:
        """In SI."""
        return (self.sheet.inputs if self.sheet.solved else self.sheet.outputs)[self.kind.asks]

    @property
    def answer_text(self) -> str:
        return result_text(self.answer, self.quantity, self.kind.units)

    def mark(self, typed: str) -> Mark:
        return mark(typed, self.answer, self.quantity, self.kind.tolerance, self.quantity.unit(self.kind.units))

    @property
    def steps(self) -> list[Step]:
        """The working as far as the answer. One that was found numerically is followed as far as the target."""
        steps, last = self.sheet.steps, self.answer
        if self.sheet.target and steps[0].result == last:
            last = self.sheet.outputs[self.sheet.target[1].partition("=")[0].strip()]
        end = max((index for index, step in enumerate(steps) if step.result == last), default=len(steps))
        forwards = (index for index, step in enumerate(steps) if index and isinstance(step, Heading))
        if self.sheet.target and isinstance(steps[0], Heading):
            end = next(forwards) - 1
        return steps[: end + 1]


@cache
def kinds() -> dict[str, Kind]:
    """Every kind of problem, by id."""
    found: dict[str, Kind] = {}
    for module in sorted(module.name for module in pkgutil.iter_modules(problems.__path__)):
        for item in vars(import_module(f"{problems.__name__}.{module}")).values():
            if isinstance(item, Kind) and found.setdefault(item.id, item) is not item:
                raise TypeError(f"two kinds of problem have the id {item.id}")
    return found


def topics() -> list[str]:
    """The chapters that have problems."""
    return sorted({kind.topic for kind in kinds().values()})


def problem(id: str, seed: object) -> Problem:
    """One problem of a kind. The same seed gives the same problem."""
    if id not in kinds():
        raise InputError("kind", f"There is no kind of problem {quote(id)}.{suggestion(str(id), kinds())}")
    return Problem(kinds()[id], seed)
