// Inlined in each page's head. Remembers where a page was left, by block: a count of pixels would include the guessed
// heights of blocks that were never drawn. `book.place` is set if the reader has come back.
if (document.readyState === "loading") {
  const key = () => `mdcore.place.${location.pathname}`;
  const topOf = (element) => element.getBoundingClientRect().top;
  const stepsIn = (block) => [...block.querySelectorAll('form[data-calculator] [data-part="steps"] > *')];
  const blocks = () => [...document.querySelectorAll("article > :not(.link-problem)")];
  /** The last of `elements` to start above the middle of the screen, as its index and its height there. */
  const locate = (elements) => {
    const index = elements.findLastIndex((one) => one.checkVisibility?.() !== false && topOf(one) < innerHeight / 2);
    return index < 0 ? null : { index, top: topOf(elements[index]) };
  };

  const remember = () => {
    if ("opening" in document.documentElement.dataset) return;
    const block = locate(blocks());
    const step = block && locate(stepsIn(blocks()[block.index]));
    try {
      sessionStorage.setItem(key(), JSON.stringify({ hash: location.hash, block, step }));
    } catch {
      // Without storage, the browser finds the place as well as it can.
    }
  };
  addEventListener("pagehide", remember);
  document.addEventListener("visibilitychange", remember);

  /** Draws the steps around one, since each has only a guessed height until then. */
  const drawAround = async (steps, index) => {
    for (const near of steps.slice(Math.max(0, index - 8), index + 8)) {
      near.toggleAttribute("data-drawn");
      topOf(near);
      await new Promise((resolve) => setTimeout(resolve));
    }
  };

  const restore = async (element, { block, step }) => {
    if (step) await drawAround(stepsIn(element), step.index);
    const inWorking = step && stepsIn(element)[step.index];
    const [mark, { top }] = inWorking ? [inWorking, step] : [element, block];
    // A fold that was open is now closed, and its block must stay in sight.
    scrollBy(0, topOf(mark) - Math.max(top, innerHeight / 4 - mark.offsetHeight));
  };

  try {
    const left = JSON.parse(sessionStorage.getItem(key()));
    if (
      left.block &&
      left.hash === location.hash &&
      performance.getEntriesByType("navigation")[0].type !== "navigate"
    ) {
      history.scrollRestoration = "manual";
      const find = () => blocks()[left.block.index];
      window.book.place = { find, restore: () => find() && restore(find(), left) };
    }
  } catch {
    // Nothing was remembered.
  }
}
