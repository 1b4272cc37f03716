
// Editor is a transparent textarea above a highlighted copy of its text. Its places are a line and a column, both from 0.
class Editor {
  constructor(source, painted, faultList) {
    Object.assign(this, { source, painted, faultList, faults: [] });
    source.addEventListener("input", () => {
      // The spans were those of the text before, so their corrections must wait for the next reading.
      for (const button of faultList.querySelectorAll(".control")) button.disabled = true;
      this.paint();
    });
    source.addEventListener("keydown", (event) => this.indent(event));
  }

  get text() {
    return this.source.value;
  }

  set text(text) {
    this.source.value = text;
    this.source.setSelectionRange(0, 0);
    this.showFaults([]);
  }

  get cursor() {
    const lines = this.text.slice(0, this.source.selectionStart).split("\n");
    return { line: lines.length - 1, column: lines.at(-1).length };
  }

  offset({ line, column }) {
    return this.text.split("\n", line).reduce((sum, text) => sum + text.length + 1, column);
  }

  select({ start, end }) {
    this.source.setSelectionRange(this.offset(start), this.offset(end));
    this.source.focus();
  }

  replace(span, text) {
    this.select(span);
    typeInto(this.source, text);
  }

  // box returns the rectangle of a place, in the window.
  box({ line, column }) {
    const row = this.painted.children[line];
    const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    for (let node; (node = texts.nextNode()); column -= node.length) {
      if (column >= node.length) continue;
      const range = new Range();
      range.setStart(node, column);
      range.setEnd(node, column + 1);
      return range.getBoundingClientRect();
    }
    return row.getBoundingClientRect();
  }

  // Only the lines that have changed are painted again.
  paint() {
    const rows = [...this.painted.children];
    const lines = this.text.split("\n");
    const faulty = Map.groupBy(this.faults, ({ span }) => span.start.line);
    lines.forEach((line, i) => {
      const stretch = ({ span: { start, end } }) => [start.column, end.line > i ? line.length : end.column];
      const stretches = faulty.get(i)?.map(stretch) ?? [];
      const row = rows[i] ?? this.painted.appendChild(document.createElement("div"));
      if (row.shown === `${stretches} ${line}`) return;
      row.shown = `${stretches} ${line}`;
      row.classList.toggle("faulty", stretches.length > 0);
      row.replaceChildren(...Editor.underlined(line, stretches));
    });
    rows.slice(lines.length).forEach((row) => row.remove());
  }

  // An empty stretch takes the next character, or a space at the end of the line.
  static underlined(line, stretches) {
    const parts = [];
    let done = 0;
    for (const [from, until] of stretches) {
      if (from < done) continue;
      const to = Math.max(until, from + 1);
      parts.push(highlight(line.slice(done, from)), create("u", { textContent: line.slice(from, to) || " " }));
      done = to;
    }
    return [...parts, highlight(line.slice(done))];
  }

  // spanned gives a span to a fault that has only a line and a column in characters, both from 1: that of the word there.
  spanned({ line, column, cause }) {
    const text = this.text.split("\n")[line - 1] ?? "";
    const from = [...text].slice(0, Math.max(0, column - 1)).join("").length;
    const at = (column) => ({ line: line - 1, column });
    return { span: { start: at(from), end: at(from + text.slice(from).match(/^[\p{L}\d_'-]*/u)[0].length) }, message: cause };
  }

  showFaults(faults) {
    this.faults = faults;
    this.paint();
    this.faultList.replaceChildren(...faults.map((fault) => this.faultRow(fault)));
  }

  faultRow({ span, message, replacement }) {
    const row = create("div", {});
    const placed = span.start.line >= 0;
    const goThere = () => placed && this.select({ start: span.start, end: span.start });
    row.append(create("button", { className: "cause", onclick: goThere }, placed ? `Line ${span.start.line + 1}: ` : "", message));
    if (replacement) {
      const onclick = () => this.replace(span, replacement);
      row.append(create("button", { className: "control", title: `Write ${replacement}`, onclick }, "Fix"));
    }
    return row;
  }

  // Tab is left to move the focus; a new line takes the indentation of the one above.
  indent(event) {
    if (event.key !== "Enter" || event.isComposing || event.defaultPrevented) return;
    const line = this.text.slice(0, this.source.selectionStart).split("\n").pop();
    event.preventDefault();
    typeInto(this.source, "\n" + line.match(/^\s*/)[0] + (line.trimEnd().endsWith("{") ? "  " : ""));
  }
}
