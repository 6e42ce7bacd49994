// A handout has every step. A worksheet has the questions, and their answers on its last page.
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { comparedOption } from '../../level/subject';
import { levelNamed } from '../../state/change';
import { pictureLink } from '../../state/link';
import { canvasOf, element } from '../../ui/dom';
import { formulaOf } from '../../ui/formula';
import { qrCode } from '../../ui/sharing';
import { isOwn } from '../tour/bookmark';
import type { Lesson } from '../tour/lessons';
import { slidesOf, type Slide } from '../tour/slides';
import type { Picture } from './pictures';

export interface Printing {
  levels: Level[];
  title: string;
  lessons: Lesson[];
  isWorksheet: boolean;
  /** The whole address of a link's hash. */
  addressOf(link: string): string;
  /** `done` is the fraction of the pictures that came before it, and `each` its own. */
  draw(slide: Slide, done: number, each: number): Promise<Picture>;
}

function figureOf({ image, tags, divider }: Picture): HTMLElement {
  const canvas = canvasOf(image);
  if (divider !== undefined)
    Object.assign(canvas.getContext('2d') as CanvasRenderingContext2D, { fillStyle: '#fff' }).fillRect(
      divider * image.width - 1,
      0,
      3,
      image.height,
    );
  // As a JPEG, a course's PDF is small enough to send.
  const picture = element('img', {
    src: canvas.toDataURL('image/jpeg', 0.92),
    alt: '',
    width: image.width,
    height: image.height,
  });
  return element('figure', {}, picture, element('figcaption', {}, ...tags.map((tag) => element('span', {}, tag))));
}

/** Those that the step shows, or else those of the technique that it is about. */
async function formulasOf(level: Level, { state, changed }: Slide): Promise<string[]> {
  const known = await level.explain();
  const topic = [state.formula, state.topic, ...changed, comparedOption(level, state)].find(
    (id) => id !== 'renderer' && known[id],
  );
  return known[topic ?? '']?.(state.options, state.time).formulas ?? [];
}

/** Resolves to nothing if there is nothing to print. */
export async function pagesOf(printing: Printing): Promise<HTMLElement | undefined> {
  const { levels, title, lessons, isWorksheet } = printing;
  const parts = lessons.map((lesson) => ({ lesson, slides: slidesOf(levels, lesson.id, lesson) }));
  const printed = parts.flatMap(({ slides }) => slides.filter(({ asks }) => asks === isWorksheet));
  if (!printed.length) return undefined;
  const pages = element('article', { id: 'pages' }, element('h1', {}, title));
  if (isWorksheet) pages.append(element('p', { className: 'name' }, t('Name:')));
  const answers = element('ol');

  for (const { lesson, slides } of parts) {
    const own = slides.filter((slide) => printed.includes(slide));
    if (own.length && lessons.length > 1) pages.append(element('h2', {}, lesson.title));
    const stated = new Set<string>();
    for (const slide of own) {
      const { state, position, text, asks } = slide;
      const count = printed.indexOf(slide);
      const before = slides[slides.indexOf(slide) - 1];
      const picture = slide.hidesPicture
        ? undefined
        : await printing.draw(slide, count / printed.length, 1 / printed.length);
      const words = element('div', { className: 'words' });
      if (before?.asks) words.append(element('p', { className: 'question' }, before.text));
      words.append(element('p', {}, element('b', {}, `${asks ? count + 1 : slide.number}. `), text));
      const href = printing.addressOf(
        isOwn(position) ? pictureLink(levels, state) : `#/${state.level}?tour=${position}`,
      );
      // The picture that stands in for a hidden one may be the answer.
      if (picture || !isOwn(position)) words.append(element('a', { href }, qrCode(href)));
      const step = element('section', { className: 'step' }, ...(picture ? [figureOf(picture)] : []), words);
      pages.append(step);
      if (asks) {
        step.append(element('div', { className: 'room' }, ...Array.from({ length: 4 }, () => element('hr'))));
        answers.append(element('li', {}, slides[slides.indexOf(slide) + 1].text));
        continue;
      }
      // A formula stands once in a lesson, and again where a step is about it.
      const formulas = (await formulasOf(levelNamed(levels, state.level), slide)).filter(
        (tex) => state.formula || !stated.has(tex),
      );
      const lines = picture?.worked.length ? picture.worked : formulas;
      for (const tex of formulas) stated.add(tex);
      step.append(
        element(
          'div',
          { className: 'lines' },
          ...lines.map((line) => (typeof line === 'string' ? formulaOf(line) : element('p', {}, line.text))),
        ),
      );
    }
  }
  if (isWorksheet) pages.append(element('section', { className: 'answers' }, element('h2', {}, t('Answers')), answers));
  await Promise.all([...pages.querySelectorAll('img')].map((image) => image.decode()));
  return pages;
}
