// Carries out the moves of the plan, forwards and backwards, and finds why each restow is made.

import { Action, data, idOf } from "shared/voyage.js";
import { Half, ship, slotOf } from "ship/ship.js";

/** Where every container is after some of one port's moves. */
export class Replay {
  /** @param {number} port */
  constructor(port) {
    this.done = 0;
    this.places = Int32Array.from(ship.boxes.places);
    /**
     * The place that each move so far took its container from.
     * @type {number[]}
     */
    this.sources = [];
    for (this.port = 0; this.port < port;) this.sail();
  }

  get length() {
    return data.ports[this.port].moves.length / 3;
  }

  /** @param {number} index */
  move(index) {
    const { moves } = data.ports[this.port];
    return { action: moves[3 * index], container: moves[3 * index + 1], to: moves[3 * index + 2], from: this.sources[index] };
  }

  sail() {
    this.seek(this.length);
    ++this.port;
    this.done = 0;
  }

  /** @param {number} done How many of the port's moves are to have been made. */
  seek(done) {
    for (; this.done < done; ++this.done) {
      const { container, to } = this.move(this.done);
      this.sources[this.done] = this.places[container];
      this.places[container] = to;
    }
    while (this.done > done) {
      const { container, from } = this.move(--this.done);
      this.places[container] = from;
    }
  }
}

/**
 * A lift. `to` is -1 if the container is not put back.
 * @typedef {{from: number, to: number, forCover: boolean, cause: string}} Restow
 */

/**
 * @param {Replay} replay At the end of a port.
 * @returns {Map<number, Restow>} By container.
 */
function restowsOf(replay) {
  const moves = Array.from({ length: replay.length }, (_, index) => replay.move(index));
  /** @type {Map<number, {container: number, discharged: boolean}>} What each cover is opened for. */
  const opened = new Map();
  /** @type {{container: number, tier: number, half: number}[][]} By stack. */
  const discharged = ship.stacks.map(() => []);
  for (const { action, container, from, to } of moves) {
    if (action === Action.relocate) continue;
    const { stack, tier, half } = slotOf(Math.max(from, to));
    if (action === Action.discharge) discharged[stack].push({ container, tier, half });
    for (const cover of ship.stacks[stack].under) {
      if (!opened.get(cover)?.discharged) opened.set(cover, { container, discharged: action === Action.discharge });
    }
  }

  return new Map(moves.filter(({ action }) => action === Action.lift).map(({ container, from }) => {
    const { stack, tier, half } = slotOf(from);
    const lower = discharged[stack].filter((other) => other.tier < tier);
    const under = lower.find((other) => half === Half.both || other.half === Half.both || other.half === half);
    const hold = ship.stacks[stack].on.map((cover) => opened.get(cover)).find(Boolean);
    let cause = under ? `Stands over ${idOf(under.container)}, which is discharged` : "Makes way for a better stow";
    if (hold) cause = `Hatch cover opened to ${hold.discharged ? "discharge" : "stow"} ${idOf(hold.container)}`;
    return [container, { from, to: replay.places[container], forCover: Boolean(hold), cause }];
  }));
}

/** @type {Map<number, Restow>[]} By port. */
export const restows = [];
for (const replay = new Replay(0); replay.port < data.ports.length; replay.sail()) {
  replay.seek(replay.length);
  restows.push(restowsOf(replay));
}
