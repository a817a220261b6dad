// A pipeline of four stages that remember, beside the same pipeline of plain functions.
import { count, grow, mix, OURS, pathsIn, shuffled } from './shapes.js'

const PLAIN = 'plain pipeline'

export const tasksOf = async (size) => {
  const F = await import('fp-ts-trees/Forest')
  const task = (id) => ({ id, name: `task ${id}`, hours: (Math.imul(id, 0x9e3779b1) >>> 8) % 40 })
  return [grow('bushy', size, (id, children) => F.make(task(id), children))]
}

/** `Stages` is `Memo` or `Forest`. Each variant has callbacks of its own. About half of the tasks are kept. */
export const pipelineOf = (Stages, variant) => {
  const total = (task, below) => below.reduce((sum, { hours }) => sum + hours, task.hours)
  const stages = [
    Stages.scanUp(
      [
        (task, below) => ({ id: task.id, name: task.name, hours: total(task, below) }),
        (task, below) => ({ id: task.id, name: task.name, hours: total(task, below) + 1 }),
        (task, below) => ({ id: task.id, name: task.name, hours: below.length }),
        (task) => task
      ][variant]
    ),
    Stages.keepMatches(
      [(t) => t.id % 3 === 0, (t) => t.hours > 20, (t) => t.id % 2 === 0, (t) => t.name.endsWith('1')][
        variant
      ]
    ),
    Stages.sortChildren({
      compare: [
        (a, b) => Math.sign(b.hours - a.hours),
        (a, b) => Math.sign(a.hours - b.hours),
        (a, b) => Math.sign(b.id - a.id),
        (a, b) => (a.name < b.name ? -1 : 1)
      ][variant]
    }),
    Stages.map(
      [
        (t) => ({ id: t.id, label: `${t.name} (${t.hours} h)` }),
        (t) => ({ id: t.id, label: t.name }),
        (t) => ({ id: t.hours, label: '' }),
        (t) => t
      ][variant]
    )
  ]
  return (forest) => stages.reduce((input, stage) => stage(input), forest)
}

const digest = (forest) =>
  forest.reduce(
    (sum, { value, children }) => mix(mix(sum, value.id + value.label.length), digest(children)),
    0
  )

const both = (contender) => ({
  [OURS]: async () => contender(await import('fp-ts-trees/Memo')),
  [PLAIN]: async () => contender(await import('fp-ts-trees/Forest'))
})

/**
 * Each run renames one more leaf, of 1,000 spread over the tree, and passes the new version to `view`. The edit is on
 * the clock too. The contenders do not make equally many edits, but a rename changes no label's length.
 */
export const editing = async (size, viewOf) => {
  const F = await import('fp-ts-trees/Forest')
  let forest = await tasksOf(size)
  const paths = pathsIn(forest[0], 1000).map((path) => [0, ...path])
  const [view, small] = [viewOf(0), await tasksOf(1000)]
  const rename = (task) => ({ ...task, name: `${task.name[0] === 't' ? 'T' : 't'}${task.name.slice(1)}` })
  let edits = 0
  const run = () => view((forest = F.modifyValueAt(paths[edits++ % paths.length], rename)(forest).value))
  run()
  return { run, warm: (variant) => (variant === 0 ? run() : viewOf(variant)(small)) }
}

const editLine = (size, target) => ({
  name: `memo edit ${count(size)}`,
  target,
  contenders: both(async (Stages) => ({
    ...(await editing(size, (variant) => pipelineOf(Stages, variant))),
    answer: digest
  }))
})

const editOf = (size) => async () => ({
  ...(await editLine(size).contenders[OURS]()),
  answer: () => 'not comparable'
})

const firstRun = (size) =>
  both(async (Stages) => {
    const small = await tasksOf(1000)
    let forest = await tasksOf(size)
    return {
      // A fresh forest each time: the engine gives an object its hash when it first becomes a key.
      reset: () => {
        forest = structuredClone(forest)
        globalThis.gc()
      },
      run: () => {
        const view = pipelineOf(Stages, 0)
        return { view, output: view(forest) }
      },
      warm: (variant) => pipelineOf(Stages, variant)(small),
      answer: ({ output }) => digest(output)
    }
  })

const windowLine = (size) => {
  const isOpen = [(t) => t.id % 50 !== 49, (t) => t.hours > 1, () => true, (t) => t.name !== '']
  const answer = (rows) => rows.map(({ value, depth }) => [value.id, depth])
  return {
    name: `memo window ${count(size)}`,
    target: 500,
    contenders: {
      [OURS]: async () => {
        const Memo = await import('fp-ts-trees/Memo')
        const viewOf = (variant) => {
          const visible = Memo.visible(isOpen[variant])
          return (forest) => {
            const rows = visible(forest)
            return rows.slice(rows.size >> 1, (rows.size >> 1) + 50)
          }
        }
        return { ...(await editing(size, viewOf)), answer }
      },
      walk: async () => {
        const F = await import('fp-ts-trees/Forest')
        const viewOf = (variant) => (forest) => {
          const rows = Array.from(F.walk({ descend: isOpen[variant] })(forest))
          return rows.slice(rows.length >> 1, (rows.length >> 1) + 50)
        }
        return { ...(await editing(size, viewOf)), answer }
      }
    }
  }
}

