import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'data', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['public/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      // Fastify tells hooks and handlers apart by whether they return a promise.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.test.ts', 'src/decorators/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.property.name="view"]:not([typeArguments])',
          message: 'Name the type of the data: reply.view<EditBookView>(…).',
        },
        {
          selector: 'CallExpression[callee.property.name="view"][arguments.0.type!="Literal"]',
          message: 'Write the name of the view out, so that it can be searched for.',
        },
        {
          selector:
            'CallExpression[callee.property.name=/^(seeOther|url|absoluteUrl|addressOf)$/] > :matches(Literal, TemplateLiteral):first-child',
          message: 'Build the path with a function of base/paths.',
        },
        {
          selector: 'TSTypeReference[typeName.name="Promise"] > * > TSObjectKeyword',
          message: 'Name the type, so that the dependency shows.',
        },
      ],
    },
  },
  {
    files: ['src/**/*routes.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: 'zod',
          message: 'Export it from schema.ts or form.ts, where test/surface.txt looks.',
        },
      ],
    },
  },
  {
    // A prepared query's placeholder is always truthy and never null, so a test of one is a fault.
    files: ['src/**/*store.ts'],
    rules: { '@typescript-eslint/no-unnecessary-condition': 'error' },
  },
  {
    files: ['e2e/specs/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.property.name=/^(locator|getBy.*|\\$\\$?)$/]',
          message: 'Selectors belong in a page object, in e2e/pages.',
        },
      ],
    },
  },
);
