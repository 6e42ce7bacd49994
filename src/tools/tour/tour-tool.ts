import { prefersReducedMotion } from '../../browser/motion';
import { smoothstep } from '../../optics/scalar';
import { distance, mix } from '../../optics/vec3';
import { rounded } from '../../player/gaze';
import { isEqual } from '../../state/equal';
import { parseLink } from '../../state/link';
import type { Camera, State } from '../../state/state';
import { button, byId, element } from '../../ui/dom';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { tourOf, type Tour } from './tour';

const GLIDE_MILLISECONDS = 1300;

/** Plays a tour: its caption bar, its keys and the camera's glide. */
export class TourPlayer implements Tool {
  readonly sheet: HTMLElement;
  private index = 0;
  private asking = false;
  /** Where the tour last put the player. Anywhere else, they have walked away. */
  private placed: Pick<State, 'level' | 'camera'> | undefined;
  private glide: { from: Camera; to: Camera; started?: number } | undefined;
  private readonly caption = element('p', { className: 'caption', ariaLive: 'polite' });
  private readonly count = element('span', { className: 'quiet' });
  private readonly back = button('Back to this step', () => this.show());
  private readonly next = button('Next ›', () => this.move(1));

  constructor(
    private readonly host: ToolHost,
    private readonly tour: Tour,
  ) {
    const controls = [
      button('‹ Previous', () => this.move(-1)),
      this.next,
      this.count,
      this.back,
      element('span', { className: 'spacer' }),
    ];
    const ends = [
      button('Make your own', () => void host.tools.open('recorder')),
      button('End the tour', () => host.tools.close('tour')),
    ];
    this.sheet = element(
      'section',
      { className: 'sheet tour', id: 'tour', ariaLabel: `Tour: ${tour.title}` },
      this.caption,
      element('div', { className: 'buttons' }, ...controls, ...ends),
    );
    // A clicker's Space must reach the tour, and not press the last button again.
    this.sheet.addEventListener('click', (event) => event.detail && byId('view').focus());
    this.arrive(0, true);
  }

  /** Says whether it used the key. */
  key({ code, shiftKey, repeat }: KeyboardEvent): boolean {
    const by =
      code === 'PageDown' || (code === 'Space' && !shiftKey) ? 1 : code === 'PageUp' || code === 'Space' ? -1 : 0;
    if (by && !repeat) this.move(by);
    if (code === 'Home') this.show();
    return by !== 0 || code === 'Home';
  }

  update(now: number): void {
    const { store } = this.host;
    const away = store.state.level !== this.placed?.level || !isEqual(store.state.camera, this.placed.camera);
    this.back.hidden = !away;
    if (away) this.glide = undefined;
    if (!this.glide) return;
    const { from, to } = this.glide;
    const progress = smoothstep(0, GLIDE_MILLISECONDS, now - (this.glide.started ??= now));
    const camera =
      progress < 1
        ? rounded({
            position: mix(from.position, to.position, progress),
            target: mix(from.target, to.target, progress),
          })
        : to;
    if (distance(camera.position, camera.target) > 0.01) store.change({ camera }, 'play');
    this.placed = { level: store.state.level, camera: store.state.camera };
    if (progress === 1) this.glide = undefined;
  }

  private move(by: number): void {
    const { steps } = this.tour;
    if (by > 0 && this.asking) this.arrive(this.index, false);
    else if (by < 0 && !this.asking && steps[this.index].question) this.arrive(this.index, true);
    else if (steps[this.index + by]) this.arrive(this.index + by, by > 0);
  }

  private arrive(index: number, ask: boolean): void {
    const { question, caption } = this.tour.steps[index];
    this.index = index;
    this.asking = ask && question !== undefined;
    this.caption.replaceChildren(...(this.asking ? [element('b', {}, 'Predict: '), question ?? ''] : [caption]));
    this.count.textContent = `${index + 1} of ${this.tour.steps.length}`;
    Object.assign(this.next, {
      textContent: this.asking ? 'Reveal ›' : 'Next ›',
      disabled: !this.asking && index === this.tour.steps.length - 1,
    });
    this.show();
  }

  /** Sets the step's state. While its question stands, the options are still those of the step before. */
  private show(): void {
    const { store } = this.host;
    const stateOf = (index: number): State => parseLink(store.levels, this.tour.steps[index].link).state;
    let state = stateOf(this.index);
    if (this.asking) {
      const before =
        this.index > 0 && stateOf(this.index - 1).level === state.level
          ? stateOf(this.index - 1)
          : parseLink(store.levels, `#/${state.level}`).state;
      state = {
        ...state,
        options: { ...before.options, renderer: 'raster' },
        versus: {},
        view: 'single',
        loupe: 'off',
      };
    }
    const from = store.state.camera;
    const still = prefersReducedMotion();
    const glides = state.level === store.state.level && !still && !isEqual(from, state.camera);
    // The step's own camera comes first, so that the panel turns to its exhibit.
    store.change({ ...state, playing: state.playing && !still });
    if (glides) store.change({ camera: from }, 'play');
    this.glide = glides ? { from, to: state.camera } : undefined;
    this.placed = { level: store.state.level, camera: store.state.camera };
  }
}

/** Plays the level's own tour. */
export async function open(host: ToolHost): Promise<Tool> {
  const { level } = host.store;
  return new TourPlayer(host, tourOf(level, await level.tour()));
}
