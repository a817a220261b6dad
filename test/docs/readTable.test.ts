import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipe } from 'fp-ts/function'
import { Forest, Rows } from 'fp-ts-trees'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readNumberedRows, readTable } from '../../docs/examples/read-table.js'
import { run } from '../support/run.js'
import { getLeft, getRight, show } from '../support/trees.js'

const read = (file: string | Buffer) => readTable(['id', 'parent', 'name'])(Buffer.from(file))
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

const BOM = '\uFEFF'
const HEADER = 'id,parent,name\n'
const plain = `${HEADER}1,,Café\n2,1,Tea\n`

describe('readTable', () => {
  test.each<[string, string | Buffer]>([
    ['commas', plain],
    ['semicolons', plain.replaceAll(',', ';')],
    ['tabs', plain.replaceAll(',', '\t')],
    ['bars', plain.replaceAll(',', '|')],
    ['a line that names the delimiter', `sep=;\r\n${plain.replaceAll(',', ';')}`],
    ['a byte-order mark', BOM + plain],
    ['UTF-16LE', utf16(BOM + plain)],
    ['UTF-16BE', utf16(BOM + plain).swap16()],
    ['UTF-16LE without a mark', utf16(plain)],
    ['UTF-16BE without a mark', utf16(plain).swap16()],
    ['mixed line endings', 'id,parent,name\r\n1,,Café\r2,1,Tea\n'],
    ['headers in another case and order, among others', 'Name,a;b,ID,PARENT\nCafé,,1,\nTea,x,2,1'],
    ['a title', `Products\n\n${plain}`],
    ['titles with other delimiters', `a;b\tc|d\nid,name\nProducts,,\n${plain}`],
    ['a title with an unclosed quote', `"Products\n5" pipes\n"\n${plain}`],
    ['a quoted title that lists the columns', `"With, id, parent, name, and\nmore",,\n${plain}`],
    ['a title above tabs', `${BOM}"Best" pipes, 5"\r\n\r\n${plain.replaceAll(',', '\t')}`],
    ['line breaks in the header', 'Report\n"a\nb",id,parent,name,"c\n\nd"\n,1,,Café,\n,2,1,Tea,'],
    ['blank rows', `\n,,\n${HEADER}\n1,,Café\n , ,,\n2,1,Tea\n,,\n`],
    ['stray spaces', ' id ; "parent" ;name\n1 ; ;" Café"\n2;1\u00A0;Tea ']
  ])('reads %s', (_, file) => {
    expect(getRight(read(file))).toEqual([
      { id: '1', parent: '', name: 'Café' },
      { id: '2', parent: '1', name: 'Tea' }
    ])
  })

  test('keeps leading zeros, and quoted delimiters, quotes and line breaks', () => {
    expect(getRight(read(`${HEADER}007,,"a, ""b""\r\nc"\n#8,,d;e`))).toEqual([
      { id: '007', parent: '', name: 'a, "b"\nc' },
      { id: '#8', parent: '', name: 'd;e' }
    ])
  })

  test('reads a table of one column', () => {
    expect(getRight(readTable(['id'])(Buffer.from('id\n1\n')))).toEqual([{ id: '1' }])
  })

  test('a no-break space or a line break in a name of the header counts as a space', () => {
    const file = Buffer.from('Unique\u00A0ID,"Parent\nID"\n2,1')
    expect(getRight(readTable(['unique id', 'parent id'])(file))).toEqual([
      { 'unique id': '2', 'parent id': '1' }
    ])
  })

  test('a header alone gives no rows', () => {
    expect(getRight(read(HEADER))).toEqual([])
  })

  test.each<[string, string | Buffer, string, string]>([
    ['Windows-1252', Buffer.from(plain, 'latin1'), 'WrongEncoding', 'Line 2 is not utf-8'],
    ['text that was damaged earlier', plain.replace('é', '\uFFFD'), 'WrongEncoding', 'wrongly decoded'],
    ['UTF-16 that is cut short', utf16(plain).subarray(0, -1), 'WrongEncoding', 'Line 3 is not utf-16le'],
    ['UTF-32', utf16([...plain, ''].join('\0')), 'WrongEncoding', 'Line 1'],
    ['a missing column', 'id;name\n1;a', 'MissingColumn', 'lacks parent.'],
    [
      'a missing column under a title',
      'Names\n\nid;name\n1;a',
      'MissingColumn',
      'Line 3, "id;name", lacks parent.'
    ],
    ['a quote in the header', 'id,parent,name,size (")\n1,,a,2', 'MalformedRow', 'stray quote'],
    [
      'an unclosed quote in the header',
      'Report\n"id","parent","name\n1,,a',
      'MalformedRow',
      'after line 1 has a stray quote'
    ],
    [
      'a quote in the first of two headers',
      `id,parent,name,5"\n7,,a,b\n${plain}`,
      'MalformedRow',
      'stray quote'
    ],
    ['a stray quote under a title', `Report\n\n${HEADER}1,,5" nail`, 'MalformedRow', 'at line 4'],
    [
      'a long row with a line break',
      `Report\n${HEADER}1,,"a\nb"\n2,,"c\nd",e`,
      'MalformedRow',
      'Line 5 has 4 cells'
    ],
    ['ditto marks between commas', `${HEADER}1,,"\n2,1,"`, 'AmbiguousQuotes', 'Lines 2 to 3'],
    ['an empty file', '', 'MissingColumn', 'lacks id, parent, name'],
    ['a repeated column', 'id,parent,name,Name\n1,,a,b', 'AmbiguousHeader', 'name twice'],
    ['two delimiters that fit', 'id,parent,name,;id;parent;name', 'AmbiguousHeader', 'two delimiters'],
    ['a long row', `${HEADER}\n1,,Tea, green`, 'MalformedRow', 'Line 3 has 4 cells'],
    ['a short row', `sep=,\n${HEADER}1,Tea`, 'MalformedRow', 'Line 3 has 2 cells'],
    ['an unclosed quote', `${plain}3,,"a\n4,,b\n5,,c`, 'MalformedRow', 'after line 3 has a stray quote'],
    ['quotes inside cells', `${HEADER}1,,5" nail\n2,,6" nail`, 'MalformedRow', 'after line 1']
  ])('refuses %s', (_, file, _tag, cause) => {
    expect(getLeft(read(file))).toEqual({ _tag, message: expect.stringContaining(cause) })
  })
})

