"""Changes to the HTML that Material writes. Each fails the build if a new Material has moved what it changes."""

import re

from . import BookError

# Material's script starts late (see theme.js), so the device's colours and their switch are shown from here.
_COLOURS = """<script>{
const { dataset } = document.body;
if (!__md_get("__palette") && matchMedia("(prefers-color-scheme: dark)").matches) dataset.mdColorScheme = "slate";
document.querySelector(`.md-option[data-md-color-scheme="${dataset.mdColorScheme}"] + label`).hidden = false;
}</script>"""
# Material wraps each table in these as it starts, which would move the text. Inside these, its own have no effect.
_WRAPPED = r'<div class="md-typeset__scrollwrap"><div class="md-typeset__table">\g<0></div></div>'


def _find(pattern: str, page: str) -> re.Match[str]:
    if found := re.search(pattern, page):
        return found
    raise BookError(f"Material's page no longer has {pattern}")


def adapt(page: str) -> str:
    script = _find(r'<script src="([^"]*/bundle\.\w+\.min\.js)"></script>', page)
    preload = f'<link rel="preload" as="script" fetchpriority="low" href="{script[1]}" data-theme-script>'
    page = page.replace(script[0], preload, 1)
    for pattern, addition in (
        ("</header>", _COLOURS),
        ('component="search" role="dialog"', ' aria-label="Search"'),
    ):
        end = _find(pattern, page).end()
        page = page[:end] + addition + page[end:]
    return re.sub(r"(?s)<table>.*?</table>", _WRAPPED, page)
