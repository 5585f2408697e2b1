// Draws a section as planners do: the hold, its covers and the deck, with rows and tiers.

import { penOf } from "shared/dom.js";
import { layout } from "ship/layout.js";
import { Half, has, ship, Trait, twoDigits } from "ship/ship.js";
import { drawBox, drawPlug } from "ship/symbols.js";

/** @typedef {import("shared/colours.js").Emphasis} Emphasis */
/** @typedef {import("ship/replay.js").Restow} Restow */
/** @typedef {import("ship/layout.js").Section} Section */

/**
 * What is shown.
 * @typedef {Emphasis & {theme: Record<string, string>, restows: Map<number, Restow>}} Moment
 */

/**
 * @param {Moment} moment
 * @param {number} group
 */
export function shadeIn({ colouring, group: singledOut, theme }, group) {
  return singledOut >= 0 && singledOut !== group ? { fill: theme.faded, ink: theme.muted } : colouring.shades[group];
}

export class SectionView {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Section} section
   */
  constructor(canvas, section) {
    this.canvas = canvas;
    this.section = section;
    this.size = 1; // of a cell, in pixels
  }

  /** Whether rows and tiers have room for their numbers. */
  get numbered() {
    return this.size >= 11;
  }

  /** @param {number} column */
  left(column) {
    return (this.numbered ? 17 : 2) + column * this.size;
  }

  /** @param {number} level */
  top(level) {
    const coverGap = level < layout.holdLevels ? Math.max(5, this.size * 0.4) : 0;
    return (this.numbered ? 28 : 16) + (layout.levels - 1 - level) * this.size + coverGap;
  }

  /**
   * The container at a pixel, or -1.
   * @param {number} x
   * @param {number} y
   */
  containerAt(x, y) {
    const column = Math.floor((x - this.left(0)) / this.size);
    for (let level = 0; level < layout.levels && column >= 0 && column < layout.columns; ++level) {
      if (y >= this.top(level) && y < this.top(level) + this.size) return this.section.cells[level * layout.columns + column];
    }
    return -1;
  }

  /**
   * @param {Moment} moment
   * @param {number} size
   */
  draw(moment, size, density = devicePixelRatio) {
    this.size = size;
    const [width, height] = [this.left(layout.columns) + 2, Math.ceil(this.top(0) + size + (this.numbered ? 13 : 5))];
    const pen = penOf(this.canvas, width, height, density);
    Object.assign(this.canvas.style, { width: `${width}px`, height: `${height}px` });
    this.drawSlots(pen, moment.theme);
    this.drawCovers(pen, moment.theme);
    this.drawLabels(pen, moment.theme);
    this.drawCargo(pen, moment);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Record<string, string>} theme
   */
  drawSlots(pen, theme) {
    for (const { stack, half } of this.section.parts) {
      const { column, level } = layout.spots[stack];
      const { tiers, plugs, plugHalf } = ship.stacks[stack];
      for (let tier = 0; tier < tiers; ++tier) {
        pen.fillStyle = theme.slot;
        pen.fillRect(this.left(column), this.top(level + tier), this.size - 1, this.size - 1);
        pen.fillStyle = theme.edge;
        const empty = this.section.cells[(level + tier) * layout.columns + column] < 0;
        if (empty && plugs[tier] > (plugHalf === Half.both || plugHalf === half ? 0 : 1)) {
          drawPlug(pen, this.left(column), this.top(level + tier), this.size - 1);
        }
      }
    }
  }

  /**
   * A cover spans the deck stacks that stand on it.
   * @param {CanvasRenderingContext2D} pen
   * @param {Record<string, string>} theme
   */
  drawCovers(pen, theme) {
    const stacks = this.section.parts.map(({ stack }) => stack);
    const covers = new Set(stacks.flatMap((stack) => (ship.stacks[stack].deck ? [] : ship.stacks[stack].under)));
    const top = this.top(layout.holdLevels) + this.size;
    pen.fillStyle = theme.steel;
    for (const cover of covers) {
      const on = stacks.filter((stack) => ship.stacks[stack].deck && ship.stacks[stack].on.includes(cover));
      const columns = on.map((stack) => layout.spots[stack].column);
      if (columns.length === 0) continue;
      const [left, right] = [this.left(Math.min(...columns)), this.left(Math.max(...columns) + 1)];
      pen.fillRect(left + 1, top + 0.5, right - left - 3, this.top(layout.holdLevels - 1) - top - 2);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Record<string, string>} theme
   */
  drawLabels(pen, theme) {
    const { name, bay, parts } = this.section;
    const paired = ship.hasPositions && bay.sections.length > 1 && bay.sections[0] === this.section;
    pen.fillStyle = theme.ink;
    pen.font = "600 12px system-ui, sans-serif";
    pen.fillText(`Bay ${name}${paired ? ` (${bay.name})` : ""}`, this.left(layout.columns / 2), 8);
    if (!this.numbered) return;
    pen.fillStyle = theme.muted;
    pen.font = `${Math.min(11, this.size * 0.68)}px system-ui, sans-serif`;
    for (let level = 0; level < layout.levels; ++level) pen.fillText(layout.levelName(level), 8, this.top(level) + this.size / 2);
    const rows = new Map(parts.map(({ stack }) => [`${ship.stacks[stack].deck} ${layout.spots[stack].column}`, stack]));
    for (const stack of rows.values()) {
      const { row, deck } = ship.stacks[stack];
      const x = this.left(layout.spots[stack].column + 0.5);
      if (row !== null) pen.fillText(twoDigits(row), x, deck ? 22 : this.top(0) + this.size + 6);
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Moment} moment
   */
  drawCargo(pen, moment) {
    const { colouring, outlined, restows, theme } = moment;
    const { size } = this;
    const weighed = size >= 28 && colouring.name !== "Weight";
    const fore = this.section.bay.sections[this.section.bay.sections.indexOf(this.section) - 1];
    pen.font = `${Math.min(14, size * (weighed ? 0.31 : 0.5))}px system-ui, sans-serif`;
    this.section.cells.forEach((container, cell) => {
      if (container < 0) return;
      const [x, y] = [this.left(cell % layout.columns), this.top(Math.floor(cell / layout.columns))];
      const restow = restows.get(container);
      drawBox(pen, x, y, size - 1, {
        colours: shadeIn(moment, colouring.groupOf(container)),
        traits: ship.boxes.traits[container],
        tail: !has(container, Trait.twenty) && fore?.cells[cell] === container,
        restow: restow && (restow.forCover ? "cover" : "stack"),
        mark: this.numbered ? colouring.mark(container) : "",
        note: weighed ? `${Math.round(ship.boxes.weights[container] / 1000)}t` : "",
      });
      if (!outlined.includes(container)) return;
      pen.strokeStyle = theme.ink;
      pen.lineWidth = 3;
      pen.strokeRect(x, y, size - 1, size - 1);
    });
  }
}
