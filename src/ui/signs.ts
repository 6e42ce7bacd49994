import type { Scene } from '@babylonjs/core/scene';
import { AdvancedDynamicTexture } from '@babylonjs/gui/2D/advancedDynamicTexture';
import { Control } from '@babylonjs/gui/2D/controls/control';
import { LinearGradient } from '@babylonjs/gui/2D/controls/gradient/LinearGradient';
import type { SignPainter } from '../frame/loaded-level';
import { t } from '../language/t';
import { DOOR_HEIGHT, DOOR_WIDTH, type Door } from '../level/doors';
import type { Exhibit, Level } from '../level/level';
import { SIGN_FACE, SIGN_HEIGHT, SIGN_WIDTH, signFoot } from '../level/sign';
import { product } from '../optics/mat4';
import { paintTexture } from '../render/textures';
import { meshOf, type Coat, type Mesh } from '../shapes/mesh';
import { fitted as fittedUvs, moved, transformed, type Shape } from '../shapes/patch';
import { box as block, panel } from '../shapes/solids';
import { BUTTON_AREA, consoleButtons, FACE } from './console-face';
import { viewThrough } from './door-view';
import { refreshGuiTextures } from './gui-texture';
import { mount } from './mount';
import { at, box, line, padded, paragraph, type Child, type Node } from './nodes';
import { fitted, fittedParagraph } from './text';
import { COLOURS } from './theme';

const { width: WIDTH, height: HEIGHT } = FACE;
/** Powers of two, like all other paint: a driver may compile each program again for any other kind of texture. */
const LAYER = { width: 1024, height: 512 };
const BOARD = '#141a2a';

/** Dark paint with a strong glow, so that a sign reads the same under any light. */
const glowing = (layer: number): Coat => ({ layer, tint: [0.25, 0.25, 0.25], emission: 3.6 });

const CENTRED = { textHorizontalAlignment: Control.HORIZONTAL_ALIGNMENT_CENTER, ...padded(20, 0) };

const board = (...children: Child[]): Node => box({ background: BOARD, clipChildren: true }, {}, ...children);

const heading = (text: string, top: number): Node =>
  line(text, fitted(text, { size: 52, bold: true }, WIDTH - 40), COLOURS.accent, { top, height: 64 });

const doorBoard = ({ level: { title, summary }, leads }: Door): Node =>
  board(
    heading(leads === 'next' ? t('Next: {title}', { title }) : t('Back: {title}', { title }), 36),
    paragraph(summary, { size: 40 }, COLOURS.text, { ...CENTRED, top: 130 }),
  );

/** The exhibit's title and summary, over the buttons of its main technique. */
function consoleBoard(level: Level, exhibit: Exhibit): Node {
  if (exhibit.isLeftOut) return board();
  const shown = consoleButtons(level, exhibit);
  const buttons = shown.map(({ text, rect }) =>
    box(
      { ...at(rect), background: COLOURS.hover, cornerRadius: 12 },
      {},
      line(text, fitted(text, { size: rect.height > 100 ? 44 : 34, bold: true }, rect.width - 20), COLOURS.text),
    ),
  );
  return board(
    heading(exhibit.title, 6),
    paragraph(exhibit.summary, fittedParagraph(exhibit.summary, { size: 30 }, WIDTH - 40, 120), COLOURS.text, {
      ...CENTRED,
      top: 72,
    }),
    shown[0] &&
      line(level.options[shown[0].option].label, { size: 30, bold: true }, COLOURS.accent, {
        top: BUTTON_AREA.y - 49,
        height: 40,
      }),
    buttons,
  );
}

/** What fills a doorway to a level that has no picture. */
function haze(): Node {
  const backgroundGradient = new LinearGradient(0, 0, WIDTH, 0);
  ['#1c2a78', '#3a86e0', '#c8f2ff'].forEach((colour, i) => backgroundGradient.addColorStop(i / 2, colour));
  return box({ backgroundGradient });
}

