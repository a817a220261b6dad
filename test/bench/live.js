// A change by key, beside the same change on the whole forest followed by a new index.
import { editing, pipelineOf, tasksOf } from './memo.js'
import { count, grow, mix, OURS, pathsIn, shuffled } from './shapes.js'

const WHOLE = 'the whole forest'
const key = (task) => task.id
const eq = { equals: (a, b) => a.name === b.name }
const parentId = (task) => task.parent
const renamed = (task) => ({ ...task, name: `${task.name}!` })

/** Tasks that name their parents, as rows, as a forest and as a keyed forest, and 1,000 of the leaves. */
export const tableOf = async (size) => {
  const library = await import('fp-ts-trees')
  const { Forest: F, KeyedForest: K, Rows } = library
  const rows = Rows.fromForest({ id: key })(await tasksOf(size)).map(
    ({ value: { id, name, hours }, parentId }) => ({ id, name, hours, parent: parentId })
  )
  const read = Rows.toForest({ id: key, parentId })
  const forest = read(rows).right
  const index = (trees) => K.fromForest(key)(trees).right
  const paths = pathsIn(forest[0], 1000).map((path) => [0, ...path])
  const leaves = paths.map((path) => F.lookup(path)(forest).value.value)
  const digest = (keyed) => F.hash((task) => task.id + task.name.length)(K.toForest(keyed))
  return { ...library, F, K, rows, read, forest, index, keyed: index(forest), paths, leaves, digest }
}

/** Each run makes the next of 1,000 changes to the same version. */
const inTurn = (size, prepare) => async () => {
  const table = await tableOf(size)
  const change = prepare(table)
  let turn = 0
  return { run: () => change(turn++ % 1000), answer: () => table.digest(change(0)) }
}

const update = (task) => ({ _tag: 'Update', key: task.id, before: task, after: renamed(task) })
const byPath = ({ F, forest, paths }, at) => F.modifyValueAt(paths[at], renamed)(forest).value
const sides = ({ K, keyed, leaves }) => leaves.map(({ id }) => K.modifyValueAt(id, renamed)(keyed).right)

const CHANGES = {
  'patch of one change': {
    target: 3000,
    ours:
      ({ K, keyed, leaves }) =>
      (at) =>
        K.patch({ eq })([update(leaves[at])])(keyed).right,
    whole:
      ({ Diff, forest, index, leaves }) =>
      (at) =>
        index(Diff.patch({ key, eq })([update(leaves[at])])(forest).right)
  },
  'upsert of one row': {
    target: 3000,
    ours:
      ({ K, keyed, leaves }) =>
      (at) =>
        K.upsertAll({ parentId })([renamed(leaves[at])])(keyed).right,
    whole:
      ({ rows, read, index, leaves }) =>
      (at) =>
        index(read(rows.with(leaves[at].id, renamed(leaves[at]))).right)
  },
  'merge of one edit on each side': {
    target: 1000,
    ours: (table) => {
      const edits = sides(table)
      return (at) => table.K.merge({ eq })(table.keyed, edits[at], edits[999 - at]).right
    },
    whole: (table) => {
      const edits = sides(table).map(table.K.toForest)
      return (at) =>
        table.index(table.Diff.merge({ key, eq })(table.forest, edits[at], edits[999 - at]).right)
    }
  },
  'setChildren after one edit by path': {
    target: 1000,
    ours: (table) => (at) => table.K.setChildren(null, byPath(table, at))(table.keyed).right,
    whole: (table) => (at) => table.index(byPath(table, at))
  }
}

const changeLines = Object.entries(CHANGES).flatMap(([name, { target, ours, whole }]) => {
  const alone = (size) => async () => ({ ...(await inTurn(size, ours)()), answer: () => 'not comparable' })
  return [
    {
      name: `live ${name}`,
      target,
      contenders: { [OURS]: inTurn(200_000, ours), [WHOLE]: inTurn(200_000, whole) }
    },
    {
      name: `live growth, ${name}`,
      target: 1 / 2,
      contenders: { [OURS]: alone(1_000_000), 'itself at 200,000': alone(200_000) }
    }
  ]
})

const everyNode = {
  name: 'live patch of every node',
  target: 1 / 2,
  contenders: {
    [OURS]: inTurn(200_000, ({ K, keyed, rows }) => {
      const changes = rows.map(update)
      return () => K.patch({ eq })(changes)(keyed).right
    }),
    [WHOLE]: inTurn(200_000, ({ Diff, forest, index, rows }) => {
      const changes = rows.map(update)
      return () => index(Diff.patch({ key, eq })(changes)(forest).right)
    })
  }
}

/** Ours renames one root and theirs appends one, so each side's diff fits the other. */
const flatMerge = (combine) => async () => {
  const library = await import('fp-ts-trees')
  const { Forest: F, KeyedForest: K } = library
  const base = K.fromForest(key)(Array.from({ length: 10_000 }, (_, id) => F.leaf({ id, name: '' }))).right
  const ours = K.modifyValueAt(5000, renamed)(base).right
  const theirs = K.insertAt({ into: null }, F.leaf({ id: -1, name: 'new' }))(base).right
  return {
    run: () => combine(library, base, ours, theirs).right,
    answer: (result) => F.hash((task) => task.id + task.name.length)(K.toForest(result))
  }
}

const flatList = {
  name: 'live merge of a flat list of 10,000',
  target: 1 / 10,
  contenders: {
    [OURS]: flatMerge(({ KeyedForest: K }, base, ours, theirs) => K.merge({ eq })(base, ours, theirs)),
    'diff and patch': flatMerge(({ Diff, KeyedForest: K }, base, ours, theirs) =>
      K.patch({ eq })(Diff.diff({ key, eq })(K.toForest(base), K.toForest(theirs)).right)(ours)
    )
  }
}

