// The levels in three.js, put together as its examples are.
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { ShadowMesh } from 'three/addons/objects/ShadowMesh.js';
import { Water } from 'three/addons/objects/Water2.js';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import ninjaUrl from '../../assets/generated/ninja.glb';
import { MAP_CENTRE as GEM_CENTRE } from '../../levels/diamond/layout';
import { MAP_CENTRE as NINJA_CENTRE } from '../../levels/ninja/layout';
import { POOL } from '../../levels/pool/layout';
import { finishPasses } from '../../src/render/finish/finish';
import { sourcesOf } from '../../src/render/shader-source';
import { FAR, NEAR } from '../../src/render/view';
import { faceName, HEADROOM } from './stock-scene';

const colourOf = (rgb, times = 1) => new THREE.Color(...rgb).multiplyScalar(times);

function textureOf({ bytes, width, height }, mipmaps = true, colorSpace = THREE.SRGBColorSpace) {
  return Object.assign(new THREE.DataTexture(bytes, width, height), {
    colorSpace,
    generateMipmaps: mipmaps,
    magFilter: THREE.LinearFilter,
    minFilter: mipmaps ? THREE.LinearMipmapLinearFilter : THREE.LinearFilter,
    wrapS: THREE.RepeatWrapping,
    wrapT: THREE.RepeatWrapping,
    needsUpdate: true,
  });
}

function geometryOf({ position, normal, uv, lightmapUv, tint, indices }) {
  const geometry = new THREE.BufferGeometry().setIndex(indices);
  for (const [name, values, size] of [
    ['position', position, 3],
    ['normal', normal, 3],
    ['uv', uv, 2],
    ['uv1', lightmapUv, 2],
    ['color', tint, 3],
  ])
    geometry.setAttribute(name, new THREE.Float32BufferAttribute(values, size));
  return geometry;
}

/** No stock material has a mask for one light, so this multiplies the sun by the lightmap's alpha. */
function withBakedSunShadow(shader) {
  const lookup = 'getDirectionalLightInfo( directionalLight, directLight );';
  const lights = THREE.ShaderChunk.lights_fragment_begin;
  if (!lights.includes(lookup)) throw new Error('three.js no longer looks the sun up as expected.');
  shader.fragmentShader = shader.fragmentShader.replace(
    '#include <lights_fragment_begin>',
    lights.replace(lookup, `${lookup} directLight.color *= texture2D( lightMap, vLightMapUv ).a;`),
  );
}

/** The cheapest stock material that can show each part: unlit, Lambert, or Phong where it is glossy. */
function materialMaker({ lightmap, lighting, level, anisotropy }) {
  const textures = new Map();
  const lightMap = Object.assign(textureOf(lightmap, false), { channel: 1 });
  return ({ image, baked, glossy, emission }) => {
    if (!textures.has(image)) textures.set(image, Object.assign(textureOf(image), { anisotropy }));
    const common = { map: textures.get(image), vertexColors: true };
    if (emission) return new THREE.MeshBasicMaterial({ ...common, color: colourOf([1, 1, 1], emission) });
    const material = glossy
      ? new THREE.MeshPhongMaterial({ ...common, shininess: 90, specular: colourOf([0.02, 0.02, 0.02]) })
      : new THREE.MeshLambertMaterial(common);
    if (!baked) return Object.assign(material, { lightMap: plainLight(lighting), lightMapIntensity: Math.PI });
    if (level !== 'jet') material.onBeforeCompile = withBakedSunShadow;
    return Object.assign(material, { lightMap, lightMapIntensity: Math.PI * HEADROOM });
  };
}

/** A hemisphere light would also fall on what is baked, so the rest get their ambient light from one texel. */
const plainLight = ({ ambient }) =>
  textureOf({ bytes: Uint8Array.from([...ambient.above, 1], (x) => 255 * x), width: 1, height: 1 }, false, '');

const typeOf = ({ inFloats }) => (inFloats ? THREE.FloatType : THREE.HalfFloatType);

function cubeCameraAt(stock, centre, size) {
  const options = { type: typeOf(stock), generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter };
  const camera = new THREE.CubeCamera(NEAR, FAR, new THREE.WebGLCubeRenderTarget(size, options));
  camera.position.set(...centre);
  return camera;
}

const place = (object, placement) => {
  object.matrixAutoUpdate = false;
  object.matrix.fromArray(placement);
  object.matrixWorldNeedsUpdate = true;
};

/** The thing is not enumerable, as cloning a mesh copies its user data through JSON. */
const standingFor = (object, thing, more) =>
  Object.assign(object, {
    frustumCulled: false,
    userData: Object.defineProperty({ ...more }, 'thing', { value: thing }),
  });

