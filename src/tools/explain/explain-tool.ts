import temml from 'temml';
import type { Explanation } from '../../level/explanation';
import type { Shader } from '../../render/pass';
import { keyOf } from '../../render/programs';
import { isEqual } from '../../state/equal';
import { button, element } from '../../ui/dom';
import { attempt } from '../../ui/notices';
import '../../ui/sheets.css';
import { TopicMenu } from '../../ui/topic-menu';
import type { Tool, ToolHost } from '../tool';
import { examplePane } from './example-pane';
import { passList } from './pass-list';
import { ShaderPane } from './shader-pane';

function formulaOf(tex: string): HTMLElement {
  const formula = element('div', { className: 'formula' });
  temml.render(tex, formula, { displayMode: true });
  return formula;
}

const limitsOf = ({ fails, source }: Explanation): HTMLElement[] => [
  element('p', {}, element('b', { className: 'problem' }, 'Where it fails. '), fails),
  ...(source ? [element('p', { className: 'quiet source' }, `Source: ${source}`)] : []),
];

/** The drawer: how the current technique works, where it fails, its passes and its GLSL. */
export function open(host: ToolHost): Tool {
  const { frames, store } = host;
  const pane = new ShaderPane(frames);
  const topics = new TopicMenu(store, host.panel.inHand());
  const title = element('h2');
  const how = element('div');
  const passes = element('div');
  const limits = element('div');
  const example = element('div');
  const shaders = element('div', { className: 'shaders' }, ...pane.elements);
  const unfold = button('Show the ordinary shaders', () => showShaders(true));
  const sheet = element(
    'section',
    { className: 'sheet left', id: 'explain', ariaLabel: 'Explanation' },
    element(
      'header',
      {},
      title,
      topics.select,
      button('Close', () => host.tools.close('explain')),
    ),
    element('div', { className: 'body' }, how, passes, limits, example, unfold, shaders),
  );

  let shown: { key?: unknown; explanation?: Explanation } = {};
  /** The shaders drawn with since the options last changed. */
  const running = new Map<string, Shader>();
  /** Frames of an earlier revision were asked for before that. */
  let firstRevision = 0;
  let seenFrame = frames.latest;

  function showShaders(visible: boolean): void {
    shaders.hidden = !visible;
    unfold.hidden = visible;
  }

  async function listPasses(explanation: Explanation): Promise<void> {
    const all = await frames.withRequest((request) => frames.renderer.allPasses(request));
    if (explanation === shown.explanation) passes.replaceChildren(...passList(all, explanation));
  }

  function showTopic(explanation: Explanation): void {
    if (explanation.title !== shown.explanation?.title) showShaders(explanation.file !== undefined);
    if (explanation.example !== shown.explanation?.example)
      example.replaceChildren(...(explanation.example ? [examplePane(explanation.example)] : []));
    title.textContent = explanation.title;
    how.replaceChildren(element('p', {}, explanation.how), ...explanation.formulas.map(formulaOf));
    limits.replaceChildren(...limitsOf(explanation));
    passes.replaceChildren();
    for (const formula of how.querySelectorAll<HTMLElement>('.formula')) {
      if (formula.scrollWidth > formula.clientWidth)
        formula.style.fontSize = `${(1.1 * formula.clientWidth) / formula.scrollWidth}em`;
    }
    if (explanation.algorithm) attempt('The passes could not be listed.', () => listPasses(explanation));
    // Drawing everything afresh reveals the shaders of cached passes too.
    running.clear();
    firstRevision = frames.invalidate();
  }

  function findShaders(): void {
    const { latest } = frames;
    if (!latest || latest === seenFrame || latest.request.revision < firstRevision) return;
    seenFrame = latest;
    const before = running.size;
    for (const { shader } of latest.frame.passes.flatMap((pass) => pass.draws)) running.set(keyOf(shader), shader);
    if (running.size > before) pane.show([...running.values()], before ? undefined : shown.explanation?.file);
  }

  return {
    sheet,
    update() {
      const explanation = topics.update();
      if (!explanation) return;
      const key = [
        explanation.title,
        store.exhibit.id,
        Object.values(store.state.options).filter((value) => typeof value !== 'number'),
      ];
      if (!isEqual(key, shown.key)) {
        showTopic(explanation);
        shown = { key, explanation };
      }
      findShaders();
    },
    close: () => pane.close(),
  };
}
