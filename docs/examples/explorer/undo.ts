// Undo is the inverse of the user's patch, applied to whatever the feed has made of the tree since.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { Diff, KeyedForest as K } from 'fp-ts-trees'
import type { Place, Places } from './place.js'
import { byId, nameOf } from './place.js'

type Change = Diff.Change<string, Place>

/**
 * A change checks all that it knows. Here the order of siblings does not count, and neither does the name of a checked
 * row.
 */
const loosen = (change: Change, places: Places): Array<Change> => {
  if (change._tag === 'Delete') return [change]
  if (change._tag === 'Move' && change.from.parent === change.to.parent) return []
  if (change._tag !== 'Update') return [{ ...change, to: { ...change.to, after: null } }]
  if (change.before.name !== change.after.name) return [change]
  const now = O.toUndefined(K.get(change.key)(places))
  return now ? [{ ...change, before: now, after: { ...now, isChecked: change.after.isChecked } }] : []
}

const SINCE: Record<Diff.PatchConflict['reason'], string> = {
  Missing: 'has been removed',
  Exists: 'has been added again',
  ValueDiffers: 'has been changed',
  ParentDiffers: 'has been moved',
  HasChildren: 'has been given children',
  NoSuchPosition: 'has lost its former parent',
  Cycle: 'has become an ancestor of its former parent'
}

export const undoing =
  (edit: ReadonlyArray<Change>) =>
  (places: Places): E.Either<string, Places> =>
    pipe(
      places,
      K.patch(byId)(Diff.invert(edit).flatMap((change) => loosen(change, places))),
      E.mapLeft((fault) =>
        fault._tag === 'PatchConflict'
          ? `Your last edit stays, because ${nameOf(String(fault.key), places)} ${SINCE[fault.reason]} since.`
          : fault.message
      )
    )
