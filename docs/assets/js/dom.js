// Small helpers for building the page. Strings become text, never markup.

/** An element. An attribute named on… is a listener; one that is false or undefined is left out. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

/** Nodes from HTML that mdcore wrote, and in which it escaped all that the reader typed. */
export function trusted(html) {
  const template = h("template");
  template.innerHTML = html;
  return template.content;
}

/** Gives `shown` the content of `fresh`, but keeps every node that it can: the browser redraws only what differs. */
export function patch(shown, fresh) {
  const [olds, nodes] = [[...shown.childNodes], [...fresh.childNodes]];
  for (const [index, node] of nodes.entries()) {
    const old = olds[index];
    if (!old) shown.append(node);
    else if (old.nodeName !== node.nodeName) old.replaceWith(node);
    else if (old.isEqualNode(node)) continue;
    else if (node instanceof Element) patchElement(old, node);
    else old.data = node.data;
  }
  for (const old of olds.slice(nodes.length)) old.remove();
}

function patchElement(shown, fresh) {
  for (const name of shown.getAttributeNames()) if (!fresh.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of fresh.attributes)
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  patch(shown, fresh);
}

export const button = (label, onclick, attributes = {}) =>
  h("button", { type: "button", onclick, ...attributes }, label);

export const row = (...children) => h("div", { class: "row" }, ...children);

export const problem = (...children) => h("p", { role: "alert" }, ...children);

let lastId = 0;

export function labelled(label, control) {
  control.id = `control-${++lastId}`;
  return h("div", { class: "field" }, h("label", { for: control.id }, label), control);
}

/** A button that opens the file chooser, and passes the file on. */
export function filePicker(label, accept, use) {
  const input = h("input", { type: "file", accept, hidden: true, oninput: (event) => event.stopPropagation() });
  input.addEventListener("change", () => {
    const [file] = input.files;
    if (file) use(file);
    input.value = "";
  });
  return h(
    "span",
    {},
    button(label, () => input.click()),
    input,
  );
}

export function download(name, parts, type) {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The byte-order mark tells Excel that the file is UTF-8. */
export const downloadCsv = (name, lines) => download(name, ["\ufeff", ...lines], "text/csv");

export const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const LARGEST_FILE = 50_000_000;

export async function fileBytes(file) {
  if (file.size > LARGEST_FILE)
    throw new Error(`The file is larger than ${LARGEST_FILE / 1e6} MB, which is the limit.`);
  return new Uint8Array(await file.arrayBuffer());
}

/** Opens the print dialogue for a whole HTML document. */
export function print(report) {
  document.querySelector("iframe.report")?.remove();
  const frame = h("iframe", { class: "report visually-hidden", title: "Report", tabindex: -1, srcdoc: report });
  frame.addEventListener("load", () => frame.contentWindow.print());
  document.body.append(frame);
}
