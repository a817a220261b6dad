// An optimistic client of a table that others change too. It shows the rows that the server has confirmed, with its own
// pending edits written over them. An edit is a list of writes: the same list is shown, sent and inverted for undo.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'
import { Forest, KeyedForest as K, Replica } from 'fp-ts-trees'
import { generateNKeysBetween } from 'fractional-indexing'

export type Task = { id: string; parent: string | null; position: string; title: string }
export type Write = Replica.Write<string, Task>
export type Tasks = Replica.Replica<string, Task>
type Writes = ReadonlyArray<Write>
type Shown = K.KeyedForest<string, Task>
export type Edit = (shown: Shown) => E.Either<K.KeyedError<string>, Writes>

const update = (key: string, fields: Partial<Task>): Write => ({ _tag: 'Update', key, fields })

/** The writes that keep the rows `dropped` where they stand in `after`. `place` writes one of those rows. */
const keepPlaces = (
  after: Shown,
  to: K.Place<string>,
  dropped: Set<string>,
  place: (task: Task) => Write
) => {
  const parent = 'into' in to ? to.into : parentOf('before' in to ? to.before : to.after, after)
  const siblings = parent === null ? K.roots(after) : (O.toNullable(K.children(parent)(after)) ?? [])
  const start = siblings.findIndex(({ id }) => dropped.has(id))
  if (start < 0) return []
  const lower = siblings[start - 1]?.position
  // Two clients can make the same position. Nothing fits between equal ones, so the rows that tie get new ones too.
  const rest = siblings.slice(start)
  const changed = rest.filter(({ id, position }) => dropped.has(id) || position === lower)
  // The dropped rows stand together, and the ties right after them. So `changed` is the start of `rest`.
  const positions = generateNKeysBetween(lower, rest[changed.length]?.position, changed.length)
  return changed.map((task, index) => {
    const position = positions[index]! // there is one for each row
    return dropped.has(task.id) ? place({ ...task, parent, position }) : update(task.id, { position })
  })
}

const parentOf = (id: string, shown: Shown) => O.toNullable(K.parent(id)(shown))?.id ?? null

export const rename =
  (id: string, title: string): Edit =>
  () =>
    E.right([update(id, { title })])

export const insert =
  (id: string, title: string, to: K.Place<string>): Edit =>
  (shown) =>
    pipe(
      shown,
      K.insertAt(to, Forest.leaf<Task>({ id, title, parent: null, position: '' })),
      E.map((after) => keepPlaces(after, to, new Set([id]), (value) => ({ _tag: 'Upsert', value })))
    )

/** `moveAll` refuses a drop into the selection itself, and finds the new neighbours. */
export const drag =
  (ids: ReadonlyArray<string>, to: K.Place<string>): Edit =>
  (shown) =>
    pipe(
      shown,
      K.moveAll(ids, to),
      E.map((after) =>
        keepPlaces(after, to, new Set(ids), ({ id, parent, position }) => update(id, { parent, position }))
      )
    )

/** Children go before their parents, as a foreign key needs. The undo then puts the parents back first. */
export const deleteSubtree =
  (id: string): Edit =>
  (shown) => {
    const below = O.toNullable(K.descendants(id)(shown)) ?? []
    const keys = [id, ...below.map((task) => task.id)].reverse()
    return E.right(keys.map((key) => ({ _tag: 'Delete', key })))
  }

const written = (writes: Writes, tasks: Tasks): Tasks => {
  const result = Replica.write(writes)(tasks)
  if (E.isLeft(result)) throw new Error(result.left.message) // a bug: every id is a string, and none ever changes
  return result.right
}

export interface Connection {
  /** Saves all the writes or none. It gives the version of the feed that has them, and rejects if they are refused. */
  readonly send: (writes: Writes) => Promise<number>
  readonly onChange: (tasks: Tasks) => void
  readonly onRefused: (reason: unknown) => void
}

export const createStore = ({ send, onChange, onRefused }: Connection) => {
  const ord = Ord.contramap((task: Task) => task.position)(S.Ord)
  let confirmed = Replica.empty({ key: (task: Task) => task.id, parentId: (task) => task.parent, ord })
  let version = 0
  let shown = confirmed
  let pending: Array<{ readonly writes: Writes; savedAs: number }> = []
  let sending = Promise.resolve()
  const undos: Array<Writes> = []
  const redos: Array<Writes> = []

  const show = () => {
    pending = pending.filter(({ savedAs }) => savedAs > version)
    shown = written(
      pending.flatMap(({ writes }) => writes),
      confirmed
    )
    onChange(shown)
  }

  /** Shows the writes at once, and sends them after the earlier ones. Their inverse goes into `history`. */
  const apply = (writes: Writes | undefined, history: Array<Writes>) => {
    if (writes === undefined) return
    const inverse = Replica.invert(writes)(shown)
    if (inverse.length === 0) return
    const edit = { writes, savedAs: Infinity }
    history.push(inverse)
    pending.push(edit)
    const save = async () => {
      try {
        edit.savedAs = await send(writes)
      } catch (reason) {
        pending = pending.filter((other) => other !== edit)
        if (history.includes(inverse)) history.splice(history.indexOf(inverse), 1)
        onRefused(reason)
      }
      show()
    }
    sending = sending.then(save, save)
    show()
  }

  return {
    /** For each message of the feed. They must come in order, and may come again. */
    receive: (next: number, writes: Writes) => {
      if (next <= version) return
      confirmed = written(writes, confirmed)
      version = next
      show()
    },
    edit: (edit: Edit) => {
      const writes = edit(Replica.toKeyedForest(shown))
      if (E.isLeft(writes)) return onRefused(writes.left)
      if (written(writes.right, shown) === shown) return
      redos.length = 0
      apply(writes.right, undos)
    },
    undo: () => apply(undos.pop(), redos),
    redo: () => apply(redos.pop(), undos)
  }
}
