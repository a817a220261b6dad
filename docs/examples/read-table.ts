// Reads a CSV or TSV file as people and spreadsheets save it. draw-table.ts shows it in use.
// A file with two readings is refused, so that no row is lost or shifted in silence.
// Garbled text that is valid UTF-8, such as `CafÃ©`, is read as it stands.
import type { Info } from 'csv-parse/sync'
import { parse } from 'csv-parse/sync'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

export interface TableError {
  readonly _tag: 'WrongEncoding' | 'MissingColumn' | 'AmbiguousHeader' | 'MalformedRow'
  readonly message: string
}

type Result<A> = E.Either<TableError, A>
type Cells = ReadonlyArray<string>
type Line = { readonly number: number; readonly cells: Cells }

const refuse = (_tag: TableError['_tag'], message: string): Result<never> => E.left({ _tag, message })
const nameOf = (cell: string): string => cell.trim().normalize().toLowerCase()

/** UTF-16 starts with a byte-order mark, or else with an ASCII character, which has a zero byte. */
const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** `TextDecoder` drops the byte-order mark, and gives U+FFFD for bytes that it cannot read. */
const decode = (bytes: Uint8Array): Result<string> => {
  const encoding = encodingOf(bytes)
  const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/)
  const damaged = lines.findIndex((line) => line.includes('\uFFFD') || line.includes('\0'))
  if (damaged < 0) return E.right(lines.join('\n'))
  const cause = `Line ${damaged + 1} is not ${encoding} text, or was wrongly decoded before it was saved.`
  return refuse('WrongEncoding', `${cause} Save the original as "CSV UTF-8".`)
}

/** The rows that are not blank, up to `limit` of them. */
const split = (text: string, delimiter: string, limit = -1): Result<ReadonlyArray<Line>> => {
  const lines: Array<Line> = []
  const keep = (cells: Array<string>, info: Info): Array<string> => {
    lines.push({ number: info.lines, cells: cells.map((cell) => cell.trim()) })
    return cells
  }
  const lenient = { trim: true, skip_records_with_empty_values: true, relax_column_count: true }
  try {
    parse(text, { ...lenient, delimiter, to: limit, on_record: keep })
    return E.right(lines)
  } catch (error) {
    const place = `The row after line ${lines.at(-1)?.number ?? 0}`
    return refuse('MalformedRow', `${place} has a stray quote. ${E.toError(error).message}`)
  }
}

/** The one delimiter that splits the first row into the wanted columns, and the names in that row. */
const findHeader = (text: string, columns: Cells): Result<{ delimiter: string; names: Cells }> => {
  const readings = [',', ';', '\t', '|'].map((delimiter) => {
    const header = split(text, delimiter, 1)
    const names = E.isRight(header) ? (header.right[0]?.cells.map(nameOf) ?? []) : []
    return { delimiter, names, missing: columns.filter((column) => !names.includes(nameOf(column))) }
  })
  const best = readings.reduce((a, b) => (b.missing.length < a.missing.length ? b : a))
  const shown = `The first row, ${JSON.stringify(text.trim().split('\n', 1)[0])}, is the header, and`
  if (best.missing.length > 0) return refuse('MissingColumn', `${shown} lacks ${best.missing.join(', ')}.`)
  const repeated = columns.find((column) => best.names.filter((name) => name === nameOf(column)).length > 1)
  if (repeated !== undefined) return refuse('AmbiguousHeader', `${shown} has ${repeated} twice.`)
  const fitting = readings.filter(({ names, missing }) => names.length > 1 && missing.length === 0)
  return fitting.length > 1 ? refuse('AmbiguousHeader', `${shown} fits two delimiters.`) : E.right(best)
}

const toRow =
  <Column extends string>(columns: ReadonlyArray<Column>, names: Cells) =>
  ({ number, cells }: Line): Result<Record<Column, string>> => {
    if (cells.length !== names.length)
      return refuse('MalformedRow', `Line ${number} has ${cells.length} cells instead of ${names.length}.`)
    const entries = columns.map((column) => [column, cells[names.indexOf(nameOf(column))]] as const)
    return E.right(Object.fromEntries(entries) as Record<Column, string>) // the header has every column
  }

/** The cells of `columns` in each row, as text without outer spaces. Other columns are left out. */
export const readTable =
  <Column extends string>(columns: ReadonlyArray<Column>) =>
  (bytes: Uint8Array): Result<ReadonlyArray<Record<Column, string>>> =>
    pipe(
      decode(bytes),
      // Excel's first line `sep=;` is not needed, since the header shows the delimiter.
      E.map((text) => text.replace(/^sep=.\n/i, '\n')),
      E.bindTo('text'),
      E.bind('header', ({ text }) => findHeader(text, columns)),
      E.bind('lines', ({ text, header }) => split(text, header.delimiter)),
      E.flatMap(({ header, lines }) => E.traverseArray(toRow(columns, header.names))(lines.slice(1)))
    )
