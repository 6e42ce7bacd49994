import { scaled, type Size } from '../render/frame';

/** Errors are measured at this size, or at as many pixels in another shape, so that no screen makes them finer or slower. */
export const MEASURED_SIZE: Size = { width: 256, height: 144 };

export const measuredSizeOf = (size: Size): Size =>
  scaled(size, Math.sqrt((MEASURED_SIZE.width * MEASURED_SIZE.height) / (size.width * size.height)));
