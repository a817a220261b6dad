import type * as modules from 'fp-ts-trees'
import { diffTable, keyedForestTable, rewriteTable, zipperTable } from './editing.js'
import {
  jsonTable,
  nestedSetTable,
  nestedTable,
  outlineTable,
  pathsTable,
  renderTable,
  rowsTable
} from './formats.js'
import { memoTable } from './memo.js'
import { forestTable, treeTable } from './nary.js'
import { binaryTreeTable, orderTable, sortedMapTable, sortedSetTable, trieTable } from './ordered.js'
import { ownForestTable } from './ownForest.js'
import { replicaTable } from './replica.js'
import type { Table } from './entry.js'

const all: Record<keyof typeof modules, unknown> = {
  Tree: treeTable,
  Forest: forestTable,
  OwnForest: ownForestTable,
  Memo: memoTable,
  BinaryTree: binaryTreeTable,
  SortedMap: sortedMapTable,
  SortedSet: sortedSetTable,
  Trie: trieTable,
  Order: orderTable,
  Zipper: zipperTable,
  KeyedForest: keyedForestTable,
  Replica: replicaTable,
  Rewrite: rewriteTable,
  Diff: diffTable,
  Rows: rowsTable,
  NestedSet: nestedSetTable,
  Paths: pathsTable,
  Nested: nestedTable,
  Outline: outlineTable,
  Json: jsonTable,
  Render: renderTable
}

// A table's input type is its own business.
export const tables = all as Record<string, Table<unknown>>
