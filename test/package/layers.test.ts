import { readFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  [
    'a later layer',
    'src/core/list.ts',
    `export { text } from '../formats/Render/index.js'`,
    'import-x/no-restricted-paths'
  ],
  ['a cycle', 'src/core/arrays.ts', `export { adopt } from './tree/node.js'`, 'import-x/no-cycle'],
  [
    'fp-ts at run time',
    'src/core/list.ts',
    `export { some } from 'fp-ts/Option'`,
    '@typescript-eslint/no-restricted-imports'
  ]
])('the linter refuses an import of %s', async (_, filePath, line, rule) => {
  const [result] = await eslint.lintText(`${readFileSync(filePath, 'utf8')}${line}\n`, { filePath })
  expect(result?.messages.map((message) => message.ruleId)).toContain(rule)
})
