import { steadyKeyOf } from '../../frame/frame-request';
import type { Shown } from '../../frame/rendered-frame';
import { t } from '../../language/t';
import type { Explanation } from '../../level/explanation';
import type { Shader } from '../../render/pass';
import { shaderKey } from '../../render/shader-source';
import type { State } from '../../state/state';
import { button, element } from '../../ui/dom';
import { FormulaList } from '../../ui/formula';
import { attempt } from '../../ui/notices';
import '../../ui/sheets.css';
import { TopicMenu } from '../../ui/topic-menu';
import type { Tool, ToolHost } from '../tool';
import { examplePane } from './example-pane';
import { passList } from './pass-list';
import { ShaderPane } from './shader-pane';

const limitsOf = ({ fails, source }: Explanation): HTMLElement[] => [
  element('p', {}, element('b', { className: 'problem' }, t('Where it fails.'), ' '), fails),
  ...(source ? [element('p', { className: 'quiet source' }, t('Source: {source}', { source }))] : []),
];

/** The same for as long as the same shaders are likely to run. A slider changes only their uniforms. */
const choicesOf = ({ level, exhibit, options }: State): string =>
  [level, exhibit, ...Object.values(options).filter((value) => typeof value !== 'number')].join();

/** The drawer: how the current technique works, where it fails, its passes and its GLSL. */
export function open(host: ToolHost): Tool {
  const { frames, store } = host;
  const pane = new ShaderPane(host);
  const topics = new TopicMenu(store, host.gui.inHand());
  const title = element('h2');
  const how = element('p');
  const formulas = new FormulaList();
  const passes = element('div');
  const limits = element('div');
  const example = element('div');
  const shaders = element('div', { className: 'shaders' }, ...pane.elements);
  const practise = element(
    'p',
    {},
    button(t('Exercises: write it yourself'), () => void host.tools.open('exercises')),
  );
  const unfold = button(t('Show the ordinary shaders'), () => showShaders(true));
  const sheet = element(
    'section',
    { className: 'sheet left', id: 'explain', ariaLabel: t('Explanation') },
    element(
      'header',
      {},
      title,
      topics.select,
      button(t('Close'), () => host.tools.close('explain')),
    ),
    element('div', { className: 'body' }, how, formulas.element, passes, limits, example, practise, unfold, shaders),
  );

  let topic: { id?: string; choices?: string; explanation?: Explanation } = {};
  /** The shaders drawn with since the topic or the choices last changed. Looking away does not take one off the list. */
  const running = new Map<string, Shader>();
  let seen: Shown | undefined;
  let listedKey = '';

  function showShaders(visible: boolean): void {
    shaders.hidden = !visible;
    unfold.hidden = visible;
  }

  async function listPasses(shown: Shown, explanation: Explanation): Promise<void> {
    const all = await frames.passesOf(shown);
    if (explanation === topic.explanation) passes.replaceChildren(...passList(all, explanation));
  }

  function showTopic(id: string, explanation: Explanation): void {
    if (id !== topic.id || explanation.file !== topic.explanation?.file) showShaders(explanation.file !== undefined);
    if (explanation.example !== topic.explanation?.example)
      example.replaceChildren(...(explanation.example ? [examplePane(explanation.example)] : []));
    title.textContent = explanation.title;
    how.textContent = explanation.how;
    limits.replaceChildren(...limitsOf(explanation));
    passes.replaceChildren();
    running.clear();
    seen = undefined;
    listedKey = '';
  }

  function describe(shown: Shown, explanation: Explanation): void {
    const before = running.size;
    for (const { program } of shown.frame.variants) running.set(shaderKey(program.shader), program.shader);
    if (running.size > before) pane.show([...running.values()], before ? undefined : explanation.file);
    const key = steadyKeyOf(shown.request, 'left');
    if (explanation.algorithm && key !== listedKey)
      attempt(t('The passes could not be listed.'), () => listPasses(shown, explanation));
    listedKey = key;
  }

  return {
    sheet,
    update() {
      const explanation = topics.update();
      if (!explanation) return;
      const id = topics.select.value;
      const choices = choicesOf(store.state);
      if (id !== topic.id || choices !== topic.choices) {
        showTopic(id, explanation);
        topic = { id, choices, explanation };
      }
      formulas.show(explanation.formulas);
      const { shown } = frames;
      if (shown && shown !== seen && choicesOf(shown.request.state) === choices)
        describe((seen = shown), topic.explanation as Explanation);
      if (!pane.update()) return;
      showShaders(true);
      shaders.scrollIntoView();
    },
    close: () => pane.close(),
  };
}
