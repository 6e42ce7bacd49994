// Builds a described world (see worlds.js) as an ordinary Babylon scene, with the installed package.
import * as stock from './stock.js';
import * as classes from 'lustro/babylon';

let B, L, engine;

function start(world, { rightHanded, stencil = true, reverseDepth = false }) {
  engine?.scenes[0].dispose();
  if (engine?.isStencilEnable !== stencil) {
    engine?.dispose();
    engine = new B.Engine(document.createElement('canvas'), false, { stencil, preserveDrawingBuffer: true });
  }
  engine.setSize(world.size.width, world.size.height);
  engine.useReverseDepthBuffer = reverseDepth;
  const scene = new B.Scene(engine);
  scene.useRightHandedSystem = rightHanded;
  scene.clearColor = new B.Color4(...world.sky, 1);
  return scene;
}

function open(world, options) {
  // Script tags, if the test has added any, take the place of the modules.
  [B, L] = window.LUSTRO ? [BABYLON, LUSTRO] : [stock, classes];
  // The tests share an engine and its shaders, as compiling is most of their time.
  B.Effect.PersistentMode = true;
  const scene = start(world, options);
  const z = options.rightHanded ? 1 : -1;
  /** A left-handed scene has its z the other way, and so gives the same picture. */
  const v = (point) => new B.Vector3(point[0], point[1], z * point[2]);
  const glow = (colour) =>
    Object.assign(new B.StandardMaterial('glow'), { disableLighting: true, emissiveColor: new B.Color3(...colour) });
  const coloured = (mesh, colourAt) => {
    const points = mesh.getVerticesData('position');
    const colours = [];
    for (let i = 0; i < points.length; i += 3) colours.push(...colourAt(v(points.slice(i, i + 3)).asArray()), 1);
    return Object.assign(mesh.setVerticesData('color', colours), { material: glow([1, 1, 1]) });
  };
  const sphere = (radius) => B.MeshBuilder.CreateSphere('ball', { diameter: 2 * radius, segments: 32 });

  // Each puts a ball, made at the origin, in its place.
  const BALLS = {
    plain: (mesh, at) => Object.assign(mesh, { position: at }),
    pbr(mesh, at) {
      const albedoColor = mesh.material.emissiveColor.toLinearSpace();
      return Object.assign(mesh, {
        position: at,
        material: Object.assign(new B.PBRMaterial('pbr'), { unlit: true, albedoColor }),
      });
    },
    child(mesh, at) {
      mesh.parent = Object.assign(new B.TransformNode('root'), { position: at, scaling: new B.Vector3(1, 1, -1) });
      return mesh.parent;
    },
    instance: (mesh, at) => ((mesh.isVisible = false), Object.assign(mesh.createInstance('copy'), { position: at })),
    thin: (mesh, at) => (
      mesh.thinInstanceSetBuffer('matrix', new Float32Array(B.Matrix.Translation(...at.asArray()).m)),
      mesh
    ),
    morphed(mesh, at) {
      const target = new B.MorphTarget('away', 0.5);
      target.setPositions(mesh.getVerticesData('position').map((x, i) => x + 2 * at.asArray()[i % 3]));
      mesh.morphTargetManager = new B.MorphTargetManager();
      mesh.morphTargetManager.addTarget(target);
      return mesh.refreshBoundingInfo({ applyMorph: true });
    },
    skinned(mesh, at) {
      const each = (values) => Array.from({ length: mesh.getTotalVertices() }, () => values).flat();
      mesh
        .setVerticesData('matricesIndices', each([0, 0, 0, 0]))
        .setVerticesData('matricesWeights', each([1, 0, 0, 0]));
      mesh.skeleton = new B.Skeleton('skeleton', 'skeleton', scene);
      new B.Bone('bone', mesh.skeleton, null, B.Matrix.Identity()).position = at;
      mesh.skeleton.prepare(true);
      return mesh.refreshBoundingInfo({ applySkeleton: true });
    },
  };
  const ball = ({ at, radius, colour, kind = 'plain' }) =>
    BALLS[kind](Object.assign(sphere(radius), { material: glow(colour) }), v(at));

  function rectangle({ at, side, tilt = 0, colour }) {
    const mesh = B.MeshBuilder.CreateGround('floor', { width: side, height: side, subdivisions: 4 });
    // The parent has half of the turn, and is mirrored, as the root of a loaded glTF file is.
    mesh.parent = Object.assign(new B.TransformNode('root'), { position: v(at), scaling: new B.Vector3(-1, 1, 1) });
    mesh.rotation.x = mesh.parent.rotation.x = (z * tilt) / 2;
    if (colour === 'position') return coloured(mesh, ([x, , along]) => [0.5 - x / side, 0.5, 0.5 + along / side]);
    return Object.assign(mesh, { material: glow(colour) });
  }

  function cameraOf({ position, target, halfHeight, kind }) {
    const camera =
      kind === 'arcRotate'
        ? new B.ArcRotateCamera('camera', 0, 1, 1, v(target))
        : new B.FreeCamera('camera', v(position));
    if (kind === 'arcRotate') camera.setPosition(v(position));
    else camera.setTarget(v(target));
    if (kind === 'parented')
      Object.assign(camera, {
        parent: Object.assign(new B.TransformNode('rig'), { position: v(position) }),
        position: B.Vector3.Zero(),
      });
    const halfWidth = (halfHeight * world.size.width) / world.size.height;
    if (halfHeight)
      Object.assign(camera, {
        mode: B.Camera.ORTHOGRAPHIC_CAMERA,
        orthoTop: halfHeight,
        orthoBottom: -halfHeight,
        orthoLeft: -halfWidth,
        orthoRight: halfWidth,
      });
    return Object.assign(camera, { fov: (50 * Math.PI) / 180, minZ: 0.2, maxZ: 500 });
  }

  const { floor, bottom, subject, light } = world;
  const kit = { B, L, v, scene, engine, glow, cameraOf, camera: cameraOf(world.camera), balls: world.balls.map(ball) };
  if (floor) kit.floor = rectangle(floor);
  if (bottom) kit.bottom = rectangle(bottom);
  if (light)
    kit.light = light.at
      ? new B.PointLight('lamp', v(light.at))
      : new B.DirectionalLight('sun', v(light.toward).negate());
  if (world.dome) {
    kit.dome = coloured(sphere(world.dome), (point) => point.map((x) => 0.5 + (0.5 * x) / world.dome));
    kit.dome.material.backFaceCulling = false;
  }
  if (subject?.radius) kit.subject = ball({ ...subject, colour: [0, 0, 0] });
  else if (subject) {
    const mesh = B.MeshBuilder.CreatePolyhedron('gem', { type: 1, size: Math.SQRT1_2 });
    kit.subject = Object.assign(mesh, { position: v(subject.at), scaling: B.Vector3.FromArray(subject.reach) });
    mesh.rotation.y = z * subject.yaw;
    mesh.material = glow([0, 0, 0]);
  }
  window.kit = kit;
}

function pixelsOf(image) {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
  return { data: data.join(), size: { width, height }, glError: engine.getError() };
}

/** A test may set `kit.photograph`, to take the picture in another way than from the canvas. */
async function shoot() {
  const { scene, photograph } = window.kit;
  // An early Babylon does not wait for the classes' own passes, so they may take one more frame.
  for (let i = 0; i < (scene.addIsReadyCheck ? 2 : 3); i++) {
    await scene.whenReadyAsync(true);
    scene.render();
  }
  return pixelsOf(photograph ? await photograph() : engine.getRenderingCanvas());
}

window.lab = { ready: true, open, shoot };
