import { setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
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
