// The comments that become the reference, and the names and links in the pages.
import { existsSync, readFileSync } from 'node:fs'
import * as modules from 'fp-ts-trees'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { deadLinks } from './links.js'
import { pages } from './snippets.js'

const program = ts.createProgram(['src/index.ts'], {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: []
})
const checker = program.getTypeChecker()
const exportsOf = (symbol: ts.Symbol) =>
  checker
    .getExportsOfModule(symbol)
    .map((s) => [s.name, s.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(s) : s] as const)

const all = exportsOf(checker.getSymbolAtLocation(program.getSourceFile('src/index.ts')!)!).flatMap(
  ([module, namespace]) =>
    exportsOf(namespace).map(([name, symbol]) => ({
      module,
      name,
      symbol,
      value: Reflect.get(Reflect.get(modules, module), name),
      has: (tag: string) => symbol.getJsDocTags().some(({ name }) => name === tag)
    }))
)
const named = (exports: typeof all) => exports.map(({ module, name }) => `${module}.${name}`)

test('every export has a comment, and every function its cost and an example', () => {
  const lacking = all.filter(({ symbol, value, has }) => {
    const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker))
    return comment === '' || (typeof value === 'function' && !(comment.includes('Cost: ') && has('example')))
  })
  expect(all.length).toBeGreaterThan(100)
  expect(named(lacking)).toEqual([])
})

test('a function that TypeDoc would take for a variable says that it is a function', () => {
  const isPlain = (node?: ts.Node) =>
    !node || !ts.isVariableDeclaration(node) || (!node.type && ts.isArrowFunction(node.initializer!))
  expect(
    named(
      all.filter(
        ({ symbol, value, has }) =>
          typeof value === 'function' && !isPlain(symbol.valueDeclaration) && !has('function')
      )
    )
  ).toEqual([])
})

test('in a module with categories, every value has one', () => {
  const sorted = new Set(all.filter(({ has }) => has('category')).map(({ module }) => module))
  expect(sorted).toContain('Tree')
  expect(
    named(
      all.filter(({ module, value, has }) => sorted.has(module) && value !== undefined && !has('category'))
    )
  ).toEqual([])
})

test('exactly what came after 1.0.0 says in which version it arrived', () => {
  const first: Record<string, string> = JSON.parse(readFileSync('test/docs/exports-1.0.0.json', 'utf8'))
  const old = new Set(
    all.filter(({ module, name }) => first[module]?.split(' ').includes(name)).map(({ symbol }) => symbol)
  )
  expect(named(all.filter(({ symbol, has }) => has('since') === old.has(symbol)))).toEqual([])
})

test('the links in the pages lead to files and headings', () => {
  expect(deadLinks(pages)).toEqual([])
})

test('the files that the page on the architecture names exist', () => {
  const paths = readFileSync('docs/architecture.md', 'utf8').match(/(?<=`)(?:src|test)\/[\w./-]+(?=`)/g) ?? []
  expect(paths).toContain('src/core/tree/node.ts')
  expect(paths.filter((path) => !existsSync(path))).toEqual([])
})
