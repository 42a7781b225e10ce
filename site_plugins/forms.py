"""The HTML of a calculator, a worked example and a numbered equation, each complete before any script runs."""

import re

import mdcore
from mdcore.engine import Calculator, Equation, Worksheet
from mdcore.engine.figures.svg import escape
from mdcore.engine.inputs import Choice, Number
from mdcore.engine.live_equation import symbol_inputs
from mdcore.engine.render import html
from mdcore.engine.render.words import input_table, input_text
from mdcore.engine.series import Table
from mdcore.engine.steps import Style
from mdcore.engine.symbols import GREEK, parse_symbol, split_subscripts, symbol_text
from mdcore.engine.units import pretty
from mdcore.workbench import bridge, exports
from mdcore.workbench.design import Design
from mdcore.workbench.links import fragment

from .fields import PLAIN_TEXT, attributes, field_html, options_html, plain_label, unit_attributes

_UPRIGHT = re.compile("[A-Za-z]{3,}|[0-9,Γ-Ω]+")


def _units_switch(id: str) -> str:
    choices = options_html({"si": "SI", "us": "US"})
    return f'<span class="units"><label for="{id}--units">Units</label> <select id="{id}--units" data-role="units">{choices}</select></span>'


def _fields(calculator: Calculator, sheet: Worksheet) -> str:
    parts = []
    for name, spec in calculator.inputs.items():
        if spec.section:
            parts.append(f'<div class="section">{html.rich(spec.section)}</div>')
        clears = [filled for filled, filler in calculator.fillers.items() if filler == name]
        parts.append(field_html(spec, calculator.id, spec.example, not spec.applies(sheet.inputs), clears))
    return f'<div class="fields">{"".join(parts)}</div>'


def _solver(calculator: Calculator) -> str:
    id = calculator.id
    unknowns = "".join(
        f'<option value="{name}"{unit_attributes(spec.quantity)}>{escape(plain_label(spec.label))}</option>'
        for name, spec in calculator.inputs.items()
        if isinstance(spec, Number)
    )
    targets = "".join(
        f'<option value="{name}"{unit_attributes(output.quantity)}>{escape(plain_label(output.label))}</option>'
        for name, output in calculator.outputs.items()
        if output.quantity
    )
    return f"""<div class="fields solver">
<div class="field" data-field="solve"><label for="{id}--solve">Solve for</label>
<select id="{id}--solve" data-role="solve"><option value="">—</option>{unknowns}</select></div>
<div class="field" data-solving hidden><label for="{id}--aim">so that</label>
<select id="{id}--aim" data-role="aim">{targets}</select></div>
<div class="field" data-field="target" data-solving hidden><label for="{id}--target">equals</label><span class="entry">
<input type="text" id="{id}--target" data-role="target" maxlength="101" {PLAIN_TEXT}><span class="unit" id="{id}--target-unit"></span>
</span></div></div>"""


def _example_as_sent(calculator: Calculator) -> Worksheet:
    """A form sends every choice that it shows, so the working must not list one as assumed. Python's first reply then
    matches the page, and moves nothing."""
    sheet = calculator.run(calculator.example())
    chosen = {
        name: sheet.inputs[name]
        for name, origin in sheet.origins.items()
        if origin == "default" and isinstance(calculator.inputs[name], Choice)
    }
    return calculator.run(calculator.example() | chosen)


def _hand_offs_html(sheet: Worksheet, root: str) -> str:
    links = []
    for hand_off in bridge.hand_offs(sheet):
        design = Design(**hand_off["design"])
        text = fragment(design)
        address = attributes(href=text and f"{root}{mdcore.calculator(design.calculator).page}#{text}")
        links.append(f'<a class="open-design button"{address}>{escape(hand_off["label"])} →</a>')
    return f'<div class="row">{"".join(links)}</div>' if links else ""


def calculator_html(calculator: Calculator, root: str) -> str:
    """The form, showing its example's results. `root` leads from the page to the site's root."""
    sheet, id = _example_as_sent(calculator), calculator.id
    about = attributes(data_calculator=id, data_module=calculator.module, aria_label=calculator.title)
    return f"""<form class="calc ws"{about} data-state="static" novalidate>
<div class="calc-head"><b>{escape(calculator.title)}</b>{_units_switch(id)}</div>
<div class="calc-status" role="status">This is the example. Changing it needs JavaScript.</div>
<div class="calc-inputs">{_fields(calculator, sheet)}{_solver(calculator)}<div class="calc-peek" aria-hidden="true"></div></div>
<div class="calc-stale" hidden>These results are out of date: they belong to earlier inputs.</div>
<div class="calc-results">
<div data-part="answer">{html.answer_html(sheet)}</div>
<div data-part="next">{_hand_offs_html(sheet, root)}</div>
<div data-part="tools"></div>
<div data-part="figures" class="ws-figures">{html.figures_html(sheet)}</div>
<details class="plain" open><summary>Working</summary><div data-part="steps">{"".join(html.step_blocks(sheet))}</div></details>
</div>
<p class="calc-foot">{html.rich(calculator.method)} <a href="{root}reference/verification/#{id}">How this is checked</a>.</p>
</form>"""


