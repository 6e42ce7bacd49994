import { joinedNotes, type Notes } from '../../src/render/notes/notes';
import type { Glsl } from '../../src/render/glsl';
import type { Defines, Uniforms } from '../../src/render/pass';
import type { Lighting, Thing, World } from '../../src/render/world';
import type { Scenery } from '../../src/level/loader';

/** What one exhibit adds to the world. The uniforms and defines are for the level's own surfaces. */
export interface Contribution {
  things: Thing[];
  uniforms?: Uniforms;
  defines?: Defines;
  notes?: Notes;
}

/** A world of scenery and exhibits, whose own surfaces one GLSL file shades. */
export function assembleWorld(
  { things, lightmap }: Pick<Scenery, 'things' | 'lightmap'>,
  lighting: Lighting,
  glsl: Glsl,
  parts: Contribution[],
): World {
  return {
    things: [...parts.flatMap((part) => part.things), ...things],
    lighting,
    lightmap,
    ownSurface: {
      glsl,
      uniforms: Object.assign({}, ...parts.map((part) => part.uniforms)),
      defines: Object.assign({}, ...parts.map((part) => part.defines)),
    },
    notes: joinedNotes(parts.map(({ notes }) => notes)),
  };
}
