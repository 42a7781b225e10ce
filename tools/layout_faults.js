// Run in a page. Lists formulas that overflow or float, and figure labels that overlap or are cut off.
() => {
  const faults = [];
  if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
  for (const box of document.querySelectorAll(".formula, .ws-maths")) {
    const excess = box.scrollWidth - box.clientWidth;
    const source = [...box.querySelectorAll("annotation")].map((note) => note.textContent).join(" ");
    if (excess > 2) faults.push(`formula ${excess} px too wide: ${source.slice(0, 160)}`);
  }
  for (const formula of document.querySelectorAll(":is(p, li) > .inline-formula .katex-html > *")) {
    if (formula.getBoundingClientRect().right > innerWidth) faults.push(`formula off the page: ${formula.textContent}`);
  }
  // The theme has classes of its own, and one that shared a name with ours would take a formula out of its sentence.
  for (const formula of document.querySelectorAll("article :is(p, li, td, th, dd) > span:has(> .katex)")) {
    if (getComputedStyle(formula).float !== "none") faults.push(`formula floats: ${formula.textContent}`);
  }
  for (const figure of document.querySelectorAll("svg.fig")) {
    const frame = figure.getBoundingClientRect();
    const labels = [...figure.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
    labels.forEach(([text, a], index) => {
      if (a.left < frame.left - 2 || a.right > frame.right + 2) faults.push(`label cut off: ${text}`);
      for (const [other, b] of labels.slice(0, index)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 4 && down > 6) faults.push(`labels overlap: ${text} and ${other}`);
      }
    });
  }
  return [...new Set(faults)];
};
