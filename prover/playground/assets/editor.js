
// Editor is a transparent textarea above a highlighted copy of its text.
class Editor {
  constructor(source, painted, faultList) {
    Object.assign(this, { source, painted, faultList, faults: [] });
    source.addEventListener("input", () => this.paint());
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

  get line() {
    return this.text.slice(0, this.source.selectionStart).split("\n").length;
  }

  // Only the lines that have changed are painted again.
  paint() {
    const rows = [...this.painted.children];
    const lines = this.text.split("\n");
    lines.forEach((line, i) => {
      const column = this.faults.find((fault) => fault.line === i + 1)?.column;
      const row = rows[i] ?? this.painted.appendChild(document.createElement("div"));
      if (row.shown === `${column} ${line}`) return;
      row.shown = `${column} ${line}`;
      row.classList.toggle("faulty", column !== undefined);
      row.replaceChildren(...(column ? this.underlined(line, column) : [highlight(line)]));
    });
    rows.slice(lines.length).forEach((row) => row.remove());
  }

  underlined(line, column) {
    const before = [...line].slice(0, column - 1).join("");
    const [, word, after] = line.slice(before.length).match(/^([\p{L}\d_'-]+|.?)(.*)$/su);
    const mark = document.createElement("u");
    mark.textContent = word || " ";
    return [highlight(before), mark, highlight(after)];
  }

  showFaults(faults) {
    this.faults = faults;
    this.paint();
    this.faultList.replaceChildren(
      ...faults.map((fault) => {
        const button = document.createElement("button");
        button.textContent = (fault.line ? `Line ${fault.line}: ` : "") + fault.cause;
        button.addEventListener("click", () => this.goTo(fault));
        return button;
      }),
    );
  }

  goTo({ line, column }) {
    const lines = this.text.split("\n").slice(0, line);
    lines.push([...(lines.pop() ?? "")].slice(0, Math.max(0, column - 1)).join(""));
    const offset = lines.join("\n").length;
    this.source.setSelectionRange(offset, offset);
    this.source.focus();
  }

  // Tab is left to move the focus; a new line takes the indentation of the one above.
  indent(event) {
    if (event.key !== "Enter" || event.isComposing) return;
    const line = this.text.slice(0, this.source.selectionStart).split("\n").pop();
    const margin = line.match(/^\s*/)[0] + (line.trimEnd().endsWith("{") ? "  " : "");
    // Unlike a change of the value, this can be undone.
    if (document.execCommand("insertText", false, "\n" + margin)) event.preventDefault();
  }
}
