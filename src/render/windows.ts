import type { Window } from './pass';

export const areaOf = ([left, bottom, right, top]: Window): number => (right - left) * (top - bottom);

/** What two windows share: one window, or none. */
export function overlap(a: Window, b: Window): Window[] {
  const shared = a.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, b[i])) as Window;
  return shared[0] < shared[2] && shared[1] < shared[3] ? [shared] : [];
}

/** The smallest window around some points, each of which starts with its x and y. */
export function windowAround(points: number[][]): Window {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** Windows that cover the same pixels as the given ones, with no overlap. */
export function disjoint(windows: Window[]): Window[] {
  return windows.reduce<Window[]>((done, [l, b, r, t]) => {
    const around = done.flatMap(([left, bottom, right, top]): Window[] => {
      if (l >= right || r <= left || b >= top || t <= bottom) return [[left, bottom, right, top]];
      const low = Math.max(b, bottom);
      const high = Math.min(t, top);
      const sides: Window[] = [[left, bottom, right, low], [left, high, right, top], [left, low, l, high], [r, low, right, high]]; // prettier-ignore
      return sides.filter((side) => side[2] > side[0] && side[3] > side[1]);
    });
    return [...around, [l, b, r, t]];
  }, []);
}
