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

/** What an @example may use without importing it. A page's block imports all that it uses. */
const PRELUDE = `
import assert from 'node:assert'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import { BinaryTree as B, Forest as F, Tree as T, ${Object.keys(modules).join(', ')} } from 'fp-ts-trees'

const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
const menu = T.make('File', [T.leaf('Open'), T.make('Save', [T.leaf('As PDF')]), T.leaf('Close')])
const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
const byName = { key: (name: string) => name, eq: S.Eq }
const keyedMenu = pipe([menu], KeyedForest.fromForest(byName.key), E.getOrElseW(() => assert.fail()))
type Sum = number | ReadonlyArray<Sum>
const sums: Rewrite.Shape<Sum> = { children: (sum) => (N.isNumber(sum) ? [] : sum), withChildren: (_, terms) => terms }
const addPair: Rewrite.Rule<Sum> = (sum) =>
  !N.isNumber(sum) && N.isNumber(sum[0]) && N.isNumber(sum[1]) ? O.some(sum[0] + sum[1]) : O.none
const oneTwoThree = B.node(B.of(1), 2, B.of(3))
const routes = Trie.fromIterable(S.Ord)([[['api'], 'index'], [['api', 'users'], 'users'], [['docs', 'help'], 'help']])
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
  ...filesIn('docs', '.md').filter((page) => !page.startsWith(join('docs', 'api')))
]

export const blocks = pages.flatMap((page) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(
      /^```(?:ts|typescript)\n([^]*?)^```\n(?:\n```text\n([^]*?)\n^```)?/gm
    ),
    ([, code = '', output], index): Snippet => ({ name: `${page}, block ${index + 1}`, code, output })
  )
)
