import { vec3At, type Vec3 } from '../../../../src/optics/vec3';
import { GUTTER, type Chart } from './charts';

/** Three numbers for each texel of a lightmap. A texel starts unknown. */
export class Field {
  private readonly values: Float32Array;
  private readonly known: Uint8Array;

  constructor(readonly side: number) {
    this.values = new Float32Array(3 * side * side);
    this.known = new Uint8Array(side * side);
  }

  get(index: number): Vec3 {
    return vec3At(this.values, index);
  }

  set(index: number, value: Vec3): void {
    this.values.set(value, 3 * index);
    this.known[index] = 1;
  }

  /** Averages each known texel with its neighbours in the same chart, which hides the noise of few rays. */
  blur(charts: Chart[], rounds: number): this {
    for (const chart of charts) for (let round = 0; round < rounds; round++) this.average(chart, 0, 1);
    return this;
  }

  /** Spreads known values into texels that are buried in other shapes, and into the gutters. */
  spread(charts: Chart[], margin = GUTTER / 2): this {
    for (const chart of charts) {
      for (let round = 0; round < 6; round++) if (!this.average(chart, 0, 0)) break;
      if (margin) this.average(chart, margin, 0);
    }
    return this;
  }

  /** Gives a value to the texels of charts that still have none. */
  fill(charts: Chart[], value: Vec3): this {
    for (const { x: left, y: top, width, height } of charts)
      for (let y = top; y < top + height; y++)
        for (let x = left; x < left + width; x++)
          if (!this.known[y * this.side + x]) this.set(y * this.side + x, value);
    return this;
  }

  /** Sets the texels whose `known` flag is `which` to the mean of the known ones around them. */
  private average({ x: left, y: top, width, height }: Chart, margin: number, which: number): number {
    const updates: [number, Vec3][] = [];
    for (let y = top - margin; y < top + height + margin; y++) {
      for (let x = left - margin; x < left + width + margin; x++) {
        if (this.known[y * this.side + x] !== which) continue;
        let r = 0;
        let g = 0;
        let b = 0;
        let count = 0;
        for (let j = Math.max(top, y - 1); j <= Math.min(top + height - 1, y + 1); j++) {
          for (let i = Math.max(left, x - 1); i <= Math.min(left + width - 1, x + 1); i++) {
            const index = j * this.side + i;
            r += this.values[3 * index];
            g += this.values[3 * index + 1];
            b += this.values[3 * index + 2];
            count += this.known[index];
          }
        }
        if (count) updates.push([y * this.side + x, [r / count, g / count, b / count]]);
      }
    }
    for (const [index, value] of updates) this.set(index, value);
    return updates.length;
  }
}
