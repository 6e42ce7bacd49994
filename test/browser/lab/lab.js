// A page with the renderer and no playground, for scenes whose right answer is known in closed form.
import { SetMissingSideEffectWarningsEnabled } from '@babylonjs/core/Misc/devTools';
import { gemCaustics } from '../../../materials/caustics/gem-caustics';
import { receiver } from '../../../materials/caustics/splats';
import { tracedCaustics } from '../../../materials/caustics/traced-caustics';
import { chrome } from '../../../materials/chrome/chrome';
import { withDistances } from '../../../materials/environment/distance';
import { boxProjected, cubeMap, latLongMap, sphereMap } from '../../../materials/environment/maps';
import { roughened, splitSum } from '../../../materials/rough/rough';
import { only, PLAIN, worldPasses } from '../../../materials/surface/surface';
import { createTracer } from '../../../materials/tracer/progressive';
import sampleFragment from '../../../materials/tracer/sample.frag.glsl';
import { tracedWorld } from '../../../materials/tracer/traced-world';
import { loadLevel } from '../../../src/frame/loaded-level';
import { BANDS } from '../../../src/optics/dispersion';
import { IDENTITY } from '../../../src/optics/mat4';
import { hash } from '../../../src/optics/random';
import { fillDraw, fillPass } from '../../../src/render/fill';
import { Frame } from '../../../src/render/frame';
import { Gpu } from '../../../src/render/gpu';
import { Owner } from '../../../src/render/owner';
import { sourcesOf } from '../../../src/render/shader-source';
import { areaOf } from '../../../src/render/scissor';
import { Targets } from '../../../src/render/target';
import { dataTexture, paintTexture } from '../../../src/render/textures';
import { cameraView, directionAt, WHOLE } from '../../../src/render/view';
import { roughnessOf, withSightlines } from '../../../src/render/world';
import { meshOf } from '../../../src/shapes/mesh';
import { moved, polygon } from '../../../src/shapes/patch';
import * as solids from '../../../src/shapes/solids';
import { defaultsOf } from '../../../src/state/options';
import { compileProblems } from '../../../src/render/compile-check';
import { glossAt } from '../../../src/frame/probing/true-rays';
import { PackedSolids } from '../../../src/trace/packed-solids';
import { rayTree } from '../../../src/trace/ray-tree';
import { withTrueShapes } from '../../../src/trace/solids';
import { signFaces } from '../../../src/ui/signs';
import { levelNamed } from '../../levels';

SetMissingSideEffectWarningsEnabled(true);

const files = import.meta.glob(['../../../materials/**/*.glsl', '../../../src/**/*.glsl'], {
  eager: true,
  import: 'default',
});
const gpu = new Gpu(document.querySelector('canvas').getContext('webgl2'));
const targets = new Targets(gpu.scene);
const white = paintTexture(gpu.scene, new ImageData(new Uint8ClampedArray(4).fill(255), 1, 1));
const lightmap = dataTexture(gpu.scene, new Uint8Array(4), 1, 1);
const NONE = [0, 0, 0];
let serial = 0;

const frameOf = (camera, size) =>
  new Frame(size, cameraView(camera, size.width / size.height), { sized: targets, side: targets }, { complete: true });

/** No light at all, under a sky of one colour: a thing shows only what it gives off. */
const unlit = (sky = NONE) => ({
  lights: [{ position: [0, 1, 0, 0], colour: NONE, radius: 0 }],
  ambient: { above: NONE, below: NONE },
  baked: 0,
  sky: {
    zenith: sky,
    horizon: sky,
    glow: NONE,
    sunDirection: [0, 1, 0],
    sunDisc: NONE,
    cloudColour: NONE,
    cloudCover: -1,
    haze: 0,
  },
});

/** Things are written as { shape: [name, ...arguments], at, glow, optics }. */
function worldOf({ things, sky }) {
  const thingOf = ({ shape: [kind, ...sizes], at = NONE, glow = NONE, optics }, i) => ({
    name: `thing ${i}`,
    mesh: meshOf([moved({ ...solids, polygon }[kind](...sizes), at), { tint: glow, emission: 1 }]),
    placement: IDENTITY,
    paint: white,
    optics: optics?.kind === 'glass' ? { bands: BANDS.spectral, transmittance: 1, ...optics } : optics,
  });
  return { things: things.map(thingOf), lighting: unlit(sky), lightmap };
}

