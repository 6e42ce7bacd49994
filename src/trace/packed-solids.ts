import type { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { InternalTexture } from '@babylonjs/core/Materials/Textures/internalTexture';
import type { Scene } from '@babylonjs/core/scene';
import { t } from '../language/t';
import { boundsOf } from '../optics/bounds';
import { cross, length, subtract, vec3At } from '../optics/vec3';
import { dataTexture } from '../render/textures';
import type { Solid } from './solids';

/** The width of the textures, in texels. materials/tracer/bvh.glsl has the same number. */
const WIDTH = 4096;
const TEXELS = { nodes: 2, corners: 3, details: 9 };

/** A float texture that is written in runs, each uploaded on its own. */
class Table {
  readonly floats: Float32Array;
  readonly texture: RawTexture;

  constructor(
    private readonly scene: Scene,
    private readonly texelsEach: number,
    entries: number,
  ) {
    const rows = Math.ceil((texelsEach * entries) / WIDTH);
    if (rows > scene.getEngine().getCaps().maxTextureSize)
      throw new Error(t('The scene has more triangles than this GPU can ray-trace. Use a smaller model.'));
    this.floats = new Float32Array(4 * WIDTH * rows);
    this.texture = dataTexture(scene, this.floats, WIDTH, rows);
  }

  upload(first: number, count: number): void {
    const from = Math.floor((first * this.texelsEach) / WIDTH);
    const to = Math.ceil(((first + count) * this.texelsEach) / WIDTH);
    const rows = this.floats.subarray(4 * WIDTH * from, 4 * WIDTH * to);
    (this.scene.getEngine() as Engine).updateTextureData(
      this.texture.getInternalTexture() as InternalTexture,
      rows,
      0,
      from,
      WIDTH,
      to - from,
    );
  }
}

type Tables = Record<keyof typeof TEXELS, Table>;

const nodeCount = (solid: Solid): number => solid.bvh.nodes.length / 8;

/** The solids of a world in three textures, under one tree. Only those that have changed are uploaded again. */
export class PackedSolids {
  private tables: Tables | undefined;
  private packed: Solid[] = [];

  constructor(private readonly scene: Scene) {}

  /** `optics` is four numbers for each solid. They lie among the nodes, as a shader may have few uniforms. */
  update(solids: Solid[], optics: number[] = []): Record<keyof typeof TEXELS, RawTexture> {
    const sameLayout =
      solids.length === this.packed.length && solids.every((solid, i) => solid.bvh.order === this.packed[i].bvh.order);
    if (!sameLayout) this.dispose();
    // Room for two trees over the solids: one over all, and one over those that cast shadows. Then the optics.
    const topNodes = 4 * solids.length + Math.ceil(solids.length / 2);
    const triangles = solids.reduce((sum, solid) => sum + solid.bvh.order.length, 0);
    const tables = (this.tables ??= {
      nodes: new Table(
        this.scene,
        TEXELS.nodes,
        solids.reduce((sum, solid) => sum + nodeCount(solid), topNodes),
      ),
      corners: new Table(this.scene, TEXELS.corners, triangles),
      details: new Table(this.scene, TEXELS.details, triangles),
    });
    let node = topNodes;
    let triangle = 0;
    const roots = solids.map((solid, i) => {
      const was = this.packed[i];
      if (solid.mesh !== was?.mesh || solid.thing.optics?.kind !== was.thing.optics?.kind)
        write(tables, solid, i, node, triangle);
      triangle += solid.bvh.order.length;
      return (node += nodeCount(solid)) - nodeCount(solid);
    });
    writeTop(tables.nodes.floats, roots, 0, { next: 1 });
    const casters = roots.filter((_, i) => !solids[i].thing.shadowless);
    const shadowRoot = 2 * solids.length;
    writeTop(tables.nodes.floats, casters.length ? casters : roots, shadowRoot, { next: shadowRoot + 1 });
    tables.nodes.floats.set(optics, 8 * 4 * solids.length);
    tables.nodes.upload(0, topNodes);
    this.packed = solids;
    return { nodes: tables.nodes.texture, corners: tables.corners.texture, details: tables.details.texture };
  }

  dispose(): void {
    for (const table of Object.values(this.tables ?? {})) table.texture.dispose();
    this.tables = undefined;
    this.packed = [];
  }
}

/** Joins the solids' own trees. The largest box is split off first, as it would spoil any group it joined. */
function writeTop(nodes: Float32Array, roots: number[], at: number, free: { next: number }): void {
  if (roots.length === 1) return void nodes.copyWithin(8 * at, 8 * roots[0], 8 * roots[0] + 8);
  const around = (some: number[]): ReturnType<typeof boundsOf> =>
    boundsOf(some.flatMap((root) => [0, 1, 2, 4, 5, 6].map((k) => nodes[8 * root + k])));
  const cost = (some: number[]): number => {
    const [x, y, z] = subtract(around(some).max, around(some).min);
    return some.length * (x * y + y * z + z * x);
  };
  const keys = [0, 1, 2].map((axis) => (root: number) => nodes[8 * root + axis] + nodes[8 * root + 4 + axis]);
  const splits = [...keys, (root: number) => cost([root])].flatMap((key) => {
    const sorted = roots.toSorted((a, b) => key(a) - key(b));
    return sorted.slice(1).map((_, i) => [sorted.slice(0, i + 1), sorted.slice(i + 1)]);
  });
  const costs = splits.map(([a, b]) => cost(a) + cost(b));
  const left = free.next;
  free.next += 2;
  nodes.set([...around(roots).min, left, ...around(roots).max, 0], 8 * at);
  splits[costs.indexOf(Math.min(...costs))].forEach((half, i) => writeTop(nodes, half, left + i, free));
}

function write(
  { nodes, corners, details }: Tables,
  { thing, mesh, bvh }: Solid,
  index: number,
  firstNode: number,
  firstTriangle: number,
): void {
  nodes.floats.set(bvh.nodes, 8 * firstNode);
  for (let at = 8 * firstNode; at < 8 * firstNode + bvh.nodes.length; at += 8) {
    nodes.floats[at + 3] += nodes.floats[at + 7] ? firstTriangle : firstNode;
  }
  const facts = [index, Number(!thing.shadowless), Number(thing.optics?.kind === 'glass')];
  const { uv, normal, lightmapUv, finish, tint } = mesh;
  bvh.order.forEach((triangle, i) => {
    const [a, b, c] = mesh.indices.subarray(3 * triangle, 3 * triangle + 3);
    const [pa, pb, pc] = [a, b, c].map((vertex) => vec3At(mesh.position, vertex));
    const uvArea =
      (uv[2 * b] - uv[2 * a]) * (uv[2 * c + 1] - uv[2 * a + 1]) -
      (uv[2 * c] - uv[2 * a]) * (uv[2 * b + 1] - uv[2 * a + 1]);
    const uvPerMetre = Math.sqrt(Math.abs(uvArea) / (length(cross(subtract(pb, pa), subtract(pc, pa))) || 1));
    [a, b, c].forEach((v, k) => {
      const corner = 3 * (firstTriangle + i) + k;
      for (let axis = 0; axis < 3; axis++) {
        corners.floats[4 * corner + axis] = mesh.position[3 * v + axis];
        details.floats[12 * corner + axis] = normal[3 * v + axis];
        details.floats[12 * corner + 8 + axis] = tint[3 * v + axis];
      }
      corners.floats[4 * corner + 3] = facts[k];
      details.floats[12 * corner + 3] = finish[3 * a + k];
      details.floats.set([uv[2 * v], uv[2 * v + 1], lightmapUv[2 * v], lightmapUv[2 * v + 1]], 12 * corner + 4);
      details.floats[12 * corner + 11] = uvPerMetre;
    });
  });
  nodes.upload(firstNode, bvh.nodes.length / 8);
  corners.upload(firstTriangle, bvh.order.length);
  details.upload(firstTriangle, bvh.order.length);
}
