import js from '@eslint/js';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['dist', 'lib'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{src,materials,levels,examples,assets,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^@babylonjs/(core|gui|loaders)$', message: 'Import the one module you need, by its path.' },
          ],
        },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'MemberExpression > Identifier.property[name=/^_/]', message: "Babylon's internals are not API." },
        {
          selector: `CallExpression[callee.name=/^(fill|things|copy)Pass$|^worldPasses$/] > :matches(Literal, TemplateLiteral, CallExpression[callee.name=t]):first-child,
            ObjectExpression:has(> Property[key.name=about]):has(> Property[key.name=name]):not(:has(> Property[key.name=id]))`,
          message: 'Give the pass an id beside its name, so that links outlast a rewording.',
        },
        {
          // A swap, which is two elements of one array, is the exception.
          selector: `VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression],
            AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]:not([right.elements.length=2][right.elements.0.computed=true])`,
          message: 'Write each assignment as a statement of its own.',
        },
        {
          selector:
            ':matches(VariableDeclarator, :function) > Identifier:matches(.id, .params)[name=/^(share|place|window)$/]',
          message:
            'Say which: reflectance, opacity, scale or progress; uv, direction or position; a scissor rectangle.',
        },
      ],
    },
  },
  { files: ['test/**', 'bin/**'], rules: { 'no-undef': 'off' } },
);
