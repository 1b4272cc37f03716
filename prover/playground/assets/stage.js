
// Stage shows the pictures of a theorem, and lets their free points be moved by pointer or by arrow keys.
// drag(state, point, x, y) promises the picture after a move.
class Stage {
  constructor(drag, complain) {
    Object.assign(this, { drag, complain, pictures: [], chosen: 0, dragged: null, wish: null, moving: false });
    for (const id of ["canvas", "handles", "views", "caption", "reset"]) this[id] = document.getElementById(id);
    this.savers = [this.saver("save-svg", "svg", ".svg"), this.saver("save-tikz", "tikz", ".tex")];
  }

  get picture() {
    return this.pictures[this.chosen];
  }

  show({ pictures, noPicture }, name) {
    Object.assign(this, { pictures: pictures ?? [], noPicture, name, chosen: 0, wish: null });
    this.views.replaceChildren(...(this.pictures.length > 1 ? this.pictures.map((p, i) => this.viewButton(p, i)) : []));
    this.render();
  }

  viewButton(picture, index) {
    const button = document.createElement("button");
    button.className = "control";
    button.textContent = picture.name[0].toUpperCase() + picture.name.slice(1).replace("-", " ");
    button.addEventListener("click", () => {
      this.chosen = index;
      this.render();
    });
    return button;
  }

  render() {
    const picture = this.picture;
    this.canvas.innerHTML = picture?.svg ?? "";
    [...this.views.children].forEach((button, i) => button.setAttribute("aria-pressed", i === this.chosen));
    this.placeHandles();
    const hint = this.handles.children.length ? "Drag a hollow point, or focus it and use the arrow keys." : "";
    this.caption.textContent = picture ? picture.caption || hint : this.noPicture ? `No picture: ${this.noPicture}.` : "";
    this.savers.forEach((button) => (button.disabled = !picture));
    this.reset.disabled = !this.dragged;
  }

  // Handles outlive the picture, and so keep the focus and the pointer while it is replaced.
  placeHandles() {
    const old = new Map([...this.handles.children].map((handle) => [handle.dataset.name, handle]));
    for (const dot of this.canvas.querySelectorAll(".movable")) {
      // Lines of text below the figure make the picture larger than its view.
      const { width, height } = dot.ownerSVGElement.viewBox.baseVal;
      const handle = old.get(dot.dataset.name) ?? this.handles.appendChild(this.newHandle(dot.dataset.name));
      old.delete(dot.dataset.name);
      handle.at = { x: dot.cx.baseVal.value, y: dot.cy.baseVal.value };
      handle.style.left = `${(100 * handle.at.x) / width}%`;
      handle.style.top = `${(100 * handle.at.y) / height}%`;
    }
    old.forEach((handle) => handle.remove());
  }

  newHandle(name) {
    const handle = document.createElement("button");
    handle.dataset.name = name;
    handle.setAttribute("aria-label", `Point ${name}: move it with the arrow keys`);
    handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
    handle.addEventListener("pointermove", (event) => {
      if (!handle.hasPointerCapture(event.pointerId)) return;
      const toCanvas = this.canvas.querySelector("svg").getScreenCTM().inverse();
      this.move(name, new DOMPoint(event.clientX, event.clientY).matrixTransform(toCanvas));
    });
    handle.addEventListener("keydown", (event) => {
      const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      if (!way) return;
      event.preventDefault();
      const step = event.shiftKey ? 24 : 6;
      this.move(name, { x: handle.at.x + step * way[0], y: handle.at.y + step * way[1] });
    });
    return handle;
  }

  // One move is on its way at a time; of those that come meanwhile only the last counts.
  async move(name, { x, y }) {
    const { width, height } = this.picture.state.view;
    const within = (value, size) => Math.max(4, Math.min(size - 4, value));
    this.wish = [name, within(x, width), within(y, height)];
    if (this.moving) return;
    this.moving = true;
    try {
      while (this.wish && this.picture?.state) {
        const { wish, picture } = this;
        this.wish = null;
        const moved = await this.drag(picture.state, ...wish);
        if (picture === this.picture) this.accept(picture, moved);
      }
    } catch (error) {
      this.complain(error);
    }
    this.moving = false;
  }

  accept(picture, moved) {
    const changed = `Here the conclusion seems to ${moved.holds ? "hold" : "fail"}.`;
    Object.assign(picture, moved, { name: picture.name, caption: moved.holds === picture.holds ? picture.caption : changed });
    if (this.chosen === 0) this.dragged = moved.state;
    this.render();
  }

  saver(id, format, extension) {
    const button = document.getElementById(id);
    button.addEventListener("click", () => {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([this.picture[format]]));
      link.download = this.name + extension;
      link.click();
      URL.revokeObjectURL(link.href);
    });
    return button;
  }
}
