import { describe, expect, test } from 'vitest'
import type { Write } from '../../docs/examples/explorer/place.js'
import { useBrowser, visit } from './visitor.js'

useBrowser()

const removed = (key: string): Write => ({ _tag: 'Delete', key })
const renamed = (key: string, name: string): Write => ({ _tag: 'Update', key, fields: { name } })
const moved = (key: string, parentId: string | null): Write => ({ _tag: 'Update', key, fields: { parentId } })
const PARISHES = ['07', '02', '03', '08', '04', '05', '06'].map((code) => `AD-${code}`)

/** With Andorra open, and selected. */
const atAndorra = async () => {
  const user = await visit()
  await user.click('AD')
  await user.press('ArrowRight')
  return user
}

const deleteParishes = async (user: Awaited<ReturnType<typeof visit>>) => {
  await user.click('AD-07')
  await user.click('AD-06', 'name', 'Shift')
  await user.press('Delete')
}

describe('edits and the feed', () => {
  test('a drop into the dragged row is refused, and the message stays', async () => {
    const user = await atAndorra()
    await user.startDrag('AD')
    await user.dropOn('AD-03')
    await user.hover('AF')
    expect(await user.look()).toMatchObject({
      alert: expect.stringContaining('cannot go into itself'),
      moving: 0
    })
  })

  test('the feed acts on the tree on screen, and neither it nor a look at the other data loses an edit', async () => {
    const user = await atAndorra()
    await user.rename('Andorra, mine')
    await user.button('Live feed')
    await user.page.clock.runFor(1008)
    await user.showGenerated([])
    await user.button('ISO')
    expect(await user.look()).toMatchObject({
      names: expect.arrayContaining(['Andorra, mine']),
      count: { fed: 10 }
    })
  })

  test('the feed sends 1,000 rows a second to the 200,000, and all of them fit', async () => {
    const user = await visit()
    await user.showGenerated()
    await user.button('Live feed')
    await user.page.clock.runFor(1008)
    expect(await user.look()).toMatchObject({ alert: '', count: { fed: 1008 } })
  })

  test('Ctrl Z works after a click on the title', async () => {
    const user = await visit()
    await user.press('Home', 'Delete')
    expect((await user.look()).names[0]).not.toBe('Afghanistan')
    await user.page.locator('h1').click({ force: true })
    await user.press('Control+z')
    expect((await user.look()).names[0]).toBe('Afghanistan')
  })
})

describe('the selection and the cut rows name only rows that exist', () => {
  test('the count leaves out what the feed deletes, and turning the feed on lets go of cut rows', async () => {
    const user = await atAndorra()
    await user.press('ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Control+x')
    expect((await user.look()).moving).toBe(3)
    await user.feed(PARISHES.slice(0, 2).map(removed))
    expect(await user.look()).toMatchObject({ moving: 0, count: { selected: 1 } })
  })

  test('a drag that ends outside the list carries nothing, also after the list has scrolled', async () => {
    const user = await atAndorra()
    await user.press('ArrowDown', 'Shift+ArrowDown')
    await user.startDrag('AD-02')
    expect((await user.look()).moving).toBe(2)
    await user.scrollTo(100)
    await user.page.mouse.move(400, 675, { steps: 2 })
    await user.page.mouse.up()
    expect([(await user.look()).moving, (await user.state()).undos]).toEqual([0, 0])
  })

  test('a row that the feed renames out of a search is not counted, and one that the user renames is followed', async () => {
    const user = await visit()
    await user.search('aruba')
    await user.click('AW')
    await user.feed([renamed('AW', 'Island'), renamed('NL-AW', 'Island')])
    expect((await user.look()).count).toMatchObject({ rows: 0, selected: 0 })
    await user.search('albania')
    await user.click('AL')
    await user.rename('Shqipëria')
    expect(await user.look()).toMatchObject({
      focus: 'AL',
      alert: expect.stringContaining('The search for “albania” has ended'),
      ids: expect.arrayContaining(['AL']),
      count: { rows: 249, selected: 1 }
    })
    expect(await user.page.locator('[type=search]').inputValue()).toBe('')
  })
})

