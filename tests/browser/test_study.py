"""Practice, problem sheets, the index, search, and accessibility."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from mdcore import practice
from mdcore.practice.sheets import key_html, recipe, sheets_html
from tests.support.pages import Form
from tools.audit import layout_faults, violations, wide_faults

KIND = "spring-wire-size"


def test_a_student_is_marked_hinted_and_shown_the_working(visit):
    visit.go("springs/practice/")
    form = Form(visit.page, "form.practice")
    form.root.locator("select").select_option(KIND)
    first, second = (practice.problem(KIND, seed) for seed in (1, 2))
    expect(form.settled().root).to_contain_text(first.text)
    for typed, words in (
        (f"{first.answer * 2:.4g} m", "a factor of 2."),
        ("7", "give its unit"),
        (first.answer_text, "Right."),
    ):
        form.field("answer").fill(typed)
        form.field("answer").press("Enter")
        expect(form.root).to_contain_text(words)
    form.button("New numbers").click()
    expect(form.root).to_contain_text(second.text)
    form.button("Show the first step").click()
    expect(form.root.locator(".ws-step")).to_have_count(1)
    form.button("Show the next step").click()
    expect(form.root).to_contain_text(f"Answer: {second.answer_text}")
    form.field("answer").fill(second.answer_text)
    form.button("Check").click()
    expect(form.root.locator(".right")).to_be_visible()
    assert list(violations(visit.page)) == []
    visit.page.reload()
    form.root.locator("select").select_option(KIND)
    expect(form.root).to_contain_text(second.text)
    expect(form.root).to_contain_text("1 of this kind")


def test_progress_of_format_1_is_read(visit):
    stored = (Path(__file__).parents[1] / "fixtures/practice-v1.json").read_text("utf-8")
    visit.go("")
    visit.page.evaluate("text => localStorage.setItem('mdcore.practice', text)", stored)
    visit.go("springs/practice/")
    form = Form(visit.page, "form.practice")
    form.root.locator("select").select_option(KIND)
    expect(form.root).to_contain_text(practice.problem(KIND, 4).text)
    expect(form.root).to_contain_text("2 of this kind")


def test_a_teacher_gets_the_same_sheets_as_natively(visit):
    visit.go("teaching/sheets/")
    form, topics = Form(visit.page, "form[data-widget=problem-sheets]"), practice.topics()
    form.button("Download the key").click()
    expect(form.alert).to_contain_text("Seed")
    for topic in topics:
        form.root.locator(f'[value="{topic}"]').check()
    for name, value in {
        "seed": "érable 7",
        "count": "12",
        "students": "3",
        "edition": "1",
        "title": "<b>Week 3",
    }.items():
        form.field(name).fill(value)
    native = practice.problem_sheet(topics, 12, "érable 7", 3)
    assert form.download("Download the sheets").decode() == sheets_html(native, "<b>Week 3")
    assert form.download("Download the key").decode() == key_html(
        native, recipe(topics, 12, "érable 7", 1), "<b>Week 3"
    )
    printed = visit.context.new_page()
    printed.set_content(sheets_html(native, "<b>Week 3"))
    expect(printed.locator("h1")).to_have_text(["<b>Week 3"] * 3)
    assert len(re.findall(rb"/Type /Page\b", printed.pdf(prefer_css_page_size=True))) in (3, 6)


def test_a_calculator_is_found_by_its_other_names(visit):
    visit.go("reference/calculators/")
    for name in ("Guest", "tresca", "maximum shear"):
        visit.page.get_by_label("Filter by name").fill(name)
        expect(visit.page.locator('.index a[href$="#failure-theories"]')).to_be_visible()
        expect(visit.page.locator('.index a[href$="#spring-compression"]')).to_be_hidden()
    visit.page.locator("label.md-header__button[for=__search]").click()
    for name in ("Guest", "Tresca", "maximum shear"):
        visit.page.locator("[name=query]").fill("")
        visit.page.locator("[name=query]").press_sequentially(name)
        expect(visit.page.locator('.md-search-result__list a[href*="failure-theories"]').first).to_be_attached()


@pytest.mark.parametrize("address", ["", "manual/using/", "reference/calculators/", "teaching/sheets/"])
def test_a_page_is_accessible(visit, address):
    """`make audit` does this for every page."""
    visit.go(address)
    assert [*violations(visit.page), *layout_faults(visit.page)] == []


def test_formulas_keep_their_places_on_wider_screens(visit):
    visit.hold_python()
    visit.go("springs/rubber/")
    assert list(wide_faults(visit.page)) == []


def test_a_calculator_is_accessible_with_its_tools_open_and_an_error(visit):
    form = visit.open("spring-compression")
    for tool in ("Sweep", "Compare", "Share", "Save", "Batch"):
        form.tool(tool)
    form.fill(load="five")
    visit.page.evaluate("form => form.closest('article').replaceChildren(form)", form.root.element_handle())
    assert list(violations(visit.page)) == []
    visit.page.evaluate("document.querySelector('form.calc label[for$=load]').remove()")
    assert any("label" in found for found in violations(visit.page))


def test_a_page_prints_in_the_same_colours_from_either_theme(visit):
    visit.go("sliding-bearings/solver/")
    visit.page.emulate_media(media="print")
    visit.page.add_style_tag(content="* { transition: none !important }")
    colours = """scheme => {
        document.body.dataset.mdColorScheme = scheme;
        const [code, link, ws] = ["code", "p a", ":is(.ws, .ws-figure)"].map(part => getComputedStyle(document.querySelector(`article ${part}`)));
        return [code.backgroundColor, code.color, link.color, ws.getPropertyValue("--c1"), ws.getPropertyValue("--muted")];
    }"""
    assert visit.page.evaluate(colours, "slate") == visit.page.evaluate(colours, "default")
