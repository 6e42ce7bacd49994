import { t } from '../../src/language/t';
import type { Frame } from '../../src/render/frame';
import { remembered } from '../../src/render/memo';
import type { Pass } from '../../src/render/pass';
import { skinned } from '../../src/render/rig';
import type { Thing } from '../../src/render/world';
import { bareMesh, type Mesh } from '../../src/shapes/mesh';
import fragment from './edges.frag.glsl';
import vertex from './edges.vert.glsl';

const unshared = new WeakMap<Mesh, Mesh>();

function withOwnCorners({ position, indices }: Pick<Mesh, 'position' | 'indices'>): Mesh {
  const corners = new Float32Array(3 * indices.length).map(
    (_, i) => position[3 * indices[Math.floor(i / 3)] + (i % 3)],
  );
  return {
    ...bareMesh(
      corners,
      indices.map((_, i) => i),
    ),
    moment: 0,
  };
}

/** The edges of some things' triangles, over the picture. */
export const edgesPass = (frame: Frame, things: Thing[]): Pass => ({
  id: 'draw-the-edges',
  name: t('Draw the edges'),
  about: t('Draws the triangles again, but only near their edges.'),
  target: frame.output,
  view: frame.view,
  blend: 'over',
  depth: 'testOnly',
  polygonOffset: 4,
  uniforms: { linePixels: Math.max(frame.size.height / 330, 1) },
  draws: things.map(({ mesh, bones, placement }) => ({
    mesh: bones
      ? withOwnCorners({ ...mesh, ...skinned(mesh, bones) })
      : remembered(unshared, mesh, () => withOwnCorners(mesh)),
    shader: { vertex, fragment },
    uniforms: { placement },
  })),
});
