"""What the practice pages ask of Python, through `mdcore.workbench.bridge`."""

from functools import lru_cache
from typing import Any

from ..engine.render import html
from ..engine.steps import Heading, Style
from ..engine.units import pretty
from ..workbench import exports
from .kinds import Problem, problem
from .sheets import key_html, problem_sheet, recipe, sheets_html

Request = dict[str, Any]

_problem = lru_cache(maxsize=4)(problem)


def _located(found: Problem, request: Request) -> Problem:
    found.module = request.get("modules", {}).get(found.kind.source, "")
    return found


def _asked(request: Request) -> Problem:
    return _located(_problem(request["kind"], request["seed"]), request)


def pose(request: Request) -> dict[str, Any]:
    found = _asked(request)
    unit = pretty(found.quantity.unit(found.kind.units))
    return {"html": html.rich(found.text), "unit": unit, "tolerance": found.kind.tolerance}


def mark(request: Request) -> dict[str, Any]:
    found = _asked(request)
    right, text = found.mark(request["answer"])
    return {"right": right, "html": html.rich(f"{text} The book gets {found.answer_text}." if right else text)}


def reveal(request: Request) -> dict[str, Any]:
    """Each block is one press of the button, so a heading goes with the step below it."""
    found = _asked(request)
    blocks, heading = [], ""
    for step in found.steps:
        heading += html.step_html(step, Style(found.kind.units))
        if not isinstance(step, Heading):
            blocks.append(f"<div>{heading}</div>")
            heading = ""
    link = exports.link(found.sheet) if found.sheet.calculator.page else None
    return {"blocks": blocks, "answer": html.rich(found.answer_text), "link": link}


def sheets(request: Request) -> dict[str, Any]:
    topics, count, seed, edition = (request[name] for name in ("topics", "count", "seed", "edition"))
    made = problem_sheet(topics, count, seed, request["students"], edition)
    if request["key"]:
        made = [[_located(found, request) for found in sheet] for sheet in made]
        return {"text": key_html(made, recipe(topics, count, seed, edition), request["title"])}
    return {"text": sheets_html(made, request["title"])}
