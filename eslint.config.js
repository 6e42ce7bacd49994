import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** Forbids the files to import from the named folders or packages. */
const mayNotImport = (files, names) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `(^|/)(${names.join('|')})/`,
            caseSensitive: true,
            message: 'Imports run one way: levels → materials → src/render, src/state → src/optics.',
          },
          { regex: '^@babylonjs/(core|gui|loaders)$', message: 'Import the one module you need, by its path.' },
        ],
      },
    ],
  },
});

const shell = ['app', 'ui'];
const content = ['levels', 'materials', 'assets'];

export default tseslint.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{src,materials,levels,assets,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'MemberExpression > Identifier.property[name=/^_/]', message: "Babylon's internals are not API." },
        {
          // A swap, which is two elements of one array, is the exception.
          selector: `VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression],
            AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]:not([right.elements.length=2][right.elements.0.computed=true])`,
          message: 'Write each assignment as a statement of its own.',
        },
      ],
    },
  },
  { files: ['test/**', 'bin/**'], rules: { 'no-undef': 'off' } },
  mayNotImport(['levels/**'], [...shell, 'programs']),
  mayNotImport(['materials/**'], [...shell, 'levels', 'assets', 'player']),
  mayNotImport(['src/**'], content),
  mayNotImport(['src/{render,state,trace,player,level}/**'], [...content, ...shell]),
  mayNotImport(['src/optics/**'], [...content, ...shell, 'render', 'state', 'trace', 'player', 'level', '@babylonjs']),
);
