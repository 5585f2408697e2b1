// Lays stacks out on a canvas that can be zoomed and panned.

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
// Pixels.
const margin = 6;
const numberWidth = 22; // to the left of each band, for the tiers' numbers
const numberHeight = 17; // under it, for the stacks'

/** A long row of stacks is wrapped into bands, like text. */
export class Viewport {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number} share The most that it may take of the window's height.
   * @param {(container: number, place: string, event: PointerEvent) => void} onHover
   */
  constructor(canvas, share, onHover) {
    this.canvas = canvas;
    this.share = share;
    /** @type {Scene} */
    this.scene = { stacks: [], tiers: 1, bay: 0, floor: [], ceiling: [], limit: 0, numbered: false };
    this.perBand = 1;
    this.scale = this.fittingScale = 1; // pixels a cell
    this.left = this.top = 0;
    this.drawPending = false;
    /** @type {Map<number, {x: number, y: number}>} */
    this.fingers = new Map();

    // A plain wheel scrolls the page, until the picture has been zoomed.
    canvas.addEventListener("wheel", (event) => {
      if (!event.ctrlKey && this.scale <= this.fittingScale) return;
      event.preventDefault();
      this.zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.05)), event.offsetX, event.offsetY);
    }, { passive: false });
    canvas.addEventListener("pointerdown", (event) => {
      this.fingers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
      onHover(...this.containerAt(event.offsetX, event.offsetY), event);
    });
    canvas.addEventListener("pointermove", (event) => {
      const [container, place] = this.drag(event) ? [-1, ""] : this.containerAt(event.offsetX, event.offsetY);
      onHover(container, place, event);
    });
    for (const type of /** @type {const} */ (["pointerup", "pointercancel", "pointerleave"])) {
      canvas.addEventListener(type, (event) => this.fingers.delete(event.pointerId));
    }
    canvas.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && onHover(-1, "", event));
    canvas.addEventListener("dblclick", () => this.fit());
    let width = 0;
    new ResizeObserver(() => {
      if (width !== canvas.clientWidth) requestAnimationFrame(() => this.fit());
      width = canvas.clientWidth;
    }).observe(canvas);
  }

  /**
   * One finger pans, and two zoom. Returns whether the pointer is down.
   * @param {PointerEvent} event
   */
  drag(event) {
    const before = this.fingers.get(event.pointerId);
    if (!before) return false;
    const now = { x: event.offsetX, y: event.offsetY };
    this.fingers.set(event.pointerId, now);
    const other = [...this.fingers.values()].find((finger) => finger !== now);
    if (other) {
      const reach = (/** @type {typeof now} */ finger) => Math.max(1, Math.hypot(finger.x - other.x, finger.y - other.y));
      this.zoom(reach(now) / reach(before), other.x, other.y);
    } else if (this.scale > this.fittingScale) {
      this.pan(now.x - before.x, now.y - before.y);
    }
    return true;
  }

  /** Pixels from one band to the next. */
  get pitch() {
    return this.scene.tiers * this.scale + (this.scene.numbered ? numberHeight : margin);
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
    return [left, this.top + band * this.pitch + this.scene.tiers * this.scale];
  }

  /** Picks the number of bands that lets the cells be largest, and makes the canvas just tall enough for them. */
  fit() {
    const largestCell = 64;
    const { stacks, bay, tiers, numbered } = this.scene;
    const indent = numbered ? numberWidth : margin;
    const width = this.canvas.clientWidth - indent - margin;
    const height = Math.max(innerHeight, 600) * this.share;
    const count = Math.max(1, stacks.length);
    const unit = Math.max(1, bay);
    this.scale = 0;
    for (let tried = 1; tried <= Math.min(count, 1000); ++tried) {
      const perBand = Math.min(count, Math.ceil(count / tried / unit) * unit);
      const down = height / Math.ceil(count / perBand) - (numbered ? numberHeight : margin);
      const scale = Math.max(0.01, Math.min(largestCell, width / (this.columnLeft(perBand - 1) + 1), down / tiers));
      if (scale > this.scale) Object.assign(this, { perBand, scale });
    }
    Object.assign(this, { left: indent + (width - (this.columnLeft(this.perBand - 1) + 1) * this.scale) / 2, top: margin });
    this.canvas.style.height = `${Math.ceil(Math.ceil(count / this.perBand) * this.pitch) + margin + 2}px`;
    this.fittingScale = this.scale;
    this.redraw();
  }

  /** @param {number} factor */
  zoom(factor, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    const scale = Math.min(90, this.scale * factor);
    if (scale <= this.fittingScale) return this.fit();
    this.left = x - ((x - this.left) * scale) / this.scale;
    const bands = (y - this.top) / this.pitch;
    this.scale = scale;
    this.top = y - bands * this.pitch;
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
    this.canvas.scrollIntoView({ block: "nearest" });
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
    const band = Math.floor((y - this.top) / this.pitch);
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
    this.canvas.classList.toggle("zoomed", this.scale > this.fittingScale);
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
