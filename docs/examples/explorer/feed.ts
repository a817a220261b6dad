// Stands in for a server's change feed. It reads the current tree, as a server would that has saved the user's edits.
import type { Forest } from 'fp-ts-trees'
import type { Place } from './place.js'
import type { Row } from './sources.js'

export const ROWS_PER_SECOND = 1000

export interface Batch {
  readonly rows: ReadonlyArray<Row>
  readonly removed: ReadonlyArray<string>
}

let serial = 0

/** The rows from a root down to a random leaf. */
const wander = (forest: Forest.Forest<Place>, random: () => number): Array<Row> => {
  const line: Array<Row> = []
  const pick = (trees: Forest.Forest<Place>) => trees[Math.floor(random() * trees.length)]
  for (let tree = pick(forest); tree; tree = pick(tree.children))
    line.push({ id: tree.value.id, parentId: line.at(-1)?.id ?? null, name: tree.value.name })
  return line
}

/** Renames, additions, moves and removals in equal parts. Now and then a folder is renamed, and otherwise a leaf. */
export const nextBatch = (forest: Forest.Forest<Place>, count: number, random = Math.random): Batch => {
  const [rows, removed] = [new Array<Row>(), new Array<string>()]
  for (let made = 0; made < count; made++) {
    const line = wander(forest, random)
    const [leaf, kind] = [line.at(-1), ++serial % 4]
    if (leaf === undefined) break
    if (kind === 0) {
      const row = (random() < 0.02 && line[Math.floor(random() * line.length)]) || leaf
      rows.push({ ...row, name: `${row.name.replace(/ · .*/, '')} · rev. ${serial}` })
    } else if (kind === 1)
      rows.push({ id: `new-${serial}`, parentId: leaf.parentId, name: `New Place ${serial}` })
    else if (kind === 2) rows.push({ ...leaf, parentId: wander(forest, random).at(-1)?.parentId ?? null })
    else removed.push(leaf.id)
  }
  return { rows, removed }
}
