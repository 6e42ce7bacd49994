import type { Vec2, Vec4 } from '../../optics/vec3';
import type { Size } from '../../render/frame';
import type { Gpu } from '../../render/gpu';
import type { Draw, Pass } from '../../render/pass';
import type { ScissorRect } from '../../render/scissor';
import { Target } from '../../render/target';

/** A pixel of a picture, from the bottom left. */
export interface Pixel {
  at: Vec2;
  size: Size;
}

export const scissorOfPixel = ({ at: [x, y], size: { width, height } }: Pixel, margin = 0): ScissorRect =>
  [x - margin, y - margin, x + 1 + margin, y + 1 + margin].map(
    (edge, i) => (2 * edge) / (i % 2 ? height : width) - 1,
  ) as ScissorRect;

const SIDE = 256;
/** The bytes of a cell that no fragment fell on. No arithmetic gives this NaN. */
const EMPTY = [0x5a, 0x5a, 0x8a, 0x7f];

/** Draws one pixel many times over, each time into a cell of its own, and reads a float back from each. */
export class Cells {
  private readonly target: Target;
  private count = 0;

  constructor(
    private readonly gpu: Gpu,
    private readonly pixel: Pixel,
  ) {
    this.target = new Target(gpu.scene, 'Cells', { width: SIDE, format: 'bytes', depth: 'buffer' });
  }

  /** It must come before all the others that are read together. */
  get clearing(): Pass {
    const clear = EMPTY.map((byte) => byte / 255) as Vec4;
    return { name: 'Empty the cells', about: '', target: this.target, clear, draws: [] };
  }

  /** The number of the next cell. */
  get next(): number {
    return this.count;
  }

  /** A pass that gives each draw the next cell. It keeps the view and the culling of another, and the nearest fragment. */
  pass({ id, name, about, view, uniforms, twoSided, edits }: Omit<Pass, 'target' | 'draws'>, draws: Draw[]): Pass {
    const { at, size } = this.pixel;
    const moved = draws.map((draw): Draw => {
      const [x, y] = this.positionOf(this.count++);
      return {
        ...draw,
        viewport: [x - at[0], y - at[1], size.width, size.height],
        scissor: scissorOfPixel({ at: [x, y], size: this.target }),
        uniforms: { ...draw.uniforms, watchShift: [at[0] - x, at[1] - y, 0, 0] },
      };
    });
    return { id, name, about, view, uniforms, twoSided, edits, target: this.target, draws: moved };
  }

  /** What each cell holds, once the GPU has finished. The cells are then numbered from 0 again. */
  async read(): Promise<(number | undefined)[]> {
    await this.gpu.idle();
    const bytes = await this.target.read();
    const floats = new DataView(bytes.buffer);
    const values = Array.from({ length: this.count }, (_, cell) => {
      const [x, y] = this.positionOf(cell);
      const at = 4 * (y * SIDE + x);
      return EMPTY.every((byte, i) => bytes[at + i] === byte) ? undefined : floats.getFloat32(at, true);
    });
    this.count = 0;
    return values;
  }

  dispose(): void {
    this.target.dispose();
  }

  /** A GPU takes derivatives within squares of 2×2 pixels, so the pixel keeps its corner of its square. */
  private positionOf(cell: number): Vec2 {
    const [x, y] = this.pixel.at;
    return [((2 * cell) % SIDE) + (x % 2), 2 * Math.floor((2 * cell) / SIDE) + (y % 2)];
  }
}
