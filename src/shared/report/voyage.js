// The instance and the plan, as page.cpp writes them.

import { byId } from "shared/dom.js";

/**
 * The origin of what is aboard from the start is -1. `ids` is empty if they are running numbers, and a
 * port's name if it has none. Each move is three numbers: action, container and target. The scripts of
 * each kind of ship say what `ship` and a target are.
 * @type {{name: string, method: string, lifts: number, yardMoves: number, bound: number, hr1: number, ship: any,
 *   origins: number[], destinations: number[], ids: string[], ports: {name: string, moves: number[]}[]}}
 */
export const data = JSON.parse(byId("data").textContent || "");

export const Action = { discharge: 0, lift: 1, reload: 2, load: 3, relocate: 4 };

/** @param {number} action */
export function isRelocation(action) {
  return action === Action.lift || action === Action.relocate;
}

/** @param {number} port */
export function portName(port) {
  return data.ports[port].name ? `${port + 1} ${data.ports[port].name}` : `Port ${port + 1}`;
}

/** @param {number} container */
export function idOf(container) {
  return data.ids.length > 0 ? data.ids[container] : String(container + 1);
}

/** @param {number} container */
export function routeOf(container) {
  const origin = data.origins[container];
  return `${origin < 0 ? "On board" : portName(origin)} → ${portName(data.destinations[container])}`;
}

/**
 * The ports in which each relocated container is relocated.
 * @type {Map<number, number[]>}
 */
export const relocatedIn = new Map();
data.ports.forEach(({ moves }, port) => {
  for (let at = 0; at < moves.length; at += 3) {
    if (!isRelocation(moves[at])) continue;
    relocatedIn.set(moves[at + 1], [...(relocatedIn.get(moves[at + 1]) || []), port]);
  }
});
