import { addressOf } from '../../browser/embed';
import { prefersReducedMotion } from '../../browser/motion';
import { t } from '../../language/t';
import type { Exercise } from '../../level/exercise';
import type { Level } from '../../level/level';
import { isEqual } from '../../state/equal';
import { pictureLink } from '../../state/link';
import { offered } from '../../state/options';
import { NO_PROBE, NO_SLIDE, type Camera, type State } from '../../state/state';
import { notify } from '../../ui/notices';
import type { Tool, ToolHost } from '../tool';
import { draftOf } from './draft';
import { glide } from './glide';
import { chosenAt, courseLessons, isOffered, lessonAt, lessonsOf, ownLesson, type Lesson } from './lessons';
import { forgetBookmark, isOwn, leaveAt, RECORDED, stepToResume } from './bookmark';
import { slidesOf, type Slide } from './slides';
import { TourSheet } from './tour-sheet';

type LessonSlide = Slide & { lesson: Lesson };

const slidesIn = (levels: Level[], lessons: Lesson[]): LessonSlide[] =>
  lessons.flatMap((lesson) => slidesOf(levels, lesson.id, lesson).map((slide) => ({ ...slide, lesson })));

/** The index of a step, or of the start of a lesson. */
function indexIn(slides: LessonSlide[], position: string): number {
  const exact = slides.findIndex((slide) => slide.position === position);
  return exact < 0 ? slides.findIndex(({ lesson }) => lesson.id === position) : exact;
}

/** Plays lessons, one after another, for a clicker. The state holds where it stands. */
class TourPlayer implements Tool {
  readonly sheet: HTMLElement;
  private readonly bar: TourSheet;
  private slides: LessonSlide[] = [];
  private index = -1;
  /** Where the tour last put the player. Anywhere else, they have walked away. */
  private placed: Camera | undefined;
  private glide: ((now: number) => Camera) | undefined;
  /** Someone else has named a step, if only the same one, and may have set the options too. */
  private isAskedFor = false;
  /** The stepper or the probe has the picture. */
  private isLent = false;
  private readonly stopListening: () => void;

  constructor(
    private readonly host: ToolHost,
    private readonly lessons: Lesson[],
    private readonly exercises: Exercise[],
  ) {
    this.bar = new TourSheet({
      move: (by) => this.advance(by),
      back: () => this.show(this.index),
      practise: () => {
        const ids = this.exercisesOf(this.slides[this.index].lesson);
        host.tools.close('tour');
        host.store.change(ids.length > 1 ? { homework: ids.join() } : { exercise: ids[0] });
      },
      end() {
        host.tools.close('tour');
        forgetBookmark();
      },
    });
    this.sheet = this.bar.element;
    this.stopListening = host.store.subscribe(({ tour }) => (this.isAskedFor ||= tour !== undefined));
  }

  get upcoming(): State | undefined {
    return this.slides[this.index + 1]?.state;
  }

  /** Goes to a step, or to the start of a lesson. Says so if there is none, and starts the exhibit's lesson. */
  goTo(position: string): void {
    const { store } = this.host;
    const whole = this.lessons.map((lesson) => ({ ...lesson, leftOut: [] }));
    const taught = this.lessons.some(isOffered) ? this.lessons.filter(isOffered) : whole;
    this.slides = slidesIn(store.levels, taught);
    let index = indexIn(this.slides, position);
    if (position && index < 0) {
      // A link to a step that the course leaves out still opens.
      const all = slidesIn(store.levels, whole);
      index = indexIn(all, position);
      if (index >= 0) this.slides = all;
    }
    if (position && index < 0)
      notify('link', t('This tour has no step "{position}".', { position }), [t('It starts at the beginning.')]);
    const { id } = lessonAt(taught, store.exhibit.id, chosenAt(store.level, store.exhibit, store.state.options));
    this.show(index < 0 ? indexIn(this.slides, id) : index);
  }

