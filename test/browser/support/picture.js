// The geometry here is written apart from the renderer's, so that a test is a second opinion.
import { differences } from '../../../src/optics/lab';

export const plus = (a, b, times = 1) => a.map((x, i) => x + times * b[i]);
export const inner = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);
export const unit = (a) => a.map((x) => x / Math.hypot(...a));
export const toward = (from, to) => unit(plus(to, from, -1));
export const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
export const mirrored = (point, normal = [0, 1, 0], onPlane = [0, 0, 0]) =>
  plus(point, normal, -2 * inner(plus(point, onPlane, -1), normal));
export const brightness = ([r, g, b]) => 0.299 * r + 0.587 * g + 0.114 * b;
export const deltaE = (a, b) => differences([...a, 255], [...b, 255])[0];

const HALF_HEIGHT = Math.tan((25 * Math.PI) / 180);

/** The point of a chrome ball whose mirror ray, from `eye`, has the direction that `wanted` gives for that point. */
export function mirrorPointOnBall(eye, centre, radius, wanted) {
  let point = centre;
  for (let i = 0; i < 40; i++) point = plus(centre, unit(plus(toward(point, eye), wanted(point))), radius);
  return point;
}

/** RGBA values from the top row down, and the camera that they were taken with. */
export class Picture {
  constructor(data, width, height, camera) {
    Object.assign(this, { data, width, height, camera });
    this.forward = toward(camera.position, camera.target);
    this.right = unit([-this.forward[2], 0, this.forward[0]]);
    const [f, r] = [this.forward, this.right];
    this.up = [r[1] * f[2] - r[2] * f[1], r[2] * f[0] - r[0] * f[2], r[0] * f[1] - r[1] * f[0]];
  }

  pixelOf(point) {
    const ray = plus(point, this.camera.position, -1);
    const pixels = this.height / 2 / HALF_HEIGHT / inner(ray, this.forward);
    return [this.width / 2 + pixels * inner(ray, this.right), this.height / 2 - pixels * inner(ray, this.up)];
  }

  rayAt([x, y]) {
    const step = (2 * HALF_HEIGHT) / this.height;
    return unit(
      plus(
        plus(this.forward, this.right, step * (x + 0.5 - this.width / 2)),
        this.up,
        step * (this.height / 2 - y - 0.5),
      ),
    );
  }

  /** Where a pixel's ray meets the level plane at `height`, if it does. */
  groundAt(pixel, height = 0) {
    const ray = this.rayAt(pixel);
    const metres = (height - this.camera.position[1]) / ray[1];
    return metres > 0 ? plus(this.camera.position, ray, metres) : undefined;
  }

  colour([x, y]) {
    if (!(x >= 0 && y >= 0 && x < this.width && y < this.height))
      throw new Error(`(${x}, ${y}) is outside the picture.`);
    const i = 4 * (Math.floor(y) * this.width + Math.floor(x));
    return [this.data[i], this.data[i + 1], this.data[i + 2]];
  }

  /** The mean colour of some pixels. */
  average(pixels) {
    return [0, 1, 2].map((c) => mean(pixels.map((pixel) => this.colour(pixel)[c])));
  }

  /** The colour where a point of the world appears. */
  at(point, radius = 0) {
    const [x, y] = this.pixelOf(point);
    return radius
      ? this.average(this.pixels(([i, j]) => Math.hypot(i + 0.5 - x, j + 0.5 - y) <= radius))
      : this.colour([x, y]);
  }

  pixels(keep = () => true) {
    const kept = [];
    for (let y = 0; y < this.height; y++) for (let x = 0; x < this.width; x++) if (keep([x, y])) kept.push([x, y]);
    if (!kept.length) throw new Error('No pixel matches.');
    return kept;
  }

  /** The pixels that show a ball. */
  around(centre, radius) {
    const offset = plus(centre, this.camera.position, -1);
    return this.pixels((pixel) => inner(offset, offset) - inner(offset, this.rayAt(pixel)) ** 2 < radius * radius);
  }

  differences(other, pixels = this.pixels()) {
    const all = differences(this.data, other.data);
    return pixels.map(([x, y]) => all[y * this.width + x]);
  }

  difference(other, pixels) {
    return mean(this.differences(other, pixels));
  }

  /** The mean step in brightness between neighbours: how much detail there is. */
  detail(pixels) {
    const level = (x, y) => brightness(this.colour([Math.min(x, this.width - 1), Math.min(y, this.height - 1)]));
    return mean(
      pixels.map(([x, y]) => Math.abs(level(x, y) - level(x + 1, y)) + Math.abs(level(x, y) - level(x, y + 1))),
    );
  }

  variance(pixels) {
    const levels = pixels.map((pixel) => brightness(this.colour(pixel)));
    const middle = mean(levels);
    return mean(levels.map((level) => (level - middle) ** 2));
  }
}
