// Pieces of error messages. A message stays short whatever the input; the error's fields hold the rest.

const MAX_ITEMS = 8
const MAX_CHARACTERS = 60

/** A key as it would be written in code, so that `1` and `"1"`, or `"a"` and `"a "`, look different. */
export const quote = (key: unknown): string => {
  if (typeof key === 'string')
    return JSON.stringify(key.length > MAX_CHARACTERS ? `${key.slice(0, MAX_CHARACTERS)}...` : key)
  if (typeof key === 'bigint') return `${key.toString()}n`
  return typeof key === 'object' && key !== null ? 'an object' : String(key)
}

export const quoteAll = (keys: ReadonlyArray<unknown>, separator = ', '): string =>
  keys.slice(0, MAX_ITEMS).map(quote).join(separator) +
  (keys.length > MAX_ITEMS ? `${separator}... (${keys.length} in all)` : '')
