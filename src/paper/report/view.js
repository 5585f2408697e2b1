// Paints stacks of containers.
"use strict";
/* global data, colourOf, relocatedIn, Viewport */
/* exported StackView */

/**
 * @typedef {object} Emphasis
 * @property {number} port
 * @property {number} destination The one singled out, or -1.
 * @property {number[]} outlined Containers.
 */

class StackView extends Viewport {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {(container: number, place: string, event: PointerEvent) => void} onHover
   */
  constructor(canvas, onHover) {
    super(canvas, onHover);
    /** @type {Emphasis} */
    this.emphasis = { port: 0, destination: -1, outlined: [] };
  }

  /**
   * @param {Scene} scene
   * @param {Emphasis} emphasis
   */
  show(scene, emphasis) {
    const reshaped = scene.stacks.length !== this.scene.stacks.length || scene.tiers !== this.scene.tiers;
    this.scene = scene;
    this.emphasis = emphasis;
    if (reshaped) this.fit();
    this.redraw();
  }

  /** @param {number} destination */
  fades(destination) {
    return this.emphasis.destination >= 0 && this.emphasis.destination !== destination;
  }

  draw() {
    const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    this.canvas.width = width * devicePixelRatio;
    this.canvas.height = height * devicePixelRatio;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    const reach = this.bandHeight * this.scale;
    const visible = [...this.scene.stacks.keys()].filter((stack) => {
      const [x, y] = this.foot(stack);
      return x > -this.scale && x < width && y > -reach && y < height + reach;
    });
    for (const stack of visible) this.drawStack(pen, stack);
    pen.font = `${Math.min(15, this.scale * 0.55)}px system-ui, sans-serif`;
    for (const stack of visible) this.drawMarks(pen, stack, height);
    this.drawFrame(pen, visible);
  }

  /**
   * Runs of one destination are one rectangle, which keeps a whole ship quick to draw.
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
    if (base > 0) fill("#4b5763", 0, base);
    if (this.scene.numbered) fill("#edf0f3", base, ceiling.length > 0 ? ceiling[stack] : tiers);
    const containers = stacks[stack];
    for (let from = 0, to = 1; from < containers.length; from = to++) {
      const destination = data.destinations[containers[from]];
      while (gap === 0 && to < containers.length && data.destinations[containers[to]] === destination) ++to;
      fill(this.fades(destination) ? "#d5dae0" : colourOf[destination].fill, base + from, base + to);
    }
  }

  /**
   * Destination numbers where they fit, and the marks of relocated and chosen containers.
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
      const destination = data.destinations[container];
      pen.fillStyle = this.fades(destination) ? "#5b6875" : colourOf[destination].ink;
      if (labelled) pen.fillText(String(destination + 1), x + size * (ports ? 0.4 : 0.5), y + size * 0.55);
      if (!ports) return;
      const here = ports.includes(this.emphasis.port);
      if (size >= 9) {
        pen.fillText(here ? "×" : "•", x + size * (labelled ? 0.78 : 0.45), y + size * (labelled ? 0.24 : 0.5));
      } else if (here) {
        pen.fillStyle = "#000";
        pen.fillRect(x + size * 0.2, y + size * 0.2, size * 0.55, size * 0.55);
      }
    });
  }

  /**
   * The height limit, the stacks' numbers, and the outlines.
   * @param {CanvasRenderingContext2D} pen
   * @param {number[]} visible
   */
  drawFrame(pen, visible) {
    const { stacks, limit, floor, numbered, bay, tiers } = this.scene;
    const size = this.scale;
    const room = (this.bandHeight - tiers) * size;
    const unit = size < 24 && bay > 0 ? bay : 1;
    const every = unit * ([1, 2, 5, 10, 20, 50, 100, 500].find((step) => step * unit * size >= (size < 24 ? 44 : 24)) || 1000);
    pen.font = "10px system-ui, sans-serif";
    pen.fillStyle = "#5b6875";
    pen.textAlign = size < 24 ? "left" : "center";
    pen.beginPath();
    let previous = -2;
    for (const stack of visible) {
      const [x, y] = this.foot(stack);
      if (numbered && room >= 9 && stack % every === 0) {
        pen.fillText(String(stack + 1), x + (size < 24 ? 0 : size / 2), y + Math.min(10, room / 2 + 1));
      }
      if (stack !== previous + 1 || stack % this.perBand === 0) pen.moveTo(x, y - limit * size - 0.5);
      pen.lineTo(x + size, y - limit * size - 0.5);
      previous = stack;
    }
    pen.lineWidth = size >= 16 ? 2.5 : 1.5;
    pen.strokeStyle = "#c1121f";
    pen.setLineDash([6, 4]);
    if (limit > 0) pen.stroke();
    pen.setLineDash([]);
    pen.strokeStyle = "#000";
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
