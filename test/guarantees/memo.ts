import * as E from 'fp-ts/Either'
import { constTrue, identity } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Forest as F, Memo, Rewrite, SortedMap } from 'fp-ts-trees'
import type { Table } from './entry.js'
import { box, bump } from './entry.js'
import { withIds } from './formats.js'
import { stagedForestTable } from './nary.js'

type Input = { x: F.Forest<unknown>; last: F.Path }

const shape = Rewrite.treeShape<unknown>()
const rewriting = (f: (a: unknown) => unknown) => (tree: F.Tree<unknown>) =>
  Memo.bottomUp(shape)(({ value, children }) =>
    Object.is(f(value), value) ? O.none : O.some(F.make(f(value), children))
  )(tree)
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
      }
    },
    visibleBy: {
      run: ({ x }) => {
        const forest = x.map(withIds)
        const keys = F.toReadonlyArray(forest).map(({ id }) => id)
        const rowsOf = Memo.visibleBy({ key: ({ id }: { id: number }) => id, height: () => 2 })
        const [rows, last] = [rowsOf(keys)(forest), keys.length - 1]
        return [
          rows.slice(0, rows.size),
          rows.rowOf(last),
          rows.offsetOf(last),
          rows.rowAt(2 * last),
          rowsOf([])(forest).size
        ]
      }
    },
    evaluate: {
      run: ({ x }) =>
        x.map(Memo.evaluate(shape)((tree, resultOf) => [tree.value, tree.children.map(resultOf)]))
    },
    bottomUp: {
      run: ({ x }) => x.map(rewriting(box)),
      same: onRoots(rewriting(identity)),
      edit: onRoots(rewriting(bump))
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
