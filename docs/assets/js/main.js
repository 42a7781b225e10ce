// Brings each page to life, on the first load and after each instant navigation.
import { h, pause, problem } from "./dom.js";
import { keepDrafts, readDraft } from "./drafts.js";
import { isDesign, readFragment } from "./links.js";
import { LiveForm } from "./live.js";
import manifest from "./manifest.js";
import { keepOffline } from "./offline.js";
import { startTheme } from "./theme.js";
import { addTools } from "./tools.js";

const { book } = window;
const calculators = new Map();
let article = null;
let reloaded = performance.getEntriesByType("navigation")[0]?.type === "reload";

/** Scrolls to an element, once the blocks around it have their true heights. */
async function reveal(element, block) {
  element.closest("article > *").classList.add("arrival");
  await book.opened;
  await pause();
  element.scrollIntoView({ block });
}

function report(message) {
  const notice = h("div", { class: "calc ws link-problem" }, problem(message));
  const place = article.querySelector("form[data-calculator]") ?? article.querySelector("h1");
  place.before(notice);
  reveal(notice, "center");
}

function openLink(text) {
  article.querySelector(".link-problem")?.remove();
  if (!isDesign(text)) return;
  try {
    const design = readFragment(text);
    const live = calculators.get(design.calculator);
    if (live) {
      if (reloaded && readDraft(live)?.supersedes === location.hash) return;
      live.open(design);
      if (!reloaded) reveal(live.form, "start");
    } else if (Object.hasOwn(manifest.pages, design.calculator)) {
      location.replace(`${book.root}${manifest.pages[design.calculator]}#${text}`);
    } else
      throw new Error("This link names a calculator that is not in the book. It is damaged, or from a newer version.");
  } catch (error) {
    report(error.message);
  }
}

function wake(form) {
  const typedEarly = [...form.querySelectorAll("input, textarea, option")].some((control) =>
    control.tagName === "OPTION"
      ? control.selected && !control.defaultSelected && control.index > 0
      : control.value !== control.defaultValue,
  );
  const live = new LiveForm(form);
  const draft = readDraft(live);
  try {
    if (typedEarly) live.edited();
    else if (draft) live.open(draft.design);
  } catch {
    // A draft that no longer fits the form is dropped, and the example stands.
  }
  keepDrafts(live);
  live.update();
  return live;
}

function mount() {
  if (article === document.querySelector("article")) return;
  article = document.querySelector("article");
  // Instant navigation has fetched a page of another release: load it whole.
  if (article.dataset.app !== book.app) return location.reload();
  calculators.clear();
  for (const form of article.querySelectorAll("form[data-calculator]")) {
    const live = wake(form);
    addTools(live);
    calculators.set(form.dataset.calculator, live);
  }
  for (const fold of article.querySelectorAll(".solve-this")) {
    const begin = () =>
      fold.open && fold.querySelector('form[data-state="static"]') && wake(fold.querySelector("form"));
    fold.addEventListener("toggle", begin);
    begin();
  }
  for (const element of article.querySelectorAll("[data-widget]")) {
    import(`./${element.dataset.widget}.js`).then((widget) => widget.mount(element));
  }
  openLink(location.hash.slice(1));
  reloaded = false;
  keepOffline([...calculators.values()]);
}

addEventListener("hashchange", () => article?.isConnected && openLink(location.hash.slice(1)));

// A link to a design on this same page fills the form. Material would only scroll.
addEventListener(
  "click",
  (event) => {
    const link = event.target.closest?.("a.open-design");
    if (!link || link.pathname !== location.pathname || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    openLink(link.hash.slice(1));
  },
  true,
);

await pause(); // the browser has work of its own as parsing ends
mount();
startTheme().then((pages) => pages?.subscribe(mount));
