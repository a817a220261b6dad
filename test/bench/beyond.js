// Remembering beyond forests: a type of one's own, edges, and totals on sorted maps.
import { createRequire } from 'node:module'
import { mix, OURS, random } from './shapes.js'

const require = createRequire(import.meta.url)
const withLibrary = (prepare) => async () => prepare(await import('fp-ts-trees'))

const terms = {
  children: (term) => (term.kind === 'number' ? [] : [term.left, term.right]),
  withChildren: (term, [left, right]) => ({ kind: term.kind, left, right })
}
/** Of 131,071 nodes. */
const term = (levels = 16, next = random(1)) =>
  levels === 0
    ? { kind: 'number', value: next(10) }
    : { kind: next(2) ? '+' : '-', left: term(levels - 1, next), right: term(levels - 1, next) }
const OPERATORS = [(a, b) => a + b, (a, b) => a ^ b, Math.max, Math.min].map(
  (plus) => (kind, a, b) => (kind === '+' ? plus(a, b) : a - b)
)
const byChild = OPERATORS.map(
  (apply) => (t, resultOf) =>
    t.kind === 'number' ? t.value : apply(t.kind, resultOf(t.left), resultOf(t.right))
)
const byPosition = OPERATORS.map(
  (apply) => (t, results) => (t.kind === 'number' ? t.value : apply(t.kind, results[0], results[1]))
)

/** What the engine can do at best: plain recursion over one `WeakMap`, which is not stack-safe. */
const byHand = () => (f) => {
  const known = new WeakMap()
  const resultOf = (t) => {
    let result = known.get(t)
    if (result === undefined) known.set(t, (result = f(t, resultOf)))
    return result
  }
  return resultOf
}

const afterEdit = (evaluatorIn) =>
  withLibrary((library) => {
    const [evaluators, small, next] = [byChild.map(evaluatorIn(library)(terms)), term(6), random(2)]
    const paths = Array.from({ length: 1000 }, () => Array.from({ length: 16 }, () => next(2)))
    let [root, turn] = [term(), 0]
    const run = () =>
      evaluators[0](
        (root = library.Rewrite.modifyAt(terms)(paths[turn++ % 1000], (t) => ({ ...t }))(root).value)
      )
    run()
    return { run, warm: (variant) => (variant === 0 ? run() : evaluators[variant](small)) }
  })

const wholly = (name, callbacks) =>
  withLibrary(({ Rewrite }) => {
    const root = term()
    return { run: (variant) => Rewrite[name](terms)(callbacks[variant])(root) }
  })

const edges = () => {
  const next = random(3)
  return Array.from({ length: 200_000 }, (_, n) => ({
    child: `part ${n}`,
    parent: n === 0 ? null : `part ${next(n)}`
  }))
}
const sizeOf = (node) => (node.children ?? []).reduce((size, child) => size + sizeOf(child), 1)

const ENTRIES = 100_000
const [numbers, sum] = [require('fp-ts/number').Ord, require('fp-ts/number').MonoidSum]
const bookOf = ({ SortedMap }, length = ENTRIES) =>
  SortedMap.fromIterable(numbers)(Array.from({ length }, (_, price) => [price, price % 97]))
const quantities = [(_, n) => n, (price) => price, () => 1, (_, n) => -n]

/** Each run updates one entry of the same version, and adds up a random range. */
const rangeTotal = (prepare) =>
  withLibrary((library) => {
    const [book, next, totals] = [bookOf(library), random(4), quantities.map((f) => prepare(library, f))]
    const ask = (variant, [key, a, b]) =>
      totals[variant](library.SortedMap.upsertAt(key, 1000)(book), {
        gte: Math.min(a, b),
        lte: Math.max(a, b)
      })
    return {
      run: (variant) => ask(variant, [next(ENTRIES), next(ENTRIES), next(ENTRIES)]),
      answer: () => ask(0, [500, 10, 70_000])
    }
  })
const plainTotal =
  ({ SortedMap }, f) =>
  (book, bounds) =>
    SortedMap.foldMapWithIndex(sum)(f)(SortedMap.keepRange(bounds)(book))

