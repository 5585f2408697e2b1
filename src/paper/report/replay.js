// Carries out the moves of the plan, forwards and backwards.

import { data } from "shared/voyage.js";

/**
 * @typedef {object} PortData
 * @property {number} first The yard's first container.
 * @property {number} limit The height limit on departure.
 * @property {number} tiers The yard's; 0 for loose cargo.
 * @property {number[]} sizes Of the yard's stacks.
 */

/**
 * As report.cpp writes it. The target of a move is a stack.
 * @type {{tiers: number, rows: number, floor: number[], ceiling: number[], onboard: number[], ports: PortData[]}}
 */
export const ship = data.ship;

/** Where every container is after some of one port's moves. */
export class Replay {
  /** @param {number} port */
  constructor(port) {
    this.port = port;
    this.done = 0;
    /** The stack of each container, in whichever area it is. */
    this.stackOf = new Int32Array(data.destinations.length);
    this.ship = this.stackUp(ship.onboard, 0);
    /** @type {number[][]} */
    this.yard = [];
    /** @type {Set<number>} */
    this.loose = new Set();
    /** @type {Set<number>} */
    this.quay = new Set();
    /**
     * The stack that each move so far took its container from.
     * @type {number[]}
     */
    this.sources = [];
    for (this.port = 0; this.port < port; ++this.port) {
      this.arrive();
      this.seek(this.length);
    }
    this.arrive();
  }

  get length() {
    return data.ports[this.port].moves.length / 3;
  }

  /** @param {number} index */
  move(index) {
    const { moves } = data.ports[this.port];
    return { action: moves[3 * index], container: moves[3 * index + 1], to: moves[3 * index + 2], from: this.sources[index] };
  }

  /**
   * @param {number[]} sizes
   * @param {number} next The first container.
   */
  stackUp(sizes, next) {
    return sizes.map((size, stack) => {
      this.stackOf.fill(stack, next, next + size);
      return Array.from({ length: size }, () => next++);
    });
  }

  arrive() {
    const { first, sizes, tiers } = ship.ports[this.port];
    const end = ship.ports[Math.min(this.port + 1, data.ports.length - 1)].first;
    this.done = 0;
    this.yard = this.stackUp(sizes, first);
    for (let container = first; tiers === 0 && container < end; ++container) this.loose.add(container);
  }

  /**
   * The areas that an action takes from and puts into; null is off the scene.
   * @param {number} action
   */
  areas(action) {
    const yard = ship.ports[this.port].tiers === 0 ? this.loose : this.yard;
    return [[this.ship, null], [this.ship, this.quay], [this.quay, this.ship], [yard, this.ship], [yard, yard]][action];
  }

  /**
   * @param {number} container
   * @param {number[][] | Set<number> | null} source
   * @param {number[][] | Set<number> | null} target
   * @param {number} stack
   */
  shift(container, source, target, stack) {
    if (source instanceof Set) source.delete(container);
    else if (source) source[this.stackOf[container]].pop();
    if (target instanceof Set) target.add(container);
    else if (target) target[stack].push(container);
    this.stackOf[container] = stack;
  }

  /** @param {number} done How many of the port's moves are to have been made. */
  seek(done) {
    for (; this.done < done; ++this.done) {
      const { action, container, to } = this.move(this.done);
      const [source, target] = this.areas(action);
      this.sources[this.done] = this.stackOf[container];
      this.shift(container, source, target, to);
    }
    while (this.done > done) {
      const { action, container, from } = this.move(--this.done);
      const [source, target] = this.areas(action);
      this.shift(container, target, source, from);
    }
  }
}
