// The marks before the items of a list that a person typed. `-`, `•` and `1.` always are marks. Others, such as `a.`,
// `1.1`, `1000.` and `○`, are also how ordinary labels start, so they count only where they fit the list around them.
import { BULLET } from './bullets.js'

export interface Marker {
  /** The mark with the blanks after it. */
  readonly text: string
  /** The mark without its blanks and its final dot or bracket. */
  readonly name: string
  /** Marks of one kind belong to one list: a bullet itself, `symbol ○` for an uncertain symbol, `1`, `1.1`, `a` or `A`. */
  readonly kind: string
  /** It is a mark wherever it stands. */
  readonly isCertain: boolean
}

/**
 * `o`, `§` and the private-use characters are what a word processor's bullets become in plain text. `**` is the second
 * level in Org and in wikis.
 */
const UNCERTAIN =
  /^(?:([○●■□▫◆◇►▸➢➤·⁃—\uf0a7\uf0b7\uf0d8]|\*{2,9}|[o§Ø](?=\t| {2}))|(\d+(?:\.\d+)+)[.)]?|\(?(\d{1,9}|[a-z]|[ivx]{2,6})[.)])\s+/i

const kindOf = (name: string): string => {
  if (/^\d/.test(name)) return name.replace(/\d+/g, '1')
  return /^[a-z]/.test(name) ? 'a' : /^[A-Z]/.test(name) ? 'A' : name
}

export const markerOf = (content: string): Marker | undefined => {
  const bullet = BULLET.exec(content)?.[0]
  if (bullet !== undefined) {
    const name = bullet.trim().replace(/[.)]$/, '')
    return { text: bullet, name, kind: kindOf(name), isCertain: true }
  }
  const [text, symbol, decimal, counter] = UNCERTAIN.exec(content) ?? []
  const name = symbol ?? decimal ?? counter ?? ''
  if (text === undefined) return undefined
  return { text, name, kind: symbol === undefined ? kindOf(name) : `symbol ${symbol}`, isCertain: false }
}

/** Whether a mark is one of the uncertain symbols, such as `○`. */
export const isSymbol = ({ kind }: Marker): boolean => kind.startsWith('symbol')

const ROMAN_ONES = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix']

const romanValue = (name: string): number => {
  const [, tens = '', ones = ''] = /^(x*)(.*)$/.exec(name.toLowerCase()) ?? []
  return ROMAN_ONES.includes(ones) ? 10 * tens.length + ROMAN_ONES.indexOf(ones) : NaN
}

/** Whether `next` is the mark after `previous` in one list. */
export const follows = (previous: Marker | undefined, next: Marker | undefined): boolean => {
  if (previous === undefined || previous.kind !== next?.kind) return false
  const a = previous.name
  const b = next.name
  if (/^\d/.test(a)) return b === a.replace(/(?<!\d)\d+$/, (last) => String(Number(last) + 1))
  if (isSymbol(next)) return true
  const isNextLetter = a.length === 1 && b.length === 1 && b.charCodeAt(0) === a.charCodeAt(0) + 1
  return isNextLetter || romanValue(b) === romanValue(a) + 1
}

/** Whether a line starts as a name does: `J. Smith`, or `e. e. cummings`. */
const startsWithInitial = (content: string): boolean => /^(?:[A-Z]\.|[a-z]\.\s+\p{L}\.)/u.test(content)

/**
 * Whether the mark of a line can be the first of a list, given the marks of the next line and of the item above. `1`,
 * `a`, `i` and symbols always can. A later letter or number can if the next line goes on from it. A year, a decimal or
 * an initial cannot: `2023. Plan`, `1.5 kg`, `J. Smith`. Under a numbered item, a small letter is never an initial.
 */
export const startsList = (
  content: string,
  marker: Marker,
  next: Marker | undefined,
  above: Marker | undefined
): boolean => {
  if (isSymbol(marker) || /^[1ai]$/i.test(marker.name)) return true
  const isUnderNumber = marker.kind === 'a' && above?.kind === '1'
  if (startsWithInitial(content) && !isUnderNumber) return false
  return /^[a-z]+$|\.1$|^\d{1,2}$/i.test(marker.name) && follows(marker, next)
}

/** `A. Smith` and `I. Newton` may be names. For such a line, this gives the later mark that would prove a list. */
export const proofOfList = (content: string): string | undefined =>
  /^[AI]\. \p{Lu}\p{Ll}/u.test(content) ? (content.startsWith('A') ? 'B.' : 'II.') : undefined

/** Whether `1.2.1` is the first item under `1.2`. */
export const isFirstUnder = (parent: Marker | undefined, child: Marker): boolean =>
  parent !== undefined && child.name === `${parent.name}.1`
