// Inlined in each page's head, so that it runs before the rest of the page has even been parsed.
if (!window.book.started) {
  const book = window.book;
  book.started = true;
  book.root = new URL(book.root, location.href).href;

  // Each of these would have the whole page styled again as Material starts. The stylesheet stands in for its <meta>.
  document.documentElement.className = "js js-focus-visible";
  document.head.appendChild = (node) => {
    if (node.name !== "color-scheme") document.head.append(node);
    return node;
  };

  if (book.chapters.length && window.Worker) {
    book.worker = new Worker(`${book.root}runtime/${book.app}/worker.js`, { type: "module" });
    book.inbox = [];
    book.worker.onmessage = (event) => book.inbox.push(event.data);
    book.worker.onerror = () => book.inbox.push({ failure: "a script did not arrive" });
    book.worker.postMessage({ chapters: book.chapters });
  }

  // A fold's content waits in <noscript>: as text on a page that was loaded whole, and as elements after instant navigation.
  book.unfold = (fold) => {
    const packed = fold.querySelector(":scope > noscript");
    if (packed?.children.length) packed.replaceWith(...packed.childNodes);
    else if (packed) packed.outerHTML = packed.textContent;
  };
  addEventListener("toggle", ({ target }) => target.open && book.unfold(target), true);

  // Where storage is blocked, Material would fail as it starts, and take its menus and search with it.
  try {
    localStorage.length + sessionStorage.length;
  } catch {
    window.__md_get = window.__md_set = () => null;
  }

  // Material fetches two files with XMLHttpRequest as it starts, and offers no setting for either.
  // It navigates instantly only to addresses in the sitemap, which names one host and path: it gets one for this address.
  // Its search index is large and slow to prepare: that waits until the reader turns to the search box.
  const { open, send } = XMLHttpRequest.prototype;
  const searching = new Promise((resolve) => {
    addEventListener("focusin", (event) => event.target.name === "query" && resolve());
  });
  // The sitemap is read before any other task runs. Material would follow a click that came sooner a second time.
  const answerWithSitemap = (request) => {
    const entries = book.pages.map((page) => `<url><loc>${book.root.replaceAll("&", "&amp;")}${page}</loc></url>`);
    const response = { text: async () => `<urlset>${entries.join("")}</urlset>` };
    Object.defineProperties(request, { status: { value: 200 }, response: { value: response } });
    request.dispatchEvent(new Event("load"));
  };
  XMLHttpRequest.prototype.open = function (method, address, ...rest) {
    if (`${address}` === `${book.root}sitemap.xml`) this.send = () => answerWithSitemap(this);
    if (`${address}`.endsWith("/search_index.json")) this.send = () => searching.then(() => send.call(this));
    open.call(this, method, address, ...rest);
  };
}
