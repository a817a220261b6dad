// Finds the code in the documentation: each @example in src, and each TypeScript block in a page.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as modules from 'fp-ts-trees'

export interface Snippet {
  readonly name: string
  readonly code: string
  /** The `text` block right after it, which must be what it prints. */
  readonly output?: string | undefined
}

export const filesIn = (folder: string, extension: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file))

/** What an @example may use without importing it: our modules, and those of fp-ts by their usual letters. A page's block imports all that it uses. */
const PRELUDE = `
import assert from 'node:assert'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import { ${Object.keys(modules).join(', ')} } from 'fp-ts-trees'
`

export const examples = filesIn('src', '.ts').flatMap((file) =>
  Array.from(
    readFileSync(file, 'utf8').matchAll(/@example\n([^]*?)\*\/\n(?:\/\/.*\n)?(?:export \w+\*? (\w+))?/g),
    ([, code = '', name]): Snippet => ({ name: `${file} ${name}`, code: code.replace(/^ \* ?/gm, '') })
  )
)

/** All examples as one module, which exports a function for each. */
export const examplesModule = `${PRELUDE}
export default [${examples.map(({ name, code }) => `// ${name}\nasync () => {\n${code}}`).join(',\n')}]`

export const pages = [
  'README.md',
  'CHANGELOG.md',
  ...filesIn('docs', '.md').filter((page) => !page.startsWith(join('docs', 'api')))
]

/** A block that is marked `ts continued` goes on from the one before it, and they are run as one. */
export const blocks = pages.flatMap((page) => {
  const found: Array<Snippet> = []
  const pattern = /^```(?:ts|typescript)( continued)?\n([^]*?)^```\n(?:\n```text\n([^]*?)\n^```)?/gm
  for (const [, isContinued, code = '', output] of readFileSync(page, 'utf8').matchAll(pattern)) {
    const earlier = isContinued ? found.pop() : undefined
    found.push({
      name: `${page}, block ${found.length + 1}`,
      // Effect 4 is installed under an alias, because the benchmarks need effect 3.
      code: (earlier?.code ?? '') + code.replace("from 'effect'", "from 'effect-4'"),
      output: [earlier?.output ?? [], output ?? []].flat().join('\n')
    })
  }
  return found
})
