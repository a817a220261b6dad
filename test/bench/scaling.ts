// Runs every export at two sizes, ten times apart, and compares the growth of its time and of the memory that it
// allocates with that of a bare function. `npm run scaling Tree Diff` takes only those modules, and
// `SIZE=1000000` is the full size of the promises.
import { GCProfiler, getHeapStatistics } from 'node:v8'
import type { Tree } from 'fp-ts-trees/Tree'
import { finish, functionsOf, shapesOf } from '../guarantees/entry.js'
import { tables } from '../guarantees/allModules.js'

const LARGE = Number(process.env['SIZE'] ?? 200_000)
const SMALL = LARGE / 10
/** Below these at the large size, a call is not linear in it, and its ratio is noise. */
const [LEAST_MS, LEAST_BYTES] = [LARGE / 50_000, 2 * LARGE]
/** How much more than the bare function, or than ten times, a call may grow. Quadratic growth is ten times more. */
const TOLERANCE = 3

/** All results stay alive to the end, so that ten small runs give the garbage collector the work of one large run. */
const measure = (run: () => unknown, repeats: number) => {
  const profiler = new GCProfiler()
  profiler.start()
  const [heap, start] = [getHeapStatistics().used_heap_size, performance.now()]
  const results = Array.from({ length: repeats }, run)
  const ms = performance.now() - start
  const grown = getHeapStatistics().used_heap_size - heap
  const freed = profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      0
    )
  return { ms: ms / results.length, bytes: (grown + freed) / results.length }
}

const growth = <Input>(run: (input: Input) => unknown, [small, large]: ReadonlyArray<Input>) => {
  const [low, high] = [measure(() => run(small!), 10), measure(() => run(large!), 1)]
  return {
    time: high.ms < LEAST_MS ? 0 : high.ms / low.ms,
    memory: high.bytes < LEAST_BYTES ? 0 : high.bytes / Math.max(low.bytes, LEAST_BYTES / 10)
  }
}

/** The least that a linear pass does: a new node for each old one. A loop, since recursion would overflow. */
const bare = (tree: Tree<number>) => {
  const nodes = [tree]
  for (const node of nodes) for (const child of node.children) nodes.push(child)
  return nodes.map(({ value, children }) => ({ value: value + 1, children: children.slice() }))
}

const median = (numbers: ReadonlyArray<number>) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0
const print = (cells: ReadonlyArray<unknown>) => console.log(`| ${cells.join(' | ')} |`)

const chosen = Object.entries(tables).filter(
  ([name]) => process.argv.length <= 2 || process.argv.includes(name)
)
print(['module', 'shape', 'linear calls', 'time, median', 'time, worst', 'memory, worst', 'beyond the bound'])
print(Array(7).fill('---'))
for (const [shapeName, shape] of shapesOf(tables['Tree']!)) {
  const trees = [SMALL, LARGE].map((size) => shape(size))
  const baseline = [1, 2, 3, 4, 5].map(() => growth(bare, trees))
  const [bareTime, bareMemory] = [
    median(baseline.map(({ time }) => time)),
    median(baseline.map(({ memory }) => memory))
  ]
  print(['bare function', shapeName, 1, bareTime.toFixed(0), '', bareMemory.toFixed(0), ''])
  const isWithin = ({ time, memory }: ReturnType<typeof growth>) =>
    time <= TOLERANCE * Math.max(10, bareTime) && memory <= TOLERANCE * Math.max(10, bareMemory)

  for (const [module, table] of chosen.filter(([, candidate]) =>
    shapesOf(candidate).some(([name]) => name === shapeName)
  )) {
    const inputs = trees.map(table.from)
    const results = functionsOf(table).map(({ name, run }) => {
      // One full collection can fall into any call, so a call that seems beyond the bound gets two more tries.
      let result = growth((input) => finish(run, input), inputs)
      for (let tries = 0; tries < 2 && !isWithin(result); tries++)
        result = growth((input) => finish(run, input), inputs)
      return { name, ...result }
    })
    const times = results.map(({ time }) => time).filter(Boolean)
    const worst = (field: 'time' | 'memory') => {
      const [top] = results.toSorted((a, b) => b[field] - a[field])
      return top?.[field] ? `${top[field].toFixed(0)} \`${top.name}\`` : ''
    }
    const beyond = results.filter((result) => !isWithin(result)).map(({ name }) => name)
    print([
      module,
      shapeName,
      times.length,
      median(times).toFixed(0),
      worst('time'),
      worst('memory'),
      beyond.join(', ')
    ])
    if (beyond.length > 0) process.exitCode = 1
  }
}
