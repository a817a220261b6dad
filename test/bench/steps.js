// Grouping, rewriting a syntax tree, and a keyed forest.
import { grow, mix, OURS, random, shuffled } from './shapes.js'

const SIZE = 200_000

const salesOf = () => {
  const next = random(1)
  const sale = () => ({
    region: `region ${next(10)}`,
    city: `city ${next(50)}`,
    product: next(20),
    amount: next(100)
  })
  return JSON.parse(JSON.stringify(Array.from({ length: SIZE }, sale)))
}

const groupings = [
  [(sale) => sale.region, (sale) => sale.city, (sale) => sale.product],
  [(sale) => sale.city],
  [(sale) => sale.amount, ({ region }) => region],
  [({ product }) => product]
]

const groupLine = {
  name: 'groupBy 200,000',
  target: 1,
  contenders: {
    [OURS]: async () => {
      const [Rows, sales] = [await import('fp-ts-trees/Rows'), salesOf()]
      const digest = (forest) =>
        forest.reduce(
          (sum, { value, children }) => mix(sum, children.length > 0 ? digest(children) : value.rows.length),
          0
        )
      return { run: (variant) => Rows.groupBy(groupings[variant])(sales), answer: digest }
    },
    'd3 group and hierarchy': async () => {
      const [{ group }, { hierarchy }, sales] = [
        await import('d3-array'),
        await import('d3-hierarchy'),
        salesOf()
      ]
      const digest = ({ children }) =>
        children.reduce((sum, node) => mix(sum, node.children ? digest(node) : node.data[1].length), 0)
      // It stops at the groups, as ours does. By default d3 would make a node for each row too.
      const below = ([, content]) => (content instanceof Map ? content : undefined)
      return {
        run: (variant) => hierarchy([undefined, group(sales, ...groupings[variant])], below),
        answer: digest
      }
    }
  }
}

/** Nodes of several kinds, with single fields and lists, as a parser gives them. */
const syntaxTree = () =>
  JSON.parse(
    JSON.stringify(
      grow('bushy', SIZE, (start, [first, second, ...rest]) => {
        const span = { start, end: start + 1 }
        if (!first)
          return start % 2
            ? { type: 'Identifier', ...span, name: `x${start % 20}` }
            : { type: 'Literal', ...span, value: start }
        if (!second) return { type: 'UnaryExpression', ...span, operator: '-', argument: first }
        return rest.length === 0
          ? { type: 'BinaryExpression', ...span, left: first, operator: '+', right: second }
          : { type: 'CallExpression', ...span, callee: first, arguments: [second, ...rest], optional: false }
      })
    )
  )

/** The first changes one node in twenty. */
const renames = [
  (node) => (node.name === 'x1' ? { ...node, name: 'y' } : undefined),
  (node) => (node.value === 4 ? { ...node, value: 5 } : undefined),
  (node) => (node.name === 'x3' ? { type: 'Literal', value: 0 } : undefined),
  () => undefined
]

const rewriteLine = (name, ours) => {
  const answer = (tree) => JSON.stringify(tree).split('"y"').length
  return {
    name: `rewrite ${name} 200,000`,
    target: 2,
    contenders: {
      [OURS]: async () => {
        const [Rewrite, tree] = [await import('fp-ts-trees/Rewrite'), syntaxTree()]
        const shape = Rewrite.multiFieldShape((u) => typeof u.type === 'string')
        return { run: (variant) => ours(Rewrite, shape, renames[variant])(tree), answer }
      },
      zimmerframe: async () => {
        const [{ walk }, tree] = [await import('zimmerframe'), syntaxTree()]
        return {
          run: (variant) => walk(tree, 0, { Identifier: renames[variant], Literal: renames[variant] }),
          answer
        }
      }
    }
  }
}

const NONE = { _tag: 'None' }

const keyKinds = {
  number: (n) => n + 1,
  string: (n) => `id-${(Math.imul(n, 0x9e3779b1) >>> 0).toString(36)}`
}

/** The peer is a flat `Map` from key to value, which keeps no tree. The keys asked for are copies, as a user's are. */
const keyedLine = (action, kind) => {
  const toKey = keyKinds[kind]
  const wanted = () =>
    JSON.parse(
      JSON.stringify(
        shuffled(
          Array.from({ length: SIZE }, (_, n) => toKey(n)),
          3
        ).slice(0, 20_000)
      )
    )
  const valueOf = (n) => JSON.parse(JSON.stringify({ id: toKey(n), count: n }))
  const bump = (value) => ({ id: value.id, count: value.count + 1 })
  const contender = (keys, start, get, modify) => ({
    run: () => {
      const state = action === 'edit' ? keys.slice(0, 2000).reduce(modify, start) : start
      return keys
        .slice(0, action === 'edit' ? 10 : undefined)
        .reduce((sum, key) => mix(sum, get(state, key).count), 0)
    }
  })
  return {
    name: `keyed ${action} ${kind} 200,000`,
    target: action === 'lookup' ? 1 : undefined,
    contenders: {
      [OURS]: async () => {
        const [K, T] = [await import('fp-ts-trees/KeyedForest'), await import('fp-ts-trees/Tree')]
        const keyed = K.fromForest(({ id }) => id)([
          grow('bushy', SIZE, (n, children) => T.make(valueOf(n), children))
        ]).right
        return contender(
          wanted(),
          keyed,
          (state, key) => K.get(key)(state).value,
          (state, key) => K.modifyValueAt(key, bump)(state).right
        )
      },
      'Immutable Map': async () => {
        const { Map } = await import('immutable')
        const map = Map(Array.from({ length: SIZE }, (_, n) => valueOf(n)).map((value) => [value.id, value]))
        return contender(
          wanted(),
          map,
          (state, key) => state.get(key),
          (state, key) => state.update(key, bump)
        )
      }
    }
  }
}

export const steps = [
  groupLine,
  rewriteLine('bottomUp', (Rewrite, shape, rename) =>
    Rewrite.bottomUp(shape)((node) => {
      const value = rename(node)
      return value ? { _tag: 'Some', value } : NONE
    })
  ),
  rewriteLine('transform', (Rewrite, shape, rename) => (tree) => {
    const rule = (node) => {
      const value = rename(node)
      return value ? { _tag: 'Some', value: [value] } : NONE
    }
    return Rewrite.transform(shape)({ rule })(tree).right
  }),
  ...['lookup', 'edit'].flatMap((action) => Object.keys(keyKinds).map((kind) => keyedLine(action, kind)))
]
