// A chapter's practice: one problem at a time, marked, with its working a step at a time.
import { button, h, labelled, problem, row, trusted } from "./dom.js";
import manifest from "./manifest.js";
import { keepPython } from "./offline.js";
import { readProgress, writeProgress } from "./progress.js";
import { call } from "./runtime.js";

export function mount(element) {
  const chapters = element.dataset.chapters.split(" ");
  const [choice, text, tally] = ["select", ".question", ".tally"].map((part) => element.querySelector(part));
  const titles = new Map([...choice.options].map((option) => [option.value, option.text]));
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  const answer = h("input", { type: "text", name: "answer", maxlength: 101, ...plain });
  const field = labelled("Your answer, with its unit", answer);
  const verdict = h("div", { class: "verdict", "aria-live": "polite" });
  const steps = h("div", { class: "revealed", "aria-live": "polite" });
  const next = button("Show the first step", revealStep);
  let current;

  const record = () => readProgress()[current.kind] ?? { seed: 1, right: 0, helped: 0, done: false };

  function save(changes) {
    const kept = writeProgress(current.kind, { ...record(), ...changes });
    const all = readProgress();
    for (const option of choice.options)
      option.text = titles.get(option.value) + (all[option.value]?.right ? " ✓" : "");
    const kinds = [...titles.keys()].filter((kind) => all[kind]?.right).length;
    const warning = kept ? "" : " This browser will not store your progress.";
    tally.textContent = `Right without the working: ${record().right} of this kind, and ${kinds} of the ${titles.size} kinds.${warning}`;
  }

  /** The reply, or null if it failed or the student has moved on to another problem. */
  async function ask(op, more) {
    const asked = current;
    const slow = setTimeout(() => verdict.replaceChildren(h("p", {}, "Starting Python…")), 400);
    element.setAttribute("aria-busy", "true");
    try {
      const request = { op: `practice.${op}`, kind: asked.kind, seed: asked.seed, modules: manifest.modules };
      const reply = await call({ ...request, ...more }, { chapters });
      if (asked !== current) return null;
      verdict.replaceChildren(reply.error ? problem(trusted(reply.error.html)) : "");
      return reply.error ? null : reply;
    } catch (error) {
      verdict.replaceChildren(problem(`Python could not load (${error.message}). `, button("Retry", pose)));
      return null;
    } finally {
      clearTimeout(slow);
      element.removeAttribute("aria-busy");
    }
  }

  async function pose() {
    current = { kind: choice.value, shown: 0 };
    current.seed = record().seed;
    save({});
    steps.replaceChildren();
    next.textContent = "Show the first step";
    next.disabled = false;
    // The page arrives with the first problem of the first kind, so that one can be started at once.
    if (text.dataset.shows !== `${current.kind} ${current.seed}`) {
      text.textContent = "…";
      answer.value = "";
    }
    const reply = await ask("pose");
    if (!reply) return;
    text.replaceChildren(trusted(reply.html));
    text.dataset.shows = `${current.kind} ${current.seed}`;
    field.firstChild.textContent = `Your answer${reply.unit ? ", with its unit" : ""} (within ${reply.tolerance * 100} %)`;
    element.dataset.state = "ready";
    keepPython(chapters);
  }

  async function check(event) {
    event.preventDefault();
    const reply = await ask("mark", { answer: answer.value });
    if (!reply) return;
    const sign = h("b", {}, reply.right ? "✓ " : "✗ ");
    verdict.replaceChildren(h("p", { class: reply.right ? "right" : "wrong" }, sign, trusted(reply.html)));
    if (reply.right && !record().done) save({ right: record().right + 1, done: true });
  }

  async function revealStep() {
    const asked = current;
    asked.working ??= await ask("reveal");
    const { blocks, answer: result, link } = asked.working ?? {};
    if (!blocks || asked !== current || asked.shown === blocks.length) return;
    if (!record().done) save({ helped: record().helped + 1, done: true });
    steps.append(trusted(blocks[asked.shown++]));
    next.textContent = "Show the next step";
    if (asked.shown < blocks.length) return;
    next.disabled = true;
    const open = link && h("a", { href: window.book.root + link }, "Open in the calculator");
    steps.append(h("p", {}, h("b", {}, "Answer: ", trusted(result), ". "), open));
  }

  function another() {
    save({ seed: current.seed + 1, done: false });
    pose();
  }

  choice.addEventListener("change", pose);
  element.addEventListener("submit", check);
  element.addEventListener("keydown", (event) => event.stopPropagation());
  const submit = h("button", { type: "submit" }, "Check");
  element
    .querySelector(".attempt")
    .replaceChildren(field, row(submit, button("New numbers", another)), verdict, steps, row(next));
  pose();
}
