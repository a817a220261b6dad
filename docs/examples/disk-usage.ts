// Unfolds a directory with TaskEither, rolls the sizes up, and draws the largest entries.
// Run it with `npm run example docs/examples/disk-usage.ts [directory]`.
import { lstat, readdir } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as Render from 'fp-ts-trees/Render'
import * as T from 'fp-ts-trees/Tree'

interface Entry {
  readonly name: string
  readonly bytes: number
}

// lstat does not follow links, so the seeds always run out.
const read = (path: string): TE.TaskEither<Error, readonly [Entry, ReadonlyArray<string>]> =>
  TE.tryCatch(async () => {
    const stats = await lstat(path)
    const names = stats.isDirectory() ? await readdir(path) : []
    const entry = { name: basename(path) || path, bytes: stats.isDirectory() ? 0 : stats.size }
    return [entry, names.map((name) => join(path, name))]
  }, E.toError)

const largestFirst = Ord.reverse(Ord.contramap((entry: Entry) => entry.bytes)(N.Ord))

const report = pipe(
  resolve(process.argv[2] ?? 'src'),
  T.unfoldM(TE.Monad)(read, { concurrency: 16 }),
  TE.map(
    flow(
      T.scanUp((entry, below: ReadonlyArray<Entry>) => ({
        ...entry,
        bytes: below.reduce((sum, { bytes }) => sum + bytes, entry.bytes)
      })),
      T.sortChildren(largestFirst),
      Render.text({
        label: ({ name, bytes }) => `${name}  ${(bytes / 1000).toFixed(1)} kB`,
        maxDepth: 3,
        maxChildren: 3
      })
    )
  )
)

pipe(
  await report(),
  E.match((error) => {
    console.error(error.message)
    process.exitCode = 1
  }, console.log)
)
