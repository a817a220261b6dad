// @vitest-environment jsdom
// The explorer's keys, and the rows that React renders. What needs a layout or a mouse is in test/browser.
import { pipe } from 'fp-ts/function'
import type * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import { castDraft, original, produce } from 'immer'
import { act } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { Explorer } from '../../docs/examples/explorer/Explorer.js'
import type { Write } from '../../docs/examples/explorer/place.js'
import { sources } from '../../docs/examples/explorer/sources.js'
import { actions, createStore } from '../../docs/examples/explorer/state.js'
import { TreeRow } from '../../docs/examples/explorer/TreeRow.js'
import { forest, getRight, getSome } from '../support/trees.js'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

// jsdom has no layout, so this gives the list the height of 14 rows.
vi.spyOn(Element.prototype, 'clientHeight', 'get').mockReturnValue(14 * 30)
vi.stubGlobal(
  'ResizeObserver',
  class {
    constructor(readonly observe: () => void) {}
    disconnect() {}
  }
)

const renders = vi.spyOn(TreeRow, 'type')
let store: ReturnType<typeof createStore>

beforeEach(() => {
  const warnings = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  store = createStore(sources.places.fetchRows())
  act(() =>
    root.render(
      <Provider store={store}>
        <Explorer source={sources.places} />
      </Provider>
    )
  )
  act(() => tree().focus())
  onTestFinished(() => {
    act(() => root.unmount())
    document.body.replaceChildren()
    expect(warnings.flatMap((spy) => spy.mock.calls)).toEqual([])
    for (const spy of warnings) spy.mockRestore()
  })
})

const find = <E extends HTMLElement>(selector: string) => document.querySelector<E>(selector)!
const tree = () => find('[role=tree]')
const names = () => Array.from(document.querySelectorAll('[role=treeitem] .name'), (name) => name.textContent)
const row = (id: string) => find(`#node-${id}`)
const activeId = () => tree().getAttribute('aria-activedescendant')?.replace('node-', '')
const status = () => find('[role=status]').textContent
const click = (element: HTMLElement) => act(() => element.click())
const button = (text: string) =>
  Array.from(document.querySelectorAll('button')).find((b) => b.textContent === text)!
const press = (...keys: Array<string>) => {
  for (const key of keys)
    act(
      () =>
        void document.activeElement!.dispatchEvent(
          new KeyboardEvent('keydown', {
            key: key.split('+').at(-1)!,
            ctrlKey: key.includes('Ctrl+'),
            shiftKey: key.includes('Shift+'),
            bubbles: true
          })
        )
    )
}
const type = (text: string) =>
  act(() => {
    // React listens for the native setter.
    Reflect.set(HTMLInputElement.prototype, 'value', text, document.activeElement)
    document.activeElement!.dispatchEvent(new Event('input', { bubbles: true }))
  })
const search = (text: string) => {
  press('/')
  type(text)
  press('Enter')
}
const rename = (name: string) => {
  press('Enter')
  type(name)
  press('Enter')
}
const alert = () => document.querySelector('[role=alert]')?.textContent.trim()
const level = (id: string) => row(id).getAttribute('aria-level')

const feed = (...writes: Array<Write>) => {
  click(button('Live feed'))
  act(() => void store.dispatch(actions.received(writes)))
  click(button('Live feed'))
}
const added = (id: string, parentId: string, name: string): Write => ({
  _tag: 'Upsert',
  value: { id, parentId, name, isChecked: false }
})
const renamed = (key: string, name: string): Write => ({ _tag: 'Update', key, fields: { name } })
const removed = (key: string): Write => ({ _tag: 'Delete', key })

/** The ids of the rows that render during `action`. */
const rendered = (action: () => void) => {
  renders.mockClear()
  action()
  return renders.mock.calls.map(([{ place }]) => place.id)
}

/** Opens Andorra, the sixth country, and goes to its first parish. */
const goToParish = () => press(...Array<string>(5).fill('ArrowDown'), 'ArrowRight', 'ArrowRight')

test('it draws a window of the rows, with the roles of a tree', () => {
  expect(names().length).toBe(26)
  expect(status()).toContain('249 rows')
  goToParish()
  const attributes = (id: string) =>
    ['level', 'posinset', 'setsize', 'expanded'].map((name) => row(id).getAttribute(`aria-${name}`))
  expect([attributes('AD'), attributes('AD-07')]).toEqual([
    ['1', '6', '249', 'true'],
    ['2', '1', '7', null]
  ])
  act(() => {
    tree().scrollTop = 30 * 242
    tree().dispatchEvent(new Event('scroll'))
  })
  expect([names().at(-1), activeId(), names()[0]]).toEqual(['Zimbabwe', 'AD-07', 'Andorra la Vella'])
})

