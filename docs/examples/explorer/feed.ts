// Stands in for a server's change feed. It reads the current tree, as a server would that has saved the user's edits.
// Each write is seeded by its serial number, so the same steps on the same tree give the same writes.
import { sumBy } from 'es-toolkit'
import type { Forest } from 'fp-ts-trees'
import type { Counted, Write, Writes } from './place.js'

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

/** The rows from a root down to the leaf that has this index among all leaves. */
const lineToLeaf = (forest: Forest.Forest<Counted>, index: number): Array<Counted> => {
  let rest = index
  for (const { value, children } of forest) {
    if (rest < value.leaves) return [value, ...lineToLeaf(children, rest)]
    rest -= value.leaves
  }
  return []
}

/** Renames, additions, moves and removals in equal parts, at any leaf as likely as any other. Now and then it renames a folder. */
const writeAt = (forest: Forest.Forest<Counted>, serial: number): Write | undefined => {
  const random = seeded(serial)
  const leaves = sumBy(forest, ({ value }) => value.leaves)
  const anyLine = () => lineToLeaf(forest, Math.floor(random() * leaves))
  const line = anyLine()
  const leaf = line.at(-1)
  if (leaf === undefined) return undefined
  switch (serial % 4) {
    case 0: {
      const { id, name } = (random() < 0.02 && line[Math.floor(random() * line.length)]) || leaf
      return { _tag: 'Update', key: id, fields: { name: `${name.replace(/ · .*/, '')} · rev. ${serial}` } }
    }
    case 1:
      return {
        _tag: 'Upsert',
        value: { id: `new-${serial}`, parentId: leaf.parentId, name: `New Place ${serial}`, isChecked: false }
      }
    case 2:
      return { _tag: 'Update', key: leaf.id, fields: { parentId: anyLine().at(-1)?.parentId ?? null } }
    default:
      return { _tag: 'Delete', key: leaf.id }
  }
}

/** The next `count` writes, after `sent` earlier ones. */
export const nextWrites = (forest: Forest.Forest<Counted>, sent: number, count: number): Writes =>
  Array.from({ length: count }, (_, index) => writeAt(forest, sent + index + 1)).filter(
    (write) => write !== undefined
  )
