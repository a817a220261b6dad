// 32-bit hashing of sequences of numbers, with the mixing steps and constants of MurmurHash3.

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by))

/** Adds a 32-bit integer to a running hash. The order of the additions matters. */
export const mixWord = (state: number, word: number): number => {
  const scrambled = Math.imul(rotate(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593)
  return (Math.imul(rotate(state ^ scrambled, 13), 5) + 0xe6546b64) | 0
}

/** Adds any number, by all its bits. `0` and `-0` hash alike, as does every `NaN`. */
export const mixNumber = (state: number, number: number): number => {
  if ((number | 0) === number) return mixWord(state, number)
  if (Number.isNaN(number)) return mixWord(state, 0x7ff80000)
  bits.setFloat64(0, number)
  return mixWord(mixWord(state, bits.getInt32(0)), bits.getInt32(4))
}

/** Spreads a running hash over all 32 bits, as an unsigned integer. */
export const finish = (state: number): number => {
  const first = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35)
  return (second ^ (second >>> 16)) >>> 0
}

/** FNV-1a over the code units, cut to 31 bits with a sign, which engines store without a box. */
export const hashText = (text: string): number => {
  let state = 0x811c9dc5 | 0
  for (let index = 0; index < text.length; index++)
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193)
  return (state << 1) >> 1
}
