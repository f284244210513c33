const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** From the top down. Each imports only from those after it; docs/architecture.md says what each is for. */
const STAGES = [
  'commands',
  'formats',
  'results',
  'sources',
  'steps',
  'judge',
  'play',
  'check',
  'host',
  'pact',
  'base',
];

function importsOnlyDownward(stage, place) {
  // A command hands a vocabulary to sources/, so no other stage knows steps/.
  const barred = new Set([...STAGES.slice(0, place), ...(stage === 'commands' ? [] : ['steps']), 'drivers']);
  barred.delete(stage);
  const path = `/^(\\.\\.\\u002F)+(support\\u002F)?(${[...barred].join('|')})(\\u002F|$)/`;
  const message = `${stage}/ may import only from the stages below it. See docs/architecture.md.`;
  return {
    files: [stage === 'steps' ? 'steps/**/*.ts' : `support/${stage}/**/*.ts`],
    rules: { 'no-restricted-syntax': ['error', { selector: `[source.value=${path}]`, message }] },
  };
}

module.exports = typescript.config(
  ...STAGES.map(importsOnlyDownward),
  { ignores: ['dist/', 'reports/'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  { files: ['**/*.ts'], extends: [typescript.configs.strict] },
  { files: ['test/**/*.ts'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    // One compilation covers Node and browser code, so the compiler alone would let `name` or `status` by.
    files: ['{support,steps,drivers,bench,scripts}/**/*.ts'],
    ignores: ['support/**/browser/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...Object.keys(globals.browser).filter((name) => !(name in globals.node)),
      ],
    },
  },
  {
    files: ['{support,steps,drivers,bench,scripts}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
);
