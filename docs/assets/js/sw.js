// The service worker. The build fills FILES with each path's hash and download size, so every release is a new script.
//
// A file is stored under its hash, and only if it matches. So a download that was cut off is never kept, a release
// never holds another's files, and what did not change is not fetched again. A new release takes over only once it
// has its own copy of everything that the reader had.
const FILES = {};

const ROOT = self.registration.scope;
const CACHE = `mdcore ${ROOT}`;
const WHOLE = `${ROOT}?whole`;
const RETIRED = `${ROOT}?retired`;
const PATHS = Object.keys(FILES);
const APP = PATHS.find((path) => path.startsWith("runtime/app-")).split("/")[1];
const SHELL = PATHS.filter((path) =>
  /^$|^manifest|^assets\/|^runtime\/app-|KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)/.test(path),
);

const keyOf = (path) => `${ROOT}${path}?${FILES[path][0]}`;
const pathOf = (url) => decodeURI(url.split(/[?#]/)[0].slice(ROOT.length)).replace(/(^|\/)index\.html$/, "$1");
/** A path less its hash or version, which names the same thing in every release. */
const roleOf = (path) => path.replace(/^(runtime\/\w+)-[\w.]+?(?=\/|\.zip)/, "$1");

/** Stores a response if it is this release's file, and says whether it was. */
async function store(path, response) {
  if (!response.ok) return false;
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body), 0, 8);
  if ([...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("") !== FILES[path][0]) return false;
  const headers = { "Content-Type": response.headers.get("Content-Type"), "X-Kept": "1" };
  await (await caches.open(CACHE)).put(keyOf(path), new Response(body, { headers }));
  return true;
}

async function storedKeys() {
  return new Set((await (await caches.open(CACHE)).keys()).map((request) => request.url));
}

async function keep(paths, onKept = () => {}) {
  const stored = await storedKeys();
  const queue = [...new Set(paths)].filter((path) => Object.hasOwn(FILES, path) && !stored.has(keyOf(path)));
  const work = async () => {
    for (let path = queue.pop(); path !== undefined; path = queue.pop()) {
      const kept =
        (await store(path, await fetch(ROOT + path))) ||
        (await store(path, await fetch(ROOT + path, { cache: "reload" })));
      if (!kept) throw new Error("The site has changed since this page was loaded.");
      onKept(path);
    }
  };
  const failed = (await Promise.allSettled([work(), work(), work()])).find((outcome) => outcome.reason);
  if (failed) throw failed.reason;
}

async function status() {
  const stored = await storedKeys();
  const size = (paths) => paths.reduce((sum, path) => sum + FILES[path][1], 0);
  return { app: APP, total: size(PATHS), kept: size(PATHS.filter((path) => stored.has(keyOf(path)))) };
}

async function install() {
  const stored = await storedKeys();
  const roles = new Set([...stored].map((url) => roleOf(pathOf(url))));
  // A chapter may have come to need another, so a reader who has Python gets every chapter's small bundle.
  const wanted = (path) => roles.has(roleOf(path)) || (path.endsWith(".zip") && roles.has("runtime/core.zip"));
  await keep([...SHELL, ...PATHS.filter((path) => stored.has(WHOLE) || wanted(path))]);
  await self.skipWaiting();
}

/** The last release's scripts stay for one more, since a page of it may still be open. */
async function activate() {
  const cache = await caches.open(CACHE);
  const current = new Set([WHOLE, RETIRED, ...PATHS.map(keyOf)]);
  const before = new Set(await (await cache.match(RETIRED))?.json());
  const old = [...(await storedKeys())].filter((url) => !current.has(url));
  const retired = old.filter((url) => pathOf(url).startsWith("runtime/") && !before.has(url));
  await Promise.all(old.filter((url) => !retired.includes(url)).map((url) => cache.delete(url)));
  await cache.put(RETIRED, new Response(JSON.stringify(retired)));
  await self.clients.claim();
}

function notSaved() {
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Not saved</title><body style="font-family:sans-serif;margin:2em"><h1>This page is not saved</h1>
<p>There is no network, and this page has not been opened on this device. <a href="${ROOT}">Go to the contents</a>.`;
  return new Response(page, { status: 503, headers: { "Content-Type": "text/html" } });
}

async function respond(event) {
  const { request } = event;
  const path = pathOf(request.url);
  const known = Object.hasOwn(FILES, path);
  const cache = await caches.open(CACHE);
  const found = await (known ? cache.match(keyOf(path)) : cache.match(request, { ignoreSearch: true }));
  if (found) return found;
  try {
    const response = await fetch(request);
    // A file that is not this release's means that there is a newer one.
    const updateUnless = (stored) => stored || self.registration.update();
    if (known)
      event.waitUntil(
        store(path, response.clone())
          .then(updateUnless)
          .catch(() => "It was not kept."),
      );
    return response;
  } catch {
    return request.mode === "navigate" ? notSaved() : Response.error();
  }
}

async function serve({ op, paths }, port) {
  let error;
  try {
    if (op === "keep") await keep(paths);
    if (op === "keepAll") {
      const progress = await status();
      await keep(PATHS, (path) => {
        progress.kept += FILES[path][1];
        port.postMessage({ ...progress, interim: true });
      });
      await (await caches.open(CACHE)).put(WHOLE, new Response());
    }
  } catch (cause) {
    const reasons = { QuotaExceededError: "The device has no room.", Error: cause.message };
    error = reasons[cause.name] ?? "The connection was lost.";
    self.registration.update().catch(() => "Offline: there is nothing to fetch.");
  }
  port.postMessage({ ...(await status()), error });
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => event.waitUntil(serve(event.data, event.ports[0])));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(ROOT)) event.respondWith(respond(event));
});
