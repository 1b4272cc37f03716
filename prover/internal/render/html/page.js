"use strict";

// highlight returns .geo text as nodes, with a span of a class around each token that has a colour.
function highlight(text) {
  const keywords = "theorem|points?|parameters?|variables?|let|new|on|where|assume|prove|expect|and|or|not";
  const adjectives = "acute|equilateral|regular|cyclic|convex";
  const shapes = "triangle|quadrilateral|(?:poly|penta|hexa|hepta|octa)gon|square|rectangle|rhombus|parallelogram";
  const tokens = new RegExp(
    [
      String.raw`(?<comment>#.*)`,
      String.raw`(?<string>"(?:[^"\\\n]|\\.)*"?)`,
      String.raw`(?<word>(?!(?:${keywords})\s*\()\p{L}[\p{L}\d_]*(?:-\p{L}{2,})*(?=\())`,
      String.raw`(?<keyword>(?:${keywords})(?![\p{L}\d_']))`,
      String.raw`(?<opening>(?<=(?:^|[;{\n])\s*)(?:(?:(?:${adjectives}) +)*(?:${shapes})|find)(?= ))`,
      String.raw`(?<number>\d+(?:\.\d+)?°?)`,
      String.raw`[\p{L}_][\p{L}\d_']*`,
    ].join("|"),
    "giu",
  );
  const nodes = document.createDocumentFragment();
  let done = 0;
  for (const match of text.matchAll(tokens)) {
    const kind = Object.keys(match.groups).find((name) => match.groups[name]);
    if (!kind) continue;
    const span = document.createElement("span");
    span.className = /^(prove|find)$/i.test(match[0]) ? "keyword goal" : kind.replace("opening", "keyword");
    span.textContent = match[0];
    nodes.append(text.slice(done, match.index), span);
    done = match.index + match[0].length;
  }
  nodes.append(text.slice(done));
  return nodes;
}

// highlightAll colours the .geo text below an element.
function highlightAll(root) {
  for (const code of root.querySelectorAll(".geo")) code.replaceChildren(highlight(code.textContent));
}

// offerThemes makes a button switch between light and dark, starting from the system's choice.
function offerThemes(button) {
  const root = document.documentElement;
  button.addEventListener("click", () => {
    const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    root.dataset.theme = dark ? "light" : "dark";
  });
}
