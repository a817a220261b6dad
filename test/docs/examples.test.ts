import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { format } from 'node:util'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { needsIn, why } from '../../docs/examples/lockfile.js'
import { bin, run, tsc } from '../support/run.js'
import { getRight } from '../support/trees.js'
import { blocks, examples, examplesModule, filesIn } from './snippets.js'

const folder = resolve('.cache/snippets')
const tester = blocks.find(({ code }) => code.includes('addEqualityTesters'))!

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'examples.ts'), examplesModule)
  blocks.forEach(({ name, code }, index) =>
    writeFileSync(join(folder, `block${index}.ts`), `// ${name}\n${code}\nexport {}`)
  )
  // The recipe for test runners is written for Jest's `expect`, and must work with Vitest's too.
  writeFileSync(
    join(folder, 'tester.test.ts'),
    `import { test } from 'vitest'\n${tester.code.replace("'expect'", "'vitest'")}\ntest('ran', () => {})`
  )
  const typeTests = filesIn('test', '.test.ts').filter((file) =>
    /expectTypeOf[(<]|\/\/ @ts-expect-error/.test(readFileSync(file, 'utf8'))
  )
  const include = ['.', '../../docs/examples', ...typeTests.map((file) => resolve(file))]
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../../test/tsconfig.json', include })
  )
})

test('the examples, the blocks in the pages and the type tests compile', async () => {
  expect(await tsc(['-p', folder])).toBe('')
})

test.each(examples.map((example, index) => ({ ...example, index })))(
  '@example in $name',
  async ({ code, index }) => {
    expect(code).toContain('assert.')
    await (await import(join(folder, 'examples.ts'))).default[index]()
  }
)

test.each(blocks.flatMap((block, index) => (block === tester ? [] : { ...block, index })))(
  '$name',
  async ({ output, index }) => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    await import(join(folder, `block${index}.ts`))
    expect(log.mock.calls.map((parts) => format(...parts)).join('\n')).toBe(output ?? '')
  }
)

// In processes of their own, since a tester would change `toEqual` for all the other tests.
test('the equality tester works in Jest and in Vitest, and both need it', async () => {
  const inJest = (file: string) => run(bin('tsx'), ['--tsconfig', 'test/tsconfig.json', join(folder, file)])
  writeFileSync(
    join(folder, 'vitest.config.js'),
    `import config from '../../vitest.config.ts'\nexport default { resolve: config.resolve, test: { dir: '.cache/snippets' } }`
  )
  const inVitest = (file: string) =>
    run(bin('vitest'), ['run', '--config', join(folder, 'vitest.config.js'), file])
  const without = (code: string) => code.replace('expect.addEqualityTesters', 'void')
  writeFileSync(join(folder, 'bare.ts'), without(tester.code))
  writeFileSync(join(folder, 'bare.test.ts'), without(readFileSync(join(folder, 'tester.test.ts'), 'utf8')))

  expect(await inJest(`block${blocks.indexOf(tester)}.ts`)).toBe('')
  expect(await inVitest('tester')).toContain('1 passed')
  await expect(inJest('bare.ts')).rejects.toThrow('toEqual')
  await expect(inVitest('bare')).rejects.toThrow('deeply equal')
})

describe('the programs in docs/examples', () => {
  // PostgreSQL runs too briefly to repay optimising its WebAssembly.
  const example = (name: string, ...args: Array<string>) =>
    run('npm', ['run', '--silent', 'example', '--', '--liftoff-only', `docs/examples/${name}.ts`, ...args])

  test('npm start draws the matches with their ancestors, and counts the shared nodes', async () => {
    const output = await run('npm', ['start', '--silent'])
    expect(output).toContain('└── York\nUnited States of America (57 subdivisions)\n└── New York\n')
    expect(output).toContain('share 5317 of 5319 nodes')
    expect(await run('npm', ['start', '--silent', '--', 'sao paulo'])).toContain(
      'Brazil (27 subdivisions)\n└── São Paulo\n'
    )
  })

  test('expressions evaluates, prints and simplifies', async () => {
    expect(await example('expressions')).toMatch(
      /^\(\(5 \* 8\) \+ 2\) = 42\nin postfix: 5 8 \* 2 \+\nafter an edit: .* = 44\n.* simplifies to \(42 \+ x\)\n$/
    )
  })

  test('dependencies draws the lockfile with its repeats, and says why a package is there as npm does', async () => {
    expect(await example('dependencies')).toMatch(/^this project\n[^]*── fp-ts@[\d.]+ \(see above\)\n/)
    type Explained = { location?: string; dependents?: Array<{ from: Explained }> }
    const needs = needsIn(JSON.parse(readFileSync('package-lock.json', 'utf8')))
    const copies: Array<Explained> = JSON.parse(
      await run('npm', ['explain', '--json', 'fp-ts', 'eslint-visitor-keys', 'd3-array'])
    )
    expect(copies.length).toBeGreaterThan(3)
    for (const { location = '', dependents = [] } of copies) {
      const direct = getRight(why([location])(needs))[0]!.children.map(({ value }) => value.id)
      // npm gives the project's location as an absolute path.
      const expected = dependents.map(({ from }) =>
        from.location?.startsWith('node_modules') ? from.location : '.'
      )
      expect(direct.toSorted()).toEqual(expected.toSorted())
    }
  })

  test('sales-report gives subtotals, the largest first, with the rest as one', async () => {
    expect(await example('sales-report')).toContain(
      'Europe            6   1,685\n├── Zürich        2     730\n├── Rome          1     640\n├── Oslo          1     180\n└── other         2     135\n'
    )
  })

  test('table-of-contents nests the headings, and rewrites links to pages', async () => {
    const output = await example('table-of-contents', 'docs/editing.md')
    expect(output).toContain(
      '- [Diff](#diff)\n  - [The order of merged siblings](#the-order-of-merged-siblings)'
    )
    expect(output).toContain('(live.html)')
  })

  test('outline-editor moves, undoes and redoes', async () => {
    const output = await example('outline-editor')
    expect(output).toContain('Hike\n└── Pack\n    ├── Map\n    └── Boots\n\nCannot move 1 under 3')
    expect(output).toContain('~ Trip → Hike\n└── = Pack\n    ├── > Map (from Hike)\n')
  })

  test('task-database saves, edits, writes back and queries', async () => {
    const output = await example('task-database')
    expect(output).toContain('Launch: 24 h')
    expect(output).toContain(
      'Wrote 1 insert, 2 updates and 1 delete. The table reloads as an equal tree: true.'
    )
    expect(output).toContain('Under Build: Code, Tests, Docs')
  })

  test('disk-usage draws the largest entries first, does not follow links, and names a missing directory', async () => {
    const top = mkdtempSync(join(tmpdir(), 'disk-usage-'))
    onTestFinished(() => rmSync(top, { recursive: true }))
    mkdirSync(join(top, 'large'))
    writeFileSync(join(top, 'large/file'), 'x'.repeat(5000))
    writeFileSync(join(top, 'a'), 'x'.repeat(1000))
    symlinkSync('.', join(top, 'loop'))
    expect(await example('disk-usage', top)).toContain(
      '  6.0 kB\n├── large  5.0 kB\n│   └── file  5.0 kB\n├── a  1.0 kB\n└── loop  0.0 kB\n'
    )
    await expect(example('disk-usage', join(top, 'absent'))).rejects.toThrow(/ENOENT.*absent/)
  })
})
