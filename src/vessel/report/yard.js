// The port's yard, as the moves so far have left it.

import { byId, canvasById, format, penOf, showTooltip } from "shared/dom.js";
import { Action, idOf, portName, routeOf } from "shared/voyage.js";
import { shadeIn } from "ship/sections.js";
import { kindOf, ship } from "ship/ship.js";

/** @typedef {import("ship/sections.js").Moment} Moment */
/** @typedef {import("ship/replay.js").Replay} Replay */

const canvas = canvasById("yard");
/** @type {{stacks: number[][], cell: number, across: number, tiers: number}} */
let drawn = { stacks: [], cell: 1, across: 1, tiers: 1 };

/**
 * On departure that would be empty, so there it is the yard that the ship found.
 * @param {Replay} replay
 */
function stacksAt(replay) {
  const { yard, relocations } = ship.terminals[replay.port];
  const stacks = yard.map((containers) => [...containers]);
  const homes = new Map(stacks.flatMap((containers, stack) => containers.map((container) => [container, stack])));
  for (let index = 0, next = 0; index < replay.done && replay.done < replay.length; ++index) {
    const { action, container } = replay.move(index);
    const home = homes.get(container);
    if (home === undefined || (action !== Action.load && action !== Action.relocate)) continue;
    stacks[home].pop();
    if (action === Action.load) continue;
    homes.set(container, relocations[next]);
    stacks[relocations[next++]].push(container);
  }
  return stacks;
}

/**
 * @param {Replay} replay
 * @param {Moment} moment
 * @param {number} room
 */
export function drawYard(replay, moment, room) {
  const { yard, tiers, relocations } = ship.terminals[replay.port];
  byId("yard-panel").hidden = yard.length === 0;
  if (yard.length === 0) return;
  const cell = Math.max(2, Math.min(18, Math.floor(Math.sqrt((room * 320) / (yard.length * (tiers + 1))))));
  const across = Math.max(1, Math.floor(room / cell));
  drawn = { stacks: stacksAt(replay), cell, across, tiers };
  const when = replay.done > 0 && replay.done < replay.length ? `after move ${format(replay.done)}` : "on arrival";
  byId("yard-caption").textContent = `Yard of ${portName(replay.port)} ${when}: ` +
    `${format(drawn.stacks.flat().length)} containers in ${format(yard.length)} stacks, ` +
    `${format(relocations.length)} relocated in this call`;
  const height = Math.ceil(yard.length / across) * (tiers + 1) * cell;
  const pen = penOf(canvas, room, height);
  Object.assign(canvas.style, { width: `${room}px`, height: `${height}px` });
  drawn.stacks.forEach((containers, stack) => {
    for (let tier = 0; tier < tiers; ++tier) {
      const container = containers[tier];
      pen.fillStyle = container === undefined ? moment.theme.slot
        : moment.outlined.includes(container) ? moment.theme.ink : shadeIn(moment, moment.colouring.groupOf(container)).fill;
      pen.fillRect((stack % across) * cell, (Math.floor(stack / across) * (tiers + 1) + tiers - tier) * cell, cell - 1, cell - 1);
    }
  });
}

canvas.addEventListener("pointermove", (event) => {
  const { stacks, cell, across, tiers } = drawn;
  const line = Math.floor(event.offsetY / cell);
  const stack = Math.floor(line / (tiers + 1)) * across + Math.floor(event.offsetX / cell);
  const tier = tiers - (line % (tiers + 1));
  const container = stacks[stack]?.[tier];
  showTooltip(container === undefined ? []
    : [`Container ${idOf(container)}`, routeOf(container), kindOf(container), `Yard stack ${stack + 1}, tier ${tier + 1}`],
      event);
});
canvas.addEventListener("pointerleave", (event) => showTooltip([], event));