def _fold(summary: str, body: str, kind: str = "") -> str:
    """Folded matter is most of a page. A browser that runs scripts skips <noscript>, and early.js unpacks it on demand."""
    return f'<details class="plain{kind}"><summary>{summary}</summary><noscript>{body}</noscript></details>'


def _given_html(sheet: Worksheet) -> str:
    specs = [
        sheet.calculator.inputs[name] for name in sheet.given if name in sheet.inputs and name not in sheet.origins
    ]
    values = "; ".join(
        f"{html.rich(spec.label)}: {html.rich(input_text(spec, sheet.inputs[spec.name], sheet.units))}"
        for spec in specs
        if not isinstance(spec, Table)
    )
    tables = [
        html.step_html(input_table(spec, sheet.inputs[spec.name]), Style(sheet.units))
        for spec in specs
        if isinstance(spec, Table)
    ]
    return (f'<div class="ws-assumed"><b>Given.</b> {values}.</div>' if values else "") + "".join(tables)


def example_html(sheet: Worksheet, shown: list[str] | None, root: str) -> str:
    """A worked example's answers, with its working folded beneath them."""
    shown = shown if shown is not None else [name for name, output in sheet.calculator.outputs.items() if output.main]
    working = _given_html(sheet) + "".join(html.step_blocks(sheet)) + html.checks_html(sheet)
    link = exports.link(sheet)
    return (
        f'<div class="example ws">{html.verdict_html(sheet)}{html.results_html(sheet, shown)}{html.warnings_html(sheet)}'
        + _fold("Show the working", f'{working}<div class="ws-figures">{html.figures_html(sheet)}</div>')
        + (f'<a class="open-design" href="{escape(root + link)}">Open in the calculator</a>' if link else "")
        + "</div>"
    )


def equation_anchor(equation: Equation) -> str:
    return "eq-" + equation.id.rpartition(".")[2].replace("_", "-")


def units_remark(equation: Equation) -> str:
    units = ", ".join(
        f"{symbol_text(equation.printed[name])} in {pretty(unit)}" for name, unit in equation.units.items() if unit
    )
    return f" Written for {units}." if units else ""


def equation_html(equation: Equation, number: int) -> str:
    """A numbered equation, with a form that solves it for any one symbol."""
    id = f"eq{number}"
    fields = "".join(field_html(spec, id) for spec in symbol_inputs(equation).values())
    remark = " ".join((equation.__doc__ or "").split()) + units_remark(equation)
    formula = html.tex(r"\displaystyle " + equation.latex)
    about = attributes(data_equation=equation.id, aria_label=f"Solve equation {number}")
    form = f"""<form class="calc ws"{about} data-state="static" novalidate>
<div class="calc-head"><span>Give every symbol but one.</span>{_units_switch(id)}</div>
<div class="calc-status" role="status">This needs JavaScript.</div><div class="calc-inputs"><div class="fields">{fields}</div></div>
<div class="calc-stale" hidden>This result is out of date.</div>
<div class="calc-results"><div data-part="answer"></div><div data-part="steps"></div></div></form>"""
    return f"""<div class="equation-row"><span class="formula">{formula}</span><span class="number">({number})</span></div>
<p class="remark"><b>{html.rich(equation.title)}.</b> {html.rich(remark)}</p>{_fold("Solve this", form, " solve-this")}"""


def _symbol_html(name: str) -> str:
    """A plain symbol only borrows KaTeX's fonts. KaTeX would take thirty elements, and this is on the first screen."""
    symbol = parse_symbol(name)
    if symbol.bar or symbol.prime or not (len(symbol.base) == 1 or symbol.base in GREEK):
        return html.tex(Style().markup.symbol(name))
    runs = ((_UPRIGHT.sub(r"<span>\g<0></span>", run), below) for run, below in split_subscripts(symbol_text(name)))
    return f"<var>{''.join(f'<sub>{run}</sub>' if below else run for run, below in runs)}</var>"


def symbols_html(equations: list[Equation]) -> str:
    """Every symbol of some equations, with its meaning and its units."""
    rows: dict[tuple[str, str], list[str]] = {}
    for equation in equations:
        for name, quantity in equation.quantities.items():
            units = ", ".join(dict.fromkeys(map(pretty, (quantity.si, quantity.us)))) or "–"
            meanings = rows.setdefault((equation.printed[name], units), [])
            if equation.meanings[name] not in meanings:
                meanings.append(equation.meanings[name])
    body = "".join(
        f"<tr><td>{_symbol_html(name)}</td><td>{html.rich('; '.join(meanings))}</td><td>{escape(units)}</td></tr>"
        for (name, units), meanings in sorted(rows.items(), key=lambda row: symbol_text(row[0][0]).lower())
    )
    head = '<tr><th scope="col">Symbol</th><th scope="col">Meaning</th><th scope="col">Units</th></tr>'
    return f'<div class="ws"><table class="ws-table symbols"><thead>{head}</thead><tbody>{body}</tbody></table></div>'
