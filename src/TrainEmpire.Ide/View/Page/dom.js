// Every element of the view is made here. Strings become text nodes and are never parsed, so no name can turn into markup.
/** @import { Point } from './geometry.js' */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string | false)[]} children Those that are false are left out.
 */
export function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children.filter(child => child !== false));
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {Node[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }

  element.append(...children);
  return element;
}

/**
 * @param {string} name What a screen reader calls the button.
 * @param {string} key The key that does the same.
 * @param {Node} content
 * @param {() => void} action
 */
export function button(name, key, content, action) {
  const element = html('button', 'tool', content);
  element.ariaLabel = name;
  element.title = `${name} (${key})`;
  element.addEventListener('click', action);
  return element;
}

/**
 * The CSS translation to a point. It is in whole pixels, which keeps text sharp.
 * @param {Point} point
 */
export function translationTo(point) {
  return `${Math.round(point.x)}px ${Math.round(point.y)}px`;
}
