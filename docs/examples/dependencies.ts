// Draws the package-lock.json of the current folder, or says why a package is installed.
// Run it with `npm run example docs/examples/dependencies.ts`, and add the name of a package to ask why.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as Render from 'fp-ts-trees/Render'
import type * as Rows from 'fp-ts-trees/Rows'
import type { Lockfile, Need } from './lockfile.js'
import { foldersOf, installed, labelOf, needsIn, parse, why } from './lockfile.js'

const wanted = process.argv[2]

const draw = (lockfile: Lockfile): E.Either<string, string> => {
  const label = ({ id, isRepeat }: Rows.Use<string, Need>): string =>
    labelOf(lockfile, id) + (isRepeat ? ' (see above)' : '')
  return pipe(
    needsIn(lockfile),
    wanted ? why(foldersOf(lockfile, wanted)) : installed,
    E.mapLeft((faults) => faults.map(({ message }) => message).join('\n')),
    E.map((forest) => (forest.length === 0 ? `${wanted} is not installed.` : Render.text({ label })(forest)))
  )
}

const report = pipe(
  E.tryCatch(
    () => readFileSync('package-lock.json', 'utf8'),
    (error) => `Cannot read package-lock.json: ${E.toError(error).message}`
  ),
  E.flatMap(parse),
  E.flatMap(draw)
)

if (E.isRight(report)) console.log(report.right)
else {
  console.error(report.left)
  process.exitCode = 1
}
