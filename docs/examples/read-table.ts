// Reads a CSV or TSV file as people and spreadsheets save it. draw-table.ts shows it in use.
// A file with two readings is refused, so that no row is lost or shifted in silence. The exception is tab-separated
// text with quotes just where a program would put them, as in `"a, b"`. That counts as quoted: see `showsQuoting`.
// Garbled text that is valid UTF-8, such as `CafÃ©`, is read as it stands.
import type { Info } from 'csv-parse/sync'
import { parse } from 'csv-parse/sync'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

export interface TableError {
  readonly _tag: 'WrongEncoding' | 'MissingColumn' | 'AmbiguousHeader' | 'AmbiguousQuotes' | 'MalformedRow'
  readonly message: string
}

export interface TableOptions {
  /** Whether quotes enclose cells, or are ordinary text. Default: the file must show which. */
  readonly quoted?: boolean
  /** `false` keeps the spaces around the text of a data cell, such as an indent. Default: `true`. */
  readonly trim?: boolean
}

export interface NumberedRow<Column extends string> {
  /** The line of the file on which the row starts, from 1. */
  readonly line: number
  readonly row: Record<Column, string>
}

type Result<A> = E.Either<TableError, A>
type Lines = ReadonlyArray<string>
type Cells = ReadonlyArray<string>
type Rows<Column extends string> = ReadonlyArray<NumberedRow<Column>>
/** The cells of one row, and the numbers of its first and last lines. */
type Span = { readonly first: number; readonly last: number; readonly cells: Cells }
/** The lines from the header on, and the number of the header's line. */
type Table = {
  readonly lines: Lines
  readonly start: number
  readonly delimiter: string
  readonly trim: boolean
}

const DELIMITERS = [',', ';', '\t', '|']

const refuse = (_tag: TableError['_tag'], message: string): Result<never> => E.left({ _tag, message })
const nameOf = (cell: string): string => cell.trim().replace(/\s+/g, ' ').normalize().toLowerCase()
const withoutQuotes = (text: string): string => text.replaceAll('"', '')
const cellsOf = (line: string, delimiter: string): Cells => line.split(delimiter).map((cell) => cell.trim())
const widthOf = (spans: ReadonlyArray<Span>): number => spans[0]?.cells.length ?? 0
const missingFrom = (cells: Cells, columns: Cells): Cells =>
  columns.filter((column) => !cells.some((cell) => nameOf(cell) === nameOf(column)))

/** UTF-16 starts with a byte-order mark, or else with an ASCII character, which has a zero byte. */
const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** `TextDecoder` drops the byte-order mark, and gives U+FFFD for bytes that it cannot read. */
const decode = (bytes: Uint8Array): Result<Lines> => {
  const encoding = encodingOf(bytes)
  const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/)
  const damaged = lines.findIndex((line) => line.includes('\uFFFD') || line.includes('\0'))
  if (damaged < 0) return E.right(lines)
  const cause = `Line ${damaged + 1} is not ${encoding} text, or was wrongly decoded before it was saved.`
  return refuse('WrongEncoding', `${cause} Save the original as "CSV UTF-8".`)
}

// The two readings

const splitUnquoted = ({ lines, start, delimiter, trim }: Table): ReadonlyArray<Span> =>
  lines.map((line, index) => ({
    first: start + index,
    last: start + index,
    cells: trim ? cellsOf(line, delimiter) : line.split(delimiter)
  }))

const splitQuoted = ({ lines, start, delimiter, trim }: Table): Result<ReadonlyArray<Span>> => {
  const spans: Array<Span> = []
  const lastLine = (): number => spans.at(-1)?.last ?? start - 1
  const keep = (cells: Array<string>, info: Info): null => {
    spans.push({
      first: lastLine() + 1,
      last: start - 1 + info.lines,
      cells: trim ? cells.map((cell) => cell.trim()) : cells
    })
    return null
  }
  try {
    parse(lines.join('\n'), {
      delimiter,
      record_delimiter: '\n',
      trim,
      relax_column_count: true,
      on_record: keep
    })
    return E.right(spans)
  } catch {
    const place = lastLine() === 0 ? 'The first row' : `The row after line ${lastLine()}`
    const advice = `In the row at line ${lastLine() + 1}, enclose that cell in quotes, and double those in it.`
    const option = 'If the file never encloses cells in quotes, set the option `quoted: false`.'
    return refuse('MalformedRow', `${place} has a stray quote. ${advice} ${option}`)
  }
}

