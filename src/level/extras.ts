import { t } from '../language/t';
import type { Vec2 } from '../optics/vec3';
import type { UserModel } from './imports';

export interface Curve {
  label: string;
  colour: string;
  /** x and y in 0..1. */
  points: Vec2[];
  bold: boolean;
}

/** Something more for the panel to show, under an option. */
export type Extra = { under: string } & (
  | { kind: 'text' | 'note'; text: string }
  | { kind: 'plot'; curves: Curve[]; axis: [left: string, right: string] }
  | { kind: 'save'; label: string; target: string; file: string }
);

/** A line under an option, while `applies`, on why it cannot do for a user's model what it does for the level's own. */
export const noteUnder = (under: string, applies: unknown, text: string): Extra[] =>
  applies ? [{ under, kind: 'note', text }] : [];

/** For a level that gives a user's model a material of its own. */
export const alphaNoteUnder = (under: string, model?: UserModel): Extra[] =>
  noteUnder(under, model?.hasAlpha, t('Here your model is solid. Ninja, Pool and Jet draw its transparency.'));
