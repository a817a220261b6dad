import { BigMap } from '../../core/bigMap.js'

export const isObject = (a: unknown): a is object => Object(a) === a

/** A `Map` takes -0 for 0. */
const NEGATIVE_ZERO = /* @__PURE__ */ Symbol('-0')

const asKey = (primitive: unknown): unknown => (Object.is(primitive, -0) ? NEGATIVE_ZERO : primitive)

/**
 * Lets anything be the key of a `WeakMap`. An object is its own token. A primitive gets an object that stands for
 * it, for as long as someone holds that token.
 */
export class Tokens {
  readonly #ofPrimitives = new BigMap<unknown, WeakRef<object>>()
  readonly #collected = new FinalizationRegistry<unknown>((key) => {
    if (this.#ofPrimitives.get(key)?.deref() === undefined) this.#ofPrimitives.delete(key)
  })

  find(a: unknown): object | undefined {
    return isObject(a) ? a : this.#ofPrimitives.get(asKey(a))?.deref()
  }

  make(a: unknown): object {
    let token = this.find(a)
    if (token === undefined) {
      this.#ofPrimitives.set(asKey(a), new WeakRef((token = {})))
      this.#collected.register(token, asKey(a))
    }
    return token
  }
}
