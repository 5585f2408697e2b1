// Shows one moment of the plan: the ship from the side, one bay close up, all bays, and the tables.

import { colourings } from "shared/colours.js";
import { byId, canvasById, element, format, showTooltip, themed } from "shared/dom.js";
import { data, idOf, portName, routeOf } from "shared/voyage.js";
import { shortfall, showAshore, showBalance, showChanges, showRestows, showSpecialCargo } from "ship/findings.js";
import { cellsOf, layout } from "ship/layout.js";
import { Replay, restows } from "ship/replay.js";
import { SectionView } from "ship/sections.js";
import { has, isAt, kindOf, placeName, ship, Trait } from "ship/ship.js";
import { SideView } from "ship/side_view.js";
import { drawStress, showStability } from "ship/stability.js";
import { showSymbols } from "ship/symbols.js";
import { showStackWeights, showWork } from "ship/work.js";
import { drawYard } from "ship/yard.js";

/** @typedef {import("ship/layout.js").Bay} Bay */
/** @typedef {import("shared/colours.js").Emphasis} Emphasis */
/** @typedef {import("ship/sections.js").Moment} Moment */
/** @typedef {import("ship/layout.js").Section} Section */
/** @typedef {import("shared/player.js").Stage} Stage */

const pageStyle = element(document.head, "style");
const sideView = new SideView(canvasById("side"));
/** @type {{replay: Replay, emphasis: Emphasis}} */
let shown = { replay: new Replay(0), emphasis: { colouring: colourings[0], group: -1, outlined: [] } };
/** @type {Bay | null} */
let openBay = null;
/** @type {SectionView[]} */
export let closeUps = [];
let magnification = 1;
let tabledPort = -1;
let drawPending = false;

/**
 * @param {HTMLElement} parent
 * @param {Section} section
 */
function viewOf(parent, section) {
  const view = new SectionView(/** @type {HTMLCanvasElement} */ (element(parent, "canvas")), section);
  view.canvas.setAttribute("role", "img");
  view.canvas.setAttribute("aria-label", `Bay ${section.name}`);
  const point = (/** @type {PointerEvent} */ event) => {
    const container = view.containerAt(event.offsetX, event.offsetY);
    showTooltip(container < 0 ? [] : [
      `Container ${idOf(container)}`, routeOf(container), kindOf(container), ship.boxes.notes[container],
      `At ${placeName(shown.replay.places[container])}`,
      ...restows.map((own, port) => (own.has(container) ? `Restowed in ${portName(port)}: ${own.get(container)?.cause}` : "")),
    ], event);
  };
  view.canvas.addEventListener("pointermove", point);
  view.canvas.addEventListener("pointerdown", point);
  view.canvas.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && showTooltip([], event));
  return view;
}

const overviews = layout.bays.flatMap((bay) => {
  const card = element(byId("bays"), "div");
  card.addEventListener("click", () => {
    chooseBay(bay);
    byId("bay-panel").scrollIntoView({ block: "nearest" });
  });
  return bay.sections.map((section) => viewOf(card, section));
});

/** @param {Bay | undefined} bay */
function chooseBay(bay) {
  if (!bay || bay === openBay) return;
  openBay = bay;
  byId("bay").textContent = "";
  byId("bay-caption").textContent = `Bay ${bay.name}`;
  closeUps = bay.sections.map((section) => viewOf(byId("bay"), section));
  [...byId("bays").children].forEach((card, index) => card.classList.toggle("chosen", layout.bays[index] === bay));
  redraw();
}

/**
 * Puts the containers into their sections' cells.
 * @param {Replay} replay
 * @returns {Moment}
 */
function stow(replay) {
  for (const { cells } of layout.sections) cells.fill(-1);
  let [count, teu, kilograms] = [0, 0, 0];
  replay.places.forEach((place, container) => {
    if (place < 0) return;
    for (const { section, cell } of cellsOf(place)) section.cells[cell] = container;
    ++count;
    teu += has(container, Trait.twenty) ? 1 : 2;
    kilograms += ship.boxes.weights[container];
  });
  const moment = replay.done === replay.length ? "on departure from" : replay.done === 0 ? "on arrival in" : "in";
  const when = `${moment} ${portName(replay.port)}`;
  byId("side-caption").textContent =
    `${format(count)} containers ${when}: ${format(teu)} TEU, ${format(Math.round(kilograms / 1000))} t`;
  byId("bays-caption").textContent = `All bays ${when}`;
  return { ...shown.emphasis, theme: themed(), restows: restows[replay.port] };
}

/**
 * The largest cell with which so many sections fit side by side.
 * @param {number} room
 * @param {number} sections
 */
function cellFor(room, sections) {
  return Math.floor((room / sections - 26) / layout.columns);
}

