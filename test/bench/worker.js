// One contender on one line. It prepares, warms up and sends its answer; then it sends a sample for each message.
import { lines } from './lines.js'

const WARM_UP_MS = 200
const VARIANTS = 4

const [lineName, contenderName] = process.argv.slice(2)
const line = lines.find(({ name }) => name === lineName)
const { sampleMs = 30 } = line
const {
  run,
  reset,
  tally,
  warm = run,
  answer = (result) => result
} = await { ...line.contenders, ...line.limits }[contenderName]()

/** Milliseconds a run, over enough runs that the garbage collector has its share. */
const time = () => {
  reset?.()
  const start = performance.now()
  let runs = 0
  for (let batch = 1; reset ? runs === 0 : performance.now() - start < sampleMs; batch = Math.ceil(runs / 4))
    for (let count = 0; count < batch; count++, runs++) run(0)
  return (performance.now() - start) / runs
}

const heapUsed = () => {
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** The answer, and either the result's tally or the bytes of heap that it keeps alive for each entry. */
const weigh = () => {
  const before = heapUsed()
  const result = run(0)
  const bytes = (heapUsed() - before) / line.entries
  return { amount: line.unit === 'B' ? bytes : tally?.(result), given: JSON.stringify(answer(result)) }
}

// A real program passes many callbacks through one function, which keeps the engine from inlining any.
for (const start = performance.now(); performance.now() - start < WARM_UP_MS;)
  for (let variant = VARIANTS - 1; variant >= 0; variant--) warm(variant)

reset?.()
const { amount, given } = weigh()
globalThis.gc()
process.on('message', () => process.send(line.unit ? amount : time()))
process.send(given)