/** Has Babylon GUI draw the faces, one under another. The views cover the first, and lie on their sides to fit. */
function drawn(scene: Scene, faces: Node[], views: (ImageBitmap | undefined)[]): ImageData {
  const { width } = LAYER;
  const height = LAYER.height * faces.length;
  const texture = new AdvancedDynamicTexture('Signs', width, height, scene);
  // Only its canvas is wanted, which can be taller than a GPU's largest texture.
  texture.update = () => {};
  const stretch = { scaleX: width / WIDTH, scaleY: LAYER.height / HEIGHT, transformCenterX: 0, transformCenterY: 0 };
  const placed = faces.map((face, i) => box({ ...at({ y: i * LAYER.height, ...FACE }), ...stretch }, {}, face));
  mount(texture.rootContainer, [], placed, 1);
  refreshGuiTextures(scene);
  const context = texture.getContext() as CanvasRenderingContext2D;
  context.setTransform(0, 1, 1, 0, 0, 0);
  views.forEach((view, i) => view && context.drawImage(view, i * LAYER.height, 0, LAYER.height, width));
  const image = context.getImageData(0, 0, width, height);
  texture.dispose();
  return image;
}

/** Half a texel in from the edges, as the paint repeats. */
const onItsSide: Coat['uvs'] = (patch) => fittedUvs(patch).map(([u, v]) => [0.01 + 0.98 * v, 0.01 + 0.98 * u]);

function doorMesh({ foot }: Door, view: number, layer: number, isFramed = false): Mesh {
  const frame = [
    ...[-1, 1].flatMap((side) => moved(block([0.14, DOOR_HEIGHT, 0.2]), [side * (DOOR_WIDTH / 2 + 0.07), 0, 0])),
    ...moved(block([DOOR_WIDTH + 0.28, 0.87, 0.2]), [0, DOOR_HEIGHT, 0]),
    ...moved(block([DOOR_WIDTH, DOOR_HEIGHT, 0.06]), [0, 0, -0.06]),
  ];
  const parts: [Shape, Coat][] = [
    [
      isFramed ? [] : frame,
      { layer, uvs: ({ flat }) => flat.map(() => [0.01, 0.01]), tint: [1, 1, 1], gloss: 0.5, emission: 0.6 },
    ],
    [
      moved(panel(DOOR_WIDTH, DOOR_HEIGHT), [0, DOOR_HEIGHT / 2, 0]),
      { ...glowing(view), emission: 2.8, uvs: onItsSide },
    ],
    [moved(panel(1.3 * SIGN_WIDTH, 1.3 * SIGN_HEIGHT), [0, DOOR_HEIGHT + 0.435, 0.105]), glowing(layer)],
  ];
  return meshOf(...parts.map(([shape, coat]): [Shape, Coat] => [transformed(shape, signFoot(foot)), coat]));
}

/** A level's signs and doors, as ordinary painted meshes, so that mirrors and rays see them too. */
export async function signFaces(scene: Scene, level: Level, doors: Door[]): ReturnType<SignPainter> {
  const { exhibits } = level;
  const views = await Promise.all(doors.map(viewThrough));
  const layers = [
    ...doors.map(haze),
    ...doors.map(doorBoard),
    ...exhibits.map((exhibit) => consoleBoard(level, exhibit)),
  ];
  const faces = exhibits.map(({ sign }, i): [Shape, Coat] => [
    transformed(panel(SIGN_WIDTH, SIGN_HEIGHT), product(signFoot(sign), SIGN_FACE)),
    glowing(2 * doors.length + i),
  ]);
  const things = [
    { name: 'signs', label: t('sign'), mesh: meshOf(...faces) },
    ...doors.map((door, i) => ({
      name: `${door.leads} door`,
      label: t('door to {level}', { level: door.level.title }),
      mesh: doorMesh(door, i, doors.length + i, level.doors.framed),
    })),
  ];
  return { things, paint: paintTexture(scene, drawn(scene, layers, views), layers.length) };
}