/** Tab-separated text is often not quoted at all, unless the names in its header are. */
const mayBeUnquoted = (line: string, delimiter: string, columns: Cells): boolean =>
  delimiter === '\t' && missingFrom(cellsOf(line, delimiter), columns).length === 0

/** A reading fits if its first row has each column once, and all rows that are not blank are as long. */
const toRows = <Column extends string>(
  spans: ReadonlyArray<Span>,
  columns: ReadonlyArray<Column>
): Result<Rows<Column>> => {
  const [header, ...body] = spans.filter(({ cells }) => cells.some((cell) => cell.trim() !== ''))
  const names = header?.cells.map(nameOf) ?? []
  const missing = missingFrom(names, columns)
  if (missing.length > 0) return refuse('MissingColumn', `The header lacks ${missing.join(', ')}.`)
  const repeated = columns.find((column) => names.filter((name) => name === nameOf(column)).length > 1)
  if (repeated !== undefined) return refuse('AmbiguousHeader', `The header has ${repeated} twice.`)
  const toRow = ({ first, cells }: Span): Result<NumberedRow<Column>> => {
    if (cells.length !== names.length)
      return refuse('MalformedRow', `Line ${first} has ${cells.length} cells instead of ${names.length}.`)
    const entries = columns.map((column) => [column, cells[names.indexOf(nameOf(column))]] as const)
    const row = Object.fromEntries(entries) as Record<Column, string> // the header has every column
    return E.right({ line: first, row })
  }
  return E.traverseArray(toRow)(body)
}

// Finding the header

/** The lines of the row that starts at `index`. An odd number of quotes opens or closes a cell. */
const rowAt = (lines: Lines, index: number): Lines => {
  const hasOddQuotes = (line = ''): boolean => line.split('"').length % 2 === 0
  if (!hasOddQuotes(lines[index])) return lines.slice(index, index + 1)
  let last = index + 1
  while (last < lines.length && !hasOddQuotes(lines[last])) last++
  return lines.slice(index, last + 1)
}

/** A row's cells as a header. One with a stray quote still counts, or it would be skipped as a title. */
const headerCells = (row: Lines, delimiter: string, columns: Cells): Cells => {
  const line = row[0] ?? ''
  const unquoted = cellsOf(line, delimiter)
  if (mayBeUnquoted(line, delimiter, columns)) return unquoted
  const quoted = splitQuoted({ lines: row, start: 1, delimiter, trim: true })
  return E.isRight(quoted) ? (quoted.right[0]?.cells ?? []) : unquoted.map(withoutQuotes)
}

/** Names the line near the top that comes closest to a header. */
const refuseHeader = (lines: Lines, columns: Cells): Result<never> => {
  const attempts = lines.slice(0, 100).flatMap((line, index) =>
    DELIMITERS.map((delimiter) => ({
      place: `Line ${index + 1}, ${JSON.stringify(line.slice(0, 200))},`,
      missing: missingFrom(headerCells(rowAt(lines, index), delimiter, columns), columns)
    }))
  )
  const { place, missing } = attempts.reduce((a, b) => (b.missing.length < a.missing.length ? b : a))
  return refuse('MissingColumn', `No row has all the columns. ${place} lacks ${missing.join(', ')}.`)
}

/** The header is the first row that has the columns. The rows above it, such as `sep=;`, are titles. */
const findTable = (lines: Lines, columns: Cells, trim: boolean): Result<Table> => {
  const wanted = columns.map((column) => nameOf(withoutQuotes(column)))
  for (const index of lines.keys()) {
    const row = rowAt(lines, index)
    const text = nameOf(withoutQuotes(row.join('\n')))
    if (!wanted.every((name) => text.includes(name))) continue // far cheaper than parsing the row
    const headers = DELIMITERS.map((delimiter) => ({
      delimiter,
      cells: headerCells(row, delimiter, columns)
    }))
    const fitting = headers.filter(({ cells }) => missingFrom(cells, columns).length === 0)
    const splitting = fitting.filter(({ cells }) => cells.length > 1)
    if (splitting.length > 1)
      return refuse('AmbiguousHeader', `The header, line ${index + 1}, fits two delimiters.`)
    const header = splitting[0] ?? fitting[0]
    if (header)
      return E.right({ lines: lines.slice(index), start: index + 1, delimiter: header.delimiter, trim })
  }
  return refuseHeader(lines, columns)
}

// Choosing a reading

const refuseQuotes = (place: string, quoted: string, unquoted: string): Result<never> => {
  const readings = `${place} can be read as quoted text (${quoted}) or as unquoted text (${unquoted}).`
  return refuse('AmbiguousQuotes', `${readings} Set the option "quoted" to true or false.`)
}

