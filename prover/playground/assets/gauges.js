
// Gauges shows the measurements of a picture, and keeps the quantities that were asked for. It calls changed when those do.
class Gauges {
  static most = 12;

  constructor(changed) {
    Object.assign(this, { changed, asked: [], list: element("gauges"), field: element("quantity") });
    element("measure").addEventListener("submit", (event) => {
      event.preventDefault();
      const quantity = this.field.value.trim().toWellFormed();
      this.field.value = "";
      if (quantity) this.ask([...new Set([...this.asked, quantity])].slice(-Gauges.most));
    });
    onPress(element("quantity-angle"), () => typeInto(this.field, "∠"));
  }

  ask(quantities) {
    this.asked = quantities;
    this.changed();
  }

  // current reports whether a picture's measurements are of the quantities that are asked for now.
  current({ measurements }) {
    return measurements && String(measurements.flatMap((m) => m.asked ?? [])) === String(this.asked);
  }

  // A quantity that was asked for takes the place of the usual gauge for it.
  show(measurements) {
    const all = measurements ?? [];
    const repeated = (m) => !m.asked && !m.goal && all.some((other) => other.asked && other.quantity === m.quantity);
    this.list.replaceChildren(...all.filter((m) => !repeated(m)).map((m) => this.gauge(m)));
  }

  gauge({ quantity, value, degrees, goal, asked, fault }) {
    const item = create("li", { className: goal ? "goal" : fault ? "faulty" : "" });
    if (fault) item.append(`${asked}: ${fault}`);
    else item.append(quantity + (value === null ? " is " : " = "), create("b", { textContent: Gauges.round(value, degrees) }));
    if (asked) {
      const onclick = () => this.ask(this.asked.filter((other) => other !== asked));
      item.append(create("button", { textContent: "×", ariaLabel: `Stop measuring ${asked}`, onclick }));
    }
    return item;
  }

  static round(value, degrees) {
    if (value === null) return "undefined";
    const text = degrees ? value.toFixed(1) + "°" : Math.abs(value) < 1e-10 ? "0" : value.toPrecision(4);
    return text.replace(/^-(?=[0.]+°?$)/, "").replace("-", "−");
  }
}
