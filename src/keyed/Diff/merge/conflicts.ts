// What a three-way merge cannot decide alone, and how the caller decides it.
import type { Option } from 'fp-ts/Option'
import type { Key } from '../../key.js'
import type { DiffError } from '../errors.js'
import type { DiffOptions } from '../model.js'

/** One of the two versions that are merged. */
export type Side = 'ours' | 'theirs'

/** Both sides gave a node different values. `base` is `none` if both inserted it. */
export interface BothUpdated<K, A> {
  readonly _tag: 'BothUpdated'
  readonly key: K
  readonly base: Option<A>
  readonly ours: A
  readonly theirs: A
  readonly message: string
}

/**
 * One side deleted a node that the other updated or gave a new parent. If the node is kept, so are its subtree and
 * its ancestors.
 */
export interface DeletedAndEdited<K> {
  readonly _tag: 'DeletedAndEdited'
  readonly key: K
  readonly deletedBy: Side
  readonly message: string
}

/**
 * One side inserted or moved a node under one that the other deleted. Keeping it there brings back its
 * ancestors. Otherwise an inserted node goes, and a moved one stays where the deleting side has it.
 */
export interface UnderDeleted<K> {
  readonly _tag: 'UnderDeleted'
  readonly key: K
  readonly parent: K
  readonly deletedBy: Side
  readonly message: string
}

/**
 * The sides put a node under different parents (`null` is the top), or ordered the children of one in ways
 * that do not go together. The winner's order of those children then stands.
 */
export interface MovedApart<K> {
  readonly _tag: 'MovedApart'
  readonly key: K
  readonly ours: K | null
  readonly theirs: K | null
  readonly message: string
}

/** Moves that are each fine would together put these nodes under each other. */
export interface MovesFormCycle<K> {
  readonly _tag: 'MovesFormCycle'
  readonly keys: ReadonlyArray<K>
  readonly message: string
}

/** Changes of the two sides that do not go together. */
export type MergeConflict<K, A> =
  BothUpdated<K, A> | DeletedAndEdited<K> | UnderDeleted<K> | MovedApart<K> | MovesFormCycle<K>

/** The side that wins a conflict, or, for `BothUpdated` alone, a third value with the same key. */
export type Resolution<A> = Side | { readonly value: A }

/** How to merge. */
export interface MergeOptions<K extends Key, A> extends DiffOptions<K, A> {
  /**
   * Decides a conflict. If it gives `none`, or a resolution that does not fit, the conflict is returned to the caller.
   */
  readonly resolve?: ((conflict: MergeConflict<K, A>) => Option<Resolution<A>>) | undefined
}

/** All the conflicts that were left undecided. */
export interface Conflicts<K, A> {
  readonly _tag: 'Conflicts'
  readonly conflicts: ReadonlyArray<MergeConflict<K, A>>
  readonly message: string
}

/** Why there is no merged forest. */
export type MergeError<K, A> = Conflicts<K, A> | DiffError

export const otherSide = (side: Side): Side => (side === 'ours' ? 'theirs' : 'ours')

export const SIDES: ReadonlyArray<Side> = ['ours', 'theirs']

export type BySide<T> = Readonly<Record<Side, T>>

export const onEachSide = <T>(f: (side: Side) => T): Record<Side, T> => ({
  ours: f('ours'),
  theirs: f('theirs')
})

export type VersionName = 'base' | Side

export type ByVersion<T> = Readonly<Record<VersionName, T>>

export const inEachVersion = <T>(f: (name: VersionName) => T): ByVersion<T> => ({
  base: f('base'),
  ours: f('ours'),
  theirs: f('theirs')
})
