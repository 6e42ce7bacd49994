import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { HISTORY } from '../../src/browser/keeper';
import { withCountedLoops } from '../../src/render/bounded-loops';
import { KeptEdits } from '../../src/tools/explain/kept-edits';
import { EDITS_KEY, formatEditsFile, MAX_EDITS_BYTES } from '../../src/tools/explain/saved-edits';
import './seed';

/** Local storage with room for some characters. */
function useStorage(entries = {}, room = Infinity) {
  const stored = new Map(Object.entries(entries));
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    removeItem: (key) => stored.delete(key),
    setItem(key, text) {
      if ([...new Map(stored).set(key, text).values()].join('').length > room) throw new Error('QuotaExceededError');
      stored.set(key, text);
    },
  });
  return stored;
}
afterEach(() => vi.unstubAllGlobals());

const SHIPPED = 'void main() {}\n';
const PATHS = ['a.glsl', 'b.glsl'];
const newTab = (troubles = { onUnread: vi.fn(), onUnsaved: vi.fn() }) =>
  Object.assign(new KeptEdits(troubles), troubles);
const everything = ({ saved, keeper }) => [...Object.values(saved), ...keeper.history.map(({ item }) => item)];

test('any sequence of typing, resetting, opening, undoing, reloading and a second tab leaves all work recoverable', () => {
  const kinds = ['type', 'type unaware', 'paste', 'compile', 'reset', 'open', 'undo', 'restore', 'reload'];
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(1), fc.constantFrom(...PATHS), fc.nat());
  fc.assert(
    fc.property(fc.array(step, { maxLength: HISTORY.versions, size: 'max' }), (steps) => {
      useStorage();
      const tabs = [0, 1].map(() => ({ edits: newTab(), editor: {} }));
      const written = [];
      const line = () =>
        written[
          written.push(`// Line ${written.length}. ${String.fromCharCode(65 + written.length).repeat(90)}\n`) - 1
        ];
      for (const [kind, which, path, pick] of steps) {
        const tab = tabs[which];
        const { edits, editor } = tab;
        const { history } = edits.keeper;
        const version = history[pick % history.length];
        const type = (text) => edits.type(path, (editor[path] = text), SHIPPED);
        ({
          type: () => type((edits.saved[path]?.draft ?? SHIPPED) + line()),
          // The other tab's change has not reached this editor yet.
          'type unaware': () => type((editor[path] ?? SHIPPED) + line()),
          paste: () => type(line()),
          compile: () => edits.compiled(path, editor[path] ?? SHIPPED),
          reset: () => (tab.undo = edits.replace({ [path]: undefined }, 'resetting')),
          open: () => (tab.undo = edits.replace({ [path]: { draft: line() } }, 'opening')),
          undo: () => tab.undo?.(),
          restore: () => version && (tab.undo = edits.replace({ [version.id]: version.item }, 'restoring')),
          reload: () => (tabs[which] = { edits: newTab(), editor: {} }),
        })[kind]();
        const drafts = everything(newTab()).map(({ draft }) => draft);
        expect(written.filter((each) => !drafts.some((draft) => draft.includes(each)))).toEqual([]);
      }
    }),
  );
});

describe('the keeper', () => {
  const newer = JSON.stringify({ version: 9, filler: 'x'.repeat(500) });

  test('typing leaves no version, and the history keeps the newest', () => {
    useStorage();
    const edits = newTab();
    for (let i = 1; i < 50; i++) edits.type('a.glsl', 'x'.repeat(i), SHIPPED);
    expect(edits.keeper.history).toEqual([]);
    for (let i = 0; i < 50; i++) edits.replace({ 'a.glsl': { draft: `${i}` } }, 'opening');
    const drafts = newTab().keeper.history.map(({ item }) => Number(item.draft));
    expect(drafts).toEqual(Array.from({ length: HISTORY.versions }, (_, i) => 48 - i));
  });
  test('gives each value that it cannot read a copy of its own', () => {
    const stored = useStorage({ [EDITS_KEY]: newer, [`${EDITS_KEY}.unread`]: 'earlier' });
    const edits = newTab();
    edits.type('a.glsl', 'mine', SHIPPED);
    expect([...stored].filter(([key]) => key.includes('unread'))).toEqual([
      [`${EDITS_KEY}.unread`, 'earlier'],
      [`${EDITS_KEY}.unread.2`, newer],
    ]);
    expect(edits.onUnread.mock.calls[0][0].cause.message).toMatch(/format 9/);
    expect(newTab().saved['a.glsl'].draft).toBe('mine');
  });
  test('does not write over what it can neither read nor copy, and goes on in the page', () => {
    const stored = useStorage({ [EDITS_KEY]: newer }, 900);
    const edits = newTab();
    edits.type('a.glsl', 'mine', SHIPPED);
    expect([...stored]).toEqual([[EDITS_KEY, newer]]);
    expect([edits.saved['a.glsl'].draft, edits.onUnsaved.mock.calls.length]).toEqual(['mine', 1]);
  });
  test('edits never grow past what their file can open', () => {
    useStorage();
    const edits = newTab();
    const half = { draft: 'x'.repeat(MAX_EDITS_BYTES / 2) };
    edits.replace({ 'a.glsl': half }, 'opening');
    expect(() => edits.replace({ 'b.glsl': half }, 'opening')).toThrow(/2 MB/);
    expect(Object.keys(JSON.parse(formatEditsFile(edits.saved)).drafts)).toEqual(['a.glsl']);
  });
});

test('counting an edit’s loops keeps its lines, and passes over comments', () => {
  const text = '// for (a)\nfor (int i = f(0);\n i < g(1, 2); i++) {}\n/* while (b) */ do {} while (c);\nfor (;;) {}';
  const { edits, loops } = withCountedLoops({ 'a.glsl': text });
  expect(loops.map(({ line }) => line)).toEqual([2, 4, 5]);
  expect(edits['a.glsl'].split('\n')).toEqual([
    '// for (a)',
    'for (int i = f(0);boundedGoesOn((',
    ' i < g(1, 2)), 1); i++) {}',
    '/* while (b) */ do {} while (boundedGoesOn((c), 2));',
    'for (;boundedGoesOn((true), 3);) {}',
  ]);
});
