"""Drives the book in a browser, as a reader does."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

import mdcore
from tools.browser import start_theme


class Form:
    def __init__(self, page, selector):
        self.page, self.root = page, page.locator(selector)

    def field(self, name):
        return self.root.locator(f'[name="{name}"]')

    def role(self, name):
        return self.root.locator(f'[data-role="{name}"]')

    def output(self, name):
        return self.root.locator(f'[data-output="{name}"]')

    @property
    def alert(self):
        return self.root.get_by_role("alert")

    def settled(self):
        expect(self.root).to_have_attribute("data-state", "ready")
        self.page.wait_for_function("form => !form.hasAttribute('aria-busy')", arg=self.root.element_handle())
        return self

    def fill(self, **values):
        for name, value in values.items():
            field = self.field(name)
            field.select_option(value) if field.evaluate("e => e.tagName") == "SELECT" else field.fill(value)
        return self.settled()

    def solve(self, unknown, aim, target):
        self.role("solve").select_option(unknown)
        self.role("aim").select_option(aim)
        self.role("target").fill(target)
        return self.settled()

    def outputs(self):
        script = (
            "all => Object.fromEntries(all.map(e => [e.dataset.output, e.dataset.si ? +e.dataset.si : e.textContent]))"
        )
        return self.root.locator("[data-output]").evaluate_all(script)

    def shows(self, sheet):
        """Asserts that the form's numbers are those of a native worksheet."""
        numbers = {name: value for name, value in sheet.outputs.items() if not isinstance(value, str)}
        shown = self.outputs()
        assert shown.keys() == sheet.outputs.keys()
        for name, value in numbers.items():
            quantity = sheet.calculator.outputs[name].quantity
            assert shown[name] == pytest.approx(value, rel=1e-8, abs=quantity.scale(quantity.si)[0] * 1e-9), name

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def tool(self, name):
        self.button(name).click()
        panel = self.root.get_by_role("group", name=name, exact=True)
        expect(panel).not_to_be_empty()
        return panel

    def download(self, name):
        with self.page.expect_download() as started:
            self.button(name).click()
        return Path(started.value.path()).read_bytes()

    def upload(self, name, data):
        with self.page.expect_file_chooser() as chooser:
            self.button(name).click()
        chooser.value.set_files({"name": "file.csv", "mimeType": "text/csv", "buffer": data})


class Visit:
    """One browser profile. Service workers are blocked unless the test is about them."""

    def __init__(self, browser, server, **options):
        options = {"viewport": {"width": 360, "height": 740}, "service_workers": "block"} | options
        self.server, self.context = server, browser.new_context(**options)
        self.context.set_default_timeout(20_000)
        self.errors, self.allowed, self.requests = [], [], []
        self.context.on("console", lambda message: message.type == "error" and self.errors.append(message.text))
        self.context.on("weberror", lambda error: self.errors.append(str(error.error)))
        self.context.on("request", lambda request: self.requests.append(request.url))
        self.page = self.context.new_page()

    def __enter__(self):
        return self

    def __exit__(self, kind, *_):
        self.context.close()
        if kind is None:
            unexpected = [error for error in self.errors if not any(words in error for words in self.allowed)]
            assert not unexpected, unexpected
            assert [
                url for url in self.requests if not url.removeprefix("blob:").startswith((self.server.origin, "data:"))
            ] == []

    def allow_errors(self, *words):
        """Holds to the end of the visit, since a failed request may be reported while the page closes."""
        self.allowed += words

    def hold_python(self):
        self.context.route("**/worker.js", lambda route: route.fulfill(content_type="text/javascript", body=""))

    def go(self, address):
        self.page.goto(self.server.url + address)

    def navigate(self, address):
        """Follow a link without loading the page afresh."""
        start_theme(self.page)
        self.page.evaluate(
            """href => new Promise(arrived => {
                const old = document.querySelector("article");
                document$.subscribe(() => document.querySelector("article") !== old && arrived());
                old.appendChild(Object.assign(document.createElement("a"), { href })).click();
            })""",
            self.server.url + address,
        )

    def form(self, id):
        return Form(self.page, f'form[data-calculator="{id}"]')

    def open(self, id, fragment=""):
        self.go(mdcore.calculator(id).page + fragment)
        return self.form(id).settled()


def spring(**changes):
    """The native worksheet of the compression spring's example, with changes."""
    calculator = mdcore.calculator("spring-compression")
    return calculator.run(calculator.example(changes))
