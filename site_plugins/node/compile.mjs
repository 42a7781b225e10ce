// Runs compile.py inside Pyodide, since only the browser's own Python writes bytecode that it can read.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [modules, folder] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(modules, "pyodide/pyodide.mjs")));

async function run(script, options = {}) {
  const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0" }, ...options });
  pyodide.mountNodeFS("/job", folder);
  pyodide.runPython(readFileSync(new URL(script, import.meta.url), "utf8"));
}

try {
  // The library is trimmed to what Python imports, so Python must start as it does in the browser.
  const isLibrary = existsSync(join(folder, "stdlib.txt"));
  if (isLibrary) await run("slim.py");
  await run("compile.py", isLibrary ? { stdLibURL: join(folder, "slim.zip") } : {});
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