/** A map of all but the first thing. */
function roomMaps(frame, world) {
  const room = only(world, (thing) => thing !== world.things[0]);
  const cube = cubeMap(frame, { name: 'Cube', size: 128, centre: NONE, inputs: [] }, (canvas) =>
    worldPasses('Room', '', canvas, room),
  );
  return { cube, distance: () => withDistances(frame, cube, room) };
}

async function drawnWith(passes, world, frame, painter) {
  await gpu.draw([...passes, ...worldPasses('World', '', { target: frame.output, view: frame.view }, world, painter)]);
  return read(frame.output);
}

/** From the top row down. */
async function read(target) {
  const floats = await target.read();
  const row = 4 * target.width;
  return Array.from({ length: target.height }, (_, y) => [
    ...floats.subarray(row * (target.height - 1 - y), row * (target.height - y)),
  ]).flat();
}

window.lab = {
  ready: Promise.resolve(),

  /** The value of a GLSL expression in `a` and `b`, for each pair of vec4s. */
  async evaluate(path, expression, pairs, uniforms = {}, defines = {}) {
    const text = `#include "file"
uniform sampler2D inputs;
out vec4 colour;
void main() {
  vec4 a = texelFetch(inputs, ivec2(0, gl_FragCoord.y), 0), b = texelFetch(inputs, ivec2(1, gl_FragCoord.y), 0);
  colour = ${expression};
}`;
    const inputs = dataTexture(gpu.scene, new Float32Array(pairs.flat(2)), 2, pairs.length);
    const target = targets.get('Values', { width: 1, height: pairs.length, format: 'floats' });
    const shader = { path: `expression ${serial++}`, text, includes: { file: files[`../../../${path}`] } };
    await gpu.draw([fillPass('Evaluate', '', target, fillDraw(shader, { inputs, ...uniforms }, defines))]);
    const floats = await target.read();
    return pairs.map((_, i) => [...floats.subarray(4 * i, 4 * i + 4)]);
  },

  /** Linear light, with the first thing drawn as chrome through the named mapping. */
  async chrome(scene, camera, size, mapping, box) {
    const [world, frame] = [worldOf(scene), frameOf(camera, size)];
    const [subject] = world.things;
    const { cube, distance } = roomMaps(frame, world);
    const map = {
      cube: () => cube,
      box: () => boxProjected(cube, box),
      distance,
      latlong: () => latLongMap(frame, cube),
      sphere: () => sphereMap(frame, cube, camera.position),
    }[mapping]();
    return drawnWith(map.passes, world, frame, (thing) => (thing === subject ? chrome(thing, map) : PLAIN));
  },

  /** The same, with the first thing as rough metal. */
  rough(scene, camera, size, blur) {
    const [world, frame] = [worldOf(scene), frameOf(camera, size)];
    const [subject] = world.things;
    const { cube } = roomMaps(frame, world);
    const sums = blur === 'prefiltered' ? splitSum(frame, cube, roughnessOf(subject)) : undefined;
    const map = sums?.map ?? cube;
    const metal = roughened(chrome(subject, map), roughnessOf(subject), sums);
    return drawnWith(map.passes, world, frame, (thing) => (thing === subject ? metal : PLAIN));
  },

  /** The other things, with the light that a beam throws on them through the first. Without a hull, it is traced. */
  async caustics(scene, camera, size, beam, hull) {
    const [world, frame, owner] = [worldOf(scene), frameOf(camera, size), new Owner()];
    const [gem] = world.things;
    const room = roomMaps(frame, world).distance();
    const { uniforms, passes } = hull
      ? gemCaustics(frame, beam, gem, hull, room, gem.optics.bands)
      : tracedCaustics(gpu.scene, owner)(frame, beam, gem, world, []);
    const others = only(world, (thing) => thing !== gem);
    const light = await drawnWith([...room.passes, ...passes], others, frame, () => receiver(uniforms));
    owner.dispose();
    return light;
  },

  async terrain(levelId) {
    const { stage, owner } = await loadLevel(gpu, levelNamed(levelId), [], signFaces, () => {});
    owner.dispose();
    return stage.terrain;
  },

  /** For each edit that a shader uses, what the compiler and the linker say of it among today's other files. */
  link([vertex, fragment, defines], edits) {
    const [vertexFile, fragmentFile] = [vertex, fragment].map((end) =>
      Object.values(files).find(({ path }) => path.endsWith(end)),
    );
    const shader = { vertex: vertexFile, fragment: fragmentFile, defines };
    const used = sourcesOf(shader).flatMap((source) => source.files.filter(({ path }) => path in edits));
    return Object.fromEntries(used.map(({ path }) => [path, compileProblems(gpu.gl, shader, { [path]: edits[path] })]));
  },

  /** Linear light, ray-traced until it has converged. */
  async trace(scene, camera, size) {
    const [world, frame, tracer] = [worldOf(scene), frameOf(camera, size), createTracer(gpu.scene)];
    for (let progress = 0; progress < 1; tracer.took(1)) {
      const step = await tracer.refine(world, frame, 'scene', 100);
      await gpu.draw([...step.passes, step.resolve]);
      ({ progress } = step);
    }
    tracer.dispose();
    return read(frame.output);
  },

  /** From each camera: how many pixels a level's sightlines leave undrawn, and how many screens of scissor area they save. */
  async sightlines(levelId, options, cameras, size) {
    const level = levelNamed(levelId);
    const loaded = await loadLevel(gpu, level, [], signFaces, () => {});
    const moment = { settings: { ...defaultsOf(level.options), ...options }, time: 1 };
    const results = [];
    for (const camera of cameras) {
      const stores = { sized: targets, side: loaded.targets.left };
      const frame = new Frame(size, cameraView(camera, size.width / size.height), stores);
      const world = loaded.world(moment, frame);
      const drawn = async (seen) => {
        const passes = loaded.stage.passes(seen, moment, frame);
        await gpu.draw([...(world.preparation ?? []), ...passes]);
        const windows = passes.flatMap(({ target, draws }) =>
          target === frame.output ? draws.map(({ scissor }) => scissor ?? WHOLE) : [],
        );
        return { light: await frame.output.read(), area: windows.reduce((sum, window) => sum + areaOf(window) / 4, 0) };
      };
      const [plain, saving] = [await drawn(withSightlines(world)), await drawn(world)];
      // A crack between two triangles shows in one of a pixel's four samples, and is no hole.
      const isChanged = (light, i) => i % 4 === 3 && Math.abs(light - plain.light[i]) > 0.3;
      results.push({ changed: saving.light.filter(isChanged).length, saved: plain.area - saving.area });
    }
    loaded.owner.dispose();
    return results;
  },

  /** A real level with each thing glowing in a colour of its own: the GPU's colour and the CPU's ray tree for each pixel. */
  async bothTracers(levelId, size) {
    const level = levelNamed(levelId);
    const loaded = await loadLevel(gpu, level, [], signFaces, () => {});
    const [{ camera, time }] = level.exhibits;
    const frame = frameOf(camera, size);
    const real = await withTrueShapes(loaded.world({ settings: defaultsOf(level.options), time }, frame));
    const colours = Object.fromEntries(real.things.map(({ name }, i) => [name, [hash(i, 1), hash(i, 2), hash(i, 3)]]));
    const things = real.things.map(({ mesh, optics, ...thing }) => ({
      ...thing,
      paint: white,
      mesh: {
        ...mesh,
        tint: mesh.tint.map((_, i) => colours[thing.name][i % 3]),
        finish: mesh.finish.map((_, i) => Number(i % 3 === 2)),
      },
      optics:
        optics?.kind === 'own'
          ? undefined
          : optics && { ...optics, glossMap: false, bands: BANDS.off, absorption: undefined },
    }));
    const world = { things, lighting: unlit(), lightmap };
    const { defines, uniforms } = tracedWorld(world, loaded.owner.own(new PackedSolids(gpu.scene)));
    const target = targets.get('Rays', { ...size, format: 'floats' });
    const own = {
      pixels: [size.width, size.height],
      samplePoint: [0.5, 0.5, 0, 0],
    };
    await gpu.draw([
      {
        ...fillPass('Trace', '', target, fillDraw(sampleFragment, { ...uniforms, ...own }, defines)),
        view: frame.view,
      },
    ]);
    const trees = Array.from({ length: size.width * size.height }, (_, i) =>
      rayTree(
        world,
        camera.position,
        directionAt(frame.view, [
          ((i % size.width) + 0.5) / size.width,
          (Math.floor(i / size.width) + 0.5) / size.height,
        ]),
        glossAt,
      ),
    );
    const gpuColours = await read(target);
    loaded.owner.dispose();
    return {
      gpuColours,
      trees,
      colours,
      glass: things.filter(({ optics }) => optics?.transmittance === 1).map(({ name }) => name),
    };
  },
};
