// The type-class laws, stated once for any container. Results are compared by deep equality.
import fc from 'fast-check'
import * as A from 'fp-ts/Array'
import * as Const from 'fp-ts/Const'
import type { Eq } from 'fp-ts/Eq'
import type { Functor1 } from 'fp-ts/Functor'
import type { Kind, URIS } from 'fp-ts/HKT'
import * as Identity from 'fp-ts/Identity'
import type { Monad1 } from 'fp-ts/Monad'
import * as O from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import type { Traversable1 } from 'fp-ts/Traversable'
import { expect, test } from 'vitest'

export const check = <Values extends [unknown, ...Array<unknown>]>(
  arbitraries: { [K in keyof Values]: fc.Arbitrary<Values[K]> },
  body: (...values: Values) => void
) => fc.assert(fc.property(fc.tuple<Values>(...arbitraries), (values) => void body(...values)))

const numberFunction = fc.func(fc.nat(9))

export const functorLaws = <T extends URIS>({ map }: Functor1<T>, container: fc.Arbitrary<Kind<T, number>>) =>
  test('Functor: identity and composition', () =>
    check([container, numberFunction, numberFunction], (fa, f, g) => {
      expect(map(fa, (a) => a)).toBe(fa)
      expect(map(fa, (a) => g(f(a)))).toEqual(map(map(fa, f), g))
    }))

export const monadLaws = <T extends URIS>(
  { of, map, ap, chain }: Monad1<T>,
  small: fc.Arbitrary<Kind<T, number>>
) => {
  const functions = small.map((fa) => map(fa, (n) => (a: number) => a * 10 + n))
  test('Applicative: identity, homomorphism, interchange and composition', () =>
    check([small, functions, functions, numberFunction], (fa, u, v, f) => {
      type Fn = (a: number) => number
      expect(
        ap(
          of((a: number) => a),
          fa
        )
      ).toEqual(fa)
      expect(ap(of<Fn>(f), of(1))).toEqual(of(f(1)))
      expect(ap(u, of(1))).toEqual(
        ap(
          of((g: Fn) => g(1)),
          u
        )
      )
      expect(
        ap(
          ap(
            map(u, (g) => (h: Fn) => (a: number) => g(h(a))),
            v
          ),
          fa
        )
      ).toEqual(ap(u, ap(v, fa)))
    }))
  test('Monad: both identities and associativity', () =>
    check([small, fc.func(small), fc.func(small)], (fa, f, g) => {
      expect(chain(of(1), f)).toEqual(f(1))
      expect(chain(fa, of)).toEqual(fa)
      expect(chain(chain(fa, f), g)).toEqual(chain(fa, (a) => chain(f(a), g)))
    }))
}

export const traversableLaws = <T extends URIS>(
  T: Traversable1<T>,
  container: fc.Arbitrary<Kind<T, number>>
) => {
  test('Foldable: reduce, foldMap and reduceRight see one order', () =>
    check([container], (fa) => {
      const text = T.reduce(fa, '', (b, a) => `${b}${a},`)
      expect(T.foldMap(S.Monoid)(fa, (a) => `${a},`)).toBe(text)
      expect(T.reduceRight(fa, '', (a, b) => `${a},${b}`)).toBe(text)
      expect(T.traverse(Const.getApplicative(S.Monoid))(fa, (a) => Const.make(`${a},`))).toBe(text)
    }))
  test('Traversable: identity, naturality and composition', () =>
    check([container, numberFunction, fc.nat(30), fc.nat(30)], (fa, f, first, second) => {
      const unless = (bad: number) => (a: number) => (a === bad ? O.none : O.some(f(a)))
      const traverse = T.traverse(O.Applicative)
      expect(T.traverse(Identity.Applicative)(fa, f)).toEqual(T.map(fa, f))
      expect(T.sequence(O.Applicative)(T.map(fa, unless(first)))).toEqual(traverse(fa, unless(first)))
      expect(T.traverse(A.Applicative)(fa, (a) => A.fromOption(unless(first)(a)))).toEqual(
        A.fromOption(traverse(fa, unless(first)))
      )
      expect(traverse(fa, (a) => O.flatMap(unless(first)(a), unless(second)))).toEqual(
        O.flatMap(traverse(fa, unless(first)), (fb) => traverse(fb, unless(second)))
      )
    }))
}

export const eqLaws = <A>({ equals }: Eq<A>, value: fc.Arbitrary<A>) =>
  test('Eq: agrees with deep equality', () =>
    check([value, value], (a, b) => {
      expect(equals(a, structuredClone(a))).toBe(true)
      expect(equals(a, b)).toBe(JSON.stringify(a) === JSON.stringify(b))
    }))

export const ordLaws = <A>({ compare, equals }: Ord<A>, value: fc.Arbitrary<A>) =>
  test('Ord: antisymmetric, transitive, and 0 exactly for equals', () =>
    check([value, value, value], (a, b, c) => {
      expect(compare(a, b) + compare(b, a)).toBe(0)
      expect(compare(a, b) === 0).toBe(equals(a, b))
      expect(compare(a, b) <= 0 && compare(b, c) <= 0 && compare(a, c) > 0).toBe(false)
    }))
