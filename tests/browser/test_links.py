"""Links and saved designs: what a reader stored opens whole."""

import json
import threading
from pathlib import Path

from playwright.sync_api import expect

from mdcore.workbench.links import fragment, read_link
from tests.support.pages import spring

SPRING, PAGE = "spring-compression", "springs/compression/"
FIXTURES = Path(__file__).parents[1] / "fixtures"
LINKS = json.loads((FIXTURES / "links-v1.json").read_text("utf-8"))


def test_the_address_reproduces_the_calculation(visit):
    form = visit.open(SPRING).fill(load="2000", deflection="", rate="50 N/mm", ends="plain")
    form.role("units").select_option("us")
    form.solve("spring_index", "required_wire_diameter", "0.35")
    visit.page.wait_for_function("location.hash.endsWith('0.35+in&end')")
    address, shown = visit.page.url, form.outputs()
    form.shows(read_link(address).run())
    assert fragment(read_link(address)) == address.partition("#")[2]
    visit.page = visit.context.new_page()
    visit.page.goto(address)
    assert visit.form(SPRING).settled().outputs() == shown
    expect(visit.form(SPRING).root).to_be_in_viewport()


def test_a_reload_loses_nothing_even_at_once(visit):
    form = visit.open(SPRING).fill(load="2 kN")
    visit.page.wait_for_function("location.hash.includes('2+kN')")
    form.field("load").fill("half typ")
    visit.page.reload()
    expect(form.settled().field("load")).to_have_value("half typ")


def test_typing_while_the_next_page_is_on_its_way_does_not_turn_the_reader_back(visit):
    visit.go("")
    visit.navigate("springs/compression/")
    form, release = visit.form(SPRING).settled(), threading.Event()
    visit.server.intercept = lambda request: request.path.endswith("/manual/") and not release.wait(60)
    form.root.evaluate(
        """(form, href) => {
            const type = value => Object.assign(form.querySelector("[name=load]"), { value })
                .dispatchEvent(new Event("input", { bubbles: true }));
            type("2 kN");
            form.appendChild(Object.assign(document.createElement("a"), { href })).click();
            type("3 kN");
        }""",
        visit.server.url + "manual/",
    )
    visit.page.wait_for_timeout(400)  # longer than the address waits after an edit
    release.set()
    assert visit.page.evaluate("location.href") == visit.server.url + "manual/"
    expect(visit.page.locator("h1")).to_contain_text("Manual")
    visit.page.go_back()
    assert "2+kN" in visit.page.url


def test_a_worked_example_opens_in_the_calculator(visit):
    form = visit.open(SPRING)
    visit.page.locator('a.open-design[href*="material=VW"]').first.click()
    expect(form.output("wire_diameter")).to_have_text("3 mm")
    expect(form.field("deflection")).to_have_value("")
    expect(form.root).to_be_in_viewport()


def test_links_of_format_1_open(visit):
    visit.go("")
    for stored in LINKS["whole"]:
        visit.navigate(stored["link"])
        design = read_link(stored["link"])
        visit.form(design.calculator).settled().shows(design.run())
        visit.navigate("")


def test_damaged_links_get_a_message_and_change_nothing(visit):
    form = visit.open(SPRING)
    unknown = {
        "v=1&calc=spring-compression&units=si&i.lode=1&end": "no “lode”",
        "v=1&calc=toString&units=si&end": "not in the book",
    }
    for text, words in (LINKS["refused"] | unknown).items():
        visit.page.evaluate("text => { location.hash = text }", text)
        expect(visit.page.locator(".link-problem")).to_contain_text(words)
        expect(form.field("load")).to_have_value("1250 N")
        visit.page.evaluate("document.querySelector('.link-problem').remove()")


def test_text_in_a_link_stays_text(visit):
    hostile = "%3Cimg+src%3Dx+onerror%3D%22window.hit%3D1%22%3E%5Chref%7Bx%7D%7By%7D"
    form = visit.open(SPRING, f"#v=1&calc={SPRING}&units=si&i.load={hostile}&i.ends={hostile}&end")
    expect(form.alert).to_contain_text("<img src=x")
    assert form.root.locator("img").count() == 0 and visit.page.evaluate("window.hit") is None


def test_designs_are_saved_exported_and_imported(visit):
    form = visit.open(SPRING).fill(load="2 kN")
    panel = form.tool("Save")
    panel.get_by_label("Name of this design").fill("<i>Valve</i>")
    form.button("Save design").click()
    form.fill(load="3 kN").button("Save design").click()
    expect(panel).to_contain_text("Saved as “<i>Valve</i> (2)”")
    exported = form.download("Export all")

    visit.page.reload()
    form.settled().tool("Save")
    form.button("Open <i>Valve</i>").click()
    form.settled().shows(spring(load="2 kN"))
    form.button("Delete <i>Valve</i>").click()
    form.upload("Import", exported.decode().encode("utf-16"))
    expect(panel).to_contain_text("Designs added: 1.")

    before = form.download("Export all")
    half_bad = json.loads(exported) | {"designs": [json.loads(exported)["designs"][0] | {"name": "new"}, {"name": 5}]}
    newer = json.loads(exported) | {"version": 2}
    for data, words in (
        (exported[:-9], "cut short"),
        (json.dumps(half_bad).encode(), "design 2"),
        (json.dumps(newer).encode(), "newer"),
        (exported.replace(b"Valve", "Clé".encode() + b"\xa0", 1), "line 6 has a damaged character"),
    ):
        form.upload("Import", data)
        expect(form.alert).to_contain_text(words)
    assert form.download("Export all") == before
    form.upload("Import", exported.decode().replace("<i>Valve</i>", "Clé").encode("cp1252"))
    expect(form.button("Open Clé")).to_be_visible()
    before = form.download("Export all")

    visit.page.evaluate("""() => {
        for (let size = 1 << 22, n = 0; size; ) try { localStorage.setItem(n++, "x".repeat(size)); } catch { size >>= 1; }
    }""")
    form.fill(load="4 kN").button("Save design").click()
    expect(form.alert).to_contain_text("storage is full")
    assert form.download("Export all") == before


def test_saved_designs_of_format_1_open(visit):
    stored = (FIXTURES / "designs-v1.json").read_bytes()
    form = visit.open(SPRING)
    form.tool("Save")
    form.upload("Import", stored)
    form.button("Open Valve spring").click()
    expect(form.output("wire_diameter")).to_have_text("3 mm")
    assert json.loads(form.download("Export all")) == json.loads(stored)


def test_blocked_storage_is_reported_and_the_calculator_still_works(visit):
    visit.context.add_init_script("""for (const name of ["localStorage", "sessionStorage"]) {
        Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError"); } });
    }""")
    form = visit.open(SPRING).fill(load="2 kN")
    form.shows(spring(load="2 kN"))
    expect(form.tool("Save")).to_contain_text("blocks storage")