/** Refuses a quoted row of several lines if its first and last lines look like rows of their own. */
const checkJoins = (
  table: Table,
  spans: ReadonlyArray<Span>,
  isRow: (cells: Cells) => boolean
): Result<ReadonlyArray<Span>> => {
  const isRowAt = (line: number): boolean =>
    isRow(cellsOf(table.lines[line - table.start] ?? '', table.delimiter))
  const joined = spans.find(({ first, last }) => first < last && isRowAt(first) && isRowAt(last))
  if (joined === undefined) return E.right(spans)
  return refuseQuotes(`Lines ${joined.first} to ${joined.last}`, 'one row', 'a row on each line')
}

/** Whether a program put the quotes there: it doubles those in a cell, and quotes all cells or those with commas. */
const showsQuoting = (unquoted: ReadonlyArray<Span>): boolean => {
  const filled = unquoted
    .slice(1)
    .flatMap(({ cells }) => cells.map((cell) => cell.trim()))
    .filter((cell) => cell !== '')
  const enclosed = filled.filter((cell) => cell.startsWith('"'))
  return (
    enclosed.some((cell) => cell.slice(1, -1).includes('""')) ||
    enclosed.length === filled.length ||
    enclosed.every((cell) => /[,;]/.test(cell))
  )
}

/** A quoted cell may well hold line breaks and commas. Only two lone quotes, as ditto marks are, raise a doubt. */
const readQuoted = <Column extends string>(
  table: Table,
  columns: ReadonlyArray<Column>
): Result<Rows<Column>> =>
  pipe(
    splitQuoted(table),
    E.tap((spans) =>
      checkJoins(table, spans, (cells) => cells.length === widthOf(spans) && cells.includes('"'))
    ),
    E.flatMap((spans) => toRows(spans, columns))
  )

/** Takes the reading that fits. If both fit, they must agree, or the file must show that it is quoted. */
const readBothWays = <Column extends string>(
  table: Table,
  columns: ReadonlyArray<Column>
): Result<Rows<Column>> => {
  const lines = splitUnquoted(table)
  const unquoted = toRows(lines, columns)
  const spans = splitQuoted(table)
  const quoted = E.flatMap(spans, (all) => toRows(all, columns))
  if (E.isLeft(quoted)) {
    if (E.isRight(unquoted) || unquoted.left.message === quoted.left.message) return unquoted
    return refuse(
      quoted.left._tag,
      `As quoted text: ${quoted.left.message} As unquoted text: ${unquoted.left.message}`
    )
  }

  const checked = E.flatMap(spans, (all) => {
    const width = widthOf(E.isRight(unquoted) ? lines : all)
    return checkJoins(table, all, (cells) => cells.length === width)
  })
  if (E.isLeft(checked)) return checked
  if (E.isLeft(unquoted) || showsQuoting(lines)) return quoted

  const show = (rows: Rows<Column>, index: number): string => JSON.stringify(rows[index]?.row ?? {})
  for (const [index, { line }] of unquoted.right.entries()) {
    const asQuoted = show(quoted.right, index)
    const asUnquoted = show(unquoted.right, index)
    if (asQuoted !== asUnquoted) return refuseQuotes(`Line ${line}`, asQuoted, asUnquoted)
  }
  return quoted
}

/** Like `readTable`, with the line of each row, for messages. */
export const readNumberedRows =
  <Column extends string>(columns: ReadonlyArray<Column>, { quoted, trim = true }: TableOptions = {}) =>
  (bytes: Uint8Array): Result<Rows<Column>> =>
    pipe(
      decode(bytes),
      E.flatMap((lines) => findTable(lines, columns, trim)),
      E.flatMap((table) => {
        if (quoted === true) return E.flatMap(splitQuoted(table), (spans) => toRows(spans, columns))
        if (quoted === false) return toRows(splitUnquoted(table), columns)
        if (mayBeUnquoted(table.lines[0] ?? '', table.delimiter, columns)) return readBothWays(table, columns)
        return readQuoted(table, columns)
      })
    )

/** The cells of `columns` in each row, as text. Other columns are left out. */
export const readTable =
  <Column extends string>(columns: ReadonlyArray<Column>, options: TableOptions = {}) =>
  (bytes: Uint8Array): Result<ReadonlyArray<Record<Column, string>>> =>
    pipe(
      bytes,
      readNumberedRows(columns, options),
      E.map((rows) => rows.map(({ row }) => row))
    )
