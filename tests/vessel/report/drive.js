// Appended to a report by report_test.cpp. Uses the page as a person would, and leaves what it saw
// in the document's title.

import { replay } from "shared/player.js";
import { idOf } from "shared/voyage.js";
import { cellsOf, layout } from "ship/layout.js";
import { placeName } from "ship/ship.js";
import { closeUps, draw } from "ship/stage.js";

(async () => {
  const get = (id) => document.getElementById(id);
  const seen = { errors: [] };
  addEventListener("error", (event) => seen.errors.push(event.message));
  await new Promise((resolve) => setTimeout(resolve, 100));

  get("chart").children[0].click();
  draw();
  for (const id of ["verdict", "side-caption", "restows-caption", "restows", "ashore", "balance", "condition", "stability",
    "unseaworthy", "tanks",
    "moves", "cranes", "reefers", "dangerous", "gauge", "stack-weights", "yard-caption", "title"]) seen[id] = get(id).textContent;
  seen.stress = get("stress").hidden ? 0 : get("stress").width;
  seen.margin = document.head.lastElementChild.textContent;
  seen.bays = layout.bays.map((bay) => bay.sections.map(({ name }) => name));
  seen.positions = {};
  replay.places.forEach((place, container) => place >= 0 && (seen.positions[idOf(container)] = placeName(place)));
  seen.drawn = new Set(layout.sections.flatMap(({ cells }) => [...cells])).size - 1;

  get("colouring").value = "Weight";
  get("colouring").dispatchEvent(new Event("change"));
  seen.legend = get("legend").textContent;
  const container = replay.places.findIndex((place) => place >= 0);
  get("query").value = placeName(replay.places[container]);
  get("search").requestSubmit();
  seen.found = get("found").textContent;
  get("query").value = idOf(container);
  get("search").requestSubmit();
  draw();
  const { section, cell } = cellsOf(replay.places[container])[0];
  const view = closeUps.find((other) => other.section === section);
  const [x, y] = [view.left(cell % layout.columns + 0.5), view.top(Math.floor(cell / layout.columns)) + view.size / 2];
  const box = view.canvas.getBoundingClientRect();
  view.canvas.dispatchEvent(new PointerEvent("pointerdown", { clientX: box.left + x, clientY: box.top + y }));
  seen.tooltip = get("tooltip").textContent;

  get("first").click();
  dispatchEvent(new Event("beforeprint"));
  seen.printed = get("bays-caption").textContent;
  document.title = `seen:${encodeURIComponent(JSON.stringify(seen))}`;
})();
