import { Replica } from 'fp-ts-trees'
import type { KeyboardEvent } from 'react'
import { useEffect, useRef, useState } from 'react'
import { useDispatch, useSelector, useStore } from 'react-redux'
import { nextWrites, ROWS_PER_SECOND } from './feed.js'
import { forestOf, sum } from './place.js'
import type { Source } from './sources.js'
import { sources } from './sources.js'
import type { State } from './state.js'
import { actions } from './state.js'
import { format } from './TreeRow.js'
import { TreeView } from './TreeView.js'
import { selectView } from './view.js'

const load = (source: Source) => actions.loaded({ source, rows: sources[source].fetchRows() })

/** How long typing must pause before a search starts. */
const SEARCH_DELAY_MS = 150

const FEED_TICK_MS = 16

/** After a pause, as in a tab in the background, it sends a tenth of a second's rows and skips the rest. */
const useFeed = (isOn: boolean) => {
  const store = useStore<State>()
  useEffect(() => {
    if (!isOn) return
    let sentUntil = Date.now()
    const timer = setInterval(() => {
      const count = Math.round((Math.min(Date.now() - sentUntil, 100) * ROWS_PER_SECOND) / 1000)
      sentUntil = Date.now()
      store.dispatch(actions.fed(nextWrites(forestOf(store.getState().places), count)))
    }, FEED_TICK_MS)
    return () => clearInterval(timer)
  }, [store, isOn])
}

const Status = ({ isFeedOn }: { isFeedOn: boolean }) => {
  const received = useSelector((state: State) => state.received)
  const selected = useSelector((state: State) => state.selected.length)
  const waiting = useSelector((state: State) => Replica.waiting(state.places).length)
  const view = useSelector(selectView)
  const roots = view.all.map(({ value }) => value)
  return (
    <p className="status" role="status" aria-live={isFeedOn ? 'off' : 'polite'}>
      <span>
        {format(view.rows.size)} rows, {format(sum(roots, 'checkedLeaves'))} checked, {format(selected)}{' '}
        selected
        {received > 0 && `, ${format(received)} from the feed`}
        {waiting > 0 && `, ${format(waiting)} waiting for a parent`}
      </span>
      <span>
        Last change recomputed <strong>{format(view.recomputed)}</strong> of {format(sum(roots, 'nodes'))}{' '}
        nodes
      </span>
    </p>
  )
}

export const Explorer = () => {
  const dispatch = useDispatch()
  const source = useSelector((state: State) => state.source)
  const query = useSelector((state: State) => state.query)
  const error = useSelector((state: State) => state.error)
  const canUndo = useSelector((state: State) => state.undos.length > 0)
  const canRedo = useSelector((state: State) => state.redos.length > 0)
  const isEmpty = useSelector((state: State) => selectView(state).rows.size === 0)
  const [text, setText] = useState('')
  const [isFeedOn, setFeedOn] = useState(false)
  useFeed(isFeedOn)
  const tree = useRef<HTMLDivElement>(null)
  const searchBox = useRef<HTMLInputElement>(null)

  useEffect(() => void dispatch(load('places')), [dispatch])
  useEffect(() => {
    const timer = setTimeout(() => dispatch(actions.searched(text)), SEARCH_DELAY_MS)
    return () => clearTimeout(timer)
  }, [dispatch, text])

  const show = (name: Source) => {
    if (name === source) return
    setText('')
    setFeedOn(false)
    dispatch(load(name))
  }

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.target === searchBox.current) {
      if (event.key !== 'ArrowDown' && event.key !== 'Enter') return
      dispatch(actions.searched(text))
      tree.current?.focus()
    } else if (event.key === '/') searchBox.current?.focus()
    else if (event.key.toLowerCase() === 'z' && (event.ctrlKey || event.metaKey))
      dispatch(event.shiftKey ? actions.redone() : actions.undone())
    else return
    event.preventDefault()
  }

  return (
    <main onKeyDown={onKeyDown}>
      <header>
        <h1>Tree explorer</h1>
        <div className="switch" role="group" aria-label="Data">
          {(['places', 'generated'] as const).map((name) => (
            <button key={name} aria-pressed={name === source} onClick={() => show(name)}>
              {sources[name].title}
            </button>
          ))}
        </div>
      </header>
      <div className="tools">
        <input
          ref={searchBox}
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button aria-disabled={!canUndo} onClick={() => dispatch(actions.undone())}>
          Undo
        </button>
        <button aria-disabled={!canRedo} onClick={() => dispatch(actions.redone())}>
          Redo
        </button>
        <button
          role="switch"
          aria-checked={isFeedOn}
          title="Changes 1,000 of the 200,000 rows each second."
          onClick={() => {
            show('generated')
            setFeedOn(!isFeedOn)
          }}
        >
          Live feed
        </button>
        <button
          title="Fetch the rows again. This takes back all but your checks."
          onClick={() => source && dispatch(load(source))}
        >
          Reload
        </button>
      </div>
      <div className="list">
        <TreeView key={source} ref={tree} />
        {isEmpty && query && <p className="empty">Nothing matches “{query}”.</p>}
      </div>
      {error && <p role="alert">{error}</p>}
      <Status isFeedOn={isFeedOn} />
      <p id="keys">
        <kbd>↑</kbd> <kbd>↓</kbd> or a letter to go · <kbd>←</kbd> <kbd>→</kbd> close, open · <kbd>Space</kbd>{' '}
        check · <kbd>Shift ↓</kbd> <kbd>Ctrl Space</kbd> select · drag, or <kbd>Ctrl X</kbd> <kbd>Ctrl V</kbd>{' '}
        to move · <kbd>Delete</kbd> · <kbd>Enter</kbd> rename · <kbd>/</kbd> search · <kbd>Ctrl Z</kbd> undo ·{' '}
        <kbd>Ctrl Shift Z</kbd> redo
      </p>
    </main>
  )
}
