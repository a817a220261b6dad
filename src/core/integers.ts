// A typed array has its memory outside the heap, and getting that memory takes as long as linking a hundred rows. So
// small arrays are cut from one slab. No part of a slab is handed out twice.

/** 96 KB, which is still below the size for which an allocator asks the system for fresh pages. */
const SLAB_LENGTH = 24 * 1024

let slab: Int32Array | undefined
let used = 0

/** A new array of zeros, for use within one call. */
export const integers = (length: number): Int32Array => {
  if (length > SLAB_LENGTH / 4) return new Int32Array(length)
  if (slab === undefined || used + length > SLAB_LENGTH) {
    slab = new Int32Array(SLAB_LENGTH)
    used = 0
  }
  used += length
  return slab.subarray(used - length, used)
}
