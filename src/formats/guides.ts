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

/** A branch in any style: a corner, a run of horizontal strokes, a fork for its children, and a blank. */
export const ANY_BRANCH = /[├└╰┣┗╠╚╟╙┝┕┠┖][─━═╴]*[┬┳╦]?\s?|[|`+\\](?:-+|_+)\s?/

/** The heading that Cargo puts between the branches of one node. */
export const SECTION = /^\[(?:dev|build)-dependencies\]$/

const FOREIGN_START = /^[\s│┃║|]*(?:[├└╰┣┗╠╚╟╙┝┕┠┖]|\+(?:[-_]+\s|[-_]{2})|\|[-_])/

/**
 * Whether a line starts as those of another tool's drawing do. An ASCII elbow alone, such as `\- a`, is ordinary text.
 */
export const looksForeign = (line: string): boolean => FOREIGN_START.test(line) || SECTION.test(line)
