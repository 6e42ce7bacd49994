import type { Explanation } from '../../src/level/explanation';

const tex = String.raw;
const REFLECTION = tex`R = I - 2\,(N \cdot I)\,N`;
const file = 'environment/lookup.glsl';
const PARALLAX =
  'The map is the view from one point, so near things appear in the wrong place, and the subject never reflects itself.';

export const MAPPINGS = {
  cube: {
    title: 'Cube map',
    how: 'The room is drawn six times from one point, through 90° lenses. The largest component of the reflected ray picks a face; the other two, divided by it, give the texel.',
    formulas: [REFLECTION, tex`(u, v) = \frac{1}{2} + \frac{(R_s,\ R_t)}{2\,\max(|R_x|, |R_y|, |R_z|)}`],
    fails: PARALLAX,
    file: 'chrome.frag.glsl',
  },
  sphere: {
    title: 'Sphere map',
    how: 'The map is a photograph of a chrome ball. The ball’s normal is halfway between R and the way to the camera, and its x and y are the place on the map.',
    formulas: [tex`m = 2\sqrt{R_x^2 + R_y^2 + (R_z + 1)^2}`, tex`(u, v) = \frac{(R_x,\ R_y)}{m} + \frac{1}{2}`],
    fails:
      'Everything behind the ball is squeezed into its rim, and the rim itself is a single direction. The map serves only the side it was made from. Its blur can lower its ΔE: a sharp detail in the wrong place counts twice.',
    file: 'lib/mappings.glsl',
  },
  latlong: {
    title: 'Lat-long map',
    how: 'The first environment map (Blinn and Newell, 1976) unrolls the room like a map of the world. The longitude needs atan2: a plain arctan of the ratio loses the quadrant.',
    formulas: [tex`\rho = \arccos(-R_z) \qquad \varphi = \operatorname{atan2}(R_y, R_x)`],
    fails:
      'Texels crowd at the poles, and u jumps from 1 to 0 at the seam. A triangle that straddles it, looked up per vertex, shows the whole map backwards.',
    file: 'lib/mappings.glsl',
  },
  box: {
    title: 'Box-projected cube map',
    how: 'The room is taken to be a box. The reflected ray is followed from the surface point P to a wall, and the map is read in the direction of that spot from its centre C.',
    formulas: [
      tex`t = \min_i \max\left(\frac{b^{+}_i - P_i}{R_i}, \frac{b^{-}_i - P_i}{R_i}\right)`,
      tex`R' = P + t\,R - C`,
    ],
    fails: 'It is right for the walls and the floor only. Anything that stands in the room is flattened onto them.',
    file: 'lib/mappings.glsl',
  },
  distance: {
    title: 'Distance impostors',
    how: 'Each texel also holds r, its distance from the map’s centre C. A few secant steps find where the ray from P is as far from C as the room is. The map is read in that direction (Szirmay-Kalos and others, 2005).',
    formulas: [tex`R' = P + l\,R - C`, tex`|R'| = r(R')`],
    fails:
      'It knows only what the centre can see. The search can step over a small, near thing, and the subject still never reflects itself.',
    file: 'environment/impostors.glsl',
  },
} satisfies Record<string, Explanation>;

export const CAPTURE: Explanation = {
  title: 'Capturing the room',
  how: 'A dynamic map draws the room six more times in every frame. A static map is drawn once, and a photograph is never drawn at all. The lookup is the same for each.',
  formulas: [tex`C = (1 - r)\,C_{\text{paint}} + r\,C_{\text{map}}(R)`],
  fails:
    'A static map misses whatever moves, and a photograph shows another place. Even the dynamic map leaves out the subject, as a pass cannot read the texture it writes.',
  file: 'chrome.frag.glsl',
};

export const LOOKUP_RATE: Explanation = {
  title: 'Per vertex or per fragment',
  how: 'Early hardware found the place on the map at each vertex and blended it across the triangle. Today every fragment finds its own.',
  formulas: [tex`uv(P) \approx \sum_{k=1}^{3} w_k\ uv(P_k)`],
  fails:
    'The mapping is curved and the blend is straight, so lines wobble as the mesh turns, and seams and poles tear.',
  file,
};
