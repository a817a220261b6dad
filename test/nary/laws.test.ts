import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { check, eqLaws, functorLaws, monadLaws, ordLaws, traversableLaws } from '../support/laws.js'
import { anyForest, anyTree, digit, forestOf, treeOf } from '../support/trees.js'

describe('Tree', () => {
  functorLaws(T.Functor, anyTree)
  monadLaws(T.Monad, treeOf(digit, 4))
  traversableLaws(T.Traversable, anyTree)
  eqLaws(T.getEq(N.Eq), treeOf(fc.nat(1), 3))
  ordLaws(T.getOrd(N.Ord), treeOf(fc.nat(1), 3))

  test('Comonad: both identities and associativity', () =>
    check([treeOf(digit)], (tree) => {
      const { extend, extract, map } = T.Comonad
      const f = (subtree: T.Tree<number>) => T.size(subtree) + subtree.value
      const g = T.hash((n: number) => n)
      expect(extend(tree, extract)).toBe(tree)
      expect(extract(extend(tree, f))).toBe(f(tree))
      expect(extend(extend(tree, f), g)).toEqual(extend(tree, (subtree) => g(extend(subtree, f))))
      expect(extend(tree, f)).toEqual(map(T.duplicate(tree), f))
    }))
})

describe('Forest', () => {
  functorLaws(F.Functor, anyForest)
  monadLaws(F.Monad, forestOf(digit, 4))
  traversableLaws(F.Traversable, anyForest)
  eqLaws(F.getEq(N.Eq), forestOf(fc.nat(1), 3))
  ordLaws(F.getOrd(N.Ord), forestOf(fc.nat(1), 3))
})
