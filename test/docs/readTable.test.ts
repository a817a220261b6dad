import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readTable } from '../../docs/examples/read-table.js'
import { run } from '../support/run.js'
import { getLeft, getRight } from '../support/trees.js'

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

  test('a header alone gives no rows', () => {
    expect(getRight(read(HEADER))).toEqual([])
  })

  test.each<[string, string | Buffer, string, string]>([
    ['Windows-1252', Buffer.from(plain, 'latin1'), 'WrongEncoding', 'Line 2 is not utf-8'],
    ['text that was damaged earlier', plain.replace('é', '\uFFFD'), 'WrongEncoding', 'wrongly decoded'],
    ['UTF-16 that is cut short', utf16(plain).subarray(0, -1), 'WrongEncoding', 'Line 3 is not utf-16le'],
    ['UTF-32', utf16([...plain, ''].join('\0')), 'WrongEncoding', 'Line 1'],
    ['a missing column', 'id;name\n1;a', 'MissingColumn', 'lacks parent.'],
    ['a title above the header', `Report\n${plain}`, 'MissingColumn', '"Report", is the header'],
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

test('draw-table draws a file, and refuses a row of totals that has no name', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'draw-table-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const draw = (content: string | Buffer) => {
    const file = join(folder, 'table.csv')
    writeFileSync(file, content)
    return run('npm', ['run', '--silent', 'example', 'docs/examples/draw-table.ts', file])
  }
  expect(await draw(utf16(BOM + plain))).toBe('Café\n└── Tea\n')
  await expect(draw(`${plain}Total,1,`)).rejects.toThrow('no name: {"id":"Total"')
})
