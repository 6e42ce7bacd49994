import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import { bundleOf, extensionOf, type Bundle, type Entry } from '../../import/bundle';
import { isClipsOnly, refusalOf } from '../../import/formats';
import { LAYOUTS, type Layout } from '../../import/layouts';
import { readMotion } from '../../import/motion-file';
import { FileError, reading } from '../../import/limits';
import {
  Ambiguous,
  HIGH_RANGE_KINDS,
  IMAGE_KINDS,
  MODEL_KINDS,
  readEnvironment,
  readModel,
  type Context,
} from '../../import/read';
import { UP_AXES, type ImportedModel, type UpAxis } from '../../import/user-model';
import { t } from '../../language/t';
import type { Imports } from '../../level/imports';
import type { Hosting } from '../../level/level';
import { transformDirection, transpose } from '../../optics/mat4';
import { UP } from '../../optics/vec3';
import { dismiss, hideProgress, messageOf, notify, notifyFailure, showProgress } from '../../ui/notices';
import type { ToolHost } from '../tool';

export interface LoadOptions {
  layout?: Layout;
  up?: UpAxis;
  /** Which of a model's animations to play, from 0. By default it is the first that moves. */
  clip?: number;
}

export interface Loaded {
  kind: 'model' | 'environment' | 'motion';
  triangles?: number;
  warnings: string[];
}

const MILLISECONDS_BETWEEN_BREAKS = 60;

/** Another clip moves other parts, so the model is read again for it. Its paint stands for it, whichever way is up. */
export const filesOfModel = new WeakMap<ImportedModel['paint'], File[]>();

const texturesOf = ({ model, panorama }: Imports): (BaseTexture | undefined)[] => [
  (model as ImportedModel | undefined)?.paint,
  panorama,
];

/** Puts a user's file in use, or takes it away, and frees what it replaces. */
export function useImports({ frames }: ToolHost, change: Imports): Promise<void> {
  return frames.run(async () => {
    const before = frames.requests.imports;
    const imports = (frames.requests.imports = { ...before, ...change });
    for (const texture of texturesOf(before)) if (!texturesOf(imports).includes(texture)) texture?.dispose();
    frames.gpu.runner.buffers.dispose();
  });
}

function checkArguments(files: unknown, { layout, up, clip }: LoadOptions): File[] {
  const list = files instanceof File ? [files] : Array.from((files ?? []) as Iterable<File>);
  if (!list.length || !list.every((file) => file instanceof File))
    throw new Error('There is no file to load. Pass an array of File objects.');
  if (layout !== undefined && !Object.hasOwn(LAYOUTS, layout))
    throw new Error(`layout must be one of ${Object.keys(LAYOUTS).join(', ')}.`);
  if (up !== undefined && !Object.hasOwn(UP_AXES, up))
    throw new Error(`up must be one of ${Object.keys(UP_AXES).join(', ')}.`);
  if (clip !== undefined && !(Number.isInteger(clip) && clip >= 0))
    throw new Error('clip must be a whole number from 0.');
  return list;
}

/** Goes to where the level shows a file. */
function show({ store, player }: ToolHost, hosting: Hosting): void {
  const exhibit = store.level.exhibits.find(({ id }) => id === hosting.exhibit);
  if (exhibit && exhibit !== store.exhibit) player.goTo(exhibit);
  store.change({ options: hosting.options ?? {} });
}

async function useMotion(
  host: ToolHost,
  [file, ...others]: Entry[],
  { up }: LoadOptions,
  { warn, pace }: Context,
): Promise<void> {
  const { store } = host;
  if (others.length)
    warn(t('Of the {count} captures, only "{file}" is used.', { count: others.length + 1, file: file.name }));
  const motion = await reading(file.name, () => readMotion(file, warn, pace));
  await useImports(host, { motion: { ...motion, up: up && transformDirection(transpose(UP_AXES[up]), UP) } });
  const level = [store.level, ...store.levels].find(({ hosts }) => hosts?.motion);
  if (!level) return warn(t('No level plays a capture.'));
  host.player.enter(level);
  show(host, level.hosts?.motion ?? {});
}

async function useSky(host: ToolHost, images: Entry[], { layout }: LoadOptions, context: Context): Promise<void> {
  const { store } = host;
  await useImports(host, { panorama: await readEnvironment(images, layout, context) });
  store.change({ options: store.level.hosts?.environment ?? {} });
  if (!store.level.hosts?.environment)
    context.warn(t('It is the sky now, of which this level shows little or none. Try Ninja or Diamond.'));
}

