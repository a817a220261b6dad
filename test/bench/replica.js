// Writes to a replica, beside the strict forms that refuse a row without a place.
import { tableOf } from './live.js'
import { OURS, shuffled } from './shapes.js'

const key = (task) => task.id
const parentId = (task) => task.parent
const ord = { compare: (a, b) => Math.sign(a.hours - b.hours || a.id - b.id) }
const upsert = (value) => ({ _tag: 'Upsert', value })
const renamed = (task) => ({ ...task, name: `${task.name}!` })
const filled = ({ Replica }, rows) =>
  Replica.write(rows.map(upsert))(Replica.empty({ key, parentId, ord })).right
const read = ({ F, read, index }, rows) => index(F.sortChildren(ord)(read(rows).right))

/** Each run renames the next of 1,000 leaves in the same version. */
const oneWrite =
  (size, waitingRows = 0) =>
  async () => {
    const table = await tableOf(size)
    const { Replica, rows, leaves, digest } = table
    const orphans = Array.from({ length: waitingRows }, (_, at) => ({
      ...rows[0],
      id: -2 - at,
      parent: -1 - at
    }))
    const replica = filled(table, rows.concat(orphans))
    const write = (at) => Replica.write([upsert(renamed(leaves[at]))])(replica).right
    let turn = 0
    return { run: () => write(turn++ % 1000), answer: () => digest(Replica.toKeyedForest(write(0))) }
  }

const oneUpsert = async () => {
  const table = await tableOf(200_000)
  const { K, rows, leaves, digest } = table
  const keyed = read(table, rows)
  const write = (at) => K.upsertAll({ parentId, ord })([renamed(leaves[at])])(keyed).right
  let turn = 0
  return { run: () => write(turn++ % 1000), answer: () => digest(write(0)) }
}

const withoutAnswer = (contender) => async () => ({ ...(await contender()), answer: () => 'not comparable' })

const allRows = (arrange, load) => async () => {
  const table = await tableOf(200_000)
  const rows = arrange(table.rows)
  return { run: () => load(table, rows), answer: table.digest }
}

const allRowsLine = (name, arrange) => ({
  name: `replica all rows, ${name}`,
  target: 1 / 1.5,
  contenders: {
    [OURS]: allRows(arrange, (table, rows) => table.Replica.toKeyedForest(filled(table, rows))),
    'read, sort and index': allRows(arrange, read)
  }
})

/** Chains of `length` rows, 100,000 rows in all, each in a call of its own. If the cost is linear, the ratio is 1. */
const chains = (length) => async () => {
  const { KeyedForest: K, Replica } = await import('fp-ts-trees')
  const chain = () => {
    let replica = Replica.empty({ key, parentId })
    for (let id = length - 1; id >= 0; id--)
      replica = Replica.write([upsert({ id, parent: id === 0 ? null : id - 1 })])(replica).right
    return K.size(Replica.toKeyedForest(replica))
  }
  return { run: () => Array.from({ length: 100_000 / length }, chain).reduce((a, b) => a + b) }
}

export const replica = [
  {
    name: 'replica one write',
    target: 1 / 2,
    contenders: { [OURS]: oneWrite(200_000), upsertAll: oneUpsert }
  },
  {
    name: 'replica one write beside 100,000 waiting rows',
    target: 1,
    contenders: { [OURS]: oneWrite(200_000, 100_000), 'itself without them': oneWrite(200_000) }
  },
  {
    name: 'replica growth, one write at 1,000,000',
    target: 1 / 2,
    contenders: {
      [OURS]: withoutAnswer(oneWrite(1_000_000)),
      'itself at 200,000': withoutAnswer(oneWrite(200_000))
    }
  },
  allRowsLine('parents first', (rows) => rows),
  allRowsLine('shuffled', (rows) => shuffled(rows, 6)),
  {
    name: 'replica chain of 100,000, children first',
    contenders: { [OURS]: chains(100_000), 'ten chains of 10,000': chains(10_000) }
  }
]
