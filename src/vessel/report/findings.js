// The lists: restows, special cargo, changes and what is left ashore; and the balance.

import { byId, element, format } from "shared/dom.js";
import { idOf, portName, routeOf } from "shared/voyage.js";
import { restows } from "ship/replay.js";
import { has, kindOf, placeName, ship, Trait } from "ship/ship.js";
import { fillTable } from "ship/table.js";

/** @param {number} port */
export function showRestows(port) {
  const all = [...restows[port]];
  const forCovers = all.filter(([, { forCover }]) => forCover).length;
  byId("restows-caption").textContent = all.length === 0 ? `No restows in ${portName(port)}`
    : `Restows in ${portName(port)}: ${format(forCovers)} for hatch covers, ${format(all.length - forCovers)} within stacks`;
  fillTable("restows", ["Container", "From", "To", "Cause"], all,
    ([container, { from, to, cause }]) => [idOf(container), placeName(from), to < 0 ? "ashore" : placeName(to), cause]);
}

/**
 * @param {Int32Array} places On departure.
 * @param {number} port
 */
export function showSpecialCargo(places, port) {
  /** @type {[string, string, number][]} */
  const lists = [["reefers", "Live reefers", Trait.reefer], ["dangerous", "Dangerous goods", Trait.dangerous],
    ["gauge", "Out of gauge", Trait.outOfGauge]];
  for (const [id, title, trait] of lists) {
    const rows = [...places.keys()].filter((container) => places[container] >= 0 && has(container, trait))
      .map((container) => [placeName(places[container]), idOf(container), routeOf(container), kindOf(container),
        ship.boxes.notes[container] || ""])
      .sort((a, b) => a[0].localeCompare(b[0], "en", { numeric: true }));
    byId(`${id}-caption`).textContent =
      `${title} on departure from ${portName(port)}: ${rows.length === 0 ? "none" : format(rows.length)}`;
    fillTable(id, ["At", "Container", "Trip", "Kind", "Notes"], rows, (row) => row);
  }
}

export function showChanges() {
  const changes = ship.changes || [];
  byId("changes-panel").hidden = !ship.changes;
  byId("changes-caption").textContent = `Slots changed since the initial plan: ${format(changes.length)}`;
  fillTable("changes", ["Container", "Before", "Now"], changes, ({ container, before, after }) =>
    [idOf(container), before, after]);
}

export function showAshore() {
  const count = ship.ashore.length;
  byId("ashore-caption").textContent = count === 0 ? "Nothing is left ashore" : `Left ashore on the voyage: ${format(count)}`;
  fillTable("ashore", ["Container", "Trip", "Kind", "Left"], ship.ashore, ({ container, port, reason }) =>
    [idOf(container), routeOf(container), kindOf(container), `in ${portName(port)}, ${reason}`]);
}

/** @param {number} port */
export function showBalance(port) {
  byId("balance-panel").hidden =
    ship.legs.every(({ centre, windows, condition }) => !centre || (condition && !windows.some(Boolean)));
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
  const unsafe = ship.legs.filter(({ unseaworthy }) => unseaworthy.length > 0).length;
  const faults = [unsafe > 0 && `${unsafe} unseaworthy`, ship.ashore.length > 0 && `${format(ship.ashore.length)} ashore`,
    legs > 0 && `${legs} unbalanced`];
  return faults.filter(Boolean).join(", ");
}
