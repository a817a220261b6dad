import type { KeyboardEvent } from 'react'
import { useEffect, useRef, useState } from 'react'
import { useDispatch, useSelector } from 'react-redux'
import { sum } from './place.js'
import type { Source } from './sources.js'
import { sources } from './sources.js'
import type { State } from './state.js'
import { actions, selectView } from './state.js'
import { format } from './TreeRow.js'
import { TreeView } from './TreeView.js'

const load = (source: Source) => actions.loaded({ source, rows: sources[source].fetchRows() })

/** How long typing must pause before a search starts. */
const SEARCH_DELAY_MS = 150

const Status = () => {
  const view = useSelector(selectView)
  const roots = view.all.map(({ value }) => value)
  return (
    <p className="status" role="status">
      <span>
        {format(view.rows.size)} rows, {format(sum(roots, 'checkedLeaves'))} checked
      </span>
      <span>
        Last action recomputed <strong>{format(view.recomputed)}</strong> of {format(sum(roots, 'nodes'))}{' '}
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
  const canUndo = useSelector((state: State) => state.past.length > 0)
  const isEmpty = useSelector((state: State) => selectView(state).rows.size === 0)
  const [text, setText] = useState('')
  const [tree, searchBox] = [useRef<HTMLDivElement>(null), useRef<HTMLInputElement>(null)]

  useEffect(() => void dispatch(load('places')), [dispatch])
  useEffect(() => {
    const timer = setTimeout(() => dispatch(actions.searched(text)), SEARCH_DELAY_MS)
    return () => clearTimeout(timer)
  }, [dispatch, text])

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.target === searchBox.current) {
      if (event.key !== 'ArrowDown' && event.key !== 'Enter') return
      dispatch(actions.searched(text))
      tree.current?.focus()
    } else if (event.key === '/') searchBox.current?.focus()
    else if (event.key === 'z' && (event.ctrlKey || event.metaKey)) dispatch(actions.undone())
    else return
    event.preventDefault()
  }

  return (
    <main onKeyDown={onKeyDown}>
      <header>
        <h1>Tree explorer</h1>
        <div className="switch" role="group" aria-label="Data">
          {(['places', 'generated'] as const).map((name) => (
            <button
              key={name}
              aria-pressed={name === source}
              onClick={() => {
                if (name === source) return
                setText('')
                dispatch(load(name))
              }}
            >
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
        <button
          title="Fetch the rows again. This takes back your renames."
          onClick={() => source && dispatch(load(source))}
        >
          Reload
        </button>
      </div>
      {error && <p role="alert">{error}</p>}
      <div className="list">
        <TreeView key={source} ref={tree} />
        {isEmpty && query && <p className="empty">Nothing matches “{query}”.</p>}
      </div>
      <Status />
      <p id="keys">
        <kbd>↑</kbd> <kbd>↓</kbd> move · <kbd>←</kbd> <kbd>→</kbd> close, open · <kbd>Space</kbd> check ·{' '}
        <kbd>Enter</kbd> rename · <kbd>/</kbd> search · <kbd>Ctrl Z</kbd> undo
      </p>
    </main>
  )
}