const firstTotal = (prepare) =>
  withLibrary((library) => {
    const [book, small] = [bookOf(library), bookOf(library, 1000)]
    return {
      run: () => prepare(library, book, quantities[0]),
      warm: (variant) => prepare(library, small, quantities[variant]),
      answer: ({ total }) => total
    }
  })
const firstSummary = firstTotal(({ Memo }, book, f) => Memo.summary(sum)(f)(book))

/** Events start every ten units, and last up to 200. A query of 100 units meets about twenty. */
const events = () => {
  const next = random(5)
  return Array.from({ length: ENTRIES }, (_, n) => [10 * n, 10 * n + next(200)])
}
const overlapping = (prepare) => async () => {
  const [query, next] = [await prepare(events()), random(6)]
  return {
    run: () => query(next(10 * ENTRIES)),
    answer: () =>
      query(500_000)
        .sort((a, b) => a - b)
        .reduce(mix, 0)
  }
}

export const beyond = [
  {
    name: 'evaluate after an edit, 131,071',
    target: 500,
    contenders: {
      [OURS]: afterEdit(({ Memo }) => Memo.evaluate),
      'Rewrite.evaluate': afterEdit(({ Rewrite }) => Rewrite.evaluate)
    },
    limits: { 'a WeakMap by hand': afterEdit(() => byHand) }
  },
  {
    name: 'evaluate beside fold, 131,071',
    target: 1 / 2,
    contenders: { [OURS]: wholly('evaluate', byChild), 'Rewrite.fold': wholly('fold', byPosition) }
  },
  {
    name: 'edges 200,000',
    target: 1,
    contenders: {
      [OURS]: withLibrary(({ Rows }) => {
        const [rows, read] = [
          edges(),
          Rows.toForestByEdges({ parent: (row) => row.parent, child: (row) => row.child })
        ]
        return { run: () => read(rows).right[0], answer: sizeOf }
      }),
      stratify: async () => {
        const [rows, { stratify }] = [edges(), await import('d3-hierarchy')]
        return {
          run: () =>
            stratify()
              .id((row) => row.child)
              .parentId((row) => row.parent)(rows),
          answer: sizeOf
        }
      }
    }
  },
  {
    name: 'summary update and range, 100,000',
    target: 200,
    contenders: {
      [OURS]: rangeTotal(({ Memo }, f) => {
        const summary = Memo.summary(sum)(f)
        return (book, bounds) => summary(book).range(bounds)
      }),
      'keepRange and foldMap': rangeTotal(plainTotal)
    }
  },
  {
    name: 'summary overlap, 100,000',
    target: 2,
    contenders: {
      [OURS]: overlapping(async (spans) => {
        const { Memo, SortedMap } = await import('fp-ts-trees')
        const calendar = SortedMap.fromIterable(numbers)(spans)
        const latestEnd = Memo.summary({ empty: -Infinity, concat: Math.max })((_, end) => end)
        return (time) =>
          Array.from(
            latestEnd(calendar).matches((end) => end >= time, { lte: time + 100 }),
            ([start]) => start
          )
      }),
      'interval-tree': overlapping(async (spans) => {
        const tree = new (await import('@flatten-js/interval-tree')).default()
        for (const span of spans) tree.insert(span, span[0])
        return (time) => tree.search([time, time + 100])
      })
    }
  },
  {
    name: 'summary first query, 100,000',
    contenders: {
      [OURS]: firstSummary,
      foldMap: firstTotal(({ SortedMap }, book, f) => ({ total: SortedMap.foldMapWithIndex(sum)(f)(book) }))
    }
  },
  {
    name: 'summary memory, 100,000',
    unit: 'B',
    entries: ENTRIES,
    rounds: 1,
    contenders: {
      [OURS]: firstSummary,
      'the map itself': withLibrary((library) => ({
        run: () => bookOf(library),
        warm: () => bookOf(library, 1000),
        answer: library.SortedMap.foldMap(sum)((n) => n)
      }))
    }
  }
]
