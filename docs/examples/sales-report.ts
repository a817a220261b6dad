// From flat records to a table of subtotals: the largest first, and on each level the top three and "other".
// Run it with `npm run example docs/examples/sales-report.ts`.
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import { Forest as F, Render, Rows } from 'fp-ts-trees'

const sales = [
  { region: 'Europe', city: 'Zürich', amount: 420 },
  { region: 'Asia', city: '東京', amount: 1250 },
  { region: 'Europe', city: 'Oslo', amount: 180 },
  { region: 'Europe', city: 'Rome', amount: 640 },
  { region: 'Asia', city: null, amount: 90 },
  { region: 'Europe', city: 'Porto', amount: 75 },
  { region: 'Europe', city: 'Zürich', amount: 310 },
  { region: 'Asia', city: '서울', amount: 560 },
  { region: 'Europe', city: 'Ghent', amount: 60 }
]

interface Line {
  readonly name: string
  readonly orders: number
  readonly amount: number
}

const sumUp = (name: string, lines: ReadonlyArray<{ orders?: number; amount: number }>): Line => ({
  name,
  orders: lines.reduce((sum, { orders = 1 }) => sum + orders, 0),
  amount: lines.reduce((sum, { amount }) => sum + amount, 0)
})

const largestFirst = Ord.reverse(Ord.contramap((line: Line) => line.amount)(N.Ord))

const topThree = (siblings: F.Forest<Line>): F.Forest<Line> => {
  const rest = siblings.slice(3).map(({ value }) => value)
  return rest.length === 0 ? siblings : [...siblings.slice(0, 3), F.leaf(sumUp('other', rest))]
}

pipe(
  sales,
  Rows.groupBy([(sale) => sale.region, (sale) => sale.city]),
  F.map(({ key, rows }) => sumUp(key ?? 'no city', rows)),
  F.sortChildren(largestFirst),
  F.mapSiblings(topThree),
  Render.text({
    label: ({ name }) => name,
    columns: [
      { header: 'Orders', cell: ({ orders }) => orders, align: 'right' },
      { header: 'Amount', cell: ({ amount }) => amount.toLocaleString('en'), align: 'right' }
    ]
  }),
  console.log
)
