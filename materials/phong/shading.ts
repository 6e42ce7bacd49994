import { t } from '../../src/language/t';
import { lookAt, transformDirection } from '../../src/optics/mat4';
import type { Vec3 } from '../../src/optics/vec3';
import { fillDraw, fillPass } from '../../src/render/fill';
import type { Frame } from '../../src/render/frame';
import type { Pass } from '../../src/render/pass';
import { PLAIN, type Material } from '../surface/surface';
import gouraudFragment from './gouraud.frag.glsl';
import gouraudVertex from './gouraud.vert.glsl';
import makeMap from './make-map.frag.glsl';
import mapFragment from './phong-map.frag.glsl';

export const perVertex = (flat: boolean): Material => ({
  shader: { vertex: gouraudVertex, fragment: gouraudFragment, defines: { FLAT: flat } },
});

/** Lighting looked up in a sphere map, which takes the light and the eye to be as they are at `centre`. */
export function phongMap(frame: Frame, centre: Vec3, sculptureLight: Vec3): { material: Material; passes: Pass[] } {
  const target = frame.target({ id: 'lit-ball', name: t('Lit ball') }, { width: 128 });
  const worldToMap = lookAt(frame.view.eye, centre);
  const draw = fillDraw(makeMap, { worldToMap, mapCentre: centre, sculptureLight });
  return {
    passes: frame.unlessHeld(target, [worldToMap, sculptureLight], () => [
      fillPass(
        { id: 'light-a-ball', name: t('Light a ball') },
        t('Computes the lit colour for every normal.'),
        target,
        draw,
      ),
    ]),
    material: {
      shader: { ...PLAIN.shader, fragment: mapFragment },
      uniforms: { litBall: target, worldToMap },
      trick: ({ hit }) => {
        const [x, y] = transformDirection(worldToMap, hit.normal);
        return [
          {
            name: target.name,
            from: hit.point,
            direction: hit.normal,
            map: { target, uv: [(1 + x) / 2, (1 + y) / 2] },
          },
        ];
      },
    },
  };
}
