// Rewrites of real syntax trees, beside the same rewrites through zimmerframe and unist-util-visit.
import { readFileSync } from 'node:fs'
import { parse } from 'acorn'
import { generate } from 'astring'
import type * as Es from 'estree'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Rewrite from 'fp-ts-trees/Rewrite'
import type { Nodes } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toMarkdown } from 'mdast-util-to-markdown'
import { SKIP, visit } from 'unist-util-visit'
import { describe, expect, test } from 'vitest'
import { walk } from 'zimmerframe'
import { deepFreeze, getLeft, getRight, getSome } from '../support/trees.js'

describe('ESTree', () => {
  const isNode = (u: object): u is Es.Node => 'type' in u
  const estree = Rewrite.multiFieldShape(isNode, { isOptional: (_, field) => field === 'alternate' })
  const read = (code: string) =>
    deepFreeze(parse(code, { ecmaVersion: 'latest', sourceType: 'module' })) as Es.Node
  const print = (node: Es.Node) => generate(node).replace(/\s+/g, ' ').trim()
  const isNamed = (name: string) => (node: Es.Node) => node.type === 'Identifier' && node.name === name
  const isDebugger = (node: Es.Node) => node.type === 'DebuggerStatement'
  const replacing = (isMatch: (node: Es.Node) => boolean, copies: number) =>
    Rewrite.transform(estree)({ rule: (node) => (isMatch(node) ? O.some(Array(copies).fill(node)) : O.none) })

  test('a rule knows its field and index, even where one object stands in two fields', () => {
    const places: Array<string> = []
    const rename = Rewrite.transform(estree)({
      rule: (node, { field, index }) => {
        if (node.type === 'Program') places.push(`${field._tag} ${index}`)
        if (!isNamed('a')(node)) return O.none
        places.push(`${getSome(field)} ${index}`)
        return getSome(field) === 'imported' ? O.none : O.some([{ ...node, name: 'b' }])
      }
    })
    expect(print(getRight(rename(read('import {a} from "m"; f(1, a)'))))).toBe(
      'import {a as b} from "m"; f(1, b);'
    )
    expect(places).toEqual(['imported 0', 'local 1', 'arguments 2', 'None 0'])
  })

  test('fields that are inherited or hold no node are passed over, and no field is optional by default', () => {
    type Node = { type: string; [field: string]: unknown }
    const shape = Rewrite.multiFieldShape((u): u is Node => 'type' in u)
    const replace = (nodes: Array<Node>) =>
      Rewrite.transform(shape)({ rule: ({ type }) => (type === 'old' ? O.some(nodes) : O.none) })
    const own = { type: 'top', id: null, range: { start: 0 }, body: { type: 'old' } }
    expect(getRight(replace([{ type: 'new' }])(own))).toEqual({ ...own, body: { type: 'new' } })
    expect(getLeft(replace([])(own))).toMatchObject({ field: 'body', count: 0 })
    expect(shape.children(Object.create(own))).toEqual([])
  })

  test('a list shortens and grows, and keeps its holes', () => {
    expect(print(getRight(replacing(isNamed('b'), 0)(read('function f(a, b) {}'))))).toBe('function f(a) {}')
    expect(print(getRight(replacing(isNamed('b'), 2)(read('[a, , b]'))))).toBe('[a, , b, b];')
  })

  test('a child never slides into another field', () => {
    const program = read('if (a) debugger; else launch()')
    for (const count of [0, 2])
      expect(getLeft(replacing(isDebugger, count)(program))).toMatchObject({
        _tag: 'DoesNotFit',
        node: { type: 'IfStatement' },
        field: 'consequent',
        count
      })
    expect(getLeft(Rewrite.filter(estree)((node) => !isDebugger(node))(program)).message).toContain(
      '"consequent"'
    )
  })

  test('an optional field is emptied, by transform and by filter', () => {
    const program = read('if (a) launch(); else debugger; debugger')
    expect(print(getRight(replacing(isDebugger, 0)(program)))).toBe('if (a) launch();')
    expect(print(getSome(getRight(Rewrite.filter(estree)((node) => !isDebugger(node))(program))))).toBe(
      'if (a) launch();'
    )
  })

  test('fields names the fields to visit, and so leaves parent pointers alone', () => {
    type Item = { left?: Item; right?: Item; parent?: Item }
    const top: Item = {}
    Object.assign(top, { right: { parent: top }, left: { parent: top } })
    const shape = Rewrite.multiFieldShape<Item>(() => true, { fields: () => ['left', 'right'] })
    expect([...Rewrite.preOrder(shape)(top)].map((item) => [top, top.left, top.right].indexOf(item))).toEqual(
      [0, 1, 2]
    )
  })

  test.each(['acorn/dist/acorn.mjs', 'immer/dist/immer.mjs'])(
    'on %s, the output is that of zimmerframe',
    (file) => {
      const program = read(readFileSync(`node_modules/${file}`, 'utf8'))
      // zimmerframe cannot copy a frozen node.
      const thawed = structuredClone(program)
      const rename = (node: Es.Identifier, depth: number): Es.Node => ({
        ...node,
        name: `${node.name}_${depth}`
      })
      const copiesOf = (node: Es.Node) =>
        node.type === 'ThrowStatement' ? 0 : node.type === 'ReturnStatement' ? 2 : 1

      // Names get the depth of their function, loops are skipped, and blocks lose their throws and double their returns.
      const ours = Rewrite.transform(estree)({
        state: 0,
        inherit: (node, { state }) => state + Number(node.type.includes('Function')),
        descend: (node) => node.type !== 'ForStatement',
        rule: (node, { state, parent }) => {
          if (node.type === 'Identifier') return O.some([rename(node, state)])
          return O.toUndefined(parent)?.type === 'BlockStatement'
            ? O.some(Array(copiesOf(node)).fill(node))
            : O.none
        }
      })(program)
      const theirs = walk(
        thawed,
        { depth: 0 },
        {
          _: (node, { state, next }) => {
            if (node.type === 'Identifier') return rename(node, state.depth)
            if (node.type === 'ForStatement') return node
            const result = next({ depth: state.depth + Number(node.type.includes('Function')) }) ?? node
            if (result.type !== 'BlockStatement') return result
            return {
              ...result,
              body: result.body.flatMap((statement) => Array(copiesOf(statement)).fill(statement))
            }
          }
        }
      )
      expect(generate(getRight(ours)) === generate(theirs)).toBe(true)
      expect(generate(theirs) === generate(program)).toBe(false)

      const negate = (node: Es.Node): Es.Node | undefined =>
        node.type === 'Literal' && typeof node.value === 'boolean'
          ? { type: 'Literal', value: !node.value }
          : undefined
      const negated = Rewrite.bottomUp(estree)(O.fromNullableK(negate))(program)
      expect(generate(negated) === generate(walk(thawed, null, { Literal: negate }))).toBe(true)
      const before = new Set(Rewrite.preOrder(estree)(program))
      expect([...Rewrite.preOrder(estree)(negated)].filter((node) => !before.has(node)).length).toBeLessThan(
        before.size / 5
      )
    }
  )
})

