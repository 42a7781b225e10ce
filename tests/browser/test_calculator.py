"""One calculator, as a reader meets it. Expected numbers are the native package's, which is verified elsewhere."""

import threading

import pytest
from playwright.sync_api import expect

import mdcore
from mdcore.engine.render.html import answer_html
from tests.support.pages import Form, Visit, spring
from tests.support.samples import sheets

SPRING, PAGE = "spring-compression", "springs/compression/"


def unfolds_a_worked_example(page):
    example = page.locator(".example").first
    example.get_by_text("Show the working", exact=True).click()
    expect(example.locator(".ws-step .katex-html").first).to_be_visible()
    expect(example.locator("svg.fig").first).to_be_visible()


def test_is_useful_with_javascript_off(browser, server):
    with Visit(browser, server, java_script_enabled=False) as visit:
        visit.go(PAGE)
        form = visit.form(SPRING)
        expect(form.root).to_have_attribute("data-state", "static")
        expect(form.output("wire_diameter")).to_have_text("7 mm")
        expect(form.root.locator("svg.fig")).to_be_visible()
        assert form.root.locator(".ws-step .katex math").count() > 20
        unfolds_a_worked_example(visit.page)


def test_home_leads_to_a_calculator_and_python_starts_once(visit):
    visit.go("")
    assert not [path for path, _ in visit.server.sent if "pyodide" in path or path.endswith(".zip")]
    visit.page.wait_for_function("window.document$")  # until Material has started, a link loads its page whole
    visit.page.evaluate("window.sameDocument = true")
    visit.page.locator("article .md-button--primary").click()
    visit.form(SPRING).settled().fill(load="2 kN").shows(spring(load="2 kN"))
    visit.navigate("manual/adding/")
    visit.navigate(PAGE)
    form = visit.form(SPRING).settled()
    expect(form.field("load")).to_have_value("2 kN")
    form.fill(load="3 kN").shows(spring(load="3 kN"))
    unfolds_a_worked_example(visit.page)
    assert visit.page.evaluate("window.sameDocument")
    assert sum("worker.js" in worker.url for worker in visit.page.workers) == 1
    assert sum(url.endswith(".wasm") for url in visit.requests) == 1


def test_typing_during_the_start_is_kept(visit):
    release = threading.Event()
    visit.server.intercept = lambda request: request.path.endswith(".wasm") and not release.wait(60)
    visit.go(PAGE)
    form = visit.form(SPRING)
    expect(form.root).to_have_attribute("data-state", "loading")
    expect(form.root.get_by_role("progressbar")).to_be_visible()
    form.field("load").fill("400 N")
    expect(form.root.locator(".calc-stale")).to_be_visible()
    release.set()
    form.settled().shows(spring(load="400 N"))
    expect(form.root.locator(".calc-stale")).to_be_hidden()


def test_results_follow_the_keyboard_and_errors_stay_at_their_field(visit):
    form, keyboard = visit.open(SPRING), visit.page.keyboard
    form.field("load").fill("")
    keyboard.type("987.5 newtons")
    keyboard.press("Tab")
    keyboard.type("1 1/2 in")
    keyboard.press("Enter")
    sheet = spring(load="987.5 N", deflection="1.5 in")
    form.settled().shows(sheet)
    expect(form.root.locator('[data-part="steps"]')).to_contain_text("987.5")
    expect(form.root.locator("svg.fig")).to_contain_text("d = 6 mm")
    expect(form.root.locator("[aria-live]")).to_contain_text("Wire diameter 6 mm")

    form.fill(load="<b>5</b> kg")
    expect(form.root.locator('[data-field="load"] [role="alert"]')).to_contain_text("“<b>5</b> kg” does not start")
    expect(form.field("load")).to_have_value("<b>5</b> kg")
    expect(form.field("load")).to_have_attribute("aria-invalid", "true")
    expect(form.root.locator(".calc-stale")).to_be_visible()
    form.shows(sheet)
    form.fill(load="50 kN", spring_index="3", coil_gap="0")
    expect(form.alert).to_have_count(0)
    expect(form.root.locator(".ws-verdict")).to_contain_text("Fails")
    expect(form.root.locator(".ws-warnings")).to_contain_text("outside the usual range")


def test_units_switch_keeps_the_meaning_of_what_was_typed(visit):
    form = visit.open(SPRING).fill(load="1250")
    form.role("units").select_option("us")
    form.settled().shows(spring())
    expect(form.output("wire_diameter")).to_have_text("0.2756 in")
    expect(form.field("load")).to_have_value("1250 N")
    for typed in ("300", "3e2", "3 x 10^2", "3×10²", "600/2"):
        form.fill(load=typed).shows(spring(load="300 lbf"))
        expect(form.root.locator('[data-field="load"] .unit')).to_have_text("lbf")


