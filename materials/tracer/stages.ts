import fillVertex from '../../src/render/fill.vert.glsl';
import type { Shader } from '../../src/render/pass';
import { roughnessOf, type World } from '../../src/render/world';
import average from './average.frag.glsl';
import edges from './edges.frag.glsl';
import forget from './forget.frag.glsl';
import vertex from './quads.vert.glsl';
import sample from './sample.frag.glsl';
import { tracedDefines } from './traced-world';
import unsettled from './unsettled.frag.glsl';

export type Stages = Record<'sample' | 'forget' | 'edges' | 'unsettled' | 'average', Shader>;

/** Every shader of a world's ray-traced picture. They are known before its triangles are sorted into a tree. */
export const stagesOf = (world: World): Stages => ({
  sample: {
    vertex,
    fragment: sample,
    prelude: world.ownSurface?.glsl,
    defines: { ...tracedDefines(world), SHADOW_RAYS: true },
  },
  forget: { vertex, fragment: forget },
  edges: { vertex, fragment: edges },
  unsettled: { vertex, fragment: unsettled, defines: { GRAINY: world.things.some(roughnessOf) } },
  average: { vertex: fillVertex, fragment: average },
});