describe('what the user changes is brought into sight', () => {
  const showing = (id: string) => ({ focus: id, ids: expect.arrayContaining([id]) })

  test('after a paste, its undo and a drop', async () => {
    const user = await visit()
    await user.press('End', 'Control+x')
    await user.type('france')
    await user.press('Control+v')
    expect(await user.look()).toMatchObject(showing('ZW'))
    expect((await user.look()).rows.filter(({ isSelected }) => isSelected)).toMatchObject([{ id: 'ZW' }])
    await user.press('Control+z')
    expect(await user.look()).toMatchObject({ ...showing('ZW'), isAtEnd: true })
    await user.press('Control+Shift+Z')
    await user.startDrag('ZW')
    await user.dropOn(null)
    expect(await user.look()).toMatchObject({ ...showing('ZW'), isAtEnd: true })
  })

  test('after a drag of a row that is only half in sight', async () => {
    const user = await visit()
    await user.scrollTo(0.5)
    const { ids } = await user.look()
    await user.startDrag(ids.at(-1)!)
    await user.dropOn('AD')
    expect([(await user.look()).focus, (await user.state()).undos]).toEqual([ids.at(-1), 1])
  })

  test('after the undo of a delete far away', async () => {
    const user = await visit()
    await user.press('Home', 'ArrowRight', 'Delete')
    await user.type('germany')
    await user.press('Control+z')
    expect(await user.look()).toMatchObject(showing('AF'))
  })

  test('a search opens at its first match, and its end shows the selected row', async () => {
    const user = await visit()
    await user.type('germany')
    await user.search('san')
    const { top, rows, focus } = await user.look()
    expect([top, rows.find(({ name }) => /san/i.test(name))?.id]).toEqual([0, focus])
    await user.page.locator('[type=search]').fill('')
    await user.page.clock.runFor(200)
    expect(await user.look()).toMatchObject(showing('DE'))
    await user.search('bayern')
    await user.click('DE-BY')
    await user.search('')
    expect(await user.look()).toMatchObject({ ...showing('DE-BY'), count: { selected: 1 } })
  })

  test('names are found as they are typed on an English keyboard', async () => {
    const user = await visit()
    await user.type('switz')
    await user.press('ArrowRight')
    await user.type('aargau')
    expect(await user.look()).toMatchObject(showing('CH-AG'))
    for (const [text, name] of [
      ['lodz', 'Łódzkie'],
      ['da nang', 'Đà Nẵng'],
      ['more og', 'Møre og Romsdal'],
      ['gence', 'Gəncə'],
      ['baden wurttemberg', 'Baden-Württemberg'],
      ['baden-wurttemberg', 'Baden-Württemberg']
    ]) {
      await user.search(text!)
      expect((await user.look()).names).toContain(name)
    }
  })

  test.each(['+', 'Insert', 'the button'])(
    '%s adds a row, and goes straight into renaming it',
    async (way) => {
      const user = await atAndorra()
      await (way === 'the button' ? user.button('Add a row') : user.press(way))
      await user.page.keyboard.type('Bay')
      await user.press('Enter')
      const { names, keysGoTo } = await user.look()
      expect([names.slice(5, 9), keysGoTo]).toEqual([
        ['Andorra', 'Andorra la Vella', 'Bay', 'Canillo'],
        'tree'
      ])
      await user.press('Control+z')
      expect([(await user.look()).count.nodes, (await user.state()).undos]).toEqual([5319, 0])
    }
  )

  test('Shift selects from the row that an edit has shown', async () => {
    const user = await visit()
    await user.click('AL')
    await user.press('+', 'Enter', 'Shift+ArrowDown')
    expect((await user.look()).count.selected).toBe(2)
  })

  test('a click on the search box ends a rename, and takes the keys', async () => {
    const user = await visit()
    await user.page.locator('[data-id=AL] .name').dblclick({ force: true })
    expect((await user.look()).isRenaming).toBe(true)
    await user.page.locator('[type=search]').click({ force: true })
    await user.page.keyboard.type('san m')
    expect(await user.page.locator('[type=search]').inputValue()).toBe('san m')
  })
})

describe('the feed does not move the list', () => {
  test('a neighbour takes the focus from a row that moves into a closed branch', async () => {
    const user = await atAndorra()
    await user.click('AD-03')
    await user.feed([moved('AD-03', 'ZW')])
    expect(await user.look()).toMatchObject({ focus: 'AD-08', top: 0 })
  })

  test('during a search that finds nothing', async () => {
    const user = await visit()
    await user.press('Control+End')
    await user.search('zzzz')
    await user.feed([removed('AX')])
    await user.search('')
    expect(await user.look()).toMatchObject({ focus: 'ZW', isAtEnd: true })
  })

  test.each([100, 1000])('when it removes many rows above row %i', async (row) => {
    const user = await visit()
    await user.press('ArrowRight')
    await user.scrollTo(row)
    const before = await user.look()
    await user.feed([moved('AF', 'AL')])
    expect((await user.look()).rows).toEqual(before.rows)
  })
})

describe('checks belong to leaves', () => {
  test('a parent that loses its unchecked children is unchecked', async () => {
    const user = await atAndorra()
    await user.press('Space')
    for (const id of PARISHES) await user.click(id, 'checkbox')
    await deleteParishes(user)
    expect((await user.look()).rows.find(({ id }) => id === 'AD')).toMatchObject({ checked: 'false' })
  })

  test('a drop into a checked leaf says that the check has gone, and an undo brings it back', async () => {
    const user = await visit()
    await user.click('AX', 'checkbox')
    await user.startDrag('AS')
    await user.dropOn('AX')
    expect(await user.look()).toMatchObject({
      alert: expect.stringContaining('lost its check'),
      count: { checked: 0 }
    })
    await user.press('Control+z')
    expect(await user.look()).toMatchObject({ alert: 'Undid a move.', count: { checked: 1, rows: 249 } })
  })
})
