// Where each stack is drawn. A section is the fore or the aft half of a bay, cut across the ship.

import { Half, ship, slotOf, twoDigits } from "ship/ship.js";

/**
 * @typedef {object} Section
 * @property {string} name
 * @property {Bay} bay
 * @property {{stack: number, half: number}[]} parts
 * @property {Int32Array} cells By level and column: the container there, or -1.
 */

/** @typedef {{name: string, sections: Section[]}} Bay */

/**
 * A function that gives each of the values its place among them.
 * @param {number[]} values
 */
function ranking(values) {
  const ranks = new Map([...new Set(values)].sort((a, b) => a - b).map((value, rank) => [value, rank]));
  return (/** @type {number} */ value) => Number(ranks.get(value));
}

/** For each stack: its bay, its place across the ship, and its lowest tier. Labels are best, and then coordinates. */
function gridPlaces() {
  const { stacks, hasPositions } = ship;
  const all = (/** @type {"bay" | "row" | "firstTier"} */ label) => stacks.every((stack) => stack[label] !== null);
  const varies = (/** @type {number} */ axis) => stacks.some(({ base }) => base[axis] !== stacks[0].base[axis]);
  const [hasBays, hasRows, hasTiers, hasX, hasY] = [all("bay"), all("row"), all("firstTier"), varies(0), varies(1)];
  const alongShip = ranking(stacks.map(({ base }) => -Math.round(base[0] / 6)));
  return stacks.map(({ bay, row, firstTier, base }, index) => {
    const [number, tier] = [Number(row), Number(firstTier)];
    if (hasPositions) return { bay: Number(bay), across: number % 2 === 0 ? -number / 2 : (number + 1) / 2, tier: tier / 2 };
    return {
      bay: hasBays ? Number(bay) : 1 + (hasX ? alongShip(-Math.round(base[0] / 6)) : Math.floor(index / 24)),
      across: hasRows || !hasY ? number : Math.floor(base[1] / 2.5),
      tier: hasTiers ? tier : Math.round(base[2] / 2.6),
    };
  });
}

/** The sections from bow to stern, grouped in bays, and for each stack its sections. */
function sectionsOf(/** @type {number[]} */ bayOf) {
  const keys = ship.stacks.map(({ halves }, stack) => {
    const bay = bayOf[stack];
    if (!ship.hasPositions) return [2 * bay, 2 * bay + 1].slice(0, halves);
    return halves === 2 ? [bay - 1, bay + 1] : [bay];
  });
  const joined = new Set(keys.filter((pair) => pair.length === 2).map(([, aft]) => aft));
  /** @type {Bay[]} */
  const bays = [];
  /** @type {Map<number, Section>} */
  const byKey = new Map();
  for (const key of [...new Set(keys.flat())].sort((a, b) => a - b)) {
    const name = ship.hasPositions ? twoDigits(key) : `${key >> 1} ${key % 2 === 0 ? "fore" : "aft"}`;
    if (!joined.has(key)) bays.push({ name: ship.hasPositions ? name : String(key >> 1), sections: [] });
    const bay = bays[bays.length - 1];
    if (joined.has(key) && ship.hasPositions) bay.name = twoDigits(key - 1);
    const section = { name, bay, parts: [], cells: new Int32Array() };
    bay.sections.push(section);
    byKey.set(key, section);
  }
  const ofStack = keys.map((own) => own.map((key) => /** @type {Section} */ (byKey.get(key))));
  ofStack.forEach((own, stack) => own.forEach((section, side) => section.parts.push({ stack, half: Half.fore + side })));
  return { bays, sections: [...byKey.values()], ofStack };
}

/** Levels count up from the lowest tier of any hold; the decks begin at `holdLevels`. */
export const layout = (() => {
  const places = gridPlaces();
  const { bays, sections, ofStack } = sectionsOf(places.map(({ bay }) => bay));
  const heights = ship.stacks.map(({ tiers }) => tiers);
  for (const { stack, tier } of ship.boxes.places.filter((place) => place >= 0).map(slotOf)) {
    heights[stack] = Math.max(heights[stack], tier + 1);
  }
  const [hold, deck] = [false, true].map((onDeck) => {
    const own = [...places.keys()].filter((stack) => ship.stacks[stack].deck === onDeck);
    const rank = ranking(own.flatMap((stack) => Array.from({ length: heights[stack] || 1 }, (_, up) => places[stack].tier + up)));
    const labels = new Map(own.flatMap((stack) => Array.from({ length: heights[stack] }, (_, up) => {
      const tier = places[stack].tier + up;
      return /** @type {[number, string]} */ ([rank(tier), ship.hasPositions ? twoDigits(2 * tier) : String(tier)]);
    })));
    return { rank, labels, levels: Math.max(-1, ...labels.keys()) + 1 };
  });

  // Stacks without labels or coordinates may claim one place. Those go side by side.
  const columnOf = ranking(places.map(({ across }) => across));
  const taken = new Set();
  const spots = places.map(({ across, tier }, stack) => {
    const level = ship.stacks[stack].deck ? hold.levels + deck.rank(tier) : hold.rank(tier);
    const claims = (/** @type {number} */ column) => ofStack[stack].flatMap(({ name }) =>
      Array.from({ length: heights[stack] }, (_, up) => `${name} ${column} ${level + up}`));
    let column = columnOf(across);
    if (!ship.hasPositions) {
      while (claims(column).some((cell) => taken.has(cell))) ++column;
      claims(column).forEach((cell) => taken.add(cell));
    }
    return { column, level, sections: ofStack[stack] };
  });
  const columns = Math.max(...spots.map(({ column }) => column)) + 1;
  const levels = Math.max(1, hold.levels + deck.levels);
  for (const section of sections) section.cells = new Int32Array(columns * levels);
  const levelName = (/** @type {number} */ level) =>
    (level < hold.levels ? hold.labels.get(level) : deck.labels.get(level - hold.levels)) || "";
  return { bays, sections, spots, columns, levels, holdLevels: hold.levels, levelName };
})();

/**
 * The one or two cells of a place in the ship.
 * @param {number} place
 */
export function cellsOf(place) {
  const { stack, tier, half } = slotOf(place);
  const { sections, column, level } = layout.spots[stack];
  const own = half === Half.both ? sections : [sections[Math.min(half, sections.length) - 1]];
  return own.map((section) => ({ section, cell: (level + tier) * layout.columns + column }));
}
