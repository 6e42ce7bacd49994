import { t } from '../language/t';
import type { Abilities } from '../render/abilities';
import { greet } from './notices';
import { writeStored } from '../browser/storage';
import { IS_EMBEDDED } from '../browser/embed';

const canStore = (): boolean => writeStored('lustro.trial', '') && writeStored('lustro.trial', null);

/** Says once what this browser lacks, and what is off because of it. */
export function reportShortcomings({ halfFloatTargets, anisotropy }: Abilities): void {
  const lines = [
    !halfFloatTargets &&
      t(
        'No float render targets: nothing is brighter than white, so there is no glow and caustics are faint. Ripples are off, the ray tracer takes one sample a pixel, and path tracing stays grainy.',
      ),
    !anisotropy &&
      t('No anisotropic filtering: floors blur in the distance, and that filter looks the same as mipmaps.'),
    // A frame is often denied storage, and has no tool that needs it.
    !IS_EMBEDDED &&
      !canStore() &&
      t('No local storage, or it is full: tours, shader edits and the resolution are not kept over a reload.'),
  ].filter((line) => line !== false);
  if (lines.length) greet('shortcomings', t('Lustro runs here with some things off.'), lines);
}
