// Stands in for a server's change feed. It reads the current tree, as a server would that has saved the user's edits.
// Each write is seeded by its serial number, so the same steps on the same tree give the same writes.
import type { Forest } from 'fp-ts-trees'
import type { Place, Write, Writes } from './place.js'

type Random = () => number

/** Numbers from 0 up to 1: a counter, scrambled by the last steps of MurmurHash3. */
const seeded = (seed: number): Random => {
  let counter = seed * 1000
  return () => {
    counter++
    const first = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b)
    const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35)
    return ((second ^ (second >>> 16)) >>> 0) / 2 ** 32
  }
}

const pick = <A>(values: ReadonlyArray<A>, random: Random): A | undefined =>
  values[Math.floor(random() * values.length)]

/** The rows from a root down to a random leaf. */
const wander = (forest: Forest.Forest<Place>, random: Random): Array<Place> => {
  const line: Array<Place> = []
  for (let tree = pick(forest, random); tree; tree = pick(tree.children, random)) line.push(tree.value)
  return line
}

/** Renames, additions, moves and removals in equal parts. Now and then a folder is renamed, and otherwise a leaf. */
const writeAt = (forest: Forest.Forest<Place>, serial: number): Write | undefined => {
  const random = seeded(serial)
  const line = wander(forest, random)
  const leaf = line.at(-1)
  if (leaf === undefined) return undefined
  switch (serial % 4) {
    case 0: {
      const { id, name } = (random() < 0.02 && pick(line, random)) || leaf
      return { _tag: 'Update', key: id, fields: { name: `${name.replace(/ · .*/, '')} · rev. ${serial}` } }
    }
    case 1:
      return {
        _tag: 'Upsert',
        value: { id: `new-${serial}`, parentId: leaf.parentId, name: `New Place ${serial}`, isChecked: false }
      }
    case 2:
      return {
        _tag: 'Update',
        key: leaf.id,
        fields: { parentId: wander(forest, random).at(-1)?.parentId ?? null }
      }
    default:
      return { _tag: 'Delete', key: leaf.id }
  }
}

/** The next `count` writes, after `sent` earlier ones. */
export const nextWrites = (forest: Forest.Forest<Place>, sent: number, count: number): Writes =>
  Array.from({ length: count }, (_, index) => writeAt(forest, sent + index + 1)).filter(
    (write) => write !== undefined
  )
