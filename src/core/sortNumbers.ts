// Sorting many numbers without a comparator. It is a radix sort: one stable pass for each digit, the lowest first.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is a position in the input, or a digit */
import { integers } from './integers.js'

/** Three passes cover a word, and the table of one pass stays in the fastest cache. */
const DIGIT_BITS = 11
const DIGIT_VALUES = 1 << DIGIT_BITS

/** Up to this length, a comparator costs less than the tables of the passes. */
const SHORT_LIST = 200

const SIGN_BIT = 1 << 31

/** `order`, sorted by the digit that starts at bit `shift` of each position's word. */
const sortByDigit = (order: Int32Array, words: Int32Array, shift: number): Int32Array => {
  const digitOf = (word: number): number => (word >>> shift) & (DIGIT_VALUES - 1)
  const starts = integers(DIGIT_VALUES + 1)
  for (let position = 0; position < words.length; position++) starts[digitOf(words[position]!) + 1]!++
  for (let digit = 1; digit < DIGIT_VALUES; digit++) starts[digit]! += starts[digit - 1]!
  const sorted = integers(order.length)
  for (let rank = 0; rank < order.length; rank++) {
    const position = order[rank]!
    const digit = digitOf(words[position]!)
    sorted[starts[digit]!] = position
    starts[digit]!++
  }
  return sorted
}

/** `order`, sorted by each position's word, read without a sign. */
const sortByWord = (order: Int32Array, words: Int32Array): Int32Array => {
  let sorted = order
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) sorted = sortByDigit(sorted, words, shift)
  return sorted
}

/** The one word of each 32-bit integer. With the sign flipped, the negative ones come first. */
const wordsOfIntegers = (numbers: ReadonlyArray<number>): Array<Int32Array> => {
  const words = integers(numbers.length)
  for (let position = 0; position < numbers.length; position++)
    words[position] = numbers[position]! ^ SIGN_BIT
  return [words]
}

/** The low and the high word of each number. The bits of a negative number count downward, so all are flipped. */
const wordsOfFloats = (numbers: ReadonlyArray<number>): Array<Int32Array> => {
  const lows = integers(numbers.length)
  const highs = integers(numbers.length)
  const bits = new DataView(new ArrayBuffer(8))
  for (let position = 0; position < numbers.length; position++) {
    const number = numbers[position]!
    bits.setFloat64(0, Math.abs(number))
    const high = bits.getInt32(0) | SIGN_BIT
    const low = bits.getInt32(4)
    highs[position] = number < 0 ? ~high : high
    lows[position] = number < 0 ? ~low : low
  }
  return [lows, highs]
}

const isAscending = (numbers: ReadonlyArray<number>): boolean => {
  for (let position = 1; position < numbers.length; position++)
    if (numbers[position - 1]! > numbers[position]!) return false
  return true
}

const sortPositions = (order: Int32Array, numbers: ReadonlyArray<number>): Int32Array => {
  if (numbers.length <= SHORT_LIST) return order.sort((first, second) => numbers[first]! - numbers[second]!)
  // Hashes and most ids fit one word, which halves the passes.
  const areIntegers = numbers.every((number) => (number | 0) === number)
  return (areIntegers ? wordsOfIntegers(numbers) : wordsOfFloats(numbers)).reduce(sortByWord, order)
}

export interface SortedNumbers {
  /** In ascending order. */
  readonly numbers: ReadonlyArray<number>
  /** Where each of them was in the input. */
  readonly positions: Int32Array
}

/** For finite numbers. Equal ones, such as 0 and -0, keep their order. */
export const sortNumbers = (numbers: ReadonlyArray<number>): SortedNumbers => {
  const order = integers(numbers.length)
  for (let position = 0; position < order.length; position++) order[position] = position
  // Serial ids often come in order.
  if (isAscending(numbers)) return { numbers, positions: order }
  const positions = sortPositions(order, numbers)
  return { numbers: numbers.map((_, rank) => numbers[positions[rank]!]!), positions }
}
