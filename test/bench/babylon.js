// The levels in stock Babylon, with the classes and the optimisations that its documentation recommends.
import * as B from '@babylonjs/core';
import '@babylonjs/loaders/glTF/2.0';
import { WaterMaterial } from '@babylonjs/materials/water';
import ninjaUrl from '../../assets/generated/ninja.glb';
import { MAP_CENTRE as GEM_CENTRE } from '../../levels/diamond/layout';
import { MAP_CENTRE as NINJA_CENTRE } from '../../levels/ninja/layout';
import { POOL } from '../../levels/pool/layout';
import { planeOfMirror } from '../../materials/mirror/flat-mirror';
import { shadowMatrix } from '../../src/optics/planes';
import { findAbilities } from '../../src/render/abilities';
import { finishPasses } from '../../src/render/finish/finish';
import { Frame } from '../../src/render/frame';
import { setPassState } from '../../src/render/pass-state';
import { Runner } from '../../src/render/runner';
import { Targets } from '../../src/render/target';
import { FAR, NEAR, WHOLE } from '../../src/render/view';
import { encoded, faceName, HEADROOM } from './stock-scene';

/** A StandardMaterial works in gamma space, and clamps its light at 1. */
const colourOf = (rgb, times = 1 / HEADROOM) => new B.Color3(...rgb.map((light) => encoded(light * times)));
const grey = (level) => new B.Color3(level, level, level);
const vector = (xyz) => B.Vector3.FromArray(xyz);
const place = (node, placement) => node.freezeWorldMatrix(B.Matrix.FromArray(placement));

function textureOf(scene, { bytes, width, height }, mipmaps = true) {
  const sampling = mipmaps ? B.Texture.TRILINEAR_SAMPLINGMODE : B.Texture.BILINEAR_SAMPLINGMODE;
  return Object.assign(B.RawTexture.CreateRGBATexture(bytes, width, height, scene, mipmaps, false, sampling), {
    wrapU: B.Texture.WRAP_ADDRESSMODE,
    wrapV: B.Texture.WRAP_ADDRESSMODE,
    anisotropicFilteringLevel: 1,
  });
}

function meshOf(scene, { name, position, normal, uv, lightmapUv, tint, indices, emission }) {
  const mesh = new B.Mesh(name, scene);
  const gain = Math.max(emission / HEADROOM, emission ? 0 : 1);
  const colors = tint.flatMap((x, i) => [encoded(x * gain), ...(i % 3 === 2 ? [1] : [])]);
  const data = { positions: position, normals: normal, uvs: uv, uvs2: lightmapUv, colors, indices };
  Object.assign(new B.VertexData(), data).applyToMesh(mesh);
  return Object.assign(mesh, { sideOrientation: B.Material.CounterClockWiseSideOrientation, isPickable: false });
}

function materialMaker(scene, { anisotropy, level, lightmap, sunlitLightmap }) {
  const textures = new Map();
  const lightmapTexture = textureOf(scene, level === 'jet' ? lightmap : sunlitLightmap, false);
  lightmapTexture.coordinatesIndex = 1;
  return ({ name, image, baked, glossy, emission }) => {
    if (!textures.has(image))
      textures.set(
        image,
        Object.assign(textureOf(scene, image), { level: encoded(HEADROOM), anisotropicFilteringLevel: anisotropy }),
      );
    return Object.assign(new B.StandardMaterial(name, scene), {
      diffuseTexture: textures.get(image),
      specularColor: grey(glossy ? 0.25 : 0),
      specularPower: 90,
      maxSimultaneousLights: 6,
      ...(emission ? { disableLighting: true, emissiveColor: grey(1) } : baked && { lightmapTexture }),
    });
  };
}

function skyBox(scene, { size, faces }) {
  const { TEXTUREFORMAT_RGBA: format, TEXTURETYPE_UNSIGNED_BYTE: type } = B.Constants;
  const texture = new B.RawCubeTexture(scene, faces, size, format, type, false, false, B.Texture.BILINEAR_SAMPLINGMODE);
  const material = Object.assign(new B.StandardMaterial('sky', scene), {
    reflectionTexture: Object.assign(texture, { coordinatesMode: B.Texture.SKYBOX_MODE, level: encoded(HEADROOM) }),
    disableLighting: true,
    backFaceCulling: false,
    fogEnabled: false,
  });
  return Object.assign(B.CreateBox('sky', { size: FAR }, scene), { material, infiniteDistance: true });
}

