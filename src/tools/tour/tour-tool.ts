import { addressOf } from '../../browser/embed';
import { prefersReducedMotion } from '../../browser/motion';
import type { Exhibit } from '../../level/level';
import { isEqual } from '../../state/equal';
import { pictureLink } from '../../state/link';
import type { Camera } from '../../state/state';
import { notify } from '../../ui/notices';
import type { Tool, ToolHost } from '../tool';
import { draftOf, RECORDED } from './draft';
import { glide } from './glide';
import { chosenAt, lessonAt, lessonsOf, type Lesson } from './lessons';
import { slidesOf, type Slide } from './slides';
import { TourSheet } from './tour-sheet';

/** Where a tour was left, for Page Down to go on from. */
let left: { position: string; exhibit: Exhibit } | undefined;

const isRecorded = (position: string): boolean => position.split(',')[0] === RECORDED;

/** Plays lessons, one after another, for a clicker. The state holds where it stands. */
class TourPlayer implements Tool {
  readonly sheet: HTMLElement;
  private readonly bar: TourSheet;
  private readonly slides: (Slide & { lesson: Lesson })[];
  private index = -1;
  /** Where the tour last put the player. Anywhere else, they have walked away. */
  private placed: Camera | undefined;
  private glide: ((now: number) => Camera) | undefined;

  constructor(
    private readonly host: ToolHost,
    private readonly lessons: Lesson[],
  ) {
    this.slides = lessons.flatMap((lesson) =>
      slidesOf(host.store.levels, lesson.id, lesson).map((slide) => ({ ...slide, lesson })),
    );
    this.bar = new TourSheet({
      move: (by) => this.move(by),
      back: () => this.show(this.index),
      end() {
        host.tools.close('tour');
        left = undefined;
      },
    });
    this.sheet = this.bar.element;
  }

  /** Goes to a step, or to the start of a lesson. Says so if there is none, and starts the exhibit's lesson. */
  goTo(position: string): void {
    const { store } = this.host;
    const { id } = lessonAt(this.lessons, store.exhibit.id, chosenAt(store.level, store.exhibit, store.state.options));
    const find = (text: string): number => {
      const exact = this.slides.findIndex((slide) => slide.position === text);
      return exact < 0 ? this.slides.findIndex(({ lesson }) => lesson.id === text) : exact;
    };
    if (position && find(position) < 0)
      notify('link', `This tour has no step "${position}".`, ['It starts at the beginning.']);
    this.show(find(position) < 0 ? find(id) : find(position));
  }

  key({ code, key, shiftKey, repeat }: KeyboardEvent): boolean {
    const { classList } = document.body;
    const blanks = /^[b.]$/i.test(key) || (!/^[ -~]$/.test(key) && (code === 'KeyB' || code === 'Period'));
    const by =
      code === 'PageDown' || (code === 'Space' && !shiftKey) ? 1 : code === 'PageUp' || code === 'Space' ? -1 : 0;
    if (!blanks && !by && code !== 'Home') return false;
    if (repeat) return true;
    // As in a slide show, the key that brings the picture back does nothing else.
    if (blanks || classList.contains('blank')) classList.toggle('blank');
    else if (by) this.move(by);
    else this.show(this.index);
    return true;
  }

  update(now: number): void {
    const { store, tools } = this.host;
    const { tour, camera, level } = store.state;
    const slide = this.slides[this.index];
    if (tour !== slide.position) {
      // A link, the Back button or a change of level has moved on.
      const isOurs = isRecorded(tour)
        ? isRecorded(slide.position)
        : level === slide.state.level && !isRecorded(slide.position);
      return tour && isOurs ? this.goTo(tour) : tools.close('tour');
    }
    const away = !isEqual(camera, this.placed);
    this.bar.back.hidden = !away;
    if (away || isEqual(camera, slide.state.camera)) this.glide = undefined;
    if (this.glide) store.change({ camera: (this.placed = this.glide(now)) }, 'play');
  }

  close(): void {
    const { store, gui } = this.host;
    const slide = this.slides[this.index];
    document.body.classList.remove('blank', 'no-picture');
    gui.highlight([]);
    left = this.index < this.slides.length - 1 ? { position: slide.position, exhibit: store.exhibit } : undefined;
    if (store.state.tour === slide.position)
      store.change({ tour: '', pass: '', buffer: 'colour', topic: '', probe: 'off' });
  }

  private move(by: number): void {
    if (this.slides[this.index + by]) this.show(this.index + by);
  }

  private show(index: number): void {
    const { store, gui } = this.host;
    const slide = this.slides[(this.index = index)];
    const { state, lesson } = slide;
    const from = store.state.camera;
    const still = prefersReducedMotion();
    const glides = state.level === store.state.level && !still;
    store.change({
      ...state,
      playing: state.playing && !still,
      tour: slide.position,
      largeText: store.state.largeText,
    });
    if (glides) store.change({ camera: from }, 'play');
    this.glide = glide(from, state.camera);
    this.placed = store.state.camera;
    gui.highlight(slide.changed);
    document.body.classList.toggle('no-picture', slide.hidesPicture);

    const next = this.slides.at(index + 1);
    const isLast = next?.lesson !== lesson;
    // A recorded tour is in this browser alone, so it offers its last picture.
    const link = lesson.id === RECORDED ? pictureLink(store.levels, state) : `#/${state.level}?tour=${lesson.id}`;
    this.bar.show({
      slide,
      title: lesson.title,
      steps: lesson.steps.length,
      next: next && (isLast ? `Next: ${next.lesson.title}` : slide.asks ? 'Reveal' : 'Next'),
      link: isLast ? addressOf(link, false) : undefined,
    });
  }
}

/** Plays what the state names. Otherwise it goes on with the tour that was left here, or starts the exhibit's lesson. */
export async function open(host: ToolHost): Promise<Tool> {
  const { level, levels, state } = host.store;
  const resumes = left && (left.exhibit === host.store.exhibit || isRecorded(left.position));
  const position = state.tour || (resumes && left?.position) || '';
  const recorded = isRecorded(position) && draftOf(levels).tour;
  const lessons =
    recorded && recorded.steps.length
      ? [{ ...recorded, id: RECORDED, visits: [] }]
      : lessonsOf(level, await level.tour());
  if (!lessons.length) throw new Error('This level has no tour.');
  const player = new TourPlayer(host, lessons);
  player.goTo(position);
  return player;
}