  advance(by: number): void {
    if (this.slides[this.index + by]) this.show(this.index + by);
  }

  update(now: number): void {
    const { store, tools } = this.host;
    const { tour, camera, level } = store.state;
    const slide = this.slides[this.index];
    if (this.isAskedFor || tour !== slide.position) {
      // A link, the Back button or a change of level has moved on.
      const isOurs = isOwn(tour)
        ? this.lessons.some(({ id }) => id === tour.split(',')[0])
        : level === slide.state.level && !isOwn(slide.position);
      return tour && isOurs ? this.goTo(tour) : tools.close('tour');
    }
    const isLent = tools.isOpen('passes') || tools.isOpen('probe');
    if (this.isLent && !isLent) {
      const { pass, buffer, topic, probe, working, direction, view } = slide.state;
      store.change({ pass, buffer, topic, probe, working, direction, ...(store.state.view === 'single' && { view }) });
    }
    this.isLent = isLent;
    const away = !isEqual(camera, this.placed);
    this.bar.back.hidden = !away;
    if (away || isEqual(camera, slide.state.camera)) this.glide = undefined;
    if (this.glide) store.change({ camera: (this.placed = this.glide(now)) }, 'play');
  }

  close(): void {
    const { store, gui } = this.host;
    const slide = this.slides[this.index];
    this.stopListening();
    document.body.classList.remove('blank', 'no-picture');
    gui.highlight([]);
    // A link or another level has taken the tour's place.
    if (store.state.tour !== slide.position) return;
    const { exhibit, camera } = this.glide ? slide.state : store.state;
    store.change({ tour: '', pass: '', buffer: 'colour', topic: '', ...NO_SLIDE, ...NO_PROBE, exhibit, camera });
    leaveAt(store, slide.position, this.index === this.slides.length - 1);
  }

  private exercisesOf({ id }: Lesson): string[] {
    return offered(this.exercises)
      .filter(({ lesson }) => lesson === id)
      .map((exercise) => exercise.id);
  }

  private show(index: number): void {
    const { store, gui, tools } = this.host;
    tools.close('passes');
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
    this.isAskedFor = false;
    this.glide = glide(from, state.camera);
    this.placed = store.state.camera;
    gui.highlight(slide.changed);
    document.body.classList.toggle('no-picture', slide.hidesPicture);

    const next = this.slides.at(index + 1);
    const isLast = next?.lesson !== lesson;
    // A lecturer's own tour is in no link, so it offers its last picture.
    const link = isOwn(lesson.id) ? pictureLink(store.levels, state) : `#/${state.level}?tour=${lesson.id}`;
    this.bar.show({
      slide,
      title: lesson.title,
      next: next && (isLast ? t('Next: {title}', { title: next.lesson.title }) : slide.asks ? t('Reveal') : t('Next')),
      link: isLast ? addressOf(link, false) : undefined,
      hasExercises: isLast && this.exercisesOf(lesson).length > 0,
    });
  }
}

async function lessonsFor({ store: { level, levels }, course }: ToolHost, position: string): Promise<Lesson[]> {
  const own = position.startsWith(RECORDED) ? [ownLesson(draftOf(levels).tour, RECORDED)] : courseLessons(course);
  if (isOwn(position) && own.some(isOffered)) return own;
  const built = lessonsOf(level, await level.tour());
  return built.some(isOffered) || (position && built.length) ? built : courseLessons(course).filter(isOffered);
}

/** Plays what the state names. Otherwise it goes on with the tour that was left here, or starts the exhibit's lesson. */
export async function open(host: ToolHost): Promise<Tool> {
  const { level, state } = host.store;
  const position = state.tour || stepToResume(host.store) || '';
  const lessons = await lessonsFor(host, position);
  if (!lessons.length) throw new Error(t('This level has no tour.'));
  const player = new TourPlayer(host, lessons, await level.exercises());
  player.goTo(position);
  return player;
}
