// The controls: choosing a port, stepping and playing through its moves, and searching.

import { colourings } from "shared/colours.js";
import { byId, element, format } from "shared/dom.js";
import { showChart, showResult } from "shared/overview.js";
import { data, idOf, isRelocation, portName, relocatedIn, routeOf } from "shared/voyage.js";
import { Replay } from "ship/replay.js";
import { stage } from "ship/stage.js";

/** @typedef {import("shared/colours.js").Emphasis} Emphasis */

/**
 * What each kind of ship provides as `stage`, beside its class Replay.
 * @typedef {object} Stage
 * @property {string} title The ship in a few words.
 * @property {string} [heading] What names the voyage, beside the instance's name.
 * @property {(position: string) => number} [at] The container that is there now, or -1.
 * @property {string} shortfall What keeps the plan from being whole; empty if nothing does.
 * @property {number} firstPort The port to open at.
 * @property {number} opening The move that a port is first shown at.
 * @property {(replay: Replay, emphasis: Emphasis) => void} show
 * @property {(replay: Replay) => string} describe What the last move did with its container.
 * @property {(factor: number) => void} zoom 0 is to fit.
 * @property {(container: number) => boolean} shows
 * @property {(container: number) => void} reveal Brings it into sight, large enough to make out.
 * @property {(container: number) => void} follow Keeps it in sight after its move.
 */

const zoomStep = 1.5;

export let replay = new Replay(0);
let colouring = colourings[0];
let singledOut = -1; // one of its groups
let found = -1; // a container
let playing = 0; // the pending animation frame

function describeMoment() {
  const { port, done, length } = replay;
  if (done === 0) return `On arrival in ${portName(port)}. ${format(length)} moves follow.`;
  const { container } = replay.move(done - 1);
  const when = done === length ? `On departure from ${portName(port)}. Last move` : `Move ${format(done)} of ${format(length)}`;
  return `${when}: container ${idOf(container)} (${routeOf(container)}) ` +
    `${stage.describe(replay)}.`;
}

function render() {
  const midway = replay.done > 0 && replay.done < replay.length;
  const outlined = midway ? [found, replay.move(replay.done - 1).container] : [found];
  stage.show(replay, { colouring, group: singledOut, outlined });
  byId("move").textContent = describeMoment();
  byId("slider").max = String(replay.length);
  byId("slider").value = String(replay.done);
  byId("port").value = String(replay.port);
  [...byId("chart").children].forEach((button, port) => button.setAttribute("aria-pressed", String(port === replay.port)));
}

/** @param {number} port */
function goTo(port, done = 0) {
  if (port < 0 || port >= data.ports.length) return;
  if (port !== replay.port) replay = new Replay(port);
  replay.seek(Math.max(0, Math.min(replay.length, done)));
  render();
}

/** @param {number} port */
function choosePort(port) {
  goTo(port, stage.opening);
}

/**
 * From either end of a port, a step leads into the next.
 * @param {number} moves
 */
function step(moves) {
  if (moves > 0 && replay.done === replay.length) goTo(replay.port + 1);
  else if (moves < 0 && replay.done === 0) goTo(replay.port - 1, Infinity);
  else goTo(replay.port, replay.done + moves);
}

function nextRelocation() {
  for (let turn = 0; turn <= data.ports.length; ++turn) {
    const port = (replay.port + turn) % data.ports.length;
    const { moves } = data.ports[port];
    for (let index = turn === 0 ? replay.done : 0; 3 * index < moves.length; ++index) {
      if (!isRelocation(moves[3 * index])) continue;
      goTo(port, index + 1);
      stage.follow(moves[3 * index + 1]);
      return;
    }
  }
}

/** @param {boolean} on */
function play(on) {
  cancelAnimationFrame(playing);
  playing = 0;
  byId("play").textContent = on ? "Pause" : "Play";
  if (!on) return;
  const finished = () => replay.port === data.ports.length - 1 && replay.done === replay.length;
  if (finished()) goTo(0);
  let before = performance.now();
  let due = 1;
  const frame = () => {
    const now = performance.now();
    due += (Math.min(now - before, 250) / 1000) * Number(byId("speed").value);
    before = now;
    if (due >= 1) step(Math.floor(due));
    due %= 1;
    if (finished()) play(false);
    else playing = requestAnimationFrame(frame);
  };
  playing = requestAnimationFrame(frame);
}

