// Lustro's world in the form that a stock engine wants: one mesh for each material, and ordinary textures.
//
// The work is equal in these ways:
// - All three draw linear light into half floats with 4× multisampling, and into maps of the same sizes and that format.
//   On SwiftShader all three get whole floats. Their textures are filtered alike.
// - All three run Lustro's shaders for the glow and the tone mapping, and blend the same GUI cards.
// - The peers get Lustro's meshes, textures, lightmaps and lights, and in each view the things that its culling chose.
//
// What still favours the peers:
// - Their places and their culling are worked out before the clock starts.
// - They read the sky from a box. Their basin, ball and pole are plain tiles, with no depth, absorption or shadows.
// - Their matte and glowing surfaces have cheaper materials, where Lustro has one for all.
// - Their cube maps show the mirrors as plain panes, and Babylon has the sun baked in.
//
// What still favours Lustro:
// - An array texture draws a thing in one or two calls. A stock material needs one for each texture.
// - Its shaders are its own, and three.js draws its mirrors and its gem in two coats.
import { skyPass } from '../../materials/surface/surface';
import { sideOf } from '../../src/frame/frame-request';
import { CUBE_FACES } from '../../src/optics/mappings';
import { IDENTITY, inverse, lookAt, product } from '../../src/optics/mat4';
import { clamp, times } from '../../src/optics/scalar';
import { dot, vec3At } from '../../src/optics/vec3';
import { Target } from '../../src/render/target';
import { paintImages } from '../../src/render/textures';
import { cubeFaceView } from '../../src/render/view';
import { transformedMesh } from '../../src/shapes/mesh';
import { dry } from './timing';

const SKY_SIZE = 512;
/** Bytes hold light up to this many times white. */
export const HEADROOM = 4;
const SIZES = { position: 3, normal: 3, uv: 2, lightmapUv: 2, tint: 3 };

export const encoded = (light) => Math.max(light, 0) ** (1 / 2.2);
const byteOf = (light) => Math.round(255 * encoded(clamp(light / HEADROOM)));

const layers = new Map();

function layerOf(paint, layer) {
  const [{ data }, { width, height }] = [paintImages.get(paint), paint.getSize()];
  const key = `${paint.uniqueId}/${layer}`;
  const bytes = new Uint8Array(data.buffer, 4 * width * height * layer, 4 * width * height);
  if (!layers.has(key)) layers.set(key, { key, width, height, bytes });
  return layers.get(key);
}

/** Sorts the things' triangles by material. Things that stand still, and are drawn in the same views, are merged. */
function partsOf(world, moving, lists) {
  const parts = new Map();
  for (const thing of world.things) {
    const [moves, own] = [moving.test(thing.name), thing.optics?.kind === 'own'];
    const mesh = transformedMesh(thing.mesh, moves || thing.optics?.kind === 'mirror' ? IDENTITY : thing.placement);
    const name = moves || thing.optics || thing.name === 'ground' ? thing.name : 'scenery';
    const views = lists.flatMap((list) => Object.values(list).map((names) => Number(names.has(thing.name)))).join('');
    for (let corner = 0; corner < mesh.indices.length; corner += 3) {
      const first = mesh.indices[corner];
      const [layer, gloss, emission] = vec3At(mesh.finish, first);
      const look = {
        image: layerOf(thing.paint, own ? world.ownSurface.uniforms.tileLayer : layer),
        baked: mesh.lightmapUv[2 * first] > 0,
        glossy: gloss > 0.25,
        emission: emission > 1 ? 2 ** Math.round(Math.log2(emission)) : 0,
      };
      const key = [name, views, thing.shadowless, look.image.key, look.baked, look.glossy, look.emission].join();
      const empty = () => Object.fromEntries([...Object.keys(SIZES), 'indices'].map((list) => [list, []]));
      if (!parts.has(key)) parts.set(key, { name, thing, moves, ...look, ...empty(), seen: new Map() });
      const part = parts.get(key);
      if (!part.seen.has(thing)) part.seen.set(thing, new Map());
      const seen = part.seen.get(thing);
      for (const vertex of mesh.indices.subarray(corner, corner + 3)) {
        if (!seen.has(vertex)) {
          seen.set(vertex, part.position.length / 3);
          for (const [list, size] of Object.entries(SIZES))
            part[list].push(...mesh[list].subarray(size * vertex, size * (vertex + 1)));
        }
        part.indices.push(seen.get(vertex));
      }
    }
  }
  return [...parts.values()].map(withTilesOnBasin);
}

