"""From a keystroke to the painted answer, for every calculator's example."""

from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import sync_playwright

import mdcore
from mdcore.engine import Calculator
from mdcore.engine.inputs import Number
from mdcore.engine.render.html import answer_html

from ..browser import Server, launch
from .figures import within
from .host import measure_each

KEYSTROKES = 40
FAST_MS = 100
ITERATING = ("bearing-selection", "journal-design", "journal-thermal", "spring-optimum")

# A task queued from an animation frame runs after that frame has been laid out and painted.
# An answer is shown only if it is to the latest key, so it serves every key that is still waiting.
_TYPE = """async ([id, name, values, gap]) => {
    const form = document.querySelector(`[data-calculator="${id}"]`), field = form.querySelector(`[name="${name}"]`);
    const answer = form.querySelector("[data-part=answer]"), answers = [], workings = [], fast = [];
    const pause = ms => new Promise(r => setTimeout(r, ms));
    const idle = async () => { do await pause(20); while (document.querySelector("[aria-busy]")); };
    const timeToPaint = (value, began) => new Promise(resolve => {
        new MutationObserver((_, observer) => {
            observer.disconnect();
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () => resolve(performance.now() - began);
            requestAnimationFrame(() => port2.postMessage(0));
        }).observe(answer, { childList: true, attributes: true, characterData: true, subtree: true });
        field.value = value;
        field.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await book.opened;
    await idle();
    answer.scrollIntoView({ block: "center" });
    field.focus({ preventScroll: true });
    await pause(500);  // drawing what the scroll uncovers is not the keystroke's work
    for (const value of values) {
        await idle();
        const began = performance.now();
        answers.push(await timeToPaint(value, began));
        while (form.hasAttribute("aria-busy")) await pause();
        workings.push(performance.now() - began);
    }
    let due = performance.now();
    for (const value of values) {
        due += gap;
        await pause(due - performance.now());
        fast.push(timeToPaint(value, Math.min(due, performance.now())));
    }
    return { answers, workings, fast: await Promise.all(fast) };
}"""


class Times(NamedTuple):
    """Milliseconds from each key: to its answer, to its working, and to its answer when the keys do not wait."""

    answers: list[float]
    workings: list[float]
    fast: list[float]


def _edits(calculator: Calculator) -> tuple[str, list[str]]:
    """The first input of the example whose small changes each change the answer, and those values."""
    sheet = calculator.run(example := calculator.example())
    for name in example:
        if type(spec := calculator.inputs[name]) is Number and sheet.inputs[name]:
            values = [
                spec.quantity.typed(sheet.inputs[name] * (1 + n / 2000), digits=6) for n in range(1, KEYSTROKES + 1)
            ]
            try:
                answers = {answer_html(calculator.run(example | {name: value})) for value in values}
            except mdcore.InputError:
                continue
            if len(answers - {answer_html(sheet)}) == KEYSTROKES:
                return name, values
    raise ValueError(f"{calculator.id} has no input to type into")


def _p95(times: list[float]) -> float:
    return sorted(times)[round(0.95 * len(times)) - 1]


def _report(title: str, times: dict[str, list[float]]) -> None:
    answers = {id: _p95(found) for id, found in times.items()}
    print(f"{title}, p95 for each calculator. The median calculator: {median(answers.values()):.0f} ms")
    for iterating, limit in ((False, 50), (True, 150)):
        ids = sorted((id for id in answers if (id in ITERATING) == iterating), key=lambda id: -answers[id])
        kind = "that iterate" if iterating else "direct ones"
        print(f"  {sum(answers[id] <= limit for id in ids)} of {len(ids)} {kind} are within {limit} ms. The slowest:")
        for id in ids[:3]:
            within(f"    {id}", answers[id], limit, "ms")


def main(site: Path) -> None:
    """The first edits are reported apart, since the browser may still be optimising Python's interpreter."""
    with sync_playwright() as playwright:
        server = Server(site)
        page = launch(playwright).new_page(viewport={"width": 360, "height": 740}, service_workers="block")

        def type_into(id: str) -> Times:
            calculator = mdcore.calculator(id)
            edits = _edits(calculator)
            page.goto("about:blank")
            page.goto(server.url + calculator.page)
            page.wait_for_selector(f'[data-calculator="{id}"][data-state=ready]')
            found = Times(**page.evaluate(_TYPE, [id, *edits, FAST_MS]))
            page.evaluate("sessionStorage.clear()")  # a repeat starts from the example, not from a draft
            return found

        first, times = measure_each(mdcore.calculators(), type_into)
    half = KEYSTROKES // 2
    _report(f"All {KEYSTROKES} edits", {id: found.answers for id, found in times.items()})
    workings = {id: _p95(found.workings) for id, found in times.items()}
    slowest = max(workings, key=lambda id: workings[id])
    print(
        f"  With figures and working: median {median(workings.values()):.0f} ms; {slowest} {workings[slowest]:.0f} ms"
    )
    _report(f"The first {half} edits", {id: found.answers[:half] for id, found in times.items()})
    _report(f"A key every {FAST_MS} ms", {id: found.fast for id, found in times.items()})
    if first != times:
        _report("The edits as first measured, disturbed or not", {id: found.answers for id, found in first.items()})
