"""Every calculator under Pyodide, with the trimmed standard library, against the native package."""

import json

import pytest
from playwright.sync_api import expect

import mdcore
from mdcore import practice
from mdcore.engine.inputs import Choice, Number
from mdcore.workbench import bridge
from mdcore.workbench.design import Design
from tests.support.samples import sheets
from tools.audit import layout_faults

CHAPTERS = sorted({calculator.page.partition("/")[0] for calculator in mdcore.calculators().values()})
CALL = """async ([requests, chapters]) => {
    const { call } = await import(`${book.root}runtime/${book.app}/runtime.js`);
    return Promise.all(requests.map(request => call(request, { chapters })));
}"""
SAME_AS_BUILT = """async form => {
    const built = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
    const parts = form => [...form.querySelectorAll('[data-part="steps"] > *, [data-part="next"] a')]
        .map(e => e.textContent + (e.getAttribute("href")?.split("#")[1] ?? ""));
    return [parts(form), parts(built.querySelector(`[data-calculator="${form.dataset.calculator}"]`))];
}"""


def requests_for(calculator):
    """Its first cases, and every operation on its example, with the ways in which each can be refused."""
    example = Design.of(sheets(calculator)[0])
    numeric = next(name for name in example.inputs if isinstance(calculator.inputs[name], Number))
    choices = [name for name, spec in calculator.inputs.items() if isinstance(spec, Choice)]
    bad = [
        {"no_such_input": "1"},
        {numeric: "1e17"},
        {numeric: "5 parsecs"},
        *({name: "nothing"} for name in choices[:1]),
    ]

    def request(op, design=example, **more):
        return {"op": op, "module": calculator.module, "design": vars(design)} | more

    yield from (request("answer", Design.of(sheet)) for sheet in sheets(calculator)[1:] if not sheet.target)
    yield from (request("answer", Design(calculator.id, example.inputs | change)) for change in bad)
    yield from (request("export", **{"as": form, "site": "", "name": ""}) for form in ("report", "latex", "python"))


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_chapter_calculates_in_the_browser_as_it_does_natively(visit, chapter):
    calculators = [found for found in mdcore.calculators().values() if found.page.startswith(f"{chapter}/")]
    pages = list(dict.fromkeys(calculator.page for calculator in calculators))
    for page in pages:
        visit.go(page) if page == pages[0] else visit.navigate(page)
        for calculator in (found for found in calculators if found.page == page):
            form = visit.form(calculator.id).settled()
            form.shows(sheets(calculator)[0])
            expect(form.alert).to_have_count(0)
            live, built = form.root.evaluate(SAME_AS_BUILT)
            assert live == built, "the first reply would move the page"
            requests = list(requests_for(calculator))
            replies = visit.page.evaluate(CALL, [requests, [calculator.module.split(".")[1]]])
            for request, reply in zip(requests, replies, strict=True):
                native = json.loads(bridge.handle(json.dumps(request)))
                assert reply.keys() == native.keys(), request
                assert reply.get("error") == native.get("error"), request
                assert reply.get("summary") == native.get("summary"), request
        assert layout_faults(visit.page) == [], page

    problems = [{"kind": kind.id, "seed": 5} for kind in practice.kinds().values() if kind.topic == chapter]
    modules = {id: calculator.module for id, calculator in mdcore.calculators().items()}
    mark = {"op": "practice.mark", "modules": modules}
    requests = [mark | p | {"answer": practice.problem(p["kind"], 5).answer_text} for p in problems]
    visit.navigate(f"{chapter}/practice/")
    needed = visit.page.locator("form.practice").get_attribute("data-chapters").split()
    assert [reply["right"] for reply in visit.page.evaluate(CALL, [requests, needed])] == [True] * len(problems)
    visit.navigate(f"{chapter}/formulas/")
    assert layout_faults(visit.page) == []


def test_a_module_that_the_trimmed_library_lacks_would_be_noticed(visit):
    visit.open("spring-compression")
    visit.allow_errors("No module named 'mdcore.cli'")
    (reply,) = visit.page.evaluate(CALL, [[{"op": "cli.anything"}], []])
    assert "The book failed" in reply["error"]["html"]
    assert any("ModuleNotFoundError" in error for error in visit.errors)