test('a rename keeps the focus while its row is scrolled out of sight', () => {
  press('Enter')
  const input = document.activeElement
  act(() => {
    tree().scrollTop = 30 * 200
    tree().dispatchEvent(new Event('scroll'))
  })
  expect([input?.tagName, document.activeElement]).toEqual(['INPUT', input])
})

test('typed letters go to the next row that starts with them', () => {
  press('b', 'b')
  expect(activeId()).toBe('BH')
  press('Home', 'b', 'E', 'l')
  expect(activeId()).toBe('BY')
})

test('a space or a hyphen within a typed name is part of it, and a space after another key checks the row', () => {
  press(...'united k')
  expect([activeId(), status()]).toEqual(['GB', expect.stringContaining(' 0 checked')])
  press('Home', ...'guinea-')
  expect(activeId()).toBe('GW')
  press('ArrowUp', ' ')
  expect(row('GN').getAttribute('aria-checked')).toBe('true')
})

test('a selection is deleted, even with a parent and its child, and comes back with undo', () => {
  goToParish()
  press('Shift+ArrowUp', 'Ctrl+Home', 'Ctrl+ ')
  expect(status()).toContain('3 selected')
  press('Delete')
  expect(alert()).toMatch(/^Deleted 3 rows .*, and 40 inside/)
  expect([status(), row('AD'), row('AF')]).toEqual([expect.stringContaining('247 rows'), null, null])
  press('Ctrl+z')
  expect(status()).toContain('256 rows')
})

test('a selection moves by keyboard, and a refused move is explained', () => {
  goToParish()
  press('ArrowLeft', 'Ctrl+x', 'ArrowDown', 'Ctrl+v')
  expect(alert()).toBe('Nothing was moved: a row cannot go into itself, or a row inside it.')
  press('Shift+ArrowDown', 'Ctrl+x', 'Ctrl+Shift+V')
  expect([level('AD-07'), find('[role=alert]')]).toEqual(['1', null])
})

test('a row that moves with its parent stays under that parent', () => {
  goToParish()
  press('Shift+ArrowUp', 'Ctrl+x', 'ArrowUp', 'Ctrl+v')
  expect([level('AD'), level('AD-07')]).toEqual(['2', '3'])
})

test('a new edit leaves nothing to redo, and so does a run of the feed, unless it sends nothing', () => {
  const canRedo = () => button('Redo').getAttribute('aria-disabled') === 'false'
  press(' ', 'Ctrl+z')
  click(button('Live feed'))
  click(button('Live feed'))
  expect(canRedo()).toBe(true)
  rename('Mine')
  expect(canRedo()).toBe(false)
  press('Ctrl+z')
  feed(renamed('AD', 'Andorra, theirs'))
  expect(canRedo()).toBe(false)
})

test('writes that come after the feed was turned off are not taken', () => {
  act(() => void store.dispatch(actions.received([removed('AX')])))
  expect(status()).toContain('249 rows')
})

test('the keys move, open and close', () => {
  goToParish()
  expect(activeId()).toBe('AD-07')
  expect(rendered(() => press('ArrowDown'))).toEqual(['AD-07', 'AD-02'])
  press('ArrowLeft')
  expect(activeId()).toBe('AD')
  press('ArrowLeft', 'End', 'ArrowDown')
  expect([activeId(), status()]).toEqual(['ZW', expect.stringContaining('249 rows')])
  press('PageUp', 'Home', 'ArrowUp')
  expect(activeId()).toBe('AF')
})

test('a rename renders the rows on its path and no other, and so does its undo', () => {
  goToParish()
  press('Enter')
  type('Andorra <b>')
  expect(new Set(rendered(() => press('Enter')))).toEqual(new Set(['AD', 'AD-07']))
  expect([names()[6], status(), document.activeElement]).toEqual([
    'Andorra <b>',
    expect.stringContaining('recomputed 2 of 5,319'),
    tree()
  ])
  expect(rendered(() => press('Ctrl+z'))).toEqual(['AD', 'AD-07'])
  expect([names()[6], status()]).toEqual(['Andorra la Vella', expect.stringContaining('recomputed 0 of')])
})

