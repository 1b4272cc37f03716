
const table = document.querySelector("table");
const gallery = document.getElementById("gallery");
const search = document.getElementById("search");
const theorems = [...table.tBodies];
const pressed = (button) => button?.getAttribute("aria-pressed") === "true";
const plain = (text) => text.toLowerCase().replace(/[_–-]/g, " ");

function setOpen(theorem, open) {
  if (open) highlightAll(theorem);
  theorem.classList.toggle("open", open);
  theorem.querySelector(".opener").setAttribute("aria-expanded", open);
}

function reveal(theorem) {
  document.getElementById("as-gallery").setAttribute("aria-pressed", false);
  refresh();
  setOpen(theorem, true);
  theorem.scrollIntoView();
  theorem.querySelector(".opener").focus({ preventScroll: true });
}

function refresh() {
  const words = plain(search.value).split(/\s+/);
  const verdicts = [...document.querySelectorAll(".counts button")].filter(pressed).map((b) => b.dataset.verdict);
  const onlyFailing = pressed(document.getElementById("failing"));
  for (const theorem of theorems) {
    const { name, heading, file, verdict } = theorem.dataset;
    theorem.text ??= plain([name, heading, file, theorem.querySelector(".statement")?.textContent].join(" "));
    theorem.hidden =
      !words.every((word) => theorem.text.includes(word)) ||
      (verdicts.length > 0 && !verdicts.includes(verdict)) ||
      (onlyFailing && !theorem.classList.contains("failing"));
  }
  const shown = [...table.tBodies].filter((theorem) => !theorem.hidden);
  document.getElementById("shown").textContent = `${shown.length} of ${theorems.length}`;
  table.hidden = pressed(document.getElementById("as-gallery"));
  gallery.hidden = !table.hidden;
  if (table.hidden) gallery.replaceChildren(...shown.filter((theorem) => theorem.querySelector("svg")).map(tile));
}

function tile(theorem) {
  if (!theorem.tile) {
    theorem.tile = document.createElement("button");
    theorem.tile.append(theorem.querySelector("svg").cloneNode(true), theorem.dataset.heading);
    theorem.tile.addEventListener("click", () => reveal(theorem));
  }
  return theorem.tile;
}

// A column sorts up, then down, then gives way to the order of the input.
function sortBy(header, key) {
  const order = { null: "ascending", ascending: "descending" }[header.getAttribute("aria-sort")];
  for (const other of header.parentNode.children) other.removeAttribute("aria-sort");
  const sorted = [...theorems];
  if (order) {
    header.setAttribute("aria-sort", order);
    const numeric = key === "seconds" || key === "conditions";
    const compare = numeric ? (a, b) => a - b : new Intl.Collator("en", { numeric: true }).compare;
    sorted.sort((a, b) => (order === "ascending" ? 1 : -1) * compare(a.dataset[key], b.dataset[key]));
  }
  table.append(...sorted);
}

table.addEventListener("click", ({ target }) => {
  const theorem = target.closest(".line")?.parentNode;
  if (target.dataset.key) sortBy(target.parentNode, target.dataset.key);
  if (theorem) setOpen(theorem, !theorem.classList.contains("open"));
});
for (const toggle of document.querySelectorAll("[aria-pressed]")) {
  toggle.addEventListener("click", () => {
    toggle.setAttribute("aria-pressed", !pressed(toggle));
    refresh();
  });
}
for (const card of document.querySelectorAll(".with-proof")) new Spotlight(card, () => card.querySelector("svg"));
search.addEventListener("input", refresh);
offerThemes(document.getElementById("theme"));
refresh();

// A few theorems are shown whole, and a link may name one after its #.
if (theorems.length <= 5) theorems.forEach((theorem) => setOpen(theorem, true));
const linked = theorems.find((theorem) => "#" + encodeURIComponent(theorem.dataset.name) === location.hash);
if (linked) reveal(linked);
