// What each filter keeps. The plain functions and the stages that remember both run these.
import type { Option } from 'fp-ts/Option'
import type { Sieve } from './rebuild.js'
import { reuse, withChildren } from './node.js'

export const passingSieve = <A>(keep: (a: A) => boolean): Sieve<A, boolean, A> => ({
  judge: keep,
  descends: (passes) => passes,
  rebuild: (passes, tree, children) => (passes ? withChildren(tree, children) : null)
})

export const someSieve = <A, B>(f: (a: A) => Option<B>): Sieve<A, Option<B>, B> => ({
  judge: f,
  descends: (result) => result._tag === 'Some',
  rebuild: (result, tree, children) => (result._tag === 'Some' ? reuse(tree, result.value, children) : null)
})

export const matchesSieve = <A>(predicate: (a: A) => boolean): Sieve<A, boolean, A> => ({
  judge: predicate,
  descends: () => true,
  rebuild: (matches, tree, children) => (matches || children.length > 0 ? withChildren(tree, children) : null)
})

export const matchingSubtreesSieve = <A>(predicate: (a: A) => boolean): Sieve<A, boolean, A> => ({
  judge: predicate,
  descends: (matches) => !matches,
  rebuild: (matches, tree, children) =>
    matches ? tree : children.length > 0 ? withChildren(tree, children) : null
})