/** Gives one of Babylon's targets the format of Lustro's, which not all of its classes let one choose. */
function inLinearLight(target, { inFloats }, size = target.getSize()) {
  target._renderTargetOptions.type = inFloats ? B.Constants.TEXTURETYPE_FLOAT : B.Constants.TEXTURETYPE_HALF_FLOAT;
  target.resize(size);
  return Object.assign(target, { gammaSpace: false, anisotropicFilteringLevel: 1 });
}

function probeAt({ scene, stock }, centre, size, meshesIn) {
  const probe = Object.assign(new B.ReflectionProbe('probe', size, scene, true, true, true), {
    position: vector(centre),
  });
  inLinearLight(probe.cubeTexture, stock, size).getCustomRenderList = () => {
    const { m } = scene.getViewMatrix();
    return meshesIn(faceName([-m[2], -m[6], -m[10]]));
  };
  return probe;
}

/** Each adds its level's effects, and returns what it does before a frame. */
const EFFECTS = {
  async ninja({ scene, meshes, meshesIn, stock }) {
    const { size, options } = stock;
    const standIns = meshes.filter(({ name }) => name === 'ninja');
    const loaded = await B.ImportMeshAsync(ninjaUrl, scene, { pluginExtension: '.glb' });
    const [ninja, coarse] = ['ninja', 'ninjaCoarse'].map((name) => loaded.meshes.find((mesh) => mesh.name === name));
    const [kata] = loaded.animationGroups;
    kata.pause();
    place(loaded.meshes[0], standIns[0].metadata.thing.placement);
    for (const unused of [coarse, ...standIns]) unused.setEnabled(false);

    meshes.push(
      Object.assign(ninja, { material: standIns[0].material, metadata: { thing: standIns[0].metadata.thing } }),
    );
    const animate = ({ time }) => kata.goToFrame((60 * time) % kata.to);
    const panes = meshes.filter(({ name, metadata }) => name !== 'ninja' && metadata.thing.optics?.kind === 'mirror');
    for (const pane of panes) place(pane, pane.metadata.thing.placement);
    if (stock.isFloor) return animate;

    const probe = probeAt({ scene, stock }, NINJA_CENTRE, Number(options.mapSize), meshesIn);
    const plain = panes.map(({ material }) => material);
    const textures = panes.map(
      ({ name }) => new B.MirrorTexture(name, { width: size.width / 2, height: size.height / 2 }, scene),
    );
    // The other views see plain panes, as a mirror's texture fits only the main one.
    for (const target of [probe.cubeTexture, ...textures])
      panes.forEach((pane, i) => target.setMaterialForRendering(pane, plain[i]));
    for (const [i, pane] of panes.entries()) {
      const { thing } = pane.metadata;
      const texture = inLinearLight(textures[i], stock);
      texture.mirrorPlane = new B.Plane(...planeOfMirror(thing).map((x) => -x));
      texture.getCustomRenderList = () => meshesIn(`Reflection in the ${pane.name}, 1 deep`);
      const { diffuseTexture, lightmapTexture, specularColor } = pane.material;
      pane.material = Object.assign(new B.StandardMaterial(pane.name, scene), {
        ...{ diffuseTexture, lightmapTexture, specularColor, maxSimultaneousLights: 6 },
        diffuseColor: grey(1 - thing.optics.reflectivity),
        reflectionTexture: Object.assign(texture, { level: thing.optics.reflectivity }),
      });
    }
    Object.assign(ninja.material, {
      diffuseColor: grey(1 - options.reflectivity),
      reflectionTexture: probe.cubeTexture,
    });
    return animate;
  },

  diamond({ scene, meshes, sky, stock }) {
    const gem = meshes.find(({ name }) => name === 'brilliant');
    const probe = probeAt({ scene, stock }, GEM_CENTRE, 512, () => [...meshes.filter((mesh) => mesh !== gem), sky]);
    probe.refreshRate = B.RenderTargetTexture.REFRESHRATE_RENDER_ONCE;
    const fresnel = (left, right) =>
      new B.FresnelParameters({ bias: 0, power: 1, leftColor: grey(left), rightColor: grey(right) });
    gem.material = Object.assign(new B.StandardMaterial('gem', scene), {
      disableLighting: true,
      refractionTexture: probe.cubeTexture,
      reflectionTexture: probe.cubeTexture,
      indexOfRefraction: 1 / gem.metadata.thing.optics.medium.ior,
      refractionFresnelParameters: fresnel(0.4, 0.83),
      reflectionFresnelParameters: fresnel(0.6, 0.17),
    });
  },

  pool({ scene, meshes, meshesIn, stock }) {
    const { size, waves } = stock;
    const standIn = meshes.find(({ name }) => name === 'water');
    standIn.setEnabled(false);
    const material = Object.assign(new WaterMaterial('water', scene, new B.Vector2(size.width, size.height)), {
      bumpTexture: textureOf(scene, waves),
      waveHeight: 0,
      waveLength: 0.4,
      bumpHeight: 0.15,
      windForce: 1,
      colorBlendFactor: 0,
      colorBlendFactor2: 0,
    });
    const reduced = { width: Math.ceil(0.6 * size.width), height: Math.ceil(0.6 * size.height) };
    inLinearLight(material.reflectionTexture, stock, reduced).getCustomRenderList = () => meshesIn('Reflection');
    inLinearLight(material.refractionTexture, stock).getCustomRenderList = () => meshesIn('Refraction');
    const water = B.CreateGround('water', { width: 2 * POOL[0], height: 2 * POOL[2] }, scene);
    meshes.push(Object.assign(water, { material, metadata: standIn.metadata }));
  },

  // Babylon has no class for a projected shadow. This one is clones, with the shadow matrix and a stencil test.
  jet({ scene, meshes, stock }) {
    const flatten = B.Matrix.FromArray(shadowMatrix([0, 1, 0, -0.06], stock.lighting.lights[0].position));
    flatten.scaleToRef(1 / flatten.m[15], flatten);
    const black = { disableLighting: true, alpha: 0.6, backFaceCulling: false, fogEnabled: false };
    const material = Object.assign(new B.StandardMaterial('shadow', scene), black);
    Object.assign(material.stencil, {
      enabled: true,
      func: B.Constants.EQUAL,
      funcRef: 1,
      opStencilDepthPass: B.Constants.INCR,
    });
    Object.assign(material.stencil, { backFunc: B.Constants.EQUAL, backOpStencilDepthPass: B.Constants.INCR });
    for (const ground of meshes.filter(({ name }) => name === 'ground'))
      Object.assign(ground.material.stencil, { enabled: true, funcRef: 1 });
    const casters = meshes.filter(({ metadata }) => !metadata.thing.shadowless);
    const shadows = casters.map((caster) =>
      Object.assign(caster.clone('shadow'), { material, metadata: { isShadow: true } }),
    );
    const matrices = casters.map(() => new B.Matrix());
    meshes.push(...shadows);
    return () =>
      casters.forEach((caster, i) =>
        shadows[i].freezeWorldMatrix(caster.getWorldMatrix().multiplyToRef(flatten, matrices[i])),
      );
  },
};

