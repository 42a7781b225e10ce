// Runs Python and KaTeX off the page's thread. Messages in: { chapters } to get ready, and { id, request, ... }.
import { Chores } from "./chores.js";
import { KATEX_OPTIONS } from "./katex-options.js";
import manifest from "./manifest.js";
import { readSnapshot } from "./snapshot.js";

const address = (path) => new URL(`../${path}`, import.meta.url).href;
const fail = (error) => postMessage({ failure: `${error?.message ?? error}`.slice(0, 300) });

const realFetch = fetch;
const responses = new Map();
const progress = { loaded: 0, total: 0 };
let lastShare = 0;

/** Starts a download at once and reports its progress. Pyodide, asking later, is handed the same response. */
async function download(name) {
  const { path, size } = manifest.files[name];
  progress.total += size;
  const response = realFetch(address(path)).then((answer) => {
    if (!answer.ok) throw new Error(`${path} gave status ${answer.status}`);
    // A file that the service worker has kept needs no progress bar, and copying it would delay the start.
    return { answer, copy: !answer.headers.has("X-Kept") && answer.clone() };
  });
  responses.set(address(path), response);
  const { copy } = await response;
  if (!copy) {
    progress.total -= size;
    return;
  }
  const reader = copy.body.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    progress.loaded += part.value.length;
    const share = Math.floor((progress.loaded / progress.total) * 50) / 50;
    if (share !== lastShare) postMessage({ share });
    lastShare = share;
  }
}

self.fetch = async (url, options) => {
  const started = responses.get(`${url}`);
  responses.delete(`${url}`);
  return started ? (await started).answer : realFetch(url, options);
};

// Pyodide only logs a failure here, and then waits for ever. A server may also mislabel the file's type.
const { instantiateStreaming } = WebAssembly;
WebAssembly.instantiateStreaming = async (pending, imports) => {
  try {
    const response = await pending;
    const labelled = response.headers.get("Content-Type") === "application/wasm";
    return await (labelled
      ? instantiateStreaming(response, imports)
      : WebAssembly.instantiate(await response.arrayBuffer(), imports));
  } catch (error) {
    fail(error);
    throw error;
  }
};

async function bundle(name) {
  await download(name);
  return new Uint8Array(await (await fetch(address(manifest.files[name].path))).arrayBuffer());
}

let chores;

async function start() {
  const parts = [bundle("core"), download("pyodide.asm.wasm"), download("stdlib")];
  const imports = ["pyodide.mjs", "pyodide.asm.mjs"].map((name) => import(address(manifest.files[name].path)));

  async function boot(options) {
    const [{ loadPyodide }, asm] = await Promise.all(imports);
    const pyodide = await loadPyodide({
      indexURL: new URL(".", address(manifest.files["pyodide.mjs"].path)).href,
      stdLibURL: address(manifest.files.stdlib.path),
      lockFileContents: manifest.lock,
      createPyodideModule: asm.default,
      ...options,
    });
    pyodide.FS.writeFile("/core.zip", await parts[0]);
    if (options._makeSnapshot) pyodide.pyimport("sys").path.append("/core.zip");
    chores = new Chores(pyodide, pyodide.pyimport("mdcore.workbench.bridge"), options._makeSnapshot);
    // An image remembers the chapters of an earlier visit, but not their files.
    for (const path = pyodide.pyimport("mdcore").__path__; path.length > 1; ) path.pop();
    return pyodide;
  }

  const afresh = () => boot({ _makeSnapshot: true });
  const booting = readSnapshot().then((image) => (image ? boot({ _loadSnapshot: image }).catch(afresh) : afresh()));
  return (await Promise.all([booting, ...parts, ...imports]))[0];
}

const python = start();
const chaptersMounted = new Map();

/** Makes a chapter's zip of bytecode importable. */
async function mount(name) {
  const [pyodide, bytes] = await Promise.all([python, bundle(name)]);
  pyodide.FS.writeFile(`/${name}.zip`, bytes);
  pyodide.pyimport("mdcore").__path__.append(`/${name}.zip/mdcore`);
}

async function ready(chapters) {
  const names = chapters.flatMap((chapter) => manifest.needs[chapter]);
  for (const name of names) if (!chaptersMounted.has(name)) chaptersMounted.set(name, mount(name));
  await Promise.all([python, ...names.map((name) => chaptersMounted.get(name))]);
  return true;
}

let katexLoaded;
const typesetBefore = new Map();

function typeset(_, escaped) {
  if (!typesetBefore.has(escaped)) {
    if (typesetBefore.size > 2000) typesetBefore.clear();
    const entities = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };
    const latex = escaped.replace(/&\w+;/g, (entity) => entities[entity]);
    typesetBefore.set(escaped, self.katex.renderToString(latex, KATEX_OPTIONS));
  }
  return typesetBefore.get(escaped);
}

async function answer(request, bytes) {
  const reply = JSON.parse(chores.handle(request, bytes));
  if (reply.blocks) {
    katexLoaded ??= import(address(manifest.katex)).catch(fail);
    await katexLoaded;
    reply.blocks = reply.blocks.map((block) => block.replace(/<span class="tex">([^<]*)<\/span>/g, typeset));
  }
  return reply;
}

self.onmessage = async ({ data: { id, chapters, request, bytes } }) => {
  if (!(await ready(chapters).catch(fail)) || !request) return;
  postMessage({ id, running: true });
  try {
    postMessage({ id, reply: await answer(request, bytes) });
    chores.resume(request);
  } catch (error) {
    console.error(error);
    const html = "The book failed on these values. This is its fault, not yours: please report it with the link.";
    if (error.type) postMessage({ id, reply: { error: { input: null, html } } });
    else fail(error);
  }
};
