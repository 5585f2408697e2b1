// The terminals' work: moves by bay and port with a split among the cranes, and the weights on a bay's stacks.

import { byId, element, format } from "shared/dom.js";
import { Action, data, portName } from "shared/voyage.js";
import { cellsOf, layout } from "ship/layout.js";
import { Replay } from "ship/replay.js";
import { Half, ship, slotOf, twoDigits } from "ship/ship.js";
import { fillTable } from "ship/table.js";

/** @typedef {import("ship/layout.js").Bay} Bay */

/** @type {number[][]} By port and bay. */
const moves = [];
for (const replay = new Replay(0); replay.port < data.ports.length; replay.sail()) {
  replay.seek(replay.length);
  const counts = layout.bays.map(() => 0);
  for (let index = 0; index < replay.length; ++index) {
    const { action, from, to } = replay.move(index);
    if (action !== Action.relocate) ++counts[layout.bays.indexOf(cellsOf(Math.max(from, to))[0].section.bay)];
  }
  moves.push(counts);
}

/**
 * Gives each crane whole bays, from the bow aft, so that the busiest has as little as it can.
 * @param {number} port
 */
function craneSplit(port) {
  const split = (/** @type {number} */ most) => {
    /** @type {{first: string, last: string, count: number}[]} */
    const shares = [];
    moves[port].forEach((count, bay) => {
      if (count === 0) return;
      const { name } = layout.bays[bay];
      const isFull = shares.length === 0 || shares[shares.length - 1].count + count > most;
      if (isFull) shares.push({ first: name, last: name, count: 0 });
      shares[shares.length - 1].last = name;
      shares[shares.length - 1].count += count;
    });
    return shares;
  };
  let most = Math.max(...moves[port]);
  while (split(most).length > ship.terminals[port].cranes) ++most;
  return split(most).map(({ first, last, count }, crane) =>
    `crane ${crane + 1}, ${first === last ? `bay ${first}` : `bays ${first} to ${last}`}: ${format(count)}`);
}

/** @param {number} port */
export function showWork(port) {
  const { topHeavy, towers, destinations, longCrane, berthMoves, covers } = ship.work;
  byId("work").textContent =
    `${format(berthMoves)} moves at berth · long crane ${format(longCrane)} · ${format(covers)} covers opened · ` +
    `${destinations.toFixed(2)} destinations a block · ${format(topHeavy)} top-heavy · ${format(towers)} towers`;
  fillTable("moves", ["Port", ...layout.bays.map(({ name }) => name), "All"], [...moves.entries()], ([call, counts]) =>
    [portName(call), ...[...counts, counts.reduce((a, b) => a + b)].map((count) => (count > 0 ? format(count) : ""))]);
  moves.forEach((counts, call) => {
    const row = byId("moves").children[call + 1];
    row.classList.toggle("present", call === port);
    if (Math.max(...counts) > 0) row.children[1 + counts.indexOf(Math.max(...counts))].classList.add("busy");
  });
  const split = craneSplit(port);
  byId("cranes").textContent = split.length === 0 ? "" : `A split by whole bays in ${portName(port)}: ${split.join("; ")}.`;
}

/**
 * Under the open bay: each stack's tonnes over the limit that it is nearest to, as that limit counts them.
 * @param {Bay} bay
 * @param {Int32Array} places
 */
export function showStackWeights(bay, places) {
  /** @type {Map<number, number[]>} By stack: the tonnes of 40 ft, and of 20 ft fore and aft. */
  const loads = new Map(bay.sections.flatMap(({ parts }) => parts.map(({ stack }) => [stack, [0, 0, 0]])));
  places.forEach((place, container) => {
    const load = place < 0 ? undefined : loads.get(slotOf(place).stack);
    if (load) load[slotOf(place).half] += ship.boxes.weights[container] / 1000;
  });
  const columns = [...new Set([...loads.keys()].map((stack) => layout.spots[stack].column))].sort((a, b) => a - b);
  const inColumn = (/** @type {number} */ column) => [...loads].filter(([stack]) => layout.spots[stack].column === column);
  const table = byId("stack-weights");
  table.textContent = "";
  const head = element(table, "tr");
  element(head, "th", "Tonnes, and limit, in row");
  for (const column of columns) element(head, "th", twoDigits(ship.stacks[inColumn(column)[0][0]].row ?? column + 1));
  for (const deck of [true, false]) {
    const row = element(table, "tr");
    element(row, "td", deck ? "Deck" : "Hold");
    for (const column of columns) {
      const cell = element(row, "td");
      for (const [stack, load] of inColumn(column).filter(([it]) => ship.stacks[it].deck === deck)) {
        const { limit20, limit40, halves } = ship.stacks[stack];
        const twenties = Math.max(load[Half.fore], load[Half.aft]);
        const counted = [{ tonnes: load[Half.both] + (load[Half.fore] + load[Half.aft]) / 2, limit: limit40,
          applies: halves === 2 && (twenties === 0 || load[Half.both] > 0) },
          { tonnes: twenties + load[Half.both] / 2, limit: limit20, applies: twenties > 0 || halves === 1 }];
        const share = (/** @type {typeof counted[0]} */ it) => (it.applies ? it.tonnes / (it.limit ?? Infinity) : -1);
        const nearest = share(counted[0]) >= share(counted[1]) ? counted[0] : counted[1];
        element(cell, "span", nearest.tonnes.toFixed(1), share(nearest) > 1 + 1e-9 ? "outside" : "");
        element(cell, "small", nearest.limit === null ? "none" : nearest.limit.toFixed(1));
      }
    }
  }
}
