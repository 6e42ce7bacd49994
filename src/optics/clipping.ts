import type { Vec4 } from './vec3';

/** The part of a convex polygon in clip space where `margin` is not negative: Sutherland and Hodgman (1974). */
export const clipPolygon = (points: Vec4[], margin: (point: Vec4) => number): Vec4[] =>
  points.flatMap((a, i) => {
    const b = points[(i + 1) % points.length];
    const t = margin(a) / (margin(a) - margin(b));
    const crossing = a.map((part, k) => part + t * (b[k] - part)) as Vec4;
    return [...(margin(a) >= 0 ? [a] : []), ...(margin(a) >= 0 !== margin(b) >= 0 ? [crossing] : [])];
  });

/** How far inside each of the six planes of the view volume a point is: −w ≤ x, y, z ≤ w. */
export const FRUSTUM_MARGINS = [0, 1, 2].flatMap((axis) =>
  [1, -1].map((sign) => (point: Vec4) => point[3] + sign * point[axis]),
);