const collator = new Intl.Collator('en')
const ORDERS = {
  cheap: (a, b) => Math.sign(a.hours - b.hours),
  collator: (a, b) => Math.sign(collator.compare(a.name, b.name))
}

/** One parent over leaves in random order. Each run gives one leaf a new value object, and sorts. */
const wideSortLine = (size, order) => ({
  name: `memo sort, one parent of ${count(size)}, ${order}`,
  contenders: both(async (Stages) => {
    const F = await import('fp-ts-trees/Forest')
    const leaves = Array.from({ length: size }, (_, id) =>
      F.leaf({ id, name: `task ${id}`, hours: id % 997 })
    )
    let forest = [F.make({ id: -1, name: 'all', hours: 0 }, shuffled(leaves, 3))]
    const sort = Stages.sortChildren({ compare: ORDERS[order] })
    let edits = 0
    const copy = (task) => ({ ...task })
    return {
      run: () => sort((forest = F.modifyValueAt([0, (edits++ * 7919) % size], copy)(forest).value)),
      answer: F.hash((task) => task.id)
    }
  })
})

/** Two forests that the stage has seen, in turn. They differ in one leaf, and their values are text. */
const undoLine = (name, forestOf) => ({
  name,
  contenders: both(async (Stages) => {
    const F = await import('fp-ts-trees/Forest')
    const leaves = Array.from({ length: 200_000 }, (_, id) => F.leaf(`task ${id}`))
    const versions = [leaves, leaves.with(100_000, F.leaf('edited'))].map((list) => forestOf(F, list))
    const stage = Stages.map((name) => ({ name }))
    let turns = 0
    return { run: () => stage(versions[turns++ % 2]), answer: F.size }
  })
})

const reconcilers = {
  [OURS]: async () => {
    const Diff = await import('fp-ts-trees/Diff')
    const keys = [(t) => t.id, (t) => t.id + 1, (t) => t.name, (t) => -t.id]
    const equals = [
      (a, b) => a.name === b.name && a.hours === b.hours,
      (a, b) => a.name === b.name,
      (a, b) => a.hours === b.hours,
      () => true
    ]
    return (variant) => Diff.reconcile({ key: keys[variant], eq: { equals: equals[variant] } })
  },
  replaceEqualDeep: async () => {
    const { replaceEqualDeep } = await import('@tanstack/query-core')
    return () => replaceEqualDeep
  }
}

const changes = {
  value: (F, forest) =>
    F.modifyValueAt([0, ...pathsIn(forest[0], 1)[0]], (task) => ({ ...task, name: 'renamed' }))(forest).value,
  insert: (F, forest) => F.insertAt([0, 0], F.leaf({ id: -1, name: 'new', hours: 0 }))(forest).value
}

/** Both versions come through JSON, as fetched data does, and so share nothing. */
const reconciling = (size, change) =>
  Object.fromEntries(
    Object.entries(reconcilers).map(([name, load]) => [
      name,
      async () => {
        const [F, reconcile, tasks] = [await import('fp-ts-trees/Forest'), await load(), await tasksOf(size)]
        const [before, after] = JSON.parse(JSON.stringify([tasks, changes[change](F, tasks)]))
        return {
          run: (variant) => reconcile(variant)(before, after),
          answer: F.hash((task) => task.id + task.name.length),
          tally: (result) => F.size(result) - F.countShared(before)(result)
        }
      }
    ])
  )

export const memo = [
  editLine(200_000, 1000),
  editLine(1_000_000),
  {
    name: 'memo growth, edit of 1,000,000 beside one of 200,000',
    target: 1 / 2,
    contenders: { [OURS]: editOf(1_000_000), 'itself at 200,000': editOf(200_000) }
  },
  { name: 'memo first 200,000', target: 1 / 2.5, contenders: firstRun(200_000) },
  { name: 'memo first 1,000,000', contenders: firstRun(1_000_000) },
  { name: 'memo memory 200,000', unit: 'B', entries: 200_000, rounds: 1, contenders: firstRun(200_000) },
  {
    name: 'memo memory 1,000,000',
    unit: 'B',
    entries: 1_000_000,
    rounds: 1,
    contenders: firstRun(1_000_000)
  },
  ...[1000, 20_000].flatMap((size) => Object.keys(ORDERS).map((order) => wideSortLine(size, order))),
  undoLine('memo undo, one parent of 200,000', (F, leaves) => [F.make('all', leaves)]),
  undoLine('memo undo, 200,000 roots', (F, leaves) => leaves.with(0, F.make('first', [F.leaf('child')]))),
  windowLine(200_000),
  { name: 'reconcile value 200,000', target: 4, contenders: reconciling(200_000, 'value') },
  { name: 'reconcile insert 200,000', contenders: reconciling(200_000, 'insert') },
  {
    name: 'reconcile unshared 200,000',
    unit: 'nodes',
    rounds: 1,
    contenders: reconciling(200_000, 'insert')
  }
]
