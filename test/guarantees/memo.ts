import * as E from 'fp-ts/Either'
import { constTrue, identity } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import { Forest as F, Memo, Rewrite, SortedMap } from 'fp-ts-trees'
import type { Table } from './entry.js'
import { box, bump } from './entry.js'
import { ownShape, relabel } from './editing.js'
import { byId, withIds } from './formats.js'
import { stagedForestTable } from './nary.js'
import type { Item } from './ownForest.js'
import { handingOver, itemShape, toItems } from './ownForest.js'

type Input = { x: F.Forest<unknown>; last: F.Path }

const shape = Rewrite.treeShape<unknown>()
const valuesOf = F.map(({ value }: Item) => value)
const rewriting = (f: (a: unknown) => unknown) => (tree: F.Tree<unknown>) =>
  Memo.bottomUp(shape)(relabel(f))(tree)
const onRoots =
  (f: (tree: F.Tree<unknown>) => F.Tree<unknown>) =>
  ({ x }: Input) =>
    E.right(f(x[0]!) === x[0] ? x : x.map(f))

// The input of that table is a forest, whatever its type says.
const staged = stagedForestTable as unknown as Table<Input>

export const memoTable: Table<Input> = {
  ...staged,
  entries: {
    ...Object.fromEntries(Object.entries(staged.entries).filter(([name]) => name in Memo)),
    visible: {
      run: ({ x, last }) => {
        const rows = Memo.visible(constTrue)(x)
        return [rows.slice(0, rows.size), rows.slice(rows.size - 1, rows.size), rows.indexOf(last)]
      },
      arrays: ({ x }, own) => {
        const rows = Memo.visible(constTrue)(own([...x]))
        return () => rows.slice(0, 5)
      }
    },
    visibleBy: {
      sees: 'keys',
      run: ({ x }) => {
        const forest = x.map(withIds)
        const keys = F.toReadonlyArray(forest).map(byId.key)
        const rowsOf = Memo.visibleBy({ key: byId.key, height: () => 2 })
        const rows = rowsOf(keys)(forest)
        const last = keys.length - 1
        return [
          rows.slice(0, rows.size),
          rows.rowOf(last),
          rows.offsetOf(last),
          rows.rowAt(2 * last),
          rowsOf([])(forest).size
        ]
      },
      arrays: ({ x }, own) => {
        const forest = x.map(withIds)
        const rowsOf = Memo.visibleBy({ key: byId.key })
        const rows = rowsOf(own([0, 1]))(own([...forest]))
        return () => [rows.slice(0, rows.size), rows.rowOf(2), rowsOf([0])(forest).size]
      }
    },
    evaluate: {
      run: ({ x }) =>
        x.map(Memo.evaluate(shape)((tree, resultOf) => [tree.value, tree.children.map(resultOf)]))
    },
    bottomUp: {
      run: ({ x }) => x.map(rewriting(box)),
      same: onRoots(rewriting(identity)),
      edit: onRoots(rewriting(bump)),
      arrays: ({ x }, own) => {
        const stage = Memo.bottomUp(ownShape(own))(relabel(bump))
        const first = x.map(stage)
        return () => [first, stage(F.make('top', x))]
      }
    },
    toForest: {
      run: ({ x }) => valuesOf(Memo.toForest(itemShape)(toItems(x))),
      arrays: ({ x }, own) => {
        const forest = Memo.toForest(handingOver(own))(own([...toItems(x)]))
        return () => valuesOf(forest)
      }
    },
    summary: {
      run: ({ x }) => {
        const map = SortedMap.fromIterable(N.Ord)(F.toReadonlyArray(x).entries())
        const { total, range, search, matches } = Memo.summary(N.MonoidSum)(() => 1)(map)
        return [total, range({ gt: 0 }), search((count) => count >= total), Array.from(matches(constTrue))]
      }
    }
  }
}