test('a renamed row keeps the focus as it is sorted, and Escape cancels a rename', () => {
  goToParish()
  press('F2')
  type('Zeta')
  press('Enter')
  expect([activeId(), names()[12]]).toEqual(['AD-07', 'Zeta'])
  press('Enter')
  type('Other')
  press('Escape')
  expect([names()[12], store.getState().undos.length]).toEqual(['Zeta', 1])
})

test('checkboxes have three states, and counts roll up', () => {
  goToParish()
  const state = () => [row('AD').getAttribute('aria-checked'), find('#node-AD .count').textContent]
  expect(rendered(() => press(' '))).toEqual(['AD', 'AD-07'])
  expect(state()).toEqual(['mixed', '1 of 7'])
  click(find('#node-AD .checkbox'))
  expect([state(), status()]).toEqual([['true', '7 of 7'], expect.stringContaining('7 checked')])
  click(find('#node-AD .checkbox'))
  expect(state()).toEqual(['false', '7'])
})

test('a reload renders only the rows that differ, and keeps what is open and checked', () => {
  goToParish()
  press(' ')
  expect(rendered(() => click(button('Reload')))).toEqual([])
  expect(status()).toContain('1 checked')
  const rows = sources.places
    .fetchRows()
    .map((place) => (place.id === 'AD-02' ? { ...place, name: 'Canillo 2' } : place))
  expect(rendered(() => act(() => void store.dispatch(actions.reloaded(rows))))).toEqual(['AD', 'AD-02'])
})

test('a reload takes back all but the checks, and can be undone', () => {
  goToParish()
  press(' ')
  rename('Andorra, mine')
  feed(added('new', 'AD', 'New parish'), removed('AX'))
  const seen = () => [names(), status().replace(/Last change.*/, '')]
  const before = seen()
  click(button('Reload'))
  expect([names()[6], row('new')]).toEqual(['Andorra la Vella', null])
  expect(status()).toMatch(/^256 rows, 1 checked, 1 selected, 2 from the feedLast/)
  press('Ctrl+z')
  expect([alert(), seen()]).toEqual(['Undid a reload.', before])
})

test('a reload takes the check from a row that it makes a folder again', () => {
  press(
    'Home',
    'ArrowRight',
    'ArrowRight',
    ...Array<string>(33).fill('Shift+ArrowDown'),
    'Delete',
    'Home',
    ' '
  )
  expect([row('AF').hasAttribute('aria-expanded'), status()]).toEqual([
    false,
    expect.stringContaining(' 1 checked')
  ])
  click(button('Reload'))
  expect(JSON.stringify(store.getState().places)).not.toContain('"isChecked":true')
})

test('a folder that matches starts closed, and opens one level at a time', () => {
  search('malawi')
  expect(names()).toEqual(['Malawi'])
  press('ArrowRight')
  expect(status()).toMatch(/^4 rows/)
})

test('a match that the feed brings during a search is shown at once', () => {
  search('sao paulo')
  feed(added('new', 'AD', 'São Paulo Nova'))
  expect(names()).toEqual(['Andorra', 'São Paulo Nova', 'Brazil', 'São Paulo'])
})

test('a search opens the way to its matches, edits reach the right node, and clearing it shows the selected row', () => {
  search('sao paulo')
  expect(names()).toEqual(['Brazil', 'São Paulo'])
  press('ArrowDown', ' ')
  expect([find('#node-BR .count').textContent, status()]).toEqual([
    '1 of 27',
    expect.stringContaining('recomputed 2 of')
  ])
  click(find('#node-BR .twisty'))
  expect(names()).toEqual(['Brazil'])
  search('no such place')
  press('ArrowDown', 'End', ' ')
  expect(find('.empty').textContent).toContain('Nothing matches')
  search('')
  expect(status()).toContain('276 rows, 1 checked, 1 selected')
})

test('a KeyedForest built from a draft throws later, and one built from the original does not', () => {
  const indexed = (read: (draft: { trees: F.Forest<string> }) => F.Forest<string>) => {
    let keyed!: K.KeyedForest<string, string>
    produce({ trees: forest('a(b)') }, (draft) => {
      keyed = getRight(K.fromForest((name: string) => name)(read(draft)))
    })
    return () => getSome(pipe(keyed, K.children('a')))
  }
  expect(indexed((draft) => draft.trees)).toThrow(/revoked/)
  expect(indexed((draft) => original(castDraft(draft)).trees)()).toEqual(['b'])
})