describe('quotes in tab-separated text', () => {
  const tabs = (text: string) => text.replaceAll('→', '\t')
  const TOP = 'id→parent→name\n'
  const namesIn = (text: string) => getRight(read(tabs(text))).map(({ name }) => name)

  test.each<[string, string, Array<string>]>([
    ['an inch mark', `${TOP}1→→Pipes\n2→1→1/2" pipe`, ['Pipes', '1/2" pipe']],
    ['a quote that starts a cell', `${TOP}1→→"Best" pipe\n2→→"Heroes"`, ['"Best" pipe', '"Heroes"']],
    ['a quote that is never closed', `${TOP}1→→"\n2→→b`, ['"', 'b']],
    ['a quote in the header', 'id→parent→name→size (")\n1→→a→2', ['a']],
    ['quotes in an unwanted column', 'id→parent→name→note\n1→→a→"b"', ['a']],
    ['doubled quotes', `${TOP}1→→"a ""b"""\n2→→"c"`, ['a "b"', 'c']],
    ['a comma, which Excel quotes', `${TOP}1→→"a, b"`, ['a, b']],
    ['a quoted tab', `${TOP}1→→"a→b"`, ['a\tb']],
    ['quoted line breaks', `${TOP}1→→"a\r\n\r\nb"\r\n2→→"\nc\n"`, ['a\n\nb', 'c']],
    ['a quoted header', '"id"→"parent"→"name"\n1→→"a"\n2→→"b\nc→d→e"', ['a', 'b\nc\td\te']],
    ['a line break amid the header', 'id→parent→name→"a\nb"→c→d→e\n1→→f→→→→', ['f']],
    ['quotes around every cell', `${TOP}"1"→""→"a"\n"2"→→"b"`, ['a', 'b']]
  ])('reads %s', (_, text, names) => {
    expect(namesIn(text)).toEqual(names)
  })

  test.each<[string, string, string]>([
    ['ditto marks', 'id→parent→name→note\n1→→a→\n2→1→b→"\n3→1→c→"', 'Lines 3 to 4'],
    ['a quote that a later row closes', `Title\n${TOP}1→→"a\n\n2→→5"`, 'Lines 3 to 5'],
    ['ditto marks around a short row', `${TOP}1→→"\n2→b\n3→→"`, 'Lines 2 to 4'],
    ['ditto marks beside a quoted line break', `${TOP}1→→"a\nb"\n2→→"\n3→→"`, 'Lines 4 to 5'],
    ['quotes that nothing calls for', `${TOP}1→→"a, b"\n2→→"Heroes"`, 'Line 2']
  ])('refuses %s, and names both readings', (_, text, place) => {
    const { _tag, message } = getLeft(read(tabs(text)))
    expect(_tag).toBe('AmbiguousQuotes')
    expect(message).toContain(place)
    expect(message).toMatch(/ quoted.* unquoted/)
  })

  test('gives the fault of each reading if neither fits', () => {
    expect(getLeft(read(tabs(`${TOP}1→→5" pipe\n2→b`))).message).toMatch(/stray quote.*Line 3 has 2 cells/)
  })

  test('the option quoted chooses a reading', () => {
    const file = Buffer.from(tabs(`${TOP}1→→"a\n2→→b"`))
    const names = (quoted: boolean) => getRight(readTable(['name'], { quoted })(file))
    expect(names(true)).toEqual([{ name: 'a\n2\t\tb' }])
    expect(names(false)).toEqual([{ name: '"a' }, { name: 'b"' }])
  })

  test('two stray quotes, wherever they are, leave every row as it stands or are refused', () => {
    const table = ['x→id→parent→name→y', 'a→1→0→b→c', 'd→2→1→e→f', 'g→3→1→h→i'].map((row) => row.split('→'))
    const strays = table.flatMap((cells, row) =>
      cells.flatMap((_, column) =>
        row === 0 && column % 4 !== 0 ? [] : ['"', '"a', '5"'].map((cell) => ({ row, column, cell }))
      )
    )
    for (const first of strays)
      for (const second of strays) {
        const rows = structuredClone(table)
        for (const { row, column, cell } of [first, second]) rows[row]![column] = cell
        const result = read(rows.map((cells) => cells.join('\t')).join('\r\n'))
        if (result._tag === 'Left') expect(result.left._tag).toBe('AmbiguousQuotes')
        else expect(result.right).toEqual(rows.slice(1).map(([, id, parent, name]) => ({ id, parent, name })))
      }
  })

  test('whatever Excel quotes is read back, in any column', () => {
    const cells = ['a', '"', '""', '"a"', '5" b', 'a, b', 'a\nb', 'a\tb', 'a\n\n"b"\nc']
    const quote = (cell: string) => (/[",\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
    const rows = cells.flatMap((id) => cells.flatMap((parent) => cells.map((name) => ({ id, parent, name }))))
    // With a line break between two quoted tabs, each line is a whole row too.
    for (const row of rows.filter(({ id, name }) => id !== 'a\tb' || name !== 'a\tb'))
      expect(getRight(read(tabs(TOP) + Object.values(row).map(quote).join('\t')))).toEqual([row])
  })
})

test('a row has the number of the line on which it starts', () => {
  const file = Buffer.from(`${BOM}Title\r\n\r\n${HEADER}1,,"a\r\n\r\nb"\r\n,,\r\n2,1,c`)
  expect(getRight(readNumberedRows(['id'])(file))).toEqual([
    { line: 4, row: { id: '1' } },
    { line: 8, row: { id: '2' } }
  ])
})

test('draw-table draws a file, and names the line of each fault', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'draw-table-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const draw = (content: string | Buffer) => {
    const file = join(folder, 'table.csv')
    writeFileSync(file, content)
    return run('npm', ['run', '--silent', 'example', 'docs/examples/draw-table.ts', file])
  }
  expect(await draw(utf16(BOM + plain))).toBe('Café\n└── Tea\n')
  await expect(draw(`${plain}Total,1,`)).rejects.toThrow('Line 4: The row has no name: {"id":"Total"')
  await expect(draw(`${HEADER}1,,a\n\n\n2,9,b\n1,,c\n,1,d\n3,4,e\n4,3,f`)).rejects.toThrow(
    /Lines 2, 6: .*same id.*\nLine 5: Row "2" has the parent "9".*\nLine 7: The row has no id.\nLines 8, 9: .*cycle/
  )
})

