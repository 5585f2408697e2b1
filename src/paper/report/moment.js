// Shows one moment of the plan: the ship, the yard and the quay, with captions and tooltips.
"use strict";
/* global data, Action, StackView, byId, format, portName, idOf, routeOf, relocatedIn */
/* exported views, showMoment */

/** @param {string} id */
function viewOn(id) {
  return new StackView(/** @type {HTMLCanvasElement} */ (document.getElementById(id)), showTooltip);
}
const views = { ship: viewOn("ship"), yard: viewOn("yard"), quay: viewOn("quay") };

/**
 * @param {number} container
 * @param {string} place
 * @param {PointerEvent} event
 */
function showTooltip(container, place, event) {
  const tooltip = byId("tooltip");
  tooltip.hidden = container < 0;
  if (container < 0) return;
  const ports = (relocatedIn.get(container) || []).map(portName).join(", ");
  const lines = [`Container ${idOf(container)}`, routeOf(container), place, ports && `Relocated in ${ports}`];
  tooltip.textContent = lines.filter(Boolean).join("\n");
  tooltip.style.left = `${Math.min(event.clientX + 14, innerWidth - tooltip.offsetWidth - 20)}px`;
  tooltip.style.top = `${Math.min(event.clientY + 14, innerHeight - tooltip.offsetHeight - 8)}px`;
}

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

/** @param {Replay} replay */
function describeMove(replay) {
  if (replay.done === 0) return `On arrival. ${format(replay.length)} moves follow.`;
  const { action, container, from, to } = replay.move(replay.done - 1);
  const source = data.ports[replay.port].tiers === 0 ? "" : ` from yard stack ${from + 1}`;
  const what = [
    `discharged from ship stack ${from + 1}`,
    `lifted off ship stack ${from + 1}`,
    `reloaded into ship stack ${to + 1}`,
    `loaded${source} into ship stack ${to + 1}`,
    `relocated${source} to yard stack ${to + 1}`,
  ][action];
  return `Move ${format(replay.done)} of ${format(replay.length)}: container ${idOf(container)} (${routeOf(container)}) ${what}.`;
}

/**
 * @param {Replay} replay
 * @param {number} singledOut A destination, or -1.
 * @param {number} found A container, or -1.
 */
function showMoment(replay, singledOut, found) {
  const { limit, tiers } = data.ports[replay.port];
  const outlined = replay.done > 0 ? [found, replay.move(replay.done - 1).container] : [found];
  const emphasis = { port: replay.port, destination: singledOut, outlined };
  const lifts = countInPort(replay.port, Action.lift);
  byId("quay-panel").hidden = lifts === 0;
  const { floor, ceiling } = data;
  views.ship.show({ stacks: replay.ship, tiers: data.tiers, bay: data.rows, floor, ceiling, limit, numbered: true }, emphasis);
  views.yard.show(tiers === 0 ? heapOf(replay.loose, countInPort(replay.port, Action.load), 1.5)
    : { stacks: replay.yard, tiers, bay: 0, floor: [], ceiling: [], limit: 0, numbered: true }, emphasis);
  views.quay.show(heapOf(replay.quay, lifts, 7), emphasis);

  byId("ship-caption").textContent = `Ship: ${countIn(replay.ship)} aboard${limit > 0 ? `, height limit ${limit}` : ""}`;
  byId("yard-caption").textContent =
    tiers === 0 ? `Loose cargo: ${format(replay.loose.size)} to load` : `Yard: ${countIn(replay.yard)} to load`;
  byId("quay-caption").textContent = `Quay: ${format(replay.quay.size)} lifted, of ${format(lifts)} in this port`;
  byId("move").textContent = describeMove(replay);
}
