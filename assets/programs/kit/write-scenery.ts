import { Document } from '@gltf-transform/core';
import { join } from 'node:path';
import { clamp, round } from '../../../src/optics/scalar';
import { multiply, type Vec3 } from '../../../src/optics/vec3';
import type { Lighting } from '../../../src/render/world';
import { meshOf } from '../../../src/shapes/mesh';
import { closeCracks } from './cracks';
import { accessor, primitive, writeGlb } from './gltf';
import { dataTile, writeTiles, type Tile } from './image';
import { bakeLight } from './light/bake';
import { borrowedCharts } from './light/borrowed';
import { packCharts } from './light/charts';
import type { Field } from './light/field';
import type { Piece, Scenery } from './scenery';
import { uvsOf } from './uvs';

export interface BakeSpec {
  lighting: Lighting;
  /** False where the key light moves, so that its shadows cannot be baked. */
  keyShadows?: boolean;
  lightmapSize?: number;
}

const WHITE: Vec3 = [1, 1, 1];
/** Without these rows, compression mixes each layer's edge with the next layer, and a tile repeats with a seam. */
const PAINT_MARGIN = 8;

const tileOf = (field: Field, encode: (x: number) => number): Tile =>
  dataTile(
    field.side,
    (u, v) => field.get(Math.floor(v * field.side) * field.side + Math.floor(u * field.side)).map(encode) as Vec3,
  );

/**
 * Bakes the scenery's light, and writes four files:
 * - `name`.glb has one mesh a group. TEXCOORD_1 is the lightmap's. The alpha of COLOR_0 picks a row of the node's
 *   `extras.finishes`: layer, gloss and emission. The node `terrain` has the colliders.
 * - `name`-paint.webp has the layers of the paint texture, one under another, in sRGB.
 * - `name`-light.webp has the baked light E, as √(E / (1 + E)).
 * - `name`-sun.webp has how much of the key light each texel sees.
 */
export async function writeScenery(folder: string, name: string, scenery: Scenery, spec: BakeSpec): Promise<void> {
  const { lighting, keyShadows = true, lightmapSize: side = 1024 } = spec;
  closeCracks(scenery.pieces);
  const charts = packCharts(scenery.pieces, side);
  const lookups = new Map([...charts, ...borrowedCharts(scenery.pieces, charts)]);
  const tiles = [...new Set(scenery.pieces.map(({ surface }) => surface.tile))];

  const document = new Document();
  const scene = document.createScene(name);
  for (const group of new Set(scenery.pieces.map((piece) => piece.group))) {
    const pieces = scenery.pieces.filter((piece) => piece.group === group);
    const finishOf = ({ surface: { tile, gloss = 0, emission = 0 } }: Piece): Vec3 => [
      tiles.indexOf(tile),
      gloss,
      emission,
    ];
    const finishes = [...new Set(pieces.map((piece) => finishOf(piece).join()))];
    const colours = pieces.flatMap((piece) => {
      const { tint = WHITE, shadeAt = () => WHITE } = piece.surface;
      return piece.patch.points.flatMap((point) => [
        ...multiply(tint, shadeAt(point)).map((x) => Math.round(65535 * clamp(x))),
        257 * finishes.indexOf(finishOf(piece).join()),
      ]);
    });
    const lightmapUvs = pieces.flatMap((piece) => {
      const chart = lookups.get(piece);
      if (!chart) return piece.patch.points.flatMap(() => [0, 0]);
      return chart.texelPositions.flatMap(([x, y]) =>
        [chart.x + x, chart.y + y].map((texel) => Math.round((65535 * (texel + 0.5)) / side)),
      );
    });
    const { position, normal, uv, indices } = meshOf(
      ...pieces.map((piece): Parameters<typeof meshOf>[0] => [[piece.patch], { uvs: () => uvsOf(piece) }]),
    );
    const triangles = primitive(document, { positions: position, normals: normal, uvs: uv, indices })
      .setAttribute('TEXCOORD_1', accessor(document, 'VEC2', Uint16Array.from(lightmapUvs), true))
      .setAttribute('COLOR_0', accessor(document, 'VEC4', Uint16Array.from(colours), true));
    const extras = { finishes: finishes.map((finish) => finish.split(',').map(Number)) };
    scene.addChild(
      document.createNode(group).setMesh(document.createMesh(group).addPrimitive(triangles)).setExtras(extras),
    );
  }
  const colliders = JSON.parse(
    JSON.stringify(scenery.colliders, (_, value) => (typeof value === 'number' ? round(value, 4) : value)),
  );
  scene.addChild(document.createNode('terrain').setExtras({ colliders }));

  const { ambient, key } = bakeLight(scenery, charts, side, lighting, keyShadows);
  await writeGlb(join(folder, `${name}.glb`), document);
  await writeTiles(join(folder, `${name}-paint.webp`), tiles, 82, PAINT_MARGIN);
  await writeTiles(join(folder, `${name}-light.webp`), [tileOf(ambient, (E) => Math.sqrt(E / (1 + E)))], 95);
  await writeTiles(join(folder, `${name}-sun.webp`), [tileOf(key, (seen) => seen)], 85);
}
