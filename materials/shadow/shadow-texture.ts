import { t } from '../../src/language/t';
import { boundsOf, centreOf } from '../../src/optics/bounds';
import { inverse, lookAt, orthographic, product } from '../../src/optics/mat4';
import { times } from '../../src/optics/scalar';
import { add, along, normalize, scale, tangents, type Vec3, type Vec4 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import { WHOLE } from '../../src/render/view';
import type { Light } from '../../src/render/world';
import { clearing, PLAIN, worldPasses } from '../surface/surface';
import { flattenedDraws, posesOf, type Field } from './field';
import { shadowLookup } from './lookup';
import prelude from './texture-lookup.glsl';

export const SHADOW_TEXTURE = { id: 'shadow-texture', name: t('Shadow texture') };
const GOLDEN_ANGLE = 2.39996;

/** Points spread evenly over the disc of a light, which faces the origin. */
export function pointsOnLight({ position: [x, y, z, w], radius }: Light, count: number): Vec4[] {
  const centre: Vec3 = [x, y, z];
  const [u, v] = tangents(normalize(centre));
  return times(count, (i) => {
    const r = count > 1 ? radius * Math.sqrt((i + 0.5) / count) : 0;
    return [...along(along(centre, u, r * Math.cos(i * GOLDEN_ANGLE)), v, r * Math.sin(i * GOLDEN_ANGLE)), w];
  });
}

/**
 * Shadows drawn into a texture on the ground, and kept until something moves. With many samples of the light, each
 * adds its part, which makes umbra and penumbra: Heckbert and Herf (1997).
 */
export function shadowTexturePasses(frame: Frame, field: Field, size: number, samples: number, clip: boolean): Pass[] {
  const { world, ground } = field;
  const [light] = world.lighting.lights;
  const bounds = boundsOf(ground.mesh.position);
  const [halfWidth, , halfLength] = scale(add(bounds.max, scale(bounds.min, -1)), 0.5);
  const middle = centreOf(bounds);
  const fromAbove = lookAt(add(middle, [0, 1, 0]), middle, [0, 0, -1]);
  const worldToTexture = product(orthographic(halfWidth, halfLength, 0, 2), fromAbove, inverse(ground.placement));

  const inputs = [light, samples, clip, posesOf(field), ground.placement];
  const target = frame.targetFor(inputs, SHADOW_TEXTURE, { width: size, depth: 'buffer' });
  const drawn = frame.unlessHeld(target, inputs, () =>
    clearing(
      pointsOnLight(light, samples).map((point, i) => ({
        ...(samples > 1
          ? {
              id: `add-the-shadow-from-point-${i + 1}-of-the-light`,
              name: t('Add the shadow from point {number} of the light', { number: i + 1 }),
            }
          : { id: 'draw-the-shadow-texture', name: t('Draw the shadow texture') }),
        role: 'point-of-the-light',
        about: t('Flattens the casters onto the ground, seen from straight above. The stencil counts each texel once.'),
        target,
        view: { ...frame.view, viewProjection: worldToTexture, window: WHOLE },
        draws: flattenedDraws(field, point, { COVERAGE: true, SHADOW_CLIP: clip }),
        uniforms: { sampleWeight: 1 / samples },
        blend: 'add',
        depth: 'off',
        twoSided: true,
        stencil: { test: 'notEqual', value: i + 1, then: 'replace' },
      })),
    ),
  );
  const shadowed = {
    ...PLAIN,
    shader: { ...PLAIN.shader, prelude },
    uniforms: { ...PLAIN.uniforms, shadowTexture: target, worldToTexture },
    trick: shadowLookup(target, worldToTexture, light),
  };
  const renderView = { target: frame.output, view: frame.view };
  const about = t('Draws everything. The shadow texture darkens the ground.');
  return [
    ...drawn,
    ...worldPasses({ id: 'draw-the-world', name: t('Draw the world') }, about, renderView, world, (thing) =>
      thing === ground ? shadowed : PLAIN,
    ),
  ];
}
