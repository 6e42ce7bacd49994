// Which shaders a picture comes from. Some of them may have run frames ago, into a target that is still at hand.
import type { Variant } from './programs';
import type { Target } from './target';

/** What was used in the last run of passes that drew into a target. */
export interface Provenance {
  run: number;
  variants: Set<Variant>;
  sources: Set<Target>;
}

const recorded = new WeakMap<Target, Provenance>();

/** The record to add to, while a run draws into a target. */
export function provenanceFor(target: Target, run: number): Provenance {
  if (recorded.get(target)?.run !== run) recorded.set(target, { run, variants: new Set(), sources: new Set() });
  return recorded.get(target) as Provenance;
}

/** All that went into some targets. What made a source comes before what read it. */
export function variantsBehind(targets: Iterable<Target>, seen = new Set<Target>()): Variant[] {
  return [...targets].flatMap((target) => {
    const provenance = !seen.has(target) && seen.add(target) && recorded.get(target);
    return provenance ? [...variantsBehind(provenance.sources, seen), ...provenance.variants] : [];
  });
}
