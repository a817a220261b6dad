// A seeded walk over a small tree, where the user and the feed often meet. The screen is checked after every step,
// against a plain recursive model of the rows. At the end, every step is undone and redone.
import { expect, test } from 'vitest'
import type { Place } from '../../docs/examples/explorer/place.js'
import { random } from '../support/trees.js'
import type { Screen, Visitor } from './visitor.js'
import { useBrowser, visit } from './visitor.js'

useBrowser()

const SEEDS = Number(process.env['WALKS'] ?? 4)
const STEPS = 200
const WORDS = ['Ash', 'Bay', 'Elm', 'Oak', 'Yew']
const ROWS = Array.from({ length: 120 }, (_, n) => ({
  id: `r${n}`,
  parentId: n < 24 ? null : `r${Math.floor((n - 24) / 3)}`,
  name: `${WORDS[(n * 7) % 5]} ${n}`
}))

const observe = async (user: Visitor) => {
  const screen = await user.look()
  const state = await user.state()
  const byId = new Map(state.places.map((place) => [place.id, place]))
  const childrenOf = (id: string | null) =>
    state.places
      .filter(({ parentId }) => parentId === id)
      .sort((a, b) => a.name.localeCompare(b.name, 'en') || (a.id < b.id ? -1 : 1))
  const subtreeOf = (place: Place): Array<Place> => [place, ...childrenOf(place.id).flatMap(subtreeOf)]
  const lineOf = (id: string | null): Array<Place> =>
    id === null ? [] : [...lineOf(byId.get(id)!.parentId), byId.get(id)!]
  const isFound = (place: Place) =>
    [...lineOf(place.id), ...subtreeOf(place)].some(({ name }) => name.toLowerCase().includes(state.query))
  const isOpen = (id: string) => (state.query ? !state.closed.includes(id) : state.open.includes(id))
  const shownUnder = (id: string | null): Array<string> =>
    childrenOf(id)
      .filter(isFound)
      .flatMap((place) => [place.id, ...(isOpen(place.id) ? shownUnder(place.id) : [])])
  const leavesOf = (id: string) =>
    subtreeOf(byId.get(id)!).filter((place) => childrenOf(place.id).length === 0)
  return { screen, state, byId, childrenOf, subtreeOf, lineOf, leavesOf, shown: shownUnder(null) }
}
type Observed = Awaited<ReturnType<typeof observe>>

const KEYS = [
  'ArrowDown',
  'ArrowUp',
  'ArrowRight',
  'ArrowRight',
  'ArrowLeft',
  'Shift+ArrowDown',
  'PageDown',
  'End',
  'Home',
  'Control+Space',
  'Control+x',
  'Control+x',
  'Escape'
]

/** Takes one step, and gives its name. */
const step = async (
  user: Visitor,
  { ids, isRenaming }: Screen,
  next: (bound: number) => number
): Promise<string> => {
  const pick = <A>(list: ReadonlyArray<A>) => list[next(list.length)]!
  const feed = () => user.feed(16)
  const key = (name: string) => () => user.press(name)
  const finish = async () => {
    await user.page.keyboard.insertText(`${pick(WORDS)} ${next(1000)}`)
    await user.press('Enter')
  }
  const drag = async () => {
    await user.startDrag(pick(ids))
    await user.dropOn(next(5) === 0 ? null : pick((await user.look()).ids))
  }
  const whileRenaming = { finish, Escape: key('Escape') }
  const anywhere = {
    feed,
    'feed again': feed,
    key: key(pick(KEYS)),
    scroll: () => user.scrollTo(next(60)),
    search: () => user.search(pick(['', '', '', 'ash', 'oak 1', 'new'])),
    undo: key('Control+z'),
    redo: key('Control+Shift+Z'),
    add: key('+')
  }
  const onRows = {
    click: () => user.click(pick(ids), 'name', pick([undefined, 'Control', 'Shift'] as const)),
    toggle: () => user.click(pick(ids), 'twisty'),
    check: () => user.click(pick(ids), 'checkbox'),
    space: key('Space'),
    rename: key('F2'),
    delete: key('Delete'),
    paste: key(pick(['Control+v', 'Control+v', 'Control+Shift+V'])),
    drag
  }
  const choices = isRenaming ? whileRenaming : { ...anywhere, ...(ids.length > 0 && onRows) }
  const [name, act] = pick(Object.entries(choices))
  await act()
  return name
}

const changedIds = (before: Observed, after: Observed) =>
  [...new Set([...before.byId.keys(), ...after.byId.keys()])].filter(
    (id) => JSON.stringify(before.byId.get(id)) !== JSON.stringify(after.byId.get(id))
  )

const EDITS = ['add', 'rename', 'check', 'space', 'delete', 'paste', 'drag', 'undo', 'redo']

const editsTakeTurns = (name: string, before: Observed, after: Observed) => {
  expect(after.childrenOf(null).flatMap(after.subtreeOf).length, 'no row waits').toBe(
    after.state.places.length
  )
  if (EDITS.includes(name)) expect(after.screen.isFeedOn, 'an edit turns the feed off').toBe(false)
  if (['click', 'toggle', 'scroll', 'search'].includes(name) && !after.screen.isRenaming)
    expect(after.screen.isFeedOn, 'looking leaves the feed as it is').toBe(before.screen.isFeedOn)
  if (name !== 'delete') return
  const selected = before.shown.filter((id) => before.state.marked.includes(id))
  const expected = selected.flatMap((id) => before.subtreeOf(before.byId.get(id)!)).map(({ id }) => id)
  expect(new Set(changedIds(before, after)), 'Delete takes just the selection').toEqual(new Set(expected))
  expect(after.screen.alert).toContain(
    selected.length > 0 ? `Deleted ${selected.length} row` : 'No row is selected'
  )
}

