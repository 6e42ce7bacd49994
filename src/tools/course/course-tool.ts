import { addressOf, reopenWith } from '../../browser/embed';
import type { Action } from '../../browser/keeper';
import { LIMITS } from '../../import/limits';
import { t } from '../../language/t';
import type { Course } from '../../level/course';
import { withoutCourse, type Level } from '../../level/level';
import { button, buttonRow, download, element, filePicker, sheetOf } from '../../ui/dom';
import { historyFold } from '../../ui/kept-work';
import { attempt, notify } from '../../ui/notices';
import { reopening } from '../../ui/reopening';
import { copy } from '../../ui/sharing';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { boxesOf, tickBox } from './boxes';
import { courseKeeper, draftCourse, formatCourse } from './course-file';
import './course.css';
import { narrowed } from './narrowed';
import { offlinePage } from './offline-page';
import { openCourseFile } from './open-file';
import { courseHeading, DRAFT_COURSE, leaveCourse } from './opening';
import { SHIPPED } from './shipped';
import { formatSyllabus, parseSyllabus, type Picks } from './syllabus';
import { tourList } from './tour-list';

/** Makes a course by ticking boxes, and saves it as a link, a file or a page. */
export function open(host: ToolHost): Tool {
  const { store, frames, course: running } = host;
  const levels = withoutCourse(store.levels);
  const keeper = courseKeeper(levels);
  const draft = (): Course => draftCourse(levels);
  const change = (part: Partial<Course>, action: Action = 'typing'): void => {
    const course = { ...draft(), ...part };
    const limit = LIMITS.tourBytes / 2 ** 20;
    if (new Blob([formatCourse(course)]).size <= LIMITS.tourBytes) keeper.change({ course }, action);
    else notify('course-file', t('The course was not changed.'), [t('A course can take {limit} MB.', { limit })]);
  };

  /** Which levels' boxes are unfolded. */
  const folds = new Map(levels.map(({ id }) => [id, element('details', { className: 'indented' })]));
  const boxes = element('div', { className: 'boxes' });
  async function showBoxes(text: string): Promise<void> {
    const { syllabus } = await parseSyllabus(levels, text);
    const shown = narrowed(levels, syllabus);
    const pick = ({ id }: Level, picks?: Picks): void => {
      if (picks) syllabus.set(id, picks);
      else syllabus.delete(id);
      change({ syllabus: formatSyllabus(syllabus) });
    };
    const contents = await Promise.all(
      [...syllabus].map(([, picks], i) => boxesOf(shown[i], picks, (next) => pick(shown[i], next))),
    );
    if (text !== draft().syllabus) return;
    const focused = boxes.contains(document.activeElement) && (document.activeElement as HTMLInputElement).name;
    const order = [...syllabus.keys()];
    const rows = levels.flatMap((level) => {
      const i = order.indexOf(level.id);
      const fold = Object.assign(folds.get(level.id) as HTMLElement, { hidden: i < 0 });
      fold.replaceChildren(element('summary', {}, t('Choose its parts')), ...(contents[i] ?? []));
      const tick = (): void => pick(level, i < 0 ? { options: {} } : undefined);
      return [tickBox(level.id, i < 0 ? level.title : `${level.title} (${i + 1})`, i >= 0, tick), fold];
    });
    const { scrollTop } = boxes.parentElement as HTMLElement;
    boxes.replaceChildren(...rows);
    if (focused) boxes.querySelector<HTMLElement>(`[name="${focused}"]`)?.focus({ preventScroll: true });
    Object.assign(boxes.parentElement as HTMLElement, { scrollTop });
  }

  const title = element('input', {
    type: 'text',
    ariaLabel: t('Title'),
    placeholder: t('Title'),
    oninput: () => change({ title: title.value }),
  });
  const models = [
    ...Object.values(SHIPPED).filter(({ title }) => title !== running?.title),
    ...(running ? [running] : []),
  ];
  const start = element(
    'select',
    {
      ariaLabel: t('Start from…'),
      onchange: () => (change(models[start.selectedIndex - 1], 'opening'), (start.selectedIndex = 0)),
    },
    ...[t('Start from…'), ...models.map((each) => each.title)].map((text) => element('option', {}, text)),
  );
  const tours = element('div');
  const link = element('input', { type: 'text', readOnly: true, ariaLabel: t('Link'), onfocus: () => link.select() });
  const status = element(
    'p',
    { className: 'quiet', role: 'status' },
    t('A link holds the ticks, but not the title or the tours.'),
  );
  const fileName = (): string => draft().title.trim() || 'course';
  const outputs = [
    button(t('Try it'), () => reopening(frames, () => reopenWith('course', DRAFT_COURSE, ''))),
    button(t('Save as a web page'), () =>
      attempt(t('The course was not saved.'), async () => download(await offlinePage(draft()), `${fileName()}.html`)),
    ),
    button(t('Save as a course file'), () =>
      download(new Blob([formatCourse(draft())], { type: 'application/json' }), `${fileName()}.json`),
    ),
    button(t('Copy the link'), async () => (status.textContent = await copy(link.value, link))),
  ];
  const history = historyFold(
    keeper,
    ({ item }) => item.title || t('No title'),
    ({ item }) => change(item, 'restoring'),
  );
  const leave = leaveCourse(frames);

  const sheet = sheetOf('course', t('Course'), () => host.tools.close('course'), [
    ...(running ? [element('p', {}, courseHeading(running)), buttonRow(button(leave.label, leave.run))] : []),
    buttonRow(
      start,
      ...filePicker(t('Open'), { accept: '.json,application/json' }, ([file]) => void openCourseFile(host, file)),
    ),
    title,
    element('h3', {}, t('Levels, in the order in which you tick them')),
    boxes,
    element('h3', {}, t('Your own tours')),
    tours,
    element('h3', {}, t('For the class')),
    buttonRow(...outputs),
    link,
    status,
    history.fold,
  ]);
  sheet.classList.remove('narrow');

  let shown: Partial<Course> = {};
  return {
    sheet,
    update() {
      history.update();
      const course = draft();
      if (course.title !== shown.title && title.value !== course.title) title.value = course.title;
      if (course.syllabus !== shown.syllabus) {
        attempt(t('The lessons did not load.'), () => showBoxes(course.syllabus));
        link.value = addressOf('', false, course.syllabus || null);
      }
      if (course.tours !== shown.tours)
        tours.replaceChildren(
          ...tourList(
            levels,
            () => draft().tours,
            (next, action) => change({ tours: next }, action),
          ),
        );
      for (const output of outputs) output.disabled = !course.syllabus && !course.tours.length;
      shown = course;
    },
  };
}
