// Runs every export at two sizes, ten times apart, and compares how its time and its allocated memory grow.
// `npm run scaling Tree Diff` takes only those modules, and `SIZE=1000000` is the full size of the promises.
//
// Ten times the input should take ten times the time and memory, and a quadratic call a hundred times. The run fails if a
// call's time grows over 45 times, or its memory over 20 times.
//
// - Time gets more room than memory, because the larger input no longer fits into the processor's cache. A call over a
//   bound is measured up to four times, and its best figures count.
// - Time in the garbage collector is left out. It depends on what earlier calls left in the heap, and not on this call.
//   A call that makes too much garbage still fails, by its allocated memory.
// - Two quadratic functions are measured first. The run also fails if one of them stays within the bounds.
// - Calls that are too quick to measure are left out. So is the deep outline, whose text is quadratic.
import { GCProfiler, getHeapStatistics } from 'node:v8'
import type { Tree } from 'fp-ts-trees/Tree'
import { tables } from '../guarantees/allModules.js'
import { finish, functionsOf, shapesOf } from '../guarantees/entry.js'

const LARGE = Number(process.env['SIZE'] ?? 200_000)
const SMALL = LARGE / 10
/** Below these at the large size, a call is not linear in it, and its ratio is noise. */
const [LEAST_MS, LEAST_BYTES] = [LARGE / 50_000, 2 * LARGE]
/**
 * Linear growth is 10, and quadratic 100. Time gets more room than memory, because the large input no longer fits into
 * the processor's cache.
 */
const BOUND = { time: 45, memory: 20 }
const TRIES = 4

interface Growth {
  readonly time: number
  readonly memory: number
}

const measure = async (run: () => unknown, repeats: number) => {
  const profiler = new GCProfiler()
  profiler.start()
  const [heap, start] = [getHeapStatistics().used_heap_size, performance.now()]
  for (let count = 0; count < repeats; count++) await run()
  let ms = performance.now() - start
  let bytes = getHeapStatistics().used_heap_size - heap
  for (const { cost, beforeGC, afterGC } of profiler.stop().statistics) {
    ms -= cost / 1000
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  return { ms: ms / repeats, bytes: bytes / repeats }
}

const isWithin = ({ time, memory }: Growth) => time <= BOUND.time && memory <= BOUND.memory

/** A slow spell of the machine can hit any run, so a call that seems beyond the bound is measured again. */
const growthOf = async <Input>(
  run: (input: Input) => unknown,
  [small, large]: ReadonlyArray<Input>
): Promise<Growth> => {
  const best = { low: { ms: Infinity, bytes: Infinity }, high: { ms: Infinity, bytes: Infinity } }
  for (let tries = 1; ; tries++) {
    for (const [size, input, repeats] of [
      ['low', small, 3],
      ['high', large, 1]
    ] as const) {
      const { ms, bytes } = await measure(() => run(input!), repeats)
      best[size] = { ms: Math.min(best[size].ms, ms), bytes: Math.min(best[size].bytes, bytes) }
    }
    const { low, high } = best
    const growth = {
      time: high.ms < LEAST_MS ? 0 : high.ms / low.ms,
      memory: high.bytes < LEAST_BYTES ? 0 : high.bytes / Math.max(low.bytes, LEAST_BYTES / 10)
    }
    if (isWithin(growth) || tries === TRIES) return growth
  }
}

/** The least that a linear pass does: a new node for each old one. A loop, since recursion would overflow. */
const bare = (tree: Tree<number>) => {
  const nodes = [tree]
  for (const node of nodes) for (const child of node.children) nodes.push(child)
  return nodes.map(({ value, children }) => ({ value: value + 1, children: children.slice() }))
}

/** Two quadratic functions, of a size that ends quickly. If one of them passes, the run has proved nothing. */
const CONTROLS = {
  'quadratic time': (count: number) => {
    let sum = 0
    for (let a = 0; a < 4 * count; a++) for (let b = 0; b < 4 * count; b++) sum = (sum * 31 + (a ^ b)) | 0
    return sum
  },
  'quadratic memory': (count: number) => Array.from({ length: count }, () => new Array(count).fill(0))
}

const median = (numbers: ReadonlyArray<number>) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0
const print = (cells: ReadonlyArray<unknown>) => console.log(`| ${cells.join(' | ')} |`)

const report = (module: string, shape: string, results: ReadonlyArray<Growth & { name: string }>) => {
  const times = results.map(({ time }) => time).filter(Boolean)
  const worst = (field: keyof Growth) => {
    const [top] = results.toSorted((a, b) => b[field] - a[field])
    return top?.[field] ? `${top[field].toFixed(0)} \`${top.name}\`` : ''
  }
  const beyond = results.filter((result) => !isWithin(result)).map(({ name }) => name)
  print([
    module,
    shape,
    times.length,
    median(times).toFixed(0),
    worst('time'),
    worst('memory'),
    beyond.join(', ')
  ])
  return beyond.length === 0
}

print(['module', 'shape', 'linear calls', 'time, median', 'time, worst', 'memory, worst', 'beyond the bound'])
print(Array(7).fill('---'))
for (const [name, run] of Object.entries(CONTROLS)) {
  await measure(() => run(300), 10)
  if (report('control, must fail', '', [{ name, ...(await growthOf(run, [300, 3000])) }]))
    process.exitCode = 1
}

const chosen = Object.entries(tables).filter(
  ([name]) => process.argv.length <= 2 || process.argv.includes(name)
)
for (const [shapeName, shape] of shapesOf(tables['Tree']!)) {
  const trees = [SMALL, LARGE].map((size) => shape(size))
  await measure(() => bare(trees[0]!), 5)
  report('bare loop', shapeName, [{ name: 'copy', ...(await growthOf(bare, trees)) }])
  for (const [module, table] of chosen) {
    if (!shapesOf(table).some(([name]) => name === shapeName)) continue
    const inputs = trees.map(table.from)
    const results = []
    for (const { name, run } of functionsOf(table))
      results.push({ name, ...(await growthOf((input) => finish(run, input), inputs)) })
    if (!report(module, shapeName, results)) process.exitCode = 1
  }
}
