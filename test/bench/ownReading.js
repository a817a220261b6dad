// Passes over all of a program's own nested data, beside recursions written by hand, tree-visit and xe-utils.
import { createRequire } from 'node:module'
import { changes, childrenOf, digest, eachOf, itemsOf, ours, SIZE } from './ownForest.js'
import { mix, OURS, shuffled } from './shapes.js'

const require = createRequire(import.meta.url)
const HAND = 'by hand'

/** Gives `use` the module and a shape. */
const withOurs = (use) => async () => {
  const { OwnForest, shape } = await ours()
  return use(OwnForest, shape)
}
/** tree-visit takes one root, and so does every input here. */
const withTreeVisit = (use) => () => use(require('tree-visit'))
const withXeUtils = (use) => () => use(require('xe-utils'))

/** Each job has the loaders of its contenders, and makes the timed run from what they load. */
const jobs = {
  toArray: {
    target: 0.7,
    loaders: {
      [OURS]: withOurs((OwnForest, shape) => OwnForest.toArray(shape)),
      [HAND]: () => {
        const pushAll = (items, all) => {
          for (const item of items) {
            all.push(item)
            if (item.children) pushAll(item.children, all)
          }
          return all
        }
        return (roots) => pushAll(roots, [])
      },
      'tree-visit': withTreeVisit(
        ({ flat }) =>
          ([root]) =>
            flat(root, { getChildren: childrenOf })
      ),
      'xe-utils': withXeUtils(
        ({ toTreeArray }) =>
          (roots) =>
            toTreeArray(roots, { updated: false })
      )
    },
    contender: (toArray) => {
      const roots = itemsOf(SIZE)
      return { run: () => toArray(roots), answer: (items) => items.reduce((sum, { id }) => mix(sum, id), 0) }
    }
  },

  'keepMatches of 1%': {
    target: 0.7,
    loaders: {
      [OURS]: withOurs(
        (OwnForest, shape) => (roots, matches) => OwnForest.keepMatches(shape)(matches)(roots)
      ),
      [HAND]: () =>
        function search(items, matches) {
          const kept = []
          for (const item of items) {
            const children = item.children && search(item.children, matches)
            if (matches(item) || children?.length) kept.push(children ? { ...item, children } : item)
          }
          return kept
        },
      'tree-visit': withTreeVisit(({ flatMap }) => ([root], matches) => [
        flatMap(root, {
          getChildren: childrenOf,
          transform: (item, children) => (matches(item) || children.length > 0 ? [{ ...item, children }] : [])
        })
      ]),
      'xe-utils': withXeUtils(
        ({ searchTree }) =>
          (roots, matches) =>
            searchTree(roots, matches, { isEvery: true })
      )
    },
    contender: (search) =>
      withVariants(search, [
        (item) => item.id % 100 === 7,
        (item) => item.hours === 3,
        (item) => item.id > 900,
        (item) => item.id + item.hours === 50
      ])
  },

  'fold into another type': {
    target: 0.8,
    loaders: {
      [OURS]: withOurs((OwnForest, shape) => (roots, f) => OwnForest.fold(shape)(f)(roots)),
      [HAND]: () =>
        function convert(items, f) {
          return items.map((item) => f(item, item.children ? convert(item.children, f) : []))
        },
      'tree-visit': withTreeVisit(({ map }) => ([root], transform) => [
        map(root, { getChildren: childrenOf, transform })
      ]),
      // It overwrites the empty list of a node that has children.
      'xe-utils': withXeUtils(
        ({ mapTree }) =>
          (roots, f) =>
            mapTree(roots, (item) => f(item, []), { mapChildren: 'choices' })
      )
    },
    contender: (fold) => {
      const digestOf = (list) =>
        list.reduce((sum, { value, choices }) => mix(mix(sum, value), digestOf(choices)), 0)
      const makers = [
        (item, choices) => ({ value: item.id, choices }),
        (item, choices) => ({ value: item.hours, choices }),
        (item, choices) => ({ label: `${item.id}`, choices }),
        (item, choices) => ({ item, choices })
      ]
      return { ...withVariants(fold, makers), answer: digestOf }
    }
  },

  map: {
    loaders: {
      [OURS]: withOurs((OwnForest, shape) => (roots, f) => OwnForest.map(shape)(f)(roots)),
      'tree-visit': withTreeVisit(({ map }) => ([root], f) => [
        map(root, {
          getChildren: childrenOf,
          transform: (item, children) => f(item.children ? { ...item, children } : item)
        })
      ]),
      'xe-utils': withXeUtils(
        ({ mapTree }) =>
          (roots, f) =>
            mapTree(roots, f)
      )
    },
    contender: (map) => withVariants(map, changes)
  },

  // Neither peer has a sort of nested nodes, so each sorts in its `map`.
  sortChildren: {
    loaders: {
      [OURS]: withOurs(
        (OwnForest, shape) => (roots, compare) => OwnForest.sortChildren(shape)({ compare })(roots)
      ),
      'tree-visit': withTreeVisit(({ map }) => ([root], compare) => [
        map(root, {
          getChildren: childrenOf,
          transform: (item, children) =>
            item.children ? { ...item, children: children.sort(compare) } : item
        })
      ]),
      'xe-utils': withXeUtils(({ eachTree, mapTree }) => (roots, compare) => {
        const copy = mapTree(roots, (item) => ({ ...item }))
        eachTree(copy, (item) => item.children?.sort(compare))
        return copy
      })
    },
    contender: (sort) =>
      withVariants(sort, [
        (a, b) => Math.sign(b.hours - a.hours),
        (a, b) => Math.sign(a.hours - b.hours),
        (a, b) => Math.sign(b.id - a.id),
        (a, b) => Math.sign((a.id % 7) - (b.id % 7))
      ])
  },

  'toOwnForest, serial ids': nesting((id) => id),
  'toOwnForest, string ids': nesting((id) => `item-${id}`)
}