/** Lustro paints the basin in its shader. Here its tiles and their blue come from the vertices. */
function withTilesOnBasin(part) {
  if (part.thing.optics?.kind !== 'own') return part;
  const vertices = times(part.position.length / 3, (i) => [vec3At(part.position, i), vec3At(part.normal, i)]);
  const uv = vertices.flatMap(([[x, y, z], n]) => (Math.abs(n[1]) > 0.5 ? [x, z] : [Math.abs(n[0]) > 0.5 ? z : x, y]));
  const tint = vertices.flatMap(() => (part.name === 'basin' ? [0.25, 0.65, 0.85] : [1, 0.2, 0.1]));
  return { ...part, uv, tint };
}

/** How squarely the sun meets the surface at each texel of the lightmap. */
function sunCosines(world, side) {
  const cosines = new Float32Array(side * side);
  const sun = world.lighting.lights[0].position;
  for (const { mesh, placement } of world.things) {
    const { indices, lightmapUv, normal } = transformedMesh(mesh, placement);
    for (let corner = 0; corner < indices.length; corner += 3) {
      const vertices = [...indices.subarray(corner, corner + 3)];
      const cosine = vertices.reduce((sum, vertex) => sum + Math.max(dot(vec3At(normal, vertex), sun), 0), 0) / 3;
      const [xs, ys] = [0, 1].map((axis) => vertices.map((vertex) => Math.floor(side * lightmapUv[2 * vertex + axis])));
      for (let y = Math.max(Math.min(...ys) - 1, 0); y <= Math.max(...ys) + 1; y++)
        cosines.fill(cosine, y * side + Math.max(Math.min(...xs) - 1, 0), y * side + Math.max(...xs) + 2);
    }
  }
  return cosines;
}

/** The lightmap in gamma-encoded bytes: as it is, with the sun's visibility in alpha, and with the sun baked in. */
async function lightmapsOf(world) {
  const [stored, { width }] = [await world.lightmap.readPixels(), world.lightmap.getSize()];
  const [cosines, sun] = [sunCosines(world, width), world.lighting.lights[0].colour];
  const ambient = (i) => (world.lighting.baked ?? 1) / Math.max((255 / stored[i]) ** 2 - 1, 0.02);
  const sunlight = (i) => (sun[i % 4] * cosines[i >> 2] * stored[i | 3]) / 255;
  const image = (key, light) => ({
    key,
    width,
    height: width,
    bytes: stored.map((byte, i) => (i % 4 === 3 ? byte : byteOf(light(i)))),
  });
  return { lightmap: image('ambient', ambient), sunlitLightmap: image('sunlit', (i) => ambient(i) + sunlight(i)) };
}

/** Lustro works its sky out for every pixel. The peers get a picture of it, as a sky box is their way. */
async function skyOf(gpu, world) {
  const target = new Target(gpu.scene, 'Sky', { width: SKY_SIZE });
  const faces = [];
  for (let face = 0; face < 6; face++) {
    const pass = skyPass({ target, view: cubeFaceView([0, 0, 0], face) }, { ...world, skyline: undefined });
    await gpu.draw([{ ...pass, depth: 'off' }]);
    faces.push(Uint8Array.from(await target.read(), (light, i) => (i % 4 === 3 ? 255 : byteOf(light))));
  }
  target.dispose();
  return { size: SKY_SIZE, faces };
}

