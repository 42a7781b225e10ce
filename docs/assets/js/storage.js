// Saved designs. Format 1, in the browser's storage and in an exported file alike:
// { "format": "mdcore-designs", "version": 1, "designs": [{ name, calculator, units, inputs, solve, target }] }
const KEY = "mdcore.designs";
const FORMAT = "mdcore-designs";
const VERSION = 1;

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function checked(design, index) {
  const { name, calculator, units, inputs, solve = "", target = "" } = isObject(design) ? design : {};
  const texts = [name, calculator, solve, target, ...Object.values(inputs ?? {})];
  if (!isObject(inputs) || !texts.every((text) => typeof text === "string") || !["si", "us"].includes(units)) {
    throw new Error(`design ${index + 1} is damaged`);
  }
  return { name, calculator, units, inputs, solve, target };
}

function parse(text) {
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    throw new Error("it is not JSON, or it was cut short");
  }
  if (file?.format !== FORMAT) throw new Error("it does not hold saved designs");
  if (file.version > VERSION) throw new Error("it comes from a newer version of the book");
  if (file.version !== VERSION || !Array.isArray(file.designs)) throw new Error("it is damaged");
  return file.designs.map(checked);
}

const serialise = (designs) => JSON.stringify({ format: FORMAT, version: VERSION, designs }, null, 1);

/** The stored text, which is also what an export holds. */
export function storedText() {
  try {
    return localStorage.getItem(KEY) ?? serialise([]);
  } catch {
    throw new Error("This browser blocks storage, so designs cannot be kept. Use a link instead.");
  }
}

/** Throws if the store cannot be read, so that nothing is ever written over it. */
export function savedDesigns() {
  const text = storedText();
  try {
    return parse(text);
  } catch (error) {
    throw new Error(`The saved designs cannot be read: ${error.message}. They are untouched, and can be exported.`);
  }
}

function store(designs) {
  try {
    localStorage.setItem(KEY, serialise(designs));
  } catch {
    throw new Error("The browser's storage is full or blocked, so nothing was changed. Export or delete some designs.");
  }
}

const identity = (design, name = design.name) => JSON.stringify([design.calculator, name]);
const content = ({ units, inputs, solve, target }) => JSON.stringify([units, inputs, solve, target]);

/** Adds designs, all or none, and returns those added. One whose name is taken by another gets a number. */
export function addDesigns(added) {
  const designs = new Map(savedDesigns().map((design) => [identity(design), design]));
  const lastNumber = new Map();
  const fresh = [];
  for (const design of added) {
    let { name } = design;
    const differs = () =>
      designs.has(identity(design, name)) && content(designs.get(identity(design, name))) !== content(design);
    while (differs()) {
      lastNumber.set(identity(design), (lastNumber.get(identity(design)) ?? 1) + 1);
      name = `${design.name} (${lastNumber.get(identity(design))})`;
    }
    if (designs.has(identity(design, name))) continue;
    fresh.push({ ...design, name });
    designs.set(identity(design, name), fresh.at(-1));
  }
  store([...designs.values()]);
  return fresh;
}

export function removeDesign(removed) {
  store(savedDesigns().filter((design) => identity(design) !== identity(removed)));
}

/** An editor may have saved the file as UTF-16 or Windows-1252. */
function decode(bytes) {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // A stray byte would have UTF-8 read as Windows-1252, which garbles each accent and symbol.
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    const [before, ...strays] = text.split("\ufffd");
    if (text.match(/\P{ASCII}/gu).length >= 2 * strays.length)
      throw new Error(`line ${before.split("\n").length} has a damaged character`);
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function importDesigns(bytes) {
  let designs;
  try {
    designs = parse(decode(bytes));
  } catch (error) {
    throw new Error(`Nothing was imported: ${error.message}.`);
  }
  return addDesigns(designs);
}
