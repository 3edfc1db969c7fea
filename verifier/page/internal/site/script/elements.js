// Makes elements. A string always becomes text, and never markup.

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {string} kind a tag, and perhaps a class after a full stop
 * @param {...(Node | string)} children
 */
export function element(kind, ...children) {
  const [tag, className] = kind.split(".");
  const made = document.createElement(tag);
  made.className = className ?? "";
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/**
 * Spells out the characters that are invisible, or that could reorder what stands beside them.
 * @param {string} text
 */
export const printable = (text) => text.replace(/\p{C}/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`);
