// An image of Python's memory, just after its first answers. It is made on the device and never downloaded, so it costs
// a slow connection nothing. Pyodide's calls for it are private: if any part fails, Python starts in the usual way.
const ROOT = new URL("../..", import.meta.url).href;
const CACHE = `mdcore snapshot ${ROOT}`;
const KEY = import.meta.url; // names the release
const BLOCK = 4096;

/** Much of the memory is zeros. The stored form is the image's length, a flag for each block, and the blocks in use. */
function pack(image) {
  const words = new Uint32Array(image.buffer, image.byteOffset, image.length >> 2);
  const used = new Uint8Array(Math.ceil(image.length / BLOCK));
  const blocks = [];
  for (let n = 0; n < used.length; n++) {
    const last = n === used.length - 1;
    if (!last && !words.subarray((n * BLOCK) / 4, ((n + 1) * BLOCK) / 4).some(Boolean)) continue;
    used[n] = 1;
    blocks.push(image.subarray(n * BLOCK, (n + 1) * BLOCK));
  }
  return new Blob([Uint32Array.of(image.length), used, ...blocks]);
}

function unpack(stored) {
  const [length] = new Uint32Array(stored, 0, 1);
  const used = new Uint8Array(stored, 4, Math.ceil(length / BLOCK));
  let rest = new Uint8Array(stored, 4 + used.length);
  if (length - rest.length !== used.filter((flag) => !flag).length * BLOCK) return undefined;
  const image = new Uint8Array(length);
  for (let n = 0; n < used.length; n++) {
    if (!used[n]) continue;
    image.set(rest.subarray(0, BLOCK), n * BLOCK);
    rest = rest.subarray(BLOCK);
  }
  return image;
}

/** This release's snapshot, or nothing. */
export async function readSnapshot() {
  try {
    const stored = await caches.match(KEY, { cacheName: CACHE });
    return stored && unpack(await stored.arrayBuffer());
  } catch {
    return undefined;
  }
}

/** Takes the image, and stores it in place of any other. */
export async function keepSnapshot(pyodide) {
  try {
    const image = pack(pyodide.makeMemorySnapshot());
    await caches.delete(CACHE);
    await (await caches.open(CACHE)).put(KEY, new Response(image));
  } catch {
    // The next visit starts in the usual way.
  }
}
