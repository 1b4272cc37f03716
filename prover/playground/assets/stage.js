
// Stage shows the pictures of a theorem with their measurements. Their free points are moved by pointer or by arrow keys.
// The server draws every change: redraw(what, request) promises the picture after a drag or through a lens.
class Stage {
  static zoomStep = 1.3;

  constructor(redraw, complain) {
    Object.assign(this, { redraw, complain, pictures: [], chosen: 0, dragged: null, moving: false });
    this.forgetWishes();
    for (const id of ["canvas", "handles", "views", "caption", "reset", "stage"]) this[id] = element(id);
    this.gauges = new Gauges(() => this.render());
    this.spotlight = new Spotlight(document.querySelector("main"), (part) => this.pictureFor(part));
    this.zoom = new Zoom(this.stage, (event) => this.toCanvas(event), (factor, shift) => this.look(factor, shift));
    this.buttons = Object.entries({
      "zoom-in": () => this.zoom.about(Stage.zoomStep, this.middle),
      "zoom-out": () => this.zoom.about(1 / Stage.zoomStep, this.middle),
      refit: () => this.refit(),
      "save-svg": () => save(this.name + ".svg", this.picture.svg),
      "save-tikz": () => save(this.name + ".tex", this.picture.tikz),
    }).map(([id, onclick]) => Object.assign(element(id), { onclick }));
  }

  get picture() {
    return this.pictures[this.chosen];
  }

  get state() {
    return this.picture?.state ?? this.picture?.still;
  }

  get middle() {
    return { x: this.state.view.width / 2, y: this.state.view.height / 2 };
  }

  // Lines of text below the figure make the picture larger than its view.
  get size() {
    return this.canvas.querySelector("svg").viewBox.baseVal;
  }

  toCanvas({ clientX, clientY }) {
    const toScreen = this.canvas.querySelector("svg")?.getScreenCTM();
    return toScreen && new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse());
  }

  // show replaces the pictures. The subject is the text and the index of the theorem that they are of.
  show({ pictures, noPicture }, name, subject) {
    Object.assign(this, { pictures: (pictures ?? []).map((picture) => ({ ...picture, subject })), noPicture, name });
    this.listPictures();
    this.choose(0);
  }

  addProof(picture, subject) {
    this.pictures.push({ ...picture, subject });
    this.listPictures();
    this.render();
  }

  listPictures() {
    const contrasted = this.pictures.some(({ name }) => name === "fails");
    const labels = this.pictures.map(({ name }) =>
      name === "holds" && !contrasted ? "Figure" : name[0].toUpperCase() + name.slice(1).replace("-", " "),
    );
    const button = (label, index) => create("button", { className: "control", onclick: () => this.choose(index) }, label);
    // On a phone, rows of buttons would take the room of the figure.
    if (narrow.matches && labels.length > 2) {
      const onchange = ({ target }) => this.choose(target.selectedIndex);
      const options = labels.map((label) => new Option(label));
      this.views.replaceChildren(create("select", { className: "control", ariaLabel: "Picture", onchange }, ...options));
    } else {
      this.views.replaceChildren(...(labels.length > 1 ? labels.map(button) : []));
    }
  }

  choose(index) {
    this.chosen = index;
    this.forgetWishes();
    // Only the proof's own picture has its points and its case.
    if (this.picture?.name !== "proof") this.spotlight.release();
    this.render();
  }

  pictureFor(part) {
    const proof = this.pictures.findIndex(({ name }) => name === "proof");
    if (part && proof >= 0 && proof !== this.chosen) this.choose(proof);
    return proof === this.chosen ? this.canvas.querySelector("svg") : null;
  }

  render() {
    const picture = this.picture;
    this.canvas.innerHTML = picture?.svg ?? "";
    if (picture) this.stage.style.setProperty("--aspect", this.size.width / this.size.height);
    this.stage.classList.toggle("zoomed", Boolean(picture?.zoomed));
    this.views.querySelectorAll("button").forEach((button, i) => (button.ariaPressed = i === this.chosen));
    this.views.querySelectorAll("option").forEach((option, i) => (option.selected = i === this.chosen));
    this.placeHandles();
    const hint = this.handles.children.length ? "Drag a hollow point; the values follow." : "";
    this.caption.textContent = picture ? picture.caption || hint : this.noPicture ? `No picture: ${this.noPicture}.` : "";
    this.buttons.forEach((button) => (button.disabled = !picture));
    this.reset.disabled = !this.dragged;
    this.spotlight.shine();
    if (!picture || this.gauges.current(picture)) this.gauges.show(picture?.measurements);
    else this.look(1, { x: 0, y: 0 });
  }

  // Handles outlive the picture, and so keep the focus and the pointer while it is replaced.
  placeHandles() {
    const old = new Map([...this.handles.children].map((handle) => [handle.dataset.name, handle]));
    for (const dot of this.canvas.querySelectorAll(".movable")) {
      const { width, height } = this.size;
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
      if (handle.hasPointerCapture(event.pointerId)) this.move(name, this.toCanvas(event));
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

  forgetWishes() {
    this.wishes = { move: null, refit: false, look: null };
  }

  // Of the moves that come while one is on its way, only the last counts.
  move(point, { x, y }) {
    const within = (value, size) => Math.max(4, Math.min(size - 4, value));
    this.wishes.move = { point, x: within(x, this.state.view.width), y: within(y, this.state.view.height) };
    this.work();
  }

  // Changes of view that come meanwhile add up.
  look(factor, shift) {
    const before = this.wishes.look ?? { factor: 1, x: 0, y: 0 };
    this.wishes.look = { factor: factor * before.factor, x: factor * before.x + shift.x, y: factor * before.y + shift.y };
    this.work();
  }

  refit() {
    Object.assign(this.wishes, { refit: true, look: null });
    this.work();
  }

  // nextRequest takes a wish off the list, and returns the route and the fields that fulfil it.
  nextRequest() {
    const { move, refit, look } = this.wishes;
    this.wishes[move ? "move" : refit ? "refit" : "look"] = null;
    if (move) return ["drag", move];
    if (refit) return ["look", { lens: {} }];
    if (!look) return null;
    const { x, y } = this.middle;
    return ["look", { lens: { zoom: look.factor, x: (x - look.x) / look.factor, y: (y - look.y) / look.factor } }];
  }

  // One request is on its way at a time.
  async work() {
    if (this.moving) return;
    this.moving = true;
    try {
      for (let next; this.state && (next = this.nextRequest()); ) {
        const [picture, [what, fields]] = [this.picture, next];
        const changed = await this.redraw(what, { ...picture.subject, ...fields, state: this.state, measure: this.gauges.asked });
        if (picture === this.picture) this.accept(changed, fields);
      }
    } catch (error) {
      this.complain(error);
    }
    this.moving = false;
  }

  accept(changed, { point, lens }) {
    const { picture, state } = this;
    const turned = `Here the conclusion seems to ${changed.holds ? "hold" : "fail"}.`;
    Object.assign(picture, changed, { name: picture.name, caption: changed.holds === picture.holds ? picture.caption : turned });
    if (lens) picture.zoomed = Boolean(lens.zoom) && (picture.zoomed || this.state.view.scale !== state.view.scale);
    if (this.chosen === 0 && (point || this.dragged)) this.dragged = changed.state;
    this.render();
  }
}
