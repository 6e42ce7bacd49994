// lustro/babylon, from its tarball, in plain Babylon scenes. Every pixel is held against rays traced by oracle.js.
import { describe, expect, test } from 'vitest';
import { distanceOf, MODULE, OLDEST, TOLERANCE, useLibrary } from '../library/harness';
import { expectedOf, gapOf } from '../library/oracle';
import { addTechniques, KINDS, WORLDS } from '../library/worlds';
import { brightness, mirrored, Picture } from '../support/picture';

const library = useLibrary();
const { complaints, inPage, read, shoot } = library;
let world;
const expectTruth = (truth = world, picture = undefined) => library.expectTruth(truth, picture);

describe.each(
  [
    ['left', MODULE],
    ['right', MODULE],
    ['left', OLDEST],
  ].map(([hand, form]) => [hand, form.title, form]),
)('in a %s-handed scene, %s', (hand, _, form) => {
  const build = (described, options) =>
    library.build((world = described), { form, rightHanded: hand === 'right', ...options });
  const show = async (described, options) => (await build(described, options), inPage(addTechniques, world));
  const set = (name, properties) => inPage((kit, [key, values]) => Object.assign(kit[key], values), [name, properties]);

  describe.each(Object.entries(WORLDS))('the %s', (__, base) => {
    test('is right, comes back from a lost context, and leaves the scene as it was', async () => {
      const inventory = ({ scene }) =>
        Object.entries(scene).flatMap(([key, value]) => {
          const list = value?.observers ?? value;
          return Array.isArray(list) && /^(on|[a-z]+[A-Za-z]*s$)/.test(key) && list.length
            ? `${key}: ${list.length}`
            : [];
        });
      await build(base);
      await inPage((kit) => (kit.before = (kit.subject ?? kit.floor).material));
      const [bare, owned] = [await shoot(), await read(inventory)];
      await inPage(addTechniques, base);
      await expectTruth();

      await inPage(async ({ engine }) => {
        const extension = engine.getRenderingCanvas().getContext('webgl2').getExtension('WEBGL_lose_context');
        await new Promise((lost) => (engine.onContextLostObservable.addOnce(lost), extension.loseContext()));
        await new Promise((later) => setTimeout(later));
        await new Promise((back) => (engine.onContextRestoredObservable.addOnce(back), extension.restoreContext()));
        engine.getError();
      });
      await expectTruth();
      expect(
        complaints.splice(0).filter((text) => !/context (successfully restored|lost)|CONTEXT_LOST/i.test(text)),
      ).toEqual([]);

      await inPage(({ mirror, shadow, map, material, subject, floor, before }) => {
        for (const each of [mirror, shadow, material, map]) each?.dispose();
        (subject ?? floor).material = before;
      });
      expect(distanceOf(await shoot(), bare)).toBe(0);
      expect(await read(inventory)).toEqual(owned);
    });

    test.each([
      ['an orbiting camera', { kind: 'arcRotate' }],
      ['a parented camera', { kind: 'parented' }],
      ['an orthographic camera', { halfHeight: base.dome ? 1.6 : 3.5 }],
    ])('is right through %s', async (_, change) => {
      await show({ ...base, camera: { ...base.camera, ...change } });
      await expectTruth();
    });

    test('is right with a reversed depth buffer, and after the canvas has grown', async () => {
      await show({ ...base, size: { width: 40, height: 50 } }, { reverseDepth: true });
      await shoot();
      await inPage(({ engine }, { width, height }) => engine.setSize(width, height), (world = base).size);
      await expectTruth();
    });

    test('is right for each of two cameras that share the canvas', async () => {
      const other = { ...base.camera, position: base.camera.position.map((x, axis) => (axis ? x : -2 * x)) };
      await show({ ...base, size: { ...base.size, width: 2 * base.size.width } });
      await inPage(({ B, scene, camera, cameraOf }, second) => {
        scene.activeCameras = [camera, cameraOf(second)];
        scene.activeCameras.forEach((each, i) => (each.viewport = new B.Viewport(i / 2, 0, 0.5, 1)));
      }, other);
      const both = await shoot();
      const { width, height } = base.size;
      for (const [i, camera] of [base.camera, other].entries()) {
        const half = both.data.filter((_, byte) => Math.floor(byte / 4 / width) % 2 === i);
        await expectTruth({ ...base, camera }, new Picture(half, width, height, camera));
      }
    });

    test('has the scene’s image processing once, in the materials or as a post-process', async () => {
      // A blend differs between the two, as it does for any of Babylon's transparent materials.
      await show({ ...base, exposure: 0.5, sky: [0, 0, 0], mirror: base.mirror && { opacity: 0 } });
      await inPage(({ scene }) => (scene.imageProcessingConfiguration.exposure = 0.5));
      await expectTruth();
      await inPage(({ B, camera }) => new B.ImageProcessingPostProcess('tones', 1, camera, 1, null, false, 2));
      await expectTruth();
    });

    if (base.floor)
      test('follows a floor that is moved and turned while the scene runs', async () => {
        const moved = { at: [0.5, -0.3, -0.5], tilt: 0.15 };
        const bottom = base.bottom && { ...base.bottom, at: [0, -1.5, 0], side: 14, tilt: moved.tilt };
        await show({ ...base, bottom });
        await shoot();
        await inPage(({ floor, v }, { at, tilt }) => {
          floor.parent.position = v(at);
          floor.rotation.x = floor.parent.rotation.x = v([0, 0, tilt / 2]).z;
        }, moved);
        await expectTruth({ ...world, floor: { ...base.floor, ...moved } });
      });
  });

  test('a mirror and a shadow work together on one floor', async () => {
    await show({ ...WORLDS.mirror, ...WORLDS.shadow, mirror: { opacity: 0.6 } });
    await expectTruth();
    await inPage(({ mirror }) => mirror.dispose());
    await expectTruth({ ...world, mirror: null });
  });

  test('a highlighted mesh keeps its reflection and its shadow', async () => {
    await show({ ...WORLDS.mirror, ...WORLDS.shadow, mirror: { opacity: 0.6 } });
    await inPage(({ B, scene, balls, floor }) => {
      const layer = new B.HighlightLayer('unseen', scene);
      layer.innerGlow = layer.outerGlow = false;
      for (const mesh of [balls[0], floor]) layer.addMesh(mesh, B.Color3.Green());
    });
    await expectTruth();
  });

  test('fog hides a shadow as much as it hides the ground', async () => {
    await show(WORLDS.shadow);
    const spot = [3.35, 0, 1];
    const clear = (await shoot()).at(spot);
    await inPage(({ B, scene }) =>
      Object.assign(scene, { fogMode: 3, fogStart: 0, fogEnd: 15, fogColor: B.Color3.White() }),
    );
    const fog = Math.hypot(...spot.map((x, axis) => x - world.camera.position[axis])) / 15;
    expect(clear[0]).toBeLessThan(80);
    expect(
      gapOf(
        (await shoot()).at(spot),
        clear.map((x) => x + fog * (255 - x)),
      ),
    ).toBeLessThan(TOLERANCE);
  });

  test.each(['chrome', 'gem', 'pool'])('a clone of the %s’s material is right too', async (name) => {
    await show(WORLDS[name]);
    await inPage(
      ({ subject, floor, material }) => (((subject ?? floor).material = material.clone('copy')), material.dispose()),
    );
    await expectTruth();
  });

  test('chrome follows its map’s level, and its own alpha', async () => {
    await show(WORLDS.chrome);
    const middle = async () => (await shoot()).at(world.subject.at);
    const full = await middle();
    await set('map', { level: 0.5 ** 2.2 });
    expect(
      gapOf(
        await middle(),
        full.map((x) => x / 2),
      ),
    ).toBeLessThan(TOLERANCE);
    // Behind the ball, the dome has the opposite colour.
    await set('material', { alpha: 0.5 });
    expect(
      gapOf(
        await middle(),
        full.map((x) => x / 4 + (255 - x) / 2),
      ),
    ).toBeLessThan(TOLERANCE);
  });

  test('each step of a mirror can be left out, and shows what it is for', async () => {
    const [far, sunk] = [[3.6, 1, 3.6], [-1.5, -1, 3.2]].map((at) => ({ at, radius: 0.6, colour: [1, 0, 0] })); // prettier-ignore
    await show({
      ...WORLDS.mirror,
      camera: { position: [1, 6, 11], target: [0, 0, 0] },
      balls: [far, sunk],
      floor: { ...WORLDS.mirror.floor, side: 7.6 },
    });
    await expectTruth();
    const redness = async (point) => (await shoot()).at(point).reduce((red, other) => red - other / 2);
    for (const [step, ball] of [
      ['mask', far],
      ['clip', sunk],
    ]) {
      // prettier-ignore
      expect(await redness(mirrored(ball.at)), step).toBeLessThan(20);
      await set('mirror', { [step]: false });
      expect(await redness(mirrored(ball.at)), step).toBeGreaterThan(120);
      await set('mirror', { [step]: true });
    }
  });

  test('a reflection is lit from below, unless the lights or the winding are left as they are', async () => {
    const at = [0, 1.6, 0];
    await show({
      ...WORLDS.mirror,
      camera: { position: [0, 1.5, 7], target: [0, -1, 0] },
      light: { toward: [0, 1, 0.3] },
      balls: [{ at, radius: 1, colour: [0, 0, 0] }],
      floor: { ...WORLDS.mirror.floor, side: 14 },
      mirror: { opacity: 0 },
    });
    await inPage(({ B, balls }) =>
      Object.assign(balls[0].material, { disableLighting: false, specularColor: B.Color3.Black() }),
    );
    const lightAt = (picture, y) => brightness(picture.at([0, y, 0.8]));
    const sides = async () => {
      const picture = await shoot();
      return [-2.2, -1].map((y) => Math.round(lightAt(picture, y) / 25.5) / 10);
    };
    // Lambert's cosine, where the normal is 0.8 toward the eye and 0.6 toward the light or away from it.
    expect(await sides()).toEqual([0.8, 0]);
    await set('mirror', { lights: false });
    expect(await sides()).toEqual([0, 0.8]);
    await set('mirror', { lights: true, winding: false });
    // The far side shows from within. At the first point its normal is (0, 0.99, 0.15).
    expect(await sides()).toEqual([1, 0]);
  });

  test('a point light’s shadows are right, also from a parented light, and what is above it casts none', async () => {
    const above = { at: [0.5, 6.5, -5], radius: 0.5, colour: [1, 1, 1] };
    await show({ ...WORLDS.shadow, light: { at: [0.5, 4.5, -4] }, balls: [...WORLDS.shadow.balls, above] });
    await expectTruth();
    await inPage(
      ({ B, light, v }) => (light.parent = Object.assign(new B.TransformNode('arm'), { position: v([-1, 0, 1]) })),
    );
    await expectTruth({ ...world, light: { at: [-0.5, 4.5, -3] } });
  });

  test('closed meshes cast the same shadows with one side, and a plane only with the side that faces the light', async () => {
    await show({ ...WORLDS.shadow, shadow: { darkness: 0.6, twoSided: false } });
    await expectTruth();
    const spot = [-0.4, 0, 3];
    const lit = brightness((await shoot()).at(spot));
    await inPage(({ B, v, balls }) =>
      balls.push(Object.assign(B.MeshBuilder.CreateGround('card'), { position: v([0, 1, 2]) })),
    );
    expect(brightness((await shoot()).at(spot)) / lit).toBeCloseTo(0.4, 1);
    await inPage(({ balls }) => (balls.at(-1).rotation.x = Math.PI));
    expect(brightness((await shoot()).at(spot))).toBe(lit);
  });

  test('each step of a shadow can be left out, and shows what it is for', async () => {
    const [edge, above] = [[3, 1, 0], [0, 6, 0]].map((at) => ({ at, radius: 0.6, colour: [1, 0, 0] })); // prettier-ignore
    await show({
      ...WORLDS.shadow,
      light: { at: [0, 3, 0] },
      balls: [edge, above],
      camera: { position: [1, 6, 8], target: [1, 0, 0] },
    });
    const seen = async (point) => brightness((await shoot()).at(point));
    for (const [step, point] of Object.entries({ mask: [4.8, 0, 0.3], blendOnce: [3.95, 0, 0.3], clip: [0, 0, 0] })) {
      const before = await seen(point);
      await set('shadow', { [step]: false });
      expect((await seen(point)) / before, step).toBeCloseTo(0.4, 1);
      await set('shadow', { [step]: true });
    }
    const right = await shoot();
    await set('shadow', { depth: 'offset' });
    expect(distanceOf(await shoot(), right)).toBe(0);
    await set('shadow', { depth: 'naive' });
    expect(distanceOf(await shoot(), right)).toBeGreaterThan(5);
  });

  test.each(KINDS.slice(2))('chrome is right on a mesh that is %s', async (kind) => {
    await show({ ...WORLDS.chrome, subject: { ...WORLDS.chrome.subject, kind } });
    await expectTruth();
  });

  test('a stock material reflects a DynamicCubeMap the right way round', async () => {
    await show(WORLDS.chrome);
    await inPage(
      ({ subject, glow, map }) => (subject.material = Object.assign(glow([0, 0, 0]), { reflectionTexture: map })),
    );
    await expectTruth();
  });

  test('a dynamic map follows the scene, and a static one does not', async () => {
    await show(WORLDS.chrome);
    const middleAfterTurn = async () => {
      await inPage(({ dome }) => (dome.rotation.y += 1));
      return (await shoot()).at(world.subject.at);
    };
    const first = await middleAfterTurn();
    expect(gapOf(await middleAfterTurn(), first)).toBeGreaterThan(50);
    await set('map', { refreshRate: 0 });
    const frozen = await middleAfterTurn();
    expect(await middleAfterTurn()).toEqual(frozen);
  });

  test('a gem is right as a ball, and as its index changes', async () => {
    await show({ ...WORLDS.gem, subject: WORLDS.chrome.subject });
    await expectTruth();
    await set('material', { ior: 1.2 });
    await expectTruth({ ...world, gem: { ior: 1.2 } });
  });

  test('dispersion gives each channel the picture of its own index', async () => {
    await show(WORLDS.gem);
    await set('material', { dispersion: 'rgb', dispersionScale: 8 });
    const picture = await shoot();
    for (const [channel, microns] of [0.62, 0.54, 0.455].entries()) {
      const expected = expectedOf({ ...world, gem: { ior: 1.5 + 8 * 0.01342 * (microns ** -2 - 0.5893 ** -2) } });
      const wrong = picture
        .pixels()
        .filter((pixel, i) => Math.abs(expected[i]?.[channel] - picture.colour(pixel)[channel]) > 2 * TOLERANCE);
      expect(wrong.length).toBeLessThan(20);
    }
  });

  test('water reflects by a constant when asked, and its waves move with its clock', async () => {
    await show({ ...WORLDS.pool, pool: { ...WORLDS.pool.pool, fresnel: 0.7 } });
    await expectTruth();
    const flat = await shoot();
    await set('material', { waves: 'bump', speed: 0, time: 1, waveHeight: 3 });
    const wavy = await shoot();
    expect(distanceOf(wavy, flat)).toBeGreaterThan(100);
    expect(distanceOf(await shoot(), wavy)).toBe(0);
    await set('material', { time: 2 });
    expect(distanceOf(await shoot(), wavy)).toBeGreaterThan(100);
  });
});

