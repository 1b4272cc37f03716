
// The signs that keyboards lack. Each has a button, and is offered after a backslash under its name in TeX.
const signs = [
  ["∠", "angle", "the ordinary angle, as in ∠ABC"],
  ["∡", "measuredangle", "the directed angle, modulo 180°"],
  ["⊥", "perp", "is perpendicular to"],
  ["∥", "parallel", "is parallel to"],
  ["°", "degree", "degrees"],
  ["²", "squared", "squared"],
  ["√", "sqrt", "the square root"],
  ["△", "triangle", "a triangle, as in △ABC ~ △DEF"],
  ["≅", "cong", "is congruent to"],
  ["≠", "neq", "differs from"],
  ["≤", "leq", "is at most"],
  ["≥", "geq", "is at least"],
].map(([text, name, meaning]) => ({ text, name: "\\" + name, meaning }));

// Completion offers what fits at the cursor, and explains the word there. assist(request, signal) promises both.
class Completion {
  constructor(editor, assist) {
    Object.assign(this, { editor, assist, list: element("offers"), hint: element("hint"), asking: new AbortController() });
    const source = editor.source;
    source.addEventListener("input", ({ inputType }) => this.follow(this.open || /^insert(Composition)?Text$/.test(inputType)));
    // This runs before the editor's own listener, which takes Enter for a new line.
    source.parentNode.addEventListener("keydown", (event) => this.steer(event), { capture: true });
    source.addEventListener("blur", () => this.close());
    document.addEventListener("scroll", () => this.open && this.place(), { capture: true });
    document.addEventListener("selectionchange", () => document.activeElement === source && this.moved && this.follow(false));
    for (const { text, name, meaning } of signs) {
      const button = create("button", { textContent: text, title: `${meaning}; or type ${name}`, ariaLabel: meaning });
      element("signs").append(onPress(button, () => typeInto(source, text)));
    }
    this.explain({});
  }

  get open() {
    return !this.list.hidden;
  }

  get moved() {
    return this.followed !== this.editor.source.selectionStart;
  }

  // follow asks about the cursor. Offers are made for a word that is being typed, or for any place if they are demanded.
  async follow(typing, demanded = false) {
    const { text, cursor, source } = this.editor;
    this.followed = source.selectionStart;
    this.asking.abort();
    this.asking = new AbortController();
    const before = text.slice(this.followed - cursor.column, this.followed);
    const command = before.match(/^[^#"]*?(\\[a-z]*)$/)?.[1];
    if (command && (typing || demanded)) return this.offerSigns(command, cursor);
    // Until the answer comes, Enter must not take what was offered for a shorter word.
    if (typing) this.highlight(-1);
    else this.close();
    try {
      const answer = await this.assist({ text, cursor }, this.asking.signal);
      const typed = before.slice(answer.span.start.column);
      // Points have capitals and short names, which need no help.
      const wanted = demanded || (typing && /^[a-z]/.test(typed) && document.activeElement === source);
      this.offer(wanted ? (answer.completions ?? []).map(Completion.offerOf) : [], answer.span.start, typed, demanded);
      this.explain(answer);
    } catch {
      // The reading of the text reports a server that does not answer.
    }
  }

  static offerOf({ text, class: sort, detail, help }) {
    const ending = { word: "(", keyword: " " }[sort] ?? "";
    return { text, ending, label: sort === "word" ? detail : text, meaning: help?.[0].meaning ?? detail ?? "" };
  }

  offerSigns(command, { line, column }) {
    const fitting = signs.filter(({ name }) => name.startsWith(command));
    const offers = fitting.map(({ text, name, meaning }) => ({ text, ending: "", label: `${text}  ${name}`, meaning }));
    this.offer(offers, { line, column: column - command.length }, command, true);
  }

  // Enter takes the selected offer. None is selected at first where what was typed may well be whole.
  offer(offers, start, typed, demanded) {
    const whole = offers.some(({ text }) => text === typed);
    if (offers.length === 0 || (whole && offers.length === 1)) return this.close();
    // Of the words that begin so, the shortest is the likeliest.
    const remoteness = ({ text }) => (typed && text.startsWith(typed) ? text.length : Number.MAX_VALUE);
    offers.sort((a, b) => remoteness(a) - remoteness(b));
    Object.assign(this, { offers, start });
    const row = ({ label, meaning }, i) => {
      const parts = [create("code", {}, label), create("span", { className: "aside" }, meaning)];
      return onPress(create("li", { id: "offer-" + i, role: "option" }, ...parts), () => this.accept(offers[i]));
    };
    this.list.replaceChildren(...offers.map(row));
    this.list.hidden = false;
    this.list.scrollTop = 0;
    this.place();
    this.highlight(demanded || (!whole && typed.length > 2 && offers[0].text.startsWith(typed)) ? 0 : -1);
  }

  place() {
    const { left, bottom } = this.editor.box(this.start);
    const room = document.documentElement.clientWidth - this.list.offsetWidth - 10;
    this.list.style.left = `${scrollX + Math.max(10, Math.min(left - 12, room))}px`;
    this.list.style.top = `${scrollY + bottom + 4}px`;
  }

  highlight(index) {
    this.selected = index;
    [...this.list.children].forEach((item, i) => (item.ariaSelected = i === index));
    this.editor.source.ariaActiveDescendantElement = this.list.children[index] ?? null;
    this.list.children[index]?.scrollIntoView({ block: "nearest" });
  }

  close() {
    this.list.hidden = true;
    this.editor.source.ariaActiveDescendantElement = null;
  }

  steer(event) {
    const { key, ctrlKey, shiftKey, isComposing } = event;
    const accepts = (key === "Tab" && !shiftKey) || (key === "Enter" && this.selected >= 0);
    if (key === " " && ctrlKey) this.follow(true, true);
    else if (!this.open || isComposing) return;
    else if (key === "ArrowDown") this.highlight((this.selected + 1) % this.offers.length);
    else if (key === "ArrowUp") this.highlight((this.selected > 0 ? this.selected : this.offers.length) - 1);
    else if (key === "Escape") this.dismiss();
    else if (accepts) this.accept(this.offers[Math.max(0, this.selected)]);
    // Any other key that is no part of a word ends the word, and the offers for it.
    else return /^(Enter|[^\p{L}\d-])$/u.test(key) && this.dismiss();
    event.preventDefault();
  }

  dismiss() {
    this.asking.abort();
    this.close();
  }

  accept({ text, ending }) {
    const { source, cursor } = this.editor;
    const present = source.value.startsWith(ending, source.selectionEnd);
    this.editor.replace({ start: this.start, end: cursor }, present ? text : text + ending);
    this.follow(false);
  }

  // insert types a word of the list at the cursor.
  insert({ name, result }) {
    typeInto(this.editor.source, name + (!/^[a-z]/.test(name) ? "" : result ? "(" : " "));
  }

  explain({ call, help }) {
    const about = help?.[0] && help[0].name !== call?.meanings[0].name ? help[0] : call?.meanings[call.meaning];
    const tip = narrow.matches ? "Tap Words for all that can be said." : "Type \\ for a sign; Ctrl-Space lists what fits.";
    if (!about) return this.hint.replaceChildren(tip);
    const due = about === help?.[0] ? null : about.params?.[Math.min(call.param, about.params.length - 1)];
    this.hint.replaceChildren(create("code", {}, about.form), " ", about.meaning, due ? create("b", {}, ` · ${due}`) : "");
  }
}
