// A patch without its deletions gives the new forest with the removed nodes still in place. That is drawn.
import type { Either } from 'fp-ts/Either'
import { BigMap } from '../../core/bigMap.js'
import { foldForest } from '../../core/tree/fastWalks.js'
import type { Key } from '../../keyed/key.js'
import { left, mapRight } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, nothing } from '../../core/tree/node.js'
import { diff as changesBetween } from '../../keyed/Diff/diff.js'
import type { DiffError } from '../../keyed/Diff/errors.js'
import type { Change, DiffOptions as Matching } from '../../keyed/Diff/model.js'
import { checkedDraft } from '../../keyed/Diff/patch.js'
import { apply } from '../../keyed/Diff/play.js'
import { labelOf } from '../label.js'
import type { TextOptions } from './text.js'
import { text } from './text.js'

/** How `diff` matches nodes, and how it draws them. */
export interface DiffOptions<K extends Key, A> extends Matching<K, A>, Omit<TextOptions<A>, 'columns'> {}

const MARKS = { Insert: '+', Delete: '-', Move: '>', Update: '~' }

/** Each run of unchanged subtrees, given by their sizes, becomes one line. */
const foldAway = (items: ReadonlyArray<Tree<string> | number>, ellipsis: string): Forest<string> => {
  const runs: Array<Tree<string> | number> = []
  for (const item of items) {
    const last = runs.at(-1)
    if (typeof item === 'number' && typeof last === 'number') runs[runs.length - 1] = last + item
    else runs.push(item)
  }
  return runs.map((run) => (typeof run === 'number' ? adopt(`${ellipsis} ${run} unchanged`, nothing) : run))
}

/**
 * Draws what changed: `+` added, `-` removed, `>` moved, `~` changed, and `=` for the nodes above those.
 * Everything else is folded into lines that count its nodes.
 *
 * Cost: O(n log n).
 *
 * @example
 * const byName = { key: (name: string) => name, eq: S.Eq }
 * const drawing = Render.diff(byName)(
 *   [Forest.make('a', [Forest.leaf('b'), Forest.leaf('c')])],
 *   [Forest.make('a', [Forest.leaf('b'), Forest.leaf('d')])]
 * )
 * assert.deepStrictEqual(drawing, E.right('= a\n├── … 1 unchanged\n├── + d\n└── - c'))
 */
export const diff =
  <K extends Key, A>(options: DiffOptions<K, A>) =>
  (before: Forest<A>, after: Forest<A>): Either<DiffError, string> => {
    const { key } = options
    const label = (value: A): string => labelOf(options, value)
    const ellipsis = options.guides === 'ascii' ? '...' : '…'
    const arrow = options.guides === 'ascii' ? '->' : '→'
    // `diff` does not look into shared subtrees, and the drawing needs every key to be sound.
    const draft = checkedDraft(before, key, 'the "before" forest')
    if ('_tag' in draft) return left(draft)
    const other = checkedDraft(after, key, 'the "after" forest')
    return mapRight('_tag' in other ? left(other) : changesBetween(options)(before, after), (patch) => {
      const changes = new BigMap<K, ReadonlyArray<Change<K, A>>>()
      for (const change of patch) {
        changes.set(change.key, [...(changes.get(change.key) ?? []), change])
        if (change._tag !== 'Delete') apply(draft, change, options)
      }
      const origin = (parent: K | null): string => {
        const found = parent === null ? undefined : draft.find(parent)
        return found ? label(found.value) : 'the top'
      }
      const describe = (value: A, own: ReadonlyArray<Change<K, A>>): string =>
        own.reduce((line, change) => {
          if (change._tag === 'Update')
            return label(change.before) === label(value) ? line : `${label(change.before)} ${arrow} ${line}`
          if (change._tag !== 'Move') return line
          const isReordered = change.from.parent === change.to.parent
          return isReordered ? `${line} (reordered)` : `${line} (from ${origin(change.from.parent)})`
        }, label(value))
      const marked = foldForest<A, Tree<string> | number>(draft.finish(), (value, below) => {
        const own = changes.get(key(value)) ?? []
        const sizes = below.filter((item) => typeof item === 'number')
        if (own.length === 0 && sizes.length === below.length)
          return sizes.reduce((sum, size) => sum + size, 1)
        const mark = own.map(({ _tag }) => MARKS[_tag]).join('') || '='
        return adopt(`${mark} ${describe(value, own)}`, foldAway(below, ellipsis))
      })
      return text<string>({ ...options, label: undefined, columns: undefined })(foldAway(marked, ellipsis))
    })
  }
