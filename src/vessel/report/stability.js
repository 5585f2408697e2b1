// How the ship floats on each leg: its figures, its tanks, and its shear and bending under the side view.

import { byId, canvasById, element, format, penOf } from "shared/dom.js";
import { portName } from "shared/voyage.js";
import { ship } from "ship/ship.js";
import { fillTable } from "ship/table.js";

/** @typedef {import("ship/ship.js").Condition} Condition */
/** @typedef {import("ship/side_view.js").SideView} SideView */

const headings = ["Displacement", "Ballast", "Draught", "Trim", "List", "GM", "Shear", "Bending"];

/** @param {Condition} condition */
function figuresOf({ displacement, ballast, draught, trim, list, gm, shearShare, bendingShare }) {
  const metres = (/** @type {number | null} */ value) => (value === null ? "" : `${value.toFixed(2)} m`);
  const share = (/** @type {number | null} */ value) => (value === null ? "" : `${Math.round(100 * value)}%`);
  return [`${format(Math.round(displacement))} t`, `${format(Math.round(ballast))} t`, metres(draught), metres(trim),
    list === null ? "" : `${list.toFixed(1)}°`, metres(gm), share(shearShare), share(bendingShare)];
}

/** @param {number} port */
export function showStability(port) {
  const condition = ship.legs[port]?.condition || null;
  const unseaworthy = ship.legs[port]?.unseaworthy || [];
  byId("unseaworthy").textContent = "";
  for (const sentence of unseaworthy.slice(0, 200)) element(byId("unseaworthy"), "li", `Not seaworthy: ${sentence}`);
  byId("condition").textContent = !condition ? "" : `On departure${condition.judged ? "" : ", not judged"}: ` +
    figuresOf(condition).map((figure, index) => figure && `${headings[index]} ${figure}`).filter(Boolean).join(" · ");

  byId("stability-panel").hidden = !ship.legs[0].condition;
  fillTable("stability", ["Leg from", ...headings, "Verdict"], [...ship.legs.entries()], ([leg, it]) => [
    portName(leg), ...(it.condition ? figuresOf(it.condition) : []),
    it.unseaworthy.length > 0 ? "not seaworthy" : it.condition?.judged ? "within limits" : "not judged"]);
  ship.legs.forEach((it, leg) => {
    const row = byId("stability").children[leg + 1];
    row.classList.toggle("present", leg === port);
    row.classList.toggle("outside", it.unseaworthy.length > 0);
  });

  byId("tanks-panel").hidden = !condition || ship.stability.tanks.length === 0;
  byId("tanks-caption").textContent =
    `Ballast on departure from ${portName(port)}: ${format(Math.round(condition?.ballast || 0))} t`;
  const tanks = [...ship.stability.tanks.entries()];
  fillTable("tanks", ["Tank", "Tonnes", "Capacity", "Full"], tanks, ([index, { name, capacity }]) => {
    const tonnes = condition?.tanks[index] || 0;
    return [name || String(index + 1), tonnes.toFixed(1), capacity.toFixed(1), `${Math.round((100 * tonnes) / capacity)}%`];
  });
}

/**
 * Each curve between its limits, with the frames under their bays.
 * @param {number} port
 * @param {SideView} side It has been drawn.
 * @param {Record<string, string>} theme
 */
export function drawStress(port, side, theme, density = devicePixelRatio) {
  const [canvas, condition, { frames }] = [canvasById("stress"), ship.legs[port]?.condition, ship.stability];
  canvas.hidden = !condition || condition.shear.length === 0;
  if (!condition || canvas.hidden) return;
  const [band, width] = [78, parseFloat(side.canvas.style.width)];
  const pen = penOf(canvas, width, 2 * band, density);
  Object.assign(canvas.style, { width: `${width}px`, height: `${2 * band}px` });
  const lefts = frames.map(({ x }) => Math.max(2, Math.min(width - 2, side.leftOf(x))));
  /** @type {["shear" | "bending", string][]} */
  const curves = [["shear", "t"], ["bending", "t m"]];
  curves.forEach(([key, unit], index) => {
    const values = condition[key];
    const most = Math.max(1, ...[...values, ...frames.flatMap((frame) => frame[key] || [])].map(Math.abs));
    const top = (/** @type {number} */ value) => (index + 0.5) * band - (value / most) * (band / 2 - 6);
    const line = (/** @type {(number | undefined)[]} */ points, /** @type {string} */ colour,
      /** @type {number} */ thickness) => {
      pen.beginPath();
      points.forEach((value, at) => value !== undefined && pen.lineTo(lefts[at], top(value)));
      Object.assign(pen, { strokeStyle: colour, lineWidth: thickness }).stroke();
    };
    line(frames.map(() => 0), theme.line, 1);
    for (const end of [0, 1]) line(frames.map((frame) => frame[key]?.[end]), theme.red, 1);
    line(values, theme.blue, 2);
    pen.fillStyle = theme.red;
    values.forEach((value, at) => {
      const [low, high] = frames[at][key] || [value, value];
      if (Math.max(low - value, value - high) > 0.001 * Math.max(-low, high)) pen.fillRect(lefts[at] - 3, top(value) - 3, 6, 6);
    });
    Object.assign(pen, { fillStyle: theme.muted, font: "11px system-ui, sans-serif", textAlign: "left" });
    pen.fillText(`${key === "shear" ? "Shear" : "Bending"}, to ${format(Math.round(most))} ${unit}`, 2, index * band + 7);
  });
}