/** Shows the container where it is now or, if it is out of sight, where it starts. */
function search() {
  const query = byId("query").value.trim();
  const lower = query.toLowerCase();
  /** @type {((id: string) => boolean)[]} */
  const tests = [(id) => id === query, (id) => id.toLowerCase() === lower, (id) => id.toLowerCase().includes(lower)];
  found = -1;
  for (const test of tests) {
    if (found < 0 && query) found = data.destinations.findIndex((_, container) => test(idOf(container)));
    if (found < 0 && test === tests[0]) found = stage.at?.(query) ?? -1;
  }
  byId("found").textContent = found >= 0 ? `Found ${idOf(found)}: ${routeOf(found)}` : query && `No container matches “${query}”`;
  render();
  if (found < 0) return;
  play(false);
  if (!stage.shows(found)) goTo(Math.max(0, data.origins[found]));
  if (!stage.shows(found)) goTo(replay.port, Infinity);
  stage.reveal(found);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  if (event.ctrlKey || event.metaKey || event.altKey || target.id === "query") return;
  if (target.tagName === "SELECT" || (event.key === " " && target.matches("button:focus-visible"))) return;
  const stride = event.shiftKey ? 100 : 1;
    /** @type {Record<string, () => void>} */
  const keys = {
    ArrowRight: () => step(stride),
    ArrowLeft: () => step(-stride),
    Home: () => goTo(replay.port),
    End: () => goTo(replay.port, Infinity),
    "]": () => choosePort(replay.port + 1),
    "[": () => choosePort(replay.port - 1),
    " ": () => play(playing === 0),
    r: nextRelocation,
    R: nextRelocation,
    "+": () => stage.zoom(zoomStep),
    "=": () => stage.zoom(zoomStep),
    "-": () => stage.zoom(1 / zoomStep),
    0: () => stage.zoom(0),
    "/": () => byId("query").focus(),
  };
  if (!(event.key in keys)) return;
  event.preventDefault();
  keys[event.key]();
}

function showLegend() {
  byId("legend").textContent = "";
  const groups = new Set(data.destinations.map((_, container) => colouring.groupOf(container)));
  for (const group of [...groups].sort((a, b) => a - b)) {
    const button = element(byId("legend"), "button");
    element(button, "i").style.background = colouring.shades[group].fill;
    button.append(colouring.label(group));
    button.addEventListener("click", () => {
      singledOut = singledOut === group ? -1 : group;
      for (const other of byId("legend").children) {
        other.setAttribute("aria-pressed", String(other === button && singledOut >= 0));
      }
      render();
    });
  }
}

/** Opens at "#port=3&move=120" if the address says so. */
function openAtAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const port = Math.floor(Number(address.get("port"))) || stage.firstPort + 1;
  const move = address.has("move") ? Math.floor(Number(address.get("move"))) || 0 : stage.opening;
  goTo(Math.max(1, Math.min(data.ports.length, port)) - 1, move);
}

function start() {
  showResult();
  showChart(choosePort);
  showLegend();
  data.ports.forEach((_, port) => byId("port").append(new Option(portName(port), String(port))));
  const speeds = [2, 10, 100, 1000, 10000];
  const busiest = Math.max(...data.ports.map((port) => port.moves.length / 3));
  const usual = speeds.find((speed) => busiest / speed < 40);
  for (const speed of speeds) {
    byId("speed").append(new Option(`${format(speed)} moves/s`, String(speed), false, speed === usual));
  }
  byId("relocation").disabled = relocatedIn.size === 0;

  const clicks = {
    first: () => goTo(replay.port),
    back: () => step(-1),
    play: () => play(playing === 0),
    forward: () => step(1),
    last: () => goTo(replay.port, Infinity),
    relocation: nextRelocation,
    smaller: () => stage.zoom(1 / zoomStep),
    fit: () => stage.zoom(0),
    larger: () => stage.zoom(zoomStep),
  };
  for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
  byId("port").addEventListener("change", () => choosePort(Number(byId("port").value)));
  byId("slider").addEventListener("input", () => goTo(replay.port, Number(byId("slider").value)));
  byId("search").addEventListener("submit", (event) => {
    event.preventDefault();
    search();
  });
  for (const { name } of colourings) byId("colouring").append(new Option(name));
  byId("colouring").addEventListener("change", () => {
    colouring = colourings.find(({ name }) => name === byId("colouring").value) || colouring;
    singledOut = -1;
    showLegend();
    render();
  });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", render);
  addEventListener("scroll", () => (byId("tooltip").hidden = true));
  document.addEventListener("keydown", onKey);
  addEventListener("hashchange", openAtAddress);
  openAtAddress();
}

start();
