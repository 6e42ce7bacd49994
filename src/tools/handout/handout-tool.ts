import { addressOf } from '../../browser/embed';
import { t } from '../../language/t';
import { offered } from '../../state/options';
import { button, buttonRow, element, sheetOf } from '../../ui/dom';
import { fitFormulas } from '../../ui/formula';
import { messageOf } from '../../ui/notices';
import { isLocal } from '../../ui/sharing';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { RECORDED } from '../tour/bookmark';
import { draftOf } from '../tour/draft';
import { chosenAt, courseLessons, isOffered, lessonAt, lessonsOf, ownLesson, type Lesson } from '../tour/lessons';
import './handout.css';
import { pagesOf } from './pages';
import { Pictures } from './pictures';

interface Printable {
  title: string;
  lessons: Lesson[];
}

/** An address as people type it, without what a link adds. */
const siteOf = (address: string): string => (address.includes('://') ? '' : 'https://') + address.split(/[?#]/)[0];

/** All that can be printed, in groups, and the lesson that is on or that Page Down would start. */
async function printables({ store, course }: ToolHost): Promise<{ groups: [string, Printable[]][]; first?: Lesson }> {
  const alone = (lesson: Lesson): Printable => ({ title: lesson.title, lessons: [lesson] });
  const levels = store.levels.filter((level) => level === store.level || !level.isLeftOut);
  const built = await Promise.all(levels.map(async (level) => lessonsOf(level, await level.tour()).filter(isOffered)));
  const own = [...courseLessons(course), ownLesson(draftOf(store.levels).tour, RECORDED)].filter(isOffered);
  const ofCourse = [...offered(levels).flatMap((level) => built[levels.indexOf(level)]), ...courseLessons(course)];
  const groups: [string, Printable[]][] = [
    [t('Course'), course ? [{ title: course.title, lessons: ofCourse }] : []],
    [t('Your own tours'), own.map(alone)],
    ...levels.map(({ title }, i): [string, Printable[]] => [
      title,
      [
        ...built[i].map(alone),
        ...(built[i].length > 1 ? [{ title: t('{level}: all lessons', { level: title }), lessons: built[i] }] : []),
      ],
    ]),
  ];
  const here = built[levels.indexOf(store.level)];
  const first =
    [...own, ...here].find(({ id }) => id === store.state.tour.split(',')[0]) ??
    lessonAt(here, store.exhibit.id, chosenAt(store.level, store.exhibit, store.state.options));
  return { groups: groups.filter(([, each]) => each.length), first };
}

/** Draws a lesson's steps into pages, which the browser prints or saves as PDF. They last until the tool is closed. */
export async function open(host: ToolHost): Promise<Tool> {
  const { frames, store, tools } = host;
  const { groups, first } = await printables(host);
  const all = groups.flatMap(([, each]) => each);
  const option = ({ title, lessons }: Printable): HTMLElement =>
    element('option', { selected: lessons.length === 1 && lessons[0] === first }, title);
  const what = element(
    'select',
    { ariaLabel: t('What to print') },
    ...groups.map(([label, each]) => element('optgroup', { label }, ...each.map(option))),
  );
  const local = t('This address works only on this computer. Type the one where your class finds Lustro.');
  const advice = element('p', { className: 'quiet', hidden: !isLocal() }, local);
  const site = element('input', { type: 'text', value: siteOf(location.href), oninput: () => (advice.hidden = true) });
  const progress = element('progress', { hidden: true, ariaLabel: t('Drawing the pictures…') });
  const status = element('p', { role: 'status' });
  let stop: AbortController | undefined;
  let pages: HTMLElement | undefined;

  const cancel = Object.assign(
    button(t('Cancel'), () => stop?.abort()),
    { hidden: true },
  );
  const again = Object.assign(
    button(t('Print again'), () => print()),
    { hidden: true },
  );
  const starts = [
    button(t('Print the handout'), () => void make(false)),
    button(t('Print the worksheet'), () => void make(true)),
  ];
  const showBusy = (isBusy: boolean): void => {
    for (const control of [what, site, ...starts]) control.disabled = isBusy || !all.length;
    progress.hidden = cancel.hidden = !isBusy;
    again.hidden = !pages;
  };

  async function make(isWorksheet: boolean): Promise<void> {
    const { signal } = (stop = new AbortController());
    pages?.remove();
    pages = undefined;
    progress.value = 0;
    status.textContent = t('Drawing the pictures…');
    showBusy(true);
    const pictures = new Pictures(frames, signal);
    try {
      const made = await host.holdClockDuring(() =>
        pagesOf({
          ...all[what.selectedIndex],
          levels: store.levels,
          isWorksheet,
          addressOf: (link) => siteOf(site.value.trim() || location.href) + new URL(addressOf('')).search + link,
          draw({ state }, done, each) {
            progress.value = done;
            return pictures.of(state, (fraction) => (progress.value = done + each * fraction));
          },
        }),
      );
      signal.throwIfAborted();
      pages = made;
      status.textContent = pages
        ? t('For a file, choose Save as PDF in the browser’s dialog.')
        : t('It has no questions.');
    } catch (error) {
      status.textContent = signal.aborted ? t('Cancelled.') : `${t('The pages were not made.')} ${messageOf(error)}`;
    }
    pictures.dispose();
    showBusy(false);
    if (!pages) return;
    document.body.append(pages);
    await document.fonts.ready;
    fitFormulas(pages);
    print();
  }

  showBusy(false);
  return {
    sheet: sheetOf('handout', t('Handout'), () => tools.close('handout'), [
      element('p', {}, what),
      buttonRow(...starts, again, cancel),
      progress,
      status,
      element('label', { className: 'quiet' }, t('The QR codes lead to:'), site),
      advice,
    ]),
    close() {
      stop?.abort();
      pages?.remove();
    },
  };
}
