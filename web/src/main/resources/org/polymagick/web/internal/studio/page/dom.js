/** Building the page. Text only ever becomes a text node or an attribute's value, so it is never read as HTML. */

/**
 * A new element. An attribute that is false or undefined is left out, and one that is a function is a listener.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => void)>} attributes
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      made.addEventListener(name, value);
    } else if (value !== false && value !== undefined) {
      made.setAttribute(name, value === true ? '' : String(value));
    }
  }
  made.append(...children);
  return made;
}

/**
 * An element of index.html.
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new TypeError(`the page has no ${kind.name} '${id}'`);
  return found;
}

/** @param {string} name a symbol in icons.svg */
export function icon(name) {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const use = document.createElementNS('http://www.w3.org/2000/svg', 'use');
  use.setAttribute('href', `icons.svg#${name}`);
  svg.setAttribute('aria-hidden', 'true');
  svg.append(use);
  return svg;
}

/**
 * A button that shows only an icon.
 * @param {string} name the icon
 * @param {string} label
 * @param {() => void} click
 */
export function iconButton(name, label, click) {
  return element('button', { type: 'button', class: 'icon', 'aria-label': label, title: label, click }, icon(name));
}

/**
 * Makes a row of buttons one stop for the Tab key, within which the arrow keys move.
 * @param {HTMLElement[]} buttons
 * @param {'aria-pressed' | 'aria-selected'} mark the attribute that tells which is chosen
 * @param {(index: number) => void} chosen called for the first at once, and on each click
 */
export function oneOf(buttons, mark, chosen) {
  const choose = (/** @type {number} */ index) => {
    buttons.forEach((button, at) => {
      button.setAttribute(mark, String(at === index));
      button.tabIndex = at === index ? 0 : -1;
    });
    chosen(index);
  };
  buttons.forEach((button, index) => {
    button.addEventListener('click', () => choose(index));
    button.addEventListener('keydown', (event) => {
      const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!move) return;
      event.preventDefault();
      const next = buttons[(index + move + buttons.length) % buttons.length];
      next.focus();
      next.click();
    });
  });
  choose(0);
}

/** Whether the editing panels and tools are put away, as they are for a slide show. */
export function isViewing() {
  return document.body.classList.contains('viewing');
}

/**
 * Whether a key or a paste is meant for a field, and so is no shortcut.
 * @param {Event} event
 */
export function isTyping({ target }) {
  return target instanceof Element && target.matches('textarea, select, input:not([type=checkbox], [type=range], [type=color])');
}