/** Each adds its level's effects, and returns what it does before a frame. */
const EFFECTS = {
  async ninja({ renderer, scene, meshes, views, stock }) {
    const { size, options } = stock;
    const probe = cubeCameraAt(stock, NINJA_CENTRE, Number(options.mapSize));
    const { scene: ninja, animations } = await new GLTFLoader().loadAsync(ninjaUrl);
    const standIns = meshes.filter(({ name }) => name === 'ninja');
    scene.remove(...standIns, ninja.getObjectByName('ninjaCoarse').removeFromParent());
    ninja.getObjectByName('ninja').material = new THREE.MeshPhongMaterial({
      map: standIns[0].material.map,
      envMap: stock.isFloor ? null : probe.renderTarget.texture,
      combine: THREE.MixOperation,
      reflectivity: options.reflectivity,
    });
    place(ninja, standIns[0].userData.thing.placement);
    scene.add(ninja);
    const mixer = new THREE.AnimationMixer(ninja);
    mixer.clipAction(animations[0]).play();

    meshes.push(standingFor(ninja, standIns[0].userData.thing));
    ninja.traverse((each) => (each.frustumCulled = false));
    const panes = meshes.filter(({ userData: { thing } }) => thing.optics?.kind === 'mirror' && thing.name !== 'ninja');
    for (const pane of panes) place(pane, pane.userData.thing.placement);
    if (stock.isFloor) return ({ time }) => mixer.setTime(time);

    // Only the main view has the reflectors. Every other has the plain panes in their place.
    for (const pane of panes) {
      const { thing } = pane.userData;
      const { optics } = thing;
      const turn = pane.name === 'floor' ? Math.PI / 2 : 0;
      const reflector = new Reflector(pane.geometry.clone().rotateX(turn), {
        textureWidth: size.width / 2,
        textureHeight: size.height / 2,
        multisample: 0,
      });
      place(reflector, pane.matrix.clone().multiply(new THREE.Matrix4().makeRotationX(-turn)).toArray());
      const glaze = pane.clone();
      glaze.material = Object.assign(pane.material.clone(), {
        onBeforeCompile: pane.material.onBeforeCompile,
        transparent: true,
        opacity: 1 - optics.reflectivity,
        polygonOffset: true,
        polygonOffsetFactor: -1,
        polygonOffsetUnits: -1,
      });
      reflector.getRenderTarget().texture.type = typeOf(stock);
      views.set(reflector.getRenderTarget(), `Reflection in the ${pane.name}, 1 deep`);
      pane.userData.inMain = false;
      for (const each of [reflector, glaze]) meshes.push(standingFor(each, thing, { inMain: true }));
      scene.add(reflector, glaze);
    }
    return ({ time }) => {
      mixer.setTime(time);
      probe.update(renderer, scene);
    };
  },

  diamond({ renderer, scene, meshes, stock }) {
    const gem = meshes.find(({ name }) => name === 'brilliant');
    gem.visible = false;
    const probe = cubeCameraAt(stock, GEM_CENTRE, 512);
    probe.renderTarget.texture.mapping = THREE.CubeRefractionMapping;
    probe.update(renderer, scene);
    const { ior } = gem.userData.thing.optics.medium;
    gem.material = new THREE.MeshBasicMaterial({ envMap: probe.renderTarget.texture, refractionRatio: 1 / ior });
    // A stock material reads one direction, so the reflection is a second coat.
    const mirroring = cubeCameraAt(stock, GEM_CENTRE, 512);
    mirroring.update(renderer, scene);
    gem.visible = true;
    const coat = new THREE.MeshBasicMaterial({
      envMap: mirroring.renderTarget.texture,
      transparent: true,
      opacity: 0.2,
    });
    gem.add(new THREE.Mesh(gem.geometry, coat));
  },

  pool({ scene, meshes, views, stock }) {
    const { size, waves } = stock;
    scene.remove(meshes.find(({ name }) => name === 'water'));
    const normals = textureOf(waves, true, '');
    const water = new Water(new THREE.PlaneGeometry(2 * POOL[0], 2 * POOL[2]), {
      normalMap0: normals,
      normalMap1: normals,
      scale: 3,
      textureWidth: size.width,
      textureHeight: size.height,
    });
    // Water2 would multisample both maps and make them the same size. The others do neither.
    const [reflection, refraction] = ['tReflectionMap', 'tRefractionMap'].map(
      (name) => water.material.uniforms[name].value.renderTarget,
    );
    reflection.samples = refraction.samples = 0;
    reflection.texture.type = refraction.texture.type = typeOf(stock);
    views.set(reflection, 'Reflection').set(refraction, 'Refraction');
    reflection.setSize(Math.ceil(0.6 * size.width), Math.ceil(0.6 * size.height));
    water.material.transparent = false;
    water.renderOrder = -1;
    scene.add(water.rotateX(-Math.PI / 2));
  },

  jet({ scene, meshes, stock: { lighting } }) {
    const casters = meshes.filter(({ userData }) => !userData.thing.shadowless);
    const shadows = casters.map((caster) => new ShadowMesh(caster));
    const [ground, sun] = [
      new THREE.Plane(new THREE.Vector3(0, 1, 0), 0.06),
      new THREE.Vector4(...lighting.lights[0].position),
    ];
    scene.add(...shadows);
    return () => {
      scene.updateMatrixWorld();
      for (const shadow of shadows) shadow.update(ground, sun);
    };
  },
};

