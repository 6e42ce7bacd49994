import type { Vec3 } from '../optics/vec3';

/**
 * A bounding volume hierarchy over triangles. A node is eight floats: its box's minimum, a link, its maximum, a count.
 * A leaf's link is its first index in `order`. A branch has a count of 0 and links to two adjacent children.
 */
export interface Bvh {
  nodes: Float32Array;
  /** The triangles' numbers, leaf by leaf. */
  order: Uint32Array;
  /** The three corners of each triangle of `order`. */
  corners: Float32Array;
}

export interface Hit {
  distance: number;
  triangle: number;
  /** The weights of the triangle's second and third corner. */
  u: number;
  v: number;
  backFace: boolean;
}

const LEAF_SIZE = 4;
const BINS = 12;
/** The shader's stack holds this many nodes. */
export const MAX_DEPTH = 28;

const emptyBox = (box: Float32Array, at: number): void => {
  box.fill(Infinity, at, at + 3).fill(-Infinity, at + 4, at + 7);
};

function grow(box: Float32Array, at: number, other: Float32Array, from: number): void {
  for (let k = 0; k < 3; k++) {
    if (other[from + k] < box[at + k]) box[at + k] = other[from + k];
    if (other[from + 4 + k] > box[at + 4 + k]) box[at + 4 + k] = other[from + 4 + k];
  }
}

function area(box: Float32Array): number {
  const x = box[4] - box[0];
  const y = box[5] - box[1];
  const z = box[6] - box[2];
  return x < 0 ? 0 : x * y + y * z + z * x;
}

function triangleBoxes(positions: ArrayLike<number>, indices: ArrayLike<number>): Float32Array {
  const boxes = new Float32Array((8 * indices.length) / 3);
  for (let t = 0; t < indices.length / 3; t++) {
    for (let k = 0; k < 3; k++) {
      const a = positions[3 * indices[3 * t] + k];
      const b = positions[3 * indices[3 * t + 1] + k];
      const c = positions[3 * indices[3 * t + 2] + k];
      boxes[8 * t + k] = Math.min(a, b, c);
      boxes[8 * t + 4 + k] = Math.max(a, b, c);
    }
  }
  return boxes;
}

const binBoxes = new Float32Array(8 * BINS);
const binCounts = new Uint32Array(BINS);
const rightCosts = new Float32Array(BINS);
const sweep = new Float32Array(8);

/** Reorders the triangles about the split with the least surface-area cost, after Wald (2007). Returns the split. */
function partition(triangles: Uint32Array, boxes: Float32Array): number {
  let best = { cost: Infinity, axis: 0, below: 0 };
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (const t of triangles) {
      const centre = boxes[8 * t + axis] + boxes[8 * t + 4 + axis];
      if (centre < low) low = centre;
      if (centre > high) high = centre;
    }
    if (high - low < 1e-7) continue;
    binCounts.fill(0);
    for (let bin = 0; bin < BINS; bin++) emptyBox(binBoxes, 8 * bin);
    for (const t of triangles) {
      const centre = boxes[8 * t + axis] + boxes[8 * t + 4 + axis];
      const bin = Math.min(BINS - 1, Math.floor((BINS * (centre - low)) / (high - low)));
      binCounts[bin]++;
      grow(binBoxes, 8 * bin, boxes, 8 * t);
    }
    emptyBox(sweep, 0);
    for (let bin = BINS - 1, count = 0; bin > 0; bin--) {
      grow(sweep, 0, binBoxes, 8 * bin);
      rightCosts[bin] = (count += binCounts[bin]) * area(sweep);
    }
    emptyBox(sweep, 0);
    for (let bin = 1, count = 0; bin < BINS; bin++) {
      grow(sweep, 0, binBoxes, 8 * (bin - 1));
      const cost = (count += binCounts[bin - 1]) * area(sweep) + rightCosts[bin];
      if (cost < best.cost) best = { cost, axis, below: low + ((high - low) * bin) / BINS };
    }
  }
  let split = 0;
  triangles.forEach((t, i) => {
    if (boxes[8 * t + best.axis] + boxes[8 * t + 4 + best.axis] >= best.below) return;
    triangles[i] = triangles[split];
    triangles[split++] = t;
  });
  return split > 0 && split < triangles.length ? split : triangles.length >> 1;
}

export function buildBvh(positions: ArrayLike<number>, indices: ArrayLike<number>): Bvh {
  const boxes = triangleBoxes(positions, indices);
  const order = Uint32Array.from({ length: indices.length / 3 }, (_, t) => t);
  const nodes = new Float32Array(16 * order.length);
  let used = 1;
  const build = (node: number, first: number, count: number, depth: number): void => {
    if (count <= LEAF_SIZE || depth === MAX_DEPTH - 1) {
      nodes[8 * node + 3] = first;
      nodes[8 * node + 7] = count;
      return;
    }
    const split = partition(order.subarray(first, first + count), boxes);
    const left = (nodes[8 * node + 3] = used);
    used += 2;
    build(left, first, split, depth + 1);
    build(left + 1, first + split, count - split, depth + 1);
  };
  build(0, 0, order.length, 0);
  return refit({ nodes: nodes.subarray(0, 8 * used), order }, positions, indices);
}

