// An edit is plain data: what the user meant, and the rows as the user saw them. `plan` turns it into writes, or refuses it
// if it would destroy a change that the user has not seen. The server runs it to decide, and the client to show an edit at once.
//
// Left to you: ids for new rows that are unique, and your own columns. A column with a default needs no code, and reaches the
// clients as it is. To edit a column, add it to `Task`, and add an edit like `Rename`. To keep a delete from destroying a
// change in it, add it to `isAsSeen`, and give it a value in `insert`.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'
import { Forest, KeyedForest as K, Replica } from 'fp-ts-trees'
import { generateNKeysBetween } from 'fractional-indexing'

export type Task = { id: string; parent: string | null; position: string; title: string }
export type Tasks = Replica.Replica<string, Task>
export type Write = Replica.Write<string, Task>
export type Place = K.Place<string>

export type Edit =
  | { _tag: 'Rename'; seen: Task; title: string }
  | { _tag: 'Insert'; id: string; title: string; to: Place }
  | { _tag: 'Move'; seen: ReadonlyArray<Task>; to: Place }
  | { _tag: 'Delete'; id: string; seen: ReadonlyArray<Task> } // `seen` is that row, and all under it

/** Takes back the writes that were `done`, by their `inverse`. It is no `Edit`, because no client may send one. */
export type Revert = { _tag: 'Revert'; done: ReadonlyArray<Write>; inverse: ReadonlyArray<Write> }

export type Refusal = {
  _tag: 'Gone' | 'Changed' | 'NoPlace' | 'Malformed' | 'NotAllowed' | 'NotSaved'
  message: string
}
export type Plan = { writes: ReadonlyArray<Write>; undo: Revert }
type Keyed = K.KeyedForest<string, Task>
type Writes = E.Either<Refusal, ReadonlyArray<Write>>

export const refuse = (_tag: Refusal['_tag'], message: string): E.Either<Refusal, never> =>
  E.left({ _tag, message })

export const MALFORMED = refuse('Malformed', 'That is no edit that this program knows.')

/** PostgreSQL cannot store NUL, or index a very long text. */
export const isId = (id: unknown): id is string => typeof id === 'string' && /^[^\0]{1,200}$/.test(id)

/** An edit comes from a stored queue or from the network, and so may be anything. */
export const isEdit = (edit: unknown): edit is Edit => {
  const { _tag, id, title, seen, to }: Record<string, unknown> = Object(edit)
  const isRow = (row: unknown): boolean => isId(Object(row).id)
  const hasRows = Array.isArray(seen) && seen.every(isRow)
  const anchor = anchorOf(Object(to))
  const hasPlace = isId(anchor) || (anchor === null && 'into' in Object(to))
  if (_tag === 'Rename') return isRow(seen) && typeof title === 'string'
  if (_tag === 'Insert') return isId(id) && typeof title === 'string' && hasPlace
  if (_tag === 'Move') return hasRows && hasPlace
  return _tag === 'Delete' && isId(id) && hasRows
}

/** For the faults of a replica, which would be bugs here: every id is a string, and none ever changes. */
export const orThrow = <A>(result: E.Either<{ message: string }, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.message)
  return result.right
}

export const tasksOf = (rows: Iterable<Task>): Tasks => {
  const ord = Ord.contramap((task: Task) => task.position)(S.Ord)
  return orThrow(
    Replica.fromIterable({ key: (task: Task) => task.id, parentId: (task) => task.parent, ord })(rows)
  )
}

export const written = (writes: ReadonlyArray<Write>, tasks: Tasks): Tasks =>
  orThrow(Replica.write(writes)(tasks))

export const keyOf = (write: Write): string => (write._tag === 'Upsert' ? write.value.id : write.key)
export const find = (id: string, tasks: Tasks): Task | undefined => O.toUndefined(Replica.get(id)(tasks))

const siblingAt = (to: Exclude<Place, { into: unknown }>): string => ('before' in to ? to.before : to.after)
export const anchorOf = (to: Place): string | null => ('into' in to ? to.into : siblingAt(to))
export const parentAt = (to: Place, tasks: Tasks): string | null =>
  'into' in to ? to.into : (find(siblingAt(to), tasks)?.parent ?? null)

/** The list of siblings in which a place lies. */
const listAt = (to: Place, keyed: Keyed): ReadonlyArray<Task> => {
  const parent = 'into' in to ? to.into : (O.toNullable(K.parent(siblingAt(to))(keyed))?.id ?? null)
  return parent === null ? K.roots(keyed) : (O.toNullable(K.children(parent)(keyed)) ?? [])
}

/** The position does not count: among the children of one parent, the last reorder wins. */
const isAsSeen = (task: Task, seen: Task | undefined): boolean =>
  task.title === seen?.title && task.parent === seen.parent

/** `undefined` if nothing fits: the neighbours tie, or are not in the format of fractional-indexing. */
const positionsBetween = (
  lower: string | undefined,
  upper: string | undefined,
  count: number
): Array<string> | undefined => {
  const fits = (position: string): boolean =>
    position > (lower ?? '') && (upper === undefined || position < upper)
  const positions = O.tryCatch(() => generateNKeysBetween(lower, upper, count))
  return O.isSome(positions) && positions.value.every(fits) ? positions.value : undefined
}

