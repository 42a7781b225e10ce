"""A worksheet as HTML. The build and the browser call the same code, so the first view matches the live one."""

from collections.abc import Iterable
from functools import lru_cache

from ..figures import Figure
from ..figures.svg import escape
from ..markup import MATHML
from ..quantity import Quantity, System
from ..steps import Heading, Step, Style, Tabulated
from ..symbols import split_subscripts
from ..worksheet import Worksheet
from .words import assumptions, check_text, result_text, table_cells, wanting_text


@lru_cache(maxsize=1024)
def rich(text: str) -> str:
    """Plain text as HTML, with its subscripts lowered."""
    return "".join(f"<sub>{escape(run)}</sub>" if below else escape(run) for run, below in split_subscripts(text))


def tex(latex: str) -> str:
    """A formula still to be typeset: by the build, or by the worker in the browser."""
    return f'<span class="tex">{escape(latex)}</span>'


def maths(pieces: Iterable[str], style: Style) -> str:
    if style.markup is MATHML:
        body = "".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)
    else:
        body = "".join(tex(rf"\displaystyle {'' if index == 0 else '{}'}{piece}") for index, piece in enumerate(pieces))
    return f'<div class="ws-maths">{body}</div>' if body else ""


def figure_html(figure: Figure) -> str:
    return f'<figure class="ws-figure">{figure.svg}<figcaption>{rich(figure.caption)}</figcaption></figure>'


def table_html(rows: list[list[str]], label: str) -> str:
    """A table whose first row is its heading. It scrolls sideways if it must, by keyboard too."""
    head = "".join(f'<th scope="col">{rich(cell)}</th>' for cell in rows[0])
    body = "".join("<tr>" + "".join(f"<td>{rich(cell)}</td>" for cell in row) + "</tr>" for row in rows[1:])
    table = f'<table class="ws-table"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'
    return f'<div class="ws-scroll" tabindex="0" role="group" aria-label="{escape(label)}">{table}</div>'


def _result(label: str, attribute: str, value: float | str, quantity: Quantity | None, system: System) -> str:
    si = "" if isinstance(value, str) else f' data-si="{value!r}"'
    return f"<div><dt>{rich(label)}</dt><dd {attribute}{si}>{rich(result_text(value, quantity, system))}</dd></div>"


def results_html(sheet: Worksheet, only: Iterable[str] | None = None) -> str:
    """The main results, then the rest. With `only`, just those, all as main ones."""
    calculator = sheet.calculator
    main: list[str] = []
    rest: list[str] = []
    if spec := sheet.solved:
        main.append(
            _result(
                f"{spec.label} (solved)",
                f'data-solved="{spec.name}"',
                sheet.inputs[spec.name],
                spec.quantity,
                sheet.units,
            )
        )
    for name in calculator.outputs if only is None else only:
        if name in sheet.outputs:
            output = calculator.outputs[name]
            row = _result(output.label, f'data-output="{name}"', sheet.outputs[name], output.quantity, sheet.units)
            (main if only is not None or (output.main and not sheet.target) else rest).append(row)
    return "".join(
        f'<dl class="{kind}">{"".join(rows)}</dl>' for kind, rows in (("ws-main", main), ("ws-results", rest)) if rows
    )


def _list(kind: str, items: Iterable[str]) -> str:
    body = "".join(items)
    return f'<ul class="{kind}">{body}</ul>' if body else ""


def warnings_html(sheet: Worksheet) -> str:
    return _list("ws-warnings", (f"<li><b>Warning.</b> {rich(text)}</li>" for text in sheet.warnings))


def wanting_html(sheet: Worksheet) -> str:
    return _list("ws-wanting", (f"<li>{rich(text)}</li>" for text in wanting_text(sheet)))


def checks_html(sheet: Worksheet) -> str:
    return _list(
        "ws-checks",
        (
            f'<li class="{"pass" if check.passed else "fail"}"><b>{"✓ Pass" if check.passed else "✗ Fail"}</b>'
            f"<span>{rich(check.label)}<small>{rich(check_text(check, sheet.units))}</small></span></li>"
            for check in sheet.checks
        ),
    )


def verdict_html(sheet: Worksheet) -> str:
    """A line above the results when a check fails, so that nobody takes them away unaware."""
    failed = [check.label for check in sheet.checks if not check.passed]
    return f'<p class="ws-verdict"><b>✗ Fails:</b> {rich("; ".join(failed))}</p>' if failed else ""


def step_html(step: Step, style: Style) -> str:
    if isinstance(step, Heading):
        return f'<div class="ws-heading">{rich(step.title)}</div>'
    note = f' <span class="ws-note">{rich(step.note)}</span>' if step.note else ""
    body = (
        table_html(table_cells(step, style.system), step.title)
        if isinstance(step, Tabulated)
        else maths(step.pieces(style), style)
    )
    return f'<div class="ws-step"><p><b>{rich(step.title)}{"." * bool(note)}</b>{note}</p>{body}</div>'


def step_blocks(sheet: Worksheet, style: Style | None = None) -> list[str]:
    """The working, a block a step, after the values that were assumed."""
    assumed = "; ".join(f"{rich(label)}: {rich(text)}" for label, text in assumptions(sheet))
    first = [f'<div class="ws-assumed"><b>Not given, so taken as.</b> {assumed}.</div>'] if assumed else []
    return first + [step_html(step, style or Style(sheet.units)) for step in sheet.steps]


def answer_html(sheet: Worksheet) -> str:
    return verdict_html(sheet) + results_html(sheet) + warnings_html(sheet) + checks_html(sheet) + wanting_html(sheet)


def figures_html(sheet: Worksheet) -> str:
    return "".join(map(figure_html, sheet.figures))
