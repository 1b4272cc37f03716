
// Spotlight draws over a picture the objects of the part of a proof that is pointed at, or else of the one that has the focus.
// A tap gives the focus. The objects are named by their points, whose places are read from the picture.
class Spotlight {
  constructor(root, picture) {
    Object.assign(this, { root, picture, hovered: null, focused: null });
    const partOf = (node) => node?.closest?.("[data-objects]") ?? null;
    const follow = (type, change) => root.addEventListener(type, (event) => (change(event), this.shine()));
    follow("pointerover", ({ target, pointerType }) => (this.hovered = pointerType === "touch" ? null : partOf(target)));
    follow("pointerleave", () => (this.hovered = null));
    // A step stays lit while the figure is dragged or zoomed, until another is chosen or the proof is clicked beside its steps.
    follow("focusin", ({ target }) => partOf(target) && Object.assign(this, { focused: partOf(target), hovered: null }));
    follow("click", ({ target }) => target.closest(".proof") && (this.focused = partOf(target)));
    follow("keydown", ({ key }) => key === "Escape" && this.release());
  }

  release() {
    this.focused = this.hovered = null;
  }

  get part() {
    return [this.hovered, this.focused].find((part) => part?.isConnected);
  }

  shine() {
    const part = this.part;
    for (const old of this.root.querySelectorAll(".pointed, .used")) old.classList.remove("pointed", "used");
    part?.classList.add("pointed");
    for (const number of part?.dataset.uses?.match(/\d+/g) ?? []) part.parentNode.children[number - 1]?.classList.add("used");
    const svg = this.picture(part);
    for (const old of this.root.querySelectorAll("svg .lit")) {
      old.ownerSVGElement.classList.remove("spotlit");
      old.remove();
    }
    if (svg && part) Spotlight.draw(svg, JSON.parse(part.dataset.objects));
  }

  static draw(svg, objects) {
    const dots = [...svg.querySelectorAll("[data-name]")];
    const places = new Map(dots.map((dot) => [dot.dataset.name, [dot.cx.baseVal.value, dot.cy.baseVal.value]]));
    const layer = Spotlight.element("g", { class: "lit" });
    const named = new Set();
    const vertices = [];
    for (const [shape, ...names] of new Map(objects.map((object) => [String(object), object])).values()) {
      const points = names.map((name) => places.get(name));
      if (points.includes(undefined)) continue;
      points.forEach((point) => named.add(point));
      if (shape !== "angle") {
        layer.append(...Spotlight[shape](...points));
        continue;
      }
      layer.append(...Spotlight.angle(...points, vertices.filter((vertex) => vertex === points[1]).length));
      vertices.push(points[1]);
    }
    for (const [cx, cy] of named) layer.append(Spotlight.element("circle", { class: "halo", cx, cy, r: 8 }));
    svg.classList.toggle("spotlit", named.size > 0);
    svg.insertBefore(layer, svg.querySelector(".labels"));
  }

  static element(name, attributes) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    return element;
  }

  static path(d, kind = "") {
    return Spotlight.element("path", { d, class: kind });
  }

  static distance([x, y], [u, v]) {
    return Math.hypot(x - u, y - v);
  }

  // farthest returns the two points that are farthest apart.
  static farthest(points) {
    const pairs = points.flatMap((p) => points.map((q) => [p, q]));
    return pairs.reduce((best, pair) => (Spotlight.distance(...pair) > Spotlight.distance(...best) ? pair : best));
  }

  static point() {
    return [];
  }

  static segment(from, to) {
    return [Spotlight.path(`M${from} ${to}`)];
  }

  static line(...points) {
    const [[x, y], [u, v]] = Spotlight.farthest(points);
    const beyond = 30 / (Math.hypot(u - x, v - y) || 1);
    const at = (t) => [x + t * (u - x), y + t * (v - y)];
    return [Spotlight.path(`M${at(0)} ${at(1)}`), Spotlight.path(`M${at(-beyond)} ${at(1 + beyond)}`, "prolonged")];
  }

  // The places are rounded, so the circle is taken through the three that are spread widest.
  static circle(...points) {
    const [[x, y], far] = Spotlight.farthest(points);
    const [ax, ay] = [far[0] - x, far[1] - y];
    const cross = ([bx, by]) => ax * by - ay * bx;
    const [bx, by] = points.map(([u, v]) => [u - x, v - y]).reduce((p, q) => (Math.abs(cross(q)) > Math.abs(cross(p)) ? q : p));
    const [a, b, d] = [ax * ax + ay * ay, bx * bx + by * by, 2 * cross([bx, by])];
    if (Math.abs(d) < 1e-3 * a || d === 0) return Spotlight.line(...points);
    const [ox, oy] = [(by * a - ay * b) / d, (ax * b - bx * a) / d];
    return [Spotlight.element("circle", { cx: x + ox, cy: y + oy, r: Math.hypot(ox, oy) })];
  }

  // The arc is wider than those of the earlier angles at its vertex, with which it would otherwise merge.
  static angle(first, vertex, second, earlier) {
    const lengths = [first, second].map((end) => Spotlight.distance(end, vertex));
    const legs = Spotlight.path(`M${first} ${vertex} ${second}`);
    if (lengths.includes(0)) return [legs];
    const radius = Math.max(14, Math.min(28, 0.6 * Math.min(...lengths))) + 9 * earlier;
    const [u, v] = [first, second].map((end, i) => end.map((x, axis) => ((x - vertex[axis]) * radius) / lengths[i]));
    const clockwise = Number(u[0] * v[1] > u[1] * v[0]);
    return [Spotlight.path(`M${vertex}l${u}a${radius},${radius} 0 0 ${clockwise} ${v[0] - u[0]},${v[1] - u[1]}Z`, "filled"), legs];
  }

  static polygon(...corners) {
    return [Spotlight.path(`M${corners.join(" ")}Z`, "filled")];
  }
}
