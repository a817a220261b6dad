// Pieces of error messages. A message stays short whatever the input; the error's fields hold the rest.

const MAX_ITEMS = 8
const MAX_CHARACTERS = 60

/** What a reader could not see, or could not tell from something else: controls, odd spaces, loose accents. */
const INVISIBLE = /[\u0300-\u036f\p{Cc}\p{Cf}]|(?! )\p{Z}/gu

export const escapeCharacter = (character: string): string =>
  `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`

/** A key as it would be written in code, so that `1` and `"1"`, or `"a"` and `"a "`, look different. */
export const quote = (key: unknown): string => {
  if (typeof key === 'string') {
    const half = MAX_CHARACTERS / 2
    const short = key.length > MAX_CHARACTERS ? `${key.slice(0, half)}...${key.slice(-half)}` : key
    return JSON.stringify(short).replace(INVISIBLE, escapeCharacter)
  }
  if (typeof key === 'bigint') return `${key.toString()}n`
  return typeof key === 'object' && key !== null ? 'an object' : String(key)
}

export const quoteAll = (keys: ReadonlyArray<unknown>, separator = ', '): string =>
  keys.slice(0, MAX_ITEMS).map(quote).join(separator) +
  (keys.length > MAX_ITEMS ? `${separator}... (${keys.length} in all)` : '')

/** What a caller's error says: its `message`, or else the error itself. */
const reasonOf = (error: unknown): unknown =>
  typeof error === 'object' && error !== null && 'message' in error ? error.message : error

/** A sentence, with a space before it, for the errors that a caller's function `key` threw. Empty if there are none. */
export const keyThrew = (errors: ReadonlyArray<unknown>): string => {
  const reasons = [...new Set(errors.map(reasonOf))].slice(0, MAX_ITEMS)
  const texts = reasons.map((reason) => (typeof reason === 'string' ? reason : quote(reason)))
  return texts.length > 0 ? ` The function "key" threw: ${texts.join('; ')}` : ''
}

/** The end of a sentence about a value that a caller's decoder refused, with its reason where that is text. */
export const refusedFor = (error: unknown): string => {
  const reason = reasonOf(error)
  return `was refused by the decoder${typeof reason === 'string' ? `: ${reason}` : '.'}`
}
