// Inlined in each page's head. Draws the page a few blocks at a time, so that no task is long while Python starts.
//
// opening.css holds back whatever follows an element marked `data-edge`. Each step moves that mark, and lays out what
// it uncovers in a task of its own. `book.opened` resolves when the whole page is there.
if (document.readyState === "loading") {
  const { dataset } = document.documentElement;
  const { place } = window.book;
  const find = (selector) => document.querySelector(selector);
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const frame = () => new Promise(requestAnimationFrame);
  const next = (type) =>
    new Promise((resolve) => addEventListener(type, resolve, { once: true, capture: true, passive: true }));
  const parsed = next("readystatechange");
  // As loading ends, Chromium's autofill lays out every form that is shown. A slow script must not hold back the text.
  const formsMayShow = Promise.race([next("DOMContentLoaded"), parsed.then(() => pause(500))]).then(() => pause());
  let edges = [];

  const moveEdge = (...elements) => {
    for (const edge of edges) edge.removeAttribute("data-edge");
    edges = elements.filter(Boolean);
    for (const edge of edges) edge.toggleAttribute("data-edge");
  };

  const showUpTo = async (...elements) => {
    moveEdge(...elements);
    document.body.getBoundingClientRect();
    await pause();
  };

  /** What `look` finds once it has been parsed, or nothing if the page ends without it. */
  const onceParsed = async (look) => {
    while (!look() && document.readyState === "loading") await pause(10);
    return look();
  };

  // book.css skips most blocks after the first eight until they are near the screen, so those come 16 at a time. Any
  // that the reader will arrive near are drawn one by one, and a calculator in two halves.
  const showBlocks = async (article) => {
    for (let n = 0; ; ) {
      const block = await onceParsed(() => article.children[n]);
      if (n >= 8 && article.querySelector("form")) await formsMayShow;
      if (!block) return showUpTo();
      const arrival = [...article.children].indexOf(place?.find() ?? find("article > :is(:target, .arrival)"));
      const near = arrival >= 0 && n >= arrival - 8 && n <= arrival + 14;
      if (near) block.toggleAttribute("data-drawn");
      const inputs = near && block.querySelector(".calc-inputs");
      if (inputs) await showUpTo(block, inputs);
      await showUpTo(block);
      const furthest = Math.min(n + 16, article.children.length - 1, n < arrival ? arrival - 8 : Infinity);
      n = n < 7 || near ? n + 1 : Math.max(n + 1, furthest);
    }
  };

  const draw = async () => {
    let readerActed = false;
    Promise.race(["pointerdown", "keydown", "wheel"].map(next)).then(() => (readerActed = true));
    dataset.opening = "";
    // No frame comes before the stylesheets have. The first is empty, and only prepares their rules.
    const firstFrame = frame();
    await Promise.race([firstFrame, parsed]);
    while (!find("body > *")) await frame();
    moveEdge(find("body > *"));
    await firstFrame;
    await pause();
    const article = await onceParsed(() => find("article"));
    for (const part of ["body > header", ".md-sidebar--primary"]) await showUpTo(find(part));
    await (article ? showBlocks(article) : showUpTo());
    delete dataset.opening;
    if (readerActed && scrollY) return;
    if (place) await place.restore();
    else find(":target")?.scrollIntoView();
  };

  dataset.parsing = "";
  parsed.then(() => delete dataset.parsing);
  // If the browser must find where a page was left, it needs the whole height at once.
  const fresh = performance.getEntriesByType("navigation")[0]?.type === "navigate";
  if (place || (fresh && !document.hidden)) window.book.opened = draw();
}
