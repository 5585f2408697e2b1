// Appended to a report by report_test.cpp. Uses the page as a person would, and leaves what it saw
// in the document's title.

import { replay } from "shared/player.js";
import { views } from "ship/stage.js";

(async () => {
  const get = (id) => document.getElementById(id);
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const seen = { errors: [] };
  addEventListener("error", (event) => seen.errors.push(event.message));
  await pause(100);

  for (const id of ["title", "total", "verdict", "comparison", "legend"]) seen[id] = get(id).textContent;
  seen.injected = document.querySelectorAll("img, b#planted").length + (window.planted ? 1 : 0);
  seen.shipOnDeparture = [];
  get("chart").children[0].click();
  for (let port = 0; port < get("chart").children.length; ++port) {
    press("End");
    seen.shipOnDeparture.push(replay.ship.map((stack) => stack.slice()));
    press("]");
  }

  get("chart").children[0].click();
  const onArrival = JSON.stringify([replay.ship, replay.yard]);
  press("ArrowRight");
  seen.firstMove = get("move").textContent;
  press("End");
  press("Home");
  seen.rewinds = JSON.stringify([replay.ship, replay.yard]) === onArrival;

  views.yard.fit();
  views.yard.draw();
  const [left, bottom] = views.yard.foot(0);
  const [x, y] = [left + views.yard.scale / 2, bottom - views.yard.scale * 0.1];
  seen.pixel = [...get("yard").getContext("2d").getImageData(x, y, 1, 1).data];
  const box = get("yard").getBoundingClientRect();
  get("yard").dispatchEvent(new PointerEvent("pointermove", { clientX: box.left + x, clientY: box.top + y }));
  seen.tooltip = get("tooltip").textContent;

  const scale = views.ship.scale;
  get("ship").dispatchEvent(new WheelEvent("wheel", { deltaY: -100, ctrlKey: true }));
  seen.zooms = views.ship.scale > scale;
  get("fit").click();
  const touch = (type, pointerId, clientX) => get("ship").dispatchEvent(new PointerEvent(type, { pointerId, clientX }));
  touch("pointerdown", 5, 100);
  touch("pointerdown", 6, 150);
  touch("pointermove", 6, 175);
  seen.pinches = views.ship.scale > 1.4 * views.ship.fittingScale;

  press("r");
  seen.relocation = get("move").textContent;
  get("query").value = "k-06";
  get("search").requestSubmit();
  seen.found = get("found").textContent;

  get("chart").children[0].click();
  press(" ");
  seen.playing = get("play").textContent;
  press(" ");
  document.title = `seen:${encodeURIComponent(JSON.stringify(seen))}`;
})();
