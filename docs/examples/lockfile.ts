// The packages of a package-lock.json as edges, and the two questions that people ask of them.
import * as Rows from 'fp-ts-trees/Rows'

type Names = Readonly<Record<string, string>> | undefined

export interface Lockfile {
  /** By folder, such as `node_modules/a/node_modules/b`. The project itself has the folder `''`. */
  readonly packages: Readonly<
    Record<
      string,
      {
        version?: string
        dependencies?: Names
        devDependencies?: Names
        optionalDependencies?: Names
        peerDependencies?: Names
      }
    >
  >
}

export interface Need {
  readonly from: string
  readonly to: string
}

/** A blank id would mark a root, so the project gets a name. */
export const PROJECT = '.'

/** As Node does it: the nearest `node_modules` on the way up that has the name. */
const resolve = ({ packages }: Lockfile, from: string, name: string): string | undefined => {
  const steps = from.split('/')
  return [...steps, '']
    .map((_, up) => [...steps.slice(0, steps.length - up), 'node_modules', name].filter(Boolean).join('/'))
    .find((folder) => Object.hasOwn(packages, folder))
}

/** An optional dependency that is not installed gives no edge. */
export const needsIn = (lockfile: Lockfile): Array<Need> =>
  Object.entries(lockfile.packages).flatMap(([folder, entry]) =>
    Object.keys({
      ...entry.dependencies,
      ...entry.devDependencies,
      ...entry.optionalDependencies,
      ...entry.peerDependencies
    }).flatMap((name) => {
      const to = resolve(lockfile, folder, name)
      return to === undefined ? [] : { from: folder || PROJECT, to }
    })
  )

export const installed = Rows.toForestByEdges<string, Need>({
  parent: ({ from }) => from,
  child: ({ to }) => to,
  roots: [PROJECT],
  repeats: 'mark'
})

/** The same edges the other way round: under each package stand those that need it. */
export const why = (folders: ReadonlyArray<string>) =>
  Rows.toForestByEdges<string, Need>({
    parent: ({ to }) => to,
    child: ({ from }) => from,
    roots: folders,
    repeats: 'mark'
  })
