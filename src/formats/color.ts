// Letting a label's colour and style codes through, without letting them reach anything but that label.
/* eslint-disable no-control-regex -- a colour code starts with the escape character */

const CODES = /(\x1b\[[\d;:]{0,64}m)/g
const RESET = /^\x1b\[0*m$/
/** More than there are kinds of style, and a bound on what is repeated for each line. */
const MAX_CARRIED = 16

/** Passes all other text through `escape`. Styles still on at the end of a line are closed, and opened again on the next. */
export const escapeKeepingColor = (
  lines: ReadonlyArray<string>,
  escape: (text: string) => string
): Array<string> => {
  let active: ReadonlyArray<string> = []
  return lines.map((line) => {
    const opening = active.join('')
    const parts = line.split(CODES).map((part, index) => {
      if (index % 2 === 0) return escape(part)
      active = RESET.test(part) ? [] : [...active, part].slice(-MAX_CARRIED)
      return part
    })
    return opening + parts.join('') + (active.length > 0 ? '\x1b[0m' : '')
  })
}

export const stripColor = (line: string): string => line.replace(CODES, '')

/** Each colour code becomes blanks, so that the other characters keep their positions. */
export const blankColor = (line: string): string => line.replace(CODES, (code) => ' '.repeat(code.length))
