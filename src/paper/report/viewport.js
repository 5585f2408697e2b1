// Lays stacks out on a canvas that can be zoomed and panned.
"use strict";
/* exported Viewport */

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
/** A long row of stacks is wrapped into bands, like text. One cell is the unit of length. */
class Viewport {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {(container: number, place: string, event: PointerEvent) => void} onHover
   */
  constructor(canvas, onHover) {
    this.canvas = canvas;
    /** @type {Scene} */
    this.scene = { stacks: [], tiers: 1, bay: 0, floor: [], ceiling: [], limit: 0, numbered: false };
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
    requestAnimationFrame(() => {
      this.drawPending = false;
      this.draw();
    });
  }

  /** Is called once a frame while there is something new to show. A subclass paints here. */
  draw() {}
}
