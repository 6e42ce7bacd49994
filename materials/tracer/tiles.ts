export const TILE = 32;
/** No draw covers more tiles than this, however fast the GPU seems, so that none can trip the driver's watchdog. */
export const MAX_TILES_A_DRAW = 8;
