
const element = (id) => document.getElementById(id);
const editor = new Editor(element("source"), element("painted"), element("faults"));

// Delays, in milliseconds: the pause in typing before a proof, and the wait for a verdict before a picture is asked for.
const typingPause = 150;
const slowProof = 400;

let outline = []; // the theorems of the text, as last read
let pictured = null; // the text and the index of the theorem on the stage
let running = new AbortController();
let timer;

const stage = new Stage((state, point, x, y) => ask("drag", { ...pictured, state, point, x, y }), complain);

async function ask(what, body, signal) {
  const response = await fetch("api/" + what, {
    method: "POST",
    body: body instanceof Blob ? body : JSON.stringify(body),
    signal,
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function notify(message) {
  element("notice").textContent = message;
}

function complain(error) {
  if (error.name !== "AbortError") notify(error instanceof TypeError ? "The server does not answer." : error.message);
}

function indexAtCursor() {
  const line = editor.line;
  return Math.max(0, outline.findLastIndex((theorem) => theorem.line <= line));
}

function setStale(stale) {
  for (const id of ["account", "stage"]) element(id).classList.toggle("stale", stale);
}

// Aborting a request is what stops its proof on the server.
function schedule(delay) {
  running.abort();
  running = new AbortController();
  clearTimeout(timer);
  setStale(true);
  timer = setTimeout(() => update(running.signal).catch(complain), delay);
}

async function update(signal) {
  const text = editor.text;
  history.replaceState(null, "", "#" + encodeURIComponent(text.toWellFormed()));
  element("timing").textContent = "";
  outline = await ask("read", { text }, signal);
  const faults = outline.flatMap((theorem) => theorem.fault ?? []);
  editor.showFaults(faults);
  const index = (outline.chosen = indexAtCursor());
  if (outline[index].fault) return;

  const subject = { text, index };
  const request = { ...subject, state: stage.dragged };
  const show = (drawing) => {
    pictured = subject;
    stage.show(drawing, outline[index].name);
    element("stage").classList.remove("stale");
  };
  let decided = false;
  const preview = setTimeout(() => {
    element("timing").textContent = "proving…";
    ask("draw", request, signal).then((drawing) => decided || show(drawing), complain);
  }, slowProof);
  const proof = await ask("prove", request, signal).finally(() => clearTimeout(preview));
  decided = true;
  // What was dragged while the proof ran stays where it is.
  if (stage.dragged !== request.state && pictured === subject && proof.pictures?.[0].holds === stage.pictures[0]?.holds) {
    proof.pictures?.splice(0, 1, stage.pictures[0]);
  }
  show(proof);
  showProof(proof);
  if (proof.fault) editor.showFaults([...faults, proof.fault]);
}

function showProof({ heading, verdict, account, seconds }) {
  element("heading").textContent = heading;
  element("timing").textContent = verdict ? (seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(1)} s`) : "";
  element("account").innerHTML = account || '<p class="aside">Add a line that starts with <code class="geo">prove</code>.</p>';
  highlightAll(element("account"));
  setStale(false);
}

function load(text, message = "") {
  editor.text = text;
  stage.dragged = null;
  notify(message);
  schedule(0);
}

async function openFile(file) {
  try {
    const { text, skipped } = await ask("import", file);
    element("examples").value = "";
    load(text, skipped?.length ? `${file.name}: ${skipped.length} left out; ${skipped[0]}` : "");
  } catch (error) {
    notify(`${file.name}: ${error.message}`);
  }
}

function loadLink() {
  try {
    if (location.hash.length > 1) load(decodeURIComponent(location.hash.slice(1)));
  } catch {
    notify("The link is damaged.");
  }
}

async function offerExamples() {
  const examples = (await (await fetch("api/examples")).json()) ?? [];
  const menu = element("examples");
  for (const [subject, members] of Map.groupBy(examples, (example) => example.subject)) {
    const group = menu.appendChild(document.createElement("optgroup"));
    group.label = subject.replaceAll("-", " ");
    group.append(...members.map((example) => new Option(example.title || example.name, examples.indexOf(example))));
  }
  menu.addEventListener("change", () => menu.value && load(examples[menu.value].text));
}

const welcome = `# Edit the theorem, and the verdict and the figure follow.
theorem simson "Simson's line" {
  points A, B, C
  let P on circle(A, B, C)
  let X = foot(P, BC)
  let Y = foot(P, CA)
  let Z = foot(P, AB)
  prove collinear(X, Y, Z)
}
`;

editor.source.addEventListener("input", () => {
  element("examples").value = "";
  notify("");
  schedule(typingPause);
});
document.addEventListener("selectionchange", () => {
  if (outline.length < 2 || outline.chosen === indexAtCursor()) return;
  outline.chosen = indexAtCursor();
  stage.dragged = null;
  schedule(typingPause);
});
element("reset").addEventListener("click", () => {
  stage.dragged = null;
  schedule(0);
});
element("open").addEventListener("click", () => element("file").click());
element("file").addEventListener("change", ({ target }) => openFile(target.files[0]).then(() => (target.value = "")));
element("share").addEventListener("click", async () => {
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link, which holds the statement, is copied.");
  } catch {
    notify("Copy the address of this page: it holds the statement.");
  }
});
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type === "drop") openFile(event.dataTransfer.files[0]);
  });
}
addEventListener("hashchange", loadLink);
offerThemes(element("theme"));
offerExamples().catch(complain);
editor.text = welcome;
schedule(0);
loadLink();
