// Inlined in each page's head. Marks how far the page has loaded, so that opening.css can draw it a little at a time.
if (document.readyState === "loading") {
  const { dataset } = document.documentElement;
  dataset.parsing = "";
  document.addEventListener("readystatechange", () => delete dataset.parsing);

  // A page that opens at an anchor, or where it was left, needs its whole height at once.
  if (!location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate" && !document.hidden) {
    dataset.formsWait = "";
    addEventListener("DOMContentLoaded", () => setTimeout(() => delete dataset.formsWait), { once: true });
    (async () => {
      for (const child of [4, 6, 9, 14]) {
        dataset.opening = child;
        do await new Promise(requestAnimationFrame);
        while (document.readyState === "loading" && !document.querySelector(`article > :nth-child(${child})`));
        await new Promise((painted) => setTimeout(painted));
      }
      delete dataset.opening;
    })();
  }
}
