import { setTimeout } from 'node:timers/promises'
import { GCProfiler, setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')
const gc: () => void = runInNewContext('gc')

/** The bytes that are in use, read without leaving the current task. */
export const heapInUse = () => {
  gc()
  return process.memoryUsage().heapUsed
}

/** A `WeakRef` holds its target until the current task ends, and finalisers run in a later one. */
export const collectGarbage = async () => {
  await setTimeout()
  gc()
  await setTimeout()
}

/** All that `work` puts on the heap, including what is collected while it runs. */
export const bytesAllocatedBy = (work: () => unknown) => {
  const before = heapInUse()
  const profiler = new GCProfiler()
  profiler.start()
  work()
  const after = process.memoryUsage().heapUsed
  const collected = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
    )
  return collected.reduce((sum, bytes) => sum + bytes, after - before)
}
