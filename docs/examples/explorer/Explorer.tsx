// The tools around one tree.
import { sumBy } from 'es-toolkit'
import { Replica } from 'fp-ts-trees'
import type { KeyboardEvent } from 'react'
import { useEffect, useRef } from 'react'
import { useDispatch, useSelector, useStore } from 'react-redux'
import { nextWrites } from './feed.js'
import { hasCtrl } from './keys.js'
import type { Source } from './sources.js'
import type { State } from './state.js'
import { actions } from './state.js'
import { TreeView } from './TreeView.js'
import { selectRows, selectSelected, totalsOf } from './view.js'
import { counted, format } from './words.js'

/** How long typing must pause before a search starts. */
const SEARCH_DELAY_MS = 150

const FEED_TICK_MS = 16

/** After a pause, as in a tab in the background, it sends a tenth of a second's rows and skips the rest. */
const useFeed = (isOn: boolean, rowsPerSecond: number) => {
  const store = useStore<State>()
  useEffect(() => {
    if (!isOn) return
    let lastTick = Date.now()
    let due = 0
    const timer = setInterval(() => {
      due += (Math.min(Date.now() - lastTick, 100) * rowsPerSecond) / 1000
      lastTick = Date.now()
      const { places, received } = store.getState()
      const writes = nextWrites(totalsOf(places), received, Math.floor(due))
      if (writes.length > 0) store.dispatch(actions.received(writes))
      due %= 1
    }, FEED_TICK_MS)
    return () => clearInterval(timer)
  }, [store, isOn, rowsPerSecond])
}

const Status = ({ isFeedOn }: { isFeedOn: boolean }) => {
  const received = useSelector((state: State) => state.received)
  const selected = useSelector((state: State) => selectSelected(state).size)
  const rows = useSelector((state: State) => selectRows(state).size)
  const recomputed = useSelector((state: State) => state.recomputed)
  const places = useSelector((state: State) => state.places)
  const checked = sumBy(totalsOf(places), ({ value }) => value.checkedLeaves)
  return (
    <p className="status" role="status" aria-live={isFeedOn ? 'off' : 'polite'}>
      <span>
        {counted(rows, 'row')}, {format(checked)} checked, {format(selected)} selected
        {received > 0 && `, ${format(received)} from the feed`}
      </span>
      <span>
        Last change recomputed <strong>{format(recomputed)}</strong> of{' '}
        {counted(Replica.size(places), 'node')}
      </span>
    </p>
  )
}

export const Explorer = ({ source }: { source: Source }) => {
  const dispatch = useDispatch()
  const text = useSelector((state: State) => state.text)
  const canUndo = useSelector((state: State) => state.undos.length > 0)
  const canRedo = useSelector((state: State) => state.redos.length > 0)
  const isRenaming = useSelector((state: State) => state.renaming !== null)
  const isFeedOn = useSelector((state: State) => state.feed !== 'off')
  useFeed(isFeedOn, source.rowsPerSecond)
  const tree = useRef<HTMLDivElement>(null)
  const searchBox = useRef<HTMLInputElement>(null)

  useEffect(() => {
    if (isRenaming) return // a search could hide the row
    const timer = setTimeout(() => dispatch(actions.searched()), SEARCH_DELAY_MS)
    return () => clearTimeout(timer)
  }, [dispatch, text, isRenaming])

  // These keys work anywhere on the page, except in a text box.
  useEffect(() => {
    const onKeyDown = (event: globalThis.KeyboardEvent) => {
      if (event.target instanceof HTMLInputElement) return
      if (event.key === '/') searchBox.current?.focus()
      else if (event.key.toLowerCase() === 'z' && hasCtrl(event)) {
        dispatch(event.shiftKey ? actions.redone() : actions.undone())
        tree.current?.focus()
      } else return
      event.preventDefault()
    }
    document.addEventListener('keydown', onKeyDown)
    return () => document.removeEventListener('keydown', onKeyDown)
  }, [dispatch])

  const onSearchKey = (event: KeyboardEvent) => {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return
    event.preventDefault()
    dispatch(actions.searched())
    tree.current?.focus()
  }

  return (
    <>
      <div className="tools">
        <input
          ref={searchBox}
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={text}
          onChange={(event) => dispatch(actions.typed(event.target.value))}
          onKeyDown={onSearchKey}
        />
        <button onClick={() => dispatch(actions.addingStarted())}>Add a row</button>
        <button onClick={() => dispatch(actions.deleted())}>Delete</button>
        <button aria-disabled={!canUndo} onClick={() => dispatch(actions.undone())}>
          Undo
        </button>
        <button aria-disabled={!canRedo} onClick={() => dispatch(actions.redone())}>
          Redo
        </button>
        <button
          role="switch"
          aria-checked={isFeedOn}
          title={`Changes ${format(source.rowsPerSecond)} of these rows each second.`}
          onClick={() => dispatch(actions.feedToggled())}
        >
          Live feed
        </button>
        <button
          title="Fetch the rows again. This takes back all but your checks, and can be undone."
          onClick={() => dispatch(actions.reloaded(source.fetchRows()))}
        >
          Reload
        </button>
      </div>
      <TreeView ref={tree} />
      <Status isFeedOn={isFeedOn} />
      <p id="keys">
        <kbd>↑</kbd> <kbd>↓</kbd> or a letter to go · <kbd>←</kbd> <kbd>→</kbd> close, open · <kbd>Space</kbd>{' '}
        check · <kbd>Shift ↓</kbd> <kbd>Ctrl Space</kbd> select · drag, or <kbd>Ctrl X</kbd> <kbd>Ctrl V</kbd>{' '}
        to move · <kbd>+</kbd> add a row · <kbd>Delete</kbd> · <kbd>Enter</kbd> rename · <kbd>/</kbd> search ·{' '}
        <kbd>Ctrl Z</kbd> undo · <kbd>Ctrl Shift Z</kbd> redo
      </p>
    </>
  )
}
