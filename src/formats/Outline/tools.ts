// What the two `tree` commands add to a drawing, beside its guides.
import type { GridLine } from './grid.js'

const REPORT = /^\s*(?:\S+ (?:bytes )?used in )?\d+ director(?:y|ies)(?:, \d+ files?)?\s*$/

const lastFilled = (lines: ReadonlyArray<string>): number => lines.findLastIndex((line) => line.trim() !== '')

/** The index of the last line if it matches and follows a blank one; else -1. */
const footerIn = (lines: ReadonlyArray<string>, pattern: RegExp): number => {
  const last = lastFilled(lines)
  return pattern.test(lines[last] ?? '') && lines[last - 1]?.trim() === '' ? last : -1
}

/** The index of the line with which `tree` ends on Unix; else -1. */
export const reportIn = (lines: ReadonlyArray<string>): number => footerIn(lines, REPORT)

/** The drawing without the lines around it, and the tool that those show. */
export const withoutFrame = (
  lines: ReadonlyArray<string>
): { readonly body: ReadonlyArray<string>; readonly tool: 'tree' | 'windows' | undefined } => {
  const report = reportIn(lines)
  if (report >= 0) return { body: lines.slice(0, report), tool: 'tree' }
  // The banner of Windows is translated, but its second line always ends in the volume's serial number.
  const hasBanner =
    /[\dA-F]{4}[-:][\dA-F]{4}\W*$/.test(lines[1] ?? '') && /^\s*(?:[A-Z]:|\\\\)/.test(lines[2] ?? '')
  const footer = footerIn(lines, /^\s*No subfolders exist\s*$/)
  if (!hasBanner && footer < 0) return { body: lines, tool: undefined }
  return { body: lines.slice(hasBanner ? 2 : 0, footer < 0 ? undefined : footer), tool: 'windows' }
}

const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r'
}

const fromOctal = (run: string): string => {
  try {
    return decodeURIComponent(
      run.replace(/\\(\d+)/g, (_, octal: string) => `%${parseInt(octal, 8).toString(16).padStart(2, '0')}`)
    )
  } catch {
    return run // the name is not UTF-8, so its bytes stay as `tree` wrote them
  }
}

/** In the C locale, `tree` writes a space as `\ `, a backslash as `\\`, and the bytes of `é` as `\303\251`. */
export const decodeNames = (lines: ReadonlyArray<GridLine>): ReadonlyArray<GridLine> =>
  lines.some(({ label }) => /[^ -~]/.test(label) || /\\[^\\ "0-3abtnvfr]/.test(label.replaceAll('\\\\', '')))
    ? lines
    : lines.map((line) => ({
        ...line,
        label: line.label.replace(/(?:\\[0-3][0-7]{2})+|\\([\\ "abtnvfr])/g, (run, character?: string) =>
          character === undefined ? fromOctal(run) : (CONTROLS[character] ?? character)
        )
      }))
