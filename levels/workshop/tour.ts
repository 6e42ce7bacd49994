import { t } from '../../src/language/t';
import { lesson, TRACED, type TourStep } from '../../src/level/tour';
import type { Vec3 } from '../../src/optics/vec3';
import type { Camera } from '../../src/state/state';
import { STATIONS } from './layout';
import type { WorkshopSettings } from './options';

const NEAR_THE_WALL: Camera = STATIONS.bricks.view([0.9, 1.5, 0.55], [-0.3, 1.45, 0]);
const GRAZING_THE_WALL: Camera = STATIONS.bricks.view([0.2, 2.1, 0.25], [-1.2, 2.1, 0]);
const AT_THE_WALLS_END: Camera = STATIONS.bricks.view([-0.78, 2.15, 0.17], [-1.78, 2.15, 0]);

const alongTheWall = {
  still: 4.5,
  camera: STATIONS.bricks.view([1.6, 1.65, 0.4], [0, 1.6, 0]),
  framed: STATIONS.bricks.box([-1.6, 1.4, 0], [0.8, 1.9, 0]),
} satisfies Partial<TourStep>;

type Step = Omit<TourStep<WorkshopSettings>, 'say'>;
const atTheStatue = { at: 'statue', still: true } as const;
const SPACES: Record<string, Vec3[]> = {
  model: STATIONS.rig.box([0.4, 1.2, 0], [2.6, 3.1, 0]),
  world: STATIONS.rig.box([-0.2, 0, 0], [2.8, 2.6, 0.5]),
  eye: STATIONS.rig.box([-3.8, 0.9, 0], [1.9, 2.6, 0]),
  screen: STATIONS.rig.box([-1.4, 1.6, -1], [2, 4.1, -1]),
};
const vertexIn = (vertexSpace: WorkshopSettings['vertexSpace']): Step => ({
  at: 'projection',
  still: true,
  formula: 'vertexSpace',
  camera: { position: STATIONS.rig.point([-0.4, 3.7, 5.6]), target: STATIONS.rig.point([-0.4, 2, 0]) },
  framed: SPACES[vertexSpace] ?? STATIONS.rig.box([-3.1, 0.2, 0], [1.9, 2.6, 0]),
  set: { vertexSpace, ...WHOLE_CUBES, near: 2 },
});
const scan = (
  scanRow: number,
  scanPixels: number,
  interpolated: WorkshopSettings['interpolated'] = 'intensity',
): Step => ({
  at: 'scanline',
  framed: STATIONS.scanline.box([-2.3, 0.5, 0], [2.25, 3.2, 0]),
  formula: 'interpolated',
  set: { scanRow, scanPixels, interpolated },
});
const noise = (noiseStep: WorkshopSettings['noiseStep']): Step => ({
  at: 'lattice',
  framed: STATIONS.lattice.box([-1.45, 0.45, 0], [1.45, 3.3, 0]),
  formula: 'noiseStep',
  set: { noiseStep },
});

const WHOLE_CUBES = { frustumCulling: false, backfaceCulling: false, clipping: false };
const theRig = { still: true, framed: STATIONS.rig.box([-3.3, 0.6, 0], [2.6, 3.9, 0]) } satisfies Partial<TourStep>;
const theLetters = { framed: STATIONS.wrap.box([-2.7, 0.7, 0], [-0.2, 2.9, 0]) };
const theBlock = { framed: STATIONS.pattern.box([-1.6, 0.8, 0.4], [-0.1, 2.1, 0.4]) };
/** At this moment the statue shows most of its profile. */
const inProfile = {
  still: 3.9,
  camera: STATIONS.statue.view([-1.25, 1.9, 1.35], [0.2, 1.35, 0.2]),
  framed: STATIONS.statue.box([0.15, 1.02, 0.15], [0.35, 1.72, 0.3]),
};

