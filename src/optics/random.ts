/** Scrambles a 32-bit integer, with the finaliser of MurmurHash3. */
export function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}

/** A number in 0..1 that depends only on the three integers. */
export const hash = (a: number, b = 0, c = 0): number => scramble(a + scramble(b + scramble(c + 0x9e3779b9))) / 2 ** 32;

/** A stream of numbers in 0..1 that is the same for the same seed. */
export function seededRandom(seed: number): () => number {
  let count = 0;
  return () => hash(count++, seed);
}
