"""The Python reference: the package's functions, each calculator's inputs and outputs, and each equation."""

import inspect
import re
from collections.abc import Callable
from importlib import import_module
from typing import Any

import mdcore
from mdcore.engine import Calculator, Equation
from mdcore.engine.figures.svg import escape
from mdcore.engine.inputs import Choice, Input
from mdcore.engine.render.html import rich
from mdcore.engine.series import Table
from mdcore.engine.symbols import symbol_text
from mdcore.engine.units import pretty

from .chapters import calculators_by_chapter


def _doc(item: object) -> str:
    paragraphs = (inspect.getdoc(item) or "").split("\n\n")
    return "".join(re.sub(r"`([^`]+)`", r"<code>\1</code>", f"<p>{escape(text)}</p>") for text in paragraphs if text)


def entry_html(path: str) -> str:
    """A function or a class, named in full."""
    module, _, name = path.rpartition(".")
    item: Callable[..., Any] = getattr(import_module(module), name)
    signature = inspect.signature(item)
    bare = [parameter.replace(annotation=parameter.empty) for parameter in signature.parameters.values()]
    call = f"{path}{signature.replace(parameters=bare, return_annotation=signature.empty)}"
    return f'<dl class="api"><dt><code>{escape(call)}</code></dt><dd>{_doc(item)}</dd></dl>'


def _item(name: str, text: str) -> str:
    return f"<li><code>{escape(name)}</code> {text}</li>"


def _input(name: str, spec: Input) -> str:
    notes = [pretty(spec.unit)] * bool(spec.unit) + [spec.kind] * (spec.kind not in ("number", "choice"))
    notes += ["required"] * spec.required + [f"default {spec.default}"] * (spec.default is not None)
    notes += [f"instead of {spec.instead_of}"] * bool(spec.instead_of)
    notes += [f"if {choice} is {' or '.join(options.split())}" for choice, options in spec.when.items()]
    inner = spec.options if isinstance(spec, Choice) else spec.columns if isinstance(spec, Table) else ()
    about = f" ({escape('; '.join(notes))})" * bool(notes) + f": {escape(', '.join(inner))}" * bool(inner)
    return _item(name, rich(spec.label) + about)


def _calculator(calculator: Calculator) -> str:
    inputs = "".join(_input(name, spec) for name, spec in calculator.inputs.items())
    outputs = "".join(_item(name, rich(output.label)) for name, output in calculator.outputs.items())
    return (
        f'<details class="plain"><summary>{calculator.id}</summary><p>{escape(calculator.title)}. Inputs:</p>'
        f"<ul>{inputs}</ul><p>Outputs:</p><ul>{outputs}</ul></details>"
    )


def calculators_html() -> str:
    chapters = (
        f"<h3>{escape(title)}</h3>{''.join(map(_calculator, found))}" for title, found in calculators_by_chapter()
    )
    return f'<div class="api">{"".join(chapters)}</div>'


def equations_html() -> str:
    modules: dict[str, list[Equation]] = {}
    for id, equation in mdcore.equations().items():
        modules.setdefault(id.rpartition(".")[0], []).append(equation)

    def entry(equation: Equation) -> str:
        renamed = (
            f". <code>{name}</code> is printed as {rich(symbol_text(symbol))}"
            for name, symbol in equation.printed.items()
            if name != symbol
        )
        signature = f"{equation.function.__name__}({', '.join(equation.arguments)})"
        return _item(signature, rich(equation.title) + "".join(renamed))

    folds = (
        f'<details class="plain"><summary>mdcore.{module}</summary><ul>{"".join(map(entry, found))}</ul></details>'
        for module, found in sorted(modules.items())
    )
    return f'<div class="api">{"".join(folds)}</div>'
