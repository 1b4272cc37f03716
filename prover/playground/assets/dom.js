
const element = (id) => document.getElementById(id);

// narrow tells whether the page is laid out for a phone.
const narrow = matchMedia("(max-width: 860px)");

function create(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

// onPress makes a control that leaves the focus, and so a phone's keyboard, where it is.
function onPress(control, act) {
  control.addEventListener("mousedown", (event) => event.preventDefault());
  control.addEventListener("click", act);
  return control;
}

// typeInto replaces the selection of a field as typing would. Unlike a change of the value, that can be undone.
function typeInto(field, text) {
  field.focus();
  document.execCommand("insertText", false, text);
}

function save(name, text) {
  const link = create("a", { href: URL.createObjectURL(new Blob([text])), download: name });
  link.click();
  URL.revokeObjectURL(link.href);
}