const namesOnlyRowsThatExist = ({ screen, state, shown, byId }: Observed) => {
  const first = Math.round(screen.top / 30)
  expect(screen.ids, 'the rows in sight').toEqual(
    shown.slice(first, Math.round((screen.top + screen.height) / 30 + 1e-6))
  )
  expect(screen.count.rows, 'the count of rows').toBe(shown.length)
  expect(screen.count.selected, 'the count of selected rows').toBe(
    shown.filter((id) => state.marked.includes(id)).length
  )
  expect(screen.moving, 'the count of cut rows').toBe(state.carried.filter((id) => byId.has(id)).length)
  if (shown.length > 0) expect(shown, 'the focused row').toContain(screen.focus)
  expect(screen.keysGoTo, 'the keys work').toBe(screen.isRenaming ? 'INPUT' : 'tree')
}

const changeIsInSight = (before: Observed, after: Observed) => {
  const changed = changedIds(before, after)
  if (changed.length === 0 || after.shown.length === 0 || after.screen.alert.includes('run of the feed'))
    return
  expect(after.screen.ids, 'the focus is in sight after an edit').toContain(after.screen.focus)
  if (changed.some((id) => !after.byId.has(id))) return
  // A check is seen on the folder that was clicked.
  const showing = (id: string) =>
    before.byId.get(id)?.isChecked === !after.byId.get(id)!.isChecked
      ? after.lineOf(id).map((place) => place.id)
      : [id]
  expect(changed.flatMap(showing).concat(after.state.marked), 'the focus is on what has changed').toContain(
    after.screen.focus
  )
  const placed = changed.filter((id) => {
    const [old, place] = [before.byId.get(id), after.byId.get(id)!]
    return old ? old.parentId !== place.parentId || old.name !== place.name : before.byId.has(place.parentId!)
  })
  expect(after.state.marked, 'the rows that were placed are selected').toEqual(expect.arrayContaining(placed))
  expect(after.shown, 'and are shown').toEqual(expect.arrayContaining(placed))
}

const feedMovesNothing = (before: Observed, after: Observed) => {
  const changed = changedIds(before, after)
  const isUntouched = (id: string) =>
    after.shown.includes(id) && !before.lineOf(id).some((place) => changed.includes(place.id))
  const steady = before.screen.rows.find(({ id }) => isUntouched(id))
  // At either end there may be no room to scroll.
  if (steady && before.screen.top > 0 && after.screen.top > 0 && !after.screen.isAtEnd)
    expect(after.screen.rows.find(({ id }) => id === steady.id)?.y, 'the list stays').toBe(steady.y)
  if (before.screen.top === 0) expect(after.screen.top, 'the list stays at the top').toBe(0)

  const { focus } = before.screen
  if (focus === undefined || after.screen.focus === undefined) return
  if (after.shown.includes(focus)) expect(after.screen.focus, 'the focus stays').toBe(focus)
}

const checksBelongToLeaves = ({ screen, state, childrenOf, leavesOf }: Observed) => {
  const checked = state.places.filter(({ isChecked }) => isChecked)
  expect(
    checked.filter(({ id }) => childrenOf(id).length > 0),
    'no parent holds a check'
  ).toEqual([])
  expect(screen.count.checked, 'the count of checks').toBe(checked.length)
  const stateOf = (id: string) => {
    const states = new Set(leavesOf(id).map(({ isChecked }) => `${isChecked}`))
    return states.size > 1 ? 'mixed' : [...states][0]
  }
  expect(
    screen.rows.map(({ checked }) => checked),
    'the boxes'
  ).toEqual(screen.ids.map(stateOf))
}

const treeOf = ({ state }: Observed) => state.places.map((place) => JSON.stringify(place)).sort()

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))('walk %i', async (seed) => {
  const next = random(Math.imul(seed + 1, 0x9e3779b1))
  const user = await visit()
  await user.showGenerated(ROWS)
  const taken: Array<string> = []
  const editing = new Set<string>()
  let before = await observe(user)
  /** The test's own history: the tree after each number of steps. */
  const trees = [treeOf(before)]
  while (taken.length < STEPS || before.screen.isRenaming) {
    const name = (await step(user, before.screen, next)).replace(' again', '')
    const after = await observe(user)
    taken.push(name)
    try {
      editsTakeTurns(name, before, after)
      namesOnlyRowsThatExist(after)
      if (name === 'feed') feedMovesNothing(before, after)
      else changeIsInSight(before, after)
      checksBelongToLeaves(after)
      if (name === 'undo' || name === 'redo') expect(treeOf(after), name).toEqual(trees[after.state.undos])
      else if (name === 'feed')
        expect(after.state.undos - before.state.undos).toBe(before.screen.isFeedOn ? 0 : 1)
      else expect(after.state.undos - before.state.undos, 'an edit is one step').toBeOneOf([0, 1])
    } catch (error) {
      throw new Error(`After step ${taken.length}: ${taken.slice(-6).join(', ')}`, { cause: error })
    }
    if (name === 'feed' || after.state.undos > before.state.undos) trees[after.state.undos] = treeOf(after)
    if (changedIds(before, after).length > 0) editing.add(name)
    before = after
  }
  expect([...editing], 'the walk makes edits').toEqual(
    expect.arrayContaining(['feed', 'delete', 'drag', 'finish', 'add'])
  )

  const { undos } = before.state
  await user.press(...Array<string>(undos).fill('Control+z'))
  expect(treeOf(await observe(user)), 'undoing every step gives the first tree').toEqual(trees[0])
  await user.press(...Array<string>(undos).fill('Control+Shift+Z'))
  expect(treeOf(await observe(user)), 'redoing them all gives the last').toEqual(treeOf(before))
})
