// The five promises, for every export of every module. To check the full size: SIZE=1000000 npm test promises
import * as modules from 'fp-ts-trees'
import { describe } from 'vitest'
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
import { forestTable, treeTable } from './nary.js'
import { binaryTreeTable, orderTable, sortedMapTable, sortedSetTable, trieTable } from './ordered.js'
import type { Table } from './table.js'
import { checkPromises } from './table.js'

const tables: Record<keyof typeof modules, unknown> = {
  Tree: treeTable,
  Forest: forestTable,
  BinaryTree: binaryTreeTable,
  SortedMap: sortedMapTable,
  SortedSet: sortedSetTable,
  Trie: trieTable,
  Order: orderTable,
  Zipper: zipperTable,
  KeyedForest: keyedForestTable,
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

describe.each(Object.entries(modules))('%s', (name, module) =>
  // A table's input type is its own business.
  checkPromises(module, tables[name as keyof typeof modules] as Table<unknown>)
)
