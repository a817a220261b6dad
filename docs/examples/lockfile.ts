// The packages of a package-lock.json as edges, and the two questions that people ask of them.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as J from 'fp-ts/lib/Json.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Forest } from 'fp-ts-trees/Forest'
import * as Rows from 'fp-ts-trees/Rows'
import type { Workspaces } from './workspaces.js'
import { isWorkspace } from './workspaces.js'

type Names = Readonly<Record<string, string>> | undefined

interface Entry {
  /** npm leaves it out if the folder has the same name. */
  readonly name?: string
  readonly version?: string
  /** A link stands for the folder in `resolved`, which has an entry of its own. */
  readonly link?: boolean
  readonly resolved?: string
  readonly extraneous?: boolean
  readonly workspaces?: Workspaces
  readonly dependencies?: Names
  readonly devDependencies?: Names
  readonly optionalDependencies?: Names
  readonly peerDependencies?: Names
}

export interface Lockfile {
  /** By folder, such as `node_modules/a/node_modules/b` or `../lib`. The project itself has the folder `''`. */
  readonly packages: Readonly<Record<string, Entry>>
}

export interface Need {
  readonly from: string
  readonly to: string
}

/** A blank id would mark a root, so the project gets a name. */
export const PROJECT = '.'

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** Only the outline is checked. npm is trusted with the fields of an entry. */
const isLockfile = (json: unknown): json is Lockfile =>
  isObject(json) && isObject(json['packages']) && Object.values(json['packages']).every(isObject)

const whatIsWrong = (json: unknown): string =>
  isObject(json) && json['lockfileVersion'] === 1
    ? 'package-lock.json has version 1 of the format, and 2 or later is needed. ' +
      'Upgrade it with `npm install --package-lock-only --lockfile-version 3`.'
    : 'package-lock.json has no "packages" as npm writes them.'

export const parse = (text: string): E.Either<string, Lockfile> =>
  pipe(
    J.parse(text),
    E.mapLeft((error) => `package-lock.json is not JSON: ${E.toError(error).message}`),
    E.flatMap((json: unknown) => (isLockfile(json) ? E.right(json) : E.left(whatIsWrong(json))))
  )

const idOf = (folder: string): string => (folder === '' ? PROJECT : folder)

const isInNodeModules = (folder: string): boolean => folder.split('/').includes('node_modules')

/** The last step of a path, with its scope: `node_modules/@types/node` gives `@types/node`. */
const lastName = (folder: string): string => /(?<=^|\/)(@[^/]+\/)?[^/]+$/.exec(folder)?.[0] ?? ''

const followLink = ({ packages }: Lockfile, folder: string): string => {
  const entry = packages[folder]
  return entry?.link ? (entry.resolved ?? folder) : folder
}

const linksTo = ({ packages }: Lockfile, folder: string): Array<string> =>
  Object.keys(packages).filter((link) => packages[link]?.link && packages[link].resolved === folder)

/** The folders that hold a package. npm keeps the entry of a deleted workspace, but no link to it. */
const packageFolders = (lockfile: Lockfile): Array<string> =>
  Object.entries(lockfile.packages).flatMap(([folder, { link, extraneous }]) => {
    const isDeleted = extraneous && !isInNodeModules(folder) && linksTo(lockfile, folder).length === 0
    return link || isDeleted ? [] : folder
  })

/** As Node does it: the nearest `node_modules` on the way up that has the name. */
const resolve = (lockfile: Lockfile, from: string, name: string): string | undefined => {
  const steps = from === '' ? [] : from.split('/')
  const folder = [...steps, 'node_modules', name].join('/')
  if (Object.hasOwn(lockfile.packages, folder)) return followLink(lockfile, folder)
  // The way up from `../lib` does not pass through the project.
  if (steps.length === 0 || steps.at(-1) === '..') return undefined
  return resolve(lockfile, steps.slice(0, -1).join('/'), name)
}

/** An optional dependency that is not installed is left out. */
const dependenciesOf = (lockfile: Lockfile, folder: string): Array<string> => {
  const entry = lockfile.packages[folder]
  const names = Object.keys({
    ...entry?.dependencies,
    ...entry?.devDependencies,
    ...entry?.optionalDependencies,
    ...entry?.peerDependencies
  })
  return names.flatMap((name) => resolve(lockfile, folder, name) ?? [])
}

/** A link in the project's `node_modules` is not enough: npm also hoists the `file:` links of workspaces there. */
const workspacesOf = (lockfile: Lockfile): Array<string> => {
  const workspaces = lockfile.packages['']?.workspaces ?? []
  return packageFolders(lockfile).filter(
    (folder) => folder !== '' && !isInNodeModules(folder) && isWorkspace(workspaces, folder)
  )
}

/** The project needs its workspaces too. An edge ends at the folder that a link stands for, never at the link. */
export const needsIn = (lockfile: Lockfile): Array<Need> =>
  packageFolders(lockfile).flatMap((folder) => {
    const workspaces = folder === '' ? workspacesOf(lockfile) : []
    const needed = new Set([...workspaces, ...dependenciesOf(lockfile, folder)])
    return [...needed].map((to) => ({ from: idOf(folder), to: idOf(to) }))
  })

const ownName = ({ packages }: Lockfile, folder: string): string => packages[folder]?.name ?? lastName(folder)

/** The names by which a package is imported. They differ from its own name if it has an alias. */
const importedNames = (lockfile: Lockfile, folder: string): Array<string> =>
  isInNodeModules(folder) ? [lastName(folder)] : linksTo(lockfile, folder).map(lastName)

/** Each copy of a package, by its own name or an alias: the argument for `why`. */
export const foldersOf = (lockfile: Lockfile, name: string): Array<string> =>
  packageFolders(lockfile)
    .filter((folder) => ownName(lockfile, folder) === name || importedNames(lockfile, folder).includes(name))
    .map(idOf)

/** Such as `fp-ts@2.16.0`, `alias@npm:real@1.0.0` or `lib@1.0.0 -> packages/lib`. */
export const labelOf = (lockfile: Lockfile, folder: string): string => {
  if (folder === PROJECT) return 'this project'
  const name = ownName(lockfile, folder)
  const imported = importedNames(lockfile, folder)
  const version = lockfile.packages[folder]?.version
  const alias = imported.length === 0 || imported.includes(name) ? '' : `${imported[0]}@npm:`
  const release = version === undefined ? name : `${name}@${version}`
  const place = isInNodeModules(folder) ? '' : ` -> ${folder}`
  return alias + release + place
}

type Reader = (
  needs: Iterable<Need>
) => E.Either<ReadonlyNonEmptyArray<Rows.RowError | Rows.TooLarge>, Forest<Rows.Use<string, Need>>>

export const installed: Reader = Rows.toForestByEdges<string, Need>({
  parent: ({ from }) => from,
  child: ({ to }) => to,
  roots: [PROJECT],
  repeats: 'mark'
})

/** The same edges the other way round: under each package stand those that need it. */
export const why = (folders: ReadonlyArray<string>): Reader =>
  Rows.toForestByEdges<string, Need>({
    parent: ({ to }) => to,
    child: ({ from }) => from,
    roots: folders,
    repeats: 'mark'
  })
