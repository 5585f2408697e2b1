// Shows one moment of the plan: the ship, the yard and the quay, with captions and tooltips.

import { byId, canvasById, format, showTooltip } from "shared/dom.js";
import { Action, data, idOf, portName, relocatedIn, routeOf } from "shared/voyage.js";
import { ship } from "ship/replay.js";
import { StackView } from "ship/view.js";

/** @typedef {import("ship/viewport.js").Scene} Scene */
/** @typedef {import("shared/player.js").Stage} Stage */

/**
 * @param {string} id
 * @param {number} share The most that it may take of the window's height.
 */
function viewOn(id, share) {
  return new StackView(canvasById(id), share, (container, place, event) => {
    const ports = (relocatedIn.get(container) || []).map(portName).join(", ");
    if (container < 0) showTooltip([], event);
    else showTooltip([`Container ${idOf(container)}`, routeOf(container), place, ports && `Relocated in ${ports}`], event);
  });
}

export const views = { ship: viewOn("ship", 0.68), yard: viewOn("yard", 0.45), quay: viewOn("quay", 0.15) };

/**
 * Containers that stand in no stack, laid out by destination in a grid with room for `most`.
 * @param {Set<number>} containers
 * @param {number} most
 * @param {number} aspect The grid's width over its height.
 * @returns {Scene}
 */
function heapOf(containers, most, aspect) {
  const tiers = Math.max(1, Math.round(Math.sqrt(most / aspect)));
  const sorted = [...containers].sort((a, b) => data.destinations[a] - data.destinations[b] || a - b);
  const stacks = Array.from({ length: Math.ceil(most / tiers) }, (_, stack) => sorted.slice(stack * tiers, (stack + 1) * tiers));
  return { stacks, tiers, bay: 0, floor: [], ceiling: [], limit: 0, numbered: false };
}

/**
 * @param {number} port
 * @param {number} action
 */
function countInPort(port, action) {
  return data.ports[port].moves.reduce((sum, value, at) => sum + (at % 3 === 0 && value === action ? 1 : 0), 0);
}

/** @param {number[][]} stacks */
function countIn(stacks) {
  return format(stacks.reduce((sum, stack) => sum + stack.length, 0));
}

const work = data.ports.slice(0, -1).map((port) => port.moves.length);

/** @type {Stage} */
export const stage = {
  title: `ship of ${format(ship.onboard.length)} stacks × ${ship.tiers} tiers`,
  shortfall: "",
  firstPort: work.indexOf(Math.max(...work)),
  opening: 0,

  show(replay, emphasis) {
    const { limit, tiers } = ship.ports[replay.port];
    const lifts = countInPort(replay.port, Action.lift);
    byId("quay-panel").hidden = lifts === 0;
    byId("limit-key").hidden = limit === 0;
    const { floor, ceiling } = ship;
    const moment = { ...emphasis, port: replay.port };
    views.ship.show({ stacks: replay.ship, tiers: ship.tiers, bay: ship.rows, floor, ceiling, limit, numbered: true }, moment);
    views.yard.show(tiers === 0 ? heapOf(replay.loose, countInPort(replay.port, Action.load), 4)
      : { stacks: replay.yard, tiers, bay: 0, floor: [], ceiling: [], limit: 0, numbered: true }, moment);
    views.quay.show(heapOf(replay.quay, lifts, 12), moment);

    byId("ship-caption").textContent = `Ship: ${countIn(replay.ship)} aboard${limit > 0 ? `, height limit ${limit}` : ""}`;
    byId("yard-caption").textContent =
      tiers === 0 ? `Loose cargo: ${format(replay.loose.size)} to load` : `Yard: ${countIn(replay.yard)} to load`;
    byId("quay-caption").textContent = `Quay: ${format(replay.quay.size)} lifted, of ${format(lifts)} in this port`;
  },

  describe(replay) {
    const { action, from, to } = replay.move(replay.done - 1);
    const source = ship.ports[replay.port].tiers === 0 ? "" : ` from yard stack ${from + 1}`;
    return [
      `discharged from ship stack ${from + 1}`,
      `lifted off ship stack ${from + 1}`,
      `reloaded into ship stack ${to + 1}`,
      `loaded${source} into ship stack ${to + 1}`,
      `relocated${source} to yard stack ${to + 1}`,
    ][action];
  },

  zoom: (factor) => Object.values(views).forEach((view) => view.zoom(factor)),
  shows: (container) => Object.values(views).some((view) => view.scene.stacks.some((stack) => stack.includes(container))),
  reveal: (container) => Object.values(views).forEach((view) => view.reveal(container)),
  follow() {},
};

// A few stacks go side by side with their yard.
byId("scene").classList.toggle("small", Math.max(ship.onboard.length, ...ship.ports.map(({ sizes }) => sizes.length)) <= 16);
byId("blocked-key").hidden = !ship.floor.some(Boolean) && ship.ceiling.every((top) => top === ship.tiers);
