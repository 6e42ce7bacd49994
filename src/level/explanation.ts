import type { Settings } from '../state/options';
import type { Buffer } from '../state/state';

/** One of the few passes that make a technique. */
export interface KeyStep {
  title: string;
  /** Its id, or its role. Of several that match, the last counts, or with `first` the first. A step that the frame lacks is left out. */
  pass: string;
  first?: boolean;
  /** The buffer that shows what it does, if not the colour. */
  buffer?: Buffer;
}

/** What the drawer says about a technique. */
export interface Explanation {
  title: string;
  how: string;
  /** Lines of TeX. */
  formulas: string[];
  fails: string;
  /** The paper or book that it comes from. */
  source?: string;
  /** The end of the path of the GLSL file to show first. Left out, the technique has no shader of its own. */
  file?: string;
  /** For the pass stepper. Left out, it is the last pass that runs `file`. */
  steps?: KeyStep[];
  /** Where the technique is passes and state: the file that lists them. The drawer then shows its steps. */
  algorithm?: string;
  /** The program of examples/ that uses it in a plain Babylon scene. */
  example?: 'chrome' | 'mirror' | 'shadow' | 'gem' | 'pool';
}

/** For each option that has one, the explanation of what it is set to. */
export type Explanations<S = Settings> = { [Id in keyof S]?: (settings: S, time: number) => Explanation };