export const tour: TourStep<WorkshopSettings>[] = [
  ...lesson<WorkshopSettings>('bricks', t('Bump mapping'), [
    {
      set: { bump: 'none' },
      say: t('This wall has only a colour texture. When the lamp moves, you can see that the wall is flat.'),
    },
    {
      say: t(
        'Normal mapping: the wall is still flat, but each texel has its own normal. The small board shows this map.',
      ),
    },
    { ...alongTheWall, say: t('Now we look along the wall, from its side.') },
    {
      ...alongTheWall,
      set: { bump: 'geometry', ...TRACED },
      ask: t('What would real bricks show here, that a normal map cannot?'),
      say: t('These real bricks are ray traced. They hide the mortar, and the wall’s outline is bumpy.'),
    },
    {
      set: { bump: 'geometry' },
      ...alongTheWall,
      say: t(
        'Summary: bump mapping changes only the lighting. Displacement, shown now, moves the surface, but needs 43,200 triangles instead of two.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('statue', t('Normal baking'), [
    {
      set: { detail: 'dense' },
      versus: { detail: 'coarse' },
      pair: true,
      ...inProfile,
      say: t(
        'The high-poly statue on the left has 32,768 triangles. The low-poly one on the right has 512, and no carving.',
      ),
    },
    {
      set: { detail: 'dense' },
      versus: { detail: 'coarseMapped' },
      pair: true,
      ask: t('We light the low-poly statue with the normals of the high-poly one. What will still differ?'),
      mark: [...STATIONS.statue.point([0.3, 1.3, 0.24]), 0.19],
      ...inProfile,
      say: t(
        'The outline. The carving is back, but look at the edge of the face: the nose and the lips do not stand out.',
      ),
    },
    {
      say: t(
        'Summary: normal baking stores the detail of a high-poly model in a texture. A low-poly model then looks almost the same.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('interpolation', t('Perspective correction'), [
    {
      still: true,
      set: { edges: true },
      say: t(
        'This board is made of two triangles. In perspective, the far squares are smaller, and the lines stay straight.',
      ),
    },
    {
      still: true,
      set: { interpolation: 'affine', edges: true },
      ask: t('What happens if u and v are interpolated linearly on the screen?'),
      say: t('This is affine interpolation. The two triangles disagree, so the lines bend at the diagonal.'),
    },
    { say: t('Summary: u/z, v/z and 1/z are linear on the screen. Interpolate those, and divide at each pixel.') },
  ]),
  ...lesson<WorkshopSettings>('wrap', t('Wrap modes'), [
    {
      ...theLetters,
      say: t(
        'Texture coordinates from 0 to 1 cover the picture once: that is the R in the middle. Outside it, the wrap mode Repeat starts the picture again.',
      ),
    },
    {
      ...theLetters,
      set: { wrap: 'mirror' },
      say: t('Mirrored repeat flips every second copy, so the colours meet without a seam.'),
    },
    {
      ...theLetters,
      set: { wrap: 'clamp' },
      ask: t('Clamping limits each coordinate to the range 0 to 1. What will lie outside the square?'),
      say: t('The texels at the edge are stretched outward, as stripes.'),
    },
    {
      say: t(
        'Summary: texture coordinates are a model’s surface, unfolded like this die. The wrap mode says what lies outside 0 to 1.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('corridor', t('Texture filtering'), [
    {
      say: t(
        'Nearest filtering reads one texel for each pixel. Far away, a pixel covers many texels, and aliasing makes moiré patterns.',
      ),
    },
    {
      set: { filtering: 'linear' },
      ask: t('Bilinear filtering mixes four texels. Will it remove the moiré?'),
      say: t('No. Far away, one pixel covers many more than four texels.'),
    },
    {
      set: { filtering: 'mipmap', mipTint: true },
      say: t('Mipmapping stores smaller and smaller copies of the texture. Each colour shows one of these levels.'),
    },
    {
      set: { filtering: 'mipmap' },
      versus: { filtering: 'anisotropic' },
      loupe: 'auto',
      pair: true,
      say: t(
        'Mipmaps, on the left, remove the moiré but blur too much. Anisotropic filtering, on the right, stays sharp much farther away, on a GPU that has it.',
      ),
    },
    {
      set: { filtering: 'anisotropic' },
      say: t(
        'Summary: a pixel should average all the texels that it covers. Mipmaps and anisotropic filtering do this quickly.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('pattern', t('Solid textures'), [
    {
      set: { pattern: 'smoothStripes' },
      ...theBlock,
      say: t(
        'A solid texture computes the colour from x, y and z. These stripes are a sine wave that runs through the whole block.',
      ),
    },
    {
      set: { pattern: 'perlin' },
      ...theBlock,
      say: t('Perlin noise is smooth and random. The land on the right uses the same noise as its height.'),
    },
    {
      set: { pattern: 'turbulence' },
      ...theBlock,
      say: t('Turbulence adds several octaves of |noise|. Each octave is twice as fine, and half as strong.'),
    },
    {
      ask: t('We use this turbulence to distort the stripes. Which material will it look like?'),
      ...theBlock,
      say: t('Marble. The veins continue from face to face, with no seams.'),
    },
    {
      set: { octaves: 6 },
      ...theBlock,
      say: t(
        'Summary: a solid texture needs no picture and no texture coordinates. More octaves of noise add finer detail.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('projection', t('Projection'), [
    {
      ...theRig,
      set: WHOLE_CUBES,
      say: t(
        'Perspective projection: the white lines are the second camera’s frustum. All the cubes have the same size, but on its screen the far ones are smaller.',
      ),
    },
    {
      ...theRig,
      set: { ...WHOLE_CUBES, projection: 'orthographic' },
      ask: t('In an orthographic projection, all rays are parallel. What shape will the white lines have?'),
      say: t('A box. On the screen, near and far cubes now have the same size.'),
    },
    {
      ...theRig,
      set: { ...WHOLE_CUBES, showCube: true },
      framed: STATIONS.rig.box([-3.7, 1.9, -1], [-1.4, 4.2, -1]),
      say: t(
        'Both projections map their view volume to this white cube. Perspective also divides by the depth, which squeezes the far things to its right end.',
      ),
    },
    {
      ...theRig,
      set: { ...WHOLE_CUBES, fieldOfView: 45 },
      formula: 'projection',
      say: t(
        'The field of view grows from 25° to 45°. The first two numbers on the diagonal were 3.01 and 4.51. They shrink, and so does the picture.',
      ),
    },
    {
      ...theRig,
      set: { ...WHOLE_CUBES, near: 2, far: 3.2 },
      formula: 'projection',
      say: t(
        'Summary: the matrix holds the field of view, and the near and far planes. Only what is between them is seen.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('culling', t('Culling and clipping'), [
    {
      still: true,
      set: { frustumCulling: false, backfaceCulling: false, clipping: false },
      say: t(
        'Without culling and clipping, the second camera draws all 96 triangles, even those outside its white frustum.',
      ),
    },
    {
      still: true,
      set: { backfaceCulling: false, clipping: false },
      say: t('Frustum culling skips whole objects that are outside the frustum. They are shown in red.'),
    },
    {
      still: true,
      set: { clipping: false },
      ask: t('Back-face culling skips triangles that face away. Will the camera’s picture, on the screen, change?'),
      say: t(
        'No. These cubes are closed and opaque, so their back faces, shown in blue, lie behind front faces. An open or clear shape would change.',
      ),
    },
    {
      ...theRig,
      set: { oneTriangle: true, clipping: false },
      say: t('What if a triangle is only partly inside the frustum? This one sticks out at the top and at the bottom.'),
    },
    {
      ...theRig,
      set: { oneTriangle: true },
      say: t(
        'Clipping cuts off the grey parts. What is left has more corners, so it is divided into new triangles, shown in yellow.',
      ),
    },
    {
      still: true,
      camera: STATIONS.rig.view([0.2, 4.2, 3.4], [0.2, 1.3, 0]),
      framed: STATIONS.rig.box([-1.55, -0.9, 0.5], [1.8, 2.1, 0.5]),
      say: t(
        'Summary: culling skips what cannot be seen. Clipping cuts triangles that cross the frustum into new ones, shown in yellow.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('visibility', t('Hidden surfaces'), [
    {
      say: t('The three long triangles overlap in a cycle: red covers green, green covers blue, and blue covers red.'),
    },
    {
      set: { visibility: 'painter' },
      ask: t('The painter’s algorithm draws whole triangles from far to near. Can it draw this picture?'),
      mark: [...STATIONS.cycle.point([0.12, 1.2, 0]), 0.4],
      say: t(
        'No. Every order gets one of the three overlaps wrong. The three triangles on the right can be sorted, so they are correct.',
      ),
    },
    {
      say: t(
        'Summary: the painter’s algorithm sorts triangles. A z-buffer compares depths at each pixel, so it needs no order.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>(
    'parallax',
    t('Parallax occlusion'),
    [
      {
        at: 'bricks',
        camera: NEAR_THE_WALL,
        still: 4.5,
        say: t('A normal map changes only the lighting. From the side, you still see all of the mortar.'),
      },
      {
        at: 'bricks',
        camera: NEAR_THE_WALL,
        still: 4.5,
        set: { bump: 'parallax' },
        ask: t('The wall has only two triangles. Can a shader make one brick hide another?'),
        say: t(
          'Yes. Each ray marches through the height map until it meets a brick. The bricks now hide the mortar, and cast shadows.',
        ),
      },
      {
        at: 'bricks',
        camera: GRAZING_THE_WALL,
        still: 4.5,
        set: { bump: 'parallax', parallaxSteps: 3 },
        say: t(
          'At a low angle each step is long. With three steps, rays jump over the corners. The edges break into steps, and mortar shows on the bricks.',
        ),
      },
      {
        at: 'bricks',
        camera: AT_THE_WALLS_END,
        still: 4.5,
        set: { bump: 'parallax' },
        framed: STATIONS.bricks.box([-1.78, 1.9, -0.32], [-1.78, 2.4, 0.04]),
        versus: TRACED,
        pair: true,
        say: t(
          'No number of steps mends the outline. At the wall’s far end, the real bricks on the right stand out, and ours end in a straight line.',
        ),
      },
      {
        at: 'bricks',
        set: { bump: 'parallax' },
        say: t(
          'Summary: parallax occlusion traces rays through a height map. It costs texture reads in place of triangles, and cannot change the outline.',
        ),
      },
    ],
    ({ bump }) => bump === 'parallax',
  ),
  ...lesson<WorkshopSettings>(
    'model',
    t('Model, shading, texture'),
    [
      {
        ...atTheStatue,
        set: { detail: 'coarse', surface: 'mesh' },
        say: t(
          'First the model: a list of vertices, and 512 triangles between them. It has a shape, and nothing else.',
        ),
      },
      {
        ...atTheStatue,
        set: { detail: 'coarse', surface: 'shaded' },
        say: t('Then shading: the light and the normal give each pixel its brightness. Now the shape looks solid.'),
      },
      {
        ...atTheStatue,
        set: { detail: 'coarse', surface: 'textured' },
        ask: t('We want to put a picture on it. What must each vertex store?'),
        say: t(
          'A point (u, v) of that picture, which is the texture. Each pixel then reads the texture at its own point.',
        ),
      },
      {
        ...atTheStatue,
        set: { detail: 'coarse', surface: 'textured', edges: true },
        say: t('Summary: the mesh gives the shape, shading gives the brightness, and the texture gives the colour.'),
      },
    ],
    (chosen) => 'surface' in chosen,
  ),
  ...lesson<WorkshopSettings>(
    'vertex',
    t('One vertex through the pipeline'),
    [
      {
        ...vertexIn('model'),
        say: t(
          'We follow the corner in the yellow ring. In model space, it is measured from the middle of its own cube.',
        ),
      },
      {
        ...vertexIn('world'),
        say: t(
          'The model matrix M turns the cube, and moves it to its place. This is world space. The arrows show its directions, but its origin is far away.',
        ),
      },
      {
        ...vertexIn('eye'),
        say: t(
          'The view matrix V makes the camera the origin. It looks along −z, so z is negative. This is eye space.',
        ),
      },
      {
        ...vertexIn('clip'),
        ask: t('The camera’s picture lies on the near plane, at the distance n. How high is the vertex there?'),
        say: t(
          'The yellow and blue triangles are similar, so it is n·y/(−z). For this division, the matrix L copies the depth into w.',
        ),
      },
      {
        ...vertexIn('screen'),
        say: t(
          'Summary: three matrices lead to clip space. Dividing by w gives −1 to 1, which is stretched over the pixels.',
        ),
      },
    ],
    (chosen) => 'vertexSpace' in chosen,
  ),
  ...lesson<WorkshopSettings>('scanline', t('Scan-line filling'), [
    {
      ...scan(5, 0),
      say: t('A triangle is filled one row at a time. The row starts at a, on the left edge, and ends at b.'),
    },
    { ...scan(6, 0), say: t('For the next row, a and b slide down their edges. Each adds a fixed step Δx.') },
    {
      ...scan(6, 1),
      say: t(
        'The corners’ intensities slide down the edges in the same way. Along the row, the intensity has a fixed step Δ too.',
      ),
    },
    { ...scan(6, 2), say: t('The next pixel costs one addition.') },
    { ...scan(6, 13), say: t('The row is done. The intensity changes along a straight line, as the graph shows.') },
    {
      ...scan(9, 0),
      ask: t('Three rows on, b passes corner 3. What happens to its step?'),
      say: t('It continues on the edge from 3 to 2, with that edge’s step. So b now moves to the left.'),
    },
    { ...scan(12, 13), say: t('The whole triangle: this is Gouraud shading. Only the three corners were lit.') },
    {
      ...scan(7, 9, 'normal'),
      say: t(
        'Phong shading steps the normal instead, and lights each pixel. It finds a highlight between the corners.',
      ),
    },
    {
      ...scan(8, 13, 'uv'),
      say: t(
        'For a texture, we step u and v. The same row is drawn in the texture. Its yellow points are equally spaced.',
      ),
    },
    {
      ...scan(8, 13, 'perspective'),
      versus: { interpolated: 'uv' },
      pair: true,
      framed: STATIONS.scanline.box([0.9, 1.2, 0], [2.2, 2.5, 0]),
      say: t(
        'But corner 3 is far away. So we step u/z, v/z and 1/z, and divide. Then the points spread out with distance, as on the left.',
      ),
    },
    {
      ...scan(12, 13, 'perspective'),
      say: t(
        'Summary: the ends slide down the edges, and each value steps along the row. For perspective, we also divide at each pixel.',
      ),
    },
  ]),
  ...lesson<WorkshopSettings>('lattice', t('Perlin noise'), [
    {
      ...noise('gradients'),
      say: t('Each point of a lattice has a random vector g, its gradient. We want the noise at the red point.'),
    },
    { ...noise('offsets'), say: t('This is the point’s cell. We take the offset o from each corner to the point.') },
    {
      ...noise('dots'),
      say: t(
        'Each corner gives the dot product of g and o. It is positive where the angle between them is less than 90°.',
      ),
    },
    {
      ...noise('linear'),
      say: t(
        'We blend the four numbers along x, then along y. A linear blend leaves creases, and the curve has corners.',
      ),
    },
    {
      ...noise('faded'),
      ask: t('To remove the creases, what slope must the blend have at a cell’s edges?'),
      say: t('Zero. We blend with the fade f, which starts and ends flat. Now the curve is smooth.'),
    },
    {
      ...noise('colour'),
      say: t('A colour map turns each number into a colour: sea below 0, then grass, rock and snow.'),
    },
    {
      ...noise('octaves'),
      say: t(
        'Summary: noise blends dot products. Each octave is twice as fine and half as high. Their sum has detail at every size.',
      ),
    },
  ]),
];
