// Paints stacks of containers.

import { colourings } from "shared/colours.js";
import { penOf, themed } from "shared/dom.js";
import { relocatedIn } from "shared/voyage.js";
import { Viewport } from "ship/viewport.js";

/** @typedef {import("shared/colours.js").Emphasis} Emphasis */
/** @typedef {import("ship/viewport.js").Scene} Scene */

export class StackView extends Viewport {
  /** @param {ConstructorParameters<typeof Viewport>} setting */
  constructor(...setting) {
    super(...setting);
    /** @type {Emphasis & {port: number}} */
    this.emphasis = { port: 0, colouring: colourings[0], group: -1, outlined: [] };
    this.theme = themed();
  }

  /**
   * @param {Scene} scene
   * @param {Emphasis & {port: number}} emphasis
   */
  show(scene, emphasis) {
    const reshaped = scene.stacks.length !== this.scene.stacks.length || scene.tiers !== this.scene.tiers;
    this.scene = scene;
    this.emphasis = emphasis;
    if (reshaped) this.fit();
    this.redraw();
  }

  /** @param {number} group */
  shadeOf(group) {
    const fades = this.emphasis.group >= 0 && this.emphasis.group !== group;
    return fades ? { fill: this.theme.faded, ink: this.theme.muted } : this.emphasis.colouring.shades[group];
  }

  draw() {
    const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    const pen = penOf(this.canvas, width, height);
    this.theme = themed();
    const reach = this.pitch;
    const visible = [...this.scene.stacks.keys()].filter((stack) => {
      const [x, y] = this.foot(stack);
      return x > -this.scale && x < width && y > -reach && y < height + reach;
    });
    for (const stack of visible) this.drawStack(pen, stack);
    pen.font = `${Math.min(15, this.scale * 0.55)}px system-ui, sans-serif`;
    for (const stack of visible) this.drawMarks(pen, stack, height);
    if (this.scene.numbered) this.drawNumbers(pen, visible);
    this.drawFrame(pen, visible);
  }

  /**
   * Runs of one colour are one rectangle, which keeps a whole ship quick to draw.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} stack
   */
  drawStack(pen, stack) {
    const [x, y] = this.foot(stack);
    const { floor, ceiling, stacks, tiers } = this.scene;
    const base = floor[stack] || 0;
    const snap = (/** @type {number} */ value) => Math.round(value * devicePixelRatio) / devicePixelRatio;
    const gap = this.scale >= 6 ? 1 : 0;
    const fill = (/** @type {string} */ colour, /** @type {number} */ from, /** @type {number} */ to) => {
      pen.fillStyle = colour;
      const top = snap(y - to * this.scale);
      pen.fillRect(snap(x), top, snap(x + this.scale) - snap(x) - gap, snap(y - from * this.scale) - top - gap);
    };
    const top = ceiling.length > 0 ? ceiling[stack] : tiers;
    if (base > 0) fill(this.theme.steel, 0, base);
    if (top < tiers) fill(this.theme.steel, top, tiers);
    if (this.scene.numbered) fill(this.theme.slot, base, top);
    const containers = stacks[stack];
    const { groupOf } = this.emphasis.colouring;
    for (let from = 0, to = 1; from < containers.length; from = to++) {
      const group = groupOf(containers[from]);
      while (gap === 0 && to < containers.length && groupOf(containers[to]) === group) ++to;
      fill(this.shadeOf(group).fill, base + from, base + to);
    }
  }

  /**
   * Port numbers where they fit, and the marks of relocated and chosen containers.
   * @param {CanvasRenderingContext2D} pen
   * @param {number} stack
   * @param {number} height The canvas's.
   */
  drawMarks(pen, stack, height) {
    const size = this.scale;
    const labelled = size >= 16;
    const [x, foot] = this.foot(stack);
    this.scene.stacks[stack].forEach((container, level) => {
      const y = foot - ((this.scene.floor[stack] || 0) + level + 1) * size;
      if (y < -size || y > height) return;
      const ports = relocatedIn.get(container);
      if (!labelled && !ports) return;
      const { groupOf, mark } = this.emphasis.colouring;
      pen.fillStyle = this.shadeOf(groupOf(container)).ink;
      if (labelled) pen.fillText(mark(container), x + size * (ports ? 0.4 : 0.5), y + size * 0.55);
      if (!ports) return;
      const here = ports.includes(this.emphasis.port);
      if (size >= 9) {
        pen.fillText(here ? "×" : "•", x + size * (labelled ? 0.78 : 0.45), y + size * (labelled ? 0.24 : 0.5));
      } else if (here) {
        pen.fillRect(x + size * 0.2, y + size * 0.2, size * 0.55, size * 0.55);
      }
    });
  }

  /**
   * As many of the stacks' and tiers' numbers as have room.
   * @param {CanvasRenderingContext2D} pen
   * @param {number[]} visible
   */
  drawNumbers(pen, visible) {
    const { bay, tiers } = this.scene;
    const size = this.scale;
    const stride = (/** @type {number} */ pixels, /** @type {number} */ least) =>
      [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000].find((step) => step * pixels >= least) || 10000;
    const unit = size < 24 && bay > 0 ? bay : 1;
    const everyStack = unit * stride(unit * size, size < 24 ? 44 : 24);
    const everyTier = stride(size, 12);
    pen.font = "10px system-ui, sans-serif";
    pen.fillStyle = this.theme.muted;
    let band = -1;
    for (const stack of visible) {
      const [x, y] = this.foot(stack);
      pen.textAlign = size < 24 ? "left" : "center";
      if (stack % everyStack === 0) pen.fillText(String(stack + 1), x + (size < 24 ? 0 : size / 2), y + 7);
      if (Math.floor(stack / this.perBand) === band) continue;
      band = Math.floor(stack / this.perBand);
      const right = Math.max(x - 3, 18);
      pen.clearRect(right - 18, y - tiers * size, 20, tiers * size);
      pen.textAlign = "right";
      for (let tier = Math.min(everyTier, tiers); tier <= tiers; tier += everyTier) {
        pen.fillText(String(tier), right, y - (tier - 0.5) * size);
      }
    }
  }

  /**
   * The height limit and the outlines.
   * @param {CanvasRenderingContext2D} pen
   * @param {number[]} visible
   */
  drawFrame(pen, visible) {
    const { stacks, limit, floor } = this.scene;
    const size = this.scale;
    pen.beginPath();
    let previous = -2;
    for (const stack of visible) {
      const [x, y] = this.foot(stack);
      if (stack !== previous + 1 || stack % this.perBand === 0) pen.moveTo(x, y - limit * size - 0.5);
      pen.lineTo(x + size, y - limit * size - 0.5);
      previous = stack;
    }
    pen.lineWidth = size >= 16 ? 2.5 : 1.5;
    pen.strokeStyle = this.theme.red;
    pen.setLineDash([6, 4]);
    if (limit > 0) pen.stroke();
    pen.setLineDash([]);
    pen.strokeStyle = this.theme.ink;
    pen.lineWidth = 2;
    for (const stack of visible) {
      for (const container of this.emphasis.outlined) {
        const level = stacks[stack].indexOf(container);
        if (level < 0) continue;
        const [x, y] = this.foot(stack);
        const spare = Math.max(0, 6 - size / 2);
        const side = size - 1 + 2 * spare;
        pen.strokeRect(x - spare, y - ((floor[stack] || 0) + level + 1) * size - spare, side, side);
      }
    }
  }
}
