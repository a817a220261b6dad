import * as Render from 'fp-ts-trees/Render'
import * as Rows from 'fp-ts-trees/Rows'
import * as T from 'fp-ts-trees/Tree'
import type { Table } from './table.js'

export interface Row {
  readonly id: number
  readonly parent: number | null
  readonly value: unknown
}

/** The same tree, with ids counted in pre-order. */
export const withIds = (tree: T.Tree<unknown>) => {
  let id = 0
  return T.scanDown<unknown, Row>({ id: -1, parent: null, value: 0 }, (above, value) => ({
    id: id++,
    parent: above.id < 0 ? null : above.id,
    value
  }))(tree)
}

export const rowsTable: Table<ReadonlyArray<Row>> = {
  from: (tree) => T.toReadonlyArray(withIds(tree)).toReversed(),
  entries: {
    toForest: { run: Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parent }) }
  }
}

const label = () => 'a'

export const byId = {
  key: (row: Row) => row.id,
  eq: { equals: (a: Row, b: Row) => Object.is(a.value, b.value) }
}

export const renderTable: Table<T.Forest<Row>> = {
  from: (tree) => [withIds(tree)],
  entries: {
    text: { run: Render.text({ label, maxLength: 1_000_000 }) },
    lines: { run: Render.lines({ label }) },
    diff: {
      run: (forest) =>
        Render.diff({ ...byId, label, maxLength: 1_000_000 })(forest, forest[0]!.children.slice(1))
    }
  }
}
