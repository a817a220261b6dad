// Draws the package-lock.json of the current folder, or says why a package is installed.
// Run it with `npm run example docs/examples/dependencies.ts`, and add the name of a package to ask why.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as Render from 'fp-ts-trees/Render'
import type * as Rows from 'fp-ts-trees/Rows'
import type { Lockfile, Need } from './lockfile.js'
import { installed, needsIn, PROJECT, why } from './lockfile.js'

const lockfile: Lockfile = JSON.parse(readFileSync('package-lock.json', 'utf8'))
const wanted = process.argv[2]

const nameOf = (folder: string) => folder.replace(/.*node_modules\//, '')
const label = ({ id, isRepeat }: Rows.Use<string, Need>) =>
  id === PROJECT
    ? 'this project'
    : `${nameOf(id)}@${lockfile.packages[id]?.version}${isRepeat ? ' (see above)' : ''}`

pipe(
  needsIn(lockfile),
  wanted ? why(Object.keys(lockfile.packages).filter((folder) => nameOf(folder) === wanted)) : installed,
  E.match(
    (faults) => faults.map(({ message }) => message).join('\n'),
    (forest) => Render.text({ label })(forest) || `${wanted} is not installed.`
  ),
  console.log
)
