// Each technique's numbers, against its formula worked out here from the formula's inputs.
import { beforeAll, describe, expect, test } from 'vitest';
import { SIDE_RAY } from '../../../levels/cornell/layout';
import { whittedNotes } from '../../../levels/cornell/rays';
import { STATIONS as GALLERY } from '../../../levels/gallery/layout';
import { STATIONS as WORKSHOP } from '../../../levels/workshop/layout';
import { levels } from '../../levels';
import { aim, expectNear, inspect, inspectAsDrawn, sheetText, VIEWPORT } from '../support/inspect';
import { apply, fastestRenderer, useBrowser } from '../support/page';
import { inner, plus, toward, unit } from '../support/picture';

const { open } = useBrowser(fastestRenderer());
const times = (vector, factor) => vector.map((x) => x * factor);
const mixed = (a, b, t) => plus(times(a, 1 - t), b, t);
const weighted = (weights, corners) =>
  corners.reduce((sum, corner, k) => plus(sum, corner, weights[k]), times(corners[0], 0));
const reflected = ({ I, N }) => plus(I, N, -2 * inner(N, I));
/** The pixel is the mean of its samples, in half floats. */
const endsIn = ({ light }, colour) => expectNear(light, colour, 0.002 + 0.005 * Math.max(...colour));

function fresnel(cosine, n) {
  const incoming = Math.acos(cosine);
  const out = Math.asin(Math.sin(incoming) / n);
  return (
    ((Math.sin(incoming - out) / Math.sin(incoming + out)) ** 2 +
      (Math.tan(incoming - out) / Math.tan(incoming + out)) ** 2) /
    2
  );
}

function obeysSnell({ I, N, T, eta }) {
  const along = (v) => plus(v, N, -inner(N, v));
  expectNear(along(T), times(along(I), eta));
  expectNear(Math.hypot(...T), 1);
}

const chrome = (values) => endsIn(values, mixed(values.paint, values.texel, values.reflectance));
const lit = ({ indirect, direct: [key, ...others], lit: part, paint }) =>
  expectNear(
    paint,
    others.reduce((a, b) => plus(a, b), plus(indirect, key, part)),
  );
const inShadow = (values) => (lit(values), expect(values.lit).toBeLessThan(0.5));

function phong({ N, L, V, kd, ks, n, paint, fromLight }) {
  const highlight = ks * Math.max(inner(reflected({ I: times(L, -1), N }), V), 0) ** n;
  expectNear(fromLight, inner(N, L) > 0 ? paint.map((x) => kd * inner(N, L) * x + highlight) : [0, 0, 0], 0.01);
}

const BALL = [0.2, 1.3, -0.6];
const ball = { subject: 'sphere', glossMap: false };
const FLOOR = [-0.2, 0, -1.6];
const TABLE = [0.03, 1.52, 0];
const WATER = [0.5, 0, -1];
const SHADOW = [3, 0, -13.4];
const SCULPTURE = [0.1, 1.9, 0];
const WALL = WORKSHOP.bricks.point([0.1, 1.6, 0]);
const off = { dispersion: 'off' };

