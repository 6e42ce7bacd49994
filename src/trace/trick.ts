/** @deprecated Import these from `render/trick`. */
export type { Lookup, Trick } from '../render/trick';
