// The instance and the plan, as report.cpp writes them.
"use strict";
/* global byId */
/* exported data, Action, isRelocation, portName, idOf, originOf, routeOf, relocatedIn */

/**
 * @typedef {object} PortData
 * @property {string} name Empty if ports are only numbered.
 * @property {number} first The yard's first container.
 * @property {number} load Containers aboard on departure.
 * @property {number} limit The height limit on departure.
 * @property {number} tiers The yard's; 0 for loose cargo.
 * @property {number[]} sizes Of the yard's stacks.
 * @property {number[]} moves Three numbers each: action, container, target stack.
 */
/**
 * @type {{name: string, method: string, ship: number, yard: number, bound: number, hr1: number,
 *   tiers: number, rows: number, floor: number[], ceiling: number[], onboard: number[],
 *   destinations: number[], ids: string[], ports: PortData[]}}
 */
const data = JSON.parse(byId("data").textContent || "");

const Action = { discharge: 0, lift: 1, reload: 2, load: 3, relocate: 4 };

/** @param {number} action */
function isRelocation(action) {
  return action === Action.lift || action === Action.relocate;
}

/** @param {number} port */
function portName(port) {
  return data.ports[port].name ? `${port + 1} ${data.ports[port].name}` : `Port ${port + 1}`;
}

/** @param {number} container */
function idOf(container) {
  return data.ids.length > 0 ? data.ids[container] : String(container + 1);
}

/**
 * The port whose yard holds the container, or -1 if it is aboard from the start.
 * @param {number} container
 */
function originOf(container) {
  return data.ports.filter((port) => port.first <= container).length - 1;
}

/** @param {number} container */
function routeOf(container) {
  const origin = originOf(container);
  return `${origin < 0 ? "On board" : portName(origin)} → ${portName(data.destinations[container])}`;
}

/**
 * The ports in which each relocated container is relocated.
 * @type {Map<number, number[]>}
 */
const relocatedIn = new Map();
data.ports.forEach(({ moves }, port) => {
  for (let at = 0; at < moves.length; at += 3) {
    if (!isRelocation(moves[at])) continue;
    relocatedIn.set(moves[at + 1], [...(relocatedIn.get(moves[at + 1]) || []), port]);
  }
});
