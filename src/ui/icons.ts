import { box, type Node } from './nodes';

export const ICON_SIZE = 24;

/** SVG paths, as strokes on a grid of 24. */
const PATHS = {
  menu: 'M4 7h16M4 12h16M4 17h16',
  tour: 'M3 4h18v12H3zM12 16v4M8 20h8M10.5 7.5l4 2.5-4 2.5z',
  pause: 'M9 6v12M15 6v12',
  play: 'M8 5.5l10 6.5-10 6.5z',
  compare: 'M9 6H4v12h5M15 6h5v12h-5M12 3v18',
  inspect: 'M10.5 4.5a6 6 0 1 0 0 12a6 6 0 0 0 0-12M15 15l5 5',
  move: 'M12 3v18M3 12h18M9.5 5.5L12 3l2.5 2.5M9.5 18.5L12 21l2.5-2.5M5.5 9.5L3 12l2.5 2.5M18.5 9.5L21 12l-2.5 2.5',
  more: 'M5 11a1 1 0 1 0 .01 0M12 11a1 1 0 1 0 .01 0M19 11a1 1 0 1 0 .01 0',
  down: 'M7 10l5 5 5-5',
  up: 'M7 14l5-5 5 5',
  sideways: 'M9 7l-5 5 5 5M15 7l5 5-5 5',
  crosshair: 'M12 3v5M12 16v5M3 12h5M16 12h5',
};

export type Icon = keyof typeof PATHS;

export const icon = (name: Icon, colour: string, left: number, top: number, lineWidth = 2): Node =>
  box(
    { left, top, width: ICON_SIZE, height: ICON_SIZE },
    { paint: (context) => Object.assign(context, { strokeStyle: colour, lineWidth }).stroke(new Path2D(PATHS[name])) },
  );
