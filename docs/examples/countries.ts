// Every country and subdivision of ISO 3166, from flat rows to a searched, sorted drawing.
// Run it with `npm start -- york`.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as F from 'fp-ts-trees/Forest'
import * as Render from 'fp-ts-trees/Render'
import * as Rows from 'fp-ts-trees/Rows'
import { iso31661, iso31662 } from 'iso-3166'

interface Place {
  readonly name: string
  readonly subdivisions: number
}

const word = process.argv.slice(2).join(' ').trim() || 'york'
const rows = [...iso31661.map(({ alpha2, name }) => ({ code: alpha2, name, parent: null })), ...iso31662]

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
const matches = (place: Place): boolean => plain(place.name).includes(plain(word))
const largestFirst = Ord.reverse(Ord.contramap((place: Place) => place.subdivisions)(N.Ord))
const label = ({ name, subdivisions }: Place): string =>
  subdivisions > 0 ? `${name} (${subdivisions} subdivisions)` : name

const countBelow = ({ name }: { name: string }, below: ReadonlyArray<Place>): Place => ({
  name,
  subdivisions: below.reduce((sum, place) => sum + 1 + place.subdivisions, 0)
})
const star = (place: Place): Place => ({ ...place, name: `${place.name} ★` })

const report = pipe(
  rows,
  Rows.toForest({ id: (row) => row.code, parentId: (row) => row.parent }),
  E.map(F.scanUp(countBelow)),
  E.bindTo('world'),
  E.let('drawing', ({ world }) =>
    pipe(world, F.keepMatches(matches), F.sortChildren(largestFirst), Render.text({ label }))
  ),
  E.let('shared', ({ world }) =>
    pipe(
      F.findPath(matches)(world),
      O.flatMap((path) => F.modifyValueAt(path, star)(world)),
      O.map(F.countShared(world))
    )
  ),
  E.map(({ world, drawing, shared }) =>
    O.isSome(shared)
      ? `${drawing}\n\nAfter starring one match, the two versions share ${shared.value} of ${F.size(world)} nodes.`
      : `None of the ${F.size(world)} places has "${word}" in its name.`
  )
)

if (E.isRight(report)) console.log(report.right)
else {
  for (const fault of report.left) console.error(fault.message)
  process.exitCode = 1
}