describe('misuse says what to do', () => {
  const sphere = 'kit.balls[0]';
  test.each([
    ['new L.StencilMirror(floor)', /stencil: true/, { stencil: false }],
    ['new L.PlanarShadow(floor, light, { casters: [] })', /stencil: true/, { stencil: false }],
    [`new L.StencilMirror(${sphere})`, /"ball" is not flat. Make it with CreateGround/],
    ['new L.StencilMirror(floor.createInstance("copy"))', /Use mesh.clone/],
    ['new L.StencilMirror(floor), floor.createInstance("later")', /Use mesh.clone/],
    ['new L.StencilMirror(floor), floor.addLODLevel(50, null)', /no levels of detail/],
    ['new L.StencilMirror(floor), new L.StencilMirror(floor)', /has a StencilMirror already/],
    ['new L.StencilMirror(floor, { renderlist: [] })', /no option "renderlist"/],
    ['new L.StencilMirror(floor, { renderList: floor })', /"renderList" of StencilMirror must be an array of meshes/],
    ['new L.PoolMaterial("water", scene, { color: "#00f" })', /must be a Color3/],
    [
      'new L.ChromeMaterial("c", scene, { map: new L.DynamicCubeMap(floor), box: { min: [0], max: [1] } })',
      /min: Vector3/,
    ],
    ['floor.material.alpha = 0.5; new L.StencilMirror(floor)', /must be opaque/],
    [
      'const root = new floor.constructor("root"); floor.parent = root; root.material = new L.ChromeMaterial("c", scene, { map: new L.DynamicCubeMap(root) })',
      /each of its getChildMeshes/,
    ],
    ['new L.PlanarShadow(floor, light)', /\{ casters: \[mesh\] \}/],
    ['new L.PlanarShadow(floor, new B.HemisphericLight("sky"), { casters: [] })', /needs a DirectionalLight/],
    ['new L.ChromeMaterial("chrome", scene, {})', /new DynamicCubeMap\(mesh\)/],
    ['new L.DynamicCubeMap(floor, { size: 0 })', /whole number from 1/],
    ['floor.material = new L.GemMaterial("gem", scene, { map: new L.DynamicCubeMap(floor) })', /closed convex mesh/],
    ['floor.material = new L.PoolMaterial("water", scene, { waves: "big" })', /geometry, bump, flat, not "big"/],
    [`${sphere}.material = new L.PoolMaterial("water", scene)`, /"ball" is not flat/],
  ])('%s', async (code, message, options) => {
    await library.build(WORLDS.shadow, options);
    await expect(read(`({ B, L, scene, floor, light }) => { ${code}; scene.render(); }`)).rejects.toThrow(message);
  });
});