/** The rows `ids`, which stand together among `siblings`, with new positions. If none fit, all the siblings get new ones. */
const renumber = (ids: ReadonlySet<string>, siblings: ReadonlyArray<Task>): ReadonlyArray<Task> => {
  const placed = siblings.filter(({ id }) => ids.has(id))
  const start = siblings.findIndex(({ id }) => ids.has(id))
  const between = positionsBetween(
    siblings[start - 1]?.position,
    siblings[start + placed.length]?.position,
    placed.length
  )
  const positions = between ?? generateNKeysBetween(null, null, siblings.length)
  return (between ? placed : siblings).map((task, index) => ({ ...task, position: positions[index]! })) // one for each
}

/** The rows that get a new parent or position when `arrange` puts the rows `ids` at the place `to`. */
const placeRows = (
  ids: ReadonlySet<string>,
  to: Place,
  arrange: (before: Keyed) => E.Either<K.KeyedError<string>, Keyed>,
  tasks: Tasks
): E.Either<Refusal, ReadonlyArray<Task>> => {
  const before = Replica.toKeyedForest(tasks)
  // With the option `isRoot`, a root may have a parent. The top of such a replica is not the top of the table.
  if (anchorOf(to) === null && K.roots(before).some((root) => root.parent !== null))
    return refuse('NoPlace', 'Drop it before or after a task.')
  const after = arrange(before)
  if (E.isLeft(after)) return refuse('NoPlace', after.left.message)
  if (after.right === before) return E.right([])
  const parent = parentAt(to, tasks)
  // With `isRoot`, the roots may have several parents. Positions only count among the children of one.
  const siblings = listAt(to, after.right).filter((task) => ids.has(task.id) || task.parent === parent)
  return E.right(renumber(ids, siblings).map((task) => ({ ...task, parent })))
}

const reposition = ({ id, parent, position }: Task): Write => ({
  _tag: 'Update',
  key: id,
  fields: { parent, position }
})

const rename = (seen: Task, title: string, tasks: Tasks): Writes => {
  const task = find(seen.id, tasks)
  if (task === undefined) return refuse('Gone', `"${seen.title}" has been deleted.`)
  if (task.title !== seen.title) return refuse('Changed', `"${seen.title}" is now called "${task.title}".`)
  return E.right(title === task.title ? [] : [{ _tag: 'Update', key: task.id, fields: { title } }])
}

const insert = (id: string, title: string, to: Place, tasks: Tasks): Writes =>
  pipe(
    placeRows(
      new Set([id]),
      to,
      K.insertAt(to, Forest.leaf<Task>({ id, parent: null, position: '', title })),
      tasks
    ),
    E.map((rows) =>
      rows.map((row): Write => (row.id === id ? { _tag: 'Upsert', value: row } : reposition(row)))
    )
  )

const move = (seen: ReadonlyArray<Task>, to: Place, tasks: Tasks): Writes => {
  for (const { id, parent, title } of seen) {
    const task = find(id, tasks)
    if (task === undefined) return refuse('Gone', `"${title}" has been deleted.`)
    if (task.parent !== parent) return refuse('Changed', `"${title}" has been moved.`)
  }
  const ids = seen.map(({ id }) => id)
  return pipe(
    placeRows(new Set(ids), to, K.moveAll(ids, to), tasks),
    E.map((rows) => rows.map(reposition))
  )
}

/** It deletes what the subtree holds now, so a row that was moved out survives. */
const remove = (id: string, seen: ReadonlyArray<Task>, tasks: Tasks): Writes => {
  const subtree = K.lookup(id)(Replica.toKeyedForest(tasks))
  if (O.isNone(subtree)) return refuse('Gone', 'The task has already been deleted.')
  const rows = Forest.toReadonlyArray([subtree.value])
  const seenById = new Map(seen.map((task) => [task.id, task]))
  const changed = rows.find((task) => !isAsSeen(task, seenById.get(task.id)))
  if (changed) return refuse('Changed', `"${changed.title}" is new, or has been renamed or moved.`)
  return E.right(rows.map(({ id }) => ({ _tag: 'Delete', key: id })))
}

/** Whether the row is still as `write` left it. */
const holds = (write: Write, tasks: Tasks): boolean => {
  const task = find(keyOf(write), tasks)
  if (write._tag === 'Delete') return task === undefined
  if (task === undefined) return false
  if (write._tag === 'Upsert') return isAsSeen(task, write.value)
  return Object.entries(write.fields).every(([name, value]) => Reflect.get(task, name) === value)
}

const revert = ({ done, inverse }: Revert, tasks: Tasks): Writes => {
  if (!done.every((write) => holds(write, tasks)))
    return refuse('Changed', 'Someone has changed those rows since.')
  const waitedBefore = new Set(Replica.waiting(tasks).map(({ id }) => id))
  if (Replica.waiting(written(inverse, tasks)).some(({ id }) => !waitedBefore.has(id)))
    return refuse('NoPlace', 'A row would lose its parent, or end up under itself.')
  return E.right(inverse)
}

const writesFor = (edit: Edit | Revert, tasks: Tasks): Writes => {
  switch (edit._tag) {
    case 'Rename':
      return rename(edit.seen, edit.title, tasks)
    case 'Insert':
      return insert(edit.id, edit.title, edit.to, tasks)
    case 'Move':
      return move(edit.seen, edit.to, tasks)
    case 'Delete':
      return remove(edit.id, edit.seen, tasks)
    case 'Revert':
      return revert(edit, tasks)
  }
}

export const plan =
  (edit: Edit | Revert) =>
  (tasks: Tasks): E.Either<Refusal, Plan> =>
    pipe(
      writesFor(edit, tasks),
      E.map((writes) => ({
        writes,
        undo: { _tag: 'Revert', done: writes, inverse: Replica.invert(writes)(tasks) }
      }))
    )
