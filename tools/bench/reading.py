"""What a reader feels while a page loads: shifts of the layout, long tasks, and downloads that were not needed."""

from dataclasses import dataclass
from itertools import product
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Browser, Page, sync_playwright

import mdcore
from mdcore.engine import Calculator
from mdcore.workbench import exports

from ..browser import Server, launch, start_theme
from .figures import within
from .host import measure_each

VISITS = 3
_WATCH = """Object.assign(window, { shifts: [], tasks: [] });
const ofResults = e => e.sources.every(source => source.node?.closest?.(".calc-results"));
new PerformanceObserver(list => shifts.push(...list.getEntries().map(e => [e.value, ofResults(e)]))).observe({ type: "layout-shift", buffered: true });
new PerformanceObserver(list => tasks.push(...list.getEntries().map(e => e.duration))).observe({ type: "longtask", buffered: true });"""
_NO_PYTHON = "window.Worker = class extends EventTarget { postMessage() {} };"


@dataclass(frozen=True)
class Way:
    """How a reader comes to a calculator's page."""

    title: str
    width: int = 360
    shared: bool = False
    reloaded: bool = False


WAYS = (
    Way("A phone, from the top"),
    Way("A phone, by a shared design's link", shared=True),
    Way("A phone, reloading at the calculator", shared=True, reloaded=True),
    Way("A desktop, from the top", width=1280),
)


class Felt(NamedTuple):
    shift: float
    results_shift: float
    """A link's results replace the example's, and a notice that those were out of date goes. Apart from `shift`."""
    task: float
    megabytes: float
    """Up to the first answer and its working."""


def _watch(page: Page, server: Server, way: Way, python: bool) -> Felt:
    if python:
        page.wait_for_selector("form[data-calculator][data-state=ready]:not([aria-busy])", state="attached")
    else:
        start_theme(page)
    size = sum(size for _, size in server.sent) / 1e6
    page.wait_for_function("window.document$", polling=200)
    page.wait_for_timeout(500)
    shifts = [0.0, 0.0]
    for value, of_results in page.evaluate("shifts"):
        shifts[way.shared and of_results] += value
    return Felt(shifts[0], shifts[1], max(page.evaluate("tasks"), default=0), size)


def _visit(browser: Browser, server: Server, way: Way, calculator: Calculator, python: bool = True) -> Felt:
    link = exports.link(calculator.run(calculator.example())) if way.shared else None
    page = browser.new_page(viewport={"width": way.width, "height": 740})
    page.add_init_script(_WATCH + ("" if python else _NO_PYTHON))
    page.wait_for_timeout(1500)  # the new window's own start is not the page's work
    server.sent.clear()
    page.goto(server.url + (link or calculator.page))
    felt = _watch(page, server, way, python)
    if way.reloaded:
        server.sent.clear()
        page.reload()
        felt = _watch(page, server, way, python)
    page.close()
    return felt


def _times(title: str, times: list[float]) -> None:
    print(f"{title}, in ms (0 is under 50): {', '.join(f'{time:.0f}' for time in sorted(times))}")


def _report(browser: Browser, server: Server, way: Way, pages: dict[str, Calculator]) -> None:
    """A page's longest task is the median of its visits'. Tasks count from navigation until Material has started."""
    print(f"-- {way.title}")
    every: dict[str, list[Felt]] = {address: [] for address in pages}

    def measure(key: tuple[str, int]) -> Felt:
        every[key[0]].append(felt := _visit(browser, server, way, pages[key[0]]))
        return felt

    first, kept = measure_each(product(pages, range(VISITS)), measure)
    tasks = {address: median(kept[address, n].task for n in range(VISITS)) for address in pages}
    # A busy host excuses a long task, but not a shift or a download.
    shifts = {address: max(felt.shift for felt in every[address]) for address in pages}
    sizes = {address: max(felt.megabytes for felt in every[address]) for address in pages}
    for what, found, limit, unit in (
        ("layout shift", shifts, 0, ""),
        ("main-thread task", tasks, 100, "ms"),
        ("gzipped download", sizes, 6.3, "MB"),
    ):
        worst = max(found, key=found.__getitem__)
        within(f"Greatest {what} on {len(found)} pages, {worst}", found[worst], limit, unit)
    if way.shared:
        moved = max(felt.results_shift for made in every.values() for felt in made)
        print(f"Greatest shift of the results alone, as the link's own arrive: {moved:.3f}")
    _times("The longest task on each page", list(tasks.values()))
    for title, counted in (("any one visit", kept), ("any visit as first measured, disturbed or not", first)):
        print(f"The longest task of {title}: {max(felt.task for felt in counted.values()):.0f} ms")


def main(site: Path) -> None:
    """Each chapter's largest page with a calculator, on three visits in each way, each with a new profile."""
    by_size = sorted(mdcore.calculators().values(), key=lambda c: (site / c.page / "index.html").stat().st_size)
    pages = {c.page: c for c in {c.page.partition("/")[0]: c for c in by_size}.values()}
    with sync_playwright() as playwright:
        server, browser = Server(site), launch(playwright)
        for way in WAYS:
            _report(browser, server, way, pages)
        print("-- With no Python")
        _times(WAYS[0].title, [_visit(browser, server, WAYS[0], c, python=False).task for c in pages.values()])
        server.sent.clear()
        page = browser.new_page()
        page.goto(server.url + "springs/formulas/")
        page.wait_for_selector("article[data-kept]")
    runtime = sum(size for path, size in server.sent if "pyodide" in path or path.endswith(".zip"))
    within("Runtime fetched by a page with no calculator", runtime, 0, "bytes")
