"""Material's script starts late. The page must look and work the same before it, and after."""

from playwright.sync_api import expect

from tests.support.pages import Visit
from tools.browser import start_theme

PAGE = "joints/screw-jack/"
_PLACES = "[...document.querySelectorAll('article > *, article table')].map(e => e.getBoundingClientRect().toJSON())"


def test_the_devices_theme_shows_before_material_and_a_chosen_one_is_kept(browser, server):
    with Visit(browser, server, color_scheme="dark") as visit:
        visit.hold_python()
        visit.go(PAGE)
        body, switch = visit.page.locator("body"), visit.page.get_by_title("Switch to light mode")
        expect(switch).to_be_visible()
        expect(body).to_have_attribute("data-md-color-scheme", "slate")
        assert visit.page.evaluate("!window.document$")
        start_theme(visit.page)
        switch.click()
        expect(body).to_have_attribute("data-md-color-scheme", "default")
        visit.page.reload()
        expect(visit.page.get_by_title("Switch to dark mode")).to_be_visible()
        expect(body).to_have_attribute("data-md-color-scheme", "default")


def test_material_moves_nothing_and_keeps_the_stylesheets(visit):
    visit.hold_python()
    visit.go(PAGE)
    expect(visit.page.locator("footer")).to_be_visible()
    visit.page.add_style_tag(content=".md-typeset * { content-visibility: visible !important }")
    before = visit.page.evaluate(f"({_PLACES}, document.fonts.ready).then(() => {_PLACES})")
    visit.page.evaluate("window.linked = [...document.styleSheets].filter(sheet => sheet.href)")
    start_theme(visit.page)
    assert visit.page.evaluate(_PLACES) == before
    visit.navigate("gears/spur/")
    assert visit.page.evaluate("linked.map(sheet => [...document.styleSheets].includes(sheet))") == [True] * 3


def test_search_works_as_the_first_thing_a_reader_does(visit):
    visit.hold_python()
    visit.go(PAGE)
    visit.page.locator("label.md-header__button[for=__search]").click()
    visit.page.locator("[name=query]").press_sequentially("Wahl")
    expect(visit.page.locator(".md-search-result__list")).to_contain_text("Compression springs")


def test_a_link_tapped_as_material_starts_is_followed_once(visit):
    visit.hold_python()
    visit.go(PAGE)
    title = visit.page.title()
    entries = visit.page.evaluate("history.length")
    visit.page.evaluate(
        """href => {
            window.sameDocument = true;
            const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
            document.addEventListener("load", event => event.target.src?.includes("/bundle.") && link.click(), true);
            dispatchEvent(new Event("pointerdown"));
        }""",
        visit.server.url + "manual/",
    )
    expect(visit.page.locator("h1")).to_contain_text("Manual")
    assert visit.page.evaluate("[window.sameDocument, history.length]") == [True, entries + 1]
    visit.page.go_back()
    expect(visit.page).to_have_title(title)
