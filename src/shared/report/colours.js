// What the colours of containers stand for.

import { data, portName } from "shared/voyage.js";

/**
 * A way of sorting containers into groups, each with a colour.
 * @typedef {object} Colouring
 * @property {string} name
 * @property {(container: number) => number} groupOf
 * @property {(group: number) => string} label
 * @property {(container: number) => string} mark What to write on a container.
 * @property {{fill: string, ink: string}[]} shades By group.
 */

/**
 * What to draw the eye to.
 * @typedef {object} Emphasis
 * @property {Colouring} colouring
 * @property {number} group The one singled out, or -1.
 * @property {number[]} outlined Containers.
 */

/**
 * A colour, and that of text on it.
 * @param {number} rgb
 */
export function shade(rgb) {
  const lightness = 0.3 * (rgb >> 16) + 0.6 * ((rgb >> 8) & 255) + 0.1 * (rgb & 255);
  return { fill: `#${rgb.toString(16).padStart(6, "0")}`, ink: lightness > 135 ? "#000" : "#fff" };
}

/**
 * The first eight are Okabe and Ito's, which can be told apart with any common colour blindness. After
 * those, each differs from the next in lightness as well as in hue.
 * @param {number} index
 */
export function distinctShade(index) {
  const colours = [
    0x0072b2, 0xe69f00, 0x009e73, 0xf0e442, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xbbbbbb, 0x6a3d9a, 0xa8e07a, 0x8c4a1f, 0xffc2d1,
    0x1f6b3a, 0xc9b3f5, 0xb3123f, 0x8ff0e0, 0x6b6b12, 0xffd9a0, 0x2f3fb5, 0xff7f6b, 0x0f5f6b, 0xe040c8, 0x5c6670,
  ];
  return shade(colours[index % colours.length]);
}

/** @type {Colouring[]} */
export const colourings = [
  {
    name: "Destination",
    groupOf: (container) => data.destinations[container],
    label: portName,
    mark: (container) => String(data.destinations[container] + 1),
    // From the last port backwards, since the far destinations take up most of the picture.
    shades: data.ports.map((_, port) => distinctShade(data.ports.length - 1 - port)),
  },
  {
    name: "Load port",
    groupOf: (container) => data.origins[container] + 1,
    label: (group) => (group === 0 ? "On board" : portName(group - 1)),
    mark: (container) => (data.origins[container] < 0 ? "" : String(data.origins[container] + 1)),
    shades: [shade(0x8a98a6), ...data.ports.map((_, port) => distinctShade(port))],
  },
];
