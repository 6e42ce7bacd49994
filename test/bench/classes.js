// Each class of lustro/babylon beside Babylon's nearest, in one plain scene that is drawn by scene.render().
// What still differs: our mirror needs no texture. Our shadow has exact edges, and draws the floor twice. Our cube map
// culls for each face. Our water has half-float pictures, and sums the waves for each pixel.
import { ShadowGenerator } from '@babylonjs/core/Lights/Shadows/shadowGenerator';
import '@babylonjs/core/Lights/Shadows/shadowGeneratorSceneComponent';
import { MirrorTexture } from '@babylonjs/core/Materials/Textures/mirrorTexture';
import { Plane } from '@babylonjs/core/Maths/math.plane';
import { Vector2 } from '@babylonjs/core/Maths/math.vector';
import { ReflectionProbe } from '@babylonjs/core/Probes/reflectionProbe';
import { WaterMaterial } from '@babylonjs/materials/water/waterMaterial';
import { RawTexture } from '@babylonjs/core/Materials/Textures/rawTexture';
import { ChromeMaterial, DynamicCubeMap, GemMaterial, PlanarShadow, PoolMaterial, StencilMirror } from 'lustro/babylon';
import * as B from '../browser/library/stock.js';
import { race } from './timing';

const size = () => ({ width: innerWidth, height: innerHeight });

/** A StandardMaterial that shows a probe, whose faces have the size, the format and the mipmaps of our map's. */
function probed({ scene, subject, floor, knots }, slot) {
  const probe = new ReflectionProbe('probe', 256, scene, true, true);
  probe.attachToMesh(subject);
  probe.renderList.push(floor, ...knots);
  subject.material = Object.assign(new B.StandardMaterial('probed'), {
    disableLighting: true,
    [slot]: probe.cubeTexture,
  });
}

/** `nearest` has the options that come nearest to Babylon's picture, where those are not the defaults. */
const PAIRS = {
  'StencilMirror / MirrorTexture': {
    lustro: ({ floor }) => new StencilMirror(floor),
    babylon({ scene, floor, knots, subject }) {
      // As sharp and as smooth as the canvas, which a stencil mirror is drawn in.
      const mirror = Object.assign(new MirrorTexture('mirror', size(), scene), { samples: 4, level: 0.6 });
      floor.material.reflectionTexture = Object.assign(mirror, {
        mirrorPlane: new Plane(0, -1, 0, 0),
        renderList: [...knots, subject],
      });
    },
  },
  'PlanarShadow / ShadowGenerator': {
    // A ShadowGenerator culls too.
    nearest: { twoSided: false, darkness: 1 },
    lustro: ({ floor, sun, knots, subject }, options) =>
      new PlanarShadow(floor, sun, { casters: [...knots, subject], ...options }),
    babylon({ floor, sun, knots, subject }) {
      new ShadowGenerator(1024, sun).getShadowMap().renderList = [...knots, subject];
      floor.receiveShadows = true;
    },
  },
  'ChromeMaterial / ReflectionProbe': {
    lustro: ({ scene, subject }) =>
      (subject.material = new ChromeMaterial('chrome', scene, { map: new DynamicCubeMap(subject) })),
    babylon: (parts) => probed(parts, 'reflectionTexture'),
  },
  'GemMaterial / refracted ReflectionProbe': {
    nearest: { refraction: 'single', dispersion: 'off', fresnel: 0, ior: 1 / 0.98 },
    lustro: ({ scene, subject }, options) =>
      (subject.material = new GemMaterial('gem', scene, { map: new DynamicCubeMap(subject), ...options })),
    babylon: (parts) => probed(parts, 'refractionTexture'),
  },
  'PoolMaterial / WaterMaterial': {
    nearest: { waves: 'bump', refraction: 'none', fresnel: 'schlick' },
    lustro: ({ scene, floor }, options) => (floor.material = new PoolMaterial('water', scene, options)),
    babylon({ scene, floor, knots, subject }) {
      floor.material = new WaterMaterial('water', scene, new Vector2(innerWidth, innerHeight));
      floor.material.bumpTexture = RawTexture.CreateRGBATexture(new Uint8Array([128, 128, 255, 255]), 1, 1, scene);
      floor.material.waveHeight = 0;
      for (const mesh of [...knots, subject]) floor.material.addToRenderList(mesh);
    },
  },
};

/** Eight torus knots around an icosahedron, on a floor. */
async function contender(addTechnique) {
  const canvas = Object.assign(document.createElement('canvas'), size());
  const engine = new B.Engine(canvas, true, { stencil: true, preserveDrawingBuffer: true, loseContextOnDispose: true });
  const scene = new B.Scene(engine);
  const camera = new B.ArcRotateCamera('camera', 0, 1.2, 11, new B.Vector3(0, 0.5, 0));
  const sun = Object.assign(new B.DirectionalLight('sun', new B.Vector3(0.4, -1, 0.5)), {
    position: new B.Vector3(-8, 20, -10),
  });
  const paint = (hue) =>
    Object.assign(new B.StandardMaterial('paint'), { diffuseColor: B.Color3.FromHSV(hue, 0.6, 0.8) });
  const floor = Object.assign(B.MeshBuilder.CreateGround('floor', { width: 12, height: 12 }), { material: paint(220) });
  const subject = Object.assign(B.MeshBuilder.CreatePolyhedron('subject', { type: 3, size: 1.3 }), {
    material: paint(0),
  });
  subject.position.y = 1.5;
  const knots = [0, 45, 90, 135, 180, 225, 270, 315].map((degrees) => {
    const knot = B.MeshBuilder.CreateTorusKnot('knot', {
      radius: 0.5,
      tube: 0.15,
      radialSegments: 64,
      tubularSegments: 16,
    });
    knot.position.set(4 * Math.cos((degrees * Math.PI) / 180), 1, 4 * Math.sin((degrees * Math.PI) / 180));
    return Object.assign(knot, { material: paint(degrees) });
  });
  addTechnique?.({ scene, sun, floor, subject, knots });
  for (let i = 0; i < 2; i++) await scene.whenReadyAsync(true).then(() => scene.render());
  const draw = (angle) => ((camera.alpha = angle), scene.render());
  return { canvas, gl: canvas.getContext('webgl2'), draw, dispose: () => engine.dispose() };
}

export const CLASSES = Object.keys(PAIRS);

export async function raceClasses(name, frames, photograph) {
  const { lustro, nearest, babylon } = PAIRS[name];
  const all = {
    lustro: await contender((parts) => lustro(parts, nearest)),
    ...(nearest && { defaults: await contender(lustro) }),
    babylon: await contender(babylon),
    floor: await contender(),
  };
  const results = await race(
    all,
    Array.from({ length: frames }, (_, i) => (2 * Math.PI * i) / frames),
  );
  const picture = await photograph({ Lustro: all.lustro, 'Stock Babylon': all.babylon }, 0.3);
  for (const each of Object.values(all)) each.dispose();
  return { results, picture };
}
