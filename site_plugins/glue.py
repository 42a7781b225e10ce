"""Shortens the script that joins Pyodide's WebAssembly to JavaScript, which a browser compiles at every visit."""

import re

from . import BookError

_NAME = re.compile(r"[\w$]+")
_SCRIPT = re.compile(
    r"(?s)(?P<before>async function _createPyodideModule\(.*)var (?P<names>[\w,]+);"
    r"function assignWasmExports\(wasmExports\)\{(?P<copies>[^}]*)\}"
    r"(?P<after>.*)export default _createPyodideModule;\s*"
)


def _targets(copy: str) -> set[str]:
    """`_a=Module["_a"]=wasmExports["a"]` assigns to `_a`."""
    return set(_NAME.findall(copy.partition("wasmExports[")[0])) - {"Module"}


def shortened(glue: str, loader: str) -> str:
    """`glue` copies each of thousands of exports to a variable. This keeps those that it or `loader` names elsewhere,
    so Emscripten's `ccall` and `cwrap`, which the book does not use, no longer find the others.

    The script is one function. In brackets, V8 compiles it at once instead of parsing it twice.
    """
    if not (script := _SCRIPT.fullmatch(glue)):
        raise BookError("Pyodide's script no longer has the form that site_plugins/glue.py expects.")
    before, after = script["before"], script["after"]
    used = set(_NAME.findall(f"{before} {after} {loader}"))
    copies = [copy for copy in script["copies"].split(";") if used & _targets(copy)]
    kept = used.union(*map(_targets, copies))
    names = ",".join(name for name in script["names"].split(",") if name in kept)
    return f"export default({before}var {names};function assignWasmExports(wasmExports){{{';'.join(copies)}}}{after});"
