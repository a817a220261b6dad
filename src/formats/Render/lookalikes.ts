// Keeps a line of a label from passing for a part of the drawing, by writing one of its characters as `\u{…}`.
import { escapeCharacter } from '../../core/message.js'
import { blankColor, stripColor } from '../color.js'
import { looksDrawn, looksForeign, OMISSION } from '../guides.js'

/** What takes no room of its own on a screen. */
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Mn}\p{Me}]/gu

/** The line as a person sees it. An empty braille pattern looks like a space. */
const asSeen = (line: string): string => stripColor(line).replace(UNSEEN, '').replaceAll('\u2800', ' ')

/** Matches the bars and blanks before a branch mark: a corner in any style, or an elbow in ASCII. */
const BEFORE_BRANCH = /^[\s│┃║|]*?(?=[├└╰┣┗╠╚╟╙┝┕┠┖]|[|`]--+(?:\s|$)|[+\\]---(?![-+]))/

const ONLY_GUIDES = /^[\s│┃║|]*$/

/** Escapes the character of `line` that stands at `index` in `seen`, which is `asSeen(line)`. It must not be a blank. */
const escapeSeen = (line: string, seen: string, index: number): string => {
  const character = seen.charAt(index)
  const earlier = seen.slice(0, index).split(character).length - 1
  const plain = blankColor(line)
  let position = plain.indexOf(character)
  for (let skipped = 0; skipped < earlier; skipped++) position = plain.indexOf(character, position + 1)
  return line.slice(0, position) + escapeCharacter(character) + line.slice(position + 1)
}

/** Escapes a branch mark that has only bars and blanks before it. */
export const escapeBranch = (line: string): string => {
  const seen = asSeen(line)
  const before = BEFORE_BRANCH.exec(seen)
  return before ? escapeSeen(line, seen, before[0].length) : line
}

/** The same for a line in columns, whose first cell is the tree's part. That part has been escaped already. */
export const escapeBranchInCells = (cells: ReadonlyArray<string>): ReadonlyArray<string> => {
  const first = cells.findIndex((cell) => !ONLY_GUIDES.test(asSeen(cell)))
  return cells.map((cell, index) => (index > 0 && index === first ? escapeBranch(cell) : cell))
}

/** Escapes a line that looks like our own note about hidden nodes. */
export const escapeNote = (line: string): string => {
  const seen = asSeen(line)
  return OMISSION.test(seen) ? escapeSeen(line, seen, seen.search(/\S/)) : line
}

/** For a drawing that is read back: escapes the start of a line that looks like guides or a note, also to a parser. */
export const escapeGuides = (line: string, isAfterBranch: boolean): string => {
  const text = stripColor(line)
  if (looksDrawn(text) || (!isAfterBranch && looksForeign(text))) {
    const start = blankColor(line).search(/\S/)
    return line.slice(0, start) + escapeCharacter(line.charAt(start)) + line.slice(start + 1)
  }
  // A parser would not be misled. A person still could be, if invisible characters are all that stands in the way.
  return isAfterBranch ? escapeNote(line) : escapeBranch(escapeNote(line))
}
