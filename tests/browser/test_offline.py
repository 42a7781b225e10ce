"""The service worker: with the server stopped, with a download cut off, and across two releases."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect

import mdcore
from site_plugins.offline import write_service_worker
from tests.support.pages import Visit, spring

SPRING, PAGE, OFFLINE = "spring-compression", "springs/compression/", "manual/offline/"


@pytest.fixture
def reader(browser, server):
    with Visit(browser, server, service_workers="allow") as visit:
        visit.allow_errors("Failed to load resource")
        yield visit


def kept(visit):
    expect(visit.page.locator("article[data-kept]")).to_be_attached()


def disconnect(visit):
    visit.server.stop()
    visit.context.new_cdp_session(visit.page).send("Network.clearBrowserCache")
    visit.page = visit.context.new_page()


def test_a_page_once_visited_works_with_no_server(reader):
    reader.open(SPRING)
    kept(reader)
    session = reader.context.new_cdp_session(reader.page)
    assert session.send("Page.getAppManifest")["errors"] == []
    assert [
        e
        for e in session.send("Page.getInstallabilityErrors")["installabilityErrors"]
        if e["errorId"] != "in-incognito"
    ] == []
    disconnect(reader)
    form = reader.open(SPRING).fill(load="2 kN")
    form.shows(spring(load="2 kN"))
    expect(form.root.locator('[data-part="steps"]')).to_contain_text("2000")
    expect(form.tool("Sweep").locator("svg.fig")).to_be_visible()
    reader.go("manual/adding/")
    expect(reader.page.locator("h1")).to_have_text("This page is not saved")


def test_the_whole_book_is_saved_after_a_download_was_cut_off(reader):
    def cut_off(request):
        if request.path.endswith(".wasm"):
            request.send_response(200)
            request.send_header("Content-Length", "9000000")
            request.end_headers()
            request.wfile.write(b"\0asm" * 100_000)
        return request.path.endswith(".wasm")

    reader.server.intercept = cut_off
    reader.go(OFFLINE)
    save = reader.page.get_by_role("button", name=re.compile(r"Save the whole book \(\d+\.\d MB\)"))
    save.click()
    expect(reader.page.get_by_role("alert")).to_contain_text("connection was lost")
    reader.server.intercept = None
    save.click()
    expect(reader.page.locator("[data-widget=save-book]")).to_contain_text("The whole book is saved")
    disconnect(reader)
    reader.open(SPRING).fill(load="2 kN").shows(spring(load="2 kN"))
    reader.page.locator("label.md-header__button[for=__search]").click()
    reader.page.locator("[name=query]").press_sequentially("Wahl")
    expect(reader.page.locator(".md-search-result__list")).to_contain_text("Compression springs")


def next_release(site, folder):
    """A second build's files: its scripts have another hash and other words, as have its pages."""
    shutil.copytree(site, folder)
    (old,) = (folder / "runtime").glob("app-*")
    new = old.rename(old.with_name("app-000000000002"))
    (new / "live.js").write_text(
        (new / "live.js").read_text("utf-8").replace("Results follow", "Second: results follow"), "utf-8"
    )
    for page in folder.rglob("*.html"):
        page.write_bytes(
            page.read_bytes().replace(old.name.encode(), new.name.encode()).replace(b"torsion bar", b"second bar")
        )
    write_service_worker(folder)
    return folder


def test_a_reader_moves_to_a_new_release_whole_and_keeps_designs(reader, site, tmp_path):
    def release():
        form = reader.form(SPRING).settled()
        marks = {
            "second bar" in reader.page.locator("article").text_content(),
            "Second" in form.root.locator(".calc-status").text_content(),
        }
        assert len(marks) == 1, "the page and its scripts are of different releases"
        return 2 if marks.pop() else 1

    form = reader.open(SPRING).fill(load="2 kN")
    form.tool("Save")
    form.button("Save design").click()
    kept(reader)

    # While a file of the new release is missing, the old one stays, whole.
    reader.server.intercept = lambda request: request.path.endswith("0002/live.js") and not request.send_error(503)
    reader.server.folder = next_release(site, tmp_path / "second")
    state = reader.page.evaluate("""async () => {
        const registration = await navigator.serviceWorker.ready;
        const found = new Promise(resolve => registration.addEventListener("updatefound", () => resolve(registration.installing)));
        registration.update();
        const worker = await found;
        await new Promise(resolve => worker.addEventListener("statechange", resolve));
        return worker.state;
    }""")
    assert state == "redundant"
    reader.page.reload()
    assert release() == 1
    kept(reader)

    reader.server.intercept = None
    reader.page.evaluate("setInterval(() => dispatchEvent(new Event('online')), 1000)")
    expect(reader.page.locator(".new-release")).to_be_visible()
    assert release() == 1
    form.fill(load="3 kN")
    reader.server.stop()
    with reader.page.expect_event("load"):
        reader.page.get_by_role("button", name="Reload").click()
    assert release() == 2
    form.shows(spring(load="3 kN"))
    form.tool("Save")
    assert json.loads(form.download("Export all"))["designs"][0]["inputs"]["load"] == "2 kN"


def test_python_starts_from_its_snapshot_and_does_without_a_damaged_one(visit):
    find = """async () => {
        const name = (await caches.keys()).find(name => name.includes("snapshot"));
        return name && [await caches.open(name), ...await (await caches.open(name)).keys()];
    }"""
    size = f"async () => {{ const [cache, key] = await ({find})() ?? []; return key ? (await (await cache.match(key)).blob()).size : 0 }}"

    def calculates_and_keeps_a_snapshot():
        visit.open(SPRING).fill(load="2 kN").shows(spring(load="2 kN"))
        assert any(visit.page.wait_for_timeout(200) or visit.page.evaluate(size) > 1e6 for _ in range(100))

    calculates_and_keeps_a_snapshot()
    # A word changed in the stored image shows that the next start came from it.
    visit.page.evaluate(f"""async () => {{
        const [cache, key] = await ({find})(), image = new Uint8Array(await (await cache.match(key)).arrayBuffer());
        const text = new TextDecoder("latin1").decode(image);
        for (const found of text.matchAll("does not start with a number")) image[found.index] = "D".charCodeAt(0);
        await cache.put(key, new Response(image));
    }}""")
    visit.page = visit.context.new_page()
    # The image was made with the springs loaded, and must serve another chapter too.
    key = mdcore.calculator("key")
    form = visit.open("key")
    form.shows(key.run(key.example()))
    expect(form.fill(shaft_diameter="x").alert).to_contain_text("Does not start")
    visit.navigate(PAGE)
    visit.form(SPRING).fill(load="3 kN").shows(spring(load="3 kN"))
    visit.page.evaluate(
        f"async () => {{ const [cache, key] = await ({find})(); await cache.put(key, new Response('damaged!')) }}"
    )
    visit.page = visit.context.new_page()
    calculates_and_keeps_a_snapshot()
