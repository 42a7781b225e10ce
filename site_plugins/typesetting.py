"""Formulas. markdown-katex finds them, and one warm KaTeX process typesets each page's in a batch."""

import atexit
import html
import json
import re
import subprocess
from collections.abc import Iterable, Mapping
from functools import cache

from markdown import Extension
from markdown_katex import extension, wrapper

from mdcore.engine.render.html import tex

from . import BOOK, BookError, nodejs

_PENDING = re.compile(r'<span class="tex">([^<]*)</span>')
_STOPPED = re.compile(r'<span class="inline-formula("[^>]*><span class="tex">[^<]*</span></span>)([.,;:?)]+)')
_DISPLAY, _APART = r"\displaystyle ", r"\qquad"


class Renderer:
    def __init__(self) -> None:
        command = [
            nodejs.NODE,
            nodejs.SCRIPTS / "typeset.mjs",
            nodejs.packages(),
            BOOK / "docs/assets/js/katex-options.js",
        ]
        self._process = subprocess.Popen(
            list(map(str, command)), stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
        )
        self._done: dict[str, str] = {}
        atexit.register(self._process.communicate)

    def typeset(self, formulas: Iterable[str]) -> Mapping[str, str]:
        """HTML for at least these formulas. Raises BookError for one that KaTeX refuses."""
        new = [latex for latex in dict.fromkeys(formulas) if latex not in self._done]
        if new and self._process.stdin and self._process.stdout:
            print(json.dumps(new), file=self._process.stdin, flush=True)
            for latex, result in zip(new, json.loads(self._process.stdout.readline()), strict=True):
                if not isinstance(result, str):
                    raise BookError(f"bad formula {latex}: {result['error']}")
                self._done[latex] = result
        return self._done


@cache
def renderer() -> Renderer:
    return Renderer()


def typeset_page(page: str) -> str:
    """Typeset every pending formula in some HTML."""
    parts = _PENDING.split(_STOPPED.sub(r'<span class="inline-formula stopped\1<span class="stop">\2</span>', page))
    formulas = [html.unescape(latex) for latex in parts[1::2]]
    done = renderer().typeset(formulas)
    parts[1::2] = [done[latex] for latex in formulas]
    return "".join(parts)


def _pending(latex: str, options: Mapping[str, object] | None = None) -> str:
    """A displayed formula is set inline in display style, since only then can it wrap on a phone.

    `\\qquad` separates formulas that may go on different lines.
    """
    if not (options or {}).get("display-mode"):
        return f'<span class="inline-formula" data-search-exclude>{tex(latex)}</span>'
    return f'<span class="formula" data-search-exclude>{"".join(tex(_DISPLAY + part.strip()) for part in latex.split(_APART))}</span>'


def katex_extension() -> Extension:
    """markdown-katex, less its process per formula, its probe for npx and its stylesheet from another origin."""
    wrapper.tex2html = _pending
    wrapper.parse_options = dict
    made: Extension = extension.KatexExtension(insert_fonts_css=False)
    return made
