import { Constants } from '@babylonjs/core/Engines/constants';
import chessboardUrl from '../../assets/generated/chessboard.webp';
import swatchesUrl from '../../assets/generated/swatches.webp';
import { PLAIN } from '../../materials/surface/surface';
import { Unpainted } from '../../materials/surface/things';
import affineFragment from '../../materials/texturing/affine.frag.glsl';
import affineVertex from '../../materials/texturing/affine.vert.glsl';
import filteredFragment from '../../materials/texturing/filtered.frag.glsl';
import { t } from '../../src/language/t';
import type { Loader } from '../../src/level/loader';
import { rgb } from '../../src/optics/colour';
import { product, rotationX, rotationY, translation, type Mat4 } from '../../src/optics/mat4';
import type { Vec2 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import type { Line } from '../../src/render/notes/notes';
import { paintTexture } from '../../src/render/textures';
import { meshOf, type Coat } from '../../src/shapes/mesh';
import { fitted, insideOut, moved, transformed, twoSided, type Shape } from '../../src/shapes/patch';
import { box, panel } from '../../src/shapes/solids';
import { EVENLY_LIT, type Exhibit } from './exhibit';
import { CORRIDOR, STATIONS } from './layout';

export const DOOR_SIZE: Vec2 = [2.4, 1.5];
export const doorPlacement = (time: number): Mat4 =>
  product(STATIONS.door.placement, translation([0, 1.5, 0]), rotationY(0.95 * Math.cos(0.4 * time)));

function frameAround([width, height]: Vec2): Shape {
  const bar = 0.07;
  return [-1, 1].flatMap((side) => [
    ...moved(box([bar, height, bar]), [(side * (width + bar)) / 2, -height / 2, 0]),
    ...moved(box([width + 2 * bar, bar, bar]), [0, (side * (height + bar) - bar) / 2, 0]),
  ]);
}

/** The chessboard door and the long corridor. */
export async function chessboards(loader: Loader, make = new Unpainted(loader)): Promise<Exhibit> {
  const image = await loader.image(chessboardUrl);
  const filters = ['nearest', 'linear', 'mipmap', 'anisotropic'] as const;
  const textures = Object.fromEntries(
    filters.map((filter) => [filter, loader.owner.own(paintTexture(loader.scene, image, 1, filter))]),
  );
  const door = meshOf([twoSided(panel(...DOOR_SIZE)), EVENLY_LIT]);
  const frame = meshOf([frameAround(DOOR_SIZE), { tint: rgb(0x9a6434) }]);
  const { width, height, length } = CORRIDOR;
  const tube = insideOut(moved(box([width, height, length]).slice(1), [0, 0, -length / 2]));
  const corridor = meshOf([
    tube,
    { ...EVENLY_LIT, emission: 8, uvs: ({ flat }) => flat.map(([u, v]) => [u / 1.2, v / 1.2]) },
  ]);
  return {
    world: ({ time }) => ({
      things: [
        {
          name: 'chessboard',
          label: t('chessboard'),
          mesh: door,
          placement: doorPlacement(time),
          paint: textures.anisotropic,
        },
        { ...make.plain('chessboard frame', frame, doorPlacement(time)), label: t('chessboard frame') },
        {
          name: 'corridor',
          label: t('corridor'),
          mesh: corridor,
          placement: STATIONS.corridor.placement,
          paint: textures.anisotropic,
        },
      ],
    }),
    draw: ({ settings: { interpolation, filtering, mipTint } }) => ({
      materials: {
        chessboard: {
          shader: { vertex: affineVertex, fragment: affineFragment, defines: { AFFINE: interpolation === 'affine' } },
        },
        corridor: {
          shader: {
            ...PLAIN.shader,
            fragment: filteredFragment,
            defines: { MIP_TINT: mipTint && (filtering === 'mipmap' || filtering === 'anisotropic') },
          },
          uniforms: { paint: textures[filtering], anisotropy: filtering === 'anisotropic' ? 16 : 1 },
        },
      },
    }),
  };
}

const WRAPS = {
  repeat: Constants.TEXTURE_WRAP_ADDRESSMODE,
  mirror: Constants.TEXTURE_MIRROR_ADDRESSMODE,
  clamp: Constants.TEXTURE_CLAMP_ADDRESSMODE,
};
const FACE = 0.5;
export const WRAP_BOARD = { at: [-1.25, 1.8, 0.02] as [number, number, number], side: 2.1 };

/** A die whose faces hinge on one another, from closed at 0 to flat at 1. Each shows its own cell of the texture. */
function die(unfold: number): ReturnType<typeof meshOf> {
  const angle = ((1 - unfold) * Math.PI) / 2;
  const hinge = (x: number, y: number): Mat4 =>
    product(
      translation([(x * FACE) / 2, (y * FACE) / 2, 0]),
      x ? rotationY(x * angle) : rotationX(-y * angle),
      translation([(x * FACE) / 2, (y * FACE) / 2, 0]),
    );
  const faces: [Vec2, Mat4][] = [
    [[1, 1], translation([0, 0, 0])],
    [[1, 0], hinge(0, 1)],
    [[1, 2], hinge(0, -1)],
    [[0, 1], hinge(-1, 0)],
    [[2, 1], hinge(1, 0)],
    [[3, 1], product(hinge(1, 0), hinge(1, 0))],
  ];
  const parts = faces.map(([[column, row], placement]): [Shape, Coat] => [
    transformed(twoSided(panel(FACE, FACE)), placement),
    {
      layer: 1,
      tint: [0.4, 0.4, 0.4],
      emission: 1.2,
      uvs: (patch) => fitted(patch).map(([u, v]) => [(column + u) / 4, (row + v) / 4]),
    },
  ]);
  return meshOf(...parts);
}

/** A board whose UVs run from −1 to 2, beside a die that unfolds. */
export async function wrapping(loader: Loader): Promise<Exhibit> {
  const image = await loader.image(swatchesUrl);
  const textures = Object.fromEntries(
    Object.entries(WRAPS).map(([name, mode]) => [
      name,
      Object.assign(loader.owner.own(paintTexture(loader.scene, image)), { wrapU: mode, wrapV: mode }),
    ]),
  );
  const { at, side } = WRAP_BOARD;
  const board = meshOf([
    moved(panel(side, side), at),
    { ...EVENLY_LIT, uvs: (patch) => fitted(patch).map(([u, v]) => [3 * u - 1, 3 * v - 1]) },
  ]);
  const dieAt = memoised(die);
  const { placement, point } = STATIONS.wrap;
  const corner = (i: number): Line['from'] =>
    point([at[0] + ((i + 1) & 2 ? side : -side) / 6, at[1] + (i & 2 ? side : -side) / 6, 0.04]);
  const lines = [0, 1, 2, 3].map((i): Line => ({ from: corner(i), to: corner(i + 1), colour: [2, 2, 2], width: 0.02 }));
  return {
    world: ({ settings: { wrap, unfold } }) => ({
      things: [
        { name: 'wrapped board', label: t('wrapped board'), mesh: board, placement, paint: textures[wrap] },
        {
          name: 'die',
          label: t('die'),
          mesh: dieAt(unfold),
          placement: product(placement, translation([0.85, 1.8, 0.75]), rotationY(-0.35 - 0.5 * (1 - unfold))),
          paint: textures[wrap],
        },
      ],
      notes: { lines, labels: [] },
    }),
  };
}