/** The picture's target, and Lustro's own glow, tone mapping and cards, drawn by this engine. */
function finishOf(scene, gl, { size, gui }) {
  findAbilities(scene, gl);
  const [runner, targets] = [new Runner(scene), new Targets(scene)];
  const frame = new Frame(size, { window: WHOLE }, { sized: targets });
  const uniforms = { gui: textureOf(scene, gui.image, false) };
  const passes = [
    ...finishPasses(frame, null),
    ...gui.passes.map((pass) => ({ ...pass, draws: [{ ...pass.draws[0], uniforms }] })),
  ];
  return {
    target: frame.output.texture,
    isReady: () => runner.programs.compile(passes),
    draw: () => (runner.run(passes), setPassState(scene.getEngine(), {})),
  };
}

export async function openBabylon(stock) {
  const { level, size, lighting, parts, moments } = stock;
  const canvas = Object.assign(document.createElement('canvas'), size);
  const engine = new B.Engine(canvas, false, {
    alpha: false,
    depth: false,
    stencil: true,
    powerPreference: 'high-performance',
  });
  engine.setSize(size.width, size.height);
  const scene = Object.assign(new B.Scene(engine), { useRightHandedSystem: true, skipPointerMovePicking: true });
  scene.imageProcessingConfiguration.applyByPostProcess = true;
  scene.skipFrustumClipping = true;
  const gl = canvas.getContext('webgl2');
  const finish = finishOf(scene, gl, stock);
  if (lighting.sky.haze) {
    const fogColor = colourOf(lighting.sky.horizon, 1);
    Object.assign(scene, { fogMode: B.Scene.FOGMODE_EXP, fogDensity: lighting.sky.haze / 2, fogColor });
  }
  scene.setRenderingOrder(0, B.RenderingGroup.frontToBackSortCompare);
  const camera = new B.TargetCamera('camera', B.Vector3.Zero(), scene);
  Object.assign(camera, { minZ: NEAR, maxZ: FAR, outputRenderTarget: finish.target });

  const materialOf = materialMaker(scene, stock);
  const meshes = parts.map((part) =>
    Object.assign(meshOf(scene, part).freezeWorldMatrix(), { material: materialOf(part), metadata: part }),
  );
  const sky = skyBox(scene, stock.sky);
  const lights = lighting.lights.map(({ position, colour }) =>
    position[3]
      ? Object.assign(new B.PointLight('lantern', vector(position), scene), {
          diffuse: colourOf(colour, 0.02),
          range: 4,
        })
      : Object.assign(new B.DirectionalLight('sun', vector(position).negate(), scene), {
          diffuse: colourOf(colour, 0.1),
        }),
  );
  const ambient = Object.assign(new B.HemisphericLight('ambient', B.Vector3.Up(), scene), {
    diffuse: colourOf(lighting.ambient.above),
    groundColor: colourOf(lighting.ambient.below),
    specular: grey(0),
  });
  // The lightmap stands in for one light: the sun where that is baked too, and otherwise the sky.
  if (level === 'jet') ambient.lightmapMode = B.Light.LIGHTMAP_SHADOWSONLY;
  else {
    lights[0].lightmapMode = B.Light.LIGHTMAP_SPECULAR;
    ambient.includedOnlyMeshes = meshes.filter(({ metadata }) => !metadata.baked);
  }

  let moment = moments.values().next().value;
  const known = new Map();
  const meshesIn = (view) => {
    const names = moment.list[view];
    const isDrawn = ({ metadata }) => (metadata.isShadow ? view === 'main' : names.has(metadata.thing.name));
    if (!known.has(names))
      known.set(names, names ? [...meshes.filter((mesh) => mesh.isEnabled() && isDrawn(mesh)), sky] : []);
    return known.get(names);
  };
  const update =
    stock.isFloor && level !== 'ninja' ? undefined : await EFFECTS[level]({ scene, meshes, meshesIn, sky, stock });
  scene.getActiveMeshCandidates = () => ({ data: meshesIn('main'), length: meshesIn('main').length });
  const draw = (step) => {
    const { placements, lights: now, projection } = (moment = moments.get(step));
    camera.freezeProjectionMatrix(B.Matrix.FromArray(projection));
    lights.forEach((light, i) => now[i].position[3] && light.position.fromArray(now[i].position));
    for (const mesh of meshes) if (mesh.metadata.moves) place(mesh, placements[mesh.name]);
    camera.position.fromArray(step.camera.position);
    camera.setTarget(vector(step.camera.target));
    update?.(step);
    engine.beginFrame();
    scene.render();
    finish.draw();
    engine.endFrame();
  };
  while (!finish.isReady()) await new Promise((later) => setTimeout(later));
  // Shaders compile in the background, and a mesh is left out until its own is ready.
  for (let lap = 0; lap < 2; lap++) {
    await scene.whenReadyAsync(true);
    for (const probe of scene.reflectionProbes ?? []) probe.cubeTexture.resetRefreshCounter();
    draw(moments.keys().next().value);
  }
  return { gl, canvas, draw, dispose: () => engine.dispose() };
}
