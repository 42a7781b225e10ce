"""The Python that the browser downloads: mdcore a chapter at a time, and a trimmed standard library, all compiled."""

import ast
import sys
import zipfile
from collections.abc import Iterator
from importlib.util import resolve_name
from pathlib import Path
from typing import NamedTuple

import mdcore

from . import nodejs

PACKAGE = Path(mdcore.__file__).parent
CORE = "core"
_IN_CORE = ("engine", "workbench")
_NATIVE_ONLY = ("cli", "__main__.py", "py.typed")

# What no import statement names: codecs, and modules that the standard library imports only when it needs them.
_IMPORTED_LATE = (
    "encodings.ascii encodings.cp1252 encodings.cp437 encodings.latin_1 encodings.utf_16 encodings.utf_16_be encodings.utf_16_le "
    "encodings.utf_32 annotationlib ast copyreg heapq linecache traceback warnings _colorize"
)


class Bundles(NamedTuple):
    """`files` maps "stdlib", "core" and each chapter to its zip. `needs` lists the chapters that each one imports."""

    files: dict[str, Path]
    needs: dict[str, list[str]]


def _bundle_of(parts: tuple[str, ...]) -> str:
    return parts[0] if parts and (PACKAGE / parts[0]).is_dir() and parts[0] not in _IN_CORE else CORE


def sources() -> dict[str, list[Path]]:
    found: dict[str, list[Path]] = {}
    for file in sorted(PACKAGE.rglob("*")):
        parts = file.relative_to(PACKAGE).parts
        if file.is_file() and "__pycache__" not in parts and parts[0] not in _NATIVE_ONLY:
            found.setdefault(_bundle_of(parts), []).append(file)
    return found


def imports(file: Path) -> Iterator[str]:
    """The full name of everything that a module imports, anywhere in it."""
    package = ".".join(file.relative_to(PACKAGE.parent).parts[:-1])
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield module
            if module.startswith("mdcore"):
                yield from (f"{module}.{alias.name}" for alias in node.names)


def _files_run(module: str) -> set[Path]:
    """The files that importing a name of mdcore runs: its packages', and its own if it is a module."""
    top, *parts = module.split(".")
    paths = [PACKAGE.joinpath(*parts[: n + 1]) for n in range(len(parts))] if top == "mdcore" else []
    return {file for path in paths for file in (path / "__init__.py", path.with_suffix(".py")) if file.is_file()}


def _needs(files: list[Path], direct: dict[Path, set[Path]]) -> list[str]:
    """The chapters that some files reach. Borrowing one module does not bring in what its neighbours import."""
    reached, queue = set(files), list(files)
    while queue:
        queue += (new := direct.get(queue.pop(), set()) - reached)
        reached |= new
    return sorted({_bundle_of(file.relative_to(PACKAGE).parts) for file in reached} - {CORE})


def build() -> Bundles:
    """Compile what has changed since the last build."""
    files = sources()
    imported = {file: set(imports(file)) for found in files.values() for file in found if file.suffix == ".py"}
    standard = {m for modules in imported.values() for m in modules if m.partition(".")[0] in sys.stdlib_module_names}
    modules = " ".join([*sorted(standard), _IMPORTED_LATE])
    tools = [(nodejs.SCRIPTS / name).read_bytes() for name in ("compile.py", "slim.py", "package-lock.json")]
    named = {
        name: {file.relative_to(PACKAGE.parent).as_posix(): file.read_bytes() for file in found}
        for name, found in files.items()
    }

    def compile_library(folder: Path) -> None:
        (folder / "stdlib.txt").write_text(modules)
        nodejs.run_script("compile.mjs", folder)

    def compile_package(folder: Path) -> None:
        for name, contents in named.items():
            with zipfile.ZipFile(folder / f"{name}.source.zip", "w") as archive:
                for path, data in contents.items():
                    archive.writestr(path, data)
        nodejs.run_script("compile.mjs", folder)

    everything = [
        part for contents in named.values() for path, data in contents.items() for part in (path.encode(), data)
    ]
    library = nodejs.cached(f"stdlib-{nodejs.digest(*tools, modules.encode())}", compile_library)
    package = nodejs.cached(f"mdcore-{nodejs.digest(*tools, *everything)}", compile_package)
    direct = {file: {run for module in found for run in _files_run(module)} for file, found in imported.items()}
    return Bundles(
        {"stdlib": library / "stdlib.zip"} | {name: package / f"{name}.zip" for name in files},
        {name: _needs(found, direct) for name, found in files.items() if name != CORE},
    )
