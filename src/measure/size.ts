import type { Size } from '../render/frame';

/** The difference view and Rank measure at this size, so that their figures are the same on every screen. */
export const MEASURED_SIZE: Size = { width: 256, height: 144 };
