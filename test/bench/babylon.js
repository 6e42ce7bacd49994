// The levels in stock Babylon, with the classes and the optimisations that its documentation recommends.
import * as B from '@babylonjs/core';
import * as GUI from '@babylonjs/gui';
import '@babylonjs/loaders/glTF/2.0';
import { WaterMaterial } from '@babylonjs/materials/water';
import ninjaUrl from '../../assets/generated/ninja.glb';
import { MAP_CENTRE as GEM_CENTRE } from '../../levels/diamond/layout';
import { MAP_CENTRE as NINJA_CENTRE } from '../../levels/ninja/layout';
import { POOL } from '../../levels/pool/layout';
import { planeOfMirror } from '../../materials/mirror/flat-mirror';
import { FAR, NEAR } from '../../src/render/view';
import { encoded, HEADROOM } from './stock-scene';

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
    anisotropicFilteringLevel: mipmaps ? 4 : 1,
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

function materialMaker(scene, { level, lightmap, sunlitLightmap }) {
  const textures = new Map();
  const lightmapTexture = textureOf(scene, level === 'jet' ? lightmap : sunlitLightmap, false);
  lightmapTexture.coordinatesIndex = 1;
  return ({ name, image, baked, glossy, emission }) => {
    if (!textures.has(image)) textures.set(image, Object.assign(textureOf(scene, image), { level: encoded(HEADROOM) }));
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

/** A render list is not culled, unless the user does it. */
function culled(target, meshes) {
  target.renderList = meshes;
  target.getCustomRenderList = () => {
    const planes = B.Frustum.GetPlanes(target.getScene().getTransformMatrix());
    return meshes.filter((mesh) => mesh.skeleton || mesh.isInFrustum(planes));
  };
}

function probeAt(scene, centre, size, meshes) {
  const probe = Object.assign(new B.ReflectionProbe('probe', size, scene), { position: vector(centre) });
  culled(probe.cubeTexture, meshes);
  return probe;
}

/** Each adds its level's effects, and returns what it does before a frame. */
const EFFECTS = {
  async ninja({ scene, meshes, sky, stock: { size, options } }) {
    const standIns = meshes.filter(({ name }) => name === 'ninja');
    const room = [...meshes.filter((mesh) => !standIns.includes(mesh)), sky];
    const loaded = await B.ImportMeshAsync(ninjaUrl, scene, { pluginExtension: '.glb' });
    const [ninja, coarse] = ['ninja', 'ninjaCoarse'].map((name) => loaded.meshes.find((mesh) => mesh.name === name));
    const [kata] = loaded.animationGroups;
    kata.pause();
    place(loaded.meshes[0], standIns[0].metadata.thing.placement);
    for (const unused of [coarse, ...standIns]) unused.setEnabled(false);

    const panes = room.filter(({ metadata }) => metadata?.thing.optics?.kind === 'mirror');
    // The probe sees plain panes, as a mirror's texture fits only the main view.
    const probe = probeAt(scene, NINJA_CENTRE, Number(options.mapSize), room);
    for (const pane of panes) {
      const { thing } = pane.metadata;
      place(pane, thing.placement);
      probe.cubeTexture.setMaterialForRendering(pane, pane.material);
      const texture = new B.MirrorTexture(pane.name, { width: size.width / 2, height: size.height / 2 }, scene);
      texture.mirrorPlane = new B.Plane(...planeOfMirror(thing).map((x) => -x));
      culled(texture, [...room.filter((mesh) => !panes.includes(mesh)), ninja]);
      const { diffuseTexture, lightmapTexture, specularColor } = pane.material;
      pane.material = Object.assign(new B.StandardMaterial(pane.name, scene), {
        ...{ diffuseTexture, lightmapTexture, specularColor, maxSimultaneousLights: 6 },
        diffuseColor: grey(1 - thing.optics.reflectivity),
        reflectionTexture: Object.assign(texture, { level: thing.optics.reflectivity }),
      });
    }
    ninja.material = Object.assign(standIns[0].material, {
      diffuseColor: grey(1 - options.reflectivity),
      reflectionTexture: probe.cubeTexture,
    });
    return ({ time }) => kata.goToFrame((60 * time) % kata.to);
  },

  diamond({ scene, meshes, sky }) {
    const gem = meshes.find(({ name }) => name === 'brilliant');
    const probe = probeAt(scene, GEM_CENTRE, 512, [...meshes.filter((mesh) => mesh !== gem), sky]);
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

  pool({ scene, meshes, sky, stock: { size, waves } }) {
    const dry = [...meshes.filter(({ name }) => name !== 'water'), sky];
    meshes.find(({ name }) => name === 'water').setEnabled(false);
    const material = Object.assign(new WaterMaterial('water', scene, new B.Vector2(size.width, size.height)), {
      bumpTexture: textureOf(scene, waves),
      waveHeight: 0,
      waveLength: 0.4,
      bumpHeight: 0.15,
      windForce: 1,
      colorBlendFactor: 0,
      colorBlendFactor2: 0,
    });
    material.reflectionTexture.resize({ width: Math.ceil(0.6 * size.width), height: Math.ceil(0.6 * size.height) });
    culled(material.reflectionTexture, dry);
    culled(
      material.refractionTexture,
      dry.filter(({ name }) => ['basin', 'ball', 'pole'].includes(name)),
    );
    B.CreateGround('water', { width: 2 * POOL[0], height: 2 * POOL[2] }, scene).material = material;
  },

  // Only the ground receives, as with the others' flattened shadows. The map is as large as Lustro's own.
  jet({ meshes, lights: [sun] }) {
    const generator = new B.ShadowGenerator(2048, sun);
    sun.autoCalcShadowZBounds = true;
    for (const mesh of meshes) {
      if (!mesh.metadata.thing.shadowless) generator.addShadowCaster(mesh);
      mesh.receiveShadows = mesh.name === 'ground';
    }
  },
};

function addGui(scene) {
  const panel = Object.assign(new GUI.StackPanel(), {
    width: '322px',
    background: '#0e111ae0',
    horizontalAlignment: GUI.Control.HORIZONTAL_ALIGNMENT_RIGHT,
    verticalAlignment: GUI.Control.VERTICAL_ALIGNMENT_TOP,
  });
  for (let i = 1; i <= 10; i++)
    panel.addControl(
      Object.assign(GUI.Button.CreateSimpleButton('', `Option ${i}`), { height: '48px', color: 'white' }),
    );
  GUI.AdvancedDynamicTexture.CreateFullscreenUI('GUI', true, scene).addControl(panel);
}

export async function openBabylon(stock) {
  const { level, size, lighting, parts, moments } = stock;
  const canvas = Object.assign(document.createElement('canvas'), size);
  const engine = new B.Engine(canvas, true, { stencil: false, powerPreference: 'high-performance' });
  engine.setSize(size.width, size.height);
  const scene = Object.assign(new B.Scene(engine), { useRightHandedSystem: true, skipPointerMovePicking: true });
  Object.assign(scene.imageProcessingConfiguration, {
    toneMappingEnabled: true,
    toneMappingType: B.ImageProcessingConfiguration.TONEMAPPING_ACES,
    exposure: level === 'ninja' ? 2.4 : 1.3,
  });
  if (lighting.sky.haze) {
    const fogColor = colourOf(lighting.sky.horizon, 1);
    Object.assign(scene, { fogMode: B.Scene.FOGMODE_EXP, fogDensity: lighting.sky.haze / 2, fogColor });
  }
  scene.setRenderingOrder(0, B.RenderingGroup.frontToBackSortCompare);
  const camera = new B.TargetCamera('camera', B.Vector3.Zero(), scene);
  Object.assign(camera, { fov: B.Tools.ToRadians(50), minZ: NEAR, maxZ: FAR });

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
  addGui(scene);

  const update = await EFFECTS[level]({ scene, meshes, sky, lights, stock });
  const draw = (step) => {
    const { placements, lights: now } = moments.get(step);
    lights.forEach((light, i) => now[i].position[3] && light.position.fromArray(now[i].position));
    for (const mesh of meshes) if (mesh.metadata.moves) place(mesh, placements[mesh.name]);
    camera.position.fromArray(step.camera.position);
    camera.setTarget(vector(step.camera.target));
    update?.(step);
    engine.beginFrame();
    scene.render();
    engine.endFrame();
  };
  // Shaders compile in the background, and a mesh is left out until its own is ready.
  for (let lap = 0; lap < 2; lap++) {
    await scene.whenReadyAsync(true);
    for (const probe of scene.reflectionProbes ?? []) probe.cubeTexture.resetRefreshCounter();
    draw(moments.keys().next().value);
  }
  return { gl: canvas.getContext('webgl2'), canvas, draw, dispose: () => engine.dispose() };
}
