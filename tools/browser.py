"""Finds or installs the browsers, and serves a built site on this machine the way GitHub Pages does."""

import gzip
import os
import shutil
import subprocess
import sys
import threading
from collections.abc import Callable
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from mimetypes import guess_type
from pathlib import Path
from urllib.parse import unquote, urlsplit

from playwright.sync_api import Browser, Page, Playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# Chromium draws its address bar's menus as pages of their own, even when headless. This switch replaces Playwright's,
# so it repeats the features that would use the network.
QUIET.append(
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,"
    "NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch"
)
# Optimising Pyodide's WebAssembly costs more than it saves in a visit of a few seconds. No benchmark uses this.
BRIEF_VISITS = "--js-flags=--liftoff-only"
_TYPES = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}
_TYPES |= {".webmanifest": "application/manifest+json", ".html": "text/html; charset=utf-8"}
_PACKET = 1 << 15
_COMPRESSED = (".html", ".js", ".mjs", ".css", ".json", ".wasm", ".xml", ".svg")


def find_chromium() -> str | None:
    """The browser named by CHROMIUM, or one on the PATH."""
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, _NAMES)), None)


def apt_install(*packages: str) -> bool:
    """Install Debian packages, where that needs no password."""
    if not shutil.which("apt-get") or os.geteuid() != 0:
        return False
    steps = (["apt-get", "update", "-qq"], ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages])
    return all(subprocess.call(step, env={**os.environ, "DEBIAN_FRONTEND": "noninteractive"}) == 0 for step in steps)


def find_firefox() -> str | None:
    """The browser named by FIREFOX, or one on the PATH."""
    return os.environ.get("FIREFOX") or shutil.which("firefox-esr") or shutil.which("firefox")


def ensure_browsers() -> None:
    missing = [name for name, found in (("chromium", find_chromium()), ("firefox-esr", find_firefox())) if not found]
    if missing:
        apt_install(*missing)
    if not find_firefox():
        print("Firefox was not found, so its one test will fail. Install it, or name it in FIREFOX.", file=sys.stderr)
    if not find_chromium():
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


def launch(playwright: Playwright, *switches: str) -> Browser:
    return playwright.chromium.launch(executable_path=find_chromium(), args=[*QUIET, *switches])


def start_theme(page: Page) -> None:
    """Material's script waits for the reader to do something. This does, and waits until it has taken over the page."""
    page.wait_for_function("dispatchEvent(new Event('wheel')) && window.document$", polling=20)
    page.evaluate("new Promise(started => document$.subscribe(() => started()))")


@lru_cache(maxsize=256)
def _gzipped(file: Path, changed: int) -> bytes:
    return gzip.compress(file.read_bytes(), 6)


class Server:
    """Serves `folder` below `/book/` on the loopback address, gzipped, with no special headers.

    `sent` lists each path served with its size. `intercept`, if set, may answer a request itself by returning True.
    `pace` is called with the size of each piece before it is sent.
    """

    def __init__(self, folder: Path, port: int = 0) -> None:
        self.folder = folder
        self.sent: list[tuple[str, int]] = []
        self.intercept: Callable[[BaseHTTPRequestHandler], bool] | None = None
        self.pace: Callable[[int], None] = lambda _: None
        answer = self._answer

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                try:
                    answer(self)
                except ConnectionError:
                    return

            def log_message(self, format: str, *args: object) -> None:
                return

        self._server = ThreadingHTTPServer(("127.0.0.1", port), Handler)
        self.port = self._server.server_address[1]
        self.origin = f"http://127.0.0.1:{self.port}/"
        self.url = self.origin + "book/"
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()

    def _answer(self, request: BaseHTTPRequestHandler) -> None:
        if self.intercept and self.intercept(request):
            return
        path = unquote(urlsplit(request.path).path)
        file = self.folder / (path.removeprefix("/book/") + "index.html" * path.endswith("/"))
        if (
            not path.startswith("/book/")
            or not file.resolve().is_relative_to(self.folder.resolve())
            or not file.is_file()
        ):
            request.send_error(404)
            return
        compress = file.suffix in _COMPRESSED and "gzip" in request.headers.get("Accept-Encoding", "")
        body = _gzipped(file, file.stat().st_mtime_ns) if compress else file.read_bytes()
        request.send_response(200)
        request.send_header(
            "Content-Type", _TYPES.get(file.suffix) or guess_type(file)[0] or "application/octet-stream"
        )
        request.send_header("Content-Length", str(len(body)))
        request.send_header("Cache-Control", "max-age=600")
        if compress:
            request.send_header("Content-Encoding", "gzip")
        request.end_headers()
        self.sent.append((path, len(body)))
        for start in range(0, len(body), _PACKET):
            self.pace(len(packet := body[start : start + _PACKET]))
            request.wfile.write(packet)

    def stop(self) -> None:
        self._server.shutdown()
        self._server.server_close()


if __name__ == "__main__":
    ensure_browsers()
