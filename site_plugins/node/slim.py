"""Runs in Pyodide. Writes /job/slim.zip: its standard library, with three modules replaced.

They start an event loop and a package installer. The book uses neither, and importing them is a fifth of a cold start.
The stand-ins import the same JavaScript objects as the originals, since a snapshot expects to find those.
"""

import sys
import zipfile

STAND_INS = {
    "asyncio/__init__.py": "",
    "pyodide/__init__.py": "from pyodide_js._api import scheduleCallback",
    "pyodide/_package_loader.py": """
from pyodide_js import loadedPackages

class _Folder:
    def __str__(self):
        return "/usr/lib"

SITE_PACKAGES = DSO_DIR = _Folder()

def init_loaded_packages():
    pass
""",
}

with (
    zipfile.ZipFile(next(path for path in sys.path if path.endswith(".zip"))) as stock,
    zipfile.ZipFile("/job/slim.zip", "w") as slim,
):
    assert STAND_INS.keys() <= set(stock.namelist()), "Pyodide has moved a module that the book replaces"
    for name in stock.namelist():
        slim.writestr(name, STAND_INS[name] if name in STAND_INS else stock.read(name))
