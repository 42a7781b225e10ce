"""Padding changes only what it should. The module is written out from the WebAssembly specification."""

import subprocess

import pytest

from site_plugins import BookError, interpreter, nodejs

RUN = """const env = { f: () => 0, g: 7, t: new WebAssembly.Table({ element: "anyfunc", initial: 1 }),
    m: new WebAssembly.Memory({ initial: 1, maximum: 300 }) };
const { exports } = new WebAssembly.Instance(new WebAssembly.Module(require("fs").readFileSync(0)), { e: env });
env.t.set(0, exports.leaf);
console.log(exports._PyEval_EvalFrameDefault());"""


def sized(data):
    size = len(data)
    return (bytes([size]) if size < 128 else bytes([size % 128 + 128, size // 128])) + data


def module(nops=0, main=b"_PyEval_EvalFrameDefault"):
    """Function 1 calls 2, which calls 3, which calls 5 through the table. Nothing calls 4."""
    indirect = "4100 110000"
    code = ["1002", "1003", indirect + "01" * nops, indirect, "412a"]
    sections = {
        1: bytes.fromhex("01 6000017f"),
        2: bytes.fromhex("04 0165 0174 01 70 0001  0165 016d 02 0101ac02  0165 0167 03 7f00  0165 0166 00 00"),
        3: bytes.fromhex("05 0000000000"),
        7: b"\2" + sized(b"leaf") + b"\0\5" + sized(main) + b"\0\1",
        10: b"\5" + b"".join(sized(bytes.fromhex(f"00 {body} 0b")) for body in code),
    }
    return b"\0asm\1\0\0\0" + b"".join(bytes([id]) + sized(data) for id, data in sections.items())


def test_only_the_indirect_caller_below_the_main_loop_is_padded():
    assert interpreter.padded(module()) == module(nops=514)


def test_the_padded_module_runs_in_v8():
    done = subprocess.run([nodejs.NODE, "-e", RUN], input=interpreter.padded(module()), capture_output=True, check=True)
    assert done.stdout.strip() == b"42"


def test_an_interpreter_with_no_main_loop_stops_the_build():
    with pytest.raises(BookError, match="no longer exports"):
        interpreter.padded(module(main=b"other"))


def test_the_site_serves_the_padded_interpreter(site):
    stock = (nodejs.packages() / "pyodide/pyodide.asm.wasm").read_bytes()
    served = next(site.glob("runtime/pyodide-*/pyodide.asm.wasm")).read_bytes()
    assert 5_000 < len(served) - len(stock) < 50_000
