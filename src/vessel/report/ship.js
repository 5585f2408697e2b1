// The vessel and its containers, as report.cpp writes them.

import { colourings, distinctShade, shade } from "shared/colours.js";
import { data } from "shared/voyage.js";

/**
 * @typedef {object} StackData
 * @property {number | null} bay
 * @property {number | null} row
 * @property {number | null} firstTier
 * @property {number} tiers
 * @property {number} halves
 * @property {boolean} deck
 * @property {number[]} base x, y and z.
 * @property {number[]} plugs
 * @property {number | null} limit20 Tonnes.
 * @property {number | null} limit40
 * @property {number} plugHalf
 * @property {number[]} on Covers.
 * @property {number[]} under
 */

/**
 * The ship as it sails on one leg.
 * @typedef {{displacement: number, ballast: number, draught: number | null, trim: number | null, list: number | null,
 *   gm: number | null, shear: number[], bending: number[], shearShare: number | null, bendingShare: number | null,
 *   judged: boolean, tanks: number[]}} Condition
 */

/**
 * A yard lists each stack's containers from the ground up, and the stack that each relocation goes to.
 * `places` are those on arrival, and `loadedIn` lists that cargo by the port it came from, where that is known.
 * A place, like the target of a move, is a number for slotOf(), or -1 for any that is not in the ship.
 * @type {{name: string, voyage: string, teu: number, hasPositions: boolean, stacks: StackData[],
 *   boxes: {traits: number[], weights: number[], places: number[], loadedIn: Record<string, number[]>,
 *     notes: Record<number, string>},
 *   legs: {centre: number[] | null, windows: (number[] | null)[], balanced: boolean, condition: Condition | null,
 *     unseaworthy: string[]}[],
 *   stability: {frames: {x: number, shear: number[] | null, bending: number[] | null}[],
 *     tanks: {name: string, capacity: number}[]},
 *   terminals: {cranes: number, yard: number[][], tiers: number, relocations: number[]}[],
 *   work: {topHeavy: number, towers: number, destinations: number, longCrane: number, berthMoves: number, covers: number},
 *   changes: {container: number, before: string, after: string}[] | null,
 *   ashore: {container: number, port: number, reason: string}[]}}
 */
export const ship = data.ship;

export const Half = { both: 0, fore: 1, aft: 2 };
export const Trait = { twenty: 1, high: 2, reefer: 4, long: 8, dangerous: 16, outOfGauge: 32 };

/**
 * @param {number} container
 * @param {number} trait
 */
export function has(container, trait) {
  return (ship.boxes.traits[container] & trait) !== 0;
}

/** @param {number} place */
export function slotOf(place) {
  return { stack: Math.floor(place / 96), tier: Math.floor(place / 3) % 32, half: place % 3 };
}

/** @param {number} number */
export function twoDigits(number) {
  return String(number).padStart(2, "0");
}

/**
 * Bay, row and tier, if the vessel has those.
 * @param {number} place
 */
export function placeName(place) {
  const { stack, tier, half } = slotOf(place);
  if (!ship.hasPositions) return `stack ${stack + 1}, tier ${tier + 1}${["", " fore", " aft"][half]}`;
  const { bay, row, firstTier, halves } = ship.stacks[stack];
  const side = halves === 2 ? [0, -1, 1][half] : 0;
  return [Number(bay) + side, Number(row), Number(firstTier) + 2 * tier].map(twoDigits).join("-");
}

/**
 * Whether a container in that place stands in the position, such as "14-03-82" or "0140382".
 * A 40 ft is in both of its 20 ft bays.
 * @param {number} place
 * @param {string} position
 */
export function isAt(place, position) {
  const parts = position.match(/^(\d{1,3})[-. /](\d\d?)[-. /](\d{1,3})$/) || position.match(/^(\d{1,3})(\d\d)(\d\d)$/);
  if (!parts || !ship.hasPositions || place < 0) return false;
  const [bay, row, tier] = placeName(place).split("-").map(Number);
  return Math.abs(bay - Number(parts[1])) <= 1 && row === Number(parts[2]) && tier === Number(parts[3]);
}

/** @param {number} container */
export function kindOf(container) {
  const length = has(container, Trait.twenty) ? 20 : has(container, Trait.long) ? 45 : 40;
  const words = { "high cube": Trait.high, reefer: Trait.reefer, dangerous: Trait.dangerous, "out of gauge": Trait.outOfGauge };
  const traits = Object.entries(words).filter(([, trait]) => has(container, trait)).map(([word]) => word);
  return [`${length} ft`, ...traits, `${(ship.boxes.weights[container] / 1000).toFixed(1)} t`].join(", ");
}

{
  // The ports that cargo aboard came from follow the route's own.
  const byPort = { ...colourings[1] };
  const earlier = Object.keys(ship.boxes.loadedIn);
  const first = byPort.shades.length;
  const groups = data.origins.map((origin) => origin + 1);
  earlier.forEach((port, index) => ship.boxes.loadedIn[port].forEach((container) => (groups[container] = first + index)));
  Object.assign(colourings[1], {
    groupOf: (/** @type {number} */ container) => groups[container],
    label: (/** @type {number} */ group) => (group < first ? byPort.label(group) : `${earlier[group - first]} (on board)`),
    shades: [...byPort.shades, ...earlier.map((_, index) => distinctShade(data.ports.length - 1 + index))],
  });

  const step = 5; // tonnes
  const shades = [0xfff3c4, 0xfed976, 0xfd9e43, 0xf0602b, 0xc92030, 0x8a0f3c, 0x531253].map(shade);
  colourings.push({
    name: "Weight",
    groupOf: (container) => Math.min(shades.length - 1, Math.floor(ship.boxes.weights[container] / 1000 / step)),
    label: (group) => (group === shades.length - 1 ? `${step * group} t or more` : `${step * group}–${step * group + step} t`),
    mark: (container) => String(Math.round(ship.boxes.weights[container] / 1000)),
    shades,
  });
}