/** The first callback is timed. The others warm up on a small forest. */
function withVariants(pass, callbacks) {
  const roots = itemsOf(SIZE)
  const small = itemsOf(1000)
  return { run: (variant) => pass(variant === 0 ? roots : small, callbacks[variant]), answer: digest }
}

/** The rows come in a shuffled order, and each becomes a copy with children. */
function nesting(keyOf) {
  const makers = [
    (row, children) => ({ ...row, children }),
    (row, children) => ({ row, children }),
    (row, children) => ({ id: row.id, children }),
    (row, children) => ({ children, hours: row.hours })
  ]
  return {
    target: 1.2,
    loaders: {
      [OURS]: async () => {
        const { toOwnForest } = await import('fp-ts-trees/Rows')
        return (rows, make) =>
          toOwnForest({ id: (row) => row.key, parentId: (row) => row.parent, make })(rows).roots
      },
      [HAND]: () => (rows, make) => {
        const nodes = new Map()
        for (const row of rows) nodes.set(row.key, make(row, []))
        const roots = []
        for (const row of rows)
          (row.parent === null ? roots : nodes.get(row.parent).children).push(nodes.get(row.key))
        return roots
      },
      // It changes the rows that it gets, so it gets copies.
      'xe-utils': withXeUtils(
        ({ toArrayTree }) =>
          (rows) =>
            toArrayTree(
              rows.map((row) => ({ ...row })),
              { key: 'key', parentKey: 'parent' }
            )
      )
    },
    contender: (nest) => {
      const rowsOf = (items, parent) =>
        items.flatMap(({ id, hours, children = [] }) => [
          { id, hours, key: keyOf(id), parent },
          ...rowsOf(children, keyOf(id))
        ])
      const rows = shuffled(rowsOf(itemsOf(SIZE), null), 3)
      const small = rowsOf(itemsOf(1000), null)
      return { run: (variant) => nest(variant === 0 ? rows : small, makers[variant]), answer: digest }
    }
  }
}

export const ownReading = Object.entries(jobs).flatMap(([name, { target, loaders, contender }]) => {
  const { [HAND]: byHand, ...libraries } = loaders
  const lines = [
    { name: `own ${name}, beside libraries`, target: 1, contenders: eachOf(libraries, contender) }
  ]
  if (byHand)
    lines.unshift({
      name: `own ${name}, beside code by hand`,
      target,
      contenders: eachOf({ [OURS]: loaders[OURS], [HAND]: byHand }, contender)
    })
  return lines.map((line) => ({ ...line, sampleMs: 200 }))
})
