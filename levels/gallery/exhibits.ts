import { colourSolid } from '../../materials/colour/colour';
import type { Contribution } from '../../materials/surface/assemble';
import type { Unpainted } from '../../materials/surface/things';
import { decimal, t } from '../../src/language/t';
import type { UserModel } from '../../src/level/imports';
import { INKS } from '../../src/level/working';
import { rgb } from '../../src/optics/colour';
import { BANDS, MEDIA } from '../../src/optics/dispersion';
import { inverse, lookAt, product, rotationY, transformDirection, translation } from '../../src/optics/mat4';
import { radians } from '../../src/optics/scalar';
import { add, along, distance, dot, multiply, normalize, scale, subtract, UP, type Vec3 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import { arrow, dashed, joinedNotes, outlined, type Notes } from '../../src/render/notes/notes';

import type { Model } from '../../src/render/model';
import type { Thing } from '../../src/render/world';
import { faceted, withMeanNormals } from '../../src/shapes/facets';
import { meshOf } from '../../src/shapes/mesh';
import { moved, transformed, twoSided } from '../../src/shapes/patch';
import { box, panel, sphere } from '../../src/shapes/solids';
import { LOBE, ROW, sculpturePlacement, STATIONS } from './layout';
import { normalLines } from './normals';
import type { GallerySettings } from './options';
import { planet, shapeOf, spreadOver, stillLife } from './shapes';

/** What one exhibit adds to the world at a moment. */
export type Exhibit = (settings: GallerySettings, time: number, eye: Vec3, model?: UserModel) => Contribution;

/** The numbers by which exhibits.glsl tells surfaces apart. */
const PARTS = { sculpture: 0, stage: 1, row: 2, wax: 3, terms: 4 };
const WARM = rgb(0xffe8c0);

export const sculptureLight = (time: number): Vec3 =>
  STATIONS.shading.point([1.25 * Math.sin(0.35 * time - 1.3), 2.45, 0.95]);

export function sculpture(make: Unpainted): Exhibit {
  const shaped = memoised((sides: number, flat: boolean) =>
    make.own('sculpture', (flat ? faceted : withMeanNormals)(planet(sides)), PARTS.sculpture),
  );
  const smooth = memoised(() => make.own('sculpture', planet(96), PARTS.sculpture).mesh);
  return ({ shading, tessellation, normals }, time, _eye, model) => ({
    things: [
      {
        ...shaped(tessellation, shading === 'flat'),
        label: t('sculpture'),
        placement: sculpturePlacement(time),
        ...(model ? model.shape(1.5, time, PARTS.sculpture) : { trueShape: async () => smooth() }),
      },
      { ...make.bulb('lamp', sculptureLight(time), WARM, 0.045), label: t('lamp') },
    ],
    uniforms: { sculptureLight: sculptureLight(time) },
    notes: {
      lines: normals && !model ? normalLines(tessellation, time) : [],
      labels: [{ text: t('Light'), at: along(sculptureLight(time), UP, -0.13), colour: WARM, height: 0.11 }],
    },
  });
}

export function sources(make: Unpainted): Exhibit {
  const AREA_METRES = 0.9;
  const COLOURS: Vec3[] = [[1, 0.03, 0.02], [0.02, 0.8, 0.03], [0.03, 0.1, 1.3]]; // prettier-ignore
  const stage = { ...make.own('plaster', stillLife(), PARTS.stage, STATIONS.sources.placement), label: t('plaster') };
  const squares = COLOURS.map((colour) =>
    meshOf([twoSided(panel(AREA_METRES, AREA_METRES)), { tint: scale(colour, 0.1), emission: 12 }]),
  );
  const aim = STATIONS.sources.point([0, 1.1, 0]);
  return (settings) => {
    const { source, lightCount } = settings;
    const positions = ([1, 2, 3] as const).map((n): Vec3 => [
      settings[`light${n}X`],
      settings[`light${n}Y`],
      settings[`light${n}Z`],
    ]);
    const shown = source === 'ambient' ? [] : positions.slice(0, lightCount);
    const marker = (position: Vec3, i: number): Thing => ({
      ...(source === 'area'
        ? { ...make.plain(`light ${i + 1}`, squares[i], inverse(lookAt(position, aim))), shadowless: true }
        : make.bulb(`light ${i + 1}`, position, COLOURS[i], 0.09)),
      label: t('light {number}', { number: i + 1 }),
    });
    const pointer = (from: Vec3, i: number): Notes['lines'] =>
      arrow({
        from,
        to: subtract(from, scale(normalize(subtract(from, aim)), 0.55)),
        colour: scale(COLOURS[i], 2),
        width: 0.025,
      });
    return {
      things: [stage, ...shown.map(marker)],
      uniforms: {
        sourcePosition: positions.flat(),
        sourceColour: COLOURS.flatMap((colour, i) => scale(colour, Number(i < lightCount))),
        sourceAim: aim,
      },
      defines: { [`SOURCE_${source.toUpperCase()}`]: true, AREA_METRES },
      notes: { lines: source === 'directional' || source === 'spot' ? shown.flatMap(pointer) : [], labels: [] },
    };
  };
}

export const lobeLight = (angleDegrees: number): Vec3 => [
  -Math.sin(radians(angleDegrees)),
  Math.cos(radians(angleDegrees)),
  0,
];

export function terms(make: Unpainted): Exhibit {
  const { placement, point, right } = STATIONS.terms;
  const xOf = (i: number): number => 1.15 * (i - 1.5);
  const balls = [
    { name: 'ambient ball', label: t('ambient ball'), text: t('Ambient') },
    { name: 'diffuse ball', label: t('diffuse ball'), text: t('Diffuse') },
    { name: 'specular ball', label: t('specular ball'), text: t('Specular') },
    { name: 'sum ball', label: t('sum ball'), text: t('Sum') },
  ];
  const things = balls.map(({ name, label }, i) => ({
    ...make.own(name, moved(sphere(0.42, 40), [xOf(i), 2.35, 0]), PARTS.terms + i, placement),
    label,
  }));
  const labels = [
    ...balls.map(({ text }, i) => ({ text, at: point([xOf(i), 3.02, 0]), colour: WARM, height: 0.24, right })),
    ...['+', '+', '='].map((text, i) => ({
      text,
      at: point([xOf(i + 0.5), 2.35, 0.1]),
      colour: WARM,
      height: 0.34,
      right,
    })),
    { text: t('Where the light goes'), at: point([0, 0.54, 1.66]), colour: WARM, height: 0.19, right },
  ];
  /** L, N, R and V all point away from the surface. At 0° they are one, so each has its own length. */
  const vectors = (L: Vec3): Notes[] =>
    (
      [
        ['R', multiply(L, [-1, 1, 1]), 1.25, INKS.reflected],
        ['V', multiply(lobeLight(LOBE.eyeDegrees), [-1, 1, 1]), 1.3, INKS.incoming],
        ['L', L, 1.05, INKS.light],
        ['N', UP, 0.85, INKS.normal],
      ] as const
    ).map(([text, direction, metres, ink], i) => {
      const colour = rgb(ink, 1.5);
      const from = add(LOBE.at, [0, 0, 0.3 + 0.05 * i]);
      const tip = along(from, direction, metres);
      return {
        lines: outlined(arrow({ from: point(from), to: point(tip), colour, width: 0.03 })),
        labels: [{ text, at: point(add(tip, [text === 'L' ? -0.17 : 0.17, -0.03, 0])), colour, height: 0.28, right }],
      };
    });
  const termsLight = transformDirection(placement, normalize([-1, 1, 1.1]));
  return ({ ambient, diffuse, specular, shininess, lightAngle }) => ({
    things,
    uniforms: { terms: [ambient, diffuse, specular, shininess], termsLight },
    notes: joinedNotes([{ lines: [], labels }, ...vectors(lobeLight(lightAngle))]),
  });
}

export const PANES = { pane: [-0.45, 0.55, 0.9], 'second pane': [0.15, 0.55, 0.6] } satisfies Record<string, Vec3>;

export function panes(make: Unpainted): Exhibit {
  const both = Object.entries(PANES).map(([name, at], i) => {
    const mesh = meshOf([box([1.3, i ? 1.5 : 1.9, 0.02]), { tint: rgb(i ? 0xe83020 : 0x18b8c8), emission: 0.6 }]);
    const label = i ? t('second pane') : t('pane');
    return { ...make.plain(name, mesh, product(STATIONS.pane.placement, translation(at))), label, shadowless: true };
  });
  return ({ transparency: transmittance }) => ({
    things: both.map((glass) => ({
      ...glass,
      optics: { kind: 'glass', medium: MEDIA.vacuum, bands: BANDS.off, transmittance },
    })),
  });
}

export function wax(make: Unpainted, { meshes }: Model): Exhibit {
  const SAMPLES = 150;
  const LAMP = 2.5;
  const shape = transformed(
    shapeOf(meshes.hare),
    product(STATIONS.wax.placement, translation([0, 1.07, 0]), rotationY(-0.45)),
  );
  const figure = { ...make.own('wax figure', shape, PARTS.wax), label: t('wax figure') };
  const samples = spreadOver(shape, SAMPLES);
  return ({ subsurface }, time) => {
    const waxLight = STATIONS.wax.point([0.8 * Math.sin(0.4 * time - 1), 1.95, -0.55]);
    const waxSamples = samples.flatMap(({ point, normal }) => {
      const toLight = subtract(waxLight, point);
      return [...point, (LAMP * Math.max(dot(normal, normalize(toLight)), 0)) / dot(toLight, toLight)];
    });
    return {
      things: [figure, { ...make.bulb('wax lamp', waxLight, WARM, 0.04), label: t('wax lamp') }],
      uniforms: { waxSamples, waxLight, subsurface },
      defines: { WAX_SAMPLES: SAMPLES, WAX_LAMP: LAMP },
    };
  };
}

export function row(make: Unpainted, { meshes }: Model): Exhibit {
  const rowLight = STATIONS.row.point([1.7, 2.1, -2.2]);
  const bust = make.own('bust', shapeOf(meshes.bust), PARTS.row);
  const things = [
    ...ROW.map(([x, y, z], i) => ({
      ...bust,
      name: `bust ${i + 1}`,
      group: 'bust',
      label: t('bust'),
      placement: product(STATIONS.row.placement, translation([x, y + 0.04, z]), rotationY(1.3)),
    })),
    { ...make.bulb('row lamp', rowLight, WARM, 0.06), label: t('row lamp') },
  ];
  const lamp = { text: t('Lamp'), at: along(rowLight, UP, 0.25), colour: WARM, height: 0.36 };
  const heads = ROW.map(([x, y, z]) => STATIONS.row.point([x, y + 0.45, z]));
  const distances: Notes = {
    lines: heads.flatMap((to) => dashed({ from: rowLight, to, colour: WARM, width: 0.012 }, 14)),
    labels: ROW.map(([x, y, z], i) => ({
      text: `${decimal(distance(rowLight, heads[i]), 1)} m`,
      at: STATIONS.row.point([x + 0.8, y - 0.25, z]),
      colour: WARM,
      height: 0.36,
    })),
  };
  return ({ attenuation, depthCue }, _time, rowEye) => ({
    things,
    notes: joinedNotes([{ lines: [], labels: [lamp] }, attenuation ? distances : undefined]),
    uniforms: { rowLight, rowEye },
    defines: { ATTENUATION: attenuation, DEPTH_CUE: depthCue },
  });
}

export function colourBeads(make: Unpainted): Exhibit {
  const solidOf = memoised(colourSolid);
  const at = translation(STATIONS.colour.point([0, 1.35, 2.5]));
  return ({ colourModel }, time) => ({
    things: [
      {
        ...make.plain('colour solid', solidOf(colourModel), product(at, rotationY(0.3 * time + 2.2))),
        label: t('colour solid'),
      },
    ],
  });
}
