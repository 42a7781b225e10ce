"""A smoke test in Firefox, which Playwright cannot drive unless it is its own build."""

import socket

import pytest
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette

from tests.support.pages import spring
from tools.browser import find_firefox

FORM = '[data-calculator="spring-compression"]'
TOP = """window.book.opened.then(() => requestAnimationFrame(() => setTimeout(() =>
    arguments[0](document.getElementById("calculator").getBoundingClientRect().top))))"""


def test_a_spring_is_designed_in_firefox(server, tmp_path):
    assert find_firefox(), "install Firefox, or name it in FIREFOX"
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    firefox = Marionette(bin=find_firefox(), port=port, headless=True, gecko_log=str(tmp_path / "firefox.log"))
    try:
        firefox.start_session()
        firefox.navigate(server.url + "springs/compression/#calculator")
        arrived = firefox.execute_async_script(TOP, sandbox=None)
        load = firefox.find_element(By.CSS_SELECTOR, f"{FORM} [name=load]")
        load.clear()
        load.send_keys("2 kN")
        script = """const form = document.querySelector(arguments[0]);
            return form.dataset.state === "ready" && !form.hasAttribute("aria-busy") &&
                [+form.querySelector("[data-output=free_length]").dataset.si, form.querySelector("[data-part=steps]").textContent]"""
        length, working = Wait(firefox, timeout=90).until(lambda _: firefox.execute_script(script, [FORM]))
        left = firefox.execute_async_script(f"scrollBy(0, 200); {TOP}", sandbox=None)
        firefox.refresh()
        returned = firefox.execute_async_script(TOP, sandbox=None)
    finally:
        firefox.cleanup()
    assert length == pytest.approx(spring(load="2 kN")["free_length"]) and "2000" in working
    assert 48 <= arrived < 100, "the heading is just below the header"
    assert returned == pytest.approx(left, abs=2)
