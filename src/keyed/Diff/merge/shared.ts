// What a merge of keyed forests need not look into: subtrees that are the very same object in all three versions. A run
// of such subtrees, side by side in one list, is taken as a single node, so a long list costs only a scan of pointers.
import { BigMap } from '../../../core/bigMap.js'
import type { Forest, Tree } from '../../../core/tree/node.js'
import { sharedRuns } from '../../runs.js'
import type { ByVersion } from './conflicts.js'

/** The runs of two or more siblings that all three lists have. */
const runsInAll = <A>(
  { base, ours, theirs }: ByVersion<Forest<A>>,
  key: (value: A) => unknown
): Array<Forest<A>> => {
  const found: Array<Forest<A>> = []
  const withOurs = sharedRuns(base, ours, key).reverse()
  const withTheirs = sharedRuns(base, theirs, key).reverse()
  for (;;) {
    const mine = withOurs.at(-1)
    const other = withTheirs.at(-1)
    if (mine === undefined || other === undefined) return found
    const start = Math.max(mine.before, other.before)
    const end = Math.min(mine.before + mine.length, other.before + other.length)
    if (end - start > 1) found.push(base.slice(start, end))
    // The run that ends first cannot overlap any later one.
    if (end === mine.before + mine.length) withOurs.pop()
    else withTheirs.pop()
  }
}

export class SharedParts<K, A> {
  /** Each run, by its first tree. */
  readonly #runs = new BigMap<Tree<A>, Forest<A>>()

  constructor(
    readonly key: (value: A) => K,
    roots: ByVersion<Forest<A>>,
    readonly lookUp: (key: K) => ByVersion<Tree<A> | undefined>
  ) {
    this.#noteRuns(roots)
  }

  #noteRuns(lists: ByVersion<Forest<A>>): void {
    for (const run of runsInAll(lists, this.key)) this.#runs.set(run[0] as Tree<A>, run) // a run is not empty
  }

  /**
   * The shared siblings that `tree` stands for: a run, or itself alone. If it is not shared, the result is `undefined`,
   * and the runs among its children are noted. So ask about a parent before its children.
   */
  startingAt(tree: Tree<A>): Forest<A> | undefined {
    const run = this.#runs.get(tree)
    if (run) return run
    const { base, ours, theirs } = this.lookUp(this.key(tree.value))
    if (base === ours && base === theirs) return [tree]
    if (base && ours && theirs)
      this.#noteRuns({ base: base.children, ours: ours.children, theirs: theirs.children })
    return undefined
  }

  /** A list of any version, with only the first tree of each run. */
  shorten(trees: Forest<A>): Forest<A> {
    const kept: Array<Tree<A>> = []
    let index = 0
    while (index < trees.length) {
      const tree = trees[index] as Tree<A> // the index is within the list
      kept.push(tree)
      index += this.#runs.get(tree)?.length ?? 1
    }
    return kept
  }
}
