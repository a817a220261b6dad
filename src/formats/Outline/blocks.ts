// The two Markdown blocks whose lines could pass for items or for guides: fenced code, and tables.

/** `fence` is a line that opens code; `code` is one inside it, or the one that closes it. */
export type Block = 'fence' | 'code' | 'table' | undefined

/** A fence may follow a bullet. */
const OPENING = /^\s*(?:(?:[-*+]|\d{1,3}[.)])\s+)?(`{3,}(?=[^`]*$)|~{3,})/

const isTableRule = (line: string): boolean =>
  line.includes('|') &&
  line
    .trim()
    .replace(/^\||\|$/g, '')
    .split('|')
    .every((cell) => /^:?-+:?$/.test(cell.trim()))

/**
 * For each line, the block that it is in. A fence that is never closed is ordinary text. So are the later fences of its
 * character, which keeps the cost linear.
 */
export const blocksIn = (lines: ReadonlyArray<string>): ReadonlyArray<Block> => {
  const blocks = new Array<Block>(lines.length).fill(undefined)
  const neverClosed = new Set<string>()
  const lineAt = (index: number): string => lines[index] ?? ''
  for (let index = 0; index < lines.length; index++) {
    const [, fence] = OPENING.exec(lineAt(index)) ?? []
    let end = index + 1
    if (fence !== undefined && !neverClosed.has(fence.charAt(0))) {
      const closes = (text: string): boolean => text.startsWith(fence) && /^(?:`+|~+)$/.test(text)
      while (end < lines.length && !closes(lineAt(end).trim())) end++
      if (end === lines.length) neverClosed.add(fence.charAt(0))
      else {
        blocks[index] = 'fence'
        blocks.fill('code', index + 1, end + 1)
        index = end
      }
    } else if (lineAt(index).includes('|') && isTableRule(lineAt(end))) {
      while (lineAt(end).includes('|')) end++
      blocks.fill('table', index, end)
      index = end - 1
    }
  }
  return blocks
}
