
// WordList is the dialog that lists the language. glossary() promises its entries; insert(entry) and load(text) put a word or an
// example into the editor.
class WordList {
  constructor(glossary, insert, load) {
    Object.assign(this, { glossary, insert, load });
    Object.assign(this, { dialog: element("words"), search: element("word-search"), list: element("word-list") });
    element("show-words").addEventListener("click", () => this.open().catch(complain));
    element("close-words").addEventListener("click", () => this.dialog.close());
    this.search.addEventListener("input", () => this.filter());
  }

  async open() {
    this.entries ??= (await this.glossary()).map((help) => ({ help, row: this.row(help) }));
    this.filter();
    this.dialog.showModal();
    this.search.select();
  }

  row(help) {
    const example = help.example.join("\n");
    const theorem = `theorem example {\n${help.example.map((line) => `  ${line}\n`).join("")}}\n`;
    const button = (label, act) => create("button", { className: "control", onclick: () => (this.dialog.close(), act()) }, label);
    return create(
      "details",
      { name: "word" },
      create("summary", {}, create("code", { className: "geo" }, highlight(help.form)), " ", create("span", {}, help.meaning)),
      create("pre", { className: "geo" }, highlight(example)),
      button("Insert the word", () => this.insert(help)),
      button("Open the example", () => this.load(theorem)),
    );
  }

  // A search finds each of its words in a form or a meaning, and puts first the entries that are named so.
  filter() {
    const plain = (text) => text.toLowerCase().replace(/[_-]/g, " ").replaceAll("centre", "center");
    const query = plain(this.search.value).trim();
    const fits = ({ help }) => query.split(/\s+/).every((word) => plain(`${help.form} ${help.meaning}`).includes(word));
    const found = this.entries.filter(fits);
    const hasWord = (text) => ` ${plain(text)}`.includes(" " + query);
    const rank = ({ help: { name, meaning } }) =>
      [plain(name) === query, plain(name).startsWith(query), hasWord(name), hasWord(meaning), true].indexOf(true);
    const count = `${found.length} of ${this.entries.length}; open one for an example`;
    element("word-count").textContent = found.length ? count : "No word has that.";
    if (query) {
      this.list.replaceChildren(...found.toSorted((a, b) => rank(a) - rank(b)).map(({ row }) => row));
      this.list.firstChild?.setAttribute("open", "");
    } else {
      const groups = [...Map.groupBy(found, ({ help }) => (help.result ?? "keyword") + "s")];
      const rows = ([title, members]) => [create("h3", {}, title), ...members.map(({ row }) => row)];
      this.list.replaceChildren(...groups.flatMap(rows));
    }
    this.list.scrollTop = 0;
  }
}
