// What the worker does while no one is asking: it rehearses, and then takes the snapshot. Any request interrupts it.
//
// A browser optimises Python's interpreter only once it has run for a while, and answers are slow meanwhile. Working
// the last request again gets that over before the reader types.
import { keepSnapshot } from "./snapshot.js";

const REHEARSALS = 16;
const REHEARSAL_MS = 1500;
/** Longer than the gap between keystrokes. */
const QUIET_MS = 600;

export class Chores {
  constructor(pyodide, bridge, wantsSnapshot) {
    Object.assign(this, { pyodide, bridge, wantsSnapshot, rehearsed: 0, spent: 0 });
  }

  /** Runs a request now. Its time counts as rehearsal, so that a slow calculation is never repeated. */
  handle(request, bytes) {
    clearTimeout(this.timer);
    if (bytes) this.wantsSnapshot = false; // a large file would swell the image
    const began = performance.now();
    const reply = this.bridge.handle(JSON.stringify(request), bytes);
    this.spent += performance.now() - began;
    return reply;
  }

  /** Call when a request has been answered. */
  resume(request, wait = this.rehearsed ? QUIET_MS : 50) {
    clearTimeout(this.timer);
    if (request.op === "working" && this.rehearsed < REHEARSALS && this.spent < REHEARSAL_MS)
      this.timer = setTimeout(() => this.rehearse(request), wait);
    else if (this.wantsSnapshot) this.timer = setTimeout(() => this.snapshot(), QUIET_MS);
  }

  rehearse(request) {
    this.rehearsed += 1;
    this.bridge.forget();
    for (const op of ["answer", "working"]) this.handle({ ...request, op });
    this.resume(request, 0);
  }

  snapshot() {
    this.wantsSnapshot = false;
    this.bridge.forget();
    keepSnapshot(this.pyodide);
  }
}
