import temml from 'temml';
import type { Explanation, Explanations } from '../../level/explanation';
import type { Shader } from '../../render/pass';
import { keyOf } from '../../render/programs';
import { areIdentical, isEqual } from '../../state/equal';
import { isActive } from '../../state/options';
import { button, element } from '../../ui/dom';
import { notifyFailure } from '../../ui/notices';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { editsOf } from './edits';
import { ShaderPane } from './shader-pane';

function prose({ how, formulas, fails }: Explanation): HTMLElement[] {
  const typeset = formulas.map((tex) => {
    const formula = element('div', { className: 'formula' });
    temml.render(tex, formula, { displayMode: true });
    return formula;
  });
  return [
    element('p', {}, how),
    ...typeset,
    element('p', {}, element('b', { className: 'problem' }, 'Where it fails. '), fails),
  ];
}

/** The drawer: how the current technique works, where it fails, and its GLSL. */
export function open(host: ToolHost): Tool {
  const { frames, store, player } = host;
  const pane = new ShaderPane(editsOf(frames));
  const title = element('h2');
  const text = element('div');
  const topics = element('select', { ariaLabel: 'Topic', onchange: () => (topic = topics.value) });
  const sheet = element(
    'section',
    { className: 'sheet left', id: 'explain', ariaLabel: 'Explanation' },
    element(
      'header',
      {},
      title,
      topics,
      button('Close', () => host.tools.close('explain')),
    ),
    element('div', { className: 'body' }, text, ...pane.elements),
  );

  let level = '';
  let explanations: Explanations | undefined;
  let topic = '';
  let settings = store.state.options;
  let shown: { key?: unknown; file?: string } = {};
  let topicInputs: unknown[] = [];
  /** The shaders drawn with since the options last changed. */
  const running = new Map<string, Shader>();
  /** Frames of an earlier revision were asked for before that. */
  let firstRevision = 0;
  let seenFrame = frames.latest;

  const fetchExplanations = async (): Promise<void> => {
    const asked = store.level;
    const fetched = await asked.explain();
    if (asked.id === level) explanations = fetched;
  };

  const showTopic = (known: Explanations): void => {
    const { options } = store.state;
    const { main, fine = [] } = player.exhibit;
    const ids = [...new Set([...main, ...fine, 'renderer'])].filter(
      (id) => known[id] && isActive(store.level.options[id], options),
    );
    // The drawer follows the option that was changed last.
    topic =
      ids.find((id) => options[id] !== settings[id]) ??
      (ids.includes(topic) ? topic : options.renderer === 'traced' ? 'renderer' : ids[0]);
    settings = options;
    const explanation = known[topic]?.(options) as Explanation;
    const key = [ids, topic, explanation, Object.values(options).filter((value) => typeof value !== 'number')];
    if (isEqual(key, shown.key)) return;
    shown = { key, file: explanation.file };
    title.textContent = explanation.title;
    text.replaceChildren(...prose(explanation));
    for (const formula of text.querySelectorAll<HTMLElement>('.formula')) {
      if (formula.scrollWidth > formula.clientWidth)
        formula.style.fontSize = `${(1.1 * formula.clientWidth) / formula.scrollWidth}em`;
    }
    topics.replaceChildren(...ids.map((id) => element('option', { value: id }, store.level.options[id].label)));
    topics.value = topic;
    // Drawing everything afresh reveals the shaders of cached passes too.
    running.clear();
    firstRevision = frames.invalidate();
  };

  const showShaders = (): void => {
    const { latest } = frames;
    if (!latest || latest === seenFrame || latest.request.revision < firstRevision) return;
    seenFrame = latest;
    const before = running.size;
    for (const { shader } of latest.frame.passes.flatMap((pass) => pass.draws)) running.set(keyOf(shader), shader);
    if (running.size > before) pane.show([...running.values()], before ? undefined : shown.file);
  };

  return {
    sheet,
    update() {
      if (level !== store.state.level) {
        level = store.state.level;
        explanations = undefined;
        settings = store.state.options;
        topic = '';
        fetchExplanations().catch((error) => notifyFailure('tool', 'The explanations did not load.', error));
      }
      if (!explanations) return;
      const inputs = [explanations, store.state.options, player.exhibit, topic];
      if (!areIdentical(inputs, topicInputs)) showTopic(explanations);
      topicInputs = inputs;
      showShaders();
    },
    close: () => pane.close(),
  };
}
