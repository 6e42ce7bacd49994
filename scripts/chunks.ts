import type { Rolldown } from 'vite';

/** A module and all that it imports at once. */
function staticImportsOf(id: string, graph: Rolldown.ChunkingContext, found = new Set<string>()): Set<string> {
  found.add(id);
  for (const each of graph.getModuleInfo(id)?.importedIds ?? [])
    if (!found.has(each)) staticImportsOf(each, graph, found);
  return found;
}

/**
 * The page starts from two files: its entry, and the app, which downloads while the driver makes the context. Left
 * alone, the bundler cuts them into a hundred, by which tool or level shares each module.
 */
export function firstChunks(app: string): Rolldown.CodeSplittingGroup[] {
  let modules: Set<string> | undefined;
  return [
    { name: 'entry', tags: ['$initial'] },
    { name: (id, graph) => ((modules ??= staticImportsOf(app, graph)).has(id) ? 'app' : null) },
  ];
}
