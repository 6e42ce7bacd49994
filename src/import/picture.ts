/** Linear light, with its top row first. */
export interface Picture {
  width: number;
  height: number;
  /** Whether it can hold light brighter than white. */
  highRange: boolean;
  /** Adds a pixel's red, green and blue to `sum`. */
  add(x: number, y: number, sum: Float64Array): void;
}
