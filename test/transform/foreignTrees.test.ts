// The trees of other tools, with their lists of lists, tokens and links to parents.
import { KEYS } from 'eslint-visitor-keys'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { Rewrite, Tree as T } from 'fp-ts-trees'
import postcss from 'postcss'
import { parser } from 'typescript-eslint'
import { expect, test } from 'vitest'
import { getRight } from '../support/trees.js'

type Node = { type: string; [field: string]: unknown }
const isNode = (u: object): u is Node => 'type' in u
const namesIn = (shape: Rewrite.ReadShape<Node>, root: Node) =>
  Array.from(Rewrite.preOrder(shape)(root)).flatMap(({ name }) => name ?? [])

test.each([isNode, () => true])('lists of lists are walked, and stay lists (%#)', (accepts) => {
  const [shape, kept] = [Rewrite.multiFieldShape<Node>(accepts), [{ type: 'Rule' }]]
  const list = { type: 'List', c: [[{ type: 'Para' }, 1], kept] }
  const split = Rewrite.transform(shape)({
    rule: ({ type }, { field }) => (type === 'Para' ? O.some([{ type: 'A', field }, { type: 'B' }]) : O.none)
  })
  const result = getRight(split(list))
  expect(result).toStrictEqual({
    type: 'List',
    c: [[{ type: 'A', field: O.some('c') }, { type: 'B' }, 1], kept]
  })
  expect((result['c'] as Array<unknown>)[1]).toBe(kept)
})

test('with the fields of eslint-visitor-keys, the nodes of typescript-eslint come in the order of the source', () => {
  const { ast } = parser.parseForESLint('if (a) b; else c')
  const shape = Rewrite.multiFieldShape(isNode, { fields: ({ type }) => KEYS[type] ?? [] })
  expect(namesIn(shape, ast as Node)).toEqual(['a', 'b', 'c'])
})

test('a link to the parent is no child, also in a result and from the middle of a tree', () => {
  const shape = Rewrite.multiFieldShape(isNode)
  const program = parser.parseForESLint('f(a, -b)').ast as Node
  const nodes = Array.from(Rewrite.preOrder(shape)(program))
  for (const [parent, children] of nodes.map((node) => [node, shape.children(node)] as const))
    for (const child of children) child['parent'] = parent
  expect(Array.from(Rewrite.preOrder(shape)(program)).length).toBe(nodes.length)
  expect(
    namesIn(
      shape,
      nodes.find(({ type }) => type === 'UnaryExpression')!
    )
  ).toEqual(['b'])
  const renamed = Rewrite.bottomUp(shape)((node) =>
    node['name'] === 'b' ? O.some({ ...node, name: 'c' }) : O.none
  )(program)
  expect(namesIn(shape, renamed).sort()).toEqual(['a', 'c', 'f'])
  expect(namesIn(shape, { type: 'Class', parent: { type: 'Name', name: 'Base' } })).toEqual(['Base'])
})

test('replacements that add up to the same list give the input itself', () => {
  const [a, b] = [{ type: 'a' }, { type: 'b' }]
  const root: Node = { type: 'r', list: [a, b] }
  const rule = (node: Node) => (node === a ? O.some([]) : node === b ? O.some([a, b]) : O.none)
  for (const shape of [Rewrite.multiFieldShape(isNode), Rewrite.fieldShape<Node>('list')])
    expect(getRight(Rewrite.transform(shape)({ rule })(root))).toBe(root)
})

test('the clone of a rewritten PostCSS tree can be changed without changing the input', () => {
  const input = postcss.parse('a{top:0;left:0}b{top:1px}')
  const result = Rewrite.bottomUp(Rewrite.fieldShape<postcss.Container>('nodes'))((node) =>
    'value' in node && node.value === '1px' ? O.some(Object.assign(node.clone(), { value: '2px' })) : O.none
  )(input).clone()
  result.walkDecls('left', (declaration) => void declaration.remove())
  expect([input, result].map(String)).toEqual(['a{top:0;left:0}b{top:1px}', 'a{top:0}b{top:2px}'])
})

test('after a rule of bottomUpPar throws, no rule starts, and those that run are awaited', async () => {
  const log: Array<string> = []
  const run = Rewrite.bottomUpPar(Rewrite.treeShape<string>())(
    ({ value }) => {
      if (value === 'bad') throw new Error(value)
      return () => new Promise((done) => setTimeout(done)).then(() => (log.push(value), E.right(O.none)))
    },
    { concurrency: 3 }
  )
  await expect(run(T.make('r', ['slow', 'bad', 'late', 'later'].map(T.leaf)))()).rejects.toThrow('bad')
  expect(log).toEqual(['slow'])
})

test('nodes may be arrays themselves, and data may be arrays that are very deep or contain themselves', () => {
  const tuples = Rewrite.multiFieldShape<Array<unknown>>(Array.isArray, { fields: () => ['1'] })
  const shout = Rewrite.bottomUp(tuples)((node) => O.some(node.with(0, String(node[0]).toUpperCase())))
  expect(shout(['ul', [['li', []]]])).toStrictEqual(['UL', [['LI', []]]])
  const cyclic: Array<unknown> = []
  cyclic.push(cyclic, cyclic)
  const deep = Array.from({ length: 20_000 }).reduce((inner) => [inner], { type: 'Name', name: 'a' })
  expect(namesIn(Rewrite.multiFieldShape(isNode), { type: 'Literal', cyclic, deep })).toEqual(['a'])
})

test('a child in a field called __proto__ is replaced, and sets no prototype', () => {
  const root: Node = JSON.parse('{ "type": "r", "__proto__": { "type": "a" } }')
  const rename = Rewrite.bottomUp(Rewrite.multiFieldShape(isNode))((node) =>
    node.type === 'a' ? O.some({ type: 'b' }) : O.none
  )
  expect(JSON.stringify(rename(root))).toBe('{"type":"r","__proto__":{"type":"b"}}')
})
