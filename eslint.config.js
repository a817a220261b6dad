import js from '@eslint/js'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

// A layer may import itself and the layers before it.
const layers = ['core', 'nary', 'ordered', 'keyed', 'transform', 'formats']
const zones = layers.map((layer, index) => ({
  target: `src/${layer}`,
  from: ['src/index.ts', ...layers.slice(index + 1).map((later) => `src/${later}`)],
  message: `Imports go towards core only: ${layers.join(' <- ')}.`
}))

// One thing on a line: each of these saves a line by hiding a step.
const hiddenSteps = Object.entries({
  'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]':
    'Declare one variable at a time.',
  'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]':
    'Assign one variable at a time.',
  'AssignmentExpression:not(ExpressionStatement > *, ForStatement > *)':
    'Make the assignment a statement of its own.',
  'SequenceExpression:not(ForStatement > *)': 'Write one statement for each step.',
  ':matches(UnaryExpression, LogicalExpression, ConditionalExpression, IfStatement) > :matches(CallExpression[callee.property.name="push"], ChainExpression[expression.callee.property.name="push"])':
    'Make the push a statement of its own.',
  'ExpressionStatement > CallExpression > MemberExpression > ConditionalExpression.object':
    'Write if and else.'
}).map(([selector, message]) => ({ selector, message }))

export default defineConfig(
  { ignores: ['dist', '.cache', 'docs/api'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: {
        console: 'readonly',
        performance: 'readonly',
        process: 'readonly',
        structuredClone: 'readonly',
        URL: 'readonly'
      }
    }
  },
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'docs/examples/**/*.{ts,tsx}'],
    rules: { 'no-restricted-syntax': ['error', ...hiddenSteps] }
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })]
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^[^.#]',
              allowTypeImports: true,
              message:
                'fp-ts/* does not resolve in native ESM, and there is no other dependency: import types alone, or use #fp-ts/*.'
            }
          ]
        }
      ],
      // A type parameter that is used once can still steer inference inside `pipe`.
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }]
    }
  }
)
