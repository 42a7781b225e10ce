"""What a reader feels while a page loads: shifts of the layout, long tasks, and downloads that were not needed."""

from pathlib import Path

from playwright.sync_api import sync_playwright

import mdcore

from ..browser import Server, launch
from .figures import within

_WATCH = """Object.assign(window, { shifts: [], tasks: [] });
new PerformanceObserver(list => shifts.push(...list.getEntries().map(e => e.value))).observe({ type: "layout-shift", buffered: true });
new PerformanceObserver(list => tasks.push(...list.getEntries().map(e => e.duration))).observe({ type: "longtask", buffered: true });"""


def main(site: Path) -> None:
    """Each chapter's largest page with a calculator, on a cold visit. Tasks count from navigation until Material has started."""
    pages = sorted(
        {found.page for found in mdcore.calculators().values()}, key=lambda p: (site / p / "index.html").stat().st_size
    )
    shifts, tasks, sizes = {}, {}, {}
    with sync_playwright() as playwright:
        server, browser = Server(site), launch(playwright)
        for address in {page.partition("/")[0]: page for page in pages}.values():
            page = browser.new_page(viewport={"width": 360, "height": 740})
            page.add_init_script(_WATCH)
            page.wait_for_timeout(1500)  # the new window's own start is not the page's work
            server.sent.clear()
            page.goto(server.url + address)
            page.wait_for_selector("form[data-calculator][data-state=ready]:not([aria-busy])", state="attached")
            sizes[address] = sum(size for _, size in server.sent) / 1e6
            page.wait_for_function("window.document$", polling=200)
            page.wait_for_timeout(500)
            shifts[address], tasks[address] = sum(page.evaluate("shifts")), max(page.evaluate("tasks"), default=0)
            page.close()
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
    print(f"  Longest task on each: {', '.join(f'{time:.0f}' for time in sorted(tasks.values()))} ms")
    runtime = sum(size for path, size in server.sent if "pyodide" in path or path.endswith(".zip"))
    within("Runtime fetched by a page with no calculator", runtime, 0, "bytes")