export function draw() {
  drawPending = false;
  const moment = stow(shown.replay);
  const room = byId("bays").clientWidth;
  const sized = (/** @type {number} */ fitting) => Math.round(Math.max(4, fitting) * magnification);
  const closeUp = Math.min(40, cellFor(room, room > 700 ? 2 : 1), Math.max(18, (innerHeight - 190) / (layout.levels + 2)));
  const pairsAcross = Math.max(1, Math.round(room / (2 * layout.columns * (layout.columns > 12 ? 8 : 13) + 50)));
  const small = cellFor(room / pairsAcross, 2);
  sideView.draw(moment, openBay, room * magnification);
  drawStress(shown.replay.port, sideView, moment.theme);
  drawYard(shown.replay, moment, room);
  if (openBay) showStackWeights(openBay, shown.replay.places);
  for (const view of closeUps) view.draw(moment, sized(Math.floor(closeUp)));
  for (const view of overviews) view.draw(moment, Math.min(24, sized(Math.min(16, small))));
}

function redraw() {
  if (!drawPending) requestAnimationFrame(draw);
  drawPending = true;
}

/** A sheet shows the departure, large enough for each container's number, and always in daylight colours. */
function drawForPaper() {
  const [sheetWidth, halfSheet, cell, density] = [1040, 300, 12, 3];
  const replay = new Replay(shown.replay.port);
  replay.seek(replay.length);
  document.documentElement.classList.add("daylight");
  const moment = { ...stow(replay), outlined: [] };
  const pairsAcross = Math.max(1, Math.floor(sheetWidth / (2 * (layout.columns * cell + 26))));
  sideView.draw(moment, null, sheetWidth, density);
  drawStress(replay.port, sideView, moment.theme, density);
  const size = Math.min(22, cellFor(sheetWidth / pairsAcross, 2), Math.max(cell, Math.floor(halfSheet / layout.levels)));
  for (const view of overviews) view.draw(moment, size, density);
  showSymbols();
  document.documentElement.classList.remove("daylight");
}

/** @param {number} port */
function showTables(port) {
  const departure = new Replay(port);
  departure.seek(departure.length);
  showRestows(port);
  showSpecialCargo(departure.places, port);
  showWork(port);
  showStability(port);
  showBalance(port);
  // Every printed page has this in its margin. All but letters and digits is escaped.
  const heading = [ship.name, `voyage ${ship.voyage || data.name}`,
    `departure from ${portName(port)}`].filter(Boolean).join(" · ");
  const escaped = heading.replace(/[^a-zA-Z0-9]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `);
  pageStyle.textContent = `@page { @top-left { content: "${escaped}"; font: 600 10pt system-ui, sans-serif; }` +
    ' @top-right { content: counter(page) " / " counter(pages); font: 10pt system-ui, sans-serif; } }';
}

/** @param {number} place */
function openAt(place) {
  if (place >= 0) chooseBay(cellsOf(place)[0].section.bay);
}

/** @type {Stage} */
export const stage = {
  title: `${ship.name || "vessel"}, ${format(ship.teu)} TEU`,
  heading: [ship.name, ship.voyage && `voyage ${ship.voyage}`].filter(Boolean).join(", "),
  shortfall: shortfall(),
  firstPort: 0,
  opening: Infinity,

  show(replay, emphasis) {
    shown = { replay, emphasis };
    if (!openBay) chooseBay(layout.bays[layout.bays.length >> 1]);
    if (tabledPort !== replay.port) {
      tabledPort = replay.port;
      showTables(replay.port);
    }
    redraw();
  },

  describe(replay) {
    const { action, from, to } = replay.move(replay.done - 1);
    const verb = ["discharged from", "lifted from", "reloaded into", "loaded into"][action];
    return verb ? `${verb} ${placeName(Math.max(from, to))}` : "relocated within the yard";
  },

  zoom(factor) {
    magnification = Math.max(0.5, Math.min(4, factor === 0 ? 1 : magnification * factor));
    redraw();
  },

  at: (position) => shown.replay.places.findIndex((place) => isAt(place, position)),
  shows: (container) => shown.replay.places[container] >= 0,
  follow: (container) => openAt(restows[shown.replay.port].get(container)?.from ?? -1),

  reveal(container) {
    openAt(shown.replay.places[container]);
    requestAnimationFrame(() => byId("bay-panel").scrollIntoView({ block: "nearest" }));
  },
};

for (const [id, step] of Object.entries({ fore: -1, aft: 1 })) {
  byId(id).addEventListener("click", () => chooseBay(layout.bays[layout.bays.findIndex((bay) => bay === openBay) + step]));
}
sideView.canvas.addEventListener("click", (event) => chooseBay(sideView.bayAt(event.offsetX)));
byId("print").addEventListener("click", () => print());
addEventListener("beforeprint", drawForPaper);
addEventListener("afterprint", redraw);
addEventListener("resize", () => !matchMedia("print").matches && redraw());
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", showSymbols);
showSymbols();
showAshore();
showChanges();
if (ship.hasPositions) byId("query").placeholder = "Find id or position";
