// From 200,000 bushy rows to an index, a replica and a first screen, for each kind of key.
import { pipelineOf, tasksOf } from './memo.js'
import { mix, OURS, shuffled } from './shapes.js'

const SIZE = 200_000

const key = (task) => task.key
const parentId = (task) => task.parent
const ord = { compare: (a, b) => Math.sign(a.hours - b.hours) }
const eq = { equals: (a, b) => a.parent === b.parent && a.name === b.name && a.hours === b.hours }
const options = { key, parentId, ord }

/** The key of each row, from the numbers of the rows in pre-order. */
const KEYS = {
  'ascending numbers': (ids) => ids,
  'shuffled numbers': (ids) => shuffled(ids, 7),
  strings: (ids) => ids.map((id) => `task-${(Math.imul(id, 0x9e3779b1) >>> 0).toString(36)}-of-the-team`)
}

/** Through JSON, as rows from a server come. */
const fetched = (rows) => JSON.parse(JSON.stringify(rows))

const rowsOf = async ({ Rows }, kind) => {
  const tasks = Rows.fromForest({ id: (task) => task.id })(await tasksOf(SIZE))
  const keys = KEYS[kind](tasks.map(({ value }) => value.id))
  return fetched(
    tasks.map((row) => ({
      ...row.value,
      key: keys[row.value.id],
      parent: row.parentId === null ? null : keys[row.parentId]
    }))
  )
}

const read = ({ Rows }, rows) => Rows.toForest({ id: key, parentId })(rows).right

const hashTask = (task) => task.id + task.name.length

const digest =
  ({ Forest, Replica }) =>
  (replica) =>
    Forest.hash(hashTask)(Replica.toForest(replica))

const ourIndex = (library, rows) => {
  const forest = read(library, rows)
  return { run: () => library.KeyedForest.fromForest(key)(forest).right, answer: library.KeyedForest.size }
}

const immutableIndex = async (_, rows) => {
  const { Map } = await import('immutable')
  const fill = (map) => rows.forEach((row) => map.set(key(row), row))
  return { run: () => Map().withMutations(fill), answer: (map) => map.size }
}

const fromIterable = (library, rows) => ({
  run: () => library.Replica.fromIterable(options)(rows).right,
  answer: digest(library)
})

const readSortAndIndex = (library, rows) => {
  const { Forest, KeyedForest } = library
  const sort = Forest.sortChildren({ compare: (a, b) => ord.compare(a, b) || (a.key < b.key ? -1 : 1) })
  return {
    run: () => KeyedForest.fromForest(key)(sort(read(library, rows))).right,
    answer: (keyed) => Forest.hash(hashTask)(KeyedForest.toForest(keyed))
  }
}

const withOneChange = (rows) => fetched(rows.with(-1, { ...rows.at(-1), name: 'renamed' }))

const reconcile = (library, rows) => {
  const replica = library.Replica.fromIterable(options)(rows).right
  const again = withOneChange(rows)
  return { run: () => library.Replica.reconcile(eq)(again)(replica).right, answer: digest(library) }
}

/** `show` gets the rows and a variant, and starts with stages that have seen nothing. */
const firstScreen = (show) => (library, rows) => {
  const few = rows.slice(0, 1000)
  return {
    run: () => show(library, rows, 0),
    warm: (variant) => show(library, few, variant),
    answer: (shown) => shown.reduce((sum, { value }) => mix(sum, value.id), 0)
  }
}

const firstFifty = ({ Forest }, forest) => {
  const shown = []
  for (const row of Forest.walk()(forest)) {
    shown.push(row)
    if (shown.length === 50) break
  }
  return shown
}

// Siblings stand in the order of the rows on both sides, so that the pipeline's sort breaks its ties alike.
const inRowOrder = { key, parentId, ord: { compare: (a, b) => Math.sign(a.id - b.id) } }

const liveScreen = firstScreen((library, rows, variant) => {
  const { Memo, Replica } = library
  const forest = Replica.toForest(Replica.fromIterable(inRowOrder)(rows).right)
  return firstFifty(library, pipelineOf(Memo, variant)(forest))
})

/** With every node open, the view lays out all rows before it can give the first. */
const viewScreen = firstScreen((library, rows, variant) => {
  const { Memo, Replica } = library
  const forest = Replica.toForest(Replica.fromIterable(inRowOrder)(rows).right)
  const view = Memo.visibleBy({ key: (task) => task.id, openByDefault: true })([])
  return view(pipelineOf(Memo, variant)(forest)).slice(0, 50)
})
const plainScreen = firstScreen((library, rows, variant) =>
  firstFifty(library, pipelineOf(library.Forest, variant)(read(library, rows)))
)

const linesOf = (name, target, contenders) =>
  Object.keys(KEYS).map((kind) => ({
    name: `load ${name}, ${kind}`,
    target,
    contenders: Object.fromEntries(
      Object.entries(contenders).map(([contender, prepare]) => [
        contender,
        async () => {
          const library = await import('fp-ts-trees')
          return prepare(library, await rowsOf(library, kind))
        }
      ])
    )
  }))

export const loading = [
  ...linesOf('fromForest', 1, { [OURS]: ourIndex, 'Immutable Map': immutableIndex }),
  ...linesOf('fromIterable', 1, { [OURS]: fromIterable, 'read, sort and index': readSortAndIndex }),
  ...linesOf('reconcile', 1, {
    [OURS]: reconcile,
    fromIterable: (library, rows) => fromIterable(library, withOneChange(rows))
  }),
  ...linesOf('first screen', 1 / 2.5, { [OURS]: liveScreen, 'plain functions': plainScreen }),
  ...linesOf('first screen by visibleBy', undefined, { [OURS]: viewScreen, 'plain functions': plainScreen })
]
