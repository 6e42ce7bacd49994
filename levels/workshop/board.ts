import type { Station } from '../../src/level/station';
import { rgb } from '../../src/optics/colour';
import { distance, scale, type Vec2, type Vec3 } from '../../src/optics/vec3';
import { arrow, outlined, ring, type Line, type Notes } from '../../src/render/notes/notes';
import { meshOf, type Coat, type Mesh } from '../../src/shapes/mesh';
import { moved, sheet, type Shape } from '../../src/shapes/patch';
import { panel } from '../../src/shapes/solids';
import { EVENLY_LIT } from './exhibit';

export const CHALK = {
  white: rgb(0xffffff, 1.5),
  grey: rgb(0x8890a0),
  yellow: rgb(0xffd030, 1.5),
  blue: rgb(0x40d0ff, 1.5),
};

/** From farther away than this, thin lines would break up. */
const READING_METRES = 9;

/** A drawing on an upright board, which is the plane z = 0 of a station. What is drawn later lies on top. */
export class Board {
  private readonly notes: Notes = { lines: [], labels: [] };
  private readonly parts: [Shape, Coat][] = [];
  private made: Mesh | undefined;

  constructor(private readonly station: Station) {}

  /** The flat colours, in the station's space. */
  get mesh(): Mesh {
    return (this.made ??= meshOf(...this.parts));
  }

  notesSeenFrom(eye: Vec3): Notes | undefined {
    return distance(eye, this.point([0, 0])) < READING_METRES ? this.notes : undefined;
  }

  square([x, y]: Vec2, side: number, colour: Vec3): void {
    const tint = scale(colour, EVENLY_LIT.tint[0]);
    this.parts.push([moved(panel(side, side), [x, y, 0.01]), { ...EVENLY_LIT, tint }]);
  }

  /** A square of smoothly changing colours. It must be all that the board's mesh has. */
  picture([x, y]: Vec2, side: number, cells: number, colourAt: (uv: Vec2) => Vec3): void {
    const mesh = meshOf([sheet(cells, cells, (u, v) => [x + side * u, y + side * v, 0.01]), EVENLY_LIT]);
    for (let i = 0; i < mesh.position.length; i += 3) {
      const colour = colourAt([(mesh.position[i] - x) / side, (mesh.position[i + 1] - y) / side]);
      mesh.tint.set(scale(colour, EVENLY_LIT.tint[0]), i);
    }
    this.made = mesh;
  }

  path(points: Vec2[], colour: Vec3, width = 0.025): void {
    this.add(points.slice(1).map((to, i) => ({ from: this.point(points[i]), to: this.point(to), colour, width })));
  }

  arrow(from: Vec2, to: Vec2, colour: Vec3, width = 0.025): void {
    this.add(arrow({ from: this.point(from), to: this.point(to), colour, width }));
  }

  ring(at: Vec2, radius: number, colour: Vec3): void {
    const [x, , z] = this.station.right;
    this.add(ring(this.point(at), [-z, 0, x], radius, colour, Math.min(radius, 0.03)));
  }

  text(text: string, at: Vec2, colour: Vec3, height = 0.26): void {
    this.notes.labels.push({ text, at: this.point(at, 0.09), colour, height, right: this.station.right });
  }

  private add(lines: Line[]): void {
    this.notes.lines.push(...outlined(lines));
  }

  private point([x, y]: Vec2, z = 0.04): Vec3 {
    return this.station.point([x, y, z]);
  }
}