describe('mdast', () => {
  const mdast = Rewrite.fieldShape<Nodes>('children')
  const tidy = Rewrite.transform(mdast)({
    descend: (node) => node.type !== 'heading',
    rule: (node, { ancestors }) => {
      if (node.type === 'link') return O.some(node.children)
      if (node.type === 'text' && node.value === 'secret') return O.some([])
      return node.type === 'inlineCode' && ancestors.some(({ type }) => type === 'listItem')
        ? O.some([])
        : O.none
    }
  })

  test('a removed only child stays away, and no text gains children', () => {
    const [paragraph] = (
      getRight(tidy(deepFreeze(fromMarkdown('**secret** [a *b*](c)')))) as Nodes & { children: Array<Nodes> }
    ).children
    expect(paragraph).toMatchObject({
      children: [{ type: 'strong', children: [] }, { value: ' ' }, { value: 'a ' }, { type: 'emphasis' }]
    })
    expect(
      pipe(
        paragraph!,
        Rewrite.findAll(mdast)((node) => node.type === 'text' && 'children' in node)
      )
    ).toEqual([])
  })

  test.each(['acorn/CHANGELOG.md', 'mdast-util-to-markdown/readme.md'])(
    'on %s, the output is that of unist-util-visit',
    (file) => {
      const page = fromMarkdown(readFileSync(`node_modules/${file}`, 'utf8'))
      const theirs = structuredClone(page)
      visit(theirs, 'listItem', (item) => {
        visit(item, (node, index, parent) => {
          if (node.type === 'heading') return SKIP
          if (node.type !== 'inlineCode') return undefined
          parent!.children.splice(index!, 1)
          return index
        })
      })
      visit(theirs, (node, index, parent) => {
        if (node.type === 'heading') return SKIP
        if (node.type !== 'link') return undefined
        parent!.children.splice(index!, 1, ...node.children)
        return index
      })
      expect(toMarkdown(getRight(tidy(deepFreeze(page))))).toBe(toMarkdown(theirs))
      expect(toMarkdown(theirs)).not.toBe(toMarkdown(page))
    }
  )
})
