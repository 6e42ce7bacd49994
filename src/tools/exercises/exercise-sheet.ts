import { t } from '../../language/t';
import { answerOf, type Answer, type Exercise } from '../../level/exercise';
import type { Step } from '../../level/pass-steps';
import { mark } from '../../marking/mark';
import { isSteps } from '../../marking/mark-passes';
import { plugged } from '../../marking/plug';
import { isEqual } from '../../state/equal';
import { button, element } from '../../ui/dom';
import { historyFold } from '../../ui/kept-work';
import { messageOf } from '../../ui/notices';
import type { ToolHost } from '../tool';
import type { Work } from './answers-file';
import { codePane, type Pane } from './code-pane';
import { diagramOf } from './diagram';
import { ownAnswers } from './own-answers';
import { passesPane } from './passes-pane';
import { pictureButtons } from './picture-buttons';

const TYPING_PAUSE_MILLISECONDS = 400;

/** Someone else's answer, to look at. */
export interface Visit {
  name: string;
  answer: Answer;
}

const fold = (title: string, ...contents: (Node | string)[]): HTMLDetailsElement =>
  element('details', {}, element('summary', {}, title), ...contents);

function taskOf(exercise: Exercise): HTMLElement {
  const terms = Object.entries(exercise.kind === 'function' ? exercise.terms : {});
  const rows = terms.flatMap(([name, meaning]) => [
    element('dt', {}, name === 'result' ? t('Result') : element('code', {}, name)),
    element('dd', {}, meaning),
  ]);
  return Object.assign(
    fold(
      t('The task'),
      diagramOf(exercise.diagram),
      element('p', { className: 'task' }, exercise.task),
      element('dl', {}, ...rows),
    ),
    { open: true },
  );
}

/** One exercise: its task, the answer, and what the marking says of it. The level is drawn with that answer. */
export class ExerciseSheet {
  readonly elements: HTMLElement[];
  private readonly verdict = element('p', { role: 'status', className: 'verdict' });
  private readonly pane: Pane;
  private readonly history;
  private answer: Answer;
  private timer = 0;
  private isOpen = true;
  private inspected: unknown;

  constructor(
    private readonly host: ToolHost,
    readonly exercise: Exercise,
    private readonly visit?: Visit,
  ) {
    this.answer = this.fitting(visit?.answer ?? this.kept.answer);
    this.pane = this.paneOf(this.answer, visit ? undefined : (answer) => this.type(answer));
    this.history = historyFold(
      { get history() { return ownAnswers.history.filter(({ id }) => id === exercise.id); } }, // prettier-ignore
      ({ item }) =>
        typeof item.answer === 'string'
          ? item.answer.split('\n').slice(1).join(' ').slice(0, 70)
          : t('A list of passes'),
      ({ item }) => this.replace(item.answer, 'restoring'),
    );
    const hints = exercise.hints.reduceRight<HTMLElement[]>(
      (later, hint, i) => [fold(t('Hint {number} of 3', { number: i + 1 }), element('p', {}, hint), ...later)],
      [],
    );
    const reset = button(t('Start again'), () => this.replace(answerOf(exercise, 'starter'), 'resetting'));
    const buttons = pictureButtons(host, exercise);
    this.elements = visit
      ? [this.pane.element, this.verdict, buttons]
      : [taskOf(exercise), this.pane.element, this.verdict, buttons, ...hints, this.solutionFold(), this.history.fold];
    if (!visit) buttons.append(reset);
    this.draw(answerOf(exercise, 'starter'));
    void this.check();
  }

  update(): void {
    const { inspected } = this.host.frames.requests;
    if (inspected !== this.inspected) this.pane.showProbed?.();
    this.inspected = inspected;
    if (this.visit) return;
    this.history.update();
    // Another tab has changed it.
    if (!isEqual(this.fitting(this.kept.answer), this.answer)) this.show(this.fitting(this.kept.answer));
  }

  close(): void {
    this.isOpen = false;
    this.pane.close?.();
    this.host.frames.requests.exercise = undefined;
  }

  private get kept(): Work {
    return ownAnswers.items[this.exercise.id] ?? { answer: answerOf(this.exercise, 'starter') };
  }

  private fitting(answer: Answer): Answer {
    const { exercise } = this;
    const fits = exercise.kind === 'passes' ? isSteps(exercise, answer) : typeof answer === 'string';
    return fits ? answer : answerOf(exercise, 'starter');
  }

  private paneOf(answer: Answer, onEdit?: (answer: Answer) => void): Pane {
    const { exercise } = this;
    return exercise.kind === 'passes'
      ? passesPane(exercise, answer as Step[], onEdit)
      : codePane(this.host, answer as string, onEdit);
  }

  private solutionFold(): HTMLElement {
    const show = button(t('Show it. The file that you hand in will say so.'), () => {
      ownAnswers.amend(this.exercise.id, { ...this.kept, sawSolution: true });
      const solution = answerOf(this.exercise, 'solution');
      show.replaceWith(typeof solution === 'string' ? element('pre', {}, solution) : this.paneOf(solution).element);
    });
    return fold(t('The solution'), show);
  }

  private type(answer: Answer): void {
    this.keep((this.answer = answer), 'typing');
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.check(), typeof answer === 'string' ? TYPING_PAUSE_MILLISECONDS : 0);
  }

  private replace(answer: Answer, action: 'resetting' | 'restoring'): void {
    this.keep(answer, action);
    this.show(this.fitting(answer));
  }

  private keep(answer: Answer, action: 'typing' | 'resetting' | 'restoring'): void {
    ownAnswers.change({ [this.exercise.id]: { answer, sawSolution: this.kept.sawSolution } }, action);
  }

  private show(answer: Answer): void {
    this.pane.replace((this.answer = answer));
    void this.check();
  }

  private draw(answer: Answer): void {
    const { edits, arrange } = plugged(this.exercise, answer);
    const name = this.visit ? t('The answer of {student}', { student: this.visit.name }) : t('Your answer');
    this.host.frames.requests.exercise = { edits, answer: { name, arrange } };
  }

  /** An answer that cannot be drawn leaves the one before it in the picture. */
  private async check(): Promise<void> {
    const { exercise, answer, visit } = this;
    const verdict = await mark(exercise, answer).catch((error) => ({
      passed: false,
      message: messageOf(error),
      line: 1,
    }));
    if (answer !== this.answer) return;
    const isKept = !visit && isEqual(ownAnswers.items[exercise.id]?.answer, answer);
    if (isKept && verdict.passed && !this.kept.passed) ownAnswers.amend(exercise.id, { ...this.kept, passed: true });
    if (!this.isOpen) return;
    if (!verdict.line) this.draw(answer);
    this.pane.showVerdict?.(verdict);
    const isUntouched = !visit && isEqual(answer, answerOf(exercise, 'starter'));
    this.verdict.textContent = isUntouched ? t('Edit the answer. It is marked and drawn at once.') : verdict.message;
    this.verdict.className = `verdict ${isUntouched ? 'quiet' : verdict.passed ? 'right' : 'problem'}`;
  }
}
