import { SKINNED } from '../../materials/animation/working';
import { CHROME } from '../../materials/chrome/working';
import { MIRROR } from '../../materials/mirror/working';
import { ROUGH_MIX, ROUGH_RAY } from '../../materials/rough/working';
import { MARCH } from '../../materials/screen-space/working';

export const workings = [SKINNED, ...MIRROR, MARCH, ROUGH_RAY, ...CHROME, ROUGH_MIX];
