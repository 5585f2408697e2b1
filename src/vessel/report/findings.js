// The tables: a port's restows, what is left ashore, and the balance.

import { byId, element, format } from "shared/dom.js";
import { idOf, portName, routeOf } from "shared/voyage.js";
import { restows } from "ship/replay.js";
import { kindOf, placeName, ship } from "ship/ship.js";

/**
 * @template Entry
 * @param {string} id
 * @param {string[]} headings
 * @param {Entry[]} entries
 * @param {(entry: Entry) => string[]} cellsFor
 */
function fillTable(id, headings, entries, cellsFor) {
  const mostRows = 2000;
  const table = byId(id);
  table.textContent = "";
  const addRow = (/** @type {string} */ tag, /** @type {string[]} */ cells) => {
    const row = element(table, "tr");
    for (const cell of cells) element(row, tag, cell);
  };
  if (entries.length > 0) addRow("th", headings);
  for (const entry of entries.slice(0, mostRows)) addRow("td", cellsFor(entry));
  if (entries.length > mostRows) addRow("th", [`and ${format(entries.length - mostRows)} more`]);
}

/** @param {number} port */
export function showRestows(port) {
  const all = [...restows[port]];
  const forCovers = all.filter(([, { forCover }]) => forCover).length;
  byId("restows-caption").textContent = all.length === 0 ? `No restows in ${portName(port)}`
    : `Restows in ${portName(port)}: ${format(forCovers)} for hatch covers, ${format(all.length - forCovers)} within stacks`;
  fillTable("restows", ["Container", "From", "To", "Cause"], all,
    ([container, { from, to, cause }]) => [idOf(container), placeName(from), to < 0 ? "ashore" : placeName(to), cause]);
}

export function showAshore() {
  const count = ship.ashore.length;
  byId("ashore-caption").textContent = count === 0 ? "Nothing is left ashore" : `Left ashore on the voyage: ${format(count)}`;
  fillTable("ashore", ["Container", "Trip", "Kind", "Left"], ship.ashore, ({ container, port, reason }) =>
    [idOf(container), routeOf(container), kindOf(container), `in ${portName(port)}, ${reason}`]);
}

/** @param {number} port */
export function showBalance(port) {
  byId("balance-panel").hidden = ship.legs.every(({ centre }) => !centre);
  fillTable("balance", ["Leg from", "Along the ship (x)", "Across it (y)", "Above the keel (z)"], [...ship.legs.keys()],
    (leg) => [portName(leg)]);
  ship.legs.forEach(({ centre, windows, balanced }, leg) => {
    const row = /** @type {HTMLElement} */ (byId("balance").children[leg + 1]);
    row.className = leg === port ? "present" : "";
    windows.forEach((window, axis) => {
      const cell = element(row, "td");
      if (!centre) return;
      const value = centre[axis];
      if (window) {
        const [low, high] = window;
        const share = high > low ? (value - low) / (high - low) : 0.5 + Math.sign(value - low);
        element(element(cell, "span", "", "gauge"), "i").style.left = `${Math.max(0, Math.min(100, 25 + 50 * share))}%`;
        cell.className = !balanced && (value < low || value > high) ? "outside" : "";
      }
      cell.append(value.toFixed(2));
      if (window) element(cell, "span", ` (${window[0]} to ${window[1]})`, "muted");
    });
  });
}

export function shortfall() {
  const legs = ship.legs.filter(({ balanced }) => !balanced).length;
  const faults = [ship.ashore.length > 0 && `${format(ship.ashore.length)} ashore`, legs > 0 && `${legs} unbalanced`];
  return faults.filter(Boolean).join(", ");
}
