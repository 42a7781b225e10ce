"""Pads a few of the interpreter's functions with instructions that do nothing, so that V8 will not inline them.

V8 inlines small functions into Python's main loop, and there it bets on the target of each indirect call. Every lost
bet throws the loop's optimised code away, and compiling it again is a heavy job that competes with the first keystrokes.
A function that is too long to inline makes its own bets, and is cheap to compile again.
"""

import re
from collections.abc import Iterator

from . import BookError

MAIN_LOOP = b"_PyEval_EvalFrameDefault"
LONGEST_INLINED = 500
"""Bytes: V8's --wasm-inlining-max-size."""

_IMPORTS, _EXPORTS, _CODE = 2, 7, 10
_FUNCTION, _TABLE, _MEMORY = 0, 1, 2
_NOP = b"\x01"
# These may also match inside another instruction. That costs only some needless padding.
_CALL = re.compile(rb"\x10(?=[\x80-\xff]{0,2}[\x00-\x7f])")
_INDIRECT_CALL = re.compile(rb"\x11[\x00-\x7f]\x00")


class _Reader:
    """WebAssembly's binary format, in which numbers are LEB128 and each run of bytes follows its length."""

    def __init__(self, data: bytes, at: int = 0) -> None:
        self.data, self.at = data, at

    def number(self) -> int:
        value = shift = 0
        while True:
            byte, self.at = self.data[self.at], self.at + 1
            value, shift = value | (byte & 0x7F) << shift, shift + 7
            if byte < 0x80:
                return value

    def run(self) -> bytes:
        size = self.number()
        self.at += size
        return self.data[self.at - size : self.at]


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)


def _run(data: bytes) -> bytes:
    return _number(len(data)) + data


def _sections(wasm: bytes) -> Iterator[tuple[int, bytes]]:
    reader = _Reader(wasm, 8)
    while reader.at < len(wasm):
        yield reader.number(), reader.run()


def _imported_functions(section: bytes) -> int:
    """They are numbered before the module's own."""
    reader, count = _Reader(section), 0
    for _ in range(reader.number()):
        reader.run(), reader.run()
        kind, first = reader.number(), reader.number()
        count += kind == _FUNCTION
        if kind in (_TABLE, _MEMORY):
            has_maximum = (reader.number() if kind == _TABLE else first) & 1
            for _ in range(1 + has_maximum):
                reader.number()
        elif kind != _FUNCTION:
            reader.number()
    return count


def _exported(section: bytes, wanted: bytes) -> int:
    reader = _Reader(section)
    for _ in range(reader.number()):
        name, _kind, index = reader.run(), reader.number(), reader.number()
        if name == wanted:
            return index
    raise BookError(f"Pyodide no longer exports {wanted.decode()}.")


def _betting(bodies: dict[int, bytes], caller: int, seen: set[int]) -> Iterator[int]:
    """The functions with an indirect call that V8 could inline into `caller`, at any depth."""
    for call in _CALL.finditer(bodies[caller]):
        callee = _Reader(bodies[caller], call.end()).number()
        if callee in bodies and callee not in seen and len(bodies[callee]) <= LONGEST_INLINED:
            seen.add(callee)
            yield from [callee] if _INDIRECT_CALL.search(bodies[callee]) else _betting(bodies, callee, seen)


def padded(wasm: bytes) -> bytes:
    """The same module, but for `nop` instructions before the `end` of some functions."""
    sections = list(_sections(wasm))
    imports, exports, code = (dict(sections)[id] for id in (_IMPORTS, _EXPORTS, _CODE))
    reader, first = _Reader(code), _imported_functions(imports)
    bodies = {first + n: reader.run() for n in range(reader.number())}
    for index in list(_betting(bodies, _exported(exports, MAIN_LOOP), set())):
        bodies[index] = bodies[index][:-1].ljust(LONGEST_INLINED + 20, _NOP) + bodies[index][-1:]
    code = _number(len(bodies)) + b"".join(map(_run, bodies.values()))
    return wasm[:8] + b"".join(bytes([id]) + _run(code if id == _CODE else data) for id, data in sections)
