"""Changes to the HTML that Material writes. Each fails the build if a new Material has moved what it changes."""

import re

from . import BookError

# Material's script starts late (see theme.js), so a reader who has chosen no theme gets the device's here.
_DARK = """<script>if (!__md_get("__palette") && matchMedia("(prefers-color-scheme: dark)").matches)
document.body.dataset.mdColorScheme = "slate"</script>"""


def _find(pattern: str, page: str) -> re.Match[str]:
    if found := re.search(pattern, page):
        return found
    raise BookError(f"Material's page no longer has {pattern}")


def adapt(page: str) -> str:
    script = _find(r'<script src="([^"]*/bundle\.\w+\.min\.js)"></script>', page)
    preload = f'<link rel="preload" as="script" fetchpriority="low" href="{script[1]}" data-theme-script>'
    page = page.replace(script[0], preload, 1)
    for pattern, addition in (("<body [^>]*>", _DARK), ('component="search" role="dialog"', ' aria-label="Search"')):
        end = _find(pattern, page).end()
        page = page[:end] + addition + page[end:]
    # Material wraps each table as it starts. Changing the article's own children would restyle all of it.
    return re.sub(r"(?s)<table>.*?</table>", r"<div>\g<0></div>", page)
