// An expression type with node kinds of its own: one Shape, three folds and a few rules.
// Run it with `npm run example docs/examples/expressions.ts`.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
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

const evaluate = (scope: ReadonlyMap<string, number>): ((e: Expression) => number) =>
  Rewrite.fold(shape)((e, [a = NaN, b = NaN]: Array<number>) => {
    if (e.kind === 'number') return e.value
    if (e.kind === 'variable') return scope.get(e.name) ?? NaN
    return e.kind === '+' ? a + b : a * b
  })

const symbol = (e: Expression): string =>
  e.kind === 'number' ? `${e.value}` : e.kind === 'variable' ? e.name : e.kind
const infix = Rewrite.fold(shape)((e, operands: Array<string>) =>
  'left' in e ? `(${operands.join(` ${e.kind} `)})` : symbol(e)
)
const postfix = Rewrite.fold(shape)((e, operands: Array<string>) => [...operands, symbol(e)].join(' '))

const is = (e: Expression, value: number): boolean => e.kind === 'number' && e.value === value

const rules = Rewrite.firstOf<Expression>([
  // Work out what has no variable.
  (e) =>
    'left' in e && e.left.kind === 'number' && e.right.kind === 'number'
      ? O.some(number(evaluate(new Map())(e)))
      : O.none,
  // Numbers go to the left, so that the rules below need look only there.
  (e) => ('left' in e && e.right.kind === 'number' ? O.some({ ...e, left: e.right, right: e.left }) : O.none),
  (e) => ('left' in e && is(e.left, e.kind === '+' ? 0 : 1) ? O.some(e.right) : O.none),
  (e) => (e.kind === '*' && is(e.left, 0) ? O.some(e.left) : O.none)
])

const answer = plus(times(number(5), number(8)), number(2))
console.log(`${infix(answer)} = ${evaluate(new Map())(answer)}`)
console.log(`in postfix: ${postfix(answer)}`)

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
