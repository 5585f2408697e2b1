// The ship from starboard. Each tier of a section shows the shares of its slots by colour.

import { penOf } from "shared/dom.js";
import { cellsOf, layout } from "ship/layout.js";
import { shadeIn } from "ship/sections.js";
import { ship } from "ship/ship.js";

/** @typedef {import("ship/layout.js").Bay} Bay */
/** @typedef {import("ship/sections.js").Moment} Moment */
/** @typedef {import("ship/layout.js").Section} Section */

export class SideView {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    /** @type {Map<Section, number>} Each one's distance from the bow, in sections. */
    this.offsets = new Map();
    this.length = 0;
    for (const bay of layout.bays) {
      for (const section of bay.sections) this.offsets.set(section, this.length++);
      this.length += 0.22;
    }
    /** @type {Map<Section, number[]>} By level. */
    this.slots = new Map(layout.sections.map((section) => {
      const slots = new Array(layout.levels).fill(0);
      for (const { stack } of section.parts) {
        for (let tier = 0; tier < ship.stacks[stack].tiers; ++tier) ++slots[layout.spots[stack].level + tier];
      }
      return [section, slots];
    }));
    // Pixels.
    this.wide = this.tall = this.overhang = 1;
  }

  /** @param {Section} section */
  left(section) {
    return this.overhang * 0.6 + (this.length - 1 - Number(this.offsets.get(section))) * this.wide;
  }

  /**
   * The pixel of a point along the ship, by the sections on either side of it.
   * @param {number} x Metres.
   */
  leftOf(x) {
    const marks = layout.bays.map(({ sections }) => {
      const stacks = sections.flatMap(({ parts }) => parts.map(({ stack }) => ship.stacks[stack].base[0]));
      const left = this.left(sections[sections.length - 1]) + (sections.length * this.wide) / 2;
      return { x: stacks.reduce((a, b) => a + b) / stacks.length, left };
    });
    const next = marks.findIndex((mark) => mark.x < x);
    const [fore, aft] = next > 0 ? marks.slice(next - 1) : [marks[0], marks[marks.length - 1]];
    if (fore.x === aft.x) return fore.left + ((x - fore.x) * this.wide) / 6.1;
    return fore.left + ((x - fore.x) * (aft.left - fore.left)) / (aft.x - fore.x);
  }

  /** @param {number} level */
  top(level) {
    return 16 + (layout.levels - 1 - level) * this.tall + (level < layout.holdLevels ? 4 : 0);
  }

  /** @param {number} x */
  bayAt(x) {
    return layout.sections.find((section) => x >= this.left(section) - this.wide * 0.22)?.bay;
  }

  /**
   * @param {Moment} moment
   * @param {Bay | null} chosen
   * @param {number} room The width that it may take.
   */
  draw(moment, chosen, room, density = devicePixelRatio) {
    this.overhang = Math.min(60, room / 16);
    this.wide = Math.min(56, (room - 1.6 * this.overhang) / this.length);
    this.tall = Math.max(3, Math.min(this.wide * 0.43, 170 / layout.levels));
    const [width, keel] = [this.length * this.wide + 1.6 * this.overhang, this.top(0) + this.tall + 6];
    const pen = penOf(this.canvas, width, keel + 18, density);
    Object.assign(this.canvas.style, { width: `${width}px`, height: `${keel + 18}px` });

    const deck = Math.min(this.top(layout.holdLevels - 1) - 2, keel - 8);
    const hull = new Path2D(`M1 ${deck}H${width - this.overhang}L${width - 1} ${deck - 8}` +
      `Q${width - this.overhang * 0.7} ${(deck + keel) / 2} ${width - this.overhang * 0.55} ${keel - 4}q0 4 -8 4` +
      `H${this.overhang * 0.55}Q4 ${keel} 1 ${(deck + keel) / 2}Z`);
    pen.strokeStyle = moment.theme.steel;
    pen.lineWidth = 1.5;
    pen.stroke(hull);
    for (const section of layout.sections) this.drawSection(pen, section, moment);
    this.drawLabels(pen, moment, chosen, keel);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Section} section
   * @param {Moment} moment
   */
  drawSection(pen, section, moment) {
    const wide = this.wide - (this.wide > 8 ? 1 : 0);
    const tall = this.tall - (this.tall > 5 ? 1 : 0);
    this.slots.get(section)?.forEach((slots, level) => {
      const cargo = section.cells.subarray(level * layout.columns, (level + 1) * layout.columns).filter((cell) => cell >= 0);
      const groups = cargo.map(moment.colouring.groupOf).sort();
      const share = wide / Math.max(slots, groups.length);
      pen.fillStyle = moment.theme.slot;
      if (slots > 0) pen.fillRect(this.left(section), this.top(level), wide, tall);
      for (let from = 0, to = 1; from < groups.length; from = to++) {
        while (groups[to] === groups[from]) ++to;
        pen.fillStyle = shadeIn(moment, groups[from]).fill;
        pen.fillRect(this.left(section) + from * share, this.top(level), (to - from) * share, tall);
      }
    });
  }

  /**
   * Under each bay its number, and over it the restows from it.
   * @param {CanvasRenderingContext2D} pen
   * @param {Moment} moment
   * @param {Bay | null} chosen
   * @param {number} keel
   */
  drawLabels(pen, { restows, theme }, chosen, keel) {
    const lifted = [...restows.values()].map(({ from }) => cellsOf(from)[0].section.bay);
    const every = Math.ceil(9 / this.wide);
    layout.bays.forEach((bay, index) => {
      const span = bay.sections.length * this.wide;
      const left = this.left(bay.sections[bay.sections.length - 1]);
      const count = lifted.filter((other) => other === bay).length;
      pen.font = `600 ${span < 30 ? 9 : 11}px system-ui, sans-serif`;
      pen.fillStyle = theme.red;
      if (count > 0) pen.fillText(span < 18 ? "•" : String(count), left + span / 2, 8);
      pen.fillStyle = bay === chosen ? theme.blue : theme.muted;
      if (index % every === 0) pen.fillText(bay.name, left + span / 2, keel + 10);
      pen.strokeStyle = theme.blue;
      if (bay === chosen) pen.strokeRect(left - 2, 1, span + 3, keel + 16);
    });
  }
}
