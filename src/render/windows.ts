/** @deprecated Import these from `render/scissor`. */
export { areaOf, disjoint, overlap, scissorAround as windowAround } from './scissor';
