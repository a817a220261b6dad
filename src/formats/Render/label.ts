// From a user's value to text that is safe to show.

/** Text as it is; objects that have no text of their own as JSON. Never throws. */
export const defaultLabel = (value: unknown): string => {
  if (typeof value !== 'object' || value === null) return String(value)
  try {
    const hasText =
      !Array.isArray(value) && typeof value.toString === 'function' && value.toString !== {}.toString
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- `hasText` rules the base method out
    return hasText ? String(value) : JSON.stringify(value)
  } catch {
    return '[object]' // it contains itself, or something that JSON has no form for
  }
}

export const splitLines = (text: string): Array<string> => text.split(/\r\n|[\n\r]/)

export const escapeCharacter = (character: string): string => `\\u{${character.charCodeAt(0).toString(16)}}`

// Control characters but the tab, the other line breaks, and the overrides that reorder the text around
// them. A backslash that would read as one of our escapes is escaped too, so that nothing is ambiguous.
// eslint-disable-next-line no-control-regex -- finding control characters is the point
const UNSAFE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]|\\(?=u\{)/g

/** Writes each character that could act on a terminal or a layout as `\u{…}`. */
export const escapeControls = (line: string): string => line.replace(UNSAFE, escapeCharacter)

// eslint-disable-next-line no-control-regex -- a colour code starts with the escape character
const COLOR_CODE = /(\x1b\[[\d;:]*m)/
const CLOSING_CODE = /\[(?:0*|2[2-9]|39|49)m$/

/** `escapeControls`, but colour and style codes pass. One that is left open is closed with its line. */
export const escapeControlsButColor = (line: string): string => {
  const parts = line.split(COLOR_CODE)
  const isOpen = !CLOSING_CODE.test(parts.at(-2) ?? '[m')
  return (
    parts.map((part, index) => (index % 2 === 0 ? escapeControls(part) : part)).join('') +
    (isOpen ? '\x1b[0m' : '')
  )
}
