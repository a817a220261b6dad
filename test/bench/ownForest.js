// Edits of a program's own nested data, beside tree-visit, immer and recursions written by hand.
import { createRequire } from 'node:module'
import { count, grow, mix, OURS, pathsIn } from './shapes.js'

const require = createRequire(import.meta.url)
export const SIZE = 200_000

/** A leaf has no list, as in most programs. */
export const itemsOf = (size) => [
  grow('bushy', size, (id, children) =>
    children.length > 0 ? { id, hours: id % 40, children } : { id, hours: id % 40 }
  )
]
export const childrenOf = (item) => item.children ?? []
export const digest = (items) =>
  items.reduce((sum, item) => mix(mix(sum, item.id + item.hours), digest(childrenOf(item))), 0)
const leafPaths = (size, amount) =>
  pathsIn(
    grow('bushy', size, (_, children) => ({ children })),
    amount
  ).map((path) => [0, ...path])

export const changes = [
  (item) => ({ ...item, hours: item.hours + 1 }),
  (item) => ({ ...item, hours: 0 }),
  (item) => ({ ...item, hours: 2 * item.hours }),
  (item) => ({ ...item, hours: item.id })
]

export const ours = async () => {
  const OwnForest = await import('fp-ts-trees/OwnForest')
  return { OwnForest, shape: OwnForest.fieldShape('children') }
}

const immer = () => {
  process.env.NODE_ENV = 'production'
  const { produce, setAutoFreeze } = require('immer')
  setAutoFreeze(false)
  return produce
}

/** The list that holds the node at `path`. */
const listAt = (roots, path) => path.slice(0, -1).reduce((list, index) => list[index].children, roots)

// Each editor has the same verbs. `insert` and `move` put a node before the one at a path.
const editors = {
  [OURS]: async () => {
    const { OwnForest, shape } = await ours()
    const modify = (roots, at, f) => OwnForest.modifyAt(shape)(at, f)(roots).value
    return {
      modify,
      modifyFirst: modify,
      insert: (roots, path, node) => OwnForest.insertAt(shape)({ before: path }, node)(roots).value,
      delete: (roots, path) => OwnForest.deleteAt(shape)(path)(roots).value,
      move: (roots, from, to) => OwnForest.move(shape)(from, { before: to })(roots).right
    }
  },
  'tree-visit': () => {
    const { access, findPath, insert, move, remove, replace } = require('tree-visit')
    const options = { getChildren: childrenOf, create: (node, children) => ({ ...node, children }) }
    // It takes one root.
    const top = (children) => ({ id: -1, hours: 0, children })
    const modify = (roots, path, f) =>
      replace(top(roots), { ...options, path, node: f(access(top(roots), path, options)) }).children
    return {
      modify,
      modifyFirst: (roots, predicate, f) => modify(roots, findPath(top(roots), { ...options, predicate }), f),
      insert: (roots, path, node) => insert(top(roots), { ...options, path, nodes: [node] }).children,
      delete: (roots, path) => remove(top(roots), { ...options, paths: [path] }).children,
      move: (roots, from, to) => move(top(roots), { ...options, paths: [from], to }).children
    }
  },
  immer: () => {
    const produce = immer()
    const inList = (roots, path, edit) =>
      produce(roots, (draft) => void edit(listAt(draft, path), path.at(-1)))
    const replaceIn = (list, index, f) => list.splice(index, 1, f(list[index]))
    const replaceFirst = (list, matches, f) =>
      list.some((item, index) =>
        matches(item) ? replaceIn(list, index, f) : replaceFirst(childrenOf(item), matches, f)
      )
    return {
      modify: (roots, path, f) => inList(roots, path, (list, index) => replaceIn(list, index, f)),
      modifyFirst: (roots, matches, f) => produce(roots, (draft) => void replaceFirst(draft, matches, f)),
      insert: (roots, path, node) => inList(roots, path, (list, index) => list.splice(index, 0, node)),
      delete: (roots, path) => inList(roots, path, (list, index) => list.splice(index, 1)),
      move: (roots, from, to) =>
        produce(roots, (draft) => {
          const target = listAt(draft, to)
          target.splice(to.at(-1), 0, ...listAt(draft, from).splice(from.at(-1), 1))
        })
    }
  }
}

/** It stops at its match, and copies only the path. */
const modifyByHand = (items, matches, f) => {
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (matches(item)) return items.with(index, f(item))
    const children = item.children && modifyByHand(item.children, matches, f)
    if (children) return items.with(index, { ...item, children })
  }
  return undefined
}

export const eachOf = (loaders, contender) =>
  Object.fromEntries(
    Object.entries(loaders).map(([name, load]) => [name, async () => contender(await load())])
  )

/** The match is the node halfway through. */
const searching = ({ modifyFirst }) => {
  const roots = itemsOf(SIZE)
  const small = itemsOf(1000)
  const matches = [
    (item) => item.id === SIZE / 2,
    (item) => item.id === 900,
    (item) => item.id > 800,
    (item) => item.id + item.hours > 700
  ]
  const run = (variant) => modifyFirst(variant === 0 ? roots : small, matches[variant], changes[variant])
  return { run, answer: digest }
}