/** The same tree around the same triangles in new positions: far quicker than building one. */
export function refit(tree: Omit<Bvh, 'corners'>, positions: ArrayLike<number>, indices: ArrayLike<number>): Bvh {
  const { order } = tree;
  const nodes = tree.nodes.slice();
  const boxes = triangleBoxes(positions, indices);
  for (let at = nodes.length - 8; at >= 0; at -= 8) {
    const link = nodes[at + 3];
    const count = nodes[at + 7];
    emptyBox(nodes, at);
    for (let i = 0; i < (count || 2); i++)
      grow(nodes, at, count ? boxes : nodes, 8 * (count ? order[link + i] : link + i));
  }
  const corners = new Float32Array(9 * order.length);
  for (let i = 0; i < 3 * order.length; i++) {
    const vertex = indices[3 * order[Math.floor(i / 3)] + (i % 3)];
    for (let k = 0; k < 3; k++) corners[3 * i + k] = positions[3 * vertex + k];
  }
  return { nodes, order, corners };
}

// Math.max and Math.min are slower, as they look out for NaN and −0.
const larger = (a: number, b: number): number => (a > b ? a : b);
const smaller = (a: number, b: number): number => (a < b ? a : b);

const stack = new Int32Array(2 * MAX_DEPTH);

/**
 * The nearest triangle within `reach`: the twin of materials/tracer/bvh.glsl. It is written out in scalars, because
 * baking light casts tens of millions of rays.
 */
export function intersect(
  { nodes, order, corners }: Bvh,
  origin: Vec3,
  direction: Vec3,
  reach = Infinity,
  frontOnly = false,
): Hit | null {
  const ox = origin[0], oy = origin[1], oz = origin[2]; // prettier-ignore
  const dx = direction[0], dy = direction[1], dz = direction[2]; // prettier-ignore
  const ix = 1 / (dx || 1e-20), iy = 1 / (dy || 1e-20), iz = 1 / (dz || 1e-20); // prettier-ignore
  const nx = ix < 0 ? 4 : 0, ny = iy < 0 ? 5 : 1, nz = iz < 0 ? 6 : 2; // prettier-ignore
  let hit: Hit | null = null;
  let top = 0;
  stack[top++] = 0;
  while (top > 0) {
    const at = 8 * stack[--top];
    const enter = larger(larger((nodes[at + nx] - ox) * ix, (nodes[at + ny] - oy) * iy), larger((nodes[at + nz] - oz) * iz, 0)); // prettier-ignore
    const leave = smaller(smaller((nodes[at + (nx ^ 4)] - ox) * ix, (nodes[at + (ny ^ 4)] - oy) * iy), smaller((nodes[at + (nz ^ 4)] - oz) * iz, reach)); // prettier-ignore
    if (enter > leave + 1e-5) continue;
    const link = nodes[at + 3] | 0;
    const count = nodes[at + 7] | 0;
    if (!count) {
      // The child that lies nearer along the ray goes on top.
      const a = 8 * link;
      const ahead = (nodes[a + nx] - nodes[a + 8 + nx]) * dx + (nodes[a + ny] - nodes[a + 8 + ny]) * dy + (nodes[a + nz] - nodes[a + 8 + nz]) * dz; // prettier-ignore
      stack[top++] = ahead < 0 ? link + 1 : link;
      stack[top++] = ahead < 0 ? link : link + 1;
    }
    // Möller and Trumbore (1997).
    for (let t = link; t < link + count; t++) {
      const c = 9 * t;
      const ax = corners[c + 3] - corners[c], ay = corners[c + 4] - corners[c + 1], az = corners[c + 5] - corners[c + 2]; // prettier-ignore
      const bx = corners[c + 6] - corners[c], by = corners[c + 7] - corners[c + 1], bz = corners[c + 8] - corners[c + 2]; // prettier-ignore
      const px = dy * bz - dz * by, py = dz * bx - dx * bz, pz = dx * by - dy * bx; // prettier-ignore
      const determinant = ax * px + ay * py + az * pz;
      if (frontOnly && determinant <= 0) continue;
      const sx = ox - corners[c], sy = oy - corners[c + 1], sz = oz - corners[c + 2]; // prettier-ignore
      const u = (sx * px + sy * py + sz * pz) / determinant;
      if (!(u >= -1e-6 && u <= 1 + 1e-6)) continue;
      const qx = sy * az - sz * ay, qy = sz * ax - sx * az, qz = sx * ay - sy * ax; // prettier-ignore
      const v = (dx * qx + dy * qy + dz * qz) / determinant;
      const distance = (bx * qx + by * qy + bz * qz) / determinant;
      if (v < -1e-6 || u + v > 1 + 1e-6 || !(distance > 0 && distance < reach)) continue;
      reach = distance;
      hit = { distance, triangle: order[t], u, v, backFace: determinant < 0 };
    }
  }
  return hit;
}