const selectionLine = (name, together, single) => {
  const contender = (edit) => async () => {
    const { Forest: F, KeyedForest: K } = await import('fp-ts-trees')
    const keyed = K.fromForest(key)([
      grow('wide', 20_001, (id, below) => F.make({ id, name: '' }, below))
    ]).right
    const keys = shuffled(K.children(0)(keyed).value.map(key), 4).slice(0, 1000)
    return {
      run: () => edit(K, keys, keyed),
      answer: (result) => F.hash((task) => task.id + task.name.length)(K.toForest(result))
    }
  }
  return {
    name: `live ${name}, 1,000 of 20,000 siblings`,
    target: 150,
    contenders: {
      [OURS]: contender((K, keys, keyed) => together(K, keys)(keyed).right),
      'single edits': contender((K, keys, keyed) =>
        keys.reduce((rest, id) => single(K, id)(rest).right, keyed)
      )
    }
  }
}

/** Fifty rows from that of one key on, with every node open. `rowsOf` gets the open keys, and then a forest. */
const viewers = {
  [OURS]: ({ Memo }) => {
    const rowsOf = Memo.visibleBy({ key })
    return (open, wanted) => (forest) => {
      const rows = rowsOf(open)(forest)
      const row = rows.rowOf(wanted).value
      return rows.slice(row, row + 50)
    }
  },
  walk:
    ({ Forest: F }) =>
    (open, wanted) =>
    (forest) => {
      // It walks to the end, since a view needs the number of its rows too.
      const rows = []
      for (const row of F.walk({ descend: ({ id }) => open.has(id) })(forest))
        if (rows.length > 0 ? rows.length < 50 : row.value.id === wanted) rows.push(row)
      return rows
    }
}

const viewLine = (name, target, prepare) => ({
  name: `live view after ${name}`,
  target,
  contenders: Object.fromEntries(
    Object.entries(viewers).map(([contender, viewer]) => [
      contender,
      async () => {
        const [library, forest] = [await import('fp-ts-trees'), await tasksOf(200_000)]
        const inner = Array.from(library.Forest.walk()(forest))
          .filter(({ subtree }) => subtree._tag === 'Node')
          .map(({ value }) => value.id)
        return {
          ...(await prepare(viewer(library), forest, inner, () => viewer(library))),
          answer: (rows) => rows.map(({ value }) => value.id)
        }
      }
    ])
  )
})

const afterEdit = viewLine('an edit', 200, async (view, _, inner) => {
  const { run } = await editing(200_000, () => view(new Set(inner), 100_000))
  return { run }
})

// The sets are made off the clock. Runs close one node and open it again by turns.
const afterToggle = viewLine('a toggle', 10, (view, forest, inner) => {
  const all = new Set(inner)
  const closed = shuffled(
    inner.filter((id) => id > 101_000),
    5
  ).slice(0, 8)
  const sets = closed.flatMap((id) => [new Set(inner.filter((other) => other !== id)), all])
  let turn = 0
  view(all, 100_000)(forest)
  return { run: () => view(sets[turn++ % sets.length], 100_000)(forest) }
})

/** A stage that has seen nothing, on 200,000 nodes. */
const firstView = (name, openKeys) =>
  viewLine(`no earlier call, ${name}`, undefined, (_, forest, inner, fresh) => {
    const open = new Set(openKeys(forest, inner))
    return { run: () => fresh()(open, forest[0].value.id)(forest) }
  })

/** One row in, the four stages, and the first fifty rows out. A rename changes no label's length. */
const loop = (size, prepare) => async () => {
  const table = await tableOf(size)
  const take = prepare(table)
  let turn = 0
  const run = () => {
    const task = table.leaves[turn++ % 1000]
    return take({ ...task, name: task.name.toUpperCase() })
  }
  run()
  return { run, answer: (rows) => rows.reduce((sum, { value }) => mix(sum, value.id), 0) }
}

const wholeLoop = {
  name: `live loop ${count(200_000)}`,
  target: 1000,
  contenders: {
    [OURS]: loop(200_000, ({ K, Memo, keyed, rows }) => {
      const [view, rowsOf, upsert] = [
        pipelineOf(Memo, 0),
        Memo.visibleBy({ key })(new Set(rows.map(key))),
        K.upsertAll({ parentId })
      ]
      return (row) => rowsOf(view(K.toForest((keyed = upsert([row])(keyed).right)))).slice(0, 50)
    }),
    'rows read again': loop(200_000, ({ F, rows, read }) => {
      const view = pipelineOf(F, 0)
      return (row) => {
        rows[row.id] = row
        const shown = []
        for (const context of F.walk()(view(read(rows).right))) if (shown.push(context) === 50) break
        return shown
      }
    })
  }
}

export const live = [
  ...changeLines,
  selectionLine(
    'deleteAll',
    (K, keys) => K.deleteAll(keys),
    (K, id) => K.deleteAt(id)
  ),
  selectionLine(
    'modifyValueAll',
    (K, keys) => K.modifyValueAll(keys, renamed),
    (K, id) => K.modifyValueAt(id, renamed)
  ),
  everyNode,
  flatList,
  afterEdit,
  afterToggle,
  firstView('roots open', (forest) => forest.map(({ value }) => value.id)),
  firstView('all open', (_, inner) => inner),
  wholeLoop
]
