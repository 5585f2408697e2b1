// The plan as data, and its replay. The page's scripts are joined in the order voyage.js, view.js,
// overview.js, player.js. Text from the instance only ever goes into textContent.
"use strict";
/* exported data, Action, Replay, byId, element, format, portName, idOf, originOf, relocatedIn, colourOf */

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

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @param {HTMLElement} parent
 * @param {string} tag
 */
function element(parent, tag, text = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

/** @param {number} number */
function format(number) {
  return number.toLocaleString("en-US");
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

/**
 * The ports in which each relocated container is relocated.
 * @type {Map<number, number[]>}
 */
const relocatedIn = new Map();
data.ports.forEach(({ moves }, port) => {
  for (let at = 0; at < moves.length; at += 3) {
    if (moves[at] !== Action.lift && moves[at] !== Action.relocate) continue;
    relocatedIn.set(moves[at + 1], [...(relocatedIn.get(moves[at + 1]) || []), port]);
  }
});

/**
 * Okabe and Ito's colours while there are enough, and otherwise a ramp that also runs from light to
 * dark. Both can be told apart with any common colour blindness.
 * @type {{fill: string, ink: string}[]}
 */
const colourOf = data.ports.map((_, port, ports) => {
  // From the last port backwards, since the far destinations take up most of the picture.
  const distinct = [
    [0, 114, 178], [230, 159, 0], [0, 158, 115], [240, 228, 66], [204, 121, 167], [86, 180, 233], [213, 94, 0], [187, 187, 187],
  ];
  const ramp = [[250, 232, 90], [130, 205, 90], [35, 160, 140], [50, 105, 145], [70, 30, 110]];
  const along = (port / (ports.length - 1)) * (ramp.length - 1);
  const step = Math.min(Math.floor(along), ramp.length - 2);
  const rgb = ports.length <= distinct.length
    ? distinct[ports.length - 1 - port]
    : ramp[step].map((low, channel) => Math.round(low + (ramp[step + 1][channel] - low) * (along - step)));
  return { fill: `rgb(${rgb.join(",")})`, ink: 0.3 * rgb[0] + 0.6 * rgb[1] + 0.1 * rgb[2] > 135 ? "#000" : "#fff" };
});

/** Where every container is after some of one port's moves. */
class Replay {
  /** @param {number} port */
  constructor(port) {
    this.port = port;
    this.done = 0;
    /** The stack of each container, in whichever area it is. */
    this.stackOf = new Int32Array(data.destinations.length);
    this.ship = this.stackUp(data.onboard, 0);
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
    const { first, sizes, tiers } = data.ports[this.port];
    const end = data.ports[Math.min(this.port + 1, data.ports.length - 1)].first;
    this.done = 0;
    this.yard = this.stackUp(sizes, first);
    for (let container = first; tiers === 0 && container < end; ++container) this.loose.add(container);
  }

  /**
   * The areas that an action takes from and puts into; null is off the scene.
   * @param {number} action
   */
  areas(action) {
    const yard = data.ports[this.port].tiers === 0 ? this.loose : this.yard;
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
