// Drawings in which each line has something of one width before its guides: `[INFO]` in Maven, or `tree --metafirst`.
import { ANY_BRANCH } from '../guides.js'
import { BULLET } from './bullets.js'
import type { GridLine } from './grid.js'
import { hasBranch, isElbow, isTee, takeApart } from './grid.js'

const BLANK_AND_BRANCH = /* @__PURE__ */ new RegExp(`\\s(?:${ANY_BRANCH.source})`)

/** The width of what stands before the first branch that follows a blank; 0 if there is no such branch. */
const widthBeforeBranch = (line: string): number => line.search(BLANK_AND_BRANCH) + 1

const isTag = (prefix = ''): boolean => /^\[.*\]$/.test(prefix)

/** The lines, each with its prefix moved into its label; `undefined` if the text is no such drawing. */
export const afterPrefix = (lines: ReadonlyArray<string>): ReadonlyArray<GridLine> | undefined => {
  const firstBranch = lines.findIndex((line) => widthBeforeBranch(line) > 0)
  // The line above the first branch is the root. A text with bullets is a list, whatever its labels hold.
  if (firstBranch < 1 || lines.some((line) => BULLET.test(line))) return undefined
  const width = widthBeforeBranch(lines[firstBranch] ?? '')
  // A prefix ends in a blank. A line that is too short to reach that column is all prefix.
  const hasPrefix = (line: string): boolean => line.charAt(width - 1).trim() === ''
  const parts = lines.map((line) => takeApart(hasPrefix(line) ? line.slice(width) : line))
  const prefixes = lines.map((line) => (hasPrefix(line) ? line.slice(0, width).trim() : ''))
  const root = firstBranch - 1
  const firstPrefix = prefixes[firstBranch]

  const hasElbows = parts.some(({ branch }) => isElbow(branch))
  const hasTees = parts.some(({ branch }) => isTee(branch))
  // Elbows alone in the middle of a line are labels, unless they follow a tag in brackets.
  const isTagged = isTag(prefixes[root]) && isTag(firstPrefix)
  if (!hasElbows || !(hasTees || isTagged)) return undefined

  const rootLine = lines[root] ?? ''
  const isPrefixedRoot = hasPrefix(rootLine) && rootLine.length > width
  // `systemctl` puts nothing before its root.
  const isBareRoot = !hasPrefix(rootLine) && hasTees && lines.slice(firstBranch).every(hasPrefix)
  if (!isPrefixedRoot && !isBareRoot) return undefined

  // A prefix that all nodes share says nothing about any of them.
  const isPrefixedNode = (part: GridLine, index: number): boolean =>
    hasBranch(part) || (index === root && isPrefixedRoot)
  const isShared = parts.every(
    (part, index) => !isPrefixedNode(part, index) || prefixes[index] === firstPrefix
  )
  return parts.map((part, index) => {
    const prefix = prefixes[index] ?? ''
    const isDropped = isShared && prefix === firstPrefix
    return isDropped ? part : { ...part, label: `${prefix}  ${part.label}`.trim() }
  })
}
