// Every edit makes new ancestors. If `f` gave each a fresh object, all that inherits from them would look changed.
// So this stage remembers two things: each call of `f` that gave an object, by value, and each subtree's output.
import type { Forest, Tree } from '../../core/tree/node.js'
import { reuse, reuseForest } from '../../core/tree/node.js'
import type { Entry } from './inherited.js'
import { ByInherited } from './inherited.js'
import { stage } from './stage.js'
import { isObject, Tokens } from './tokens.js'

/** One call of `f`. */
interface Call<B> extends Entry {
  readonly result: B
  // These two keep the calls for the ancestors findable through any subtree that outlives them.
  readonly above: Call<B> | undefined
  readonly primitiveToken: object | undefined
}

interface Visit<B> extends Entry {
  readonly output: Tree<B>
  // These two keep all the entries of a version alive while that version is.
  readonly call: Call<B>
  readonly below: ReadonlyArray<Visit<B>>
}

const outputOf = <B>({ output }: Visit<B>): Tree<B> => output

/**
 * `Forest.scanDown`, remembering. A subtree is known as long as it inherits the same result, by `Object.is`. An
 * ancestor of an edited node keeps its result, even if `f` makes objects. A subtree that inherits something new,
 * after a move or an edit above it, is computed again.
 *
 * Cost: O(nodes that are new or inherit something new, and their children).
 *
 * @since 1.1.0
 * @example
 * const urls = Memo.scanDown('', (above, name: string) => `${above}/${name}`)
 * const api = Forest.make('api', [Forest.leaf('tree')])
 * const before = urls([Forest.make('docs', [api])])
 * assert.deepStrictEqual(Forest.toReadonlyArray(before), ['/docs', '/docs/api', '/docs/api/tree'])
 * assert.strictEqual(
 *   urls([Forest.make('docs', [api, Forest.leaf('faq')])])[0]?.children[0],
 *   before[0]?.children[0]
 * )
 */
export const scanDown = <A, B>(
  b: B,
  f: (parentResult: B, value: A) => B
): ((forest: Forest<A>) => Forest<B>) => {
  const [calls, visits, values] = [new ByInherited<Call<B>>(), new ByInherited<Visit<B>>(), new Tokens()]
  const inheritedFrom = (above: Call<B> | undefined): B => (above ? above.result : b)

  const enter = ({ _tag, value }: Tree<A>, above: Call<B> | undefined): Call<B> => {
    const inherited = inheritedFrom(above)
    const known = values.find(value)
    const earlier = known && calls.get(known, inherited)
    if (earlier) return earlier
    const result = f(inherited, value)
    // A primitive result will be the same next time anyway. A token is dear, and nothing inherits from a leaf.
    const primitiveToken =
      isObject(result) && !isObject(value) && _tag === 'Node' ? values.make(value) : undefined
    const call = { inherited, token: undefined, result, above, primitiveToken }
    const key = isObject(value) ? value : primitiveToken
    if (key && isObject(result)) calls.set(key, call)
    return call
  }

  return stage<A, Call<B>, Visit<B>, Forest<B>>(
    {
      recall: (tree, above) => visits.get(tree, inheritedFrom(above)),
      store: (tree, visit) => {
        visits.set(tree, visit)
      }
    },
    {
      enter,
      leave: (call, below, tree) => {
        const output = reuse(tree, call.result, below.map(outputOf))
        return { inherited: call.inherited, token: undefined, output, call, below }
      }
    },
    (roots, forest) => reuseForest(forest, roots.map(outputOf))
  )
}
