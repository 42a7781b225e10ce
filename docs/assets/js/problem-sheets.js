// The teacher's form: a sheet for each student, and a separate key.
import { button, download, h, print, problem, row, trusted } from "./dom.js";
import manifest from "./manifest.js";
import { keepPython } from "./offline.js";
import { call, stop } from "./runtime.js";

export function mount(form) {
  const result = h("div", { role: "status" });

  const make = (key, use) => async () => {
    const ticked = [...form.querySelectorAll("[name=topic]:checked")];
    const chapters = ["practice", ...ticked.flatMap((box) => box.dataset.chapters.split(" "))];
    const { count, students, edition, seed, title } = Object.fromEntries(new FormData(form));
    const numbers = { count: Number(count), students: Number(students), edition: Number(edition) };
    const request = { op: "practice.sheets", topics: ticked.map((box) => box.value), seed, title, key, ...numbers };
    result.replaceChildren(h("p", {}, "Working… ", button("Stop", stop)));
    try {
      const reply = await call({ ...request, modules: manifest.modules }, { chapters });
      result.replaceChildren(reply.error ? problem(trusted(reply.error.html)) : "");
      if (!reply.error) use(reply.text);
      keepPython(chapters);
    } catch (error) {
      result.replaceChildren(problem(error.stopped ? "Stopped." : `Python could not load (${error.message}).`));
    }
  };
  const save = (name) => (text) => download(name, [text], "text/html");

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("keydown", (event) => event.stopPropagation());
  form
    .querySelector(".attempt")
    .replaceChildren(
      row(
        button("Print the sheets", make(false, print)),
        button("Download the sheets", make(false, save("sheets.html"))),
      ),
      row(button("Print the key", make(true, print)), button("Download the key", make(true, save("key.html")))),
      result,
    );
}
