import { t } from '../language/t';
import { remembered } from '../render/memo';
import { outlineOf, type Bundle, type Entry } from './bundle';
import type { Warn } from './limits';
import { readMtl, unquoted, type ObjMaterial } from './mtl';
import { listed } from './text';

/** The materials that an OBJ uses, by the names that it gives them, and their textures. Faces with no material have the name ''. */
export function materialsOf(
  text: string,
  file: Entry,
  bundle: Bundle,
  warn: Warn,
): { materials: Map<string, ObjMaterial | undefined>; textures: Map<string, Entry | undefined> } {
  const named = { mtllib: new Set<string>(), usemtl: new Set<string>() };
  for (const [, keyword, name] of text.matchAll(/^[ \t]*(mtllib|usemtl)[ \t](.*)/gm))
    if (name.trim()) named[keyword as keyof typeof named].add(name.trim());
  // One name may hold spaces, or a line may list several.
  const libraries = [...named.mtllib].flatMap((line) =>
    bundle.find(unquoted(line), file.name) ? unquoted(line) : line.split(/(?<=\.mtl)\s+/i).map(unquoted),
  );
  if (!libraries.length && named.usemtl.size) libraries.push('');

  const defined = new Map<string, ObjMaterial>();
  for (const library of new Set(bundle.findAll('material file', libraries, file.name, warn).values())) {
    try {
      for (const [name, material] of library ? readMtl(library.bytes, text) : []) defined.set(name, material);
    } catch (error) {
      warn(
        t('The material file "{file}" was not used: {cause}', {
          file: library?.name ?? '',
          cause: (error as Error).message,
        }),
      );
    }
  }
  const alike = new Map<string, ObjMaterial[]>();
  for (const [name, material] of defined) {
    remembered(alike, outlineOf(name), () => []).push(material);
    // What any material names can stand in for no other file.
    for (const image of material.files) bundle.find(image, file.name);
  }
  const materialFor = (name: string): ObjMaterial | undefined => {
    const [only, ...others] = alike.get(outlineOf(name)) ?? [];
    return defined.get(name) ?? (others.length ? undefined : only);
  };
  const materials = new Map([...named.usemtl].map((name) => [name, materialFor(name)]));
  const lacking = [...named.usemtl].filter((name) => !materials.get(name));
  if (lacking.length)
    warn(t('No material file has {materials}, so those faces are grey.', { materials: listed(lacking) }));

  // A bare mesh with texture coordinates takes a picture that comes with it.
  const takesAny = !defined.size && /^[ \t]*vt[ \t]/m.test(text);
  if (takesAny)
    for (const name of ['', ...lacking]) materials.set(name, { colourMap: { file: '' }, unused: [], files: [] });
  const maps = [...materials.values()].flatMap((each) =>
    [each?.colourMap?.file ?? [], each?.opacityMap?.file ?? []].flat(),
  );
  return { materials, textures: bundle.findAll('texture', maps, file.name, warn) };
}
