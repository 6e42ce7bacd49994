import { pixelRays } from '../../frame/probing/pixel-rays';
import { t } from '../../language/t';
import { round } from '../../optics/scalar';
import { along, distance, type Vec2, type Vec4 } from '../../optics/vec3';
import { button, element } from '../../ui/dom';
import { attempt } from '../../ui/notices';
import type { ToolHost } from '../tool';

/** As an angle. */
const FIRST_RADIUS = 0.07;
const SKY_METRES = 100;

/** The buttons that put a ring around a place in the picture. */
export class Marker {
  readonly element: HTMLElement;
  isWaiting = false;
  private readonly main = button('', () => this.press());
  private readonly sizes = [
    button(t('Smaller'), () => this.resize(1 / 1.3)),
    button(t('Larger'), () => this.resize(1.3)),
  ];

  constructor(private readonly host: ToolHost) {
    this.element = element('div', { className: 'buttons' }, this.main, ...this.sizes);
  }

  click(screenUv: Vec2): void {
    const { frames, store } = this.host;
    const request = frames.shown?.request;
    if (!request) return;
    this.isWaiting = false;
    attempt(t('The ring was not drawn.'), async () => {
      const { origin, direction, hit } = await frames.run(() => pixelRays(frames.renderer, request, screenUv));
      const point = hit?.point ?? along(origin, direction, SKY_METRES);
      store.change({ mark: [...point, FIRST_RADIUS * distance(origin, point)].map((x) => round(x, 3)) as Vec4 });
    });
  }

  update(): void {
    const isMarked = this.host.store.state.mark !== 'off';
    const text = this.isWaiting ? t('Click the picture') : isMarked ? t('No ring') : t('Ring a place');
    if (this.main.textContent !== text) this.main.textContent = text;
    for (const size of this.sizes) size.hidden = !isMarked;
  }

  private press(): void {
    const { store } = this.host;
    this.isWaiting = !this.isWaiting && store.state.mark === 'off';
    store.change({ mark: 'off' });
  }

  private resize(factor: number): void {
    const { store } = this.host;
    const { mark } = store.state;
    if (mark !== 'off') store.change({ mark: mark.with(3, Math.max(round(factor * mark[3], 3), 0.01)) as Vec4 });
  }
}
