import type { Action } from '../../browser/keeper';
import { readStored, writeStored } from '../../browser/storage';
import type { Shown } from '../../frame/rendered-frame';
import { t } from '../../language/t';
import { problemText, type Problem } from '../../render/compile-check';
import { NO_EDITS, type Glsl } from '../../render/glsl';
import type { Shader } from '../../render/pass';
import type { Variant } from '../../render/programs';
import { pathsIn } from '../../render/shader-source';
import { isEqual } from '../../state/equal';
import { troublesOf } from '../../ui/kept-work';
import { attempt, dismiss, greet, notify } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { KeptEdits, type EditChanges } from './kept-edits';
import { EDITS_KEY, textsOf } from './saved-edits';

/** It is stored from a start with edits until their first picture is finished. */
const STARTING_KEY = `${EDITS_KEY}.starting`;

/** Puts the edits that have compiled into the frame requests, and says what becomes of them. */
export class Edits {
  readonly kept = new KeptEdits(
    troublesOf('edits', {
      unread: t('The stored shader edits could not be read.'),
      unsaved: t('Your shader edits will not survive a reload.'),
    }),
  );
  /** The last start with them did not finish, so they are kept out of the picture. */
  isWithheld = readStored(STARTING_KEY) !== null;
  /** The file that the editor has open, and the one that it is to turn to. */
  open: string | undefined;
  wanted: string | undefined;
  private readonly reported = new WeakSet<Variant>();

  constructor(private readonly host: ToolHost) {
    this.use();
    host.frames.onShown((shown) => this.reportRefusal(shown));
    addEventListener('storage', ({ key }) => (key === EDITS_KEY || key === null) && this.use());
  }

  type({ path, text: shipped }: Glsl, text: string): void {
    this.kept.type(path, text, shipped);
    this.use();
  }

  /** Draws with a file's draft, if every one of `running` that uses it compiles. The picture gets the same programs. */
  async compile(path: string, running: Shader[]): Promise<Problem[]> {
    const { gpu } = this.host.frames;
    const { saved } = this.kept;
    if (!saved[path]) return [];
    const { draft } = saved[path];
    const edits = { ...textsOf(saved, 'good'), [path]: draft };
    const draws = running.filter((shader) => pathsIn(shader).includes(path)).map((shader) => ({ shader }));
    const isCurrent = (): boolean => this.kept.saved[path]?.draft === draft;
    const problems = (): Problem[] | undefined =>
      draws.map(({ shader }) => gpu.runner.programs.get(shader, edits).refused).find((each) => each && !each.isEndless)
        ?.problems;
    await gpu.despiteLosses(() => gpu.waitForShaders([{ draws, edits }], () => isCurrent() && !problems()));
    const found = problems();
    if (found) return found;
    this.kept.compiled(path, draft);
    this.use();
    return [];
  }

  /** Gives some files other edits, or none, and offers to undo that. So does the editor's list of earlier versions. */
  replace(changes: EditChanges, action: Action, message: string): void {
    const undo = this.kept.replace(changes, action);
    const run = (): void => attempt(t('That was not undone.'), async () => (undo(), this.use()));
    notify('edits', message, Object.keys(changes), { label: t('Undo'), run });
    this.use();
  }

  resetAll(): void {
    const changes = Object.fromEntries(Object.keys(this.kept.saved).map((path) => [path, undefined]));
    this.replace(changes, 'resetting', t('The shaders are reset.'));
  }

  useAgain(): void {
    this.isWithheld = false;
    dismiss('edits');
    this.watchFirstPicture();
    this.use();
  }

  /** Notes in storage that edits are about to be drawn, until the GPU has finished their first picture. */
  watchFirstPicture(): void {
    const { frames } = this.host;
    writeStored(STARTING_KEY, '');
    void frames
      .draw()
      .then(() => frames.gpu.idle())
      // A picture that fails has not hung, and says why.
      .catch(() => {})
      .then(() => frames.gpu.isLost || writeStored(STARTING_KEY, null));
  }

  private use(): void {
    const { requests } = this.host.frames;
    const good = textsOf(this.kept.saved, 'good');
    if (this.isWithheld && !Object.keys(good).length) this.isWithheld = !writeStored(STARTING_KEY, null);
    const edits = this.isWithheld ? NO_EDITS : good;
    if (!isEqual(edits, requests.edits)) requests.edits = edits;
  }

  /** An edit that once compiled may not with other options or a later release's files, and a loop may not end. */
  private reportRefusal({ frame }: Shown): void {
    const refusing = frame.variants.filter(({ refused }) => refused);
    const { refused } = refusing.find((variant) => !this.reported.has(variant)) ?? {};
    for (const variant of refusing) this.reported.add(variant);
    if (!refusing.length) dismiss('refused');
    if (!refused) return;
    const {
      edits,
      problems: [problem],
      isEndless,
    } = refused;
    const path = problem.path && problem.path in edits ? problem.path : Object.keys(edits)[0];
    // The editor says so itself.
    if (path === this.open) return;
    const show = (): void => {
      this.wanted = path;
      void this.host.tools.open('explain');
    };
    const file = path.slice(path.lastIndexOf('/') + 1);
    notify(
      'refused',
      isEndless
        ? t('Your edit of {file} does not end, so the original is drawing.', { file })
        : t('Your edit of {file} does not compile here, so the original is drawing.', { file }),
      [problemText(problem), t('The edit is kept.')],
      { label: isEndless ? t('Show it') : t('Show it beside the original'), run: show },
    );
  }
}

let edits: Edits | undefined;

export const editsOf = (host: ToolHost): Edits => (edits ??= new Edits(host));

/** Says that the picture is not the shipped one, as the next person at the machine may not know. */
export function restoreEdits(host: ToolHost): void {
  const own = editsOf(host);
  const paths = Object.keys(textsOf(own.kept.saved, 'good'));
  if (!paths.length) return;
  const reset = { label: t('Reset them'), run: () => own.resetAll() };
  if (own.isWithheld) {
    const useAgain = { label: t('Use them again'), run: () => own.useAgain() };
    const heading = t('The last start with your shader edits did not finish, so they are switched off.');
    return notify('edits', heading, paths, useAgain, reset);
  }
  own.watchFirstPicture();
  greet('edits', t('Your edited shaders are loaded.'), paths, reset);
}
