import { expect } from 'vitest';
import { Bundle } from '../../src/import/bundle';
import { bytesOf } from '../fixtures';

export const pace = async () => {};
export const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));

/** A model as a reader gives it, with its warnings. */
export async function read(reader, data, sideFiles = {}, clip = undefined) {
  const warnings = new Set();
  const bundle = new Bundle(Object.entries(sideFiles).map(([name, each]) => ({ name, bytes: bytesOf(each) })));
  const raw = await reader({ name: 'model', bytes: bytesOf(data) }, bundle, (text) => warnings.add(text), pace, clip);
  return { ...raw, warnings: [...warnings] };
}
