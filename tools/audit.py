"""Runs axe-core on every page in both themes, and looks for faults of layout on a phone, a tablet and a desktop.

python -m tools.audit BUILT_SITE [ADDRESS_PREFIX ...]
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from site_plugins import nodejs

from .browser import BRIEF_VISITS, Server, launch, start_theme

_SHOW_ALL = ".md-typeset * { content-visibility: visible !important; contain: none !important }"
_SHOW_ALL += " .md-header { position: static }"
_STILL = "*, ::before, ::after { transition: none !important }"
_RUN_AXE = """async () => (await axe.run({ resultTypes: ["violations"], preload: false })).violations
    .filter(found => ["serious", "critical"].includes(found.impact))
    .map(found => `${found.id}, ${found.nodes.length} times: ${found.nodes[0].html.slice(0, 200)} ${found.nodes[0].any[0]?.message ?? ""}`)"""


def layout_faults(page: Page) -> list[str]:
    """The faults of a loaded page at its present width, with all its working unfolded."""
    page.add_style_tag(content=_SHOW_ALL)
    page.evaluate("""async () => {
        await book.opened;
        for (const fold of document.querySelectorAll("article details:not(.solve-this)")) {
            fold.open = true;
            book.unfold(fold);
        }
        document.body.offsetHeight;
        await document.fonts.ready;
    }""")
    script = Path(__file__).with_name("layout_faults.js").read_text("utf-8")
    faults: list[str] = page.evaluate(script.partition("\n")[2].strip().removesuffix(";"))
    return faults


def wide_faults(page: Page) -> Iterator[str]:
    """The layout's faults on a tablet and on a desktop, where the theme has other rules."""
    size = page.viewport_size
    page.add_style_tag(content=_STILL)  # the menu would slide as the width changes
    for width in (768, 1280):
        page.set_viewport_size({"width": width, "height": 740})
        yield from (f"at {width} px: {fault}" for fault in layout_faults(page))
    if size:
        page.set_viewport_size(size)


def violations(page: Page) -> Iterator[str]:
    """The serious and critical violations of a loaded page, in each theme."""
    start_theme(page)
    page.evaluate((nodejs.packages(dev=True) / "axe-core/axe.min.js").read_text("utf-8"))
    page.add_style_tag(content=f"{_STILL} {_SHOW_ALL}")
    for scheme in ("default", "slate"):
        page.evaluate("scheme => document.body.setAttribute('data-md-color-scheme', scheme)", scheme)
        yield from (f"{scheme}: {found}" for found in page.evaluate(_RUN_AXE))


def addresses(site: Path) -> list[str]:
    return sorted(file.relative_to(site).as_posix().removesuffix("index.html") for file in site.rglob("index.html"))


def main(site: str, *prefixes: str) -> int:
    chosen, faults = [address for address in addresses(Path(site)) if address.startswith(prefixes or "")], 0
    with sync_playwright() as playwright:
        server = Server(Path(site))
        page = launch(playwright, BRIEF_VISITS).new_page(
            viewport={"width": 360, "height": 740}, service_workers="block"
        )
        for address in chosen:
            print(address, file=sys.stderr)
            page.goto(server.url + address)
            page.wait_for_function(
                "!document.querySelector('[data-calculator]:not([data-state=ready]), [aria-busy], .practice:not([data-state])')"
            )
            for fault in (*violations(page), *layout_faults(page), *wide_faults(page)):
                faults += 1
                print(f"{address}: {fault}", flush=True)
    print(f"{faults} faults on {len(chosen)} pages")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
