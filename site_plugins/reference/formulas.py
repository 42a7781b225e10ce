"""A chapter's formula sheet: each numbered equation, with what its symbols mean."""

import mdcore
from mdcore.engine import Equation
from mdcore.engine.figures.svg import escape
from mdcore.engine.render.html import rich, tex
from mdcore.engine.symbols import symbol_text

from .. import BOOK, contents
from ..forms import equation_anchor, units_remark
from .chapters import embedded


def _entry(equation: Equation, address: str) -> str:
    meanings = "; ".join(
        f"{symbol_text(equation.printed[name])}: {equation.meanings[name]}" for name in equation.arguments
    )
    formula = tex(r"\displaystyle " + equation.latex)
    return (
        f'<div class="entry"><a href="{address}#{equation_anchor(equation)}">{rich(equation.title)}</a>'
        f'<span class="formula">{formula}</span><p class="remark">{rich(f"{meanings}.{units_remark(equation)}")}</p></div>'
    )


def formulas_html(folder: str, root: str) -> str:
    (part,) = (part for part in contents.parts(BOOK / "docs") if part.folder == folder)
    seen: set[str] = set()
    sections = []
    for page in part.pages:
        if ids := [id for id in dict.fromkeys(embedded(page, "equation")) if id not in seen]:
            seen.update(ids)
            entries = "".join(_entry(mdcore.equation(id), root + page.address) for id in ids)
            sections.append(f'<h2>{escape(page.title)}</h2><div class="formula-sheet">{entries}</div>')
    return "".join(sections)
