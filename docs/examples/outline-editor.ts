// The state of an outline editor, with move, undo and redo. A version shares all but one path with the one
// before it, so the history is simply a list of versions.
// Run it with `npm run example docs/examples/outline-editor.ts`.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as K from 'fp-ts-trees/KeyedForest'
import * as Render from 'fp-ts-trees/Render'
import * as T from 'fp-ts-trees/Tree'

interface Item {
  readonly id: number
  readonly text: string
}
type Outline = K.KeyedForest<number, Item>

interface Editor {
  readonly past: ReadonlyArray<Outline>
  readonly present: Outline
  readonly future: ReadonlyArray<Outline>
  readonly notice?: string
}

const edit =
  (change: (outline: Outline) => E.Either<K.KeyedError<number>, Outline>) =>
  ({ past, present, future }: Editor): Editor => {
    const result = change(present)
    if (E.isLeft(result)) return { past, present, future, notice: result.left.message }
    // An edit that changes nothing gives the same object, and is no step to undo.
    return result.right === present
      ? { past, present, future }
      : { past: [present, ...past], present: result.right, future: [] }
  }

const undo = (editor: Editor): Editor => {
  const [present, ...past] = editor.past
  return present ? { past, present, future: [editor.present, ...editor.future] } : editor
}

const redo = (editor: Editor): Editor => {
  const [present, ...future] = editor.future
  return present ? { past: [editor.present, ...editor.past], present, future } : editor
}

const matching = { key: (item: Item) => item.id, eq: { equals: (a: Item, b: Item) => a.text === b.text } }
const label = (item: Item): string => item.text

const blank: Editor = { past: [], present: K.empty(matching.key), future: [] }

const saved = pipe(
  blank,
  edit(K.insertAt({ into: null }, T.leaf({ id: 1, text: 'Trip' }))),
  edit(K.insertAt({ into: 1 }, T.make({ id: 2, text: 'Pack' }, [T.leaf({ id: 3, text: 'Boots' })]))),
  edit(K.insertAt({ after: 2 }, T.leaf({ id: 4, text: 'Map' })))
)

const current = pipe(
  saved,
  edit(K.move(4, { before: 3 })),
  edit(K.modifyValueAt(1, (item) => ({ ...item, text: 'Hike' }))),
  edit(K.deleteAt(2)),
  undo,
  undo,
  redo,
  edit(K.move(1, { into: 3 }))
)

console.log(Render.text({ label })(K.toForest(current.present)))
console.log(`\n${current.notice}\n\nSince the last save:`)
pipe(
  Render.diff({ ...matching, label })(K.toForest(saved.present), K.toForest(current.present)),
  E.match(console.error, console.log)
)
