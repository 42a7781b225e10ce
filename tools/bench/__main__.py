"""Prints each figure beside its baseline from the same run. `python -m tools.bench [PART ...]` runs some of them."""

import os
import platform
import sys
import tempfile
from pathlib import Path

from . import build, keystrokes, native, rainflow_count, reading, reynolds, start
from .host import stolen_seconds


def main(chosen: list[str]) -> None:
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(os.environ.get("BOOK_SITE") or Path(scratch, "site"))
        parts = {
            "build": lambda: build.main(site),
            "start": lambda: start.main(site),
            "keystrokes": lambda: keystrokes.main(site),
            "reading": lambda: reading.main(site),
            "native": native.main,
            "rainflow": rainflow_count.main,
            "reynolds": reynolds.main,
        }
        needs_site = not site.exists() and {"start", "keystrokes", "reading"} & set(chosen)
        for name in dict.fromkeys(["build"] * bool(needs_site) + (chosen or list(parts))):
            print(f"\n== {name}", flush=True)
            before = stolen_seconds()
            parts[name]()
            if (stolen := stolen_seconds() - before) >= 1:
                print(f"The host took {stolen:.0f} s of processor time meanwhile, which lengthens the worst figures.")


if __name__ == "__main__":
    main(sys.argv[1:])