describe('trim: false', () => {
  const untrimmed = (text: string, options = {}) =>
    getRight(readTable(['account'], { ...options, trim: false })(Buffer.from(text))).map((row) => row.account)

  test.each([
    ['one quoted column', '"account"\n"assets"\n"  bank"'],
    ['one plain column', 'account\nassets\n  bank\n   \n'],
    ['commas, and spaces in the header', 'id, Account \n1,assets\n , \n2,  bank'],
    ['tabs', 'id\taccount\n1\tassets\n2\t  bank'],
    ['quoted cells between tabs', 'id\taccount\n"1"\t"assets"\n"2"\t"  bank"']
  ])('keeps the indent in %s', (_, text) => {
    expect(untrimmed(text)).toEqual(['assets', '  bank'])
    expect(getRight(readTable(['account'])(Buffer.from(text)))[1]).toEqual({ account: 'bank' })
  })

  test.each([true, false])('keeps spaces on both sides with quoted: %s', (quoted) => {
    expect(untrimmed('id|account\n1| a ', { quoted })).toEqual([' a '])
  })
})

test('a stray quote, as sqlite3 prints it, is refused with the option that reads it', () => {
  const file = Buffer.from('id|parent|name\n2|1|12" pipe')
  expect(getLeft(read(file)).message).toContain('`quoted: false`')
  expect(getRight(readTable(['name'], { quoted: false })(file))).toEqual([{ name: '12" pipe' }])
})

test('an indented column becomes a forest, as docs/tables.md says', () => {
  const file = Buffer.from('"account"\n"assets"\n"  bank"\n"    savings"\n"  cash"\n"debts"')
  const rows = getRight(readTable(['account'], { trim: false })(file))
  const forest = pipe(
    rows,
    Rows.toForestByDepth({ depth: ({ account }) => account.search(/\S/), relative: true }),
    getRight
  )
  expect(
    show(
      pipe(
        forest,
        Forest.map(({ account }) => account.trim())
      )
    )
  ).toBe('assets(bank(savings), cash), debts')
})
