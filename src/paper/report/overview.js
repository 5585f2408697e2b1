// The top of the page: the result, and the chart of the ports.
"use strict";
/* global data, byId, element, format, portName, relocatedIn */
/* exported showResult, showChart */

function showResult() {
  const total = data.ship + data.yard;
  document.title = `${data.name} – restow plan`;
  byId("title").textContent = data.name;
  byId("subtitle").textContent =
    `${format(data.destinations.length)} containers · ${data.ports.length} ports · ` +
    `ship of ${format(data.onboard.length)} stacks × ${data.tiers} tiers${data.method ? ` · method ${data.method}` : ""}`;
  byId("total").textContent = format(total);
  byId("verdict").textContent = total === data.bound ? "optimal" : `gap ${format(total - data.bound)}`;
  if (total > 0) byId("split").textContent = `${format(data.ship)} on the ship, ${format(data.yard)} in yards`;
  for (const [label, value] of Object.entries({ "Lower bound": data.bound, "This plan": total, HR1: data.hr1 })) {
    element(byId("comparison"), "span", label);
    const bar = element(byId("comparison"), "i", "", label === "This plan" ? "own" : "");
    bar.style.width = `${(100 * value) / Math.max(1, total, data.hr1)}%`;
    element(byId("comparison"), "b", format(value));
  }
}

/**
 * Each series has its own scale, since relocations are often a thousandth of the load.
 * @param {(port: number) => void} choose
 */
function showChart(choose) {
  const tallestBar = 66;
  const relocations = data.ports.map(() => 0);
  for (const ports of relocatedIn.values()) ports.forEach((port) => ++relocations[port]);
  const series = { load: data.ports.map((port) => port.load), relocations };
  data.ports.forEach((_, port) => {
    const button = element(byId("chart"), "button");
    button.title = `${portName(port)}: ${format(series.load[port])} aboard, ${format(relocations[port])} relocations`;
    button.addEventListener("click", () => choose(port));
    const bars = element(button, "span", "", "bars");
    for (const [name, values] of Object.entries(series)) {
      const bar = element(element(bars, "span", format(values[port])), "i", "", name);
      bar.style.height = `${Math.ceil((tallestBar * values[port]) / Math.max(1, ...values))}px`;
    }
    element(button, "span", portName(port), "name");
  });
}
