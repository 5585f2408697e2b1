// Helpers for the page. Text from the instance only ever goes into textContent.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @param {HTMLElement} parent
 * @param {string} tag
 */
export function element(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

/** @param {number} number */
export function format(number) {
  return number.toLocaleString("en-US");
}

/** @param {string} id */
export function canvasById(id) {
  return /** @type {HTMLCanvasElement} */ (document.getElementById(id));
}

/** The page's colours as they are now, light or dark. */
export function themed() {
  const style = getComputedStyle(document.documentElement);
  const names = ["card", "ink", "muted", "line", "edge", "slot", "faded", "steel", "blue", "red"];
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`)]));
}

/**
 * Clears the canvas, and makes it sharp at that size.
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 */
export function penOf(canvas, width, height, density = devicePixelRatio) {
  canvas.width = width * density;
  canvas.height = height * density;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(density, density);
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  return pen;
}

/**
 * @param {string[]} lines None to hide it.
 * @param {MouseEvent} event
 */
export function showTooltip(lines, event) {
  const tooltip = byId("tooltip");
  tooltip.hidden = lines.length === 0;
  tooltip.textContent = lines.filter(Boolean).join("\n");
  tooltip.style.left = "0";
  tooltip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 20))}px`;
  tooltip.style.top = `${Math.min(event.clientY + 14, innerHeight - tooltip.offsetHeight - 8)}px`;
}
