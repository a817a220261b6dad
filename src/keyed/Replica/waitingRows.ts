// The rows that no root reaches. They are sorted by key, and again by the parent that they name, so that a node which
// appears finds its children without a look at any other row.
import { Cursor } from '../../core/btree/cursor.js'
import { collect } from '../../core/btree/fold.js'
import { load } from '../../core/btree/load.js'
import type { Page } from '../../core/btree/page.js'
import { EMPTY } from '../../core/btree/page.js'
import { countBefore, lookup } from '../../core/btree/search.js'
import { insert, remove } from '../../core/btree/update.js'
import { fromCompare, primitiveOrd } from '../../core/order.js'
import type { Key } from '../key.js'
import { isKey } from '../key.js'
import type { UpsertOptions } from '../placing.js'
import { parentKeyOf } from '../placing.js'

export interface Waiter<K, A> {
  readonly key: K
  /** `null` if what the row names is no key, and so can never appear. */
  readonly parent: Key | null
  readonly value: A
}

export const waiterOf = <K, A>(options: UpsertOptions<A>, key: K, value: A): Waiter<K, A> => {
  const parent = parentKeyOf(options, value)
  return { key, parent: isKey(parent) ? parent : null, value }
}

const byParentAndKey = /* @__PURE__ */ fromCompare(
  (first: Waiter<Key, unknown>, second: Waiter<Key, unknown>) =>
    primitiveOrd.compare(first.parent, second.parent) || primitiveOrd.compare(first.key, second.key)
)

export class WaitingRows<K extends Key, A> {
  constructor(
    readonly byKey: Page<K, Waiter<K, A>> = EMPTY,
    readonly byParent: Page<Waiter<K, A>, Waiter<K, A>> = EMPTY
  ) {}

  find(key: K): Waiter<K, A> | undefined {
    const found = lookup<K, Waiter<K, A>>(primitiveOrd, this.byKey, key)
    return found._tag === 'Some' ? found.value : undefined
  }

  /** In the order of their keys. */
  values(): Array<A> {
    return collect(this.byKey, (_, waiter) => waiter.value)
  }

  childrenOf(parent: K): Array<Waiter<K, A>> {
    const children: Array<Waiter<K, A>> = []
    if (this.byParent.size === 0) return children
    const rank = countBefore(this.byParent, (waiter) => primitiveOrd.compare(waiter.parent, parent) >= 0)
    const cursor = new Cursor(this.byParent, rank)
    while (!cursor.done && cursor.value.parent === parent) {
      children.push(cursor.value)
      cursor.step(1)
    }
    return children
  }

  /** These rows without `leaving`, and then with `joining`. */
  changed(leaving: ReadonlyArray<Waiter<K, A>>, joining: ReadonlyArray<Waiter<K, A>>): WaitingRows<K, A> {
    if (leaving.length + joining.length === 0) return this
    // If no row stays, loading the two trees afresh is several times as fast as one change after another.
    if (leaving.length === this.byKey.size)
      return new WaitingRows(
        load<K, Waiter<K, A>>(
          primitiveOrd,
          joining.map((waiter) => [waiter.key, waiter])
        ),
        load<Waiter<K, A>, Waiter<K, A>>(
          byParentAndKey,
          joining.map((waiter) => [waiter, waiter])
        )
      )

    let { byKey, byParent } = this
    for (const waiter of leaving) {
      byKey = remove<K, Waiter<K, A>>(primitiveOrd, byKey, waiter.key)
      byParent = remove<Waiter<K, A>, Waiter<K, A>>(byParentAndKey, byParent, waiter)
    }
    for (const waiter of joining) {
      byKey = insert<K, Waiter<K, A>>(primitiveOrd, byKey, waiter.key, waiter, true)
      byParent = insert<Waiter<K, A>, Waiter<K, A>>(byParentAndKey, byParent, waiter, waiter, true)
    }
    return new WaitingRows(byKey, byParent)
  }
}
