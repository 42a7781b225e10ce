// The page's side of the worker. There is one for the whole visit, since instant navigation keeps this module alive.
const { book } = window;
const waiting = new Map();
let worker = null;
let lastId = 0;

/** Sends "progress" with the share of the download that has arrived, and "reply" when Python answers or fails. */
export const runtimeEvents = new EventTarget();

/** Why a call got no reply: the reader stopped it, or the runtime could not load. */
export class RuntimeError extends Error {
  constructor(message, stopped = false) {
    super(message);
    this.stopped = stopped;
  }
}

function end(error) {
  worker?.terminate();
  worker = null;
  for (const call of waiting.values()) call.reject(error);
  waiting.clear();
}

function receive({ id, reply, running, share, failure }) {
  if (reply || failure) runtimeEvents.dispatchEvent(new Event("reply"));
  if (failure) end(new RuntimeError(failure));
  else if (running) waiting.get(id)?.onRunning?.();
  else if (reply) {
    waiting.get(id)?.resolve(reply);
    waiting.delete(id);
  } else runtimeEvents.dispatchEvent(new CustomEvent("progress", { detail: share }));
}

function connect() {
  const inbox = book.inbox ?? [];
  worker = book.worker ?? new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  book.worker = book.inbox = null;
  worker.onmessage = (event) => receive(event.data);
  worker.onerror = () => receive({ failure: "a script did not arrive" });
  queueMicrotask(() => inbox.forEach(receive));
}

/** Asks mdcore.workbench.bridge. `chapters` must be loaded first; `onRunning` is told when Python begins. */
export function call(request, { chapters = [], bytes, onRunning } = {}) {
  return new Promise((resolve, reject) => {
    if (!worker) connect();
    waiting.set(++lastId, { resolve, reject, onRunning });
    worker.postMessage({ id: lastId, chapters, request, bytes });
  });
}

/** Ends whatever Python is doing. The next call starts it afresh. */
export function stop() {
  end(new RuntimeError("Stopped.", true));
}
