import { PointerEventTypes } from '@babylonjs/core/Events/pointerEvents';
import type { Vec2 } from '../optics/vec3';
import type { Gui } from '../ui/gui';
import { keyOf } from '../ui/nodes';
import { scrollBy, viewerIn } from '../ui/scrolling';

const { POINTERDOWN, POINTERMOVE, POINTERUP } = PointerEventTypes;

/** A press of the pointer, until it is let go. */
export interface Gesture {
  move(point: Vec2, event: PointerEvent): void;
  /** A press that the browser cancelled is not `completed`, and clicks nothing. */
  end?(point: Vec2, event: PointerEvent, completed: boolean): void;
}

/** A press that wanders farther than this, in layout pixels, is a drag and not a click. */
export const CLICK_SLOP = 7;

/** The cursor to show, if the point is on the GUI. */
export function hoverGui(gui: Gui, point: Vec2, event: PointerEvent): string | undefined {
  gui.pick(POINTERMOVE, point, event);
  const card = gui.cardAt(point);
  return card && (card.role.cursor ?? (gui.hovered ? 'pointer' : 'default'));
}

/** Hands a press to Babylon GUI, and lets a finger scroll a card. Nothing, if the point is not on the GUI. */
export function pressGui(gui: Gui, start: Vec2, down: PointerEvent): Gesture | undefined {
  const card = gui.cardAt(start);
  if (!card) return undefined;
  if (card.role.drag) return { move: card.role.drag };
  gui.pick(POINTERMOVE, start, down);
  gui.pick(POINTERDOWN, start, down);
  const onSlider = gui.controls.some(({ role }) => role.slide && keyOf(role) === gui.hovered);
  const mayScroll = down.pointerType !== 'mouse' && !onSlider;
  let last = start;
  let scrolled = false;
  return {
    move(point, event) {
      if (mayScroll && (scrolled || Math.abs(point[1] - start[1]) > CLICK_SLOP))
        scrolled = scrollBy(viewerIn(card), (last[1] - point[1]) * gui.scale);
      gui.pick(POINTERMOVE, point, event);
      last = point;
    },
    end(_point, event, completed) {
      gui.pick(POINTERUP, last, event, completed && !scrolled);
      // A finger that has lifted hovers over nothing.
      if (event.pointerType === 'touch') gui.pick(POINTERMOVE, [0, 0], event, false);
    },
  };
}