/** The exhibit, the point, the options, a title that the sheet must have, and what must hold of the values. */
const CASES = {
  ninja: [
    ['chrome', BALL, ball, 'Cube map', (v, { position, target }) => {
      expectNear(v.I, toward(position, target));
      expectNear(v.R, reflected(v));
      chrome(v);
    }],
    ['chrome', BALL, { ...ball, mapping: 'sphere' }, 'Sphere map', ({ lookup: [x, y, z], m, uv }) => {
      expectNear(m, 2 * Math.sqrt(x * x + y * y + (z + 1) ** 2));
      expectNear(uv, [x / m + 0.5, y / m + 0.5]);
    }],
    ['chrome', BALL, { ...ball, mapping: 'latlong' }, 'Latitude-longitude map', ({ R: [x, y, z], uv }) =>
      expectNear(uv, [Math.atan2(-x, z) / (2 * Math.PI) + 0.5, Math.acos(-y) / Math.PI])],
    ['chrome', BALL, { ...ball, mapping: 'box' }, 'Box-projected cube map', (v) =>
      expectNear(v["R'"], toward([0.05, 1.15, 0], plus(v.P, v.R, Math.min(...v.toWalls))))],
    ['chrome', BALL, { ...ball, mapping: 'distance' }, 'Distance impostors', ({ reached, stored }) =>
      expectNear(Math.hypot(...reached.at(-1)), stored.at(-1), 0.2)],
    ['chrome', BALL, { ...ball, mapping: 'sphere', lookup: 'vertex' }, 'Lookup per vertex', (v) =>
      expectNear(v.coordinate, weighted(v.weights, v.corners))],
    ['chrome', BALL, { ...ball, roughness: 0.4 }, 'Rough metal', (v) => endsIn(v, mixed(v.paint, v.blurred, v.reflectance))],
    ['chrome', BALL, { ...ball, roughness: 0.4, blur: 'mip' }, 'Rough metal', ({ level }) => expect(level).toBeGreaterThan(2)],
    ['chrome', [0, 1.1, 0], {}, 'Skinning', ({ boneWeights }) =>
      expectNear(boneWeights.map((all) => inner(all, [1, 1, 1, 1])), [1, 1, 1], 0.01)],
    ['floor', FLOOR, {}, 'The mirror matrix', ({ P: [x, y, z] }, { position, target }) =>
      expectNear(toward(position, [x, -y, z]), toward(position, target))],
    ['floor', FLOOR, { mirror: 'texture' }, 'render to texture', (v) => {
      expectNear(v.uv, [0.5, 0.5]);
      endsIn(v, mixed(v.paint, v.texel, 0.6));
    }],
    ['floor', FLOOR, { mirror: 'screen' }, 'Screen-space reflections', ({ R }, { position, target }) =>
      expectNear(R, reflected({ I: toward(position, target), N: [0, 1, 0] }))],
    ['floor', FLOOR, { mirror: 'none' }, 'Local lighting', lit],
  ],
  diamond: [
    ['gem', TABLE, {}, 'Dispersion', (v, { position, target }) => {
      expectNear(v.I, toward(position, target));
      obeysSnell(v);
      expectNear(v.reflectance, fresnel(-inner(v.I, v.N), 2.417));
      expectNear(v.R, reflected(v));
    }],
    ['gem', TABLE, off, 'Internal reflection', ({ cosines, reflectances }) =>
      reflectances.forEach((r, i) => expect(r === 1).toBe(cosines[i] < Math.cos((24.44 * Math.PI) / 180)))],
    ['gem', TABLE, { ...off, refraction: 'double', fresnel: 'schlick' }, 'The second refraction', ({ I, N, reflectance }) =>
      expectNear(reflectance, 0.17197 + (1 - 0.17197) * (1 + inner(I, N)) ** 5)],
    ['gem', TABLE, { ...off, refraction: 'approximate', fresnel: 'empirical' }, 'Approximate refraction', ({ I, N, T }) =>
      expectNear(T, unit(plus(I, N, -Math.sqrt(2.417 ** 2 - 1))))],
    ['gem', TABLE, { ...off, refraction: 'single', lookup: 'vertex', fresnel: 'constant' }, 'Lookup per vertex', (v) =>
      expectNear(v.coordinate, weighted(v.weights, v.corners))],
    ['gem', [1.5, 0, 2], { caustics: true }, 'Caustics from a gem', ({ E, landed, isHere, offset, normal }) =>
      expectNear(E, times(landed, (isHere * Math.abs(inner(normal, offset))) / Math.hypot(...offset) ** 3))],
  ],
  pool: [
    ['water', WATER, {}, 'Refraction by Snell’s law', (v, { position, target }) => {
      expectNear(v.I, toward(position, target));
      expectNear(v.N, unit([-v.water[1], 1, -v.water[2]]));
      obeysSnell(v);
      expectNear(v.reflectance, fresnel(-inner(v.I, v.N), 1.333));
      endsIn(v, mixed(v.absorbed, v.reflected, v.reflectance));
    }],
    ['water', WATER, { refraction: 'screen', reflection: 'screen' }, 'Screen-space reflections', (v) => expectNear(v.R, reflected(v))],
    ['water', WATER, { refraction: 'approximate', reflection: 'cubemap' }, 'Absorption', ({ c }) => expectNear(c, 0.881)],
    ['water', WATER, { dispersion: 'rgb' }, 'Dispersion', (v) => endsIn(v, mixed(v.sums[3], v.reflected, v.reflectance))],
    ['underwater', [0.2, 0, 0], {}, 'total internal reflection', ({ k, reflectance }) => expect([k < 0, reflectance]).toEqual([true, 1])],
    ['water', [0, 60, 3], {}, 'The sky', (v) => endsIn(v, v.sky)],
  ],
  jet: [
    ['close', SHADOW, {}, 'Planar projected shadow', ({ casters, flattened }) =>
      casters.forEach((P, k) =>
        expectNear(times(flattened[k], 1 / flattened[k][3]).slice(0, 3), plus(P.slice(0, 3), [-6, 15.5, -7], -P[1] / 15.5)))],
    ['close', SHADOW, { shadow: 'cached' }, 'Shadow texture', inShadow],
    ['close', SHADOW, { shadow: 'map' }, 'Shadow map', inShadow],
    ['close', SHADOW, { shadow: 'map', shadowFilter: 'pcss' }, 'find a blocker', inShadow],
    ['close', SHADOW, { shadow: 'volume' }, 'so the point is in shadow', inShadow],
    ['close', [12, 0, -18], { shadow: 'volume' }, 'so the point is lit', lit],
  ],
  gallery: [
    ['shading', SCULPTURE, {}, 'Phong shading', (v) => (expectNear(v.N, unit(weighted(v.weights, v.normals))), phong(v))],
    ['shading', SCULPTURE, { shading: 'gouraud' }, 'Gouraud shading', (v) => expectNear(v.light, weighted(v.weights, v.corners), 0.02)],
    ['shading', SCULPTURE, { shading: 'flat' }, 'Flat shading', ({ points: [a, ...others], normals: [N] }) =>
      expectNear(others.map((point) => inner(N, toward(a, point))), [0, 0])],
    ['shading', SCULPTURE, { shading: 'phongMap' }, 'Phong map', ({ N, uv }) => expectNear(uv, [(N[0] + 1) / 2, (N[1] + 1) / 2])],
    ['terms', GALLERY.terms.point([1.65, 2.4, 0.3]), {}, 'With the ambient term', (v) => (phong(v), expectNear(v.sum, plus(v.ambient, v.fromLight)))],
    ['sources', GALLERY.sources.point([0, 2.5, -1.2]), {}, 'Light sources', (v) => (phong(v), endsIn(v, v.sum))],
    ['distance', [4.6, 1.4, 18], { depthCue: true }, 'Attenuation', ({ attenuation, toLight }) => expectNear(attenuation, 4 / inner(toLight, toLight))],
    ['wax', [-5.2, 1.4, 13], {}, 'Subsurface scattering', (v) => endsIn(v, v.wax)],
    ['pane', GALLERY.pane.point([-0.8, 2.2, 0.9]), {}, 'Blending', lit],
    ['colour', [-2.6, 3.05, 25.6], { colourModel: 'yuv' }, 'Colour models', ({ rgb, channels }) =>
      expectNear(channels[0], inner(rgb, [0.299, 0.587, 0.114]))],
  ],
  workshop: [
    ['bricks', WALL, { normalise: 'cubemap' }, 'Normalisation cube map', (v) => {
      expectNear(v.N, unit(v.texels[1].map((x) => 2 * x - 1)));
      endsIn(v, v.brick);
    }],
    ...['height', 'offset', 'none', 'geometry'].map((bump) => ['bricks', WALL, { bump }, 'Light on the wall', ({ N }) => expectNear(Math.hypot(...N), 1)]),
    ['bricks', WALL, { bump: 'baked' }, 'Bump mapping', ({ texels }) => expect(texels).toHaveLength(1)],
    ['bricks', WALL, { bump: 'parallax' }, 'Parallax occlusion', ({ stops, clearances }) => {
      expect(clearances.slice(0, stops.length - 1).every((gap) => gap > 0)).toBe(true);
      expect(clearances[stops.length - 1]).toBeLessThanOrEqual(0);
    }],
    ['statue', WORKSHOP.statue.point([0, 1.45, 0]), {}, 'Light on the statue', ({ coarse, N }) => expect(inner(unit(coarse), N)).toBeLessThan(0.9999)],
    ['interpolation', WORKSHOP.door.point([0.1, 1.8, 0]), {}, 'Interpolation', ({ weights, corners, uv }) =>
      expectNear(uv, weighted(weights, corners.map(([u, v, z]) => [u / z, v / z])))],
    ['wrap', WORKSHOP.wrap.point([-1.95, 1.8, 0.02]), {}, 'Texture coordinates', ({ uv }) => expectNear(uv, [-0.5, 0.5], 0.01)],
    ['corridor', WORKSHOP.corridor.point([0, 0, -6]), { filtering: 'mipmap' }, 'Texture filtering', ({ across, up, level }) =>
      expectNear(level, Math.log2(Math.max(across, up)))],
    ['pattern', WORKSHOP.pattern.point([-0.8, 1.1, 0.4]), {}, 'Solid textures', ({ noises, sum }) =>
      expectNear(sum, Math.abs(noises[0]) + Math.abs(noises[1]) / 2 + Math.abs(noises[2]) / 4)],
    ['visibility', WORKSHOP.cycle.point([1.05, 0.9, 0.3]), {}, 'Hidden surfaces', ({ P }, { target }) => expectNear(P, target, 0.01)],
  ],
  cornell: [
    ['box', [0, 4, 5.5], { illumination: 'direct' }, 'straight from the lamp', ({ N, L, toLamp, formFactor }) =>
      expectNear(formFactor, (1.3 * 1.05 * inner(N, L) * L[1]) / (Math.PI * inner(toLamp, toLamp)), 1e-5)],
    ['box', [0, 4, 5.5], {}, 'Radiosity', ({ t: [s, t], patches: [a, b, c, d], radiosity }) =>
      expectNear(radiosity, mixed(mixed(a, b, s), mixed(c, d, s), t))],
    ['box', [1.3, 0.85, 0.6], { illumination: 'whitted', rayDepth: 2 }, 'The ray tree', (v) => {
      const cosine = inner(toward(v.ends[0], v.starts[0]), toward([1.15, 0.75, 1.25], v.ends[0]));
      expectNear(v.weights[1], 1 - fresnel(cosine, 1.5), 0.002);
      endsIn(v, v.sum);
    }],
    ['box', [0, 4, 5.5], { illumination: 'path' }, 'random paths', (v) => endsIn(v, v.mean)],
    ['volume', undefined, {}, 'Volume ray casting', ({ opacities, alphas }) =>
      expectNear(alphas.at(-1), 1 - opacities.reduce((clear, opacity) => clear * (1 - opacity), 1))],
    ['volume', undefined, { volume: 'splat' }, 'Splatting', ({ offset, sigma, footprint }) =>
      expectNear(footprint, Math.exp(-inner(offset, offset) / (2 * sigma ** 2)) / (2 * Math.PI * sigma ** 2))],
  ],
}; // prettier-ignore

