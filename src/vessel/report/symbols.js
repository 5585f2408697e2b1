// How one container is drawn, and the key to that.

import { shade } from "shared/colours.js";
import { byId, element, penOf, themed } from "shared/dom.js";
import { Trait } from "ship/ship.js";

/**
 * @typedef {object} Look
 * @property {{fill: string, ink: string}} colours
 * @property {number} traits
 * @property {boolean} [tail] It is the aft half of a 40 ft.
 * @property {"cover" | "stack"} [restow] Why it is lifted in this port, if it is.
 * @property {string} [mark]
 * @property {string} [note] A second line, where there is room.
 */

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number[]} points x and y of each corner in turn.
 */
function fillPolygon(pen, points) {
  pen.beginPath();
  for (let at = 0; at < points.length; at += 2) pen.lineTo(points[at], points[at + 1]);
  pen.fill();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} size
 * @param {Look} look
 */
export function drawBox(pen, x, y, size, { colours, traits, tail, restow, mark, note }) {
  const [right, bottom, middleX, middleY] = [x + size, y + size, x + size / 2, y + size / 2];
  pen.fillStyle = colours.fill;
  pen.lineWidth = Math.max(0.8, size / 16);
  if (tail) {
    pen.globalAlpha = 0.3;
    pen.fillRect(x, y, size, size);
    pen.globalAlpha = 1;
    pen.strokeStyle = colours.fill;
    pen.stroke(new Path2D(`M${x} ${y}L${right} ${bottom}M${right} ${y}L${x} ${bottom}`));
    return;
  }
  const radius = traits & Trait.twenty ? size * 0.32 : 0;
  pen.beginPath();
  pen.moveTo(middleX, y);
  const corners = [[right, y], [right, bottom], [x, bottom], [x, y], [right, y]];
  for (let at = 0; at < 4; ++at) pen.arcTo(corners[at][0], corners[at][1], corners[at + 1][0], corners[at + 1][1], radius);
  pen.fill();

  const [inset, corner, bar] = [size * 0.09, size * 0.36, Math.max(1, size * 0.09)];
  pen.fillStyle = colours.ink;
  if (traits & Trait.high) fillPolygon(pen, [right - corner, y + inset, right - inset, y + inset, right - inset, y + corner]);
  if (traits & Trait.dangerous) fillPolygon(pen, [x + inset, y + inset, x + corner, y + inset, x + inset, y + corner]);
  if (traits & Trait.reefer) pen.fillRect(x + size * 0.2, bottom - inset / 2 - bar, size * 0.6, bar);
  if (traits & Trait.outOfGauge) pen.fillRect(x + size * 0.2, y + inset / 2, size * 0.6, bar);
  if (restow) {
    const width = Math.max(1, size / 16);
    pen.beginPath();
    if (restow === "cover") pen.rect(x + width, y + width, size - 2 * width, size - 2 * width);
    else pen.arc(middleX, middleY, size / 2 - width, 0, 2 * Math.PI);
    // Red on white stands out from any fill.
    for (const [style, times] of /** @type {const} */ ([["#fff", 2.4], ["#d00018", 1.3]])) {
      Object.assign(pen, { strokeStyle: style, lineWidth: times * width }).stroke();
    }
  }
  if (mark) pen.fillText(mark, middleX, middleY + (note ? -0.14 : 0.05) * size);
  if (note) pen.fillText(note, middleX, middleY + 0.19 * size);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} size
 */
export function drawPlug(pen, x, y, size) {
  pen.fillRect(x + size * 0.4, y + size * 0.4, size * 0.2, size * 0.2);
}

export function showSymbols() {
  const size = 18;
  const theme = themed();
  /** @type {Record<string, Partial<Look> | null>} */
  const symbols = {
    "40 ft": {},
    "its aft half": { tail: true },
    "20 ft": { traits: Trait.twenty },
    "high cube": { traits: Trait.high },
    reefer: { traits: Trait.reefer },
    dangerous: { traits: Trait.dangerous },
    "out of gauge": { traits: Trait.outOfGauge },
    "restow for a hatch cover": { restow: "cover" },
    "restow within a stack": { restow: "stack" },
    "empty slot with a plug": null,
  };
  byId("symbols").textContent = "";
  for (const [name, look] of Object.entries(symbols)) {
    const entry = element(byId("symbols"), "span");
    const canvas = /** @type {HTMLCanvasElement} */ (element(entry, "canvas"));
    canvas.style.width = `${size}px`;
    entry.append(name);
    const pen = penOf(canvas, size, size, 3);
    pen.fillStyle = theme.slot;
    pen.fillRect(0, 0, size, size);
    pen.fillStyle = theme.edge;
    if (look) drawBox(pen, 0, 0, size, { colours: shade(0x56b4e9), traits: 0, ...look });
    else drawPlug(pen, 0, 0, size);
  }
}
