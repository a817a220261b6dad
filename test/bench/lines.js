// A line is `{ name, target?, rounds?, sampleMs?, contenders, limits? }`. A contender prepares its input and gives
// `{ run(variant), warm?(variant), reset?(), answer?(result) }`; `reset` comes before each run, off the clock.
// A line with a `unit` measures no time: 'B' is the heap kept for each of its `entries`, and any other unit is what
// the contender's `tally(result)` counts.
// Variant 0 is timed; the others use other callbacks or
// orders and only warm up. All answers on a line must agree. A limit is a contender that is no peer: it gives
// up a promise, to show what the engine can do at best.
import { beyond } from './beyond.js'
import { editing } from './editing.js'
import { formats } from './formats.js'
import { keystone } from './keystone.js'
import { live } from './live.js'
import { loading } from './loading.js'
import { memo } from './memo.js'
import { ownForest } from './ownForest.js'
import { ownReading } from './ownReading.js'
import { replica } from './replica.js'
import { sorted } from './sorted.js'
import { steps } from './steps.js'
import { walks } from './walks.js'

export { OURS } from './shapes.js'

// These pass through much code for each call, which the engine needs longer to compile.
const longer = [...live, ...replica, ...loading, ...keystone, ...beyond].map((line) => ({
  sampleMs: 200,
  ...line
}))

export const lines = [
  ...ownForest,
  ...ownReading,
  ...memo,
  ...longer,
  ...walks,
  ...sorted,
  ...editing,
  ...formats,
  ...steps
]
