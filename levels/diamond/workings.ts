import { CAUSTIC } from '../../materials/caustics/working';
import { GEM } from '../../materials/gem/working';

export const workings = [...GEM, CAUSTIC];
