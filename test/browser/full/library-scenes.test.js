// The classes, with each thing that a Babylon user may turn on. docs/babylon.md has the same list as a table.
import { describe, expect, test } from 'vitest';
import { distanceOf, NEWEST, OLDEST, TOLERANCE, useLibrary } from '../library/harness';
import { gapOf } from '../library/oracle';
import { addTechniques, WORLDS } from '../library/worlds';

const library = useLibrary();
const { complaints, inPage, read, shoot, expectTruth } = library;
const BOTH = { ...WORLDS.mirror, ...WORLDS.shadow, mirror: { opacity: 0.6 } };
const SCENES = Object.entries({ 'mirror and shadow': BOTH, chrome: WORLDS.chrome, gem: WORLDS.gem, pool: WORLDS.pool });
const isRed = ([r, g, b]) => r > 240 && g + b < 20;

async function peel() {
  // Babylon is not ready until a frame has made its targets.
  await inPage(
    ({ scene }) => ((scene.useOrderIndependentTransparency = true), scene.depthPeelingRenderer, scene.render()),
  );
  await shoot();
}

describe.each([NEWEST, OLDEST])('$title', (form) => {
  const build = (world) => library.build(world, { form });
  const show = (world) => library.show(world, { form });

  /** The same scene with no Lustro class, before and after a change; and then with them. */
  async function withControl(world, change) {
    await build(world);
    const plain = await shoot();
    await inPage(change);
    // Babylon starts to fetch some shaders only when it first draws with them.
    await expect.poll(async () => distanceOf(await shoot(), plain), { timeout: 10_000 }).toBeGreaterThan(100);
    const control = await shoot();
    await inPage(addTechniques, world);
    return { plain, control, changed: await shoot() };
  }

  describe.each(SCENES)('the %s', (_, world) => {
    test('is right in a screenshot, whose target has no stencil buffer', async () => {
      await show(world);
      await inPage((kit, size) => {
        const { B, engine, camera } = kit;
        kit.photograph = async () => {
          const frames = setInterval(() => engine.endFrame(), 10);
          const src = await B.CreateScreenshotUsingRenderTargetAsync(engine, camera, size, 'image/png', 4);
          clearInterval(frames);
          const image = Object.assign(new Image(), { src });
          return image.decode().then(() => image);
        };
      }, world.size);
      await expectTruth();
    });

    test('is the same with order-independent transparency', async () => {
      const pane = ({ B, v, glow, balls }) => {
        const mesh = B.MeshBuilder.CreateBox('pane', { width: 1.5, height: 0.5, depth: 0.1 });
        balls.push(Object.assign(mesh, { position: v([-1, 0.9, 1.5]), material: glow([0, 1, 0]) }));
        mesh.material.alpha = 0.5;
      };
      const peeled = async () => (await peel(), shoot());
      await build(world);
      await inPage(pane);
      const [plain, control] = [await shoot(), await peeled()];
      await build(world);
      await inPage(pane);
      await inPage(addTechniques, world);
      const [sorted, changed] = [await shoot(), await peeled()];
      // Peeling blends the pane itself in linear light. All else stays, its reflection too.
      const isSame = (a, b) => (pixel) => gapOf(a.colour(pixel), b.colour(pixel)) <= TOLERANCE;
      const elsewhere = plain.pixels().filter(isSame(plain, control));
      expect(distanceOf(plain, control)).toBeGreaterThan(100);
      expect(elsewhere.length).toBeGreaterThan(16_000);
      expect(elsewhere.filter(isSame(sorted, changed)).length).toBeGreaterThan(elsewhere.length - 10);
    });

    test('is right with frozen materials', async () => {
      await show(world);
      await inPage(({ scene }) => scene.freezeMaterials());
      await expectTruth();
    });

    test('shows no mesh of a layer that the camera does not see', async () => {
      await show(world);
      await inPage(({ B, v, glow, balls }) => {
        for (const y of [1.6, -0.5]) {
          const hidden = B.MeshBuilder.CreateBox('hidden', { width: 3, height: 0.8, depth: 0.5 });
          balls.push(
            Object.assign(hidden, { position: v([0, y, 2]), material: glow([1, 0, 0]), layerMask: 0x10000000 }),
          );
        }
      });
      await expectTruth();
    });

    test('draws each mesh’s level of detail', async () => {
      await show(world);
      await inPage(({ B, glow, balls, dome }) => {
        const far = dome ?? balls[0];
        const near = B.MeshBuilder.CreateBox('near', { size: dome ? 400 : 1.5 });
        Object.assign(near, { position: far.position, material: glow([1, 0, 0]) }).addLODLevel(0, far);
        balls[0] = near;
      });
      await expectTruth();
    });

    test('is right in a later rendering group, over what an earlier one drew', async () => {
      await show(world);
      await inPage(({ B, v, scene, glow, floor, subject, material }) => {
        // The first group has a wall that is nearer than all the rest.
        const covered = subject ?? floor;
        for (const mesh of scene.meshes) mesh.renderingGroupId = mesh.isAnInstance ? mesh.renderingGroupId : 1;
        const wall = B.MeshBuilder.CreateBox('wall', { size: 0.1 });
        Object.assign(wall, {
          position: B.Vector3.Lerp(scene.activeCamera.position, covered.getAbsolutePosition(), 0.15),
          material: glow([1, 0, 0]),
        });
        if (material?.map) material.map.renderList = scene.meshes.filter((mesh) => mesh !== wall);
        if (!floor || material) return;
        // This lies under the floor, and is drawn before it.
        const cellar = Object.assign(B.MeshBuilder.CreateBox('cellar'), {
          position: v([0, -1, 0]),
          renderingGroupId: 1,
        });
        cellar.material = glow([1, 0, 0]);
        scene.meshes.unshift(scene.meshes.pop());
      });
      await expectTruth();
    });

    test('takes the halo of a glow layer and of a highlight layer', async () => {
      await show(world);
      const bare = await shoot();
      const { plain, control, changed } = await withControl(world, ({ B, scene, balls, subject }) => {
        new B.GlowLayer('glow', scene, { mainTextureFixedSize: 64 }).addIncludedOnlyMesh(balls[3] ?? subject);
        const highlight = new B.HighlightLayer('highlight', scene, { mainTextureFixedSize: 64, alphaBlendingMode: 1 });
        highlight.addMesh(balls[0] ?? subject, B.Color3.Green());
      });
      // Both add their light to the picture.
      const wanted = (pixel) =>
        bare.colour(pixel).map((x, c) => Math.min(255, x + control.colour(pixel)[c] - plain.colour(pixel)[c]));
      const wrong = bare
        .pixels()
        .filter(
          (pixel) => !control.colour(pixel).includes(255) && gapOf(wanted(pixel), changed.colour(pixel)) > TOLERANCE,
        );
      expect(wrong.length).toBeLessThan(20);
    });

    test('fades into fog as the plain mesh does', async () => {
      const { plain, control, changed } = await withControl(world, ({ B, scene }) => {
        scene.clearColor = new B.Color4(1, 1, 1, 1);
        Object.assign(scene, { fogMode: 3, fogStart: 0, fogEnd: 1.5, fogColor: B.Color3.White() });
      });
      expect(distanceOf(control, plain)).toBeGreaterThan(10_000);
      expect(distanceOf(changed, control)).toBe(0);
    });
  });

  test('transparent chrome is blended with order-independent transparency too', async () => {
    await show(WORLDS.chrome);
    await inPage(({ material }) => (material.alpha = 0.5));
    const sorted = await shoot();
    await peel();
    expect(distanceOf(await shoot(), sorted)).toBe(0);
  });

  test('chrome reflects the background as a post-process shows it', async () => {
    await show({ ...WORLDS.chrome, dome: undefined });
    await inPage(({ B, camera }) => new B.ImageProcessingPostProcess('tones', 1, camera, 1, null, false, 2));
    const picture = await shoot();
    expect(gapOf(picture.at(WORLDS.chrome.subject.at), picture.colour([0, 0]))).toBeLessThan(TOLERANCE);
  });

  test('thin fog covers chrome by its distance from the eye', async () => {
    const { camera, subject } = WORLDS.chrome;
    await show(WORLDS.chrome);
    const clear = (await shoot()).at(subject.at);
    await inPage(({ B, scene, dome }) => {
      dome.applyFog = false;
      Object.assign(scene, { fogMode: 3, fogStart: 0, fogEnd: 5, fogColor: B.Color3.White() });
    });
    const fog = (Math.hypot(...camera.position.map((x, axis) => x - subject.at[axis])) - subject.radius) / 5;
    expect(
      gapOf(
        (await shoot()).at(subject.at),
        clear.map((x) => x + fog * (255 - x)),
      ),
    ).toBeLessThan(TOLERANCE);
  });

  test('a mirror and a shadow are right in a camera’s own target, also one with a depth texture', async () => {
    for (const hasDepthTexture of [false, true]) {
      await show(BOTH);
      await inPage((kit, withDepth) => {
        const target = (kit.camera.outputRenderTarget = new kit.B.RenderTargetTexture(
          'own',
          { width: 160, height: 120 },
          kit.scene,
        ));
        if (withDepth) target.createDepthStencilTexture(0, false);
        kit.photograph = async () =>
          createImageBitmap(new ImageData(new Uint8ClampedArray(await target.readPixels()), 160), {
            imageOrientation: 'flipY',
          });
      }, hasDepthTexture);
      await expectTruth();
      expect(await read(({ camera }) => Boolean(camera.outputRenderTarget.depthStencilTexture))).toBe(hasDepthTexture);
    }
  });

  test.each([
    ['chrome', { ...WORLDS.chrome, subject: WORLDS.gem.subject }],
    ['gem', WORLDS.gem],
    ['floor', BOTH],
    ['pool', WORLDS.pool],
  ])('a %s with no normals is flat-shaded', async (_, world) => {
    await build(world);
    await inPage(({ subject, floor }) => (subject ?? floor).removeVerticesData('normal'));
    await inPage(addTechniques, world);
    await expectTruth();
  });

  test('a floor’s outline is Babylon’s own, and its overlay lies over the mirror', async () => {
    const { control, changed } = await withControl(BOTH, ({ floor, B }) => {
      // Babylon culls the outline of a mirrored mesh.
      floor.parent.scaling.x = 1;
      Object.assign(floor, { renderOutline: true, outlineWidth: 0.3, outlineColor: B.Color3.Red() });
    });
    const outlineOf = (picture) => picture.pixels().filter((pixel) => isRed(picture.colour(pixel)));
    expect(outlineOf(control).length).toBeGreaterThan(100);
    expect(outlineOf(changed)).toEqual(outlineOf(control));

    await show(BOTH);
    const bare = await shoot();
    await inPage(({ floor, B }) =>
      Object.assign(floor, { renderOverlay: true, overlayColor: B.Color3.Red(), overlayAlpha: 0.5 }),
    );
    const tinted = await shoot();
    for (const point of [
      [0, 0, 1.5],
      [0, 0, 3],
    ])
      // prettier-ignore
      expect(gapOf(tinted.at(point), bare.at(point).map((x, c) => (x + (c ? 0 : 255)) / 2))).toBeLessThan(TOLERANCE);
  });

  test('a gem has its own facets after a turn and a stretch are baked into its vertices', async () => {
    await show(WORLDS.gem);
    await shoot();
    await inPage(({ subject }) => {
      subject.scaling.set(1.2, 1.7, 2);
      subject.bakeCurrentTransformIntoVertices();
      // Babylon bakes a stretch into the normals as if they were tangents.
      subject.createNormals(false);
    });
    await expectTruth({ ...WORLDS.gem, subject: { ...WORLDS.gem.subject, reach: [1.2, 1.7, 2] } });
  });

  test.each(['instance', 'thin instance'])('a gem has its own facets on a stretched %s', async (kind) => {
    await show(WORLDS.gem);
    await inPage(({ B, subject }, isThin) => {
      const matrix = subject.computeWorldMatrix(true).clone();
      const { position, rotation, scaling } = subject;
      Object.assign(subject, { position: B.Vector3.Zero(), rotation: B.Vector3.Zero(), scaling: B.Vector3.One() });
      if (isThin) return subject.thinInstanceSetBuffer('matrix', new Float32Array(matrix.m));
      Object.assign(subject.createInstance('copy'), { position, rotation, scaling });
      subject.isVisible = false;
    }, kind !== 'instance');
    await expectTruth();
  });

  test('a gem with too many facets is named in one warning', async () => {
    await show(WORLDS.gem);
    await inPage(
      ({ B, material }) => (B.MeshBuilder.CreateCylinder('prism', { tessellation: 200 }).material = material),
    );
    await shoot();
    expect(complaints.splice(0)).toEqual([expect.stringMatching(/160 facets, and "prism" has 202/)]);
  });

  test.each(['standard', 'pbr', 'blended', 'multi'])('a %s leaf casts the shadow of its solid half', async (kind) => {
    const leaf = ({ B, v, glow, scene, shadow }, [how, isCut]) => {
      const mesh = B.MeshBuilder.CreateGround('leaf', { width: isCut ? 4 : 2, height: 2 });
      // It is out of view, and its shadow is not.
      Object.assign(mesh, { position: v([isCut ? 2.4 : 1.4, 6, -4]), material: glow([0, 1, 0]) });
      shadow.casters = [mesh];
      if (!isCut) return;
      const texture = B.RawTexture.CreateRGBATexture(
        new Uint8Array([0, 255, 0, 0, 0, 255, 0, 255]),
        2,
        1,
        scene,
        false,
        false,
        1,
      );
      Object.assign(texture, { hasAlpha: true, uOffset: 0.5, wrapU: 1 });
      if (how === 'pbr')
        mesh.material = Object.assign(new B.PBRMaterial('pbr'), { albedoTexture: texture, transparencyMode: 1 });
      else mesh.material[how === 'blended' ? 'opacityTexture' : 'diffuseTexture'] = texture;
      if (how === 'multi')
        mesh.material = Object.assign(new B.MultiMaterial('multi'), { subMaterials: [mesh.material] });
    };
    const pictures = [];
    for (const isCut of [false, true]) {
      await show({ ...WORLDS.shadow, balls: [] });
      if (!isCut) pictures.push(await shoot());
      await inPage(leaf, [kind, isCut]);
      pictures.push(await shoot());
    }
    const [none, half, cut] = pictures;
    expect(distanceOf(half, none)).toBeGreaterThan(400);
    expect(distanceOf(cut, half)).toBeLessThan(10);
  });

  test.each([
    ['instances', ({ floor }) => floor.createInstance('copy'), /has one surface, the plane of "floor"/],
    ['logarithmic depth', ({ bottom }) => (bottom.material.useLogarithmicDepth = true), /logarithmic depth of "floor"/],
  ])('water with %s says so once', async (_, change, message) => {
    await show(WORLDS.pool);
    await inPage(change);
    await shoot();
    expect(complaints.splice(0)).toEqual([expect.stringMatching(message)]);
  });

  test.each(['mirror', 'shadow', 'pool', 'chrome'])('the %s refuses a frame graph', async (name) => {
    await show(WORLDS[name]);
    await expect(
      inPage(({ B, scene }) => {
        scene.frameGraph = Object.create(B.FrameGraph.prototype);
        try {
          scene.render();
        } finally {
          scene.frameGraph = null;
        }
      }),
    ).rejects.toThrow(/^.*(StencilMirror|PlanarShadow|PoolMaterial|DynamicCubeMap) cannot draw in a frame graph/);
  });

  test.each(Object.keys(WORLDS))('the %s refuses an engine that says it is WebGPU, and adds nothing', async (name) => {
    await build(WORLDS[name]);
    const bare = await shoot();
    await inPage(({ engine }) => Object.defineProperty(engine, 'isWebGPU', { value: true, configurable: true }));
    await expect(inPage(addTechniques, WORLDS[name])).rejects.toThrow(/needs WebGL 2, and this engine is WebGPU/);
    await inPage(({ engine }) => delete engine.isWebGPU);
    expect(distanceOf(await shoot(), bare)).toBe(0);
  });
});