describe.each(levels)('in $id', (level) => {
  let page;
  const met = [];
  beforeAll(async () => {
    page = await open(`#/${level.id}?time=0`, { viewport: VIEWPORT });
    await page.addStyleTag({ content: '#probe { position: fixed; width: 400px !important }' });
    return () => page.close();
  });

  test.each(CASES[level.id])(
    'at %s, %j with %j shows "%s", and ends in the pixel',
    async (exhibit, target, options, title, holds) => {
      const camera = await aim(page, level.id, exhibit, target, options);
      holds((await inspectAsDrawn(page)).values, camera);
      await apply(page, { probe: camera });
      const text = await sheetText(page);
      await page.keyboard.press('q');
      expect(text).toContain(title);
      expect(text).not.toMatch(/cannot use|NaN|undefined|\\|ParseError/);
      met.push(text);
    },
  );

  test('no working was left out', async () =>
    expect((await level.workings()).map(({ title }) => title).filter((title) => !met.join().includes(title))).toEqual(
      [],
    ));
});

test('the Cornell box draws an arrow to each node of the shader’s ray tree', async () => {
  const page = await open('#/cornell?time=0', { viewport: VIEWPORT });
  for (const [rayDepth, nodes] of [
    [2, 5],
    [8, 6],
  ]) {
    await apply(page, { camera: SIDE_RAY, options: { illumination: 'whitted', rayDepth } });
    const { ends } = (await inspect(page)).values;
    const tips = whittedNotes(rayDepth).lines.map(({ to }) => to);
    expect(ends).toHaveLength(nodes);
    for (const end of ends)
      expect(Math.min(...tips.map((tip) => Math.hypot(...plus(tip, end, -1))))).toBeLessThan(0.05);
  }
  await page.close();
});
