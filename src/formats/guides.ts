// What the lines of a drawing look like. `Render.text` escapes a label by these, and `Outline` reads by them.

/** Bars and blanks, then the branch that leads to a label: ours, or that of `tree`, `npm ls` or `fp-ts/Tree`. */
export const BRANCH = /^([\s│|]*?)(?:[├└]─+┬?\s?|[|`]--+(?:\s|$)|[+\\]---(?![-+])\s?)/

/** Bars and blanks that lead to a further line of a label. */
export const BARS = /^(?:\s*│|(?=\s*\|)[\s│|]{4}|\s*\|[\s│|]*$)/

/** The notes that `Render.text` leaves where it does not draw everything. */
export const OMISSION = /^\s*(?:(?:…|\.{3}) \d+ more|\[cut: the drawing .*)\s*$/

export const looksDrawn = (line: string): boolean =>
  BRANCH.test(line) || BARS.test(line) || OMISSION.test(line)

/** Stands for a label with nothing in it, where a blank line would be passed over. */
export const EMPTY_LABEL = '\\u{}'
