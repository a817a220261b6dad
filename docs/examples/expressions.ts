// An expression type with node kinds of its own: one Shape, three evaluations, an edit and a few rules.
// Run it with `npm run example docs/examples/expressions.ts`.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Memo from 'fp-ts-trees/Memo'
import * as Rewrite from 'fp-ts-trees/Rewrite'

type Expression =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: '+' | '*'; readonly left: Expression; readonly right: Expression }

const number = (value: number): Expression => ({ kind: 'number', value })
const variable = (name: string): Expression => ({ kind: 'variable', name })
const plus = (left: Expression, right: Expression): Expression => ({ kind: '+', left, right })
const times = (left: Expression, right: Expression): Expression => ({ kind: '*', left, right })

const shape: Rewrite.Shape<Expression> = {
  children: (e) => ('left' in e ? [e.left, e.right] : []),
  withChildren: (e, [left, right]) => ('left' in e && left && right ? { ...e, left, right } : e)
}

/** It remembers each node, so after an edit it works only on the path to that edit. */
const valueIn = (scope: ReadonlyMap<string, number>) =>
  Memo.evaluate(shape)<number>((e, valueOf) => {
    switch (e.kind) {
      case 'number':
        return e.value
      case 'variable':
        return scope.get(e.name) ?? NaN
      case '+':
        return valueOf(e.left) + valueOf(e.right)
      case '*':
        return valueOf(e.left) * valueOf(e.right)
    }
  })
const valueOf = valueIn(new Map())

const print = (operation: (operator: string, left: string, right: string) => string) =>
  Rewrite.evaluate(shape)<string>((e, textOf) =>
    e.kind === 'number'
      ? `${e.value}`
      : e.kind === 'variable'
        ? e.name
        : operation(e.kind, textOf(e.left), textOf(e.right))
  )
const infix = print((operator, left, right) => `(${left} ${operator} ${right})`)
const postfix = print((operator, left, right) => `${left} ${right} ${operator}`)

const is = (e: Expression, value: number): boolean => e.kind === 'number' && e.value === value

const rules = Rewrite.firstOf<Expression>([
  // Work out what has no variable.
  (e) =>
    'left' in e && e.left.kind === 'number' && e.right.kind === 'number'
      ? O.some(number(valueOf(e)))
      : O.none,
  // Numbers go to the left, so that the rules below need look only there.
  (e) => ('left' in e && e.right.kind === 'number' ? O.some({ ...e, left: e.right, right: e.left }) : O.none),
  (e) => ('left' in e && is(e.left, e.kind === '+' ? 0 : 1) ? O.some(e.right) : O.none),
  (e) => (e.kind === '*' && is(e.left, 0) ? O.some(e.left) : O.none)
])

const answer = plus(times(number(5), number(8)), number(2))
console.log(`${infix(answer)} = ${valueOf(answer)}`)
console.log(`in postfix: ${postfix(answer)}`)

pipe(
  answer,
  Rewrite.findPath(shape)((e) => is(e, 2)),
  O.flatMap((path) => Rewrite.modifyAt(shape)(path, (e) => times(e, e))(answer)),
  O.match(
    () => 'There is no 2.',
    (edited) => `after an edit: ${infix(edited)} = ${valueOf(edited)}`
  ),
  console.log
)

const clumsy = plus(
  times(variable('x'), plus(number(3), number(-2))),
  plus(times(variable('y'), number(0)), answer)
)
pipe(
  clumsy,
  Rewrite.fixpoint(shape)(rules),
  E.match(
    ({ message }) => message,
    (simple) => `${infix(clumsy)} simplifies to ${infix(simple)}`
  ),
  console.log
)
