// Who may import whom. Type-only and lazy imports count like any other. docs/architecture.md describes the folders.

/** A folder of src may import only from the rows above its own. */
const LAYERS = [
  ['optics', 'browser'],
  ['language'],
  ['shapes', 'state'],
  ['render', 'player'],
  ['trace', 'level', 'compare'],
  ['frame', 'import', 'marking'],
  ['measure', 'navigation', 'screen'],
  ['ui'],
  ['tools'],
  ['input', 'api'],
  ['app'],
];

/** What docs/adding-a-level.md lets a level import from src. */
export const PUBLIC_SOURCE =
  '^src/((level|optics|shapes|render|trace)/|(language/t|state/(options|state)|player/(colliders|intent|walk))\\.ts$)';

const inSource = (folders) => `^src/(${folders.join('|')})/`;
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

const layerRules = LAYERS.flatMap((row, i) =>
  row.map((folder) =>
    forbid(
      'layers',
      'A folder of src imports only from the layers below it, and knows no level and no technique.',
      { path: inSource([folder]) },
      { path: '^(src|materials|levels|assets)/', pathNot: inSource([folder, ...LAYERS.slice(0, i).flat()]) },
    ),
  ),
);

export default {
  forbidden: [
    forbid('no-circle', 'No file imports itself, by any route.', {}, { circular: true }),
    ...layerRules,
    forbid(
      'unknown-layer',
      'A new folder of src needs a row in LAYERS.',
      {},
      { path: '^src/[^/]+/', pathNot: inSource(LAYERS.flat()) },
    ),
    forbid(
      'one-folder-a-tool',
      'A tool reaches the others through its host. The recorder, the course and the handout work on tours, and Files hands the others their files.',
      { path: '^src/tools/([^/]+)/', pathNot: '^src/tools/(recorder/|course/|handout/|files/dropped)' },
      { path: '^src/tools/', pathNot: '^src/tools/($1/|tool\\.ts$)' },
    ),
    forbid('import-knows-no-page', 'Readers of files know no UI.', { path: '^src/import/' }, { path: '^src/browser/' }),
    forbid(
      'public-modules',
      'Levels and techniques use only the modules that docs/adding-a-level.md lists.',
      { path: '^(levels|materials)/' },
      { path: '^(src|assets/programs)/', pathNot: PUBLIC_SOURCE },
    ),
    forbid(
      'technique-knows-no-level',
      'A technique serves any level.',
      { path: '^materials/' },
      { path: '^(levels|assets|src/player)/' },
    ),
    forbid('pure-optics', 'Optics is plain maths.', { path: '^src/optics/' }, { pathNot: '^src/optics/' }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
  },
};
