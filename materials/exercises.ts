import type { Exercise } from '../src/level/exercise';

const found = import.meta.glob<Exercise>('./*/*.exercise.ts', { eager: true, import: 'default' });

export const EXERCISES = Object.values(found).sort((a, b) => a.order - b.order);
