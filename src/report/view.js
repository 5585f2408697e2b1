// Draws stacks of containers on a canvas that can be zoomed and panned.
"use strict";
/* global data, colourOf, relocatedIn */
/* exported StackView */

/**
 * @typedef {object} Scene
 * @property {number[][]} stacks
 * @property {number} tiers
 * @property {number} bay Stacks in a bay; 0 if there are no bays.
 * @property {number[]} floor By stack; empty for none.
 * @property {number[]} ceiling
 * @property {number} limit The height limit; 0 for none.
 * @property {boolean} numbered Whether the stacks' numbers mean anything.
 */
/**
 * @typedef {object} Emphasis
 * @property {number} port
 * @property {number} destination The one singled out, or -1.
 * @property {number[]} outlined Containers.
 */

/** A long row of stacks is wrapped into bands, like text. One cell is the unit of length. */
class StackView {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {(container: number, place: string, event: PointerEvent) => void} onHover
   */
  constructor(canvas, onHover) {
    this.canvas = canvas;
    /** @type {Scene} */
    this.scene = { stacks: [], tiers: 1, bay: 0, floor: [], ceiling: [], limit: 0, numbered: false };
    /** @type {Emphasis} */
    this.emphasis = { port: 0, destination: -1, outlined: [] };
    this.perBand = 1;
    this.scale = this.fittingScale = 1; // pixels a cell
    this.left = this.top = 0;
    this.drawPending = false;

    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.05)), event.offsetX, event.offsetY);
    }, { passive: false });
    canvas.addEventListener("pointermove", (event) => {
      if (event.buttons === 1) this.pan(event.movementX, event.movementY);
      const [container, place] = event.buttons === 0 ? this.containerAt(event.offsetX, event.offsetY) : [-1, ""];
      onHover(container, place, event);
    });
    canvas.addEventListener("pointerleave", (event) => onHover(-1, "", event));
    canvas.addEventListener("dblclick", () => this.fit());
    new ResizeObserver(() => this.fit()).observe(canvas);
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

  get bandHeight() {
    return this.scene.tiers + Math.max(0.8, this.scene.tiers * 0.1);
  }

  /** @param {number} column A stack's place in its band. */
  columnLeft(column) {
    const { bay } = this.scene;
    return column + (bay > 0 ? Math.floor(column / bay) * Math.max(0.5, bay / 10) : 0);
  }

  /**
   * The pixel at the left of a stack, and at the bottom of its first tier.
   * @param {number} stack
   */
  foot(stack) {
    const band = Math.floor(stack / this.perBand);
    const left = this.left + this.columnLeft(stack % this.perBand) * this.scale;
    return [left, this.top + (band * this.bandHeight + this.scene.tiers) * this.scale];
  }

  /** Picks the number of bands that lets the cells be largest, and shows them all. */
  fit() {
    const margin = 10;
    const largestCell = 64;
    const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    const count = Math.max(1, this.scene.stacks.length);
    const unit = Math.max(1, this.scene.bay);
    this.scale = 0;
    for (let bands = 1; bands <= Math.min(count, 1000); ++bands) {
      const perBand = Math.min(count, Math.ceil(count / bands / unit) * unit);
      const across = this.columnLeft(perBand - 1) + 1;
      const down = Math.ceil(count / perBand) * this.bandHeight;
      const scale = Math.max(0.01, Math.min(largestCell, (width - 2 * margin) / across, (height - 2 * margin) / down));
      if (scale <= this.scale) continue;
      Object.assign(this, { perBand, scale, left: (width - across * scale) / 2, top: (height - down * scale) / 2 });
    }
    this.fittingScale = this.scale;
    this.redraw();
  }

  /** @param {number} factor */
  zoom(factor, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    const scale = Math.min(90, this.scale * factor);
    if (scale <= this.fittingScale) return this.fit();
    this.left = x - ((x - this.left) * scale) / this.scale;
    this.top = y - ((y - this.top) * scale) / this.scale;
    this.scale = scale;
    return this.redraw();
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.left += right;
    this.top += down;
    this.redraw();
  }

  /**
   * Zooms in on a container, if it is here and too small to make out.
   * @param {number} container
   */
  reveal(container) {
    const legible = 20;
    const stack = this.scene.stacks.findIndex((containers) => containers.includes(container));
    if (stack < 0) return;
    this.fit();
    if (this.scale >= legible) return;
    this.scale = legible;
    const [x, y] = this.foot(stack);
    const tier = (this.scene.floor[stack] || 0) + this.scene.stacks[stack].indexOf(container);
    this.pan(this.canvas.clientWidth / 2 - x - legible / 2, this.canvas.clientHeight / 2 - y + (tier + 0.5) * legible);
  }

  /**
   * The container at a pixel, or -1, and its place in words.
   * @param {number} x
   * @param {number} y
   * @returns {[number, string]}
   */
  containerAt(x, y) {
    const { stacks, floor, bay, numbered } = this.scene;
    const band = Math.floor((y - this.top) / this.scale / this.bandHeight);
    for (let stack = Math.max(0, band * this.perBand); stack < Math.min(stacks.length, (band + 1) * this.perBand); ++stack) {
      const [left, bottom] = this.foot(stack);
      const tier = Math.floor((bottom - y) / this.scale);
      const container = stacks[stack][tier - (floor[stack] || 0)];
      if (x < left || x >= left + this.scale || container === undefined) continue;
      const inBay = bay > 0 ? ` (bay ${Math.floor(stack / bay) + 1}, row ${(stack % bay) + 1})` : "";
      return [container, numbered ? `Stack ${stack + 1}${inBay}, tier ${tier + 1}` : ""];
    }
    return [-1, ""];
  }

  redraw() {
    if (this.drawPending) return;
    this.drawPending = true;
    requestAnimationFrame(() => this.draw());
  }

  draw() {
    this.drawPending = false;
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
      const faded = this.emphasis.destination >= 0 && this.emphasis.destination !== destination;
      fill(faded ? "#d5dae0" : colourOf[destination].fill, base + from, base + to);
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
      const faded = this.emphasis.destination >= 0 && this.emphasis.destination !== destination;
      pen.fillStyle = faded ? "#5b6875" : colourOf[destination].ink;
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
