"""The script is written out in the form that Emscripten gives it. The browser tests run the real one."""

import json
import subprocess

import pytest

from site_plugins import BookError, glue, nodejs

SCRIPT = """async function _createPyodideModule(Module){var _a,_ab,_b,_c,_d,table,alias;\
function assignWasmExports(wasmExports){_a=Module["_a"]=wasmExports["a"];_ab=Module["_ab"]=wasmExports["ab"];\
_b=Module["_b"]=wasmExports["b"];_c=Module["_c"]=wasmExports["c"];_d=Module["_d"]=wasmExports["d"].value>>>0;\
table=Module["table"]=alias=wasmExports["t"]}
assignWasmExports({a:1,ab:2,b:4,c:8,d:{value:16},t:32});Module.sum=_ab+Module._d+alias;return Module}\
export default _createPyodideModule;
"""
RUN = """import("data:text/javascript," + encodeURIComponent(require("fs").readFileSync(0)))
    .then(script => script.default({})).then(made => console.log(JSON.stringify(made)))"""


def test_only_the_exports_that_either_script_names_are_copied():
    script = glue.shortened(SCRIPT, loader="module._b()")
    done = subprocess.run([nodejs.NODE, "-e", RUN], input=script.encode(), capture_output=True, check=True)
    assert json.loads(done.stdout) == {"_ab": 2, "_b": 4, "_d": 16, "table": 32, "sum": 2 + 16 + 32}


def test_a_script_of_another_form_stops_the_build():
    with pytest.raises(BookError, match="no longer has the form"):
        glue.shortened(SCRIPT.replace("export default", "export const made ="), loader="")
