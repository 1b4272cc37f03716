
// Zoom turns the wheel, a pinch, and a drag beside the points into changes of view. change(factor, shift) is to carry each
// pixel p of the canvas to factor · p + shift.
class Zoom {
  constructor(surface, toCanvas, change) {
    Object.assign(this, { surface, toCanvas, change, pointers: new Map() });
    surface.addEventListener("wheel", (event) => this.turn(event), { passive: false });
    surface.addEventListener("pointerdown", (event) => this.press(event));
    surface.addEventListener("pointermove", (event) => this.slide(event));
    surface.addEventListener("lostpointercapture", (event) => event.target === surface && this.pointers.delete(event.pointerId));
  }

  about(factor, from, to = from) {
    this.change(factor, { x: to.x - factor * from.x, y: to.y - factor * from.y });
  }

  // Where the page itself scrolls, the plain wheel is left to that.
  turn(event) {
    const at = this.toCanvas(event);
    if (!at || (narrow.matches && !event.ctrlKey)) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 5 : 1);
    this.about(Math.exp(-Math.max(-150, Math.min(150, pixels)) / 500), at);
  }

  press(event) {
    if (event.target.closest("button") || event.button || !this.toCanvas(event)) return;
    this.surface.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, this.toCanvas(event));
  }

  slide(event) {
    const from = this.pointers.get(event.pointerId);
    const to = from && this.toCanvas(event);
    if (!to) return;
    const other = [...this.pointers.values()].find((at) => at !== from);
    this.pointers.set(event.pointerId, to);
    if (other) {
      const apart = (at) => Math.max(1, Math.hypot(at.x - other.x, at.y - other.y));
      const middle = (at) => ({ x: (at.x + other.x) / 2, y: (at.y + other.y) / 2 });
      this.about(apart(to) / apart(from), middle(from), middle(to));
    } else if (event.pointerType !== "touch" || this.surface.classList.contains("zoomed")) {
      this.about(1, from, to);
    }
  }
}