def test_solve_for_and_materials(visit):
    form = visit.open(SPRING).solve("load", "required_wire_diameter", "5")
    # W = τ π d² / (8 K C)
    assert float(form.root.locator("[data-solved]").get_attribute("data-si")) == pytest.approx(711.98, rel=1e-4)
    form.solve("load", "wire_diameter", "6.5 mm")
    expect(form.root.locator('[data-field="target"] [role="alert"]')).to_contain_text("moves in steps")
    form.role("solve").select_option("")
    form.fill(material="VW", load="130 N").shows(spring(material="VW", load="130 N"))
    expect(form.field("allowable_shear")).to_have_value("")


@pytest.mark.parametrize("lost", ["pyodide.asm.wasm", "stdlib-", "pyodide.asm.mjs", "springs-", "worker.js"])
def test_a_runtime_that_cannot_load_says_so_and_retries(visit, lost):
    reported = threading.Event()

    def lose(request):
        if f"/{lost}" in request.path:
            return not request.send_error(503)
        # Were the interpreter to arrive first, it might start without its library, and log its own crash.
        return request.path.endswith(".wasm") and not reported.wait(60)

    visit.server.intercept = lose
    visit.allow_errors("Failed to load resource", "Failed to fetch", "gave status 503")
    visit.go(PAGE)
    form = visit.form(SPRING)
    expect(form.root).to_have_attribute("data-state", "error")
    expect(form.root.locator(".calc-status")).to_contain_text("could not load")
    expect(form.output("wire_diameter")).to_have_text("7 mm")
    reported.set()
    visit.server.intercept = None
    form.button("Retry").click()
    form.settled().fill(load="2 kN").shows(spring(load="2 kN"))


def test_a_runaway_calculation_can_be_stopped(visit):
    form = visit.open(SPRING)
    worker = next(worker for worker in visit.page.workers if "worker.js" in worker.url)
    worker.evaluate("() => { self.onmessage = () => { for (;;); }; }")
    form.field("load").fill("2 kN")
    form.button("Stop").click()
    expect(form.root.locator(".calc-stale")).to_be_visible()
    form.button("Calculate again").click()
    form.settled().shows(spring(load="2 kN"))


def test_an_equation_solves_for_any_symbol(visit):
    visit.go(PAGE)
    unfolds_a_worked_example(visit.page)
    visit.page.locator("#eq-wire-shear-stress summary").click()
    form = Form(visit.page, "#eq-wire-shear-stress form").settled()
    form.fill(tau="545 MPa", K="1.2525", W="1.25 kN", C="6")
    expect(form.root.locator("[data-solved=d]")).to_have_text("6.625 mm")  # FOSSEE companion 764, example 10.1
    assert form.root.locator(".katex").count() >= 3
    form.fill(d="7", tau="")
    expect(form.output("tau")).to_have_text("488.2 MPa")
    form.fill(W="")
    expect(form.root.locator(".calc-inputs")).to_contain_text("Leave exactly one symbol empty")


PATCH_IN_TURN = """async answers => {
    const { patch, trusted } = await import(`${book.root}runtime/${book.app}/dom.js`);
    const [shown, afresh] = [document.createElement("div"), document.createElement("div")];
    return answers.filter(html => {
        patch(shown, trusted(html));
        afresh.innerHTML = html;
        return !shown.isEqualNode(afresh);
    });
}"""


def test_an_answer_written_over_another_leaves_nothing_of_it(visit):
    """The browser's own parser says what each answer should be."""
    calculators = [mdcore.calculator(id) for id in (SPRING, "gear-bevel", "fatigue-size", "bolt-preload")]
    answers = [answer_html(sheet) for calculator in calculators for sheet in sheets(calculator)]
    assert all(any(mark in html for html in answers) for mark in ("ws-verdict", "ws-warnings", "data-solved"))
    visit.go("")
    assert visit.page.evaluate(PATCH_IN_TURN, [*answers, "", *answers[::-7]]) == []


def test_an_edit_keeps_the_elements_of_the_answer(visit):
    visit.go(PAGE)
    form = visit.form(SPRING).settled()
    result = form.output("wire_diameter").element_handle()
    form.fill(load="2 kN").shows(spring(load="2 kN"))
    assert result.evaluate("element => element.isConnected")


TYPE_AS_EACH_IS_PAINTED = """async (field, values) => {
    const asked = [], { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
        if (message.request?.op === "working") asked.push(message.request.design.inputs.load);
        postMessage.call(this, message);
    };
    const answer = field.form.querySelector("[data-part=answer]");
    for (const value of values) {
        field.value = value;
        field.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise(r => new MutationObserver(r).observe(answer, { subtree: true, characterData: true }));
        await new Promise(r => requestAnimationFrame(() => setTimeout(() => setTimeout(r))));
    }
    return asked;
}"""


def test_the_working_waits_for_a_pause_in_fast_typing(visit):
    form = visit.open(SPRING)
    form.field("load").scroll_into_view_if_needed()
    asked = form.field("load").evaluate_handle(TYPE_AS_EACH_IS_PAINTED, ["901 N", "902 N", "903 N", "987.5 N"])
    form.settled()
    assert asked.json_value() == ["901 N", "987.5 N"]
    form.shows(spring(load="987.5 N"))
    expect(form.root.locator('[data-part="steps"]')).to_contain_text("987.5")
