// The versions of the tree: what a change recomputes, what the history keeps, and how the feed takes turns with the user.
import { describe, expect, test } from 'vitest'
import type { Visitor } from './visitor.js'
import { useBrowser, visit } from './visitor.js'

useBrowser()

/**
 * Gives a function that counts the nodes of the current version which no earlier version had. It knows nothing of the
 * pipeline or of shared objects: a node is its row and its children, so equal nodes get the same number.
 */
const countingNewNodes = async (user: Visitor) => {
  const numbers = new Map<string, number>()
  const countNew = async () => {
    const { places } = await user.state()
    const children = new Map<string | null, typeof places>()
    for (const place of places) children.set(place.parentId, [...(children.get(place.parentId) ?? []), place])
    const known = numbers.size
    const numberOf = (place: (typeof places)[number]): number => {
      const content = JSON.stringify([place, (children.get(place.id) ?? []).map(numberOf).sort()])
      if (!numbers.has(content)) numbers.set(content, numbers.size)
      return numbers.get(content)!
    }
    children.get(null)!.forEach(numberOf)
    return numbers.size - known
  }
  await countNew()
  return countNew
}

test.each(['', 'amber'])(
  'the page counts the nodes that each change recomputes, with the search %j',
  async (query) => {
    const user = await visit()
    await user.showGenerated()
    const countNew = await countingNewNodes(user)
    const expectCount = async (least: number, most = least) => {
      const count = await countNew()
      expect((await user.look()).count.recomputed).toBe(count)
      expect(count).toBeGreaterThanOrEqual(least)
      expect(count).toBeLessThanOrEqual(most)
    }
    await user.search(query)
    await user.press(...Array<string>(12).fill('ArrowRight'), 'Space')
    await expectCount(6)
    await user.rename('Amber Alpha')
    await expectCount(6)
    await user.press('Delete')
    await expectCount(5)
    await user.press('Control+z')
    await expectCount(0)
    await user.feed(16)
    await expectCount(50, 150)
    await user.feed(16)
    await expectCount(50, 150)
  }
)

describe('the feed', () => {
  test('a long run is one version in the history, and one undo', async () => {
    const user = await visit()
    const first = await user.state()
    await user.feed(30_000)
    const last = await user.state()
    expect([(await user.look()).count.fed, last.undos]).toEqual([300, 1])
    await user.press('Control+z')
    expect(await user.state()).toMatchObject({ places: first.places, undos: 0, redos: 1 })
    await user.press('Control+Shift+Z')
    expect((await user.state()).places).toEqual(last.places)
  })

  test.each<[string, (user: Visitor) => Promise<unknown>]>([
    ['a rename', (user) => user.press('F2')],
    ['an add', (user) => user.press('+')],
    ['a drag', (user) => user.startDrag('AL')],
    ['a cut', (user) => user.press('Control+x')],
    ['a check', (user) => user.click('AL', 'checkbox')],
    ['a delete', (user) => user.button('Delete')],
    ['an undo', (user) => user.button('Undo')],
    ['a redo', (user) => user.button('Redo')],
    ['a reload', (user) => user.button('Reload')]
  ])('%s turns it off, and the page says so', async (_, start) => {
    const user = await visit()
    await user.click('AL')
    await user.feed(112)
    await start(user)
    await user.page.clock.runFor(1000)
    expect(await user.look()).toMatchObject({
      isFeedOn: false,
      alert: expect.stringContaining('The feed is off'),
      count: { fed: 1 }
    })
  })

  test('opening, scrolling, selecting and searching go on beside it', async () => {
    const user = await visit()
    await user.button('Live feed')
    await user.click('AD', 'twisty')
    await user.press('Shift+ArrowDown')
    await user.scrollTo(50)
    await user.search('san')
    await user.page.clock.runFor(1008)
    expect(await user.look()).toMatchObject({ isFeedOn: true, count: { fed: 10 } })
  })

  test('two clicks on the box of a large folder leave it unchecked, and a new row at the top stays', async () => {
    const user = await visit()
    await user.showGenerated()
    await user.feed(160)
    for (const checked of ['true', 'false']) {
      await user.click('2', 'checkbox')
      await user.page.clock.runFor(160)
      expect((await user.look()).rows.find(({ id }) => id === '2')).toMatchObject({ checked })
    }
    await user.feed(160)
    await user.press('+', 'Enter')
    await user.page.clock.runFor(2000)
    expect((await user.look()).names).toContain('New row')
  })

  test('it picks its rows evenly, so a leaf at the top does not draw others there', async () => {
    const user = await visit()
    await user.showGenerated()
    await user.feed([{ _tag: 'Update', key: '200000', fields: { parentId: null } }])
    await user.feed(15_000)
    const { count } = await user.look()
    expect(count.fed).toBeGreaterThan(14_900)
    expect(count.rows).toBeLessThan(16)
  })
})
