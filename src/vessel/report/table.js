import { byId, element, format } from "shared/dom.js";

/**
 * @template Entry
 * @param {string} id
 * @param {string[]} headings
 * @param {Entry[]} entries
 * @param {(entry: Entry) => string[]} cellsFor
 */
export function fillTable(id, headings, entries, cellsFor) {
  const mostRows = 2000;
  const table = byId(id);
  table.textContent = "";
  const addRow = (/** @type {string} */ tag, /** @type {string[]} */ cells) => {
    const row = element(table, "tr");
    for (const cell of cells) element(row, tag, cell);
  };
  if (entries.length > 0) addRow("th", headings);
  for (const entry of entries.slice(0, mostRows)) addRow("td", cellsFor(entry));
  if (entries.length > mostRows) addRow("th", [`and ${format(entries.length - mostRows)} more`]);
}
