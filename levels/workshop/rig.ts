import boardVertex from '../../materials/environment/board.vert.glsl';
import boardFragment from '../../materials/environment/board.frag.glsl';
import { runPipeline, type Stages, type Triangle } from '../../materials/pipeline/pipeline';
import { triangleMesh, wireframe } from '../../materials/pipeline/triangles';
import { only, thingsPass } from '../../materials/surface/surface';
import type { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import { cornersOf, transformBounds } from '../../src/optics/bounds';
import { rgb } from '../../src/optics/colour';
import { inverse, product, rotationY, scaling, transformPoint, translation, type Mat4 } from '../../src/optics/mat4';
import { smoothstep } from '../../src/optics/scalar';
import { along, distance, scale, type Vec3 } from '../../src/optics/vec3';
import { SQUARE } from '../../src/render/fill';
import { memoised } from '../../src/render/memo';
import type { Line } from '../../src/render/notes/notes';
import { sees, WHOLE } from '../../src/render/view';
import { normalOfTriangle, trianglesOf } from '../../src/shapes/facets';
import { moved, transformed } from '../../src/shapes/patch';
import { box } from '../../src/shapes/solids';
import type { Exhibit } from './exhibit';
import { filmCamera } from './film-camera';
import { RIG_CAMERA, RIG_SCREEN, RIG_SOLIDS, STATIONS } from './layout';
import { CUBE, cubePlacement, PICTURE, rigCamera } from './rig-camera';
import { vertexNotes } from './vertex';

const { placement, point, right } = STATIONS.rig;
/** None is like an ink. */
const COLOURS = [0xf0e8d8, 0xf09030, 0x38b058, 0x18c0c0, 0xa058d8, 0xf09030, 0x38b058, 0xa058d8];
const INK = {
  outside: rgb(0xb82018),
  backFacing: rgb(0x2c78ff),
  cut: rgb(0x8890a0),
  made: rgb(0xffe020, 2),
  frustum: rgb(0xffffff, 1.5),
};

/** Cubes of one size, so that the screen shows what distance does to it. */
export const OBJECTS: Triangle[][] = RIG_SOLIDS.map((_, i) => {
  const cube = transformed(moved(box([CUBE, CUBE, CUBE]), [0, -CUBE / 2, 0]), cubePlacement(i));
  return trianglesOf(cube).map((corners) => ({ corners, colour: rgb(COLOURS[i]) }));
});

/** It faces both the audience and the second camera, and two of its corners are outside the frustum. */
const ONE_TRIANGLE: Triangle[][] = [
  [{ corners: [[-0.7, 1.3, -0.3], [1.3, 0.1, 0.5], [0.9, 2.9, 0.3]].map((corner) => point(corner as Vec3)), colour: rgb(0x8838c8) }], // prettier-ignore
];

/** Where the cube from −1 to 1 is shown: beside the screen, and turned as the frustum is. */
const CUBE_ON_SHOW = product(
  placement,
  translation([-2.5, 3.2, -1]),
  rotationY(-Math.PI / 2),
  scaling([0.6, 0.6, -0.6]),
);

const CUBE_ENDS = [t('Near'), t('Far')].map((text, i) => ({
  text,
  at: transformPoint(CUBE_ON_SHOW, [1, -1.35, 2 * i - 1]),
  colour: INK.frustum,
  height: 0.3,
  right,
}));

function frustumLines(viewProjection: Mat4, width: number): Line[] {
  const corners = cornersOf({ min: [-1, -1, -1], max: [1, 1, 1] }).map((corner) =>
    transformPoint(inverse(viewProjection), corner),
  );
  return corners.flatMap((from, i) =>
    [1, 2, 4].filter((bit) => !(i & bit)).map((bit) => ({ from, to: corners[i | bit], colour: INK.frustum, width })),
  );
}

/** A second camera, with what its pipeline drops and cuts on show. */
export function rig(make: Unpainted): Exhibit {
  const body = filmCamera();
  const run = memoised((viewProjection: Mat4, stages: Stages, oneTriangle: boolean) => {
    const outcome = runPipeline(oneTriangle ? ONE_TRIANGLE : OBJECTS, viewProjection, stages);
    // What was cut lies just under the triangles that it was cut into, so that only its lost part shows.
    const dropped = (['outside', 'backFacing', 'cut'] as const).flatMap((kind) =>
      outcome[kind].map(({ corners }) => ({
        corners: corners.map((corner) => along(corner, normalOfTriangle(corners), kind === 'cut' ? -0.004 : 0)),
        colour: INK[kind],
      })),
    );
    return { outcome, mesh: triangleMesh(outcome.drawn), dropped: triangleMesh(dropped) };
  });
  const projected = memoised((viewProjection: Mat4, oneTriangle: boolean) => {
    const stages = { frustumCulling: true, backfaceCulling: false, clipping: true };
    const toCube = product(CUBE_ON_SHOW, viewProjection);
    const { drawn } = runPipeline(oneTriangle ? ONE_TRIANGLE : OBJECTS, viewProjection, stages);
    return triangleMesh(
      drawn.map(({ corners, colour }) => ({
        corners: corners.map((corner) => transformPoint(toCube, corner)),
        colour,
      })),
    );
  });
  const screen = product(
    placement,
    translation(RIG_SCREEN.at),
    scaling([RIG_SCREEN.size[0] / 2, RIG_SCREEN.size[1] / 2, 1]),
  );

  return {
    world({ settings, time }, { view }) {
      const { frustumCulling, backfaceCulling, clipping, vertexSpace, showCube, oneTriangle } = settings;
      const { worldToCamera, viewProjection } = rigCamera(settings, time);
      const { outcome, mesh, dropped } = run(
        viewProjection,
        { frustumCulling, backfaceCulling, clipping },
        oneTriangle,
      );
      const count = oneTriangle ? 1 : OBJECTS.flat().length;
      // A stage that is off has counted nothing.
      const counts = [
        { text: t('{count, plural, one {# triangle} other {# triangles}}:', { count }), ink: INK.frustum },
        frustumCulling && { text: t('{count} outside', { count: outcome.outside.length }), ink: rgb(0xff6050, 1.5) },
        backfaceCulling && {
          text: t('{count} facing away', { count: outcome.backFacing.length }),
          ink: rgb(0x70b0ff, 1.5),
        },
        clipping && {
          text: t('{cut} cut into {made}', { cut: outcome.cut.length, made: outcome.made.length }),
          ink: INK.made,
        },
        { text: t('{count} drawn', { count: outcome.drawn.length }), ink: INK.frustum },
      ].filter((line) => line !== false);
      // From the shed the lines would break up, and the counts would read as a caption of the bricks. So they fade.
      const shown = smoothstep(17, 14, distance(view.eye, point([0, 0, 0])));
      const counted = counts.map(({ text, ink }, i) => ({
        ...{ text, colour: scale(ink, shown), height: 0.38, right },
        at: point([-2.55, 3.77 - 0.34 * i, -1.98]),
      }));
      const vertex = vertexSpace === 'none' || !shown ? undefined : vertexNotes(settings, time, view.eye);
      return {
        things: [
          { ...make.plain('solids', mesh), label: t('solids'), shadowless: true },
          { ...make.plain('dropped triangles', dropped), label: t('dropped triangles'), shadowless: true },
          ...(showCube
            ? [
                {
                  ...make.plain('projected solids', projected(viewProjection, oneTriangle)),
                  label: t('projected solids'),
                  shadowless: true,
                },
              ]
            : []),
          { ...make.plain('second camera', body, inverse(worldToCamera)), label: t('second camera') },
        ],
        notes: {
          lines: shown
            ? [
                ...frustumLines(viewProjection, (vertex ? 0.008 : 0.024) * shown),
                ...(showCube ? frustumLines(inverse(CUBE_ON_SHOW), 0.024 * shown) : []),
                ...wireframe(outcome.made, INK.made, (oneTriangle ? 0.045 : 0.026) * shown),
                ...(vertex?.lines ?? []),
              ]
            : [],
          labels: shown ? (vertex?.labels ?? (showCube ? CUBE_ENDS : counted)) : [],
        },
      };
    },

    diagrams({ settings, time }, frame, world) {
      if (!sees(frame.view, transformBounds(screen, { min: [-1, -1, 0], max: [1, 1, 0] }))) return [];
      const target = frame.target({ id: 'second-camera', name: t('Second camera') }, { ...PICTURE, depth: 'buffer' });
      const view = {
        ...frame.view,
        eye: point(RIG_CAMERA),
        viewProjection: rigCamera(settings, time).viewProjection,
        window: WHOLE,
      };
      const picture = thingsPass(
        { id: 'draw-for-the-second-camera', name: t('Draw for the second camera') },
        t('Draws the triangles that are left after culling and clipping.'),
        { target, view },
        only(world, ({ name }) => name === 'solids'),
      );
      const shown = {
        mesh: SQUARE,
        shader: { vertex: boardVertex, fragment: boardFragment },
        uniforms: { source: target, placement: screen },
      };
      return [
        { ...picture, clear: [0.02, 0.025, 0.04, 1] },
        {
          id: 'show-its-picture',
          name: t('Show its picture'),
          about: t('Puts that picture on the screen.'),
          target: frame.output,
          view: frame.view,
          draws: [shown],
        },
      ];
    },
  };
}
