"""What the page asks of Python. The worker passes each request to `handle` as JSON, and gets JSON back."""

import json
from collections.abc import Callable, Iterator
from functools import lru_cache
from importlib import import_module
from itertools import count
from time import monotonic
from typing import Any

from .. import catalogue
from ..engine.calculator import Calculator
from ..engine.errors import InputError
from ..engine.inputs import Number
from ..engine.render import html
from ..engine.render.words import result_text
from ..engine.worksheet import Worksheet
from .design import Design, field_text

Request = dict[str, Any]

_SLICE_SECONDS = 0.1
_batches: dict[int, tuple[Any, Iterator[str]]] = {}
_batch_ids = count(1)


def _design(request: Request, key: str = "design") -> tuple[Calculator, Design]:
    design = Design(**request[key])
    return catalogue.calculator(design.calculator, request["module"]), design


@lru_cache(maxsize=2)
def _run(module: str, calculator: str, inputs: tuple[tuple[str, str], ...], *rest: Any) -> Worksheet:
    """The answer and then the working are asked for separately, and the second time is free."""
    if "." in calculator:
        return catalogue.equation(calculator).solve(units=rest[0], **dict(inputs))
    return Design(calculator, dict(inputs), *rest).run(catalogue.calculator(calculator, module))


def _sheet(request: Request, key: str = "design") -> Worksheet:
    design = Design(**request[key])
    return _run(
        request["module"], design.calculator, tuple(design.inputs.items()), design.units, design.solve, design.target
    )


def forget() -> None:
    """Drop the worksheets that are kept, so that the next request is calculated afresh."""
    _run.cache_clear()


def hand_offs(sheet: Worksheet) -> Iterator[dict[str, Any]]:
    """The receiver's chapter may not be loaded, so a list or a table is written without its declaration."""
    for hand_off in sheet.hand_offs:
        inputs = {name: field_text(None, value) for name, value in hand_off.inputs.items()}
        yield {
            "label": hand_off.label,
            "design": {"calculator": hand_off.calculator, "inputs": inputs, "units": sheet.units},
        }


def answer(request: Request) -> dict[str, Any]:
    sheet = _sheet(request)
    declared, system = sheet.calculator, sheet.units
    numbers = {
        name: spec for name, spec in declared.inputs.items() if isinstance(spec, Number) and name in sheet.inputs
    }
    filled = {
        name: spec.quantity.show(sheet.inputs[name], system) for name, spec in numbers.items() if name in sheet.origins
    }
    main = [
        f"{output.label} {result_text(sheet.outputs[name], output.quantity, system)}"
        for name, output in declared.outputs.items()
        if output.main and name in sheet.outputs
    ]
    summary = [f"{sheet.solved.label} {filled[sheet.solved.name]}"] if sheet.solved else main
    summary += ["Fails a check"] * (not sheet.passed) + ["See the warning"] * bool(sheet.warnings)
    return {
        "html": html.answer_html(sheet),
        "summary": html.rich(". ".join(summary)),
        "filled": filled,
        "values": {
            name: spec.quantity.from_si(sheet.inputs[name], spec.quantity.unit(system))
            for name, spec in numbers.items()
        },
        "next": list(hand_offs(sheet)),
    }


def working(request: Request) -> dict[str, Any]:
    sheet = _sheet(request)
    return {"figures": html.figures_html(sheet), "blocks": html.step_blocks(sheet)}


def compare(request: Request) -> dict[str, Any]:
    from .compare import comparison

    return {"html": html.table_html(comparison(_sheet(request, "pinned"), _sheet(request)), "Comparison")}


def sweep(request: Request) -> dict[str, Any]:
    from .sweep import Sweep

    swept = Sweep(
        *_design(request),
        request["input"],
        request["from"],
        request["to"],
        21 if request["design"].get("solve") else 61,
    )
    return {"html": html.figure_html(swept.figure(request["output"])), "csv": "".join(swept.csv_lines())}


def export(request: Request) -> dict[str, Any]:
    from ..engine.render.latex import sheet_latex
    from . import exports

    sheet = _sheet(request)
    if request["as"] == "report":
        return {"text": exports.report(sheet, request["site"], request["name"])}
    return {"text": exports.python_source(sheet) if request["as"] == "python" else sheet_latex(sheet)}


def read_file(request: Request) -> dict[str, Any]:
    from ..engine.spreadsheet import decode

    try:
        return {"text": decode(request["bytes"])}
    except ValueError as error:
        raise InputError("file", f"The file cannot be used: {error}") from None


def start_batch(request: Request) -> dict[str, Any]:
    from .batch import Batch

    calculator, design = _design(request)
    batch = Batch(calculator, read_file(request)["text"], design)
    _batches[id := next(_batch_ids)] = batch, batch.lines()
    return {"batch": id, "rows": len(batch.rows)}


def continue_batch(request: Request) -> dict[str, Any]:
    """A short slice of a batch, so that progress shows and typing still gets answers. `notes` comes with the last."""
    batch, lines = _batches[request["batch"]]
    done, until = [], monotonic() + _SLICE_SECONDS
    for line in () if request.get("cancel") else lines:
        done.append(line)
        if monotonic() > until:
            return {"lines": done}
    del _batches[request["batch"]]
    return {"lines": done, "notes": batch.notes()}


OPERATIONS: dict[str, Callable[[Request], dict[str, Any]]] = {
    operation.__name__: operation
    for operation in (answer, working, compare, sweep, export, read_file, start_batch, continue_batch)
}


def handle(text: str, data: Any = None) -> str:
    """`data` is a file's bytes, as a JavaScript array or as `bytes`. Bad input comes back as `error`.

    An operation named "PACKAGE.NAME" is in that package's own bridge.
    """
    request = json.loads(text)
    request["bytes"] = data.to_bytes() if hasattr(data, "to_bytes") else data
    package, _, name = request["op"].rpartition(".")
    operation = getattr(import_module(f"mdcore.{package}.bridge"), name) if package else OPERATIONS[name]
    try:
        return json.dumps(operation(request), allow_nan=False)
    except InputError as error:
        return json.dumps({"error": {"input": error.input, "html": html.rich(error.message)}})
