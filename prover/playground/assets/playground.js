
const editor = new Editor(element("source"), element("painted"), element("faults"));
const completion = new Completion(editor, (request, signal) => ask("assist", request, signal));
const words = new WordList(() => get("words"), (word) => completion.insert(word), replaceText);

// Delays, in milliseconds: the pause in typing before a proof, and the wait for a verdict before a picture is asked for.
const typingPause = 150;
const slowProof = 400;

let outline = []; // the theorems of the text, as last read
let pictured = null; // the text and the index of the theorem on the stage
let running = new AbortController();
let timer;

const stage = new Stage(ask, complain);

async function get(what) {
  return (await (await fetch("api/" + what)).json()) ?? [];
}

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
  const line = editor.cursor.line + 1;
  return Math.max(0, outline.findLastIndex((theorem) => theorem.line <= line));
}

function setStale(stale) {
  for (const id of ["account", "argument", "stage", "gauges"]) element(id).classList.toggle("stale", stale);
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
  const faults = outline.flatMap((theorem) => theorem.faults ?? (theorem.fault ? editor.spanned(theorem.fault) : []));
  editor.showFaults(faults);
  const index = (outline.chosen = indexAtCursor());
  if (outline[index].fault) return void (element("timing").textContent = "waiting for a text without faults");

  const subject = { text, index };
  const request = { ...subject, state: stage.dragged, narrow: narrow.matches, measure: stage.gauges.asked };
  const show = (drawing) => {
    pictured = subject;
    element("argument").replaceChildren();
    stage.show(drawing, outline[index].name, subject);
    for (const id of ["stage", "gauges"]) element(id).classList.remove("stale");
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
  if (proof.fault) editor.showFaults([...faults, editor.spanned(proof.fault)]);
  if (proof.verdict === "true" || proof.verdict === "partly-true") await argue(request, signal);
}

// The search for a synthetic proof may take far longer than the verdict, and so comes after it.
async function argue(request, signal) {
  const place = element("argument");
  const say = (textContent) => place.replaceChildren(create("p", { className: "aside", textContent }));
  const waiting = setTimeout(() => say("Looking for a synthetic proof…"), slowProof);
  const answer = ask("synthetic", { ...request, state: stage.pictures[0]?.state }, signal);
  const { proof, picture, text, noProof, explanation } = await answer.finally(() => {
    clearTimeout(waiting);
    place.replaceChildren();
  });
  if (proof) place.innerHTML = proof;
  else say(noProof);
  if (picture) stage.addProof(picture, { text, index: 0 });
  if (!explanation) return;
  const textContent = explanation.map(({ title, lines }) => [title, ...lines].join("\n  ")).join("\n\n");
  const summary = create("summary", {}, "The algebraic explanation");
  place.append(create("details", { className: "system" }, summary, create("pre", { textContent })));
}

function showProof({ heading, verdict, account, seconds, choice }) {
  element("heading").textContent = heading;
  element("timing").textContent = verdict ? (seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(1)} s`) : "";
  element("account").innerHTML = account || '<p class="aside">Add a line that starts with <code class="geo">prove</code> or <code>find</code>.</p>';
  highlightAll(element("account"));
  if (choice) {
    const text = editor.text;
    const onclick = () => editor.text === text && editor.replace(choice.span, choice.text);
    element("account").querySelector(".choice").append(create("button", { className: "control", onclick }, "Add this line"));
  }
  element("save-latex").disabled = !verdict || verdict === "error";
  setStale(false);
}

function startAfresh() {
  stage.dragged = null;
  schedule(0);
}

function load(text, message = "") {
  editor.text = text;
  stage.dragged = null;
  stage.gauges.asked = [];
  notify(message);
  schedule(0);
}

// replaceText is load for a text that the user will want back: Ctrl-Z undoes it.
function replaceText(text) {
  editor.source.select();
  typeInto(editor.source, text);
  stage.gauges.asked = [];
  startAfresh();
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
  const examples = (await Promise.all([get("starters"), get("examples")])).flat();
  if (!editor.text) load(examples[0].text, element("notice").textContent);
  const menu = element("examples");
  for (const [subject, members] of Map.groupBy(examples, (example) => example.subject)) {
    const group = menu.appendChild(document.createElement("optgroup"));
    group.label = subject.replaceAll("-", " ");
    group.append(...members.map((example) => new Option(example.title || example.name, examples.indexOf(example))));
  }
  menu.addEventListener("change", () => menu.value && load(examples[menu.value].text));
}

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
element("reset").addEventListener("click", startAfresh);
narrow.addEventListener("change", startAfresh);
element("save-latex").addEventListener("click", () => {
  const name = stage.name + "-proof.tex";
  ask("latex", pictured).then((text) => save(name, text), complain);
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
loadLink();
offerExamples().catch(complain);
