"""What a reader feels while a page loads: shifts of the layout, long tasks, and downloads that were not needed."""

from itertools import product
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

import mdcore

from ..browser import Server, launch, start_theme
from .figures import within
from .host import measure_each

VISITS = 3
_WATCH = """Object.assign(window, { shifts: [], tasks: [] });
new PerformanceObserver(list => shifts.push(...list.getEntries().map(e => e.value))).observe({ type: "layout-shift", buffered: true });
new PerformanceObserver(list => tasks.push(...list.getEntries().map(e => e.duration))).observe({ type: "longtask", buffered: true });"""
_NO_PYTHON = "window.Worker = class extends EventTarget { postMessage() {} };"


def _visit(browser: Browser, server: Server, address: str, python: bool) -> tuple[float, float, float]:
    """The layout shift, the longest task, and the megabytes up to the first answer and its working."""
    page = browser.new_page(viewport={"width": 360, "height": 740})
    page.add_init_script(_WATCH + ("" if python else _NO_PYTHON))
    page.wait_for_timeout(1500)  # the new window's own start is not the page's work
    server.sent.clear()
    page.goto(server.url + address)
    if python:
        page.wait_for_selector("form[data-calculator][data-state=ready]:not([aria-busy])", state="attached")
    else:
        start_theme(page)
    size = sum(size for _, size in server.sent) / 1e6
    page.wait_for_function("window.document$", polling=200)
    page.wait_for_timeout(500)
    found = sum(page.evaluate("shifts")), max(page.evaluate("tasks"), default=0), size
    page.close()
    return found


def main(site: Path) -> None:
    """Each chapter's largest page with a calculator, on three cold visits. Its longest task is the median of theirs.

    Tasks count from navigation until Material has started.
    """
    pages = sorted(
        {found.page for found in mdcore.calculators().values()}, key=lambda p: (site / p / "index.html").stat().st_size
    )
    addresses = {page.partition("/")[0]: page for page in pages}.values()
    shifts, tasks, sizes = {}, {}, {}
    with sync_playwright() as playwright:
        server, browser = Server(site), launch(playwright)
        first, visits = measure_each(
            product(addresses, range(VISITS)), lambda key: _visit(browser, server, key[0], python=True)
        )
        for address in addresses:
            tasks[address] = median(visits[address, n][1] for n in range(VISITS))
            # A busy host excuses a long task, but not a shift or a download.
            made = [kept[address, n] for kept in (first, visits) for n in range(VISITS)]
            shifts[address], _, sizes[address] = map(max, zip(*made, strict=True))
        alone = [_visit(browser, server, address, python=False)[1] for address in addresses]
        server.sent.clear()
        page = browser.new_page()
        page.goto(server.url + "springs/formulas/")
        page.wait_for_selector("article[data-kept]")
    for what, found, limit, unit in (
        ("layout shift", shifts, 0, ""),
        ("main-thread task", tasks, 100, "ms"),
        ("gzipped download", sizes, 6.3, "MB"),
    ):
        worst = max(found, key=found.__getitem__)
        within(f"Greatest {what} on {len(found)} pages, {worst}", found[worst], limit, unit)
    for title, times in (("The longest task on each page", tasks.values()), ("The same with no Python", alone)):
        print(f"{title}, in ms (0 is under 50): {', '.join(f'{time:.0f}' for time in sorted(times))}")
    for title, counted in (("any one visit", visits), ("any visit as first measured, disturbed or not", first)):
        print(f"The longest task of {title}: {max(task for _, task, _ in counted.values()):.0f} ms")
    runtime = sum(size for path, size in server.sent if "pyodide" in path or path.endswith(".zip"))
    within("Runtime fetched by a page with no calculator", runtime, 0, "bytes")
