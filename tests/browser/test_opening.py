"""A page is drawn a few blocks at a time. The reader must still arrive in the right place, and nothing may move."""

import json

import pytest
from playwright.sync_api import expect

PAGE = "springs/compression/"
STEP = '[data-calculator] [data-part="steps"] > :nth-child(9)'
_SHIFTS = """window.shift = 0;
new PerformanceObserver(list => list.getEntries().forEach(e => shift += e.value)).observe({ type: "layout-shift", buffered: true });"""
_FRAMES = "async () => { for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame); }"


@pytest.fixture
def page(visit):
    visit.hold_python()
    visit.context.add_init_script(_SHIFTS)
    return visit.page


def settle(page):
    page.evaluate("book.opened")
    page.evaluate(_FRAMES)


def top(page, selector):
    return page.locator(selector).evaluate("e => e.getBoundingClientRect().top")


def scroll_to_the_middle(page, selector):
    for _ in range(5):  # each jump gives some blocks nearby their true heights
        page.locator(selector).evaluate("e => scrollBy(0, e.getBoundingClientRect().top - 360)")
        settle(page)
    assert top(page, selector) == pytest.approx(360, abs=1)


def assert_just_below_the_header(page, selector):
    margin = page.locator(selector).evaluate("e => parseFloat(getComputedStyle(e).scrollMarginTop)")
    assert margin >= page.locator("header").bounding_box()["height"]
    assert top(page, selector) == pytest.approx(margin, abs=1)


@pytest.mark.parametrize(("width", "anchor"), [(360, "#calculator"), (1280, "#eq-rate")])
def test_an_anchor_is_reached_in_small_steps_and_nothing_moves(browser, visit, page, width, anchor):
    page.set_viewport_size({"width": width, "height": 740})
    browser.start_tracing(page=page, categories=["devtools.timeline"])
    visit.go(PAGE + anchor)
    settle(page)
    events = json.loads(browser.stop_tracing())["traceEvents"]
    assert_just_below_the_header(page, anchor)
    assert page.evaluate("shift") == 0
    # Over 1,000 elements are on show. A selector that had them all styled again at once would make a long task.
    styled = [event["args"].get("elementCount", 0) for event in events if event["name"] == "UpdateLayoutTree"]
    assert max(styled) < 700 < sum(styled)


def test_a_link_within_the_page_leaves_its_heading_in_sight(visit, page):
    visit.go(PAGE)
    settle(page)
    page.evaluate("location.hash = '#calculator'")
    settle(page)
    assert_just_below_the_header(page, "#calculator")


@pytest.mark.parametrize("selector", ["#eq-rate", STEP])
def test_a_reload_returns_to_the_same_place(visit, page, selector):
    visit.go(PAGE)
    settle(page)
    scroll_to_the_middle(page, selector)
    page.reload()
    settle(page)
    assert top(page, selector) == pytest.approx(360, abs=2)


def test_a_reload_inside_a_fold_keeps_its_example_in_sight(visit, page):
    visit.go(PAGE + "#worked-examples")
    settle(page)
    example = page.locator(".example").first
    example.get_by_text("Show the working").click()
    example.locator(".ws-step").last.evaluate("e => e.scrollIntoView()")
    settle(page)
    page.reload()
    settle(page)
    expect(example).to_be_in_viewport()


def test_pythons_first_reply_does_not_move_a_reader_of_the_working(visit, page):
    held = []
    visit.context.unroute("**/worker.js")
    visit.context.route("**/worker.js", lambda route: held.append(route))
    visit.go(PAGE)
    settle(page)
    scroll_to_the_middle(page, STEP)
    before = page.evaluate("shift")
    held[0].continue_()
    visit.form("spring-compression").settled()
    settle(page)
    assert top(page, STEP) == pytest.approx(360, abs=1) and page.evaluate("shift") == before


def test_the_whole_text_shows_while_a_script_is_held_up(visit, page):
    held = []
    visit.context.route("**/main.js", lambda route: held.append(route))
    page.goto(visit.server.url + PAGE, wait_until="commit")
    expect(page.locator("#further-reading")).to_be_visible()
    expect(page.locator("footer")).to_be_visible()
    assert page.evaluate("document.readyState") == "interactive"
    held[0].continue_()
