// Stands in for a server: each fetch gives new objects, as parsed JSON would.
import { iso31661, iso31662 } from 'iso-3166'

export interface Row {
  readonly id: string
  readonly parentId: string | null
  readonly name: string
}

const places = (): Array<Row> => [
  ...iso31661.map(({ alpha2, name }) => ({ id: alpha2, parentId: null, name })),
  ...iso31662.map(({ code, parent, name }) => ({ id: code, parentId: parent, name }))
]

const QUALITIES = 'Amber Broad Cold Far Green High Long Misty North Old Quiet South Upper'.split(' ')
const FEATURES = 'Bay Bridge Field Ford Grove Harbour Hill Lake Marsh Ridge Valley'.split(' ')
const ROOTS = 12
const CHILDREN = 7

const generated = (): Array<Row> =>
  Array.from({ length: 200_000 }, (_, n) => ({
    id: `${n + 1}`,
    parentId: n < ROOTS ? null : `${Math.floor((n - ROOTS) / CHILDREN) + 1}`,
    name: `${QUALITIES[(n * 5) % QUALITIES.length]} ${FEATURES[n % FEATURES.length]} ${n + 1}`
  }))

export interface Source {
  readonly title: string
  readonly fetchRows: () => Array<Row>
  /** The pace of the feed. */
  readonly rowsPerSecond: number
}

export const sources: Record<'places' | 'generated', Source> = {
  places: { title: 'ISO 3166 places', fetchRows: places, rowsPerSecond: 10 },
  generated: { title: '200,000 nodes', fetchRows: generated, rowsPerSecond: 1000 }
}
