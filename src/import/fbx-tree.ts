// Mends what three.js's loader would misread in an FBX file's tree, or stumble over.
import { linearToSrgb } from '../optics/colour';

type Objects<T> = Record<string, T> | undefined;

export interface FbxTree {
  FBXHeaderExtension?: { Creator?: string };
  Connections?: { connections: [from: number, to: number, property?: string][] };
  Objects?: {
    Material: Objects<Record<string, { value?: unknown } | undefined>>;
    AnimationCurve: Objects<unknown>;
    AnimationCurveNode: Objects<{ attrName: string }>;
  };
}

export function mendTree({ FBXHeaderExtension: header, Connections, Objects: objects }: FbxTree): void {
  for (const link of Connections?.connections ?? []) {
    const [from, to, property = ''] = link;
    // Maya's and 3ds Max's physical materials have names of their own for the colour map.
    if (/\|(base_?colou?r|color|base_color_map)$/i.test(property)) link[2] = 'DiffuseColor';
    // Such as the colour of a lamp.
    const animated = objects?.AnimationCurveNode?.[to]?.attrName;
    if (animated !== undefined && !/^(T|R|S|DeformPercent)$/.test(animated)) delete objects?.AnimationCurve?.[from];
  }
  // Blender writes linear light, and the loader takes every colour to be sRGB.
  for (const material of /Blender/.test(String(header?.Creator)) ? Object.values(objects?.Material ?? {}) : [])
    for (const colour of ['Diffuse', 'DiffuseColor', 'Emissive', 'EmissiveColor'].map((name) => material[name]))
      if (Array.isArray(colour?.value)) colour.value = colour.value.map((value) => linearToSrgb(value));
}
