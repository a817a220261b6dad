// Stands in for a server's change feed. It reads the current tree, as a server would that has saved the user's edits.
import type { Forest } from 'fp-ts-trees'
import type { Place, Write, Writes } from './place.js'

export const ROWS_PER_SECOND = 1000

let serial = 0

const pick = <A>(values: ReadonlyArray<A>): A | undefined => values[Math.floor(Math.random() * values.length)]

/** The rows from a root down to a random leaf. */
const wander = (forest: Forest.Forest<Place>): Array<Place> => {
  const line: Array<Place> = []
  for (let tree = pick(forest); tree; tree = pick(tree.children)) line.push(tree.value)
  return line
}

/** Renames, additions, moves and removals in equal parts. Now and then a folder is renamed, and otherwise a leaf. */
const nextWrite = (forest: Forest.Forest<Place>): Write | undefined => {
  const line = wander(forest)
  const leaf = line.at(-1)
  if (leaf === undefined) return undefined
  serial++
  switch (serial % 4) {
    case 0: {
      const { id, name } = (Math.random() < 0.02 && pick(line)) || leaf
      return { _tag: 'Update', key: id, fields: { name: `${name.replace(/ · .*/, '')} · rev. ${serial}` } }
    }
    case 1:
      return {
        _tag: 'Upsert',
        value: { id: `new-${serial}`, parentId: leaf.parentId, name: `New Place ${serial}`, isChecked: false }
      }
    case 2:
      return { _tag: 'Update', key: leaf.id, fields: { parentId: wander(forest).at(-1)?.parentId ?? null } }
    default:
      return { _tag: 'Delete', key: leaf.id }
  }
}

export const nextWrites = (forest: Forest.Forest<Place>, count: number): Writes =>
  Array.from({ length: count }, () => nextWrite(forest)).filter((write) => write !== undefined)
