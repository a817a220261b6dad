// The whole loop beside mobx-keystone, where the same four steps are computed values of each model.
import { tableOf } from './live.js'
import { pipelineOf } from './memo.js'
import { count, mix, OURS } from './shapes.js'

const SIZE = 20_000

/** Each gives a function that loads the rows. That gives a function from one changed row to the first fifty shown. */
const loaders = {
  [OURS]:
    async ({ K, Memo, Rows }) =>
    (rows) => {
      const [key, parentId] = [(task) => task.id, (task) => task.parent]
      let keyed = K.fromForest(key)(Rows.toForest({ id: key, parentId })(rows).right).right
      const [view, rowsOf] = [pipelineOf(Memo, 0), Memo.visibleBy({ key })(new Set(rows.map(key)))]
      return (row) => {
        keyed = K.upsertAll({ parentId })([row])(keyed).right
        return rowsOf(view(K.toForest(keyed)))
          .slice(0, 50)
          .map(({ value }) => value)
      }
    },
  'mobx-keystone': async () => {
    process.env.NODE_ENV = 'production'
    const { computed, autorun } = await import('mobx')
    const { decoratedModel, Model, modelAction, prop } = await import('mobx-keystone')
    class Plain extends Model({ id: prop(), name: prop(), hours: prop(), children: prop() }) {
      get total() {
        return this.children.reduce((sum, child) => sum + child.total, this.hours)
      }
      get isKept() {
        return this.id % 3 === 0 || this.children.some((child) => child.isKept)
      }
      get shown() {
        return this.children.filter((child) => child.isKept).sort((a, b) => b.total - a.total)
      }
      get row() {
        return { id: this.id, label: `${this.name} (${this.total} h)` }
      }
      take({ name, hours }) {
        Object.assign(this, { name, hours })
      }
    }
    const Task = decoratedModel('bench/Task', Plain, {
      total: computed,
      isKept: computed,
      shown: computed,
      row: computed,
      take: modelAction
    })
    return (rows) => {
      // Children come after their parents, so they are made first from the end.
      const [byId, childrenOf] = [new Map(), rows.map(() => [])]
      for (const { id, name, hours, parent } of rows.toReversed()) {
        byId.set(id, new Task({ id, name, hours, children: childrenOf[id].reverse() }))
        childrenOf[parent]?.push(byId.get(id))
      }
      let shown
      const collect = (task) => shown.length < 50 && shown.push(task.row) && task.shown.forEach(collect)
      autorun(() => {
        shown = []
        collect(byId.get(0))
      })
      return (row) => (byId.get(row.id).take(row), shown)
    }
  }
}

const contenders = (prepare) =>
  Object.fromEntries(
    Object.entries(loaders).map(([name, loader]) => [
      name,
      async () => {
        const table = await tableOf(SIZE)
        return prepare(await loader(table), table)
      }
    ])
  )

const digest = (shown) => shown.reduce((sum, { id, label }) => mix(sum, id + label.length), 0)

const loading = contenders((load, { rows }) => ({
  run: () => {
    const take = load(rows)
    return { take, shown: take(rows[0]) }
  },
  warm: () => load(rows.slice(0, 500))(rows[0]),
  answer: ({ shown }) => digest(shown)
}))

export const keystone = [
  {
    name: `keystone loop ${count(SIZE)}`,
    contenders: contenders((load, { rows, leaves }) => {
      const take = load(rows)
      let turn = 0
      // Hours go up and down again, so the totals above them change.
      const run = () => {
        const task = leaves[(turn >> 1) % 1000]
        return take({ ...task, hours: task.hours + (++turn % 2) })
      }
      return { run, answer: () => digest(turn % 2 ? run() : take(rows[0])) }
    })
  },
  { name: `keystone load ${count(SIZE)}`, rounds: 1, contenders: loading },
  { name: `keystone memory ${count(SIZE)}`, unit: 'B', entries: SIZE, rounds: 1, contenders: loading }
]
