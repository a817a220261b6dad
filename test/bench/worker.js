// Measures one contender on one line, and prints its samples and its answer as JSON.
import { lines } from './lines.js'

const WARM_UP_MS = 300
const MEASURE_MS = 500
const SAMPLE_MS = 5
const VARIANTS = 4

const [lineName, contenderName] = process.argv.slice(2)
const line = lines.find(({ name }) => name === lineName)
const {
  run,
  warm = run,
  answer = (result) => result
} = await { ...line.contenders, ...line.limits }[contenderName]()

const time = () => {
  // A real program passes many callbacks through one function, which keeps the engine from inlining any.
  for (const start = performance.now(); performance.now() - start < WARM_UP_MS;)
    for (let variant = VARIANTS - 1; variant >= 0; variant--) warm(variant)
  globalThis.gc()
  const samples = []
  let repeats = 1
  let result
  for (const start = performance.now(); samples.length < 3 || performance.now() - start < MEASURE_MS;) {
    const before = performance.now()
    for (let count = 0; count < repeats; count++) result = run(0)
    const elapsed = performance.now() - before
    if (elapsed < SAMPLE_MS) repeats *= 2
    else samples.push(elapsed / repeats)
  }
  return { samples, answer: answer(result) }
}

const weigh = () => {
  const used = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed)
  const before = used()
  const result = run(0)
  return { samples: [(used() - before) / line.entries], answer: answer(result) }
}

console.log(JSON.stringify(line.unit === 'B' ? weigh() : time()))
