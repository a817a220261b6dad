// Deleting, naming and dragging, and the size of the window.
import { describe, expect, test } from 'vitest'
import { useBrowser, visit } from './visitor.js'

useBrowser()

describe('Delete takes the selection, all of it and nothing else', () => {
  test('50 rows, of which most are out of sight', async () => {
    const user = await visit()
    await user.press('Home', ...Array<string>(49).fill('Shift+ArrowDown'), 'Delete')
    expect(await user.look()).toMatchObject({
      alert: expect.stringContaining('Deleted 50 rows (“Afghanistan”, “Åland Islands”, “Albania”, …), and '),
      count: { rows: 199, selected: 0 }
    })
    await user.press('Control+z')
    expect(await user.look()).toMatchObject({ focus: 'AF', top: 0, count: { rows: 249, selected: 50 } })
  })

  test('nothing, if the feed has moved the selected leaf out of the list', async () => {
    const user = await visit()
    await user.click('AX')
    await user.feed([{ _tag: 'Update', key: 'AX', fields: { parentId: 'ZW' } }])
    await user.press('Delete')
    expect(await user.look()).toMatchObject({
      focus: 'AL',
      alert: expect.stringContaining('No row is selected.'),
      count: { nodes: 5319 }
    })
  })

  test.each(['Delete', 'Backspace', 'the button'])(
    'by %s, and not the row that has the focus',
    async (way) => {
      const user = await visit()
      await user.click('AX')
      await user.click('AL', 'checkbox')
      await (way === 'the button' ? user.button('Delete') : user.press(way))
      expect(await user.look()).toMatchObject({
        alert: 'Deleted 1 row (“Åland Islands”).',
        count: { nodes: 5318 }
      })
    }
  )

  test('the page says that the tree is empty, and a row can be added to it', async () => {
    const user = await visit()
    await user.press('Home', 'Shift+End', 'Delete')
    expect(await user.page.locator('.empty').textContent()).toContain('The tree is empty')
    await user.press('+', 'Enter')
    expect(await user.page.locator('[role=status]').textContent()).toMatch(/^1 row, .* of 1 node$/)
  })
})

describe('a name', () => {
  test('Escape after an add leaves no row, and the history and the list as they were', async () => {
    const user = await visit()
    await user.click('AL', 'checkbox')
    await user.press('Control+z')
    const { rows, focus } = await user.look()
    await user.press('+', 'x', 'Escape')
    expect(await user.look()).toMatchObject({ focus, keysGoTo: 'tree', count: { nodes: 5319 } })
    expect((await user.look()).rows).toContainEqual(
      expect.objectContaining({ id: rows[2]!.id, isSelected: true })
    )
    expect(await user.state()).toMatchObject({ undos: 0, redos: 1 })
  })

  test.each(['+', 'F2'])('that is empty after %s changes nothing, and the page says why', async (key) => {
    const user = await visit()
    await user.press(key, 'Space', 'Enter')
    expect(await user.look()).toMatchObject({
      alert: expect.stringContaining('needs a name'),
      count: { nodes: 5319 }
    })
    expect((await user.state()).undos).toBe(0)
  })

  test('that is as it was is no step', async () => {
    const user = await visit()
    await user.press('F2', 'Enter')
    expect((await user.state()).undos).toBe(0)
  })

  test('is still being typed after the window has lost the focus, and Tab saves it', async () => {
    const user = await visit()
    await user.press('F2', 'A', 'b')
    // A browser sends these for another tab, and leaves the active element as it is. A headless one never does.
    for (const type of ['focusout', 'focusin']) await user.page.locator('input.name').dispatchEvent(type)
    await user.press('c', 'Tab')
    expect(await user.look()).toMatchObject({
      keysGoTo: 'tree',
      focus: 'AF',
      names: expect.arrayContaining(['Abc'])
    })
  })

  test('a letter that goes to a row does not keep + from adding one', async () => {
    const user = await visit()
    await user.press('b', '+')
    expect(await user.look()).toMatchObject({ isRenaming: true, count: { nodes: 5320 } })
  })

  test.each(['a double click', 'a drag'])('%s that ends a rename hits no other row', async (way) => {
    const user = await visit()
    await user.click('AF')
    await user.press('F2')
    await user.page.keyboard.insertText('Anh')
    await user.hover('AL')
    if (way === 'a drag') {
      await user.page.mouse.down()
      await user.hover('AS')
      await user.dropOn('AD')
    } else
      for (const clickCount of [1, 2]) {
        await user.page.mouse.down({ clickCount })
        await user.page.mouse.up({ clickCount })
      }
    expect(await user.look()).toMatchObject({ selected: ['AF'], isRenaming: false, moving: 0 })
    expect((await user.state()).undos).toBe(1)
  })
})

test('three dragged rows are selected and in sight after the drop, its undo and its redo', async () => {
  const user = await visit()
  const dragged = ['AX', 'AL', 'DZ']
  for (const id of dragged.toReversed()) await user.click(id, 'name', 'Control')
  await user.startDrag('AL')
  await user.dropOn('AD')
  for (const key of ['Shift', 'Control+z', 'Control+Shift+Z']) {
    await user.press(key)
    expect(await user.look()).toMatchObject({ selected: dragged, focus: 'AX' })
  }
})

test.each<[string, Array<string>]>([
  ['an add', ['+', 'Enter']],
  ['an undo', ['Control+z']]
])('the page says why a search ends that would hide %s', async (_, keys) => {
  const user = await visit()
  await user.click('AL', 'checkbox')
  await user.search('aruba')
  await user.press(...keys)
  expect((await user.look()).alert).toContain('The search for “aruba” has ended')
})

test.each([
  { width: 683, height: 330 },
  { width: 360, height: 600 },
  { width: 1400, height: 1200 }
])('the list fits a window of $width by $height, and the focused row stays in sight', async (viewport) => {
  const user = await visit(viewport)
  for (const key of ['PageDown', 'ArrowDown', 'End', 'Control+x', 'PageUp']) {
    await user.press(key)
    const { rows, focus, height } = await user.look()
    expect(rows.map(({ id }) => id)).toContain(focus)
    expect(rows.length).toBeGreaterThanOrEqual(Math.max(4, Math.floor(height / 30)))
    expect(await user.page.evaluate(() => document.documentElement.scrollHeight)).toBe(viewport.height)
  }
})
