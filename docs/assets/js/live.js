// Keeps one form's results in step with its inputs.
import { button, h, patch, pause, problem, trusted } from "./dom.js";
import { Fields } from "./fields.js";
import { call, runtimeEvents, stop } from "./runtime.js";

const SLOW_MS = 400;
const SLICE_MS = 12;
const LULL_MS = 250;

/** Sends "edit" when the inputs change, and "answer" when the results match them again. */
export class LiveForm extends EventTarget {
  constructor(form) {
    super();
    this.form = form;
    this.fields = new Fields(form);
    this.module = form.dataset.module ?? `mdcore.${form.dataset.equation}`;
    this.chapters = [this.module.split(".")[1]];
    this.status = form.querySelector(".calc-status");
    this.spoken = h("div", { class: "visually-hidden", "aria-live": "polite" });
    this.peek = h("div");
    this.blocks = [];
    this.edits = 0;
    this.busy = false;
    this.answer = null;
    form.append(this.spoken);
    form.querySelector(".calc-peek")?.append(this.peek);
    new IntersectionObserver(([entry]) => form.toggleAttribute("data-peek", !entry.isIntersecting), {
      rootMargin: "0px 0px -60px 0px",
    }).observe(this.part("answer"));
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", ({ target }) => {
      if (target.closest(".calc-results")) return;
      this.fields.changed(target);
      this.edited();
    });
    // Material takes single letters as shortcuts for search and for the next page.
    form.addEventListener("keydown", (event) => event.stopPropagation());
  }

  part(name) {
    return this.form.querySelector(`[data-part="${name}"]`);
  }

  /** Asks Python about the design now in the form. */
  ask(op, more = {}, options = {}) {
    return call(
      { op, module: this.module, design: this.fields.read(), ...more },
      { chapters: this.chapters, ...options },
    );
  }

  open(design) {
    this.fields.write(design);
    this.edited();
  }

  edited() {
    this.edits += 1;
    this.answer = null;
    if (this.form.dataset.state !== "ready") this.markStale(true);
    this.dispatchEvent(new Event("edit"));
    this.update();
  }

  markStale(stale) {
    this.form.toggleAttribute("data-stale", stale);
    this.form.querySelector(".calc-stale").hidden = !stale || !this.part("answer").hasChildNodes();
    if (stale) this.peek.textContent = "";
  }

  showLoading() {
    const bar = h("progress", { "aria-label": "Download of the calculator" });
    this.form.dataset.state = "loading";
    this.status.replaceChildren("Starting Python. You can type meanwhile.", bar);
    const show = ({ detail }) => {
      if (!bar.isConnected) runtimeEvents.removeEventListener("progress", show);
      else if (detail < 1) bar.value = detail;
      else bar.removeAttribute("value");
    };
    runtimeEvents.addEventListener("progress", show);
  }

  /** One request at a time. An answer to inputs that have since changed is dropped, and the new ones are sent. */
  async update() {
    if (this.busy) return;
    this.busy = true;
    this.form.setAttribute("aria-busy", "true");
    if (this.form.dataset.state !== "ready") this.showLoading();
    try {
      for (let asked = -1; asked !== this.edits; ) {
        const overtaken = asked > 0;
        asked = this.edits;
        const reply = await this.askPatiently("answer");
        if (asked !== this.edits) continue;
        this.showAnswer(reply);
        if (reply.error) continue;
        await new Promise((painted) =>
          document.hidden ? painted() : requestAnimationFrame(() => setTimeout(painted)),
        );
        // Python cannot be interrupted, so a fast typist's next key would wait for a working that no one will see.
        if (overtaken && asked === this.edits) await this.lull();
        const working = asked === this.edits && (await this.askPatiently("working"));
        if (asked === this.edits) await this.showWorking(working, asked);
      }
    } catch (error) {
      this.showFailure(error);
    }
    this.busy = false;
    this.form.removeAttribute("aria-busy");
  }

  /** Waits for the next edit, or for a pause in the typing. */
  lull() {
    return new Promise((resolve) => {
      this.addEventListener("edit", resolve, { once: true });
      setTimeout(resolve, LULL_MS);
    });
  }

  /** If the reply is slow, says so and offers to stop. */
  async askPatiently(op) {
    const offer = h("span", {}, "Calculating… ", button("Stop", stop));
    const stale = this.form.hasAttribute("data-stale");
    let timer;
    const wait = () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (op === "answer" && this.edits) this.markStale(true);
        this.status.replaceChildren(offer);
      }, SLOW_MS);
    };
    if (this.form.dataset.state === "ready") wait();
    try {
      return await this.ask(op, {}, { onRunning: wait });
    } finally {
      clearTimeout(timer);
      if (offer.isConnected && !stale) this.showReady();
    }
  }

  showReady() {
    const text = "Results follow your typing. A value may carry any unit, such as kN, in or kgf.";
    this.form.dataset.state = "ready";
    if (this.status.textContent !== text) this.status.textContent = text;
  }

  showFailure(error) {
    const text = error.stopped
      ? "Stopped. "
      : `The calculator could not load (${error.message}). Check your connection. `;
    this.form.dataset.state = "error";
    if (!this.answer && this.edits) this.markStale(true);
    this.status.replaceChildren(
      text,
      button(error.stopped ? "Calculate again" : "Retry", () => this.update()),
    );
    if (!error.stopped) dispatchEvent(new Event("book:failure"));
  }

  showError(error) {
    const field =
      error?.input && this.form.querySelector(`.calc-inputs [data-field="${CSS.escape(error.input)}"]:not([hidden])`);
    if (error && this.alert?.dataset.html === error.html) return;
    this.alert?.remove();
    this.alert = null;
    for (const control of this.form.querySelectorAll("[aria-invalid]")) {
      control.removeAttribute("aria-invalid");
      control.removeAttribute("aria-errormessage");
    }
    if (!error) return;
    this.alert = problem(trusted(error.html));
    this.alert.dataset.html = error.html;
    this.alert.id = `${this.fields.role("units").id}-error`;
    (field || this.form.querySelector(".calc-inputs")).append(this.alert);
    const control = field && (this.fields.controls.get(error.input) ?? field.querySelector("input, select"));
    if (control) {
      control.setAttribute("aria-invalid", "true");
      control.setAttribute("aria-errormessage", this.alert.id);
    }
  }

  showAnswer(reply) {
    this.showReady();
    this.showError(reply.error);
    this.markStale(Boolean(reply.error));
    this.fields.showFilled(reply.filled ?? {});
    this.peek.replaceChildren(trusted(reply.summary ?? reply.error.html));
    clearTimeout(this.speaking);
    if (!reply.error) {
      this.answer = reply;
      patch(this.part("answer"), trusted(reply.html));
      if (this.edits) this.speaking = setTimeout(() => this.spoken.replaceChildren(trusted(reply.summary)), 700);
    }
    this.dispatchEvent(new Event("answer"));
  }

  /** Replaces only the steps that changed, a few at a time, so that typing is never held up. */
  async showWorking({ figures, blocks, error }, asked) {
    if (error) return this.showAnswer({ error });
    this.part("figures")?.replaceChildren(trusted(figures));
    const steps = this.part("steps");
    let began = performance.now();
    for (const [index, block] of blocks.entries()) {
      if (block === this.blocks[index]) continue;
      const [shown, fresh] = [steps.children[index], trusted(block).firstChild];
      // A step keeps its element, which knows its height. A new one would have only a guess, and move the rest.
      if (shown) Object.assign(shown, { className: fresh.className }).replaceChildren(...fresh.childNodes);
      else steps.append(fresh);
      this.blocks[index] = block;
      if (performance.now() - began > SLICE_MS) {
        await pause();
        if (asked !== this.edits) return;
        began = performance.now();
      }
    }
    while (steps.children.length > blocks.length) steps.lastElementChild.remove();
    this.blocks.length = blocks.length;
  }
}
