import { t } from '../language/t';
import type { Mistake } from '../level/exercise';

export interface Verdict {
  passed: boolean;
  /** The id of a known mistake. */
  mistake?: string;
  message: string;
  /** Set if the answer cannot be drawn. It is the line to look at. */
  line?: number;
}

export const RIGHT: Verdict = { passed: true, message: t('Right. It agrees with the solution in every case.') };

export const refused = (message: string, line = 1): Verdict => ({ passed: false, message, line });

export const mistaken = (mistake: string, { says, see }: Mistake): Verdict => ({
  passed: false,
  mistake,
  message: `${says} ${see}`,
});
