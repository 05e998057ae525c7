// Builds elements. Strings always become text, so nothing in a filing can become markup.

/**
 * @param {Child} child
 * @returns {(Node | string)[]}
 */
function nodesOf(child) {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  return child ? [child] : [];
}

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...nodesOf(children));
  return element;
}

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Attributes} attributes
 */
function withAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== null) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return fill(withAttributes(document.createElement(tag), attributes), children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return fill(withAttributes(element, attributes), children);
}

/**
 * @param {Child} label
 * @param {() => unknown} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  const made = el("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", () => action());
  return made;
}

/**
 * A heading that starts with ">" is over figures.
 * @param {string[]} headings
 * @param {Child} rows
 * @param {string} kind
 */
export function listTable(headings, rows, kind = "") {
  const cells = headings.map((heading) =>
    el(
      "th",
      { scope: "col", class: heading.startsWith(">") && "figure" },
      heading.replace(/^>/, ""),
    ),
  );
  const head = el("thead", {}, el("tr", {}, cells));
  return el("table", { class: `list ${kind}` }, head, el("tbody", {}, rows));
}

/** @param {string[]} texts */
export function remarks(texts) {
  return (
    texts.length > 0 &&
    el(
      "ul",
      { class: "remarks" },
      texts.map((text) => el("li", {}, text)),
    )
  );
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function field(label, control) {
  return el("label", { class: "field" }, el("span", {}, label), control);
}

/**
 * Places an element within its parent, by shares of the parent's size.
 * @template {HTMLElement} Placed
 * @param {Placed} element
 * @param {Partial<Record<"left" | "top" | "width" | "height", number>>} shares
 */
export function place(element, shares) {
  for (const [side, share] of Object.entries(shares)) {
    element.style.setProperty(side, `${100 * share}%`);
  }
  return element;
}
