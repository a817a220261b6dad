import type { Option } from 'fp-ts/Option'
import { none } from '../../core/result.js'

/** Gives a replacement for a node, or `none` where it does not apply. */
export type Rule<T> = (t: T) => Option<T>

export const apply = <T>(rule: Rule<T>, t: T): T => {
  const result = rule(t)
  return result._tag === 'Some' ? result.value : t
}

/**
 * Combines rules: the result is that of the first rule that applies.
 *
 * Cost: the rules up to that one, for each node.
 *
 * @category Rules
 * @example
 * const halve: Rewrite.Rule<number> = (n) => (n % 2 === 0 ? O.some(n / 2) : O.none)
 * assert.deepStrictEqual(Rewrite.firstOf([halve, halve])(12), O.some(6))
 */
export const firstOf =
  <T>(rules: ReadonlyArray<Rule<T>>): Rule<T> =>
  (t) => {
    for (const rule of rules) {
      const result = rule(t)
      if (result._tag === 'Some') return result
    }
    return none
  }

/**
 * Combines rules: each is applied in turn to the result so far. `none` if none of them applies.
 *
 * Cost: all the rules, for each node.
 *
 * @category Rules
 * @example
 * const halve: Rewrite.Rule<number> = (n) => (n % 2 === 0 ? O.some(n / 2) : O.none)
 * assert.deepStrictEqual(Rewrite.inSequence([halve, halve, halve])(12), O.some(3))
 */
export const inSequence =
  <T>(rules: ReadonlyArray<Rule<T>>): Rule<T> =>
  (t) =>
    rules.reduce<Option<T>>((sofar, rule) => {
      const result = rule(sofar._tag === 'Some' ? sofar.value : t)
      return result._tag === 'Some' ? result : sofar
    }, none)
