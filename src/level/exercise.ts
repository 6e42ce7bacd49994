// An exercise is one description, in a file of materials/ whose name ends in .exercise.ts.
import { TAU } from '../optics/scalar';
import { dot, scale, type Vec2, type Vec3 } from '../optics/vec3';
import type { Glsl } from '../render/glsl';
import type { Pass } from '../render/pass';
import type { Optional, Settings } from '../state/options';
import type { Step } from './pass-steps';

/** A line of a diagram that is 120 wide and 50 high, with y up. With an ink, it is an arrow. Its name stands at `nameAt`. */
export interface Stroke {
  points: Vec2[];
  ink?: number;
  name?: string;
  nameAt?: Vec2;
}

export interface Mistake {
  /** What it is, and why it happens. */
  says: string;
  /** Where the picture shows it. */
  see: string;
}

interface Described extends Optional {
  /** Permanent: links and handed-in files use it. */
  id: string;
  title: string;
  /** Where the answer is drawn, and the lesson whose last step offers it. */
  level: string;
  exhibit: string;
  options: Settings;
  lesson?: string;
  /** Its place in its level's list. */
  order: number;
  task: string;
  diagram: Stroke[];
  hints: [idea: string, formula: string, workedNumber: string];
}

/** One argument for each parameter. */
export type Inputs = (number | number[])[];

export interface FunctionExercise extends Described {
  kind: 'function';
  signature: string;
  /** What each parameter means, and the result. */
  terms: Record<string, string>;
  /** These, and the mistakes', are the function's body. */
  starter: string;
  solution: string;
  forbidden?: string[];
  /** GLSL that the answer may call, as it is for marking. */
  given?: string;
  /** The simplest come first. Seeded random cases follow them. */
  examples: Inputs[];
  randomCase(random: () => number): Inputs;
  /** For results that differ and are both right: the numbers to compare in their place. */
  compared?(result: number[], inputs: Inputs): number[];
  mistakes: Record<string, Mistake & { bodies: string[] }>;
  /** How the level uses it: `from` is replaced by `to`, which calls `answer`. `before` is put before the answer. */
  plug: { file: Glsl; from: string | RegExp; to: string; before?: string };
}

/** A fragment of a pass, with its distance from the eye. */
export interface ModelFragment {
  colour: string;
  depth: number;
  alpha?: number;
}

/** What is at a pixel first, and what a step puts there. */
export interface ModelPixel {
  /** The words that follow "A pixel" in a verdict. Left out, they are its id. */
  where?: string;
  behind: string;
  fragments(step: Step): ModelFragment[];
}

export interface PassesExercise extends Described {
  kind: 'passes';
  /** By a step's `draw`: its title, and the labels of any switches of its own. */
  draws: Record<string, { title: string; switches?: Record<string, string> }>;
  starter: Step[];
  solution: Step[];
  /** The kinds of pixel that the picture has, by their ids. */
  pixels: Record<string, ModelPixel>;
  /** An answer has a mistake if `mended` makes it right, and the pixel `at` is wrong. */
  mistakes: Record<string, Mistake & { at?: string; mended(steps: Step[]): Step[] }>;
  /** The level's passes, with those of the answer in the place of the technique's. */
  arrange(passes: Pass[], steps: Step[]): Pass[];
}

export type Exercise = FunctionExercise | PassesExercise;
export type Answer = string | Step[];

export const functionExercise = (described: Omit<FunctionExercise, 'kind'>): FunctionExercise => ({
  kind: 'function',
  ...described,
});
export const passesExercise = (described: Omit<PassesExercise, 'kind'>): PassesExercise => ({
  kind: 'passes',
  ...described,
});

export const functionOf = ({ signature }: FunctionExercise, body: string): string =>
  `${signature} {\n${body.replace(/^ */gm, '  ')}\n}\n`;

export const answerOf = (exercise: Exercise, which: 'starter' | 'solution'): Answer =>
  exercise.kind === 'function' ? functionOf(exercise, exercise[which]) : structuredClone(exercise[which]);

export const between = (random: () => number, min: number, max: number): number => min + (max - min) * random();

export function anyDirection(random: () => number): Vec3 {
  const z = between(random, -1, 1);
  const angle = TAU * random();
  return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
}

/** A ray's direction I, and a normal N that faces it. */
export function anyRayAndNormal(random: () => number): [Vec3, Vec3] {
  const I = anyDirection(random);
  const N = anyDirection(random);
  return [I, scale(N, -Math.sign(dot(N, I)))];
}

/** Draws cases until one is clear of a jump in the right answer, where rounding would decide. */
export function caseWhere<T>(make: () => T, isClear: (made: T) => boolean): T {
  const made = make();
  return isClear(made) ? made : caseWhere(make, isClear);
}
