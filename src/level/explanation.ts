import type { Settings } from '../state/options';

/** What the drawer says about a technique. */
export interface Explanation {
  title: string;
  how: string;
  /** Lines of TeX. */
  formulas: string[];
  fails: string;
  /** The end of the path of the GLSL file to show first. */
  file: string;
}

/** For each option that has one, the explanation of what it is set to. */
export type Explanations<S = Settings> = { [Id in keyof S]?: (settings: S) => Explanation };
