// Lustro's ray traversal beside three-mesh-bvh's, on the same triangles and the same rays.
import * as THREE from 'three';
import { BVHShaderGLSL, MeshBVH, MeshBVHUniformStruct, SAH } from 'three-mesh-bvh';
import bvh from '../../materials/tracer/bvh.glsl';
import { sideOf } from '../../src/frame/frame-request';
import { seededRandom } from '../../src/optics/random';
import { times } from '../../src/optics/scalar';
import { along, dot, normalize, scale } from '../../src/optics/vec3';
import { fillDraw, fillPass } from '../../src/render/fill';
import { Target } from '../../src/render/target';
import { dataTexture } from '../../src/render/textures';
import { cameraView, directionAt } from '../../src/render/view';
import { PackedSolids } from '../../src/trace/packed-solids';
import { solidOf, withTrueShapes } from '../../src/trace/solids';
import { quantile } from './timing';

const [WIDTH, HEIGHT, ROUNDS] = [320, 180, 5];

/** Both shaders read a ray from two textures, and write how far it goes, or 0. */
const READ_RAY = `vec3 origin = texelFetch(origins, ivec2(gl_FragCoord.xy), 0).xyz;
  vec3 ray = texelFetch(directions, ivec2(gl_FragCoord.xy), 0).xyz;`;

function lustroCaster(gpu, solids, [origins, directions]) {
  const text = `#include "bvh"
uniform sampler2D origins;
uniform sampler2D directions;
out vec4 colour;
void main() {
  ${READ_RAY}
  Hit hit = intersect(origin, ray, MISS, false);
  colour = vec4(hit.triangle < 0 ? 0.0 : hit.metres);
}`;
  const packed = new PackedSolids(gpu.scene);
  const target = new Target(gpu.scene, 'Rays', { width: WIDTH, height: HEIGHT, format: 'floats' });
  const textures = [origins, directions].map((floats) => dataTexture(gpu.scene, floats, WIDTH, HEIGHT));
  const uniforms = { ...packed.update(solids), origins: textures[0], directions: textures[1] };
  const draw = fillDraw({ path: 'rays', text, includes: { bvh } }, uniforms, { THINGS: solids.length });
  return {
    cast: () => gpu.draw([fillPass('Cast', '', target, draw)]).then(() => target.read()),
    dispose: () => [packed, target, ...textures].forEach((each) => each.dispose()),
  };
}

function threeCaster(solids, rays) {
  const corners = solids.flatMap(({ mesh }) =>
    [...mesh.indices].flatMap((i) => [...mesh.position.subarray(3 * i, 3 * i + 3)]),
  );
  const geometry = new THREE.BufferGeometry().setAttribute('position', new THREE.Float32BufferAttribute(corners, 3));
  const tree = new MeshBVHUniformStruct();
  tree.updateFrom(new MeshBVH(geometry, { strategy: SAH, targetLeafSize: 1 }));
  const [origins, directions] = rays.map((floats) => ({
    value: Object.assign(new THREE.DataTexture(floats, WIDTH, HEIGHT, THREE.RGBAFormat, THREE.FloatType), {
      needsUpdate: true,
    }),
  }));
  const material = new THREE.ShaderMaterial({
    uniforms: { tree: { value: tree }, origins, directions },
    vertexShader: 'void main() { gl_Position = vec4(position, 1.0); }',
    fragmentShader: `precision highp usampler2D;
${BVHShaderGLSL.common_functions}
${BVHShaderGLSL.bvh_struct_definitions}
${BVHShaderGLSL.bvh_ray_functions}
uniform BVH tree;
uniform sampler2D origins, directions;
void main() {
  ${READ_RAY}
  uvec4 face; vec3 normal, weights; float side, metres;
  bool hit = bvhIntersectFirstHit(tree, origin, ray, face, normal, weights, side, metres);
  gl_FragColor = vec4(hit ? metres : 0.0);
}`,
  });
  const renderer = new THREE.WebGLRenderer();
  const target = new THREE.WebGLRenderTarget(WIDTH, HEIGHT, { type: THREE.FloatType, depthBuffer: false });
  const square = Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), { frustumCulled: false });
  return {
    cast() {
      const floats = new Float32Array(4 * WIDTH * HEIGHT);
      renderer.setRenderTarget(target);
      renderer.render(square, new THREE.OrthographicCamera());
      renderer.readRenderTargetPixels(target, 0, 0, WIDTH, HEIGHT, floats);
      return floats;
    },
    dispose: () => renderer.dispose(),
  };
}

/** The median milliseconds of each, in turn after one round to warm up, and how far Lustro's rays went. */
async function raceOn(gpu, solids, rays) {
  const packed = ['origin', 'direction'].map((part) => new Float32Array(rays.flatMap((ray) => [...ray[part], 0])));
  const casters = [lustroCaster(gpu, solids, packed), threeCaster(solids, packed)];
  const [laps, metres] = [[[], []], []]; // prettier-ignore
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [i, { cast }] of casters.entries()) {
      const started = performance.now();
      const floats = await cast();
      if (round) laps[i].push(performance.now() - started);
      metres[i] = floats.filter((_, k) => k % 4 === 0);
    }
  }
  for (const caster of casters) caster.dispose();
  const agreeing = metres[0].filter((own, i) => Math.abs(own - metres[1][i]) <= 1e-3 * (1 + own)).length / rays.length;
  const [lustro, three] = laps.map((each) => quantile(each, 0.5));
  return { metres: metres[0], figures: { lustro, three, agreeing } };
}

/** The eye's rays of the level that is open, and then rays in random directions from where those end. */
export async function raceRays({ frames, gpu, store }) {
  const world = await withTrueShapes((await frames.renderer.sceneOf(sideOf(frames.request(), 'left'))).world);
  // Lustro's rays meet both sides of glass only, and three-mesh-bvh's both sides of everything.
  const solids = world.things.map((thing) => solidOf({ ...thing, optics: { kind: 'glass' } }));
  const view = cameraView(store.state.camera, WIDTH / HEIGHT);
  const eyeRays = times(WIDTH * HEIGHT, (i) => ({
    origin: view.eye,
    direction: directionAt(view, [((i % WIDTH) + 0.5) / WIDTH, (Math.floor(i / WIDTH) + 0.5) / HEIGHT]),
  }));
  const eye = await raceOn(gpu, solids, eyeRays);

  const random = seededRandom(1);
  const scatteredRays = eyeRays.map(({ origin, direction }, i) => {
    const any = normalize(times(3, () => random() - 0.5));
    return {
      origin: along(origin, direction, 0.99 * eye.metres[i]),
      direction: dot(any, direction) > 0 ? scale(any, -1) : any,
    };
  });
  return { eye: eye.figures, scattered: (await raceOn(gpu, solids, scatteredRays)).figures };
}
