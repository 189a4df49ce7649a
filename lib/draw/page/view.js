// The scene as lib/draw/html.cpp writes it, and the camera that looks at it.

/**
 * @typedef {number[]} Position  x, y and z, of which the picture's box runs from -1 to 1
 * @typedef {{ink: string, fill: number[], shadow: number[], radius: number, width: number}} Look
 * @typedef {{at: Position, text: string, side?: Position}} Label
 * @typedef {object} Layer
 * @property {number} style  an index into the looks
 * @property {number} radius
 * @property {number} width
 * @property {Position[][][]} polygons
 * @property {Position[][]} segments
 * @property {Label[]} dots
 * @property {Label[]} labels
 * @property {number} opacity  of planar polygons
 * @property {number[]} [colours]  for each polygon, an index into the cell fills
 * @property {string} [ink]  a group's colour, in place of the look's
 * @property {boolean} [dashed]
 * @typedef {{phase: string, caption: string, named: number[]}} Step
 * @typedef {[number, number, number, boolean, number[], number]} Mark
 *   style, from, until, dashed, corners, and a group or -1
 * @typedef {{name: string, marks: Mark[]}} List
 * @typedef {object} Scene
 * @property {boolean} spatial
 * @property {Position} halfSides
 * @property {number} radius  of a ball that holds the framed layers
 * @property {number} yaw
 * @property {number} pitch
 * @property {Position} light
 * @property {{polygon: number, group: number, face: number, hiddenEdge: number}} opacity
 * @property {Look[]} looks
 * @property {number} leastHiddenDepth
 * @property {string[]} groupInks
 * @property {string[]} cellFills
 * @property {Layer[]} layers
 * @property {{style: number, shape: string, name: string}[]} legend
 * @property {{dots: Label[], scale: number, steps: Step[], marks: Mark[], lists: List[]}} trace
 */

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(a: Position, b: Position) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** A parallel view with z up, or a plane seen from above. */
class View {
  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.width = this.height = this.fit = this.zoom = 1;
    this.yaw = this.pitch = 0;
    /** By how much lines, dots and labels are enlarged. */
    this.unit = 1;
    /** What lies at the middle of the canvas, as the camera sees it. */
    this.centre = [0, 0];
    this.axes = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
    this.reset();
  }

  reset() {
    this.zoom = 1;
    this.centre = [0, 0];
    this.aim(this.scene.yaw, this.scene.pitch);
  }

  /** @param {number} width @param {number} height @param {number} unit */
  resize(width, height, unit) {
    const { spatial, radius, halfSides } = this.scene;
    const [x, y] = (spatial ? [radius, radius] : halfSides).map((half) => Math.max(half, 0.25));
    const padding = (spatial ? 16 : 28) * unit;
    this.unit = unit;
    this.width = width;
    this.height = height;
    this.fit = Math.max(Math.min((width / 2 - padding) / x, (height / 2 - padding) / y), 10);
  }

  /** @param {number} yaw @param {number} pitch */
  aim(yaw, pitch) {
    if (!this.scene.spatial) return;
    this.yaw = yaw;
    this.pitch = clamp(pitch, -Math.PI / 2, Math.PI / 2);
    const [sy, cy] = [Math.sin(yaw), Math.cos(yaw)];
    const [sp, cp] = [Math.sin(this.pitch), Math.cos(this.pitch)];
    this.axes = [[cy, sy, 0], [-sy * sp, cy * sp, cp], [sy * cp, -cy * cp, sp]];
  }

  /** Pixels to a unit. */
  get scale() {
    return this.fit * this.zoom;
  }

  /** @param {number} dx @param {number} dy in pixels */
  pan(dx, dy) {
    const [x, y] = this.centre;
    this.centre = [clamp(x - dx / this.scale, -3, 3), clamp(y + dy / this.scale, -3, 3)];
  }

  /** Keeps what is at the pixel (x, y) there. @param {number} factor */
  zoomBy(factor, x = this.width / 2, y = this.height / 2) {
    const before = this.scale;
    this.zoom = clamp(this.zoom * factor, 0.4, 2000);
    const shift = 1 - this.scale / before;
    this.pan((x - this.width / 2) * shift, (y - this.height / 2) * shift);
  }

  /** Rightward, upward and toward the viewer. @param {Position} p @returns {Position} */
  turned(p) {
    return [dot(this.axes[0], p), dot(this.axes[1], p), dot(this.axes[2], p)];
  }

  /** @param {Position} p @returns {[number, number]} */
  pixel(p) {
    return [
      this.width / 2 + (dot(this.axes[0], p) - this.centre[0]) * this.scale,
      this.height / 2 - (dot(this.axes[1], p) - this.centre[1]) * this.scale,
    ];
  }
}
