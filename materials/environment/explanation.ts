import { t } from '../../src/language/t';
import type { Explanation, KeyStep } from '../../src/level/explanation';

const tex = String.raw;
const REFLECTION = tex`R = I - 2\,(N \cdot I)\,N`;
const file = 'environment/lookup.glsl';
const PARALLAX = t(
  'The map shows the room from one point, so it has no parallax: near objects appear in the wrong place. The object also cannot reflect itself.',
);

/** Drawing the cube map, and then using it. */
const mapSteps = (...between: KeyStep[]): KeyStep[] => [
  { title: t('Draw one face of the cube'), pass: 'environment-plus-x' },
  { title: t('Draw all six faces'), pass: 'environment-minus-z' },
  ...between,
  { title: t('Draw the world, and read the map'), pass: 'draw-the-world' },
];

export const MAPPINGS = {
  cube: {
    title: t('Cube map'),
    example: 'chrome',
    how: t(
      'Cube mapping draws the room six times from one point, each time with a 90° field of view. The shader computes the reflected ray R. The largest component of R chooses a face, and the other two give the position on it. The board shows the six faces.',
    ),
    formulas: [REFLECTION, tex`(u, v) = \frac{1}{2} + \frac{(R_s,\ R_t)}{2\,\max(|R_x|, |R_y|, |R_z|)}`],
    fails: PARALLAX,
    file: 'chrome.frag.glsl',
    source: 'Greene, “Environment Mapping and Other Applications of World Projections”, 1986.',
    steps: mapSteps(),
  },
  sphere: {
    title: t('Sphere map'),
    how: t(
      'A sphere map is a picture of a chrome ball. The shader finds the point of that ball which would reflect the ray R. The x and y of its normal are the texture coordinates.',
    ),
    formulas: [tex`m = 2\sqrt{R_x^2 + R_y^2 + (R_z + 1)^2}`, tex`(u, v) = \frac{(R_x,\ R_y)}{m} + \frac{1}{2}`],
    fails: t(
      'Everything behind the ball is squeezed into the rim of the map. The map is correct only for the direction that it was made from. Its blur can lower its ΔE, because a sharp detail in the wrong place counts as two errors.',
    ),
    file: 'lib/mappings.glsl',
    source: 'Miller and Hoffman, “Illumination and Reflection Maps”, 1984.',
    steps: mapSteps({ title: t('Make the sphere map'), pass: 'lay-out-the-map' }),
  },
  latlong: {
    title: t('Latitude-longitude map'),
    how: t(
      'This was the first environment map. It unrolls the room like a map of the world: the latitude and longitude of R are the texture coordinates. Use atan2 for the longitude, because a plain arctangent loses the quadrant.',
    ),
    formulas: [tex`\rho = \arccos(-R_z) \qquad \varphi = \operatorname{atan2}(R_y, R_x)`],
    fails: t(
      'Too many texels are spent at the poles, and u jumps from 1 to 0 at the seam. With a lookup per vertex, a triangle that crosses the seam shows the whole map backwards.',
    ),
    file: 'lib/mappings.glsl',
    source: 'Blinn and Newell, “Texture and Reflection in Computer Generated Images”, 1976.',
    steps: mapSteps({ title: t('Make the lat-long map'), pass: 'lay-out-the-map' }),
  },
  box: {
    title: t('Box-projected cube map'),
    example: 'chrome',
    how: t(
      'Box projection corrects the parallax of a cube map. It treats the room as a box, and follows the reflected ray from the surface point P to a wall. The map is read in the direction from its centre C to that point.',
    ),
    formulas: [
      tex`t = \min_i \max\left(\frac{b^{+}_i - P_i}{R_i}, \frac{b^{-}_i - P_i}{R_i}\right)`,
      tex`R' = P + t\,R - C`,
    ],
    fails: t('It is correct only for the walls and the floor. Objects inside the room are flattened onto the walls.'),
    file: 'lib/mappings.glsl',
    source: 'Lagarde and Zanuttini, “Local Image-based Lighting with Parallax-corrected Cubemaps”, 2012.',
    steps: mapSteps(),
  },
  distance: {
    title: t('Distance impostors'),
    how: t(
      'Distance impostors correct the parallax for a room of any shape. Each texel also stores r, its distance from the map’s centre C. A few secant steps find where the ray from P meets the room. The map is read in that direction.',
    ),
    formulas: [tex`R' = P + l\,R - C`, tex`|R'| = r(R')`],
    fails: t(
      'The map holds only what can be seen from its centre. The search can miss a small, near object. The object still cannot reflect itself.',
    ),
    file: 'environment/impostors.glsl',
    source:
      'Szirmay-Kalos, Aszódi, Lazányi and Premecz, “Approximate Ray-Tracing on the GPU with Distance Impostors”, 2005.',
    steps: mapSteps({ title: t('Draw the distances'), pass: 'distance-map-minus-z-draw-the-distances' }),
  },
} satisfies Record<string, Explanation>;

export const CAPTURE: Explanation = {
  title: t('Dynamic and static environment maps'),
  example: 'chrome',
  how: t(
    'A dynamic map draws the room six more times in every frame. A static map is drawn only once, and a photograph is only loaded. The shader is the same for all three. Watch the lanterns in the chrome.',
  ),
  formulas: [tex`C = (1 - r)\,C_{\text{${t('paint')}}} + r\,C_{\text{${t('map')}}}(R)`],
  fails: t(
    'A static map misses everything that moves, and a photograph shows a different place. Even a dynamic map leaves out the object itself, because a pass cannot read the texture that it writes.',
  ),
  file: 'chrome.frag.glsl',
  source: 'Greene, “Environment Mapping and Other Applications of World Projections”, 1986.',
  steps: mapSteps(),
};

export const LOOKUP_RATE: Explanation = {
  title: t('Per vertex or per fragment'),
  how: t(
    'Early graphics hardware computed the map coordinates at each vertex, and interpolated them across the triangle. Today they are computed for every fragment.',
  ),
  formulas: [tex`uv(P) \approx \sum_{k=1}^{3} w_k\ uv(P_k)`],
  fails: t(
    'The mapping is not linear, but the interpolation is. Straight lines bend as the mesh turns, and triangles at a seam or a pole show the wrong part of the map.',
  ),
  file,
  source: 'Fernando and Kilgard, The Cg Tutorial, 2003, chapter 7.',
};
