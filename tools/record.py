"""Records what is public, so that the tests can hold later releases to it. It only ever adds.

python -m tools.record

tests/fixtures/public-names.json lists each calculator's inputs, options and outputs, each equation's arguments and
result, the package's functions, the command line's flags and the pages. tests/fixtures/problems.json is a
snapshot of seeded problems.
"""

import argparse
import inspect
import json
from collections.abc import Iterator
from importlib import import_module
from typing import Any

import mdcore
from mdcore import catalogue, cli, practice
from mdcore.engine import Equation
from mdcore.engine.inputs import Choice, Input
from mdcore.engine.series import Table
from site_plugins import BOOK, contents, nodejs

NAMES, PROBLEMS = (BOOK / "tests" / "fixtures" / name for name in ("public-names.json", "problems.json"))
_MODULES = "engine engine.quantities practice workbench.batch workbench.design workbench.exports workbench.links workbench.sweep"


def _input(name: str, spec: Input) -> Iterator[str]:
    """A unit is recorded since bare numbers are read in it."""
    yield f"{name}[{spec.unit}]" if spec.unit else name
    if isinstance(spec, Choice):
        yield from (f"{name}={option}" for option in spec.options)
    if isinstance(spec, Table):
        yield from (word for inner, column in spec.columns.items() for word in _input(f"{name}.{inner}", column))


def _arguments(function: Any) -> Iterator[str]:
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        yield parameter.name if parameter.kind == parameter.KEYWORD_ONLY else f"{place}:{parameter.name}"
    if isinstance(function, Equation):
        yield f"={function.symbol}"


def _callables(module: Any) -> Iterator[tuple[str, list[str]]]:
    for name in getattr(module, "__all__", None) or [name for name in vars(module) if not name.startswith("_")]:
        item = getattr(module, name)
        if hasattr(module, "__all__") or getattr(item, "__module__", None) == module.__name__:
            is_function = inspect.isfunction(item) or isinstance(item, Equation)
            yield f"{module.__name__}.{name}", list(_arguments(item)) if is_function else []


def public_names() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for id, calculator in mdcore.calculators().items():
        found[f"{id} inputs"] = [word for name, spec in calculator.inputs.items() for word in _input(name, spec)]
        found[f"{id} outputs"] = list(calculator.outputs)
        found[f"{id} page"] = [calculator.page]
    for module in (mdcore, *(import_module(f"mdcore.{name}") for name in _MODULES.split()), *catalogue.modules()):
        found |= _callables(module)
    found["mdcore.Worksheet"] = [name for name in dir(mdcore.Worksheet(calculator)) if not name.startswith("_")]
    (commands,) = (action for action in cli._parser()._actions if isinstance(action, argparse._SubParsersAction))
    found |= {f"mdcore {name}": list(parser._option_string_actions) for name, parser in commands.choices.items()}
    found["pages"] = [page.address for part in contents.parts(BOOK / "docs") for page in part.pages]
    return found


def problem_snapshot() -> dict[str, str]:
    """A digest of the wording that twenty seeds give for each kind, and of a set of sheets for each edition."""

    def digest(problems: list[practice.Problem]) -> str:
        return nodejs.digest(*(problem.text.encode() for problem in problems))

    kinds = practice.kinds().values()
    found = {kind.id: digest([practice.problem(kind.id, seed) for seed in range(20)]) for kind in kinds}
    for edition in {kind.edition for kind in kinds}:
        topics = {kind.topic for kind in kinds if kind.edition <= edition}
        sheets = practice.problem_sheet(topics, 20, "snapshot", 3, edition)
        found[f"edition {edition} sheets"] = digest([problem for sheet in sheets for problem in sheet])
        found[f"edition {edition} kinds"] = nodejs.digest(*sorted(k.id.encode() for k in kinds if k.edition <= edition))
    return found


def main() -> None:
    names = json.loads(NAMES.read_bytes()) if NAMES.exists() else {}
    for owner, words in public_names().items():
        names[owner] = sorted({*names.get(owner, ()), *words})
    problems = problem_snapshot() | (json.loads(PROBLEMS.read_bytes()) if PROBLEMS.exists() else {})
    for file, data in ((NAMES, names), (PROBLEMS, problems)):
        lines = (f"{json.dumps(key)}: {json.dumps(data[key], ensure_ascii=False)}" for key in sorted(data))
        file.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


if __name__ == "__main__":
    main()