/** A tiling normal map of small waves, with z up. */
function waveNormals(side = 256) {
  const waves = [[3, 1], [-2, 3], [5, -2], [1, 6], [-7, -3]]; // prettier-ignore
  const bytes = new Uint8Array(4 * side * side).map((_, i) => {
    const [x, y] = [(i >> 2) % side, Math.floor(i / 4 / side)];
    const slope = (k) => (Math.cos((2 * Math.PI * (k[0] * x + k[1] * y)) / side) * k[i % 4]) / Math.hypot(...k);
    return i % 4 > 1 ? 255 : 128 + 9 * waves.reduce((sum, k) => sum + slope(k), 0);
  });
  return { key: 'waves', width: side, height: side, bytes };
}

/** A cube's face is named by the way that it looks, such as `0,-1,0`. */
export const faceName = (forward) => forward.map((x) => Math.round(x) + 0).join();

/** The names of the things that Lustro draws in each view of a frame. The main view is `main`. */
function listOf(passes) {
  const list = {};
  for (const { name, target, face, draws } of passes) {
    const view =
      face === undefined ? target?.name.replace('Linear picture', 'main') : faceName(CUBE_FACES[face].forward);
    for (const { thing } of draws)
      if (thing) (list[name === 'Draw the shadows' ? 'shadows' : view] ??= new Set()).add(thing);
  }
  return list;
}

/** The GUI's picture and its cards, to be blended over each frame. */
function guiOf({ hud }) {
  const passes = hud.gui.passes();
  const { gui } = passes[0].draws[0].uniforms;
  const { width, height } = gui.getSize();
  const bytes = new Uint8Array(4 * width * height);
  const { data } = gui.getContext().getImageData(0, 0, width, height);
  for (let i = 0; i < bytes.length; i++) {
    const from = 4 * width * (height - 1 - Math.floor(i / 4 / width)) + (i % (4 * width));
    bytes[i] = i % 4 === 3 ? data[from] : (data[from] * data[from | 3]) / 255;
  }
  return { passes, image: { bytes, width, height } };
}

/** What the peers draw, with each step's placements, lights and culling, as worked out by one of Lustro's contenders. */
export async function stockScene({ app }, contender, scenario, path) {
  const { gpu, frames, store } = app;
  const lists = [];
  const projections = [];
  await contender.prepare();
  // The first frame also draws what is drawn only once.
  await contender.draw(path.at(-1));
  for (const step of path) {
    await dry(() => contender.draw(step));
    lists.push(listOf(frames.latest.frame.passes));
    // The view is framed in the part of the screen that the GUI leaves free.
    const { position, target } = step.camera;
    projections.push(product(frames.latest.request.layout.view.viewProjection, inverse(lookAt(position, target))));
  }
  const { options } = store.state;
  const worlds = await frames.run(async (loaded) => {
    const { frame } = await frames.renderer.sceneOf(sideOf(frames.request(), 'left'));
    return path.map(({ time }) => loaded.world({ settings: options, time, withoutAids: true }, frame));
  });
  const [world] = worlds;
  const momentAt = (i) => ({
    placements: Object.fromEntries(worlds[i].things.map(({ name, placement }) => [name, placement])),
    lights: worlds[i].lighting.lights,
    list: lists[i],
    projection: projections[i],
  });
  layers.clear();
  return {
    level: store.state.level,
    size: app.screen.pictureSize,
    inFloats: gpu.abilities.prefersFloats,
    anisotropy: gpu.abilities.anisotropy ? 4 : 1,
    options,
    lighting: world.lighting,
    parts: partsOf(world, scenario.moving, lists),
    ...(await lightmapsOf(world)),
    sky: await skyOf(gpu, world),
    waves: waveNormals(),
    gui: guiOf(app),
    moments: new Map(path.map((step, i) => [step, momentAt(i)])),
  };
}
