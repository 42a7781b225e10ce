// Starts Material's script, which gives search, instant navigation and the switch of theme. It is the heaviest work
// on the page, so it waits for the reader to do something, or for Python to settle.
import { pause } from "./dom.js";
import { runtimeEvents } from "./runtime.js";

const { book } = window;
/** For about this long after its first reply, Python is still being optimised. */
const SETTLING_MS = 2500;

function wanted() {
  return new Promise((resolve) => {
    if (!book.chapters.length) resolve();
    runtimeEvents.addEventListener("reply", () => pause(SETTLING_MS).then(resolve), { once: true });
    for (const type of ["pointerdown", "keydown", "focusin", "wheel"])
      addEventListener(type, resolve, { once: true, capture: true, passive: true });
  });
}

/** Material makes each address absolute, which would load the styles and fonts again. To it, theirs seem so already. */
function pinLinks() {
  for (const link of document.querySelectorAll('link:is([rel="stylesheet"], [rel="preload"])')) {
    const twin = Object.assign(link.cloneNode(), { href: link.href });
    Object.defineProperties(link, {
      getAttribute: { value: (name) => twin.getAttribute(name) },
      outerHTML: { value: twin.outerHTML },
    });
  }
}

/** Resolves to Material's stream of pages, or to nothing if its script did not arrive. */
export async function startTheme() {
  const { body } = document;
  const { href } = document.querySelector("link[data-theme-script]");
  pinLinks();
  await Promise.all([wanted(), book.opened]);
  // Material marks the body as it sets the colours. They are set already, and the mark would restyle the page twice.
  body.setAttribute = (name, value) => name === "data-md-color-switching" || body.setAttributeNS(null, name, value);
  await new Promise((onload) => {
    body.append(Object.assign(document.createElement("script"), { src: href, onload, onerror: onload }));
  });
  delete body.setAttribute;
  await pause();
  document.dispatchEvent(new Event("DOMContentLoaded")); // it came too late to hear the real one
  return window.document$;
}