/** Of the pictures that were handed over one by one beside a model or a capture, a high-range one is the sky. The rest are named. */
async function useLeftOver(
  host: ToolHost,
  files: File[],
  bundle: Bundle,
  options: LoadOptions,
  context: Context,
): Promise<void> {
  const isLoose = (entry: Entry): boolean => !entry.name.includes('/') && files.some(({ name }) => name === entry.name);
  const left = bundle.entries.filter((entry) => isLoose(entry) && !bundle.claimed.has(entry));
  const skies = left.filter(({ name }) => HIGH_RANGE_KINDS.includes(extensionOf(name)));
  if (skies.length)
    await useSky(host, skies, options, context).catch((error) =>
      context.warn(`${messageOf(error)} ${t('It is not used.')}`),
    );
  for (const { name } of left.filter((entry) => !skies.includes(entry)))
    if (IMAGE_KINDS.includes(extensionOf(name)))
      context.warn(t('"{file}" is not used. By itself, a picture becomes the sky.', { file: name }));
}

async function read(
  host: ToolHost,
  files: File[],
  options: LoadOptions,
  context: Context,
): Promise<Omit<Loaded, 'warnings'>> {
  const { store } = host;
  const bundle = await bundleOf(files);
  const ofKinds = (kinds: string[]): typeof bundle.entries =>
    kinds.flatMap((kind) => bundle.entries.filter(({ name }) => extensionOf(name) === kind));
  const all = ofKinds(MODEL_KINDS);
  const withMeshes = all.length > 1 ? all.filter((entry) => !isClipsOnly(entry)) : all;
  const models = withMeshes.length ? withMeshes : all;
  const images = ofKinds(IMAGE_KINDS);
  const motions = ofKinds(['bvh']);
  if (motions.length && !models.length) {
    await useMotion(host, motions, options, context);
    await useLeftOver(host, files, bundle, options, context);
    return { kind: 'motion' };
  }
  if (motions.length)
    context.warn(t('The capture "{file}" is not used. By itself, it moves the ninja.', { file: motions[0].name }));
  const refusal = !models.length && refusalOf(bundle.entries, images.length > 0);
  if (refusal) throw new FileError(refusal);
  if (!models.length && !images.length) {
    const values = { file: files[0].name, kinds: [...MODEL_KINDS, ...IMAGE_KINDS, 'bvh'].join(', ') };
    throw new FileError(
      extensionOf(values.file) === 'zip' || files.length > 1
        ? t('"{file}" is not supported: there is no model or image there. It reads {kinds}, and zips of them.', values)
        : t(
            '"{file}" is not supported: it is no kind of file that Lustro reads. It reads {kinds}, and zips of them.',
            values,
          ),
    );
  }
  if (!models.length) {
    await useSky(host, images, options, context);
    return { kind: 'environment' };
  }
  if (models.length > 1)
    context.warn(t('Of the {count} models, only "{file}" is used.', { count: models.length, file: models[0].name }));
  const model = await readModel(models[0], bundle, context, options.clip);
  const clips = model.clips?.names.length ?? 0;
  const { clip = -1 } = options;
  if (clip >= clips) context.warn(t('It stands still: it has {clips} clips, and so no clip {clip}.', { clips, clip }));
  filesOfModel.set(model.paint, files);
  await useImports(host, { model: model.withUp(options.up ?? model.up) });
  const hosting = store.level.hosts?.model;
  if (hosting) show(host, hosting);
  else context.warn(t('This level has no subject for it to replace. It shows in the others.'));
  await useLeftOver(host, files, bundle, options, context);
  return { kind: 'model', triangles: model.triangles };
}

/** Reads a user's files and puts them in the scene. On any failure it says why, and the scene stays as it was. */
export async function loadFiles(host: ToolHost, files: File[], options: LoadOptions = {}): Promise<Loaded> {
  const list = checkArguments(files, options);
  const warnings = new Set<string>();
  let lastBreak = 0;
  const pace = async (progress: number): Promise<void> => {
    if (performance.now() - lastBreak < MILLISECONDS_BETWEEN_BREAKS) return;
    showProgress(t('Reading {file}…', { file: list[0].name }), progress);
    await new Promise((resolve) => setTimeout(resolve));
    lastBreak = performance.now();
  };
  dismiss('files');
  try {
    const context: Context = { scene: host.frames.gpu.scene, warn: (text) => warnings.add(text), pace };
    // Drawing in every break would take longer than the reading.
    const loaded = await host.suspendDuring(async () => {
      await pace(0);
      return read(host, list, options, context);
    });
    await host.frames.draw();
    if (warnings.size) notify('files', t('"{file}" is loaded, with warnings.', { file: list[0].name }), [...warnings]);
    return { ...loaded, warnings: [...warnings] };
  } catch (error) {
    if (!(error instanceof Ambiguous)) {
      notifyFailure('files', t('The file was not loaded.'), error);
      throw error;
    }
    const answers = Object.entries(LAYOUTS).map(([layout, label]) => ({
      label,
      run: () => void loadFiles(host, list, { layout: layout as Layout }).catch(() => {}),
    }));
    notify('files', t('Which layout is it?'), [error.message], ...answers);
    throw new Ambiguous(`${error.message} Choose one, or pass { layout } as ${Object.keys(LAYOUTS).join(', ')}.`, {
      cause: error,
    });
  } finally {
    hideProgress();
  }
}
