import { identity } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as M from 'fp-ts-trees/SortedMap'

export const upTo = (count: number) => RA.makeBy(count, identity)
export const mapOf = (keys: ReadonlyArray<number>, order = N.Ord) =>
  M.fromIterable(order)(keys.map((key) => [key, key * 2]))
export const inserting = (keys: ReadonlyArray<number>, order = N.Ord) =>
  keys.reduce((map, key) => M.upsertAt(key, key * 2)(map), M.empty<number, number>(order))
export const caseless = Ord.contramap(S.toLowerCase)(S.Ord)
