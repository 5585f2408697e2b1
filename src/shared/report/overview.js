// The top of the page: the result, and the chart of the ports.

import { byId, element, format } from "shared/dom.js";
import { Action, data, portName, relocatedIn } from "shared/voyage.js";
import { stage } from "ship/stage.js";

export function showResult() {
  const total = data.lifts + data.yardMoves;
  const title = stage.heading && stage.heading !== data.name ? `${stage.heading}: ${data.name}` : data.name;
  document.title = `${title} – restow plan`;
  byId("title").textContent = title;
  byId("subtitle").textContent =
    `${format(data.destinations.length)} containers · ${data.ports.length} ports · ` +
    `${stage.title}${data.method ? ` · method ${data.method}` : ""}`;
  byId("total").textContent = format(total);
  byId("verdict").textContent = stage.shortfall || (total === data.bound ? "optimal" : `gap ${format(total - data.bound)}`);
  byId("verdict").classList.toggle("short", stage.shortfall !== "");
  if (total > 0) byId("split").textContent = `${format(data.lifts)} on the ship, ${format(data.yardMoves)} in yards`;
  for (const [label, value] of Object.entries({ "Lower bound": data.bound, "This plan": total, HR1: data.hr1 })) {
    element(byId("comparison"), "span", label);
    const bar = element(byId("comparison"), "i", "", label === "This plan" ? "own" : "");
    bar.style.width = `${(100 * value) / Math.max(1, total, data.hr1)}%`;
    element(byId("comparison"), "b", format(value));
  }
}

/**
 * Both series have one scale, on which the least relocation still shows.
 * @param {(port: number) => void} choose
 */
export function showChart(choose) {
  const tallestBar = 30;
  const relocations = data.ports.map(() => 0);
  for (const ports of relocatedIn.values()) ports.forEach((port) => ++relocations[port]);
  let aboard = data.origins.filter((origin) => origin < 0).length;
  const load = data.ports.map(({ moves }) => {
    for (let at = 0; at < moves.length; at += 3) {
      if (moves[at] !== Action.relocate) aboard += moves[at] === Action.load || moves[at] === Action.reload ? 1 : -1;
    }
    return aboard;
  });
  const most = Math.max(1, ...load, ...relocations);

  data.ports.forEach((_, port) => {
    const button = element(byId("chart"), "button");
    button.title = `${portName(port)}: ${format(load[port])} aboard, ${format(relocations[port])} relocations`;
    button.addEventListener("click", () => choose(port));
    element(button, "b", format(load[port]));
    const bars = element(button, "span", "", "bars");
    for (const [name, values] of Object.entries({ load, relocations })) {
      element(bars, "i", "", name).style.height = `${Math.ceil((tallestBar * values[port]) / most)}px`;
    }
    element(button, "b", format(relocations[port]), relocations[port] > 0 ? "moved" : "muted");
    element(button, "span", data.ports.length > 8 && !data.ports[port].name ? String(port + 1) : portName(port), "name");
  });
}
