// Helpers for the page. Text from the instance only ever goes into textContent.
"use strict";
/* exported byId, element, format */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @param {HTMLElement} parent
 * @param {string} tag
 */
function element(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

/** @param {number} number */
function format(number) {
  return number.toLocaleString("en-US");
}
