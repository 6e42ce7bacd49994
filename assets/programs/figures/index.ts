// The gallery's bust and its wax hare.
import { Document } from '@gltf-transform/core';
import { join } from 'node:path';
import { scale, type Vec3 } from '../../../src/optics/vec3';
import { primitive, writeGlb } from '../kit/gltf';
import { meshField, simplify } from '../kit/surface/mesher';
import { bust } from './bust';
import { hare } from './hare';

const FIGURES = {
  bust: { field: bust, max: [0.36, 0.95, 0.3] as Vec3, edge: 0.004, triangles: 7000 },
  hare: { field: hare, max: [0.42, 1.4, 0.5] as Vec3, edge: 0.009, triangles: 3600 },
};

export async function build(folder: string): Promise<void> {
  const document = new Document();
  const scene = document.createScene('figures');
  for (const [name, { field, max, edge, triangles }] of Object.entries(FIGURES)) {
    const fine = await meshField(field, { min: [-max[0], -0.03, -max[2]], max }, edge);
    const { positions, normals, faces } = await simplify(fine, triangles, (_, normal) => scale(normal, 0.02));
    const used = [...new Set(faces.flat())];
    const numbers = new Map(used.map((vertex, i) => [vertex, i]));
    const mesh = primitive(document, {
      positions: used.flatMap((vertex) => positions[vertex]),
      normals: used.flatMap((vertex) => normals[vertex]),
      uvs: used.flatMap(() => [0, 0]),
      indices: faces.flat().map((vertex) => numbers.get(vertex) ?? 0),
    });
    scene.addChild(document.createNode(name).setMesh(document.createMesh(name).addPrimitive(mesh)));
  }
  await writeGlb(join(folder, 'figures.glb'), document);
}