/** A program with many kinds of node, each with a shape of its own, beside a recursion written for the one timed search. */
const amongManyShapes = async () => {
  const { OwnForest, shape } = await ours()
  const others = ['items', 'nodes', 'entries', 'replies', 'parts', 'rows'].map((field, kind) => {
    const own =
      kind % 2 === 0
        ? OwnForest.fieldShape(field)
        : { children: new Function('node', `return node.${field}`) }
    const roots = [grow('bushy', 1000, (id, children) => ({ [`own${kind}`]: kind, id, [field]: children }))]
    const matches = new Function('node', `return node.id + node.own${kind} === 900`)
    return (verb) => OwnForest[verb](own)(matches)(roots)
  })
  return (verb) => {
    const roots = itemsOf(SIZE)
    const run = () => OwnForest[verb](shape)((item) => item.id === SIZE / 2)(roots).value.id
    return { run, warm: (variant) => (variant === 0 ? run() : others.map((search) => search(verb))) }
  }
}

const findById = (items, id) => {
  for (const item of items) {
    if (item.id === id) return item
    const found = item.children && findById(item.children, id)
    if (found) return found
  }
  return undefined
}

const searchAmongMany = (verb) => ({
  name: `own ${verb} among many shapes`,
  contenders: {
    [OURS]: async () => (await amongManyShapes())(verb),
    'an inlined recursion': () => {
      const roots = itemsOf(SIZE)
      return { run: () => findById(roots, SIZE / 2).id }
    }
  }
})

const pathEdits = {
  insert: (editor, roots, path) => editor.insert(roots, path, { id: -2, hours: 0 }),
  modify: (editor, roots, path, _, variant) => editor.modify(roots, path, changes[variant]),
  delete: (editor, roots, path) => editor.delete(roots, path),
  move: (editor, roots, path, other) => editor.move(roots, path, other)
}

/** 200 edits of the same version, each at another leaf. */
const byPath = (verb, size) => (editor) => {
  const roots = itemsOf(size)
  const paths = leafPaths(size, 201)
  return {
    run: (variant) =>
      paths.slice(1).map((path, turn) => pathEdits[verb](editor, roots, path, paths[turn], variant)),
    answer: (versions) => digest(versions.at(-1))
  }
}

const growth = (verb) => {
  const at = (size) => async () => ({
    ...byPath(verb, size)(await editors[OURS]()),
    answer: () => 'not comparable'
  })
  return {
    name: `own growth, ${verb} by path at 1,000,000`,
    target: 1 / 2,
    contenders: { [OURS]: at(1_000_000), [`itself at ${count(SIZE)}`]: at(SIZE) }
  }
}

const filterByHand = (items, keep) =>
  items
    .filter(keep)
    .map((item) => ({ ...item, children: item.children && filterByHand(item.children, keep) }))

/** Exactly 1% of the nodes go. They are leaves, spread evenly. */
const filtering = (filter) => {
  const roots = itemsOf(SIZE)
  const leavesOf = (items) => items.flatMap((item) => (item.children ? leavesOf(item.children) : item))
  const leaves = leavesOf(roots)
  for (let turn = 0; turn < SIZE / 100; turn++)
    leaves[Math.floor((turn * leaves.length * 100) / SIZE)].hours = -1
  const keeps = [(item) => item.hours >= 0, (item) => item.id !== 7, (item) => item.hours < 99, () => true]
  return { run: (variant) => filter(roots, keeps[variant]), answer: digest }
}

const totals = [
  (item, below) => below.reduce((sum, hours) => sum + hours, item.hours),
  (item, below) => below.length + item.id,
  (item, below) => Math.max(item.hours, ...below),
  (item) => item.id
]

/** Each run edits one more leaf and totals the hours. The edit is on the clock too. */
const viewing = (editorName) => {
  const contender = (stagesOf) => async () => {
    const { modify } = await editors[editorName]()
    const { shape } = await ours()
    const [toForest, scanUp] = await stagesOf()
    const viewOf = (variant) => {
      const stages = [toForest(shape), scanUp(totals[variant])]
      return (items) => stages[1](stages[0](items))
    }
    const view = viewOf(0)
    const small = itemsOf(1000)
    const paths = leafPaths(SIZE, 1000)
    const copy = (item) => ({ ...item })
    let roots = itemsOf(SIZE)
    let edits = 0
    const run = () => {
      roots = modify(roots, paths[edits++ % paths.length], copy)
      return view(roots)
    }
    run()
    return {
      run,
      warm: (variant) => (variant === 0 ? run() : viewOf(variant)(small)),
      answer: ([root]) => root.value
    }
  }
  return {
    [OURS]: contender(async () => {
      const Memo = await import('fp-ts-trees/Memo')
      return [Memo.toForest, Memo.scanUp]
    }),
    'plain functions': contender(async () => {
      const { Forest, OwnForest } = await import('fp-ts-trees')
      return [OwnForest.toForest, Forest.scanUp]
    })
  }
}

export const ownForest = [
  {
    name: 'own modify by predicate, beside a recursion',
    target: 1 / 2,
    contenders: eachOf({ [OURS]: editors[OURS], 'by hand': () => ({ modifyFirst: modifyByHand }) }, searching)
  },
  { name: 'own modify by predicate, beside libraries', target: 3, contenders: eachOf(editors, searching) },
  ...['lookup', 'findFirst'].map(searchAmongMany),
  ...Object.keys(pathEdits).flatMap((verb) => [
    { name: `own ${verb} by path`, target: 1, contenders: eachOf(editors, byPath(verb, SIZE)) },
    growth(verb)
  ]),
  {
    name: 'own filter of 1%',
    target: 3,
    contenders: eachOf(
      {
        [OURS]: async () => {
          const { OwnForest, shape } = await ours()
          return (roots, keep) => OwnForest.filter(shape)(keep)(roots)
        },
        'by hand': () => filterByHand
      },
      filtering
    )
  },
  { name: 'own view after an edit', target: 1000, sampleMs: 200, contenders: viewing(OURS) },
  { name: 'own view after an edit by immer', target: 1000, sampleMs: 200, contenders: viewing('immer') }
]