/** The picture's target, and Lustro's own glow, tone mapping and cards, drawn by this engine. */
function finishOf(renderer, stock, samples) {
  const { size, gui } = stock;
  const targetOf = (scale, options) =>
    new THREE.WebGLRenderTarget(Math.ceil(size.width * scale), Math.ceil(size.height * scale), {
      type: typeOf(stock),
      depthBuffer: false,
      ...options,
    });
  const output = targetOf(1, {
    samples,
    depthBuffer: true,
    stencilBuffer: true,
    resolveDepthBuffer: false,
    resolveStencilBuffer: false,
  });
  const frame = { size, output, view: {}, economy: { glow: true }, sizedTarget: (_, scale) => targetOf(scale) };
  const cards = textureOf(gui.image, false, '');
  const passes = [...finishPasses(frame, null), ...gui.passes].map(
    ({ target, scissor, blend, draws: [{ shader, uniforms }] }) => {
      const [vertexShader, fragmentShader] = sourcesOf(shader).map(({ text }) => text.replace(/#version.*/, ''));
      const values = Object.entries(uniforms).map(([name, value]) => [
        name,
        { value: name === 'gui' ? cards : (value.texture ?? value) },
      ]);
      const state = { glslVersion: THREE.GLSL3, depthTest: false, transparent: !!blend, premultipliedAlpha: true };
      const material = new THREE.RawShaderMaterial({
        vertexShader,
        fragmentShader,
        uniforms: Object.fromEntries(values),
        ...state,
      });
      const [left, bottom, right, top] = (scissor ?? []).map(
        (edge, i) => ((edge + 1) / 2) * (i % 2 ? size.height : size.width),
      );
      return {
        target,
        quad: new FullScreenQuad(material),
        box: scissor && new THREE.Vector4(left, bottom, right - left, top - bottom),
      };
    },
  );
  const draw = () => {
    renderer.autoClear = false;
    for (const { target, quad, box } of passes) {
      renderer.setRenderTarget(target);
      if (box) renderer.setScissor(box);
      renderer.setScissorTest(!!box);
      quad.render(renderer);
    }
    renderer.setScissorTest(false);
    renderer.autoClear = true;
  };
  return { target: output, draw };
}

export async function openThree(stock, samples = 4) {
  const { level, size, lighting, parts, sky, moments } = stock;
  const renderer = new THREE.WebGLRenderer({ depth: false, powerPreference: 'high-performance' });
  renderer.setSize(size.width, size.height, false);
  const finish = finishOf(renderer, stock, samples);

  const scene = new THREE.Scene();
  const faces = sky.faces.map((bytes) => new THREE.DataTexture(bytes, sky.size, sky.size));
  scene.background = Object.assign(new THREE.CubeTexture(faces), {
    colorSpace: THREE.SRGBColorSpace,
    generateMipmaps: false,
    minFilter: THREE.LinearFilter,
    needsUpdate: true,
  });
  scene.backgroundIntensity = HEADROOM;
  if (lighting.sky.haze) scene.fog = new THREE.Fog(colourOf(lighting.sky.horizon, 0.8), 0, 1.4 / lighting.sky.haze);
  const camera = new THREE.PerspectiveCamera(50, size.width / size.height, NEAR, FAR);
  const lights = lighting.lights.map(({ position, colour }) => {
    const light = new (position[3] ? THREE.PointLight : THREE.DirectionalLight)(colourOf(colour), Math.PI);
    return light;
  });
  const materialOf = materialMaker(stock);
  const meshes = parts.map((part) => {
    const mesh = Object.assign(new THREE.Mesh(geometryOf(part), materialOf(part)), {
      name: part.name,
      matrixAutoUpdate: false,
    });
    return standingFor(mesh, part.thing, { moves: part.moves });
  });
  scene.add(...lights, ...meshes);

  let moment;
  const pose = (step) => {
    const { placements, lights: now, projection } = (moment = moments.get(step));
    lights.forEach((light, i) => light.position.set(...now[i].position));
    for (const mesh of meshes) if (mesh.userData.moves) place(mesh, placements[mesh.name]);
    camera.position.set(...step.camera.position);
    camera.lookAt(...step.camera.target);
    camera.projectionMatrixInverse.copy(camera.projectionMatrix.fromArray(projection)).invert();
  };
  pose(moments.keys().next().value);
  const views = new Map([[finish.target, 'main']]);
  const update =
    stock.isFloor && level !== 'ninja' ? undefined : await EFFECTS[level]({ renderer, scene, meshes, views, stock });
  const forward = new THREE.Vector3();
  scene.onBeforeRender = (_renderer, _scene, eye, target) => {
    const view = views.get(target) ?? faceName(eye.getWorldDirection(forward).toArray());
    for (const mesh of meshes) {
      const { thing, inMain = view === 'main' } = mesh.userData;
      mesh.visible = inMain === (view === 'main') && !!moment.list[view]?.has(thing.name);
    }
  };

  return {
    gl: renderer.getContext(),
    canvas: renderer.domElement,
    draw(step) {
      pose(step);
      update?.(step);
      renderer.setRenderTarget(finish.target);
      renderer.render(scene, camera);
      finish.draw();
    },
    dispose: () => renderer.forceContextLoss(),
  };
}
