"""Everything that the pages load, from the site's own origin, below runtime/.

Each name there holds a hash or a version, so a page can only ever meet the scripts and the Python it was built with.
"""

import json
import re
from pathlib import Path

import mdcore
from mdcore.engine.render.report import stylesheet

from . import BOOK, bytecode, glue, interpreter, nodejs

SOURCE = BOOK / "docs" / "assets"
_PYODIDE_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
_INLINED = ("early.js", "place.js", "opening.js")
_NOT_MODULES = ("sw.js", *_INLINED)


def _version(package: str) -> str:
    return f"{package}-{json.loads((nodejs.packages() / package / 'package.json').read_bytes())['version']}"


class Assets:
    """`files` maps each path below runtime/ to its content. `app` is the folder of this build's scripts and styles."""

    def __init__(self, python: bool = True) -> None:
        self.files: dict[str, bytes] = {}
        manifest = (self._python() if python else {}) | {"katex": f"{_version('katex')}/katex.min.js"}
        manifest["pages"] = {id: calculator.page for id, calculator in mdcore.calculators().items()}
        manifest["modules"] = {id: calculator.module for id, calculator in mdcore.calculators().items()}
        app = {file.name: file.read_bytes() for file in sorted(SOURCE.glob("js/*.js")) if file.name not in _NOT_MODULES}
        app["manifest.js"] = f"export default {json.dumps(manifest)};\n".encode()
        styles = [
            self._katex(),
            stylesheet("worksheet.css"),
            *(file.read_text("utf-8") for file in sorted(SOURCE.glob("css/*.css"))),
        ]
        app["book.css"] = "\n".join(styles).encode()
        self.app = f"app-{nodejs.digest(*app.values())}"
        self.files |= {f"{self.app}/{name}": data for name, data in app.items()}

    def _python(self) -> dict[str, object]:
        runtime = {name: (nodejs.packages() / "pyodide" / name).read_bytes() for name in _PYODIDE_FILES}
        runtime["pyodide.asm.wasm"] = interpreter.padded(runtime["pyodide.asm.wasm"])
        scripts = (runtime[name].decode() for name in ("pyodide.asm.mjs", "pyodide.mjs"))
        runtime["pyodide.asm.mjs"] = glue.shortened(*scripts).encode()
        folder, bundles = f"{_version('pyodide')}-{nodejs.digest(*runtime.values())}", bytecode.build()
        paths = {name: f"{folder}/{name}" for name in runtime}
        self.files |= {paths[name]: data for name, data in runtime.items()}
        self.files[f"{folder}/NOTICE.txt"] = (SOURCE / "pyodide-notice.txt").read_bytes()
        for name, file in bundles.files.items():
            paths[name] = f"{name}-{nodejs.digest(data := file.read_bytes())}.zip"
            self.files[paths[name]] = data
        # No package is ever loaded, so Pyodide's list of them is left out.
        lock = json.loads((nodejs.packages() / "pyodide/pyodide-lock.json").read_bytes()) | {"packages": {}}
        sized = {name: {"path": path, "size": len(self.files[path])} for name, path in paths.items()}
        return {"files": sized, "needs": bundles.needs, "lock": lock}

    def _katex(self) -> str:
        """Adds KaTeX's script, fonts and licence, and returns its stylesheet."""
        source, folder = nodejs.packages() / "katex", _version("katex")
        self.files |= {f"{folder}/{font.name}": font.read_bytes() for font in (source / "dist/fonts").glob("*.woff2")}
        self.files[f"{folder}/katex.min.js"] = (source / "dist/katex.min.js").read_bytes()
        self.files[f"{folder}/LICENSE.txt"] = (source / "LICENSE").read_bytes()
        css = re.sub(
            r',url\([^)]*\) format\("(woff|truetype)"\)', "", (source / "dist/katex.min.css").read_text("utf-8")
        )
        return css.replace("url(fonts/", f"url(../{folder}/")

    def head(self, page: str, root: str, addresses: list[str], offline: bool) -> str:
        """What a finished page needs in its head. `addresses` are all the pages, for instant navigation."""
        app = f"{root}runtime/{self.app}/"
        chapters = sorted(set(re.findall(r'data-calculator="[^"]*" data-module="mdcore\.(\w+)', page)))
        chapters += "".join(re.findall(r'data-widget="practice" data-chapters="([^"]*)"', page)).split()
        settings = {"root": root or "./", "app": self.app, "chapters": chapters, "pages": addresses, "offline": offline}
        early = re.sub(r"(?m)^\s*(//.*\n)?", "", "".join((SOURCE / "js" / n).read_text("utf-8") for n in _INLINED))
        # A font that arrives late would move the text.
        fonts = (
            ("Main-Regular", "Math-Italic", "Size1-Regular", "Size2-Regular", "Size3-Regular")
            if 'class="katex"' in page
            else ()
        )
        preloads = [
            f'<link rel="preload" as="font" crossorigin href="{root}runtime/{_version("katex")}/KaTeX_{font}.woff2">'
            for font in fonts
        ]
        return (
            f"<script>window.book ??= {json.dumps(settings)};\n{early}</script>{''.join(preloads)}"
            f'<link rel="stylesheet" href="{app}book.css"><link rel="manifest" href="{root}manifest.webmanifest">'
            f'<script type="module" src="{app}main.js"></script>'
        )

    def write(self, site: Path) -> None:
        for path, data in self.files.items():
            (file := site / "runtime" / path).parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(data)
